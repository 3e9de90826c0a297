#include "language/programs/suggestions.h"

#include "base/support/identifier.h"
#include "base/support/spelling.h"

#include <string.h>

uint32_t imp_nearest_keyword(const imp_language *language, imp_text word)
{
    imp_speller speller = imp_speller_for(word.bytes, (size_t)word.length);
    speller.distance = word.length > 2 ? 2 : 1;
    uint32_t nearest = IMP_NO_TERMINAL;
    for (uint32_t t = 0; t < language->terminal_count; t++) {
        const char *name = imp_terminal_name(language, t);
        if (language->terminals[t].kind == IMP_TOKEN_LITERAL && imp_is_word_part(name[0]) &&
            imp_speller_consider(&speller, name))
            nearest = t;
    }
    return nearest;
}

static bool spells(const imp_language *language, uint32_t terminal, imp_text text)
{
    return imp_compare_texts(text, (imp_text){imp_terminal_name(language, terminal),
                                              language->terminals[terminal].length}) == 0;
}

uint32_t imp_own_spelling(const imp_language *language, imp_text text)
{
    const imp_operator operation = imp_operator_spelled(text);
    const bool may_assign = (text.length == 1 && text.bytes[0] == '=') ||
                            (text.length == 2 && memcmp(text.bytes, ":=", 2) == 0);
    uint32_t own = IMP_NO_TERMINAL;
    for (uint32_t t = 0; t < language->terminal_count; t++) {
        const imp_terminal *terminal = &language->terminals[t];
        const bool means_the_same =
            (operation != IMP_OPERATOR_NONE && terminal->operation == operation) ||
            (may_assign && terminal->assigns);
        if (means_the_same && !spells(language, t, text) &&
            (own == IMP_NO_TERMINAL || terminal->assigns))
            own = t;
    }
    return own;
}

bool imp_hint_at_operators(imp_reporter *reporter, const imp_language *language, imp_text sign)
{
    const imp_operator wanted = imp_operator_spelled(sign);
    char list[4 * IMP_PHRASE_SIZE] = "";
    size_t used = 0;
    for (uint32_t t = 0; t < language->terminal_count && used < sizeof list; t++) {
        const imp_operator operation = language->terminals[t].operation;
        if (operation != IMP_OPERATOR_NONE &&
            imp_is_comparison(operation) == imp_is_comparison(wanted))
            used += (size_t)snprintf(list + used, sizeof list - used, " %s",
                                     imp_terminal_name(language, t));
    }
    if (wanted == IMP_OPERATOR_NONE || used == 0 || used >= sizeof list)
        return false;
    imp_report_help(reporter, "%s has no '%.*s'; its %s are%s", language->name, (int)sign.length,
                    sign.bytes, imp_is_comparison(wanted) ? "comparisons" : "operators", list);
    return true;
}

bool imp_hint_at_comment(imp_reporter *reporter, const imp_language *language, const char *text)
{
    const bool is_pair =
        strncmp(text, "//", 2) == 0 || strncmp(text, "/*", 2) == 0 || strncmp(text, "(*", 2) == 0;
    if (language->comment_count == 0 || (text[0] != '#' && !is_pair))
        return false;
    const imp_comment_style *style = &language->comments[0];
    if (style->closer)
        imp_report_help(reporter, "a comment is written %s ... %s", style->opener, style->closer);
    else
        imp_report_help(reporter, "a comment starts with %s%s", style->opener,
                        style->needs_first_column ? " in the first column" : "");
    return true;
}
