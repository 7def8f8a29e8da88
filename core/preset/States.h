// A preset's named variations, and the views of it that they give.
#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// The parameters that a state may change. The others choose shaders and textures, or would make a pattern race.
const ParamList& stateParams();
bool isStateParam(const Param& param);

// States are numbered from 1, since 0 is the base.

QStringList stateNames(const Preset& preset);
/// Throws Error, with the names that there are. `place` is what it blames.
int stateNamed(const Preset& preset, const QString& name, const QString& place);
/// `wanted`, with a number after it if a state has that name.
QString unusedStateName(const Preset& preset, const QString& wanted);

/// The preset with a state's values and layers in place of the base's.
Preset inState(Preset preset, int state);
/// The same, without states, a forecast or a tide.
Preset stateAlone(const Preset& preset, int state);
/// Takes on the changes that were made to `inState(preset, state)`. What the state may not change goes to the base.
Preset withStateEdited(const Preset& preset, int state, Preset edited);

void renameState(Preset& preset, int state, const QString& name);
/// Its keys leave the forecast too, and no zone or paint holds it any more.
void removeState(Preset& preset, int state);

} // namespace undine
