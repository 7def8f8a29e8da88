#include "app/dialogs/TemplateDialog.h"

#include "app/dialogs/HeightPreview.h"
#include "app/widgets/LongTask.h"
#include "core/erosion/Erosion.h"
#include "core/terrain/HeightField.h"

namespace undine {
namespace {

const Param& templateChoice()
{
    static const QByteArray choices = [] {
        QByteArrayList items;
        for (const TerrainTemplate& shape : terrainTemplates())
            items << QByteArray(shape.key) + '=' + shape.label;
        return items.join('|');
    }();
    static const Param param{.key = "template",
                             .label = "Template",
                             .kind = ParamKind::Choice,
                             .initial = "island",
                             .choices = choices.constData(),
                             .resettable = false,
                             .tip = "The kind of place to start from."};
    return param;
}

const TerrainTemplate& templateIn(const Values& values)
{
    return terrainTemplates()[terrainTemplateKeys().indexOf(values.text(templateChoice()))];
}

constexpr Param templateSeed{.key = "seed",
                             .label = "Seed",
                             .kind = ParamKind::Integer,
                             .initial = 1.0,
                             .limits = {0, 2147483647},
                             .slider = {1, 50},
                             .relevant = [](const Values& values) { return values.text(templateChoice()) != "flat"; },
                             .tip = "Another shape of the same kind."};
constexpr Param templateSize{.key = "size",
                             .label = "Size",
                             .unit = "m",
                             .initial = 200.0,
                             .limits = {0.1, 1e6},
                             .slider = {5, 5000},
                             .logarithmic = true,
                             .absent = "as suits the template",
                             .tip = "The terrain's side. Heights grow with it."};
constexpr Param templateErosion{.key = "erosion",
                                .label = "Erosion",
                                .initial = 1.0,
                                .limits = {0, 4},
                                .slider = {0, 2},
                                .relevant = [](const Values& values) { return templateIn(values).rainErosion > 0; },
                                .tip = "How far rain and the sea have worn it. The picture shows it before that."};

} // namespace

TemplateDialog::TemplateDialog(QWidget* parent, double seaLevel) : TemplateDialog(parent, seaLevel, new HeightPreview)
{}

TemplateDialog::TemplateDialog(QWidget* parent, double seaLevel, HeightPreview* preview)
    : FormDialog(parent, tr("New terrain"), tr("Create"),
                 {&templateChoice(), &templateSeed, &templateSize, &templateErosion}, preview),
      m_seaLevel(seaLevel)
{
    const auto refresh = [this, preview] {
        TerrainTemplate sketch = chosen();
        sketch.samples = std::min(sketch.samples, 161);
        sketch.rainErosion = sketch.seaErosion = 0;
        Progress progress;
        const Terrain made = make(sketch, progress);
        const HeightField field(TerrainMesh(made, glm::ivec2(160)), 160);
        const glm::dvec2 extent = field.frame().high - field.frame().low;
        preview->display(field.heights(), extent, m_seaLevel);
        setMessage(tr("%1 m a side, with %2×%2 control points. It replaces any terrain that is there.")
                       .arg(extent.x)
                       .arg(made.count().x));
    };
    connect(this, &FormDialog::optionsSettled, this, refresh);
    refresh();
}

const TerrainTemplate& TemplateDialog::chosen() const
{
    return templateIn(options());
}

Terrain TemplateDialog::make(const TerrainTemplate& shape, Progress& progress) const
{
    const double size = options().numberOr(templateSize, shape.size);
    const double amount = options().number(templateErosion);
    return makeErodedTerrain(shape, options().integer(templateSeed), size, m_seaLevel, amount, progress);
}

void TemplateDialog::accept()
{
    if (runLongTask(this, tr("Making the terrain…"),
                    [this](Progress& progress) { m_terrain = make(chosen(), progress); }))
        FormDialog::accept();
}

} // namespace undine
