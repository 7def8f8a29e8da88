#pragma once

#include "app/document/Workspace.h"
#include "app/widgets/ScrollingColumn.h"

class QLabel;

namespace undine {

class ParamForm;
class SpectrumPlot;

/// The selected layer's parameters.
class LayerProperties : public ScrollingColumn {
    Q_OBJECT

public:
    explicit LayerProperties(Workspace& workspace);

private:
    void refresh();

    Workspace& m_workspace;
    QLabel* m_summary;
    ParamForm* m_beaufort;
    SpectrumPlot* m_spectrum;
    std::map<const LayerType*, ParamForm*> m_forms;
};

} // namespace undine
