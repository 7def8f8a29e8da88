#include "app/widgets/Inputs.h"

#include "core/base/Geometry.h"
#include "core/base/Text.h"

#include <QPainter>
#include <QTimer>

namespace undine {
namespace {

/// A dialog that opens in mid-drag swallows the release.
bool endsADrag(const QEvent& event)
{
    return event.type() == QEvent::MouseButtonRelease || event.type() == QEvent::WindowBlocked;
}

} // namespace

NumberField::NumberField(QString unit, bool whole) : m_unit(std::move(unit)), m_whole(whole)
{
    setAlignment(Qt::AlignRight);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    showValue();
}

QSize NumberField::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(m_unit.size() > 3 ? "0.00 " + m_unit : QString("00.00 m/s")) + 10,
            QLineEdit::sizeHint().height()};
}

void NumberField::setValue(double value)
{
    m_value = value;
    if (!(hasFocus() && isModified()))
        showValue();
}

void NumberField::showValue()
{
    const QString number =
        std::abs(m_value) >= 1000 ? shortNumber(m_value, 1) : shortNumber(roundSignificant(m_value, 4), 6);
    const QString shown = m_unit.isEmpty() || m_unit == "°" ? number + m_unit : number + u' ' + m_unit;
    if (shown != text() || isModified())
        setText(shown);
}

void NumberField::commit()
{
    const auto typed = isModified() ? parseNumber(text().remove(m_unit).replace(u',', u'.').trimmed()) : std::nullopt;
    showValue();
    if (typed)
        emit edited(*typed);
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        commit();
        const double step =
            m_whole || m_unit == "°" ? 1 : std::pow(10.0, std::floor(std::log10(std::max(std::abs(m_value), 0.1))) - 1);
        emit edited(roundSignificant(m_value + (event->key() == Qt::Key_Up ? step : -step), 12));
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        // It lets go of the keyboard, or the next tool's key would be typed into it.
        commit();
        parentWidget()->setFocus();
    } else if (event->key() == Qt::Key_Escape && isModified()) {
        showValue();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberField::focusInEvent(QFocusEvent* event)
{
    QLineEdit::focusInEvent(event);
    // After the click that gave the focus, which would clear the selection.
    QTimer::singleShot(0, this, [this] {
        if (hasFocus() && !isModified())
            selectAll();
    });
}

Slider::Slider() : QSlider(Qt::Horizontal)
{
    setRange(0, 10000);
    setKeySteps(100);
    setPageStep(1000);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumWidth(50);
    connect(this, &QSlider::valueChanged, this,
            [this](int position) { emit moved(static_cast<double>(position) / maximum()); });
}

void Slider::setFraction(double fraction)
{
    const QSignalBlocker blocker(this);
    if (!isSliderDown())
        setValue(static_cast<int>(std::lround(std::clamp(fraction, 0.0, 1.0) * maximum())));
}

bool Slider::event(QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse && mouse->button() != Qt::LeftButton && mouse->button() != Qt::NoButton)
        return true;
    const bool repeats = key && event->type() == QEvent::KeyPress && key->isAutoRepeat();
    if ((repeats || (mouse && mouse->isBeginEvent())) && !std::exchange(m_held, true))
        emit grabbed();
    const bool handled = QSlider::event(event);
    const bool keyIsUp = key && event->type() == QEvent::KeyRelease && !key->isAutoRepeat() && !isSliderDown();
    if ((endsADrag(*event) || keyIsUp || event->type() == QEvent::FocusOut) && std::exchange(m_held, false)) {
        setSliderDown(false);
        emit letGo();
    }
    return handled;
}

DirectionDial::DirectionDial()
{
    setFixedSize(30, 30);
    setCursor(Qt::PointingHandCursor);
}

void DirectionDial::setDegrees(double degrees)
{
    m_degrees = degrees;
    update();
}

void DirectionDial::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    painter.setPen(palette().mid().color());
    painter.setBrush(palette().base());
    painter.drawEllipse(QPointF(), 13.5, 13.5);
    painter.rotate(m_degrees);
    painter.setPen(QPen(palette().highlight(), 2, Qt::SolidLine, Qt::RoundCap));
    for (const QPointF& end : {QPointF(-8, 0), QPointF(4, -4), QPointF(4, 4)})
        painter.drawLine(QPointF(9, 0), end);
}

bool DirectionDial::event(QEvent* event)
{
    if (endsADrag(*event) && std::exchange(m_held, false))
        emit letGo();
    return QWidget::event(event);
}

void DirectionDial::mousePressEvent(QMouseEvent* event)
{
    m_held = true;
    emit grabbed();
    mouseMoveEvent(event);
}

void DirectionDial::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF arm = event->position() - QRectF(rect()).center();
    const double step = event->modifiers() & Qt::ControlModifier ? 15 : 1;
    emit moved(std::fmod(std::round(degreesOf({arm.x(), arm.y()}) / step) * step, 360.0));
}

} // namespace undine
