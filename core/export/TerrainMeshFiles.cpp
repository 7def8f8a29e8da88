#include "core/export/TerrainMeshFiles.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <assimp/Exporter.hpp>
#include <assimp/scene.h>

#include <QtEndian>

namespace undine {
namespace {

NamedMesh namedMeshOf(const TerrainMesh& source)
{
    const Grid<TerrainVertex>& vertices = source.vertices();
    const glm::ivec2 size = vertices.size();
    // A net whose u and v are swapped faces down.
    double facing = 0;
    for (const TerrainVertex& vertex : vertices.values())
        facing += vertex.normal.y;
    NamedMesh mesh{"terrain"};
    vertices.region().forEach([&](glm::ivec2 at) {
        mesh.vertices.push_back({vertices[at].position, vertices[at].normal * (facing < 0 ? -1.0F : 1.0F)});
        mesh.uvs.emplace_back(at.x / (size.x - 1.0F), 1 - at.y / (size.y - 1.0F));
    });
    const auto indexOf = [&](glm::ivec2 at) { return at.y * size.x + at.x; };
    Region::whole(size - 1).forEach([&](glm::ivec2 cell) {
        TerrainMesh::forTriangles(cell, [&](glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
            mesh.triangles.emplace_back(indexOf(a), indexOf(facing < 0 ? c : b), indexOf(facing < 0 ? b : c));
        });
    });
    return mesh;
}

// The scene owns everything that is made with `new` here.
aiMesh* assimpMeshOf(const NamedMesh& source, float unitsPerMetre)
{
    auto* mesh = new aiMesh;
    mesh->mName = source.name.toStdString();
    mesh->mPrimitiveTypes = aiPrimitiveType_TRIANGLE;
    mesh->mNumVertices = source.vertices.size();
    mesh->mVertices = new aiVector3D[mesh->mNumVertices];
    mesh->mNormals = new aiVector3D[mesh->mNumVertices];
    mesh->mTextureCoords[0] = new aiVector3D[mesh->mNumVertices];
    mesh->mNumUVComponents[0] = 2;
    for (unsigned i = 0; i < mesh->mNumVertices; ++i) {
        const glm::vec3 position = source.vertices[i].position * unitsPerMetre;
        const glm::vec3& normal = source.vertices[i].normal;
        mesh->mVertices[i] = {position.x, position.y, position.z};
        mesh->mNormals[i] = {normal.x, normal.y, normal.z};
        mesh->mTextureCoords[0][i] = {source.uvs[i].x, source.uvs[i].y, 0};
    }
    mesh->mFaces = new aiFace[source.triangles.size()];
    for (const glm::uvec3& corners : source.triangles) {
        aiFace& face = mesh->mFaces[mesh->mNumFaces++];
        face.mNumIndices = 3;
        face.mIndices = new unsigned[3]{corners.x, corners.y, corners.z};
    }
    return mesh;
}

/// Assimp stamps an FBX with the time, which would make every export differ.
void clearFbxTimeStamp(QByteArray& bytes)
{
    const qsizetype stamp = bytes.indexOf("CreationTimeStamp");
    for (const auto& [name, value] :
         {std::pair(QByteArray("Year"), 2000), {"Month", 1}, {"Day", 1}, {"Hour", 0}, {"Minute", 0}, {"Second", 0}}) {
        if (const qsizetype at = bytes.indexOf(name + 'I', stamp); stamp >= 0 && at >= 0)
            qToLittleEndian<qint32>(value, bytes.data() + at + name.size() + 1);
    }
}

constexpr int fbxRecordHead = 25; // its end, its count of properties and their length, 8 bytes each; its name's length

/// Copies the record at `at`, with the empty record that must close its children. Returns its end in `from`.
qint64 copyFbxRecord(const QByteArray& from, qint64 at, QByteArray& to)
{
    const auto end = qFromLittleEndian<qint64>(from.constData() + at);
    const auto properties = qFromLittleEndian<qint64>(from.constData() + at + 16);
    const qint64 children = at + fbxRecordHead + static_cast<uchar>(from[at + 24]) + properties;
    const qsizetype start = to.size();
    to += from.mid(at, children - at);
    for (qint64 child = children; child < end;)
        child = copyFbxRecord(from, child, to);
    if (children < end || properties == 0)
        to.append(fbxRecordHead, '\0');
    qToLittleEndian<qint64>(to.size(), to.data() + start);
    return end;
}

/// Assimp 5.2.5 leaves out those empty records, and then nothing can read the file.
QByteArray closedFbx(const QByteArray& bytes)
{
    constexpr int headerLength = 27;
    constexpr int footerIdLength = 16;
    constexpr int footerTailLength = 144;
    if (bytes.mid(bytes.indexOf("MillisecondI") + 16, fbxRecordHead).count('\0') == fbxRecordHead)
        return bytes;
    QByteArray closed = bytes.left(headerLength);
    qint64 at = headerLength;
    while (qFromLittleEndian<qint64>(bytes.constData() + at) != 0)
        at = copyFbxRecord(bytes, at, closed);
    closed += bytes.mid(at, fbxRecordHead + footerIdLength);
    return closed.append(16 - closed.size() % 16, '\0').append(bytes.right(footerTailLength));
}

} // namespace

QByteArray encodeTerrainMesh(const TerrainMesh& mesh, const glm::dvec3& color, const QString& format)
{
    return encodeMeshes({namedMeshOf(mesh)}, "ground", color, format);
}

QByteArray encodeMeshes(const std::vector<NamedMesh>& meshes, const QString& material, const glm::dvec3& color,
                        const QString& format)
{
    aiScene scene;
    scene.mRootNode = new aiNode("root");
    scene.mMeshes = new aiMesh*[meshes.size()];
    for (const NamedMesh& mesh : meshes) {
        auto* node = new aiNode(mesh.name.toStdString());
        node->mNumMeshes = 1;
        node->mMeshes = new unsigned[1]{scene.mNumMeshes};
        scene.mRootNode->addChildren(1, &node);
        // An FBX from Assimp is in centimetres.
        scene.mMeshes[scene.mNumMeshes++] = assimpMeshOf(mesh, format == "fbx" ? 100 : 1);
    }
    scene.mNumMaterials = 1;
    scene.mMaterials = new aiMaterial* [1] { new aiMaterial };
    const aiString name(material.toStdString());
    const aiColor4D diffuse(color.r, color.g, color.b, 1);
    const float metallic = 0;
    scene.mMaterials[0]->AddProperty(&name, AI_MATKEY_NAME);
    scene.mMaterials[0]->AddProperty(&diffuse, 1, AI_MATKEY_COLOR_DIFFUSE);
    scene.mMaterials[0]->AddProperty(&metallic, 1, AI_MATKEY_METALLIC_FACTOR);

    Assimp::Exporter exporter;
    const aiExportDataBlob* blob = exporter.ExportToBlob(&scene, format == "glb"   ? "glb2"
                                                                 : format == "obj" ? "objnomtl"
                                                                                   : "fbx");
    if (!blob)
        throw Error(meshes.front().name + u'.' + format, Text::tr("cannot be made: %1").arg(exporter.GetErrorString()));
    QByteArray bytes(static_cast<const char*>(blob->data), static_cast<qsizetype>(blob->size));
    if (format == "fbx")
        clearFbxTimeStamp(bytes);
    return format == "fbx" ? closedFbx(bytes) : bytes;
}

TerrainMesh evenMesh(const CompiledTerrain& terrain, int cells)
{
    const Terrain& source = terrain.source();
    const auto apart = [&](glm::dvec2 a, glm::dvec2 b) {
        return length(source.evaluate(source.uvAt(a)).position - source.evaluate(source.uvAt(b)).position) + 1e-9;
    };
    const glm::dvec2 sides(apart({0, 0.5}, {0.5, 0.5}) + apart({0.5, 0.5}, {1, 0.5}),
                           apart({0.5, 0}, {0.5, 0.5}) + apart({0.5, 0.5}, {0.5, 1}));
    std::array<std::vector<double>, 2> parameters;
    for (int direction = 0; direction < 2; ++direction) {
        // Nearly square terrains get a square grid.
        const double share = sides[direction] / std::max(sides.x, sides.y);
        const long count = share > 0.9 ? cells : std::max(1L, std::lround(cells * share));
        for (long i = 0; i <= count; ++i)
            parameters[direction].push_back(source.uvAt(glm::dvec2(static_cast<double>(i) / count))[direction]);
    }
    return {source, std::move(parameters)};
}

} // namespace undine
