#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/formats/FloatImage.h"
#include "core/formats/MeshFiles.h"
#include "core/objects/Model.h"

#include <assimp/Importer.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <span>

namespace undine {
namespace {

QImage textureOf(const aiScene& scene, const aiMaterial& material, const QString& modelPath)
{
    const QString name = baseColorTextureName(material);
    if (name.isEmpty())
        return {};
    const MeshTextureFile file = readMeshTexture(scene, name, modelPath);
    return decodeImage(file.bytes, file.path);
}

/// Vertices count a little too, or a mesh with one triangle could bring any number of them.
std::size_t trianglesShownIn(const aiScene& scene)
{
    std::size_t triangles = 0;
    for (std::vector<const aiNode*> pending{scene.mRootNode}; !pending.empty();) {
        const aiNode& node = *pending.back();
        pending.pop_back();
        pending.insert(pending.end(), node.mChildren, node.mChildren + node.mNumChildren);
        for (const unsigned index : std::span(node.mMeshes, node.mNumMeshes))
            triangles += std::max(scene.mMeshes[index]->mNumFaces, scene.mMeshes[index]->mNumVertices / 16);
    }
    return triangles;
}

} // namespace

Model loadModel(const QString& path, QStringList& warnings)
{
    Assimp::Importer importer;
    const aiScene& nested =
        readMeshScene(importer, path, aiProcess_Triangulate | aiProcess_ValidateDataStructure, FbxAxes::YUp);
    // Counted first, since flattening copies a mesh for each node that shows it.
    constexpr std::size_t mostTriangles = 2'000'000;
    if (trianglesShownIn(nested) > mostTriangles)
        throw Error(path, Text::tr("more than the limit of 2 million triangles for a floating object"));
    const aiScene* flattened =
        importer.ApplyPostProcessing(aiProcess_PreTransformVertices | aiProcess_GenNormals | aiProcess_FlipUVs);
    if (!flattened)
        throw Error(path, Text::tr("expected a mesh, found no triangles"));
    const aiScene& scene = *flattened;

    std::vector<ModelPart> parts;
    for (const aiMesh* mesh : std::span(scene.mMeshes, scene.mNumMeshes)) {
        const aiMaterial& material = *scene.mMaterials[mesh->mMaterialIndex];
        aiColor4D diffuse(0.6F, 0.6F, 0.6F, 1);
        aiGetMaterialColor(&material, AI_MATKEY_COLOR_DIFFUSE, &diffuse);
        ModelPart part;
        try {
            part.texture = textureOf(scene, material, path);
        } catch (const Error& error) {
            warnings << error.message();
        }
        for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) {
            for (const unsigned index : std::span(face.mIndices, face.mNumIndices == 3 ? 3 : 0)) {
                const auto vectorOf = [&](const aiVector3D* list) {
                    return list ? glm::vec3(list[index].x, list[index].y, list[index].z) : glm::vec3(0, 1, 0);
                };
                const aiColor4D color = mesh->mColors[0] ? mesh->mColors[0][index] * diffuse : diffuse;
                part.corners.push_back({vectorOf(mesh->mVertices),
                                        vectorOf(mesh->mNormals),
                                        {color.r, color.g, color.b},
                                        vectorOf(mesh->mTextureCoords[0])});
                if (!std::isfinite(glm::length(part.corners.back().position)))
                    throw Error(path, Text::tr("the mesh is damaged: a vertex is not a finite point"));
            }
        }
        if (!part.corners.empty())
            parts.push_back(std::move(part));
    }
    if (parts.empty())
        throw Error(path, Text::tr("expected a mesh, found no triangles"));
    return finishModel(std::move(parts), 0.5);
}

} // namespace undine
