#include "front/scanner/lexicon.h"

#include "base/support/identifier.h"
#include "base/support/spelling.h"

#include <string.h>

enum {
    IMP = 1 << IMP_DIALECT_IMP,
    FORTR = 1 << IMP_DIALECT_FORTR_S,
    BRACE = 1 << IMP_DIALECT_BRACE,
    IMPX = 1 << IMP_DIALECT_IMPX,
    ALL = IMP | FORTR | BRACE | IMPX,
};

/* A row has a token's kind, and then the fields of its token_entry. */

/* The tokens that stand for many texts. */
#define CLASSES(X)                                                                                 \
    X(NAME, "[VarName]", "VARNAME", ALL, "ID")                                                     \
    X(NUMBER, "[Number]", "NUMBER", ALL, "NUM")                                                    \
    X(STRING, "[String]", "STRING", IMPX, NULL)                                                    \
    X(PROGRAM_NAME, "[ProgName]", "PROGNAME", FORTR, NULL)                                         \
    X(END_OF_LINE, "[EndLine]", "ENDLINE", FORTR, NULL)

#define KEYWORDS(X)                                                                                \
    X(BEGIN, "begin", "BEGIN", IMP | FORTR | IMPX, "BEGINPROG")                                    \
    X(END, "end", "END", IMP | FORTR | IMPX, "ENDPROG")                                            \
    X(IF, "if", "IF", ALL, NULL)                                                                   \
    X(THEN, "then", "THEN", ALL, NULL)                                                             \
    X(ELIF, "elif", "ELIF", IMPX, NULL)                                                            \
    X(ELSE, "else", "ELSE", ALL, NULL)                                                             \
    X(ENDIF, "endif", "ENDIF", IMP | FORTR | IMPX, NULL)                                           \
    X(WHILE, "while", "WHILE", ALL, NULL)                                                          \
    X(DO, "do", "DO", ALL, NULL)                                                                   \
    X(DONE, "done", "DONE", IMP | FORTR | IMPX, "ENDWHILE")                                        \
    X(FOR, "for", "FOR", IMP | IMPX, NULL)                                                         \
    X(FROM, "from", "FROM", IMP | IMPX, NULL)                                                      \
    X(BY, "by", "BY", IMP | IMPX, NULL)                                                            \
    X(TO, "to", "TO", IMP | IMPX, NULL)                                                            \
    X(NOT, "not", "NOT", IMP | BRACE | IMPX, NULL)                                                 \
    X(AND, "and", "AND", IMP | BRACE | IMPX, NULL)                                                 \
    X(OR, "or", "OR", IMP | BRACE | IMPX, NULL)                                                    \
    X(TRUE, "true", "TRUE", BRACE | IMPX, NULL)                                                    \
    X(FALSE, "false", "FALSE", BRACE | IMPX, NULL)                                                 \
    X(PRINT, "print", "PRINT", IMP | FORTR | IMPX, NULL)                                           \
    X(WRITE, "write", "WRITE", IMPX, NULL)                                                         \
    X(READ, "read", "READ", IMP | FORTR | IMPX, NULL)                                              \
    X(FUNC, "func", "FUNC", IMPX, NULL)                                                            \
    X(ENDFUNC, "endfunc", "ENDFUNC", IMPX, NULL)                                                   \
    X(EXTERN, "extern", "EXTERN", IMPX, NULL)                                                      \
    X(RETURN, "return", "RETURN", IMPX, NULL)                                                      \
    X(BREAK, "break", "BREAK", IMPX, NULL)                                                         \
    X(CONTINUE, "continue", "CONTINUE", IMPX, NULL)

