#include "core/level/LevelFile.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/formats/GltfFile.h"
#include "core/formats/MeshFiles.h"
#include "core/level/LevelMaterials.h"

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <glm/gtc/matrix_transform.hpp>

#include <QDir>
#include <QRegularExpression>

#include <span>
#include <unordered_map>

namespace undine {
namespace {

using SharedMesh = std::shared_ptr<const LevelMesh>;

constexpr double farthestVertex = 1e7;

bool isGltfName(const QString& path)
{
    return QDir::match("*.glb *.gltf", QFileInfo(path).fileName());
}

void checkLevelSize(const QString& path, qint64 triangles, qint64 nodes)
{
    const QString advice = Text::tr("link only the part that is near the water");
    if (triangles > maxLevelTriangles)
        throw Error(path, Text::tr("more than the limit of %1 million triangles for a level; %2")
                              .arg(maxLevelTriangles / 1'000'000)
                              .arg(advice));
    if (nodes > maxLevelNodes)
        throw Error(path, Text::tr("more than the limit of %1 nodes for a level; %2").arg(maxLevelNodes).arg(advice));
}

/// A glTF's JSON has its counts, so one that is too large is refused before any vertex is unpacked.
void checkGltfSize(const QString& path)
{
    const QJsonObject root = GltfFile(path).root();
    const QJsonArray nodes = root["nodes"].toArray();
    const QJsonArray meshes = root["meshes"].toArray();
    const QJsonArray accessors = root["accessors"].toArray();
    checkLevelSize(path, 0, nodes.size());
    qint64 triangles = 0;
    for (const QJsonValue node : nodes) {
        const QJsonArray primitives = meshes.at(node["mesh"].toInt(-1))["primitives"].toArray();
        for (const QJsonValue primitive : primitives) {
            const int corners = primitive["indices"].toInt(primitive["attributes"]["POSITION"].toInt(-1));
            triangles += std::max(accessors.at(corners)["count"].toInt(), 0) / 3;
        }
    }
    checkLevelSize(path, triangles, 0);
}

/// Each of an OBJ's faces has a line of its own, and is one triangle or more.
void checkObjSize(const QString& path)
{
    QFile file(path);
    const uchar* bytes = file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    if (bytes)
        checkLevelSize(path, QByteArrayView(bytes, file.size()).count("\nf "), 0);
}

void checkLevelFile(const QString& path)
{
    refuseDevices(path);
    const QFileInfo file(path);
    if (!file.isFile())
        throw Error(path, Text::tr("there is no such file"));
    if (!isLevelFile(path))
        throw Error(path, Text::tr("expected a .glb, .gltf, .fbx or .obj file"));
    if (file.size() > maxLevelFileBytes)
        throw Error(path, Text::tr("more than the limit of %1 MiB for a level").arg(maxLevelFileBytes / mebibyte));
    if (isGltfName(path))
        checkGltfSize(path);
    else if (path.endsWith(".obj", Qt::CaseInsensitive))
        checkObjSize(path);
}

/// Gathers the nodes, and lists which meshes they show.
class NodeReader {
public:
    NodeReader(const aiScene& source, const QString& path, LevelScene& scene)
        : m_source(source), m_path(path), m_scene(scene)
    {
        const bool isFbx = path.endsWith(".fbx", Qt::CaseInsensitive);
        const double unit = isFbx ? 0.01 * fbxSetting(source, "UnitScaleFactor", 1) : 1;
        m_pending.push_back({source.mRootNode, -1, glm::scale(glm::dmat4(1), glm::dvec3(unit))});
        while (!m_pending.empty()) {
            const Pending next = m_pending.back();
            m_pending.pop_back();
            read(next);
        }
    }

    /// For each of the scene's instances, the index of its mesh in the source.
    const std::vector<unsigned>& meshIndices() const { return m_meshIndices; }

private:
    struct Pending {
        const aiNode* node;
        int parent;
        glm::dmat4 worldFromParent;
    };

