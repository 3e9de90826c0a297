/* The scanner of a described language. The longest match wins. A tie goes to a comment, then to a
 * keyword, then to the class that can stand there. Numbers and strays are read as in a dialect. */
#include "language/programs/front_end.h"

#include "base/support/identifier.h"
#include "front/scanner/scanner.h"
#include "language/programs/suggestions.h"

#include <string.h>
#include <strings.h>

typedef struct scanner {
    imp_scanner base;
    const imp_language *language;
    uint32_t previous; /* the terminal */
} scanner;

typedef struct match {
    uint32_t length;
    imp_token_kind kind;
    uint32_t terminal;
} match;

/* The length of the name if the text starts with it, or else 0. */
static uint32_t match_name(const imp_language *language, const char *text, const char *name)
{
    uint32_t at = 0;
    while (name[at] != '\0' &&
           (name[at] == text[at] ||
            (language->ignores_case && imp_to_lower(name[at]) == imp_to_lower(text[at]))))
        at++;
    return name[at] == '\0' ? at : 0;
}

static match longest_literal(const imp_language *language, const char *text)
{
    const uint8_t first = imp_to_lower(text[0]);
    for (uint32_t i = language->literals_from[first]; i < language->literals_from[first + 1]; i++) {
        const uint32_t terminal = language->literals[i];
        const uint32_t length = match_name(language, text, imp_terminal_name(language, terminal));
        if (length > 0)
            return (match){length, IMP_TOKEN_LITERAL, terminal};
    }
    return (match){0, IMP_TOKEN_INVALID, IMP_NO_TERMINAL};
}

static void consider(const imp_language *language, match *best, imp_token_kind kind,
                     uint32_t length)
{
    if (length > best->length && language->vocabulary.classes[kind] != IMP_NO_TERMINAL)
        *best = (match){length, kind, language->vocabulary.classes[kind]};
}

static match longest_match(const scanner *s, const char *text)
{
    const imp_language *language = s->language;
    const bool expects_name =
        s->previous == language->before_program_name && s->previous != IMP_NO_TERMINAL;
    match best = longest_literal(language, text);
    if (imp_is_digit(text[0]))
        consider(language, &best, IMP_TOKEN_NUMBER, (uint32_t)strspn(text, "0123456789"));
    if (expects_name)
        consider(language, &best, IMP_TOKEN_PROGRAM_NAME,
                 imp_pattern_match(&language->program_name, text));
    consider(language, &best, IMP_TOKEN_NAME, imp_pattern_match(&language->variable, text));
    if (language->vocabulary.classes[IMP_TOKEN_PROGRAM_NAME] != IMP_NO_TERMINAL &&
        (!language->confines_program_name || best.length == 0))
        consider(language, &best, IMP_TOKEN_PROGRAM_NAME,
                 imp_pattern_match(&language->program_name, text));
    return best;
}

/* A delimiter such as `co` is a whole word. */
static bool is_delimiter(const imp_scanner *s, uint32_t at, const char *delimiter)
{
    const uint32_t length = match_name(s->tokens->language, s->text + at, delimiter);
    return length > 0 &&
           !(imp_is_word_part(delimiter[0]) && at > 0 && imp_is_word_part(s->text[at - 1])) &&
           !(imp_is_word_part(delimiter[length - 1]) && imp_is_word_part(s->text[at + length]));
}

/* NULL unless one opens here, and no token of that `length` is longer than its opener. */
static const imp_comment_style *find_comment(const scanner *s, uint32_t length)
{
    const imp_scanner *base = &s->base;
    const imp_comment_style *found = NULL;
    for (uint32_t c = 0; c < s->language->comment_count; c++) {
        const imp_comment_style *style = &s->language->comments[c];
        if (style->needs_first_column) {
            if ((base->at == 0 || base->text[base->at - 1] == '\n') &&
                match_name(s->language, base->text + base->at, style->opener) > 0)
                return style;
        } else if (is_delimiter(base, base->at, style->opener) && strlen(style->opener) >= length) {
            found = style;
            length = (uint32_t)strlen(style->opener);
        }
    }
    return found;
}

