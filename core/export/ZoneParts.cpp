#include "core/export/ZoneParts.h"

#include "core/surface/Zoning.h"

namespace undine {
namespace {

/// Returns the row at which the zones start.
int addSharedMap(PackageWriter& package, const Flow& flow, const ZoneAtlas& atlas)
{
    const std::vector<glm::u8vec4>& zones = atlas.texels();
    int width = std::max(flow.width, ZoneAtlas::width);
    const auto heightFor = [&] { return flow.height + static_cast<int>((zones.size() + width - 1) / width); };
    if (heightFor() > static_cast<int>(layout::format::textureSide))
        width = std::max<int>(width, layout::format::textureSide);
    Grid<glm::u8vec4> texels({width, heightFor()}, glm::u8vec4(0));
    for (int row = 0; row < flow.height; ++row)
        std::memcpy(&texels[{0, row}].x, flow.texel(0, row), sizeof(glm::u8vec4) * flow.width);
    std::ranges::copy(zones, &texels[{0, flow.height}]);
    package.addGrid("undineFlowMap", ChunkKind::Rgba8, texels.size(), texels.values().data());
    return flow.height;
}

} // namespace

void addZoneAndFlowMaps(PackageWriter& package, const Surface& surface)
{
    const Flow flow = surface.water().flow;
    std::vector<double> numbers = surface.zones ? surface.zones->numbers() : plainZoneNumbers(surface);
    if (surface.zones && surface.zones->atlas())
        numbers[layout::zones::firstRow] = addSharedMap(package, flow, *surface.zones->atlas());
    else if (flow.texels)
        package.addGrid("undineFlowMap", ChunkKind::Rgba8, {flow.width, flow.height}, flow.texels);
    if (std::ranges::any_of(numbers, [](double number) { return number != 0; }))
        package.addTable("zones", numbers, static_cast<int>(numbers.size()));
}

} // namespace undine
