#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/Preset.h"

namespace undine {

/// The settings of one form of zone.
const ParamList& zoneParams(PresetZone::Form form);
/// The key of its points. A circle has none.
const char* pointsKeyOf(PresetZone::Form form);
int leastPointsOf(PresetZone::Form form);

/// `preset` must have its states.
QList<PresetZone> readZones(const JsonNode& list, const Preset& preset, QStringList& warnings);
QList<PresetZone> readPaint(const JsonNode& list, const Preset& preset, QStringList& warnings);
QString writeZones(const QList<PresetZone>& zones);

} // namespace undine
