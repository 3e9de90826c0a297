/* How meanings survive the transformations.
 *
 * Each rule gets one more terminal at its end, a mark that stands for its action. A sentence of
 * this marked grammar is a program with its actions in postfix order. The transformations keep the
 * language, so they keep that order, wherever they move the marks. Taking the marks out again gives
 * the grammar that programs are parsed with; if that is LL(1), each has one order of actions.
 *
 * Operators are marked terminals too, each with its meaning. The precedence step has to recognise
 * E -> E op E and E -> op E, so such rules get their final mark only after it. */
#include "language/description/description.h"

#include <imp/grammar_transform.h>

#include <string.h>

typedef struct sketch {
    imp_description *d;
    IMP_VECTOR(imp_loose_symbol) symbols;
    IMP_VECTOR(imp_grammar_rule) rules;
    imp_grammar_symbol *body; /* of the last rule */
} sketch;

static void add_symbol(sketch *s, imp_loose_symbol symbol)
{
    IMP_READER_PUSH(&s->d->reader, &s->symbols, symbol);
}

static void add_symbols_of(sketch *s, const imp_grammar *grammar)
{
    for (imp_grammar_symbol symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const imp_symbol_entry *entry = &grammar->symbols[symbol];
        const imp_loose_kind kind =
            imp_is_nonterminal(grammar, symbol) ? IMP_LOOSE_NONTERMINAL : IMP_LOOSE_TERMINAL;
        add_symbol(
            s, (imp_loose_symbol){symbol == imp_grammar_end_symbol(grammar) ? IMP_LOOSE_END : kind,
                                  entry->name, entry->spelling, entry->traits});
    }
}

/* With room for `length` symbols and a mark. False if there is no memory. */
static bool start_rule(sketch *s, imp_grammar_symbol head, uint32_t length)
{
    imp_grammar_reader *reader = &s->d->reader;
    s->body = imp_arena_allocate(reader->allocator, &reader->arena, (length + 1) * sizeof *s->body);
    return imp_reader_allocated(reader, s->body != NULL) &&
           IMP_READER_PUSH(reader, &s->rules, (imp_grammar_rule){head, 0, s->body}) &&
           imp_description_is_sound(s->d);
}

static void append(sketch *s, imp_grammar_symbol symbol)
{
    s->body[s->rules.items[s->rules.count - 1].length++] = symbol;
}

/* `model` gives a token its name and its precedence. */
static void append_mark(sketch *s, imp_mark mark, imp_loose_symbol model)
{
    imp_description *d = s->d;
    for (size_t known = 0; mark.is_token && known < s->symbols.count; known++) {
        const imp_loose_symbol *symbol = &s->symbols.items[known];
        if (symbol->traits.mark == 0 || symbol->name != model.name)
            continue;
        const imp_mark *other = &d->marks.items[symbol->traits.mark - 1];
        if (other->operation == mark.operation && other->action == mark.action) {
            append(s, (imp_grammar_symbol)known);
            return;
        }
    }
    if (!IMP_READER_PUSH(&d->reader, &d->marks, mark))
        return;
    model.traits.mark = (uint32_t)d->marks.count;
    append(s, (imp_grammar_symbol)s->symbols.count);
    add_symbol(s, model);
}

static void append_action(sketch *s, size_t action)
{
    append_mark(s, (imp_mark){.action = (uint16_t)action},
                (imp_loose_symbol){.kind = IMP_LOOSE_TERMINAL, .name = "", .spelling = ""});
}

static imp_grammar *finish(sketch *s, imp_grammar_symbol start)
{
    imp_grammar_reader *reader = &s->d->reader;
    const imp_grammar_parts parts = {reader->source,   reader->closer,   start,
                                     s->symbols.items, s->symbols.count, s->rules.items,
                                     s->rules.count};
    imp_grammar *grammar =
        imp_description_is_sound(s->d) ? imp_grammar_assemble(reader->allocator, &parts) : NULL;
    imp_reader_allocated(reader, grammar != NULL);
    IMP_VECTOR_FREE(reader->allocator, &s->symbols);
    IMP_VECTOR_FREE(reader->allocator, &s->rules);
    return grammar;
}

