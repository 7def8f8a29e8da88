#include "render/OffscreenContext.h"
#include "tests/benchmarks/Benchmarks.h"

#include <QGuiApplication>

#include <cstdio>
#include <map>

namespace {

class RatioReporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context&) override
    {
        std::printf("%-52s %10s %12s\n", "benchmark", "ms", "x baseline");
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs) {
            const std::string& name = run.run_name.function_name;
            const double time = run.GetAdjustedRealTime();
            const double baseline = m_baselines.try_emplace(name.substr(0, name.find('/')), time).first->second;
            std::printf("%-52s %10.3f %12.4f  %s\n", name.c_str(), time, time / baseline, run.report_label.c_str());
            std::fflush(stdout);
        }
    }

private:
    std::map<std::string, double> m_baselines;
};

} // namespace

int main(int argc, char** argv)
{
    benchmark::Initialize(&argc, argv);
    const QGuiApplication application(argc, argv);
    const undine::OffscreenContext context;
    undine::addFrameBenchmarks();
    RatioReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return 0;
}
