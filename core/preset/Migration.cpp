#include "core/preset/Migration.h"

#include <QJsonArray>
#include <QJsonObject>

namespace undine {
namespace {

QJsonValue withDefaults(const QJsonValue& value, const QJsonObject& defaults)
{
    if (!value.isObject() && !value.isUndefined())
        return value;
    QJsonObject object = value.toObject();
    for (const QString& key : defaults.keys()) {
        if (!object.contains(key))
            object[key] = defaults[key];
    }
    return object;
}

void changeEachOf(QJsonObject& holder, const QString& key, const std::function<void(QJsonObject&)>& change)
{
    if (!holder.value(key).isArray())
        return;
    QJsonArray items = holder.value(key).toArray();
    for (QJsonValueRef item : items) {
        if (QJsonObject object = item.toObject(); item.isObject()) {
            change(object);
            item = object;
        }
    }
    holder[key] = items;
}

void keepCrestsRound(QJsonObject& holder)
{
    changeEachOf(holder, "layers", [](QJsonObject& layer) {
        if (layer.value("type") == "wind")
            layer = withDefaults(layer, {{"peaks", 0}}).toObject();
    });
}

/// Version 2 brought peaks, cascades, whitecaps, spray and shaped breakers, all of them on.
void leaveVersion1(QJsonObject& preset)
{
    keepCrestsRound(preset);
    changeEachOf(preset, "states", keepCrestsRound);
    const QJsonObject sections{{"detail", QJsonObject{{"source", "waves"}}},
                               {"foam", QJsonObject{{"crests", 0.3}, {"whitecaps", 0}, {"spray", 0}}},
                               {"breakers", QJsonObject{{"enabled", false}}}};
    for (const QString& key : sections.keys())
        preset.insert(key, withDefaults(preset.value(key), sections[key].toObject()));
}

} // namespace

QJsonValue migrated(const QJsonValue& preset, int version)
{
    QJsonObject object = preset.toObject();
    if (version < 2)
        leaveVersion1(object);
    return object;
}

} // namespace undine
