/* What people bring to impx from other languages, each as the tokens around its syntax error. */
#include "front/parser/hints.h"

#include "front/scanner/borrowed_words.h"

#include <string.h>

/* In a pattern, '^' stands just before the token at fault. '_' is any name, '$' any string, and '|'
 * separates the spellings that a token may have. */
/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): a row reads best in this order */
typedef struct habit {
    const char *pattern;
    imp_token_set expected; /* all of these could have stood there */
    const char *advice;
} habit;

#define METHODS "there are no methods or modules: write push(a, x), len(t) or sqrt(x)"
#define LOOPS "a loop is written: for i from 1 to 9 do ... done; or: for x in a do ... done"
#define TYPES "an array's type is written int[], with no length, and a map's int[text]"

/* The first that fits is taken. */
static const habit habits[] = {
    {"^ :", TOKEN(THEN), "write 'then' in place of the ':', and end the body with 'endif'"},
    {"^ :", TOKEN(DO), "write 'do' in place of the ':', and end the body with 'done'"},
    {". _ ^ (", 0, METHODS},
    {"_ ^ : _ (", 0, METHODS},
    {"func _ ^ .", 0, METHODS},
    {"^ - -", TOKEN(IF), "a comment starts with '//'"},
    {"^ - -", TOKEN(BEGIN), "a comment starts with '//'"},
    {"- ^ > _", 0, "a field is written p.x"},
    {"new ^ _", 0, "there is no 'new': write Point(1, 2) or array(n)"},
    {"(|, _ ^ :|:=", TOKEN(PLUS) | TOKEN(COMMA), IMP_ADVICE_ON_NAMED_ARGUMENTS},
    {"[ $ ^ :", 0, IMP_ADVICE_ON_MAP_LITERALS},
    {", ^ ]|)", 0, "remove the last ','"},
    {"[ ^ ] :=", 0, "an array grows by push(a, x)"},
    {"del|delete ^ _", 0, "write remove(m, key), or remove(a, i)"},
    {"throw|raise ^", TOKEN(ASSIGN), "fail(\"why\") ends the run with a message"},
    {"^ not in", 0, "the 'not' comes first, as in: not x in a"},
    {"^ is", TOKEN(PLUS), "values are compared with '=' and '<>'"},
    {"^ $", TOKEN(PLUS) | TOKEN(COMMA), "put a ',' between the items, as in print(\"x is \", x)"},
    {"f ^ $", TOKEN(PLUS), IMP_ADVICE_ON_FORMATS},
    {"$ ^ $", TOKEN(PLUS), "texts are joined with '+'"},
    {"^ endif", TOKEN(PLUS) | TOKEN(ELSE), "an 'if' that gives a value needs an 'else'"},
    {"^ elseif|elsif", TOKEN(PLUS) | TOKEN(ELIF), "write 'elif'"},
    {") ^ .", 0, "a result has no variable, so a change would be lost: assign it to one first"},

    {"for _ ^ ,", 0,
     "a loop has one name: write 'for k in m' and use m[k], or 'for i from 0 to len(a) - 1' and "
     "use a[i]"},
    {"for ^ (", 0, LOOPS},
    {"foreach ^ _", 0, LOOPS},
    {"^", TOKEN(FROM), LOOPS},
    {"^ to", TOKEN(DO), LOOPS},

    {"const _ ^ :|_", 0, "a constant has the type of its first value, as in: const rate := 0.5"},
    {": ^ [", 0, TYPES},
    {": ^ (", 0, "there are no tuples: gather several values in a record"},
    {": _ ^ [|<|of", 0, TYPES},
    {": _ [ ^", TOKEN(RIGHT_BRACKET), TYPES},
    {": map [ _ ] ^ _", 0, TYPES},
    {"_ [ ^ ]", 0, "a type stands only after a colon, as in: var grid: int[][]; resize(grid, n)"},

    {"import $ ^", 0, "each file has an 'import' of its own, and all share one namespace"},

};

static bool fits_spelling(const imp_parser *p, const imp_token *token, const char *spelling,
                          size_t length)
{
    if (length == 1 && (*spelling == '_' || *spelling == '$'))
        return token->kind == (*spelling == '_' ? IMP_TOKEN_NAME : IMP_TOKEN_STRING);
    return token->span.end - token->span.start == length &&
           memcmp(imp_source_text(p->tokens->source) + token->span.start, spelling, length) == 0;
}

static bool fits_word(const imp_parser *p, const imp_token *token, const char *word)
{
    for (;; word += strcspn(word, "|") + 1) {
        const size_t length = strcspn(word, "| ");
        if (fits_spelling(p, token, word, length))
            return true;
        if (word[length] != '|')
            return false;
    }
}

/* Nothing fits the end of the file, so no pattern leads past it. */
static bool fits_pattern(const imp_parser *p, const char *pattern)
{
    ptrdiff_t before = 0;
    for (const char *at = pattern; *at != '^'; at++)
        before += *at == ' ';
    if (before > p->token - p->tokens->list.items)
        return false;
    const imp_token *token = p->token - before;
    for (const char *word = pattern; *word != '\0'; word += *word == ' ') {
        if (*word != '^' && !fits_word(p, token++, word))
            return false;
        word += strcspn(word, " ");
    }
    return true;
}

const char *imp_advice_on_habit(const imp_parser *p)
{
    for (const habit *each = habits; each < habits + IMP_COUNT_OF(habits); each++) {
        if ((p->expected & each->expected) == each->expected && fits_pattern(p, each->pattern))
            return each->advice;
    }
    return NULL;
}
