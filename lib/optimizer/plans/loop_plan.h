/* How a counted loop gets rid of its checks. Either way it keeps its ordinary
 * code, which runs whenever a test fails. So a test may be too strict, and only that code ever
 * reports an error.
 *
 * Pretested: an index that is linear in the counter is inside its array in every round if it is in
 * the first and the last. Those two are tested, and a second version runs without its checks.
 *
 * Vectors: a block of rounds runs at once, one in each lane. It loads all that it needs, computes,
 * tests its assumptions, and only then stores. A block that fails has changed nothing. */
#ifndef IMP_OPTIMIZER_PLANS_LOOP_PLAN_H
#define IMP_OPTIMIZER_PLANS_LOOP_PLAN_H

#include "optimizer/rounds/round.h"

enum {
    IMP_NEON_BYTES = 16,
    IMP_AVX2_BYTES = 32,
    IMP_AVX512_BYTES = 64,

    IMP_MOST_LANES = 64,
    IMP_LONGEST_STRIDE = 4, /* of the elements in one vector load or store */
    IMP_MOST_REDUCTIONS = 8,
    IMP_MOST_HAZARDS = 128,    /* they come in pairs, so they grow faster than the loop */
    IMP_MOST_BLOCKS = 1 << 14, /* before the lanes of a sum are added up, which bounds them */

    /* What a lane adds to a sum stays within the first, and what it is added to within the second.
     * Then no partial sum overflows, whatever the order of its terms. */
    IMP_LANE_SUM_BITS = 58,
    IMP_SUM_BITS = 62,
};

typedef struct imp_loop_setting {
    const imp_ast *ast;
    const imp_function *function;
    bool keeps_state;
    bool is_metered;
    bool runs_at_once;      /* the main block is compiled for one run, which is waiting */
    uint32_t vector_bytes;  /* 0 if the processor has no vectors worth using */
    uint32_t growing_loops; /* see growth.h */
} imp_loop_setting;

/* `bits` is the option, which is 0 for those of the processor. */
static inline uint32_t imp_vector_bytes(uint32_t bits, uint32_t processor_bytes)
{
    return bits > 0 && processor_bytes > 0 ? bits / 8 : processor_bytes;
}

typedef enum imp_loop_form {
    IMP_PLAIN_LOOP,
    IMP_PRETESTED_LOOP,
    IMP_VECTOR_LOOP,
} imp_loop_form;

typedef enum imp_reduction_kind {
    IMP_REDUCE_SUM,
    IMP_REDUCE_MIN,
    IMP_REDUCE_MAX,
    IMP_REDUCE_OR,
    IMP_REDUCE_XOR,
    IMP_REDUCE_REAL_SUM, /* has no lanes: its terms are added in their order */
} imp_reduction_kind;

/* A variable that gathers a value from each round. Each lane gathers its own, from `identity`. */
typedef struct imp_reduction {
    const imp_place *place;
    imp_op_id carried;
    imp_reduction_kind kind;
    bool is_checked; /* a sum whose overflow fails */
    int64_t identity;
} imp_reduction;

/* The ints in the lanes of an operation, and those that it takes. A bool is an int of 0 or -1. */
typedef struct imp_lane_type {
    uint8_t bits;
    bool is_unsigned;
} imp_lane_type;

typedef enum imp_hazard_kind {
    IMP_NO_HAZARD,

    /* Of two views */
    IMP_APART_OR_SAME, /* they must share no byte, or start at one address, as in scale(a, a) */
    IMP_APART,         /* only the first will do */

    /* In one view */
    IMP_TRAILS,       /* the other must not come to the stored one in a later round of a block */
    IMP_MEETS,        /* nor in the same round */
    IMP_STANDS_AHEAD, /* the other stays where it is: the blocks must end before it is stored */
    IMP_CROSSES,      /* they go opposite ways: the blocks must end before they meet */
} imp_hazard_kind;

/* What must be tested of an element that is stored and another, before any block. */
typedef struct imp_hazard {
    imp_hazard_kind kind;
    const imp_place *stored;
    const imp_place *other;
    uint32_t loop; /* the kept loop in each of whose iterations it is tested, or 0 */
} imp_hazard;

static inline bool imp_is_of_two_views(const imp_hazard *hazard)
{
    return hazard->stored->view != hazard->other->view;
}

