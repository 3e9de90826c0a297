/* Checks that each meaning gets the operands that it takes, whatever the program. */
#include "language/description/shapes.h"

#include "base/support/identifier.h"

#include <string.h>

static bool fits_item(char wanted, char item)
{
    return wanted == item || (wanted == IMP_ITEM_EXPRESSION && item == IMP_ITEM_VARIABLE);
}

static bool fits(imp_meaning meaning, const imp_shape *shape)
{
    const char *wanted = imp_traits_of_meaning(meaning)->shapes;
    while (wanted && *wanted != '\0') {
        const char *item = shape->items;
        for (; *item != '\0' && fits_item(*wanted, *item); item++)
            wanted += wanted[1] != '*';
        if (*item == '\0' && (*wanted == '\0' || *wanted == ' ' || wanted[1] == '*'))
            return true;
        wanted += strcspn(wanted, " ");
        wanted += *wanted == ' ';
    }
    return !wanted;
}

static const char *words_for(char item)
{
    if (item == IMP_SHAPE_UNKNOWN)
        return "too many things";
    switch ((imp_item_kind)item) {
    case IMP_ITEM_VARIABLE:
        return "a variable";
    case IMP_ITEM_EXPRESSION:
        return "an expression";
    case IMP_ITEM_STATEMENTS:
        return "statements";
    case IMP_ITEM_TAIL:
        return "an operation with no left operand";
    case IMP_ITEM_BINARY:
    case IMP_ITEM_PREFIX:
    case IMP_ITEM_EITHER:
        return "an operator";
    case IMP_ITEM_NONE:
        break;
    }
    return "nothing"; /* IMP_SHAPE_ABSENT */
}

typedef struct sentence {
    char text[IMP_LONGEST_SHAPE * 40];
} sentence;

static sentence describe(const imp_shape *shape)
{
    sentence result = {"nothing"};
    size_t used = 0;
    for (const char *item = shape->items; *item != '\0'; item++) {
        const char *separator = item[1] == '\0' ? " and " : ", ";
        used += (size_t)snprintf(result.text + used, sizeof result.text - used, "%s%s",
                                 used > 0 ? separator : "", words_for(*item));
    }
    return result;
}

static void report_meaningless(imp_description *d, const imp_shape *shape, imp_span span)
{
    static const imp_shape absent = {.items = {IMP_SHAPE_ABSENT}};
    shape = imp_only_lacks_statement(shape) ? &absent : shape;
    char choices[IMP_PHRASE_SIZE] = "";
    for (uint32_t meaning = 0; meaning < IMP_MEANING_COUNT; meaning++) {
        const imp_meaning_traits *traits = imp_traits_of_meaning((imp_meaning)meaning);
        const size_t used = strlen(choices);
        if (traits->shapes && fits((imp_meaning)meaning, shape))
            (void)snprintf(choices + used, sizeof choices - used, "%s=> %s", used > 0 ? " or " : "",
                           traits->name);
    }
    imp_description_error(d, span,
                          "this rule has no meaning: it gives %s, where a statement is due",
                          describe(shape).text);
    if (shape == &absent)
        imp_report_help(d->reporter, "if it does nothing, end it with: => skip");
    else if (strcmp(shape->items, "E") == 0)
        imp_report_help(d->reporter, "end it with a meaning, such as => assign or => print");
    else if (strcmp(shape->items, "VS") == 0)
        imp_report_help(d->reporter, "the program's name is [ProgName]; or else end it with: %s",
                        choices);
    else if (choices[0] != '\0')
        imp_report_help(d->reporter, "end it with: %s", choices);
    else
        imp_report_help(d->reporter, "end it with a meaning, and pick the operands in the order "
                                     "that it takes them, as in: => assign $3 $1");
}

static bool is_first_report(imp_description *d, const imp_semantic_action *action, bool *reported)
{
    bool *own = &reported[action ? (size_t)(action - d->actions.items) : d->actions.count];
    const bool was_reported = *own;
    *own = true;
    return !was_reported;
}

/* Where statements are due, blames the rule that gives something else, and not the rules that use
 * it. Those are checked too only `with_strays`. */
static void check_statement(imp_description *d, const imp_head_shapes *heads,
                            const imp_grammar_rule *rule, bool with_strays, bool *reported)
{
    const imp_shape_set results = imp_results_of(d, heads, rule);
    const imp_shape_set operands = imp_operands_of(d, heads, rule);
    for (size_t s = 0; s < results.count; s++) {
        const imp_shape *shape = &results.shapes[s];
        const bool may_be_absent = strcmp(shape->items, "A") == 0 && rule->head != 0;
        if (fits(IMP_MEANING_SEQUENCE, shape) || may_be_absent ||
            (operands.shapes[s].is_stray && !with_strays))
            continue;
        if (is_first_report(d, shape->origin, reported))
            report_meaningless(d, shape,
                               shape->origin ? shape->origin->span
                                             : d->marked->symbols[rule->head].traits.rule_span);
        return;
    }
}

