#pragma once

#include "app/document/Autosave.h"
#include "app/level/LevelActions.h"
#include "core/warnings/Warnings.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace undine {

/// The document's warnings over the top of the viewport, each with a button that mends it.
class WarningList : public QFrame {
    Q_OBJECT

public:
    WarningList(Document& document, Viewport& viewport, const Autosave& autosave, QAction* saveAs, LevelActions& level);

    /// Shows the list, and says how long it is. It is disabled while there are no warnings.
    QAction* showAction() const { return m_show; }

private:
    struct Entry {
        QString text;
        QString remedy;
        std::function<void()> mend;
        std::vector<Warning::Choice> choices{}; ///< With any, the button opens a menu of them.
    };
    struct Row {
        QLabel* text;
        QPushButton* remedy;
    };

    std::vector<Entry> gather();
    void gatherLevelEntries(std::vector<Entry>& entries);
    Entry entryOf(const Warning& warning);
    void offer(const std::vector<Warning::Choice>& choices, QWidget* button);
    Entry loadEntry();
    Entry exposureEntry(const QString& message, double exposure);
    Entry fileEntry(const QString& message);
    void findFile(const QString& lost, const Param& param);
    void refresh();

    Document& m_document;
    Viewport& m_viewport;
    const Autosave& m_autosave;
    QAction* m_saveAs;
    LevelActions& m_level;
    QAction* m_show;
    std::vector<Row> m_rows;
    QLabel* m_more;
    std::vector<Entry> m_entries;
    QStringList m_dismissed;
};

} // namespace undine
