#include "core/level/LevelScene.h"

#include "core/base/Parallel.h"

#include <QHashFunctions>

namespace undine {
namespace {

template <typename Plain>
std::size_t hashOfBytes(const Plain& value)
{
    return qHashBits(&value, sizeof value);
}

std::size_t fingerprintOf(const LevelScene& scene)
{
    const LevelMarkers& markers = scene.markers;
    std::size_t hash = qHashMulti(0, hashOfBytes(markers.waterNode.value_or(glm::dvec4(infinity))),
                                  hashOfBytes(markers.towardSun.value_or(glm::dvec3(0))));
    for (const LevelNode& node : scene.nodes)
        hash = qHashMulti(hash, node.name, node.parent);
    for (const LevelMaterial& material : scene.materials)
        hash = qHashMulti(hash, hashOfBytes(material.color), material.textureHash, material.alphaCutoff,
                          material.isSeeThrough, material.isDoubleSided);
    for (const LevelInstance& instance : scene.instances)
        hash = qHashMulti(hash, instance.node, instance.mesh->hash(), instance.material,
                          hashOfBytes(instance.worldFromMesh));
    return hash;
}

/// From the vertices, since the turned box of a mesh could reach the water where the mesh does not.
Box exactBoundsOf(const LevelInstance& instance)
{
    Box box;
    const std::vector<LevelVertex>& vertices = instance.mesh->vertices();
    for (const unsigned index : instance.mesh->indices())
        box.add(glm::dvec3(instance.worldFromMesh * glm::dvec4(vertices[index].position, 1)));
    return box;
}

} // namespace

Level::Level(LevelScene scene)
    : m_scene(std::move(scene)), m_instanceBounds(m_scene.instances.size()), m_fingerprint(fingerprintOf(m_scene))
{
    const int count = static_cast<int>(m_scene.instances.size());
    parallelFor(count, [this](int index) { m_instanceBounds[index] = exactBoundsOf(m_scene.instances[index]); });
    for (int index = 0; index < count; ++index) {
        const LevelInstance& instance = m_scene.instances[index];
        m_meshFromWorld.push_back(glm::inverse(instance.worldFromMesh));
        m_triangleCount += instance.mesh->triangleCount();
        m_bounds.add(m_instanceBounds[index]);
    }
    m_tree = FootprintTree(count, m_bounds, [this](int index) { return m_instanceBounds[index]; });
}

bool Level::isWithin(int node, int ancestor) const
{
    while (node > ancestor)
        node = m_scene.nodes[node].parent;
    return node == ancestor;
}

Box Level::boundsOfNode(int node) const
{
    Box box;
    for (std::size_t index = 0; index < m_scene.instances.size(); ++index) {
        if (isWithin(m_scene.instances[index].node, node))
            box.add(m_instanceBounds[index]);
    }
    return box;
}

QString Level::pathOf(int node) const
{
    QStringList names;
    for (; node >= 0; node = m_scene.nodes[node].parent)
        names.prepend(m_scene.nodes[node].name);
    return names.join(u'/');
}

void Level::castLine(const Ray& ray, const std::vector<bool>& wanted, std::vector<Hit>& hits) const
{
    m_tree.forEachNear(ray.origin, ray.direction, [&](int index) {
        if (!wanted[index])
            return;
        // The facing is judged in the mesh's own space, so a mirrored instance keeps its outside.
        const glm::dmat4& meshFromWorld = m_meshFromWorld[index];
        m_scene.instances[index].mesh->castLine(meshFromWorld * glm::dvec4(ray.origin, 1),
                                                meshFromWorld * glm::dvec4(ray.direction, 0),
                                                [&hits, index](double distance, bool isFront) {
                                                    hits.push_back({index, distance, isFront});
                                                });
    });
}

std::optional<Level::Hit> Level::pick(const Ray& ray, const std::vector<bool>& wanted) const
{
    std::vector<Hit> hits;
    castLine(ray, wanted, hits);
    std::erase_if(hits, [this](const Hit& hit) {
        const bool isDoubleSided = m_scene.materials[m_scene.instances[hit.instance].material].isDoubleSided;
        return hit.distance < 0 || !(hit.isFront || isDoubleSided);
    });
    return hits.empty() ? std::nullopt : std::optional(std::ranges::min(hits, {}, &Hit::distance));
}

} // namespace undine
