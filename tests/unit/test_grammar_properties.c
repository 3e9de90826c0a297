/* Random grammars against naive fixed points, and against the sentences that they derive. */
#include "support/grammars.h"

#include <imp/grammar_parser.h>
#include <imp/grammar_transform.h>

#include <stdlib.h>

/* A string over a, b, c and $ is a number: its letters are the digits 1 to 4 in base 5. */
enum {
    BASE = 5,
    END_DIGIT = 4,
    LONGEST = 5,
    STRINGS = BASE * BASE * BASE * BASE * BASE,
    BATCHES = 4,
    GRAMMARS_PER_BATCH = 150,
    MOST_NONTERMINALS = 5,
};

typedef struct string_set {
    bool has[STRINGS];
    int members[STRINGS];
    int count;
} string_set;

static bool add(string_set *set, int string)
{
    if (set->has[string])
        return false;
    set->has[string] = true;
    set->members[set->count++] = string;
    return true;
}

static bool unite(string_set *set, const string_set *other)
{
    bool grew = false;
    for (int i = 0; i < other->count; i++)
        grew |= add(set, other->members[i]);
    return grew;
}

static int length_of(int string)
{
    int length = 0;
    for (; string > 0; string /= BASE)
        length++;
    return length;
}

static int digit_of(const imp_grammar *grammar, imp_grammar_symbol terminal)
{
    const char letter = imp_grammar_symbol_name(grammar, terminal)[0];
    return letter == '$' ? END_DIGIT : letter - 'a' + 1;
}

/* With a `k` of 0 a result that is too long is dropped, and otherwise it is cut to k. */
static void concatenate(string_set *left, const string_set *right, int k)
{
    string_set *result = calloc(1, sizeof *result);
    for (int i = 0; i < left->count; i++) {
        const int prefix = left->members[i];
        const int length = length_of(prefix);
        if (k > 0 && (length == k || prefix % BASE == END_DIGIT)) {
            add(result, prefix);
            continue;
        }
        for (int j = 0; j < right->count; j++) {
            int suffix = right->members[j];
            while (k > 0 && length + length_of(suffix) > k)
                suffix /= BASE;
            int shifted = prefix;
            for (int rest = suffix; rest > 0; rest /= BASE)
                shifted *= BASE;
            if (shifted < STRINGS)
                add(result, shifted + suffix);
        }
    }
    *left = *result;
    free(result);
}

static void strings_of_rest(const imp_grammar *grammar, const string_set *by_symbol, uint32_t rule,
                            uint32_t from, int k, string_set *result)
{
    memset(result, 0, sizeof *result);
    add(result, 0);
    for (uint32_t i = from; i < imp_grammar_rule_length(grammar, rule); i++)
        concatenate(result, &by_symbol[imp_grammar_rule_body(grammar, rule)[i]], k);
}

/* By symbol: FIRST for a lookahead of k, or for 0 the strings that it derives. */
static string_set *naive_first(const imp_grammar *grammar, int k)
{
    const uint32_t count = imp_grammar_symbol_count(grammar);
    string_set *sets = calloc(count + 1, sizeof *sets);
    for (imp_grammar_symbol s = imp_grammar_nonterminal_count(grammar); s < count; s++)
        add(&sets[s], digit_of(grammar, s));
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
            strings_of_rest(grammar, sets, rule, 0, k, &sets[count]);
            grew |= unite(&sets[imp_grammar_rule_head(grammar, rule)], &sets[count]);
        }
    }
    return sets;
}

static string_set *naive_follow(const imp_grammar *grammar, const string_set *first, int k)
{
    const uint32_t count = imp_grammar_symbol_count(grammar);
    string_set *sets = calloc(count + 1, sizeof *sets);
    add(&sets[0], END_DIGIT);
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
            for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++) {
                strings_of_rest(grammar, first, rule, i + 1, k, &sets[count]);
                concatenate(&sets[count], &sets[imp_grammar_rule_head(grammar, rule)], k);
                grew |= unite(&sets[imp_grammar_rule_body(grammar, rule)[i]], &sets[count]);
            }
        }
    }
    return sets;
}

