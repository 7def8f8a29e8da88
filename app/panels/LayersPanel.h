#pragma once

#include "app/panels/LayerList.h"

class QMenu;

namespace undine {

/// The layer list, with the actions that work on it.
class LayersPanel : public QWidget {
    Q_OBJECT

public:
    explicit LayersPanel(Workspace& workspace);

    QMenu* menu() const { return m_menu; }
    LayerList* list() const { return m_list; }
    /// Cut, copy and paste. Layers travel as the JSON that presets hold, so they reach other windows and text editors.
    const QList<QAction*>& clipboardActions() const { return m_clipboard; }

private:
    /// Puts layers after the selected one, or in its place, and selects the first of them.
    void insertLayers(const QString& stepName, const std::vector<Layer>& layers, bool replacing = false);
    void addLayer(const LayerType& type);
    void duplicateLayer();
    void makeClipboardActions();

    Workspace& m_workspace;
    LayerList* m_list;
    QMenu* m_menu;
    QList<QAction*> m_clipboard;
};

} // namespace undine
