#include "app/dialogs/ActionSearch.h"

#include "app/widgets/Actions.h"
#include "app/widgets/Focus.h"
#include "app/widgets/Fold.h"

#include <QCoreApplication>
#include <QDockWidget>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QPointer>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace undine {

ActionSearch::ActionSearch(QMainWindow& window) : QDialog(&window), m_query(new QLineEdit), m_matches(new QTreeWidget)
{
    setWindowTitle(tr("Search"));
    resize(560, 360);
    m_query->setPlaceholderText(tr("Type part of a command or a setting"));
    m_query->setAccessibleName(windowTitle());
    m_matches->setColumnCount(3);
    m_matches->setHeaderHidden(true);
    m_matches->setRootIsDecorated(false);
    m_matches->setFocusPolicy(Qt::NoFocus);
    m_matches->header()->setStretchLastSection(false);
    m_matches->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_matches->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_query);
    column->addWidget(m_matches);

    addCommands(window.menuBar()->actions(), {});
    addSettings(window);
    filter({});
    connect(m_query, &QLineEdit::textChanged, this, &ActionSearch::filter);
    connect(m_matches, &QTreeWidget::itemClicked, this, &QDialog::accept);
}

void ActionSearch::ask()
{
    if (exec() == Accepted && m_matches->currentItem()) {
        parentWidget()->activateWindow();
        m_entries[m_matches->currentItem()->data(0, Qt::UserRole).toInt()].run();
    }
}

void ActionSearch::addCommands(const QList<QAction*>& actions, const QString& place)
{
    for (QAction* action : actions) {
        const QString name = withoutMnemonic(action->text());
        if (!action->isEnabled() || action->isSeparator())
            continue;
        if (QMenu* menu = action->menu()) {
            emit menu->aboutToShow(); // some are filled only then
            addCommands(menu->actions(), place.isEmpty() ? name : place + " › " + name);
        } else {
            m_entries.push_back(
                {name, place, action->shortcut().toString(QKeySequence::NativeText), [kept = QPointer(action)] {
                     if (kept)
                         kept->trigger();
                 }});
        }
    }
}

void ActionSearch::addSettings(const QMainWindow& window)
{
    for (QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        for (QWidget* row : dock->findChildren<QWidget*>("setting")) {
            // What a closed fold hides can be reached; what does not apply at present cannot.
            Fold* fold = nullptr;
            bool applies = true;
            for (QWidget* part = row; part != dock->widget(); part = part->parentWidget()) {
                auto* holder = qobject_cast<Fold*>(part->parentWidget());
                fold = holder ? holder : fold;
                applies = applies && (holder || !part->isHidden());
            }
            if (!applies)
                continue;
            m_entries.push_back(
                {row->accessibleName(), dock->windowTitle() + (fold ? " › " + fold->title() : QString()), {}, [=] {
                     if (fold)
                         fold->open();
                     focusInto(*dock, *row);
                 }});
        }
    }
}

void ActionSearch::filter(const QString& query)
{
    m_matches->clear();
    const QStringList words = query.split(u' ', Qt::SkipEmptyParts);
    int best = 0; // those whose names begin with the query come first
    for (int i = 0; i < std::ssize(m_entries); ++i) {
        const Entry& entry = m_entries[i];
        const QString text = entry.place + u' ' + entry.name;
        if (!std::all_of(words.begin(), words.end(),
                         [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); }))
            continue;
        auto* item = new QTreeWidgetItem({entry.name, entry.place + "  ", entry.keys});
        item->setData(0, Qt::UserRole, i);
        item->setForeground(1, palette().placeholderText());
        const bool begins = entry.name.startsWith(query.trimmed(), Qt::CaseInsensitive);
        m_matches->insertTopLevelItem(begins ? best++ : m_matches->topLevelItemCount(), item);
    }
    m_matches->setCurrentItem(m_matches->topLevelItem(0));
    if (!m_matches->currentItem())
        (new QTreeWidgetItem(m_matches, {tr("No match. Only what the panels offer now is searched.")}))->setFlags({});
}

void ActionSearch::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        const int row = m_matches->currentIndex().row() + (key == Qt::Key_Up ? -1 : 1);
        if (QTreeWidgetItem* item = m_matches->topLevelItem(row))
            m_matches->setCurrentItem(item);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        accept();
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace undine
