/* The plain and the letters notation, in two passes over the lines: the heads, which tell the
 * nonterminals from the terminals, and then the bodies. */
#include "grammar/notation/plain.h"

#include "grammar/core/writer.h"

#include <string.h>

typedef struct line_reader {
    imp_grammar_reader *reader;
    imp_plain_text plain;
    imp_grammar_lexer lexer;
    bool is_numbered;
    imp_span first_head;
    imp_grammar_symbol head;
    imp_span arrow;
    bool after_head; /* even if it was malformed */
    size_t size;     /* of the bodies so far */
} line_reader;

static void for_each_line(line_reader *lines, void (*read)(line_reader *))
{
    imp_grammar_reader *reader = lines->reader;
    const size_t line_count = reader->source->line_count;
    for (uint32_t number = 1; number <= line_count && !imp_reader_must_stop(reader); number++) {
        lines->lexer = imp_reader_lexer(reader, imp_source_line(reader->source, number));
        lines->lexer.style = lines->plain.style;
        if (lines->is_numbered)
            imp_lex_rule_number(&lines->lexer);
        read(lines);
    }
}

static bool is_declaration(const line_reader *lines, imp_lexeme first)
{
    return lines->reader->text[first.span.start] == '%';
}

static bool can_be_head(const line_reader *lines, imp_lexeme lexeme)
{
    return lexeme.kind == IMP_LEXEME_NONTERMINAL ||
           (lexeme.kind == IMP_LEXEME_BARE && lines->plain.style != IMP_STYLE_LETTERS &&
            !imp_reader_spells(lines->reader, lexeme.span, "."));
}

static const char *closer_of(const line_reader *lines, imp_lexeme head)
{
    return imp_closer_of(lines->reader->text + head.span.start, head.span.end - head.span.start,
                         lines->plain.style);
}

static imp_grammar_symbol intern(imp_grammar_reader *reader, imp_loose_kind kind, imp_lexeme lexeme)
{
    return imp_reader_intern(reader, kind, imp_reader_text(reader, lexeme.name),
                             imp_reader_text(reader, lexeme.span), lexeme.span);
}

/* A number alone before an arrow is a head, unless another line has a number before its head. */
static void note_number(line_reader *lines)
{
    imp_grammar_lexer *lexer = &lines->lexer;
    lines->is_numbered |= imp_lex_rule_number(lexer) && can_be_head(lines, imp_lex_head(lexer)) &&
                          imp_lex_head(lexer).kind == IMP_LEXEME_ARROW;
}

static void note_head(line_reader *lines)
{
    const imp_lexeme head = imp_lex_head(&lines->lexer);
    if (is_declaration(lines, head)) {
        const imp_span line = {head.span.start, lines->lexer.end};
        IMP_READER_PUSH(lines->reader, &lines->reader->declarations, line);
        imp_reader_note_undefined(lines->reader, line);
    } else if (can_be_head(lines, head) && imp_lex_head(&lines->lexer).kind == IMP_LEXEME_ARROW) {
        if (lines->first_head.end == 0) {
            lines->first_head = head.span;
            lines->reader->closer = closer_of(lines, head);
        }
        intern(lines->reader, IMP_LOOSE_NONTERMINAL, head);
    }
}

static void add_lexeme(line_reader *lines, imp_lexeme lexeme)
{
    imp_grammar_reader *reader = lines->reader;
    const imp_text word = imp_reader_text(reader, lexeme.span);
    if (imp_is_among(word, "=> ==> --> ⇒") &&
        imp_compare_texts(word, imp_reader_text(reader, lines->arrow)) != 0)
        lexeme.kind = IMP_LEXEME_BARE; /* languages have such operators */
    if (!imp_reader_check_characters(reader, lexeme.span, lexeme.kind == IMP_LEXEME_QUOTED))
        return;
    lines->size += lexeme.kind != IMP_LEXEME_EPSILON;
    if (lines->size > IMP_MAX_GRAMMAR_SIZE)
        imp_reader_report_limit(reader, lexeme.span, IMP_MAX_GRAMMAR_SIZE,
                                "symbols in its bodies together");
    IMP_READER_PUSH(reader, &lines->plain.lexemes, lexeme);
}

