#pragma once

#include "core/flow/FlowField.h"
#include "core/level/LevelBed.h"
#include "core/placed/Boundary.h"
#include "core/shore/ShoreSolver.h"
#include "core/weather/WeatherPlan.h"
#include "core/zones/Currents.h"
#include "core/zones/ZoneField.h"

#include <span>

namespace undine {

/// A compiled preset: what the viewport, the queries and the exporters work from. It never changes.
struct Surface {
    // With weather, these three are those of one state, at no tide.
    WaveTable table;
    double seaLevel = 0;
    Values look; ///< The preset's sections.

    std::shared_ptr<const CompiledTerrain> terrain; ///< The preset's own net, or null.
    /// What that was made from: the preset's terrain with its maps, its lakes, rivers and features. Null without it.
    std::shared_ptr<const Preset> sculpting;
    std::optional<BedProblem> bedProblem; ///< Nothing without a level.
    LevelBedPtr levelBed;                 ///< In a draft it may be missing, or left from an earlier edit.
    /// What the water feels: the terrain, or with a level the heights of `levelBed`. Null where the sea is open.
    std::shared_ptr<const CompiledTerrain> bed;
    std::optional<ShoreProblem> shoreProblem; ///< Nothing where the waves do not feel the bed.
    ShorePtr shore;
    bool shoreIsFinal = true;                ///< False while `shore` is missing, coarse, or left from an earlier edit.
    std::shared_ptr<const WeatherPlan> plan; ///< Null where the sea never changes.
    Weather weather;
    /// The preset's terrain, lakes, sources and rivers, if it has any of the last three.
    std::shared_ptr<const Preset> shaping;
    InlandPlanPtr inland; ///< Null where there are no lakes and no running water.
    FlowPtr flow;
    bool flowIsFinal = true; ///< As for the shore.

    int state = 0;
    /// The preset's placed water, with the values and the weather that it varies. Null if there can be none.
    std::shared_ptr<const Preset> placing;
    /// Its outlines, streams and waterfalls. Each is a surface with a boundary and no ground.
    std::vector<std::shared_ptr<const Surface>> bodies;
    /// Null for the sea. Where the sea is off, it says so.
    std::shared_ptr<const Boundary> boundary;
    WaterBounds bounds;      ///< The view of that.
    bool hasHoles = false;   ///< A body may replace some of it.
    bool hasPlunges = false; ///< A waterfall may land in it.

    /// The preset's zones and paint, with its states. Null if there are none, and the tide makes no current.
    std::shared_ptr<const Preset> zoning;
    ZoneFieldPtr zones; ///< Null where none acts on this water.
    CurrentsProblem currentsProblem;
    CurrentsPtr currents; ///< In a draft it may be missing, or left from an earlier edit.

    bool currentsAreFinal() const
    {
        return currentsProblem.isEmpty() || (currents && currents->problem == currentsProblem);
    }
    void setBoundary(std::shared_ptr<const Boundary> shape);
    bool hasSea() const { return !boundary; }
    /// `wakes` must outlive the result.
    Water water(std::span<const WakePiece> wakes = {}) const;
    Ground ground() const { return bed ? bed->ground() : Ground(); }
    /// The bed under the water, or the top of what stands there. A level is asked exactly, and not through its grid.
    std::optional<double> groundAt(const glm::dvec2& place) const;
    /// Null without a level, or while its file cannot be read.
    const LevelGround* level() const { return bedProblem ? bedProblem->level.get() : nullptr; }
    bool bedIsFinal() const { return !bedProblem || (levelBed && levelBed->problem() == *bedProblem); }
    /// With weather, that of each state.
    std::vector<Values> stateLooks() const { return plan ? plan->looks : std::vector<Values>(); }
    /// With weather, the strongest of any state, since the cascades cannot turn without sliding.
    Wind prevailingWind() const;
    double levelAt(double time) const { return plan ? weather.at(time).level : seaLevel; }
};

using SurfacePtr = std::shared_ptr<const Surface>;

/// `previous` and the user's cache only save time: the result is the same without them.
SurfacePtr compile(const Preset& preset, const SurfacePtr& previous = {});

/// Throws Cancelled.
SurfacePtr compile(const Preset& preset, const SurfacePtr& previous, Progress&& progress);

/// The quick part of compile. It makes no level's bed, no shore field, no flow and no solved currents, and keeps those
/// of `previous`. `terrain` stands in for its terrain, if the preset's has been compiled already. `state` gives the
/// table, the level and the look.
SurfacePtr compileDraft(const Preset& whole, const SurfacePtr& previous = {},
                        const std::shared_ptr<const CompiledTerrain>& terrain = {}, int state = 0);

/// The same, with the level's bed, and with reports while it makes that and meshes the terrain. Throws Cancelled.
SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous, Progress&& progress);

/// The slow part of compile: it solves whichever of the draft's flow, currents and shore is not final. Throws
/// Cancelled.
SurfacePtr solved(const SurfacePtr& draft, Progress&& progress);

/// Roughly how much processor time that takes, to share out a progress bar.
double secondsToSolve(const Surface& draft);

/// A draft whose shore, once solved, has only the fields that its weather needs at these times.
SurfacePtr narrowedTo(Surface draft, std::span<const double> times);

/// What an editor shows first: a draft with the cache's shore, or else a coarse one. Throws Cancelled.
SurfacePtr compileForOpening(const Preset& preset, Progress&& progress);

/// A `previous` for compileDraft that brings this bed.
SurfacePtr offeringBed(Surface surface, LevelBedPtr bed);

SurfacePtr withShore(Surface surface, ShorePtr shore, bool isFinal);

/// Its waves ignore the ground, so there is no shore to solve.
SurfacePtr withoutShore(Surface surface);

SurfacePtr withFlow(Surface surface, FlowPtr flow);

/// The terrain with its rivers' beds and its features, or null. `previous` only saves time. Throws Cancelled.
std::shared_ptr<const CompiledTerrain> compileTerrain(const Preset& preset, const Surface* previous,
                                                      Progress& progress);

/// It stays in that state, or with none follows its forecast. The tide runs on.
SurfacePtr heldIn(Surface surface, std::optional<int> state);

} // namespace undine
