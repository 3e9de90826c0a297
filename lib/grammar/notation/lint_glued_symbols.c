/* Symbols with no spaces between them, as in aSb, which the plain notation reads as one. */
#include "grammar/notation/reader.h"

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

static habits habits_of(const imp_grammar_reader *reader)
{
    habits style = {0};
    for (size_t r = 0; r < reader->rules.count; r++)
        style.uses_spaces |= reader->rules.items[r].length > 1;
    for (size_t i = 0; i < reader->terminals.names.by_id.count; i++) {
        const imp_name *name = reader->terminals.names.by_id.items[i];
        style.uses_letters |= name->length == 1 && strspn(name->text, SMALL_LETTERS) == 1;
    }
    return style;
}

static bool has_only_capitals_as_heads(const imp_grammar_reader *reader)
{
    for (size_t i = 0; i < reader->nonterminals.names.by_id.count; i++) {
        const char *name = reader->nonterminals.names.by_id.items[i]->text;
        if (!imp_is_upper(name[0]) || strpbrk(name + 1, CAPITALS SMALL_LETTERS))
            return false;
    }
    return true;
}

static bool is_bare_terminal(const imp_grammar_reader *reader, imp_use use)
{
    const imp_loose_symbol *symbol = &reader->symbols.items[use.symbol];
    return symbol->kind == IMP_LOOSE_TERMINAL &&
           imp_reader_spells(reader, use.span, symbol->spelling) &&
           strcmp(symbol->name, symbol->spelling) == 0;
}

static void warn_of_head(imp_grammar_reader *reader, imp_span terminal, const imp_name *head)
{
    if (!imp_reader_is_news(reader, IMP_MEANT_NONTERMINAL))
        return;
    const bool is_plain =
        reader->symbols.items[reader->rules.items[0].head].traits.part == IMP_PART_NONE;
    imp_reader_warn(
        reader, terminal, "'%s' is read as one terminal, though it holds the nonterminal %s",
        imp_reader_show(reader, terminal).text, imp_abbreviate(head->text, head->length).text);
    imp_report_help(
        &reader->reporter, "separate the symbols by spaces%s; for one terminal, use quotes",
        is_plain && has_only_capitals_as_heads(reader) ? ", or pass --notation=letters" : "");
}

void imp_lint_glued_symbols(imp_grammar_reader *reader)
{
    const habits style = habits_of(reader);
    for (size_t r = 0; r < reader->rules.count; r++) {
        const imp_written_rule *rule = &reader->rules.items[r];
        for (uint32_t i = 0; i < rule->length; i++) {
            const imp_use use = reader->uses.items[rule->first + i];
            const char *name = reader->symbols.items[use.symbol].name;
            const imp_name *head = is_bare_terminal(reader, use)
                                       ? glued_head(reader, style, name, rule->length == 1)
                                       : NULL;
            if (head) {
                warn_of_head(reader, use.span, head);
                return;
            }
        }
    }
}

void imp_lint_parted_words(imp_grammar_reader *reader)
{
    for (size_t i = 0; i < reader->uses.count; i++) {
        const uint32_t start = reader->uses.items[i].span.start;
        if (imp_is_lower(reader->text[start - 1]))
            continue;
        const imp_span word = {start,
                               start + (uint32_t)strspn(reader->text + start, SMALL_LETTERS)};
        const imp_text text = imp_reader_text(reader, word);
        const bool is_empty = imp_is_among(text, "lambda empty null nil");
        if (!is_empty &&
            !imp_is_among(text, "id num int if then else while do and or not true false"))
            continue;
        const imp_phrase shown = imp_reader_show(reader, word);
        imp_reader_warn(reader, word, "'%s' is read as one terminal for each letter", shown.text);
        if (is_empty)
            imp_report_help(&reader->reporter, "for the empty string, write eps");
        else
            imp_report_help(&reader->reporter, "for one terminal, write \"%s\"", shown.text);
    }
}
