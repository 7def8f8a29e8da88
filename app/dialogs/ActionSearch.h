#pragma once

#include <QDialog>

#include <functional>

class QLineEdit;
class QMainWindow;
class QTreeWidget;

namespace undine {

/// Finds a window's menu commands and its panels' settings by some words of their names.
class ActionSearch : public QDialog {
    Q_OBJECT

public:
    explicit ActionSearch(QMainWindow& window);

    /// Shows the dialog, and then does what was chosen.
    void ask();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QString name;
        QString place;
        QString keys;
        std::function<void()> run;
    };

    void addCommands(const QList<QAction*>& actions, const QString& place);
    void addSettings(const QMainWindow& window);
    void filter(const QString& query);

    std::vector<Entry> m_entries;
    QLineEdit* m_query;
    QTreeWidget* m_matches;
};

} // namespace undine
