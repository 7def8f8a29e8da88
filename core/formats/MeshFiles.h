#pragma once

#include <QString>

struct aiScene;
namespace Assimp {
class Importer;
}

namespace undine {

/// Reads a mesh through Assimp, which may open only files in the mesh's own folder and below it. Text may be in any
/// encoding. The scene belongs to `importer`. Throws Error.
const aiScene& readMeshScene(Assimp::Importer& importer, const QString& path, unsigned steps);

} // namespace undine
