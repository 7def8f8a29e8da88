#include "core/base/Text.h"
#include "core/param/ParamJson.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Placed.h"
#include "core/preset/Schema.h"
#include "core/preset/States.h"
#include "core/preset/ZoneJson.h"
#include "tests/support/Testing.h"

namespace undine {

/// The files that are generated from the parameters' descriptions.
class ReferencePageTest : public QObject {
    Q_OBJECT

    static QString allowed(const Param& param)
    {
        const QString range = QString("%1 to %2 %3")
                                  .arg(exactNumber(param.limits.low), exactNumber(param.limits.high), param.unit)
                                  .trimmed();
        const std::map<ParamKind, QString> kinds{
            {ParamKind::Integer, "whole, " + range},
            {ParamKind::Flag, "true, false"},
            {ParamKind::Choice, param.choiceKeys().join(", ")},
            {ParamKind::Text, "text"},
            {ParamKind::Color, "sRGB colour"},
            {ParamKind::File, "path"},
            {ParamKind::Gradient, "1 to 8 stops, each with `at`, `color` and `opacity`"},
            {ParamKind::Numbers, QString("%1 numbers, %2").arg(param.length).arg(range)}};
        return kinds.contains(param.kind) ? kinds.at(param.kind) : range;
    }

    static QString table(const QString& heading, const ParamList& params)
    {
        QString text = "\n## " + heading + "\n\n| Key | Label | Values | Default | Meaning |\n|---|---|---|---|---|\n";
        for (const Param* param : params) {
            Param written = *param;
            written.sparse = false;
            const QString initial =
                param->absent ? QString("absent: ") + param->absent
                              : u'`' + writeParams({&written}, {}).onOneLine().section(": ", 1).chopped(1) + u'`';
            text += QString("| `%1` | %2 | %3 | %4 | %5 |\n")
                        .arg(param->key, param->label, allowed(*param), initial, param->tip);
        }
        return text;
    }

    static QString keysBySection(bool (*isListed)(const Param&))
    {
        QString text;
        for (const Section& section : sections()) {
            ParamList own = section.params;
            std::erase_if(own, [&](const Param* param) { return !isListed(*param); });
            if (!own.empty())
                text += QString("- `%1`: %2\n").arg(section.key, keysOf(own).join(", "));
        }
        return text;
    }

private slots:
    void pageMatchesTheDescriptions()
    {
        QString page = "# Parameters\n\nGenerated from the descriptions in `core/preset`. To refresh it: "
                       "`UNDINE_UPDATE_DOCS=1 scripts/test -R ReferencePage`.\n";
        page += table("Top level", topLevelParams());
        for (const LayerType& type : layerTypes())
            page += table(QString("Layers of type `%1`").arg(type.key), type.params);
        for (const Section& section : sections())
            page += table(QString("`%1`: %2").arg(section.key, section.label), section.params);
        page += table("Each of `forecast`", forecastKeyParams());
        page += "\n## Each of `states`\n\nIt has a `name`, and may have `layers`, `seaLevel`, and these keys of the "
                "sections.\n\n";
        page += keysBySection(isStateParam);
        page += table("Each of `lakes`", lakeParams());
        page += table("Each of `sources`", sourceParams());
        page += table("Each of `rivers`", riverParams());
        page += "\nIt also has `points`: 2 to 1,024 pairs (x, z), from its head down.\n";
        page += table("Each of `bodies` that has an `outline`", placedParams(Placed::Outline));
        page += table("Each of `bodies` that has a `path`", placedParams(Placed::Stream));
        page += table("Each of `falls`", placedParams(Placed::Fall));
        page += "\nEach of those may also have `layers`, and these keys of the sections.\n\n";
        page += keysBySection(isPlacedLookParam);
        page += table("Each of `zones` that has a `center`", zoneParams(PresetZone::Circle));
        page += table("Each of `zones` that has an `outline`", zoneParams(PresetZone::Outline));
        page += table("Each of `zones` that has a `path`", zoneParams(PresetZone::Path));
        page += table("Each of `paint`", zoneParams(PresetZone::Stroke));
        page += table("Each of `features` that is swept along its curve", featureTypes()[Feature::Sandbar].params);
        page += "\nThe defaults of its name, crest, width, section and roughness depend on its "
                "[type](coasts.md#features).\n";
        page += table("Each of `features` of type `boulders` or `coral`", featureTypes()[Feature::Boulders].params);
        page += table("Each of `features` of type `surf-break`", featureTypes()[Feature::SurfBreak].params);
        page += table("`level`", linking::all);
        page += "\nIt may also have `ignore`, `ground` and `overhang`: lists of [patterns](linking.md#roles).\n";
        page += table("Each of `objects`", objectParams());
        page += table("Each of `cameras`", cameraParams());

        verifyGenerated("docs/parameters.md", page);
    }

    void schemaFileMatchesTheDescriptions()
    {
        verifyGenerated("resources/schema/undine-preset.schema.json", presetSchema());
    }
};

} // namespace undine

UNDINE_TEST(ReferencePageTest)
#include "ReferencePageTest.moc"
