#include "core/preset/BuiltinPresets.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"

namespace undine {

Preset newPreset()
{
    Preset preset;
    preset.layers.emplace_back("wind");
    return preset;
}

QStringList builtinPresetNames()
{
    QStringList names;
    for (const QString& file : QDir(":/presets").entryList(QDir::Files, QDir::Name))
        names << presetStem(file);
    return names;
}

QString builtinPresetFile(const QString& name)
{
    return ":/presets/" + name + presetSuffix;
}

Preset builtinPreset(const QString& name)
{
    return loadPreset(builtinPresetFile(name)).preset;
}

bool isBuiltinPreset(const QString& nameOrPath)
{
    return !QFileInfo(nameOrPath).isFile() && builtinPresetNames().contains(nameOrPath);
}

LoadedPreset findPreset(const QString& nameOrPath)
{
    if (isBuiltinPreset(nameOrPath))
        return {builtinPreset(nameOrPath), {}};
    refuseDevices(nameOrPath);
    if (!QFileInfo::exists(nameOrPath))
        throw Error(nameOrPath, Text::tr("no such file or built-in preset; `undine presets` lists the built-in ones"));
    return loadPreset(nameOrPath);
}

} // namespace undine
