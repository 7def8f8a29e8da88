// Reads a preset's package (NAME.bytes): its waves, textures and meshes, for drawing with the exported shaders.
#ifndef UNDINE_PACKAGE_HPP
#define UNDINE_PACKAGE_HPP

#include "package_meshes.hpp"
#include "shader_data.hpp"
#include "weather_frame.hpp"

#include <functional>

namespace undine {

/// The width of the RGBA32F texture `undineFrameMap`, which is one texel high.
inline constexpr std::size_t frameTexels = layout::frame::texels;

/// A preset's water, to which a game can add ripples. Queries may run on many threads, but not during addRipple.
class Package {
public:
    /// `bytes` must be aligned to 8, and outlive this. Bytes that are no package give one that is not valid.
    Package(const unsigned char* bytes, std::size_t length) : m_error(m_parts.read(bytes, length))
    {
        if (!m_error.empty())
            return;
        if (const char* damaged = readParts())
            m_error = std::string("its part ") + damaged + " is missing or damaged";
    }

    bool isValid() const { return m_error.empty(); }
    /// Why it is not valid, as a clause: "it is cut short".
    const std::string& error() const { return m_error; }
    unsigned version() const { return m_parts.version(); }
    /// It lasts as long as the package, but may miss ripples and wakes that are added later. Take it again after
    /// setZones.
    Water water() const
    {
        if (!isValid())
            return {};
        return {m_waves.data(),
                m_waves.size(),
                m_header[layout::header::seaLevel],
                m_shore,
                m_weather.isPresent() ? &m_weather : nullptr,
                0,
                m_flow,
                m_wakes.data(),
                m_wakes.size(),
                m_bounds,
                m_zones.view()};
    }

    /// How far the waves usually reach from the water's level.
    double reach() const { return detail::zonedReach(m_zones.view(), m_header[layout::header::reach]); }

    /// That of a body or a waterfall. The sea has none.
    std::string name() const
    {
        const Chunk part = chunk("name");
        return {part.data, part.data + part.length};
    }

    /// The packages of the preset's bodies and waterfalls, which lie inside this one. They have no textures of their
    /// own, and are drawn with this one's.
    const std::vector<Chunk>& bodies() const { return m_bodies; }

    /// Which of the export's shaders draws it. The sea has 0.
    int variant() const { return m_boundary ? static_cast<int>(m_bounds.numbers[layout::boundary::variant]) : 0; }

    /// Limits the water to a polygon of 3 to layout::boundary::mostPoints corners, and to `depth` below its level. Its
    /// waves fade out over `fade` from the edge. False, with nothing changed, for numbers that are out of range.
    bool setOutline(const std::vector<Vec2>& corners, double depth, double fade)
    {
        std::vector<double> numbers(layout::boundary::size);
        std::vector<double> points(layout::boundaryPoint::size * corners.size());
        detail::writeOutline(numbers.data(), depth, fade);
        numbers[layout::boundary::variant] = variant();
        for (std::size_t i = 0; i < corners.size(); ++i)
            detail::writeCorner(points.data(), static_cast<int>(i), corners[i]);
        return takeBounds(std::move(numbers), std::move(points));
    }

    /// The forecast and the tide, which take a game's orders.
    Weather& weather() { return m_weather; }
    const Weather& weather() const { return m_weather; }
    /// The uniforms in which a body differs from its preset, and then those that change with the weather.
    std::vector<LookValue> look(double time) const { return lookAt(Moment(water(), time)); }
    /// The same for a camera, round which a zone may hold another state.
    std::vector<LookValue> look(double time, Vec3 camera) const
    {
        return lookAt(Moment(water(), time, {camera.x, camera.z}));
    }
    /// The textures come decoded and the meshes made, whatever the version.
    const std::vector<Chunk>& chunks() const { return m_parts.all(); }
    /// An empty one if there is none of that name.
    Chunk chunk(const char* name) const { return m_parts.find(name); }

    /// Rings that are part of the surface, for the shaders and the queries alike. The newest eight are kept. False,
    /// with nothing changed, for a number beyond layout::limit or a wavelength under a millimetre.
    bool addRipple(Vec2 center, double time, double amplitude = 0.05, double wavelength = 0.5)
    {
        if (!detail::isSoundRipple(center, time, amplitude, wavelength))
            return false;
        if (m_waves.size() > m_ownWaves &&
            (m_waves.size() - m_ownWaves >= layout::frame::mostRipples || m_waves.size() >= maxWaves))
            m_waves.erase(m_waves.begin() + static_cast<std::ptrdiff_t>(m_ownWaves));
        if (m_waves.size() < maxWaves)
            m_waves.push_back(gameRipple(center, time, amplitude, wavelength));
        return true;
    }

