#pragma once

#include "app/dialogs/FormDialog.h"
#include "core/preset/Preset.h"

namespace undine {

/// Asks for the forces to make states of.
class BeaufortDialog : public FormDialog {
    Q_OBJECT

public:
    BeaufortDialog(QWidget* parent, const Preset& preset);

    void addStatesTo(Preset& preset) const;

private:
    /// Empty if any is no number from 0 to 12.
    std::vector<double> forces() const;
    void describe(const Preset& preset);
};

} // namespace undine
