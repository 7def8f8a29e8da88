#pragma once

// Edits of placed water that the tools and the panel share.

#include "app/document/Workspace.h"
#include "core/preset/Placed.h"

namespace undine {

QString iconNameOf(Placed::Form form);

/// Gives it a name that no other has, and selects it. False if the preset has its most already.
bool addPlaced(Workspace& workspace, Placed placed);
void removeSelectedPlaced(Workspace& workspace);

/// Where a point is in the world. An outline's are at its level.
glm::dvec3 worldPointOf(const Placed& placed, std::size_t point);
/// The mean of its points, in the world.
glm::dvec3 middleOf(const Placed& placed);
/// Moves one point, or with none all of them. Raising any point of an outline raises its level.
void movePlaced(Placed& placed, std::optional<std::size_t> point, const glm::dvec3& offset);

/// To the centimetre.
glm::dvec3 roundedPlace(const glm::dvec3& point);

} // namespace undine
