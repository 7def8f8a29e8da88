#include "core/export/ZoneFiles.h"

#include "core/base/Text.h"
#include "core/export/FlowFiles.h"
#include "core/formats/Exr.h"
#include "core/param/JsonText.h"
#include "core/surface/Zoning.h"
#include "core/zones/ZonePatch.h"

#include <glm/gtc/color_space.hpp>

#include <QBuffer>
#include <QImage>

namespace undine {
namespace {

struct ZoneImages {
    explicit ZoneImages(glm::ivec2 size) : gains(size), marks(size), colors(size), currents(size), tides(size) {}

    FloatImage gains;
    FloatImage marks;
    FloatImage colors;
    FloatImage currents;
    FloatImage tides;
};

GridFrame zoneFrameOf(const ZonePlan& plan, const std::optional<GridFrame>& given, int samples)
{
    Area area = given ? Area{given->low, given->high} : Area();
    const auto add = [&](const Area& other) {
        area.add(other.low);
        area.add(other.high);
    };
    for (const ZoneShape& shape : plan.shapes)
        add(shape.area);
    for (const Zone& whirlpool : plan.whirlpools) {
        const glm::dvec2 center(whirlpool.center.x, whirlpool.center.z);
        add(Area{center, center}.grown(whirlpool.radius + whirlpool.feather + 1));
    }
    if (given && area == Area{given->low, given->high})
        return *given;
    const glm::dvec2 shares = area.size() / std::max(area.size().x, area.size().y);
    return {area.low, area.high, glm::max(glm::ivec2(glm::round(shares * (samples - 1.0))) + 1, 2)};
}

ZoneImages zoneImagesOf(const Surface& surface, const ZonePlan& plan, const GridFrame& frame, Progress& progress)
{
    constexpr int blockSide = 16;
    const Zones zones = surface.zones->view();
    const double* numbers = zones.map.numbers;
    ZoneImages images(frame.size);
    const glm::ivec2 blocks = (frame.size + blockSide - 1) / blockSide;
    parallelFor(blocks.x * blocks.y, progress, [&](int block) {
        const glm::ivec2 first = glm::ivec2(block % blocks.x, block / blocks.x) * blockSide;
        const Region nodes = Region{first, first + blockSide - 1}.clipped(Region::whole(frame.size));
        const ZonePatch patch(plan.shapes, {frame.worldOf(nodes.first), frame.worldOf(nodes.last)});
        nodes.forEach([&](glm::ivec2 node) {
            const glm::dvec2 place = frame.worldOf(node);
            const auto currentAtRise = [&](double rise) {
                detail::Zoning zoning;
                detail::findZoning(zoning, zones, {place.x, place.y}, numbers[layout::zones::tideLevel], rise);
                return glm::vec4(zoning.current.x, zoning.current.z, 0, zoning.lift);
            };
            const ZoneEffects effects = patch.at(place);
            const glm::vec3 root = glm::vec3(effects.color) / std::max(effects.color.a, 1e-6F);
            images.gains[node] = effects.gains;
            images.marks[node] = {effects.foam, std::exp2(effects.logClarity),
                                  effects.held.x + effects.held.y + effects.held.z, 1};
            images.colors[node] = {glm::convertLinearToSRGB(root * root), effects.color.a};
            images.currents[node] = currentAtRise(0);
            images.tides[node] = currentAtRise(numbers[layout::zones::tideRise]) - images.currents[node];
        });
    });
    return images;
}

QByteArray colorPngOf(const FloatImage& colors)
{
    QImage image(colors.size().x, colors.size().y, QImage::Format_ARGB32);
    colors.region().forEach([&](glm::ivec2 at) {
        const glm::ivec4 bytes = glm::round(255.0F * glm::clamp(colors[at], 0.0F, 1.0F));
        image.setPixel(at.x, at.y, qRgba(bytes.r, bytes.g, bytes.b, bytes.a));
    });
    QBuffer png;
    image.save(&png, "PNG");
    return png.data();
}

} // namespace

void addZoneFiles(ExportFiles& files, const Surface& surface, std::optional<GridFrame> frame, int samples,
                  Progress& progress)
{
    const ZonePlan plan(*surface.zoning, surface);
    frame = zoneFrameOf(plan, frame, samples);
    Progress sampling = progress.part(progress.fraction(), 0.95);
    const ZoneImages images = zoneImagesOf(surface, plan, *frame, sampling);
    files["zone_waves.exr"] = encodeExr(&images.gains.values().front().x, frame->size, "RGBA");
    files["zone_marks.exr"] = encodeExr(&images.marks.values().front().x, frame->size, "RGBA");
    files["zone_color.png"] = colorPngOf(images.colors);
    JsonMembers root;
    root.add("low", jsonNumbers({frame->low.x, frame->low.y}));
    root.add("high", jsonNumbers({frame->high.x, frame->high.y}));
    root.add("fastest", exactNumber(addFlowMap(files, "current", images.currents)));
    if (surface.currentsProblem.tide.bed)
        root.add("fastestTide", exactNumber(addFlowMap(files, "tide_current", images.tides)));
    files["zones.json"] = root.onLines().toUtf8() + '\n';
}

} // namespace undine
