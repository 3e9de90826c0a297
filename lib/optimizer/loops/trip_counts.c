/* Estimates trip counts, so that long code spends no optimisation on a loop that runs only a few
 * times. It need assume nothing: a wrong guess costs time, and changes no result. */
#include "optimizer/loops/loops.h"

enum {
    MOST_BRIEF_ITERATIONS = 64
};

static bool has_few_values(imp_range range)
{
    return (uint64_t)range.high - (uint64_t)range.low < MOST_BRIEF_ITERATIONS;
}

static bool is_count_of(const imp_node *statement, const imp_node *counter)
{
    if (statement->kind != IMP_NODE_ASSIGN || statement->first->name != counter->name)
        return false;
    const imp_node *sum = imp_second(statement);
    return (sum->operation == IMP_OPERATOR_ADD || sum->operation == IMP_OPERATOR_SUBTRACT) &&
           sum->first->kind == IMP_NODE_VARIABLE && sum->first->name == counter->name &&
           imp_second(sum)->kind == IMP_NODE_NUMBER;
}

/* `while k < 5 do ... k := k + 1 done` from a known k. */
IMP_NOINLINE static bool counts_briefly(const imp_folder *f, const imp_node *loop)
{
    const imp_node *test = loop->first;
    if (test->kind != IMP_NODE_BINARY || test->first->kind != IMP_NODE_VARIABLE ||
        imp_second(test)->kind != IMP_NODE_NUMBER ||
        !has_few_values(imp_range_hull(imp_environment_get(&f->known, test->first->variable),
                                       imp_exactly(imp_second(test)->value))))
        return false;
    IMP_EACH_CHILD (statement, imp_loop_body(loop)) {
        if (is_count_of(statement, test->first))
            return true;
    }
    return false;
}

void imp_fold_and_count_loop(imp_folder *f, imp_node *loop)
{
    const bool is_brief_while = loop->kind == IMP_NODE_WHILE && counts_briefly(f, loop);
    const imp_range counter = imp_fold_loop(f, loop);
    if (imp_rewrites(f) && imp_is_loop(loop))
        imp_set_fact(loop, IMP_IS_BRIEF, is_brief_while || has_few_values(counter));
}
