#include "app/panels/LayerProperties.h"

#include "app/panels/FormBinding.h"
#include "app/panels/SpectrumPlot.h"
#include "core/base/Text.h"
#include "core/preset/LayerParams.h"
#include "core/waves/Spectrum.h"

#include <QLabel>

namespace undine {
namespace {

// Not stored: it is another way to set the wind speed.
constexpr Param beaufort{.key = "beaufort",
                         .label = "Beaufort",
                         .initial = 3.7,
                         .limits = {0, 12},
                         .tip = "Sets the sea in one move: 2 is a light breeze, 6 a strong one, 10 a storm."};

QString summaryOf(const Layer& layer)
{
    const std::vector<Wave> waves = wavesOf(layer);
    if (layer.uses(layer::seed)) {
        return Text::tr("Significant wave height %1 m, from %2 waves")
            .arg(exactNumber(roundSignificant(significantHeight(waves), 3)))
            .arg(waves.size());
    }
    if (waves.empty() || waves.front().frequency == 0)
        return Text::tr("This layer does not move.");
    const Wave& wave = waves.front();
    return Text::tr("A crest every %1 s, travelling at %2 m/s")
        .arg(shortNumber(2 * pi / std::abs(wave.frequency), 2), shortNumber(wave.frequency / wave.wavenumber, 2));
}

} // namespace

LayerProperties::LayerProperties(Workspace& workspace)
    : m_workspace(workspace), m_summary(new QLabel), m_beaufort(new ParamForm({&beaufort})),
      m_spectrum(new SpectrumPlot(workspace))
{
    m_summary->setObjectName("summary");
    m_summary->setWordWrap(true);
    add(m_summary);
    add(m_beaufort);
    const Selection& selection = workspace.selection;
    bindForm(*m_beaufort, workspace.document, [&selection](Preset& preset, const Param&, const Value& force) {
        if (!selection.layer() || !selection.layer()->is("wind"))
            return;
        Values& values = preset.layers[selection.layerIndex()].values;
        values.set(wind::windSpeed,
                   roundSignificant(windSpeedOfBeaufort(std::clamp(std::get<double>(force), 0.0, 12.0)), 3));
        values.set(wind::minWavelength, {});
        values.set(wind::maxWavelength, {});
    });
    for (const LayerType& type : layerTypes()) {
        auto* form = m_forms[&type] = new ParamForm(type.params);
        form->setObjectName(QString("form ") + type.key);
        // A field that is half typed in commits when it is hidden, by which time another layer may be selected.
        bindForm(*form, workspace.document,
                 [&selection, &type](Preset& preset, const Param& param, const Value& value) {
                     if (selection.layer() && selection.layer()->type == &type)
                         preset.layers[selection.layerIndex()].values.set(param, value);
                 });
        add(form);
    }
    add(m_spectrum);
    connect(&workspace.document, &Document::changed, this, &LayerProperties::refresh);
    connect(&selection, &Selection::layerChanged, this, &LayerProperties::refresh);
    refresh();
}

void LayerProperties::refresh()
{
    // A copy, since hiding a form can commit a field and so change the document.
    const std::optional<Layer> layer =
        m_workspace.selection.layer() ? std::optional(*m_workspace.selection.layer()) : std::nullopt;
    m_summary->setText(layer ? summaryOf(*layer) : tr("The water is still. Add a layer to make waves."));
    for (const auto& [type, form] : m_forms)
        form->setVisible(layer && layer->type == type);
    const bool isWind = layer && layer->is("wind");
    m_beaufort->setVisible(isWind);
    m_spectrum->setVisible(isWind);
    const std::vector<Layer>& inBase = m_workspace.document.whole().layers;
    const auto index = static_cast<std::size_t>(m_workspace.selection.layerIndex());
    if (layer && m_workspace.document.state() > 0 && index < inBase.size() && inBase[index].type == layer->type)
        m_forms[layer->type]->display(layer->values, inBase[index].values, layer->type->params);
    else if (layer)
        m_forms[layer->type]->display(layer->values);
    if (isWind) {
        Values derived;
        derived.set(beaufort, std::round(beaufortOfWindSpeed(layer->values.number(wind::windSpeed)) * 10) / 10);
        m_beaufort->display(derived);
        m_spectrum->update();
    }
}

} // namespace undine
