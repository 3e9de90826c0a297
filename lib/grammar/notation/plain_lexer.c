#include "grammar/notation/plain_lexer.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"

#include <string.h>

enum {
    STRICT_ARROWS = 3,
    LONGEST_INDEX = 12, /* in bytes, after a capital */
};

typedef struct brackets {
    const char *opener;
    const char *closer;
} brackets;

/* Three pairs look the same in print. */
static const brackets name_brackets[] = {
    {"<", ">"}, {"⟨", "⟩"}, {"\u2329", "\u232A"}, {"\u3008", "\u3009"}};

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

bool imp_is_letter(uint32_t value)
{
    if (value < 0x80)
        return imp_is_word_part((char)value);
    const bool is_sign = value < 0xC0 || value == 0xD7 || value == 0xF7 ||
                         (value >= 0x2000 && value < 0x2070) || (value >= 0x2190 && value < 0x3040);
    return !is_sign;
}

static bool is_prime(uint32_t value)
{
    return value == '\'' || value == IMP_PRIME;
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
static uint32_t after_text(const imp_grammar_lexer *lexer, uint32_t at, const char *text)
{
    if (lexer->text[at] != text[0])
        return at;
    const uint32_t length = (uint32_t)strlen(text);
    return strncmp(lexer->text + at, text, length) == 0 ? at + length : at;
}

static uint32_t after_arrow(const imp_grammar_lexer *lexer, uint32_t at)
{
    static const char *const arrows[] = {"->",  "::=", "→", "-->", "--->", "=>",
                                         "==>", "⟶",   "⇒", "⟹",   "➔",    "➝"};
    const size_t count = lexer->style == IMP_STYLE_STRICT ? STRICT_ARROWS : IMP_COUNT_OF(arrows);
    for (size_t i = 0; i < count; i++) {
        const uint32_t end = after_text(lexer, at, arrows[i]);
        if (end > at)
            return end;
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
    return imp_is_letter(value) || is_prime(value) || value == '-';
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
static uint32_t after_ascii_brackets(const imp_grammar_lexer *lexer, uint32_t at, bool is_head)
{
    if (!imp_is_letter(character_at(lexer, at + 1).value))
        return at;
    const uint32_t plain_end = after_all(lexer, at + 1, is_name_part);
    const uint32_t end = after_head_name(lexer, plain_end);
    if (lexer->text[end] != '>')
        return at;
    const bool is_name =
        end == plain_end || is_head || imp_names_find(lexer->heads, lexer->text + at, end + 1 - at);
    return is_name ? end + 1 : at;
}

/* NULL if no name can start here. */
static const brackets *brackets_at(const imp_grammar_lexer *lexer, uint32_t at, bool is_head)
{
    for (size_t i = 0; i < IMP_COUNT_OF(name_brackets); i++) {
        const brackets *pair = &name_brackets[i];
        if (after_text(lexer, at, pair->opener) > at &&
            (is_head ? i == 0 || lexer->style != IMP_STYLE_STRICT
                     : strcmp(pair->closer, lexer->closer) == 0))
            return pair;
    }
    return NULL;
}

static uint32_t after_bracketed(const imp_grammar_lexer *lexer, uint32_t at, bool is_head)
{
    const brackets *pair = brackets_at(lexer, at, is_head);
    if (!pair)
        return at;
    if (pair == &name_brackets[0])
        return after_ascii_brackets(lexer, at, is_head);
    uint32_t end = after_text(lexer, at, pair->opener);
    while (!is_one_of(character_at(lexer, end).value, "\n#|") &&
           !brackets_at(lexer, end, is_head) && after_arrow(lexer, end) == end) {
        if (after_text(lexer, end, pair->closer) > end)
            return after_text(lexer, end, pair->closer);
        end = character_at(lexer, end).next;
    }
    return at;
}

uint32_t imp_after_bracketed_name(const char *text, uint32_t at, uint32_t end)
{
    const imp_grammar_lexer lexer = {.text = text, .end = end, .style = IMP_STYLE_PRINTED};
    return after_bracketed(&lexer, at, true);
}

const char *imp_closer_of(const char *name, uint32_t length, imp_plain_style style)
{
    const imp_grammar_lexer lexer = {.text = name, .end = length, .style = style};
    const brackets *pair = brackets_at(&lexer, 0, true);
    return pair && after_bracketed(&lexer, 0, true) == length ? pair->closer : "";
}

/* [VarName] */
static uint32_t after_class(const imp_grammar_lexer *lexer, uint32_t at)
{
    if (lexer->text[at] != '[')
        return at;
    const uint32_t end = after_all(lexer, at + 1, imp_is_letter);
    return end > at + 1 && lexer->text[end] == ']' ? end + 1 : at;
}

/* The primes of a word, unless they open a quotation as in a'+'b. */
static uint32_t after_primes(const imp_grammar_lexer *lexer, uint32_t at)
{
    const uint32_t end = after_all(lexer, at, is_prime);
    const character next = character_at(lexer, end);
    if (end != at + 1 || imp_is_blank(next.value))
        return end;
    const bool is_word = imp_is_letter(next.value);
    const uint32_t closer = is_word ? after_all(lexer, end, imp_is_letter) : next.next;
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
        if (is_separator(c.value) || imp_is_letter(c.value) || stands_alone(c.value) ||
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
    if (imp_is_letter(first.value))
        return after_primes(lexer, after_all(lexer, at, imp_is_letter));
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
    static const char *const epsilons[] = {"eps", "epsilon", "Epsilon", "ε", "ϵ"};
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

static bool is_index_part(uint32_t value)
{
    const bool is_subscript = value >= 0x2080 && value <= 0x2089;
    return is_subscript || is_one_of(value, "0123456789_");
}

/* A capital and its primes. Digits belong to it only where that makes a head, as A1 may. */
static uint32_t after_capital(const imp_grammar_lexer *lexer, uint32_t at, bool is_head)
{
    uint32_t end = after_all(lexer, at + 1, is_prime);
    uint32_t index_end = at + 1;
    while (is_index_part(character_at(lexer, index_end).value) && index_end - at < LONGEST_INDEX) {
        index_end = character_at(lexer, index_end).next;
        const uint32_t candidate = after_all(lexer, index_end, is_prime);
        if (is_head || imp_names_find(lexer->heads, lexer->text + at, candidate - at))
            end = candidate;
    }
    return end;
}

static bool is_ascii_letter(uint32_t value)
{
    return value < 0x80 && imp_is_letter(value);
}

static imp_lexeme take_letter(imp_grammar_lexer *lexer, bool is_head)
{
    const uint32_t at = lexer->at;
    if (imp_is_upper(lexer->text[at]))
        return take(lexer, IMP_LEXEME_NONTERMINAL, after_capital(lexer, at, is_head));
    imp_grammar_lexer spaced = *lexer;
    const bool starts_word = at == 0 || !imp_is_word_part(lexer->text[at - 1]);
    if (starts_word &&
        take_bare(&spaced, after_all(lexer, at, is_ascii_letter)).kind == IMP_LEXEME_EPSILON)
        return take(lexer, IMP_LEXEME_EPSILON, spaced.at);
    return take_bare(lexer, character_at(lexer, at).next);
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
    const bool has_letters = lexer->style == IMP_STYLE_LETTERS;
    if ((is_head || has_letters) && after_arrow(lexer, at) > at)
        return take(lexer, IMP_LEXEME_ARROW, after_arrow(lexer, at));
    if (has_letters)
        return take_letter(lexer, is_head);
    const uint32_t name_end = after_bracketed(lexer, at, is_head);
    if (name_end > at)
        return take(lexer, IMP_LEXEME_NONTERMINAL, name_end);
    return take_bare(lexer, lexer->closer[0] && !is_head ? after_glued_terminal(lexer, at)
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

static bool is_digit(uint32_t value)
{
    return is_one_of(value, "0123456789");
}

bool imp_lex_rule_number(imp_grammar_lexer *lexer)
{
    const uint32_t start = after_all(lexer, lexer->at, imp_is_blank);
    const bool is_enclosed = is_one_of(character_at(lexer, start).value, "([");
    const uint32_t digits = after_all(lexer, start + is_enclosed, imp_is_blank);
    const uint32_t end = after_all(lexer, digits, is_digit);
    const character mark = character_at(lexer, end);
    const bool is_marked =
        is_one_of(mark.value, is_enclosed ? ")]" : ".):") && after_arrow(lexer, end) == end;
    if (end == digits || !(is_marked || (!is_enclosed && imp_is_blank(mark.value))))
        return false;
    lexer->at = mark.next;
    return true;
}
