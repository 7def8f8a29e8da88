#include "core/shaders/ShaderPairs.h"

#include <undine/package_layout.hpp>

namespace undine {

const std::vector<ShaderPair>& shaderPairs()
{
    static const std::vector<ShaderPair> pairs = [] {
        std::vector<ShaderPair> all{{"land_block.vert", "land_far.frag"},     {"level_mesh.vert", "level_mesh.frag"},
                                    {"level_mesh.vert", "level_shadow.frag"}, {"screen.vert", "level_backdrop.frag"},
                                    {"water.vert", "level_water.frag"},       {"water_block.vert", "level_water.frag"},
                                    {"water.vert", "water_gather.frag"},      {"water_block.vert", "water.frag"},
                                    {"water_block.vert", "water_gather.frag"}};
        for (const QString name : {"caustics", "fall", "land_block", "object", "overlay", "sim_splash", "spray",
                                   "terrain", "water", "waterline"})
            all.push_back({name + ".vert", name + ".frag"});
        for (const QString name : {"antialias", "copy", "detail_maps", "detail_waves", "pool", "probe", "sim_place",
                                   "sim_shape", "sim_step", "sky", "water_deferred"})
            all.push_back({"screen.vert", name + ".frag"});
        return all;
    }();
    return pairs;
}

ShaderFeatures fullestFeatures(Quality quality)
{
    return {.quality = quality,
            .bed = Bed::Terrain,
            .relief = true,
            .pagedShore = true,
            .weatherRows = static_cast<int>(layout::frame::weatherTexels),
            .ebbs = true,
            .flow = true,
            .holes = true,
            .plunges = true,
            .zones = ZoneKinds::CirclesAndMap,
            .cascades = true,
            .whitecaps = true,
            .breakers = true,
            .spray = true,
            .rain = true,
            .style = {.materials = 5}};
}

} // namespace undine
