#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

namespace undine {

/// A cut through the open sea along the selected layer's direction: that layer against the sum of all.
class ProfilePlot : public QWidget {
    Q_OBJECT

public:
    explicit ProfilePlot(Workspace& workspace);

    QSize sizeHint() const override { return {220, 130}; }

    /// Metres along the cut, and above sea level.
    struct Curves {
        QPolygonF layer;
        QPolygonF sum;
    };
    Curves curves() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Workspace& m_workspace;
};

} // namespace undine
