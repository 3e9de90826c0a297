/* Outlining. LLVM's time grows faster than a function's size, so long code is cut into pieces of
 * bounded size: LLVM functions that share the frame of one source function.
 *
 * A hot piece copies the variables that it uses from the frame, is optimised, and copies them back.
 * A cold piece runs once, works straight on the frame and is not optimised. This assumes that
 * nothing else touches the frame while a piece runs, which holds since no variable has an address.
 */
#ifndef IMP_LLVM_IR_OUTLINING_H
#define IMP_LLVM_IR_OUTLINING_H

#include "llvm/ir/builder.h"

/* Builds one item of a sequence. `carried` goes from each to the next, and may be NULL. */
typedef LLVMValueRef imp_item_builder(imp_builder *b, const imp_node *item, LLVMValueRef carried);

typedef enum imp_sequence_kind {
    IMP_SIBLINGS,
    IMP_ARMS,  /* conditions with their blocks, then perhaps a block alone */
    IMP_LINKS, /* of a chain */
} imp_sequence_kind;

typedef struct imp_sequence {
    imp_sequence_kind kind;
    const imp_node *first;
    const imp_node *last; /* NULL to go on while there are siblings */
    imp_item_builder *build;
} imp_sequence;

/* Everything that has no limit on its length is built through here, and split if it is long. */
LLVMValueRef imp_build_sequence(imp_builder *b, imp_sequence sequence, LLVMValueRef carried);

bool imp_deserves_optimizing(const imp_builder *b, const imp_node *loop);

/* In cold code, builds a loop that deserves it as a hot piece. False if it has built nothing. */
bool imp_outline_loop(imp_builder *b, const imp_node *loop, imp_item_builder *build);

#endif
