#pragma once

#include "core/warnings/Warnings.h"

namespace undine {

/// About the waves of each state, their blends, and the forecast.
std::vector<Warning> weatherWarningsOf(const WeatherPlan& plan);

} // namespace undine
