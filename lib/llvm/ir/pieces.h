/* Opens and closes LLVM functions. */
#ifndef IMP_LLVM_IR_PIECES_H
#define IMP_LLVM_IR_PIECES_H

#include "llvm/ir/builder.h"

typedef enum imp_piece_frame {
    IMP_FRAME_IS_PASSED,
    IMP_FRAME_IS_IGNORED,
    IMP_NO_FRAME_PARAMETER, /* a source function: (machine, depth, arguments...) */
} imp_piece_frame;

/* The caller has set the piece's `function`, `llvm` and `is_hot`. Pieces nest. */
void imp_open_piece(imp_builder *b, imp_piece *piece, imp_piece_frame frame);
void imp_close_piece(imp_builder *b);

/* Ends the current path and each exit by returning its outcome, and closes the piece. */
void imp_close_with_outcomes(imp_builder *b, bool writes_back);

#endif