static void put_random_body(FILE *out, uint64_t *seed, uint32_t head, uint32_t nonterminals,
                            bool has_operators)
{
    const char letter = (char)('a' + random_below(seed, 3));
    const uint32_t shape = random_below(seed, has_operators ? 6 : 1);
    if (shape == 1 || shape == 2)
        fprintf(out, "<N%u> ", head);
    if (shape >= 1 && shape <= 3) {
        fprintf(out, "%c <N%u>", letter, head);
        return;
    }
    for (uint32_t length = random_below(seed, 4); length > 0; length--) {
        if (random_below(seed, 2) == 0)
            fprintf(out, " %c", 'a' + random_below(seed, 3));
        else
            fprintf(out, " <N%u>", random_below(seed, nonterminals + (random_below(seed, 9) == 0)));
    }
}

static char *random_grammar(uint64_t *seed)
{
    static const char *const declarations[] = {
        "%left a\n%left b\n%unary c\n",
        "%unary a\n%right b\n%left a c\n",
        "%unary c\n%left a\n%unary b\n%right b\n",
        "%left b\n",
    };
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    const uint32_t nonterminals = 1 + random_below(seed, MOST_NONTERMINALS);
    const bool has_operators = random_below(seed, 4) == 0;
    fputs(has_operators ? declarations[random_below(seed, COUNT_OF(declarations))] : "", out);
    for (uint32_t head = 0; head < nonterminals; head++) {
        for (uint32_t count = 1 + random_below(seed, has_operators ? 5 : 3); count > 0; count--) {
            fprintf(out, "<N%u> -> ", head);
            put_random_body(out, seed, head, nonterminals, has_operators);
            fputc('\n', out);
        }
    }
    fclose(out);
    return text;
}

static void for_random_grammars(int batch, void (*check)(const imp_grammar *, const char *text))
{
    uint64_t seed = (uint64_t)batch + 1;
    for (int i = 0; i < GRAMMARS_PER_BATCH; i++) {
        char *text = random_grammar(&seed);
        imp_grammar *grammar = grammar_of(text);
        check(grammar, text);
        imp_grammar_free(grammar);
        free(text);
    }
}

typedef struct found_sets {
    const imp_grammar *grammar;
    imp_analysis *analysis;
    imp_lookahead *lookahead;
    int k;
} found_sets;

static bool set_is(const found_sets *found, imp_set_kind kind, uint32_t owner,
                   const string_set *expected)
{
    const imp_grammar *grammar = found->grammar;
    bool same = imp_lookahead_count(found->lookahead, kind, owner) == (size_t)expected->count;
    for (int i = 0; i < expected->count; i++) {
        imp_grammar_symbol terminals[IMP_MAX_LOOKAHEAD];
        const size_t length = imp_lookahead_string(found->lookahead, kind, owner, i, terminals);
        int string = 0;
        for (size_t at = 0; at < length; at++)
            string = string * BASE + digit_of(grammar, terminals[at]);
        same &= expected->has[string];
    }
    for (imp_grammar_symbol s = imp_grammar_nonterminal_count(grammar);
         found->k == 1 && s < imp_grammar_symbol_count(grammar); s++)
        same &= imp_analysis_set_has(found->analysis, kind, owner, s) ==
                expected->has[digit_of(grammar, s)];
    return same;
}

/* Returns how many strings select more than one rule of the head. */
static size_t check_directors(const found_sets *found, imp_grammar_symbol head,
                              const string_set *first, const string_set *follow, const char *text)
{
    string_set *sets = calloc(3, sizeof *sets); /* one rule's; all so far; the contested */
    for (uint32_t rule = 1; rule <= imp_grammar_rule_count(found->grammar); rule++) {
        if (imp_grammar_rule_head(found->grammar, rule) != head)
            continue;
        strings_of_rest(found->grammar, first, rule, 0, found->k, &sets[0]);
        concatenate(&sets[0], &follow[head], found->k);
        ck_assert_msg(set_is(found, IMP_SET_DIRECTOR, rule, &sets[0]), "rule %u of\n%s", rule,
                      text);
        for (int i = 0; i < sets[0].count; i++) {
            if (!add(&sets[1], sets[0].members[i]))
                add(&sets[2], sets[0].members[i]);
        }
    }
    const size_t contested = (size_t)sets[2].count;
    free(sets);
    return contested;
}

