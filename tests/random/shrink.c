#include "random/shrink.h"

#include <stdlib.h>
#include <string.h>

static const char *next_line(const char *line)
{
    return strchr(line, '\n') + 1;
}

/* The presets must stay in use, and the main block, the functions and the `var`s in place. */
static bool is_essential(const char *line)
{
    static const char *const starts[] = {"begin", "func", "var", "a := p", "b := q", "c := r"};
    line += strspn(line, " ");
    for (size_t i = 0; i < LENGTH_OF(starts); i++) {
        if (strncmp(line, starts[i], strlen(starts[i])) == 0)
            return true;
    }
    return false;
}

/* Tries without the statement that starts at `line`: the fewest lines that leave a valid program,
 * of those that end at its indentation. */
static bool remove_statement(const way *w, sample *s, const char *line)
{
    const size_t indent = strspn(line, " ");
    for (const char *last = line;
         *last != '\0' && strspn(last, " ") >= indent && !is_essential(last);
         last = next_line(last)) {
        if (strspn(last, " ") > indent)
            continue;
        sample smaller = *s;
        smaller.source =
            text_of("%.*s%s", (int)(line - s->source.bytes), s->source.bytes, next_line(last));
        reference expected;
        const bool is_valid = reference_run(&smaller, NULL, &expected);
        const bool still_fails = is_valid && !way_agrees(w, &smaller, &expected, NULL);
        free(still_fails ? s->source.bytes : smaller.source.bytes);
        if (still_fails)
            s->source = smaller.source;
        if (is_valid) {
            reference_free(&expected);
            return still_fails;
        }
    }
    return false;
}

void shrink(const way *w, sample *s)
{
    for (size_t before = SIZE_MAX; s->source.length < before;) {
        before = s->source.length;
        for (size_t offset = 0; offset < s->source.length;) {
            const char *line = s->source.bytes + offset;
            if (!remove_statement(w, s, line))
                offset += (size_t)(next_line(line) - line);
        }
    }
}
