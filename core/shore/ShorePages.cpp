#include "core/shore/ShorePages.h"

#include "core/shore/OpenSeaFade.h"
#include "core/shore/ShoreAtlas.h"
#include "core/shore/SurfZone.h"

namespace undine {
namespace {

using PageValues = ShoreField::Values;

/// Moves a page's values toward those of a grid, by `weightAt(place)`.
template <typename WeightAt>
void layOver(PageValues& page, const PageValues& grid, const WeightAt& weightAt)
{
    page.surf.region().forEach([&](glm::ivec2 node) {
        const glm::dvec2 place = page.frame.worldOf(node);
        const float weight = weightAt(place);
        if (weight <= 0)
            return;
        const glm::dvec2 at = grid.frame.nodeOf(place);
        for (std::size_t layer = 0; layer < page.layers.size(); ++layer)
            page.layers[layer][node] = glm::mix(page.layers[layer][node], grid.layers[layer].interpolated(at), weight);
        page.surf[node] = glm::mix(page.surf[node], grid.surf.interpolated(at), weight);
        page.breakers[node] = glm::mix(page.breakers[node], grid.breakers.interpolated(at), weight);
    });
}

/// At the cell size of the finest patch that reaches it.
PageValues fullPage(const GridFrame& square, const ShoreExtent& extent, const ShoreGrid& widest,
                    const ShorePatches& patches)
{
    std::vector<const ShorePatch*> shown;
    bool isCovered = false;
    int level = 0;
    for (const auto& patch : patches) {
        const PatchSite& site = patch->given.site;
        if (site.weightAt(glm::clamp((site.frame.low + site.frame.high) / 2.0, square.low, square.high)) <= 0)
            continue;
        if (site.weightAt(square.low) == 1 && site.weightAt(square.high) == 1) {
            shown.clear();
            isCovered = true;
        }
        shown.push_back(patch.get());
        level = site.level;
    }
    PageValues page = PageValues::neutral({square.low, square.high, glm::ivec2((extent.pageCells << level) + 1)},
                                          widest.values.bands);
    if (!isCovered)
        layOver(page, widest.values, [](const glm::dvec2&) { return 1.0F; });
    for (const ShorePatch* patch : shown)
        layOver(page, patch->grid.values, [&](const glm::dvec2& place) { return patch->given.site.weightAt(place); });
    return page;
}

/// The sideways motion is limited on the widest grid, by the strictest of the finer nodes round each of its own.
Grid<glm::vec2> limitSwayOfPages(Grid<PageValues>& pages, const ShoreProblem& problem, const ShoreExtent& extent)
{
    Grid<glm::vec2> bounds(extent.frame.size, {1, 0});
    for (const int parity : {0, 1}) {
        parallelFor((pages.size().y + 1 - parity) / 2, [&](int index) {
            for (glm::ivec2 at(0, 2 * index + parity); at.x < pages.size().x; ++at.x) {
                const PageValues& page = pages[at];
                const Grid<glm::vec2> own = swayBounds(page, problem.sea, [&](glm::ivec2 node) {
                    const glm::dvec2 place = page.frame.worldOf(node);
                    return problem.terrain->heightAt(place) >= problem.seaLevel && extent.openness(place) < 0.5F;
                });
                const int ratio = (page.frame.size.x - 1) / extent.pageCells;
                own.region().forEach([&](glm::ivec2 node) {
                    const glm::ivec2 corner = at * extent.pageCells;
                    Region{corner + node / ratio, corner + (node + ratio - 1) / ratio}.forEach([&](glm::ivec2 wide) {
                        bounds[wide] = {std::min(bounds[wide].x, own[node].x), std::max(bounds[wide].y, own[node].y)};
                    });
                });
            }
        });
    }
    const Grid<float> sway = settledSway(bounds, extent, problem.sea);
    parallelFor(static_cast<int>(pages.values().size()), [&](int index) {
        PageValues& page = pages.values()[index];
        page.surf.region().forEach([&](glm::ivec2 node) {
            page.layers[0][node].y = sway.interpolated(extent.frame.nodeOf(page.frame.worldOf(node)));
        });
    });
    return bounds;
}

/// The mean square change in the surface, against the open sea's height, from keeping one node in 1, 2, 4 and so on.
std::vector<float> thinningErrors(const PageValues& page, const BandedSea& sea)
{
    double sum = 1e-9;
    for (const Band& band : sea.bands)
        sum += std::sqrt(band.squareSum);
    const auto amplitude = static_cast<float>(sum + std::sqrt(sea.rest.squareSum));
    std::vector<float> errors{0};
    const int cells = page.frame.size.x - 1;
    for (int step = 1; step < cells; step *= 2) {
        float squares = 0;
        Region::whole(glm::ivec2(cells / step + 1)).forEach([&](glm::ivec2 kept) {
            const glm::ivec2 node = kept * step;
            const glm::ivec2 odd = (kept & 1) * step;
            const glm::ivec2 across(odd.x, -odd.y);
            const auto lost = [&](const auto& grid) {
                return glm::abs(grid[node] - 0.25F * (grid[node - odd] + grid[node + odd] + grid[node - across] +
                                                      grid[node + across]));
            };
            float error = glm::dot(lost(page.layers[0]), {0.3F, 0.5F}) +
                          glm::dot(lost(page.layers[1]), {1 / amplitude, 0.2F}) +
                          glm::dot(lost(page.surf), {0.2F, 0.3F / amplitude, 0, 0});
            for (std::size_t band = 0; band < sea.bands.size(); ++band) {
                const Grid<glm::vec2>& layer = page.layers[firstBandLayer + band];
                const float moved = std::max(layer[node].x, page.layers[0][node].y);
                error +=
                    glm::dot(lost(layer), {1, moved}) * static_cast<float>(std::sqrt(sea.bands[band].squareSum) / sum);
            }
            squares += error * error;
        });
        errors.push_back(errors.back() + squares * static_cast<float>(std::pow(cells / step + 1, -2)));
    }
    return errors;
}

/// How often each page is halved: for the least error that the size of an export allows.
Grid<int> chooseHalvings(const Grid<PageValues>& pages, const ShoreProblem& problem, const ShoreExtent& extent)
{
    Grid<std::vector<float>> errors(pages.size());
    parallelFor(static_cast<int>(pages.values().size()),
                [&](int index) { errors.values()[index] = thinningErrors(pages.values()[index], problem.sea); });
    const glm::dvec2 size = extent.terrain.high - extent.terrain.low;
    const double mostBytes = 9e6 * std::clamp(std::max(size.x, size.y) / 5000, 1.0, 3.0) /
                             std::sqrt(problem.room ? problem.room->fieldCount : 1);
    const double bytesPerNode = 4.0 * static_cast<double>(firstBandLayer + problem.sea.bands.size()) + 8;
    Grid<int> halvings(pages.size());
    for (int attempt = 0; attempt < 60; ++attempt) {
        const double price = 1e-7 * std::pow(1.3, attempt); // of a node, in error
        double nodes = 0;
        pages.region().forEach([&](glm::ivec2 at) {
            const auto nodesOf = [&](int times) { return std::pow(((pages[at].frame.size.x - 1) >> times) + 1, 2); };
            const auto costOf = [&](int times) { return errors[at][times] + price * nodesOf(times); };
            halvings[at] = 0;
            for (int times = 1; times < std::ssize(errors[at]); ++times)
                halvings[at] = costOf(times) < costOf(halvings[at]) ? times : halvings[at];
            nodes += errors[at].back() > 0 ? nodesOf(halvings[at]) : 0;
        });
        if (nodes * bytesPerNode <= mostBytes)
            break;
    }
    return halvings;
}

} // namespace

SolvedField pagedValues(const ShoreProblem& problem, const ShoreExtent& extent, const ShoreGrid& widest,
                        const ShorePatches& patches, const Progress& progress)
{
    const OpenSeaFade fade(problem, extent, widest);
    Grid<PageValues> pages((extent.frame.size - 1) / extent.pageCells);
    parallelFor(pages.size().y, [&](int row) {
        progress.throwIfCancelled();
        for (glm::ivec2 at(0, row); at.x < pages.size().x; ++at.x) {
            pages[at] = fullPage(
                {extent.frame.worldOf(at * extent.pageCells), extent.frame.worldOf((at + 1) * extent.pageCells)},
                extent, widest, patches);
            fade.applyTo(pages[at]);
        }
    });
    Grid<glm::vec2> bounds = limitSwayOfPages(pages, problem, extent);
    progress.throwIfCancelled();
    return {atlasOf(pages, chooseHalvings(pages, problem, extent), !problem.room), std::move(bounds)};
}

} // namespace undine
