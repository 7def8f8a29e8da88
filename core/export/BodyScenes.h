#pragma once

// A preset's bodies and waterfalls in each engine's own files.

#include "core/export/GamePackage.h"

namespace undine {

/// The nodes that follow the root in water.tscn. `anchor` is the root's place and turn in the preset.
QString godotBodyNodes(const BodyPackages& placed, const glm::dvec4& anchor);

/// The fields BODY_CHILDREN and BODY_OBJECTS of a prefab or a scene. `shaderGuids` has one for each variant.
void addUnityBodyFields(TemplateFields& fields, const BodyPackages& placed, const QStringList& shaderGuids);

/// Python dictionaries, one to a line.
QString unrealBodyItems(const BodyPackages& placed);

/// The sea's switches, or with UNDINE_VARIANT defined those of that variant.
QString switchesOfAllVariants(const GamePackage& package);
/// Those that the sea or any body reads, with the preset's values.
std::vector<Uniform> uniformsOfAllVariants(const GamePackage& package);

} // namespace undine
