#include "render/passes/ObjectPass.h"

namespace undine {

ObjectPass::Part::Part(Gl& gl, const ModelPart& source)
    : geometry(gl, {3, 3, 3, 2}), texture(gl), cornerCount(source.corners.size())
{
    geometry.setVertices(source.corners);
    texture.uploadBaseColor(source.texture);
}

void ObjectPass::draw(SceneInputs& scene, Purpose purpose)
{
    std::erase_if(m_uploaded, [](const auto& entry) { return entry.first.use_count() == 1; });
    if (!scene.frame().hasObjects())
        return;
    if (purpose != Purpose::Picture)
        m_gl.glEnable(GL_CLIP_DISTANCE0);
    for (int index = 0; const ObjectPose& pose : scene.frame().playground->objects) {
        if (scene.frame().display.hiddenObjects.contains(index++))
            continue;
        auto& parts = m_uploaded[pose.model];
        while (parts.size() < pose.model->parts.size())
            parts.push_back(std::make_unique<Part>(m_gl, pose.model->parts[parts.size()]));
        const Axes& axes = pose.body.axes;
        glm::dmat4 localFromModel(glm::dmat3(toGlm(axes.x), toGlm(axes.y), toGlm(axes.z)) * pose.size);
        localFromModel[3] = {toGlm(pose.body.position) - scene.origin(), 1};
        // The slope at one point says little about the water along a whole boat.
        const glm::dvec3 normal = glm::mix(glm::dvec3(0, 1, 0), toGlm(pose.water.normal), 1 / (1 + pose.size));
        for (const auto& part : parts) {
            Program& program = scene.use("object.vert", "object.frag", purpose);
            program.set("localFromModel", glm::mat4(localFromModel));
            program.set("waterPlane", std::vector{glm::vec4(normal, pose.water.height - scene.origin().y)});
            program.setTexture("colorMap", part->texture.id());
            part->geometry.bind();
            m_gl.glDrawArrays(GL_TRIANGLES, 0, part->cornerCount);
        }
    }
    m_gl.glDisable(GL_CLIP_DISTANCE0);
}

} // namespace undine
