#pragma once

#include "app/document/Workspace.h"

namespace undine {

QString iconNameOf(const PresetZone& given);

/// Gives a new zone or stroke the effect that the tools are set to. `heading` is that of a current that follows no
/// path. Returns why it cannot, or nothing.
QString giveChosenEffect(PresetZone& made, const Workspace& workspace, const glm::dvec2& heading);

/// Under a name that no other has, and selects it. False if there are too many.
bool addZone(Workspace& workspace, PresetZone made);
void removeSelectedZone(Workspace& workspace);

glm::dvec2 middleOf(const PresetZone& given);
/// One point, or all of it.
void moveZone(PresetZone& moved, std::optional<qsizetype> point, const glm::dvec2& offset);
/// To a centimetre.
glm::dvec2 roundedOnWater(const glm::dvec2& place);
/// The height at which the zones there are drawn and dragged: that of the highest water at rest.
double zoneLevelAt(const Surface& surface, const glm::dvec2& place);

} // namespace undine
