/* EBNF that is also a valid plain grammar. Brackets are everyday terminals, so it takes a further
 * sign: quotes around words, a bar between the brackets, or a use that no language has. */
#include "grammar/notation/plain.h"

#include "base/support/identifier.h"

#include <string.h>

static bool quotes_words(const imp_plain_text *plain)
{
    for (size_t i = 0; i < plain->lexemes.count; i++) {
        const imp_lexeme lexeme = plain->lexemes.items[i];
        const imp_text name = imp_reader_text(plain->reader, lexeme.name);
        const bool needs_quotes = imp_reader_has_head(plain->reader, name) ||
                                  imp_means_empty_elsewhere(name) ||
                                  imp_is_among(name, "eps epsilon Epsilon");
        if (lexeme.kind == IMP_LEXEME_QUOTED && imp_is_word_part(name.bytes[0]) && !needs_quotes)
            return true;
    }
    return false;
}

static bool is_nonterminal(const imp_plain_text *plain, imp_lexeme lexeme)
{
    return imp_reader_classify(plain->reader, lexeme) == IMP_LOOSE_NONTERMINAL;
}

static bool are_same(const imp_plain_text *plain, imp_lexeme a, imp_lexeme b)
{
    return imp_compare_texts(imp_plain_word(plain, a), imp_plain_word(plain, b)) == 0;
}

/* `( a | b )`: the line closes the bracket after the bar. In `( B | ) B`, both start a body. */
static bool encloses_bar(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at,
                         char closer)
{
    if (at + 1 == body->count || body->ender.kind != IMP_LEXEME_BAR)
        return false;
    const char *text = plain->reader->text;
    const uint32_t start = body->lexemes[at].span.start;
    const char opener[] = {text[start], '\0'};
    const char stops[] = {text[start], closer, '\n', '#', '\0'};
    const char *inside = text + start + strspn(text + start, opener);
    const char *stop = inside + strcspn(inside, stops);
    const char *after_bar = text + body->ender.span.end;
    return *stop == closer && stop > after_bar && stop > after_bar + strspn(after_bar, " \t");
}

/* `[ else S ]`, `{ , id }` and `T { Op T }`. */
static bool encloses_continuation(const imp_plain_text *plain, const imp_plain_body *body,
                                  uint32_t at, const char *closer)
{
    if (at == 0 || at + 3 >= body->count || imp_is_bare(plain, body->lexemes[at + 2], closer))
        return false;
    const imp_lexeme *inside = &body->lexemes[at + 1];
    return inside->kind == IMP_LEXEME_QUOTED ||
           imp_is_bare(plain, *inside,
                       ", ; . + * / = := else ELSE elif elsif ELSIF otherwise and or") ||
           (imp_is_bare(plain, inside[2], closer) && are_same(plain, inside[1], inside[-2]));
}

/* `X { X }`, `[ - ]`, `[ sign ]`, `( [ args ] )` and `[ else_part ]`. */
static bool encloses_optional(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at,
                              const char *closer)
{
    const imp_lexeme *opener = &body->lexemes[at];
    if (at + 2 >= body->count || !imp_is_bare(plain, opener[2], closer))
        return false;
    if (closer[0] == '}')
        return at > 0 && is_nonterminal(plain, opener[1]) &&
               are_same(plain, opener[-1], opener[1]) && !imp_is_own_head(plain, body, at + 1);
    const imp_text inside = imp_plain_word(plain, opener[1]);
    return imp_is_bare(plain, opener[1], "- + ; ,") || imp_mentions(inside, "else Else") ||
           imp_is_among(inside, "sign Sign <sign> <Sign> ⟨sign⟩") ||
           (at > 0 && at + 3 < body->count && imp_is_bare(plain, opener[-1], "(") &&
            imp_is_bare(plain, opener[3], ")"));
}

/* `( + T ) *`, where a separator or an operator follows the parenthesis. */
static bool opens_repeated_group(const imp_plain_text *plain, const imp_plain_body *body,
                                 uint32_t at)
{
    const imp_lexeme *last = &body->lexemes[body->count - 1];
    return at + 4 < body->count &&
           imp_is_bare(plain, body->lexemes[at + 1], ", ; + - * / and or") &&
           imp_is_bare(plain, last[-1], ")") && imp_is_bare(plain, *last, "* + ?");
}

