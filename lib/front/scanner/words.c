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
    const char *underscore = s->lexicon->has_underscores ? NULL : strchr(word->text, '_');
    if (!underscore)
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

static bool add_word(imp_scanner *s, const imp_name *word)
{
    const imp_allocator *allocator = &s->tokens->source->allocator;
    imp_token_kind kind = IMP_TOKEN_NAME;
    check_underscores(s, word);
    if (s->lexicon->has_program_names) {
        kind = imp_lexicon_find(s->tokens->dialect, word->text, word->length);
        kind = kind == IMP_TOKEN_INVALID ? classify_by_case(s, word) : kind;
        if (!IMP_VECTOR_PUSH(allocator, &s->word_kinds, (uint8_t)kind))
            return false;
    }
    return kind != IMP_TOKEN_NAME ||
           IMP_VECTOR_PUSH(allocator, &s->tokens->symbols, (imp_symbol){word, imp_scanned_span(s)});
}

static imp_token_kind intern_word(imp_scanner *s, uint32_t *word)
{
    imp_names *words = &s->tokens->words;
    const size_t known = words->by_id.count;
    const imp_name *name = imp_names_intern(&s->tokens->source->allocator, words,
                                            s->text + s->start, s->at - s->start);
    if (!name || (name->id == known && !add_word(s, name))) {
        s->reporter.out_of_memory = true;
        return IMP_TOKEN_INVALID;
    }
    *word = name->id;
    return s->lexicon->has_program_names ? s->word_kinds.items[name->id] : IMP_TOKEN_NAME;
}

imp_token_kind imp_scan_word(imp_scanner *s, uint32_t *word)
{
    const char *text = s->text + s->start;
    size_t length = 1;
    while (imp_is_word_part(text[length]))
        length++;
    s->at += (uint32_t)length;
    const imp_token_kind keyword = imp_find_keyword(text, length);
    if (keyword != IMP_TOKEN_INVALID && is_in_set(keyword, s->lexicon->keywords))
        return keyword;
    s->needs_context |= keyword != IMP_TOKEN_INVALID;
    return intern_word(s, word);
}
