#include "core/zones/ZoneAtlas.h"

#include "core/base/Parallel.h"

#include <numeric>

namespace undine {
namespace {

constexpr double leastPageSide = 16;
constexpr double usualMostPages = 6000;
constexpr double mostTableEntries = 65536;
constexpr double mostEdgeNodes = 1e6;
constexpr int mostLaps = 256;

/// Roughly how many nodes the shapes' edges take.
double edgeNodesOf(const std::vector<ZoneShape>& shapes, double pageSide, double leastCell)
{
    double nodes = 0;
    for (const ZoneShape& shape : shapes) {
        const double edge = 2 * (shape.length() + pi * shape.radius);
        const double area = std::min(edge * (pageSide + shape.feather), shape.coveredArea() + pageSide * pageSide);
        nodes += area / std::pow(std::max(shape.feather / 8, leastCell), 2);
    }
    return nodes;
}

bool shareNoEntry(const SquareSet& squares, glm::ivec2 first, glm::ivec2 table)
{
    Grid<char> isTaken(table);
    return std::ranges::none_of(squares,
                                [&](glm::ivec2 square) { return std::exchange(isTaken[(square - first) % table], 1); });
}

bool hasCurrent(const ZonePage& page)
{
    return std::ranges::any_of(
        page.kinds, [](unsigned kind) { return kind == layout::zoneMap::current || kind == layout::zoneMap::tide; });
}

} // namespace

bool ZoneAtlas::chooseTable(const SquareSet& squares)
{
    Region span;
    for (const glm::ivec2 square : squares)
        span.add({square, square});
    const glm::ivec2 size = span.last - span.first + 1;
    const glm::ivec2 least = (size + mostLaps - 1) / mostLaps;
    m_firstPage = span.first;
    // The two sides differ, or all the pages along a diagonal would share a few entries.
    for (int side = 1; side < static_cast<int>(layout::zoneMap::longestTable); side += 1 + side / 16) {
        m_table = glm::clamp(glm::ivec2(side, side + 1), least, size);
        if (1.0 * m_table.x * m_table.y > mostTableEntries || std::max(m_table.x, m_table.y) > side + 1)
            continue;
        if (m_table.x * m_table.y >= std::ssize(squares) && shareNoEntry(squares, m_firstPage, m_table))
            return true;
    }
    return false;
}

void ZoneAtlas::choosePages(SquareSet& squares)
{
    double area = m_sources.tide ? m_sources.tide->coveredArea() : 0;
    double longest = 0;
    for (const ZoneShape& shape : m_sources.shapes) {
        area += shape.coveredArea();
        longest += shape.length();
    }
    const double side = std::max({leastPageSide, std::sqrt(area / usualMostPages), longest / mostTableEntries});
    for (m_pageSide = powerOfTwoFrom(side);; m_pageSide *= 2) {
        squares.clear();
        for (const ZoneShape& shape : m_sources.shapes)
            shape.addSquares(squares, m_pageSide);
        if (m_sources.tide)
            m_sources.tide->addSquares(squares, m_pageSide);
        if (squares.empty() || chooseTable(squares))
            break;
    }
    m_leastCell = m_pageSide / (1 << layout::zoneMap::mostLevel);
    while (m_leastCell < m_pageSide && edgeNodesOf(m_sources.shapes, m_pageSide, m_leastCell) > mostEdgeNodes)
        m_leastCell *= 2;
}

SquareSet ZoneAtlas::changesFrom(const ZoneAtlas& previous) const
{
    const std::vector<ZoneShape>& now = m_sources.shapes;
    const std::vector<ZoneShape>& before = previous.m_sources.shapes;
    auto [first, firstBefore] = std::mismatch(now.begin(), now.end(), before.begin(), before.end());
    const auto [last, lastBefore] = std::mismatch(now.rbegin(), std::make_reverse_iterator(first), before.rbegin(),
                                                  std::make_reverse_iterator(firstBefore));
    SquareSet changed;
    if (first != last.base() && firstBefore != lastBefore.base() && first->continues(*firstBefore))
        (first++)->addSquares(changed, m_pageSide, (firstBefore++)->points.size() - 1);
    const auto addShape = [&](const ZoneShape& shape) { shape.addSquares(changed, m_pageSide); };
    std::for_each(first, last.base(), addShape);
    std::for_each(firstBefore, lastBefore.base(), addShape);

    const ZoneSources& old = previous.m_sources;
    const bool isSameTide = m_sources.tide == old.tide && m_sources.tideScales == old.tideScales;
    for (const ZoneSources* sources : {&m_sources, &old}) {
        if (sources->steering && m_sources.steering != old.steering)
            sources->steering->addSquares(changed, m_pageSide);
        if (sources->tide && !isSameTide)
            sources->tide->addSquares(changed, m_pageSide);
    }
    return changed;
}

void ZoneAtlas::bake(const std::vector<glm::ivec2>& squares)
{
    SquareMap<double> fieldCells;
    for (const NodeFieldPtr& field : {m_sources.steering, m_sources.tide}) {
        SquareSet own;
        if (field)
            field->addSquares(own, m_pageSide);
        for (const glm::ivec2 square : own) {
            double& cell = fieldCells.try_emplace(square, infinity).first->second;
            cell = std::min(cell, field->cell());
        }
    }
    std::vector<ZonePage> pages(squares.size());
    parallelFor(static_cast<int>(squares.size()), [&](int i) {
        const auto field = fieldCells.find(squares[i]);
        pages[i] = bakeZonePage(m_sources, Area::ofSquare(squares[i], m_pageSide), m_leastCell,
                                field == fieldCells.end() ? infinity : field->second);
    });
    for (std::size_t i = 0; i < squares.size(); ++i)
        m_pages[squares[i]] = std::make_shared<ZonePage>(std::move(pages[i]));
}

void ZoneAtlas::assemble(const std::vector<glm::ivec2>& squares)
{
    m_texels.assign(std::size_t{2} * m_table.x * m_table.y, glm::u8vec4(0));
    ZonePage page;
    for (const glm::ivec2 square : squares) {
        page = *m_pages.at(square);
        if (page.kinds.empty())
            continue;
        for (const glm::ivec2 step : {glm::ivec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
            const auto other = m_pages.find(square + step);
            if (const int level = other == m_pages.end() ? 0 : other->second->level; level < page.level)
                page.joinTo(step, level);
        }
        const glm::ivec2 slot = (square - m_firstPage) % m_table;
        const glm::ivec2 laps = (square - m_firstPage) / m_table;
        const auto addBit = [](unsigned bits, unsigned kind) { return bits | 1U << kind; };
        const unsigned layers = std::accumulate(page.kinds.begin(), page.kinds.end(), 0U, addBit);
        const std::size_t first = m_texels.size();
        const std::size_t entry = std::size_t{2} * (slot.y * m_table.x + slot.x);
        m_texels[entry] = glm::u8vec4(laps.x, laps.y, layers & 255, layers >> 8);
        m_texels[entry + 1] =
            glm::u8vec4(first & 255, first >> 8 & 255, first >> 16, page.kinds.size() + 16UL * page.level);
        m_texels.insert(m_texels.end(), page.texels.begin(), page.texels.end());
        m_greatestGain = std::max(m_greatestGain, page.greatestGain);
        m_area.add(Area::ofSquare(square, m_pageSide).low);
        m_area.add(Area::ofSquare(square, m_pageSide).high);
    }
    m_texels.resize((m_texels.size() + width - 1) / width * width, glm::u8vec4(0));
}

ZoneAtlasPtr ZoneAtlas::of(ZoneSources sources, const ZoneAtlasPtr& previous)
{
    if (previous) {
        const ZoneSources& old = previous->m_sources;
        if (std::tie(old.shapes, old.steering, old.tide, old.tideScales) ==
            std::tie(sources.shapes, sources.steering, sources.tide, sources.tideScales))
            return previous;
    }
    auto atlas = std::make_shared<ZoneAtlas>();
    atlas->m_sources = std::move(sources);
    SquareSet touched;
    atlas->choosePages(touched);
    const bool isAlike =
        previous && previous->m_pageSide == atlas->m_pageSide && previous->m_leastCell == atlas->m_leastCell;
    const SquareSet changed = isAlike ? atlas->changesFrom(*previous) : SquareSet();
    const std::vector<glm::ivec2> squares = inRows(touched);
    std::vector<glm::ivec2> stale;
    for (const glm::ivec2 square : squares) {
        if (isAlike && !changed.contains(square) && previous->m_pages.contains(square))
            atlas->m_pages[square] = previous->m_pages.at(square);
        else
            stale.push_back(square);
    }
    atlas->bake(stale);
    atlas->assemble(squares);
    return atlas->m_area.isEmpty() ? nullptr : atlas;
}

void ZoneAtlas::describe(double* numbers) const
{
    namespace field = layout::zones;
    numbers[field::columns] = m_table.x;
    numbers[field::rows] = m_table.y;
    numbers[field::lowX] = m_firstPage.x * m_pageSide;
    numbers[field::lowZ] = m_firstPage.y * m_pageSide;
    numbers[field::pageSide] = m_pageSide;
    numbers[field::greatestGain] = m_greatestGain;
    numbers[field::hasCurrents] =
        std::ranges::any_of(m_pages, [](const auto& page) { return hasCurrent(*page.second); }) ? 1 : 0;
}

} // namespace undine
