#include "core/import/Reload.h"

#include "core/base/Text.h"
#include "core/import/TerrainImport.h"
#include "core/terrain/CompiledTerrain.h"
#include "core/terrain/Fit.h"

namespace undine {
namespace {

/// The heights of a terrain's NURBS surface on a grid over (u, v), a row at a time.
class NetRows {
public:
    NetRows(const Terrain& terrain, glm::ivec2 size) : m_terrain(terrain), m_rows(size.y), m_curve(terrain.count().x)
    {
        for (int column = 0; column < size.x; ++column)
            m_across.push_back(basisAt(terrain.axis(0), terrain.uvAt(glm::dvec2(column / (size.x - 1.0))).x));
    }

    void addTo(std::vector<double>& heights, int row, double factor)
    {
        const Basis down = basisAt(m_terrain.axis(1), m_terrain.uvAt(glm::dvec2(row / (m_rows - 1.0))).y);
        for (int column = 0; column < std::ssize(m_curve); ++column) {
            m_curve[column] = {0, 0};
            for (int j = 0; j <= m_terrain.degree.y; ++j) {
                const glm::dvec4& point = m_terrain.points[{column, down.first + j}];
                m_curve[column] += glm::dvec2(point.y, 1) * point.w * down.value[j];
            }
        }
        for (std::size_t column = 0; column < heights.size(); ++column) {
            glm::dvec2 sum(0);
            for (int i = 0; i <= m_terrain.degree.x; ++i)
                sum += m_curve[m_across[column].first + i] * m_across[column].value[i];
            heights[column] += factor * sum.x / sum.y;
        }
    }

private:
    const Terrain& m_terrain;
    int m_rows;
    std::vector<Basis> m_across;
    std::vector<glm::dvec2> m_curve; ///< Weighted height and weight.
};

glm::dvec2 importedSize(const Terrain& imported)
{
    return glm::max(flat(imported.points[imported.count() - 1] - imported.points[{0, 0}]), 1e-3);
}

glm::dvec2 importedMiddle(const Terrain& imported)
{
    return flat(imported.points[imported.count() - 1] + imported.points[{0, 0}]) / 2.0;
}

/// A grid that is placed by the corner of its first cell moves by up to half a cell when its resolution changes.
bool isOnlyResampled(const Terrain& old, const Terrain& fresh, const glm::dvec2& freshMiddle)
{
    const glm::dvec2 cell = importedSize(old) / glm::dvec2(glm::min(old.detail.size(), fresh.detail.size()) - 1);
    return old.detail.size() != fresh.detail.size() &&
           glm::all(glm::lessThanEqual(glm::abs(freshMiddle - importedMiddle(old)), cell / 2.0));
}

/// The sculpted net, with its knots, weights and sideways drags, moved up or down by about as much as the source has.
Terrain followingNet(const Terrain& sculpted, const Terrain& old, const Terrain& fresh)
{
    const auto alike = [&](const Terrain& other) {
        return other.degree == sculpted.degree && other.knotsU == sculpted.knotsU && other.knotsV == sculpted.knotsV;
    };
    const bool pointByPoint = alike(old) && alike(fresh);
    const glm::dvec2 stretch = importedSize(fresh) / importedSize(old);
    const glm::dvec2 shift = importedMiddle(fresh) - importedMiddle(old) * stretch;
    Terrain result = sculpted;
    result.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec2 fraction =
            sculpted.fractionOf({grevilleOf(sculpted.axis(0), at.x), grevilleOf(sculpted.axis(1), at.y)});
        const auto heightIn = [&](const Terrain& other) {
            return pointByPoint ? other.points[at].y
                                : other.evaluate(other.uvAt(glm::clamp(fraction, 0.0, 1.0))).position.y;
        };
        const glm::dvec4 point = sculpted.points[at];
        const double rise = heightIn(fresh) - heightIn(old);
        const double height = rise == 0 ? point.y : std::round((point.y + rise) * 1e5) / 1e5;
        result.setPoint(at, {atHeight(flat(point) * stretch + shift, height), point.w});
    });
    return result;
}

