#pragma once

#include "app/zones/ZoneHandles.h"
#include "app/zones/ZoneSketch.h"

namespace undine {

/// Draws new zones of one form, and drags the handles of any zone.
class ZoneTool : public Tool {
public:
    ZoneTool(Workspace& workspace, ZoneToolForm form) : Tool(workspace), m_form(form) {}

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    QString complaint() const override { return m_complaint; }
    void cancel() override;
    bool key(int key, bool repeated) override;
    void draw(Overlay& overlay) const override;

private:
    double levelOf(int index) const;
    std::vector<ZoneHandle> handlesNear(const Pointer& pointer) const;
    void removePoint();
    /// Returns why it made nothing.
    QString addSketch(const ZoneSketch& sketch);

    ZoneToolForm m_form;
    std::optional<ZoneHandle> m_handle;
    Pointer m_pressed;
    std::optional<ZoneSketch> m_sketch;
    QString m_complaint;
};

} // namespace undine
