/* The stack of frames. A reference may point into a frame, so none ever moves: the stack is a chain
 * of chunks, and a frame that does not fit the current one starts the next. */
#ifndef IMP_INTERPRETER_FRAMES_H
#define IMP_INTERPRETER_FRAMES_H

#include "interpreter/bytecode/bytecode.h"
#include "runtime/library/host.h"

typedef struct imp_chunk {
    struct imp_chunk *outer;
    struct imp_chunk *inner; /* kept for the next time */
    size_t capacity;
    size_t below; /* the slots that the outer chunks have in use */
    int64_t *end; /* of what the limit lets it use */
    /* For a chunk that a call has started: that call, and the registers of its caller. */
    const imp_instruction *call;
    int64_t *caller;
    int64_t slots[]; /* the first holds where its first frame returns to */
} imp_chunk;

typedef struct imp_frames {
    imp_chunk *first;
    imp_chunk *current; /* NULL before the first */
} imp_frames;

/* Starts the next chunk with a frame of `size` slots, and gives that; NULL after a failure. `used`
 * is what the current chunk has in use, and `headroom` is a guess at what further frames will take.
 */
int64_t *imp_push_chunk(imp_frames *frames, imp_machine *machine, imp_site site, size_t used,
                        size_t size, size_t headroom);

static inline void imp_pop_chunk(imp_frames *frames)
{
    frames->current = frames->current->outer;
}

static inline int64_t *imp_first_frame_of(imp_chunk *chunk)
{
    return chunk->slots + 1;
}

void imp_frames_free(imp_frames *frames, const imp_allocator *allocator);

#endif
