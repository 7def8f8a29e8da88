#include "core/preset/LookFile.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/param/ParamJson.h"
#include "core/preset/PresetFile.h"

namespace undine {
namespace {

constexpr const char* lookFormat = "undine-look";
constexpr int lookVersion = 1;
constexpr qint64 mostLookBytes = 256 * mebibyte; ///< For an image, or a preset with its terrain.

std::vector<const Section*> lookSections()
{
    std::vector<const Section*> found;
    for (const Section& section : sections()) {
        if (section.inLook && !QStringList{"breakers", "sky", "ground", "pool"}.contains(section.key))
            found.push_back(&section);
    }
    return found;
}

bool holdsFile(const Values& values, const Param& param)
{
    return param.kind == ParamKind::File && !values.isDefault(param);
}

Look lookFrom(const JsonNode& root, const QDir& folder)
{
    if (root["format"].value() != lookFormat)
        root["format"].reject(quoted(lookFormat));
    if (root["version"].integer({1, 1e6}) > lookVersion)
        throw Error(root.place(), Text::tr("this look is from a newer version of Undine"));
    Look look;
    QStringList known{"format", "version"};
    for (const Section* section : lookSections()) {
        known << section->key;
        if (!root[section->key].exists())
            continue;
        readParams(root[section->key], section->params, look.values);
        root[section->key].unknownMembers(keysOf(section->params), look.warnings);
    }
    root.unknownMembers(known, look.warnings);
    for (const Param* param : lookParams()) {
        if (holdsFile(look.values, *param))
            look.values.set(*param, folder.absoluteFilePath(look.values.text(*param).replace(u'\\', u'/')));
    }
    return look;
}

} // namespace

const ParamList& lookParams()
{
    static const ParamList params = [] {
        ParamList all;
        for (const Section* section : lookSections())
            std::ranges::copy(section->params, std::back_inserter(all));
        return all;
    }();
    return params;
}

Look loadLook(const QString& path)
{
    const JsonNode root(parseJson(decodeText(readFile(path, mostLookBytes)), path), path);
    if (root["format"].value() != presetFormat)
        return lookFrom(root, QFileInfo(path).absoluteDir());
    const LoadedPreset loaded = loadPreset(path);
    Look look{{}, loaded.warnings};
    applyLook(loaded.preset.values, look.values);
    return look;
}

void saveLook(Values values, const QString& path)
{
    JsonMembers root;
    root.add("format", jsonText(lookFormat));
    root.add("version", QString::number(lookVersion));
    for (const Section* section : lookSections()) {
        ParamList changed = section->params;
        std::erase_if(changed, [&](const Param* param) { return values.isDefault(*param); });
        for (const Param* param : changed) {
            if (!holdsFile(values, *param))
                continue;
            const QString image = values.text(*param);
            const QString copy =
                QStringList{lookStem(path), section->key, param->key, QFileInfo(image).suffix()}.join(u'.');
            writeFileAtomically(QFileInfo(path).dir().filePath(copy), readFile(image, mostLookBytes));
            values.set(*param, copy);
        }
        if (!changed.empty())
            root.add(section->key, writeParams(changed, values).onLines());
    }
    writeFileAtomically(path, root.onLines().toUtf8() + '\n');
}

void applyLook(const Values& look, Values& values)
{
    for (const Param* param : lookParams())
        values.set(*param, look.get(*param));
}

QStringList builtinLookNames()
{
    QStringList names;
    for (const QString& file : QDir(":/looks").entryList({QString('*') + lookSuffix}, QDir::Files, QDir::Name))
        names << lookStem(file);
    return names;
}

QString builtinLookFile(const QString& name)
{
    return ":/looks/" + name + lookSuffix;
}

Look findLook(const QString& nameOrPath)
{
    if (!QFileInfo(nameOrPath).isFile() && builtinLookNames().contains(nameOrPath))
        return loadLook(builtinLookFile(nameOrPath));
    if (!QFileInfo::exists(nameOrPath))
        throw Error(nameOrPath,
                    Text::tr("no such file or built-in look; those are %1").arg(builtinLookNames().join(", ")));
    refuseDevices(nameOrPath);
    return loadLook(nameOrPath);
}

QString lookStem(const QString& path)
{
    const QString name = QFileInfo(path).fileName();
    return name.endsWith(lookSuffix, Qt::CaseInsensitive) ? name.chopped(qstrlen(lookSuffix)) : presetStem(path);
}

} // namespace undine
