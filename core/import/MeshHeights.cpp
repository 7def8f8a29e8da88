#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/import/Heightmap.h"
#include "core/terrain/Raster.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <assimp/version.h>

#include <QFileInfo>

#include <span>

namespace undine {
namespace {

using Triangle = std::array<glm::dvec3, 3>;

/// Assimp's floats lose the metres of a georeferenced mesh, so the nodes' transforms are applied here, in double.
std::vector<Triangle> trianglesOf(const aiScene& scene, const QString& path)
{
    constexpr std::size_t mostTriangles = 20'000'000;
    std::vector<Triangle> triangles;
    std::vector<std::pair<const aiNode*, glm::dmat4>> pending{{scene.mRootNode, glm::dmat4(1)}};
    while (!pending.empty()) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        glm::dmat4 local;
        Region::whole({4, 4}).forEach(
            [&local, node = node](glm::ivec2 at) { local[at.x][at.y] = node->mTransformation[at.y][at.x]; });
        const glm::dmat4 worldFromNode = parent * local;
        for (unsigned i = 0; i < node->mNumChildren; ++i)
            pending.emplace_back(node->mChildren[i], worldFromNode);
        for (unsigned i = 0; i < node->mNumMeshes; ++i) {
            const aiMesh& mesh = *scene.mMeshes[node->mMeshes[i]];
            if (triangles.size() + mesh.mNumFaces > mostTriangles)
                throw Error(
                    path, Text::tr("more than the limit of 20 million triangles; decimate it, or export a heightmap"));
            for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
                if (face.mNumIndices != 3)
                    continue;
                for (int corner = 0; glm::dvec3 & point : triangles.emplace_back()) {
                    const aiVector3D& vertex = mesh.mVertices[face.mIndices[corner++]];
                    point = worldFromNode * glm::dvec4(vertex.x, vertex.y, vertex.z, 1);
                    if (!(glm::length(point) < 1e12))
                        throw Error(path, Text::tr("the mesh is damaged: a vertex is not a finite point"));
                }
            }
        }
    }
    return triangles;
}

double fbxSetting(const aiScene& scene, const char* key, double fallback)
{
    int whole = 0;
    float single = 0;
    double precise = 0;
    const aiMetadata* data = scene.mMetaData;
    return !data                     ? fallback
           : data->Get(key, whole)   ? whole
           : data->Get(key, single)  ? single
           : data->Get(key, precise) ? precise
                                     : fallback;
}

/// Seen along its up axis a terrain shows its whole outline, and from the side only its slopes.
bool looksZUp(const std::vector<Triangle>& triangles, const QString& path)
{
    glm::dvec3 shown(0);
    for (const Triangle& t : triangles)
        shown += glm::abs(glm::cross(t[1] - t[0], t[2] - t[0]));
    if (std::max(shown.y, shown.z) < 1.15 * std::min(shown.y, shown.z))
        throw Error(path, Text::tr("the mesh could be Y up or Z up; --up settles it"));
    return shown.z > shown.y;
}

/// A mesh that is a regular grid keeps a node on each vertex. Any other gets several nodes to a triangle.
glm::ivec2 resolutionFor(const std::vector<Triangle>& triangles, const Box& bounds)
{
    constexpr int most = 4096;
    const glm::dvec2 extent = flat(bounds.size());
    glm::ivec2 cells(0);
    for (int axis = 0; axis < 2; ++axis) {
        double smallest = extent[axis];
        for (const Triangle& t : triangles) {
            for (int i = 0; i < 3; ++i) {
                const double step = std::abs(flat(t[i] - t[(i + 1) % 3])[axis]);
                smallest = step > extent[axis] * 1e-5 ? std::min(smallest, step) : smallest;
            }
        }
        cells[axis] = static_cast<int>(std::lround(extent[axis] / smallest));
    }
    if (std::max(cells.x, cells.y) <= most && std::abs(2.0 * cells.x * cells.y / triangles.size() - 1) < 0.2)
        return cells * std::max(1, 1024 / std::max(cells.x, cells.y)) + 1;
    const double longest = std::clamp(4 * std::sqrt(triangles.size()), 1024.0, 2048.0);
    return glm::max(glm::ivec2(glm::round(extent / std::max(extent.x, extent.y) * longest)), 1) + 1;
}

} // namespace

Heightmap readMeshHeights(const HeightmapSource& source)
{
    Assimp::Importer importer;
    const aiScene* scene =
        importer.ReadFile(source.path.toStdString(), aiProcess_Triangulate | aiProcess_ValidateDataStructure);
    if (!scene)
        throw Error(source.path, Text::tr("the mesh is damaged or cut short: %1")
                                     .arg(QString(importer.GetErrorString()).simplified().left(200)));
    source.progress.report(0.3);
    std::vector<Triangle> triangles = trianglesOf(*scene, source.path);
    if (triangles.empty())
        throw Error(source.path, Text::tr("expected a mesh, found no triangles"));

    // glTF is Y up in metres, and Assimp converts COLLADA to that. It converts FBX only from version 5.4.
    Heightmap map;
    const Values& options = source.options;
    const QString suffix = QFileInfo(source.path).suffix().toLower();
    const bool rawFbx = suffix == "fbx" && aiGetVersionMajor() * 100 + aiGetVersionMinor() < 504;
    const bool declared = QStringList{"gltf", "glb", "dae", "fbx"}.contains(suffix);
    const bool zUp = !options.isDefault(importing::up) ? options.text(importing::up) == "z"
                     : declared                        ? rawFbx && fbxSetting(*scene, "UpAxis", 1) == 2
                                                       : looksZUp(triangles, source.path);
    const double unit = options.numberOr(
        importing::unit, suffix != "fbx" ? 1 : 0.01 * (rawFbx ? fbxSetting(*scene, "UnitScaleFactor", 1) : 1));
    if (!declared && (options.isDefault(importing::up) || !options.has(importing::unit)))
        map.notes << Text::tr("Read as %1 up, with %2 m to a unit; --up and --unit change that.")
                         .arg(zUp ? "Z" : "Y", exactNumber(unit));
    importer.FreeScene();

    Box bounds;
    for (Triangle& triangle : triangles) {
        for (glm::dvec3& point : triangle)
            bounds.add(point = (zUp ? glm::dvec3(point.x, point.z, -point.y) : point) * unit);
    }
    if (!(std::min(bounds.size().x, bounds.size().z) > 1e-9))
        throw Error(source.path, Text::tr("seen from above the mesh has no area; try the other --up"));
    const GridFrame frame{flat(bounds.low), flat(bounds.high), resolutionFor(triangles, bounds)};
    map.values = Grid<float>(frame.size, std::numeric_limits<float>::quiet_NaN());
    map.cell = frame.cell();
    for (const Triangle& t : triangles) {
        source.progress.report(0.4);
        fillTriangle({frame.nodeOf(flat(t[0])), frame.nodeOf(flat(t[1])), frame.nodeOf(flat(t[2]))},
                     map.values.region(), [&](glm::ivec2 node, const glm::dvec3& shares) {
                         map.values[node] = std::fmax(map.values[node], glm::dot(shares, {t[0].y, t[1].y, t[2].y}));
                     });
    }
    return map;
}

} // namespace undine
