/* Rewrites each `for` with `in` as a loop that the later stages know, so that it gets all that they
 * do for such a loop.
 *
 *   for x in a do ... x ... done      for x.index from 0 to len(a) - 1 do ... a[x.index] ... done
 *
 *   for k in m do ... done            k.entry := next_entry(m, -1);
 *                                     while k.entry >= 0 do
 *                                       k := key_at(m, k.entry); k.entry := next_entry(m, k.entry);
 * ... done
 *
 * What is not a plain variable is first assigned to x.whole, which borrows it if it is a place.
 * references.c makes sure that nothing resizes it while the loop runs. */
#include "front/checker/synthesis.h"

#include <stdio.h>
#include <string.h>

static imp_variable *variable_of(imp_checker *c, const imp_node *use)
{
    return &c->function->variables.items[use->variable];
}

/* A use of a new variable, whose name no program could write. */
static imp_node *add_variable(imp_checker *c, const imp_node *name, const char *role,
                              const imp_datatype *type)
{
    char text[2 * IMP_PHRASE_SIZE];
    (void)snprintf(text, sizeof text, "%s.%s", imp_quote(name->name).text, role);
    imp_node *use = imp_new_node(c, IMP_NODE_VARIABLE, type, name->span);
    if (!use || !(use->name = imp_ast_intern(c->ast, text, strlen(text))) ||
        !imp_add_variable(c, c->function, use))
        return NULL;
    variable_of(c, use)->is_scoped = true;
    variable_of(c, use)->first_use = name->span;
    return use;
}

static imp_node *new_assignment(imp_checker *c, const imp_node *variable, imp_node *value,
                                imp_span span)
{
    return imp_adopt(imp_adopt(imp_new_node(c, IMP_NODE_ASSIGN, IMP_NO_TYPE, span),
                               imp_new_use(c, variable, span)),
                     value);
}

static imp_node *new_operation(imp_checker *c, imp_operator operation, const imp_datatype *type,
                               imp_node *left, int64_t right)
{
    imp_node *node = left ? imp_new_node(c, IMP_NODE_BINARY, type, left->span) : NULL;
    if (!node)
        return NULL;
    node->operation = (uint8_t)operation;
    node->operator_offset = left->span.start;
    return imp_adopt(imp_adopt(node, left), imp_new_number(c, right, left->span));
}

static imp_node *new_call_on(imp_checker *c, imp_builtin builtin, const imp_datatype *type,
                             const imp_node *whole)
{
    return imp_adopt(imp_new_call(c, builtin, type, whole->span),
                     imp_new_use(c, whole, whole->span));
}

static void insert_after(imp_node *statement, imp_node *added)
{
    if (!added)
        return;
    added->parent = statement->parent;
    added->next = statement->next;
    statement->next = added;
}

/* A list has no links back, so the two change places. Gives where the statement is now. */
static imp_node *insert_before(imp_node *statement, imp_node *added)
{
    if (!added)
        return statement;
    const imp_node moved = *statement;
    imp_replace_by_descendant(statement, added);
    insert_after(statement, added);
    imp_replace_by_descendant(added, &moved);
    return added;
}

static void prepend(imp_node *block, imp_node *statement)
{
    if (!statement)
        return;
    statement->parent = block;
    statement->next = block->first;
    block->first = statement;
}

static imp_node *go_over_array(imp_checker *c, imp_node *loop, const imp_node *whole,
                               imp_node *body)
{
    const imp_node *name = loop->first;
    imp_node *counter = add_variable(c, name, "index", IMP_INT);
    if (!counter)
        return loop;
    variable_of(c, counter)->source = whole;
    variable_of(c, name)->source = counter;
    variable_of(c, name)->is_element = true;

    imp_node *last = new_call_on(c, IMP_BUILTIN_LEN, IMP_INT, whole);
    last = c->ast->excludes_last ? last : new_operation(c, IMP_OPERATOR_SUBTRACT, IMP_INT, last, 1);
    loop->kind = IMP_NODE_FOR;
    loop->first = NULL;
    imp_adopt(imp_adopt(imp_adopt(loop, counter), imp_new_number(c, 0, name->span)),
              imp_new_number(c, 1, name->span));
    imp_adopt(imp_adopt(loop, last), body);
    return loop;
}

static imp_node *go_over_map(imp_checker *c, imp_node *loop, const imp_node *whole, imp_node *body)
{
    const imp_node *key = loop->first;
    const imp_span span = key->span;
    imp_node *cursor = add_variable(c, key, "entry", IMP_INT);
    if (!cursor)
        return loop;
    variable_of(c, cursor)->source = whole;

    imp_node *next = imp_adopt(new_call_on(c, IMP_BUILTIN_NEXT_ENTRY, IMP_INT, whole),
                               imp_new_use(c, cursor, span));
    prepend(body, new_assignment(c, cursor, next, span));
    imp_node *its_key = imp_adopt(new_call_on(c, IMP_BUILTIN_KEY_AT, key->type, whole),
                                  imp_new_use(c, cursor, span));
    prepend(body, new_assignment(c, key, its_key, span));
    loop->kind = IMP_NODE_WHILE;
    loop->first = NULL;
    imp_adopt(imp_adopt(loop, new_operation(c, IMP_OPERATOR_GREATER_EQUAL, IMP_BOOL, cursor, 0)),
              body);
    imp_node *first = imp_adopt(new_call_on(c, IMP_BUILTIN_NEXT_ENTRY, IMP_INT, whole),
                                imp_new_number(c, -1, span));
    return insert_before(loop, new_assignment(c, cursor, first, loop->span));
}

