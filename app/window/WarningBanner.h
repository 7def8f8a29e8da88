#pragma once

#include "app/viewport/Viewport.h"

#include <QLabel>

namespace undine {

/// Shows the document's warnings over the top of the viewport. A click puts them away until they change.
class WarningBanner : public QLabel {
    Q_OBJECT

public:
    WarningBanner(Document& document, Viewport& viewport);

protected:
    void mousePressEvent(QMouseEvent*) override { hide(); }
};

} // namespace undine
