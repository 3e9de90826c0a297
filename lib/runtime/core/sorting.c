/* A merge sort from the bottom up: stable, and n log n for any input. Each pass copies every item
 * to the other of two buffers, so one of them is whole if a limit strikes.
 *
 * Numbers and bools are their own items. Any other element is represented by its address and a key
 * that is made from its first number or text. So few comparisons look at an element, and each
 * element moves only at the end. */
#include "runtime/core/comparing.h"

#include <string.h>

enum {
    MERGED_BETWEEN_POLLS = 1024
};

typedef enum item_class {
    INTS,
    REALS,
    NARROW, /* or bools */
    KEYED,
} item_class;

/* A smaller key means a smaller element. Equal keys say nothing. */
typedef struct keyed {
    int64_t key;
    const char *element;
} keyed;

typedef struct sorter {
    imp_machine *machine;
    imp_site site;
    const imp_datatype *type; /* of an element */
    item_class class;
} sorter;

/* A real's bits are so changed that they are in its order. Both zeros have one key, as do NaNs. */
static int64_t key_of_scalar(imp_type_kind kind, const char *address)
{
    const int64_t slot = imp_load_element(kind, address, 0);
    if (!imp_is_real_kind(kind))
        return slot;
    if (imp_slot_to_real(slot) != imp_slot_to_real(slot))
        return INT64_MAX;
    return slot < 0 ? -(slot & INT64_MAX) : slot;
}

IMP_ALWAYS_INLINE size_t item_size(const sorter *s, item_class class)
{
    if (class == NARROW)
        return s->type->size;
    return class == KEYED ? sizeof(keyed) : sizeof(int64_t);
}

IMP_ALWAYS_INLINE bool sorts_before(const sorter *s, item_class class, const char *a, const char *b)
{
    if (class == REALS)
        return imp_real_sorts_before(*(const double *)a, *(const double *)b);
    if (class == NARROW)
        return key_of_scalar(s->type->kind, a) < key_of_scalar(s->type->kind, b);
    if (class == KEYED && ((const keyed *)a)->key == ((const keyed *)b)->key)
        return imp_compare_values(s->machine, s->site, IMP_FOR_ORDER, s->type,
                                  ((const keyed *)a)->element, ((const keyed *)b)->element) < 0;
    return *(const int64_t *)a < *(const int64_t *)b;
}

/* Merges the runs from `left` to `middle` and from there to `end`, with no branch on their order.
 */
IMP_ALWAYS_INLINE bool merge(const sorter *s, item_class class, const char *left,
                             const char *middle, const char *end, char *out)
{
    const size_t size = item_size(s, class);
    const char *right = middle;
    while (left < middle && right < end) {
        int64_t merged = 0;
        for (; merged < MERGED_BETWEEN_POLLS && left < middle && right < end;
             merged++, out += size) {
            const bool takes_right = sorts_before(s, class, right, left);
            if (class == KEYED && s->machine->failure.fault)
                return false;
            memcpy(out, takes_right ? right : left, size);
            right += takes_right * size;
            left += !takes_right * size;
        }
        if (!imp_machine_spend(s->machine, s->site, merged))
            return false;
    }
    if (left < middle)
        memcpy(out, left, (size_t)(middle - left));
    else
        memcpy(out, right, (size_t)(end - right));
    return true;
}

IMP_ALWAYS_INLINE bool merge_runs(const sorter *s, item_class class, const char *from, char *to,
                                  int64_t bytes, int64_t run)
{
    for (int64_t start = 0; start < bytes; start += 2 * run) {
        const int64_t middle = bytes - start > run ? start + run : bytes;
        const int64_t end = bytes - middle > run ? middle + run : bytes;
        if (!merge(s, class, from + start, from + middle, from + end, to + start))
            return false;
    }
    return true;
}

static bool make_pass(const sorter *s, const char *from, char *to, int64_t bytes, int64_t run)
{
    switch (s->class) {
    case INTS:
        return merge_runs(s, INTS, from, to, bytes, run);
    case REALS:
        return merge_runs(s, REALS, from, to, bytes, run);
    case NARROW:
        return merge_runs(s, NARROW, from, to, bytes, run);
    case KEYED:
        break;
    }
    return merge_runs(s, KEYED, from, to, bytes, run);
}

