#include "core/import/HeightUnits.h"

#include "core/base/Text.h"

#include <QRegularExpression>

namespace undine {
namespace {

QString nameOfUnit(double metres)
{
    for (const QString& name : importing::heightUnits.choiceKeys()) {
        if (std::abs(metresIn(name).value_or(0) / metres - 1) < 1e-4)
            return name;
    }
    return Text::tr("units of %1 m").arg(metres);
}

/// The usual stand-ins for NODATA that this file holds. Some could be heights, and count only far from all others.
std::vector<float> undeclaredNoData(const Heightmap& map)
{
    constexpr std::array<float, 11> usual{-9999,   -32768, -32767, -99999, -999, -9999.9F,
                                          -999999, 9999,   32767,  65535,  99999};
    const std::size_t certain = map.scale == 1 && map.offset == 0 ? 4 : 0;
    std::array<bool, usual.size()> held{};
    Range others{infinity, -infinity};
    for (const float value : map.values.values()) {
        // NOLINTNEXTLINE(readability-qualified-auto): the iterator is no pointer in MSVC's library
        const auto found = std::abs(value) < 999 ? usual.end() : std::find(usual.begin(), usual.end(), value);
        if (found != usual.end())
            held[found - usual.begin()] = true;
        else if (std::abs(value) < maxCoordinate)
            others = {std::min<double>(others.low, value), std::max<double>(others.high, value)};
    }
    std::vector<float> found;
    for (std::size_t i = 0; i < usual.size(); ++i) {
        const double gap = std::max(others.low - usual[i], usual[i] - others.high);
        if (held[i] && (i < certain || (others.low < others.high && gap > (others.high - others.low) / 2)))
            found.push_back(usual[i]);
    }
    return found;
}

double heightUnitOf(Heightmap& map, const std::optional<CrsFacts>& crs, const Values& options)
{
    if (!options.isDefault(importing::heightUnits))
        return metresIn(options.text(importing::heightUnits)).value_or(1);
    if (const auto declared = map.unit ? map.unit : crs ? crs->heightUnit : std::nullopt) {
        if (*declared != 1)
            map.notes << Text::tr("The heights were converted from %1, as the file says; --height-units changes that.")
                             .arg(nameOfUnit(*declared));
        return *declared;
    }
    // Surveys on a grid in feet nearly always give their heights in feet.
    const bool inFeet = crs && !crs->geographic && std::abs(crs->metresPerUnit / metresPerFoot - 1) < 1e-4;
    map.notes
        << (inFeet ? Text::tr(
                         "The heights have no unit, and were taken as feet, like the map; --height-units changes that.")
                   : Text::tr("The heights have no unit, and were taken as metres; --height-units changes that."));
    return inFeet ? crs->metresPerUnit : 1;
}

bool holdsDepths(Heightmap& map, const std::optional<CrsFacts>& crs, const Values& options)
{
    if (options.flag(importing::depths) || options.flag(importing::elevations))
        return options.flag(importing::depths);
    bool depths = map.upward == Upward::Negative || (map.upward != Upward::Positive && crs && crs->depths);
    if (!depths && map.upward == Upward::NegativeByName) { // many a "depth" is negative already
        const auto& values = map.values.values();
        depths = std::ranges::count_if(values, [](float value) { return value > 0; }) >
                 std::ranges::count_if(values, [](float value) { return value < 0; });
    }
    if (depths)
        map.notes << Text::tr("The file calls its values depths, so they count downward; --elevations changes that.");
    return depths;
}

/// The heights of the lowest and highest possible value, in a file that has no real ones.
glm::dvec2 assumedSpan(Heightmap& map, const glm::dvec2& size, bool depths)
{
    const double relief = roundSignificant(std::max(size.x, size.y) / 8, 2);
    const glm::dvec2 span = depths ? glm::dvec2(-relief, 0) : glm::dvec2(0, relief);
    map.notes << (map.highestCode == 1
                      ? Text::tr("The values are fractions, from 0 to 1, so they span %1 to %2 m; --height LOW,HIGH "
                                 "scales them, and --height-units keeps them as they are.")
                      : Text::tr(
                            "The file has no real heights, so its codes span %1 to %2 m; --height LOW,HIGH sets them."))
                     .arg(span.x)
                     .arg(span.y);
    return span;
}

} // namespace

Range rangeOf(const Grid<float>& values)
{
    float low = std::numeric_limits<float>::infinity();
    float high = -low;
    for (const float value : values.values()) {
        low = value < low ? value : low;
        high = value > high ? value : high;
    }
    return {low, high};
}

std::optional<double> metresIn(const QString& unit)
{
    const std::initializer_list<std::pair<const char*, double>> names{
        {"m|met(er|re)s?", 1},
        {"(us|u s)( survey)? ?(ft|foot|feet)|(ft|foot|feet) ?us|sft|survey (foot|feet)", 1200.0 / 3937},
        {"(international )?(ft|foot|feet)", metresPerFoot},
        {"fath(om)?s?|fm|ftm", 6 * metresPerFoot},
        {"dm|decimet(er|re)s?", 0.1},
        {"cm|centimet(er|re)s?", 0.01},
        {"mm|millimet(er|re)s?", 0.001},
        {"km|kilomet(er|re)s?", 1000},
        {"in|inch(es)?", 0.0254},
        {"yd|yards?", 3 * metresPerFoot}};
    const QString words = unit.toLower().replace(QRegularExpression("[^a-z]+"), " ").trimmed();
    for (const auto& [pattern, metres] : names) {
        if (words.contains(QRegularExpression(QString("^(%1)( |$)").arg(pattern))))
            return metres;
    }
    return std::nullopt;
}

void unpackValues(Heightmap& map, const Values& options)
{
    const bool told = options.has(importing::noData);
    const std::vector<float> missing = told                  ? std::vector<float>(1, options.number(importing::noData))
                                       : map.highestCode > 0 ? std::vector<float>()
                                                             : undeclaredNoData(map);
    for (const float value : told ? std::vector<float>() : missing)
        map.notes << Text::tr("%1 counts as NODATA, though the file does not say so; --nodata names another value.")
                         .arg(value);
    if (map.scale != 1 || map.offset != 0)
        map.notes << Text::tr("The file's scale of %1 and offset of %2 were applied.").arg(map.scale).arg(map.offset);
    // A packed sea must come out as exactly 0.
    const double rounding = 1e-7 * std::abs(map.offset);
    const double largest = std::max(maxCoordinate, map.highestCode + 1);
    for (float& value : map.values.values()) {
        const double unpacked = value * map.scale + map.offset;
        const bool absent = !(std::abs(unpacked) < largest) || std::ranges::find(missing, value) != missing.end();
        value = absent ? noHeight : std::abs(unpacked) < rounding ? 0.0F : static_cast<float>(unpacked);
    }
    map.scale = 1;
    map.offset = 0;
}

void scaleToMetres(Heightmap& map, const std::optional<CrsFacts>& crs, const glm::dvec2& size, const Values& options)
{
    Range from = rangeOf(map.values);
    constexpr double overshoot = 0.02; // of a generator's filters
    if (!options.isDefault(importing::heightUnits))
        map.highestCode = 0;
    else if (map.mayBeFractions && from.low >= -overshoot && from.high <= 1 + overshoot)
        map.highestCode = 1;
    const bool depths = holdsDepths(map, crs, options);

    double scale = depths ? -1 : 1;
    double base = 0;
    double origin = 0;
    if (map.highestCode > 0 || options.has(importing::height)) {
        from = map.highestCode > 0 ? Range{0, map.highestCode} : from;
        const glm::dvec2 to =
            options.has(importing::height) ? options.pair(importing::height) : assumedSpan(map, size, depths);
        scale *= from.high == from.low ? 0 : (to.y - to.x) / (from.high - from.low);
        base = to.x;
        origin = depths ? from.high : from.low;
    } else {
        scale *= heightUnitOf(map, crs, options);
        if (crs && !crs->heightDatum.isEmpty())
            map.notes
                << Text::tr("The datum is %1, whose 0 stays at 0; --raise moves it.").arg(quoted(crs->heightDatum));
    }
    base += options.number(importing::raise);
    for (float& value : map.values.values()) {
        const double metres = base + (value - origin) * scale;
        value = static_cast<float>(std::clamp(metres, -maxCoordinate, maxCoordinate));
    }
}

} // namespace undine
