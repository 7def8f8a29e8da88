#pragma once

#include "core/shore/ShoreField.h"
#include "core/weather/WeatherPlan.h"

namespace undine {

/// What the runtime needs, but for the look and the skies. `shore` may be null, or left from an earlier edit.
WeatherTables weatherTablesOf(const WeatherPlan& plan, const ShoreField* shore);

/// A row of the package's tables of waves.
void writeWaveRow(const Wave& wave, double* row);

} // namespace undine
