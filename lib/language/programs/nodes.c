/* The nodes for each operator and each meaning. They are those that IMP's builder makes. */
#include "language/programs/builder.h"

static imp_span span_of(const imp_builder *b, imp_item item)
{
    const imp_token *tokens = b->tokens->list.items;
    const uint32_t start = tokens[item.start].span.start;
    const uint32_t end = item.end > item.start ? tokens[item.end - 1].span.end : start;
    return (imp_span){start, end};
}

/* Picked operands may come in any order. */
static imp_item spanning(imp_item a, imp_item b)
{
    a.start = a.start < b.start ? a.start : b.start;
    a.end = a.end > b.end ? a.end : b.end;
    return a;
}

static imp_node *new_node(imp_builder *b, imp_node_kind kind, imp_span span)
{
    imp_node *node = imp_ast_allocate_node(b->ast, kind);
    if (!node) {
        node = &b->spare;
        *node = (imp_node){.kind = IMP_NODE_NUMBER};
    }
    node->span = span;
    return node;
}

/* Returns the child, for the next one to go `after`. */
static imp_node *adopt(imp_builder *b, imp_node *parent, imp_node *after, imp_node *child)
{
    *(after ? &after->next : &parent->first) = child;
    child->parent = parent;
    if (b->ast->failure == IMP_OK)
        imp_raise_nesting(parent, child);
    if (parent->nesting > IMP_MAX_NESTING && b->ast->too_deep.end == 0)
        b->ast->too_deep = (imp_span){parent->span.start, parent->span.start + 1};
    return child;
}

static imp_item holding(imp_item place, imp_item_kind kind, imp_node *node)
{
    return (imp_item){(uint8_t)kind, IMP_OPERATOR_NONE, place.start, place.end, node, node};
}

imp_item imp_build_leaf(imp_builder *b, uint32_t token)
{
    const imp_token *leaf = &b->tokens->list.items[token];
    const char *text = b->tokens->source->text + leaf->span.start;
    const size_t length = leaf->span.end - leaf->span.start;
    const imp_item place = {.start = token, .end = token + 1};
    if (leaf->kind == IMP_TOKEN_NUMBER) {
        imp_node *number = new_node(b, IMP_NODE_NUMBER, leaf->span);
        number->value = imp_number_value(text, length).as.integer;
        return holding(place, IMP_ITEM_EXPRESSION, number);
    }
    imp_node *variable = new_node(b, IMP_NODE_VARIABLE, leaf->span);
    imp_word_facts *word = &b->words[leaf->word];
    if (!word->name)
        *word = (imp_word_facts){imp_ast_intern(b->ast, text, length), variable, false};
    variable->name = word->name;
    return holding(place, IMP_ITEM_VARIABLE, variable);
}

static imp_node *build_unary(imp_builder *b, imp_operator operation, imp_node *operand,
                             imp_span span)
{
    imp_node *node = new_node(b, IMP_NODE_UNARY, span);
    node->operation = (uint8_t)operation;
    adopt(b, node, NULL, operand);
    return node;
}

static imp_item apply_prefix(imp_builder *b, imp_item sign, imp_item operand)
{
    const imp_item whole = spanning(sign, operand);
    const imp_operator operation =
        sign.operation == IMP_OPERATOR_NOT ? IMP_OPERATOR_NOT : IMP_OPERATOR_NEGATE;
    return holding(whole, IMP_ITEM_EXPRESSION,
                   sign.operation == IMP_OPERATOR_ADD
                       ? operand.first
                       : build_unary(b, operation, operand.first, span_of(b, whole)));
}

/* Makes a binary node that has only its right operand. apply_tail adds the left one. */
static imp_item open_tail(imp_builder *b, imp_item sign, imp_item right)
{
    const imp_item whole = spanning(sign, right);
    imp_node *link = new_node(b, IMP_NODE_BINARY, span_of(b, whole));
    link->operator_offset = span_of(b, sign).start;
    link->operation = sign.operation;
    link->first = right.first;
    return holding(whole, IMP_ITEM_TAIL, link);
}

static imp_item apply_tail(imp_builder *b, imp_item left, imp_item tail)
{
    const imp_span span = span_of(b, left);
    imp_node *result = left.first;
    for (imp_node *link = tail.first, *next; link && b->ast->failure == IMP_OK;
         result = link, link = next) {
        imp_node *right = link->first;
        next = link->next;
        link->next = NULL;
        link->span.start = span.start < link->span.start ? span.start : link->span.start;
        link->span.end = span.end > link->span.end ? span.end : link->span.end;
        if (link->operation == IMP_OPERATOR_IMPLIES) {
            link->operation = IMP_OPERATOR_OR;
            result = build_unary(b, IMP_OPERATOR_NOT, result, result->span);
        }
        adopt(b, link, adopt(b, link, NULL, result), right);
    }
    return holding(spanning(left, tail), IMP_ITEM_EXPRESSION, result);
}

/* Joins two lists of nodes, either of which may be empty. */
static imp_item concatenate(imp_item first, imp_item second)
{
    if (!second.first)
        return first;
    if (!first.first)
        return second;
    first.last->next = second.first;
    first.last = second.last;
    return spanning(first, second);
}

