#pragma once

#include <vector>

namespace undine {

struct Command;

/// The first is the editor.
std::vector<Command> allCommands();

/// Runs the editor or a command, and returns the exit code: 0, 1 for bad input or a failed write, 2 for bad usage.
int runCommandLine(int argc, char** argv);

} // namespace undine