    void read(const Pending& pending)
    {
        const aiNode& node = *pending.node;
        const QString name = QString::fromUtf8(node.mName.C_Str());
        const glm::dmat4 worldFromNode = pending.worldFromParent * transformOf(node);
        if (node.mNumMeshes == 0)
            readMarker(name, worldFromNode);
        int index = pending.parent;
        if (!isMadeUp(node, name) || (index < 0 && node.mNumMeshes > 0)) {
            index = static_cast<int>(m_scene.nodes.size());
            m_scene.nodes.push_back({name, pending.parent});
        }
        for (const unsigned mesh : std::span(node.mMeshes, node.mNumMeshes))
            addInstance(index, mesh, worldFromNode);
        for (unsigned child = node.mNumChildren; child > 0; --child)
            m_pending.push_back({node.mChildren[child - 1], index, worldFromNode});
        checkLevelSize(m_path, m_triangles, std::max(std::ssize(m_scene.nodes), std::ssize(m_scene.instances)));
    }

    /// Assimp adds a root and helpers of its own, and numbers the nodes that have no name.
    bool isMadeUp(const aiNode& node, const QString& name) const
    {
        const bool isAddedRoot = &node == m_source.mRootNode && (name == "ROOT" || !isGltfName(m_path));
        return isAddedRoot || name.contains(m_generatedName);
    }

    void addInstance(int node, unsigned meshIndex, const glm::dmat4& worldFromMesh)
    {
        const double scale = glm::determinant(worldFromMesh);
        if (!std::isfinite(scale) || !std::isfinite(glm::length(worldFromMesh[3])))
            throw Error(m_path, Text::tr("the file is damaged: the transform of %1 is not finite")
                                    .arg(quoted(m_scene.nodes[node].name)));
        if (scale == 0) // a common way to hide an instance
            return;
        const aiMesh& mesh = *m_source.mMeshes[meshIndex];
        m_triangles += mesh.mNumFaces;
        m_scene.instances.push_back({node, nullptr, static_cast<int>(mesh.mMaterialIndex), worldFromMesh});
        m_meshIndices.push_back(meshIndex);
    }

    void readMarker(const QString& name, const glm::dmat4& worldFromNode)
    {
        const glm::dvec3 position = worldFromNode[3];
        const glm::dvec3 back = glm::normalize(glm::dvec3(worldFromNode[2]));
        if (!(glm::length(position) < farthestVertex) || !std::isfinite(back.y))
            return;
        LevelMarkers& markers = m_scene.markers;
        if (name == "UndineWater" && !markers.waterNode)
            markers.waterNode = glm::dvec4(position, degreesOf({back.z, -back.x}));
        else if (name == "UndineOldWater")
            markers.oldWaterHeight = position.y;
        else if (name == "UndineSun")
            markers.towardSun = back;
        else if (name == "UndineCamera")
            markers.camera = {position, -back};
    }

    const aiScene& m_source;
    const QString& m_path;
    LevelScene& m_scene;
    const QRegularExpression m_generatedName{R"(^$|^nodes[_\[]\d+\]?$|_\$AssimpFbx\$_)"};
    std::vector<Pending> m_pending;
    std::vector<unsigned> m_meshIndices;
    qint64 m_triangles = 0;
};

/// Drops the nodes that have no mesh at or below them: lights, cameras and markers.
void dropEmptyNodes(LevelScene& scene)
{
    std::vector<bool> isUsed(scene.nodes.size());
    for (const LevelInstance& instance : scene.instances) {
        for (int node = instance.node; node >= 0 && !isUsed[node]; node = scene.nodes[node].parent)
            isUsed[node] = true;
    }
    std::vector<LevelNode> kept;
    std::vector<int> newIndices(scene.nodes.size());
    for (std::size_t node = 0; node < scene.nodes.size(); ++node) {
        newIndices[node] = static_cast<int>(kept.size());
        const int parent = scene.nodes[node].parent;
        if (isUsed[node])
            kept.push_back({scene.nodes[node].name, parent < 0 ? -1 : newIndices[parent]});
    }
    for (LevelInstance& instance : scene.instances)
        instance.node = newIndices[instance.node];
    scene.nodes = std::move(kept);
}

std::vector<LevelVertex> levelVerticesOf(const aiMesh& mesh, const QString& path)
{
    const auto vectorOf = [](const aiVector3D& v) { return glm::vec3(v.x, v.y, v.z); };
    std::vector<LevelVertex> vertices(mesh.mNumVertices);
    for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
        LevelVertex& vertex = vertices[i];
        vertex.position = vectorOf(mesh.mVertices[i]);
        if (!std::isfinite(glm::length(vertex.position)))
            throw Error(path, Text::tr("the mesh is damaged: a vertex is not a finite point"));
        if (mesh.mNormals)
            vertex.normal = vectorOf(mesh.mNormals[i]);
        if (const aiColor4D* colors = mesh.mColors[0])
            vertex.color = {colors[i].r, colors[i].g, colors[i].b};
        if (const aiVector3D* uvs = mesh.mTextureCoords[0])
            vertex.uv = {uvs[i].x, 1 - uvs[i].y}; // Assimp counts from the bottom of an image
    }
    return vertices;
}

std::vector<unsigned> triangleCornersOf(const aiMesh& mesh)
{
    std::vector<unsigned> indices;
    indices.reserve(3 * static_cast<std::size_t>(mesh.mNumFaces));
    for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
        if (face.mNumIndices == 3)
            indices.insert(indices.end(), face.mIndices, face.mIndices + 3);
    }
    return indices;
}

