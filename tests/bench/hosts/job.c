/* job FILE: runs a program through the shared libimp, with default options, on the text that is in
 * standard input. */
#include "require.h"

#include <imp/imp.h>

#include <stdio.h>
#include <stdlib.h>

enum {
    LONGEST_TEXT = 1 << 25
};

static size_t read_all(FILE *file, char *text)
{
    require(file != NULL);
    const size_t length = fread(text, 1, LONGEST_TEXT, file);
    require(feof(file) && fclose(file) == 0);
    return length;
}

int main(int argc, char **argv)
{
    static char text[LONGEST_TEXT];
    require(argc == 2);
    imp_source *source;
    imp_program *program;
    imp_source_from_bytes(NULL, argv[1], text, read_all(fopen(argv[1], "rb"), text), NULL, &source);
    imp_compile_source(source, NULL, NULL, &program);
    imp_run *run = imp_run_new(program);
    imp_run_set_input(run, text, read_all(stdin, text));
    require(imp_run_main(run, NULL) == IMP_OK);
    imp_run_free(run);
    imp_program_free(program);
    imp_source_free(source);
    return EXIT_SUCCESS;
}
