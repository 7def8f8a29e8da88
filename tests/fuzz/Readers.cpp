#include "tests/fuzz/Readers.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/formats/PointList.h"
#include "core/formats/RadianceHdr.h"
#include "core/import/ClassicNetcdf.h"
#include "core/import/TerrainImport.h"
#include "core/preset/PresetFile.h"
#include "core/surface/Surface.h"

#include <undine/undine.hpp>
#include <undine/water_scene.hpp>

#include <QFileInfo>
#include <QTemporaryDir>

namespace undine {
namespace {

void promise(bool kept, const char* what)
{
    if (!kept)
        throw std::logic_error(what);
}

void feedPreset(const QByteArray& bytes)
{
    const Preset preset = readPreset(bytes, "input").preset;
    const QByteArray written = writePreset(preset);
    try {
        promise(writePreset(readPreset(written, "written").preset) == written, "a save changes when it is saved again");
    } catch (const Error& error) {
        throw std::logic_error(std::string("a save does not open: ") + error.what());
    }
    // Meshing a terrain takes a thousand times as long as the rest, so only one input in 32 gets that far.
    Preset compiled = preset;
    if (qChecksum(bytes) % 32 != 0)
        compiled.terrain.reset();
    const SurfacePtr surface = compileDraft(compiled);
    promise(std::isfinite(height(surface->water(), 3, -4, 5)), "the water's height is not finite");
    promise(std::isfinite(groundHeight(surface->ground(), 3, -4).value_or(0)), "the ground's height is not finite");
}

void feedHeightmap(const QByteArray& bytes, const QString& name)
{
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    promise(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.flush(), "no scratch file");
    Values options;
    if (QStringList{"obj", "ply", "stl", "glb", "gltf"}.contains(QFileInfo(name).suffix())) // or a million samples
        options.set(importing::resolution, 17.0);
    Progress progress;
    const ImportedHeights imported = importHeights(file.fileName(), options, progress);
    promise(std::isfinite(imported.size.x + imported.size.y) && imported.size.x > 0 && imported.size.y > 0, "no size");
    for (const float value : imported.heights.values())
        promise(std::isfinite(value), "an imported height is not finite");
}

void feedPackage(const QByteArray& bytes)
{
    const std::vector<unsigned char> aligned(bytes.begin(), bytes.end());
    Package package(aligned.data(), aligned.size());
    if (!package.isValid())
        throw Error("input", QString::fromStdString(package.error()));
    // Its numbers may be absurd, so the answers may be too. They must come, and from within its parts.
    package.addRipple({1, 2}, 4);
    std::vector<float> frame(4 * frameTexels);
    package.pack({3, 2, -4}, 5, frame.data());
    package.look(5);
    const std::array<Vec2, 3> points{Vec2{3, -4}, {-40, 0}, {1e4, 7}};
    std::array<double, 3> heights{};
    fastHeightBatch(package.water(), points.data(), points.size(), 5, heights.data());
    for (const Vec2& point : points)
        sample(package.water(), point.x, point.z, 5);
    for (const Chunk& body : package.bodies())
        nameOfBody(body);
}

} // namespace

bool feedReader(const QString& reader, const QByteArray& bytes)
{
    try {
        if (reader == "preset")
            feedPreset(bytes);
        else if (reader == "grid")
            feedHeightmap(bytes, "input.asc");
        else if (QStringList{"raw", "xyz", "las", "obj", "ply", "stl", "tga", "glb", "gltf"}.contains(reader))
            feedHeightmap(bytes, "input." + reader);
        else if (reader == "package")
            feedPackage(bytes);
        else if (reader == "netcdf")
            checkClassicNetcdf(bytes, "input");
        else if (reader == "hdr")
            decodeRadianceHdr(bytes, "input");
        else if (reader == "points")
            parsePointList(decodeText(bytes), 0, "input");
        else
            promise(false, "there is no such reader");
        return true;
    } catch (const Error& error) {
        promise(error.message().contains("input"), "an error does not name its file");
        return false;
    }
}

} // namespace undine