size_t imp_add_item(imp_builder *b, imp_item *row, size_t count, imp_item item, bool is_tail)
{
    for (;; count--) {
        const imp_item_kind last = count > 0 ? (imp_item_kind)row[count - 1].kind : IMP_ITEM_NONE;
        const imp_item_kind before_last =
            count > 1 ? (imp_item_kind)row[count - 2].kind : IMP_ITEM_NONE;
        switch (imp_row_reduction_for(before_last, last, (imp_item_kind)item.kind, is_tail)) {
        case IMP_REDUCTION_BINARY:
        case IMP_REDUCTION_OPEN_TAIL:
            item = open_tail(b, row[count - 1], item);
            break;
        case IMP_REDUCTION_PREFIX:
            item = apply_prefix(b, row[count - 1], item);
            break;
        case IMP_REDUCTION_APPLY_TAIL:
            row[count - 1] = apply_tail(b, row[count - 1], item);
            return count;
        case IMP_REDUCTION_EXTEND_TAIL:
            row[count - 1] = concatenate(row[count - 1], item);
            return count;
        case IMP_REDUCTION_NONE:
            row[count] = item;
            return count + 1;
        }
    }
}

static imp_node *build_block(imp_builder *b, imp_item statements)
{
    if (!statements.first)
        statements.end = statements.start;
    imp_node *block = new_node(b, IMP_NODE_BLOCK, span_of(b, statements));
    for (imp_node *statement = statements.first, *before = NULL;
         statement && b->ast->failure == IMP_OK; statement = statement->next)
        before = adopt(b, block, before, statement);
    return block;
}

static void declare(imp_builder *b, imp_item variable)
{
    const imp_name *name = variable.first->name;
    const imp_name *word =
        name ? imp_names_find(&b->tokens->words, name->text, name->length) : NULL;
    if (word)
        b->words[word->id].is_declared = true;
}

static imp_item build_statement(imp_builder *b, imp_node_kind kind, const imp_item *operands,
                                size_t count, imp_item whole)
{
    imp_node *statement = new_node(b, kind, span_of(b, whole));
    imp_node *last = NULL;
    for (size_t i = 0; i < count; i++) {
        if (kind == IMP_NODE_FOR && count == 4 && i == 2) {
            last = adopt(
                b, statement, last,
                new_node(b, IMP_NODE_NUMBER, span_of(b, (imp_item){.start = operands[1].end})));
            last->value = 1;
        }
        last = adopt(b, statement, last,
                     operands[i].kind == IMP_ITEM_STATEMENTS ? build_block(b, operands[i])
                                                             : operands[i].first);
    }
    return holding(whole, IMP_ITEM_STATEMENTS, statement);
}

/* `print a, b` is two statements. */
static imp_item build_one_for_each(imp_builder *b, imp_node_kind kind, const imp_item *operands,
                                   size_t count, imp_item whole)
{
    imp_item list = holding(whole, IMP_ITEM_STATEMENTS, NULL);
    for (size_t i = 0; i < count; i++)
        list = concatenate(
            list, build_statement(b, kind, &operands[i], 1, count == 1 ? whole : operands[i]));
    return list;
}

imp_item imp_build_meaning(imp_builder *b, imp_meaning meaning, const imp_item *operands,
                           size_t count, imp_item whole)
{
    imp_item result = holding(whole, IMP_ITEM_STATEMENTS, NULL);
    switch (meaning) {
    case IMP_MEANING_TRUE:
    case IMP_MEANING_FALSE:
        result =
            holding(whole, IMP_ITEM_EXPRESSION, new_node(b, IMP_NODE_BOOLEAN, span_of(b, whole)));
        result.first->value = meaning == IMP_MEANING_TRUE;
        return result;
    case IMP_MEANING_DEFAULT:
    case IMP_MEANING_SKIP:
        return result;
    case IMP_MEANING_SEQUENCE:
        for (size_t i = 0; i < count; i++)
            result = i == 0 ? operands[0] : concatenate(result, operands[i]);
        return result;
    case IMP_MEANING_DECLARE:
        for (size_t i = 0; i < count; i++)
            declare(b, operands[i]);
        return result;
    case IMP_MEANING_READ:
        return build_one_for_each(b, IMP_NODE_READ, operands, count, whole);
    case IMP_MEANING_PRINT:
        return build_one_for_each(b, IMP_NODE_PRINT, operands, count, whole);
    case IMP_MEANING_ASSIGN:
        return build_statement(b, IMP_NODE_ASSIGN, operands, count, whole);
    case IMP_MEANING_IF:
        /* An `else` part that derived ε holds no token, and makes no block. */
        count -= count == 3 && !operands[2].first && operands[2].start == operands[1].end;
        return build_statement(b, IMP_NODE_IF, operands, count, whole);
    case IMP_MEANING_WHILE:
        return build_statement(b, IMP_NODE_WHILE, operands, count, whole);
    case IMP_MEANING_FOR:
        declare(b, operands[0]);
        return build_statement(b, IMP_NODE_FOR, operands, count, whole);
    }
    return result;
}

void imp_finish_program(imp_builder *b, imp_item statements)
{
    if (b->ast->too_deep.end > 0)
        statements.first = NULL; /* no later stage could walk them */
    adopt(b, b->ast->root, NULL, build_block(b, statements));
}
