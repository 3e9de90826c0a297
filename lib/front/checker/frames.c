#include "front/checker/checker.h"

enum {
    LARGEST_FRAME = 1 << 28,           /* in slots */
    RECORD_BYTES_ON_STACK = 16 * 1024, /* for all of one function */
    SIZE_CLASSES = 17,                 /* by powers of two, up to IMP_MAX_RECORD_SIZE */
};

typedef struct planner {
    uint64_t size;
    uint64_t record_bytes[SIZE_CLASSES];
} planner;

static uint32_t take_slots(planner *p, uint64_t count)
{
    const uint32_t first = (uint32_t)p->size;
    p->size += count;
    return first;
}

static void count_record(planner *p, const imp_datatype *type)
{
    if (!imp_is_record(type))
        return;
    uint32_t class = 0;
    while (1U << class < type->size)
        class ++;
    p->record_bytes[class] += type->size;
}

/* The back ends hand these out as they go, and each statement uses the same ones again. A value
 * that is built by a piece of code of its own needs a second place, to come out in. */
static uint64_t count_temporaries(planner *p, const imp_ast *ast, const imp_node *body)
{
    uint64_t most = 0;
    uint64_t slots = 0;
    for (const imp_node *node = body->first; node; node = imp_walk(node, body)) {
        if (node->parent->kind == IMP_NODE_BLOCK)
            slots = 0;
        if (node->transfer == IMP_BORROW || node->transfer == IMP_REPLACE ||
            (!ast->has_data && !node->is_temporary))
            continue;
        slots += (uint64_t)node->type->slot_count * (ast->has_data ? 2 : 1);
        most = slots > most ? slots : most;
        count_record(p, node->type);
    }
    return most;
}

/* The small records get the stack first, since those can live in registers. */
static void share_stack(const planner *p, imp_frame_layout *frame)
{
    uint64_t bytes = 0;
    for (uint32_t class = 0; class < SIZE_CLASSES && !frame->is_bulky; class ++) {
        bytes += p->record_bytes[class];
        frame->is_bulky = bytes > RECORD_BYTES_ON_STACK;
        frame->largest_on_stack = frame->is_bulky ? frame->largest_on_stack : 1U << class;
    }
}

static bool starts_as_zero(const imp_variable *variable)
{
    return variable->type->owns_memory;
}

static void place_variables(planner *p, imp_function *function)
{
    const bool is_main = !function->name;
    imp_variable *variables = function->variables.items;
    const size_t count = function->variables.count;
    imp_frame_layout *frame = &function->frame;
    for (size_t i = 0; i < function->parameter_count; i++)
        variables[i].slot = take_slots(p, imp_slots_of(&variables[i]));

    frame->zeroed_start = (uint32_t)p->size;
    for (size_t i = function->parameter_count; i < count; i++) {
        if (starts_as_zero(&variables[i]))
            variables[i].slot = take_slots(p, variables[i].type->slot_count);
        if (variables[i].is_checked || is_main)
            variables[i].flag_slot = take_slots(p, 1);
        count_record(p, variables[i].type);
    }
    frame->order_slot = take_slots(p, is_main);
    frame->zeroed_end = (uint32_t)p->size;

    take_slots(p, is_main ? count : 0);
    for (size_t i = function->parameter_count; i < count; i++) {
        if (!starts_as_zero(&variables[i]))
            variables[i].slot = take_slots(p, variables[i].type->slot_count);
    }
}

void imp_lay_out_frame(imp_checker *c)
{
    imp_function *function = c->function;
    imp_frame_layout *frame = &function->frame;
    planner p = {.size = function->result ? function->result->slot_count : 1};
    frame->parameters = (uint32_t)p.size;
    count_record(&p, function->result);
    place_variables(&p, function);
    frame->loop_slots = take_slots(&p, 2 * (uint64_t)function->loop_depth);
    frame->temporaries = take_slots(&p, function->body && c->has_composites
                                            ? count_temporaries(&p, c->ast, function->body)
                                            : 0);
    frame->size = (uint32_t)p.size;
    if (c->ast->has_data)
        share_stack(&p, frame);
    if (p.size > LARGEST_FRAME)
        imp_report_error(&c->reporter, IMP_CODE_MEMORY_LIMIT, function->node->span,
                         "no machine has the memory for the variables of this function");
}
