/* The lines of a description that say what a grammar cannot. */
#include "language/description/description.h"

#include "base/support/identifier.h"
#include "base/support/spelling.h"

#include <stdlib.h>
#include <string.h>

#define USUAL_NAME "[A-Za-z][A-Za-z0-9]*"

enum {
    MOST_WORDS = 64,
    WIDEST_LISTING = 80,
};

typedef struct setting {
    imp_description *d;
    imp_span span;
    const char *words[MOST_WORDS + 1]; /* without quotes; NULL after the last */
    imp_span spans[MOST_WORDS + 1];
    size_t count;
} setting;

static bool is(const char *word, const char *text)
{
    return word && strcmp(word, text) == 0;
}

/* Each of these is false if the line does not have its form. */

static bool read_version(const setting *line)
{
    return line->count == 1;
}

static bool read_name(const setting *line)
{
    line->d->language->name = line->words[0];
    return line->count == 1;
}

static bool add_comment(const setting *line, imp_comment_style style)
{
    imp_language *language = line->d->language;
    if (language->comment_count == IMP_MOST_COMMENTS)
        imp_description_error(line->d, line->span,
                              "a language may have at most %d kinds of comment", IMP_MOST_COMMENTS);
    else
        language->comments[language->comment_count++] = style;
    return style.opener != NULL;
}

static bool read_comment(const setting *line)
{
    const bool nests =
        line->count == 3 && is(line->words[2], "nested") && !is(line->words[0], line->words[1]);
    return (line->count <= 2 || nests) &&
           add_comment(line, (imp_comment_style){line->words[0], line->words[1], .nests = nests});
}

static bool read_column_comments(const setting *line)
{
    for (size_t i = 0; i < line->count && imp_description_is_sound(line->d); i++)
        add_comment(line, (imp_comment_style){line->words[i], .needs_first_column = true});
    return line->count > 0;
}

/* A word that no rule uses draws a warning. */
static uint32_t find_terminal(const setting *line, size_t index)
{
    const imp_language *language = line->d->language;
    const imp_token_kind class = imp_class_named(line->words[index], strlen(line->words[index]));
    const uint32_t terminal = imp_class_name(class)
                                  ? language->vocabulary.classes[class]
                                  : imp_find_terminal(language, line->words[index]);
    if (terminal == IMP_NO_TERMINAL &&
        imp_first_use(line->d, line->words[index]).start == IMP_NOWHERE.start)
        imp_report_warning(line->d->reporter, IMP_CODE_DESCRIPTION, line->spans[index],
                           "no rule uses the token '%s'", line->words[index]);
    return terminal;
}

/* Variables become names in C, in the IR and on command lines. */
static bool fits_only_identifiers(const imp_pattern *pattern)
{
    for (int32_t byte = 0; byte < IMP_ASCII_COUNT; byte++) {
        const uint32_t matchers = pattern->matchers[byte];
        if ((matchers != 0 && !imp_is_word_part((char)byte)) ||
            (imp_is_digit((char)byte) && (matchers & pattern->start)))
            return false;
    }
    return true;
}

static bool read_token(const setting *line)
{
    imp_language *language = line->d->language;
    const bool is_variable = is(line->words[0], "[VarName]");
    const bool is_confined = line->count == 4 && is(line->words[2], "after");
    if (is_variable ? line->count != 2
                    : !is(line->words[0], "[ProgName]") || (line->count != 2 && !is_confined))
        return false;
    find_terminal(line, 0);
    imp_pattern *pattern = is_variable ? &language->variable : &language->program_name;
    const char *mistake = imp_pattern_compile(pattern, line->words[1]);
    if (!mistake && is_variable && !fits_only_identifiers(pattern))
        mistake = "allows more than letters, digits and '_', or a digit first";
    if (mistake) {
        imp_description_error(line->d, line->spans[1], "this pattern %s", mistake);
        imp_report_help(line->d->reporter, "a pattern looks like this: " USUAL_NAME);
    }
    if (is_confined) {
        language->confines_program_name = true;
        language->before_program_name = find_terminal(line, 3);
    }
    return true;
}