static void check_statements(imp_description *d, const imp_head_shapes *heads, bool with_strays)
{
    bool *reported = imp_description_allocate(d, d->actions.count + 1, sizeof *reported);
    for (uint32_t number = d->marked->rule_count; number >= 1 && reported; number--) {
        const imp_grammar_rule *rule = &d->marked->rules[number];
        if (heads[rule->head].gives_statements || rule->head == 0)
            check_statement(d, heads, rule, with_strays, reported);
    }
}

/* Lists the words that the rule reads as keywords, since a misspelled nonterminal or class is one.
 */
static void list_keywords(imp_description *d, const imp_semantic_action *action)
{
    char list[4 * IMP_PHRASE_SIZE] = "";
    size_t used = 0;
    for (uint32_t use = 0; use < d->reader.uses.count && used < sizeof list; use++) {
        const uint32_t start = d->reader.uses.items[use].span.start;
        if (start >= action->span.start && start < action->span.end &&
            imp_kind_of_use(d, use) == IMP_TOKEN_LITERAL &&
            imp_is_identifier(imp_name_of_use(d, use)))
            used += (size_t)snprintf(list + used, sizeof list - used, "%s'%s'",
                                     used > 0 ? ", " : ": ", imp_name_of_use(d, use));
    }
    imp_report_help(d->reporter,
                    "a variable is [VarName] and a number is [Number]; any other word that has no "
                    "rule is a keyword%s",
                    used < sizeof list ? list : "");
}

static bool can_give(const imp_shape_set *set, bool is_value)
{
    for (size_t s = 0; s < set->count; s++) {
        const char first = set->shapes[s].items[0];
        if (is_value ? imp_is_operand((imp_item_kind)first) : first == '\0')
            return true;
    }
    return false;
}

/* `Expr -> num` gives nothing where its siblings give a value, and so spoils each user of Expr. */
static bool report_rule_without_value(imp_description *d, const imp_head_shapes *heads)
{
    for (uint32_t number = 1; number <= d->marked->rule_count; number++) {
        const imp_grammar_rule *rule = &d->marked->rules[number];
        const imp_semantic_action *action = imp_action_of(d, rule);
        const imp_shape_set results = imp_results_of(d, heads, rule);
        if (!action || action->length == 0 || !can_give(&results, false) ||
            can_give(&results, true) || !can_give(&heads[rule->head].set, true))
            continue;
        imp_description_error(d, action->span, "this rule gives no value, where one is due");
        list_keywords(d, action);
        return true;
    }
    return false;
}

static void report_misfit(imp_description *d, const imp_semantic_action *action,
                          const imp_shape *shape)
{
    const char *name = imp_traits_of_meaning(action->meaning)->name;
    const char *wanted = imp_traits_of_meaning(action->meaning)->words;
    if (!shape->origin) {
        imp_description_error(d, action->meaning_span, "'%s' takes %s, but this rule gives it %s",
                              name, wanted, describe(shape).text);
        imp_report_help(d->reporter, "add what is missing to the body, or pick the operands in "
                                     "that order, with $1 for the first symbol");
        list_keywords(d, action);
        return;
    }
    imp_description_error(d, shape->origin->span, "this rule has no meaning, so '%s' gets %s", name,
                          describe(shape).text);
    imp_report_note(d->reporter, action->meaning_span, "it takes %s", wanted);
    imp_report_help(d->reporter, "end the rule with a meaning, such as => sequence, or with an "
                                 "operator: one of " IMP_OPERATOR_MEANINGS);
}

static void check_action(imp_description *d, const imp_head_shapes *heads,
                         const imp_grammar_rule *rule)
{
    const imp_semantic_action *action = imp_action_of(d, rule);
    const imp_shape_set operands = imp_operands_of(d, heads, rule);
    for (size_t s = 0; action && s < operands.count; s++) {
        const imp_shape *shape = &operands.shapes[s];
        if (fits(action->meaning, shape))
            continue;
        if (shape->origin && strchr(shape->items, IMP_SHAPE_ABSENT))
            report_meaningless(d, &(imp_shape){.items = {IMP_SHAPE_ABSENT}}, shape->origin->span);
        else if (!report_rule_without_value(d, heads))
            report_misfit(d, action, shape);
        return;
    }
}

void imp_check_shapes(imp_description *d)
{
    const imp_grammar *grammar = d->marked;
    imp_head_shapes *heads = imp_find_shapes(d);
    if (!heads)
        return;
    check_statements(d, heads, false);
    if (imp_description_is_sound(d))
        check_statements(d, heads, true);

    /* One misfit is enough: a rule that gives the wrong thing spoils each meaning that uses it. */
    for (uint32_t number = 1; number <= grammar->rule_count && imp_description_is_sound(d);
         number++)
        check_action(d, heads, &grammar->rules[number]);
    if (imp_description_is_sound(d) && d->reporter->list)
        imp_lint_meanings(d, heads);
    imp_deallocate(d->reader.allocator, heads);
}
