#pragma once

#include <QScrollArea>
#include <QToolButton>

class QVBoxLayout;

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

/// A column of widgets that scrolls up and down only.
class ScrollingColumn : public QScrollArea {
public:
    ScrollingColumn();

    void add(QWidget* widget);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {sizeHint().width() - 30, 80}; }

private:
    QVBoxLayout* m_column;
};

} // namespace undine
