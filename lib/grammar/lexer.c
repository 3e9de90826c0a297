#include "grammar/lexer.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"

#include <string.h>

enum {
    PRIME = 0x2032
};

typedef struct character {
    uint32_t value; /* a line feed at the end of the line */
    uint32_t next;
} character;

static character character_at(const imp_grammar_lexer *lexer, uint32_t at)
{
    character found = {'\n', at};
    found.next += (uint32_t)imp_utf8_decode(lexer->text + at, lexer->end - at, &found.value);
    return found;
}

static bool is_one_of(uint32_t value, const char *ascii)
{
    return value > 0 && value < 0x80 && strchr(ascii, (int)value) != NULL;
}

/* Beyond ASCII, all but the blocks of punctuation and mathematical signs counts as a letter. */
static bool is_letter(uint32_t value)
{
    if (value < 0x80)
        return imp_is_word_part((char)value);
    const bool is_sign = value < 0xC0 || value == 0xD7 || value == 0xF7 ||
                         (value >= 0x2000 && value < 0x2070) || (value >= 0x2190 && value < 0x3040);
    return !is_sign;
}

static bool is_prime(uint32_t value)
{
    return value == '\'' || value == PRIME;
}

static bool is_quote(uint32_t value)
{
    return is_one_of(value, "'\"");
}

static bool is_separator(uint32_t value)
{
    return is_one_of(value, "\n|#") || imp_is_blank(value);
}

/* Each of the functions named `after_...` returns `at` itself if nothing of its kind is there. */
static uint32_t after_arrow(const imp_grammar_lexer *lexer, uint32_t at)
{
    static const char *const arrows[] = {"->", "::=", "\xE2\x86\x92"};
    for (size_t i = 0; i < IMP_COUNT_OF(arrows); i++) {
        if (lexer->text[at] != arrows[i][0])
            continue;
        const uint32_t length = (uint32_t)strlen(arrows[i]);
        if (strncmp(lexer->text + at, arrows[i], length) == 0)
            return at + length;
    }
    return at;
}

static uint32_t after_all(const imp_grammar_lexer *lexer, uint32_t at, bool (*fits)(uint32_t))
{
    for (character c = character_at(lexer, at); fits(c.value); c = character_at(lexer, at))
        at = c.next;
    return at;
}

static bool is_name_part(uint32_t value)
{
    return is_letter(value) || is_prime(value) || value == '-';
}

/* It stops at an arrow, or in `<S -> a` the arrow would close the bracket. */
static uint32_t after_head_name(const imp_grammar_lexer *lexer, uint32_t at)
{
    for (;;) {
        const character c = character_at(lexer, at);
        if (is_one_of(c.value, "\n<>#|") || after_arrow(lexer, at) > at)
            return at;
        at = c.next;
    }
}

/* <Name>, where a head may hold more than the letters, primes and hyphens of any other name. */
static uint32_t after_bracketed(const imp_grammar_lexer *lexer, uint32_t at, bool is_head)
{
    if (lexer->text[at] != '<' || !is_letter(character_at(lexer, at + 1).value))
        return at;
    const uint32_t plain_end = after_all(lexer, at + 1, is_name_part);
    const uint32_t end = after_head_name(lexer, plain_end);
    if (lexer->text[end] != '>')
        return at;
    const bool is_name =
        end == plain_end || is_head || imp_names_find(lexer->heads, lexer->text + at, end + 1 - at);
    return is_name ? end + 1 : at;
}

/* [VarName] */
static uint32_t after_class(const imp_grammar_lexer *lexer, uint32_t at)
{
    if (lexer->text[at] != '[')
        return at;
    const uint32_t end = after_all(lexer, at + 1, is_letter);
    return end > at + 1 && lexer->text[end] == ']' ? end + 1 : at;
}

/* The primes of a word, unless they open a quotation as in a'+'b. */
static uint32_t after_primes(const imp_grammar_lexer *lexer, uint32_t at)
{
    const uint32_t end = after_all(lexer, at, is_prime);
    const character next = character_at(lexer, end);
    if (end != at + 1 || imp_is_blank(next.value))
        return end;
    const bool is_word = is_letter(next.value);
    const uint32_t closer = is_word ? after_all(lexer, end, is_letter) : next.next;
    return lexer->text[closer] == '\'' ? at : end;
}

static bool stands_alone(uint32_t value)
{
    return is_one_of(value, "()[]{},;$");
}

