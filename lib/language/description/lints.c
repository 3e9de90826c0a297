/* Warns of valid rules that do not do what their words say, such as `until` with `=> while`. A
 * keyword or a sign with no meaning is only punctuation, so a program would give a wrong result
 * with no error. */
#include "language/description/shapes.h"

#include <string.h>

#define STEP_WORDS "by step"
#define NON_ASSOCIATIVE "- / % div mod"

static bool spells_one_of(const char *name, const char *words)
{
    char folded[IMP_MAX_SYMBOL_LENGTH];
    size_t length = 0;
    for (; name[length] != '\0' && length < sizeof folded; length++)
        folded[length] = (char)imp_to_lower(name[length]);
    return imp_is_among((imp_text){folded, (int64_t)length}, words);
}

static bool is_word_at(const imp_description *d, uint32_t use, const char *words)
{
    return imp_kind_of_use(d, use) == IMP_TOKEN_LITERAL &&
           spells_one_of(imp_name_of_use(d, use), words);
}

/* Finds one of the `words`: the symbol at `use` itself or, if that is a nonterminal, the first
 * symbol of one of its rules with at most `longest` symbols. NULL if there is none. */
static const imp_use *find_opening(const imp_description *d, uint32_t use, const char *words,
                                   uint32_t longest)
{
    const imp_grammar_reader *reader = &d->reader;
    if (is_word_at(d, use, words))
        return &reader->uses.items[use];
    for (size_t r = 0; r < reader->rules.count; r++) {
        const imp_written_rule *rule = &reader->rules.items[r];
        if (rule->head == reader->uses.items[use].symbol && rule->length > 0 &&
            rule->length <= longest && is_word_at(d, rule->first, words))
            return &reader->uses.items[rule->first];
    }
    return NULL;
}

static void lint_word(imp_description *d, const imp_use *word, const char *but, const char *cure)
{
    imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, word->span, "%s has no meaning here: %s",
                       d->reader.symbols.items[word->symbol].spelling, but);
    imp_report_help(d->reporter, "%s", cure);
}

static void lint_words(imp_description *d, const imp_written_rule *rule,
                       const imp_semantic_action *action)
{
    static const struct {
        imp_meaning meaning;
        const char *words;
        const char *but;
        const char *cure;
    } misnomers[] = {
        {IMP_MEANING_ASSIGN, "+= -= *= /= %=", "the old value is not used",
         "an assignment that also computes cannot be described"},
        {IMP_MEANING_IF, "unless", "the statements run if the condition holds",
         "give it a rule of its own: Unless -> unless Cond => not"},
        {IMP_MEANING_WHILE, "until", "the loop runs while the condition holds",
         "give it a rule of its own: Until -> until Cond => not"},
        {IMP_MEANING_FOR, "downto down reverse >= --", "with no step, the loop counts up",
         "a loop counts down only if the program gives a negative step"},
        {IMP_MEANING_FOR, "< > ..<", "the loop runs for its last value too",
         "a loop that stops before its last value cannot be described"},
    };
    for (size_t i = 0; i < IMP_COUNT_OF(misnomers); i++) {
        for (uint32_t at = 0; at < rule->length && action->meaning == misnomers[i].meaning; at++) {
            const imp_use *word = find_opening(d, rule->first + at, misnomers[i].words, 1);
            if (word) {
                lint_word(d, word, misnomers[i].but, misnomers[i].cure);
                return;
            }
        }
    }
}

static bool gives_operand(const imp_description *d, uint32_t use)
{
    return imp_kind_of_use(d, use) != IMP_TOKEN_LITERAL &&
           imp_kind_of_use(d, use) != IMP_TOKEN_END_OF_LINE;
}