static void replace_marked(imp_description *d, imp_grammar *grammar)
{
    imp_grammar_free(d->marked);
    d->marked = grammar;
}

static void transform(imp_description *d, const imp_transform_step *steps, size_t count)
{
    imp_transformation *transformation;
    if (d->is_ll1 || !imp_description_is_sound(d) ||
        !imp_reader_allocated(&d->reader, imp_grammar_transform(d->marked, steps, count, NULL,
                                                                &transformation) == IMP_OK))
        return;
    replace_marked(d, imp_grammar_share(imp_transformation_result(transformation)));
    imp_transformation_free(transformation);
}

static bool has_operator_shape(const imp_written_rule *rule, const imp_use *body)
{
    return (rule->length == 2 && body[1].symbol == rule->head && body[0].symbol != rule->head) ||
           (rule->length == 3 && body[0].symbol == rule->head && body[2].symbol == rule->head);
}

static void mark_stated_rule(sketch *s, size_t index)
{
    imp_description *d = s->d;
    const imp_written_rule *rule = &d->reader.rules.items[index];
    const imp_use *body = imp_body_of(&d->reader, rule);
    const imp_semantic_action *action = &d->actions.items[index];
    const bool is_default = action->meaning == IMP_MEANING_DEFAULT && action->pick_count == 0;
    const bool is_operation = has_operator_shape(rule, body);
    bool needs_mark = !is_default || !is_operation;
    for (uint32_t at = 0; at < rule->length; at++) {
        const imp_loose_symbol symbol = d->reader.symbols.items[body[at].symbol];
        const imp_precedence declared = symbol.traits.precedence;
        const imp_operator operation = d->operations[rule->first + at];
        const bool carries_action = !is_default && is_operation && at + 2 == rule->length &&
                                    (at == 0 ? declared.unary : declared.binary) != 0;
        if (carries_action || operation != IMP_OPERATOR_NONE)
            append_mark(s,
                        (imp_mark){true, operation,
                                   carries_action ? (uint16_t)index : IMP_NO_ACTION, rule->span},
                        symbol);
        else
            append(s, body[at].symbol);
        const bool has_value =
            symbol.kind == IMP_LOOSE_NONTERMINAL || operation != IMP_OPERATOR_NONE;
        needs_mark &= !carries_action && !(is_default && rule->length == 1 && has_value);
    }
    if (needs_mark)
        append_action(s, index);
}

static void mark_stated_rules(imp_description *d)
{
    const imp_grammar_reader *reader = &d->reader;
    sketch s = {.d = d};
    for (size_t symbol = 0; symbol < reader->symbols.count; symbol++)
        add_symbol(&s, reader->symbols.items[symbol]);
    for (size_t r = 0; r < reader->rules.count &&
                       start_rule(&s, reader->rules.items[r].head, reader->rules.items[r].length);
         r++)
        mark_stated_rule(&s, r);
    d->marked = finish(&s, reader->start != 0 ? reader->start : reader->rules.items[0].head);
}

/* The span of the stated rule whose next-to-last symbol is the same as this rule's. */
static imp_span span_of_operation(const imp_description *d, const imp_grammar_rule *rule)
{
    const imp_grammar_reader *reader = &d->reader;
    const char *sign = d->marked->symbols[rule->body[rule->length - 2]].name;
    for (size_t r = 0; r < reader->rules.count; r++) {
        const imp_written_rule *stated = &reader->rules.items[r];
        const imp_use *body = imp_body_of(reader, stated);
        if (stated->length == rule->length && has_operator_shape(stated, body) &&
            strcmp(reader->symbols.items[body[stated->length - 2].symbol].name, sign) == 0)
            return stated->span;
    }
    return d->marked->symbols[rule->head].traits.rule_span;
}

