#include "app/document/ExportChoices.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/param/ParamJson.h"
#include "core/preset/Sections.h"

#include <QSettings>

namespace undine {
namespace {

QString settingFor(const QString& path)
{
    return "exports/" + digestOf(path.toUtf8());
}

} // namespace

void ExportChoices::recall(const QString& path, const QString& fileDigest)
{
    m_options.reset();
    const QStringList kept = QSettings().value(settingFor(path)).toStringList();
    if (path.isEmpty() || kept.size() != 2 || kept[0] != fileDigest)
        return;
    try {
        Values options;
        readParams({parseJson(kept[1], path), path}, sectionNamed("export").params, options);
        m_options = options;
    } catch (const Error&) { // from another version; the file's own options stand
    }
}

void ExportChoices::choose(const Values& options, const QString& path, const QString& fileDigest)
{
    m_options = options;
    if (!path.isEmpty())
        QSettings().setValue(settingFor(path),
                             QStringList{fileDigest, writeParams(sectionNamed("export").params, options).onOneLine()});
}

void ExportChoices::noteSaved(const QString& path)
{
    QSettings().remove(settingFor(path));
}

void ExportChoices::applyTo(Preset& preset) const
{
    for (const Param* param : m_options ? sectionNamed("export").params : ParamList())
        preset.values.set(*param, m_options->get(*param));
}

} // namespace undine
