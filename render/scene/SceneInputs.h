#pragma once

#include "core/look/InlandBlocks.h"
#include "render/gl/Texture.h"
#include "render/scene/CascadeTexture.h"
#include "render/scene/DetailPass.h"
#include "render/scene/GroundTextures.h"
#include "render/scene/SimulationPass.h"
#include "render/scene/TileTextures.h"
#include "render/scene/WaterInputs.h"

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

    /// Chooses the water that `use`, `features` and the next five are about. After `update` it is the sea.
    void focusOn(const WaterInputs& inputs);
    /// At the frame's time.
    const Water& water() const { return m_focus->water(); }
    std::span<const Wave> waves() const { return {water().waves, water().waveCount}; }
    const glm::dvec4& uniform(const char* name) const { return m_focus->uniform(name); }
    const glm::dvec3& origin() const { return m_focus->origin(); }
    double reach() const { return m_focus->reach(); }
    /// Whether the planar reflection is that water's.
    bool hasMirror() const { return m_focus == m_mirrored; }

    const WaterInputs& sea() const { return m_sea; }
    /// With the waterfalls.
    const std::vector<const WaterInputs*>& bodiesInView() const { return m_inView; }
    /// The water that the camera is in or over, or else the sea.
    const WaterInputs& atEye() const { return m_atEye ? *m_atEye : m_sea; }
    const WaterInputs& mirrored() const { return *m_mirrored; }
    /// Null without terrain. The pointer changes when the map does.
    const std::shared_ptr<const GroundMap>& groundMap() const { return m_ground.map(); }
    GLuint landHeights() const { return m_ground.landHeights(); }
    const NearestInland& nearestInland() const { return m_nearestInland; }
    double nearPlane() const { return m_nearPlane; }
    /// Whether the surface may cross the near plane. The scene is then drawn from both sides.
    bool isHalfIn() const { return m_halfIn; }
    void setUnderwater(bool underwater) { m_features.underwater = underwater; }
    void setShadows(const SunShadows& shadows) { m_shadows = shadows; }

    SimulationPass& simulation() { return m_simulation; }

private:
    void uploadTextures(const Frame& frame);
    void findBodiesInView(const Surface* atEye);
    /// Null for one that is not in view.
    const WaterInputs* inputsOf(const Surface* surface) const;
    void placeMirror();
    void placeLens();
    void simulate();

    Gl& m_gl;
    Programs& m_programs;
    Frame m_frame;
    View m_view;
    ShaderFeatures m_features;
    NearestInland m_nearestInland;
    double m_nearPlane = 0;
    bool m_halfIn = false;
    std::optional<SurfaceWaters> m_waters;
    WaterInputs m_sea;
    std::vector<std::unique_ptr<WaterInputs>> m_bodies; ///< Each is made when it first comes into view.
    std::vector<const WaterInputs*> m_inView;
    const WaterInputs* m_focus = &m_sea;
    const WaterInputs* m_atEye = nullptr;
    const WaterInputs* m_mirrored = &m_sea;
    const WaterInputs* m_simulated = &m_sea;
    DetailPass m_detail;
    CascadeTexture m_cascades;
    SimulationPass m_simulation;
    Texture m_sky;
    TileTextures m_tiles;
    GroundTextures m_ground;
    SunShadows m_shadows;
};

} // namespace undine
