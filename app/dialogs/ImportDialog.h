#pragma once

#include "app/dialogs/FormDialog.h"
#include "core/import/TerrainImport.h"

namespace undine {

class HeightPreview;

/// Shows a terrain file as its options make it.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QString& path, double seaLevel);

    /// Reads the file with the present options. Returns false if the user cancelled that.
    bool read();
    /// After the dialog was accepted.
    const ImportedHeights& heights() const { return m_heights; }

private:
    ImportDialog(QWidget* parent, const QString& path, double seaLevel, HeightPreview* preview);
    HeightPreview* m_preview;
    QString m_path;
    double m_seaLevel;
    ImportedHeights m_heights;
};

} // namespace undine
