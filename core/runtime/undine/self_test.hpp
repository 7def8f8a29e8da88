// An engine's self-test, but for the drawing: heights that were stored at export, against the queries and a GPU.
#ifndef UNDINE_SELF_TEST_HPP
#define UNDINE_SELF_TEST_HPP

#include "placed_water.hpp"

#include <cstdio>

namespace undine {

class SelfTest {
public:
    static constexpr std::size_t count = layout::probe::rows;

    /// As for a Package.
    SelfTest(const unsigned char* bytes, std::size_t length) : m_water(bytes, length)
    {
        if (hasHeights())
            std::memcpy(m_rows, m_water.package.chunk("checks").data, sizeof m_rows);
    }

    /// False for a package that is damaged, or older than the self-test.
    bool hasHeights() const
    {
        return m_water.package.isValid() && m_water.package.chunk("checks").length == sizeof m_rows;
    }

    /// Fills PlacedWater::frameFloats, with the places for the shader to draw.
    void pack(float* frame)
    {
        using namespace layout::probe;
        m_water.pack({m_rows[0][x], 0, m_rows[0][z]}, m_rows[0][time], m_rows[0][time], 0, frame);
        const float* origin = frame + std::size_t{4} * layout::frame::origin;
        m_level = frame[4 * (frameTexels + layout::frame::view) + 2];
        for (std::size_t i = 0; i < count; ++i) {
            frame[4 * (frameTexels + layout::frame::checks + i)] = static_cast<float>(m_rows[i][x] - origin[0]);
            frame[4 * (frameTexels + layout::frame::checks + i) + 1] = static_cast<float>(m_rows[i][z] - origin[1]);
        }
    }

    /// Takes what the shader drew. Each line ends in PASS or FAIL.
    std::string report(const float* drawn) const
    {
        namespace field = layout::probe;
        double worst[3] = {};
        for (std::size_t i = 0; i < count; ++i) {
            const double asked =
                m_water.sampleAt({m_rows[i][field::x], 0, m_rows[i][field::z]}, m_rows[i][field::time]).height;
            const double stored = m_rows[i][field::height];
            const double errors[3] = {asked - stored, drawn[i] + m_level - stored, drawn[i] + m_level - asked};
            for (int kind = 0; kind < 3; ++kind)
                worst[kind] = std::isfinite(errors[kind]) ? std::fmax(worst[kind], std::fabs(errors[kind])) : 1e6;
        }
        return line("Queries against the export", worst[0]) + line("GPU against the export", worst[1]) +
               line("GPU against the queries", worst[2]);
    }

private:
    static std::string line(const char* what, double worst)
    {
        char text[128] = {};
        std::snprintf(text, sizeof text, "%s: %.3f mm at worst, %s\n", what, 1000 * worst,
                      worst <= 0.005 ? "PASS" : "FAIL");
        return text;
    }

    PlacedWater m_water;
    double m_rows[count][layout::probe::size] = {};
    double m_level = 0;
};

} // namespace undine

#endif
