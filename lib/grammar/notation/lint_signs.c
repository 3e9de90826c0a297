/* Signs that other courses give a meaning: their ε, bars, terminators, comments and numbers. */
#include "grammar/notation/plain.h"

#include "base/support/identifier.h"

#include <string.h>

#define QUOTE_IT "; for a terminal, use quotes"
#define MEANT_COMMENT "the start of a comment"
#define COMMENT_CURE "a comment starts with '#'"

enum {
    LONGEST_COMMENT = 500 /* bytes that are searched for its end */
};

/* What the whole text says about a sign that alone could be meant. */
typedef struct habits {
    bool has_choices; /* some head has two bodies in a row */
    bool has_empty_bodies;
    bool has_recursion; /* some body holds its own head */
    bool has_primed_heads;
    size_t definitions;
    size_t with_semicolon;   /* of the definitions, those that end in one */
    size_t with_leading_bar; /* and those that start with one */
    size_t with_number;      /* lines that end in one, such as (4) */
    size_t lone_dollars;     /* bodies that are just `$` */
} habits;

static void warn_of_terminal(const imp_plain_text *plain, imp_lexeme lexeme, const char *meant,
                             const char *cure)
{
    imp_grammar_reader *reader = plain->reader;
    if (!imp_reader_is_news(reader, meant))
        return;
    imp_report_warning(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, lexeme.span,
                       "'%s' is read as a %s, not as %s", imp_reader_show(reader, lexeme.span).text,
                       lexeme.kind == IMP_LEXEME_NONTERMINAL ? "nonterminal" : "terminal", meant);
    imp_report_help(&reader->reporter, "%s" QUOTE_IT, cure);
}

static bool is_empty(const imp_plain_body *body)
{
    return body->count == 0 || (body->count == 1 && body->lexemes[0].kind == IMP_LEXEME_EPSILON);
}

static bool starts_definition(const imp_plain_text *plain, const imp_plain_body *body)
{
    return body == plain->bodies.items || body[-1].ends_definition;
}

/* The lexeme that ends a line in a number between brackets, or NULL. */
static const imp_lexeme *final_number(const imp_plain_text *plain, const imp_plain_body *body)
{
    const uint32_t length = plain->reader->closer[0] || plain->style == IMP_STYLE_LETTERS ? 3 : 1;
    for (uint32_t back = 1;
         back <= length && back <= body->count && body->ender.kind != IMP_LEXEME_BAR; back++) {
        const imp_lexeme *first = &body->lexemes[body->count - back];
        const uint32_t end = body->lexemes[body->count - 1].span.end;
        imp_grammar_lexer lexer =
            imp_reader_lexer(plain->reader, (imp_span){first->span.start, end});
        if (strchr("([", lexer.text[lexer.at]) && imp_lex_rule_number(&lexer) && lexer.at == end)
            return first;
    }
    return NULL;
}

static habits habits_of(const imp_plain_text *plain)
{
    habits found = {0};
    IMP_EACH_BODY (body, plain) {
        found.has_choices |= body > plain->bodies.items && body[-1].head == body->head;
        found.has_primed_heads |=
            strchr(plain->reader->symbols.items[body->head].name, '\'') != NULL;
        found.has_empty_bodies |= is_empty(body);
        for (uint32_t at = 0; at < body->count; at++)
            found.has_recursion |= imp_is_own_head(plain, body, at);
        found.definitions += body->ends_definition;
        found.with_semicolon += body->ends_definition && body->count > 0 &&
                                imp_is_bare(plain, body->lexemes[body->count - 1], ";");
        found.with_leading_bar += starts_definition(plain, body) && body->count == 0 &&
                                  !body->ends_definition && body[1].opener.kind == IMP_LEXEME_BAR;
        found.with_number += final_number(plain, body) != NULL;
        found.lone_dollars += body->count == 1 && body->lexemes[0].kind == IMP_LEXEME_DOLLAR;
    }
    return found;
}