    /// The pieces that each Wake adds, for the shaders and the queries alike. Like addRipple, it must not run during a
    /// query. Past the limit, the oldest are left out, and so is any piece whose numbers are out of range.
    void setWakes(std::vector<WakePiece> pieces)
    {
        pieces.erase(std::remove_if(pieces.begin(), pieces.end(), std::not_fn(detail::isSoundPiece)), pieces.end());
        keepNewest(pieces);
        m_wakes.reserve(layout::wake::mostPieces); // so that they never move
        m_wakes.assign(pieces.begin(), pieces.end());
    }

    /// Replaces the game's zones, for the shaders and the queries alike. They act in order, on top of the preset's.
    /// Like addRipple, it must not run during a query. False, with nothing changed, for more than
    /// layout::zone::mostLive, or for a number that is out of range.
    bool setZones(const std::vector<Zone>& zones) { return setZoneNumbers(numbersOf(zones)); }
    /// The same from rows of layout::zone.
    bool setZoneNumbers(const std::vector<double>& rows) { return isValid() && m_zones.setLive(rows, water()); }

    /// Fills 4 · frameTexels floats, and returns the origin that the shaders' positions are then relative to.
    Vec3 pack(Vec3 camera, double time, float* frame) const
    {
        namespace texel = layout::frame;
        const Moment moment(water(), time, {camera.x, camera.z});
        const bool hasWeather = m_weather.isPresent();
        const double reach = hasWeather ? detail::blendedReach(m_weather.rows(), moment.conditions().states.data())
                                        : m_header[layout::header::reach];
        const Vec3 origin = detail::putFrame(frame, moment.water(), m_header,
                                             detail::zonedReach(moment.water().zones, reach), camera, time);
        packZones(moment.water(), {origin.x, origin.z}, {camera.x, camera.z}, time, frame);
        if (hasWeather) {
            packShading(m_weather, moment, {origin.x, origin.z}, time, frame + 4 * texel::pixelWaves);
            packWeather(m_weather, moment, time, m_header[layout::header::seaLevel], frame + 4 * texel::weather);
        } else {
            detail::putShading(frame, texel::pixelWaves, m_shading, {origin.x, origin.z}, time);
        }
        return origin;
    }

private:
    struct BoundaryTables {
        std::vector<double> numbers;
        std::vector<double> points;
    };

    std::vector<LookValue> lookAt(const Moment& now) const
    {
        std::vector<LookValue> values = m_ownLook;
        const std::vector<LookValue> blended = lookOf(m_weather, now);
        values.insert(values.end(), blended.begin(), blended.end());
        return values;
    }

    /// Returns the name of a part that is missing or damaged, or null.
    const char* readParts()
    {
        if (!readDoubles(chunk("header"), 0, m_header, layout::header::size))
            return "header";
        if (!readDoubles(chunk("shading"), 0, m_shading, std::size(m_shading)))
            return "shading";
        for (const char* name : layout::partNames) {
            const bool isOptional =
                std::strcmp(name, "undineFlowMap") == 0 || std::strcmp(name, "undinePatternMap") == 0;
            if (std::strncmp(name, "undine", 6) == 0 && !isOptional && !chunk(name).data)
                return name;
        }
        if (!readShore())
            return "undineShoreMap";
        if (const char* damaged = chunk("weather").data ? readWeather() : nullptr)
            return damaged;
        if (const char* damaged = chunk("flow").data ? readFlow() : nullptr)
            return damaged;
        if (chunk("boundary").data && !readBounds())
            return "boundary";
        if (!readOwnLook())
            return "lookValues";
        if (!readBodies())
            return "bodies";
        if (!readWaves())
            return "waves";
        if (chunk("zones").data && !readZones())
            return "zones";
        return detail::completeMeshes(m_parts, m_flow, m_bounds);
    }

