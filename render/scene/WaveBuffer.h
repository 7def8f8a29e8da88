#pragma once

#include "render/gl/Program.h"
#include "render/scene/FlowAndZoneMaps.h"

namespace undine {

/// The wave table, the shore field, the flow and the zones on the GPU.
class WaveBuffer {
public:
    explicit WaveBuffer(Gl& gl);
    ~WaveBuffer();
    Q_DISABLE_COPY_MOVE(WaveBuffer)

    /// `now` is the surface's water at that time, and `weather` its weather, which may have the skies too.
    /// `addNeighbours` gets the rows of the table once the bounds are in them.
    void update(const Surface& surface, const Weather& weather, const Moment& now, const glm::dvec2& origin,
                const glm::dvec2& camera, double time, const std::function<void(float*)>& addNeighbours = {});
    void applyTo(Program& program) const;

private:
    Gl& m_gl;
    GLuint m_buffer = 0;
    ShorePtr m_uploadedShore;
    Texture m_shoreCodes;
    Texture m_surf;
    std::array<glm::vec4, 2> m_shoreUniforms{};
    FlowAndZoneMaps m_maps;
    std::array<glm::vec4, 3> m_flowUniforms{};
    int m_count = 0;
    int m_plainCount = 0;
    int m_wakeCount = 0;
    bool m_hasBreakers = false;
};

} // namespace undine
