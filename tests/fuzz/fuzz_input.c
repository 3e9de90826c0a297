/* Any bytes as the input of a program that echoes integers, and of one that echoes reals, beside
 * models made of strtoll and strtod. */
#include "fuzz/target.h"
#include "random/sample.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_QUOTE = 40
};

/* The bytes of the separator that starts here, or 0. */
static size_t separator_length(const char *at, const char *end)
{
    static const char *const separators[] = {" ",  "\t",   "\n",   "\v",       "\f",
                                             "\r", "\x1A", "\xA0", "\xC2\xA0", "\xEF\xBB\xBF"};
    for (size_t i = 0; i < LENGTH_OF(separators); i++) {
        const size_t length = strlen(separators[i]);
        if (length <= (size_t)(end - at) && memcmp(at, separators[i], length) == 0)
            return length;
    }
    return 0;
}

typedef imp_code word_echo(FILE *output, const char *start, size_t length, imp_code reported);

static imp_code echo_integer(FILE *output, const char *start, size_t length, imp_code reported)
{
    char *word = strndup(start, length);
    REQUIRE(word);
    char *rest;
    errno = 0;
    const long long value = strtoll(word, &rest, 10);
    const bool is_too_large = errno == ERANGE;
    const size_t used = (size_t)(rest - word);
    free(word);

    /* The reader need not go to the end of a long word that is out of range already. */
    const bool may_stop_early = used > LONGEST_QUOTE && reported == IMP_CODE_INPUT_OUT_OF_RANGE;
    if (is_too_large && (used == length || may_stop_early))
        return IMP_CODE_INPUT_OUT_OF_RANGE;
    if (used < length)
        return IMP_CODE_NOT_AN_INTEGER;
    fprintf(output, "%lld\n", value);
    return IMP_CODE_NONE;
}

static imp_code echo_real(FILE *output, const char *start, size_t length, imp_code reported)
{
    (void)reported;
    char *word = strndup(start, length);
    REQUIRE(word);
    char *rest;
    const double value = strtod(word, &rest);
    const char *name = word + (*word == '+' || *word == '-');
    const bool is_name = strcmp(name, "inf") == 0 || strcmp(name, "nan") == 0;
    /* strtod also takes hexadecimal, and other spellings of the names. */
    const bool is_real =
        rest == word + length && (is_name || strspn(word, "0123456789.eE+-") == length);
    free(word);

    if (!is_real)
        return IMP_CODE_NOT_A_REAL;
    if (isinf(value) && !is_name)
        return IMP_CODE_INPUT_OUT_OF_RANGE;
    text shown;
    imp_value_render(imp_value_real(value), imp_writer_for_file(text_open(&shown)));
    REQUIRE(strtod(text_close(&shown), NULL) == value || isnan(value));
    fprintf(output, "%s\n", shown.bytes);
    free(shown.bytes);
    return IMP_CODE_NONE;
}

static imp_code echo_words(word_echo *echo_word, FILE *output, const char *at, const char *end,
                           imp_code reported)
{
    while (at < end) {
        const char *start = at;
        while (at < end && separator_length(at, end) == 0)
            at++;
        const imp_code code =
            at > start ? echo_word(output, start, (size_t)(at - start), reported) : IMP_CODE_NONE;
        if (code != IMP_CODE_NONE)
            return code;
        at += separator_length(at, end);
    }
    return IMP_CODE_END_OF_INPUT;
}

static void compare_echoes(const char *zero, word_echo *echo_word, const uint8_t *data, size_t size)
{
    const sample s = {.source =
                          text_of("begin x := %s; while true do\nread(x); print(x) done end", zero),
                      .dialect = IMP_DIALECT_IMPX,
                      .max_steps = size + 1};
    const scenario given = {.input = {NULL, (char *)data, size}};

    imp_program *program = sample_interpret(&s, true, NULL);
    imp_run *run = program ? imp_run_new(program) : NULL;
    REQUIRE(run);
    outcome found = observe(program, run, &given);

    outcome expected = {0};
    const imp_code code = echo_words(echo_word, text_open(&expected.facets[FACET_OUTPUT]),
                                     given.input.bytes, given.input.bytes + size, found.code);
    text_close(&expected.facets[FACET_OUTPUT]);
    outcome_set_ending(&expected, code, (imp_position){2, 1});
    REQUIRE(outcomes_agree(&expected, &found, stderr));
    outcome_free(&expected);
    outcome_free(&found);
    imp_run_free(run);
    imp_program_free(program);
    free(s.source.bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    compare_echoes("0", echo_integer, data, size);
    compare_echoes("0.0", echo_real, data, size);
    return 0;
}
