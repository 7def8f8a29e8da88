#include "core/preset/LevelJson.h"

#include "core/base/Text.h"
#include "core/preset/LevelParams.h"

namespace undine {

LevelLink readLevelLink(const JsonNode& node, QStringList& warnings)
{
    LevelLink link;
    readParams(node, linking::all, link.values);
    if (link.values.isDefault(linking::file) && link.values.isDefault(linking::sample))
        node["file"].reject(Text::tr("the path of a glTF, FBX or OBJ file"));
    QStringList known = keysOf(linking::all);
    for (const auto& [key, list] : nodePatternKeys) {
        known << key;
        if (!node[key].exists())
            continue;
        for (const JsonNode& pattern : node[key].items(0, maxNodePatterns, Text::tr("patterns")))
            link.patterns.*list << pattern.text();
    }
    link.values.unknown = node.unknownMembers(known, warnings);
    return link;
}

QString writeLevelLink(const LevelLink& link)
{
    JsonMembers members = writeParams(linking::all, link.values);
    for (const auto& [key, list] : nodePatternKeys) {
        QStringList items;
        for (const QString& pattern : link.patterns.*list)
            items << jsonText(pattern);
        if (!items.isEmpty())
            members.add(key, u'[' + items.join(", ") + u']');
    }
    members.add(link.values.unknown);
    return members.onLines();
}

} // namespace undine
