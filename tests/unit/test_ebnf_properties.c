/* A random EBNF grammar and its plain form have the same short strings and the same conflicts.
 * Both are worked out here on the tree of the EBNF, with no helper nonterminals. */
#include "support/grammars.h"

#include <stdlib.h>

enum {
    GRAMMARS_PER_STYLE = 1000,
    MOST_RULES = 3,
    DEEPEST = 3,
    MOST_NODES = MOST_RULES << (DEEPEST + 1),
    MOST_SYMBOLS = 2 * MOST_NODES,
    LETTERS = 3,
    LONGEST = 3,
    STRINGS = 1 + 3 + 9 + 27,
    END = 1 << LETTERS, /* among the bits of the letters */
};

typedef enum style {
    WIRTH,
    ISO,
    W3C,
    STYLE_COUNT
} style;

typedef enum node_kind {
    LETTER,
    NAME,
    EMPTY,
    SEQUENCE,
    CHOICE,
    OPTION,
    ANY,
    SOME
} node_kind;

/* A bit for each string of up to LONGEST letters. String s, then letter l, is 3s + l + 1. */
typedef uint64_t language;

typedef struct node {
    node_kind kind;
    uint32_t value; /* which letter or rule */
    struct node *left;
    struct node *right;
    language strings;
    uint32_t first;
    uint32_t follow;
} node;

typedef struct ebnf {
    node nodes[MOST_NODES];
    size_t node_count;
    node *rules[MOST_RULES];
    uint32_t rule_count;
} ebnf;

static node *grow(ebnf *tree, uint64_t *seed, uint32_t depth)
{
    static const node_kind leaves[] = {LETTER, LETTER, LETTER, LETTER, LETTER, NAME, NAME, EMPTY};
    static const node_kind forks[] = {SEQUENCE, SEQUENCE, SEQUENCE, CHOICE,
                                      CHOICE,   OPTION,   ANY,      SOME};
    node *made = &tree->nodes[tree->node_count++];
    const bool is_leaf = depth == DEEPEST || random_below(seed, 4) < depth;
    made->kind = (is_leaf ? leaves : forks)[random_below(seed, COUNT_OF(leaves))];
    made->value = random_below(seed, made->kind == NAME ? tree->rule_count : LETTERS);
    if (!is_leaf)
        made->left = grow(tree, seed, depth + 1);
    if (made->kind == SEQUENCE || made->kind == CHOICE)
        made->right = grow(tree, seed, depth + 1);
    return made;
}

/* 1 and 2 stand for the operands. */
static const char *const forms[][STYLE_COUNT] = {
    [EMPTY] = {"\"\"", "''", "''"},
    [SEQUENCE] = {"1 2", "1, 2", "1\n  2"},
    [CHOICE] = {"(1 | 2)", "( 1 | 2 )", "(1|2)"},
    [OPTION] = {"[1]", "[ 1 ]", "(1)?"},
    [ANY] = {"{1}", "{ 1 }", "(1)*"},
    [SOME] = {"(1 {1})", "({ 1 }-)", "(1)+"},
};

static void print(FILE *out, const node *part, style manner)
{
    ck_assert_ptr_nonnull(part);
    if (part->kind == LETTER || part->kind == NAME) {
        ck_assert_int_gt(fprintf(out, part->kind == NAME ? "%c" : "\"%c\"",
                                 (part->kind == NAME ? 'p' : 'a') + (int)part->value),
                         0);
        return;
    }
    for (const char *at = forms[part->kind][manner]; *at != '\0'; at++) {
        if (*at == '1' || *at == '2')
            print(out, *at == '1' ? part->left : part->right, manner);
        else
            fputc(*at, out);
    }
}

/* The caller frees the text. */
static char *text_of(const ebnf *tree, style manner)
{
    static const char *const ends[] = {[WIRTH] = ".\n", [ISO] = "; ", [W3C] = "\n"};
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    for (uint32_t r = 0; r < tree->rule_count; r++) {
        fprintf(out, "%c %s ", 'p' + (int)r, manner == W3C ? "::=" : "=");
        print(out, tree->rules[r], manner);
        fputs(ends[manner], out);
    }
    ck_assert_int_eq(fclose(out), 0);
    return text;
}

static uint32_t joined(uint32_t left, uint32_t right)
{
    return right == 0 ? left
                      : LETTERS * joined(left, (right - 1) / LETTERS) + (right - 1) % LETTERS + 1;
}

static language product(language left, language right)
{
    language both = 0;
    for (uint32_t l = 0; l < STRINGS; l++) {
        for (uint32_t r = 0; (left >> l & 1) && r < STRINGS && joined(l, r) < STRINGS; r++)
            both |= (right >> r & 1) << joined(l, r);
    }
    return both;
}

static bool is_nullable(const node *part)
{
    return part->strings & 1;
}

static void derive(const ebnf *tree, node *part)
{
    const node *left = part->kind == NAME ? tree->rules[part->value] : part->left;
    if (!left) {
        part->strings = part->kind == EMPTY ? 1 : (language)2 << part->value;
        part->first = part->kind == EMPTY ? 0 : 1U << part->value;
        return;
    }
    part->first |= left->first;
    if (part->right && (part->kind == CHOICE || is_nullable(left)))
        part->first |= part->right->first;
    if (part->right && part->kind == SEQUENCE)
        part->strings |= product(left->strings, part->right->strings);
    else
        part->strings |= left->strings | (part->right ? part->right->strings : 0);
    if (part->kind == OPTION || part->kind == ANY)
        part->strings |= 1;
    if (part->kind == ANY || part->kind == SOME)
        part->strings |= product(left->strings, part->strings);
}

