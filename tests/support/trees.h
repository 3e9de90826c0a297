/* Trees of programs that are known to be valid. */
#ifndef TESTS_TREES_H
#define TESTS_TREES_H

#include "support/harness.h"

#include <imp/tree.h>

/* These free all that they made on the way, so each also tests that a tree stands alone. The
 * dialect is impx. */
imp_status make_parse_tree(const imp_allocator *allocator, const char *text, imp_tree **tree);
imp_status make_syntax_tree(const imp_allocator *allocator, const char *text, imp_tree **tree);

/* `print(VALUE)`, built with no source. */
imp_tree *sourceless_tree(int64_t value);

#endif
