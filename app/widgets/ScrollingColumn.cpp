#include "app/widgets/ScrollingColumn.h"

#include <QCoreApplication>
#include <QVBoxLayout>

namespace undine {

ScrollingColumn::ScrollingColumn() : m_column(new QVBoxLayout)
{
    auto* page = new QWidget;
    page->setLayout(m_column);
    m_column->setContentsMargins(8, 6, 4, 6);
    m_column->addStretch();
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
}

void ScrollingColumn::add(QWidget* widget)
{
    m_column->insertWidget(m_column->count() - 1, widget);
}

QSize ScrollingColumn::sizeHint() const
{
    return {fontMetrics().horizontalAdvance("Refractive index 00.00 m/s") + 160, 400};
}

void scrollIntoView(QWidget& widget)
{
    // A fold that has just opened has no size yet, and each level of layout asks for the next.
    for (int level = 0; level < 4; ++level)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (QWidget* holder = widget.parentWidget(); holder; holder = holder->parentWidget()) {
        if (auto* column = qobject_cast<QScrollArea*>(holder)) {
            const int top = widget.mapTo(column->widget(), QPoint()).y();
            for (const int y : {top + widget.height(), top})
                column->ensureVisible(0, y, 0, 8);
        }
    }
}

} // namespace undine
