#include "app/coast/FeatureTool.h"

#include "app/coast/FeatureEdits.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"
#include "core/features/FeatureCurve.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/FeatureParams.h"
#include "core/sculpt/Coast.h"

namespace undine {

glm::dvec3 FeatureTool::drawnAt(const glm::dvec2& place) const
{
    const double ground = surface().terrain ? surface().terrain->heightAt(place) : -infinity;
    return atHeight(place, std::max(surface().seaLevel, ground));
}

void FeatureTool::hover(const std::optional<Pointer>& pointer)
{
    m_grip.reset();
    double least = infinity;
    const auto offer = [&](const Grip& grip) {
        const double pixels = pointer->pixelsTo(grip.position);
        const double rank = pixels + (grip.point ? 0 : grabRadius); // a point wins over the curve beside it
        if (pixels < grabRadius && rank < least) {
            least = rank;
            m_grip = grip;
        }
    };
    for (int index = 0; pointer && index < preset().features.size(); ++index) {
        const Feature& one = preset().features[index];
        for (qsizetype point = 0; index == selection().featureIndex() && point < one.points.size(); ++point)
            offer({index, point, drawnAt(flat(one.points[point]))});
        const FeatureCurve curve(one);
        const Polyline& line = curve.line();
        for (std::size_t i = 1; i < line.size(); ++i)
            offer({index, {}, nearestOnScreen(*pointer, drawnAt(line[i - 1]), drawnAt(line[i]))});
    }
}

void FeatureTool::togglePoint()
{
    const Grip grip = *std::exchange(m_grip, std::nullopt);
    Feature edited = preset().features[grip.feature];
    const qsizetype count = edited.points.size();
    if (grip.point && count > leastPointsOf(edited)) {
        edited.points.removeAt(*grip.point);
    } else if (!grip.point && count < maxFeaturePoints) {
        const glm::dvec2 place = glm::round(flat(grip.position) * 100.0) / 100.0;
        const auto distanceToLeg = [&](qsizetype end) {
            return glm::distance(
                place, nearestOnLine({flat(edited.points[end - 1]), flat(edited.points[end % count])}, place));
        };
        qsizetype nearest = 1;
        for (qsizetype end = 2; end < count + (edited.isScatter() ? 1 : 0); ++end)
            nearest = distanceToLeg(end) < distanceToLeg(nearest) ? end : nearest;
        edited.points.insert(nearest, atHeight(place, 1));
    }
    document().edit(grip.point ? Text::tr("Remove a point") : Text::tr("Add a point"),
                    [&](Preset& changed) { changed.features[grip.feature] = edited; });
}

bool FeatureTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_pressed = pointer;
    m_complaint.clear();
    if (!m_grip) {
        const auto hit = scenePointUnder(surface(), pointer.ray());
        m_sketch.assign(hit ? 1 : 0, hit.value_or(glm::dvec3(0)));
        m_sketchPixels = 0;
        return hit.has_value();
    }
    selection().selectFeature(m_grip->feature);
    const QString name = preset().features[m_grip->feature].values.text(feature::name);
    if (pointer.modifiers & Qt::ControlModifier)
        togglePoint();
    else
        document().beginGesture((m_grip->point ? Text::tr("Reshape %1") : Text::tr("Move %1")).arg(name));
    return true;
}

void FeatureTool::drag(const Pointer& pointer)
{
    if (!m_sketch.empty()) {
        const auto hit = scenePointUnder(surface(), pointer.ray());
        const double pixels = pointer.pixelsTo(m_sketch.back());
        if (hit && pixels > 4 && glm::length(flat(*hit)) < maxCoordinate) {
            m_sketch.push_back(*hit);
            m_sketchPixels += pixels;
        }
    }
    const auto from = m_grip ? m_pressed.ray().hitLevel(m_grip->position.y) : std::nullopt;
    const auto to = m_grip ? pointer.ray().hitLevel(m_grip->position.y) : std::nullopt;
    if (!from || !to)
        return;
    document().preview([&](Preset& edited) {
        QList<glm::dvec3>& points = edited.features[m_grip->feature].points;
        for (qsizetype i = 0; i < points.size(); ++i) {
            const glm::dvec2 moved = glm::round((flat(points[i]) + flat(*to - *from)) * 100.0) / 100.0;
            if (m_grip->point.value_or(i) == i)
                points[i] = atHeight(glm::clamp(moved, -maxCoordinate, maxCoordinate), points[i].y);
        }
    });
}

