#include "app/cli/CommandLine.h"

#ifdef _WIN32
// A laptop's NVIDIA or AMD driver looks for these in a program, to give it the faster of two GPUs.
extern "C" {
__declspec(dllexport) unsigned long NvOptimusEnablement = 1;
__declspec(dllexport) int AmdPowerXpressRequestHighPerformance = 1;
}
#endif

int main(int argc, char** argv)
{
    return undine::runCommandLine(argc, argv);
}
