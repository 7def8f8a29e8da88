#pragma once

#include <QToolButton>

namespace undine {

/// A heading that shows or hides what is under it.
class Fold : public QWidget {
    Q_OBJECT

public:
    Fold(const QString& title, QWidget* content, bool open = true);

    QString title() const { return m_heading->text(); }
    void open() { m_heading->setChecked(true); }

private:
    QToolButton* m_heading;
};

} // namespace undine
