#include "app/widgets/GradientEditor.h"

#include "app/widgets/ColorPicker.h"
#include "app/widgets/Inputs.h"
#include "core/base/Color.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>

namespace undine {
namespace {

constexpr int stopRadius = 6;
constexpr int gradientBarHeight = 22;

QColor shownColor(const glm::dvec4& paint)
{
    const auto coded = [](double linear) { return static_cast<float>(std::clamp(srgbFromLinear(linear), 0.0, 1.0)); };
    return QColor::fromRgbF(coded(paint.r), coded(paint.g), coded(paint.b), static_cast<float>(paint.a));
}

double inHundredths(double share)
{
    return std::round(100 * std::clamp(share, 0.0, 1.0)) / 100;
}

} // namespace

void paintGradient(QPainter& painter, const QRect& area, const Gradient& gradient)
{
    constexpr int square = 6;
    for (int x = 0; x < area.width(); ++x) {
        const QRect column(area.left() + x, area.top(), 1, area.height());
        for (int y = 0; y < area.height(); y += square) {
            const bool isLight = (x / square + y / square) % 2 == 0;
            painter.fillRect(column.adjusted(0, y, 0, 0), isLight ? Qt::white : Qt::lightGray);
        }
        painter.fillRect(column, shownColor(gradientAt(gradient, (x + 0.5) / area.width())));
    }
}

GradientEditor::GradientEditor() : m_color(new ColorButton), m_opacity(new Slider)
{
    setFocusPolicy(Qt::StrongFocus);
    setToolTip(tr("Drag a stop, click to add one, or right-click to remove one."));
    m_color->setAccessibleName(tr("The stop's colour"));
    m_opacity->setAccessibleName(tr("The stop's opacity"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, gradientBarHeight + 2 * stopRadius, 0, 0);
    row->addWidget(m_color, 2);
    row->addWidget(new QLabel(tr("Opacity")));
    row->addWidget(m_opacity, 3);
    connect(m_color, &ColorButton::grabbed, this, &GradientEditor::grabbed);
    connect(m_color, &ColorButton::finished, this, &GradientEditor::finished);
    connect(m_color, &ColorButton::moved, this, [this](const QString& name) {
        m_gradient[m_chosen].color = name;
        report();
    });
    connect(m_opacity, &Slider::grabbed, this, &GradientEditor::grabbed);
    connect(m_opacity, &Slider::letGo, this, [this] { emit finished(true); });
    connect(m_opacity, &Slider::moved, this, [this](double fraction) {
        m_gradient[m_chosen].opacity = inHundredths(fraction);
        report();
    });
}

void GradientEditor::setGradient(const Gradient& gradient)
{
    m_gradient = gradient;
    m_chosen = std::min(m_chosen, gradient.size() - 1);
    m_color->setColor(m_gradient[m_chosen].color);
    m_opacity->setFraction(m_gradient[m_chosen].opacity);
    update();
}

void GradientEditor::report()
{
    const Gradient now = m_gradient;
    setGradient(now);
    emit edited(now);
}

QRect GradientEditor::bar() const
{
    return {stopRadius + 1, 2, width() - 2 * stopRadius - 2, gradientBarHeight};
}

QPoint GradientEditor::pointAt(double at) const
{
    return {bar().left() + qRound(at * bar().width()), bar().bottom()};
}

double GradientEditor::placeOf(const QMouseEvent& event) const
{
    return inHundredths((event.position().x() - bar().left()) / bar().width());
}

void GradientEditor::paintEvent(QPaintEvent*)
{
    if (m_gradient.empty())
        return;
    QPainter painter(this);
    paintGradient(painter, bar(), m_gradient);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = 0; i < m_gradient.size(); ++i) {
        const QColor chosen = palette().color(hasFocus() ? QPalette::Highlight : QPalette::WindowText);
        painter.setPen(i == m_chosen ? QPen(chosen, 2) : QPen(Qt::black));
        painter.setBrush(QColor(m_gradient[i].color));
        painter.drawEllipse(pointAt(m_gradient[i].at), stopRadius, stopRadius);
    }
}

void GradientEditor::mousePressEvent(QMouseEvent* event)
{
    if (m_isDragging || event->pos().y() > bar().bottom() + stopRadius)
        return;
    const auto apart = [&](const GradientStop& stop) { return std::abs(pointAt(stop.at).x() - event->pos().x()); };
    const auto nearest = std::ranges::min_element(m_gradient, {}, apart);
    const bool isOnStop = apart(*nearest) <= stopRadius + 1;
    m_chosen = isOnStop ? nearest - m_gradient.begin() : m_chosen;
    if (event->button() == Qt::RightButton && isOnStop)
        return removeChosen();
    if (event->button() != Qt::LeftButton || (!isOnStop && m_gradient.size() == mostGradientStops))
        return;
    m_isDragging = true;
    emit grabbed();
    if (isOnStop)
        setGradient(Gradient(m_gradient));
    else
        addStop(placeOf(*event));
}

void GradientEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (m_isDragging)
        moveChosen(placeOf(*event));
}

void GradientEditor::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && std::exchange(m_isDragging, false))
        emit finished(true);
}

bool GradientEditor::event(QEvent* event)
{
    // These keys are the window's shortcuts too.
    if (event->type() == QEvent::ShortcutOverride) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        event->setAccepted(key == Qt::Key_Delete || (key >= Qt::Key_Left && key <= Qt::Key_Down));
        return event->isAccepted();
    }
    return QWidget::event(event);
}

void GradientEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Delete) {
        removeChosen();
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        moveChosen(inHundredths(m_gradient[m_chosen].at + (key == Qt::Key_Left ? -0.01 : 0.01)));
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        m_chosen = (m_chosen + (key == Qt::Key_Up ? m_gradient.size() - 1 : 1)) % m_gradient.size();
        setGradient(Gradient(m_gradient));
    } else {
        QWidget::keyPressEvent(event);
    }
}

void GradientEditor::addStop(double at)
{
    const glm::dvec4 paint = gradientAt(m_gradient, at);
    m_chosen = std::ranges::upper_bound(m_gradient, at, {}, &GradientStop::at) - m_gradient.begin();
    const GradientStop stop{at, shownColor(paint).name(), inHundredths(paint.a)};
    m_gradient.insert(m_gradient.begin() + static_cast<std::ptrdiff_t>(m_chosen), stop);
    report();
}

void GradientEditor::moveChosen(double at)
{
    m_gradient[m_chosen].at = at;
    for (; m_chosen > 0 && m_gradient[m_chosen - 1].at > at; --m_chosen)
        std::swap(m_gradient[m_chosen - 1], m_gradient[m_chosen]);
    for (; m_chosen + 1 < m_gradient.size() && m_gradient[m_chosen + 1].at < at; ++m_chosen)
        std::swap(m_gradient[m_chosen + 1], m_gradient[m_chosen]);
    report();
}

void GradientEditor::removeChosen()
{
    if (m_gradient.size() == 1)
        return;
    m_gradient.erase(m_gradient.begin() + static_cast<std::ptrdiff_t>(m_chosen));
    report();
}

} // namespace undine
