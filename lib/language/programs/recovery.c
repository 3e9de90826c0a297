/* Recovery by repair, after Burke and Fisher. At a mistake, each change of one token is tried on an
 * overlay of the stack, and the one that gets furthest wins. If none gets far, tokens are skipped
 * and symbols given up until the parse can go on. */
#include "language/programs/parser.h"

#include "base/support/identifier.h"
#include "language/programs/suggestions.h"
#include "language/programs/trial.h"

#include <string.h>

enum {
    LONGEST_TRIAL = 100, /* tokens */
    FEWEST_TOKENS_AFTER_REPAIR = 3,
    MOST_POPPED = 40,
    MOST_REPAIRS = 5 * IMP_MAX_ERRORS_KEPT,
};

static uint32_t terminal_at(const imp_table_parser *p, size_t place)
{
    return imp_terminal_of(p->language, imp_seen_token(p, place));
}

/* The first place that does not fit; `limit` if all up to there, or up to the end, do. */
static size_t try_input(imp_table_parser *p, size_t place, size_t limit)
{
    for (; place < limit && place < p->seen.count; place++) {
        if (!imp_try_terminal(p, terminal_at(p, place)))
            return place;
    }
    return limit;
}

/* The stack has taken all before `from`. */
static size_t try_repair(imp_table_parser *p, size_t from, imp_repair repair, size_t limit)
{
    imp_start_trial(p, repair.popped);
    if (repair.place + repair.skipped >= p->seen.count ||
        try_input(p, from, repair.place) < repair.place ||
        (repair.inserted != IMP_NO_TERMINAL && !imp_try_terminal(p, repair.inserted)))
        return 0;
    return try_input(p, repair.place + repair.skipped, limit);
}

/* A head that chooses only by keywords, such as that of `endif | else ... endif`, continues the
 * construct that it ends. */
static bool only_continues(const imp_grammar *grammar, imp_grammar_symbol head)
{
    const imp_symbol_entry *entry = &grammar->symbols[head];
    for (uint32_t i = 0; i < entry->rule_count; i++) {
        const imp_grammar_rule *rule = &grammar->rules[entry->rules[i]];
        if (rule->length == 0 || !imp_is_word_part(grammar->symbols[rule->body[0]].name[0]) ||
            imp_is_nonterminal(grammar, rule->body[0]))
            return false;
    }
    return true;
}

static void expand(imp_table_parser *p, imp_stack_entry entry, const imp_grammar_rule *rule,
                   size_t place)
{
    const imp_grammar *grammar = p->language->grammar;
    if (!imp_parser_allocated(
            p, IMP_VECTOR_RESERVE(&p->tokens->source->allocator, &p->stack, rule->length)) ||
        rule->length == 0)
        return;
    const bool opens = rule->length > 2 && !imp_is_nonterminal(grammar, rule->body[0]) &&
                       imp_seen_token(p, place)->kind == IMP_TOKEN_LITERAL;
    const uint32_t own = opens ? p->seen.items[place] + 1 : 0;
    const uint32_t opener =
        entry.opener != 0 && only_continues(grammar, entry.symbol) ? entry.opener : own;
    for (uint32_t i = rule->length; i-- > 0;)
        p->stack.items[p->stack.count++] =
            (imp_stack_entry){rule->body[i], i + 1 == rule->length ? opener : 0};
}

static uint32_t column_of(const imp_table_parser *p, const imp_token *token)
{
    return imp_source_position(p->tokens->source, token->span.start).column;
}

/* Where all constructs end alike, only the indentation tells which one lacks its end. */
static void check_alignment(imp_table_parser *p, uint32_t opener, uint32_t terminal, size_t place)
{
    if (opener == 0 || p->misaligned != 0 || !imp_can_close(p->language, terminal))
        return;
    const imp_token *closer = imp_seen_token(p, place);
    const imp_token *first = &p->tokens->list.items[opener - 1];
    if (closer->starts_line && first->starts_line && column_of(p, closer) < column_of(p, first)) {
        p->misaligned = opener;
        p->misaligned_closer = terminal;
    }
}

/* For a terminal that a trial has taken, and that is not the end of the input. */
static void take(imp_table_parser *p, uint32_t terminal, size_t place)
{
    const imp_grammar *grammar = p->language->grammar;
    while (!p->reporter.out_of_memory) {
        const imp_stack_entry top = p->stack.items[--p->stack.count];
        if (!imp_is_nonterminal(grammar, top.symbol)) {
            check_alignment(p, top.opener, terminal, place);
            return;
        }
        expand(p, top, &grammar->rules[imp_rule_for(p->language, top.symbol, terminal)], place);
    }
}

