#pragma once

#include "app/viewport/Viewport.h"

namespace undine {

/// Takes a snapshot of the preset, compares with it, and goes back to it. It outlasts opening another preset, so two
/// presets can be compared too.
class SnapshotActions : public QObject {
    Q_OBJECT

public:
    SnapshotActions(Document& document, Viewport& viewport, QWidget* window);

    QList<QAction*> actions() const { return {m_take, m_compare, m_restore}; }
    QAction* compareAction() const { return m_compare; }

private:
    void take();
    void updateViewport();

    Document& m_document;
    Viewport& m_viewport;
    QAction* m_take;
    QAction* m_compare;
    QAction* m_restore;
    Preset m_preset;
    SurfacePtr m_surface;
    LookTextures m_textures;
};

} // namespace undine
