#include "render/gl/OffscreenContext.h"
#include "tests/benchmarks/Benchmarks.h"

#include <benchmark/benchmark.h>

#include <QElapsedTimer>
#include <QGuiApplication>

#include <cstdio>

namespace undine {
namespace {

double millisecondsOf(const std::function<void()>& work)
{
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) * 1e-6;
}

double median(std::vector<double> times)
{
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

void runContest(benchmark::State& state, const Contest& contest)
{
    std::vector<double> own;
    std::vector<std::vector<double>> others(contest.baselines.size());
    while (state.KeepRunning()) {
        for (std::size_t i = 0; i < others.size(); ++i)
            others[i].push_back(millisecondsOf(contest.baselines[i].second));
        own.push_back(millisecondsOf(contest.subject));
    }
    QString label = QString("%1 ms %2").arg(median(own), 9, 'f', 2).arg(contest.remark);
    for (std::size_t i = 0; i < others.size(); ++i)
        label += QString("   %1 x %2 (%3 ms)")
                     .arg(median(own) / median(others[i]), 0, 'g', 3)
                     .arg(contest.baselines[i].first)
                     .arg(median(others[i]), 0, 'f', 2);
    state.SetLabel(label.toStdString());
}

class LabelReporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context&) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs)
            std::printf("%-40s %s\n", run.run_name.function_name.c_str(), run.report_label.c_str());
        std::fflush(stdout);
    }
};

} // namespace

void compare(const QString& name, const std::function<Contest()>& prepare)
{
    constexpr int turns = 7; // the first compiles shaders and fills caches; the median passes over it
    benchmark::RegisterBenchmark(qPrintable(name), [prepare](benchmark::State& state) {
        runContest(state, prepare());
    })->Iterations(turns);
}

} // namespace undine

int main(int argc, char** argv)
{
    qputenv("UNDINE_CACHE_MIB", "0"); // or only the first turn would solve
    benchmark::Initialize(&argc, argv);
    const QGuiApplication application(argc, argv);
    const undine::OffscreenContext context;
    undine::addFrameBenchmarks();
    undine::addQueryBenchmarks();
    undine::addBakeBenchmarks();
    undine::addTerrainBenchmarks();
    undine::addShoreBenchmarks();
    undine::addWeatherBenchmarks();
    undine::addFlowBenchmarks();
    undine::addBodyBenchmarks();
    undine::addZoneBenchmarks();
    undine::addCoastBenchmarks();
    undine::addSimulationBenchmarks();
    undine::addLevelBenchmarks();
    undine::addGameBenchmarks();
    undine::LabelReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    benchmark::ClearRegisteredBenchmarks(); // which ends the engines that they hold
    return 0;
}
