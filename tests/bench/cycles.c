/* cycles COUNT: the KiB by which resident memory grows over COUNT rounds of compiling a
 * program with the JIT, running it and freeing both. A tenth as many come first, to warm up. */
#include <imp/imp.h>

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool cycle(long number)
{
    char text[128];
    const int length = snprintf(text, sizeof text, "begin v%ld := %ld; sum := n + v%ld end", number,
                                number, number);
    imp_program *program;
    imp_run *run = imp_compile(text, (size_t)length, NULL, NULL, &program) == IMP_OK
                       ? imp_run_new(program)
                       : NULL;
    int64_t sum;
    const bool correct = run && imp_run_set(run, "n", 1) == IMP_OK &&
                         imp_run_main(run, NULL) == IMP_OK && imp_run_get(run, "sum", &sum) &&
                         sum == number + 1;
    imp_run_free(run);
    imp_program_free(program);
    return correct;
}

/* getrusage would count the peak of the parent from before the exec. */
static long resident_kibibytes(void)
{
    FILE *file = fopen("/proc/self/statm", "r");
    char line[128];
    const char *second = file && fgets(line, sizeof line, file) ? strchr(line, ' ') : NULL;
    if (file)
        fclose(file);
    return second ? strtol(second, NULL, 10) * sysconf(_SC_PAGESIZE) / 1024 : -1;
}

/* -1 if a result was wrong. */
static long resident_after(long count)
{
    for (long number = 0; number < count; number++) {
        if (!cycle(number))
            return -1;
    }
    return resident_kibibytes();
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return EXIT_FAILURE;
    const long count = strtol(argv[1], NULL, 10);
    const long warm = resident_after(count / 10);
    const long end = resident_after(count);
    printf("%ld\n", end - warm);
    return warm >= 0 && end >= 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
