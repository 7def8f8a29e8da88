#include "core/formats/MeshFiles.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/formats/GltfUnpacking.h"

#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <glm/gtc/type_ptr.hpp>

#include <QBuffer>
#include <QDir>
#include <QImage>
#include <QUrl>

namespace undine {
namespace {

/// What Assimp should see in place of the file, or nothing if the file will do.
QByteArray mendedMeshFile(const QString& path)
{
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.peek(20) : QByteArray();
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (start.startsWith("glTF") || suffix == "gltf" || suffix == "glb")
        return unpackGltf(path);
    const bool marked =
        start.startsWith("\xef\xbb\xbf") || start.startsWith("\xff\xfe") || start.startsWith("\xfe\xff");
    const bool wide = (suffix == "obj" || suffix == "mtl" || suffix == "ply") && start.left(2).contains('\0');
    return QStringList{"obj", "mtl", "ply", "stl"}.contains(suffix) && (marked || wide)
               ? decodeText(file.readAll()).toUtf8()
               : QByteArray();
}

class MeshFolder : public Assimp::IOSystem {
public:
    explicit MeshFolder(const QString& path) : m_path(path), m_mesh(mendedMeshFile(path)) {}

    /// What to ask Assimp for. It tells a GLB from a glTF by the suffix.
    QString meshName() const { return m_mesh.startsWith("glTF") ? m_path + ".glb" : m_path; }

    bool Exists(const char* name) const override { return isWithin(name); }
    char getOsSeparator() const override { return m_disk.getOsSeparator(); }
    void Close(Assimp::IOStream* stream) override { m_disk.Close(stream); }
    Assimp::IOStream* Open(const char* name, const char* mode) override
    {
        if (!isWithin(name)) {
            m_refused = QFileInfo(name).isFile() ? name : m_refused;
            return nullptr;
        }
        const QByteArray& bytes =
            name == meshName()
                ? m_mesh
                : m_others.emplace_back(QString(name).endsWith(".mtl", Qt::CaseInsensitive) ? mendedMeshFile(name)
                                                                                            : QByteArray());
        return bytes.isEmpty()
                   ? m_disk.Open(name, mode)
                   : new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(bytes.constData()), bytes.size());
    }

    /// The last file that exists and was kept from Assimp.
    const QString& refused() const { return m_refused; }

private:
    bool isWithin(const QString& name) const
    {
        if (name == meshName() && !m_mesh.isEmpty())
            return true;
        // A library of materials is often shared between folders, and only names colours and images.
        return QFileInfo(name).isFile() && (isInFolderOf(m_path, name) || name.endsWith(".mtl", Qt::CaseInsensitive));
    }

    Assimp::DefaultIOSystem m_disk;
    QString m_path;
    QString m_refused;
    QByteArray m_mesh;
    std::vector<QByteArray> m_others;
};

} // namespace

bool isInFolderOf(const QString& mesh, const QString& other)
{
    const QString relative = QFileInfo(mesh).absoluteDir().relativeFilePath(QFileInfo(other).absoluteFilePath());
    return !relative.startsWith("../") && QDir::isRelativePath(relative);
}

void refuseOutsideFile(const QString& mesh, const QString& other)
{
    throw Error(
        mesh, Text::tr("it takes data from %1, outside its folder, which Undine does not follow; export it as one file")
                  .arg(QDir::cleanPath(other)));
}

glm::dmat4 transformOf(const aiNode& node)
{
    return glm::transpose(glm::dmat4(glm::make_mat4(node.mTransformation[0])));
}

QString baseColorTextureName(const aiMaterial& material)
{
    aiString name;
    if (material.GetTexture(aiTextureType_DIFFUSE, 0, &name) != AI_SUCCESS)
        material.GetTexture(aiTextureType_BASE_COLOR, 0, &name);
    return QString::fromUtf8(name.C_Str());
}

MeshTextureFile readMeshTexture(const aiScene& scene, const QString& name, const QString& meshPath)
{
    if (const aiTexture* embedded = scene.GetEmbeddedTexture(qUtf8Printable(name))) {
        if (embedded->mHeight == 0)
            return {QByteArray(reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth), meshPath};
        // A few old formats hold plain pixels.
        const auto* pixels = reinterpret_cast<const uchar*>(embedded->pcData);
        QBuffer encoded;
        QImage(pixels, embedded->mWidth, embedded->mHeight, QImage::Format_ARGB32).save(&encoded, "PNG");
        return {encoded.data(), meshPath};
    }
    // Exporters often write a path from the author's machine, with the file itself beside the mesh.
    const QDir folder = QFileInfo(meshPath).dir();
    const QFileInfo named(folder.filePath(QString(name).replace(u'\\', u'/')));
    const QFileInfo unescaped(folder.filePath(QUrl::fromPercentEncoding(name.toUtf8())));
    const QString path = named.exists()       ? named.filePath()
                         : unescaped.exists() ? unescaped.filePath()
                                              : folder.filePath(named.fileName());
    return {readFile(path, 256 * mebibyte), path};
}

double fbxSetting(const aiScene& scene, const char* key, double fallback)
{
    int whole = 0;
    float single = 0;
    double precise = 0;
    const aiMetadata* data = scene.mMetaData;
    return !data                     ? fallback
           : data->Get(key, whole)   ? whole
           : data->Get(key, single)  ? single
           : data->Get(key, precise) ? precise
                                     : fallback;
}

const aiScene& readMeshScene(Assimp::Importer& importer, const QString& path, unsigned steps, FbxAxes axes)
{
    refuseDevices(path);
    auto* folder = new MeshFolder(path);
    importer.SetIOHandler(folder); // which owns it
    const aiScene* scene = importer.ReadFile(folder->meshName().toStdString(), steps & aiProcess_ValidateDataStructure);
    // An FBX's root has no transform of its own. What Assimp puts there, for axes and units, depends on its version.
    if (scene && path.endsWith(".fbx", Qt::CaseInsensitive)) {
        const bool turned = axes == FbxAxes::YUp && fbxSetting(*scene, "UpAxis", 1) == 2;
        scene->mRootNode->mTransformation =
            turned ? aiMatrix4x4(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1) : aiMatrix4x4();
    }
    if (scene)
        scene = importer.ApplyPostProcessing(steps & ~unsigned{aiProcess_ValidateDataStructure});
    if (!scene && !folder->refused().isEmpty())
        refuseOutsideFile(path, folder->refused());
    if (!scene)
        throw Error(
            path,
            Text::tr("cannot be read as a mesh: %1").arg(QString(importer.GetErrorString()).simplified().left(200)));
    return *scene;
}

} // namespace undine
