#pragma once

#include "core/param/Param.h"

#include <QWidget>

#include <functional>

namespace undine {

/// The controls for one parameter, chosen by its kind.
class ParamEditor : public QWidget {
    Q_OBJECT

public:
    explicit ParamEditor(const Param& param);

    /// The value must not be absent.
    void display(const Value& value);

signals:
    void gestureStarted();
    void edited(const undine::Value& value);
    void gestureFinished(bool accepted);

private:
    void buildNumber();
    void buildNumbers();
    void buildFlag();
    void buildChoice();
    void buildText();
    void buildColor();
    void buildGradient();
    void buildFolder();
    void buildFile();
    template <typename Control>
    Control* add(Control* control, int stretch = 0);
    template <typename Control>
    void forwardGestures(Control* control);

    const Param& m_param;
    Value m_value;
    std::function<void()> m_refresh;
};

} // namespace undine
