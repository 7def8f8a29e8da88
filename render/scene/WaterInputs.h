#pragma once

#include "core/look/GroundMap.h"
#include "core/surface/Bodies.h"
#include "render/scene/Frame.h"
#include "render/scene/WaveBuffer.h"

namespace undine {

/// The look and the waves of one water at a frame's time: the sea, or one of its bodies or waterfalls.
class WaterInputs {
public:
    explicit WaterInputs(Gl& gl) : m_waves(gl) {}

    /// `member` is its place among `waters`. `ground` may be null.
    void update(const Frame& frame, const SurfaceWaters& waters, std::size_t member, const GroundMap* ground);
    void applyTo(Program& program) const;

    const Surface& surface() const { return *m_surface; }
    /// Its own switches, without those of the frame.
    const ShaderFeatures& features() const { return m_features; }
    const Water& water() const { return m_now->water(); }
    /// One of the look's, as the weather has it now.
    const glm::dvec4& uniform(const char* name) const;
    /// Shader positions are relative to this, which is at the level of the water.
    const glm::dvec3& origin() const { return m_origin; }
    /// How far the waves reach from rest, in practice, up and sideways.
    double reach() const { return m_reach; }

private:
    void takeLook(const Frame& frame, const GroundMap& ground);
    void followWeather(double time);
    void takeShadingRows(const std::vector<glm::vec4>& rows);

    SurfacePtr m_surface;
    LookTextures m_textures;
    ShaderFeatures m_features;
    glm::dvec3 m_origin{0};
    double m_reach = 0;
    std::vector<Uniform> m_uniforms;
    Weather m_weather; ///< The surface's, with its look.
    std::optional<Moment> m_now;
    std::vector<glm::vec4> m_pixelWaves;
    std::vector<glm::vec4> m_focusWaves;
    WaveBuffer m_waves;
};

} // namespace undine
