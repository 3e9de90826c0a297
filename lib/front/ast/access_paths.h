/* An access path names a place with its indexes left out, as in world.rooms[].items. The checker
 * keeps a few, so that a run can tell what an extern may do while the program waits for it. */
#ifndef IMP_FRONT_AST_ACCESS_PATHS_H
#define IMP_FRONT_AST_ACCESS_PATHS_H

#include "front/ast/function.h"

enum {
    IMP_MOST_STEPS = 12,
    IMP_INDEX_STEP = 0, /* a field's step is its number plus one */
};

#define IMP_ANY_ROOT UINT32_MAX

typedef enum imp_root_kind {
    IMP_NO_ROOT,
    IMP_VARIABLE_ROOT,
    IMP_GLOBAL_ROOT,
    IMP_EXTERN_ROOT, /* whatever the host does in the call that starts at this offset */
} imp_root_kind;

/* The steps past `depth` are zeros, so two paths can be compared as bytes. */
typedef struct imp_access_path {
    uint32_t root;
    uint8_t root_kind; /* an imp_root_kind */
    uint8_t depth;
    bool is_cut;     /* so it stands for any path that goes on from here */
    bool only_grows; /* a changed map that gains a key: its values move, but keep what they own */
    uint8_t steps[IMP_MOST_STEPS];
} imp_access_path;

/* Whether resizing or replacing the first may free the elements of the second, an array or a map.
 */
bool imp_path_invalidates(const imp_access_path *changed, const imp_access_path *held);

/* A `var`, or a part of one, that may be in use during a call of an extern. */
typedef struct imp_exposure {
    imp_access_path held;
    uint32_t call; /* its offset, or IMP_ANY_ROOT */
} imp_exposure;

/* One that a function may resize or replace. */
typedef struct imp_global_change {
    imp_access_path changed;
    uint32_t function;
} imp_global_change;

typedef struct imp_nesting_rules {
    IMP_VECTOR(imp_exposure) exposures;
    IMP_VECTOR(imp_global_change) changes;
} imp_nesting_rules;

/* The `var` that is in use during the extern's call at this offset, or at any for IMP_ANY_ROOT, and
 * that the change would invalidate; NULL if there is none. `rules` may be NULL. */
const imp_access_path *imp_exposed_to_change(const imp_nesting_rules *rules, uint32_t call,
                                             const imp_access_path *changed);
/* The same for all that a function may change. */
const imp_access_path *imp_exposed_to_function(const imp_nesting_rules *rules, uint32_t call,
                                               const imp_function *function);

#endif