typedef struct imp_loop_plan {
    imp_round round; /* an operation that still `awaits_check` is tested: see reductions.c */
    imp_loop_form form;
    bool is_used[IMP_MOST_OPS]; /* by the pretests, or in a block */

    /* For vectors */
    int32_t direction;        /* of the counter: 1 or -1 */
    uint64_t most_rounds;     /* UINT64_MAX unless its bounds are a constant way apart */
    uint32_t most_iterations; /* of an innermost kept loop: a longer one does better in its own
                                 vectors */
    uint32_t vector_bytes;
    uint32_t lanes;
    int32_t lane_order; /* -1 if the first lane has the last round, as it has in falling memory */
    imp_lane_type lane_types[IMP_MOST_OPS];
    /* Of an assumption on what is loaded: one on an element just ahead that stands in for it, from
     * the second block on; IMP_ALWAYS if there is none. */
    imp_op_id tested_by[IMP_MOST_OPS];
    imp_reduction reductions[IMP_MOST_REDUCTIONS];
    uint32_t reduction_count;
    imp_hazard hazards[IMP_MOST_HAZARDS];
    uint32_t hazard_count;
    /* To the ordinary code, which gives the variables their final values; also the last before an
     * edge */
    bool leaves_last_round;
    bool may_repeat;        /* a round may run twice, if its views are apart */
    bool has_short_version; /* for when its rounds would not fill a block */
} imp_loop_plan;

/* In the main block, with no other loop around it or inside. Its arrays bound its time, so it
 * seldom takes as long to run as to compile again. */
bool imp_runs_once(const imp_function *function, const imp_node *loop);

/* For any loop. Unless it gets vectors, the round's obstacle says why not. */
void imp_plan_loop(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop);
void imp_plan_nothing(imp_loop_plan *plan, const char *obstacle);

/* Whether the loop's faster form has no check of this index, or of this overflow. */
bool imp_plan_covers(const imp_loop_plan *plan, const imp_node *node);

/* Why pretests cannot cover an index, to follow "since"; NULL if they can. */
const char *imp_obstacle_to_pretest(const imp_round *round, const imp_check_site *check);

/* Whether the guard of a nest still saves a check in an innermost loop. `plan` is scratch. */
bool imp_guard_pays(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *nest);

/* vectors.c */

/* False, with an obstacle, if it cannot have them. */
bool imp_plan_vectors(imp_loop_plan *plan, const imp_loop_setting *setting, const imp_node *loop);

/* `reason` completes "no vectors, since". Returns false. */
static inline bool imp_refuse_vectors(imp_loop_plan *plan, const imp_node *node, const char *reason)
{
    imp_note_obstacle(&plan->round, node, reason);
    return false;
}

/* lanes.c: both once `is_used` is set */

/* False, with an obstacle, if the blocks would be no faster. */
bool imp_check_workload(imp_loop_plan *plan);
void imp_choose_lanes(imp_loop_plan *plan);

/* strides.c */

/* The most elements that its index may move by, for one vector load to take them. */
int64_t imp_longest_stride(const imp_round *r, const imp_place *element);
/* False, with an obstacle, unless every store that skips is part of a whole group. */
bool imp_check_interleaving(imp_loop_plan *plan);

/* Whether its lanes are loaded one by one, since they lie too far apart for a vector load. */
bool imp_is_gathered(const imp_round *round, const imp_place *element);

/* Given a stored element, lists by rising index those that are stored with it and fill all that it
 * skips, as red, green and blue do. False if they leave a gap. */
bool imp_find_interleaved(const imp_round *round, const imp_place *stored,
                          const imp_place *group[IMP_LONGEST_STRIDE]);

/* hazards.c */

/* 1 or -1 for an element that moves from round to round, and otherwise 0. */
int32_t imp_direction_of(const imp_loop_plan *plan, const imp_place *element);
/* How many elements an index moves by in a round. */
static inline int64_t imp_absolute_stride(const imp_op *index)
{
    return index->stride < 0 ? -(int64_t)index->stride : index->stride;
}
/* The first element of its array and its loop that stays a constant way from it; perhaps itself. */
const imp_place *imp_first_neighbour(const imp_round *round, const imp_place *element);
/* Whether another stays a constant way ahead of it in the same array, or for -1 behind it. */
bool imp_has_neighbour(const imp_loop_plan *plan, const imp_place *element, int32_t side);

/* Sets `tested_by`. In a stencil, each element is then tested once and not for each of its uses. */
void imp_share_tests(imp_loop_plan *plan);

/* Lists the hazards. False, with an obstacle, if they are too many or a test would always fail. */
bool imp_plan_hazards(imp_loop_plan *plan, const imp_function *function);

/* reductions.c */

/* Of a variable that a round reads before it assigns it. False if it is none. */
bool imp_plan_reduction(imp_loop_plan *plan, const imp_place *place);

#endif
