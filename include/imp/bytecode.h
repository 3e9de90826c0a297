/* The interpreter's code: flat register instructions with explicit tests and jumps. */
#ifndef IMP_BYTECODE_H
#define IMP_BYTECODE_H

#include <imp/ast.h>

IMP_BEGIN_DECLARATIONS

/* Lists the bytecode of a checked AST, with labels and the source's names. The listing is for
 * people to read: the instructions may change between releases. */
IMP_API imp_status imp_bytecode_render(const imp_ast *ast, const imp_options *options,
                                       imp_writer writer);

IMP_END_DECLARATIONS

#endif
