#include "app/panels/LookGallery.h"

#include "app/document/LookLibrary.h"
#include "app/panels/Gallery.h"
#include "app/widgets/Actions.h"
#include "app/widgets/GradientEditor.h"
#include "app/widgets/Messages.h"
#include "core/preset/LookFile.h"
#include "core/preset/WaterParams.h"

#include <QDesktopServices>
#include <QKeyEvent>
#include <QPainter>
#include <QUrl>

namespace undine {
namespace {

QString lookFileOf(const QListWidgetItem* item)
{
    return item ? item->data(Qt::UserRole).toString() : QString();
}

/// Nothing for a file that cannot be read. Clicking it says why.
std::optional<Values> readableLook(const QString& file)
{
    try {
        return file.isEmpty() ? std::nullopt : std::optional(loadLook(file).values);
    } catch (const Error&) {
        return std::nullopt;
    }
}

/// For a look that came with no picture.
QPixmap swatchOf(const Values& look, QSize size)
{
    const Gradient physical{{0, look.text(water::tint)}, {1, look.text(water::scatter)}};
    QPixmap swatch(size);
    QPainter painter(&swatch);
    paintGradient(painter, swatch.rect(),
                  stylised::hasGradient(look) ? gradientOf(look.get(stylised::gradient)) : physical);
    return swatch;
}

} // namespace

LookGallery::LookGallery(Document& document) : m_document(document), m_library({lookFolder()})
{
    setAccessibleName(tr("Looks"));
    layOutThumbnails(*this, 100);
    setMouseTracking(true);
    refill();
    connect(&m_library, &QFileSystemWatcher::directoryChanged, this, &LookGallery::refill);
    connect(this, &QListWidget::itemClicked, this, [this](QListWidgetItem* item) { apply(*item); });
    connect(&document, &Document::gestureEnded, this, [this] { m_isPreviewing = false; });

    QAction* remove = makeAction(this, tr("&Remove from my looks"), "delete", deleteKey());
    remove->setShortcutContext(Qt::WidgetShortcut);
    remove->setEnabled(false);
    connect(remove, &QAction::triggered, this, &LookGallery::removeCurrent);
    connect(this, &QListWidget::currentItemChanged, remove,
            [remove](QListWidgetItem* item) { remove->setEnabled(item && !lookFileOf(item).startsWith(u':')); });
    addAction(remove);
    addAction(tr("Show my looks' &folder"), [] { QDesktopServices::openUrl(QUrl::fromLocalFile(lookFolder())); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void LookGallery::refill()
{
    clear();
    for (const QString& path : libraryLooks())
        addEntry(u'★' + (u' ' + lookStem(path)), path, lookThumbnailOf(path));
    for (const QString& name : builtinLookNames())
        addEntry(builtinTitleOf(name), builtinLookFile(name), ":/thumbnails/look-" + name + ".jpg");
}

void LookGallery::addEntry(const QString& title, const QString& file, const QString& thumbnail)
{
    QPixmap picture(thumbnail);
    if (picture.isNull())
        picture = swatchOf(readableLook(file).value_or(Values()), iconSize());
    addThumbnail(*this, picture, title, file);
}

bool LookGallery::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::MouseMove)
        preview(itemAt(static_cast<QMouseEvent*>(event)->pos()));
    else if (event->type() == QEvent::Leave || event->type() == QEvent::ContextMenu)
        preview(nullptr);
    // The right button only opens the menu.
    if (event->type() == QEvent::MouseButtonRelease && static_cast<QMouseEvent*>(event)->button() != Qt::LeftButton)
        return true;
    return QListWidget::viewportEvent(event);
}

void LookGallery::hideEvent(QHideEvent* event)
{
    preview(nullptr);
    QListWidget::hideEvent(event);
}

void LookGallery::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentItem())
        apply(*currentItem());
    else
        QListWidget::keyPressEvent(event);
}

void LookGallery::preview(const QListWidgetItem* item)
{
    if (std::exchange(m_hovered, lookFileOf(item)) == lookFileOf(item))
        return;
    const std::optional<Values> look = readableLook(m_hovered);
    if (!look && m_isPreviewing)
        m_document.cancelGesture();
    if (!look || (m_document.inGesture() && !m_isPreviewing))
        return;
    if (!m_isPreviewing)
        m_document.beginGesture(tr("Preview a look"));
    m_isPreviewing = true;
    m_document.preview([&](Preset& preset) { applyLook(*look, preset.values); });
}

void LookGallery::apply(const QListWidgetItem& item)
{
    const QString file = lookFileOf(&item);
    const QString stepName = tr("Apply the look %1").arg(item.text());
    if (m_isPreviewing)
        m_document.cancelGesture();
    reportingErrors(this, tr("Cannot open the look"), [&] {
        const Values look = loadLook(file).values;
        m_document.edit(stepName, [&](Preset& preset) { applyLook(look, preset.values); });
    });
}

void LookGallery::removeCurrent()
{
    preview(nullptr);
    const QString path = lookFileOf(currentItem());
    removeAfterAsking(this, tr("My looks"), path, lookStem(path), lookThumbnailOf(path));
}

} // namespace undine
