#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace undine {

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

/// Scrolls the column that holds a widget until as much of that shows as can, from its top.
void scrollIntoView(QWidget& widget);

} // namespace undine