static bool read_units(const setting *line)
{
    for (size_t i = 0; i + 1 < line->count; i += 2) {
        if (!imp_is_identifier(line->words[i + 1]))
            return false;
        const uint32_t terminal = find_terminal(line, i);
        if (terminal != IMP_NO_TERMINAL)
            line->d->terms[terminal].unit = line->words[i + 1];
    }
    return line->count > 0 && line->count % 2 == 0;
}

static bool read_listing(const setting *line)
{
    imp_listing *listing = &line->d->language->vocabulary.listing;
    *listing = (imp_listing){.heading = line->words[0]};
    const char *const *word = line->words + (line->count > 0);
    if (is(word[0], "pad") && word[1]) {
        char *end;
        const uint64_t columns = strtoull(word[1], &end, 10);
        listing->columns = (uint32_t)columns;
        word += *end == '\0' && columns <= WIDEST_LISTING ? 2 : 0;
    }
    listing->has_tab = is(*word, "tab") || listing->columns == 0;
    word += is(*word, "tab");
    listing->joins_lines = is(*word, "joined");
    return line->count > 0 && !word[listing->joins_lines];
}

static bool read_ignore_case(const setting *line)
{
    line->d->language->ignores_case = true;
    return line->count == 0;
}

static bool read_no_leading_zero(const setting *line)
{
    line->d->language->refuses_leading_zero = true;
    return line->count == 0;
}

static const struct {
    const char *keyword;
    bool (*read)(const setting *line);
    const char *form;
} settings[] = {
    {"%version", read_version, "%version 1"},
    {"%language", read_name, "%language NAME"},
    {"%comment", read_comment, "%comment OPENER [CLOSER [nested]], with quotes around a # or a |"},
    {"%column-comment", read_column_comments, "%column-comment OPENER..."},
    {"%token", read_token,
     "%token [VarName] PATTERN, or %token [ProgName] PATTERN [after KEYWORD]"},
    {"%unit", read_units, "%unit TOKEN NAME..., as in %unit begin BEG ; SEMI"},
    {"%listing", read_listing, "%listing HEADING [pad COLUMNS] [tab] [joined]"},
    {"%ignore-case", read_ignore_case, "%ignore-case"},
    {"%no-leading-zero", read_no_leading_zero, "%no-leading-zero"},
};

/* False if a word is malformed, or there are too many. */
static bool split(setting *line, imp_grammar_lexer *lexer)
{
    imp_grammar_reader *reader = &line->d->reader;
    for (imp_lexeme word; (word = imp_lex_symbol(lexer)).kind != IMP_LEXEME_END_OF_LINE;) {
        const uint32_t length = word.name.end - word.name.start;
        char *copy = imp_description_allocate(line->d, length, 1);
        if (!copy || line->count == MOST_WORDS || length > IMP_MAX_SYMBOL_LENGTH ||
            word.kind == IMP_LEXEME_BAR || word.kind == IMP_LEXEME_UNCLOSED_QUOTE ||
            !imp_reader_check_characters(reader, word.span, word.kind == IMP_LEXEME_QUOTED))
            return false;
        line->spans[line->count] = word.span;
        line->words[line->count++] = memcpy(copy, reader->text + word.name.start, length);
    }

    /* In `%comment # #`, the rest of the line is a comment of the description. */
    const char *rest = reader->text + lexer->at;
    return rest[0] != '#' || rest[1 + strspn(rest + 1, "# \t")] > ' ';
}

static imp_grammar_lexer lexer_for(const imp_description *d, imp_span line)
{
    imp_grammar_lexer lexer = imp_reader_lexer(&d->reader, line);
    lexer.closer = "";
    return lexer;
}

static void read_setting(imp_description *d, imp_span span)
{
    imp_grammar_lexer lexer = lexer_for(d, span);
    const imp_span keyword = imp_lex_symbol(&lexer).span;
    for (size_t i = 0; i < IMP_COUNT_OF(settings); i++) {
        if (!imp_reader_spells(&d->reader, keyword, settings[i].keyword))
            continue;
        const size_t errors_before = d->reporter->error_count;
        setting line = {.d = d, .span = span};
        if ((!split(&line, &lexer) || !settings[i].read(&line)) &&
            d->reporter->error_count == errors_before)
            imp_description_error(d, span, "expected %s", settings[i].form);
    }
}

