#include "front/scanner/lexicon.h"

#include "base/support/spelling.h"

#include <string.h>

enum {
    IMP = 1 << IMP_DIALECT_IMP,
    FORTR = 1 << IMP_DIALECT_FORTR_S,
    BRACE = 1 << IMP_DIALECT_BRACE,
    IMPX = 1 << IMP_DIALECT_IMPX,
    ALL = IMP | FORTR | BRACE | IMPX,
};

typedef struct token_entry {
    const char *terminal;
    const char *unit;
    uint8_t dialects;
    const char *variant; /* brace's unit, or the keyword of Fortr-S, where that is not `unit` */
} token_entry;

static const token_entry tokens[IMP_TOKEN_KIND_COUNT] = {
    [IMP_TOKEN_NAME] = {"[VarName]", "VARNAME", ALL, "ID"},
    [IMP_TOKEN_NUMBER] = {"[Number]", "NUMBER", ALL, "NUM"},
    [IMP_TOKEN_STRING] = {"[String]", "STRING", IMPX, NULL},
    [IMP_TOKEN_PROGRAM_NAME] = {"[ProgName]", "PROGNAME", FORTR, NULL},
    [IMP_TOKEN_END_OF_LINE] = {"[EndLine]", "ENDLINE", FORTR, NULL},
    [IMP_TOKEN_SEMICOLON] = {";", "SEMICOLON", IMP | BRACE | IMPX, NULL},
    [IMP_TOKEN_COMMA] = {",", "COMMA", IMPX, NULL},
    [IMP_TOKEN_ASSIGN] = {":=", "ASSIGN", ALL, NULL},
    [IMP_TOKEN_LEFT_PAREN] = {"(", "LPAREN", ALL, NULL},
    [IMP_TOKEN_RIGHT_PAREN] = {")", "RPAREN", ALL, NULL},
    [IMP_TOKEN_LEFT_BRACKET] = {"[", "LBRACKET", IMPX, NULL},
    [IMP_TOKEN_RIGHT_BRACKET] = {"]", "RBRACKET", IMPX, NULL},
    [IMP_TOKEN_LEFT_BRACE] = {"{", "LBRACE", BRACE, NULL},
    [IMP_TOKEN_RIGHT_BRACE] = {"}", "RBRACE", BRACE, NULL},
    [IMP_TOKEN_PLUS] = {"+", "PLUS", ALL, NULL},
    [IMP_TOKEN_MINUS] = {"-", "MINUS", ALL, NULL},
    [IMP_TOKEN_TIMES] = {"*", "TIMES", ALL, NULL},
    [IMP_TOKEN_DIVIDE] = {"/", "DIVIDE", IMP | FORTR | IMPX, NULL},
    [IMP_TOKEN_REMAINDER] = {"%", "REMAINDER", IMPX, NULL},
    [IMP_TOKEN_EQUAL] = {"=", "EQ", ALL, "EQUAL"},
    [IMP_TOKEN_NOT_EQUAL] = {"<>", "NEQ", IMP | IMPX, NULL},
    [IMP_TOKEN_LESS] = {"<", "LT", IMP | IMPX, NULL},
    [IMP_TOKEN_LESS_EQUAL] = {"<=", "LEQ", IMP | BRACE | IMPX, NULL},
    [IMP_TOKEN_GREATER] = {">", "GT", IMP | FORTR | IMPX, NULL},
    [IMP_TOKEN_GREATER_EQUAL] = {">=", "GEQ", IMP | IMPX, NULL},
    [IMP_TOKEN_BEGIN] = {"begin", "BEGIN", IMP | FORTR | IMPX, "BEGINPROG"},
    [IMP_TOKEN_END] = {"end", "END", IMP | FORTR | IMPX, "ENDPROG"},
    [IMP_TOKEN_IF] = {"if", "IF", ALL, NULL},
    [IMP_TOKEN_THEN] = {"then", "THEN", ALL, NULL},
    [IMP_TOKEN_ELIF] = {"elif", "ELIF", IMPX, NULL},
    [IMP_TOKEN_ELSE] = {"else", "ELSE", ALL, NULL},
    [IMP_TOKEN_ENDIF] = {"endif", "ENDIF", IMP | FORTR | IMPX, NULL},
    [IMP_TOKEN_WHILE] = {"while", "WHILE", ALL, NULL},
    [IMP_TOKEN_DO] = {"do", "DO", ALL, NULL},
    [IMP_TOKEN_DONE] = {"done", "DONE", IMP | FORTR | IMPX, "ENDWHILE"},
    [IMP_TOKEN_FOR] = {"for", "FOR", IMP | IMPX, NULL},
    [IMP_TOKEN_FROM] = {"from", "FROM", IMP | IMPX, NULL},
    [IMP_TOKEN_BY] = {"by", "BY", IMP | IMPX, NULL},
    [IMP_TOKEN_TO] = {"to", "TO", IMP | IMPX, NULL},
    [IMP_TOKEN_NOT] = {"not", "NOT", IMP | BRACE | IMPX, NULL},
    [IMP_TOKEN_AND] = {"and", "AND", IMP | BRACE | IMPX, NULL},
    [IMP_TOKEN_OR] = {"or", "OR", IMP | BRACE | IMPX, NULL},
    [IMP_TOKEN_TRUE] = {"true", "TRUE", BRACE | IMPX, NULL},
    [IMP_TOKEN_FALSE] = {"false", "FALSE", BRACE | IMPX, NULL},
    [IMP_TOKEN_PRINT] = {"print", "PRINT", IMP | FORTR | IMPX, NULL},
    [IMP_TOKEN_WRITE] = {"write", "WRITE", IMPX, NULL},
    [IMP_TOKEN_READ] = {"read", "READ", IMP | FORTR | IMPX, NULL},
    [IMP_TOKEN_FUNC] = {"func", "FUNC", IMPX, NULL},
    [IMP_TOKEN_ENDFUNC] = {"endfunc", "ENDFUNC", IMPX, NULL},
    [IMP_TOKEN_EXTERN] = {"extern", "EXTERN", IMPX, NULL},
    [IMP_TOKEN_RETURN] = {"return", "RETURN", IMPX, NULL},
    [IMP_TOKEN_BREAK] = {"break", "BREAK", IMPX, NULL},
    [IMP_TOKEN_CONTINUE] = {"continue", "CONTINUE", IMPX, NULL},
    [IMP_TOKEN_BIT_AND] = {"&", "BITAND", IMPX, NULL},
    [IMP_TOKEN_BIT_OR] = {"|", "BITOR", IMPX, NULL},
    [IMP_TOKEN_TILDE] = {"~", "TILDE", IMPX, NULL},
    [IMP_TOKEN_SHIFT_LEFT] = {"<<", "SHL", IMPX, NULL},
    [IMP_TOKEN_SHIFT_RIGHT] = {">>", "SHR", IMPX, NULL},
    [IMP_TOKEN_SHIFT_RIGHT_UNSIGNED] = {">>>", "USHR", IMPX, NULL},
    [IMP_TOKEN_COLON] = {":", "COLON", IMPX, NULL},
};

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
    if (dialect == IMP_DIALECT_FORTR_S && imp_is_keyword(kind))
        return imp_token_unit(dialect, kind);
    const token_entry *entry = entry_in(dialect, kind);
    return entry ? entry->terminal : NULL;
}

