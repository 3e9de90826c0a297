/* What the suites of the grammar tools share. Each fails the test rather than return NULL. */
#ifndef TESTS_GRAMMARS_H
#define TESTS_GRAMMARS_H

#include "support/harness.h"

#include <imp/grammar_analysis.h>

imp_grammar *grammar_of(const char *text);
imp_analysis *analysis_of(const char *text);

/* The text of imp_grammar_write; the caller frees it. */
char *written(const imp_grammar *grammar);

/* `line` for each number below `count`, with # as that number and @ as the next, between `before`
 * and `after`. The caller frees the text. */
char *numbered_lines(const char *before, const char *line, int count, const char *after);

/* The same numbers on every machine. */
uint32_t random_below(uint64_t *seed, uint32_t limit);

#endif
