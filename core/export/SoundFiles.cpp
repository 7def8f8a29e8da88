#include "core/export/SoundFiles.h"

#include "core/sound/WaterSounds.h"

namespace undine {

void addSoundFiles(ExportFiles& files, const QString& folder)
{
    // They depend on no preset, and a linked game is exported again at each save.
    static const ExportFiles sounds = [] {
        ExportFiles encoded;
        for (const WaterSound& sound : waterSounds())
            encoded[sound.name + ".wav"] = encodeWav(sound);
        return encoded;
    }();
    for (const auto& [name, bytes] : sounds)
        files[folder + name] = bytes;
}

} // namespace undine
