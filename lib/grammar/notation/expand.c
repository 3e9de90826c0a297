/* Expands options, repetitions and groups into helper nonterminals:
 *
 *     [ a | b ]   H -> a | b | ε           { a | b }   H -> a H | b H | ε
 *     ( a | b )   H -> a | b               a+          a { a }
 *
 * Each helper makes just the choice that a recursive-descent parser makes at that place, so its
 * conflicts are the rule's own. */
#include "grammar/notation/pieces.h"

#include "base/support/utf8.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define BAR IMP_GRAMMAR_NO_SYMBOL

enum {
    DEEPEST_BRACKETS = 200,
    LONGEST_STEM = IMP_MAX_SYMBOL_LENGTH - 20,
    PART_COUNT = IMP_PART_GROUP + 1,
};

typedef struct expander {
    imp_pieces *pieces;
    imp_grammar_reader *reader;
    const imp_piece *next;
    imp_grammar_symbol head;
    imp_span head_span;
    IMP_VECTOR(imp_use) pending; /* the bodies that are open, with BAR between two of one part */
    uint32_t (*serials)[PART_COUNT]; /* by head: how many names its helpers have tried */
    size_t pushed;         /* ever, so that what an exception drops cannot cost without limit */
    imp_character_set set; /* the latest; too large for the frames of the recursion */
    uint32_t depth;
    bool has_literals;
    bool is_lost; /* until the next head */
} expander;

static bool at(const expander *e, const char *signs)
{
    return e->next->kind == IMP_PIECE_SIGN && imp_piece_is(e->pieces, *e->next, signs);
}

static bool accept(expander *e, const char *signs)
{
    const bool found = at(e, signs);
    e->next += found;
    return found;
}

static bool at_rule_end(const expander *e)
{
    return imp_ends_rule(e->next);
}

static bool starts_operand(const expander *e, const imp_piece *piece)
{
    return piece->kind == IMP_PIECE_SET || (piece->name && piece->kind != IMP_PIECE_HEAD) ||
           imp_piece_is(e->pieces, *piece, "( [ { $");
}

static bool at_operand(const expander *e)
{
    return starts_operand(e, e->next);
}

static bool can_go_on(const expander *e)
{
    return !e->is_lost && !imp_reader_must_stop(e->reader);
}

/* A sign that ends nothing. */
static bool at_stray(const expander *e)
{
    return !at_rule_end(e) && !at(e, ") ] }") && !(at(e, ". ;") && imp_ends_rule(e->next + 1));
}

static void refuse(expander *e, const char *wanted)
{
    if (!can_go_on(e) || !imp_report_piece(e->pieces, *e->next, wanted))
        e->reader->reporter.latest = NULL; /* drops the notes that follow */
    if (at_stray(e))
        imp_report_help(&e->reader->reporter, "%sa sign that is a terminal needs quotes",
                        at(e, "... …") ? "a repetition is written { a }; " : "");
    e->is_lost = true;
}

static imp_span span_from(const expander *e, const imp_piece *first)
{
    return (imp_span){first->span.start, e->next[-1].span.end};
}

static void push(expander *e, imp_grammar_symbol symbol, imp_span span)
{
    if (++e->pushed > 2 * (size_t)IMP_MAX_GRAMMAR_SIZE)
        imp_reader_report_limit(e->reader, span, IMP_MAX_GRAMMAR_SIZE,
                                "symbols in its bodies together");
    else
        IMP_READER_PUSH(e->reader, &e->pending, (imp_use){symbol, span});
}

/* Takes the bodies from `start` on. Each ends with the head again if it `repeats`. */
static void add_rules(expander *e, imp_grammar_symbol head, size_t start, bool repeats,
                      imp_span span)
{
    size_t length = 0;
    for (size_t i = start; i <= e->pending.count && can_go_on(e); i++) {
        if (i < e->pending.count && e->pending.items[i].symbol != BAR) {
            imp_reader_add_use(e->reader, e->pending.items[i]);
            length++;
            continue;
        }
        if (repeats)
            imp_reader_add_use(e->reader, (imp_use){head, span});
        imp_reader_add_rule(e->reader, head, length + repeats, span);
        length = 0;
    }
    e->pending.count = start;
}

