/* The shape of a name, such as [a-z][a-z0-9]*: characters and sets, each perhaps with *, + or ?. */
#ifndef IMP_LANGUAGE_CORE_PATTERN_H
#define IMP_LANGUAGE_CORE_PATTERN_H

#include <imp/base.h>

enum {
    IMP_LONGEST_PATTERN = 15, /* characters and sets */
    IMP_ASCII_COUNT = 128,
};

/* An automaton whose states are the bits of a word: bit i waits for item i, and the bit after the
 * last item accepts. */
typedef struct imp_pattern {
    const char *text;
    uint16_t matchers[IMP_ASCII_COUNT];       /* by character: the items that match it */
    uint16_t successors[IMP_LONGEST_PATTERN]; /* by item: the states after it */
    uint16_t start;
    uint16_t accepting;
} imp_pattern;

_Static_assert(IMP_LONGEST_PATTERN + 1 <= 16, "a set of states has a bit for each");

/* Keeps the text. Returns what is wrong with it, or NULL. */
const char *imp_pattern_compile(imp_pattern *pattern, const char *text);

/* The length of the longest start of the text that fits. A zeroed pattern fits nothing. */
uint32_t imp_pattern_match(const imp_pattern *pattern, const char *text);

#endif