void FeatureTool::release(const Pointer& pointer)
{
    document().commitGesture();
    Polyline drawn;
    for (const glm::dvec3& point : std::exchange(m_sketch, {}))
        drawn.push_back(flat(point));
    const qsizetype chosen = tool::featureType.choiceKeys().indexOf(settings().text(tool::featureType));
    const Feature::Kind kind = m_kind.value_or(static_cast<Feature::Kind>(chosen));
    constexpr double pixelsForPoint = 70;
    if (std::ssize(drawn) >= leastPointsOf({kind}) && m_sketchPixels > 2 * grabRadius)
        workspace().notices.post(
            addDrawnFeature(workspace(), kind, drawn, std::min(2 + qRound(m_sketchPixels / pixelsForPoint), 16)));
    else if (!drawn.empty())
        m_complaint = Feature{kind}.isScatter() ? Text::tr("Draw round the area.") : Text::tr("Drag along its line.");
    hover(pointer);
}

void FeatureTool::cancel()
{
    m_sketch.clear();
    m_grip.reset();
    Tool::cancel();
}

bool FeatureTool::key(int key, bool repeated)
{
    if (document().inGesture())
        return false;
    if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && !repeated) {
        m_grip.reset();
        removeSelectedFeature(workspace());
        return true;
    }
    const bool isGripValid = m_grip && m_grip->point && m_grip->feature < preset().features.size() &&
                             *m_grip->point < preset().features[m_grip->feature].points.size();
    if ((key != Qt::Key_Plus && key != Qt::Key_Equal && key != Qt::Key_Minus) || !isGripValid)
        return false;
    document().edit(Text::tr("Change a weight"), [&](Preset& edited) {
        double& weight = edited.features[m_grip->feature].points[*m_grip->point].y;
        weight = std::clamp(roundSignificant(weight * (key == Qt::Key_Minus ? 0.5 : 2), 3), minWeight, maxWeight);
    });
    return true;
}

void FeatureTool::drawFeature(Overlay& overlay, int index) const
{
    const Feature& one = preset().features[index];
    const bool isSelected = index == selection().featureIndex();
    const bool isHovered = m_grip && m_grip->feature == index;
    QColor color = isHovered && !m_grip->point ? ink::hovered : isSelected ? ink::handle : ink::lowWater;
    color.setAlpha(one.values.flag(feature::muted) ? 90 : 255);
    const FeatureCurve curve(one);
    for (std::size_t i = 1; i < curve.line().size(); ++i)
        overlay.line(drawnAt(curve.line()[i - 1]), drawnAt(curve.line()[i]), color, isSelected ? 2 : 1.5);
    if (one.kind == Feature::SurfBreak)
        overlay.arrow(drawnAt(curve.placeAt(0.9)), drawnAt(curve.placeAt(1)), color, 2);
    for (qsizetype i = 0; isSelected && i < one.points.size(); ++i) {
        const glm::dvec3 point = drawnAt(flat(one.points[i]));
        if (i > 0 || one.isScatter())
            overlay.line(drawnAt(flat(i > 0 ? one.points[i - 1] : one.points.back())), point,
                         QColor(255, 255, 255, 90));
        const double radius = std::clamp(4.5 + 0.7 * std::log2(one.points[i].y), 2.5, 8.0);
        overlay.dot(point, isHovered && m_grip->point == i ? ink::hovered : ink::handle, radius);
    }
}

void FeatureTool::draw(Overlay& overlay) const
{
    for (int index = 0; index < preset().features.size(); ++index)
        drawFeature(overlay, index);
    for (std::size_t i = 1; i < m_sketch.size(); ++i)
        overlay.line(m_sketch[i - 1], m_sketch[i], ink::hovered, 2);
}

} // namespace undine
