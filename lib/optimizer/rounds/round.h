/* One round of a counted loop as straight-line code: a list of operations, each on earlier ones,
 * and the places that it changes. Branches become selects, small functions are inlined, and what is
 * written twice is there once.
 *
 * No operation fails. Where the source has a check, the operands are assumed to be small enough
 * for it to pass, and whoever runs the round must test each such assumption first.
 *
 * A path is a bool operation that says in which rounds a statement is reached. A value that was
 * computed on a path means nothing off it, and there need not be in its range. */
#ifndef IMP_OPTIMIZER_ROUNDS_ROUND_H
#define IMP_OPTIMIZER_ROUNDS_ROUND_H

#include "base/ranges/range.h"
#include "front/ast/ast.h"

enum {
    IMP_MOST_OPS = 250,
    IMP_MOST_PLACES = 48,
    IMP_MOST_CHECKS = 128,
    IMP_UNKNOWN_STRIDE = INT32_MAX,
};

/* The counter is assumed to be in it. */
#define IMP_INT32_RANGE ((imp_range){INT32_MIN, INT32_MAX})

typedef uint8_t imp_op_id;

/* Every round starts with these. */
enum {
    IMP_ALWAYS, /* also stands where there is no operand */
    IMP_NEVER,
    IMP_UNKNOWN, /* a value that cannot be expressed */
    IMP_UNSET,   /* a variable of an inlined function, before it is assigned */
};

typedef enum imp_op_kind {
    IMP_OP_CONSTANT,
    /* A literal text, or a variable or its field that the loop only reads. Its range is assumed. */
    IMP_OP_INPUT,
    /* array, index: what lies `key` bytes into that element, which stays the same in each round, as
     * the row does in a[i][j]. The index is assumed to be inside the array. */
    IMP_OP_PART,
    IMP_OP_COUNTER,
    IMP_OP_CARRIED, /* a variable as the round before left it; `key` is its place */
    IMP_OP_UNKNOWN,
    IMP_OP_LOAD,   /* view, index: as the round finds it; `key` is its place */
    IMP_OP_STORED, /* value: as an element of `key` bytes keeps it */
    IMP_OP_ASSUME, /* value, path: the same value, in imp_assumed_range */
    /* value, bound: stands for min(i, n) or max(i, n), but gives plain i. Vector code covers only
     * the rounds in which i has not passed n. */
    IMP_OP_UNCLAMPED,
    IMP_OP_SELECT, /* condition, one value, another */
    IMP_OP_OPERATOR,
    IMP_OP_BUILTIN, /* int() has a path too, and assumes that its result fits 32 bits */
} imp_op_kind;

typedef enum imp_motion {
    IMP_INVARIANT,
    IMP_LINEAR, /* in the counter, so it lies between its first value and its last */
    IMP_VARYING,
} imp_motion;

typedef struct imp_op {
    uint8_t kind;      /* an imp_op_kind */
    uint8_t operation; /* an imp_operator or an imp_builtin */
    const imp_datatype *type;
    imp_op_id operands[3];
    bool awaits_check; /* adds to what is carried, and may overflow */
    int64_t key;       /* a constant's slot, or whatever else tells it from others of its kind */

    /* What follows from those */
    uint8_t motion; /* an imp_motion */
    bool reads_memory;
    bool tests_counter; /* as `i > 0` does, which may guard the edge of an array */
    int32_t stride;     /* how far it moves when the counter gains 1 */
    uint64_t carried;   /* a bit for each place whose IMP_OP_CARRIED it depends on */
    imp_range range;
    const imp_node *node; /* the first that it stands for; may be NULL */
} imp_op;

/* A variable that the round assigns, or an element that it uses. */
typedef struct imp_place {
    const imp_node *node; /* NULL for the count of calls, and within an inlined function */
    int64_t key;          /* of a variable */
    imp_op_id view;       /* of an element; IMP_ALWAYS for a variable */
    imp_op_id index;
    imp_op_id value;    /* at the end of the round */
    imp_op_id written;  /* of an element: the path on which it has that value */
    uint16_t last_read; /* in the order of the round's accesses, from 1 */
    uint16_t first_write;
} imp_place;

/* An INDEX of the loop itself, or arithmetic there that may overflow. It may be listed twice. */
typedef struct imp_check_site {
    const imp_node *node;
    imp_op_id value; /* the index, or the result */
    imp_op_id view;
    imp_op_id path;
} imp_check_site;

typedef struct imp_round {
    imp_op ops[IMP_MOST_OPS];
    imp_place places[IMP_MOST_PLACES];
    imp_check_site checks[IMP_MOST_CHECKS];
    uint32_t op_count;
    uint32_t place_count;
    uint32_t check_count;
    uint64_t
        read_carried;    /* the places that a statement reads before the round has assigned them */
    uint32_t call_count; /* the most that a round makes */
    uint32_t call_depth;
    bool has_clamp;    /* a min or max of a value that moves evenly and one that stays */
    bool skips_clamps; /* each is an IMP_OP_UNCLAMPED, which only vectors can run */
    bool is_too_long;  /* so all the rest is void */

    /* The first thing that the operations leave out; NULL if they do all that the round does. */
    const char *obstacle;
    const imp_node *obstacle_node;
} imp_round;

typedef struct imp_round_style {
    bool counts_calls; /* the first place adds up the calls that were inlined */
    bool skips_clamps;
} imp_round_style;

/* For a `for` with no loop inside, and a counter that is its own to change. */
void imp_lower_round(imp_round *round, const imp_ast *ast, const imp_function *function,
                     const imp_node *loop, imp_round_style style);

/* Always 2^n values: `key` is the lowest, or the highest if they start at 0. */
static inline imp_range imp_assumed_range(const imp_op *assumption)
{
    const int64_t key = assumption->key;
    return key < 0 ? (imp_range){key, -(key + 1)} : (imp_range){0, key};
}

static inline bool imp_is_element(const imp_place *place)
{
    return place->view != IMP_ALWAYS;
}

static inline bool imp_is_stored(const imp_place *place)
{
    return place->written != IMP_NEVER;
}

static inline bool imp_stores_to(const imp_round *round, imp_op_id view)
{
    for (uint32_t i = 0; i < round->place_count; i++) {
        if (round->places[i].view == view && imp_is_stored(&round->places[i]))
            return true;
    }
    return false;
}

static inline bool imp_op_is(const imp_op *op, imp_op_kind kind, uint32_t operation)
{
    return op->kind == kind && op->operation == operation;
}

/* Of a view: whether its address and its length are the same in each round. */
static inline bool imp_is_steady(const imp_op *view)
{
    return view->kind == IMP_OP_INPUT || view->kind == IMP_OP_PART;
}

static inline bool imp_op_is_test(const imp_op *op)
{
    return op->kind == IMP_OP_ASSUME || imp_op_is(op, IMP_OP_BUILTIN, IMP_BUILTIN_INT);
}

/* `reason` completes "... since". Returns IMP_UNKNOWN. */
imp_op_id imp_note_obstacle(imp_round *round, const imp_node *node, const char *reason);

#endif
