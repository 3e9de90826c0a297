/* What the checker learns of each function. The main block counts as one, with no name. */
#ifndef IMP_FRONT_AST_FUNCTION_H
#define IMP_FRONT_AST_FUNCTION_H

#include "front/ast/node.h"

typedef struct imp_variable {
    const imp_name *name;
    imp_span first_use;
    const imp_datatype *type;
    bool is_parameter;
    bool is_borrowed;   /* an array, a map or a record that is a caller's, the host's or a loop's */
    bool is_reference;  /* a parameter whose slot holds the address of its value */
    bool is_retained;   /* a text parameter that is assigned, and so is an owner from the start */
    bool is_released;   /* when its function returns */
    bool is_written;    /* some part of it may change */
    bool is_resized;    /* an array or a map that may be resized, or a `var` that may be replaced */
    bool is_scoped;     /* it belongs to a `for` with `in`, and the host does not see it */
    bool is_element;    /* the name of such a loop over an array; its uses have become elements */
    bool is_key;        /* that of a loop over a map that stays the same place throughout */
    bool is_declared;   /* by a `var` in its function */
    bool is_used;       /* by anything but an assignment to it */
    bool is_checked;    /* some read may come before any assignment */
    bool has_error;     /* a parameter whose type was reported to be wrong */
    uint32_t slot;      /* the first of the value */
    uint32_t flag_slot; /* nonzero there once it is assigned; for checked and main's variables */
    const imp_node
        *source; /* of a scoped one: what it borrows or goes over; of an element, its index */
} imp_variable;

static inline uint32_t imp_slots_of(const imp_variable *variable)
{
    return variable->is_reference ? 1 : variable->type->slot_count;
}

/* A frame is an array of 64-bit slots, the same in every engine, so that native code can take over
 * from the interpreter in the middle of a function. The parameters follow the result. A record
 * lies in its slots as it would in memory. */
enum {
    IMP_RESULT_SLOT = 0
};

typedef struct imp_frame_layout {
    uint32_t parameters;
    uint32_t zeroed_start; /* what owns memory, and the flags, which start as zero */
    uint32_t zeroed_end;
    uint32_t order_slot;  /* main: a count, then the variables in the order of first assignment */
    uint32_t loop_slots;  /* each `for` that is open has its step here, then its last value */
    uint32_t temporaries; /* the values that no variable owns */
    uint32_t size;
    /* Native code keeps a larger record in a frame on the heap, and so has one if `is_bulky`. */
    uint32_t largest_on_stack;
    bool is_bulky;
} imp_frame_layout;

enum {
    IMP_UNBOUNDED_CALLS = INT32_MAX
};

typedef struct imp_function {
    const imp_name *name;
    /* These two are NULL while the tree is packed, so a run must do without them. */
    imp_node *node;
    imp_node *body; /* NULL for an extern */
    imp_span span;
    uint32_t index;
    uint32_t parameter_count; /* they are the first variables */
    uint32_t loop_depth;      /* of its deepest `for` */

    uint32_t call_height; /* the longest chain of calls below it, or IMP_UNBOUNDED_CALLS */
    const imp_datatype *result;
    bool is_extern;
    bool result_has_error; /* its type was reported to be wrong */
    bool has_only_ints;    /* and arrays of them, as parameters and result */
    bool releases_variables;
    bool disturbs; /* it may resize or replace an array or a map that it does not own */
    IMP_VECTOR(imp_variable) variables;
    imp_frame_layout frame;
} imp_function;

/* For a child of the root. */
static inline bool imp_declares_function(const imp_node *node)
{
    return node->kind == IMP_NODE_FUNCTION || node->kind == IMP_NODE_EXTERN ||
           node->kind == IMP_NODE_BLOCK;
}

static inline const imp_variable *imp_variable_of(const imp_function *function,
                                                  const imp_node *node)
{
    return &function->variables.items[node->variable];
}

static inline uint32_t imp_step_slot(const imp_function *function, const imp_node *loop)
{
    return function->frame.loop_slots + 2 * loop->loop_depth;
}

static inline bool imp_calls_function(const imp_node *node)
{
    return node->kind == IMP_NODE_CALL && node->builtin == IMP_BUILTIN_NONE;
}

/* Whether it may change anything that another part of its expression could see. */
static inline bool imp_has_effect(const imp_node *node)
{
    return imp_calls_function(node) || imp_builtin_of(node)->effect != IMP_NO_EFFECT;
}

/* The variable that a loop of IMP_IS_OF_FOR_IN counts with, whose source is what it goes over. */
static inline const imp_variable *imp_cursor_of(const imp_function *function, const imp_node *loop)
{
    return imp_variable_of(function, loop->kind == IMP_NODE_FOR ? loop->first : loop->first->first);
}

/* The root of a place, also where that is reached through a variable that a loop has borrowed. */
static inline const imp_node *imp_owner_of(const imp_function *function, const imp_node *place)
{
    for (;;) {
        const imp_node *root = imp_root_of(place);
        const imp_variable *variable =
            root->kind == IMP_NODE_VARIABLE ? imp_variable_of(function, root) : NULL;
        if (!variable || !variable->is_scoped || !variable->is_borrowed)
            return root;
        place = variable->source;
    }
}

static inline bool imp_makes_array(const imp_node *node)
{
    return node->kind == IMP_NODE_ARRAY || node->builtin == IMP_BUILTIN_ARRAY;
}

/* The slots that its parameters take together. */
static inline uint32_t imp_parameter_slots(const imp_function *function)
{
    return function->frame.zeroed_start - function->frame.parameters;
}

/* What an assignment to a variable must do besides storing the value. */
typedef enum imp_bookkeeping {
    IMP_NO_BOOKKEEPING,
    IMP_SET_FLAG,
    IMP_RECORD_ORDER, /* and set the flag */
} imp_bookkeeping;

static inline imp_bookkeeping imp_bookkeeping_for(const imp_function *function,
                                                  const imp_node *target, bool keeps_state)
{
    if (!imp_has(target, IMP_MAY_BE_UNASSIGNED))
        return IMP_NO_BOOKKEEPING;
    if (keeps_state && !function->name)
        return IMP_RECORD_ORDER;
    return imp_variable_of(function, target)->is_checked ? IMP_SET_FLAG : IMP_NO_BOOKKEEPING;
}

/* `order` is the frame's order slot. */
static inline void imp_record_assignment(int64_t *order, uint32_t variable)
{
    order[++order[0]] = variable;
}

#endif
