/* An object's state handle: the block of its `var`s. If values of the program own memory, their
 * heap lies just before that block. */
#include "runtime/core/ownership.h"

#include <stdlib.h>
#include <string.h>

typedef struct kept_result {
    const imp_datatype *type; /* NULL if there is none */
    int64_t slots[IMP_MOST_VIEW_SLOTS];
} kept_result;

typedef struct heap_state {
    imp_heap heap;
    const imp_datatype *type;
    const int64_t *image; /* NULL once the `var`s have their first values */
    int64_t image_words;
    int64_t executions; /* that are under way: an extern may call back */
    /* One for each level of such a nest, since an outer call's argument may be an earlier result.
     */
    kept_result *results;
    int64_t levels;
    int64_t words[];
} heap_state;

int64_t *imp_rt_new_state(const int64_t *image, int64_t image_words, int64_t words)
{
    int64_t *state = calloc((size_t)words + 1, sizeof *state); /* never none, which may give NULL */
    return state ? memcpy(state, image, (size_t)image_words * sizeof *state) : NULL;
}

void imp_rt_free_state(int64_t *state)
{
    free(state);
}

bool imp_rt_use_state(imp_machine *machine, imp_site site, int64_t *state, int64_t array_bytes)
{
    machine->words[IMP_WORD_STATE] = imp_address_to_slot(state);
    return imp_machine_count_state(machine, site, array_bytes) &&
           (state || imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0));
}

static heap_state *heap_state_of(int64_t *words)
{
    return (heap_state *)((char *)words - offsetof(heap_state, words));
}

/* The `var`s get their own memory in the first execution, whose limits then hold for it. */
int64_t *imp_rt_new_heap_state(const int64_t *image, int64_t image_words, int64_t words,
                               const imp_datatype *type)
{
    heap_state *state = calloc(1, sizeof *state + (size_t)words * sizeof(int64_t));
    if (!state)
        return NULL;
    state->heap.overhead = IMP_BLOCK_OVERHEAD;
    state->type = type;
    state->image = image;
    state->image_words = image_words;
    return state->words;
}

void imp_rt_free_heap_state(int64_t *state)
{
    if (!state)
        return;
    imp_machine machine = {.heap = &heap_state_of(state)->heap};
    imp_heap_sweep(&machine);
    free(heap_state_of(state)->results);
    free(heap_state_of(state));
}

static bool add_level(heap_state *whole)
{
    kept_result *results = realloc(whole->results, (size_t)(whole->levels + 1) * sizeof *results);
    if (!results)
        return false;
    results[whole->levels++].type = NULL;
    whole->results = results;
    return true;
}

static void drop_result(imp_machine *machine, kept_result *result)
{
    if (result->type)
        imp_rt_release(machine, result->type, result->slots);
    result->type = NULL;
}

bool imp_rt_enter_heap_state(imp_machine *machine, imp_site site, int64_t *state,
                             int64_t array_bytes, int64_t may_nest)
{
    if (!state)
        return imp_rt_use_state(machine, site, state, array_bytes);
    heap_state *whole = heap_state_of(state);
    machine->heap = &whole->heap;
    if (whole->executions++ > 0 && !may_nest)
        return imp_machine_fail(machine, site, &imp_fault_in_use, 0);
    if (whole->executions > whole->levels && !add_level(whole))
        return imp_machine_fail(machine, site, &imp_fault_out_of_memory, 0);
    if (!imp_rt_use_state(machine, site, state, array_bytes))
        return false;
    if (whole->image) {
        memcpy(state, whole->image, (size_t)whole->image_words * sizeof *state);
        if (!imp_rt_duplicate(machine, site, whole->type, state))
            return false;
        whole->image = NULL;
    }
    return true;
}

void imp_rt_keep_result(imp_machine *machine, int64_t *state, const imp_datatype *type,
                        const int64_t *result)
{
    heap_state *whole = heap_state_of(state);
    kept_result *kept = &whole->results[whole->executions - 1];
    drop_result(machine, kept);
    kept->type = type;
    memcpy(kept->slots, result, type->size);
}

/* The main block's variables are not released, so they are garbage too. */
void imp_rt_leave_heap_state(imp_machine *machine, int64_t *state, int64_t is_main)
{
    if (!state)
        return;
    heap_state *whole = heap_state_of(state);
    if (whole->executions < whole->levels)
        drop_result(machine, &whole->results[whole->executions]);
    whole->heap.has_garbage |= is_main || machine->failure.fault;
    if (--whole->executions == 0 && whole->heap.has_garbage) {
        if (!whole->image)
            imp_mark_value(machine, whole->type, state);
        if (whole->levels > 0 && whole->results->type)
            imp_mark_value(machine, whole->results->type, whole->results->slots);
        imp_heap_sweep(machine);
    }
    imp_heap_trim(machine);
    machine->heap = &machine->own_heap;
}

void imp_rt_use_own_heap(imp_machine *machine)
{
    machine->own_heap.overhead = IMP_BLOCK_OVERHEAD;
}
