#include "app/panels/Gallery.h"

#include "app/document/Library.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Messages.h"
#include "core/preset/BuiltinPresets.h"

#include <QDesktopServices>
#include <QKeyEvent>
#include <QUrl>

namespace undine {

Gallery::Gallery(int thumbnailWidth) : m_library({libraryFolder()})
{
    setAccessibleName(tr("Gallery"));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    setIconSize({thumbnailWidth, thumbnailWidth * 9 / 16});
    setGridSize(iconSize() + QSize(8, fontMetrics().height() + 10));
    refill();
    connect(&m_library, &QFileSystemWatcher::directoryChanged, this, &Gallery::refill);
    // Queued, since a question that it raises may outlast the item.
    connect(this, &QListWidget::itemClicked, this, [this](QListWidgetItem* item) {
        QMetaObject::invokeMethod(
            this, [this, entry = item->data(Qt::UserRole).toString()] { emit chosen(entry); }, Qt::QueuedConnection);
    });

    QAction* remove = makeAction(this, tr("&Remove from my library"), "delete", deleteKey());
    remove->setShortcutContext(Qt::WidgetShortcut);
    remove->setEnabled(false);
    connect(remove, &QAction::triggered, this, &Gallery::removeCurrent);
    connect(this, &QListWidget::currentItemChanged, remove,
            [this, remove] { remove->setEnabled(!currentLibraryFile().isEmpty()); });
    addAction(remove);
    addAction(tr("Show the library's &folder"),
              [] { QDesktopServices::openUrl(QUrl::fromLocalFile(libraryFolder())); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void Gallery::refill()
{
    clear();
    for (const QString& path : libraryPresets())
        addEntry(u'★' + (u' ' + presetStem(path)), path, thumbnailPathOf(path));
    for (const QString& name : builtinPresetNames())
        addEntry(name.left(1).toUpper() + name.mid(1).replace(u'-', u' '), builtinPresetFile(name),
                 ":/thumbnails/" + name + ".jpg");
}

void Gallery::addEntry(const QString& title, const QString& file, const QString& thumbnail)
{
    QPixmap picture(thumbnail);
    if (picture.isNull())
        picture = icon("undine").pixmap(iconSize());
    QIcon untinted(picture);
    untinted.addPixmap(picture, QIcon::Selected);
    auto* item = new QListWidgetItem(untinted, title, this);
    item->setData(Qt::UserRole, file);
    item->setSizeHint(gridSize() - QSize(2, 2));
}

QString Gallery::currentLibraryFile() const
{
    const QString entry = currentItem() ? currentItem()->data(Qt::UserRole).toString() : QString();
    return entry.startsWith(u':') ? QString() : entry;
}

void Gallery::removeCurrent()
{
    const QString path = currentLibraryFile();
    const QString title = tr("My library");
    if (!confirm(this, title, tr("Move %1 to the trash?").arg(quoted(presetStem(path))), tr("Move to the trash")))
        return;
    if (!removeFromLibrary(path, Removal::ToTrash) &&
        confirm(this, title, tr("%1 cannot be moved to the trash.").arg(path), tr("Delete it for good")) &&
        !removeFromLibrary(path, Removal::ForGood))
        showMessage(this, QMessageBox::Warning, title,
                    tr("%1 cannot be deleted; check the permissions of its folder.").arg(path));
}

void Gallery::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentItem())
        emit itemClicked(currentItem());
    else
        QListWidget::keyPressEvent(event);
}

void Gallery::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        QListWidget::mouseReleaseEvent(event);
}

} // namespace undine
