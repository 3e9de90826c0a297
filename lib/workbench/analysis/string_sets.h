/* Sets of strings of at most k terminals, and their concatenation cut to k. */
#ifndef IMP_WORKBENCH_ANALYSIS_STRING_SETS_H
#define IMP_WORKBENCH_ANALYSIS_STRING_SETS_H

#include "base/support/vector.h"

#include <imp/grammar_analysis.h>

/* Padded with 0, which is no terminal. */
typedef struct imp_string {
    uint16_t terminals[IMP_MAX_LOOKAHEAD];
} imp_string;

_Static_assert(IMP_MAX_GRAMMAR_SYMBOLS < UINT16_MAX, "a terminal must fit a string");

typedef struct imp_member {
    imp_string string;
    uint32_t round; /* of the iteration that added it */
} imp_member;

/* A zeroed set is empty. Members stay in the order of their arrival. */
typedef struct imp_string_set {
    IMP_VECTOR(imp_member) members;
    uint32_t *slots; /* a hash table of 1 + the index of a member */
    size_t slot_count;
} imp_string_set;

typedef struct imp_members {
    const imp_member *items;
    size_t count;
} imp_members;

/* What all operations share. After a failure they do nothing, so a caller checks once. */
typedef struct imp_string_work {
    const imp_allocator *allocator;
    uint32_t k;
    imp_grammar_symbol end; /* nothing is appended to it */
    uint32_t round;
    size_t steps_left;
    imp_status status; /* IMP_REJECTED when the steps ran out */
} imp_string_work;

uint32_t imp_string_length(const imp_string *string);

/* Whether nothing can be appended to the string. */
bool imp_string_is_complete(const imp_string_work *work, const imp_string *string);

imp_members imp_members_of(const imp_string_set *set);

/* Each returns how many strings were new. `members` must not lie in `set`. */
size_t imp_strings_add(imp_string_work *work, imp_string_set *set, imp_string string);
size_t imp_strings_unite(imp_string_work *work, imp_string_set *set, imp_members members);

/* A complete string of `left` is in the result even if `right` is empty. */
imp_string_set imp_strings_concatenate(imp_string_work *work, imp_members left, imp_members right);

/* Puts the members in dictionary order. Nothing can be added afterwards. */
void imp_strings_sort(const imp_allocator *allocator, imp_string_set *set);

void imp_strings_free(const imp_allocator *allocator, imp_string_set *set);

#endif