/* Most languages write the step after the last value, and `for` takes it before. */
static void lint_step(imp_description *d, const imp_written_rule *rule,
                      const imp_semantic_action *action)
{
    uint32_t uses[IMP_MAX_DESCRIPTION_BODY];
    uint32_t count = 0;
    for (uint32_t i = 0; i < (action->pick_count > 0 ? action->pick_count : rule->length); i++) {
        uses[count] = rule->first + (action->pick_count > 0 ? action->picks[i] : i);
        count += gives_operand(d, uses[count]);
    }
    if (count < 5 || uses[3] == rule->first)
        return;
    const uint32_t last = uses[3];
    if (imp_kind_of_use(d, uses[2]) == IMP_TOKEN_NAME && is_word_at(d, uses[2] + 1, "<= ≤")) {
        imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, d->reader.uses.items[uses[2]].span,
                           "this is read as the step");
        imp_report_help(d->reporter, "pick the other operands: => for $%u $%u $%u $%u",
                        uses[0] + 1 - rule->first, uses[1] + 1 - rule->first,
                        uses[3] + 1 - rule->first, uses[4] + 1 - rule->first);
    }
    const bool is_third_in_list = action->pick_count == 0 && is_word_at(d, last - 1, ",");
    if (is_third_in_list || is_word_at(d, last - 1, STEP_WORDS) ||
        find_opening(d, last, STEP_WORDS, IMP_MAX_DESCRIPTION_BODY)) {
        imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, d->reader.uses.items[last].span,
                           "this is read as the last value, not as the step");
        imp_report_help(
            d->reporter, "pick the step before the last value: => for $%u $%u $%u $%u $%u",
            uses[0] + 1 - rule->first, uses[1] + 1 - rule->first, uses[3] + 1 - rule->first,
            uses[2] + 1 - rule->first, uses[4] + 1 - rule->first);
    }
}

static bool tests_last(const imp_description *d, const imp_written_rule *rule,
                       const imp_semantic_action *action)
{
    return action->pick_count > 1 && action->picks[0] > action->picks[action->pick_count - 1] &&
           is_word_at(d, rule->first, "do repeat loop");
}

/* `E -> T - E`, or the same once it is factored: `E -> T R` with `R -> - E`. */
static bool ends_in_own_kind(const imp_description *d, const imp_written_rule *rule)
{
    const imp_use *uses = d->reader.uses.items;
    const imp_grammar_symbol last = uses[rule->first + rule->length - 1].symbol;
    if (rule->length == 3)
        return last == rule->head && uses[rule->first].symbol != last &&
               gives_operand(d, rule->first) && !find_opening(d, rule->first, NON_ASSOCIATIVE, 1);
    for (size_t r = 0; r < d->reader.rules.count && last != rule->head; r++) {
        const imp_written_rule *user = &d->reader.rules.items[r];
        if (user->head == last && user->length == 2 && gives_operand(d, user->first) &&
            uses[user->first + 1].symbol == rule->head)
            return true;
    }
    return false;
}

static void lint_grouping(imp_description *d, const imp_written_rule *rule)
{
    const imp_use *sign = rule->length == 2 || rule->length == 3
                              ? find_opening(d, rule->first + rule->length - 2, NON_ASSOCIATIVE, 1)
                              : NULL;
    const imp_loose_symbol *symbol = sign ? &d->reader.symbols.items[sign->symbol] : NULL;
    if (!symbol || symbol->traits.precedence.groups_right || !ends_in_own_kind(d, rule))
        return;
    imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, rule->span,
                       "this rule groups to the right: a %s b %s c is a %s (b %s c)", symbol->name,
                       symbol->name, symbol->name, symbol->name);
    imp_report_help(d->reporter,
                    "to group to the left, write it as in E -> E %s T | T; or else add: %%right %s",
                    symbol->spelling, symbol->spelling);
}

/* In `E -> E + T | E * T`, the rules say how operators group, whatever %left says. */
static void lint_levels(imp_description *d, imp_grammar_symbol head)
{
    const imp_grammar *grammar = d->language->stated;
    const imp_symbol_entry *first = NULL;
    for (uint32_t i = 0; i < grammar->symbols[head].rule_count; i++) {
        const uint32_t number = grammar->symbols[head].rules[i];
        const imp_grammar_rule *rule = &grammar->rules[number];
        if (rule->length != 3 || (rule->body[0] == head) == (rule->body[2] == head))
            continue;
        const imp_symbol_entry *middle = &grammar->symbols[rule->body[1]];
        for (uint32_t j = 0; j == 0 || j < middle->rule_count; j++) {
            const imp_grammar_rule *choice =
                j < middle->rule_count ? &grammar->rules[middle->rules[j]] : NULL;
            const imp_symbol_entry *sign =
                choice && choice->length == 1 ? &grammar->symbols[choice->body[0]] : middle;
            if (sign->traits.precedence.binary == 0)
                continue;
            first = first ? first : sign;
            if (sign->traits.precedence.binary == first->traits.precedence.binary)
                continue;
            imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION,
                               d->reader.rules.items[number - 1].span,
                               "here %s binds just as %s does, whatever their precedence",
                               sign->spelling, first->spelling);
            imp_report_help(d->reporter, "precedence applies to rules with %s on both sides",
                            grammar->symbols[head].name);
            return;
        }
    }
}