/* Reads the body after `opener`, an arrow or a bar, and returns what ends it. */
static imp_lexeme read_body(line_reader *lines, imp_lexeme opener)
{
    imp_grammar_reader *reader = lines->reader;
    imp_plain_text *plain = &lines->plain;
    const size_t first = plain->lexemes.count;
    imp_plain_body body = {.head = lines->head, .opener = opener};
    for (;;) {
        const imp_lexeme lexeme = body.ender = imp_reader_next(reader, &lines->lexer);
        if (lexeme.kind == IMP_LEXEME_BAR || lexeme.kind == IMP_LEXEME_END_OF_LINE ||
            imp_reader_must_stop(reader))
            break;
        if (body.meaning.end > 0)
            body.meaning.end = lexeme.span.end;
        else if (reader->is_description && imp_reader_spells(reader, lexeme.span, "=>"))
            body.meaning = lexeme.span;
        else
            add_lexeme(lines, lexeme);
    }
    if (plain->bodies.count == IMP_MAX_GRAMMAR_RULES)
        imp_reader_report_limit(reader, opener.span, IMP_MAX_GRAMMAR_RULES, "rules");
    body.count = (uint32_t)(plain->lexemes.count - first);
    body.ends_definition = body.ender.kind == IMP_LEXEME_END_OF_LINE;
    IMP_READER_PUSH(reader, &plain->bodies, body);
    return body.ender;
}

static void read_bodies(line_reader *lines, imp_lexeme opener)
{
    while (opener.kind != IMP_LEXEME_END_OF_LINE && !imp_reader_must_stop(lines->reader))
        opener = read_body(lines, opener);
}

static void report_missing_arrow(line_reader *lines, imp_lexeme head, imp_lexeme found)
{
    imp_grammar_reader *reader = lines->reader;
    const imp_phrase shown = imp_reader_show(reader, head.span);
    if (found.kind == IMP_LEXEME_END_OF_LINE)
        imp_reader_error(reader, head.span, "expected '->' after '%s', found the end of the line",
                         shown.text);
    else
        imp_reader_error(reader, found.span, "expected '->' after '%s', found '%s'", shown.text,
                         imp_reader_show(reader, found.span).text);
    if (imp_is_among((imp_text){shown.text, 2}, "// /* (* --"))
        imp_report_help(&reader->reporter,
                        "a comment starts with '#'; for EBNF, pass --notation=ebnf");
    else
        imp_report_help(&reader->reporter,
                        "a rule is one symbol, an arrow and its bodies; a line that "
                        "continues a rule starts with '|'");
    reader->has_given_up |= lines->first_head.end == 0; /* no other line would fare better */
}

static bool check_head(line_reader *lines, imp_lexeme head, imp_lexeme arrow)
{
    imp_grammar_reader *reader = lines->reader;
    const imp_phrase shown = imp_reader_show(reader, head.span);
    if (!imp_reader_check_characters(reader, head.span, head.kind == IMP_LEXEME_QUOTED) ||
        !imp_reader_check_characters(reader, arrow.span, arrow.kind == IMP_LEXEME_QUOTED))
        return false;
    if (arrow.kind != IMP_LEXEME_ARROW) {
        report_missing_arrow(lines, head, arrow);
    } else if (!can_be_head(lines, head)) {
        imp_reader_error(reader, head.span, "%s cannot head a rule, since it is %s", shown.text,
                         head.kind == IMP_LEXEME_EPSILON ? "the empty string" : "a terminal");
    } else if (strcmp(closer_of(lines, head), reader->closer) != 0) {
        imp_reader_error(reader, head.span,
                         "write either every head as <Name> or none; '%s' differs", shown.text);
        imp_report_note(&reader->reporter, lines->first_head, "the first head sets the notation");
    } else {
        return true;
    }
    return false;
}

static void read_continuation(line_reader *lines, imp_lexeme opener)
{
    imp_plain_text *plain = &lines->plain;
    if (!lines->after_head)
        imp_reader_error(lines->reader, opener.span,
                         "expected a head before '%s', since there is no rule to continue",
                         imp_reader_show(lines->reader, opener.span).text);
    if (plain->bodies.count > 0)
        plain->bodies.items[plain->bodies.count - 1].ends_definition = false;
    read_bodies(lines, opener);
}

static void read_rule_line(line_reader *lines)
{
    imp_grammar_reader *reader = lines->reader;
    const imp_lexeme first = imp_lex_head(&lines->lexer);
    if (first.kind == IMP_LEXEME_END_OF_LINE || is_declaration(lines, first))
        return;
    if (reader->is_description && imp_reader_spells(reader, first.span, "=>")) {
        imp_reader_error(reader, first.span, "a meaning stands on the line of its body");
    } else if (first.kind == IMP_LEXEME_ARROW || first.kind == IMP_LEXEME_BAR) {
        read_continuation(lines, first);
    } else {
        const imp_lexeme arrow = imp_lex_head(&lines->lexer);
        if (check_head(lines, first, arrow)) {
            lines->head =
                imp_reader_find(reader, IMP_LOOSE_NONTERMINAL, imp_reader_text(reader, first.name));
            lines->arrow = arrow.span;
            read_bodies(lines, arrow);
        }
    }
    lines->after_head = true;
}