/// Frees each of the source's meshes once it is copied, so that a large level is never in memory twice.
std::vector<SharedMesh> takeMeshes(aiScene& source, const QString& path, const Level* previous, Progress& progress)
{
    std::unordered_map<std::size_t, SharedMesh> known;
    for (const LevelInstance& instance : previous ? std::span(previous->scene().instances) : std::span<LevelInstance>())
        known[instance.mesh->hash()] = instance.mesh;
    std::vector<SharedMesh> meshes(source.mNumMeshes);
    parallelFor(static_cast<int>(meshes.size()), progress, [&](int index) {
        std::unique_ptr<aiMesh> mesh(std::exchange(source.mMeshes[index], nullptr));
        std::vector<LevelVertex> vertices = levelVerticesOf(*mesh, path);
        std::vector<unsigned> indices = triangleCornersOf(*mesh);
        mesh.reset();
        const auto same = known.find(LevelMesh::hashOf(vertices, indices));
        meshes[index] =
            same != known.end() ? same->second : std::make_shared<LevelMesh>(std::move(vertices), std::move(indices));
    });
    return meshes;
}

/// Assimp ignores the answer, and so is stopped by the exception of a cancelled report.
class ReadingProgress : public Assimp::ProgressHandler {
public:
    explicit ReadingProgress(Progress& progress) : m_progress(progress) {}

    bool Update(float fraction) override
    {
        m_progress.report(std::max<double>(fraction, m_progress.fraction()));
        return true;
    }

private:
    Progress& m_progress;
};

std::unique_ptr<aiScene> readLevelSource(const QString& path, Progress& progress)
{
    Assimp::Importer importer;
    importer.SetProgressHandler(new ReadingProgress(progress)); // which owns it
    try {
        readMeshScene(importer, path, aiProcess_Triangulate | aiProcess_ValidateDataStructure, FbxAxes::YUp);
    } catch (const Error&) {
        progress.throwIfCancelled(); // Assimp turns any exception into a failure to read
        throw;
    }
    return std::unique_ptr<aiScene>(importer.GetOrphanedScene());
}

} // namespace

bool isLevelFile(const QString& path)
{
    return QDir::match(levelFilePatterns, QFileInfo(path).fileName());
}

LevelPtr loadLevel(const QString& path, const Level* previous, Progress& progress)
{
    checkLevelFile(path);
    Progress reading = progress.part(0, 0.4);
    const std::unique_ptr<aiScene> source = readLevelSource(path, reading);

    LevelScene scene;
    const NodeReader nodes(*source, path, scene);
    Progress decoding = progress.part(0.4, 0.5);
    scene.materials = readLevelMaterials(*source, path, previous, scene.warnings, decoding);
    Progress meshing = progress.part(0.5, 0.95);
    const std::vector<SharedMesh> meshes = takeMeshes(*source, path, previous, meshing);
    for (std::size_t i = 0; i < scene.instances.size(); ++i)
        scene.instances[i].mesh = meshes[nodes.meshIndices()[i]];
    std::erase_if(scene.instances, [](const LevelInstance& instance) { return instance.mesh->triangleCount() == 0; });
    if (scene.instances.empty())
        throw Error(path, Text::tr("expected a mesh, found no triangles"));
    dropEmptyNodes(scene);

    auto level = std::make_shared<Level>(std::move(scene));
    if (!(std::max(glm::length(level->bounds().low), glm::length(level->bounds().high)) < farthestVertex))
        throw Error(path, Text::tr("it reaches past the limit of 10,000 km from the origin"));
    return level;
}

} // namespace undine
