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

#define ALL_ROWS(X)                                                                                \
    CLASSES(X) KEYWORDS(X) SYMBOLS(X) BIT_SYMBOLS(X) TYPE_SYMBOLS(X) CONTEXTUAL_KEYWORDS(X)

#define ENTRY(kind, ...) [IMP_TOKEN_##kind] = {__VA_ARGS__},
static const token_entry tokens[IMP_TOKEN_KIND_COUNT] = {ALL_ROWS(ENTRY)};

#define KIND(kind, ...) IMP_TOKEN_##kind,
static const imp_token_kind keywords[] = {KEYWORDS(KIND)};

#define MEMBER(kind, ...) | (imp_token_set)1 << IMP_TOKEN_##kind
static const imp_token_set keyword_set = 0 KEYWORDS(MEMBER);

bool imp_is_keyword(imp_token_kind kind)
{
    return is_in_set(kind, keyword_set);
}

#define MEMBER_IN(dialect, kind, dialects)                                                         \
    | (imp_token_set)(((dialects) & (dialect)) != 0) << (kind)
#define OF_IMP(kind, terminal, unit, dialects, ...) MEMBER_IN(IMP, IMP_TOKEN_##kind, dialects)
#define OF_FORTR(kind, terminal, unit, dialects, ...) MEMBER_IN(FORTR, IMP_TOKEN_##kind, dialects)
#define OF_BRACE(kind, terminal, unit, dialects, ...) MEMBER_IN(BRACE, IMP_TOKEN_##kind, dialects)
#define OF_IMPX(kind, terminal, unit, dialects, ...) MEMBER_IN(IMPX, IMP_TOKEN_##kind, dialects)

static const imp_lexicon lexicons[] = {
    [IMP_DIALECT_IMP] = {0 ALL_ROWS(OF_IMP), 0 KEYWORDS(OF_IMP), "IMP", "(*", "*)",
                         .line_comments = IMP_LINE_COMMENTS_TOLERATED},
    [IMP_DIALECT_FORTR_S] = {0 ALL_ROWS(OF_FORTR), 0, "Fortr-S", "/*", "*/",
                             .line_comments = IMP_LINE_COMMENTS_STANDARD, .has_line_ends = true,
                             .has_program_names = true, .refuses_leading_zero = true},
    [IMP_DIALECT_BRACE] = {0 ALL_ROWS(OF_BRACE), 0 KEYWORDS(OF_BRACE), "brace Imp", "{-", "-}",
                           .line_comments = IMP_LINE_COMMENTS_REFUSED},
    [IMP_DIALECT_IMPX] = {0 ALL_ROWS(OF_IMPX), 0 KEYWORDS(OF_IMPX), "impx", "(*", "*)",
                          .line_comments = IMP_LINE_COMMENTS_STANDARD, .has_underscores = true,
                          .has_bits = true, .has_types = true},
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

/* Each length is a constant, so this compiles to a few comparisons of integers. */
imp_token_kind imp_find_keyword(const char *text, size_t length)
{
#define MATCH(kind, terminal, ...)                                                                 \
    if (length == sizeof(terminal) - 1 && memcmp(text, terminal, sizeof(terminal) - 1) == 0)       \
        return IMP_TOKEN_##kind;
    KEYWORDS(MATCH)
    CONTEXTUAL_KEYWORDS(MATCH)
#undef MATCH
    return IMP_TOKEN_INVALID;
}

imp_token_kind imp_lexicon_find(imp_dialect dialect, const char *text, size_t length)
{
    const bool is_word = imp_is_word_part(text[0]);
    if (is_word && dialect != IMP_DIALECT_FORTR_S) {
        const imp_token_kind keyword = imp_find_keyword(text, length);
        return is_in_set(keyword, lexicons[dialect].keywords) ? keyword : IMP_TOKEN_INVALID;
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

static bool starts_name(const char *text)
{
    return imp_is_word_part(text[0]) && !imp_is_digit(text[0]);
}

static imp_token_kind spelled_with(uint32_t count, imp_token_kind kind, uint32_t *length)
{
    *length = count;
    return kind;
}

static imp_token_kind match_less(const imp_lexicon *lexicon, const char *text, uint32_t *length)
{
    if (text[1] == '<' && lexicon->has_bits)
        return spelled_with(2, IMP_TOKEN_SHIFT_LEFT, length);
    if (text[1] == '>')
        return spelled_with(2, IMP_TOKEN_NOT_EQUAL, length);
    return text[1] == '=' ? spelled_with(2, IMP_TOKEN_LESS_EQUAL, length) : IMP_TOKEN_LESS;
}

static imp_token_kind match_greater(const imp_lexicon *lexicon, const char *text, uint32_t *length)
{
    if (text[1] == '>' && lexicon->has_bits)
        return text[2] == '>' ? spelled_with(3, IMP_TOKEN_SHIFT_RIGHT_UNSIGNED, length)
                              : spelled_with(2, IMP_TOKEN_SHIFT_RIGHT, length);
    return text[1] == '=' ? spelled_with(2, IMP_TOKEN_GREATER_EQUAL, length) : IMP_TOKEN_GREATER;
}

static imp_token_kind only_if(bool is_symbol, imp_token_kind kind, uint32_t *length)
{
    return is_symbol ? kind : spelled_with(0, IMP_TOKEN_INVALID, length);
}

/* `: =`, `&&` and `||` are left as strays, which get advice of their own. */
imp_token_kind imp_lexicon_match_symbol(const imp_lexicon *lexicon, const char *text,
                                        uint32_t *length)
{
    static const uint8_t starts_no_other[UINT8_MAX + 1] = {
        [';'] = IMP_TOKEN_SEMICOLON,    [','] = IMP_TOKEN_COMMA,
        ['('] = IMP_TOKEN_LEFT_PAREN,   [')'] = IMP_TOKEN_RIGHT_PAREN,
        ['['] = IMP_TOKEN_LEFT_BRACKET, [']'] = IMP_TOKEN_RIGHT_BRACKET,
        ['{'] = IMP_TOKEN_LEFT_BRACE,   ['}'] = IMP_TOKEN_RIGHT_BRACE,
        ['+'] = IMP_TOKEN_PLUS,         ['-'] = IMP_TOKEN_MINUS,
        ['*'] = IMP_TOKEN_TIMES,        ['/'] = IMP_TOKEN_DIVIDE,
        ['%'] = IMP_TOKEN_REMAINDER,    ['='] = IMP_TOKEN_EQUAL,
    };
    *length = 1;
    if (starts_no_other[(uint8_t)text[0]])
        return (imp_token_kind)starts_no_other[(uint8_t)text[0]];
    switch (text[0]) {
    case ':':
        if (text[1] == '=')
            return spelled_with(2, IMP_TOKEN_ASSIGN, length);
        return only_if(lexicon->has_types && (text[1] != ' ' || text[2] != '='), IMP_TOKEN_COLON,
                       length);
    case '<':
        return match_less(lexicon, text, length);
    case '>':
        return match_greater(lexicon, text, length);
    case '.':
        return only_if(lexicon->has_types && starts_name(text + 1 + strspn(text + 1, " \t")),
                       IMP_TOKEN_DOT, length);
    case '&':
        return only_if(lexicon->has_bits && text[1] != '&', IMP_TOKEN_BIT_AND, length);
    case '|':
        return only_if(lexicon->has_bits && text[1] != '|', IMP_TOKEN_BIT_OR, length);
    case '~':
        return only_if(lexicon->has_bits, IMP_TOKEN_TILDE, length);
    default:
        return spelled_with(0, IMP_TOKEN_INVALID, length);
    }
}