static bool is_always_one_value(const imp_shape_set *set)
{
    for (size_t s = 0; s < set->count; s++) {
        if (!imp_is_operand((imp_item_kind)set->shapes[s].items[0]) || set->shapes[s].items[1])
            return false;
    }
    return set->count > 0;
}

static bool has_number_rule(const imp_grammar *grammar, imp_grammar_symbol head)
{
    const imp_symbol_entry *entry = &grammar->symbols[head];
    for (uint32_t i = 0; i < entry->rule_count; i++) {
        const imp_grammar_symbol first = grammar->rules[entry->rules[i]].body[0];
        if (!imp_is_nonterminal(grammar, first) &&
            imp_kind_of_terminal(grammar, first) == IMP_TOKEN_NUMBER)
            return true;
    }
    return false;
}

/* A keyword or a sign that a marked rule drops, or NULL. Bars group a condition, but around a
 * number they would mean its size. */
static const imp_symbol_entry *dropped_word(const imp_description *d, const imp_grammar_rule *rule)
{
    const imp_grammar *grammar = d->marked;
    const imp_semantic_action *action = imp_action_of(d, rule);
    if (!action || action->meaning != IMP_MEANING_DEFAULT || action->meaning_span.end > 0)
        return NULL;
    for (uint32_t at = 0; at < rule->length; at++) {
        const imp_grammar_symbol symbol = rule->body[at];
        if (!imp_is_nonterminal(grammar, symbol) && !imp_mark_of(d, symbol) &&
            imp_kind_of_terminal(grammar, symbol) == IMP_TOKEN_LITERAL &&
            !spells_one_of(grammar->symbols[symbol].name,
                           has_number_rule(grammar, rule->head) ? "( ) [ ] { }" : "( ) [ ] { } |"))
            return &grammar->symbols[symbol];
    }
    return NULL;
}

/* Whether it is one kind of expression among others, not just a part of a statement, as
 * `Bound -> to Expr` is. */
static bool has_sibling_expressions(const imp_description *d, const imp_head_shapes *heads,
                                    imp_grammar_symbol head)
{
    const imp_grammar *grammar = d->marked;
    for (uint32_t number = 1; number <= grammar->rule_count; number++) {
        const imp_grammar_rule *rule = &grammar->rules[number];
        if (grammar->symbols[rule->head].rule_count > 1 &&
            is_always_one_value(&heads[rule->head].set) &&
            (rule->head == head ? !dropped_word(d, rule)
                                : rule->length == 1 && rule->body[0] == head))
            return true;
    }
    return false;
}

static void lint_dropped_word(imp_description *d, const imp_head_shapes *heads,
                              const imp_grammar_rule *rule)
{
    const imp_symbol_entry *word = dropped_word(d, rule);
    if (!word || !is_always_one_value(&heads[rule->head].set) ||
        !has_sibling_expressions(d, heads, rule->head))
        return;
    imp_report_warning(d->reporter, IMP_CODE_DESCRIPTION, imp_action_of(d, rule)->span,
                       "%s has no meaning here: the rule just passes on its operand",
                       word->spelling);
    imp_report_help(d->reporter, "end the rule with an operator, such as => not; if it only "
                                 "groups, pick the operand, as in => $2");
}

void imp_lint_meanings(imp_description *d, const imp_head_shapes *heads)
{
    for (size_t r = 0; r < d->reader.rules.count; r++) {
        const imp_written_rule *rule = &d->reader.rules.items[r];
        const imp_semantic_action *action = &d->actions.items[r];
        if (action->meaning == IMP_MEANING_WHILE && tests_last(d, rule, action))
            lint_word(d, &d->reader.uses.items[rule->first],
                      "the condition is tested before the first round too",
                      "a loop that tests only after its body cannot be described");
        else
            lint_words(d, rule, action);
        if (action->meaning == IMP_MEANING_FOR)
            lint_step(d, rule, action);
        else if (action->meaning == IMP_MEANING_DEFAULT && action->pick_count == 0)
            lint_grouping(d, rule);
    }
    for (imp_grammar_symbol head = 0; head < d->language->stated->nonterminal_count; head++)
        lint_levels(d, head);
    for (uint32_t number = 1; number <= d->marked->rule_count; number++)
        lint_dropped_word(d, heads, &d->marked->rules[number]);
}
