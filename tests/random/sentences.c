#include "random/sentences.h"

#include <stdlib.h>
#include <string.h>

enum {
    DEEPEST = 24,
    ROOMY_LENGTH = 200, /* past this, a sentence is finished as soon as it can be */
    MOST_EXPANSIONS = 20 * MOST_WORDS,
};

static bool can_end(const speaker *s, uint32_t rule)
{
    for (uint32_t i = 0; i < imp_grammar_rule_length(s->grammar, rule); i++) {
        const imp_grammar_symbol symbol = imp_grammar_rule_body(s->grammar, rule)[i];
        if (!imp_grammar_is_terminal(s->grammar, symbol) && s->closing_rules[symbol] == 0)
            return false;
    }
    return true;
}

speaker speaker_for(const imp_grammar *grammar, uint64_t seed)
{
    const speaker s = {grammar,
                       {seed},
                       calloc(imp_grammar_nonterminal_count(grammar), sizeof(uint32_t)),
                       calloc(imp_grammar_rule_count(grammar) + 1, sizeof(rule_facts))};
    REQUIRE(s.closing_rules && s.rules);
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
            if (s.rules[rule].can_end || !can_end(&s, rule))
                continue;
            grew = s.rules[rule].can_end = true;
            uint32_t *closing = &s.closing_rules[imp_grammar_rule_head(grammar, rule)];
            *closing = *closing != 0 ? *closing : rule;
        }
    }
    REQUIRE(s.closing_rules[0] != 0);
    return s;
}

void speaker_free(speaker *s)
{
    free(s->closing_rules);
    free(s->rules);
}

static void derive(speaker *s, imp_grammar_symbol symbol, uint32_t depth, uint32_t *expansions,
                   sentence *result)
{
    const imp_grammar *grammar = s->grammar;
    result->is_cut_short |= result->length == MOST_WORDS || ++*expansions > MOST_EXPANSIONS;
    if (result->is_cut_short || symbol == imp_grammar_end_symbol(grammar))
        return;
    if (imp_grammar_is_terminal(grammar, symbol)) {
        result->words[result->length++] = symbol;
        return;
    }
    const bool closes = depth > roll_below(&s->dice, DEEPEST) || result->length > ROOMY_LENGTH;
    uint32_t rule = closes ? s->closing_rules[symbol] : 0;
    while (imp_grammar_rule_head(grammar, rule) != symbol || !s->rules[rule].can_end)
        rule = 1 + roll_below(&s->dice, imp_grammar_rule_count(grammar));
    s->rules[rule].was_used = true;
    for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++)
        derive(s, imp_grammar_rule_body(grammar, rule)[i], depth + 1, expansions, result);
}

sentence random_sentence(speaker *s)
{
    sentence result = {0};
    derive(s, 0, 0, &(uint32_t){0}, &result);
    return result;
}

void mutate_sentence(speaker *s, sentence *changed)
{
    const uint32_t first = imp_grammar_nonterminal_count(s->grammar);
    const uint32_t terminal_count = imp_grammar_end_symbol(s->grammar) - first;
    if (terminal_count == 0 || changed->length == MOST_WORDS)
        return;
    const imp_grammar_symbol word = first + roll_below(&s->dice, terminal_count);
    const uint32_t at = roll_below(&s->dice, changed->length + 1);
    imp_grammar_symbol *place = &changed->words[at];
    const uint32_t kind = at == changed->length ? 0 : roll_below(&s->dice, 4);
    if (kind == 0) {
        memmove(place + 1, place, (changed->length++ - at) * sizeof *place);
        *place = word;
    } else if (kind == 1) {
        memmove(place, place + 1, (--changed->length - at) * sizeof *place);
    } else if (kind == 2) {
        *place = word;
    } else {
        changed->length = at;
    }
}

/* The place varies the examples, so that operands which change places show. */
static const char *example_of(const char *terminal, uint32_t place)
{
    static const char *const examples[][4] = {{"[VarName]", "p", "q", "x"},
                                              {"[Number]", "7", "0", "2"},
                                              {"[String]", "\"s\"", "\"t\"", "\"\""},
                                              {"[ProgName]", "Demo", "Demo", "Demo"},
                                              {"[EndLine]", "\n", "\n", "\r\n"},
                                              {"[String].", "\"s\"", "\"t\"", "\"\""},
                                              {"for-in", "for", "for", "for"},
                                              {"func[]", "func", "func", "func"},
                                              {"extern[]", "extern", "extern", "extern"},
                                              {"(.", "(", "(", "("},
                                              {"[.", "[", "[", "["}};
    for (size_t i = 0; i < LENGTH_OF(examples); i++) {
        if (strcmp(terminal, examples[i][0]) == 0)
            return examples[i][1 + place % 3];
    }
    return terminal;
}

text sentence_text(const imp_grammar *grammar, const sentence *said)
{
    text result;
    FILE *out = text_open(&result);
    for (uint32_t i = 0; i < said->length; i++)
        fprintf(out, " %s", example_of(imp_grammar_symbol_name(grammar, said->words[i]), i));
    text_close(&result);
    return result;
}
