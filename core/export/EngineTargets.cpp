#include "core/export/EngineTargets.h"

#include "core/export/EngineTerrain.h"
#include "core/export/GodotLook.h"
#include "core/export/PackageLayout.h"
#include "core/export/PackageWriter.h"
#include "core/preset/ExportParams.h"
#include "core/shaders/ShaderSource.h"

#include <QCryptographicHash>
#include <QDirIterator>
#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace undine {
namespace {

/// From the path alone, so that references in a Unity project survive every export.
QString unityGuid(const QString& path)
{
    return QCryptographicHash::hash("undine/" + path.toUtf8(), QCryptographicHash::Md5).toHex();
}

void addUnityMetaFiles(ExportFiles& files)
{
    std::set<QString> paths;
    for (const auto& [path, bytes] : files) {
        for (QString part = path; part != "."; part = QFileInfo(part).path())
            paths.insert(part);
    }
    for (const QString& path : paths)
        files[path + ".meta"] = QString("fileFormatVersion: 2\nguid: %1\n%2")
                                    .arg(unityGuid(path), files.contains(path) ? "" : "folderAsset: yes\n")
                                    .toUtf8();
}

QString unityProperties(const std::vector<Uniform>& uniforms)
{
    QString text;
    for (const Uniform& uniform : uniforms) {
        const glm::dvec4& v = uniform.value;
        text += QString("        %1 (\"%1\", %2) = %3\n")
                    .arg(uniform.name, uniform.length == 1 ? "Float" : "Vector",
                         uniform.length == 1 ? floatList({v.x}) : u'(' + floatList({v.x, v.y, v.z, v.w}) + u')');
    }
    return text;
}

/// Unity is left-handed: its z is our -z.
QString inUnity(const QString& triple)
{
    const QStringList parts = triple.split(", ");
    return QString("{x: %1, y: %2, z: %3}").arg(parts[0], parts[1], floatList({-parts[2].toDouble()}));
}

/// A game that is exported by its scenes gets only what they name, because Godot does not look into scripts or shaders.
QString godotDependencies(const QString& id)
{
    const QString root = ":/templates/godot/";
    QStringList paths;
    for (QDirIterator entries(root + "addons", {"*.gd*"}, QDir::Files, QDirIterator::Subdirectories);
         entries.hasNext();)
        paths << entries.next().mid(root.size()).replace("@ID@", id).remove(QRegularExpression("\\.in$"));
    paths.sort();
    QString text;
    for (int number = 100; const QString& path : paths) {
        const QString type = path.endsWith(".gd") ? "Script" : path.endsWith("inc") ? "ShaderInclude" : "Shader";
        text += QString("[ext_resource type=\"%1\" path=\"res://%2\" id=\"%3\"]\n").arg(type, path).arg(number++);
    }
    return text;
}

void addLevelShaders(TemplateFields& fields)
{
    fields["LEVEL_WATER"] = expandShader("level/water.glsl", "game/library.glsl");
    fields["DEMO_SKY"] = expandShader("level/demo_sky.glsl");
    fields["LEVEL_LAND"] = expandShader("level/land.glsl", "game/library.glsl");
}

QString glslGameLibrary(const GamePackage& package)
{
    return "#if UNDINE_VERTEX_STAGE\n#define fwidth(value) 1.0\n#endif\n" +
           uniformLines(package.uniforms, "uniform @TYPE@ @NAME@;") +
           linesOf(gameTextureNames, "uniform sampler2D %1;") + expandShader("game/glsl_host.glsl") +
           expandShader("game/library.glsl");
}

} // namespace

QString glslGameShader(const GamePackage& package)
{
    return glslGameLibrary(package) + expandShader("game/glsl_mains.glsl");
}

ExportFiles buildGodotExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress, LandForm::Blocks);
    const glm::dmat3 rows = glm::transpose(package.camera.axes());
    TemplateFields& fields = package.fields;
    fields["LIBRARY"] = expandShader("game/glsl_host.glsl") + expandShader("game/library.glsl");
    fields["LOOK_PROPERTIES"] = godotLookProperties(package.uniforms);
    fields["LIGHTING_NUMBER"] = preset.values.text(exporting::lighting) == "scene" ? "1" : "0";
    addLevelShaders(fields);
    fields["UNIFORMS"] = uniformLines(package.uniforms, "uniform @TYPE@ @NAME@ = @VALUE@;");
    fields["BASIS"] =
        floatList({rows[0].x, rows[0].y, rows[0].z, rows[1].x, rows[1].y, rows[1].z, rows[2].x, rows[2].y, rows[2].z});
    // As text in a native resource, the data passes no importer and is packed with the game.
    fields["LAYOUT"] = packageLayoutSource(LayoutLanguage::GdScript);
    fields["LENGTH"] = QString::number(package.bytes.size());
    fields["DATA"] = deflatedPackage(package.bytes, progress).toBase64();
    fields["DEPENDENCIES"] = godotDependencies(fields["ID"]);
    ExportFiles files = fillTemplateFolder(":/templates/godot", fields);
    addEngineTerrain(files, "addons/undine/presets/" + fields["ID"] + u'/', TerrainForm::Godot, surface, progress);
    return files;
}