/// At each (u, v) its height is sculpted + fresh - old. The detail takes up what the net does not.
Terrain withSculpting(const Terrain& sculpted, const Terrain& old, const Terrain& fresh, Progress& progress)
{
    const glm::ivec2 size = fresh.detail.size();
    Terrain result = followingNet(sculpted, old, fresh);
    result.detail = fresh.detail;
    result.detailStep = fresh.detailStep;
    std::array<NetRows, 4> nets{{{sculpted, size}, {old, size}, {fresh, size}, {result, size}}};
    const auto detailOf = [&](const Terrain& terrain, glm::ivec2 at) {
        return terrain.detail.size() == size ? terrain.detail[at]
                                             : terrain.detailAt(terrain.uvAt(glm::dvec2(at) / glm::dvec2(size - 1)));
    };
    for (int row = 0; row < size.y; ++row) {
        progress.report(1.0 * row / size.y);
        std::vector<double> missing(size.x);
        for (std::size_t i = 0; i < nets.size(); ++i)
            nets[i].addTo(missing, row, i % 2 == 0 ? 1 : -1);
        for (glm::ivec2 at(0, row); at.x < size.x; ++at.x) {
            const double steps =
                std::round((missing[at.x] + detailOf(sculpted, at) - detailOf(old, at)) / result.detailStep);
            result.detail.set(at, fresh.detail[at] + steps * result.detailStep);
        }
    }
    return result;
}

/// The same sum at each world position, for a source whose edges have moved. All of the sculpting goes into the detail.
Terrain withSculptingInPlace(const Terrain& sculpted, const Terrain& old, const Terrain& fresh, Progress& progress)
{
    const auto sculptedGround = CompiledTerrain::compile(sculpted);
    const auto oldGround = CompiledTerrain::compile(old);
    const glm::dvec2 halfSize = importedSize(fresh) / 2.0;
    const GridFrame frame{importedMiddle(fresh) - halfSize, importedMiddle(fresh) + halfSize, fresh.detail.size()};
    Terrain result = fresh;
    for (int row = 0; row < frame.size.y; ++row) {
        progress.report(1.0 * row / frame.size.y);
        for (glm::ivec2 at(0, row); at.x < frame.size.x; ++at.x) {
            const glm::dvec2 place = frame.worldOf(at);
            if (!oldGround->covers(place))
                continue;
            const double rise = sculptedGround->heightAt(place) - oldGround->heightAt(place);
            result.detail.set(at, fresh.detail[at] + std::round(rise / result.detailStep) * result.detailStep);
        }
    }
    return result;
}

} // namespace

QStringList reloadFromSource(Terrain& terrain, Progress& progress)
{
    if (!terrain.source)
        return {};
    TerrainSource source = *terrain.source;
    const Terrain& old = *terrain.source->imported;
    const glm::dvec2 oldSize = importedSize(old);
    Progress reading = progress.part(0, 0.6);
    ImportedHeights imported = importHeights(source.files, source.options, reading);
    const glm::dvec2 growth = imported.size / oldSize;
    bool resized = glm::distance(growth, {1, 1}) > 1e-6;
    if (resized && !imported.hasOwnSize && std::abs(growth.x / growth.y - 1) < 0.01) {
        // The same level, built again at another resolution.
        source.options.set(importing::size, toValue(oldSize));
        imported = {};
        imported = importHeights(source.files, source.options, reading);
        resized = false;
    }
    Progress fitting = progress.part(0.6, 0.8);
    Terrain fresh = fitTerrain(imported.heights, imported.size, source.options.integer(importing::net), fitting);
    const FilePlacement placement = imported.placement;
    const bool keepsOffset = source.offset && placement.kind == FilePlacement::Kind::Metres;
    glm::dvec2 offset = keepsOffset ? *source.offset : placement.firstOffset(source.options);
    if (keepsOffset && !resized && isOnlyResampled(old, fresh, placement.middle + offset))
        offset = importedMiddle(old) - placement.middle;
    checkNearOrigin(placement.middle + offset, imported.files.front());
    moveTerrain(fresh, placement.middle + offset);
    QStringList notes = QStringList(imported.summary()) + imported.notes + QStringList(placement.describe(offset));
    source.files = imported.files;
    source.imported = std::make_shared<Terrain>(fresh);
    source.offset = placement.lasting(offset);
    imported = {};

    const bool sculpted = !(terrain.points == old.points && terrain.detail == old.detail);
    const bool changed = !(fresh.points == old.points && fresh.detail == old.detail);
    const bool edgesMoved = resized || glm::distance(importedMiddle(fresh), importedMiddle(old)) > 1e-3;
    const auto merge = keepsOffset && edgesMoved ? withSculptingInPlace : withSculpting;
    Progress merging = progress.part(0.8, 1);
    Terrain result = !changed ? terrain : sculpted ? merge(terrain, old, fresh, merging) : fresh;
    result.maps = terrain.maps;
    notes << (!changed    ? Text::tr("The source has not changed.")
              : !sculpted ? Text::tr("The terrain was reloaded. It had no sculpting to keep.")
              : resized && !keepsOffset
                  ? Text::tr("The terrain was reloaded. Its size has changed, so the sculpting was stretched with it.")
                  : Text::tr("The terrain was reloaded, with the sculpting kept over it."));
    result.source = source;
    result.unknown = terrain.unknown;
    terrain = std::move(result);
    return notes;
}

} // namespace undine
