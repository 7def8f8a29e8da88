#pragma once

#include <QComboBox>
#include <QLineEdit>
#include <QSlider>
#include <QWheelEvent>

namespace undine {

// None of these takes the wheel, so scrolling a panel never changes a value.

/// A number with its unit. It reports only what the user typed or stepped, never a rounding of its own.
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    explicit NumberField(QString unit = {}, bool whole = false);

    void setValue(double value);
    double value() const { return m_value; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {40, sizeHint().height()}; }

signals:
    void edited(double value);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void commit();
    void showValue();

    QString m_unit;
    bool m_whole;
    double m_value = 0;
};

/// A slider from 0 to 1 that tells when a drag, or a run of a held key, begins and ends.
class Slider : public QSlider {
    Q_OBJECT

public:
    Slider();

    void setFraction(double fraction);
    /// How many presses of an arrow key cross it.
    void setKeySteps(int steps) { setSingleStep((maximum() + steps - 1) / steps); }

signals:
    void grabbed();
    void moved(double fraction);
    void letGo();

protected:
    bool event(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

private:
    bool m_held = false;
};

class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    ChoiceBox()
    {
        setFocusPolicy(Qt::StrongFocus);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// A compass seen from above: +X is to the right and +Z is down.
class DirectionDial : public QWidget {
    Q_OBJECT

public:
    DirectionDial();
    void setDegrees(double degrees);

signals:
    void grabbed();
    void moved(double degrees);
    void letGo();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    bool event(QEvent* event) override;

private:
    double m_degrees = 0;
    bool m_held = false;
};

} // namespace undine
