#include "workbench/analysis/string_sets.h"

#include <stdlib.h>
#include <string.h>

enum {
    FIRST_SLOT_COUNT = 8
};

uint32_t imp_string_length(const imp_string *string)
{
    uint32_t length = 0;
    while (length < IMP_MAX_LOOKAHEAD && string->terminals[length] != 0)
        length++;
    return length;
}

bool imp_string_is_complete(const imp_string_work *work, const imp_string *string)
{
    const uint32_t length = imp_string_length(string);
    return length == work->k || (length > 0 && string->terminals[length - 1] == work->end);
}

imp_members imp_members_of(const imp_string_set *set)
{
    return (imp_members){set->members.items, set->members.count};
}

static size_t hash_string(const imp_string *string)
{
    const uint64_t odd_multiplier = 0x9E3779B97F4A7C15U;
    uint64_t words[sizeof *string / sizeof(uint64_t)];
    memcpy(words, string, sizeof words);
    uint64_t hash = 0;
    for (size_t i = 0; i < IMP_COUNT_OF(words); i++) {
        hash = (hash ^ words[i]) * odd_multiplier;
        hash ^= hash >> 32;
    }
    return (size_t)(hash * odd_multiplier >> 32);
}

/* The slot that holds the string, or the empty one where it belongs. */
static uint32_t *find_slot(const imp_string_set *set, const imp_string *string)
{
    const size_t mask = set->slot_count - 1;
    size_t i = hash_string(string) & mask;
    while (set->slots[i] != 0 &&
           memcmp(&set->members.items[set->slots[i] - 1].string, string, sizeof *string) != 0)
        i = (i + 1) & mask;
    return &set->slots[i];
}

static bool make_room(const imp_allocator *allocator, imp_string_set *set)
{
    if (!IMP_VECTOR_RESERVE(allocator, &set->members, 1))
        return false;
    if (set->members.count * 2 < set->slot_count)
        return true;
    const size_t count = set->slot_count == 0 ? FIRST_SLOT_COUNT : set->slot_count * 4;
    uint32_t *slots = imp_allocate(allocator, count, sizeof *slots);
    if (!slots)
        return false;
    imp_deallocate(allocator, set->slots);
    set->slots = slots;
    set->slot_count = count;
    for (uint32_t i = 0; i < set->members.count; i++)
        *find_slot(set, &set->members.items[i].string) = i + 1;
    return true;
}

size_t imp_strings_add(imp_string_work *work, imp_string_set *set, imp_string string)
{
    if (work->status != IMP_OK)
        return 0;
    if (work->steps_left-- == 0 || set->members.count == IMP_MAX_LOOKAHEAD_STRINGS) {
        work->status = IMP_REJECTED;
        return 0;
    }
    if (!make_room(work->allocator, set)) {
        work->status = IMP_NO_MEMORY;
        return 0;
    }
    uint32_t *slot = find_slot(set, &string);
    if (*slot != 0)
        return 0;
    set->members.items[set->members.count++] = (imp_member){string, work->round};
    *slot = (uint32_t)set->members.count;
    return 1;
}

size_t imp_strings_unite(imp_string_work *work, imp_string_set *set, imp_members members)
{
    size_t added = 0;
    for (size_t i = 0; i < members.count && work->status == IMP_OK; i++)
        added += imp_strings_add(work, set, members.items[i].string);
    return added;
}

/* The members, each moved right by `offset` places and cut to k. */
static void shift_all(imp_string_work *work, imp_members members, uint32_t offset,
                      imp_string_set *shifted)
{
    for (size_t i = 0; i < members.count && work->status == IMP_OK; i++) {
        imp_string string = {{0}};
        memcpy(string.terminals + offset, members.items[i].string.terminals,
               (work->k - offset) * sizeof(uint16_t));
        imp_strings_add(work, shifted, string);
    }
}

static void append_each(imp_string_work *work, const imp_string *prefix, imp_members shifted,
                        imp_string_set *result)
{
    for (size_t i = 0; i < shifted.count && work->status == IMP_OK; i++) {
        imp_string string = shifted.items[i].string;
        for (size_t at = 0; at < IMP_MAX_LOOKAHEAD; at++)
            string.terminals[at] |= prefix->terminals[at];
        imp_strings_add(work, result, string);
    }
}

imp_string_set imp_strings_concatenate(imp_string_work *work, imp_members left, imp_members right)
{
    imp_string_set result = {0};
    /* Cutting `right` first, once per length of prefix, keeps the work near the result's size. */
    imp_string_set shifted[IMP_MAX_LOOKAHEAD] = {0};
    for (size_t i = 0; i < left.count && work->status == IMP_OK; i++) {
        const imp_string *prefix = &left.items[i].string;
        const uint32_t length = imp_string_length(prefix);
        if (imp_string_is_complete(work, prefix)) {
            imp_strings_add(work, &result, *prefix);
        } else if (length == 0) {
            imp_strings_unite(work, &result, right);
        } else {
            if (shifted[length].members.count == 0)
                shift_all(work, right, length, &shifted[length]);
            append_each(work, prefix, imp_members_of(&shifted[length]), &result);
        }
    }
    for (size_t length = 1; length < work->k; length++)
        imp_strings_free(work->allocator, &shifted[length]);
    return result;
}

static int compare_members(const void *left, const void *right)
{
    const uint16_t *first = ((const imp_member *)left)->string.terminals;
    const uint16_t *second = ((const imp_member *)right)->string.terminals;
    size_t at = 0;
    while (at + 1 < IMP_MAX_LOOKAHEAD && first[at] == second[at])
        at++;
    return first[at] - second[at];
}

void imp_strings_sort(const imp_allocator *allocator, imp_string_set *set)
{
    if (set->members.count > 1)
        qsort(set->members.items, set->members.count, sizeof(imp_member), compare_members);
    imp_deallocate(allocator, set->slots);
    set->slots = NULL;
}

void imp_strings_free(const imp_allocator *allocator, imp_string_set *set)
{
    IMP_VECTOR_FREE(allocator, &set->members);
    imp_deallocate(allocator, set->slots);
    *set = (imp_string_set){0};
}
