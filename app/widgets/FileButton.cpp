#include "app/widgets/FileButton.h"

#include "core/base/Color.h"
#include "core/base/Text.h"
#include "core/formats/FloatImage.h"

#include <QFileDialog>

namespace undine {
namespace {

constexpr int thumbnailSide = 40;

QImage thumbnailOf(const QString& path)
{
    const FloatImage reduced = shrunk(readFloatImage(path, ImageMeaning::Light), 2 * thumbnailSide);
    QImage image(reduced.size().x, reduced.size().y, QImage::Format_ARGB32);
    reduced.region().forEach([&](glm::ivec2 at) {
        const glm::vec4 pixel = glm::clamp(reduced[at], 0.0F, 1.0F);
        const auto code = [](double linear) { return qRound(255 * srgbFromLinear(linear)); };
        image.setPixel(at.x, at.y, qRgba(code(pixel.r), code(pixel.g), code(pixel.b), qRound(255 * pixel.a)));
    });
    return image.scaled(2 * thumbnailSide, 2 * thumbnailSide, Qt::KeepAspectRatio);
}

} // namespace

FileButton::FileButton(const Param& param) : m_param(param)
{
    setAutoDefault(false); // Enter is for a dialog's own button
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setIconSize({thumbnailSide, thumbnailSide});
    connect(this, &QPushButton::clicked, this, &FileButton::ask);
}

void FileButton::setPath(const QString& path)
{
    m_path = path;
    const QFileInfo file(path);
    const QString name = file.fileName().replace(u'&', "&&");
    setText(path.isEmpty() ? tr("Choose…") : file.exists() ? name : tr("Find %1…").arg(name));
    setIcon({});
    m_thumbnail.cancel();
    if (file.isFile() && qstrcmp(m_param.patterns, Param().patterns) == 0)
        loadThumbnail();
}

// An image that cannot be read just has none. The warnings say why.
void FileButton::loadThumbnail()
{
    m_thumbnail.start([this, path = m_path](Progress&) -> LatestJob::Delivery {
        return [this, image = thumbnailOf(path)] { setIcon(QPixmap::fromImage(image)); };
    });
}

void FileButton::ask()
{
    const QString filter = tr("Supported files (%1);;All files (*)").arg(m_param.patterns);
    const QString path = QFileDialog::getOpenFileName(this, Text::tr(m_param.label), m_path, filter);
    if (!path.isEmpty())
        emit chosen(path);
}

} // namespace undine