/* A run of signs, such as := or <>. */
static uint32_t after_operator(const imp_grammar_lexer *lexer, uint32_t at)
{
    for (;;) {
        const character c = character_at(lexer, at);
        if (is_separator(c.value) || is_letter(c.value) || stands_alone(c.value) ||
            is_quote(c.value) || after_bracketed(lexer, at, false) > at)
            return at;
        at = c.next;
    }
}

static uint32_t after_glued_terminal(const imp_grammar_lexer *lexer, uint32_t at)
{
    const character first = character_at(lexer, at);
    const uint32_t class_end = after_class(lexer, at);
    if (class_end > at)
        return class_end;
    if (is_letter(first.value))
        return after_primes(lexer, after_all(lexer, at, is_letter));
    return stands_alone(first.value) ? first.next : after_operator(lexer, at);
}

static uint32_t after_spaced_symbol(const imp_grammar_lexer *lexer, uint32_t at, bool is_head)
{
    for (;;) {
        const character c = character_at(lexer, at);
        if (is_separator(c.value) || (is_head && after_arrow(lexer, at) > at))
            return at;
        at = c.next;
    }
}

static imp_lexeme take(imp_grammar_lexer *lexer, imp_lexeme_kind kind, uint32_t end)
{
    const imp_span span = {lexer->at, end};
    lexer->at = end;
    return (imp_lexeme){kind, span, span};
}

/* There are no escapes: ''' is a quote, and '' is empty. */
static imp_lexeme take_quoted(imp_grammar_lexer *lexer, character opener)
{
    const uint32_t closer = opener.value;
    uint32_t at = opener.next;
    character c = character_at(lexer, at);
    if (c.value == closer && character_at(lexer, c.next).value != closer)
        return take(lexer, IMP_LEXEME_EPSILON, c.next);
    do {
        at = c.next;
        c = character_at(lexer, at);
    } while (c.value != closer && c.value != '\n');
    imp_lexeme lexeme =
        take(lexer, c.value == closer ? IMP_LEXEME_QUOTED : IMP_LEXEME_UNCLOSED_QUOTE, c.next);
    lexeme.name = (imp_span){opener.next, at};
    return lexeme;
}

static imp_lexeme take_bare(imp_grammar_lexer *lexer, uint32_t end)
{
    static const char *const epsilons[] = {"eps", "epsilon", "Epsilon", "\xCE\xB5", "\xCF\xB5"};
    const char *text = lexer->text + lexer->at;
    const size_t length = end - lexer->at;
    for (size_t i = 0; i < IMP_COUNT_OF(epsilons); i++) {
        if (strlen(epsilons[i]) == length && memcmp(text, epsilons[i], length) == 0)
            return take(lexer, IMP_LEXEME_EPSILON, end);
    }
    if (after_arrow(lexer, lexer->at) == end)
        return take(lexer, IMP_LEXEME_ARROW, end);
    return take(lexer, length == 1 && *text == '$' ? IMP_LEXEME_DOLLAR : IMP_LEXEME_BARE, end);
}

static imp_lexeme lex(imp_grammar_lexer *lexer, bool is_head)
{
    const uint32_t at = lexer->at = after_all(lexer, lexer->at, imp_is_blank);
    const character first = character_at(lexer, at);
    if (is_one_of(first.value, "\n#"))
        return take(lexer, IMP_LEXEME_END_OF_LINE, at);
    if (first.value == '|')
        return take(lexer, IMP_LEXEME_BAR, first.next);
    if (is_quote(first.value))
        return take_quoted(lexer, first);
    if (is_head && after_arrow(lexer, at) > at)
        return take(lexer, IMP_LEXEME_ARROW, after_arrow(lexer, at));
    const uint32_t name_end =
        is_head || lexer->bracketed ? after_bracketed(lexer, at, is_head) : at;
    if (name_end > at)
        return take(lexer, IMP_LEXEME_BRACKETED, name_end);
    return take_bare(lexer, lexer->bracketed && !is_head ? after_glued_terminal(lexer, at)
                                                         : after_spaced_symbol(lexer, at, is_head));
}

imp_lexeme imp_lex_head(imp_grammar_lexer *lexer)
{
    return lex(lexer, true);
}

imp_lexeme imp_lex_symbol(imp_grammar_lexer *lexer)
{
    return lex(lexer, false);
}