/* `e` is neither the fifth of the letters a to e, nor the simplest E. */
static bool is_unexplained_e(const imp_plain_text *plain, const imp_plain_body *body)
{
    const imp_grammar_reader *reader = plain->reader;
    const char *head = reader->symbols.items[body->head].name;
    return imp_is_bare(plain, body->lexemes[0], "e") && !strpbrk(head, "Ee") &&
           imp_reader_find(reader, IMP_LOOSE_TERMINAL, (imp_text){"d", 1}) == IMP_GRAMMAR_NO_SYMBOL;
}

/* An everyday terminal, where it ends a list; `^` and `@` also after what is no operator. */
static bool stands_where_empty_would(const imp_plain_text *plain, const imp_plain_body *body)
{
    if (body == plain->bodies.items || body[-1].head != body->head || body[-1].count == 0)
        return false;
    if (body->ends_definition && is_unexplained_e(plain, body))
        return true;
    const imp_plain_body *before = body - 1;
    const imp_text first = imp_plain_word(plain, before->lexemes[0]);
    if (imp_is_own_head(plain, before, before->count - 1) && !imp_is_own_head(plain, before, 0))
        return imp_is_bare(plain, body->lexemes[0], "e E ^ @ & _ null NULL nil none nothing");
    return (before->count > 1 || (first.length == 1 && imp_is_word_part(first.bytes[0]))) &&
           body->ends_definition && imp_is_bare(plain, body->lexemes[0], "^ @");
}

/* Takes a letter or a digit, perhaps in quotes; 0 if neither stands there alone. */
static char take_range_end(const char **text)
{
    const size_t quotes = **text == '"' || **text == '\'';
    const char end = (*text)[quotes];
    if (!imp_is_word_part(end) || (quotes ? (*text)[2] != **text : imp_is_word_part((*text)[1])))
        return 0;
    *text += 1 + 2 * quotes;
    return end;
}

static bool spells_range(const char *text)
{
    char ends[] = {take_range_end(&text), 0};
    if (text[0] == '-') {
        text++;
        ends[1] = take_range_end(&text);
        return imp_is_among((imp_text){ends, 2}, "az AZ 09 19");
    }
    text += text[0] == ' ';
    const size_t dots = strncmp(text, "…", strlen("…")) == 0 ? strlen("…") : strspn(text, ".");
    text += dots + (text[dots] == ' ');
    return ends[0] != 0 && dots >= 2 && ends[0] < take_range_end(&text);
}

static bool spells_set(const char *text)
{
    const size_t length = text[0] == '[' ? strcspn(text + 1, "[] \n") : 0;
    return length > 0 && text[1 + length] == ']' &&
           imp_mentions((imp_text){text + 1, (int64_t)length}, "a-z A-Z a-f A-F 0-9 1-9 0-7");
}

/* `a..z`, `"0" ... "9"`, `a-z` and `[0-9]`, or dots between two other bodies. */
static bool starts_range(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at)
{
    const imp_lexeme first = body->lexemes[at];
    if (body->count == 1 && imp_is_bare(plain, first, ".. ... …"))
        return body->opener.kind == IMP_LEXEME_BAR && body->ender.kind == IMP_LEXEME_BAR;
    const char *text = plain->reader->text + first.span.start;
    return (first.kind == IMP_LEXEME_QUOTED || imp_is_bare_terminal(plain, first)) &&
           (spells_set(text) || spells_range(text));
}

static void lint_whole_body(const imp_plain_text *plain, const habits *style,
                            const imp_plain_body *body)
{
    const imp_lexeme only = body->lexemes[0];
    const imp_text word = imp_plain_word(plain, only);
    const imp_grammar_symbol head = imp_reader_find(plain->reader, IMP_LOOSE_NONTERMINAL, word);
    const bool has_no_rule = imp_is_bare_terminal(plain, only) ||
                             (only.kind == IMP_LEXEME_NONTERMINAL && head > plain->last_head);
    const bool is_dollar_habit = only.kind == IMP_LEXEME_DOLLAR && style->lone_dollars > 1;
    if ((has_no_rule && imp_means_empty_elsewhere(word)) ||
        (!style->has_empty_bodies && (is_dollar_habit || stands_where_empty_would(plain, body))))
        warn_of_terminal(plain, only, "the empty string", "for the empty string, write eps");
}

