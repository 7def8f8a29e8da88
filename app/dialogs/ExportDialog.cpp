#include "app/dialogs/ExportDialog.h"

#include "app/widgets/FolderField.h"
#include "core/base/Text.h"
#include "core/export/ExportTarget.h"
#include "core/preset/ExportParams.h"

namespace undine {
namespace {

/// With ~ for the home folder, where the system's users know that.
QString asTyped(const QString& path)
{
    const bool isAtHome = QDir::separator() == u'/' && path.startsWith(QDir::homePath() + u'/');
    return isAtHome ? u'~' + path.mid(QDir::homePath().size()) : QDir::toNativeSeparators(path);
}

} // namespace

ExportDialog::ExportDialog(QWidget* parent, const Values& values, const QDir& base)
    : FormDialog(parent, tr("Export"), tr("Export"), sectionNamed("export").params, nullptr), m_base(base)
{
    setMinimumWidth(520); // for a path
    connect(this, &FormDialog::optionsSettled, this, &ExportDialog::describe);
    setOptions(values);
    describe();
    if (values.isDefault(exporting::folder))
        findChild<FolderField*>()->setFocus();
}

Values ExportDialog::choices() const
{
    Values chosen = options();
    chosen.set(exporting::folder, QDir::cleanPath(m_base.absoluteFilePath(options().text(exporting::folder))));
    return chosen;
}

void ExportDialog::describe()
{
    const bool homeless = options().isDefault(exporting::folder);
    const QFileInfo folder(choices().text(exporting::folder));
    const bool blocked = folder.exists() && !folder.isDir();
    const QString path = asTyped(folder.filePath());
    setMessage(Text::tr(findExportTarget(options().text(exporting::target))->description) + "\n\n" +
               (homeless          ? tr("Give an empty folder, a new one, or your game's own.")
                : blocked         ? tr("%1 is a file.").arg(path)
                : folder.exists() ? tr("It goes into %1").arg(path)
                                  : tr("It goes into the new folder %1").arg(path)));
    setAcceptable(!homeless && !blocked);
}

} // namespace undine
