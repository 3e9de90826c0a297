/* One round of a counted loop as straight-line code: a list of operations, each on earlier ones,
 * and the places that it changes. Branches become selects, small functions are inlined, and what is
 * written twice is there once.
 *
 * No operation fails. Where the source has a check, the operands are assumed to be small enough
 * for it to pass, and whoever runs the round must test each such assumption first.
 *
 * A path is a bool operation that says in which rounds a statement is reached. A value that was
 * computed on a path means nothing off it, and there need not be in its range.
 *
 * A short loop inside the round is unrolled. Another may be kept, if it runs equally often in every
 * round: its operations are then marked as that loop's, and phis carry what it assigns. */
#ifndef IMP_OPTIMIZER_ROUNDS_ROUND_H
#define IMP_OPTIMIZER_ROUNDS_ROUND_H

#include "base/ranges/range.h"
#include "front/ast/ast.h"

enum {
    IMP_MOST_OPS = 400,
    IMP_MOST_PLACES = 64,
    IMP_MOST_CHECKS = 320,
    IMP_MOST_LOOPS = 8,      /* the round's own, and those that it keeps */
    IMP_ITERATION_BITS = 24, /* a round takes no more steps than these can count */
    IMP_DIVISION_BITS = 30,  /* of a divisor that is not a constant, and of its dividend */
    IMP_UNKNOWN_STRIDE = INT32_MAX,

    IMP_MOST_INLINED_PARAMETERS = 8,
    IMP_HEAVIEST_INLINED = 100, /* in nodes */
    IMP_HIGHEST_INLINED = 2,    /* the chain of calls below it */
};

/* The counter is assumed to be in it. */
#define IMP_INT32_RANGE ((imp_range){INT32_MIN, INT32_MAX})

typedef uint16_t imp_op_id;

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
    IMP_OP_ROUND,   /* how many have gone by since the first one that is tested */
    IMP_OP_CARRIED, /* a variable as the round before left it; `key` is its place */
    IMP_OP_UNKNOWN,
    IMP_OP_LOAD,   /* view, index: as the round finds it; `key` is its place */
    IMP_OP_STORED, /* value: as an element of `key` bytes keeps it */
    IMP_OP_ASSUME, /* value, path: the same value, in imp_assumed_range */
    /* value, bound: stands for min(i, n) or max(i, n), but gives plain i. Vector code covers only
     * the rounds in which i has not passed n. */
    IMP_OP_UNCLAMPED,
    /* value, bound: the same limit on the rounds, for a comparison whose outcome is thereby known.
     * It has no value. If `key` is 1, i must not even reach n. */
    IMP_OP_EDGE,
    IMP_OP_RECIPROCAL, /* divisor: what a dividend is multiplied by, in place of a division */
    IMP_OP_ITERATION,  /* of a kept loop, from 0 */
    IMP_OP_PHI,        /* value: that in a kept loop's first iteration, and then its `next` */
    IMP_OP_FINAL,      /* value: as the last iteration of a kept loop leaves it */
    IMP_OP_SELECT,     /* condition, one value, another */
    IMP_OP_OPERATOR,
    IMP_OP_BUILTIN, /* int() has a path too, and assumes that its result fits 32 bits */
} imp_op_kind;

/* From round to round, with any kept loop at the same iteration. */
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

    bool bounds_loop; /* an unrolled one, whose length rests on this one's range */
    imp_op_id next;   /* of a phi */

    /* What follows from those */
    uint8_t motion; /* an imp_motion */
    uint8_t loop;   /* the innermost kept loop in which it changes, or 0 */
    imp_op_id base; /* two ints of one base differ as their offsets do, but for wrapping */
    uint64_t offset;
    bool reads_memory;  /* or takes a kept loop to work out */
    bool tests_counter; /* as `i > 0` does, which may guard the edge of an array */
    int32_t stride;     /* how far it moves in a round, if the counter rises */
    uint64_t carried;   /* a bit for each place whose IMP_OP_CARRIED it depends on */
    imp_range range;
    const imp_node *node; /* the first that it stands for; may be NULL */
} imp_op;

