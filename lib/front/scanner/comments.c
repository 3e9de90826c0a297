#include "front/scanner/scanner.h"

#include "base/support/identifier.h"

#include <string.h>

static bool starts_with_pair(const char *text, const char *pair)
{
    return text[0] == pair[0] && text[1] == pair[1];
}

uint32_t imp_line_end(const char *text, uint32_t length, uint32_t at)
{
    const char *end = memchr(text + at, '\n', length - at);
    return end ? (uint32_t)(end - text) : length;
}

uint32_t imp_skip_shebang(const char *text, uint32_t length)
{
    return starts_with_pair(text, "#!") ? imp_line_end(text, length, 0) : 0;
}

bool imp_skip_block_comment(const imp_lexicon *lexicon, const char *text, uint32_t length,
                            uint32_t *at)
{
    uint32_t depth = 0;
    while (*at < length) {
        if (starts_with_pair(text + *at, lexicon->comment_opener)) {
            *at += 2;
            depth++;
        } else if (starts_with_pair(text + *at, lexicon->comment_closer)) {
            *at += 2;
            if (--depth == 0)
                return true;
        } else {
            ++*at;
        }
    }
    return false;
}

const imp_lexicon *imp_comment_owner(const char *text)
{
    if (text[0] == '\0' || (text[1] != '*' && text[1] != '-'))
        return NULL;
    for (uint32_t dialect = IMP_DIALECT_IMP; dialect <= IMP_DIALECT_IMPX; dialect++) {
        const imp_lexicon *lexicon = imp_lexicon_of((imp_dialect)dialect);
        if (starts_with_pair(text, lexicon->comment_opener))
            return lexicon;
    }
    return NULL;
}

static imp_span opening_pair(const imp_scanner *s)
{
    return (imp_span){s->start, s->start + 2};
}

static void explain_comments(imp_scanner *s)
{
    imp_report_help(&s->reporter, "write %s ... %s", s->lexicon->comment_opener,
                    s->lexicon->comment_closer);
}

static void report_foreign_comment(imp_scanner *s)
{
    imp_report_error(&s->reporter, IMP_CODE_FOREIGN_COMMENT, opening_pair(s),
                     "'%.2s' does not start a comment in %s", s->text + s->start,
                     s->lexicon->title);
    explain_comments(s);
}

/* Whether the comment comes right after an operand, on its line. */
static bool follows_operand(const imp_scanner *s)
{
    if (s->tokens->list.count == 0)
        return false;
    const imp_token *last = &s->tokens->list.items[s->tokens->list.count - 1];
    return (last->kind == IMP_TOKEN_NAME || last->kind == IMP_TOKEN_NUMBER ||
            last->kind == IMP_TOKEN_RIGHT_PAREN || last->kind == IMP_TOKEN_RIGHT_BRACKET) &&
           imp_line_end(s->text, s->length, last->span.end) > s->start;
}

/* A program starts with a keyword. */
static bool starts_formula(const imp_token *first)
{
    return first->kind == IMP_TOKEN_NAME || first->kind == IMP_TOKEN_NUMBER ||
           first->kind == IMP_TOKEN_LEFT_PAREN || first->kind == IMP_TOKEN_MINUS;
}

static bool statement_gives_value(const imp_scanner *s)
{
    const imp_token *token = &s->tokens->list.items[s->tokens->list.count - 1];
    for (; token->kind != IMP_TOKEN_ASSIGN && token->kind != IMP_TOKEN_RETURN; token--) {
        if (token == s->tokens->list.items)
            return starts_formula(token);
        if (token->starts_line || token->kind == IMP_TOKEN_SEMICOLON)
            return false;
    }
    return true;
}

/* After operands with operators between them: where prose would have two words in a row. */
static const char *after_arithmetic(const char *text)
{
    for (;;) {
        text += strspn(text, " (");
        if (!imp_is_word_part(*text))
            return text;
        while (imp_is_word_part(*text))
            text++;
        text += strspn(text, " )");
        if (*text == '\0' || !strchr("+-*%", *text))
            return text;
        text++;
    }
}

