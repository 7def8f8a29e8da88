#include "core/export/FlowFiles.h"

#include "core/base/Text.h"
#include "core/export/TerrainMeshFiles.h"
#include "core/formats/Exr.h"
#include "core/param/JsonText.h"
#include "core/preset/FlowParams.h"

#include <undine/package_meshes.hpp>

#include <QBuffer>
#include <QImage>

namespace undine {
namespace {

/// Without the lakes' waves.
Inland restingInland(const Surface& surface, const glm::dvec2& place)
{
    return inlandAt(surface.flow->view(), {place.x, place.y}, surface.seaLevel, std::nullopt);
}

NamedMesh inlandMeshOf(const Surface& surface, const GridFrame& frame)
{
    detail::GridMesh cells;
    detail::addInlandCells(cells, surface.flow->view(), [](double x, double z) {
        return detail::GridMesh::Vertex{static_cast<float>(x), 0, static_cast<float>(z)};
    });
    NamedMesh mesh{"water"};
    std::map<detail::GridMesh::Vertex, unsigned> welded;
    std::vector<unsigned> indices;
    for (const detail::GridMesh::Vertex& vertex : cells.vertices) {
        const auto [found, isNew] = welded.emplace(vertex, mesh.vertices.size());
        indices.push_back(found->second);
        if (!isNew)
            continue;
        const glm::dvec2 place(vertex[0], vertex[2]);
        const Inland inland = restingInland(surface, place);
        mesh.vertices.push_back({atHeight(place, surface.seaLevel + inland.lift),
                                 glm::normalize(glm::vec3(-inland.slope.x, 1, -inland.slope.z))});
        const glm::dvec2 uv = (frame.nodeOf(place) + 0.5) / glm::dvec2(frame.size);
        mesh.uvs.emplace_back(uv.x, 1 - uv.y);
    }
    for (std::size_t i = 0; i < cells.indices.size(); i += 3)
        mesh.triangles.emplace_back(indices[cells.indices[i]], indices[cells.indices[i + 1]],
                                    indices[cells.indices[i + 2]]);
    return mesh;
}

QByteArray descriptionOf(const Surface& surface, double fastest)
{
    QStringList lakes;
    for (std::size_t i = 0; i < surface.flow->lakes().size(); ++i) {
        const FoundLake& found = surface.flow->lakes()[i];
        JsonMembers members;
        members.add("name", jsonText(surface.inland->lakes[i].text(lake::name)));
        members.add("level", shortNumber(found.level, 4));
        members.add("spill", jsonNumbers({found.spill.x, roundSignificant(found.spill.y, 7), found.spill.z}));
        members.add("area", shortNumber(found.area, 0));
        if (found.exists)
            lakes << members.onOneLine();
    }
    JsonMembers root;
    root.add("seaLevel", exactNumber(surface.seaLevel));
    root.add("fastest", exactNumber(fastest));
    root.add("lakes", jsonLines(lakes));
    return root.onLines().toUtf8() + '\n';
}

} // namespace

void addFlowParts(PackageWriter& package, const FlowField& flow)
{
    const Flow& view = flow.view();
    package.addTable("flow",
                     {1.0 * view.columns, 1.0 * view.rows, view.low.x, view.low.z, view.cell, view.lowestLevel,
                      view.levelStep, view.highestLevel, view.solvedSeaLevel},
                     layout::flow::size);
    std::vector<double> pages;
    for (const FlowField::Page& page : flow.pages())
        pages.insert(pages.end(), {page.box.low.x, page.box.low.z, page.box.low.y, page.box.high.y, page.level});
    package.addTable("flowPages", pages, layout::page::size);
}

double addFlowMap(ExportFiles& files, const QString& name, const FloatImage& flow)
{
    float fastest = 1;
    for (const glm::vec4& texel : flow.values())
        fastest = std::max({fastest, std::ceil(std::abs(texel.x)), std::ceil(std::abs(texel.y))});
    QImage coded(flow.size().x, flow.size().y, QImage::Format_RGB32);
    flow.region().forEach([&](glm::ivec2 at) {
        const glm::ivec3 codes =
            glm::round(glm::vec3(128.0F + glm::vec2(flow[at]) * (127 / fastest), 255 * flow[at].z));
        coded.setPixel(at.x, at.y, qRgb(codes.r, codes.g, codes.b));
    });
    QBuffer png(&files[name + ".png"]);
    coded.save(&png, "PNG");
    files[name + ".exr"] = encodeExr(&flow.values().front().x, flow.size(), "RGBA");
    return fastest;
}

void addFlowFiles(ExportFiles& files, const Surface& surface, const GridFrame& frame, Progress& progress)
{
    FloatImage flow(frame.size);
    Grid<float> levels(frame.size);
    Progress sampling = progress.part(progress.fraction(), 0.9);
    parallelFor(frame.size.y, sampling, [&](int row) {
        for (glm::ivec2 at(0, row); at.x < frame.size.x; ++at.x) {
            const glm::dvec2 place = frame.worldOf(at);
            const Inland inland = restingInland(surface, place);
            levels[at] = static_cast<float>(surface.seaLevel + inland.lift);
            flow[at] = {inland.velocity.x, inland.velocity.z, surface.flow->whiteWaterAt(place),
                        std::max(levels[at] - surface.bed->heightAt(place), 0.0)};
        }
    });
    const double fastest = addFlowMap(files, "flow", flow);
    files["levels.exr"] = encodeExr(levels.values().data(), frame.size, "Y");
    files["flow.json"] = descriptionOf(surface, fastest);
    const NamedMesh mesh = inlandMeshOf(surface, frame);
    for (const QString format : {"glb", "obj", "fbx"}) {
        if (!mesh.triangles.empty())
            files["water." + format] =
                encodeMeshes({mesh}, "water", surface.inland->look.linearColor(flow::scatter), format);
    }
}

} // namespace undine