static void check_sets(const imp_grammar *grammar, const char *text)
{
    found_sets found = {grammar, analysis_of(text), NULL, 1};
    for (; found.k <= 3; found.k++) {
        ck_assert_int_eq(imp_grammar_look_ahead(grammar, found.k, NULL, &found.lookahead), IMP_OK);
        string_set *first = naive_first(grammar, found.k);
        string_set *follow = naive_follow(grammar, first, found.k);
        size_t conflicts = 0;
        for (imp_grammar_symbol s = 0; s < imp_grammar_nonterminal_count(grammar); s++) {
            const bool nullable = imp_analysis_symbol_is(found.analysis, s, IMP_SYMBOL_NULLABLE);
            ck_assert_msg(nullable == first[s].has[0] &&
                              set_is(&found, IMP_SET_FIRST, s, &first[s]) &&
                              set_is(&found, IMP_SET_FOLLOW, s, &follow[s]),
                          "symbol %u with k = %d in\n%s", s, found.k, text);
            conflicts += check_directors(&found, s, first, follow, text);
        }
        ck_assert_msg(imp_lookahead_is_decisive(found.lookahead) == (conflicts == 0), "%s", text);
        ck_assert_msg(found.k > 1 || imp_analysis_conflict_count(found.analysis) == conflicts, "%s",
                      text);
        free(first);
        free(follow);
        imp_lookahead_free(found.lookahead);
    }
    imp_analysis_free(found.analysis);
}

START_TEST(sets_equal_the_naive_fixed_point)
{
    for_random_grammars(_i, check_sets);
}
END_TEST

/* By nonterminal A: the w of each S =>* w A γ. The sets after them need γ to start with `next`. */
static string_set *naive_prefixes(const imp_grammar *grammar, int next)
{
    const uint32_t count = imp_grammar_symbol_count(grammar);
    string_set *strings = naive_first(grammar, 0);
    string_set *first = naive_first(grammar, 1);
    string_set *sets = calloc(2 * count + 2, sizeof *sets);
    string_set *prefixes = &sets[(size_t)2 * count];
    string_set *rest = prefixes + 1;
    add(&sets[0], 0);
    add(&sets[next == END_DIGIT ? count : 0], 0);
    for (bool grew = true; grew;) {
        grew = false;
        for (uint32_t step = 0; step < 2 * imp_grammar_rule_count(grammar); step++) {
            const uint32_t rule = 1 + step / 2;
            const bool followed = step % 2 == 1;
            *prefixes = sets[imp_grammar_rule_head(grammar, rule) + followed * count];
            for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++) {
                const imp_grammar_symbol symbol = imp_grammar_rule_body(grammar, rule)[i];
                strings_of_rest(grammar, first, rule, i + 1, 1, rest);
                grew |= unite(&sets[symbol], prefixes);
                if (rest->has[next] || (followed && rest->has[0]))
                    grew |= unite(&sets[symbol + count], prefixes);
                concatenate(prefixes, &strings[symbol], 0);
            }
        }
    }
    free(strings);
    free(first);
    return sets;
}

static bool input_is_shortest(const imp_grammar *grammar, const imp_conflict *conflict)
{
    string_set *sets = naive_prefixes(grammar, digit_of(grammar, imp_conflict_terminal(conflict)));
    const bool followed = imp_conflict_kind_of(conflict) != IMP_CONFLICT_FIRST_FIRST;
    const string_set *inputs =
        &sets[imp_conflict_nonterminal(conflict) + followed * imp_grammar_symbol_count(grammar)];
    size_t length;
    const imp_grammar_symbol *input = imp_conflict_input(conflict, &length);
    bool right = inputs->count == 0;
    if (input && length <= LONGEST) {
        int string = 0;
        for (size_t i = 0; i < length; i++)
            string = string * BASE + digit_of(grammar, input[i]);
        right = inputs->has[string];
        for (int i = 0; i < inputs->count; i++)
            right &= (size_t)length_of(inputs->members[i]) >= length;
    }
    free(sets);
    return right;
}