/* False if it is never closed. */
static bool skip_comment(imp_scanner *s, const imp_comment_style *style)
{
    const uint32_t opener_length = (uint32_t)strlen(style->opener);
    s->at = style->closer ? s->at + opener_length : imp_line_end(s->text, s->length, s->at);
    uint32_t depth = style->closer != NULL;
    while (depth > 0 && s->at < s->length) {
        const bool closes = is_delimiter(s, s->at, style->closer);
        const bool opens = !closes && style->nests && is_delimiter(s, s->at, style->opener);
        depth = depth + opens - closes;
        s->at += closes || opens ? (uint32_t)strlen(closes ? style->closer : style->opener) : 1;
    }
    if (depth > 0) {
        imp_report_error(&s->reporter, IMP_CODE_UNCLOSED_COMMENT,
                         (imp_span){s->start, s->start + opener_length},
                         "this comment is never closed");
        imp_report_help(&s->reporter, "end it with %s", style->closer);
    }
    return depth == 0;
}

static void guess(const imp_language *language, imp_token *token, uint32_t terminal)
{
    *token = (imp_token){.terminal = terminal,
                         .kind = (uint8_t)language->terminals[terminal].kind,
                         .starts_line = token->starts_line,
                         .is_guessed = true};
}

static void refuse_word(scanner *s, imp_token *token)
{
    imp_scanner *base = &s->base;
    const imp_language *language = s->language;
    const imp_token *last = base->tokens->list.count > 0
                                ? &base->tokens->list.items[base->tokens->list.count - 1]
                                : NULL;
    if (last && last->span.end == base->at && imp_is_word_part(base->text[base->at - 1])) {
        base->start = last->span.start; /* as in a_b, the word began earlier */
        token->starts_line = last->starts_line;
        base->tokens->list.count--;
    }
    while (imp_is_word_part(base->text[base->at]))
        base->at++;
    const uint32_t keyword =
        imp_nearest_keyword(language, (imp_text){base->text + base->start, base->at - base->start});
    imp_report_error(&base->reporter, IMP_CODE_INVALID_NAME, imp_scanned_span(base),
                     "'%s' is neither a keyword nor a name in %s", imp_scanned_text(base).text,
                     language->name);
    if (keyword != IMP_NO_TERMINAL) {
        imp_report_help(&base->reporter, "did you mean '%s'?",
                        imp_terminal_name(language, keyword));
        guess(language, token, keyword);
    } else if (s->previous == language->before_program_name && s->previous != IMP_NO_TERMINAL) {
        imp_report_help(&base->reporter, "a program's name has the shape %s",
                        language->program_name.text);
    } else {
        imp_report_help(&base->reporter, "a variable has the shape %s", language->variable.text);
    }
}

static void refuse_sign(scanner *s, imp_token *token)
{
    imp_scanner *base = &s->base;
    const char *text = base->text + base->at;
    const bool is_pair = text[0] != '\0' && (text[1] == '=' || text[1] == text[0]);
    const uint32_t own = imp_own_spelling(s->language, (imp_text){text, 1 + is_pair});
    if (own == IMP_NO_TERMINAL) {
        const size_t errors_before = base->reporter.error_count;
        imp_scan_stray_character(base);
        if (base->reporter.error_count > errors_before &&
            !imp_hint_at_comment(&base->reporter, s->language, text))
            imp_hint_at_operators(&base->reporter, s->language, (imp_text){text, 1 + is_pair});
        return;
    }
    base->at += 1 + is_pair;
    imp_report_error(&base->reporter, IMP_CODE_INVALID_CHARACTER, imp_scanned_span(base),
                     "%s writes '%s' as '%s'", s->language->name, imp_scanned_text(base).text,
                     imp_terminal_name(s->language, own));
    guess(s->language, token, own);
}

static void note_name(imp_scanner *s, imp_token *token)
{
    imp_tokens *tokens = s->tokens;
    const imp_allocator *allocator = &tokens->source->allocator;
    const imp_name *name =
        imp_names_intern(allocator, &tokens->words, s->text + s->start, s->at - s->start);
    s->reporter.out_of_memory |=
        !name ||
        (name->id == tokens->symbols.count &&
         !IMP_VECTOR_PUSH(allocator, &tokens->symbols, (imp_symbol){name, imp_scanned_span(s)}));
    token->word = name ? name->id : 0;
}

