#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

namespace undine {

/// The switch for the ground's materials, and the rules and textures of the chosen one.
class MaterialsPanel : public QWidget {
public:
    explicit MaterialsPanel(Workspace& workspace);
};

} // namespace undine
