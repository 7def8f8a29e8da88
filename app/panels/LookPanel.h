#pragma once

#include "app/document/Document.h"
#include "app/widgets/ScrollingColumn.h"

namespace undine {

/// The preset's top-level values and each of its sections.
class LookPanel : public ScrollingColumn {
public:
    explicit LookPanel(Document& document);
};

} // namespace undine