static imp_grammar_symbol new_helper(expander *e, imp_part part, imp_span span)
{
    static const char *const suffixes[] = {
        [IMP_PART_OPTION] = "opt", [IMP_PART_REPETITION] = "rep", [IMP_PART_GROUP] = "alt"};
    imp_grammar_reader *reader = e->reader;
    const char *owner = reader->symbols.items[e->head].name;
    size_t stem = strlen(owner) - strlen(reader->closer);
    while (stem > LONGEST_STEM || imp_utf8_is_continuation(owner[stem]))
        stem--;
    char name[IMP_MAX_SYMBOL_LENGTH + 1];
    imp_text text = {name, 0};
    do {
        const uint32_t serial = ++e->serials[e->head][part];
        text.length = snprintf(name, sizeof name, "%.*s_%s%.0" PRIu32 "%s", (int)stem, owner,
                               suffixes[part], serial > 1 ? serial : 0, reader->closer);
    } while (imp_names_find(&e->pieces->names, name, (size_t)text.length) ||
             imp_reader_has_head(reader, text));
    const imp_grammar_symbol helper =
        imp_reader_intern(reader, IMP_LOOSE_NONTERMINAL, text, text, span);
    if (helper != IMP_GRAMMAR_NO_SYMBOL)
        reader->symbols.items[helper].traits =
            (imp_symbol_traits){.part = part, .part_span = span, .rule_span = e->head_span};
    return helper;
}

/* Replaces the bodies from `start` on by a helper that has them. */
static void make_helper(expander *e, imp_part part, size_t start, imp_span span)
{
    if (!can_go_on(e))
        return;
    const imp_grammar_symbol helper = new_helper(e, part, span);
    add_rules(e, helper, start, part == IMP_PART_REPETITION, span);
    if (part != IMP_PART_GROUP)
        imp_reader_add_rule(e->reader, helper, 0, span);
    push(e, helper, span);
}

/* Pushes one more of the part from `start` on. It becomes one symbol first, so that a conflict
 * inside it is found once. */
static void push_again(expander *e, size_t start, imp_span span)
{
    if (e->pending.count != start + 1 || e->pending.items[start].symbol == BAR)
        make_helper(e, IMP_PART_GROUP, start, span);
    if (can_go_on(e))
        push(e, e->pending.items[start].symbol, span);
}

static void repeat_once_or_more(expander *e, size_t start, imp_span span)
{
    push_again(e, start, span);
    make_helper(e, IMP_PART_REPETITION, start + 1, span);
}

static void push_set(expander *e, imp_span span)
{
    if (e->set.count == 0)
        push(e, imp_opaque_symbol(e->pieces, span), span);
    for (size_t i = 0; i < e->set.count; i++) {
        if (i > 0)
            push(e, BAR, span);
        push(e, imp_character_symbol(e->pieces, e->set.members[i], span), span);
    }
}

/* As an exception, "a"-"z" would take nothing away. */
static bool at_dash_of_range(expander *e)
{
    const imp_piece *dash = e->next;
    if (!at(e, "-") || dash[-1].kind != IMP_PIECE_LITERAL || dash[1].kind != IMP_PIECE_LITERAL)
        return false;
    imp_read_character_range(&e->set, imp_piece_name(dash[-1]), imp_piece_name(dash[1]));
    return e->set.count > 1;
}

/* "a".."z", "a"-"z" and "a" | ... | "z" */
static bool accept_range(expander *e, const imp_piece *first)
{
    const imp_piece *start = e->next;
    const char *signs = at_dash_of_range(e) ? "-" : ".. ... …";
    const bool has_bars = accept(e, "|");
    if (!accept(e, signs) || (has_bars && !accept(e, "|")) || !at_operand(e) || !e->next->name) {
        e->next = start;
        return false;
    }
    const imp_piece *last = e->next++;
    imp_read_character_range(&e->set, imp_piece_name(*first), imp_piece_name(*last));
    push_set(e, span_from(e, first));
    return true;
}

static bool is_empty_string(const expander *e, imp_piece piece)
{
    if (piece.kind == IMP_PIECE_LITERAL)
        return piece.name->length == 0;
    char head[sizeof "epsilon_"];
    const int length = snprintf(head, sizeof head, "%.7s_", piece.name->text);
    return imp_piece_is(e->pieces, piece, "eps epsilon Epsilon ε ϵ") &&
           !imp_word_of(e->pieces, piece)->is_token &&
           !imp_reader_has_head(e->reader, (imp_text){head, length});
}

static bool has_bar(const expander *e, size_t start)
{
    for (size_t i = start; i < e->pending.count; i++) {
        if (e->pending.items[i].symbol == BAR)
            return true;
    }
    return false;
}

static void parse_choice(expander *e);

