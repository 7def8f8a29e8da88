#include "app/window/PictureActions.h"

#include "app/dialogs/FormDialog.h"
#include "app/document/Library.h"
#include "app/document/LookLibrary.h"
#include "app/widgets/Actions.h"
#include "app/widgets/LongTask.h"
#include "app/widgets/Messages.h"
#include "core/base/Files.h"
#include "core/formats/Png.h"
#include "core/preset/SceneParams.h"
#include "core/preset/States.h"
#include "core/preset/TouchParams.h"
#include "render/Still.h"
#include "render/gl/OffscreenContext.h"

#include <QFileDialog>
#include <QInputDialog>

namespace undine {
namespace {

// clang-format off
constexpr Param pictureSize{.key = "pictureSize", .label = "Size", .kind = ParamKind::Numbers, .unit = "px",
    .initial = Param::Triple{1920, 1080}, .limits = {1, 8192}, .length = 2, .tip = "The picture's width and height."};
constexpr Param pictureQuality{.key = "pictureQuality", .label = "Quality", .kind = ParamKind::Choice, .initial = "high",
    .choices = "low=Low|medium=Medium|high=High", .tip = "As in the View menu."};
constexpr Param loopLength{.key = "loopLength", .label = "Length", .unit = "s", .initial = 8.0, .limits = {0.1, 600},
    .slider = {2, 60}, .logarithmic = true, .tip = "A longer loop changes the waves' speeds less."};
constexpr Param loopRate{.key = "loopRate", .label = "Frame rate", .kind = ParamKind::Integer, .unit = "/s",
    .initial = 24.0, .limits = {1, 120}, .slider = {8, 60}, .tip = "Pictures for each second."};
// clang-format on

} // namespace

PictureActions::PictureActions(Document& document, Viewport& viewport, QWidget* window)
    : QObject(window), m_document(document), m_viewport(viewport),
      m_window(window), m_actions{makeAction(this, tr("Add to my &library…"), "star", Qt::CTRL | Qt::Key_L),
                                  makeAction(this, tr("Add to my loo&ks…"), {}, {}),
                                  makeAction(this, tr("Save a &picture…"), "camera", Qt::Key_F12),
                                  makeAction(this, tr("Save looping &frames…"), {}, Qt::SHIFT | Qt::Key_F12)}
{
    connect(m_actions[0], &QAction::triggered, this, &PictureActions::saveToLibrary);
    connect(m_actions[1], &QAction::triggered, this, &PictureActions::saveToLooks);
    connect(m_actions[2], &QAction::triggered, this, &PictureActions::savePicture);
    connect(m_actions[3], &QAction::triggered, this, &PictureActions::saveLoop);
}

bool PictureActions::askOptions(const QString& title, const ParamList& params, const QString& message)
{
    FormDialog dialog(m_window, title, tr("Save…"), params, nullptr);
    dialog.setOptions(m_options);
    dialog.setMessage(message);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    m_options = dialog.options();
    return true;
}

bool PictureActions::draw(const Preset& preset, const std::vector<double>& times,
                          const std::function<void(int, const QImage&)>& save)
{
    Frame frame = m_viewport.drawnFrame();
    frame.camera = m_viewport.camera();
    frame.size = m_options.pair(pictureSize);
    frame.options.quality = static_cast<Quality>(qualityNames.indexOf(m_options.text(pictureQuality)));
    frame.time = times.front();
    const std::optional<int> held = m_document.heldState();
    OffscreenSurface surface;
    bool done = false;
    reportingErrors(m_window, tr("Cannot save the picture"), [&] {
        done = runLongTask(m_window, tr("Drawing…"), [&](Progress& progress) {
            frame.surface = heldIn(*compile(preset, frame.surface, progress.part(0, 0)), held);
            m_warnings = prepareStill(frame, preset);
            const OffscreenContext context(&surface);
            StillRenderer renderer;
            for (int i = 0; i < std::ssize(times); ++i) {
                frame.time = times[i];
                const QImage picture = renderer.draw(frame);
                progress.report((i + 1.0) / times.size());
                save(i, picture);
            }
            m_warnings += renderer.warnings();
        });
    });
    return done;
}

void PictureActions::savePicture()
{
    const Preset preset = m_document.whole();
    const double time = m_viewport.drawnFrame().time;
    if (!askOptions(tr("Save a picture"), {&pictureSize, &pictureQuality},
                    tr("The present view, without handles or guides.")))
        return;
    QFileDialog dialog(
        m_window, tr("Save a picture"),
        QFileInfo(m_document.path()).dir().filePath(fileStemFor(preset.values.text(scene::name)) + ".png"),
        tr("PNG images (*.png)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().front();
    if (draw(preset, {time}, [&](int, const QImage& picture) { writeFileAtomically(path, encodePng(picture)); }))
        emit finished(tr("Saved %1. %2").arg(path, m_warnings.join(u' ')));
}

void PictureActions::saveLoop()
{
    Preset preset = stateAlone(m_document.whole(), m_document.state());
    const QString title = tr("Save looping frames");
    m_options.set(loopLength, preset.values.numberOr(scene::loopPeriod, m_options.number(loopLength)));
    if (!askOptions(title, {&pictureSize, &pictureQuality, &loopLength, &loopRate},
                    tr("Numbered PNG files. The waves' speeds are nudged so that the last frame leads into the first. "
                       "Rain, floating objects, the forecast and the tide are left out.")))
        return;
    const QString folder = QFileDialog::getExistingDirectory(m_window, title, QFileInfo(m_document.path()).path());
    if (folder.isEmpty())
        return;

    const double length = m_options.number(loopLength);
    preset.values.set(scene::loopPeriod, length);
    preset.values.set(simulation::rain, 0.0);
    preset.objects.clear();
    const int count = std::max(1, qRound(length * m_options.number(loopRate)));
    const QString stem = QDir(folder).filePath(fileStemFor(preset.values.text(scene::name)));
    std::vector<double> times;
    times.reserve(count);
    for (int i = 0; i < count; ++i)
        times.push_back(length + length * i / count); // by the second loop every ripple has begun
    const auto pathOf = [&stem](int i) { return stem + QString("_%1.png").arg(i, 5, 10, QChar(u'0')); };
    bool clashes = false;
    for (int i = 0; i < count; ++i)
        clashes = clashes || QFileInfo::exists(pathOf(i));
    if (clashes && !confirm(m_window, title, tr("%1 already has frames of this name.").arg(folder), tr("Replace them")))
        return;
    if (!draw(preset, times, [&](int i, const QImage& picture) { writeFileAtomically(pathOf(i), encodePng(picture)); }))
        return;
    for (int i = count; clashes && QFileInfo::exists(pathOf(i)); ++i) // a player would run on into them
        QFile::remove(pathOf(i));
    emit finished(tr("Saved %1 frames in %2. %3").arg(QString::number(count), folder, m_warnings.join(u' ')));
}

void PictureActions::saveToLibrary()
{
    Preset preset = m_document.whole();
    const QString title = tr("Add to my library");
    const QString name =
        QInputDialog::getText(m_window, title, tr("Name:"), QLineEdit::Normal, preset.values.text(scene::name))
            .trimmed();
    if (name.isEmpty() ||
        (QFileInfo::exists(libraryPathFor(name)) &&
         !confirm(m_window, title, tr("Your library already has %1.").arg(quoted(name)), tr("Replace it"))))
        return;
    preset.values.set(scene::name, name);
    reportingErrors(m_window, title, [&] {
        runLongTask(m_window, tr("Saving…"),
                    [&, picture = m_viewport.scenePicture()](Progress&) { addToLibrary(preset, picture); });
        emit finished(tr("%1 is now in the Gallery panel.").arg(quoted(name)));
    });
}

void PictureActions::saveToLooks()
{
    const QString title = tr("Add to my looks");
    const QString name = QInputDialog::getText(m_window, title, tr("Name:")).trimmed();
    if (name.isEmpty() ||
        (QFileInfo::exists(lookPathFor(name)) &&
         !confirm(m_window, title, tr("You already have a look %1.").arg(quoted(name)), tr("Replace it"))))
        return;
    reportingErrors(m_window, title, [&] {
        addToLooks(m_document.preset().values, name, m_viewport.scenePicture());
        emit finished(
            tr("%1 is now in the Looks panel. To share it, right-click there and show its folder.").arg(quoted(name)));
    });
}

} // namespace undine
