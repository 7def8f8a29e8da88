#include "core/import/MeshPoints.h"
#include "core/base/Text.h"
#include "core/formats/MeshFiles.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <QFileInfo>
#include <QtEndian>

#include <span>

namespace undine {
namespace {

/// Assimp's floats lose the metres of a georeferenced mesh, so the nodes' transforms are applied here, in double.
void gatherScene(const aiScene& scene, const HeightmapSource& source, MeshPoints& found)
{
    PointCloud& cloud = found.cloud;
    std::vector<std::pair<const aiNode*, glm::dmat4>> pending{{scene.mRootNode, glm::dmat4(1)}};
    while (!pending.empty()) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        const glm::dmat4 worldFromNode = parent * transformOf(*node);
        for (unsigned i = 0; i < node->mNumChildren; ++i)
            pending.emplace_back(node->mChildren[i], worldFromNode);
        for (const unsigned index : std::span(node->mMeshes, node->mNumMeshes)) {
            source.progress.report(0.6);
            const aiMesh& mesh = *scene.mMeshes[index];
            const auto first = static_cast<unsigned>(cloud.points.size());
            for (const aiVector3D& vertex : std::span(mesh.mVertices, mesh.mNumVertices)) {
                const glm::dvec3 point(vertex.x, vertex.y, vertex.z);
                if (!(glm::length(point) < 1e12))
                    throw Error(source.path, Text::tr("the mesh is damaged: a vertex is not a finite point"));
                cloud.add(worldFromNode * glm::dvec4(point, 1), source.path);
                found.rounding =
                    std::max(found.rounding, glm::length(glm::dmat3(worldFromNode) * point) * std::exp2(-24));
            }
            for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
                if (face.mNumIndices == 3)
                    cloud.addPolygon({first + face.mIndices[0], first + face.mIndices[1], first + face.mIndices[2]},
                                     source.path);
            }
        }
    }
}

/// A binary STL may start with "solid" too, but its count of triangles fits its size.
bool isBinaryStl(const QByteArray& bytes)
{
    return bytes.size() >= 84 && (84 + 50LL * qFromLittleEndian<quint32>(bytes.constData() + 80) == bytes.size() ||
                                  !bytes.left(1000).replace('\0', "").toLower().contains("facet"));
}

} // namespace

MeshPoints readMeshPoints(const HeightmapSource& source)
{
    const QString suffix = QFileInfo(source.path).suffix().toLower();
    if (suffix == "obj")
        return {readObjPoints(source)};
    if (suffix == "ply")
        return {readPlyPoints(source)};
    if (suffix == "stl" && !isBinaryStl(source.bytes))
        return {readTextStlPoints(source)};

    Assimp::Importer importer;
    const aiScene& scene = readMeshScene(importer, source.path, aiProcess_Triangulate | aiProcess_ValidateDataStructure,
                                         FbxAxes::AsInTheFile);
    MeshPoints found;
    gatherScene(scene, source, found);
    // glTF is Y up in metres, and Assimp converts COLLADA to that.
    if (suffix != "stl")
        found.zUp = suffix == "fbx" && fbxSetting(scene, "UpAxis", 1) == 2;
    if (suffix == "fbx")
        found.unit = 0.01 * fbxSetting(scene, "UnitScaleFactor", 1);
    return found;
}

} // namespace undine
