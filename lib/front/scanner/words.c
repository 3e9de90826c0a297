/* Names and keywords. Each spelling is judged once, so a bad name is reported once. */
#include "front/scanner/scanner.h"

#include "base/support/identifier.h"

#include <string.h>

static bool has_any(const imp_name *word, bool (*is_wanted)(char))
{
    for (uint32_t i = 0; i < word->length; i++) {
        if (is_wanted(word->text[i]))
            return true;
    }
    return false;
}

static void check_underscores(imp_scanner *s, const imp_name *word)
{
    const char *underscore = strchr(word->text, '_');
    if (!underscore || s->lexicon->has_underscores)
        return;
    const uint32_t at = s->start + (uint32_t)(underscore - word->text);
    imp_report_error(&s->reporter, IMP_CODE_INVALID_CHARACTER, (imp_span){at, at + 1},
                     "a name cannot hold '_' in %s", s->lexicon->title);
    if (s->tokens->dialect == IMP_DIALECT_IMP)
        imp_report_help(&s->reporter, "impx allows it: " IMP_USE_IMPX);
}

static imp_token_kind classify_by_case(imp_scanner *s, const imp_name *word)
{
    if (!imp_is_upper(word->text[0])) {
        if (has_any(word, imp_is_upper))
            imp_report_error(&s->reporter, IMP_CODE_INVALID_NAME, imp_scanned_span(s),
                             "'%s' has a capital, but variables are lower case in %s",
                             imp_scanned_text(s).text, s->lexicon->title);
        return IMP_TOKEN_NAME;
    }
    if (has_any(word, imp_is_lower) || has_any(word, imp_is_digit))
        return IMP_TOKEN_PROGRAM_NAME;
    const imp_token_kind meant = imp_lexicon_nearest(s->tokens->dialect, word, ALL_TOKENS, true);
    if (meant != IMP_TOKEN_INVALID && s->tokens->list.count > 0 &&
        s->tokens->list.items[s->tokens->list.count - 1].kind != IMP_TOKEN_BEGIN) {
        imp_report_error(&s->reporter, IMP_CODE_INVALID_NAME, imp_scanned_span(s),
                         "'%s' is not a keyword; did you mean '%s'?", word->text,
                         imp_token_terminal(s->tokens->dialect, meant));
        return meant;
    }
    imp_report_error(&s->reporter, IMP_CODE_INVALID_NAME, imp_scanned_span(s),
                     "'%s' is all capitals, but is no keyword of %s", imp_scanned_text(s).text,
                     s->lexicon->title);
    imp_report_help(&s->reporter, "a program's name needs a lower-case letter or a digit, and a "
                                  "variable is all lower case");
    return IMP_TOKEN_INVALID;
}

static imp_token_kind classify(imp_scanner *s, const imp_name *word)
{
    const imp_token_kind keyword = imp_lexicon_find(s->tokens->dialect, word->text, word->length);
    if (keyword != IMP_TOKEN_INVALID)
        return keyword;
    check_underscores(s, word);
    return s->lexicon->has_program_names ? classify_by_case(s, word) : IMP_TOKEN_NAME;
}

static bool add_word(imp_scanner *s, const imp_name *word)
{
    const imp_allocator *allocator = &s->tokens->source->allocator;
    const imp_token_kind kind = classify(s, word);
    const imp_symbol symbol = {word, imp_scanned_span(s)};
    return IMP_VECTOR_PUSH(allocator, &s->word_kinds, (uint8_t)kind) &&
           (kind != IMP_TOKEN_NAME || IMP_VECTOR_PUSH(allocator, &s->tokens->symbols, symbol));
}

imp_token_kind imp_scan_word(imp_scanner *s, uint32_t *word)
{
    while (imp_is_word_part(s->text[s->at]))
        s->at++;
    const imp_name *name = imp_names_intern(&s->tokens->source->allocator, &s->tokens->words,
                                            s->text + s->start, s->at - s->start);
    if (!name || (name->id == s->word_kinds.count && !add_word(s, name))) {
        s->reporter.out_of_memory = true;
        return IMP_TOKEN_INVALID;
    }
    *word = name->id;
    return (imp_token_kind)s->word_kinds.items[name->id];
}
