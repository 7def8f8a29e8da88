#pragma once

#include <benchmark/benchmark.h>

#include <string>

namespace undine {

/// Names are "group/case". The first case of a group to run is its baseline.
template <typename Run>
void addBenchmark(const std::string& name, const Run& run)
{
    benchmark::RegisterBenchmark(name.c_str(), run)->Unit(benchmark::kMillisecond)->UseRealTime()->MinTime(1);
}

void addFrameBenchmarks();

} // namespace undine