    bool readZones()
    {
        const auto numbers = std::make_shared<std::vector<double>>(chunk("zones").length / sizeof(double));
        const Chunk texture = chunk("undineFlowMap");
        const detail::ZoneMap map{numbers->data(), texture.kind == ChunkKind::Rgba8 ? texture.data : nullptr,
                                  static_cast<int>(texture.width)};
        if (numbers->empty() || !readDoubles(chunk("zones"), 0, numbers->data(), numbers->size()) ||
            !detail::areSoundZones(map, numbers->size(), static_cast<int>(texture.height), m_weather.stateCount()))
            return false;
        m_zoneNumbers = numbers;
        m_zones = ZoneList(map, water());
        return true;
    }

    bool takeBounds(std::vector<double> numbers, std::vector<double> points)
    {
        const int count = static_cast<int>(points.size() / layout::boundaryPoint::size);
        if (!detail::areSoundBounds(numbers.data(), points.data(), count))
            return false;
        m_boundary = std::make_shared<BoundaryTables>(BoundaryTables{std::move(numbers), std::move(points)});
        detail::readBounds(m_bounds, m_boundary->numbers.data(), m_boundary->points.data(), count);
        return true;
    }

    bool readBounds()
    {
        const Chunk rows = chunk("boundaryPoints");
        std::vector<double> numbers(layout::boundary::size);
        std::vector<double> points(rows.length / sizeof(double));
        return readDoubles(chunk("boundary"), 0, numbers.data(), numbers.size()) &&
               (points.empty() || readDoubles(rows, 0, points.data(), points.size())) &&
               takeBounds(std::move(numbers), std::move(points));
    }

    bool readOwnLook()
    {
        namespace field = layout::uniform;
        const Chunk names = chunk("lookNames");
        for (const unsigned char *at = names.data, *end = at + names.length; at != end;) {
            double row[field::size];
            const unsigned char* zero = std::find(at, end, 0);
            if (zero == end || !readDoubles(chunk("lookValues"), m_ownLook.size() * field::size, row, field::size) ||
                !detail::isIndex(row[field::length] - 1, 4))
                return false;
            const double* n = row + field::numbers;
            m_ownLook.push_back(
                {reinterpret_cast<const char*>(at), static_cast<int>(row[field::length]), {n[0], n[1], n[2], n[3]}});
            at = zero + 1;
        }
        return true;
    }

    bool readBodies()
    {
        for (Chunk left = chunk("bodies"); left.length > 0;) {
            if (left.length < layout::start::size || m_bodies.size() == layout::boundary::mostBodies)
                return false;
            Chunk body = left;
            body.length = detail::numberAt<std::uint32_t>(left.data + layout::start::length);
            if (body.length < layout::start::size || body.length > left.length || body.length % 8 != 0)
                return false;
            m_bodies.push_back(body);
            left.data += body.length;
            left.length -= body.length;
        }
        return true;
    }

    static bool readDoubles(const Chunk& part, std::size_t first, double* numbers, std::size_t count)
    {
        if (part.length / sizeof(double) < first + count)
            return false;
        std::memcpy(numbers, part.data + first * sizeof(double), count * sizeof(double));
        return std::all_of(numbers, numbers + count, [](double number) { return std::isfinite(number); });
    }

    const char* readWeather()
    {
        WeatherTables tables;
        const char* damaged = nullptr;
        WeatherTables::forEach(tables, [&](const char* name, auto& table) {
            const Chunk part = chunk(name);
            bool isSound = part.data && part.width >= table.width && part.length % (8ULL * part.width) == 0;
            for (std::size_t first = 0; isSound && first < part.length / 8; first += part.width)
                isSound = readDoubles(part, first, table.addRow(), table.width);
            damaged = isSound || damaged ? damaged : name;
        });
        const Chunk names = chunk("weatherNames");
        for (const unsigned char *at = names.data, *end = at + names.length; at != end;) {
            const unsigned char* zero = std::find(at, end, 0);
            tables.names.emplace_back(at, zero);
            at = zero == end ? end : zero + 1;
        }
        damaged = damaged ? damaged : detail::damagedWeatherPart(tables, m_shore);
        if (!damaged)
            m_weather = Weather(std::move(tables));
        return damaged;
    }

