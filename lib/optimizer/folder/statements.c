#include "optimizer/folder/folder.h"

#include "optimizer/folder/rewrites.h"

void imp_set_range(imp_folder *f, uint32_t variable, imp_range range)
{
    imp_assignments *assignments = &f->assignments[variable];
    assignments->seen = imp_range_hull(assignments->seen, range);
    imp_environment_set(&f->known, variable, range);
}

void imp_fold_assign(imp_folder *f, const imp_node *variable, imp_range range)
{
    if (variable->kind == IMP_NODE_VARIABLE)
        imp_set_range(f, variable->variable, range);
}

IMP_NOINLINE static void fold_store(imp_folder *f, imp_node *statement)
{
    imp_node *target = statement->first;
    if (imp_is_selection(target))
        imp_fold_selection(f, target);
    const imp_range value =
        target->next ? imp_fold_expression(f, target->next).range : IMP_ANY_INTEGER;
    if (imp_is_selection(target) && !imp_is_composite(target->type))
        imp_record_fact(f, target, IMP_MAY_OVERFLOW,
                        !imp_range_covers(imp_range_of_type(imp_stored_type(target)), value));
    imp_fold_elements(f, target, value);
    imp_fold_assign(f, target, value);
}

/* Puts the statements of the block at `*place` there instead. Returns the place after them. */
static imp_node **flatten(imp_node **place)
{
    const imp_node *block = *place;
    for (*place = block->first; *place; place = &(*place)->next)
        (*place)->parent = block->parent;
    *place = block->next;
    return place;
}

static void fold_block(imp_folder *f, imp_node *block)
{
    imp_node **place = &block->first;
    while (*place && !imp_environment_is_dead(&f->known)) {
        imp_fold_statement(f, *place);
        const bool is_block = (*place)->kind == IMP_NODE_BLOCK && imp_rewrites(f);
        place = is_block ? flatten(place) : &(*place)->next;
    }
    if (imp_rewrites(f))
        *place = NULL; /* what is left is dead */
}

/* Drops the arms that are never taken, and all after one that always is. */
IMP_NOINLINE static void prune_if(imp_node *statement)
{
    imp_node **place = &statement->first;
    while (*place && imp_is_arm(*place)) {
        imp_node *body = (*place)->next;
        if (imp_is_constant(*place, false)) {
            *place = body->next;
        } else if (imp_is_constant(*place, true)) {
            *place = body;
            body->next = NULL;
        } else {
            place = &body->next;
        }
    }
    if (*place && !(*place)->first)
        *place = NULL;
    if (!statement->first)
        imp_make_empty(statement);
    else if (!imp_is_arm(statement->first))
        imp_replace_by_descendant(statement, statement->first);
}

static void fold_if(imp_folder *f, imp_node *statement)
{
    imp_merge merge = imp_merge_start(&f->known);
    imp_node *child = statement->first;
    for (; child && imp_is_arm(child); child = child->next->next) {
        if (imp_environment_is_dead(&f->known)) {
            if (imp_rewrites(f))
                imp_replace_by_constant(child, IMP_BOOL, false);
            continue;
        }
        const imp_range truth = imp_fold_expression(f, child).range;
        const imp_checkpoint tested = imp_environment_save(&f->known);
        f->known.unreachable |= truth.high == 0;
        imp_assume(f, child, true);
        fold_block(f, child->next);
        imp_merge_add_path(&f->known, &merge);

        imp_environment_restore(&f->known, tested);
        imp_merge_limit_history(&f->known, &merge);
        f->known.unreachable |= truth.low == 1;
        imp_assume(f, child, false);
    }
    if (child)
        fold_block(f, child);
    imp_merge_add_path(&f->known, &merge);
    imp_merge_finish(&f->known, &merge);
    if (imp_rewrites(f))
        prune_if(statement);
}

void imp_fold_statement(imp_folder *f, imp_node *node)
{
    switch (imp_statement_kind_of(node)) {
    case IMP_NODE_BLOCK:
        fold_block(f, node);
        break;
    case IMP_NODE_ASSIGN:
    case IMP_NODE_READ:
        fold_store(f, node);
        break;
    case IMP_NODE_IF:
        fold_if(f, node);
        break;
    case IMP_NODE_WHILE:
    case IMP_NODE_FOR:
        f->visit_loop(f, node);
        break;
    case IMP_NODE_PRINT:
    case IMP_NODE_WRITE:
    case IMP_NODE_BREAK:
    case IMP_NODE_CONTINUE:
    case IMP_NODE_RETURN:
    case IMP_NODE_CALL:
        IMP_EACH_CHILD (operand, node) {
            const imp_range value = imp_fold_expression(f, operand).range;
            f->returned =
                node->kind == IMP_NODE_RETURN ? imp_range_hull(f->returned, value) : f->returned;
        }
        f->known.unreachable |= imp_is_jump(node) || imp_builtin_of(node)->effect == IMP_ENDS_RUN;
        break;
    }
}
