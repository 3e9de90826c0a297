#ifndef TESTS_FUZZ_TREES_H
#define TESTS_FUZZ_TREES_H

#include <imp/ast.h>

/* For a described language. Aborts unless the public constructors would make the same tree, and
 * each node knows its parent and lies within the source. */
void check_tree(const imp_ast *ast);

#endif
