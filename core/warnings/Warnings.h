#pragma once

#include "core/surface/Surface.h"

namespace undine {

/// Something in a preset that is not as its author meant, and an edit that mends it.
struct Warning {
    struct Choice {
        QString remedy;
        std::function<void(Preset&)> fix;
    };

    QString text;
    QString remedy{};                   ///< Short enough for a button. A note has none.
    std::function<void(Preset&)> fix{}; ///< For the whole preset, and not the view of a state.
    std::vector<Choice> choices{};      ///< Other ways to mend it.
};

std::vector<Warning> waveWarningsOf(const WaveTable& table);
std::vector<Warning> warningsOf(const Surface& surface);
/// With the note on an invented seabed, which needs no mending.
QStringList warningTextsOf(const Surface& surface);

} // namespace undine
