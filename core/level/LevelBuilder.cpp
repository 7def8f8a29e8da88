#include "core/level/LevelBuilder.h"

namespace undine {
namespace {

void separateTriangles(std::vector<LevelVertex>& vertices, std::vector<unsigned>& indices)
{
    std::vector<LevelVertex> corners;
    for (unsigned& index : indices) {
        corners.push_back(vertices[index]);
        index = static_cast<unsigned>(corners.size()) - 1;
    }
    vertices = std::move(corners);
}

void addNormals(std::vector<LevelVertex>& vertices, const std::vector<unsigned>& indices)
{
    for (std::size_t first = 0; first < indices.size(); first += 3) {
        const auto corner = [&](int i) -> LevelVertex& { return vertices[indices[first + i]]; };
        const glm::vec3 area =
            glm::cross(corner(1).position - corner(0).position, corner(2).position - corner(0).position);
        for (int i = 0; i < 3; ++i)
            corner(i).normal += area;
    }
    for (LevelVertex& vertex : vertices)
        vertex.normal = glm::length(vertex.normal) > 1e-12F ? glm::normalize(vertex.normal) : glm::vec3(0, 1, 0);
}

} // namespace

int LevelBuilder::addMaterial(const LevelMaterial& material)
{
    m_scene.materials.push_back(material);
    return static_cast<int>(m_scene.materials.size()) - 1;
}

int LevelBuilder::addNode(const QString& name, int parent)
{
    m_scene.nodes.push_back({name, parent});
    return static_cast<int>(m_scene.nodes.size()) - 1;
}

void LevelBuilder::add(std::vector<LevelVertex> vertices, std::vector<unsigned> indices, int material,
                       const glm::dmat4& transform)
{
    const int node = static_cast<int>(m_scene.nodes.size()) - 1;
    m_scene.instances.push_back(
        {node, std::make_shared<LevelMesh>(std::move(vertices), std::move(indices)), material, transform});
}

void LevelBuilder::addBox(const Box& box, int material, const glm::dmat4& transform)
{
    std::vector<LevelVertex> vertices;
    std::vector<unsigned> indices;
    for (int face = 0; face < 6; ++face) {
        const int axis = face / 2;
        const int side = face % 2;
        const auto first = static_cast<unsigned>(vertices.size());
        Region::whole({2, 2}).forEach([&](glm::ivec2 corner) {
            glm::dvec3 share(side);
            share[(axis + 2 - side) % 3] = corner.x;
            share[(axis + 1 + side) % 3] = corner.y;
            LevelVertex vertex{glm::mix(box.low, box.high, share)};
            const glm::vec3& place = vertex.position;
            vertex.uv = {axis == 0 ? place.z : place.x, axis == 1 ? place.z : place.y};
            vertices.push_back(vertex);
        });
        indices.insert(indices.end(), {first, first + 1, first + 3, first, first + 3, first + 2});
    }
    addNormals(vertices, indices);
    add(std::move(vertices), std::move(indices), material, transform);
}

void LevelBuilder::addPost(const glm::dvec3& foot, double radius, double height, int material)
{
    constexpr int sides = 10;
    const auto profile = [&](const glm::dvec2& at) {
        const long ring = std::lround(3 * at.y); // the middle of the top, its rim, and the same for the bottom
        const double out = ring == 1 || ring == 2 ? radius : 0;
        const double up = ring < 2 ? height : 0;
        const glm::dvec3 place = foot + atHeight(headingOf(-360 * at.x) * out, up);
        return LevelVertex{.position = place, .uv = {up, at.x * radius}};
    };
    addPatch({sides, 3}, profile, material);
}

void LevelBuilder::addPatch(glm::ivec2 cells, const Patch& patch, int material, bool isSmooth)
{
    std::vector<LevelVertex> vertices;
    Region::whole(cells + 1).forEach(
        [&](glm::ivec2 node) { vertices.push_back(patch(glm::dvec2(node) / glm::dvec2(cells))); });
    std::vector<unsigned> indices;
    Region::whole(cells).forEach([&](glm::ivec2 cell) {
        const unsigned corner = cell.y * (cells.x + 1) + cell.x;
        const unsigned below = corner + cells.x + 1;
        indices.insert(indices.end(), {corner, below, below + 1, corner, below + 1, corner + 1});
    });
    if (!isSmooth)
        separateTriangles(vertices, indices);
    addNormals(vertices, indices);
    add(std::move(vertices), std::move(indices), material, glm::dmat4(1));
}

} // namespace undine