/* The scanner knows these in every dialect, so that it can say which dialect lacks one. */
#define SYMBOLS(X)                                                                                 \
    X(SEMICOLON, ";", "SEMICOLON", IMP | BRACE | IMPX, NULL)                                       \
    X(COMMA, ",", "COMMA", IMPX, NULL)                                                             \
    X(ASSIGN, ":=", "ASSIGN", ALL, NULL)                                                           \
    X(LEFT_PAREN, "(", "LPAREN", ALL, NULL)                                                        \
    X(RIGHT_PAREN, ")", "RPAREN", ALL, NULL)                                                       \
    X(LEFT_BRACKET, "[", "LBRACKET", IMPX, NULL)                                                   \
    X(RIGHT_BRACKET, "]", "RBRACKET", IMPX, NULL)                                                  \
    X(LEFT_BRACE, "{", "LBRACE", BRACE, NULL)                                                      \
    X(RIGHT_BRACE, "}", "RBRACE", BRACE, NULL)                                                     \
    X(PLUS, "+", "PLUS", ALL, NULL)                                                                \
    X(MINUS, "-", "MINUS", ALL, NULL)                                                              \
    X(TIMES, "*", "TIMES", ALL, NULL)                                                              \
    X(DIVIDE, "/", "DIVIDE", IMP | FORTR | IMPX, NULL)                                             \
    X(REMAINDER, "%", "REMAINDER", IMPX, NULL)                                                     \
    X(EQUAL, "=", "EQ", ALL, "EQUAL")                                                              \
    X(NOT_EQUAL, "<>", "NEQ", IMP | IMPX, NULL)                                                    \
    X(LESS, "<", "LT", IMP | IMPX, NULL)                                                           \
    X(LESS_EQUAL, "<=", "LEQ", IMP | BRACE | IMPX, NULL)                                           \
    X(GREATER, ">", "GT", IMP | FORTR | IMPX, NULL)                                                \
    X(GREATER_EQUAL, ">=", "GEQ", IMP | IMPX, NULL)

/* It knows these only in a dialect with `has_bits`, and with `has_types`. */
#define BIT_SYMBOLS(X)                                                                             \
    X(BIT_AND, "&", "BITAND", IMPX, NULL)                                                          \
    X(BIT_OR, "|", "BITOR", IMPX, NULL)                                                            \
    X(TILDE, "~", "TILDE", IMPX, NULL)                                                             \
    X(SHIFT_LEFT, "<<", "SHL", IMPX, NULL)                                                         \
    X(SHIFT_RIGHT, ">>", "SHR", IMPX, NULL)                                                        \
    X(SHIFT_RIGHT_UNSIGNED, ">>>", "USHR", IMPX, NULL)

#define TYPE_SYMBOLS(X) X(COLON, ":", "COLON", IMPX, NULL) X(DOT, ".", "DOT", IMPX, NULL)

/* These are scanned as names. context.c finds the places where they are keywords. */
#define CONTEXTUAL_KEYWORDS(X)                                                                     \
    X(RECORD, "record", "RECORD", IMPX, NULL)                                                      \
    X(IMPORT, "import", "IMPORT", IMPX, NULL)                                                      \
    X(VAR, "var", "VAR", IMPX, NULL)                                                               \
    X(IN, "in", "IN", IMPX, NULL)

typedef struct token_entry {
    const char *terminal;
    const char *unit;
    uint8_t dialects;
    const char *variant; /* brace's unit, or the keyword of Fortr-S, where that is not `unit` */
} token_entry;

_Static_assert(ALL <= UINT8_MAX, "a token has a bit for each dialect");

#define ENTRY(kind, ...) [IMP_TOKEN_##kind] = {__VA_ARGS__},
static const token_entry tokens[IMP_TOKEN_KIND_COUNT] = {CLASSES(ENTRY) KEYWORDS(ENTRY) SYMBOLS(
    ENTRY) BIT_SYMBOLS(ENTRY) TYPE_SYMBOLS(ENTRY) CONTEXTUAL_KEYWORDS(ENTRY)};

#define KIND(kind, ...) IMP_TOKEN_##kind,
static const imp_token_kind keywords[] = {KEYWORDS(KIND)};

