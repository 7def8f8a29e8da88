// Reads a preset's package (NAME.bytes): its waves, textures and meshes, for drawing with the exported shaders.
//
// A package is little-endian. It is a run of chunks, each a 32-byte name, four 32-bit numbers (kind, width, height and
// the length of its data), and the data, padded to 8 bytes. The last is skyIndices. docs/export.md in Undine lists them
// all.
#ifndef UNDINE_PACKAGE_HPP
#define UNDINE_PACKAGE_HPP

#include "shader_data.hpp"

#include <cstdint>
#include <cstring>
#include <vector>

namespace undine {

enum class ChunkKind : std::uint32_t {
    Data,
    TiledRgba8,    ///< Repeats, with mipmaps.
    MippedRgba16F, ///< Clamped, with mipmaps.
    Rgba16F,       ///< Clamped.
    ExactRgba8,    ///< Read texel by texel.
};

struct Chunk {
    const char* name = "";
    ChunkKind kind = ChunkKind::Data;
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    std::uint32_t length = 0;
    const unsigned char* data = nullptr;
};

/// The width of the RGBA32F texture `undineFrameMap`, which is one texel high.
inline constexpr std::size_t frameTexels = 804;

/// The rings that every engine's addRipple makes.
inline Wave gameRipple(Vec2 center, double time, double amplitude, double wavelength)
{
    const double k = 2 * pi / wavelength;
    return {WaveShape::Ripple,
            center,
            k,
            std::sqrt(9.81 * k),
            0,
            amplitude,
            0,
            1,
            0.5,
            0,
            {time, 8 * std::pow(wavelength, 1.5), 0.25 / wavelength, 0}};
}

/// A preset's water, to which a game can add ripples. Queries may run on many threads, but not during addRipple.
class Package {
public:
    /// `bytes` must be aligned to 8, and outlive this. Bytes that are no package give one that is not valid.
    Package(const unsigned char* bytes, std::size_t length)
    {
        constexpr std::size_t headLength = 48;
        for (std::size_t at = 0; at + headLength <= length && bytes[at + 31] == 0;) {
            std::uint32_t numbers[4];
            std::memcpy(numbers, bytes + at + 32, sizeof(numbers));
            if (numbers[3] > length - at - headLength)
                return;
            m_chunks.push_back({reinterpret_cast<const char*>(bytes + at), static_cast<ChunkKind>(numbers[0]),
                                numbers[1], numbers[2], numbers[3], bytes + at + headLength});
            at += headLength + (std::size_t{numbers[3]} + 7) / 8 * 8;
        }
        const Chunk shading = chunk("shading");
        if (chunk("header").length != sizeof(m_header) || shading.length != sizeof(m_shading))
            return;
        std::memcpy(m_header, chunk("header").data, sizeof(m_header));
        std::memcpy(m_shading, shading.data, sizeof(m_shading));
        m_waves.reserve(maxWaves); // so that addRipple never moves them
        const Chunk waves = chunk("waves");
        for (std::size_t at = 0; at + 128 <= waves.length && m_waves.size() < maxWaves; at += 128) {
            double w[16];
            std::memcpy(w, waves.data + at, sizeof(w));
            if (!(w[0] >= 0 && w[0] <= 2 && w[10] >= 0 && w[10] < std::fmax(m_header[4], 1)))
                return;
            m_waves.push_back({static_cast<WaveShape>(static_cast<int>(w[0])),
                               {w[1], w[2]},
                               w[3],
                               w[4],
                               w[5],
                               w[6],
                               w[7],
                               w[8],
                               w[9],
                               static_cast<int>(w[10]),
                               {w[11], w[12], w[13], w[14]}});
        }
        m_ownWaves = m_waves.size();
        const double* h = m_header;
        if (h[2] != 0) {
            if (!(h[2] >= 2 && h[3] >= 2 && h[4] >= 2 && 4 * h[2] * h[3] * h[4] <= chunk("undineShoreMap").length))
                return;
            m_shore = {reinterpret_cast<const unsigned short*>(chunk("undineShoreMap").data),
                       static_cast<int>(h[2]),
                       static_cast<int>(h[3]),
                       static_cast<int>(h[4]),
                       {h[5], h[6]},
                       {h[7], h[8]},
                       h[9],
                       h[10],
                       h[11]};
        }
        m_valid = std::all_of(m_chunks.begin(), m_chunks.end(), holdsItsTexels) && chunk("skyIndices").data != nullptr;
    }

