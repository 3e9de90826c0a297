#include "language/description/shapes.h"

#include <string.h>

enum {
    LONGEST_RUN = 5 /* `for` takes four values in a row */
};

static const imp_shape unknown = {.items = {IMP_SHAPE_UNKNOWN}};
static const imp_shape gapped = {.items = "SSA"}; /* for all longer rows with a statement absent */

static imp_item_kind from_end(const imp_shape *shape, size_t back)
{
    const size_t length = strlen(shape->items);
    return back < length ? (imp_item_kind)shape->items[length - 1 - back] : IMP_ITEM_NONE;
}

static bool are_alike(imp_item_kind a, imp_item_kind b)
{
    return a == b || (imp_is_operand(a) && imp_is_operand(b));
}

static void push(imp_shape *shape, imp_item_kind item)
{
    const size_t length = strlen(shape->items);
    size_t run = 0;
    while (are_alike(from_end(shape, run), item))
        run++;
    if (run == LONGEST_RUN && item == IMP_ITEM_EXPRESSION)
        shape->items[length - 1] = (char)item;
    else if (length == IMP_LONGEST_SHAPE)
        memcpy(shape->items, unknown.items, sizeof shape->items);
    else if (run < LONGEST_RUN && shape->items[0] != IMP_SHAPE_UNKNOWN)
        shape->items[length] = (char)item;
}

static void add_item(imp_shape *shape, imp_item_kind item, bool is_tail)
{
    const imp_row_reduction separator =
        imp_row_reduction_for(from_end(shape, 1), from_end(shape, 0), item, is_tail);
    if (separator == IMP_REDUCTION_NONE) {
        push(shape, item);
        return;
    }
    const size_t kept = strlen(shape->items) - (separator == IMP_REDUCTION_BINARY ? 2 : 1);
    memset(shape->items + kept, 0, sizeof shape->items - kept);
    if (separator == IMP_REDUCTION_OPEN_TAIL || separator == IMP_REDUCTION_PREFIX)
        add_item(shape, separator == IMP_REDUCTION_PREFIX ? IMP_ITEM_EXPRESSION : IMP_ITEM_TAIL,
                 is_tail);
    else
        push(shape, separator == IMP_REDUCTION_EXTEND_TAIL ? IMP_ITEM_TAIL : IMP_ITEM_EXPRESSION);
}

/* A variable in one shape and an expression in another make an expression. True if the set grew. */
static bool add_shape(imp_shape_set *set, imp_shape shape)
{
    for (size_t s = 0; s < set->count; s++) {
        char *known = set->shapes[s].items;
        size_t at = 0;
        while (known[at] != '\0' &&
               are_alike((imp_item_kind)known[at], (imp_item_kind)shape.items[at]))
            at++;
        if (known[at] != shape.items[at])
            continue;
        bool grew = false;
        while (at-- > 0) {
            grew |= known[at] == IMP_ITEM_VARIABLE && shape.items[at] == IMP_ITEM_EXPRESSION;
            known[at] =
                (char)(shape.items[at] == IMP_ITEM_EXPRESSION ? IMP_ITEM_EXPRESSION : known[at]);
        }
        return grew;
    }
    if (set->count >= IMP_MOST_SHAPES - 1 && strcmp(shape.items, unknown.items) != 0)
        return add_shape(
            set,
            (imp_shape){{IMP_SHAPE_UNKNOWN}, .is_stray = shape.is_stray, .origin = shape.origin});
    set->shapes[set->count++] = shape;
    return true;
}

static imp_shape_set set_of(imp_item_kind item)
{
    return (imp_shape_set){{{.items = {(char)item}}}, 1};
}