typedef struct symbol {
    char spelling[4];
    imp_token_kind kind;
} symbol;

#define SYMBOL(kind, terminal, ...) {terminal, IMP_TOKEN_##kind},
static const symbol symbols[] = {SYMBOLS(SYMBOL)};
static const symbol bit_symbols[] = {BIT_SYMBOLS(SYMBOL)};

#define MEMBER(kind, ...) | (imp_token_set)1 << IMP_TOKEN_##kind
static const imp_token_set keyword_set = 0 KEYWORDS(MEMBER);

bool imp_is_keyword(imp_token_kind kind)
{
    return is_in_set(kind, keyword_set);
}

static const imp_lexicon lexicons[] = {
    [IMP_DIALECT_IMP] = {"IMP", "(*", "*)", .line_comments = IMP_LINE_COMMENTS_TOLERATED},
    [IMP_DIALECT_FORTR_S] = {"Fortr-S", "/*", "*/", .line_comments = IMP_LINE_COMMENTS_STANDARD,
                             .has_line_ends = true, .has_program_names = true,
                             .refuses_leading_zero = true},
    [IMP_DIALECT_BRACE] = {"brace Imp", "{-", "-}", .line_comments = IMP_LINE_COMMENTS_REFUSED},
    [IMP_DIALECT_IMPX] = {"impx", "(*", "*)", .line_comments = IMP_LINE_COMMENTS_STANDARD,
                          .has_underscores = true, .has_bits = true, .has_types = true},
};

const imp_lexicon *imp_lexicon_of(imp_dialect dialect)
{
    return &lexicons[dialect];
}

static const token_entry *entry_in(imp_dialect dialect, imp_token_kind kind)
{
    if ((size_t)dialect >= IMP_COUNT_OF(lexicons) || (size_t)kind >= IMP_COUNT_OF(tokens))
        return NULL;
    return tokens[kind].dialects & (1U << dialect) ? &tokens[kind] : NULL;
}

const char *imp_token_unit(imp_dialect dialect, imp_token_kind kind)
{
    const token_entry *entry = entry_in(dialect, kind);
    if (!entry)
        return NULL;
    const bool varies = dialect == (imp_is_keyword(kind) ? IMP_DIALECT_FORTR_S : IMP_DIALECT_BRACE);
    return varies && entry->variant ? entry->variant : entry->unit;
}

const char *imp_token_terminal(imp_dialect dialect, imp_token_kind kind)
{
    const token_entry *entry = entry_in(dialect, kind);
    if (!entry)
        return NULL;
    const bool is_upper_case = dialect == IMP_DIALECT_FORTR_S && imp_is_keyword(kind);
    return is_upper_case ? imp_token_unit(dialect, kind) : entry->terminal;
}

const char *imp_marked_terminal(imp_token_kind kind)
{
    static const char *const terminals[IMP_TOKEN_KIND_COUNT] = {
        [IMP_TOKEN_FOR] = "for-in",      [IMP_TOKEN_FUNC] = "func[]",
        [IMP_TOKEN_EXTERN] = "extern[]", [IMP_TOKEN_LEFT_PAREN] = "(.",
        [IMP_TOKEN_LEFT_BRACKET] = "[.", [IMP_TOKEN_STRING] = "[String].",
    };
    return terminals[kind];
}

const char *imp_describe_class(imp_token_kind kind)
{
    static const char *const classes[IMP_TOKEN_KIND_COUNT] = {
        [IMP_TOKEN_END_OF_FILE] = "the end of the file",
        [IMP_TOKEN_NAME] = "a name",
        [IMP_TOKEN_NUMBER] = "a number",
        [IMP_TOKEN_STRING] = "a string",
        [IMP_TOKEN_PROGRAM_NAME] = "the program's name",
        [IMP_TOKEN_END_OF_LINE] = "the end of the line",
    };
    return classes[kind];
}

