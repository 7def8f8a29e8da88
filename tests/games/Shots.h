#pragma once

#include "core/surface/View.h"
#include "tests/support/Pixels.h"
#include "tests/support/Stage.h"
#include "tests/support/Testing.h"

namespace undine {

/// A stage with three small presets, and pictures of them at 480×270.
///
///     still_water    level and glassy, with no terrain
///     breeze_water   small waves, with no terrain
///     beach_water    the same over a slope that rises through sea level at z = -4
class Shots {
public:
    static constexpr glm::ivec2 size{480, 270};
    static inline const QString daylight = "'sky': [0.3, 0.4, 0.6], 'ambient': [0.3, 0.35, 0.45], "
                                           "'sun': {'toward': [0.3, 0.8, 0.5], 'energy': 0.8}, ";
    /// Water that adds no light of its own.
    static inline const QString unlitWater =
        "'waterScatter': [0, 0, 0], 'waterCrestColor': [0, 0, 0], 'foamShore': [0]";

    void addPresets()
    {
        const QString waves = R"("layers": [{"type": "gerstner", "wavelength": 5, "amplitude": 0.05},
            {"type": "gerstner", "wavelength": 1.7, "amplitude": 0.015, "direction": 70}], "foam": {"crests": 0})";
        stage.add(presetOf(R"("name": "still", "detail": {"strength": 0})"));
        stage.add(presetOf(R"("name": "breeze", )" + waves));
        stage.add(presetOf(R"("name": "beach", "terrain": {"degree": [1, 1], "count": [2, 2],
            "points": [[-20, 3, -16], [20, 3, -16], [-20, -5, 16], [20, -5, 16]]}, )" +
                           waves));
    }

    static QString json(const Camera& camera, const QString& more = {})
    {
        return QString("{'position': %1, 'target': %2, 'fov': %3%4}")
            .arg(listOf(camera.position), listOf(camera.target), QString::number(camera.fieldOfView), more);
    }

    /// `level` is empty, or ends with a comma.
    QImage of(const QString& preset, const Camera& camera, const QString& level)
    {
        m_view = View(camera, size);
        return stage.shoot(level + "'preset': '" + preset + "_water', 'cameras': [" + json(camera) + u']');
    }

    /// Where the last camera saw a point.
    QPoint pixelOf(const glm::dvec3& point) const
    {
        const glm::dvec2 pixel = m_view.pixelOf(point).value();
        return {static_cast<int>(pixel.x), static_cast<int>(pixel.y)};
    }

    QRect round(const glm::dvec3& point, int reach) const
    {
        return {pixelOf(point) - QPoint(reach, reach), QSize(2 * reach + 1, 2 * reach + 1)};
    }

    glm::dvec3 colorAt(const QImage& picture, const glm::dvec3& point, int reach = 3) const
    {
        return meanColor(picture, round(point, reach));
    }

    Stage stage;

private:
    View m_view;
};

/// `color` has three numbers, or four with an opacity. One that glows takes no light and casts no shadow.
inline QString boxAt(const glm::dvec3& middle, const glm::dvec3& size, const QString& color,
                     const QString& more = ", 'glows': true")
{
    return QString("{'position': %1, 'size': %2, 'color': [%3]%4}").arg(listOf(middle), listOf(size), color, more);
}

inline QString things(const QStringList& items)
{
    return "'things': [" + items.join(", ") + "], ";
}

/// What is left of each colour after a path through the default water, by the formula in docs/look.md.
inline glm::dvec3 keptAfter(double path)
{
    const glm::dvec3 tint(linearFromSrgb(0x59 / 255.0), linearFromSrgb(0xd2 / 255.0), linearFromSrgb(0xdc / 255.0));
    return glm::pow(tint, glm::dvec3(4 * path / 24)) * std::exp(-2 * path / 24);
}

} // namespace undine
