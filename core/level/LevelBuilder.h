#pragma once

#include "core/level/LevelScene.h"

namespace undine {

/// Puts a level together from simple shapes. Their texture coordinates are in metres.
class LevelBuilder {
public:
    /// Gives the vertex for u and v from 0 to 1. Its front is the side that v × u points to, which is up for x and z.
    using Patch = std::function<LevelVertex(const glm::dvec2&)>;

    int addMaterial(const LevelMaterial& material);
    /// The shapes that follow belong to it.
    int addNode(const QString& name, int parent = -1);

    void addBox(const Box& box, int material, const glm::dmat4& transform = glm::dmat4(1));
    /// An upright cylinder with both of its ends.
    void addPost(const glm::dvec3& foot, double radius, double height, int material);
    void addPatch(glm::ivec2 cells, const Patch& patch, int material, bool isSmooth = false);

    LevelScene& scene() { return m_scene; }

private:
    void add(std::vector<LevelVertex> vertices, std::vector<unsigned> indices, int material,
             const glm::dmat4& transform);

    LevelScene m_scene;
};

} // namespace undine
