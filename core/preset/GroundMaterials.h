#pragma once

#include "core/preset/MaterialParams.h"

namespace undine {

/// One of the ground's materials, with the parameters of its section.
struct GroundMaterial {
    /// The order of groundMaterials, of the splat maps' channels, and of shaders/optics/materials.glsl.
    enum Index { Sand, Shingle, Mud, Seagrass, Coral, Rock, Grass, Snow, Count };

    const char* key;
    const char* label;
    /// For sand, rock and grass: the look's parameter that is their colour, in place of `color`.
    const Param* lookColor = nullptr;
    Param cover = material::cover;
    Param heights = material::heights;
    Param slopes = material::slopes;
    Param exposure = material::exposure;
    Param deposit = material::deposit;
    Param color = material::color;
    Param size = material::size;
    Param colorMap = material::colorMap;
    Param normalMap = material::normalMap;

    ParamList params() const;
    glm::dvec3 colorIn(const Values& look) const { return look.linearColor(lookColor ? *lookColor : color); }
};

const std::array<GroundMaterial, GroundMaterial::Count>& groundMaterials();

/// A pool has no terrain to draw.
bool usesMaterials(const Values& look);

} // namespace undine
