/* Each block comes from the host's allocator. A small one that is freed is kept as a spare for the
 * next of its size, which is several times quicker. Spares go back before the host is asked for
 * more, so they add little to the most that a run ever holds. */
#include "runtime/core/heap.h"

#include "runtime/core/host.h"

#include <string.h>

enum {
    BYTES_BETWEEN_POLLS = 256 * 1024,
    /* Class n holds 16 n + 8 bytes, which leaves no slack in a block of malloc's. */
    CLASS_STEP = 16,
    CLASS_COUNT = 64,
    LARGEST_SPARE = CLASS_STEP * CLASS_COUNT - 8,
    /* In bytes. Beyond this, spares go back as other blocks are needed. */
    SPARES_WHILE_RUNNING = 256 * 1024,
    SPARES_WHILE_IDLE = 2048,
};

/* A spare would hide from the sanitizer that it is used after its release. */
#if defined(__SANITIZE_ADDRESS__)
#define KEEPS_SPARES false
#elif defined(__has_feature)
#define KEEPS_SPARES (!__has_feature(address_sanitizer))
#else
#define KEEPS_SPARES true
#endif

/* Spares stay on the heap's list, and are chained through their first words. */
typedef struct imp_spares {
    int64_t bytes;
    imp_block *by_class[CLASS_COUNT];
} imp_spares;

static int64_t class_of(int64_t size)
{
    return (int64_t)(((uint64_t)size + 7) / CLASS_STEP);
}

static int64_t bytes_of_class(int64_t class)
{
    return (int64_t)sizeof(imp_block) + class * CLASS_STEP + 8;
}

static bool may_be_spare(const imp_heap *heap, int64_t size)
{
    return KEEPS_SPARES && heap->spares && size <= LARGEST_SPARE;
}

bool imp_machine_fill(imp_machine *machine, imp_site site, void *target, const void *source,
                      size_t bytes)
{
    const size_t most = machine->is_watched ? BYTES_BETWEEN_POLLS : bytes;
    for (size_t done = 0; done < bytes; done += most) {
        const size_t part = bytes - done < most ? bytes - done : most;
        if (!imp_machine_spend(machine, site, (int64_t)(part / sizeof(int64_t))))
            return false;
        if (source)
            memcpy((char *)target + done, (const char *)source + done, part);
        else
            memset((char *)target + done, 0, part);
    }
    return true;
}

void imp_heap_link(imp_heap *heap, imp_block *block)
{
    block->older = heap->newest;
    block->newer = NULL;
    if (block->older)
        block->older->newer = block;
    heap->newest = block;
}

void imp_heap_unlink(imp_heap *heap, const imp_block *block)
{
    if (block->older)
        block->older->newer = block->newer;
    if (block->newer)
        block->newer->older = block->older;
    else
        heap->newest = block->older;
}

static imp_block *take_spare(imp_spares *spares, int64_t class)
{
    imp_block *block = spares->by_class[class];
    if (block) {
        spares->by_class[class] = imp_slot_to_address(block->contents[0]);
        spares->bytes -= bytes_of_class(class);
    }
    return block;
}

IMP_NOINLINE static void give_back_spares(imp_machine *machine, int64_t bytes_to_keep)
{
    imp_spares *spares = machine->heap->spares;
    for (int64_t class = CLASS_COUNT - 1; class >= 0; class --) {
        while (spares->bytes > bytes_to_keep && spares->by_class[class]) {
            imp_block *block = take_spare(spares, class);
            imp_heap_unlink(machine->heap, block);
            imp_host_free(machine, block);
        }
    }
}

void imp_heap_trim(imp_machine *machine)
{
    if (machine->heap->spares && machine->heap->spares->bytes > SPARES_WHILE_IDLE)
        give_back_spares(machine, SPARES_WHILE_IDLE);
}

static void make_way_for(imp_machine *machine, int64_t bytes)
{
    const imp_spares *spares = machine->heap->spares;
    if (spares && spares->bytes > SPARES_WHILE_RUNNING)
        give_back_spares(machine, spares->bytes - bytes);
}

static uint64_t memory_limit(const imp_machine *machine)
{
    return machine->limits.memory < INT64_MAX / 2 ? machine->limits.memory : INT64_MAX / 2;
}

static bool fail_at_limit(imp_machine *machine, imp_site site)
{
    const uint64_t limit = machine->limits.memory < INT64_MAX ? machine->limits.memory : INT64_MAX;
    return imp_machine_fail(machine, site, &imp_fault_memory_limit, (int64_t)limit);
}

