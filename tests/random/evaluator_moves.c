/* A copy from a variable that is not read again is a move, which takes no memory. This searches
 * forwards from the copy, where the library's liveness goes backwards. */
#include "random/evaluator_internal.h"

/* How the paths through a statement end, leaving out those that assign the variable first. */
enum {
    READS = 1,
    FALLS_THROUGH = 2,
    BREAKS_OUT = 4,
    GOES_ROUND = 8,
};

static unsigned endings_of(const imp_node *statement, const char *name);

static bool is_loop(const imp_node *node)
{
    return imp_node_kind_of(node) == IMP_NODE_WHILE || imp_node_kind_of(node) == IMP_NODE_FOR;
}

static bool is_variable(const imp_node *node, const char *name)
{
    return imp_node_kind_of(node) == IMP_NODE_VARIABLE && is_named(node, name);
}

static bool mentions(const imp_node *node, const char *name)
{
    bool found = is_variable(node, name);
    EACH_CHILD(child, node)
    found = found || mentions(child, name);
    return found;
}

static unsigned endings_from(const imp_node *statement, unsigned endings, const char *name)
{
    for (; statement && (endings & FALLS_THROUGH); statement = imp_node_next_sibling(statement))
        endings = (endings & ~(unsigned)FALLS_THROUGH) | endings_of(statement, name);
    return endings;
}

static unsigned endings_of_if(const imp_node *part, const char *name)
{
    if (!part || imp_node_kind_of(part) == IMP_NODE_BLOCK)
        return part ? endings_of(part, name) : FALLS_THROUGH;
    const imp_node *body = imp_node_next_sibling(part);
    return (mentions(part, name) ? READS : 0) | endings_of(body, name) |
           endings_of_if(imp_node_next_sibling(body), name);
}

static bool round_reads(const imp_node *loop, const char *name)
{
    if (imp_node_kind_of(loop) == IMP_NODE_FOR)
        return endings_of(child_at(loop, 4), name) & READS;
    return mentions(child_at(loop, 0), name) || (endings_of(child_at(loop, 1), name) & READS);
}

static bool bounds_read(const imp_node *loop, const char *name)
{
    return imp_node_kind_of(loop) == IMP_NODE_FOR &&
           (mentions(child_at(loop, 1), name) || mentions(child_at(loop, 2), name) ||
            mentions(child_at(loop, 3), name));
}

static unsigned endings_of(const imp_node *statement, const char *name)
{
    const imp_node_kind kind = imp_node_kind_of(statement);
    if (kind == IMP_NODE_BLOCK)
        return endings_from(child_at(statement, 0), FALLS_THROUGH, name);
    if (kind == IMP_NODE_IF)
        return endings_of_if(child_at(statement, 0), name);
    if (is_loop(statement))
        return bounds_read(statement, name) || round_reads(statement, name) ? READS : FALLS_THROUGH;
    if (kind == IMP_NODE_BREAK || kind == IMP_NODE_CONTINUE)
        return kind == IMP_NODE_BREAK ? BREAKS_OUT : GOES_ROUND;
    if (kind == IMP_NODE_ASSIGN && is_variable(child_at(statement, 0), name))
        return mentions(child_at(statement, 1), name) ? READS : 0;
    if (mentions(statement, name))
        return READS;
    return kind == IMP_NODE_RETURN ? 0 : FALLS_THROUGH;
}

/* The host may read the variables of the main block after its end. */
static bool is_read_after(const routine *r, const imp_node *node, const char *name)
{
    unsigned endings = FALLS_THROUGH;
    for (; node != r->body && endings != 0 && !(endings & READS); node = imp_node_parent(node)) {
        const imp_node *parent = imp_node_parent(node);
        if (imp_node_kind_of(parent) == IMP_NODE_BLOCK)
            endings = endings_from(imp_node_next_sibling(node), endings, name);
        else if (is_loop(parent))
            endings = endings != BREAKS_OUT && round_reads(parent, name) ? READS : FALLS_THROUGH;
    }
    return (endings & READS) || (endings != 0 && imp_node_kind_of(r->node) != IMP_NODE_FUNCTION);
}

static bool is_parameter(const routine *r, const char *name)
{
    bool found = false;
    EACH_CHILD(child, r->node)
    found = found || (imp_node_kind_of(child) == IMP_NODE_ARRAY_PARAMETER && is_named(child, name));
    return found;
}

variable *moved_variable(const evaluator *e, const imp_node *assignment)
{
    const char *name = imp_node_name(child_at(assignment, 1));
    const bool moves =
        !is_parameter(e->routine, name) && (is_variable(child_at(assignment, 0), name) ||
                                            !is_read_after(e->routine, assignment, name));
    return moves ? find_variable(e->variables, name) : NULL;
}
