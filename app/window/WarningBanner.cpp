#include "app/window/WarningBanner.h"

#include <QVBoxLayout>

namespace undine {

WarningBanner::WarningBanner(Document& document, Viewport& viewport) : QLabel(&viewport)
{
    setObjectName("warnings");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setToolTip(tr("Click to dismiss"));
    hide();
    // Floating over the viewport, it does not resize the picture in mid-drag.
    auto* column = new QVBoxLayout(&viewport);
    column->addWidget(this);
    column->addStretch();

    const auto refresh = [this, &document, &viewport] {
        constexpr int mostShown = 4;
        const QStringList all = document.surface()->warnings + viewport.warnings() + document.loadWarnings();
        QStringList shown = all.mid(0, mostShown);
        if (all.size() > mostShown)
            shown << tr("… and %1 more.").arg(all.size() - mostShown);
        if (shown.join(u'\n') == text())
            return;
        setText(shown.join(u'\n'));
        setVisible(!shown.isEmpty());
    };
    connect(&document, &Document::changed, this, refresh);
    connect(&viewport, &Viewport::sceneDrawn, this, refresh, Qt::QueuedConnection);
}

} // namespace undine
