#pragma once

#include "core/look/InlandBlocks.h"
#include "render/gl/Texture.h"
#include "render/scene/CascadeTexture.h"
#include "render/scene/DetailPass.h"
#include "render/scene/GroundTextures.h"
#include "render/scene/SimulationPass.h"
#include "render/scene/TileTextures.h"
#include "render/scene/WaveBuffer.h"

namespace undine {

/// What shaders/host/sun_shadow.glsl declares.
struct SunShadows {
    GLuint map = 0;
    glm::mat4 mapFromLocal{1};
    double texelSize = 0;
};

/// The uniforms and textures that shaders/host/scene.glsl declares, kept up to date with the frame.
class SceneInputs {
public:
    SceneInputs(Gl& gl, Programs& programs);

    /// Changes the bound framebuffer.
    void update(const Frame& frame);
    /// Binds a scene shader with all of its inputs. Without `withFlow`, it knows nothing of lakes and rivers.
    Program& use(const QString& vertex, const QString& fragment, Purpose purpose = Purpose::Picture,
                 bool withFlow = true);

    const Frame& frame() const { return m_frame; }
    const View& view() const { return m_view; }
    const ShaderFeatures& features() const { return m_features; }
    /// At the frame's time.
    const Water& water() const { return m_now->water(); }
    std::span<const Wave> waves() const { return {water().waves, water().waveCount}; }
    /// One of the look's, as the weather has it now.
    const glm::dvec4& uniform(const char* name) const;
    /// Shader positions are relative to this, which is at the level of the water.
    const glm::dvec3& origin() const { return m_origin; }
    /// Null without terrain. The pointer changes when the map does.
    const std::shared_ptr<const GroundMap>& groundMap() const { return m_ground.map(); }
    GLuint landHeights() const { return m_ground.landHeights(); }
    /// How far the waves reach from rest, in practice, up and sideways.
    double reach() const { return m_reach; }
    const NearestInland& nearestInland() const { return m_nearestInland; }
    double nearPlane() const { return m_nearPlane; }
    /// Whether the surface may cross the near plane. The scene is then drawn from both sides.
    bool isHalfIn() const { return m_halfIn; }
    void setUnderwater(bool underwater) { m_features.underwater = underwater; }
    void setShadows(const SunShadows& shadows) { m_shadows = shadows; }

    SimulationPass& simulation() { return m_simulation; }

private:
    void uploadTextures(const Frame& frame);
    void followWeather();
    void takeShadingRows(const std::vector<glm::vec4>& rows);
    void placeLens();

    Gl& m_gl;
    Programs& m_programs;
    Frame m_frame;
    View m_view;
    ShaderFeatures m_features;
    glm::dvec3 m_origin{0};
    double m_reach = 0;
    NearestInland m_nearestInland;
    double m_nearPlane = 0;
    bool m_halfIn = false;
    std::vector<Uniform> m_uniforms;
    Weather m_weather; ///< The surface's, with its look.
    std::optional<Moment> m_now;
    std::vector<glm::vec4> m_pixelWaves;
    std::vector<glm::vec4> m_focusWaves;
    WaveBuffer m_waves;
    DetailPass m_detail;
    CascadeTexture m_cascades;
    SimulationPass m_simulation;
    Texture m_sky;
    TileTextures m_tiles;
    GroundTextures m_ground;
    SunShadows m_shadows;
};

} // namespace undine
