#pragma once

#include <QFrame>
#include <QPushButton>

class QLineEdit;

namespace undine {

/// A small popup with a saturation and value square, a hue strip and a hex field. Escape cancels it, and Enter or a
/// click outside it accepts.
class ColorPicker : public QFrame {
    Q_OBJECT

public:
    ColorPicker(const QColor& color, QWidget* parent);

signals:
    void moved(const QColor& color);
    void finished(bool accepted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class Held { Nothing, Square, Hues };

    void take(const QColor& color);
    QColor color() const { return QColor::fromHsvF(m_hue, m_saturation, m_value); }

    QLineEdit* m_hex;
    // Kept apart from a QColor, which forgets the hue of a grey.
    float m_hue = 0;
    float m_saturation = 0;
    float m_value = 0;
    Held m_held = Held::Nothing;
    bool m_isAccepted = true;
};

/// A swatch that opens the picker beside itself, so that the viewport stays in sight.
class ColorButton : public QPushButton {
    Q_OBJECT

public:
    ColorButton();

    /// "#rrggbb"
    void setColor(const QString& name);

signals:
    void grabbed();
    void moved(const QString& name);
    void finished(bool accepted);

private:
    void openPicker();
};

} // namespace undine
