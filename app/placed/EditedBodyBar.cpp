#include "app/placed/EditedBodyBar.h"

#include "app/widgets/Actions.h"
#include "core/base/Text.h"
#include "core/preset/Placed.h"

#include <QHBoxLayout>
#include <QLabel>

namespace undine {

QWidget* editedBodyBar(Document& document)
{
    auto* bar = new QWidget;
    auto* label = new QLabel;
    label->setObjectName("editedBody");
    label->setProperty("mark", "own");
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QAction* back = makeAction(bar, Text::tr("Back to the sea"));
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(4, 0, 0, 0);
    row->addWidget(label, 1);
    row->addWidget(buttonFor(back));
    QObject::connect(back, &QAction::triggered, &document, [&document] { document.editBody({}); });
    QObject::connect(&document, &Document::changed, bar, [bar, label, &document] {
        const std::optional<int> index = document.editedBody();
        bar->setVisible(index.has_value());
        if (index)
            label->setText(nameOf(placedAt(document.preset(), *index)));
    });
    bar->hide();
    return bar;
}

} // namespace undine