imp_token_kind imp_lexicon_find(imp_dialect dialect, const char *text, size_t length)
{
    for (uint32_t kind = IMP_FIRST_SYMBOL; kind < IMP_TOKEN_KIND_COUNT; kind++) {
        const char *spelling = imp_token_terminal(dialect, (imp_token_kind)kind);
        if (spelling && spelling[0] == text[0] && strlen(spelling) == length &&
            memcmp(spelling, text, length) == 0)
            return (imp_token_kind)kind;
    }
    return IMP_TOKEN_INVALID;
}

imp_token_kind imp_lexicon_nearest(imp_dialect dialect, const imp_name *word, imp_token_set kinds,
                                   bool allows_typos)
{
    imp_speller speller = imp_speller_for(word->text, word->length);
    speller.distance = allows_typos && word->length > 2 ? 2 : 1;
    imp_token_kind nearest = IMP_TOKEN_INVALID;
    for (uint32_t kind = IMP_FIRST_KEYWORD; kind < IMP_FIRST_BIT_SYMBOL; kind++) {
        const char *spelling = imp_token_terminal(dialect, (imp_token_kind)kind);
        if (is_in_set((imp_token_kind)kind, kinds) && spelling &&
            imp_speller_consider(&speller, spelling))
            nearest = (imp_token_kind)kind;
    }
    return nearest;
}

static bool may_continue_symbol(char byte)
{
    return byte == '=' || byte == '<' || byte == '>';
}

static imp_token_kind longest_match(const char *text, uint32_t first, uint32_t end,
                                    uint32_t *length)
{
    imp_token_kind found = IMP_TOKEN_INVALID;
    *length = 0;
    for (uint32_t kind = first; kind < end; kind++) {
        const char *spelling = tokens[kind].terminal;
        if (spelling[0] != text[0])
            continue;
        uint32_t size = 1;
        while (spelling[size] != '\0' && spelling[size] == text[size])
            size++;
        if (size > *length && spelling[size] == '\0') {
            found = (imp_token_kind)kind;
            *length = size;
            if (!may_continue_symbol(text[size]))
                break;
        }
    }
    return found;
}

imp_token_kind imp_lexicon_match_symbol(const imp_lexicon *lexicon, const char *text,
                                        uint32_t *length)
{
    if (lexicon->has_types && text[0] == ':' && text[1 + (text[1] == ' ')] != '=') {
        *length = 1;
        return IMP_TOKEN_COLON;
    }
    const bool is_logic_of_c = (text[0] == '&' || text[0] == '|') && text[1] == text[0];
    if (lexicon->has_bits && !is_logic_of_c) {
        const imp_token_kind kind =
            longest_match(text, IMP_FIRST_BIT_SYMBOL, IMP_TOKEN_COLON, length);
        if (kind != IMP_TOKEN_INVALID)
            return kind;
    }
    return longest_match(text, IMP_FIRST_SYMBOL, IMP_FIRST_KEYWORD, length);
}