static void become_element(imp_checker *c, imp_node *use)
{
    const imp_node *counter = variable_of(c, use)->source;
    const imp_node *whole = variable_of(c, counter)->source;
    imp_node *base = imp_new_use(c, whole, use->span);
    imp_node *index = imp_new_use(c, counter, use->span);
    if (!base || !index)
        return;
    use->kind = IMP_NODE_INDEX;
    use->name = NULL;
    imp_adopt(imp_adopt(use, base), index);
    imp_set_fact(use, IMP_IS_OF_FOR_IN, true);
    imp_set_fact(use, IMP_MAY_OVERFLOW, imp_is_target(use) && imp_has_narrow_integers(whole->type));
}

static bool is_element_name(imp_checker *c, const imp_node *node)
{
    return node->kind == IMP_NODE_VARIABLE && variable_of(c, node)->is_element;
}

static bool is_assigned_in(const imp_node *loop, const imp_node *variable)
{
    for (const imp_node *node = loop; node; node = imp_kind_of(node)->has_statements
                                                       ? imp_walk(node, loop)
                                                       : imp_walk_past(node, loop)) {
        const imp_node *target = imp_assigned_variable(node);
        if (target && target->variable == variable->variable)
            return true;
    }
    return false;
}

/* Whether the place is the same one in every round, if it is written the same. */
static bool stays_put(const imp_node *place, const imp_node *body)
{
    for (; imp_is_selection(place); place = place->first) {
        const imp_node *index = imp_second(place);
        if (index && index->kind != IMP_NODE_NUMBER && index->kind != IMP_NODE_STRING &&
            (index->kind != IMP_NODE_VARIABLE || is_assigned_in(body, index)))
            return false;
    }
    return imp_is_variable(place);
}

static bool is_same_place(const imp_node *a, const imp_node *b)
{
    if (a->kind != b->kind)
        return false;
    if (imp_is_variable(a))
        return a->variable == b->variable;
    if (!imp_is_selection(a)) /* a literal index */
        return a->value == b->value;
    return is_same_place(a->first, b->first) &&
           (a->kind == IMP_NODE_FIELD ? a->field == b->field
                                      : is_same_place(imp_second(a), imp_second(b)));
}

/* In `for k in m`, a store to m[k] adds no key. */
static void note_own_key(imp_checker *c, imp_node *element)
{
    const imp_node *key = imp_second(element);
    const imp_variable *variable = key->kind == IMP_NODE_VARIABLE ? variable_of(c, key) : NULL;
    if (variable && variable->is_key && is_same_place(variable->source, element->first))
        imp_set_fact(element, IMP_MAY_ADD_KEY, false);
}

/* The first of the statements that it becomes stands where it stood. */
static void rewrite_loop(imp_checker *c, imp_node *loop)
{
    const imp_node *name = loop->first;
    imp_node *operand = name->next;
    imp_node *body = operand->next;
    for (imp_node *node = operand; node; node = imp_walk(node, operand)) {
        if (is_element_name(c, node))
            become_element(c, node);
    }
    const bool is_map = imp_is_map(operand->type);
    variable_of(c, name)->is_key = is_map && stays_put(operand, body);
    imp_set_fact(loop, IMP_IS_OF_FOR_IN, true);
    const imp_node *whole =
        imp_is_variable(operand) ? operand : add_variable(c, name, "whole", operand->type);
    if (!whole)
        return;
    if (whole != operand) {
        variable_of(c, whole)->is_borrowed = imp_is_place(operand);
        variable_of(c, whole)->source = operand;
        ((imp_node *)whole)->span = operand->span;
        ((imp_node *)name)->next = body;
        loop = insert_before(loop, new_assignment(c, whole, operand, loop->span));
    }
    loop = (is_map ? go_over_map : go_over_array)(c, loop, whole, body);
    if (!imp_is_place(operand))
        insert_after(loop, new_assignment(c, whole, imp_new_zero(c, operand->type, operand->span),
                                          loop->span));
}

void imp_rewrite_for_in(imp_checker *c)
{
    const imp_node *body = c->function->body;
    for (imp_node *node = body->first;
         node && c->ast->failure == IMP_OK && !c->reporter.out_of_memory;
         node = imp_walk(node, body)) {
        if (node->kind == IMP_NODE_FOR_IN)
            rewrite_loop(c, node);
        else if (is_element_name(c, node))
            become_element(c, node);
    }
    for (imp_node *node = body->first; node && c->ast->failure == IMP_OK;
         node = imp_walk(node, body)) {
        if (imp_has(node, IMP_MAY_ADD_KEY))
            note_own_key(c, node);
    }
    c->has_for_in = false;
    imp_measure(c->function->body);
}