bool imp_machine_count_state(imp_machine *machine, imp_site site, int64_t array_bytes)
{
    machine->state_bytes = (uint64_t)array_bytes;
    return machine->state_bytes <= memory_limit(machine) || fail_at_limit(machine, site);
}

/* Negative if the limit has been lowered below what is in use. */
static int64_t room(const imp_machine *machine)
{
    const imp_heap *heap = machine->heap;
    return (int64_t)(memory_limit(machine) - (heap->bytes - heap->uncounted_bytes) -
                     machine->state_bytes);
}

int64_t imp_heap_next_size(const imp_machine *machine, int64_t size, int64_t wanted, int64_t needed)
{
    const int64_t slack = room(machine) - (int64_t)machine->heap->overhead;
    if (slack < 0 || needed - size > slack)
        return needed;
    const int64_t affordable = needed + (slack - (needed - size)) / 2;
    const int64_t rounded = class_of(wanted > needed ? wanted : needed) * CLASS_STEP + 8;
    return rounded < affordable ? rounded : affordable;
}

/* A program whose blocks come and go has spares from its first block on. */
static bool has_spares_if_needed(imp_machine *machine, imp_site site)
{
    imp_heap *heap = machine->heap;
    if (heap->overhead > 0 && !heap->spares)
        heap->spares = imp_host_allocate_zeros(machine, site, sizeof *heap->spares);
    return heap->overhead == 0 || heap->spares;
}

IMP_NOINLINE static imp_block *ask_host(imp_machine *machine, imp_site site, int64_t size,
                                        bool is_zeroed)
{
    machine->free_heap = imp_heap_sweep;
    imp_block *block = NULL;
    if (has_spares_if_needed(machine, site)) {
        const int64_t bytes = may_be_spare(machine->heap, size) ? bytes_of_class(class_of(size))
                                                                : (int64_t)sizeof *block + size;
        make_way_for(machine, bytes);
        block = is_zeroed ? imp_host_allocate_zeros(machine, site, (size_t)bytes)
                          : imp_host_allocate(machine, (size_t)bytes);
    }
    if (block)
        imp_heap_link(machine->heap, block);
    else
        imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
    return block;
}

IMP_ALWAYS_INLINE bool has_room_for(imp_machine *machine, imp_site site, int64_t size)
{
    const imp_heap *heap = machine->heap;
    if (IMP_UNLIKELY(size > room(machine) - (int64_t)heap->overhead))
        return fail_at_limit(machine, site);
    return imp_machine_spend(machine, site, size / (int64_t)sizeof(int64_t)) &&
           (heap->overhead > 0 || imp_machine_has_stack_for(machine, site, IMP_BLOCK_OVERHEAD));
}

IMP_ALWAYS_INLINE void count_block(imp_machine *machine, int64_t size)
{
    machine->heap->bytes += (uint64_t)size + machine->heap->overhead;
    machine->stack_bytes += IMP_BLOCK_OVERHEAD - machine->heap->overhead;
}

IMP_NOINLINE bool imp_rt_count_array(imp_machine *machine, imp_site site, int64_t size)
{
    if (!has_room_for(machine, site, size))
        return false;
    count_block(machine, size);
    return true;
}

IMP_NOINLINE void imp_rt_discount_array(imp_machine *machine, int64_t size)
{
    machine->heap->bytes -= (uint64_t)size + machine->heap->overhead;
    machine->stack_bytes -= IMP_BLOCK_OVERHEAD - machine->heap->overhead;
}

IMP_NOINLINE static int64_t *allocate(imp_machine *machine, imp_site site, int64_t size,
                                      const imp_datatype *type, bool is_zeroed)
{
    imp_heap *heap = machine->heap;
    if (!has_room_for(machine, site, size))
        return NULL;
    imp_block *block = may_be_spare(heap, size) ? take_spare(heap->spares, class_of(size)) : NULL;
    if (!block)
        block = ask_host(machine, site, size, is_zeroed);
    else if (is_zeroed)
        memset(block->contents, 0, (size_t)size);
    if (!block)
        return NULL;
    block->size = size;
    block->type = type;
    count_block(machine, size);
    return block->contents;
}

/* The common case calls nothing, and so saves no registers. Only a program whose blocks count whole
 * against the memory limit has spares. */
