#include "core/look/LookUniforms.h"

#include "core/base/Text.h"
#include "core/param/Gradient.h"
#include "core/preset/SceneParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/Cascades.h"
#include "core/waves/ShadingWaves.h"

#include <undine/shader_data.hpp>

namespace undine {
namespace {

Uniform uniformOf(const QByteArray& name, double value)
{
    return {name, 1, {value, 0, 0, 0}};
}

template <int Length>
Uniform uniformOf(const QByteArray& name, const glm::vec<Length, double>& value)
{
    Uniform uniform{name, Length};
    for (int i = 0; i < Length; ++i)
        uniform.value[i] = value[i];
    return uniform;
}

std::optional<Uniform> uniformOf(const QByteArray& name, const Param& param, const Values& look)
{
    switch (param.kind) {
    case ParamKind::Number:
    case ParamKind::Integer:
        return uniformOf(name, look.number(param));
    case ParamKind::Direction:
        return uniformOf(name, headingOf(look.number(param)));
    case ParamKind::Flag:
        return uniformOf(name, look.flag(param) ? 1 : 0);
    case ParamKind::Choice:
        return uniformOf(name, param.choiceKeys().indexOf(look.text(param)));
    case ParamKind::Color:
        return uniformOf(name, look.linearColor(param));
    case ParamKind::Numbers:
        return uniformOf(name, look.pair(param));
    case ParamKind::Gradient:
    case ParamKind::Text:
    case ParamKind::File:
        break;
    }
    return std::nullopt;
}

/// Without a gradient they hold the three plain colours, for a preset that has one only in some states.
void addGradientUniforms(std::vector<Uniform>& uniforms, const Values& look)
{
    const Gradient plain{
        {0, look.text(stylised::light)}, {0.5, look.text(stylised::middle)}, {1, look.text(stylised::dark)}};
    const Gradient stops = stylised::hasGradient(look) ? gradientOf(look.get(stylised::gradient)) : plain;
    for (int i = 0; i < mostGradientStops; ++i) {
        const GradientStop& stop = stops[std::min<std::size_t>(i, stops.size() - 1)];
        const QByteArray number = QByteArray::number(i + 1);
        uniforms.push_back(uniformOf("stylisedAt" + number, stop.at));
        uniforms.push_back(uniformOf("stylisedColor" + number, glm::dvec3(gradientAt({stop}, 0))));
        uniforms.push_back(uniformOf("stylisedOpacity" + number, stop.opacity));
    }
}

/// For shaders/optics/materials.glsl.
void addCoverUniforms(std::vector<Uniform>& uniforms, const Values& look, const GroundMap& map)
{
    for (int index = 0; index < GroundMaterial::Count; ++index) {
        const GroundMaterial& one = groundMaterials()[index];
        // The shader multiplies by the look's own colours, which weather and games may change.
        const glm::dvec3 inShader = one.lookColor ? glm::max(one.colorIn(look), 1e-3) : glm::dvec3(1);
        const glm::dvec3 color = map.textureColors[index].value_or(one.lookColor ? inShader : one.colorIn(look));
        uniforms.push_back(
            uniformOf("undineCover" + QByteArray::number(index), glm::dvec4(color / inShader, look.number(one.size))));
    }
    const double rows = std::max(map.textureSize().y, 1);
    const double cliffSlope = std::min(look.pair(groundMaterials()[GroundMaterial::Rock].slopes).x + 6, 90.0);
    const glm::dvec3 layout(map.firstCoverRow() / rows, map.nodes.size().y / rows, std::cos(glm::radians(cliffSlope)));
    uniforms.push_back(uniformOf("undineCoverRows", layout));
}

} // namespace

QByteArray uniformNameOf(const Section& section, const Param& param)
{
    const QByteArray key = param.key;
    return section.key + key.left(1).toUpper() + key.mid(1);
}

std::vector<Uniform> parameterUniforms(const Values& look)
{
    std::vector<Uniform> uniforms;
    for (const Section& section : sections()) {
        for (const Param* param :
             section.inLook || &section == &sectionNamed("simulation") ? section.params : ParamList()) {
            if (auto uniform = uniformOf(uniformNameOf(section, *param), *param, look)) {
                uniforms.push_back(*uniform);
            } else if (param == &stylised::gradient) {
                addGradientUniforms(uniforms, look);
            }
        }
    }
    return uniforms;
}

std::vector<Uniform> lookUniforms(const Surface& surface, const Sky& sky, const GroundMap& map)
{
    double squeezeVariance = 0;
    double slopeVariance = 0;
    for (const Wave& wave : surface.table.waves) {
        squeezeVariance += std::pow(wave.sway * wave.wavenumber, 2) / 2;
        slopeVariance += slopeVarianceOf(wave);
    }
    const glm::dvec2 nodes = glm::max(map.textureSize(), 1);

    constexpr double darkestExposure = -7; // light that is brought back from the picture must fit half floats
    Values look = surface.look;
    look.set(sky::exposure, std::max(look.number(sky::exposure) + sky.stops, darkestExposure));
    if (surface.plan) // nothing grows where the tide comes
        look.set(ground::grassHeight,
                 std::max(look.number(ground::grassHeight), 1.25 * (surface.plan->levels().high - surface.seaLevel)));
    const Wind wind = surface.prevailingWind();
    if (hasCascades(look) && wind.peakWavelength > 0 && look.isDefault(ripples::direction))
        look.set(ripples::direction, degreesOf(wind.heading));
    const CascadeSlopes slopes = cascadeSlopesOf(surface.table, look);
    const auto fourFrom = [](const double* first) { return glm::dvec4(first[0], first[1], first[2], first[3]); };
    std::vector<Uniform> uniforms = parameterUniforms(look);
    uniforms.insert(
        uniforms.end(),
        {
            uniformOf("undineSeaLevel", surface.seaLevel),
            uniformOf("undineHeightDeviation", std::max(1e-4, significantHeight(surface.table.waves) / 4)),
            uniformOf("undineSqueezeDeviation", std::max(1e-4, std::sqrt(squeezeVariance))),
            uniformOf("undineSlopeVariance", slopeVariance),
            uniformOf("undinePixelWaveBend",
                      plainWaveCount({surface.table.waves.data(), surface.table.waves.size()}) > pixelWaveSlots ? 0.11
                                                                                                                : 0),
            uniformOf("undineShortSlopes", fourFrom(slopes.shorter.data())),
            uniformOf("undineTableSlopes", fourFrom(slopes.ofTable.data())),
            uniformOf("undineLongSlopes", fourFrom(&slopes.ofTable[4])),
            // Its speed, the whitecaps' cover, the length of the waves that break, and the cascade that has those.
            uniformOf(
                "undineWind",
                glm::dvec4(
                    surface.table.wind.speed, measuredWhitecapCover(surface.table.wind.speed),
                    std::max(surface.table.wind.peakWavelength / 5, 0.1),
                    std::clamp(std::floor(std::log2(surface.table.wind.peakWavelength / 5 * mostCascadeCrests + 1) / 2),
                               2.0, 6.0))),
            uniformOf("undineSunDirection", sky.sunDirection),
            uniformOf("undineSunColor", sky.sunColor),
            uniformOf("undineSunDisc", sky.sunDisc),
            uniformOf("undineAmbient", sky.ambient),
            // The land's shadows are baked for one sun, and fade as the weather takes it elsewhere.
            uniformOf("undineShadowShare", glm::smoothstep(0.85, 0.98, glm::dot(sky.sunDirection, map.sunDirection))),
            uniformOf("undineGroundBox", glm::dvec4(map.frame.low, map.frame.high)),
            // Texture coordinates: of the terrain's first node, and their growth per metre inside and in the apron.
            uniformOf("undineGroundFirst", (GroundMap::border + 0.5) / nodes),
            uniformOf("undineGroundScales", glm::dvec4(1.0 / (map.frame.cell() * nodes),
                                                       GroundMap::border / std::max(map.apronWidth, 1e-3) / nodes)),
            // From a node to its distance from the coast; the lowest of its four levels, and their number per metre.
            uniformOf("undineCoastRow", map.firstCoastRow() / nodes.y),
            uniformOf("undineCoastLevels",
                      glm::dvec2(map.coastRises.low, 3 / std::max(map.coastRises.high - map.coastRises.low, 1e-3))),
            uniformOf("undineApronWidth", std::max(map.apronWidth, 1e-3)),
            uniformOf("undineLandlocked", map.landlocked ? 1 : 0),
            // Nodes per metre and in half of a side; texture coordinates of the first texel, and their growth per node.
            uniformOf("undineReliefNodes", glm::dvec4(glm::dvec2(map.reliefSize - 1) / (map.frame.high - map.frame.low),
                                                      map.reliefSize.x > 0 ? map.reliefSize / 2 : glm::ivec2(-1))),
            uniformOf("undineReliefTexels", glm::dvec4(glm::dvec2(0.5, map.nodes.size().y + 0.5) / nodes,
                                                       1.0 / (nodes * (1.0 * map.reliefStep)))),
        });
    addCoverUniforms(uniforms, look, map);
    return uniforms;
}

} // namespace undine
