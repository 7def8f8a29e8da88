#include "app/panels/Gallery.h"

#include "core/preset/BuiltinPresets.h"

#include <QKeyEvent>

namespace undine {

Gallery::Gallery(int thumbnailWidth)
{
    setAccessibleName(tr("Gallery"));
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    setIconSize({thumbnailWidth, thumbnailWidth * 9 / 16});
    setGridSize(iconSize() + QSize(8, fontMetrics().height() + 10));
    for (const QString& name : builtinPresetNames()) {
        const QPixmap picture(":/thumbnails/" + name + ".jpg");
        QIcon thumbnail(picture);
        thumbnail.addPixmap(picture, QIcon::Selected); // or the style would tint it
        auto* item = new QListWidgetItem(thumbnail, name.left(1).toUpper() + name.mid(1).replace(u'-', u' '), this);
        item->setData(Qt::UserRole, name);
        item->setSizeHint(gridSize() - QSize(2, 2));
    }
    connect(this, &QListWidget::itemClicked, this,
            [this](QListWidgetItem* item) { emit chosen(item->data(Qt::UserRole).toString()); });
}

void Gallery::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentItem())
        emit itemClicked(currentItem());
    else
        QListWidget::keyPressEvent(event);
}

} // namespace undine
