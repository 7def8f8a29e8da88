#include "core/look/ImageSky.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/preset/SkyParams.h"

namespace undine {
namespace {

glm::vec3 pixelAt(const FloatImage& image, const glm::vec2& fraction)
{
    return image.interpolated(fraction * glm::vec2(image.size()) - 0.5F);
}

} // namespace

ImageSky::ImageSky(const Values& look, QStringList& warnings) : m_turn(headingOf(look.number(sky::rotation)))
{
    using namespace sky;
    const ParamList files = isPanorama(look) ? ParamList{&image} : ParamList{&positiveX, &negativeX, &positiveY,
                                                                             &negativeY, &positiveZ, &negativeZ};
    for (const Param* file : files) {
        if (file == &negativeY && look.isDefault(*file)) {
            m_images.emplace_back(glm::ivec2(1)); // the water hides it
            continue;
        }
        if (look.isDefault(*file))
            throw Error(QString("sky.") + file->key, Text::tr("no image is chosen"));
        m_images.push_back(
            shrunk(readFloatImage(look.text(*file), ImageMeaning::Light), isPanorama(look) ? 4096 : 1024));
        m_isClipped = m_isClipped && !holdsRadiance(look.text(*file));
    }
    if (!isPanorama(look))
        return;
    const glm::ivec2 size = m_images.front().size();
    const double aspect = 1.0 * size.x / size.y;
    m_isDome = aspect >= 3;
    if (std::abs(aspect / (m_isDome ? 4 : 2) - 1) > 0.1)
        warnings << Text::tr("%1: a panorama is twice as wide as it is high, or four times for the sky alone. This one "
                             "is %2 to 1, so it is stretched.")
                        .arg(look.text(image), shortNumber(aspect, 2));
}

glm::vec3 ImageSky::radiance(const glm::vec3& direction) const
{
    const glm::vec3 d(direction.x * m_turn.x + direction.z * m_turn.y, direction.y,
                      direction.z * m_turn.x - direction.x * m_turn.y);
    if (m_images.size() == 1)
        return pixelAt(m_images[0], {0.5 + std::atan2(d.x, -d.z) / (2 * pi),
                                     std::acos(std::min(d.y, 1.0F)) / pi * (m_isDome ? 2 : 1)});

    // The OpenGL 3.3 specification, table 3.21.
    const glm::vec3 size = glm::abs(d);
    const auto face = [&](int index, float s, float t, float major) {
        return pixelAt(m_images[index], glm::vec2(s, t) / major * 0.5F + 0.5F);
    };
    if (size.y >= size.x && size.y >= size.z)
        return face(2, d.x, d.z, size.y);
    if (size.x >= size.z)
        return d.x > 0 ? face(0, -d.z, -d.y, size.x) : face(1, d.z, -d.y, size.x);
    return d.z > 0 ? face(4, d.x, -d.y, size.z) : face(5, -d.x, -d.y, size.z);
}

} // namespace undine
