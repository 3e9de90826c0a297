/* What a valid grammar may have, but a language cannot: symbols that no program could use, and
 * operators that could group in two ways. */
#include "language/description/description.h"

#include "base/support/identifier.h"
#include "base/support/spelling.h"

#include <string.h>
#include <strings.h>

enum {
    SHORTEST_MISSPELLED = 3
};

/* With no brackets around the heads, a misspelling of one makes a keyword. */
static void lint_keyword(imp_description *d, const imp_loose_symbol *keyword)
{
    const imp_names *heads = &d->reader.nonterminals.names;
    imp_speller speller = imp_speller_for(keyword->name, strlen(keyword->name));
    speller.distance = 2;
    for (size_t h = 0; speller.length >= SHORTEST_MISSPELLED && h < heads->by_id.count; h++)
        imp_speller_consider(&speller, heads->by_id.items[h]->text);
    if (speller.best && speller.distance > 0 && speller.best[0] == keyword->name[0] &&
        imp_is_identifier(keyword->spelling)) {
        imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, imp_first_use(d, keyword->name),
                           "'%s' has no rule, so it is a keyword", keyword->name);
        imp_report_help(d->reporter, "did you mean '%s'? For a keyword, use quotes", speller.best);
    }
}

void imp_check_terminals(imp_description *d)
{
    for (size_t s = 0; s < d->reader.symbols.count; s++) {
        const imp_loose_symbol *symbol = &d->reader.symbols.items[s];
        if (symbol->kind != IMP_LOOSE_TERMINAL)
            continue;
        const imp_token_kind kind = imp_kind_of_name(symbol->spelling, symbol->traits);
        const bool looks_like_class =
            symbol->spelling[0] == '[' && imp_is_word_part(symbol->spelling[1]);
        if (kind == IMP_TOKEN_STRING || (kind == IMP_TOKEN_LITERAL && looks_like_class &&
                                         symbol->name[strlen(symbol->name) - 1] == ']')) {
            imp_description_error(d, imp_first_use(d, symbol->name),
                                  "%s can never match, since no token has that class",
                                  symbol->spelling);
            if (kind == IMP_TOKEN_STRING)
                imp_report_help(d->reporter, "a described language has no strings");
            else
                imp_report_help(d->reporter,
                                "write [VarName], [Number], [ProgName] or [EndLine], or name one: "
                                "%%class [VarName] %s",
                                symbol->spelling);
        } else if (symbol->name[0] == ' ') {
            imp_description_error(d, imp_first_use(d, symbol->name),
                                  "%s can never match, since spaces before a token are skipped",
                                  symbol->spelling);
            imp_report_help(d->reporter, "remove the space");
        } else if (strncmp(symbol->spelling, "=>", 2) == 0 && imp_is_word_part(symbol->name[2])) {
            imp_description_error(d, imp_first_use(d, symbol->name),
                                  "'%s' is read as a terminal, not as a meaning", symbol->name);
            imp_report_help(d->reporter, "put a space after '=>'");
        } else if (kind == IMP_TOKEN_LITERAL) {
            lint_keyword(d, symbol);
        }
    }
}

static bool is_left_undefined(const imp_description *d, const char *name)
{
    const imp_grammar_reader *reader = &d->reader;
    for (size_t i = 0; i < reader->declarations.count; i++) {
        imp_grammar_lexer lexer = imp_reader_lexer(reader, reader->declarations.items[i]);
        imp_lexeme word = imp_lex_head(&lexer);
        for (const bool lists = imp_reader_spells(reader, word.span, "%undefined");
             lists && word.kind != IMP_LEXEME_END_OF_LINE; word = imp_lex_symbol(&lexer)) {
            if (imp_reader_spells(reader, word.span, name))
                return true;
        }
    }
    return false;
}

static void report_undefined(imp_description *d, const char *name)
{
    const imp_grammar *grammar = d->language->stated;
    const imp_use *use = d->reader.uses.items;
    while (strcmp(d->reader.symbols.items[use->symbol].name, name) != 0)
        use++;
    imp_speller speller = imp_speller_for(name, strlen(name));
    for (uint32_t rule = 1; rule <= grammar->rule_count; rule++)
        imp_speller_consider(&speller, grammar->symbols[grammar->rules[rule].head].name);
    imp_description_error(d, use->span, "%s has no rule", name);
    if (speller.best)
        imp_report_help(d->reporter, "did you mean %s?", speller.best);
    imp_report_help(d->reporter, "if no program is to hold one, add a line: %%undefined %s", name);
}

static bool mentions_itself(const imp_grammar *grammar, imp_grammar_symbol head)
{
    const imp_grammar_rule *rule = &grammar->rules[grammar->symbols[head].rules[0]];
    for (uint32_t at = 0; at < rule->length; at++) {
        if (rule->body[at] == head)
            return true;
    }
    return false;
}

/* Reports a nonterminal that derives no text, preferring a recursive one as the likeliest cause. */
static void check_productive(imp_description *d, const imp_facts *facts)
{
    const imp_grammar *grammar = d->language->stated;
    const imp_symbol_entry *cause = NULL;
    for (imp_grammar_symbol head = grammar->nonterminal_count; head-- > 0;) {
        if (grammar->symbols[head].rule_count > 0 && !imp_is_productive(facts, head) &&
            (!cause || mentions_itself(grammar, head)))
            cause = &grammar->symbols[head];
    }
    if (cause) {
        imp_description_error(d, cause->traits.rule_span,
                              "%s derives no text, since none of its rules comes to an end",
                              cause->name);
        imp_report_help(d->reporter, "add the rule that ends it, such as: %s -> eps", cause->name);
    }
}

