#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// The base under the wind of a force from 0 to 12, with the foam, the ripples and the sky that go with it.
NamedState beaufortState(const Preset& preset, double force);

/// Keys that rise through some states and come back, each held for a while, and a period for them.
void forecastThrough(Preset& preset, const QStringList& states, double secondsEach);

} // namespace undine
