#pragma once

#include "app/dialogs/FormDialog.h"
#include "core/terrain/Terrain.h"

namespace undine {

/// Picks a terrain template, its seed and its size.
class TemplateDialog : public FormDialog {
    Q_OBJECT

public:
    TemplateDialog(QWidget* parent, double seaLevel);

    Terrain terrain() const;

private:
    double m_seaLevel;
};

} // namespace undine
