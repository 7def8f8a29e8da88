#include "app/widgets/ScrollingColumn.h"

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

} // namespace undine
