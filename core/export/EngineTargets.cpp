#include "core/export/EngineTargets.h"

#include "core/base/Files.h"
#include "core/export/EngineTerrain.h"
#include "core/export/GodotLook.h"
#include "core/export/PackageWriter.h"
#include "core/formats/PackageLayout.h"
#include "core/preset/ExportParams.h"
#include "core/shaders/ShaderSource.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace undine {
namespace {

/// A game that is exported by its scenes gets only what they name, because Godot does not look into scripts or shaders.
QString godotDependencies(const QString& id)
{
    const QString root = ":/runtimes/godot/";
    QStringList paths;
    for (QDirIterator entries(root + "addons", {"*.gd*"}, QDir::Files, QDirIterator::Subdirectories);
         entries.hasNext();)
        paths << entries.next().mid(root.size()).replace("@ID@", id).remove(QRegularExpression("\\.in$"));
    paths.removeIf([](const QString& path) { return path.contains("/editor/") || path.endsWith("/capture.gd"); });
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
    return "#if UNDINE_VERTEX_STAGE\n" + linesOf({"fwidth", "dFdx", "dFdy"}, "#define %1(value) 1.0") + "#endif\n" +
           uniformLines(package.libraryUniforms, "uniform @TYPE@ @NAME@;") +
           linesOf(gameTextureNames, "uniform sampler2D %1;") + expandShader("game/glsl_host.glsl") +
           expandShader("game/library.glsl");
}

} // namespace

QString glslGameShader(const GamePackage& package)
{
    return glslGameLibrary(package) + expandShader("game/glsl_mains.glsl", "game/library.glsl");
}

ExportFiles buildGodotExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress, LandForm::Blocks);
    const glm::dmat3 rows = glm::transpose(package.camera.axes());
    TemplateFields& fields = package.fields;
    fields["LIBRARY"] = expandShader("game/glsl_host.glsl") + expandShader("game/library.glsl");
    fields["LOOK_PROPERTIES"] = godotLookProperties(package.libraryUniforms);
    fields["LOOK_GROUPS"] = godotLookGroups();
    fields["LIGHTING_NUMBER"] = preset.values.text(exporting::lighting) == "scene" ? "1" : "0";
    fields["LAND_SETTING"] = surface.level() ? "\ndraw_land = false" : "";
    addLevelShaders(fields);
    fields["UNIFORMS"] = uniformLines(package.uniforms, "uniform @TYPE@ @NAME@ = @VALUE@;");
    const auto isOfLayer = [](const Uniform& uniform) { return !StyleLayers().use(uniform.name); };
    fields["SWITCHES"] +=
        QString("#define UNDINE_STYLE_TEXELS %1\n").arg(std::ranges::count_if(package.uniforms, isOfLayer));
    fields["BASIS"] =
        floatList({rows[0].x, rows[0].y, rows[0].z, rows[1].x, rows[1].y, rows[1].z, rows[2].x, rows[2].y, rows[2].z});
    // As text in a native resource, the data passes no importer and is packed with the game.
    fields["LAYOUT"] = packageLayoutSource(LayoutLanguage::GdScript);
    fields["LENGTH"] = QString::number(package.bytes.size());
    fields["DATA"] = deflatedPackage(package.bytes, progress.part(progress.fraction(), 0.8)).toBase64();
    fields["DEPENDENCIES"] = godotDependencies(fields["ID"]);
    ExportFiles files = fillTemplateFolder(":/runtimes/godot", fields);
    addEngineTerrain(files, "addons/undine/presets/" + fields["ID"] + u'/', TerrainForm::Godot, surface, progress);
    return files;
}

ExportFiles buildThreeExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    GamePackage package = buildGamePackage(preset, surface, progress, LandForm::Blocks);
    package.fields["LAYOUT"] = packageLayoutSource(LayoutLanguage::JavaScript);
    package.fields["LIGHTING"] = preset.values.text(exporting::lighting);
    package.fields["DIGEST"] = digestOf(package.bytes).left(16);
    package.fields["LIBRARY"] = glslGameLibrary(package);
    package.fields["MAINS"] = expandShader("game/glsl_mains.glsl", "game/library.glsl");
    package.fields["LEVEL_RELIEF"] = expandShader("level/relief.glsl");
    addLevelShaders(package.fields);
    for (const char* shader : {"LIBRARY", "MAINS", "LEVEL_WATER", "LEVEL_LAND", "LEVEL_RELIEF"})
        package.fields[shader].replace(u'`', u'\'');
    package.fields["UNIFORMS"] = uniformLines(package.uniforms, "    @NAME@: [@NUMBERS@],");
    ExportFiles files = fillTemplateFolder(":/runtimes/three", package.fields);
    files[package.fields["ID"] + ".bytes"] = package.bytes;
    return files;
}

} // namespace undine
