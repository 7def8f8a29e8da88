#pragma once

#include "core/param/Param.h"

#include <QObject>

namespace undine {

/// Values that belong to the window and not to the preset, such as a brush's radius.
class ToolSettings : public QObject {
    Q_OBJECT

public:
    const Values& values() const { return m_values; }
    void set(const Param& param, const Value& value)
    {
        m_values.set(param, value);
        emit changed();
    }

signals:
    void changed();

private:
    Values m_values;
};

} // namespace undine
