#pragma once

#include "app/dialogs/FormDialog.h"
#include "app/dialogs/ImportRows.h"
#include "core/import/TerrainImport.h"

namespace undine {

class CropPicker;
class HeightPreview;

/// Shows a terrain file, or a set of tiles, as its options make it.
class ImportDialog : public FormDialog {
    Q_OBJECT

public:
    ImportDialog(QWidget* parent, const QStringList& paths, double seaLevel);

    /// Reads the file with the present options. Returns false if the user cancelled that.
    bool read();
    Values importOptions() const { return m_rows.importOptions(options()); }
    /// After the dialog was accepted.
    const ImportedHeights& heights() const { return m_heights; }

protected:
    Value startingValue(const Param& param) const override;

private:
    ImportDialog(QWidget* parent, const QStringList& paths, double seaLevel, QWidget* pictures);
    /// Takes the middle of a file that is too large. Throws Error.
    bool readWithinLimit();
    void showWholeFile(double seaLevel);
    /// Thins a region that is too large.
    void setCrop(const Region& region);
    void report(const QStringList& lines, bool problem);

    HeightPreview* m_preview;
    CropPicker* m_picker;
    QStringList m_paths;
    double m_seaLevel;
    ImportRows m_rows;
    ParamList m_shownParams;
    ImportedHeights m_heights;
    SampleWindow m_window;                 ///< Of the last reading that succeeded.
    std::optional<Values> m_pickerOptions; ///< Those that the picker's map was made with.
};

} // namespace undine
