#include "app/cli/heap.h"
#include "app/cli/program.h"

int main(int argc, char** argv)
{
    colla::cli::preferLargePages();
    return colla::cli::runProgram(argc, argv);
}
