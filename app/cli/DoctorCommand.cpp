#include "app/cli/Command.h"
#include "app/doctor/Diagnosis.h"
#include "core/base/Text.h"
#include "render/gl/OffscreenContext.h"

namespace undine {
namespace {

int runDoctor(Invocation& invocation)
{
    Diagnosis diagnosis{printResult};
    describeSystem(diagnosis);
    invocation.connectToDisplay();
    describeDisplay(diagnosis);
    try {
        const OffscreenContext context;
        Progress progress; // the lines show it
        examineDriver(diagnosis, progress);
    } catch (const Error& error) {
        diagnosis.check("OpenGL", error.message(), false);
    }
    diagnosis.conclude();
    return diagnosis.faults == 0 ? 0 : 1;
}

} // namespace

Command doctorCommand()
{
    return {
        "doctor", "", Text::tr("Checks this machine, and prints a report to paste into a bug report."), {}, runDoctor};
}

} // namespace undine
