/* One walk over the blocks of a value serves all three jobs. It recurses only so far. A block that
 * lies deeper waits on a list that runs through the headers, so the walk needs no memory, and no
 * stack in proportion to the value's depth. */
#include "runtime/core/ownership.h"

#include "runtime/core/maps.h"

enum {
    DEEPEST_RECURSION = 64
};

typedef enum job {
    RELEASE,
    DUPLICATE,
    MARK,
} job;

typedef struct walk {
    imp_machine *machine;
    imp_site site;
    job job;
    bool has_failed;
    imp_block *waiting; /* off the heap's list: `older` is the next of them, `newer` its length */
} walk;

static void visit_container(walk *w, const imp_datatype *type, int64_t *view, int32_t depth);
static void visit_nested_record(walk *w, const imp_datatype *type, char *record, int32_t depth);

static bool holds_owners(const imp_datatype *container)
{
    return container->element->owns_memory ||
           (container->keys && imp_key_type(container)->owns_memory);
}

static inline void visit_text(const walk *w, int64_t owner)
{
    if (!imp_is_counted(owner))
        return;
    imp_block *block = imp_block_at(owner);
    if (w->job == RELEASE) {
        imp_rt_release_text(w->machine, owner);
    } else if (w->job == MARK && block->size >= 0) {
        block->size = ~block->size;
        block->owners = 1;
    } else {
        block->owners++;
    }
}

/* Most views are texts or empty, and take no call. */
static inline void visit_part(walk *w, const imp_datatype *type, char *value, int32_t depth)
{
    int64_t *view = (int64_t *)value;
    if (type->kind == IMP_KIND_TEXT)
        visit_text(w, view[IMP_OWNER]);
    else if (type->kind == IMP_KIND_RECORD)
        visit_nested_record(w, type, value, depth + 1);
    else if ((view[IMP_ADDRESS] | view[IMP_LENGTH]) != 0 && !w->has_failed)
        visit_container(w, type, view, depth);
}

/* It takes a field at a time, through all the records, so its branches are easy to predict. */
static inline void visit_records(walk *w, const imp_datatype *type, char *first, int64_t count,
                                 int64_t stride, int32_t depth)
{
    for (uint32_t f = 0; f < type->field_count; f++) {
        const imp_field_info *field = &type->fields[f];
        for (int64_t i = 0; field->type->owns_memory && i < count; i++)
            visit_part(w, field->type, first + i * stride + field->offset, depth);
    }
}

IMP_NOINLINE static void visit_elements(walk *w, const imp_datatype *type, char *first,
                                        int64_t count, int64_t stride, int32_t depth)
{
    if (type->kind == IMP_KIND_RECORD) {
        visit_records(w, type, first, count, stride, depth);
        return;
    }
    for (int64_t i = 0; type->owns_memory && i < count; i++)
        visit_part(w, type, first + i * stride, depth);
}

static void visit_nested_record(walk *w, const imp_datatype *type, char *record, int32_t depth)
{
    visit_elements(w, type, record, 1, 0, depth);
}

/* An entry that was removed is all zeros, and so owns nothing. */
static inline void visit_contents(walk *w, const imp_datatype *type, imp_block *block,
                                  int64_t length, int32_t depth)
{
    if (type->kind == IMP_KIND_ARRAY) {
        visit_elements(w, type->element, (char *)block->contents, length, type->element->size,
                       depth);
    } else {
        const imp_map *map = (const imp_map *)block->contents;
        int64_t *entry = imp_entry_at(type, map, map->first);
        const int64_t count = map->used - map->first;
        const int64_t stride = imp_entry_words(type) * (int64_t)sizeof *entry;
        visit_elements(w, imp_key_type(type), (char *)imp_key_of_entry(entry), count, stride,
                       depth);
        visit_elements(w, type->element, (char *)imp_value_of_entry(type, entry), count, stride,
                       depth);
    }
    if (w->job == RELEASE)
        imp_heap_free(w->machine, block);
}

/* It reads no header, since the elements may be the host's or a constant's. In a constant, no
 * address stands for zeros. */
IMP_NOINLINE static void copy_block(walk *w, const imp_datatype *type, int64_t *view)
{
    const void *original = imp_slot_to_address(view[IMP_ADDRESS]);
    int64_t *copy = NULL;
    if (view[IMP_LENGTH] > 0) {
        const int64_t size = type->kind == IMP_KIND_MAP
                                 ? imp_map_bytes(type, ((const imp_map *)original)->capacity)
                                 : imp_bytes_of(view[IMP_LENGTH], type->element->size);
        copy = (original ? imp_heap_allocate : imp_heap_allocate_zeros)(w->machine, w->site, size,
                                                                        type);
        w->has_failed = !copy || (original && !imp_machine_fill(w->machine, w->site, copy, original,
                                                                (size_t)size));
    }
    view[IMP_ADDRESS] = w->has_failed ? 0 : imp_address_to_slot(copy);
}

IMP_NOINLINE static void visit_container(walk *w, const imp_datatype *type, int64_t *view,
                                         int32_t depth)
{
    if (w->job == DUPLICATE)
        copy_block(w, type, view);
    if (view[IMP_ADDRESS] == 0)
        return;
    imp_block *block = imp_block_at(view[IMP_ADDRESS]);
    if (w->job == MARK)
        block->size = ~block->size;
    if (!holds_owners(type)) {
        if (w->job == RELEASE)
            imp_heap_free(w->machine, block);
    } else if (depth < DEEPEST_RECURSION) {
        visit_contents(w, type, block, view[IMP_LENGTH], depth + 1);
    } else {
        imp_heap_unlink(w->machine->heap, block);
        block->older = w->waiting;
        block->newer = imp_slot_to_address(view[IMP_LENGTH]);
        w->waiting = block;
    }
}

IMP_NOINLINE static bool do_job(imp_machine *machine, imp_site site, job task,
                                const imp_datatype *type, const void *first, int64_t count)
{
    walk w = {machine, site, task, false, NULL};
    visit_elements(&w, type, (char *)first, count, type->size, 0);
    while (w.waiting) {
        imp_block *block = w.waiting;
        const int64_t length = imp_address_to_slot(block->newer);
        w.waiting = block->older;
        imp_heap_link(machine->heap, block);
        if (!w.has_failed)
            visit_contents(&w, block->type, block, length, 0);
    }
    return !w.has_failed;
}

bool imp_duplicate_elements(imp_machine *machine, imp_site site, const imp_datatype *type,
                            void *first, int64_t count)
{
    return !type->owns_memory || do_job(machine, site, DUPLICATE, type, first, count);
}

void imp_release_elements(imp_machine *machine, const imp_datatype *type, const void *first,
                          int64_t count)
{
    if (type->owns_memory)
        do_job(machine, 0, RELEASE, type, first, count);
}

void imp_mark_value(imp_machine *machine, const imp_datatype *type, const void *value)
{
    do_job(machine, 0, MARK, type, value, 1);
}

bool imp_rt_duplicate(imp_machine *machine, imp_site site, const imp_datatype *type, int64_t *value)
{
    return imp_duplicate_elements(machine, site, type, value, 1);
}

void imp_rt_release(imp_machine *machine, const imp_datatype *type, const int64_t *value)
{
    imp_release_elements(machine, type, value, 1);
}

IMP_NOINLINE void imp_rt_release_view(imp_machine *machine, const imp_datatype *type,
                                      int64_t *address, int64_t length)
{
    const int64_t view[IMP_MOST_VIEW_SLOTS] = {imp_address_to_slot(address), length};
    do_job(machine, 0, RELEASE, type, view, 1);
}