static bool is_dotted(const imp_plain_text *plain, const imp_plain_body *body)
{
    if (body->count == 0)
        return false;
    const imp_lexeme last = body->lexemes[body->count - 1];
    const imp_text word = imp_plain_word(plain, last);
    return imp_is_bare_terminal(plain, last) &&
           imp_ends_in_full_stop(word.bytes, (size_t)word.length);
}

static void drop_dot(const imp_plain_text *plain, imp_plain_body *body)
{
    imp_lexeme *last = &body->lexemes[body->count - 1];
    imp_grammar_lexer lexer =
        imp_reader_lexer(plain->reader, (imp_span){last->span.start, last->span.end - 1});
    *last = imp_lex_symbol(&lexer);
    body->count -= last->kind == IMP_LEXEME_END_OF_LINE;
}

static bool is_glued_dot(const imp_plain_body *body)
{
    const imp_span last = body->lexemes[body->count - 1].span;
    const imp_lexeme before = body->count > 1 ? body->lexemes[body->count - 2] : body->opener;
    return last.end - last.start > 1 || before.span.end == last.start;
}

/* Dots are terminators if every definition ends in one. A single glued one shows no habit. */
static void drop_final_dots(imp_plain_text *plain)
{
    bool all_dotted = true;
    size_t definitions = 0;
    IMP_EACH_BODY (body, plain) {
        if (body->ends_definition && !is_dotted(plain, body))
            return;
        all_dotted &= is_dotted(plain, body);
        definitions += body->ends_definition;
    }
    if (definitions == 1 && plain->bodies.items[plain->bodies.count - 1].ends_definition &&
        is_glued_dot(&plain->bodies.items[plain->bodies.count - 1]))
        return;
    for (size_t b = 0; b < plain->bodies.count; b++) {
        imp_plain_body *body = &plain->bodies.items[b];
        if (is_dotted(plain, body) && (all_dotted || body->ender.kind == IMP_LEXEME_END_OF_LINE))
            drop_dot(plain, body);
    }
}

static void add_rule(imp_grammar_reader *reader, const imp_plain_body *body)
{
    const size_t first = reader->uses.count;
    for (uint32_t i = 0; i < body->count; i++) {
        const imp_lexeme lexeme = body->lexemes[i];
        if (lexeme.kind != IMP_LEXEME_EPSILON)
            imp_reader_add_use(
                reader, (imp_use){intern(reader, imp_reader_classify(reader, lexeme), lexeme),
                                  lexeme.span});
    }
    const imp_span span = body->count == 0 ? body->opener.span
                                           : (imp_span){body->lexemes[0].span.start,
                                                        body->lexemes[body->count - 1].span.end};
    imp_reader_add_rule(reader, body->head, reader->uses.count - first, span);
    if (!imp_reader_must_stop(reader))
        reader->rules.items[reader->rules.count - 1].meaning = body->meaning;
}

static void add_rules(imp_plain_text *plain)
{
    imp_grammar_reader *reader = plain->reader;
    imp_lexeme *lexemes = plain->lexemes.items;
    for (size_t b = 0; b < plain->bodies.count; lexemes += plain->bodies.items[b++].count)
        plain->bodies.items[b].lexemes = lexemes;
    drop_final_dots(plain);
    for (size_t b = 0; b < plain->bodies.count && !imp_reader_must_stop(reader); b++)
        add_rule(reader, &plain->bodies.items[b]);
}

void imp_read_plain(imp_grammar_reader *reader, imp_plain_style style)
{
    line_reader lines = {.reader = reader, .plain = {.reader = reader, .style = style}};
    imp_plain_text *plain = &lines.plain;
    imp_reader_allocated(reader, IMP_VECTOR_RESERVE(reader->allocator, &plain->lexemes, 1) &&
                                     IMP_VECTOR_RESERVE(reader->allocator, &plain->bodies, 1));
    if (style != IMP_STYLE_STRICT)
        for_each_line(&lines, note_number);
    for_each_line(&lines, note_head);
    plain->last_head = (imp_grammar_symbol)reader->symbols.count - 1;
    for_each_line(&lines, read_rule_line);
    if (!imp_reader_must_stop(reader))
        add_rules(plain);
    imp_reader_read_declarations(reader);
    if (reader->reporter.list && !imp_reader_has_failed(reader) && !imp_lint_ebnf(plain)) {
        imp_lint_signs(plain);
        if (style == IMP_STYLE_LETTERS)
            imp_lint_parted_words(reader);
        else
            imp_lint_glued_symbols(reader);
    }
    IMP_VECTOR_FREE(reader->allocator, &plain->bodies);
    IMP_VECTOR_FREE(reader->allocator, &plain->lexemes);
}
