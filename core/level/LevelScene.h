#pragma once

#include "core/level/LevelMesh.h"

#include <QStringList>

namespace undine {

inline constexpr qint64 maxLevelTriangles = 20'000'000; ///< Counted for every instance of a mesh.
inline constexpr int maxLevelNodes = 200'000;
inline constexpr qint64 maxLevelFileBytes = qint64{1} << 30;

struct LevelNode {
    QString name;
    int parent = -1; ///< It comes before its children.
};

/// A mesh as one node shows it.
struct LevelInstance {
    int node = 0;
    std::shared_ptr<const LevelMesh> mesh;
    int material = 0;
    glm::dmat4 worldFromMesh{1};
};

/// What an engine's capture sends beside the geometry.
struct LevelMarkers {
    struct Eye {
        glm::dvec3 position;
        glm::dvec3 forward;
    };

    /// The position of Undine's water node, and in w its turn in degrees from +X toward +Z.
    std::optional<glm::dvec4> waterNode;
    std::optional<double> oldWaterHeight; ///< Of the water that the game had before.
    std::optional<glm::dvec3> towardSun;
    std::optional<Eye> camera;
};

/// The contents of a level's file, in metres with Y up.
struct LevelScene {
    std::vector<LevelNode> nodes;
    std::vector<LevelMaterial> materials;
    std::vector<LevelInstance> instances;
    LevelMarkers markers;
    QStringList warnings;
};

/// A game's geometry, ready for ray casts. It never changes, and is safe to share between threads.
class Level {
public:
    struct Hit {
        int instance;
        double distance;
        bool isFront;
    };

    explicit Level(LevelScene scene);

    const LevelScene& scene() const { return m_scene; }
    const Box& bounds() const { return m_bounds; }
    const Box& boundsOf(int instance) const { return m_instanceBounds[instance]; }
    /// Of a node and all below it.
    Box boundsOfNode(int node) const;
    bool isWithin(int node, int ancestor) const;
    /// The names from the top down, joined by "/".
    QString pathOf(int node) const;
    qint64 triangleCount() const { return m_triangleCount; }
    /// The same for two levels that differ at most in their camera.
    std::size_t fingerprint() const { return m_fingerprint; }

    /// Adds the hits on the whole line through the ray, in no order, for the instances that `wanted` flags.
    void castLine(const Ray& ray, const std::vector<bool>& wanted, std::vector<Hit>& hits) const;
    /// The nearest surface that is drawn in front of the ray.
    std::optional<Hit> pick(const Ray& ray, const std::vector<bool>& wanted) const;

private:
    LevelScene m_scene;
    std::vector<glm::dmat4> m_meshFromWorld;
    std::vector<Box> m_instanceBounds;
    Box m_bounds;
    FootprintTree m_tree;
    qint64 m_triangleCount = 0;
    std::size_t m_fingerprint;
};

using LevelPtr = std::shared_ptr<const Level>;

} // namespace undine