static bool parts_bodies(const imp_plain_text *plain, const habits *style,
                         const imp_plain_body *body, uint32_t at)
{
    const imp_lexeme *sign = &body->lexemes[at];
    if (imp_is_bare(plain, *sign, "¦ │ ｜ ǀ ⏐"))
        return true;
    if (at == 0 || at + 1 == body->count || !imp_is_bare(plain, *sign, "/ \\ , or"))
        return false;
    const bool is_beside_empty =
        sign[-1].kind == IMP_LEXEME_EPSILON || sign[1].kind == IMP_LEXEME_EPSILON;
    return is_beside_empty ||
           (!style->has_choices && (style->has_recursion || style->definitions > 1) &&
            imp_is_bare(plain, *sign, "/"));
}

static bool is_word_at(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at)
{
    return at < body->count && imp_is_bare_terminal(plain, body->lexemes[at]) &&
           imp_is_word_part(plain->reader->text[body->lexemes[at].span.start]);
}

/* `E // T` may divide. A comment goes on with a word that is no nonterminal, and with two after a
 * sign that is more often an operator. */
static bool starts_comment(const imp_plain_text *plain, const imp_plain_body *body, uint32_t at)
{
    const char *text = plain->reader->text + body->lexemes[at].span.start;
    const imp_text opener = {text, 2};
    if (imp_is_among(opener, "/* (*")) {
        const int64_t left = (int64_t)body->ender.span.start - body->lexemes[at].span.start - 2;
        const imp_text rest = {text + 2, left < LONGEST_COMMENT ? left : LONGEST_COMMENT};
        return rest.length > 0 &&
               imp_find_text(rest, (imp_text){text[0] == '/' ? "*/" : "*)", 2}) > 0;
    }
    const bool has_word = is_word_at(plain, body, at + 1);
    if (imp_is_bare(plain, body->lexemes[at], "-- %"))
        return at > 0 && has_word && is_word_at(plain, body, at + 2);
    return imp_is_among(opener, "//") && (imp_is_word_part(text[2]) || has_word);
}

static bool has_glued_terminator(imp_text word)
{
    return word.length > 1 && strchr(";.,", word.bytes[word.length - 1]) &&
           !strchr(";.,", word.bytes[0]);
}

/* `<expr>` where the head is `expr`, `expropt` for an optional one, and the other kind of prime. */
static bool is_other_spelling(const imp_plain_text *plain, imp_text word)
{
    static const struct {
        const char *before;
        const char *after;
        const char *in_head; /* in place of `after` */
    } affixes[] = {{"<", ">", ""},  {"⟨", "⟩", ""}, {"", "opt", ""}, {"", "_opt", ""},
                   {"", "ₒₚₜ", ""}, {"", "`", ""},  {"", "`", "'"},  {"", "´", "'"},
                   {"", "′", "'"},  {"", "'", "′"}};
    for (size_t i = 0; i < IMP_COUNT_OF(affixes); i++) {
        const size_t before = strlen(affixes[i].before);
        const size_t after = strlen(affixes[i].after);
        const int stem = (int)word.length - (int)(before + after);
        if (stem <= 0 || memcmp(word.bytes, affixes[i].before, before) != 0 ||
            memcmp(word.bytes + before + stem, affixes[i].after, after) != 0)
            continue;
        char head[IMP_MAX_SYMBOL_LENGTH + sizeof "′"];
        const int length =
            snprintf(head, sizeof head, "%.*s%s", stem, word.bytes + before, affixes[i].in_head);
        if (imp_reader_has_head(plain->reader, (imp_text){head, length}))
            return true;
    }
    return false;
}

