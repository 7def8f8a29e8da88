#pragma once

#include "core/erosion/BeachProfile.h"
#include "core/erosion/CoastSurvey.h"
#include "core/erosion/CoastWaves.h"

namespace undine {

/// Loose sand over rock. It drifts along the shore, and relaxes across it toward the beach's profile, as in Q2D-morfo
/// (van den Berg, Falqués and Ribas 2012). Each move takes from one node what it gives to another.
class SandTransport {
public:
    /// Lengths along the grid are in cells, and heights in metres. `cell` is a cell's side.
    SandTransport(Grid<float> rock, Grid<float> sand, Grid<float> protection, const BeachProfile& beach, float cell);

    Grid<float> heights() const;
    const Grid<float>& rock() const { return m_rock; }
    const Grid<float>& sand() const { return m_sand; }
    void lowerRock(glm::ivec2 node, float height) { m_rock[node] = height; }

    /// Takes some steps with the same flow. `driftRate` is the shoreline's diffusivity, in cells² for each step.
    void advance(const CoastSurvey& coast, const CoastWaves& waves, float driftRate, int steps);
    /// Carries debris from a node of the shore both ways along it, and drops it where `attack` is low.
    void carryDebris(glm::ivec2 from, float volume, const CoastSurvey& coast, const CoastWaves& waves,
                     const Grid<float>& attack);

private:
    /// The face between two nodes.
    struct Face {
        int from = 0;
        int to = 0;
        float diffusivity = 0;
        float driven = 0;   ///< The flux that does not depend on the heights.
        float steepest = 0; ///< The difference in height at which sand slides.
    };

    std::vector<Face> activeFaces(const CoastSurvey& coast, const CoastWaves& waves, float driftRate) const;
    void moveSand(const std::vector<Face>& faces, std::vector<float>& fluxes, std::vector<float>& outflows);
    /// The coast goes on beyond the grid, so its border gives and takes any amount. What leaves there goes to the new
    /// beaches, and what comes in is taken from the old ones, so that the volume is kept.
    void openBorder();

    Grid<float> m_rock;
    Grid<float> m_sand;
    Grid<float> m_protection;
    Grid<float> m_firstSand;
    BeachProfile m_beach;
    float m_cell;
};

} // namespace undine
