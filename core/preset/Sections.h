#pragma once

#include "core/param/Param.h"

namespace undine {

struct Preset;

/// A group of parameters: an object in the file, a box in the Look panel and a prefix of shader uniforms.
struct Section {
    const char* key;
    const char* label;
    ParamList params;
    /// Panels hide the section while this gives false.
    bool (*relevant)(const Preset& preset) = nullptr;
    /// False for one that is no part of the look, and has no place in that panel.
    bool inLook = true;
};

const ParamList& topLevelParams();
const ParamList& cameraParams();
const ParamList& objectParams();
const ParamList& forecastKeyParams();
const ParamList& lakeParams();
const ParamList& sourceParams();
/// A river also has its points.
const ParamList& riverParams();
const std::vector<Section>& sections();
/// The key must be that of a section.
const Section& sectionNamed(const char* key);

} // namespace undine
