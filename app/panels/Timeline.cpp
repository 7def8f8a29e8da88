#include "app/panels/Timeline.h"

#include "app/weather/ForecastTrack.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Inputs.h"
#include "core/preset/SceneParams.h"

#include <QTimer>

namespace undine {

Timeline::Timeline(Workspace& workspace, WeatherActions& weather)
{
    setObjectName("timeline");
    setIconSize({16, 16});
    Playback& playback = workspace.playback;
    QAction* rewind = makeAction(this, tr("Back to the start"), "rewind", Qt::SHIFT | Qt::Key_Space);
    QAction* play = makeAction(this, tr("Play or pause"), "pause", Qt::Key_Space);
    auto* scrubber = new Slider;
    auto* clock = new NumberField("s");
    auto* speed = new ChoiceBox;
    scrubber->setAccessibleName(tr("Time"));
    clock->setAccessibleName(tr("Time"));
    clock->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    speed->setToolTip(tr("Playback speed"));
    speed->setMinimumContentsLength(3);
    for (const double factor : {0.1, 0.25, 0.5, 1.0, 2.0, 4.0})
        speed->addItem(tr("%1×").arg(factor), factor);
    speed->setCurrentIndex(speed->findData(playback.speed()));
    addActions({rewind, play});
    auto* track = new ForecastTrack(workspace, weather);
    const auto chooseScrubber = [plain = addWidget(scrubber), forecast = addWidget(track), &workspace] {
        forecast->setVisible(workspace.document.surface()->plan != nullptr);
        plain->setVisible(!forecast->isVisible());
    };
    connect(&workspace.document, &Document::changed, this, chooseScrubber);
    chooseScrubber();
    addWidget(clock);
    addWidget(speed);

    // The scrubber covers one loop, or the minute that the clock is in.
    struct Scrub {
        double start = 0;
        bool resume = false;
    };
    const auto scrub = std::make_shared<Scrub>();
    const auto span = [&workspace] { return workspace.document.preset().values.numberOr(scene::loopPeriod, 60); };
    const auto refresh = [=, &playback] {
        const double time = playback.time();
        if (!scrubber->isSliderDown())
            scrub->start = std::floor(time / span()) * span();
        scrubber->setFraction((time - scrub->start) / span());
        track->update();
        if (!clock->hasFocus() || !playback.isPlaying())
            clock->setValue(std::round(time * 100) / 100);
    };
    connect(rewind, &QAction::triggered, this, [&playback] { playback.setTime(0); });
    connect(play, &QAction::triggered, this, [&playback] { playback.setPlaying(!playback.isPlaying()); });
    connect(scrubber, &Slider::grabbed, this, [=, &playback] {
        scrub->resume = playback.isPlaying();
        playback.setPlaying(false);
    });
    connect(scrubber, &Slider::moved, this,
            [=, &playback](double fraction) { playback.setTime(scrub->start + std::min(fraction, 0.9999) * span()); });
    connect(scrubber, &Slider::letGo, this, [=, &playback] { playback.setPlaying(scrub->resume); });
    connect(clock, &NumberField::edited, this,
            [&playback](double time) { playback.setTime(std::clamp(time, -1e11, 1e11)); });
    connect(speed, &QComboBox::activated, this,
            [speed, &playback] { playback.setSpeed(speed->currentData().toDouble()); });

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, refresh);
    timer->start(100);
    connect(&playback, &Playback::changed, this, [=, &playback] {
        play->setIcon(icon(playback.isPlaying() ? "pause" : "play"));
        refresh();
    });
}

} // namespace undine
