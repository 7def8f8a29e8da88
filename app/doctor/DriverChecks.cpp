#include "app/doctor/Diagnosis.h"
#include "core/base/Text.h"
#include "core/preset/BuiltinPresets.h"
#include "core/shaders/ShaderPairs.h"
#include "render/GpuProbe.h"
#include "render/Still.h"

namespace undine {
namespace {

struct DriverLimit {
    const char* label;
    GLenum name;
    int needed;
};

/// What is needed is what OpenGL 3.3 guarantees, but for the size of pictures.
constexpr std::array driverLimits{DriverLimit{"Texture side", GL_MAX_TEXTURE_SIZE, 4096},
                                  DriverLimit{"Renderbuffer side", GL_MAX_RENDERBUFFER_SIZE, 4096},
                                  DriverLimit{"Fragment samplers", GL_MAX_TEXTURE_IMAGE_UNITS, 16},
                                  DriverLimit{"Vertex samplers", GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 16},
                                  DriverLimit{"Fragment uniform components", GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, 1024},
                                  DriverLimit{"Vertex uniform components", GL_MAX_VERTEX_UNIFORM_COMPONENTS, 1024},
                                  DriverLimit{"Uniform block bytes", GL_MAX_UNIFORM_BLOCK_SIZE, 16384},
                                  DriverLimit{"Vertex output components", GL_MAX_VERTEX_OUTPUT_COMPONENTS, 64},
                                  DriverLimit{"Draw buffers", GL_MAX_DRAW_BUFFERS, 8}};

std::vector<std::pair<QString, ShaderFeatures>> variantsToLink()
{
    std::vector<std::pair<QString, ShaderFeatures>> variants;
    for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High})
        variants.emplace_back(qualityNames[static_cast<int>(quality)], fullestFeatures(quality));
    const auto add = [&](const char* name) -> ShaderFeatures& {
        return variants.emplace_back(name, fullestFeatures(Quality::High)).second;
    };
    add("high, under water").underwater = true;
    add("high, Phong").shading = Shading::Phong;
    add("high, stylised").shading = Shading::Stylised;
    variants.emplace_back("high, pool", ShaderFeatures{.bed = Bed::Pool});
    return variants;
}

void linkShaders(Diagnosis& diagnosis, Gl& gl, Progress&& progress)
{
    diagnosis.heading("Shaders, with every feature on");
    const auto variants = variantsToLink();
    int tried = 0;
    for (const auto& [name, features] : variants) {
        int linked = 0;
        int samplers = 0;
        for (const auto& [vertex, fragment] : shaderPairs()) {
            progress.report(1.0 * tried++ / (variants.size() * shaderPairs().size()));
            if (vertex == "water_block.vert" && !features.flow)
                continue;
            try {
                samplers = std::max(samplers, Programs(gl).use(vertex, fragment, features).samplerCount());
                ++linked;
            } catch (const DriverError& error) {
                diagnosis.check(name, vertex + " and " + error.message(), false);
            }
        }
        diagnosis.add(name, QString("%1 linked, with %2 samplers at most").arg(linked).arg(samplers));
    }
}

void compareHeights(Diagnosis& diagnosis, const QString& name, const Surface& surface, glm::dvec2 middle, double time)
{
    std::vector<QueryPoint> points;
    Region{{-10, -10}, {10, 10}}.forEach([&](glm::ivec2 at) {
        points.push_back({middle.x + 9.37 * at.x, middle.y + 9.37 * at.y, time});
    });
    const std::vector<Sample> drawn = GpuProbe().sample(surface, points);
    double worst = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double error = std::abs(drawn[i].height - height(surface.water(), points[i].x, points[i].z, time));
        worst = std::isfinite(error) ? std::max(worst, error) : infinity;
    }
    const double allowed = surface.bed ? 5 : 1;
    diagnosis.check(name, QString("%1 mm at worst (allowed: %2)").arg(1000 * worst, 0, 'f', 3).arg(allowed),
                    1000 * worst <= allowed);
}

void drawPicture(Diagnosis& diagnosis, const Preset& preset, const SurfacePtr& surface, Quality quality)
{
    Frame frame{.surface = surface,
                .textures = bakeLookTextures(surface->look, 128),
                .camera = defaultCamera(preset, *surface),
                .size = {160, 90},
                .options = {.quality = quality}};
    StillRenderer renderer;
    const QImage picture = renderer.draw(frame);
    // A shader's NaN comes out as pure black.
    int black = 0;
    Region::whole(frame.size).forEach([&](glm::ivec2 at) { black += (picture.pixel(at.x, at.y) & 0xffffff) == 0; });
    diagnosis.check(qualityNames[static_cast<int>(quality)],
                    QString("%1 black pixels. %2").arg(black).arg(renderer.warnings().join(u' ')),
                    black == 0 && renderer.warnings().isEmpty());
}

} // namespace

void describeDriver(Diagnosis& diagnosis)
{
    Gl& gl = currentGl();
    diagnosis.heading("Driver");
    for (const auto& [label, name] : {std::pair("Vendor", GL_VENDOR), std::pair("Renderer", GL_RENDERER),
                                      std::pair("OpenGL", GL_VERSION), std::pair("GLSL", GL_SHADING_LANGUAGE_VERSION)})
        diagnosis.add(label, reinterpret_cast<const char*>(gl.glGetString(name)));
    for (const DriverLimit& limit : driverLimits) {
        const int value = integerOf(gl, limit.name);
        diagnosis.check(limit.label, QString("%1 (needs %2)").arg(value).arg(limit.needed), value >= limit.needed);
    }
}

void examineDriver(Diagnosis& diagnosis, Progress& progress)
{
    describeDriver(diagnosis);
    linkShaders(diagnosis, currentGl(), progress.part(0, 0.6));
    try {
        diagnosis.heading("The GPU's heights against the runtime's");
        const SurfacePtr ocean = compile(builtinPreset("open-ocean"));
        compareHeights(diagnosis, "Open ocean", *ocean, {0, 0}, 12.5);
        compareHeights(diagnosis, "100 km out, after 30 days", *ocean, {70000, -70000}, 30 * 86400.0);
        const Preset island = builtinPreset("island");
        const SurfacePtr shore = compile(island, {}, progress.part(0.6, 0.7));
        compareHeights(diagnosis, "Round an island", *shore, {0, 0}, 12.5);

        diagnosis.heading("A picture of the island");
        for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
            progress.report(0.7 + 0.1 * static_cast<int>(quality));
            drawPicture(diagnosis, island, shore, quality);
        }
    } catch (const DriverError& error) {
        diagnosis.check("Stopped", error.message(), false);
    }
}

} // namespace undine