static void pass_follow(const ebnf *tree, const node *part)
{
    node *left = part->kind == NAME ? tree->rules[part->value] : part->left;
    if (!left)
        return;
    if (part->right)
        part->right->follow |= part->follow;
    if (part->right && part->kind == SEQUENCE)
        left->follow |= part->right->first | (is_nullable(part->right) ? part->follow : 0);
    else
        left->follow |= part->follow | (part->kind == ANY || part->kind == SOME ? left->first : 0);
}

static uint32_t summary(const ebnf *tree)
{
    uint32_t bits = 0;
    for (const node *part = tree->nodes; part < tree->nodes + tree->node_count; part++)
        bits += (uint32_t)(__builtin_popcountll(part->strings) + __builtin_popcount(part->first) +
                           __builtin_popcount(part->follow));
    return bits;
}

static void solve(ebnf *tree)
{
    tree->nodes[0].follow = END; /* the body of the first rule */
    for (uint32_t known = 0; known != summary(tree);) {
        known = summary(tree);
        for (size_t i = 0; i < tree->node_count; i++) {
            derive(tree, &tree->nodes[i]);
            pass_follow(tree, &tree->nodes[i]);
        }
    }
}

static uint32_t director(const node *part)
{
    return part->first | (is_nullable(part) ? part->follow : 0);
}

/* The terminals on which a recursive-descent parser cannot choose, somewhere. */
static uint32_t undecided_in(const ebnf *tree)
{
    uint32_t terminals = 0;
    for (const node *part = tree->nodes; part < tree->nodes + tree->node_count; part++) {
        if (part->left)
            terminals |=
                part->kind == SEQUENCE
                    ? 0
                    : director(part->left) & (part->right ? director(part->right) : part->follow);
    }
    return terminals;
}

/* LETTERS for `$`. */
static uint32_t letter_of(const imp_grammar *grammar, imp_grammar_symbol terminal)
{
    const char name = imp_grammar_symbol_name(grammar, terminal)[0];
    return name == '$' ? LETTERS : (uint32_t)(name - 'a');
}

static language language_of(const imp_grammar *grammar)
{
    language strings[MOST_SYMBOLS] = {0};
    ck_assert_uint_le(imp_grammar_symbol_count(grammar), MOST_SYMBOLS);
    for (uint32_t s = imp_grammar_nonterminal_count(grammar); s < imp_grammar_end_symbol(grammar);
         s++)
        strings[s] = (language)2 << letter_of(grammar, s);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t rule = 1; rule <= imp_grammar_rule_count(grammar); rule++) {
            language body = 1;
            for (uint32_t i = 0; i < imp_grammar_rule_length(grammar, rule); i++)
                body = product(body, strings[imp_grammar_rule_body(grammar, rule)[i]]);
            language *head = &strings[imp_grammar_rule_head(grammar, rule)];
            has_grown |= (body & ~*head) != 0;
            *head |= body;
        }
    }
    return strings[0];
}

static uint32_t conflicts_of(const imp_grammar *grammar)
{
    imp_analysis *analysis;
    ck_assert_int_eq(imp_grammar_analyze(grammar, &analysis), IMP_OK);
    uint32_t terminals = 0;
    for (size_t i = 0; i < imp_analysis_conflict_count(analysis); i++)
        terminals |=
            1U << letter_of(grammar, imp_conflict_terminal(imp_analysis_conflict(analysis, i)));
    imp_analysis_free(analysis);
    return terminals;
}

/* The grammar that the written plain form is read as. */
static imp_grammar *plain_form(const char *text)
{
    imp_source *source = source_named("g", text);
    imp_grammar *grammar;
    ck_assert_msg(imp_grammar_read_as(source, IMP_NOTATION_EBNF, NULL, NULL, &grammar) == IMP_OK,
                  "rejected:\n%s", text);
    char *plain = written(grammar);
    imp_grammar *again = grammar_of(plain);
    free(plain);
    imp_grammar_free(grammar);
    imp_source_free(source);
    return again;
}

START_TEST(the_plain_form_has_the_same_strings_and_conflicts)
{
    uint64_t seed = (uint64_t)_i;
    int without_conflict = 0;
    for (int round = 0; round < GRAMMARS_PER_STYLE; round++) {
        ebnf tree = {.rule_count = 1 + random_below(&seed, MOST_RULES)};
        for (uint32_t r = 0; r < tree.rule_count; r++)
            tree.rules[r] = grow(&tree, &seed, 0);
        solve(&tree);
        char *text = text_of(&tree, (style)_i);
        imp_grammar *grammar = plain_form(text);
        ck_assert_msg(language_of(grammar) == tree.nodes[0].strings, "other strings:\n%s", text);
        ck_assert_msg(conflicts_of(grammar) == undecided_in(&tree), "other conflicts:\n%s", text);
        without_conflict += undecided_in(&tree) == 0;
        imp_grammar_free(grammar);
        free(text);
    }
    ck_assert_int_gt(without_conflict, GRAMMARS_PER_STYLE / 10);
    ck_assert_int_lt(without_conflict, GRAMMARS_PER_STYLE * 9 / 10);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, the_plain_form_has_the_same_strings_and_conflicts, 0, STYLE_COUNT);
}
