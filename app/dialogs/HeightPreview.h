#pragma once

#include "core/base/Grid.h"

#include <QLabel>

namespace undine {

/// A shaded map of some heights, with north up and the sea filled in.
class HeightPreview : public QLabel {
public:
    HeightPreview();

    void display(const Grid<float>& heights, const glm::dvec2& extent, double seaLevel);
};

} // namespace undine
