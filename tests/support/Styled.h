#pragma once

#include "core/preset/BuiltinPresets.h"
#include "core/preset/LookFile.h"
#include "core/preset/SceneParams.h"
#include "core/preset/StyleParams.h"
#include "tests/support/Testing.h"

namespace undine {

/// Saves the river valley with every style layer on, under the name "styled". Returns the file's path.
inline QString savedWithEveryLayer(const QTemporaryDir& folder)
{
    Preset preset = builtinPreset("river-valley");
    Values& values = preset.values;
    applyLook(findLook("anime-shallows").values, values);
    values.set(scene::name, QString("styled"));
    values.set(pattern::source, QString("texture"));
    values.set(emission::strength, 0.1);
    values.set(facets::size, 2.0);
    values.set(pixelArt::size, 0.2);
    QString path = folder.filePath("styled.water.json");
    savePreset(preset, path);
    return path;
}

} // namespace undine