static void check_conflict_input(const imp_grammar *grammar, const char *text)
{
    imp_analysis *analysis = analysis_of(text);
    const size_t count = imp_analysis_conflict_count(analysis);
    ck_assert_msg(count == 0 ||
                      input_is_shortest(grammar, imp_analysis_conflict(analysis, count - 1)),
                  "%s", text);
    imp_analysis_free(analysis);
}

START_TEST(conflicts_have_a_shortest_input)
{
    for_random_grammars(_i, check_conflict_input);
}
END_TEST

static bool parses(const imp_analysis *analysis, int string)
{
    char text[LONGEST + 1] = "";
    for (int at = length_of(string); string > 0; string /= BASE)
        text[--at] = (char)('a' + string % BASE - 1);
    imp_source *source = source_named("input", text);
    imp_stack_parse *parse;
    const imp_status status = imp_stack_parse_text(analysis, source, NULL, &parse);
    imp_stack_parse_free(parse);
    imp_source_free(source);
    return status == IMP_OK;
}

static bool is_over_letters(int string)
{
    while (string % BASE != 0 && string % BASE != END_DIGIT)
        string /= BASE;
    return string == 0;
}

static bool keeps_promise(const imp_analysis *analysis, imp_transform_step step)
{
    const imp_grammar *grammar = imp_analysis_grammar(analysis);
    bool kept = step != IMP_TRANSFORM_LEFT_RECURSION || imp_analysis_recursion_count(analysis) == 0;
    for (uint32_t s = 0;
         step == IMP_TRANSFORM_USELESS && s < imp_grammar_nonterminal_count(grammar); s++)
        kept &= imp_analysis_symbol_is(analysis, s, IMP_SYMBOL_PRODUCTIVE) &&
                imp_analysis_symbol_is(analysis, s, IMP_SYMBOL_REACHABLE);
    for (size_t i = 0; step == IMP_TRANSFORM_FACTOR && imp_analysis_conflict(analysis, i); i++)
        kept &=
            imp_analysis_recursion_count(analysis) > 0 ||
            imp_conflict_kind_of(imp_analysis_conflict(analysis, i)) != IMP_CONFLICT_FIRST_FIRST;
    return kept || !imp_analysis_symbol_is(analysis, 0, IMP_SYMBOL_PRODUCTIVE);
}

/* `step` is NULL for all of them. The result is judged as it reads back in. */
static void check_transformation(const imp_grammar *grammar, const imp_transform_step *step,
                                 const string_set *language, const char *text)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_transformation *transformation;
    ck_assert_int_eq(imp_grammar_transform(grammar, step, 1, diagnostics, &transformation), IMP_OK);
    char *result = written(imp_transformation_result(transformation));
    imp_analysis *analysis = analysis_of(result);
    string_set *sets = naive_first(imp_analysis_grammar(analysis), 0);
    ck_assert_msg(memcmp(sets->has, language->has, sizeof sets->has) == 0,
                  "another language:\n%s\n%.2000s", text, result);
    const bool gave_up = imp_diagnostics_warning_count(diagnostics) > 0;
    ck_assert_msg(gave_up || keeps_promise(analysis, step ? *step : IMP_TRANSFORM_LEFT_RECURSION),
                  "not finished:\n%s\n%.2000s", text, result);
    bool agrees = true;
    for (int string = 0; !step && imp_analysis_is_ll1(analysis) && string < STRINGS; string++)
        agrees &= !is_over_letters(string) || parses(analysis, string) == language->has[string];
    ck_assert_msg(agrees, "the stack parser differs on\n%.2000s", result);
    free(sets);
    free(result);
    imp_analysis_free(analysis);
    imp_transformation_free(transformation);
    imp_diagnostics_free(diagnostics);
}

static void check_transformations(const imp_grammar *grammar, const char *text)
{
    string_set *language = naive_first(grammar, 0);
    for (imp_transform_step step = 0; imp_transform_step_name(step); step++)
        check_transformation(grammar, &step, language, text);
    check_transformation(grammar, NULL, language, text);
    free(language);
}

START_TEST(transformations_keep_the_language)
{
    for_random_grammars(_i, check_transformations);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, sets_equal_the_naive_fixed_point, 0, BATCHES);
    tcase_add_loop_test(tests, conflicts_have_a_shortest_input, 0, BATCHES);
    tcase_add_loop_test(tests, transformations_keep_the_language, 0, BATCHES);
}
