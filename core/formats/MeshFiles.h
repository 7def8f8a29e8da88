#pragma once

#include <glm/mat4x4.hpp>

#include <QString>

struct aiMaterial;
struct aiNode;
struct aiScene;
namespace Assimp {
class Importer;
}

namespace undine {

/// Either way an FBX keeps its own unit.
enum class FbxAxes { AsInTheFile, YUp };

/// Reads a mesh through Assimp, which may open only files in the mesh's own folder and below it. Text may be in any
/// encoding, and glTF may be quantised or compressed: see unpackGltf. The scene belongs to `importer`. Throws Error.
const aiScene& readMeshScene(Assimp::Importer& importer, const QString& path, unsigned steps, FbxAxes axes);

/// Whether a file is in a mesh's folder or below it.
bool isInFolderOf(const QString& mesh, const QString& other);
/// Throws the Error for a mesh that needs a file from elsewhere.
[[noreturn]] void refuseOutsideFile(const QString& mesh, const QString& other);

/// From a node to its parent.
glm::dmat4 transformOf(const aiNode& node);

/// Empty for a material that has none.
QString baseColorTextureName(const aiMaterial& material);

/// An image that has not been decoded, and the file to name in a message about it.
struct MeshTextureFile {
    QByteArray bytes;
    QString path;
};

/// From inside the mesh's file, or from beside it. Throws Error.
MeshTextureFile readMeshTexture(const aiScene& scene, const QString& name, const QString& meshPath);

/// A number from an FBX's global settings, such as UpAxis or UnitScaleFactor.
double fbxSetting(const aiScene& scene, const char* key, double fallback);

} // namespace undine