/* A variable that the round assigns, or an element that it uses. */
typedef struct imp_place {
    const imp_node *node; /* NULL for the count of steps, and within an inlined function */
    int64_t key;          /* of a variable */
    imp_op_id view;       /* of an element; IMP_ALWAYS for a variable */
    imp_op_id index;
    imp_op_id value;    /* at the end of the round */
    imp_op_id written;  /* of an element: the path on which it has that value */
    int32_t increment;  /* of an induction variable, which gains that in each round; otherwise 0 */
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

/* Its operations lie from `iteration` to `end`, among those that do not change in it. */
typedef struct imp_kept_loop {
    const imp_node *node;
    imp_op_id path; /* it is invariant, and assumed to be true */
    imp_op_id iteration;
    imp_op_id last_iteration;
    imp_op_id end;
    uint8_t parent;
    uint32_t steps; /* those that each iteration takes for certain, outside further kept loops */
} imp_kept_loop;

/* Which of its edges a round leaves to the ordinary code. Only vectors can run one that skips any.
 */
typedef enum imp_edges {
    IMP_SKIP_NO_EDGES,
    IMP_SKIP_INNER_EDGES, /* each min and max, and the comparisons in inner loops */
    IMP_SKIP_ALL_EDGES,
} imp_edges;

typedef struct imp_round {
    imp_op ops[IMP_MOST_OPS];
    imp_place places[IMP_MOST_PLACES];
    imp_check_site checks[IMP_MOST_CHECKS];
    imp_kept_loop loops[IMP_MOST_LOOPS]; /* the first stands for the round itself */
    uint32_t loop_count;
    uint32_t op_count;
    uint32_t place_count;
    uint32_t check_count;
    uint64_t
        read_carried; /* the places that a statement reads before the round has assigned them */
    uint32_t conditional_steps; /* the most that a round takes of those that are not certain */
    uint32_t call_depth;
    int32_t step;       /* the loop's, if that is a constant that fits; otherwise 0 */
    bool is_nest;       /* it has unrolled or kept a loop */
    bool in_inner_loop; /* while one is being lowered */
    bool has_edge;    /* a min, max or comparison of a value that moves evenly and one that stays */
    uint8_t edges;    /* an imp_edges */
    bool is_too_long; /* so all the rest is void */
    bool lacks_loop;  /* one inside is neither unrolled nor kept, so only the obstacle is valid */

    /* The first thing that the operations leave out; NULL if they do all that the round does. */
    const char *obstacle;
    const imp_node *obstacle_node;
} imp_round;

typedef struct imp_round_style {
    bool counts_steps; /* the first place adds up the conditional ones */
    imp_edges edges;
    bool keeps_loops; /* also those of the functions that it calls; only vectors can run them */
    uint32_t heaviest_unrolled; /* in nodes, once it is unrolled */
} imp_round_style;

/* One that a round may inline, if it is simple too. */
static inline bool imp_is_small_function(const imp_function *function)
{
    return function->body && function->body->weight <= IMP_HEAVIEST_INLINED &&
           function->call_height <= IMP_HIGHEST_INLINED &&
           function->parameter_count <= IMP_MOST_INLINED_PARAMETERS;
}

/* Why a loop can be neither a round's nor inside one, to follow "since"; NULL if it can. */
const char *imp_obstacle_to_counting(const imp_node *loop);

/* UINT64_MAX unless the bounds of a `for` are a constant way apart. */
uint64_t imp_most_iterations(const imp_ast *ast, const imp_node *loop);

/* Whether the node is a loop that has few enough iterations to be unrolled. */
bool imp_is_short_loop(const imp_ast *ast, const imp_node *node);

/* For a loop with no such obstacle. */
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

static inline uint32_t imp_element_size(const imp_round *round, const imp_place *element)
{
    return round->ops[element->view].type->element->size;
}

static inline bool imp_is_stored(const imp_place *place)
{
    return place->written != IMP_NEVER;
}

/* The innermost kept loop in which it is another element in each iteration, or 0. */
static inline uint32_t imp_loop_of(const imp_round *round, const imp_place *element)
{
    const uint8_t of_view = round->ops[element->view].loop;
    const uint8_t of_index = round->ops[element->index].loop;
    return of_view > of_index ? of_view : of_index;
}

/* Of a kept loop, or for 0 the round. They are numbered as they start. */
static inline bool imp_is_innermost(const imp_round *round, uint32_t loop)
{
    return loop + 1 == round->loop_count || round->loops[loop + 1].parent != loop;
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

static inline bool imp_op_limits_rounds(const imp_op *op)
{
    return op->kind == IMP_OP_UNCLAMPED || op->kind == IMP_OP_EDGE;
}

static inline bool imp_op_is_test(const imp_op *op)
{
    return op->kind == IMP_OP_ASSUME || imp_op_is(op, IMP_OP_BUILTIN, IMP_BUILTIN_INT);
}

/* `reason` completes "... since". Returns IMP_UNKNOWN. */
imp_op_id imp_note_obstacle(imp_round *round, const imp_node *node, const char *reason);

#endif