/* E -> E op E is ambiguous for each operator with no precedence. */
static void check_grouping(imp_description *d, const imp_analysis *analysis, uint32_t number)
{
    const imp_grammar *grammar = d->language->stated;
    const imp_grammar_rule *rule = &grammar->rules[number];
    if (rule->length != 3 || rule->body[0] != rule->head || rule->body[2] != rule->head ||
        analysis->facts.shortest[rule->body[1]] != 1)
        return;
    for (imp_grammar_symbol sign = grammar->nonterminal_count; sign < grammar->symbol_count;
         sign++) {
        const char *spelling = grammar->symbols[sign].spelling;
        if (grammar->symbols[sign].traits.precedence.binary != 0 ||
            !imp_sets_can_start(&analysis->sets, &rule->body[1], 1, sign))
            continue;
        imp_report_error(
            d->reporter, IMP_CODE_GRAMMAR_NOT_LL1, d->reader.rules.items[number - 1].span,
            "a conflict stays: %s has no precedence, so this rule can group in two ways", spelling);
        imp_report_help(d->reporter,
                        "put it on a line of operators, the loosest first, as in: %%left %s",
                        spelling);
        return;
    }
}

static bool is_only_prefix(const imp_grammar *grammar, imp_grammar_symbol sign)
{
    for (const imp_grammar_rule *rule = grammar->rules + 1;
         rule <= grammar->rules + grammar->rule_count; rule++) {
        for (uint32_t at = 0; at < rule->length; at++) {
            if (rule->body[at] == sign &&
                (at > 0 || rule->length != 2 || rule->body[1] != rule->head))
                return false;
        }
    }
    return true;
}

/* yacc's `%right not` would leave E -> not E binding tightest. */
static void check_prefix_levels(imp_description *d)
{
    const imp_grammar *grammar = d->language->stated;
    for (imp_grammar_symbol sign = grammar->nonterminal_count; sign < grammar->symbol_count;
         sign++) {
        const imp_symbol_entry *entry = &grammar->symbols[sign];
        if (entry->traits.precedence.binary == 0 || entry->traits.precedence.unary != 0 ||
            !is_only_prefix(grammar, sign))
            continue;
        imp_description_error(d, imp_first_use(d, entry->name),
                              "%s has one operand, so %%left and %%right give it no precedence",
                              entry->spelling);
        imp_report_help(d->reporter, "give it a line of its own there: %%unary %s",
                        entry->spelling);
    }
}

/* Warns of one unreachable nonterminal only, since most others follow from it. Its use may have
 * been misspelled, and so read as a keyword. */
static void lint_unreachable(imp_description *d, const imp_symbol_entry *head)
{
    if (!imp_reader_is_news(&d->reader, "unreachable"))
        return;
    imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, head->traits.rule_span,
                       "no program can hold %s, since the start symbol never leads to it",
                       head->name);
    const imp_names *keywords = &d->reader.terminals.names;
    for (size_t i = 0; i < keywords->by_id.count; i++) {
        const char *keyword = keywords->by_id.items[i]->text;
        if (strcasecmp(keyword, head->name) == 0)
            imp_report_note(d->reporter, imp_first_use(d, keyword),
                            "'%s' is a keyword, since case matters", keyword);
    }
    imp_report_help(d->reporter, "use it in a rule, or remove it");
}

static void check_repeated(imp_description *d, uint32_t number)
{
    const imp_grammar *grammar = d->language->stated;
    const imp_grammar_rule *rule = &grammar->rules[number];
    for (const uint32_t *earlier = grammar->symbols[rule->head].rules; *earlier != number;
         earlier++) {
        const imp_grammar_rule *twin = &grammar->rules[*earlier];
        if (twin->length != rule->length ||
            memcmp(twin->body, rule->body, rule->length * sizeof *rule->body) != 0)
            continue;
        imp_report_error(d->reporter, IMP_CODE_GRAMMAR_NOT_LL1,
                         d->reader.rules.items[number - 1].span, "%s already has this body",
                         grammar->symbols[rule->head].name);
        imp_report_note(d->reporter, d->reader.rules.items[*earlier - 1].span, "it stands here");
        imp_report_help(d->reporter, "remove one of the two");
        return;
    }
}

void imp_check_nonterminals(imp_description *d, const imp_analysis *analysis)
{
    const imp_grammar *grammar = d->language->stated;
    for (imp_grammar_symbol head = 0; head < grammar->nonterminal_count; head++) {
        const imp_symbol_entry *entry = &grammar->symbols[head];
        if (entry->rule_count == 0 && !is_left_undefined(d, entry->name))
            report_undefined(d, entry->name);
        if (entry->rule_count > 0 && !analysis->facts.reachable[head])
            lint_unreachable(d, entry);
    }
    if (imp_description_is_sound(d))
        check_productive(d, &analysis->facts);
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        check_repeated(d, number);
        check_grouping(d, analysis, number);
    }
    check_prefix_levels(d);
}
