#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

namespace undine {

/// The position and weight of the selected control points. A new position moves them all together.
class PointProperties : public QWidget {
    Q_OBJECT

public:
    explicit PointProperties(Workspace& workspace);
};

} // namespace undine