ExportFiles buildThreeExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress, LandForm::Blocks);
    package.fields["LAYOUT"] = packageLayoutSource(LayoutLanguage::JavaScript);
    package.fields["LIGHTING"] = preset.values.text(exporting::lighting);
    package.fields["LIBRARY"] = glslGameLibrary(package);
    package.fields["MAINS"] = expandShader("game/glsl_mains.glsl");
    package.fields["LEVEL_RELIEF"] = expandShader("level/relief.glsl");
    addLevelShaders(package.fields);
    for (const char* shader : {"LIBRARY", "MAINS", "LEVEL_WATER", "LEVEL_LAND", "LEVEL_RELIEF"})
        package.fields[shader].replace(u'`', u'\'');
    package.fields["UNIFORMS"] = uniformLines(package.uniforms, "    @NAME@: [@NUMBERS@],");
    ExportFiles files = fillTemplateFolder(":/templates/three", package.fields);
    files[package.fields["ID"] + ".bytes"] = package.bytes;
    return files;
}

ExportFiles buildUnityExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress);
    TemplateFields& fields = package.fields;
    const QString folder = "Presets/" + fields["ID"] + u'/';
    fields["LIBRARY"] = linesOf(gameTextureNames, "Texture2D<float4> %1;") + expandShader("game/hlsl_host.glsl");
    fields["LAYOUT"] = packageLayoutSource(LayoutLanguage::CSharp);
    fields["UNIFORMS"] = uniformLines(package.uniforms, "    @TYPE@ @NAME@;", true);
    fields["PROPERTIES"] = unityProperties(package.uniforms) +
                           linesOf(gameTextureNames, R"(        [HideInInspector] %1 ("%1", 2D) = "black" {})");
    for (const auto& [field, path] : {std::pair("SHADER_GUID", folder + "Water.shader"),
                                      {"MATERIAL_GUID", folder + "Water.mat"},
                                      {"DATA_GUID", folder + "Water.bytes"},
                                      {"WATER_GUID", "Runtime/UndineWater.cs"},
                                      {"DEMO_GUID", "Runtime/UndineDemo.cs"}})
        fields[field] = unityGuid(path);
    for (const char* place : {"CAMERA", "TARGET", "SUN", "FLOAT_AT"})
        fields[place] = inUnity(fields[place]);
    ExportFiles files = fillTemplateFolder(":/templates/unity", fields);
    files[folder + "Water.bytes"] = package.bytes;
    addEngineTerrain(files, folder, TerrainForm::Unity, surface, progress);
    addUnityMetaFiles(files);
    return files;
}

ExportFiles buildUnrealExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress);
    TemplateFields& fields = package.fields;
    fields["LIBRARY"] = linesOf(gameTextureNames, "static Texture2D %1;") + expandShader("game/hlsl_host.glsl");
    fields["UNIFORMS"] = uniformLines(package.uniforms, "static @TYPE@ @NAME@ = @VALUE@;", true);
    fields["TEXTURES"] =
        linesOf(gameTextureNames.mid(0, surface.flow ? -1 : gameTextureNames.indexOf("undineFlowMap")), "    \"%1\",");
    std::erase_if(package.uniforms, [&](const Uniform& uniform) {
        const bool varies = package.weather.isPresent() &&
                            std::ranges::count(package.weather.tables().names, uniform.name.toStdString()) > 0;
        return !varies && !uniform.name.startsWith("water") && !uniform.name.startsWith("foam") &&
               !uniform.name.startsWith("detail");
    });
    fields["PARAMETERS"] = uniformLines(package.uniforms, "    \"@NAME@\": [@NUMBERS@],");
    ExportFiles files = fillTemplateFolder(":/templates/unreal", fields);
    for (const auto& [path, bytes] : fillTemplateFolder(":/runtime"))
        files["Source/ThirdParty/" + path] = bytes;
    files["Data/" + fields["ID"] + ".bytes"] = package.bytes;
    addEngineTerrain(files, "Terrain/" + fields["ID"] + u'/', TerrainForm::Unreal, surface, progress);
    return files;
}

} // namespace undine