    bool isValid() const { return m_valid; }
    /// It lasts as long as the package, but may miss ripples that are added later.
    Water water() const { return m_valid ? Water{m_waves.data(), m_waves.size(), m_header[0], m_shore} : Water{}; }
    const std::vector<Chunk>& chunks() const { return m_chunks; }

    /// An empty one if there is none of that name.
    Chunk chunk(const char* name) const
    {
        for (const Chunk& one : m_chunks) {
            if (std::strcmp(one.name, name) == 0)
                return one;
        }
        return {};
    }

    /// Rings that are part of the surface, for the shaders and the queries alike. The newest eight are kept. A call
    /// with a number that is not finite, or a wavelength under a millimetre, does nothing.
    void addRipple(Vec2 center, double time, double amplitude = 0.05, double wavelength = 0.5)
    {
        if (!std::isfinite(center.x + center.z + time + amplitude + wavelength) || wavelength < 1e-3)
            return;
        if (m_waves.size() > m_ownWaves && (m_waves.size() - m_ownWaves >= 8 || m_waves.size() >= maxWaves))
            m_waves.erase(m_waves.begin() + static_cast<std::ptrdiff_t>(m_ownWaves));
        if (m_waves.size() < maxWaves)
            m_waves.push_back(gameRipple(center, time, amplitude, wavelength));
    }

    /// Fills 4 · frameTexels floats, and returns the origin that the shaders' positions are then relative to.
    Vec3 pack(Vec3 camera, double time, float* frame) const
    {
        const Vec3 origin{256 * std::round(camera.x / 256), m_header[0], 256 * std::round(camera.z / 256)};
        const Water now = water();
        packWaves(now, {origin.x, origin.z}, time, frame);
        const auto put = [&](std::size_t texel, double x, double y, double z, double w) {
            std::size_t i = 4 * texel;
            for (const double value : {x, y, z, w})
                frame[i++] = static_cast<float>(value);
        };
        const auto fraction = [](double turns) { return turns - std::floor(turns); };
        for (std::size_t slot = 0; slot < 28; ++slot) {
            const double* s = m_shading[slot];
            put(768 + slot, s[0], s[1], fraction(s[0] * origin.x + s[1] * origin.z + s[2] - s[3] * time), s[4]);
        }
        packShore(now.shore, {origin.x, origin.z}, frame + 4 * 796);
        const Vec3 eye = camera - origin;
        const double* h = m_header;
        put(798, eye.x, eye.y, eye.z, std::fmax(std::fabs(eye.y) - h[1] / 6, std::fmin(0.25 + h[1], 2)));
        put(799, origin.x, origin.z, static_cast<double>(now.waveCount), static_cast<double>(plainWaveCount(now)));
        put(800, std::cos(h[12] * time), std::sin(h[12] * time), std::cos(h[13] * time), std::sin(h[13] * time));
        put(801, fraction(h[14] * time), fraction(h[15] * time), fraction(h[16] * time), fraction(h[17] * time));
        put(802, fraction(h[18] * time), fraction(h[19] * time), 0, 0);
        return origin;
    }

private:
    static bool holdsItsTexels(const Chunk& one)
    {
        const bool halves = one.kind == ChunkKind::MippedRgba16F || one.kind == ChunkKind::Rgba16F;
        return one.kind <= ChunkKind::ExactRgba8 &&
               std::uint64_t{one.width} * one.height <= one.length / (halves ? 8 : 4);
    }

    std::vector<Chunk> m_chunks;
    std::vector<Wave> m_waves;
    std::size_t m_ownWaves = 0;
    double m_header[20] = {};
    double m_shading[28][5] = {};
    Shore m_shore;
    bool m_valid = false;
};

} // namespace undine

#endif