/* `[else` and `[stmt]`, but not `[]`, `[Number]` or the token in `name -> [name]`. */
static bool is_glued_bracket(const imp_plain_text *plain, imp_text word, char closer,
                             imp_grammar_symbol innocent)
{
    if (word.bytes[word.length - 1] != closer)
        return word.length > 1 &&
               (imp_is_word_part(word.bytes[1]) || strchr(",;+\"'", word.bytes[1])) &&
               !memchr(word.bytes, closer, (size_t)word.length);
    const imp_grammar_symbol inside = imp_reader_find(plain->reader, IMP_LOOSE_NONTERMINAL,
                                                      (imp_text){word.bytes + 1, word.length - 2});
    return inside != IMP_GRAMMAR_NO_SYMBOL && inside != innocent &&
           !imp_class_name(imp_class_named(word.bytes, (size_t)word.length));
}

static bool is_ebnf_bracket(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at,
                            bool has_quoted_words)
{
    const imp_text word = imp_plain_word(plain, body->lexemes[at]);
    if (word.bytes[0] == '(')
        return encloses_bar(plain, body, at, ')') || opens_repeated_group(plain, body, at);
    if (word.bytes[0] != '[' && word.bytes[0] != '{')
        return false;
    const char *closer = word.bytes[0] == '[' ? "]" : "}";
    if (word.length > 1)
        return is_glued_bracket(plain, word, closer[0], at == 0 ? body->head : 0);
    return has_quoted_words || encloses_bar(plain, body, at, closer[0]) ||
           encloses_continuation(plain, body, at, closer) ||
           encloses_optional(plain, body, at, closer);
}

/* `stmt*`, `)+` and `digit+`, but not `PRINT*`, `char*` or `i++`. */
static bool has_glued_postfix(const imp_plain_text *plain, imp_text word)
{
    const char last = word.bytes[word.length - 2];
    const imp_text stem = {word.bytes, word.length - 1};
    if (imp_is_among(word, "char* int* void* float* double*"))
        return imp_reader_has_head(plain->reader, stem);
    return last == ')' || last == ']' || last == '>' || imp_is_lower(last) ||
           imp_reader_has_head(plain->reader, stem) ||
           (imp_is_word_part(last) &&
            imp_reader_find(plain->reader, IMP_LOOSE_TERMINAL, stem) != IMP_GRAMMAR_NO_SYMBOL);
}

static bool is_ebnf_postfix(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at,
                            bool has_quoted_words)
{
    const imp_lexeme *sign = &body->lexemes[at];
    const imp_text word = imp_plain_word(plain, *sign);
    if (imp_mentions(word, "}... ]...") ||
        (imp_is_among(word, "...") && strchr("}]", word.bytes[-1])))
        return true; /* as in SQL's standard */
    if (!strchr("?*+", word.bytes[word.length - 1]))
        return false;
    if (word.length > 1)
        return has_glued_postfix(plain, word);
    /* In a grammar of regular expressions, R -> R * means what it says. */
    if (at == 0 || imp_is_own_head(plain, body, at - 1))
        return false;
    const bool is_last = at + 1 == body->count;
    const bool is_glued = sign[-1].span.end == sign->span.start;
    const bool leads_operand =
        !is_last && (sign->span.end == sign[1].span.start ||
                     (word.bytes[0] != '?' && is_nonterminal(plain, sign[1])));
    if (is_glued && !leads_operand)
        return sign[-1].kind != IMP_LEXEME_BARE || imp_is_bare(plain, sign[-1], ")") ||
               imp_is_lower(plain->reader->text[sign->span.start - 1]);
    return (is_last && word.bytes[0] == '?' && is_nonterminal(plain, sign[-1])) ||
           (has_quoted_words && (is_last || is_glued));
}

bool imp_lint_ebnf(const imp_plain_text *plain)
{
    imp_grammar_reader *reader = plain->reader;
    const bool has_quoted_words = quotes_words(plain);
    if (plain->style == IMP_STYLE_LETTERS)
        return false;
    IMP_EACH_BODY (body, plain) {
        for (uint32_t at = 0; at < body->count; at++) {
            const imp_lexeme lexeme = body->lexemes[at];
            if (!imp_is_bare_terminal(plain, lexeme))
                continue;
            const bool is_bracket = is_ebnf_bracket(plain, body, at, has_quoted_words);
            if (!is_bracket && !is_ebnf_postfix(plain, body, at, has_quoted_words))
                continue;
            imp_reader_warn(reader, lexeme.span, "'%s' is read as a terminal, not as %s of EBNF",
                            imp_reader_show(reader, lexeme.span).text,
                            is_bracket ? "a bracket" : "an option or a repetition");
            imp_report_help(&reader->reporter, "%s; put a sign that is a terminal in quotes",
                            reader->is_description ? "give the part a rule of its own"
                                                   : "for EBNF, pass --notation=ebnf");
            return true;
        }
    }
    return false;
}
