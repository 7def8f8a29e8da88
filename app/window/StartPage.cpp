#include "app/window/StartPage.h"

#include "app/panels/Gallery.h"
#include "app/widgets/Actions.h"
#include "app/window/FileActions.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>

namespace undine {

StartPage::StartPage(Document& document, FileActions& files, QAction* newFromGodot)
{
    setObjectName("startPage");
    auto* title = new QLabel(tr("Start from a preset"));
    title->setObjectName("title");
    auto* gallery = new Gallery(104);
    gallery->setFixedHeight(2 * gallery->gridSize().height() + 6);
    QAction* close = makeAction(this, tr("Close the start page"), "close");

    auto* heading = new QHBoxLayout;
    heading->addWidget(title, 1);
    for (QAction* action : {files.newAction(), newFromGodot, files.openAction(), files.recentMenu()->menuAction()}) {
        QToolButton* button = buttonFor(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
        heading->addWidget(button);
    }
    heading->addWidget(buttonFor(close));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 4, 0);
    column->setSpacing(2);
    column->addLayout(heading);
    column->addWidget(gallery);

    connect(gallery, &Gallery::chosen, &files, &FileActions::openCopy);
    connect(close, &QAction::triggered, this, &QWidget::hide);
    connect(files.newAction(), &QAction::triggered, this, &QWidget::hide);
    // Not in mid-gesture, when the viewport would change size under the pointer.
    connect(&document, &Document::fileStateChanged, this, [this, &document] {
        if (document.isModified() || !document.path().isEmpty())
            hide();
    });
}

} // namespace undine
