#include "core/formats/MeshFiles.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"

#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

namespace undine {
namespace {

/// Assimp 5.2 does not look for a texture's image under EXT_texture_webp.
QByteArray withWebpSources(const QByteArray& json)
{
    QJsonObject root = QJsonDocument::fromJson(json).object();
    QJsonArray textures = root["textures"].toArray();
    for (QJsonValueRef entry : textures) {
        QJsonObject texture = entry.toObject();
        if (!texture.contains("source"))
            texture["source"] = texture.value("extensions")["EXT_texture_webp"]["source"];
        entry = texture;
    }
    root["textures"] = textures;
    return textures.isEmpty() ? json : QJsonDocument(root).toJson(QJsonDocument::Compact);
}

/// What Assimp should see in place of the file, or nothing if the file will do.
QByteArray mendedMeshFile(const QString& path)
{
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.peek(20) : QByteArray();
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (start.startsWith("glTF")) {
        constexpr int jsonStart = 20;
        if (start.size() < jsonStart || qFromLittleEndian<quint32>(start.constData() + 8) > file.size())
            throw Error(path, Text::tr("the file is damaged or cut short"));
        QByteArray head = file.read(jsonStart);
        QByteArray json = file.read(std::min<qint64>(qFromLittleEndian<quint32>(start.constData() + 12), file.size()));
        if (!json.contains("EXT_texture_webp"))
            return {};
        json = withWebpSources(json);
        json.append(-json.size() & 3, ' ');
        qToLittleEndian<quint32>(jsonStart + json.size() + file.bytesAvailable(), head.data() + 8);
        qToLittleEndian<quint32>(json.size(), head.data() + 12);
        return head + json + file.readAll();
    }
    if (suffix == "gltf") {
        const QByteArray json = decodeText(file.readAll()).toUtf8();
        return json.contains("EXT_texture_webp") ? withWebpSources(json) : json;
    }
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

    bool Exists(const char* name) const override { return isWithin(name) && m_disk.Exists(name); }
    char getOsSeparator() const override { return m_disk.getOsSeparator(); }
    void Close(Assimp::IOStream* stream) override { m_disk.Close(stream); }
    Assimp::IOStream* Open(const char* name, const char* mode) override
    {
        if (!isWithin(name)) {
            m_refused = QFileInfo(name).isFile() ? name : m_refused;
            return nullptr;
        }
        const QByteArray& bytes =
            name == m_path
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
        const QString relative = QFileInfo(m_path).absoluteDir().relativeFilePath(QFileInfo(name).absoluteFilePath());
        // A library of materials is often shared between folders, and only names colours and images.
        return QFileInfo(name).isFile() && ((!relative.startsWith("../") && QDir::isRelativePath(relative)) ||
                                            name.endsWith(".mtl", Qt::CaseInsensitive));
    }

    Assimp::DefaultIOSystem m_disk;
    QString m_path;
    QString m_refused;
    QByteArray m_mesh;
    std::vector<QByteArray> m_others;
};

} // namespace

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
    const aiScene* scene = importer.ReadFile(path.toStdString(), steps & aiProcess_ValidateDataStructure);
    // An FBX's root has no transform of its own. What Assimp puts there, for axes and units, depends on its version.
    if (scene && path.endsWith(".fbx", Qt::CaseInsensitive)) {
        const bool turned = axes == FbxAxes::YUp && fbxSetting(*scene, "UpAxis", 1) == 2;
        scene->mRootNode->mTransformation =
            turned ? aiMatrix4x4(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1) : aiMatrix4x4();
    }
    if (scene)
        scene = importer.ApplyPostProcessing(steps & ~unsigned{aiProcess_ValidateDataStructure});
    if (!scene && !folder->refused().isEmpty())
        throw Error(
            path,
            Text::tr("it takes data from %1, outside its folder, which Undine does not follow; export it as one file")
                .arg(QDir::cleanPath(folder->refused())));
    if (!scene)
        throw Error(
            path,
            Text::tr("cannot be read as a mesh: %1").arg(QString(importer.GetErrorString()).simplified().left(200)));
    return *scene;
}

} // namespace undine
