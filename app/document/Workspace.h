#pragma once

#include "app/document/Playback.h"
#include "app/document/Selection.h"
#include "core/objects/Playground.h"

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

/// The state that one window's panels, tools and viewport share.
struct Workspace {
    Workspace();

    Document document;
    Selection selection{document};
    Playback playback;
    ToolSettings settings;
    Playground playground;
};

} // namespace undine