static void parse_brackets(expander *e)
{
    const imp_piece *opener = e->next++;
    const char sign = e->reader->text[opener->span.start];
    const char *closer = sign == '(' ? "')'" : "']'";
    closer = sign == '{' ? "'}'" : closer;
    const size_t start = e->pending.count;
    if (++e->depth > DEEPEST_BRACKETS)
        imp_reader_report_limit(e->reader, opener->span, DEEPEST_BRACKETS,
                                "brackets inside one another");
    parse_choice(e);
    e->depth--;
    if (!accept(e, (char[]){closer[1], '\0'})) {
        refuse(e, at_stray(e) ? "a symbol" : closer);
        if (!at_stray(e))
            imp_report_note(&e->reader->reporter, opener->span, "this '%c' needs its %s", sign,
                            closer);
    } else if (at(e, "? * +")) {
        return; /* many courses group with any brackets, and `{ a }+` has no other sense */
    } else if (sign == '{' && at(e, "-") && !starts_operand(e, e->next + 1)) {
        e->next++; /* ISO's way to leave out the empty string */
        repeat_once_or_more(e, start, span_from(e, opener));
    } else if (sign != '(') {
        make_helper(e, sign == '[' ? IMP_PART_OPTION : IMP_PART_REPETITION, start,
                    span_from(e, opener));
    } else if (!e->has_literals && !e->pieces->has_code && !has_bar(e, start)) {
        imp_reader_warn(e->reader, opener->span,
                        "these parentheses only group, and are no terminals");
        imp_report_help(&e->reader->reporter, "for terminals, write \"(\" and \")\"");
    }
}

/* primary = name | literal | set | "$" | "(" choice ")" | "[" choice "]" | "{" choice "}" */
static void parse_primary(expander *e)
{
    const imp_piece *first = e->next;
    if (!at_operand(e)) {
        refuse(e, "a symbol");
    } else if (at(e, "( [ {")) {
        parse_brackets(e);
    } else if (e->next++->kind == IMP_PIECE_SET) {
        if (e->pieces->has_code)
            e->set.count = 0; /* ANTLR's are sets of tokens */
        else
            imp_read_character_set(&e->set, imp_reader_text(e->reader, first->span));
        push_set(e, first->span);
    } else if (!first->name) {
        push(e, 0, first->span);
    } else if (!accept_range(e, first) && !is_empty_string(e, *first)) {
        push(e, imp_piece_symbol(e->pieces, *first), first->span);
    }
}

/* In `E + T`, the sign is a terminal that lacks its quotes. So it is in `E+T` if nothing has any,
 * while `1*DIGIT` is ABNF's. */
static bool at_infix(const expander *e)
{
    const imp_piece *sign = e->next;
    if (e->pieces->has_code || !sign[-1].name || !starts_operand(e, sign + 1) ||
        sign[1].starts_line)
        return false;
    return !imp_pieces_touch(sign[-1], *sign) ||
           (imp_pieces_touch(*sign, sign[1]) &&
            (!e->has_literals || sign[-1].kind == IMP_PIECE_NUMBER));
}

/* factor = primary { "?" | "*" | "+" } */
static void parse_factor(expander *e)
{
    const imp_piece *first = e->next;
    const size_t start = e->pending.count;
    parse_primary(e);
    while (can_go_on(e) && at(e, "? * +")) {
        if (at_infix(e))
            refuse(e, "a symbol");
        else if (accept(e, "+"))
            repeat_once_or_more(e, start, span_from(e, first));
        else if (accept(e, "?"))
            make_helper(e, IMP_PART_OPTION, start, span_from(e, first));
        else if (accept(e, "*"))
            make_helper(e, IMP_PART_REPETITION, start, span_from(e, first));
    }
}

/* A - B is read as A, since no context-free rule can subtract. */
static void skip_exception(expander *e)
{
    imp_grammar_reader *reader = e->reader;
    const imp_piece *minus = e->next - 1;
    const size_t pending = e->pending.count;
    const size_t rules = reader->rules.count;
    parse_factor(e);
    e->pending.count = pending;
    reader->rules.count = rules;
    if (can_go_on(e)) {
        imp_reader_warn(reader, span_from(e, minus),
                        "this exception is left out, so the grammar derives more than is written");
        imp_report_help(&reader->reporter, "for a minus sign, write \"-\"");
    }
}

/* ISO's `3 * a`, but not the repetitions in `0* 1*` and `2* a`. Returns 1 if there is none. */
static uint64_t accept_count(expander *e)
{
    const imp_piece *number = e->next;
    if (number->kind != IMP_PIECE_NUMBER || !imp_piece_is(e->pieces, number[1], "*") ||
        !starts_operand(e, number + 2) ||
        (imp_pieces_touch(number[0], number[1]) && !imp_pieces_touch(number[1], number[2])))
        return 1;
    char *end;
    const uint64_t count = strtoull(number->name->text, &end, 10);
    if (count < 2 || *end != '\0')
        return 1;
    e->next += 2;
    return count;
}

