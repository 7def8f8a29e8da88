#include "core/import/SampleWindow.h"

#include "core/base/Text.h"
#include "core/formats/FloatImage.h"

namespace undine {
namespace {

int glanceStride(glm::ivec2 whole, glm::ivec2 block)
{
    constexpr int pictureSide = 400;
    constexpr double mostDecoded = 1e8; // about a second's work
    const auto decoded = [&](int stride) {
        const glm::dvec2 samples = glm::min(glm::dvec2(block) / static_cast<double>(stride), 1.0) * glm::dvec2(whole);
        return samples.x * samples.y;
    };
    int stride = (std::max(whole.x, whole.y) - 1) / pictureSide + 1;
    while (decoded(stride) > mostDecoded && stride < std::max(whole.x, whole.y) / 24)
        stride += stride / 8 + 1;
    return std::clamp(std::min(whole.x, whole.y) - 1, 1, stride);
}

} // namespace

TooManySamples::TooManySamples(const QString& path, glm::ivec2 wanted, glm::ivec2 inFile)
    : Error(path, Text::tr("%1×%2 is more than the limit of 8193×8193 samples; --crop COLUMN,ROW,COLUMNS,ROWS takes a "
                           "part, and --every N thins it")
                      .arg(wanted.x)
                      .arg(wanted.y)),
      whole(inFile)
{}

SampleWindow WindowRequest::windowIn(const QString& path, qint64 columns, qint64 rows, glm::ivec2 block) const
{
    if (std::min(columns, rows) < 1 || std::max(columns, rows) > 1'000'000'000)
        throw Error(path, Text::tr("the header is damaged: it gives a size of %1×%2").arg(columns).arg(rows));
    const glm::ivec2 whole(columns, rows);
    const SampleWindow window{whole, region.value_or(Region::whole(whole)).clipped(Region::whole(whole)),
                              glance ? glanceStride(whole, block) : stride};
    if (window.region.empty())
        throw Error(path, Text::tr("--crop takes none of its %1×%2 samples").arg(columns).arg(rows));
    const glm::i64vec2 size = window.size();
    if (size.x * size.y > maxImagePixels || std::max(size.x, size.y) > maxImageSide)
        throw TooManySamples(path, size, whole);
    return window;
}

} // namespace undine
