#include "core/export/EngineTargets.h"
#include "core/export/EngineTerrain.h"
#include "core/formats/PackageLayout.h"
#include "core/preset/ExportParams.h"
#include "core/preset/StyleParams.h"
#include "core/shaders/Hlsl.h"
#include "core/shaders/ShaderSource.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace undine {
namespace {

/// The shared library, and then the files that follow it. They are translated together, as they share structs.
std::pair<QString, QString> hlslLibraryAnd(const QString& textureLine, const QStringList& more)
{
    const QString seam = "// The library ends here.\n";
    QString glsl = expandShader("game/library.glsl") + seam;
    for (const QString& name : more)
        glsl += expandShader(name, "game/library.glsl");
    const QString hlsl = hlslOf(glsl);
    return {linesOf(gameTextureNames, textureLine) + expandShader("game/hlsl_host.glsl") + hlsl.section(seam, 0, 0),
            hlsl.section(seam, 1)};
}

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

/// The inspector takes its labels, ranges and colours from these.
QString unityProperty(const Uniform& uniform)
{
    const glm::dvec4& v = uniform.value;
    QString label = uniform.name;
    QString type = uniform.length == 1 ? "Float" : "Vector";
    for (const Section& section : sections()) {
        for (const Param* param : section.params) {
            if (uniformNameOf(section, *param) != uniform.name)
                continue;
            label = QString("%1: %2%3")
                        .arg(section.label, param->label, param->kind == ParamKind::Color ? " (linear colour)" : "");
            if (param->kind == ParamKind::Number)
                type = "Range(" +
                       floatList({std::min(param->sliderRange().low, v.x), std::max(param->sliderRange().high, v.x)}) +
                       u')';
        }
    }
    const auto stop = QRegularExpression("^stylised(At|Color|Opacity)(\\d)$").match(uniform.name);
    if (stop.hasMatch()) {
        const QString part = stop.captured(1) == "At" ? "place" : uniform.length == 1 ? "opacity" : "(linear colour)";
        label = QString("Gradient: Stop %1 %2").arg(stop.captured(2), part);
        type = uniform.length == 1 ? "Range(0.0, 1.0)" : type;
    }
    return QString("        %1%2 (\"%3\", %4) = %5\n")
        .arg(uniform.name.startsWith("undine") ? "[HideInInspector] " : "", uniform.name, label, type,
             uniform.length == 1 ? floatList({v.x}) : u'(' + floatList({v.x, v.y, v.z, v.w}) + u')');
}

/// The keywords of the forward pass. Unity compiles every combination, so these are only those that the preset can use.
QString unityKeywords(const Surface& surface, bool hasSceneLight)
{
    const ShaderFeatures features = featuresOf(surface);
    // A pool has a mesh only under the scene's light, and the sky is drawn only under the preset's.
    const bool hasLand = features.bed == Bed::Terrain || (features.bed == Bed::Pool && hasSceneLight);
    QString parts = "UNDINE_SURFACE UNDINE_UNDERSIDE UNDINE_LENS UNDINE_SPRAY";
    if (hasLand)
        parts += " UNDINE_LAND";
    if (!hasSceneLight)
        parts += " UNDINE_SKY";
    QString text = linesOf({parts, "_ UNDINE_LOW UNDINE_HIGH"}, "#pragma multi_compile_local %1");
    text += "#pragma multi_compile_fog\n";
    if (!hasSceneLight)
        return text;
    // Screen-space shadows fall only on opaque things.
    const QString sunShadows =
        QString("_MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE") + (hasLand ? " _MAIN_LIGHT_SHADOWS_SCREEN" : "");
    return text +
           linesOf({sunShadows, "_ADDITIONAL_LIGHTS", "_ADDITIONAL_LIGHT_SHADOWS", "_SHADOWS_SOFT"},
                   "#pragma multi_compile_fragment _ %1") +
           "#if UNITY_VERSION >= 60010000\n"
           "#pragma multi_compile_fragment _ _CLUSTER_LIGHT_LOOP\n"
           "#else\n"
           "#pragma multi_compile_fragment _ _FORWARD_PLUS\n"
           "#endif\n";
}

/// Unity is left-handed: its z is our -z.
QString inUnity(const QString& triple)
{
    const QStringList parts = triple.split(", ");
    return QString("{x: %1, y: %2, z: %3}").arg(parts[0], parts[1], floatList({-parts[2].toDouble()}));
}

} // namespace