static imp_shape_set shapes_of(const imp_description *d, const imp_head_shapes *heads,
                               imp_grammar_symbol symbol)
{
    if (imp_is_nonterminal(d->marked, symbol))
        return heads[symbol].set;
    const imp_mark *mark = imp_mark_of(d, symbol);
    if (mark)
        return set_of(mark->operation != IMP_OPERATOR_NONE ? imp_item_for(mark->operation)
                                                           : IMP_ITEM_NONE);
    const imp_token_kind kind = imp_kind_of_terminal(d->marked, symbol);
    if (kind == IMP_TOKEN_NAME)
        return set_of(IMP_ITEM_VARIABLE);
    return set_of(kind == IMP_TOKEN_NUMBER ? IMP_ITEM_EXPRESSION : IMP_ITEM_NONE);
}

bool imp_only_lacks_statement(const imp_shape *shape)
{
    return strchr(shape->items, IMP_SHAPE_ABSENT) &&
           shape->items[strspn(shape->items, "AS")] == '\0';
}

static bool is_odd(const imp_shape *shape)
{
    return strlen(shape->items) > 1 || shape->is_stray || shape->items[0] == IMP_SHAPE_UNKNOWN;
}

static imp_shape_set concatenate(const imp_shape_set *left, const imp_shape_set *right,
                                 bool is_tail)
{
    imp_shape_set result = {.count = 0};
    for (size_t i = 0; i < left->count * right->count; i++) {
        imp_shape shape = left->shapes[i / right->count];
        const imp_shape *added = &right->shapes[i % right->count];
        if (is_odd(added) && !imp_only_lacks_statement(&shape))
            shape.origin = added->origin;
        shape.is_stray |= added->is_stray;
        for (const char *item = added->items; *item != '\0'; item++)
            add_item(&shape, (imp_item_kind)*item, is_tail);
        if (added->items[0] != '\0')
            shape.operand_count++;
        if (imp_only_lacks_statement(&shape) && strlen(shape.items) > 2)
            memcpy(shape.items, gapped.items, sizeof shape.items);
        add_shape(&result, shape);
    }
    return result;
}

static uint32_t operand_count(const imp_semantic_action *action)
{
    return action->pick_count > 0 ? action->pick_count : action->length;
}

static imp_grammar_symbol operand_at(const imp_grammar_rule *rule,
                                     const imp_semantic_action *action, uint32_t index)
{
    return rule->body[action->pick_count > 0 ? action->picks[index] : index];
}

imp_shape_set imp_operands_of(const imp_description *d, const imp_head_shapes *heads,
                              const imp_grammar_rule *rule)
{
    const imp_semantic_action *action = imp_action_of(d, rule);
    if (!action)
        return shapes_of(d, heads, rule->body[0]);
    imp_shape_set row = set_of(IMP_ITEM_NONE);
    for (uint32_t i = 0; i < operand_count(action); i++) {
        const imp_shape_set next = shapes_of(d, heads, operand_at(rule, action, i));
        row = concatenate(&row, &next, heads[rule->head].is_tail);
    }
    return row;
}

imp_shape_set imp_results_of(const imp_description *d, const imp_head_shapes *heads,
                             const imp_grammar_rule *rule)
{
    const imp_semantic_action *action = imp_action_of(d, rule);
    const imp_meaning meaning = action ? action->meaning : IMP_MEANING_DEFAULT;
    if (meaning != IMP_MEANING_DEFAULT) {
        imp_shape_set result = set_of(imp_traits_of_meaning(meaning)->result);
        result.shapes[0].origin = action;
        return result;
    }
    imp_shape_set results = imp_operands_of(d, heads, rule);
    for (imp_shape *shape = results.shapes; shape < results.shapes + results.count; shape++) {
        if (shape->items[0] == '\0' && heads[rule->head].gives_statements)
            shape->items[0] = IMP_SHAPE_ABSENT;
        shape->is_stray |= heads[rule->head].gives_statements && strcmp(shape->items, "S") != 0;
        const bool inherits = shape->operand_count == 1 || imp_only_lacks_statement(shape);
        if (action && !(inherits && shape->origin))
            shape->origin = action;
    }
    return results;
}

