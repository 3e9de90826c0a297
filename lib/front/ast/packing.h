/* A host may keep a great many programs that hardly run, and the nodes are most of what each would
 * take. Only native code is made from them, so until that is wanted they are packed into about nine
 * bytes each. The functions, variables, names and types stay where they are.
 *
 * All of this is for a checked tree that nobody else reads. */
#ifndef IMP_FRONT_AST_PACKING_H
#define IMP_FRONT_AST_PACKING_H

#include "front/ast/ast.h"

/* Keeps the nodes in `ast->packed`. That spoils them: all that is left to read of one is its
 * `number`, and they must be dropped. False if there is no memory. */
bool imp_pack_tree(imp_ast *ast);

/* Frees the nodes, packed or not. The `source` of a variable is lost for good. */
void imp_drop_nodes(imp_ast *ast);

/* Makes the nodes again, each at `ast->root + number`. False, with nothing changed, if there is no
 * memory. */
bool imp_unpack_tree(imp_ast *ast);

#endif
