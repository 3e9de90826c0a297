#include "front/scanner/scanner.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"
#include "front/scanner/context.h"

enum {
    /* A little less than is usual, so that the list of a short text seldom has to grow. */
    BYTES_PER_TOKEN = 3,
    MOST_EXPECTED_TOKENS = 4096,
    FIRST_WORDS = 12,
    USUAL_WORD_LENGTH = 8,
};

static bool is_visible_ascii(char byte)
{
    return byte > ' ' && byte <= '~';
}

bool imp_skip_blanks(imp_scanner *s)
{
    bool new_line = false;
    for (;;) {
        const char byte = s->text[s->at];
        uint32_t character;
        size_t size = 1;
        if (byte == '\n' && !s->lexicon->has_line_ends) {
            new_line = true;
        } else if (is_visible_ascii(byte)) {
            return new_line;
        } else if (byte != ' ') {
            size = imp_utf8_decode(s->text + s->at, s->length - s->at, &character);
            if (size == 0 || !imp_is_blank(character))
                return new_line;
        }
        s->at += (uint32_t)size;
    }
}

static imp_token_kind scan_symbol(imp_scanner *s, imp_token *token)
{
    uint32_t length;
    const imp_token_kind kind = imp_lexicon_match_symbol(s->lexicon, s->text + s->at, &length);
    s->at += length;
    s->needs_context |= kind == IMP_TOKEN_DOT || kind == IMP_TOKEN_LEFT_BRACKET;
    if (is_in_set(kind, s->lexicon->tokens))
        return kind;
    token->is_guessed = true;
    return kind == IMP_TOKEN_INVALID ? imp_scan_stray_character(s)
                                     : imp_report_foreign_symbol(s, kind);
}

/* .5 is a mistake, but one in a number. */
static bool starts_fraction(const imp_scanner *s)
{
    const char *text = s->text + s->at;
    return text[0] == '.' && s->lexicon->has_types && imp_is_digit(text[1]) &&
           (s->at == 0 || (text[-1] != '.' && !imp_is_word_part(text[-1])));
}

/* For what is no word and no number. False if there was only a comment to skip. */
static bool scan_other(imp_scanner *s, imp_token *token)
{
    const char first = s->text[s->at];
    imp_token_kind kind;
    if (s->at == s->length) {
        kind = IMP_TOKEN_END_OF_FILE;
    } else if (starts_fraction(s)) {
        kind = imp_scan_number(s);
    } else if (first == '\n') {
        s->at++;
        kind = IMP_TOKEN_END_OF_LINE;
    } else if (first == '"' && is_in_set(IMP_TOKEN_STRING, s->lexicon->tokens)) {
        kind = imp_scan_string(s);
    } else if (first == '\'' && s->lexicon->has_bits) {
        kind = imp_scan_character(s);
    } else {
        const imp_comment comment =
            imp_may_mark_comment(s->text + s->at) ? imp_scan_comment(s) : IMP_COMMENT_NONE;
        if (comment == IMP_COMMENT_SKIPPED)
            return false;
        kind = comment == IMP_COMMENT_BROKEN ? IMP_TOKEN_INVALID : scan_symbol(s, token);
    }
    token->kind = (uint8_t)kind;
    return true;
}

/* Finds the kind of the next token. False if there was only a comment to skip. */
static bool scan_token(imp_scanner *s, imp_token *token)
{
    uint32_t at = s->at;
    if (s->text[at] == ' ') /* between most tokens there is no more than that */
        at++;
    s->at = at;
    if (!is_visible_ascii(s->text[at]) && imp_skip_blanks(s)) {
        token->starts_line = true;
        s->statement_is_broken = false;
    }
    s->start = s->at;
    const char first = s->text[s->at];
    if (imp_is_digit(first))
        token->kind = (uint8_t)imp_scan_number(s);
    else if (imp_is_word_part(first))
        token->kind = (uint8_t)imp_scan_word(s, &token->word);
    else
        return scan_other(s, token);
    return true;
}

static bool make_room(imp_tokens *tokens)
{
    const imp_allocator *allocator = &tokens->source->allocator;
    const size_t expected = tokens->source->length / BYTES_PER_TOKEN + 2;
    return IMP_VECTOR_RESERVE(allocator, &tokens->list,
                              expected < MOST_EXPECTED_TOKENS ? expected : MOST_EXPECTED_TOKENS) &&
           imp_names_reserve(allocator, &tokens->words, FIRST_WORDS,
                             FIRST_WORDS * imp_name_footprint(USUAL_WORD_LENGTH));
}

static void scan_all(imp_scanner *s)
{
    const imp_allocator *allocator = &s->tokens->source->allocator;
    imp_tokens *tokens = s->tokens;
    s->reporter.out_of_memory = !make_room(tokens);
    bool starts_line = true;
    while (!s->reporter.out_of_memory) {
        if (!IMP_VECTOR_RESERVE(allocator, &tokens->list, 1)) {
            s->reporter.out_of_memory = true;
            break;
        }
        imp_token *token = &tokens->list.items[tokens->list.count];
        *token = (imp_token){.starts_line = starts_line};
        while (!scan_token(s, token))
            continue;
        token->span = imp_scanned_span(s);
        tokens->list.count++;
        if (token->kind == IMP_TOKEN_END_OF_FILE)
            break;
        starts_line = token->kind == IMP_TOKEN_END_OF_LINE;
        if (starts_line || token->kind == IMP_TOKEN_SEMICOLON)
            s->statement_is_broken = false;
    }
    IMP_VECTOR_FREE(allocator, &s->word_kinds);
}

imp_status imp_scan(const imp_source *source, imp_dialect dialect, imp_diagnostics *diagnostics,
                    imp_tokens **tokens)
{
    if (tokens)
        *tokens = NULL;
    if (!source || !tokens)
        return imp_report_null(diagnostics, __func__);
    if ((uint32_t)dialect > IMP_DIALECT_IMPX)
        return imp_report_misuse(diagnostics, "there is no dialect number %d", (int)dialect);
    imp_tokens *result = imp_allocate(&source->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->source = imp_source_share(source);
    result->dialect_was_detected = dialect == IMP_DIALECT_AUTO;
    result->dialect = dialect == IMP_DIALECT_AUTO ? imp_detect_dialect(source) : dialect;

    imp_scanner s = {.tokens = result,
                     .lexicon = imp_lexicon_of(result->dialect),
                     .reporter = imp_reporter_for(diagnostics, source),
                     .text = source->text,
                     .length = source->length};
    s.at = imp_skip_shebang(s.text, s.length);
    scan_all(&s);
    if (result->dialect == IMP_DIALECT_IMPX && s.needs_context && !s.reporter.out_of_memory)
        s.reporter.out_of_memory = !imp_apply_context(result);

    const imp_status status = imp_reporter_status(&s.reporter);
    result->rejected = status != IMP_OK;
    if (status == IMP_NO_MEMORY)
        imp_tokens_free(result);
    else
        *tokens = result;
    return status;
}
