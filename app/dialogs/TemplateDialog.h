#pragma once

#include "app/dialogs/FormDialog.h"
#include "core/terrain/Terrain.h"

namespace undine {

class HeightPreview;

/// Picks a terrain template, its seed and its size.
class TemplateDialog : public FormDialog {
    Q_OBJECT

public:
    TemplateDialog(QWidget* parent, double seaLevel);

    Terrain terrain() const;

private:
    TemplateDialog(QWidget* parent, double seaLevel, HeightPreview* preview);
    double m_seaLevel;
};

} // namespace undine
