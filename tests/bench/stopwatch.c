/* stopwatch REPORT COMMAND...: runs the command and writes its seconds and peak KiB to REPORT.
 *
 * A child's peak memory starts from its parent's, so the parent must be smaller than Python. */
#include "seconds.h"

#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>

extern char **environ;

int main(int argc, char **argv)
{
    pid_t child;
    int status;
    struct rusage usage;
    const double start = seconds_now();
    if (argc < 3 || posix_spawnp(&child, argv[2], NULL, NULL, argv + 2, environ) != 0 ||
        waitpid(child, &status, 0) != child || getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        fputs("stopwatch: cannot run the command\n", stderr);
        return EXIT_FAILURE;
    }
    const double seconds = seconds_now() - start;

    FILE *report = fopen(argv[1], "w");
    if (!report)
        return EXIT_FAILURE;
    fprintf(report, "%.6f %ld\n", seconds, usage.ru_maxrss);
    return fclose(report) == 0 && WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;
}
