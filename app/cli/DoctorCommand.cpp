#include "app/cli/Command.h"
#include "app/doctor/Diagnosis.h"
#include "core/base/Text.h"
#include "render/gl/OffscreenContext.h"

namespace undine {
namespace {

int runDoctor(Invocation& invocation)
{
    // This much is printed at once, since without a display Qt ends the program.
    Diagnosis diagnosis;
    describeSystem(diagnosis);
    printResult(std::exchange(diagnosis.lines, {}).join(u'\n') + "\n\n");

    invocation.connectToDisplay();
    describeDisplay(diagnosis);
    try {
        const OffscreenContext context;
        Progress progress = consoleProgress();
        examineDriver(diagnosis, progress);
    } catch (const Error& error) {
        diagnosis.check("OpenGL", error.message(), false);
    }
    printResult(diagnosis.text());
    return diagnosis.faults == 0 ? 0 : 1;
}

} // namespace

Command doctorCommand()
{
    return {
        "doctor", "", Text::tr("Checks this machine, and prints a report to paste into a bug report."), {}, runDoctor};
}

} // namespace undine