static void check_keyword(imp_description *d, imp_span keyword)
{
    static const char *const of_grammars[] = {"%left", "%right", "%unary", "%undefined"};
    const imp_text word = imp_reader_text(&d->reader, keyword);
    if (imp_is_grammar_declaration(word))
        return;
    imp_speller speller = imp_speller_for(word.bytes, (size_t)word.length);
    for (size_t i = 0; i < IMP_COUNT_OF(settings); i++) {
        if (imp_reader_spells(&d->reader, keyword, settings[i].keyword))
            return;
        imp_speller_consider(&speller, settings[i].keyword);
    }
    for (size_t i = 0; i < IMP_COUNT_OF(of_grammars); i++)
        imp_speller_consider(&speller, of_grammars[i]);
    imp_description_error(d, keyword, "unknown declaration '%s'",
                          imp_reader_show(&d->reader, keyword).text);
    if (speller.best)
        imp_report_help(d->reporter, "did you mean '%s'?", speller.best);
    else
        imp_report_help(d->reporter,
                        "there are %%left, %%right, %%unary, %%start, %%class, %%undefined, "
                        "%%version, %%language, %%comment, %%column-comment, "
                        "%%token, %%unit, %%listing, %%ignore-case and %%no-leading-zero");
}

void imp_check_declarations(imp_description *d)
{
    for (size_t i = 0; i < d->reader.declarations.count; i++) {
        imp_grammar_lexer lexer = lexer_for(d, d->reader.declarations.items[i]);
        check_keyword(d, imp_lex_symbol(&lexer).span);
    }
}

void imp_read_settings(imp_description *d)
{
    imp_language *language = d->language;
    language->vocabulary.listing = (imp_listing){"Variables", .has_tab = true};
    imp_pattern_compile(&language->variable, USUAL_NAME);
    for (size_t i = 0; i < d->reader.declarations.count; i++)
        read_setting(d, d->reader.declarations.items[i]);
    if (!language->name && imp_description_is_sound(d))
        imp_description_error(d, (imp_span){0, 0},
                              "the language has no name: add a line '%%language NAME'");
    if (!language->program_name.text)
        language->program_name = language->variable;
    const uint32_t program_name = language->vocabulary.classes[IMP_TOKEN_PROGRAM_NAME];
    if (program_name != IMP_NO_TERMINAL && language->before_program_name == IMP_NO_TERMINAL &&
        strcmp(language->program_name.text, language->variable.text) == 0) {
        imp_description_error(d, imp_first_use(d, imp_terminal_name(language, program_name)),
                              "the program's name can never match, since it looks like a variable");
        imp_report_help(
            d->reporter,
            "put a keyword before it, or give it a shape of its own: %%token [ProgName] PATTERN");
    }
}

void imp_check_version(imp_description *d)
{
    const imp_grammar_reader *reader = &d->reader;
    if (memchr(reader->text, '\0', imp_source_length(reader->source))) {
        imp_report_error(d->reporter, IMP_CODE_NOT_TEXT, IMP_NOWHERE,
                         "this is not a text file: it holds a NUL byte");
        return;
    }
    for (uint32_t number = 1; number <= reader->source->line_count; number++) {
        imp_grammar_lexer lexer = imp_reader_lexer(reader, imp_source_line(reader->source, number));
        if (!imp_reader_spells(reader, imp_lex_symbol(&lexer).span, "%version"))
            continue;
        const imp_span version = imp_lex_symbol(&lexer).span;
        if (!imp_reader_spells(reader, version, "1")) {
            imp_description_error(d, version,
                                  "this release reads descriptions of version %d, not '%s'",
                                  IMP_DESCRIPTION_VERSION, imp_reader_show(reader, version).text);
            imp_report_help(d->reporter, "a later version needs a later release of libimp");
        }
        return;
    }
    imp_description_error(
        d, (imp_span){0, 0},
        "this is no description of a language, since it has no line '%%version %d'",
        IMP_DESCRIPTION_VERSION);
    imp_report_help(d->reporter,
                    "for one to start from, run: imp-grammar --language=gilles --describe");
}
