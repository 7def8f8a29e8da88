#include "app/cli/CommandLine.h"

int main(int argc, char** argv)
{
    return undine::runCommandLine(argc, argv);
}
