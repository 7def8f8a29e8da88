#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// The export options that the user has chosen since the preset was read. Exporting is no edit, so they stay out of the
/// history, and are laid over the preset when it is saved. Until then the settings remember them, by the file's path.
class ExportChoices {
public:
    /// Takes up what was chosen for this file, unless the file has changed since.
    void recall(const QString& path, const QString& fileDigest);
    void choose(const Values& options, const QString& path, const QString& fileDigest);
    static void noteSaved(const QString& path);

    void applyTo(Preset& preset) const;

private:
    std::optional<Values> m_options;
};

} // namespace undine