/* Of any dialect. Each length is a constant, so this compiles to a few comparisons of integers. */
static imp_token_kind find_lower_case_keyword(const char *text, size_t length)
{
#define MATCH(kind, terminal, ...)                                                                 \
    if (length == sizeof(terminal) - 1 && memcmp(text, terminal, sizeof(terminal) - 1) == 0)       \
        return IMP_TOKEN_##kind;
    KEYWORDS(MATCH)
#undef MATCH
    return IMP_TOKEN_INVALID;
}

imp_token_kind imp_lexicon_find(imp_dialect dialect, const char *text, size_t length)
{
    const bool is_word = imp_is_word_part(text[0]);
    if (is_word && dialect != IMP_DIALECT_FORTR_S) {
        const imp_token_kind keyword = find_lower_case_keyword(text, length);
        return entry_in(dialect, keyword) ? keyword : IMP_TOKEN_INVALID;
    }
    for (size_t i = 0; i < (is_word ? IMP_COUNT_OF(keywords) : IMP_COUNT_OF(tokens)); i++) {
        const imp_token_kind kind = is_word ? keywords[i] : (imp_token_kind)i;
        const char *spelling = imp_token_terminal(dialect, kind);
        if (spelling && spelling[0] == text[0] && strlen(spelling) == length &&
            memcmp(spelling, text, length) == 0)
            return kind;
    }
    return IMP_TOKEN_INVALID;
}

imp_token_kind imp_lexicon_nearest(imp_dialect dialect, const imp_name *word, imp_token_set kinds,
                                   bool allows_typos)
{
    imp_speller speller = imp_speller_for(word->text, word->length);
    speller.distance = allows_typos && word->length > 2 ? 2 : 1;
    imp_token_kind nearest = IMP_TOKEN_INVALID;
    for (size_t i = 0; i < IMP_COUNT_OF(keywords); i++) {
        const char *spelling = imp_token_terminal(dialect, keywords[i]);
        if (is_in_set(keywords[i], kinds) && spelling && imp_speller_consider(&speller, spelling))
            nearest = keywords[i];
    }
    return nearest;
}

static bool may_continue_symbol(char byte)
{
    return byte == '=' || byte == '<' || byte == '>';
}

static imp_token_kind longest_match(const char *text, const symbol *candidates, size_t count,
                                    uint32_t *length)
{
    imp_token_kind found = IMP_TOKEN_INVALID;
    *length = 0;
    for (size_t i = 0; i < count; i++) {
        const char *spelling = candidates[i].spelling;
        if (spelling[0] != text[0])
            continue;
        uint32_t size = 1;
        while (spelling[size] != '\0' && spelling[size] == text[size])
            size++;
        if (size > *length && spelling[size] == '\0') {
            found = candidates[i].kind;
            *length = size;
            if (!may_continue_symbol(text[size]))
                break;
        }
    }
    return found;
}

static bool starts_name(const char *text)
{
    return imp_is_word_part(text[0]) && !imp_is_digit(text[0]);
}

imp_token_kind imp_lexicon_match_symbol(const imp_lexicon *lexicon, const char *text,
                                        uint32_t *length)
{
    if (lexicon->has_types && text[0] == ':' && text[1 + (text[1] == ' ')] != '=') {
        *length = 1;
        return IMP_TOKEN_COLON;
    }
    if (lexicon->has_types && text[0] == '.' && starts_name(text + 1 + strspn(text + 1, " \t"))) {
        *length = 1;
        return IMP_TOKEN_DOT;
    }
    const bool is_logic_of_c = (text[0] == '&' || text[0] == '|') && text[1] == text[0];
    if (lexicon->has_bits && !is_logic_of_c) {
        const imp_token_kind kind =
            longest_match(text, bit_symbols, IMP_COUNT_OF(bit_symbols), length);
        if (kind != IMP_TOKEN_INVALID)
            return kind;
    }
    return longest_match(text, symbols, IMP_COUNT_OF(symbols), length);
}
