/* A loop's body as a whole: what each round starts with, and what it leaves. */
#include "optimizer/rounds/lowering.h"

enum {
    LARGEST_STEP = 1 << 16 /* also of an induction variable */
};

static bool may_change_views(const imp_ast *ast, const imp_node *node)
{
    if (imp_calls_function(node))
        return imp_callee(ast, node)->disturbs;
    const bool is_whole_variable = node->kind == IMP_NODE_VARIABLE && !imp_is_record(node->type);
    return imp_changes_subject(imp_builtin_of(node)) || imp_has(node, IMP_MAY_ADD_KEY) ||
           ((node->transfer == IMP_REPLACE || node->transfer == IMP_TAKE) && !is_whole_variable);
}

static bool is_small(int64_t step)
{
    return step >= -LARGEST_STEP && step <= LARGEST_STEP;
}

/* Its value before the loop, plus what the rounds so far have added. */
static imp_op_id induction_variable(imp_lowering *l, const imp_node *variable, int32_t increment)
{
    imp_round *r = l->round;
    const imp_op_id first =
        imp_add_op(r, (imp_op){IMP_OP_INPUT, .type = IMP_INT, .key = imp_key_of(l, variable),
                               .range = IMP_ANY_INTEGER, .node = variable});
    const imp_op_id round =
        imp_add_op(r, (imp_op){IMP_OP_ROUND, .type = IMP_INT, .motion = IMP_LINEAR,
                               .stride = r->step > 0 ? 1 : -1, .range = {0, UINT32_MAX}});
    const imp_op_id gain = imp_op_arithmetic(r, NULL, IMP_OPERATOR_MULTIPLY, round,
                                             imp_op_constant(r, IMP_INT, increment), IMP_ALWAYS);
    return imp_op_arithmetic(r, NULL, IMP_OPERATOR_ADD, first, gain, IMP_ALWAYS);
}

static void carry(imp_lowering *l, const imp_node *variable, const int32_t *increments)
{
    imp_op_id *binding = imp_binding_of(l, variable);
    const int64_t place = binding - l->now.values;
    l->round->places[place].node = variable;
    l->round->places[place].increment = increments[place];
    *binding =
        increments[place] != 0
            ? induction_variable(l, variable, increments[place])
            : imp_add_op(l->round,
                         (imp_op){IMP_OP_CARRIED, .type = variable ? variable->type : IMP_INT,
                                  .key = place, .motion = IMP_VARYING,
                                  .carried = (uint64_t)1 << place, .range = IMP_ANY_INTEGER});
}

static void start(imp_lowering *l)
{
    for (uint32_t i = 0; i < IMP_MOST_PLACES; i++) {
        l->now.values[i] = IMP_UNSET;
        l->now.written[i] = IMP_NEVER;
    }
    imp_start_round(l->round);
    l->round->edges = (uint8_t)l->style.edges;
    const imp_node *step = imp_for_parts_of(l->loop).step;
    l->round->step =
        step->kind == IMP_NODE_NUMBER && is_small(step->value) ? (int32_t)step->value : 0;
}

/* `increments` is by place. */
static void lower(imp_lowering l, const int32_t *increments)
{
    imp_round *round = l.round;
    start(&l);
    if (l.style.counts_steps)
        carry(&l, NULL, increments);
    const imp_node *body = imp_loop_body(l.loop);
    const imp_node *opaque = NULL;
    for (const imp_node *node = body; node; node = imp_walk(node, body)) {
        l.views_may_change |= l.ast->has_data && may_change_views(l.ast, node);
        if (imp_is_variable(node) && imp_is_target(node))
            carry(&l, node, increments);
        if (!opaque && imp_why_opaque(&l, node))
            opaque = node;
    }
    l.vars_may_change = opaque != NULL;
    const imp_op_id steps_at_start = l.now.values[0];
    imp_lower_block(&l, body);
    if (l.style.counts_steps && l.now.values[0] != steps_at_start)
        round->read_carried |= 1;
    if (opaque) /* even behind a jump, where it is not lowered: it has made the `var`s unknown */
        imp_note_obstacle(round, opaque, imp_why_opaque(&l, opaque));
    if (l.views_may_change)
        imp_note_obstacle(round, NULL, "it resizes or replaces an array, a map or a text");
    for (uint32_t i = 0; i < round->place_count; i++) {
        round->places[i].value = l.now.values[i];
        round->places[i].written = l.now.written[i];
    }
}

/* A variable that each round adds one constant to, as `at := at + 4` does. Only one that an index
 * uses is worth it: any other makes a sum, which need not be small. */
static bool find_induction_variables(const imp_round *r, int32_t *increments)
{
    uint64_t in_indexes = 0;
    for (uint32_t i = 0; i < r->check_count; i++)
        in_indexes |=
            r->checks[i].node->kind == IMP_NODE_INDEX ? r->ops[r->checks[i].value].carried : 0;
    bool has_any = false;
    for (uint32_t i = 0; i < r->place_count; i++) {
        const imp_op *value = &r->ops[r->places[i].value];
        const imp_op *base = &r->ops[value->base];
        if ((in_indexes >> i & 1) && base->kind == IMP_OP_CARRIED && base->key == i &&
            r->places[i].node->kind == IMP_NODE_VARIABLE && is_small((int64_t)value->offset))
            increments[i] = (int32_t)value->offset;
        has_any |= increments[i] != 0;
    }
    return has_any;
}

void imp_lower_round(imp_round *round, const imp_ast *ast, const imp_function *function,
                     const imp_node *loop, imp_round_style style)
{
    const imp_lowering l = {round, ast, function, loop, .style = style};
    int32_t increments[IMP_MOST_PLACES] = {0};
    lower(l, increments);
    if (round->step != 0 && !round->is_too_long && !round->lacks_loop &&
        find_induction_variables(round, increments))
        lower(l, increments);
}
