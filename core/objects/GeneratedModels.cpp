#include "core/objects/Model.h"

namespace undine {
namespace {

constexpr glm::vec3 paintWhite{0.78F, 0.78F, 0.75F};
constexpr glm::vec3 paintRed{0.62F, 0.035F, 0.025F};
constexpr glm::vec3 paintBlue{0.02F, 0.13F, 0.42F};
constexpr glm::vec3 paintYellow{0.85F, 0.55F, 0.03F};
constexpr glm::vec3 darkGlass{0.015F, 0.03F, 0.045F};
constexpr glm::vec3 paleWood{0.42F, 0.26F, 0.12F};

/// A smooth patch of `cells` quads. `pointAt` takes a place from 0 to 1, and `colorAt` a quad.
template <typename PointAt, typename ColorAt>
void addPatch(ModelPart& part, glm::ivec2 cells, const PointAt& pointAt, const ColorAt& colorAt)
{
    Region::whole(cells).forEach([&](glm::ivec2 quad) {
        for (const glm::ivec2 corner : {glm::ivec2(0, 0), {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}}) {
            const glm::dvec2 place = glm::dvec2(quad + corner) / glm::dvec2(cells);
            // Just inside the quad, so that poles and creases have a normal.
            const glm::dvec2 inner = glm::mix(place, (glm::dvec2(quad) + 0.5) / glm::dvec2(cells), 0.02);
            const glm::dvec3 normal = glm::cross(pointAt(inner + glm::dvec2(1e-5, 0)) - pointAt(inner),
                                                 pointAt(inner + glm::dvec2(0, 1e-5)) - pointAt(inner));
            part.corners.push_back({pointAt(place), toGlm(normalized(fromGlm(normal))), colorAt(quad)});
        }
    });
}

void addBox(ModelPart& part, const glm::dvec3& low, const glm::dvec3& high, const glm::vec3& color)
{
    for (int face = 0; face < 6; ++face) {
        addPatch(
            part, {1, 1},
            [&](const glm::dvec2& place) {
                glm::dvec3 share;
                share[face % 3] = face < 3 ? 0 : 1;
                share[(face + 1) % 3] = place.x;
                share[(face + 2) % 3] = place.y;
                return glm::mix(low, high, share);
            },
            [&](glm::ivec2) { return color; });
    }
}

Model ball()
{
    ModelPart part;
    const std::array gores{paintRed, paintWhite, paintBlue, paintWhite, paintYellow, paintWhite};
    addPatch(
        part, {36, 20},
        [](const glm::dvec2& place) {
            const glm::dvec2 tilt = headingOf(180 * place.y - 90);
            return atHeight(headingOf(360 * place.x) * tilt.x, tilt.y);
        },
        [&](glm::ivec2 quad) { return quad.y < 2 || quad.y > 17 ? paintWhite : gores[quad.x / 6]; });
    return finishModel({part}, 0.08);
}

Model buoy()
{
    // Radius and height, from the keel to the lamp.
    static constexpr std::array<glm::dvec2, 13> outline{{{0, 0},
                                                         {0.2, 0.03},
                                                         {0.33, 0.14},
                                                         {0.34, 0.27},
                                                         {0.29, 0.31},
                                                         {0.12, 0.33},
                                                         {0.1, 0.48},
                                                         {0.08, 0.63},
                                                         {0.06, 0.82},
                                                         {0.1, 0.83},
                                                         {0.045, 0.86},
                                                         {0.045, 0.96},
                                                         {0, 1}}};
    ModelPart part;
    addPatch(
        part, {28, 12},
        [](const glm::dvec2& place) {
            const int below = std::min(static_cast<int>(place.y * 12), 11);
            const glm::dvec2 point = glm::mix(outline[below], outline[below + 1], place.y * 12 - below);
            return atHeight(headingOf(360 * place.x) * point.x, point.y);
        },
        [](glm::ivec2 quad) {
            return quad.y == 6 ? paintWhite : quad.y == 10 ? paintYellow : quad.y < 2 ? darkGlass * 2.0F : paintRed;
        });
    return finishModel({part}, 0.8);
}

Model crate()
{
    ModelPart part;
    constexpr int planks = 5;
    for (int plank = 0; plank < planks; ++plank)
        addBox(part, {0.02, 0.02, 0.02 + 0.192 * plank}, {0.98, 0.78, 0.208 + 0.192 * plank},
               paleWood * (0.85F + 0.09F * (plank * 2 % planks)));
    const glm::dvec3 size(1, 0.8, 1);
    for (int edge = 0; edge < 12; ++edge) {
        glm::dvec3 low(0);
        glm::dvec3 high = size - 0.002 * (edge / 4 == 1); // apart a little, so that faces do not fight
        for (int side = 1; side < 3; ++side) {
            const int axis = (edge / 4 + side) % 3;
            low[axis] = edge & side ? size[axis] - 0.1 : 0;
            high[axis] = low[axis] + 0.1;
        }
        addBox(part, low, high, paleWood * 0.6F);
    }
    return finishModel({part}, 0.3);
}

Model boat()
{
    // Along the boat from the stern, and round it from one gunwale (-1) under the keel to the other (1).
    const auto hullAt = [](double along, double round) {
        const double fullness = 1 - std::pow(std::max(along - 0.35, 0.0) / 0.65, 2.4);
        const double beam = 0.185 * fullness * (0.86 + 0.14 * std::min(1.0, along / 0.35));
        const double sheer = 0.155 + 0.07 * along * along;
        const double rise = std::pow(std::abs(round), 2.4);
        return glm::dvec3(along * (0.88 + 0.12 * rise), glm::mix(0.03 * std::pow(along, 6), sheer, rise),
                          beam * std::sin(round * pi / 2));
    };
    ModelPart part;
    addPatch(
        part, {20, 24}, [&](const glm::dvec2& place) { return hullAt(place.x, 2 * place.y - 1); },
        [](glm::ivec2 quad) {
            const int fromGunwale = std::min(quad.y, 23 - quad.y);
            return fromGunwale == 0 ? paintBlue : fromGunwale < 4 ? paintWhite : paintRed * 0.5F;
        });
    const auto across = [&](double along, double round, double share) {
        return glm::mix(hullAt(along, -round), hullAt(along, round), share);
    };
    addPatch(
        part, {20, 9}, [&](const glm::dvec2& place) { return across(place.x, 0.94, place.y); },
        [](glm::ivec2 quad) { return paleWood * (quad.y % 2 == 0 ? 1.0F : 0.85F); });
    addPatch(
        part, {12, 1}, [&](const glm::dvec2& place) { return across(0, place.x, place.y); },
        [](glm::ivec2 quad) { return quad.x == 11 ? paintBlue : paintWhite; });
    addBox(part, {0.36, 0.13, -0.1}, {0.6, 0.25, 0.1}, paintWhite);
    addBox(part, {0.37, 0.25, -0.094}, {0.585, 0.305, 0.094}, darkGlass);
    for (const double x : {0.36, 0.47, 0.575})
        addBox(part, {x, 0.25, -0.099}, {x + 0.016, 0.305, 0.099}, paintWhite);
    addBox(part, {0.33, 0.305, -0.112}, {0.615, 0.322, 0.112}, paintBlue);
    addBox(part, {0.42, 0.322, -0.004}, {0.428, 0.46, 0.004}, paintWhite);
    return finishModel({part}, 0.62);
}

} // namespace

Model generateModel(const QString& shape)
{
    return shape == "buoy" ? buoy() : shape == "ball" ? ball() : shape == "boat" ? boat() : crate();
}

} // namespace undine