/* term = [ number "*" ] factor [ "-" factor ] */
static void parse_term(expander *e)
{
    const imp_piece *first = e->next;
    const size_t start = e->pending.count;
    const uint64_t count = accept_count(e);
    parse_factor(e);
    for (uint64_t made = 1; made < count && can_go_on(e); made++) {
        if (made == 1)
            push_again(e, start, span_from(e, first));
        else
            push(e, e->pending.items[start].symbol, first->span);
    }
    if (can_go_on(e) && accept(e, "-"))
        skip_exception(e);
}

/* sequence = { term [ "," ] }. A group that is all of it needs no helper. */
static void parse_sequence(expander *e)
{
    const size_t sequence_start = e->pending.count;
    while (can_go_on(e) && at_operand(e)) {
        const imp_piece *first = e->next;
        const size_t start = e->pending.count;
        parse_term(e);
        const imp_span span = span_from(e, first);
        if (accept(e, ",") && !at_operand(e))
            refuse(e, "a symbol after the ','");
        if ((start > sequence_start || at_operand(e)) && has_bar(e, start))
            make_helper(e, IMP_PART_GROUP, start, span);
    }
}

/* choice = sequence { "|" sequence } */
static void parse_choice(expander *e)
{
    parse_sequence(e);
    while (can_go_on(e) && accept(e, "|")) {
        push(e, BAR, e->next[-1].span);
        parse_sequence(e);
    }
}

static int compare_rules(const void *left, const void *right)
{
    const imp_written_rule *a = left;
    const imp_written_rule *b = right;
    if (a->head != b->head)
        return a->head < b->head ? -1 : 1;
    return a->first != b->first ? (a->first > b->first) - (a->first < b->first)
                                : (a->length > b->length) - (a->length < b->length);
}

/* rule = head choice [ "." | ";" ]. Its helpers are listed after it. */
static void parse_rule(expander *e)
{
    imp_grammar_reader *reader = e->reader;
    const size_t first_rule = reader->rules.count;
    e->head_span = e->next->span;
    e->head = imp_head_symbol(e->pieces, *e->next++);
    e->is_lost = false;
    e->pending.count = 0;
    parse_choice(e);
    const bool is_ended = accept(e, ". ;");
    if (!at_rule_end(e))
        refuse(e, is_ended ? "the next rule" : "a symbol or the end of the rule");
    add_rules(e, e->head, 0, false, e->head_span);
    if (reader->rules.count > first_rule)
        qsort(reader->rules.items + first_rule, reader->rules.count - first_rule,
              sizeof *reader->rules.items, compare_rules);
    while (!at_rule_end(e))
        e->next++;
}

static void note_piece(expander *e, imp_piece piece)
{
    if (piece.kind == IMP_PIECE_LITERAL) {
        e->has_literals = true;
        e->pieces->words.items[2 * piece.name->id + 1].is_used = true;
    }
    if (piece.kind != IMP_PIECE_HEAD ||
        !(piece.is_joined || imp_reader_check_characters(e->reader, piece.span, false)))
        return;
    const imp_grammar_symbol head = imp_head_symbol(e->pieces, piece);
    if (head != IMP_GRAMMAR_NO_SYMBOL &&
        e->reader->symbols.items[head].traits.part == IMP_PART_NONE)
        e->reader->symbols.items[head].traits = (imp_symbol_traits){
            .part = IMP_PART_RULE, .part_span = piece.span, .rule_span = piece.span};
}

void imp_expand_pieces(imp_pieces *pieces)
{
    imp_grammar_reader *reader = pieces->reader;
    expander e = {.pieces = pieces, .reader = reader};
    imp_keep_piece(pieces, (imp_piece){.span = {pieces->next.span.start, pieces->next.span.start}});
    for (size_t i = 0; i < pieces->kept.count && !imp_reader_must_stop(reader); i++)
        note_piece(&e, pieces->kept.items[i]);
    for (size_t i = 0; i < reader->declarations.count && !imp_reader_must_stop(reader); i++)
        imp_reader_note_undefined(reader, reader->declarations.items[i]);
    e.serials = imp_arena_allocate(reader->allocator, &reader->arena,
                                   reader->symbols.count * sizeof *e.serials);
    if (!imp_reader_allocated(reader, e.serials != NULL) || imp_reader_has_failed(reader))
        return;
    e.next = pieces->kept.items;
    if (!at_rule_end(&e))
        imp_report_piece(pieces, *e.next, "a rule, such as: list = item { \",\" item } .");
    while (e.next->kind == IMP_PIECE_HEAD && !imp_reader_must_stop(reader))
        parse_rule(&e);
    if (!imp_reader_has_failed(reader))
        imp_settle_terminals(pieces);
    IMP_VECTOR_FREE(reader->allocator, &e.pending);
}
