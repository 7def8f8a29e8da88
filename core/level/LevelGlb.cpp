#include "core/level/LevelGlb.h"

#include "core/formats/GlbBuffer.h"

#include <glm/gtc/type_ptr.hpp>

#include <QBuffer>

#include <map>
#include <span>

namespace undine {
namespace {

QJsonObject levelPrimitive(GlbBuffer& buffer, const LevelMesh& mesh, int material, bool isTextured)
{
    const auto column = [&mesh](auto member) {
        std::vector<std::decay_t<decltype(LevelVertex().*member)>> values;
        std::ranges::transform(mesh.vertices(), std::back_inserter(values), member);
        return values;
    };
    QJsonObject attributes{{"POSITION", buffer.add(column(&LevelVertex::position))}};
    attributes["NORMAL"] = buffer.add(column(&LevelVertex::normal));
    if (mesh.vertices().front().color != glm::vec3(1))
        attributes["COLOR_0"] = buffer.add(column(&LevelVertex::color));
    if (isTextured)
        attributes["TEXCOORD_0"] = buffer.add(column(&LevelVertex::uv));
    return {{"attributes", attributes}, {"indices", buffer.add(mesh.indices())}, {"material", material}};
}

void addLevelMaterials(QJsonObject& root, const std::vector<LevelMaterial>& sources)
{
    QJsonArray materials;
    QJsonArray textures;
    QJsonArray images;
    for (const LevelMaterial& source : sources) {
        QJsonObject surface{{"baseColorFactor", QJsonArray{source.color.r, source.color.g, source.color.b, 1}},
                            {"metallicFactor", 0}};
        if (!source.texture.isNull()) {
            QBuffer png;
            source.texture.save(&png, "PNG");
            surface["baseColorTexture"] = QJsonObject{{"index", textures.size()}};
            textures << QJsonObject{{"source", images.size()}};
            images << QJsonObject{{"uri", "data:image/png;base64," + QString::fromLatin1(png.data().toBase64())}};
        }
        QJsonObject material{
            {"name", source.name}, {"pbrMetallicRoughness", surface}, {"doubleSided", source.isDoubleSided}};
        if (source.alphaCutoff > 0) {
            material["alphaMode"] = "MASK";
            material["alphaCutoff"] = source.alphaCutoff;
        }
        materials << material;
    }
    root["materials"] = materials;
    if (!textures.isEmpty()) {
        root["textures"] = textures;
        root["images"] = images;
    }
}

} // namespace

QByteArray encodeLevel(const LevelScene& scene)
{
    GlbBuffer buffer;
    QJsonArray meshes;
    QJsonArray leaves;
    QJsonArray roots;
    std::vector<QJsonArray> children(scene.nodes.size());
    std::map<std::pair<const LevelMesh*, int>, qsizetype> meshIndices;
    for (const LevelInstance& instance : scene.instances) {
        const auto [entry, isNew] = meshIndices.try_emplace({instance.mesh.get(), instance.material}, meshes.size());
        if (isNew) {
            const bool isTextured = !scene.materials[instance.material].texture.isNull();
            const QJsonObject primitive = levelPrimitive(buffer, *instance.mesh, instance.material, isTextured);
            meshes << QJsonObject{{"primitives", QJsonArray() << primitive}};
        }
        QJsonObject leaf{{"mesh", entry->second}};
        if (instance.worldFromMesh != glm::dmat4(1)) {
            const std::span numbers(glm::value_ptr(instance.worldFromMesh), 16);
            leaf["matrix"] = QJsonArray::fromVariantList(QVariantList(numbers.begin(), numbers.end()));
        }
        children[instance.node] << std::ssize(scene.nodes) + leaves.size();
        leaves << leaf;
    }
    for (int node = 0; node < std::ssize(scene.nodes); ++node)
        (scene.nodes[node].parent < 0 ? roots : children[scene.nodes[node].parent]) << node;
    QJsonArray nodes;
    for (std::size_t node = 0; node < scene.nodes.size(); ++node)
        nodes << QJsonObject{{"name", scene.nodes[node].name}, {"children", children[node]}};
    for (const QJsonValueConstRef leaf : std::as_const(leaves))
        nodes << leaf;

    QJsonObject root{{"asset", QJsonObject{{"version", "2.0"}, {"generator", "Undine " UNDINE_VERSION}}},
                     {"scene", 0},
                     {"scenes", QJsonArray() << QJsonObject{{"nodes", roots}}},
                     {"nodes", nodes},
                     {"meshes", meshes}};
    addLevelMaterials(root, scene.materials);
    return buffer.finish(root);
}

} // namespace undine