/* False if there was only a comment to skip. */
static bool scan_token(scanner *s, imp_token *token)
{
    imp_scanner *base = &s->base;
    const char first = base->text[base->at];
    if (base->at == base->length || first == '\n') {
        token->kind = first == '\n' ? IMP_TOKEN_END_OF_LINE : IMP_TOKEN_END_OF_FILE;
        base->at += first == '\n';
        return true;
    }
    const match best = longest_match(s, base->text + base->at);
    const imp_comment_style *comment = find_comment(s, best.length);
    token->kind = comment ? IMP_TOKEN_INVALID : (uint8_t)best.kind;
    token->terminal = best.terminal;
    if (comment)
        return !skip_comment(base, comment);
    if (best.kind == IMP_TOKEN_NUMBER)
        imp_scan_number(base);
    else if (best.length > 0)
        base->at += best.length;
    else if (imp_is_word_part(first))
        refuse_word(s, token);
    else
        refuse_sign(s, token);
    if (best.kind == IMP_TOKEN_NAME)
        note_name(base, token);
    return true;
}

static void add_token(scanner *s, imp_token token)
{
    imp_tokens *tokens = s->base.tokens;
    const imp_vocabulary *vocabulary = &s->language->vocabulary;
    const bool follows_line =
        tokens->list.count > 0 &&
        tokens->list.items[tokens->list.count - 1].kind == IMP_TOKEN_END_OF_LINE;
    token.is_ignored =
        token.kind == IMP_TOKEN_END_OF_LINE && (follows_line || tokens->list.count == 0);
    s->previous =
        token.kind == IMP_TOKEN_INVALID ? IMP_NO_TERMINAL : imp_term_of(vocabulary, &token);
    if (!(token.is_ignored && follows_line && vocabulary->listing.joins_lines))
        s->base.reporter.out_of_memory |=
            !IMP_VECTOR_PUSH(&tokens->source->allocator, &tokens->list, token);
}

/* Ignores the line ends after a program. If the grammar lets a program end with one, it gets one.
 */
static void settle_last_line(scanner *s)
{
    imp_tokens *tokens = s->base.tokens;
    size_t end = tokens->list.count;
    while (end > 0 && tokens->list.items[end - 1].kind == IMP_TOKEN_END_OF_LINE)
        end--;
    if (end < tokens->list.count)
        tokens->list.items[end].is_ignored |= !s->language->ends_with_line;
    else if (s->language->ends_with_line && end > 0)
        add_token(s, (imp_token){.span = {s->base.length, s->base.length},
                                 .kind = IMP_TOKEN_END_OF_LINE});
}

static void scan_all(scanner *s, bool is_trial)
{
    imp_scanner *base = &s->base;
    bool starts_line = true;
    while (!base->reporter.out_of_memory && !(is_trial && base->reporter.error_count > 0)) {
        starts_line |= imp_skip_blanks(base);
        base->statement_is_broken &= !starts_line;
        base->start = base->at;
        imp_token token = {.starts_line = starts_line};
        if (!scan_token(s, &token))
            continue;
        token.span = imp_scanned_span(base);
        if (token.kind == IMP_TOKEN_END_OF_FILE)
            settle_last_line(s);
        add_token(s, token);
        if (token.kind == IMP_TOKEN_END_OF_FILE)
            break;
        starts_line = token.kind == IMP_TOKEN_END_OF_LINE;
    }
}

imp_status imp_scan_language(const imp_source *source, const imp_language *language, bool is_trial,
                             imp_diagnostics *diagnostics, imp_tokens **tokens)
{
    imp_tokens *result = *tokens = imp_allocate(&source->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->source = imp_source_share(source);
    result->language = imp_language_share(language);
    result->vocabulary = &language->vocabulary;
    const imp_lexicon lexicon = {
        .title = language->name,
        .has_line_ends = language->vocabulary.classes[IMP_TOKEN_END_OF_LINE] != IMP_NO_TERMINAL,
        .refuses_leading_zero = language->refuses_leading_zero};
    scanner s = {.base = {.tokens = result,
                          .lexicon = &lexicon,
                          .reporter = imp_reporter_for(diagnostics, source),
                          .text = source->text,
                          .length = source->length},
                 .language = language,
                 .previous = IMP_NO_TERMINAL};
    s.base.at = imp_skip_shebang(s.base.text, s.base.length);
    scan_all(&s, is_trial);

    const imp_status status = imp_reporter_status(&s.base.reporter);
    result->rejected = status != IMP_OK;
    if (status == IMP_NO_MEMORY || (is_trial && result->rejected)) {
        imp_tokens_free(result);
        *tokens = NULL;
    }
    return status;
}
