#include "render/passes/LevelMeshPass.h"

#include <glm/gtc/matrix_transform.hpp>

namespace undine {
namespace {

constexpr int shadowMapSide = 2048;

/// Of the ball round the camera's target that has shadows. It grows in steps, so that they do not shimmer.
double shadowRadiusOf(const Camera& camera)
{
    constexpr double leastRadius = 24;
    return std::exp2(std::ceil(2 * std::log2(std::max(1.5 * camera.apparentDistance(), leastRadius))) / 2);
}

glm::dmat4 sunClipFromWorld(const SceneInputs& scene, double radius)
{
    const double step = radius / 4;
    const glm::dvec3 middle = glm::round(scene.frame().camera.target / step) * step;
    const Camera sun{middle + glm::dvec3(scene.uniform("undineSunDirection")), middle};
    const double depth = 4 * radius + 200;
    return glm::ortho(-radius, radius, -radius, radius, -depth, depth) *
           glm::translate(glm::dmat4(glm::transpose(sun.axes())), -middle);
}

} // namespace

void LevelMeshPass::follow(const Frame& frame)
{
    const LevelGroundPtr level = frame.surface->bedProblem ? frame.surface->bedProblem->level : nullptr;
    if (std::exchange(m_level, level) == level)
        return;
    m_shadowView = {};
    std::set<const LevelMesh*> meshes;
    std::set<qint64> images;
    for (std::size_t index = 0; level && index < level->drawn().size(); ++index) {
        const LevelScene& scene = level->level().scene();
        meshes.insert(scene.instances[index].mesh.get());
        images.insert(scene.materials[scene.instances[index].material].texture.cacheKey());
    }
    std::erase_if(m_meshes, [&](const auto& entry) { return !meshes.contains(entry.first.get()); });
    std::erase_if(m_textures, [&](const auto& entry) { return !images.contains(entry.first); });
}

const Geometry& LevelMeshPass::geometryOf(const std::shared_ptr<const LevelMesh>& mesh)
{
    std::unique_ptr<Geometry>& geometry = m_meshes[mesh];
    if (!geometry) {
        geometry = std::make_unique<Geometry>(m_gl, std::initializer_list<int>{3, 3, 3, 2});
        geometry->setVertices(mesh->vertices());
        geometry->setIndices(mesh->indices());
    }
    return *geometry;
}

GLuint LevelMeshPass::textureOf(const QImage& image)
{
    std::unique_ptr<Texture>& texture = m_textures[image.cacheKey()];
    if (!texture) {
        texture = std::make_unique<Texture>(m_gl);
        texture->uploadBaseColor(image);
    }
    return texture->id();
}

void LevelMeshPass::drawInstances(const SceneInputs& scene, Program& program, Purpose purpose, const Shows& shows)
{
    const Level& level = m_level->level();
    const SceneDisplay& display = scene.frame().display;
    const glm::dmat4 localFromWorld = glm::translate(glm::dmat4(1), -scene.origin());
    program.setTexture("colorMap", 0);
    for (int index = 0; index < std::ssize(level.scene().instances); ++index) {
        if (!m_level->drawn()[index] || display.hidesInstance(index) || !shows(level.boundsOf(index)))
            continue;
        const LevelInstance& instance = level.scene().instances[index];
        const LevelMaterial& material = level.scene().materials[instance.material];
        const glm::dmat3 shape(instance.worldFromMesh);
        const glm::dmat3 normalFromMesh = glm::transpose(glm::inverse(shape));
        const bool isSelected = display.selectedNode >= 0 && level.isWithin(instance.node, display.selectedNode);
        const bool isFlipped = (glm::determinant(shape) < 0) != (purpose == Purpose::Mirror);
        if (material.isDoubleSided || purpose == Purpose::Shadow)
            m_gl.glDisable(GL_CULL_FACE);
        else
            m_gl.glEnable(GL_CULL_FACE);
        m_gl.glCullFace(isFlipped ? GL_FRONT : GL_BACK);
        program.set("localFromMesh", glm::mat4(localFromWorld * instance.worldFromMesh));
        program.set("normalFromMesh", glm::mat3(normalFromMesh / glm::length(normalFromMesh[1])));
        program.set("baseColor", material.color);
        program.set("alphaCutoff", material.alphaCutoff);
        program.set("highlight", std::vector{glm::vec4(1, 0.45, 0.05, isSelected ? 0.25 : 0)});
        program.replaceLastTexture(textureOf(material.texture));
        geometryOf(instance.mesh).drawTriangles();
    }
    m_gl.glDisable(GL_CULL_FACE);
    startFilling(m_gl);
}

void LevelMeshPass::updateShadows(SceneInputs& scene)
{
    const double radius = shadowRadiusOf(scene.frame().camera);
    const ShadowView view{m_level, scene.frame().display.hiddenInstances, sunClipFromWorld(scene, radius)};
    const glm::dmat4 clipFromLocal = glm::translate(view.clipFromWorld, scene.origin());
    if (view != m_shadowView) {
        m_shadows.bind(m_gl, {.size = glm::ivec2(shadowMapSide), .depth = true, .format = GL_R8, .readsDepth = true});
        m_gl.glClear(GL_DEPTH_BUFFER_BIT);
        const qint64 missesBefore = m_programs.missCount();
        Program& program = m_programs.use("level_mesh.vert", "level_shadow.frag");
        program.set("clipFromLocal", glm::mat4(clipFromLocal));
        drawInstances(scene, program, Purpose::Shadow, [&](const Box& box) {
            const glm::dvec2 middle = view.clipFromWorld * glm::dvec4(box.center(), 1);
            return std::max(std::abs(middle.x), std::abs(middle.y)) < 1 + glm::length(box.size()) / (2 * radius);
        });
        m_shadowView = m_programs.missCount() == missesBefore ? view : ShadowView();
    }
    const glm::dmat4 mapFromClip = glm::scale(glm::translate(glm::dmat4(1), glm::dvec3(0.5)), glm::dvec3(0.5));
    scene.setShadows({m_shadows.depthTexture(), mapFromClip * clipFromLocal, 2 * radius / shadowMapSide});
}

void LevelMeshPass::draw(SceneInputs& scene, Purpose purpose)
{
    const bool mirrored = purpose == Purpose::Mirror;
    const double mirror = scene.nearestInland().mirrorLevel;
    if (mirrored)
        m_gl.glEnable(GL_CLIP_DISTANCE0);
    drawInstances(scene, scene.use("level_mesh.vert", "level_mesh.frag", purpose), purpose, [&](const Box& box) {
        return mirrored ? box.high.y > mirror && scene.view().maySee(box.mirroredIn(mirror)) : scene.view().maySee(box);
    });
    m_gl.glDisable(GL_CLIP_DISTANCE0);
}

} // namespace undine
