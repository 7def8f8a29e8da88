#pragma once

#include "core/formats/FloatImage.h"
#include "core/shore/Bands.h"
#include "core/terrain/Raster.h"

#include <undine/shore.hpp>

namespace undine {

/// The solved shore, in the layers that undine::Shore describes. Immutable.
class ShoreField {
public:
    /// As floats: gains, radians and metres.
    struct Values {
        GridFrame frame;
        std::vector<Band> bands;
        std::vector<Grid<glm::vec2>> layers;
        /// For the look alone: white water, the height that the swash wets, the height of the sea against the open
        /// sea's, and the amplitude of the banded waves.
        FloatImage surf;

        /// Open sea everywhere.
        static Values neutral(const GridFrame& frame, const std::vector<Band>& bands);
        /// These values on another grid, with the nearest of these bands standing in for each of the others.
        Values resampled(const GridFrame& onto, const std::vector<Band>& otherBands) const;
        /// Both must have the same grid and bands.
        Values mixed(const Values& other, float share) const;
    };

    explicit ShoreField(Values values);
    Q_DISABLE_COPY_MOVE(ShoreField)

    const Values& values() const { return m_values; }
    const Shore& view() const { return m_view; }

private:
    Values m_values;
    std::vector<unsigned short> m_codes;
    Shore m_view;
};

using ShorePtr = std::shared_ptr<const ShoreField>;

} // namespace undine