typedef struct search {
    imp_table_parser *p;
    size_t from;
    size_t mistake;
    imp_repair best;
    size_t reach; /* that a repair has to beat */
} search;

/* Whether enough tokens parse after the repair. For an edit, fewer will do if the next error is on
 * another line, or at the end. */
static bool is_confirmed(const imp_table_parser *p, imp_repair repair, size_t reach)
{
    const size_t resumed = repair.place + repair.skipped;
    if (reach >= resumed + FEWEST_TOKENS_AFTER_REPAIR)
        return true;
    return repair.popped == 0 && repair.skipped <= 1 && reach > resumed &&
           (reach + 1 == p->seen.count || imp_seen_token(p, reach)->starts_line ||
            (reach > resumed + 1 && imp_seen_token(p, reach - 1)->starts_line));
}

static void consider(search *s, imp_repair repair)
{
    const size_t reach = try_repair(s->p, s->from, repair, s->mistake + LONGEST_TRIAL);
    if (reach > s->reach && is_confirmed(s->p, repair, reach)) {
        s->best = repair;
        s->reach = reach;
    }
}

static void consider_misspelling(search *s, size_t place)
{
    const imp_token *token = imp_seen_token(s->p, place);
    const bool is_word = token->kind == IMP_TOKEN_NAME || token->kind == IMP_TOKEN_PROGRAM_NAME;
    const uint32_t keyword = is_word
                                 ? imp_nearest_keyword(s->p->language, imp_token_text(s->p, token))
                                 : IMP_NO_TERMINAL;
    if (keyword != IMP_NO_TERMINAL)
        consider(s, (imp_repair){
                        .place = place, .skipped = 1, .inserted = keyword, .is_misspelling = true});
}

/* Of repairs that get equally far, the first is kept. So the likeliest come first. */
static void consider_edits(search *s, size_t place)
{
    const uint32_t count = s->p->language->terminal_count - 1;
    for (uint32_t terminal = 0; terminal < count; terminal++)
        consider(s, (imp_repair){.place = place, .inserted = terminal});
    consider(s, (imp_repair){.place = place, .skipped = 1, .inserted = IMP_NO_TERMINAL});
    for (uint32_t terminal = 0; terminal < count; terminal++)
        consider(s, (imp_repair){.place = place, .skipped = 1, .inserted = terminal});
}

/* The best change of one token. If there is none, its place is past the input. */
static imp_repair find_edit(imp_table_parser *p, size_t from, size_t mistake)
{
    search s = {p, from, mistake, {.place = p->seen.count}, mistake};
    for (size_t place = from; place <= mistake; place++)
        consider_misspelling(&s, place);
    for (size_t place = mistake + 1; place-- > from;)
        consider_edits(&s, place);
    return s.best;
}

/* Panic mode: skips tokens and pops symbols. At worst it gives up all but the end of the input. */
static imp_repair find_resynchronization(imp_table_parser *p, size_t mistake)
{
    search s = {p, mistake, mistake, {.place = p->seen.count}, 0};
    for (size_t skipped = 0; s.reach == 0 && mistake + skipped + 1 < p->seen.count; skipped++) {
        s.mistake = mistake + skipped;
        for (size_t popped = 0; popped < p->stack.count && popped <= MOST_POPPED; popped++)
            consider(&s, (imp_repair){mistake, skipped, IMP_NO_TERMINAL, .popped = popped});
    }
    return s.reach > 0 ? s.best
                       : (imp_repair){mistake, p->seen.count - 1 - mistake, IMP_NO_TERMINAL,
                                      .popped = p->stack.count - 1};
}

/* What the scanner has reported explains a mistake next to it. So does an earlier repair, if all
 * that is wrong is the number of closers. */
static bool is_explained(const imp_table_parser *p, size_t mistake)
{
    for (size_t place = mistake - (mistake > 0); place <= mistake + 1; place++) {
        const imp_token *token = imp_seen_token(p, place);
        if ((token->kind == IMP_TOKEN_INVALID || token->is_guessed) &&
            !(place > mistake && token->starts_line))
            return true;
    }
    const bool is_past_end =
        p->stack.items[p->stack.count - 1].symbol == imp_grammar_end_symbol(p->language->grammar);
    return p->is_unsure && (is_past_end || mistake + 3 > p->seen.count);
}

static bool is_bracket(imp_text text)
{
    return text.length == 1 && text.bytes[0] != '\0' && strchr("()[]{}", text.bytes[0]) != NULL;
}

