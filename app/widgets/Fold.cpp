#include "app/widgets/Fold.h"

#include "app/widgets/Actions.h"
#include "app/widgets/ScrollingColumn.h"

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
    connect(heading, &QToolButton::clicked, this, [this](bool shown) {
        if (shown)
            scrollIntoView(*this);
    });
}

} // namespace undine