static bool ends_in_operand(const imp_shape_set *set)
{
    for (size_t s = 0; s < set->count; s++) {
        const imp_item_kind last = from_end(&set->shapes[s], 0);
        if (imp_is_operand(last) || last == IMP_ITEM_TAIL)
            return true;
    }
    return false;
}

static void find_own_operands(const imp_description *d, imp_head_shapes *heads)
{
    const imp_grammar *grammar = d->marked;
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t number = grammar->rule_count; number >= 1; number--) {
            const imp_grammar_rule *rule = &grammar->rules[number];
            const imp_grammar_symbol first = rule->body[0];
            const bool is_operand =
                imp_is_nonterminal(grammar, first)
                    ? heads[first].has_own_operand
                    : imp_is_operand((imp_item_kind)shapes_of(d, heads, first).shapes[0].items[0]);
            if (is_operand && !heads[rule->head].has_own_operand)
                grew = heads[rule->head].has_own_operand = true;
        }
    }
}

/* A nonterminal is a tail where it directly follows an operand, or starts another tail. */
static bool find_tails(const imp_description *d, imp_head_shapes *heads,
                       const imp_grammar_rule *rule)
{
    bool grew = false;
    bool follows_operand = heads[rule->head].is_tail;
    for (uint32_t at = 0; at < rule->length; at++) {
        const imp_grammar_symbol symbol = rule->body[at];
        if (follows_operand && imp_is_nonterminal(d->marked, symbol) && !heads[symbol].is_tail &&
            !heads[symbol].has_own_operand)
            grew = heads[symbol].is_tail = true;
        const imp_shape_set set = shapes_of(d, heads, symbol);
        follows_operand = ends_in_operand(&set);
    }
    return grew;
}

/* Returns whether it learned something that the shapes depend on. */
static bool update_head(imp_description *d, imp_head_shapes *heads, const imp_grammar_rule *rule)
{
    imp_head_shapes *head = &heads[rule->head];
    bool learned = find_tails(d, heads, rule);
    for (size_t s = 0; s < head->set.count && !head->gives_statements; s++) {
        head->gives_statements = strcmp(head->set.shapes[s].items, "S") == 0;
        learned |= head->gives_statements;
    }
    imp_semantic_action *action = imp_action_of(d, rule);
    if (action) {
        action->is_tail = head->is_tail;
        if (action->length == 0 && action->meaning == IMP_MEANING_DEFAULT && head->gives_statements)
            action->meaning = IMP_MEANING_SKIP;
    }
    return learned;
}

static void find_fixed_point(const imp_description *d, imp_head_shapes *heads)
{
    const imp_grammar *grammar = d->marked;
    for (imp_grammar_symbol head = 0; head < grammar->nonterminal_count; head++)
        heads[head].set.count = 0;
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t number = grammar->rule_count; number >= 1; number--) {
            const imp_shape_set results = imp_results_of(d, heads, &grammar->rules[number]);
            for (size_t s = 0; s < results.count; s++)
                grew |= add_shape(&heads[grammar->rules[number].head].set, results.shapes[s]);
        }
    }
}

imp_head_shapes *imp_find_shapes(imp_description *d)
{
    const imp_grammar *grammar = d->marked;
    imp_head_shapes *heads =
        imp_allocate(d->reader.allocator, grammar->nonterminal_count, sizeof *heads);
    if (!imp_reader_allocated(&d->reader, heads != NULL))
        return NULL;
    find_own_operands(d, heads);
    for (bool learned = true; learned;) {
        find_fixed_point(d, heads);
        learned = false;
        for (bool more = true; more; learned |= more) {
            more = false;
            for (uint32_t number = 1; number <= grammar->rule_count; number++)
                more |= update_head(d, heads, &grammar->rules[number]);
        }
    }
    return heads;
}
