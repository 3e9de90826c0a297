/* A merge sort from the bottom up: stable, and n log n for any input. Each pass copies every
 * element to the other of two buffers, so one of them is whole if a limit strikes. */
#include "runtime/core/comparing.h"

#include <string.h>

enum {
    MERGED_BETWEEN_POLLS = 1024
};

/* Numbers get code of their own, which has no branch that depends on them. */
typedef enum element_class {
    INTS,
    REALS,
    OTHERS,
} element_class;

typedef struct sorter {
    imp_machine *machine;
    imp_site site;
    const imp_datatype *type; /* of an element */
} sorter;

#define ALWAYS_INLINE static inline __attribute__((always_inline))

/* The first field of a record nearly always decides. */
static bool other_sorts_before(const sorter *s, const char *a, const char *b)
{
    const imp_type_kind lead =
        s->type->kind == IMP_KIND_RECORD ? s->type->fields[0].type->kind : s->type->kind;
    if (lead == IMP_KIND_INT && *(const int64_t *)a != *(const int64_t *)b)
        return *(const int64_t *)a < *(const int64_t *)b;
    if (lead == IMP_KIND_REAL &&
        (*(const double *)a < *(const double *)b || *(const double *)a > *(const double *)b))
        return *(const double *)a < *(const double *)b;
    return imp_compare_values(s->machine, s->site, IMP_FOR_ORDER, s->type, a, b) < 0;
}

ALWAYS_INLINE bool sorts_before(const sorter *s, element_class class, const char *a, const char *b)
{
    if (class == OTHERS)
        return other_sorts_before(s, a, b);
    return class == INTS ? *(const int64_t *)a < *(const int64_t *)b
                         : imp_real_sorts_before(*(const double *)a, *(const double *)b);
}

/* Merges the runs from `left` to `middle` and from there to `end`. */
ALWAYS_INLINE bool merge(const sorter *s, element_class class, const char *left, const char *middle,
                         const char *end, char *out)
{
    const size_t size = class == OTHERS ? s->type->size : sizeof(int64_t);
    const char *right = middle;
    while (left < middle && right < end) {
        int64_t merged = 0;
        for (; merged < MERGED_BETWEEN_POLLS && left < middle && right < end;
             merged++, out += size) {
            const bool takes_right = sorts_before(s, class, right, left);
            if (class == OTHERS && s->machine->failure.fault)
                return false;
            memcpy(out, takes_right ? right : left, size);
            right += takes_right ? size : 0;
            left += takes_right ? 0 : size;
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

ALWAYS_INLINE bool merge_runs(const sorter *s, element_class class, const char *from, char *to,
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

IMP_NOINLINE static bool make_pass(const sorter *s, const char *from, char *to, int64_t bytes,
                                   int64_t run)
{
    if (s->type->kind == IMP_KIND_INT)
        return merge_runs(s, INTS, from, to, bytes, run);
    return s->type->kind == IMP_KIND_REAL ? merge_runs(s, REALS, from, to, bytes, run)
                                          : merge_runs(s, OTHERS, from, to, bytes, run);
}

IMP_BUILTIN(sort)
{
    if (slots[IMP_LENGTH] < 2)
        return true;
    const sorter s = {machine, site, type->element};
    const int64_t bytes = slots[IMP_LENGTH] * s.type->size;
    char *elements = imp_slot_to_address(slots[IMP_ADDRESS]);
    int64_t *buffer = imp_heap_allocate(machine, site, bytes, NULL);
    if (!buffer)
        return false;
    char *whole = elements;
    char *other = (char *)buffer;
    for (int64_t run = s.type->size; run < bytes && make_pass(&s, whole, other, bytes, run);
         run *= 2) {
        char *merged = other;
        other = whole;
        whole = merged;
    }
    if (whole != elements)
        memcpy(elements, whole, (size_t)bytes);
    imp_rt_release_array(machine, buffer);
    return !machine->failure.fault;
}
