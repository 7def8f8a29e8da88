#include "app/panels/Gallery.h"

#include "app/document/Library.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Messages.h"
#include "core/preset/BuiltinPresets.h"

#include <QDesktopServices>
#include <QKeyEvent>
#include <QUrl>

namespace undine {

void layOutThumbnails(QListWidget& list, int width)
{
    list.setViewMode(QListView::IconMode);
    list.setMovement(QListView::Static);
    list.setResizeMode(QListView::Adjust);
    list.setVerticalScrollMode(QListView::ScrollPerPixel);
    list.setHorizontalScrollMode(QListView::ScrollPerPixel);
    list.setIconSize({width, width * 9 / 16});
    list.setGridSize(list.iconSize() + QSize(8, list.fontMetrics().height() + 10));
}

void addThumbnail(QListWidget& list, const QPixmap& picture, const QString& title, const QString& file)
{
    QIcon untinted(picture);
    untinted.addPixmap(picture, QIcon::Selected);
    auto* item = new QListWidgetItem(untinted, title, &list);
    item->setData(Qt::UserRole, file);
    item->setSizeHint(list.gridSize() - QSize(2, 2));
}

QString builtinTitleOf(const QString& name)
{
    return name.left(1).toUpper() + name.mid(1).replace(u'-', u' ');
}

void removeAfterAsking(QWidget* parent, const QString& title, const QString& path, const QString& name,
                       const QString& thumbnail)
{
    if (!confirm(parent, title, Text::tr("Move %1 to the trash?").arg(quoted(name)), Text::tr("Move to the trash")))
        return;
    const QString cannotTrash = Text::tr("%1 cannot be moved to the trash.").arg(path);
    if (!removeFromLibrary(path, thumbnail, Removal::ToTrash) &&
        confirm(parent, title, cannotTrash, Text::tr("Delete it for good")) &&
        !removeFromLibrary(path, thumbnail, Removal::ForGood))
        showMessage(parent, QMessageBox::Warning, title,
                    Text::tr("%1 cannot be deleted; check the permissions of its folder.").arg(path));
}

Gallery::Gallery(int thumbnailWidth) : m_library({libraryFolder()})
{
    setAccessibleName(tr("Gallery"));
    layOutThumbnails(*this, thumbnailWidth);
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
        addEntry(builtinTitleOf(name), builtinPresetFile(name), ":/thumbnails/" + name + ".jpg");
}

void Gallery::addEntry(const QString& title, const QString& file, const QString& thumbnail)
{
    QPixmap picture(thumbnail);
    if (picture.isNull())
        picture = icon("undine").pixmap(iconSize());
    addThumbnail(*this, picture, title, file);
}

QString Gallery::currentLibraryFile() const
{
    const QString entry = currentItem() ? currentItem()->data(Qt::UserRole).toString() : QString();
    return entry.startsWith(u':') ? QString() : entry;
}

void Gallery::removeCurrent()
{
    const QString path = currentLibraryFile();
    removeAfterAsking(this, tr("My library"), path, presetStem(path), thumbnailPathOf(path));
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
