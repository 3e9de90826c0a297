#include "fuzz/loop_mutator.h"

#include "fuzz/loop_input.h"
#include "loops/script.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_TRIES = 20,
    SEEDS = 1000000,
};

/* The length of the part of the code that starts `at`; 0 if none of that kind does. */
typedef size_t matcher(const char *code, const char *at);

/* Puts two phrases round a part, or in its place. */
typedef struct edit {
    matcher *match;
    const char *before;
    bool keeps;
    const char *after;
} edit;

static bool follows(const char *code, const char *at, const char *word)
{
    return (size_t)(at - code) >= strlen(word) &&
           strncmp(at - strlen(word), word, strlen(word)) == 0;
}

/* As far as the first of the endings, whose list ends in NULL. */
static size_t length_before(const char *at, const char *const *endings)
{
    size_t length = strlen(at);
    for (; *endings; endings++) {
        const char *end = strstr(at, *endings);
        if (end && (size_t)(end - at) < length)
            length = (size_t)(end - at);
    }
    return length;
}

static size_t match_all(const char *code, const char *at)
{
    return at == code ? strlen(code) : 0;
}

static size_t match_simple_statement(const char *code, const char *at)
{
    const bool starts = at == code || follows(code, at, "; ") || follows(code, at, "then ") ||
                        follows(code, at, "else ");
    return starts && strncmp(at, "if ", strlen("if ")) != 0
               ? length_before(at, (const char *[]){";", "\n", " el", " end", NULL})
               : 0;
}

static size_t match_condition(const char *code, const char *at)
{
    return follows(code, at, "if ") ? length_before(at, (const char *[]){" then", NULL}) : 0;
}

/* A word or a number, with its index or its arguments. */
static size_t match_operand(const char *code, const char *at)
{
    if (at > code && isalnum((unsigned char)at[-1]))
        return 0;
    const char *end = at;
    while (isalnum((unsigned char)*end) || *end == '_')
        end++;
    for (int32_t depth = 0; end > at && *end != '\0' && (depth > 0 || strchr("([", *end)); end++)
        depth += (strchr("([", *end) != NULL) - (strchr(")]", *end) != NULL);
    return (size_t)(end - at);
}

static const edit edits[] = {
    {match_all, "$body", false, ""},
    {match_simple_statement, "$do", false, ""},
    {match_simple_statement, "$do; ", true, ""},
    {match_simple_statement, "", true, "; $do"},
    {match_simple_statement, "", true, "; $odd"},
    {match_simple_statement, "if $test then ", true, " endif"},
    {match_simple_statement, "if $test then $do else ", true, " endif"},
    {match_condition, "$test", false, ""},
    {match_condition, "$test and (", true, ")"},
    {match_condition, "(", true, ") or $test"},
    {match_operand, "$int", false, ""},
    {match_operand, "$leaf", false, ""},
    {match_operand, "$running", false, ""},
    {match_operand, "$real", false, ""},
    {match_operand, "$index", false, ""},
    {match_operand, "(", true, " $any $leaf)"},
    {match_operand, "add(", true, ", $leaf)"},
    {match_operand, "pick($test, ", true, ", $leaf)"},
};

/* At one of the parts that match, each as likely as another, or else at the start. */
static void apply(const edit *e, loop_input *input, dice *d)
{
    const char *code = input->code.bytes;
    const char *chosen = code;
    uint32_t count = 0;
    for (const char *at = code; *at != '\0'; at++) {
        if (e->match(code, at) > 0 && one_in(d, ++count))
            chosen = at;
    }
    const size_t length = e->match(code, chosen);
    const shape s = shape_of_input(input);
    text changed;
    FILE *out = text_open(&changed);
    fwrite(code, 1, (size_t)(chosen - code), out);
    put_phrase(&s, e->before, d, out);
    fwrite(chosen, 1, e->keeps ? length : 0, out);
    put_phrase(&s, e->after, d, out);
    fputs(chosen + length, out);
    text_close(&changed);
    free(input->code.bytes);
    input->code = changed;
}

static void change_bytes(loop_input *input, size_t capacity, byte_mutator *mutate_bytes)
{
    uint8_t *bytes = realloc(input->code.bytes, capacity + 1);
    REQUIRE(bytes && input->code.length <= capacity);
    const size_t size = mutate_bytes(bytes, input->code.length, capacity);
    input->code = text_of("%.*s", (int)size, (const char *)bytes);
    free(bytes);
}

static bool is_valid(const loop_input *input)
{
    const shape s = shape_of_input(input);
    const text script = script_of_input(input);
    const bool is_accepted = is_valid_script(&s, &script);
    free(script.bytes);
    return is_accepted;
}

size_t mutate_loop(uint8_t *data, size_t size, size_t capacity, dice *d, byte_mutator *mutate_bytes)
{
    const bool changes_bytes = one_in(d, 3); /* for all tries, or the grammar's would win */
    bool is_done = false;
    for (uint32_t tries = 0; tries < MOST_TRIES && !is_done; tries++) {
        loop_input input = loop_input_of(data, size);
        if (one_in(d, 8))
            input.seed = roll_below(d, SEEDS);
        if (changes_bytes)
            change_bytes(&input, capacity, mutate_bytes);
        else
            apply(&ONE_OF(d, edits), &input, d);
        const text mutant = text_of("%" PRIu64 "\n%s", input.seed, input.code.bytes);
        is_done = mutant.length <= capacity && is_valid(&input);
        if (is_done) {
            memcpy(data, mutant.bytes, mutant.length);
            size = mutant.length;
        }
        free(mutant.bytes);
        free(input.code.bytes);
    }
    return size;
}