/* Python's `n // 2` would quietly be `n`. After a print, a number is rather what it prints. */
static bool looks_like_division(const imp_scanner *s)
{
    const char *after = s->text + s->start + 2;
    const char *operand = after + strspn(after, " ");
    const char *end = after_arithmetic(operand);
    const bool ends_line = end + strspn(end, " \t") == s->text + s->at;
    if (end == operand || !(ends_line || *end == ';' || starts_with_pair(end, "//")) ||
        !follows_operand(s))
        return false;
    const size_t length = (size_t)(end - operand);
    const bool has_closer = memchr(operand, ')', length) && !memchr(operand, '(', length);
    const bool is_glued = operand == after && s->text[s->start - 1] != ' ';
    const bool is_number = operand + strspn(operand, "0123456789_ ") == end;
    const bool is_formula =
        is_number || strncmp(operand, "0x", 2) == 0 || strcspn(operand, "+*%") < length;
    return has_closer || is_glued ||
           (*end == ';' && end + 1 + strspn(end + 1, " \t") == s->text + s->at) ||
           (is_formula && statement_gives_value(s));
}

static imp_comment scan_line_comment(imp_scanner *s)
{
    s->at = imp_line_end(s->text, s->length, s->at);
    if (s->lexicon->line_comments == IMP_LINE_COMMENTS_REFUSED) {
        report_foreign_comment(s);
    } else if (s->lexicon->line_comments == IMP_LINE_COMMENTS_TOLERATED &&
               !s->warned_of_line_comment) {
        s->warned_of_line_comment = true;
        imp_report_warning(&s->reporter, IMP_CODE_FOREIGN_COMMENT, opening_pair(s),
                           "'//' comments are not standard %s", s->lexicon->title);
        explain_comments(s);
    } else if (s->tokens->dialect == IMP_DIALECT_IMPX && looks_like_division(s)) {
        imp_report_warning(&s->reporter, IMP_CODE_FOREIGN_COMMENT, opening_pair(s),
                           "'//' starts a comment, and does not divide");
        imp_report_help(&s->reporter, "to divide, write '/'; for a comment, write (* ... *)");
    }
    return IMP_COMMENT_SKIPPED;
}

/* Lua's `total -- tax` would quietly be a sum. Those who write no spaces mean `a--b`. */
static void warn_of_dashes(imp_scanner *s)
{
    if (s->tokens->dialect != IMP_DIALECT_IMPX || !follows_operand(s) ||
        !strchr(" \t", s->text[s->start - 1]))
        return;
    imp_report_advisory(&s->reporter, IMP_CODE_FOREIGN_COMMENT, opening_pair(s),
                        "'--' starts no comment and counts nothing down: it is two minus signs");
    imp_report_help(&s->reporter,
                    "a comment starts with '//'; to subtract a negative, write a - -b");
}

static imp_comment scan_block_comment(imp_scanner *s, const imp_lexicon *owner)
{
    const bool closed = imp_skip_block_comment(owner, s->text, s->length, &s->at);
    if (!starts_with_pair(owner->comment_opener, s->lexicon->comment_opener)) {
        report_foreign_comment(s);
    } else if (!closed) {
        imp_report_error(&s->reporter, IMP_CODE_UNCLOSED_COMMENT, opening_pair(s),
                         "this comment is never closed");
        imp_report_help(&s->reporter, "comments nest, so each '%s' needs a '%s' of its own",
                        owner->comment_opener, owner->comment_closer);
    }
    return closed ? IMP_COMMENT_SKIPPED : IMP_COMMENT_BROKEN;
}

static bool starts_comment(const char *text)
{
    return starts_with_pair(text, "//") || imp_comment_owner(text);
}

imp_comment imp_scan_comment(imp_scanner *s)
{
    const char *here = s->text + s->at;
    if (starts_with_pair(here, "//"))
        return scan_line_comment(s);
    if (starts_with_pair(here, "--"))
        warn_of_dashes(s);
    const imp_lexicon *owner = imp_comment_owner(here);
    if (owner)
        return scan_block_comment(s, owner);

    /* In Fortr-S, a star right before a comment is still a multiplication. */
    if (!starts_with_pair(here, s->lexicon->comment_closer) || starts_comment(here + 1))
        return IMP_COMMENT_NONE;
    s->at += 2;
    imp_report_error(&s->reporter, IMP_CODE_STRAY_COMMENT_CLOSER, imp_scanned_span(s),
                     "'%s' closes a comment, but none is open", s->lexicon->comment_closer);
    imp_report_help(&s->reporter, "remove it, or open the comment with '%s'",
                    s->lexicon->comment_opener);
    return IMP_COMMENT_BROKEN;
}
