#include "core/import/gdal/Parts.h"

#include <cpl_string.h>
#include <ogr_spatialref.h>

#include <array>

namespace undine {
namespace {

/// SetFromUserInput would take the text for the name of a file, or for an address.
bool importCrs(OGRSpatialReference& system, const QString& text)
{
    if (text.startsWith("EPSG:"))
        return system.importFromEPSG(text.mid(5).toInt()) == OGRERR_NONE;
    if (text.contains(u'[') && system.importFromWkt(text.toUtf8().constData()) == OGRERR_NONE)
        return true;
    CPLStringList lines;
    for (const QString& line : text.split(u'\n'))
        lines.AddString(line.toUtf8().constData());
    return system.importFromESRI(lines.List()) == OGRERR_NONE;
}

/// Metres in a unit of longitude and of latitude, from the ellipsoid's radii of curvature.
glm::dvec2 metresPerAngle(const OGRSpatialReference& system, double latitude)
{
    const double radians = system.GetAngularUnits();
    const double phi = glm::clamp(latitude * radians, -1.569, 1.569);
    const double eccentricitySquared = system.GetSquaredEccentricity();
    const double flattened = 1 - eccentricitySquared * std::pow(std::sin(phi), 2);
    return radians * system.GetSemiMajor() / std::sqrt(flattened) *
           glm::dvec2(std::cos(phi), (1 - eccentricitySquared) / flattened);
}

/// The inverse projection's derivative, by differences over 10 m.
std::optional<glm::dmat2> groundFromProjected(const OGRSpatialReference& system, const glm::dvec2& place)
{
    OGRSpatialReference globe;
    globe.CopyGeogCSFrom(&system);
    globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::unique_ptr<OGRCoordinateTransformation, void (*)(OGRCoordinateTransformation*)> inverse(
        OGRCreateCoordinateTransformation(&system, &globe), OGRCoordinateTransformation::DestroyCT);
    const double step = 10 / system.GetLinearUnits();
    std::array x{place.x, place.x + step, place.x};
    std::array y{place.y, place.y, place.y + step};
    if (!inverse || !inverse->Transform(3, x.data(), y.data()))
        return std::nullopt;
    // Through points in space, which have no seam at the date line and no pole.
    const double radians = globe.GetAngularUnits();
    const double eccentricitySquared = globe.GetSquaredEccentricity();
    const auto inSpace = [&](int i) {
        const double longitude = (x[i] - x[0]) * radians;
        const double sine = std::sin(y[i] * radians);
        const double cosine = std::cos(y[i] * radians);
        return globe.GetSemiMajor() / std::sqrt(1 - eccentricitySquared * sine * sine) *
               glm::dvec3(cosine * std::cos(longitude), cosine * std::sin(longitude), (1 - eccentricitySquared) * sine);
    };
    const glm::dvec3 north(-std::sin(y[0] * radians), 0, std::cos(y[0] * radians));
    glm::dmat2 ground;
    for (int axis = 0; axis < 2; ++axis) {
        const glm::dvec3 moved = (inSpace(axis + 1) - inSpace(0)) / step;
        ground[axis] = {moved.y, glm::dot(moved, north)};
    }
    return std::isnormal(glm::determinant(ground)) ? std::optional(ground) : std::nullopt;
}

} // namespace

std::optional<CrsFacts> describeCrs(const QString& crs, const glm::dvec2& place)
{
    OGRSpatialReference system;
    if (!importCrs(system, crs.trimmed()))
        return std::nullopt;
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    CrsFacts facts;
    if (system.IsVertical()) {
        OGRAxisOrientation way = OAO_Up;
        system.GetAxis("VERT_CS", 0, &way);
        facts.depths = way == OAO_Down;
        facts.heightUnit = system.GetTargetLinearUnits("VERT_CS");
        facts.heightDatum = system.GetAttrValue("VERT_CS");
        system.StripVertical();
    } else if (system.GetAxesCount() == 3) {
        facts.heightDatum = "ellipsoidal height";
        system.DemoteTo2D(nullptr);
    }
    facts.name = system.GetName();
    facts.geographic = system.IsGeographic();
    if (facts.geographic) {
        const glm::dvec2 metres = metresPerAngle(system, place.y);
        facts.groundFromMap = {metres.x, 0, 0, metres.y};
        return facts;
    }
    facts.metresPerUnit = system.GetLinearUnits();
    facts.groundFromMap = (system.IsProjected() ? groundFromProjected(system, place) : std::nullopt)
                              .value_or(glm::dmat2(facts.metresPerUnit));
    return facts;
}

} // namespace undine
