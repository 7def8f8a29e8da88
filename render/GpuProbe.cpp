#include "render/GpuProbe.h"

namespace undine {
namespace {

constexpr int probeBatch = 1024;

} // namespace

GpuProbe::GpuProbe()
    : m_gl(currentGl()), m_programs(m_gl), m_waves(m_gl), m_screen(m_gl, {}), m_points(m_gl), m_velocities(m_gl)
{
    m_velocities.allocate({probeBatch, 1}, GL_RGBA32F);
}

std::vector<Sample> GpuProbe::sample(const Surface& surface, const std::vector<QueryPoint>& points,
                                     const std::vector<WakePiece>& wakes)
{
    // Points share a draw if they share a time and an origin, as the vertices near a camera do.
    constexpr double originStep = 64;
    std::map<std::array<double, 3>, std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const auto [x, z, time] = points[i];
        groups[{std::round(x / originStep) * originStep, std::round(z / originStep) * originStep, time}].push_back(i);
    }

    m_answers.bind(m_gl, {.size = {probeBatch, 1}, .format = GL_RGBA32F});
    m_gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, m_velocities.id(), 0);
    constexpr std::array<GLenum, 2> attachments{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    m_gl.glDrawBuffers(2, attachments.data());
    std::vector<Sample> samples(points.size());
    for (const auto& [key, members] : groups) {
        const Moment now(surface.water(wakes), key[2]);
        const Water& water = now.water();
        m_waves.update(surface, surface.weather, now, {key[0], key[1]}, {key[0], key[1]}, key[2]);
        for (std::size_t first = 0; first < members.size(); first += probeBatch) {
            const int count = static_cast<int>(std::min<std::size_t>(probeBatch, members.size() - first));
            FloatImage places({count, 1});
            for (int i = 0; i < count; ++i)
                places[{i, 0}] = {points[members[first + i]].x - key[0], points[members[first + i]].z - key[1], 0, 0};
            m_points.upload(places, GL_RGBA32F, Tiling::Clamped, Mipmaps::None);

            Program& program = m_programs.use("screen.vert", "probe.frag", featuresOf(surface));
            m_waves.applyTo(program);
            program.setTexture("points", m_points.id());
            m_gl.glViewport(0, 0, count, 1);
            m_screen.drawScreen();

            std::array<std::vector<glm::vec4>, 2> answers;
            for (int i = 0; i < 2; ++i) {
                answers[i].resize(count);
                m_gl.glReadBuffer(attachments[i]);
                m_gl.glReadPixels(0, 0, count, 1, GL_RGBA, GL_FLOAT, answers[i].data());
            }
            for (int i = 0; i < count; ++i) {
                const glm::vec4 normal = answers[0][i];
                const glm::vec4 velocity = answers[1][i];
                samples[members[first + i]] = {water.seaLevel + normal.w,
                                               {normal.x, normal.y, normal.z},
                                               {velocity.x, velocity.y + velocity.w * water.rise, velocity.z}};
            }
        }
    }
    checkDriver(m_gl);
    return samples;
}

} // namespace undine
