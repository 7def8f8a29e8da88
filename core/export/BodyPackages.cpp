#include "core/export/BodyPackages.h"

#include "core/export/WaterParts.h"
#include "core/export/ZoneParts.h"
#include "core/look/WeatherLook.h"

namespace undine {
namespace {

/// Readers insist on these, so each has one blank texel.
void addBlankTextures(PackageWriter& package)
{
    const quint32 blank = 0;
    for (const char* name : {"undineShoreMap", "undineSurfMap", "undineSkyMap", "undineFoamMap", "undineGroundMap",
                             "undineGroundPattern", "undineFirstDetail", "undineSecondDetail"})
        package.addGrid(name, ChunkKind::ExactRgba8, {1, 1}, &blank);
}

void addOwnLook(PackageWriter& package, const std::vector<Uniform>& own, BodyVariant& variant)
{
    const std::vector<Uniform>& shared = variant.uniforms;
    Table<layout::uniform::size> table;
    QByteArray names;
    for (const Uniform& uniform : own) {
        const auto ofPreset = std::ranges::find(shared, uniform.name, &Uniform::name);
        if (ofPreset == shared.end() || ofPreset->value == uniform.value)
            continue;
        double* row = table.addRow();
        row[layout::uniform::length] = uniform.length;
        std::copy_n(&uniform.value.x, 4, row + layout::uniform::numbers);
        names += uniform.name + '\0';
        variant.changing << uniform.name;
    }
    package.addTable("lookValues", table.numbers, layout::uniform::size);
    package.addRaw("lookNames", names.constData(), names.size());
}

/// Counted from 1. It is added if it is new.
int variantFor(std::vector<BodyVariant>& variants, BodyVariant wanted)
{
    const auto index = std::ranges::find(variants, wanted.switches, &BodyVariant::switches) - variants.begin();
    if (index == std::ssize(variants)) {
        std::erase_if(wanted.uniforms, [&](const Uniform& one) { return !wanted.features.style.use(one.name); });
        variants.push_back(std::move(wanted));
    }
    return static_cast<int>(index) + 1;
}

/// The middle of an outline, the head of a stream, or the lip of a waterfall.
glm::dvec3 pivotOf(const Boundary& boundary)
{
    const WaterBounds bounds = boundary.view();
    const Vec3 pivot = boundary.kind() == layout::boundaryKind::fall     ? detail::sheetPoint(bounds, 0.5, 0, 0)
                       : boundary.kind() == layout::boundaryKind::stream ? detail::boundsPoint(bounds, 0)
                                                                         : (bounds.low + bounds.high) * 0.5;
    constexpr double steps = 16; // to a metre, so that an engine's 32-bit transforms hold it exactly
    return glm::round(steps * (toGlm(pivot) + glm::dvec3(0, boundary.level, 0))) / steps;
}

} // namespace

BodyPackages packageBodies(const Surface& surface, const LookTextures& textures,
                           const std::vector<Uniform>& presetUniforms, const QString& moreSwitches)
{
    BodyPackages packages;
    const GroundMap noGround;
    for (const SurfacePtr& body : surface.bodies) {
        const Boundary& boundary = *body->boundary;
        const Weather weather = body->plan ? weatherWithLook(*body, textures, noGround) : Weather();
        ShaderFeatures features = featuresOf(*body, Quality::Medium);
        features.gameBed = surface.level() != nullptr;
        features.weatherRows = body->plan ? mostWeatherRows(weather) : 0;
        const QString switches = shaderSwitches(features, false) + moreSwitches;
        const int variant = variantFor(packages.variants, {features, switches, presetUniforms});
        const BodyNode node{boundary.name, boundary.parent(), variant, pivotOf(boundary)};

        Progress unwatched;
        PackageWriter package(body->zones ? layout::format::version : layout::format::bodiesVersion, unwatched, 1);
        const QByteArray name = node.name.toUtf8();
        package.addRaw("name", name.constData(), name.size());
        package.addTable("header", headerOf(*body, textures), layout::header::size);
        addWaveParts(package, *body, weather);
        addBoundary(package, boundary, variant);
        addAnchor(package, {node.pivot, 0});
        addOwnLook(package, lookUniforms(*body, *textures.sky, noGround), packages.variants[variant - 1]);
        packages.variants[variant - 1].changing += namesIn(weather);
        addZoneAndFlowMaps(package, *body);
        addBlankTextures(package);
        packages.bytes += package.finished();
        packages.nodes.push_back(node);
    }
    return packages;
}

} // namespace undine
