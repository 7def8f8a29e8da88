#pragma once

#include "app/dialogs/FormDialog.h"
#include "core/sculpt/Templates.h"

namespace undine {

class HeightPreview;

/// Picks a terrain template, its seed and its size.
class TemplateDialog : public FormDialog {
    Q_OBJECT

public:
    TemplateDialog(QWidget* parent, double seaLevel);

    /// Once it is accepted.
    const Terrain& terrain() const { return m_terrain; }
    void accept() override;

private:
    TemplateDialog(QWidget* parent, double seaLevel, HeightPreview* preview);
    const TerrainTemplate& chosen() const;
    Terrain make(const TerrainTemplate& shape, Progress& progress) const;

    double m_seaLevel;
    Terrain m_terrain;
};

} // namespace undine
