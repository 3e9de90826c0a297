#include "random/caller.h"

#include <inttypes.h>

static const char opening[] = "#include \"" HEADER_NAME "\"\n"
                              "#include <pthread.h>\n"
                              "#include <stdio.h>\n"
                              "#include <stdlib.h>\n"
                              "#include <string.h>\n"
                              "static int64_t cells[CELL_COUNT], result;\n"
                              "static int status;\n"
                              "static void *call(void *scenario) {\n"
                              "  switch (atoi(scenario)) {\n";

static const char closing[] =
    "  default: status = " ENTRY_NAME "();\n"
    "  }\n"
    "  return NULL;\n"
    "}\n"
    "int main(int argc, char **argv) {\n"
    "  pthread_attr_t attributes;\n"
    "  pthread_t thread;\n"
    "  FILE *state = fopen(argv[2], \"w\");\n"
    "  if (!state || pthread_attr_init(&attributes) ||\n"
    "      pthread_attr_setstacksize(&attributes, HOST_STACK_SIZE) ||\n"
    "      pthread_create(&thread, &attributes, call, argv[1]) || pthread_join(thread, NULL))\n"
    "    abort();\n"
    "  fprintf(state, \"%lld\", (long long)result);\n"
    "  for (int i = 0; i < CELL_COUNT; i++)\n"
    "    fprintf(state, \" %lld\", (long long)cells[i]);\n"
    "  return fclose(state) == 0 ? status : EXIT_FAILURE;\n"
    "}\n";

/* The smallest integer has no literal. */
static void put_integer(FILE *out, int64_t value)
{
    fprintf(out, "(int64_t)%" PRIu64 "u", (uint64_t)value);
}

static void put_call(FILE *out, const host_call *call)
{
    for (size_t i = 0; i < CELL_COUNT; i++) {
        fprintf(out, "    cells[%zu] = ", i);
        put_integer(out, call->cells[i]);
        fputs(";\n", out);
    }
    fprintf(out, "    status = " ENTRY_NAME "_%s(", call->function);
    for (size_t i = 0; i < call->count; i++) {
        const host_argument *argument = &call->arguments[i];
        fputs(i > 0 ? ", " : "", out);
        if (!argument->is_array)
            put_integer(out, argument->value);
        else if (argument->length == 0)
            fputs("NULL, 0", out);
        else
            fprintf(out, "cells + %zu, %zu", argument->start, argument->length);
    }
    fputs(call->returns_value ? ", &result);\n" : ");\n", out);
}

void write_caller(FILE *out, const sample *s)
{
    fprintf(out, "#define CELL_COUNT %d\n#define HOST_STACK_SIZE %d\n", CELL_COUNT,
            HOST_STACK_SIZE);
    fputs(opening, out);
    for (size_t i = 0; i < s->scenario_count; i++) {
        if (!s->scenarios[i].call.function)
            continue;
        fprintf(out, "  case %zu:\n", i);
        put_call(out, &s->scenarios[i].call);
        fputs("    break;\n", out);
    }
    fputs(closing, out);
}
