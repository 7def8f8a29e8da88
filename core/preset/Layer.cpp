#include "core/preset/Layer.h"

#include "core/base/Text.h"
#include "core/preset/LayerParams.h"

#include <algorithm>

namespace undine {

const std::vector<LayerType>& layerTypes()
{
    using namespace layer;
    static const std::vector<LayerType> types{
        {"gerstner",
         QT_TRANSLATE_NOOP("undine::Text", "Gerstner"),
         QT_TRANSLATE_NOOP("undine::Text", "One wave with sharp crests and broad troughs."),
         {&name, &muted, &solo, &group, &wavelength, &amplitude, &direction, &steepness, &phase, &speed, &center}},
        {"sine",
         QT_TRANSLATE_NOOP("undine::Text", "Sine"),
         QT_TRANSLATE_NOOP("undine::Text", "One wave that only rises and falls."),
         {&name, &muted, &solo, &group, &wavelength, &amplitude, &direction, &sharpness, &phase, &speed, &center}},
        {"wind",
         QT_TRANSLATE_NOOP("undine::Text", "Wind sea"),
         QT_TRANSLATE_NOOP("undine::Text", "A whole sea from a measured spectrum."),
         {&name, &muted, &solo, &group, &wind::spectrum, &wind::windSpeed, &direction, &wind::fetch, &wind::depth,
          &wind::spread, &wind::choppiness, &wind::peaks, &wind::minWavelength, &wind::maxWavelength, &wind::count,
          &seed, &wind::gains}},
        {"noise",
         QT_TRANSLATE_NOOP("undine::Text", "Noise"),
         QT_TRANSLATE_NOOP("undine::Text", "Restless water with no direction, for lakes and pools."),
         {&name, &muted, &solo, &group, &wavelength, &amplitude, &noise::octaves, &noise::persistence, &noise::tempo,
          &noise::tile, &seed}},
        {"ripple",
         QT_TRANSLATE_NOOP("undine::Text", "Ripple"),
         QT_TRANSLATE_NOOP("undine::Text", "Rings that spread from one splash and die away."),
         {&name, &muted, &solo, &ripple::center, &ripple::startTime, &ripple::wavelength, &ripple::amplitude,
          &ripple::spread, &ripple::decay, &ripple::speed, &ripple::repeat}},
    };
    return types;
}

const LayerType* findLayerType(const QString& key)
{
    const auto& types = layerTypes();
    const auto found = std::find_if(types.begin(), types.end(), [&](const LayerType& type) { return key == type.key; });
    return found == types.end() ? nullptr : &*found;
}

bool Layer::uses(const Param& param) const
{
    return std::find(type->params.begin(), type->params.end(), &param) != type->params.end();
}

const Param* Layer::center() const
{
    return is("ripple") ? &ripple::center : values.has(layer::center) ? &layer::center : nullptr;
}

QString Layer::title() const
{
    if (!values.isDefault(layer::name))
        return values.text(layer::name);
    if (!is("wind"))
        return Text::tr("%1, %2 m")
            .arg(Text::tr(type->label),
                 shortNumber(values.number(is("ripple") ? ripple::wavelength : layer::wavelength), 2));
    return Text::tr("%1, %2 m/s").arg(Text::tr(type->label), shortNumber(values.number(wind::windSpeed), 1));
}

} // namespace undine