IMP_NOINLINE static void sort_items(const sorter *s, char *items, char *buffer, int64_t count)
{
    const int64_t size = (int64_t)item_size(s, s->class);
    char *whole = items;
    for (int64_t run = size; run < count * size && make_pass(s, whole, buffer, count * size, run);
         run *= 2) {
        char *merged = buffer;
        buffer = whole;
        whole = merged;
    }
    if (whole != items)
        memcpy(items, whole, (size_t)(count * size));
}

static int64_t key_of_text(imp_text text, int64_t skipped)
{
    uint64_t key = 0;
    for (int64_t i = skipped; i < skipped + (int64_t)sizeof key; i++)
        key = key << 8 | (i < text.length ? (uint8_t)text.bytes[i] : 0);
    return (int64_t)(key ^ (uint64_t)1 << 63);
}

/* How many bytes all these texts start with, as "https://" or "2024-". A key has no use for those.
 */
static int64_t common_prefix(const char *first, int64_t count, int64_t stride)
{
    const imp_text model = imp_text_in((const int64_t *)first);
    int64_t common = model.length < IMP_LONGEST_UNPOLLED ? model.length : IMP_LONGEST_UNPOLLED;
    for (int64_t i = 1; i < count && common > 0; i++) {
        const imp_text text = imp_text_in((const int64_t *)(first + i * stride));
        int64_t same = 0;
        while (same < common && same < text.length && text.bytes[same] == model.bytes[same])
            same++;
        common = same;
    }
    return common;
}

static bool make_keys(const sorter *s, const char *elements, int64_t count, keyed *items)
{
    const imp_datatype *lead = s->type;
    while (lead->kind == IMP_KIND_RECORD)
        lead = lead->fields[0].type;
    const int64_t skipped =
        lead->kind == IMP_KIND_TEXT ? common_prefix(elements, count, s->type->size) : 0;
    for (int64_t i = 0; i < count; i++) {
        const char *element = elements + i * s->type->size;
        int64_t key = 0;
        if (lead->kind == IMP_KIND_TEXT)
            key = key_of_text(imp_text_in((const int64_t *)element), skipped);
        else if (!imp_is_container(lead))
            key = key_of_scalar(lead->kind, element);
        items[i] = (keyed){key, element};
        if (!imp_machine_spend(s->machine, s->site, 0))
            return false;
    }
    return true;
}

/* The buffer serves the items first, and then the elements. */
static void sort_by_keys(const sorter *s, char *elements, int64_t count, keyed *items)
{
    char *buffer = (char *)(items + count);
    const size_t size = s->type->size;
    if (make_keys(s, elements, count, items))
        sort_items(s, (char *)items, buffer, count);
    if (s->machine->failure.fault)
        return;
    for (int64_t i = 0; i < count; i++)
        memcpy(buffer + (size_t)i * size, items[i].element, size);
    memcpy(elements, buffer, (size_t)count * size);
}

static item_class class_of(const imp_datatype *type)
{
    if (type->kind == IMP_KIND_INT || type->kind == IMP_KIND_REAL)
        return type->kind == IMP_KIND_INT ? INTS : REALS;
    return imp_is_composite(type) ? KEYED : NARROW;
}

IMP_BUILTIN(sort)
{
    const int64_t count = slots[IMP_LENGTH];
    if (count < 2)
        return true;
    const sorter s = {machine, site, type->element, class_of(type->element)};
    const int64_t size = s.type->size;
    const int64_t item = sizeof(keyed);
    const int64_t needed = s.class == KEYED ? item + (size > item ? size : item) : size;
    int64_t *buffer = imp_heap_allocate(machine, site, imp_bytes_of(count, needed), NULL);
    if (!buffer)
        return false;
    if (s.class == KEYED)
        sort_by_keys(&s, imp_slot_to_address(slots[IMP_ADDRESS]), count, (keyed *)buffer);
    else
        sort_items(&s, imp_slot_to_address(slots[IMP_ADDRESS]), (char *)buffer, count);
    imp_rt_release_array(machine, buffer);
    return !machine->failure.fault;
}