ExportFiles buildUnityExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress);
    TemplateFields& fields = package.fields;
    const QString folder = "Presets/" + fields["ID"] + u'/';
    std::tie(fields["LIBRARY"], fields["LEVEL"]) =
        hlslLibraryAnd("Texture2D<float4> %1;", {"level/water.glsl", "level/land.glsl"});
    fields["LAYOUT"] = packageLayoutSource(LayoutLanguage::CSharp);
    fields["LIGHTING"] = preset.values.text(exporting::lighting);
    fields["LIGHTING_NUMBER"] = fields["LIGHTING"] == "scene" ? "1" : "0";
    fields["DRAW_LAND"] = surface.level() ? "0" : "1";
    fields["KEYWORDS"] = unityKeywords(surface, fields["LIGHTING"] == "scene");
    fields["UNIFORMS"] = uniformLines(package.uniforms, "    @TYPE@ @NAME@;", true);
    fields["PROPERTIES"] = linesOf(gameTextureNames, R"(        [HideInInspector] %1 ("%1", 2D) = "black" {})");
    for (const Uniform& uniform : package.uniforms)
        fields["PROPERTIES"] += unityProperty(uniform);
    for (const auto& [field, path] : {std::pair("SHADER_GUID", folder + "Water.shader"),
                                      {"DATA_GUID", folder + "Water.bytes"},
                                      {"WATER_GUID", "Runtime/UndineWater.cs"},
                                      {"DEMO_GUID", "Runtime/UndineDemo.cs"}})
        fields[field] = unityGuid(path);
    for (const char* place : {"CAMERA", "TARGET", "SUN", "FLOAT_AT"})
        fields[place] = inUnity(fields[place]);
    ExportFiles files = fillTemplateFolder(":/runtimes/unity", fields);
    files[folder + "Water.bytes"] = package.bytes;
    addEngineTerrain(files, folder, TerrainForm::Unity, surface, progress);
    addUnityMetaFiles(files);
    return files;
}

ExportFiles buildUnrealExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress);
    TemplateFields& fields = package.fields;
    std::tie(fields["LIBRARY"], fields["MASKS"]) =
        hlslLibraryAnd("static Texture2D %1;", {"level/mask.glsl", "optics/lens.glsl"});
    fields["UNIFORMS"] = uniformLines(package.uniforms, "static @TYPE@ @NAME@ = @VALUE@;", true);
    QStringList textures = gameTextureNames;
    if (!surface.flow)
        textures.removeAll("undineFlowMap");
    if (!pattern::isTexture(surface.look))
        textures.removeAll("undinePatternMap");
    fields["TEXTURES"] = linesOf(textures, "        \"%1\",");
    std::erase_if(package.uniforms, [&](const Uniform& uniform) {
        const bool varies = package.weather.isPresent() &&
                            std::ranges::count(package.weather.tables().names, uniform.name.toStdString()) > 0;
        const bool isOfLayer = !StyleLayers().use(uniform.name) && !uniform.name.startsWith("undine");
        const bool isOfRamp = uniform.name.startsWith("stylised") && stylised::isPainted(surface.look);
        return !varies && !isOfLayer && !isOfRamp && !uniform.name.startsWith("water") &&
               !uniform.name.startsWith("foam") && !uniform.name.startsWith("detail") &&
               !uniform.name.startsWith("breakers");
    });
    fields["PARAMETERS"] = uniformLines(package.uniforms, "        \"@NAME@\": [@NUMBERS@],");
    ExportFiles files = fillTemplateFolder(":/runtimes/unreal", fields);
    for (const auto& [path, bytes] : fillTemplateFolder(":/runtime"))
        files["Source/ThirdParty/" + path] = bytes;
    files["Data/" + fields["ID"] + ".bytes"] = package.bytes;
    addEngineTerrain(files, "Terrain/" + fields["ID"] + u'/', TerrainForm::Unreal, surface, progress);
    return files;
}

} // namespace undine
