#include "interpreter/frames.h"

static void free_from(imp_chunk **first, const imp_allocator *allocator)
{
    while (*first) {
        imp_chunk *chunk = *first;
        *first = chunk->inner;
        imp_deallocate(allocator, chunk);
    }
}

void imp_frames_free(imp_frames *frames, const imp_allocator *allocator)
{
    free_from(&frames->first, allocator);
}

int64_t *imp_push_chunk(imp_frames *frames, imp_machine *machine, imp_site site, size_t used,
                        size_t size, size_t headroom)
{
    imp_chunk *outer = frames->current;
    const size_t below = outer ? outer->below + used : 0;
    if (!imp_machine_has_stack_for(machine, site, (below + size) * sizeof(int64_t)))
        return NULL;
    const uint64_t allowed =
        (machine->limits.stack - machine->stack_bytes) / sizeof(int64_t) - below;
    const imp_allocator *allocator = imp_host_of(machine)->allocator;
    imp_chunk **next = outer ? &outer->inner : &frames->first;
    if (*next && (*next)->capacity < size)
        free_from(next, allocator);
    if (!*next) {
        const size_t wanted = size + headroom;
        const size_t capacity = wanted < allowed ? wanted : (size_t)allowed;
        *next =
            imp_reallocate(allocator, NULL, sizeof **next + (1 + capacity) * sizeof(int64_t), 1);
        if (!*next) {
            imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
            return NULL;
        }
        **next = (imp_chunk){.outer = outer, .capacity = capacity};
    }
    imp_chunk *chunk = frames->current = *next;
    chunk->below = below;
    chunk->end =
        imp_first_frame_of(chunk) + (chunk->capacity < allowed ? chunk->capacity : allowed);
    return imp_first_frame_of(chunk);
}