IMP_NOINLINE int64_t *imp_heap_allocate(imp_machine *machine, imp_site site, int64_t size,
                                        const imp_datatype *type)
{
    imp_heap *heap = machine->heap;
    if (IMP_UNLIKELY(!may_be_spare(heap, size) || !heap->spares->by_class[class_of(size)] ||
                     size > room(machine) - IMP_BLOCK_OVERHEAD ||
                     !imp_machine_spend_quietly(machine, size / (int64_t)sizeof(int64_t))))
        return allocate(machine, site, size, type, false);
    imp_block *block = take_spare(heap->spares, class_of(size));
    block->size = size;
    block->type = type;
    heap->bytes += (uint64_t)size + IMP_BLOCK_OVERHEAD;
    return block->contents;
}

IMP_NOINLINE int64_t *imp_heap_allocate_zeros(imp_machine *machine, imp_site site, int64_t size,
                                              const imp_datatype *type)
{
    return allocate(machine, site, size, type, true);
}

IMP_NOINLINE void imp_heap_free(imp_machine *machine, imp_block *block)
{
    imp_heap *heap = machine->heap;
    heap->bytes -= (uint64_t)block->size + heap->overhead;
    if (!may_be_spare(heap, block->size)) {
        machine->stack_bytes -= IMP_BLOCK_OVERHEAD - heap->overhead;
        imp_heap_unlink(heap, block);
        imp_host_free(machine, block);
        return;
    }
    const int64_t class = class_of(block->size);
    block->contents[0] = imp_address_to_slot(heap->spares->by_class[class]);
    heap->spares->by_class[class] = block;
    heap->spares->bytes += bytes_of_class(class);
}

static int64_t *move_to_larger(imp_machine *machine, imp_site site, imp_block *block, int64_t size)
{
    int64_t *contents = imp_heap_allocate(machine, site, size, NULL);
    if (contents) {
        memcpy(contents + IMP_BLOCK_OWNERS_WORD, &block->owners,
               sizeof block->owners + (size_t)block->size);
        imp_heap_free(machine, block);
    }
    return contents;
}

IMP_NOINLINE int64_t *imp_heap_enlarge(imp_machine *machine, imp_site site, imp_block *block,
                                       int64_t size)
{
    if (size <= LARGEST_SPARE)
        return move_to_larger(machine, site, block, size);
    imp_heap *heap = machine->heap;
    const int64_t growth = size - block->size;
    if (growth > room(machine)) {
        fail_at_limit(machine, site);
        return NULL;
    }
    if (!imp_machine_spend(machine, site, size / (int64_t)sizeof(int64_t)))
        return NULL;
    make_way_for(machine, growth);
    imp_heap_unlink(heap, block);
    imp_block *larger = imp_host_resize(machine, block, sizeof *block + (size_t)size);
    imp_heap_link(heap, larger ? larger : block);
    if (!larger) {
        imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
        return NULL;
    }
    larger->size = size;
    heap->bytes += (uint64_t)growth;
    return larger->contents;
}

/* It runs between executions, when no frame and no stack is left. */
IMP_NOINLINE void imp_heap_sweep(imp_machine *machine)
{
    imp_heap *heap = machine->heap;
    heap->bytes = 0;
    heap->has_garbage = false;
    machine->stack_bytes = 0;
    for (imp_block *block = heap->newest, *older; block; block = older) {
        older = block->older;
        if (block->size < 0) {
            block->size = ~block->size;
            heap->bytes += (uint64_t)block->size + heap->overhead;
        } else {
            imp_heap_unlink(heap, block);
            imp_host_free(machine, block);
        }
    }
    if (heap->newest && heap->spares) {
        *heap->spares = (imp_spares){0};
    } else {
        imp_host_free(machine, heap->spares);
        heap->spares = NULL;
    }
}

/* A frame is a block for the list's sake, but counts against the limit of the stack. */
IMP_NOINLINE int64_t *imp_rt_new_frame(imp_machine *machine, imp_site site, int64_t slots)
{
    const int64_t size = slots * (int64_t)sizeof(int64_t);
    if (!imp_machine_has_stack_for(machine, site, IMP_BLOCK_OVERHEAD + (uint64_t)size))
        return NULL;
    imp_block *block = ask_host(machine, site, size, true);
    if (!block)
        return NULL;
    block->size = size;
    machine->stack_bytes += IMP_BLOCK_OVERHEAD + (uint64_t)size;
    return block->contents;
}

IMP_NOINLINE void imp_rt_release_frame(imp_machine *machine, int64_t *frame)
{
    imp_block *block = imp_block_at(imp_address_to_slot(frame));
    machine->stack_bytes -= IMP_BLOCK_OVERHEAD + (uint64_t)block->size;
    imp_heap_unlink(machine->heap, block);
    imp_host_free(machine, block);
}
