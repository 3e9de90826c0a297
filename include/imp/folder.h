/* The constant folder. It follows the range of each variable through branches and loops, replaces
 * what is constant, removes dead code and marks the run-time checks that cannot fail. It never
 * changes an output, an error or the number of steps. */
#ifndef IMP_FOLDER_H
#define IMP_FOLDER_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

/* Rewrites a checked AST in place, and warns of failures that the known values make certain.
 * Folding again does nothing. After IMP_NO_MEMORY the AST can only be freed. */
IMP_API imp_status imp_fold(imp_ast *ast, imp_diagnostics *diagnostics);

/* Says of each loop of a checked AST whether it runs as vectors, which checks stay in it, and why.
 * That is for the default optimisation level and a processor with AVX2. The text is for people to
 * read, and may change between releases. */
IMP_API imp_status imp_loops_render(const imp_ast *ast, const imp_options *options,
                                    imp_writer writer);

IMP_END_DECLARATIONS

#endif
