#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// The export options that the user has chosen since the preset was saved. Exporting is no edit, so they stay out of
/// the history until the next save puts them into the file. Until then the settings remember them, by the file's path.
class ExportChoices {
public:
    /// Takes up what was chosen for this file, unless the file has changed since.
    void recall(const QString& path, const QString& fileDigest);
    void choose(const Values& options, const QString& path, const QString& fileDigest);
    void forget(const QString& path);

    void applyTo(Preset& preset) const;

private:
    std::optional<Values> m_options;
};

} // namespace undine
