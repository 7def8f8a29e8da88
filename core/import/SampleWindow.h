#pragma once

#include "core/base/Error.h"
#include "core/base/Grid.h"
#include "core/base/Progress.h"

namespace undine {

/// The samples of a file that are read. Columns count eastward and rows southward.
struct SampleWindow {
    glm::ivec2 whole{0}; ///< The file's columns and rows.
    Region region;
    int stride = 1;

    glm::ivec2 size() const { return (region.last - region.first) / stride + 1; }
    glm::ivec2 sampleOf(glm::ivec2 node) const { return region.first + node * stride; }
    bool isWhole() const { return size() == whole; }

    /// Calls `valueAt(sample)` for each. Throws Cancelled.
    template <typename ValueAt>
    Grid<float> gather(Progress& progress, const ValueAt& valueAt) const
    {
        Grid<float> values(size());
        values.region().forEach([&](glm::ivec2 node) {
            if (node.x == 0)
                progress.report(1.0 * node.y / values.size().y);
            values[node] = valueAt(sampleOf(node));
        });
        return values;
    }
};

/// More samples than a terrain may have. The import dialog offers a crop.
class TooManySamples : public Error {
public:
    TooManySamples(const QString& path, glm::ivec2 wanted, glm::ivec2 inFile);

    glm::ivec2 whole;
};

/// What is wanted of a file whose size is not known yet.
struct WindowRequest {
    std::optional<Region> region{};
    int stride = 1;
    bool glance = false; ///< For a small picture of the whole, from as little of the file as will do.

    /// `block` is the samples that the format decodes together. Throws Error or TooManySamples.
    SampleWindow windowIn(const QString& path, qint64 columns, qint64 rows, glm::ivec2 block = {1, 1}) const;
};

} // namespace undine
