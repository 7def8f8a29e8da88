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

} // namespace undine