/* `E1`, `e_2` and `c₀`, with which textbooks tell the uses of one head apart. */
static bool is_indexed_head(const imp_plain_text *plain, imp_text word)
{
    const int64_t subscript = (int64_t)strlen("₀");
    imp_text stem = word;
    if (stem.length > subscript && memcmp(stem.bytes + stem.length - subscript, "₀", 2) == 0)
        stem.length -= subscript;
    else if (imp_is_digit(stem.bytes[stem.length - 1]))
        stem.length--;
    stem.length -= stem.length > 1 && stem.bytes[stem.length - 1] == '_';
    return stem.length < word.length && imp_reader_has_head(plain->reader, stem);
}

/* `T'` beside the heads `T` and `E'`. */
static bool lacks_primed_rule(const imp_plain_text *plain, const habits *style, imp_text word)
{
    return style->has_primed_heads && word.bytes[word.length - 1] == '\'' &&
           imp_reader_has_head(plain->reader, (imp_text){word.bytes, word.length - 1});
}

/* Among spaced symbols, ⟨Name⟩ with no rule is a terminal, and ⟨two words⟩ are two. */
static bool opens_name_like_head(const imp_plain_text *plain, const imp_plain_body *body,
                                 imp_text word)
{
    const size_t length = strlen("⟨");
    return (size_t)word.length > length && memcmp(word.bytes, "⟨", length) == 0 &&
           strncmp(plain->reader->symbols.items[body->head].name, "⟨", length) == 0;
}

/* Between ASCII brackets, only a head may have spaces: any other `<if part>` is four terminals. */
static bool opens_spaced_name(const imp_plain_text *plain, imp_text word)
{
    const char *end = word.bytes + 1;
    while (word.bytes[0] == '<' && (imp_is_word_part(*end) || *end == ' ' || *end == '-'))
        end++;
    return plain->reader->closer[0] == '>' && *end == '>' && imp_is_word_part(word.bytes[1]) &&
           imp_is_word_part(end[-1]);
}

/* Returns false if the rest of the body is prose. */
static bool lint_terminal(const imp_plain_text *plain, const habits *style,
                          const imp_plain_body *body, uint32_t at)
{
    imp_grammar_reader *reader = plain->reader;
    const imp_lexeme lexeme = body->lexemes[at];
    const imp_text word = imp_plain_word(plain, lexeme);
    if (starts_comment(plain, body, at)) {
        warn_of_terminal(plain, lexeme, MEANT_COMMENT, COMMENT_CURE);
        return false;
    }
    if (parts_bodies(plain, style, body, at)) {
        warn_of_terminal(plain, lexeme, "a bar between two bodies", "between bodies, write '|'");
    } else if (has_glued_terminator(word)) {
        if (imp_reader_has_head(reader, (imp_text){word.bytes, word.length - 1}))
            imp_reader_is_news(reader, IMP_MEANT_NONTERMINAL); /* this says it too */
        imp_reader_warn(reader, lexeme.span, "'%s' is read as one terminal, with its '%c'",
                        imp_reader_show(reader, lexeme.span).text, word.bytes[word.length - 1]);
        imp_report_help(&reader->reporter,
                        "put a space before the sign if it is a terminal, or else "
                        "remove it: a rule ends with its line");
    } else if (is_other_spelling(plain, word) || lacks_primed_rule(plain, style, word) ||
               (body->count > 1 && is_indexed_head(plain, word)) ||
               opens_name_like_head(plain, body, word) || opens_spaced_name(plain, word)) {
        warn_of_terminal(plain, lexeme, IMP_MEANT_NONTERMINAL,
                         "spell it as its head is spelled, or give it a rule");
    }
    return true;
}

