/* Notation from textbooks that is well formed here but means something else: symbols with no
 * spaces between them, as in aSb, and other signs for the empty string. */
#include "grammar/reader.h"

#include "base/support/identifier.h"

#include <string.h>

/* How many small letters in a row make a word, rather than that many terminals. */
enum {
    SHORTEST_WORD = 3,         /* varS, but not abS */
    SHORTEST_TOKEN_ENDING = 2, /* End, but not Sa */
};

/* What the whole grammar says about a terminal such as Sa or Id, which alone could be either. */
typedef struct habits {
    bool uses_spaces;  /* some body has two symbols */
    bool uses_letters; /* some terminal is one small letter */
} habits;

#define SMALL_LETTERS "abcdefghijklmnopqrstuvwxyz"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"

static size_t prime_length(const char *text)
{
    static const char prime[] = "\xE2\x80\xB2";
    size_t length = strspn(text, "'");
    while (strncmp(text + length, prime, sizeof prime - 1) == 0)
        length += sizeof prime - 1;
    return length;
}

static const imp_name *head_at(const imp_grammar_reader *reader, const char *text, size_t length)
{
    return imp_names_find(&reader->nonterminals.names, text, length + prime_length(text + length));
}

/* A head that only signs part from the rest, as in (Expr) and list,item. */
static const imp_name *head_between_signs(const imp_grammar_reader *reader, const char *name)
{
    if (!strpbrk(name, "(){}+*/^=,;"))
        return NULL;
    const imp_name *head = NULL;
    for (size_t length; *name && !head; name += length > 0 ? length : 1) {
        length = 0;
        while (imp_is_word_part(name[length]))
            length++;
        head = length > 0 ? head_at(reader, name, length) : NULL;
    }
    return head;
}

/* The first head in aSb or +TE', provided that every capital starts one. */
static const imp_name *head_among_letters(const imp_grammar_reader *reader, const char *name)
{
    const imp_name *first = NULL;
    for (const char *at = name; (at = strpbrk(at, CAPITALS)); at++) {
        const imp_name *numbered = head_at(reader, at, 1 + strspn(at + 1, DIGITS));
        const imp_name *head = numbered ? numbered : head_at(reader, at, 1);
        if (!head)
            return NULL;
        first = first ? first : head;
    }
    return first;
}

static bool holds_word(const char *name, size_t shortest)
{
    for (const char *at = name; *at; at++) {
        if (*at == '_' || strspn(at, SMALL_LETTERS) >= shortest)
            return true;
    }
    return false;
}

/* IF, Id, T1 */
static bool looks_like_token(const char *name)
{
    return strspn(name, CAPITALS) > 0 && name[strspn(name, CAPITALS SMALL_LETTERS DIGITS)] == '\0';
}

static const imp_name *glued_head(const imp_grammar_reader *reader, habits style, const char *name,
                                  bool is_whole_body)
{
    const imp_name *head = head_between_signs(reader, name);
    if (head)
        return head;
    const bool may_be_meant = looks_like_token(name) ? !is_whole_body || !style.uses_letters ||
                                                           holds_word(name, SHORTEST_TOKEN_ENDING)
                                                     : holds_word(name, SHORTEST_WORD);
    return style.uses_spaces && may_be_meant ? NULL : head_among_letters(reader, name);
}

static bool means_empty_elsewhere(const char *name)
{
    static const char *const signs[] = {
        "\xCE\xBB",         /* λ */
        "\xCE\x9B",         /* Λ */
        "\xC9\x9B",         /* the Latin ɛ */
        "\xF0\x9D\x9C\x80", /* the mathematical italic ε */
        "\xF0\x9D\x9C\x96", /* and ϵ */
        "lambda",           "EPSILON", "\\epsilon", "\\varepsilon", "\\lambda",
    };
    for (size_t i = 0; i < IMP_COUNT_OF(signs); i++) {
        if (strcmp(name, signs[i]) == 0)
            return true;
    }
    return false;
}

/* Returns whether it warned. */
static bool check_terminal(imp_grammar_reader *reader, habits style, imp_grammar_symbol symbol,
                           bool is_whole_body)
{
    imp_reporter *reporter = &reader->reporter;
    const char *name = reader->symbols.items[symbol].name;
    const imp_span span = reader->bare_uses.items[symbol];
    if (is_whole_body && means_empty_elsewhere(name)) {
        imp_report_warning(reporter, IMP_CODE_GRAMMAR_SYNTAX, span,
                           "'%s' is read as a terminal, not as the empty string", name);
        imp_report_help(reporter, "for the empty string, write eps; for a terminal, use quotes");
        return true;
    }
    const imp_name *head = glued_head(reader, style, name, is_whole_body);
    if (!head)
        return false;
    imp_report_warning(reporter, IMP_CODE_GRAMMAR_SYNTAX, span,
                       "'%s' is read as one terminal, though it holds the nonterminal %s",
                       imp_reader_show(reader, span).text,
                       imp_abbreviate(head->text, head->length).text);
    imp_report_help(reporter, "separate the symbols by spaces; for one terminal, use quotes");
    return true;
}

static habits habits_of(const imp_grammar_reader *reader, const imp_grammar_rule *rules,
                        size_t count)
{
    habits style = {0};
    for (size_t r = 0; r < count; r++)
        style.uses_spaces |= rules[r].length > 1;
    for (size_t i = 0; i < reader->terminals.names.by_id.count; i++) {
        const imp_name *name = reader->terminals.names.by_id.items[i];
        style.uses_letters |= name->length == 1 && strspn(name->text, SMALL_LETTERS) == 1;
    }
    return style;
}

void imp_reader_check_notation(imp_grammar_reader *reader, const imp_grammar_rule *rules,
                               size_t count)
{
    const habits style = habits_of(reader, rules, count);
    for (const imp_grammar_rule *rule = rules; rule < rules + count; rule++) {
        for (uint32_t i = 0; i < rule->length; i++) {
            imp_span *use = &reader->bare_uses.items[rule->body[i]];
            if (use->end > 0 && check_terminal(reader, style, rule->body[i], rule->length == 1))
                *use = (imp_span){0, 0};
        }
    }
}
