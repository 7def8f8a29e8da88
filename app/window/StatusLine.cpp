#include "app/window/StatusLine.h"

#include "app/widgets/Actions.h"
#include "core/base/Text.h"
#include "core/surface/Bodies.h"

#include <QLabel>

namespace undine {
namespace {

QString describeGround(const Surface& surface, const Ray& ray, double time)
{
    const auto hit = solidUnder(surface, ray);
    const auto point = hit ? hit : ray.hitLevel(surface.seaLevel);
    if (!point)
        return {};
    QString place = Text::tr("x %1   z %2").arg(point->x, 0, 'f', 1).arg(point->z, 0, 'f', 1);
    const Vec2 current = currentAt(surface.water(), {point->x, point->z}, time);
    const double speed = detail::lengthFlat(current);
    const auto withCurrent = [&](const QString& text) {
        return speed > 0.005 ? Text::tr("%1   current %2 m/s").arg(text).arg(speed, 0, 'f', 2) : text;
    };
    if (!hit)
        return withCurrent(place);
    QString height = Text::tr("%1   height %2 m").arg(place).arg(point->y, 0, 'f', 2);
    if (const auto body = pickBody(surface, ray); body && body->position.y > point->y)
        return Text::tr("%1   depth %2 m").arg(height).arg(body->position.y - point->y, 0, 'f', 2);
    if (!surface.hasSea() && !surface.flow)
        return height;
    const Inland inland = inlandAt(surface.water().flow, {point->x, point->z}, surface.seaLevel, std::nullopt);
    const double depth = surface.seaLevel + inland.lift - point->y;
    return depth > 0 ? withCurrent(Text::tr("%1   depth %2 m").arg(height).arg(depth, 0, 'f', 2)) : height;
}

} // namespace

StatusLine::StatusLine(Workspace& workspace, Viewport& viewport) : m_hint(new QLabel)
{
    auto* ground = new QLabel;
    auto* frameTime = new QLabel;
    ground->setObjectName("underPointer");
    frameTime->setObjectName("frameTime");
    frameTime->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    frameTime->setMinimumWidth(fontMetrics().horizontalAdvance("256 waves   000.0 ms") + 12);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setSizeGripEnabled(false);
    addWidget(m_hint, 1);
    addPermanentWidget(ground);
    addPermanentWidget(frameTime);

    const Document& document = workspace.document;
    connect(&viewport, &Viewport::sceneDrawn, this, [frameTime, &document](double milliseconds) {
        frameTime->setText(
            tr("%1 waves   %2 ms").arg(document.surface()->table.waves.size()).arg(milliseconds, 0, 'f', 1));
    });
    const ViewportInput& input = viewport.input();
    connect(&input, &ViewportInput::pointerMoved, this, [ground, &document, &input, &playback = workspace.playback] {
        ground->setText(input.pointer() ? describeGround(*document.surface(), input.pointer()->ray(), playback.time())
                                        : QString());
    });
}

void StatusLine::addAlert(QAction* action)
{
    QToolButton* button = buttonFor(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setProperty("quiet", true);
    button->setIconSize({14, 14});
    insertPermanentWidget(1, button);
    button->setVisible(action->isEnabled());
    connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
}

void StatusLine::setHint(const QString& hint)
{
    m_hint->setText(hint);
}

} // namespace undine
