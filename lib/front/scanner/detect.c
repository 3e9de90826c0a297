/* Chooses a source's dialect. Brace Imp takes any text that no other claims, so a broken file is
 * claimed by the first thing in it that could never stand in brace Imp. */
#include "front/scanner/scanner.h"

#include "base/support/identifier.h"
#include "base/support/utf8.h"

#include <string.h>
#include <strings.h>

/* A word, a number or one other character. */
typedef struct piece {
    const char *text;
    uint32_t length; /* 0 at the end */
} piece;

typedef struct skimmer {
    const char *text;
    uint32_t length;
    uint32_t at;
    const imp_lexicon *comment_style; /* of the first block comment */
} skimmer;

static piece next_piece(skimmer *s)
{
    while (s->at < s->length) {
        const char *here = s->text + s->at;
        const imp_lexicon *owner = imp_comment_owner(here);
        if (owner) {
            s->comment_style = s->comment_style ? s->comment_style : owner;
            imp_skip_block_comment(owner, s->text, s->length, &s->at);
            continue;
        }
        if (here[0] == '/' && here[1] == '/') {
            s->at = imp_line_end(s->text, s->length, s->at);
            continue;
        }
        uint32_t character = 0;
        uint32_t size = (uint32_t)imp_utf8_decode(here, s->length - s->at, &character);
        while (imp_is_word_part(here[0]) && imp_is_word_part(here[size]) &&
               (!imp_is_digit(here[0]) || imp_is_digit(here[size])))
            size++;
        s->at += size;
        if (character != '\n' && !imp_is_blank(character))
            return (piece){here, size};
    }
    return (piece){"", 0};
}

static bool is_word(piece p, const char *word)
{
    return p.length == strlen(word) && strncasecmp(p.text, word, p.length) == 0;
}

static bool is_brace_keyword(piece p)
{
    return imp_is_lower(p.text[0]) &&
           imp_lexicon_find(IMP_DIALECT_BRACE, p.text, p.length) != IMP_TOKEN_INVALID;
}

/* In brace Imp, `done` and `print` are fine names for variables. */
static bool could_be_variable(piece before, piece after)
{
    if (after.text[0] == ':')
        return true;
    const bool operand_is_due = (before.length == 1 && strchr("=+-*(<", before.text[0])) ||
                                (is_brace_keyword(before) && !is_word(before, "then") &&
                                 !is_word(before, "else") && !is_word(before, "do"));
    return operand_is_due && after.text[0] != '(';
}

static imp_dialect claim_by_keyword(piece word)
{
    static const char *const of_imp[] = {"begin", "end", "done", "for", "func", "extern"};
    static const char *const of_both[] = {"endif", "print", "read"};
    if (is_word(word, "beginprog") || is_word(word, "endprog") || is_word(word, "endwhile"))
        return IMP_DIALECT_FORTR_S;
    for (size_t i = 0; i < IMP_COUNT_OF(of_imp); i++) {
        if (is_word(word, of_imp[i]))
            return IMP_DIALECT_IMP;
    }
    for (size_t i = 0; i < IMP_COUNT_OF(of_both); i++) {
        if (is_word(word, of_both[i]))
            return imp_is_upper(word.text[0]) ? IMP_DIALECT_FORTR_S : IMP_DIALECT_IMP;
    }
    return IMP_DIALECT_AUTO;
}

bool imp_has_extension(const imp_source *source, const char *extension)
{
    const char *dot = strrchr(source->name, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

/* `print(x)` may be a slip in a brace program, so the claim waits for a sign of one. An `end`
 * that closes a body, as in some textbooks, claims nothing. */
static imp_dialect detect_from_text(skimmer *s)
{
    imp_dialect tentative = IMP_DIALECT_AUTO;
    bool has_braces = false;
    uint32_t bodies = 0;
    piece before = {"", 0};
    piece current = next_piece(s);
    while (current.length > 0) {
        const piece after = next_piece(s);
        has_braces |= current.text[0] == '{';
        imp_dialect claim =
            could_be_variable(before, after) ? IMP_DIALECT_AUTO : claim_by_keyword(current);
        bodies += is_word(current, "then") || is_word(current, "do");
        if (claim != IMP_DIALECT_AUTO && bodies > 0 && is_word(current, "end")) {
            bodies--;
            claim = IMP_DIALECT_AUTO;
        }
        if (claim != IMP_DIALECT_AUTO && !is_word(current, "print") && !is_word(current, "read"))
            return claim;
        tentative = tentative == IMP_DIALECT_AUTO ? claim : tentative;
        before = current;
        current = after;
    }
    if (has_braces || s->comment_style == imp_lexicon_of(IMP_DIALECT_BRACE))
        return IMP_DIALECT_BRACE;
    if (tentative != IMP_DIALECT_AUTO)
        return tentative;
    return before.length > 0 && !s->comment_style ? IMP_DIALECT_BRACE : IMP_DIALECT_IMP;
}

imp_dialect imp_detect_dialect(const imp_source *source)
{
    if (!source)
        return IMP_DIALECT_AUTO;
    if (imp_has_extension(source, ".fs"))
        return IMP_DIALECT_FORTR_S;
    if (imp_has_extension(source, ".impx"))
        return IMP_DIALECT_IMPX;
    skimmer s = {source->text, source->length, 0, NULL};
    s.at = imp_skip_shebang(s.text, s.length);
    return detect_from_text(&s);
}