/* A pair of brackets that is missing, spare or of the wrong kind takes two repairs. */
static bool mends_other_bracket(imp_table_parser *p, imp_repair repair)
{
    bool changes_bracket = repair.inserted != IMP_NO_TERMINAL &&
                           is_bracket((imp_text){imp_terminal_name(p->language, repair.inserted),
                                                 p->language->terminals[repair.inserted].length});
    for (size_t place = repair.place; place < repair.place + repair.skipped; place++)
        changes_bracket |= is_bracket(imp_token_text(p, imp_seen_token(p, place)));
    if (!changes_bracket)
        return false;
    const imp_token *token =
        imp_seen_token(p, repair.place - (repair.place > 0 && repair.skipped == 0));
    const uint32_t line = imp_source_position(p->tokens->source, token->span.start).line;
    const bool is_second = line == p->bracket_line;
    p->bracket_line = is_second ? 0 : line;
    return is_second;
}

static bool may_lose_construct(const imp_table_parser *p, imp_repair repair)
{
    for (size_t place = repair.place;
         place < repair.place + repair.skipped && !repair.is_misspelling; place++) {
        const uint32_t terminal = terminal_at(p, place);
        if (terminal == IMP_NO_TERMINAL || imp_can_close(p->language, terminal) ||
            imp_token_text(p, imp_seen_token(p, place)).bytes[0] == '{')
            return true;
    }
    if (repair.popped > 0 || repair.is_misspelling || repair.inserted == IMP_NO_TERMINAL)
        return repair.popped > 0;
    return imp_terminal_name(p->language, repair.inserted)[0] == '{' ||
           (repair.skipped > 0 && imp_can_close(p->language, repair.inserted));
}

static void report(imp_table_parser *p, size_t mistake, imp_repair repair)
{
    if (is_explained(p, mistake))
        imp_add_expectation(p, mistake);
    else
        imp_report_syntax_error(p, mistake, repair);
}

/* A message needs the stack at the mistake, but this repair changes the token before it. */
static void report_ahead(imp_table_parser *p, size_t mistake, imp_repair repair)
{
    const imp_allocator *allocator = &p->tokens->source->allocator;
    imp_table_parser ahead = *p;
    ahead.stack.items = imp_allocate(allocator, p->stack.capacity, sizeof *p->stack.items);
    if (!imp_parser_allocated(p, ahead.stack.items != NULL))
        return;
    memcpy(ahead.stack.items, p->stack.items, p->stack.count * sizeof *p->stack.items);
    take(&ahead, terminal_at(p, repair.place), repair.place);
    if (!ahead.reporter.out_of_memory)
        report(&ahead, mistake, repair);
    IMP_VECTOR_FREE(allocator, &ahead.stack);
    ahead.stack = p->stack;
    *p = ahead;
}

/* The stack has taken all before `from`, which is the mistake or the token before it. Returns the
 * place to go on from. */
static size_t recover(imp_table_parser *p, size_t from, size_t mistake)
{
    imp_repair repair = find_edit(p, from, mistake);
    if (from < mistake && repair.place >= mistake)
        take(p, terminal_at(p, from), from);
    if (p->reporter.out_of_memory)
        return p->seen.count;
    if (repair.place == p->seen.count)
        repair = find_resynchronization(p, mistake);
    const bool is_new = !mends_other_bracket(p, repair);
    if (repair.is_misspelling)
        imp_report_misspelling(p, repair);
    else if (is_new && repair.place < mistake)
        report_ahead(p, mistake, repair);
    else if (is_new)
        report(p, mistake, repair);

    p->is_unsure |= may_lose_construct(p, repair);
    p->stack.count -= repair.popped;
    if (repair.inserted != IMP_NO_TERMINAL)
        take(p, repair.inserted, repair.place);
    return repair.place + repair.skipped;
}

void imp_report_syntax_errors(imp_table_parser *p)
{
    const imp_allocator *allocator = &p->tokens->source->allocator;
    for (uint32_t i = 0; i < p->tokens->list.count; i++) {
        if (!p->tokens->list.items[i].is_ignored &&
            !imp_parser_allocated(p, IMP_VECTOR_PUSH(allocator, &p->seen, i)))
            return;
    }
    imp_parser_allocated(
        p, IMP_VECTOR_PUSH(allocator, &p->stack,
                           (imp_stack_entry){imp_grammar_end_symbol(p->language->grammar), 0}) &&
               IMP_VECTOR_PUSH(allocator, &p->stack, (imp_stack_entry){0, 0}));
    for (size_t place = 0, repairs = 0;
         place < p->seen.count && repairs < MOST_REPAIRS && !p->reporter.out_of_memory;) {
        imp_start_trial(p, 0);
        const size_t mistake = try_input(p, place, place + 2);
        if (mistake < place + 2 && !p->reporter.out_of_memory) {
            place = recover(p, place, mistake);
            repairs++;
        } else if (++place < p->seen.count) {
            take(p, terminal_at(p, place - 1), place - 1);
        }
    }
}