    bool readShore()
    {
        using namespace layout::header;
        const double* h = m_header;
        const Chunk codes = chunk("undineShoreMap");
        if (h[shoreColumns] == 0)
            return true;
        const double across = codes.width / h[shoreColumns];
        double fields = across;
        if (chunk("shoreFields").data && !readDoubles(chunk("shoreFields"), 0, &fields, 1))
            return false;
        if (codes.kind != ChunkKind::ExactRgba8 || !detail::isIndex(h[shoreColumns] - 2, codes.width) ||
            !detail::isIndex(across - 1, codes.width) ||
            !detail::isIndex(fields - 1, chunk("weather").data ? layout::weather::mostFields : 1) ||
            !detail::isIndex(h[shoreRows] - 2, codes.height) || !detail::isIndex(h[shoreLayers] - 2, codes.height) ||
            h[shoreRows] * std::ceil(fields * h[shoreLayers] / across) != codes.height ||
            !(h[shoreCellX] > 0 && h[shoreCellZ] > 0))
            return false;
        detail::readShoreNumbers(m_shore, m_header);
        m_shore.codes = reinterpret_cast<const unsigned short*>(codes.data);
        m_shore.isPaged = chunk("shorePages").data != nullptr;
        m_shore.fields = static_cast<int>(fields);
        m_shore.blocksAcross = static_cast<int>(across);
        return !m_shore.isPaged || pagesAreSound();
    }

    bool pagesAreSound() const
    {
        if (m_shore.columns < shoreTableSide || m_shore.rows < shoreTableSide)
            return false;
        for (int page = 0; page < shoreTableSide * shoreTableSide; ++page) {
            const unsigned short* corner =
                m_shore.codes + 2 * (page / shoreTableSide * m_shore.stride() + page % shoreTableSide);
            const int cells = corner[2 * m_shore.firstNodeOf(0, 1)];
            if (cells < 1 || corner[0] + cells >= m_shore.columns || corner[1] + cells >= m_shore.rows)
                return false;
        }
        return true;
    }

    const char* readFlow()
    {
        namespace field = layout::flow;
        double f[field::size];
        const Chunk map = chunk("undineFlowMap");
        if (map.kind != ChunkKind::Rgba8)
            return "undineFlowMap";
        if (!readDoubles(chunk("flow"), 0, f, field::size) || !detail::isIndex(f[field::columns] - 1, map.width) ||
            !detail::isIndex(f[field::rows] - 1, map.height) || !(f[field::cell] > 0))
            return "flow";
        detail::readFlowNumbers(m_flow, f);
        m_flow.texels = map.data;
        m_flow.width = static_cast<int>(map.width);
        m_flow.height = static_cast<int>(map.height);
        for (int page = 0; page < m_flow.columns * m_flow.rows; ++page) {
            const unsigned char* entry = m_flow.texel(page % m_flow.columns, page / m_flow.columns);
            if (static_cast<unsigned>(detail::flowCode(entry, 0, 2)) + field::layers * (field::pageCells + 1) >
                    map.width ||
                static_cast<unsigned>(detail::flowCode(entry, 2, 2)) + field::pageCells + 1 > map.height)
                return "undineFlowMap";
        }
        return nullptr;
    }

    bool readWaves()
    {
        namespace field = layout::wave;
        const Chunk waves = chunk("waves");
        const std::size_t width = version() == 1 ? field::size : waves.width;
        if (!waves.data || width < field::size || waves.length % (8 * width) != 0)
            return false;
        m_ownWaves = waves.length / (8 * width);
        m_waves.reserve(maxWaves); // so that addRipple never moves them
        for (std::size_t row = 0; row < m_ownWaves; ++row) {
            double w[field::size];
            if (row == maxWaves || !readDoubles(waves, row * width, w, field::size) ||
                !detail::isSoundWave(w, m_weather.isPresent() ? 1 : (std::max)(m_shore.layers, 1)) ||
                !detail::isIndex(w[field::runEnd], static_cast<double>(m_ownWaves + 1)))
                return false;
            m_waves.push_back(detail::waveOfRow(w));
        }
        return true;
    }

    detail::PackageParts m_parts;
    std::string m_error;
    std::vector<Wave> m_waves;
    std::size_t m_ownWaves = 0;
    std::vector<WakePiece> m_wakes;
    double m_header[layout::header::size] = {};
    double m_shading[std::size_t{layout::shading::rows} * layout::shading::size] = {};
    Shore m_shore;
    Flow m_flow;
    std::shared_ptr<const BoundaryTables> m_boundary; ///< What m_bounds points into.
    std::vector<LookValue> m_ownLook;
    WaterBounds m_bounds;
    std::vector<Chunk> m_bodies;
    Weather m_weather;
    std::shared_ptr<const std::vector<double>> m_zoneNumbers; ///< What m_zones points into.
    ZoneList m_zones;
};

} // namespace undine

#endif
