/* The terminals as the scanner, the listing and the error messages need them. */
#include "language/description/description.h"

#include "base/support/identifier.h"

#include <string.h>
#include <strings.h>

static const imp_term usual_units[] = {
    {"[VarName]", "VARNAME"}, {"[Number]", "NUMBER"}, {"[ProgName]", "PROGNAME"},
    {"[EndLine]", "ENDLINE"}, {":=", "ASSIGN"},       {",", "COMMA"},
    {";", "SEMICOLON"},       {":", "COLON"},         {"(", "LPAREN"},
    {")", "RPAREN"},          {"{", "LBRACK"},        {"}", "RBRACK"},
    {"[", "LSQUARE"},         {"]", "RSQUARE"},       {"+", "PLUS"},
    {"-", "MINUS"},           {"*", "TIMES"},         {"/", "DIVIDE"},
    {"=", "EQUAL"},           {"==", "EQUAL"},        {"<", "SMALLER"},
    {"<=", "SMALEQ"},         {">", "GREATER"},       {">=", "GREATEQ"},
};

/* The lexical unit that a token listing shows. For a keyword, that is its letters in capitals. */
static const char *unit_for(imp_description *d, const char *name)
{
    for (size_t i = 0; i < IMP_COUNT_OF(usual_units); i++) {
        if (strcmp(name, usual_units[i].name) == 0)
            return usual_units[i].unit;
    }
    char *unit = imp_description_allocate(d, strlen(name), 1);
    size_t length = 0;
    for (; unit && *name != '\0'; name++) {
        if (imp_is_word_part(*name))
            unit[length++] = (char)(imp_is_lower(*name) ? *name - 'a' + 'A' : *name);
    }
    return length > 0 ? unit : "SIGN";
}

static uint32_t terminal_of_use(const imp_description *d, size_t use)
{
    const imp_loose_symbol *symbol = &d->reader.symbols.items[d->reader.uses.items[use].symbol];
    return symbol->kind == IMP_LOOSE_TERMINAL ? imp_find_terminal(d->language, symbol->name)
                                              : IMP_NO_TERMINAL;
}

static void note_roles(imp_description *d, const imp_written_rule *rule, imp_meaning meaning)
{
    imp_language *language = d->language;
    uint32_t before = IMP_NO_TERMINAL;
    for (uint32_t at = 0; at < rule->length; at++) {
        const uint32_t index = terminal_of_use(d, rule->first + at);
        if (index != IMP_NO_TERMINAL) {
            imp_terminal *terminal = &language->terminals[index];
            terminal->starts_statement |= at == 0 && imp_traits_of_meaning(meaning)->is_statement;
            terminal->assigns |=
                at == 1 && meaning == IMP_MEANING_ASSIGN && terminal->kind == IMP_TOKEN_LITERAL;
            if (d->operations[rule->first + at] != IMP_OPERATOR_NONE)
                terminal->operation = d->operations[rule->first + at];
            if (terminal->kind == IMP_TOKEN_PROGRAM_NAME)
                language->before_program_name = before;
        }
        before = index;
    }
}

void imp_list_terminals(imp_description *d)
{
    imp_language *language = d->language;
    const imp_grammar *grammar = language->grammar;
    language->terminal_count = grammar->symbol_count - grammar->nonterminal_count;
    language->terminals =
        imp_description_allocate(d, language->terminal_count, sizeof *language->terminals);
    language->vocabulary.terms = d->terms =
        imp_description_allocate(d, language->terminal_count, sizeof *d->terms);
    language->before_program_name = IMP_NO_TERMINAL;
    for (size_t kind = 0; kind < IMP_CLASS_COUNT; kind++)
        language->vocabulary.classes[kind] = IMP_NO_TERMINAL;
    for (uint32_t t = 0; t < language->terminal_count && imp_description_is_sound(d); t++) {
        const char *name = grammar->symbols[grammar->nonterminal_count + t].name;
        const imp_token_kind kind = imp_kind_of_terminal(grammar, grammar->nonterminal_count + t);
        language->terminals[t] = (imp_terminal){.kind = kind, .length = (uint32_t)strlen(name)};
        d->terms[t] =
            (imp_term){name, unit_for(d, imp_class_name(kind) ? imp_class_name(kind) : name)};
        if (kind == IMP_TOKEN_LITERAL)
            continue;
        if (language->vocabulary.classes[kind] != IMP_NO_TERMINAL)
            imp_description_error(d, imp_first_use(d, name),
                                  "%s can never match, since %s stands for the same tokens", name,
                                  d->terms[language->vocabulary.classes[kind]].name);
        language->vocabulary.classes[kind] = t;
    }
    for (size_t r = 0; r < d->reader.rules.count && imp_description_is_sound(d); r++)
        note_roles(d, &d->reader.rules.items[r], d->actions.items[r].meaning);
}

static void check_literal(imp_description *d, const char *name, const char *neighbour)
{
    const imp_language *language = d->language;
    if (language->ignores_case && neighbour && strcasecmp(name, neighbour) == 0) {
        imp_description_error(d, imp_first_use(d, name),
                              "'%s' can never match, since it is '%s' when case is ignored", name,
                              neighbour);
        imp_report_help(d->reporter, "spell both alike");
    }
    for (uint32_t c = 0; c < language->comment_count; c++) {
        if (!language->comments[c].needs_first_column &&
            (language->ignores_case ? strcasecmp : strcmp)(name, language->comments[c].opener) ==
                0) {
            imp_description_error(d, imp_first_use(d, name),
                                  "'%s' can never match, since it starts a comment", name);
            imp_report_help(d->reporter, "change the rule or the %%comment line");
        }
    }
}

static bool comes_before(const imp_language *language, uint32_t a, uint32_t b)
{
    const char *first = imp_terminal_name(language, a);
    const char *second = imp_terminal_name(language, b);
    if (imp_to_lower(first[0]) != imp_to_lower(second[0]))
        return imp_to_lower(first[0]) < imp_to_lower(second[0]);
    const uint32_t first_length = language->terminals[a].length;
    return first_length != language->terminals[b].length
               ? first_length > language->terminals[b].length
               : strcasecmp(first, second) < 0;
}

void imp_index_literals(imp_description *d)
{
    imp_language *language = d->language;
    uint16_t *literals = language->literals =
        imp_description_allocate(d, language->terminal_count, sizeof *literals);
    uint32_t count = 0;
    for (uint32_t t = 0; literals && t < language->terminal_count; t++) {
        if (language->terminals[t].kind != IMP_TOKEN_LITERAL)
            continue;
        uint32_t at = count++;
        for (; at > 0 && comes_before(language, t, literals[at - 1]); at--)
            literals[at] = literals[at - 1];
        literals[at] = (uint16_t)t;
        language->literals_from[imp_to_lower(imp_terminal_name(language, t)[0]) + 1]++;
        check_literal(d, imp_terminal_name(language, t),
                      at > 0 ? imp_terminal_name(language, literals[at - 1]) : NULL);
    }
    for (size_t byte = 1; byte < IMP_COUNT_OF(language->literals_from); byte++)
        language->literals_from[byte] += language->literals_from[byte - 1];
}