static void mark_operation(sketch *s, const imp_grammar_rule *rule)
{
    imp_description *d = s->d;
    const uint32_t mark = d->marked->symbols[rule->body[rule->length - 2]].traits.mark;
    const imp_mark sign =
        mark != 0 ? d->marks.items[mark - 1]
                  : (imp_mark){.action = IMP_NO_ACTION, .span = span_of_operation(d, rule)};
    const imp_semantic_action action =
        sign.action != IMP_NO_ACTION
            ? d->actions.items[sign.action]
            : (imp_semantic_action){.length = (uint8_t)rule->length, .span = sign.span};
    append_action(s, d->actions.count);
    IMP_READER_PUSH(&d->reader, &d->actions, action);
}

static void mark_operations(imp_description *d)
{
    const imp_grammar *grammar = d->marked;
    sketch s = {.d = d};
    add_symbols_of(&s, grammar);
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        if (!start_rule(&s, rule->head, rule->length))
            break;
        for (uint32_t at = 0; at < rule->length; at++)
            append(&s, rule->body[at]);
        if (rule->length > 1 && !imp_action_of(d, rule))
            mark_operation(&s, rule);
    }
    replace_marked(d, finish(&s, 0));
}

imp_semantic_action *imp_action_of(const imp_description *d, const imp_grammar_rule *rule)
{
    const imp_mark *last = imp_mark_of(d, rule->body[rule->length - 1]);
    return last && !last->is_token ? &d->actions.items[last->action] : NULL;
}

void imp_mark_rules(imp_description *d)
{
    mark_stated_rules(d);
    transform(d, (imp_transform_step[]){IMP_TRANSFORM_PRECEDENCE}, 1);
    if (imp_description_is_sound(d))
        mark_operations(d);
}

/* Marking split a terminal by its meanings. This gives the one symbol that stands for them all. */
static imp_grammar_symbol unmarked(const imp_grammar *grammar, imp_grammar_symbol symbol)
{
    if (imp_is_nonterminal(grammar, symbol) || symbol == imp_grammar_end_symbol(grammar))
        return symbol;
    return imp_grammar_find_terminal(grammar, grammar->symbols[symbol].name);
}

static void unmark_rule(sketch *s, const imp_grammar_rule *rule, imp_scheme_entry *scheme)
{
    for (uint32_t at = 0; at < rule->length; at++) {
        const imp_mark *mark = imp_mark_of(s->d, rule->body[at]);
        if (mark && !mark->is_token) {
            scheme[at] = (imp_scheme_entry){IMP_SCHEME_ACTION, mark->action};
            continue;
        }
        append(s, unmarked(s->d->marked, rule->body[at]));
        scheme[at] = (imp_scheme_entry){imp_is_nonterminal(s->d->marked, rule->body[at])
                                            ? IMP_SCHEME_NONTERMINAL
                                            : IMP_SCHEME_TERMINAL,
                                        mark ? (uint16_t)mark->operation : 0};
    }
}

void imp_unmark_rules(imp_description *d)
{
    imp_language *language = d->language;
    transform(d,
              (imp_transform_step[]){IMP_TRANSFORM_USELESS, IMP_TRANSFORM_LEFT_RECURSION,
                                     IMP_TRANSFORM_FACTOR},
              3);
    const imp_grammar *grammar = d->marked;
    sketch s = {.d = d};
    add_symbols_of(&s, grammar);
    language->schemes =
        imp_description_allocate(d, grammar->rule_count + 1, sizeof(const imp_scheme_entry *));
    language->actions = imp_description_allocate(d, d->actions.count, sizeof *language->actions);
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        imp_scheme_entry *scheme = imp_description_allocate(d, rule->length + 1, sizeof *scheme);
        if (!start_rule(&s, rule->head, rule->length))
            break;
        language->schemes[number] = scheme;
        unmark_rule(&s, rule, scheme);
    }
    language->grammar = finish(&s, 0);
    if (language->grammar)
        memcpy(language->actions, d->actions.items, d->actions.count * sizeof *language->actions);
}
