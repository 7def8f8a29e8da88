#pragma once

#include "core/shaders/ShaderSource.h"

#include <functional>
#include <vector>

namespace undine {

/// A piece of work and the baselines that it is measured against.
struct Contest {
    std::function<void()> subject;
    std::vector<std::pair<QString, std::function<void()>>> baselines;
    QString remark{}; ///< Printed after the subject's time.
};

/// Registers a benchmark. The subject and its baselines take turns, so that a busy machine slows them alike, and the
/// medians are compared.
void compare(const QString& name, const std::function<Contest()>& prepare);

std::function<void()> bruteForceWholeGrid();
/// Draws the next frame, from the preset's camera.
std::function<void()> surfaceFrame(const Preset& preset, const SurfacePtr& surface, Quality quality, int meshCells = 0);
/// The open ocean with 50 pools of 5 by 4 m, of which its camera sees five.
Preset oceanWithPools();
/// The open ocean with a stroke each of calm, colour, current and foam.
Preset paintedOcean();
/// All that the UI thread does for a dab on the shore before it draws: the edit, the meshing and the upload.
std::function<void()> brushStep(const QString& name, const glm::dvec2& center, double radius);
void addBodyBenchmarks();
void addZoneBenchmarks();
void addCoastBenchmarks();
void addWeatherBenchmarks();
void addFlowBenchmarks();
void addFrameBenchmarks();
void addQueryBenchmarks();
void addBakeBenchmarks();
void addTerrainBenchmarks();
void addShoreBenchmarks();
void addSimulationBenchmarks();
void addLevelBenchmarks();
void addGameBenchmarks();

} // namespace undine