static void lint_lexemes(const imp_plain_text *plain, const habits *style,
                         const imp_plain_body *body)
{
    imp_grammar_reader *reader = plain->reader;
    for (uint32_t at = 0; at < body->count; at++) {
        const imp_lexeme lexeme = body->lexemes[at];
        if (lexeme.kind == IMP_LEXEME_ARROW) {
            imp_reader_warn(reader, lexeme.span,
                            "'%s' starts no rule here, since each head needs a line of its own",
                            imp_reader_show(reader, lexeme.span).text);
            imp_report_help(&reader->reporter, "for a terminal, write it in quotes: '%s'",
                            imp_reader_show(reader, lexeme.span).text);
        } else if (lexeme.kind == IMP_LEXEME_DOLLAR && at + 1 < body->count) {
            imp_reader_warn(reader, lexeme.span,
                            "'$' is the end of the input, so no token can follow it");
            imp_report_help(&reader->reporter, "for a terminal, write it in quotes: '$'");
        } else if (lexeme.kind == IMP_LEXEME_EPSILON && at == 0 && body->count > 1 &&
                   imp_plain_word(plain, body->lexemes[1]).bytes[0] == '(' &&
                   !final_number(plain, body)) {
            warn_of_terminal(plain, body->lexemes[1], MEANT_COMMENT, COMMENT_CURE);
            return;
        } else if (starts_range(plain, body, at)) {
            warn_of_terminal(plain, lexeme, "a part of a range",
                             "write out the range, or pass --notation=ebnf");
            return;
        } else if (imp_is_bare_terminal(plain, lexeme) && !lint_terminal(plain, style, body, at)) {
            return;
        }
    }
}

/* Whether the text after a `#` is no prose: nothing, more bodies, a meaning, or symbols with a head
 * among them. A comment that quotes a rule has an arrow before its bar. */
static bool continues_rule(const imp_plain_text *plain, uint32_t hash)
{
    const imp_grammar_reader *reader = plain->reader;
    imp_grammar_lexer lexer = imp_reader_lexer(
        reader, (imp_span){hash + 1, hash + (uint32_t)strcspn(reader->text + hash, "\n")});
    lexer.style = plain->style;
    imp_lexeme next = imp_lex_symbol(&lexer);
    bool has_head = next.span.start == lexer.end;
    bool has_stranger = false;
    for (; next.kind != IMP_LEXEME_END_OF_LINE; next = imp_lex_symbol(&lexer)) {
        const imp_loose_kind kind = imp_reader_classify(reader, next);
        if (next.kind == IMP_LEXEME_BAR || next.kind == IMP_LEXEME_ARROW)
            return next.kind == IMP_LEXEME_BAR ||
                   (reader->is_description && imp_reader_spells(reader, next.span, "=>"));
        has_stranger |= imp_reader_find(reader, kind, imp_reader_text(reader, next.name)) ==
                        IMP_GRAMMAR_NO_SYMBOL;
        has_head |= kind == IMP_LOOSE_NONTERMINAL;
    }
    const bool is_inside_word =
        imp_is_word_part(reader->text[hash - 1]) && imp_is_word_part(reader->text[hash + 1]);
    return is_inside_word || (has_head && !has_stranger);
}

static void lint_line_end(const imp_plain_text *plain, const habits *style,
                          const imp_plain_body *body)
{
    imp_grammar_reader *reader = plain->reader;
    const uint32_t end = body->ender.span.start;
    if (reader->text[end] == '#' && continues_rule(plain, end)) {
        imp_reader_warn(reader, (imp_span){end, end + 1},
                        "'#' starts a comment, so the rest of the line is not read");
        imp_report_help(&reader->reporter, "for the empty string, write eps" QUOTE_IT);
    }
    const imp_lexeme *number = final_number(plain, body);
    if (number && style->with_number > 1)
        warn_of_terminal(plain, *number, "the number of the rule",
                         "a number stands before its rule, or after a '#'");
    if (body->ends_definition && style->definitions > 1 &&
        style->with_semicolon == style->definitions)
        warn_of_terminal(plain, body->lexemes[body->count - 1], "the end of the rule",
                         "remove each final ';', or pass --notation=ebnf");
}

