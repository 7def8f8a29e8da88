#include "core/export/GltfTarget.h"

#include "core/export/GameMesh.h"
#include "core/export/LoopedSea.h"
#include "core/export/Template.h"
#include "core/formats/GlbBuffer.h"
#include "core/preset/ExportParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"

namespace undine {
namespace {

QJsonObject gltfMaterial(const char* name, double roughness)
{
    return {{"name", name},
            {"pbrMetallicRoughness", QJsonObject{{"metallicFactor", 0}, {"roughnessFactor", roughness}}}};
}

/// The colour that the editor shows from straight above, without its reflections.
glm::vec3 waterColorAt(const Surface& surface, const glm::dvec2& place)
{
    const double depth = surface.bed ? std::max(surface.seaLevel - surface.bed->heightAt(place), 0.0) : 1e5;
    const glm::dvec3 extinction = (2.0 - 4.0 * glm::log(glm::max(surface.look.linearColor(water::tint), 1e-4))) /
                                  surface.look.number(water::visibility);
    return glm::mix(surface.look.linearColor(water::scatter), 0.7 * surface.look.linearColor(ground::sand),
                    glm::exp(-2 * depth * extinction));
}

QJsonObject terrainPrimitive(GlbBuffer& buffer, const Surface& surface)
{
    const HeightField& field = surface.terrain->field();
    GameMesh mesh;
    std::vector<glm::vec3> normals;
    std::vector<glm::vec3> colors;
    const GridFrame frame{field.frame().low, field.frame().high, glm::ivec2(193)};
    mesh.addGrid(Region::whole(frame.size), [&](glm::ivec2 node) {
        const auto heightAt = [&](int x, int z) { return field.heightAt(frame.worldOf(node + glm::ivec2(x, z))); };
        normals.emplace_back(glm::normalize(glm::dvec3((heightAt(-1, 0) - heightAt(1, 0)) / frame.cell().x, 2,
                                                       (heightAt(0, -1) - heightAt(0, 1)) / frame.cell().y)));
        // Blended over about a cell, or the borders would show the grid.
        const Values& look = surface.look;
        const double steep =
            glm::smoothstep(-0.06, 0.06, headingOf(look.number(ground::rockSlope)).x - normals.back().y);
        const double high = glm::smoothstep(
            -0.3, 0.3, (heightAt(0, 0) - surface.seaLevel - look.number(ground::grassHeight)) / frame.cell().x);
        colors.emplace_back(glm::mix(glm::mix(look.linearColor(ground::sand), look.linearColor(ground::grass), high),
                                     look.linearColor(ground::rock), steep));
        return atHeight(frame.worldOf(node), heightAt(0, 0));
    });
    const QJsonObject attributes{
        {"POSITION", buffer.add(mesh.vertices)}, {"NORMAL", buffer.add(normals)}, {"COLOR_0", buffer.add(colors)}};
    return {{"attributes", attributes}, {"indices", buffer.add(mesh.indices)}, {"material", 1}};
}

} // namespace

ExportFiles buildGltfExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    const int cells = preset.values.integer(exporting::patchCells);
    const int frames = preset.values.integer(exporting::frames);
    const LoopedSea sea = loopSea(preset, surface, false, cells, frames);
    const glm::dvec2 middle = surface.bed ? flat(surface.bed->mesh().bounds().center()) : glm::dvec2(0);
    GameMesh patch;
    std::vector<glm::vec3> colors;
    patch.addGrid({{0, 0}, {cells, cells}}, [&](glm::ivec2 node) {
        const glm::dvec2 place = middle + (glm::dvec2(node) / static_cast<double>(cells) - 0.5) * sea.tileSize;
        colors.push_back(waterColorAt(surface, place));
        return atHeight(place, surface.seaLevel);
    });

    GlbBuffer buffer;
    QJsonArray targets;
    std::vector<float> times{static_cast<float>(sea.period)};
    std::vector<float> weights((frames + 1) * frames);
    weights[frames * frames] = 1; // the last key is the first again
    for (int frame = 0; frame < frames; ++frame) {
        progress.report(0.9 * frame / frames);
        times.insert(times.end() - 1, static_cast<float>(sea.period * frame / frames));
        weights[frame * frames + frame] = 1;
        std::vector<glm::vec3> offsets(patch.vertices.size());
        std::vector<glm::vec3> tilts(offsets.size());
        parallelFor(cells + 1, [&](int row) {
            for (int i = row * (cells + 1); i < (row + 1) * (cells + 1); ++i) {
                const Motion motion = motionAt(sea.surface->water(), {patch.vertices[i].x, patch.vertices[i].z},
                                               sea.period * frame / frames);
                offsets[i] = toGlm(motion.offset);
                tilts[i] = toGlm(normalized(cross(motion.tangentZ, motion.tangentX)) - Vec3{0, 1, 0});
            }
        });
        targets << QJsonObject{{"POSITION", buffer.add(offsets)}, {"NORMAL", buffer.add(tilts)}};
    }
    const QJsonObject attributes{{"POSITION", buffer.add(patch.vertices)},
                                 {"NORMAL", buffer.add(std::vector(colors.size(), glm::vec3(0, 1, 0)))},
                                 {"COLOR_0", buffer.add(colors)}};
    const auto only = [](const QJsonValue& item) { return QJsonArray() << item; };
    QJsonArray meshes = only(QJsonObject{{"primitives", only(QJsonObject{{"attributes", attributes},
                                                                         {"indices", buffer.add(patch.indices)},
                                                                         {"material", 0},
                                                                         {"targets", targets}})}});
    QJsonArray nodes = only(QJsonObject{{"name", "water"}, {"mesh", 0}});
    QJsonArray materials = only(gltfMaterial("water", 0.12));
    if (surface.terrain) {
        meshes << QJsonObject{{"primitives", only(terrainPrimitive(buffer, surface))}};
        nodes << QJsonObject{{"name", "terrain"}, {"mesh", 1}};
        materials << gltfMaterial("ground", 1);
    }
    const QJsonObject animation{
        {"name", "waves-loop"},
        {"samplers", only(QJsonObject{{"input", buffer.add(times)}, {"output", buffer.add(weights)}})},
        {"channels", only(QJsonObject{{"sampler", 0}, {"target", QJsonObject{{"node", 0}, {"path", "weights"}}}})}};
    const QJsonObject scene{{"name", preset.values.text(scene::name)},
                            {"nodes", surface.terrain ? QJsonArray{0, 1} : only(0)}};
    ExportFiles files = fillTemplateFolder(":/templates/gltf");
    files["water.glb"] =
        buffer.finish({{"asset", QJsonObject{{"version", "2.0"}, {"generator", "Undine " UNDINE_VERSION}}},
                       {"scene", 0},
                       {"scenes", only(scene)},
                       {"nodes", nodes},
                       {"meshes", meshes},
                       {"materials", materials},
                       {"animations", only(animation)}});
    progress.notes << sea.summary();
    return files;
}

} // namespace undine
