#include "random/caller.h"

#include <inttypes.h>
#include <string.h>

static const char opening[] =
    "#include \"" HEADER_NAME "\"\n"
    "#include <pthread.h>\n"
    "#include <stdbool.h>\n"
    "#include <stdio.h>\n"
    "#include <stdlib.h>\n"
    "#include <string.h>\n"
    "void reset_host(void);\n"
    "typedef union { int64_t of_int; double of_real; bool of_bool; const char *of_text; } any;\n"
    "static _Alignas(8) char cells[CELL_BYTES];\n"
    "static any result;\n"
    "static size_t length;\n"
    "static int status;\n"
    "static char **paths;\n"
    "static void prepare(const char *input) {\n"
    "  FILE *file = fopen(paths[0], \"w\");\n"
    "  if (!file || fputs(input, file) == EOF || fclose(file) ||\n"
    "      !freopen(paths[0], \"r\", stdin) || !freopen(paths[1], \"w\", stdout) ||\n"
    "      !freopen(paths[2], \"w\", stderr))\n"
    "    abort();\n"
    "  reset_host();\n"
    "  result.of_int = length = 0;\n"
    "}\n"
    "static int play(int scenario, void *state) {\n"
    "  switch (scenario) {\n";

/* What is done to one state must not show in another. */
static const char playing_with_vars[] = "static void play_all(int first, int last) {\n"
                                        "  void *state = " ENTRY_NAME "_state_new();\n"
                                        "  void *other = " ENTRY_NAME "_state_new();\n"
                                        "  if (!state || !other)\n"
                                        "    abort();\n"
                                        "  play(first, other);\n"
                                        "  while (first <= last)\n"
                                        "    status = play(first++, state);\n"
                                        "  " ENTRY_NAME "_state_free(state);\n"
                                        "  " ENTRY_NAME "_state_free(other);\n"
                                        "}\n";

static const char playing_without_vars[] = "static void play_all(int first, int last) {\n"
                                           "  status = play(last, NULL);\n"
                                           "}\n";

static const char closing[] =
    "static void *call(void *number) {\n"
    "  play_all(firsts[atoi(number)], atoi(number));\n"
    "  return NULL;\n"
    "}\n"
    "int main(int argc, char **argv) {\n"
    "  pthread_attr_t attributes;\n"
    "  pthread_t thread;\n"
    "  paths = argv + 2;\n"
    "  FILE *state = fopen(paths[3], \"w\");\n"
    "  if (!state || pthread_attr_init(&attributes) ||\n"
    "      pthread_attr_setstacksize(&attributes, HOST_STACK_SIZE) ||\n"
    "      pthread_create(&thread, &attributes, call, argv[1]) || pthread_join(thread, NULL) ||\n"
    "      (status != 0 && result.of_int != 0))\n"
    "    abort();\n"
    "  fwrite(cells, sizeof cells, 1, state);\n"
    "  fwrite(&result, sizeof result, 1, state);\n"
    "  if (length > 0)\n"
    "    fwrite(result.of_text, length, 1, state);\n"
    "  return fclose(state) == 0 ? status : EXIT_FAILURE;\n"
    "}\n";

static void put_bytes(FILE *out, const void *bytes, size_t length)
{
    fputc('"', out);
    for (size_t i = 0; i < length; i++)
        fprintf(out, "\\%o", ((const uint8_t *)bytes)[i]);
    fputc('"', out);
}

/* Numbers go by their bits, since the smallest int and NaN have no literal. */
static void put_argument(FILE *out, const host_value *argument)
{
    const value v = argument->value;
    uint64_t bits = (uint64_t)v.integer;
    if (v.type == IMP_TYPE_REAL)
        memcpy(&bits, &v.real, sizeof bits);
    if (is_among(v.type, INTS | REALS | BOOLS)) {
        fprintf(out, "(any){%" PRIu64 "u}.of_%s", bits, v.type == IMP_TYPE_REAL ? "real" : "int");
        return;
    }
    if (v.length == 0)
        fputs("NULL", out);
    else if (v.type == IMP_TYPE_TEXT)
        put_bytes(out, v.data, v.length);
    else
        fprintf(out, "(void *)(cells + %zu)", argument->start * element_size(v.type));
    fprintf(out, ", %zu", v.length);
}

static void put_call(FILE *out, const host_call *call, bool has_vars)
{
    fputs("    memcpy(cells, ", out);
    put_bytes(out, &call->cells.as, sizeof call->cells.as);
    fprintf(out, ", sizeof cells);\n    return " ENTRY_NAME "%s%s(%s", call->function ? "_" : "",
            call->function ? call->function : "", has_vars ? "state" : "");
    for (size_t i = 0; i < call->count; i++) {
        fputs(i > 0 || has_vars ? ", " : "", out);
        put_argument(out, &call->arguments[i]);
    }
    if (call->result)
        fprintf(out, ", &result.of_%s", type_word(call->result));
    fputs(call->result == IMP_TYPE_TEXT ? ", &length);\n" : ");\n", out);
}

void write_caller(FILE *out, const sample *s)
{
    fprintf(out, "#define CELL_BYTES %zu\n#define HOST_STACK_SIZE %d\n",
            sizeof s->scenarios[0].call.cells.as, HOST_STACK_SIZE);
    fputs(opening, out);
    for (size_t i = 0; i < s->scenario_count; i++) {
        fprintf(out, "  case %zu:\n    prepare(", i);
        put_bytes(out, s->scenarios[i].input.bytes, s->scenarios[i].input.length);
        fputs(");\n", out);
        put_call(out, &s->scenarios[i].call, s->has_vars);
    }
    fputs("  }\n  abort();\n}\nstatic const int firsts[] = {", out);
    for (size_t i = 0, first = 0; i < s->scenario_count; i++) {
        first = s->scenarios[i].keeps_vars ? first : i;
        fprintf(out, "%zu, ", first);
    }
    fputs("};\n", out);
    fputs(s->has_vars ? playing_with_vars : playing_without_vars, out);
    fputs(closing, out);
}
