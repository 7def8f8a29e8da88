#pragma once

#include "core/objects/AmongBodies.h"
#include "core/objects/Model.h"
#include "core/objects/Splashes.h"
#include "core/surface/Surface.h"

namespace undine {

struct TimedSplash {
    qint64 serial = 0;
    double time = 0;
    Splash splash;
};

struct ObjectPose {
    std::shared_ptr<const Model> model;
    Body body;
    double size = 1;
    Sample water; ///< At the object.
};

/// What is simulated, at one moment, for the renderer.
struct PlaygroundState {
    int epoch = 0;                     ///< Changes when everything starts again.
    std::vector<TimedSplash> splashes; ///< The recent ones, oldest first.
    std::vector<ObjectPose> objects;
    std::optional<glm::dvec2> focus; ///< Where the simulated square should be, if not at the camera's target.
    std::vector<WakePiece> wakes{};
};

struct LoadedModel {
    std::shared_ptr<const Model> model;
    QStringList warnings;
};

/// A crate, with a warning that gives this reason.
LoadedModel crateInstead(const QString& reason);
/// A file that cannot be read gives a crate and a warning.
LoadedModel loadModelOrCrate(const QString& path);

/// The floating objects, and the splashes that they and the user make. It steps at a fixed rate, whatever the frames
/// do.
class Playground {
public:
    /// Follows the preset's objects. One whose placement changed goes there, and a new one drops from a height if
    /// `dropNew` is set.
    void follow(const std::vector<Values>& objects, const Surface& surface, bool dropNew);
    /// From now on it does not read mesh files, but asks for them, and floats a crate until `takeModel`.
    void askForModels(std::function<void(const QString&)> ask) { m_askForModel = std::move(ask); }
    void takeModel(const QString& path, const LoadedModel& loaded, const Surface& surface);
    /// A jump in time starts everything again from the saved places.
    void advanceTo(double time, const Surface& surface);
    void restart(double time, const Surface& surface);

    void addSplashes(const std::vector<Splash>& splashes);
    /// Brings the simulated square to a place that is outside it, until the camera moves.
    void attendTo(const glm::dvec2& place, double squareSize);
    void lookAt(const glm::dvec2& cameraTarget);

    /// The nearest object on the ray.
    std::optional<int> pick(const Ray& ray) const;
    /// Tows an object toward a point, until `release`.
    void hold(int index, const glm::dvec2& goal);
    void release() { m_held.reset(); }

    /// The pointer stays the same while nothing changes.
    const std::shared_ptr<const PlaygroundState>& state();
    QStringList warnings() const;

private:
    struct Floater {
        Values values;
        ObjectPose pose;
        std::vector<HullCell> cells;
        QStringList warnings;
        QString awaitedFile;
        Vec2 current{}; ///< Of the body of water that it is in.
        Wake wake;
    };

    void shape(Floater& floater, const Values& values);
    void place(Floater& floater, const Surface& surface, bool drop) const;
    void tick(const Surface& surface);
    void tickFloater(Floater& floater, const Surface& surface, const std::optional<glm::dvec2>& goal);
    WaterLoad stepAmongBodies(Floater& floater, const Hull& hull, const Surface& surface) const;
    std::vector<WakePiece> wakes() const;
    double now() const;

    std::function<void(const QString&)> m_askForModel;
    std::vector<Floater> m_floaters;
    std::optional<std::pair<int, glm::dvec2>> m_held;
    std::vector<TimedSplash> m_splashes;
    std::optional<glm::dvec2> m_attention;
    glm::dvec2 m_cameraTarget{0};
    qint64 m_tick = 0;
    qint64 m_serial = 0;
    int m_epoch = 0;
    std::shared_ptr<const PlaygroundState> m_state; ///< Null while stale.
};

} // namespace undine
