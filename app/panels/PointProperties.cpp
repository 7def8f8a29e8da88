#include "app/panels/PointProperties.h"

#include "app/panels/FormBinding.h"

#include <QLabel>
#include <QVBoxLayout>

namespace undine {
namespace {

constexpr Param pointPosition{.key = "position",
                              .label = "Position (m)",
                              .kind = ParamKind::Numbers,
                              .limits = {-maxCoordinate, maxCoordinate},
                              .length = 3,
                              .resettable = false,
                              .tip = "x, y and z of the point selected last. The others move with it."};
constexpr Param pointWeight{.key = "weight",
                            .label = "Weight",
                            .initial = 1.0,
                            .limits = {minWeight, maxWeight},
                            .slider = {0.05, 20},
                            .logarithmic = true,
                            .tip =
                                "How hard the points pull the ground toward them. + and − change it in the viewport."};

void writePoints(Terrain& terrain, const std::vector<glm::ivec2>& points, const Param& param, const Value& value)
{
    Values typed;
    typed.set(param, value);
    const glm::dvec3 lead(terrain.points[points.back()]);
    for (const glm::ivec2 at : points) {
        const glm::dvec4 point = terrain.points[at];
        const glm::dvec3 target = typed.triple(pointPosition);
        const glm::dvec3 moved =
            glm::mix(glm::dvec3(point) - lead + target, glm::dvec3(point), glm::equal(target, lead));
        terrain.setPoint(at, &param == &pointWeight ? glm::dvec4(glm::dvec3(point), typed.number(param))
                                                    : glm::dvec4(moved, point.w));
    }
}

} // namespace

PointProperties::PointProperties(Workspace& workspace)
{
    auto* summary = new QLabel;
    summary->setObjectName("summary");
    summary->setWordWrap(true);
    auto* form = new ParamForm({&pointPosition, &pointWeight});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(summary);
    column->addWidget(form);

    const auto& points = workspace.selection.points();
    bindForm(*form, workspace.document, [&points](Preset& preset, const Param& param, const Value& value) {
        if (!points.empty())
            writePoints(*preset.terrain, points, param, value);
    });
    const auto refresh = [=, &workspace, &points] {
        form->setVisible(!points.empty());
        if (points.empty()) {
            summary->setText(tr("Click a point of the net, or drag a box round several."));
            return;
        }
        summary->setText(points.size() == 1 ? tr("Column %1, row %2").arg(points.back().x + 1).arg(points.back().y + 1)
                                            : tr("%1 points").arg(points.size()));
        const glm::dvec4 point = workspace.document.preset().terrain->points[points.back()];
        Values values;
        values.set(pointPosition, toValue(glm::dvec3(point)));
        values.set(pointWeight, point.w);
        form->display(values);
    };
    connect(&workspace.document, &Document::changed, this, refresh);
    connect(&workspace.selection, &Selection::pointsChanged, this, refresh);
    refresh();
}

} // namespace undine
