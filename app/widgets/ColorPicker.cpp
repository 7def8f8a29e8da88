#include "app/widgets/ColorPicker.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScreen>

namespace undine {
namespace {

constexpr int pickerMargin = 8;
constexpr QRect pickerSquare(pickerMargin, pickerMargin, 184, 124);
constexpr QRect pickerHues(pickerMargin, pickerSquare.bottom() + pickerMargin, pickerSquare.width(), 16);

float shareAlong(int place, int first, int length)
{
    return std::clamp(static_cast<float>(place - first) / static_cast<float>(length - 1), 0.0F, 1.0F);
}

void drawPickerMark(QPainter& painter, const QPointF& middle)
{
    for (const auto& [color, radius] : {std::pair(Qt::black, 5.5), {Qt::white, 4.5}}) {
        painter.setPen(color);
        painter.drawEllipse(middle, radius, radius);
    }
}

} // namespace

ColorPicker::ColorPicker(const QColor& color, QWidget* parent)
    : QFrame(parent, Qt::Popup), m_hex(new QLineEdit(color.name(), this))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setFrameShape(StyledPanel);
    m_hex->setAccessibleName(tr("Hex colour"));
    m_hex->setGeometry(pickerMargin, pickerHues.bottom() + pickerMargin, pickerSquare.width(),
                       m_hex->sizeHint().height());
    setFixedSize(pickerSquare.width() + 2 * pickerMargin, m_hex->geometry().bottom() + pickerMargin);
    m_hex->setFocus();
    m_hex->selectAll();
    take(color);
    connect(m_hex, &QLineEdit::textEdited, this, [this](const QString& text) {
        const QString digits = text.trimmed().remove(u'#');
        if (const QColor typed(u'#' + digits); digits.size() == 6 && typed.isValid()) {
            take(typed);
            emit moved(typed);
        }
    });
}

void ColorPicker::take(const QColor& color)
{
    m_hue = color.hsvHueF() < 0 ? m_hue : color.hsvHueF();
    m_saturation = color.hsvSaturationF();
    m_value = color.valueF();
    update();
}

void ColorPicker::paintEvent(QPaintEvent* event)
{
    QFrame::paintEvent(event);
    QPainter painter(this);
    QLinearGradient saturations(pickerSquare.topLeft(), pickerSquare.topRight());
    saturations.setStops({{0, Qt::white}, {1, QColor::fromHsvF(m_hue, 1, 1)}});
    painter.fillRect(pickerSquare, saturations);
    QLinearGradient values(pickerSquare.topLeft(), pickerSquare.bottomLeft());
    values.setStops({{0, Qt::transparent}, {1, Qt::black}});
    painter.fillRect(pickerSquare, values);
    QLinearGradient hues(pickerHues.topLeft(), pickerHues.topRight());
    for (int sixth = 0; sixth <= 6; ++sixth)
        hues.setColorAt(sixth / 6.0, QColor::fromHsv(60 * sixth % 360, 255, 255));
    painter.fillRect(pickerHues, hues);

    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF square = pickerSquare;
    drawPickerMark(painter, square.topLeft() + QPointF(m_saturation * square.width(), (1 - m_value) * square.height()));
    drawPickerMark(painter, {square.left() + m_hue * square.width(), QRectF(pickerHues).center().y()});
}

void ColorPicker::mousePressEvent(QMouseEvent* event)
{
    if (!rect().contains(event->pos()))
        return QFrame::mousePressEvent(event);
    m_held = pickerSquare.contains(event->pos()) ? Held::Square
             : pickerHues.contains(event->pos()) ? Held::Hues
                                                 : Held::Nothing;
    mouseMoveEvent(event);
}

void ColorPicker::mouseMoveEvent(QMouseEvent* event)
{
    if (m_held == Held::Nothing)
        return;
    const float across = shareAlong(event->pos().x(), pickerSquare.left(), pickerSquare.width());
    if (m_held == Held::Hues) {
        m_hue = across;
    } else {
        m_saturation = across;
        m_value = 1 - shareAlong(event->pos().y(), pickerSquare.top(), pickerSquare.height());
    }
    m_hex->setText(color().name());
    update();
    emit moved(color());
}

void ColorPicker::mouseReleaseEvent(QMouseEvent*)
{
    m_held = Held::Nothing;
}

void ColorPicker::keyPressEvent(QKeyEvent* event)
{
    m_isAccepted = event->key() != Qt::Key_Escape;
    if (!m_isAccepted || event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        close();
}

void ColorPicker::hideEvent(QHideEvent*)
{
    emit finished(m_isAccepted);
}

ColorButton::ColorButton()
{
    setAutoDefault(false);
    connect(this, &QPushButton::clicked, this, &ColorButton::openPicker);
}

void ColorButton::setColor(const QString& name)
{
    setText(name);
    setStyleSheet(QString("undine--ColorButton { background: %1; color: %2; padding: 2px; }")
                      .arg(name, qGray(QColor(name).rgb()) > 130 ? "#101418" : "#f0f4f8"));
}

void ColorButton::openPicker()
{
    auto* picker = new ColorPicker(QColor(text()), this);
    connect(picker, &ColorPicker::moved, this, [this](const QColor& color) { emit moved(color.name()); });
    connect(picker, &ColorPicker::finished, this, &ColorButton::finished);
    QRect place = picker->rect();
    place.moveTopLeft(mapToGlobal(rect().bottomLeft()));
    const QRect room = screen()->availableGeometry();
    if (place.bottom() > room.bottom())
        place.moveBottom(mapToGlobal(rect().topRight()).y());
    picker->move(std::min(place.left(), room.right() - place.width()), place.top());
    emit grabbed();
    picker->show();
}

} // namespace undine