static bool is_double_bar(const imp_plain_body *body)
{
    return body->opener.kind == IMP_LEXEME_BAR && body->ender.kind == IMP_LEXEME_BAR &&
           body->opener.span.end == body->ender.span.start;
}

/* `||`, `|E|` and `E | E`: bars that were meant as terminals leave odd bodies behind. */
static bool has_stray_bar(const imp_plain_text *plain, const imp_plain_body *body)
{
    if (body->opener.kind != IMP_LEXEME_BAR || starts_definition(plain, body) ||
        body[-1].ender.kind != IMP_LEXEME_BAR)
        return false;
    if (body->count == 1 && body[-1].count == 1)
        return imp_is_own_head(plain, body, 0) && imp_is_own_head(plain, &body[-1], 0);
    if (body->count > 0)
        return false;
    const imp_plain_body *before = body - 1;
    return before->count == 0 || (!starts_definition(plain, before) && before[-1].count == 0 &&
                                  before[-1].ender.kind == IMP_LEXEME_BAR);
}

static void lint_bars(const imp_plain_text *plain, const habits *style, const imp_plain_body *body)
{
    imp_grammar_reader *reader = plain->reader;
    imp_span bars = body->opener.span;
    const bool is_double = is_double_bar(body);
    if (is_double || has_stray_bar(plain, body)) {
        bars.end += is_double;
        imp_reader_warn(reader, bars, "'%s' is read as %s", imp_reader_show(reader, bars).text,
                        is_double ? "an empty body"
                                  : "a bar between two bodies, not as a terminal");
        imp_report_help(&reader->reporter, "for a terminal, write it in quotes: '%s'",
                        imp_reader_show(reader, bars).text);
    } else if (body->count == 0 && body->opener.kind == IMP_LEXEME_BAR &&
               body->ender.kind == IMP_LEXEME_END_OF_LINE && !body->ends_definition &&
               body[-1].ender.kind == IMP_LEXEME_BAR && body[1].opener.kind == IMP_LEXEME_BAR) {
        imp_reader_warn(reader, bars,
                        "this bar and the one that starts the next line add an empty body");
        imp_report_help(&reader->reporter, "remove it, or write eps after it");
    } else if (body == plain->bodies.items && style->definitions > 1 &&
               style->with_leading_bar == style->definitions) {
        imp_reader_warn(reader, body[1].opener.span,
                        "a bar before the first body adds an empty body, here and in every rule");
        imp_report_help(&reader->reporter, "remove it, or write eps before it");
    }
}

/* `1.S -> a`, `//S -> a` and a later `S-->a` are rules with odd heads. */
static void lint_head(const imp_plain_text *plain, const imp_plain_body *body)
{
    imp_grammar_reader *reader = plain->reader;
    const char *head = reader->symbols.items[body->head].name;
    imp_grammar_lexer lexer = {.text = head, .end = (uint32_t)strlen(head)};
    const bool is_numbered = imp_lex_rule_number(&lexer) && lexer.at < lexer.end;
    const char *cure = NULL;
    if (is_numbered)
        cure = "put a space after the number";
    else if (strncmp(head, "//", 2) == 0)
        cure = COMMENT_CURE;
    else if (reader->text[body->opener.span.start - 1] == '-')
        cure = "put a space before the arrow";
    if (cure) {
        imp_reader_warn(reader, body->opener.span, "the head of this rule is read as '%s'",
                        imp_abbreviate(head, lexer.end).text);
        imp_report_help(&reader->reporter, "%s", cure);
    }
}

void imp_lint_signs(const imp_plain_text *plain)
{
    const habits style = habits_of(plain);
    IMP_EACH_BODY (body, plain) {
        if (starts_definition(plain, body))
            lint_head(plain, body);
        if (body->count == 1)
            lint_whole_body(plain, &style, body);
        lint_lexemes(plain, &style, body);
        lint_bars(plain, &style, body);
        if (body->ender.kind == IMP_LEXEME_END_OF_LINE)
            lint_line_end(plain, &style, body);
    }
}
