#include "app/widgets/Fold.h"

#include "app/widgets/Icons.h"

#include <QVBoxLayout>

namespace undine {

Fold::Fold(const QString& title, QWidget* content, bool open) : m_heading(new QToolButton)
{
    QToolButton* heading = m_heading;
    heading->setText(title);
    heading->setObjectName("fold");
    heading->setCheckable(true);
    heading->setChecked(open);
    heading->setIconSize({12, 12});
    heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(heading);
    column->addWidget(content);
    const auto follow = [heading, content](bool shown) {
        heading->setIcon(icon(shown ? "down" : "right"));
        content->setVisible(shown);
    };
    connect(heading, &QToolButton::toggled, this, follow);
    follow(open);
}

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
