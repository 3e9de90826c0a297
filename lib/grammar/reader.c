/* Reads a grammar in three passes over its lines: the heads, which tell the nonterminals from the
 * terminals; the rules; and the declarations, which name terminals of the rules. */
#include "grammar/reader.h"

#include "base/source/source.h"

#include <string.h>

/* Whether a body ends in " ." is only known to matter at the end of the file. */
typedef struct body_ending {
    bool dotted;
    bool ends_line;
    bool ends_definition; /* no later line continues its head */
} body_ending;

typedef struct rule_reader {
    imp_grammar_reader *reader;
    imp_grammar_symbol head;
    bool after_head; /* even if it was malformed */
    imp_span first_head;
    uint32_t level;
    IMP_VECTOR(imp_grammar_rule) rules;
    IMP_VECTOR(body_ending) endings;
    IMP_VECTOR(imp_grammar_symbol) bodies; /* one after another */
} rule_reader;

static bool must_stop(const imp_grammar_reader *reader)
{
    return reader->past_limit || reader->reporter.out_of_memory;
}

static void for_each_line(rule_reader *rules, void (*read)(rule_reader *, imp_lexeme))
{
    imp_grammar_reader *reader = rules->reader;
    const size_t line_count = reader->source->line_starts.count;
    for (uint32_t number = 1; number <= line_count && !must_stop(reader); number++) {
        const imp_span line = imp_source_line(reader->source, number);
        reader->lexer.at = line.start;
        reader->lexer.end = line.end;
        const imp_lexeme first = imp_lex_head(&reader->lexer);
        if (first.kind != IMP_LEXEME_END_OF_LINE)
            read(rules, first);
    }
}

static bool is_declaration(const imp_grammar_reader *reader, imp_lexeme first)
{
    return reader->lexer.text[first.span.start] == '%';
}

static bool can_be_head(const imp_grammar_reader *reader, imp_lexeme lexeme)
{
    return lexeme.kind == IMP_LEXEME_BRACKETED ||
           (lexeme.kind == IMP_LEXEME_BARE && !imp_reader_spells(reader, lexeme, "."));
}

static void note_head(rule_reader *rules, imp_lexeme head)
{
    imp_grammar_reader *reader = rules->reader;
    if (!can_be_head(reader, head) || is_declaration(reader, head) ||
        imp_lex_head(&reader->lexer).kind != IMP_LEXEME_ARROW)
        return;
    if (rules->first_head.end == 0) {
        rules->first_head = head.span;
        reader->lexer.bracketed = head.kind == IMP_LEXEME_BRACKETED;
    }
    (void)imp_reader_intern(reader, head, IMP_LOOSE_NONTERMINAL);
}

static void warn(imp_grammar_reader *reader, imp_span span, const char *what)
{
    const imp_phrase shown = imp_reader_show(reader, span);
    imp_report_warning(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, span, "'%s' %s", shown.text,
                       what);
    imp_report_help(&reader->reporter, "for a terminal, write it in quotes: '%s'", shown.text);
}

static void add_to_body(rule_reader *rules, imp_lexeme lexeme)
{
    imp_grammar_reader *reader = rules->reader;
    if (lexeme.kind == IMP_LEXEME_EPSILON || !imp_reader_check_characters(reader, lexeme))
        return;
    if (lexeme.kind == IMP_LEXEME_ARROW)
        warn(reader, lexeme.span, "starts no rule here, since each head needs a line of its own");
    if (rules->bodies.count == IMP_MAX_GRAMMAR_SIZE)
        imp_reader_report_limit(reader, lexeme.span, IMP_MAX_GRAMMAR_SIZE,
                                "symbols in its bodies together");
    const imp_grammar_symbol symbol =
        imp_reader_intern(reader, lexeme, imp_reader_classify(reader, lexeme));
    imp_reader_allocated(reader, IMP_VECTOR_PUSH(reader->allocator, &rules->bodies, symbol));
}

static bool is_spaced_dot(const imp_grammar_reader *reader, imp_lexeme lexeme, imp_lexeme before)
{
    return imp_reader_spells(reader, lexeme, ".") && before.span.end < lexeme.span.start;
}

/* Reads the body after `opener`, an arrow or a bar, and returns what ends it. */
static imp_lexeme read_body(rule_reader *rules, imp_lexeme opener)
{
    imp_grammar_reader *reader = rules->reader;
    const size_t start = rules->bodies.count;
    body_ending ending = {0};
    imp_lexeme previous = opener;
    imp_lexeme lexeme = imp_reader_next(reader);
    while (lexeme.kind != IMP_LEXEME_BAR && lexeme.kind != IMP_LEXEME_END_OF_LINE &&
           !must_stop(reader)) {
        ending.dotted = is_spaced_dot(reader, lexeme, previous);
        if (previous.kind == IMP_LEXEME_DOLLAR && !ending.dotted)
            warn(reader, previous.span, "is the end of the input, so no token can follow it");
        add_to_body(rules, lexeme);
        previous = lexeme;
        lexeme = imp_reader_next(reader);
    }
    if (lexeme.kind == IMP_LEXEME_BAR && opener.kind == IMP_LEXEME_BAR &&
        opener.span.end == lexeme.span.start)
        warn(reader, (imp_span){opener.span.start, lexeme.span.end}, "is read as an empty body");
    if (rules->rules.count == IMP_MAX_GRAMMAR_RULES)
        imp_reader_report_limit(reader, opener.span, IMP_MAX_GRAMMAR_RULES, "rules");

    ending.ends_line = ending.ends_definition = lexeme.kind == IMP_LEXEME_END_OF_LINE;
    const imp_grammar_rule rule = {rules->head, (uint32_t)(rules->bodies.count - start), NULL};
    imp_reader_allocated(reader, IMP_VECTOR_PUSH(reader->allocator, &rules->rules, rule) &&
                                     IMP_VECTOR_PUSH(reader->allocator, &rules->endings, ending));
    return lexeme;
}

static void read_bodies(rule_reader *rules, imp_lexeme opener)
{
    while (opener.kind != IMP_LEXEME_END_OF_LINE && !must_stop(rules->reader))
        opener = read_body(rules, opener);
}

static void report_missing_arrow(imp_grammar_reader *reader, imp_lexeme head, imp_lexeme found)
{
    imp_reporter *reporter = &reader->reporter;
    const imp_phrase shown = imp_reader_show(reader, head.span);
    if (found.kind == IMP_LEXEME_END_OF_LINE)
        imp_report_error(reporter, IMP_CODE_GRAMMAR_SYNTAX, head.span,
                         "expected '->' after '%s', found the end of the line", shown.text);
    else
        imp_report_error(reporter, IMP_CODE_GRAMMAR_SYNTAX, found.span,
                         "expected '->' after '%s', found '%s'", shown.text,
                         imp_reader_show(reader, found.span).text);
    imp_report_help(reporter, "a rule is one symbol, an arrow and its bodies; a line that "
                              "continues a rule starts with '|'");
}

static bool check_head(rule_reader *rules, imp_lexeme head, imp_lexeme arrow)
{
    imp_grammar_reader *reader = rules->reader;
    const imp_phrase shown = imp_reader_show(reader, head.span);
    if (!imp_reader_check_characters(reader, head) || !imp_reader_check_characters(reader, arrow))
        return false;
    if (arrow.kind != IMP_LEXEME_ARROW) {
        report_missing_arrow(reader, head, arrow);
    } else if (!can_be_head(reader, head)) {
        imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, head.span,
                         "%s cannot head a rule, since it is %s", shown.text,
                         head.kind == IMP_LEXEME_EPSILON ? "the empty string" : "a terminal");
    } else if ((head.kind == IMP_LEXEME_BRACKETED) != reader->lexer.bracketed) {
        imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, head.span,
                         "write either every head as <Name> or none; '%s' differs", shown.text);
        imp_report_note(&reader->reporter, rules->first_head, "the first head sets the notation");
    } else {
        return true;
    }
    return false;
}

static void read_continuation(rule_reader *rules, imp_lexeme opener)
{
    if (!rules->after_head)
        imp_report_error(&rules->reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, opener.span,
                         "expected a head before '%s', since there is no rule to continue",
                         imp_reader_show(rules->reader, opener.span).text);
    if (rules->endings.count > 0)
        rules->endings.items[rules->endings.count - 1].ends_definition = false;
    read_bodies(rules, opener);
}

static void read_rule_line(rule_reader *rules, imp_lexeme first)
{
    imp_grammar_reader *reader = rules->reader;
    if (is_declaration(reader, first))
        return;
    if (first.kind == IMP_LEXEME_ARROW || first.kind == IMP_LEXEME_BAR) {
        read_continuation(rules, first);
    } else {
        const imp_lexeme arrow = imp_lex_head(&reader->lexer);
        if (check_head(rules, first, arrow)) {
            rules->head = imp_reader_find(reader, first, IMP_LOOSE_NONTERMINAL);
            read_bodies(rules, arrow);
        }
    }
    rules->after_head = true;
}

static void read_declaration_line(rule_reader *rules, imp_lexeme first)
{
    if (is_declaration(rules->reader, first))
        imp_reader_read_declaration(rules->reader, first, ++rules->level);
}

/* Points each rule at its body, without the dot if dots are terminators. */
static void settle_bodies(rule_reader *rules)
{
    bool terminated = true;
    bool all_dotted = true;
    for (size_t r = 0; r < rules->rules.count; r++) {
        const body_ending ending = rules->endings.items[r];
        terminated &= ending.dotted || !ending.ends_definition;
        all_dotted &= ending.dotted;
    }
    size_t start = 0;
    for (size_t r = 0; r < rules->rules.count; r++) {
        imp_grammar_rule *rule = &rules->rules.items[r];
        const body_ending ending = rules->endings.items[r];
        rule->body = rule->length > 0 ? &rules->bodies.items[start] : NULL;
        start += rule->length;
        if (terminated && ending.dotted && (ending.ends_line || all_dotted))
            rule->length--;
    }
}

static void read_lines(rule_reader *rules)
{
    imp_grammar_reader *reader = rules->reader;
    const imp_loose_symbol end = {.kind = IMP_LOOSE_END};
    const imp_span no_use = {0, 0};
    if (memchr(reader->lexer.text, '\0', imp_source_length(reader->source))) {
        imp_report_error(&reader->reporter, IMP_CODE_NOT_TEXT, IMP_NOWHERE,
                         "this is not a text file: it holds a NUL byte");
        return;
    }
    imp_reader_allocated(reader,
                         IMP_VECTOR_PUSH(reader->allocator, &reader->symbols, end) &&
                             IMP_VECTOR_PUSH(reader->allocator, &reader->bare_uses, no_use));
    for_each_line(rules, note_head);
    for_each_line(rules, read_rule_line);
    for_each_line(rules, read_declaration_line);
    if (rules->rules.count == 0 && imp_reporter_status(&reader->reporter) == IMP_OK) {
        imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_SYNTAX, (imp_span){0, 0},
                         "the grammar has no rules");
        imp_report_help(&reader->reporter, "a rule looks like this: S -> a S b | eps");
    }
}

static imp_grammar *assemble(const rule_reader *rules)
{
    const imp_grammar_reader *reader = rules->reader;
    const imp_grammar_parts parts = {
        .file = imp_source_name(reader->source),
        .bracketed = reader->lexer.bracketed,
        .symbols = reader->symbols.items,
        .symbol_count = reader->symbols.count,
        .rules = rules->rules.items,
        .rule_count = rules->rules.count,
    };
    return imp_grammar_assemble(reader->allocator, &parts);
}

imp_status imp_grammar_read(const imp_source *source, imp_diagnostics *diagnostics,
                            imp_grammar **grammar)
{
    if (grammar)
        *grammar = NULL;
    if (!source || !grammar)
        return imp_report_null(diagnostics, __func__);
    imp_grammar_reader reader = {
        .allocator = &source->allocator,
        .source = source,
        .reporter = imp_reporter_for(diagnostics, source),
        .lexer = {.text = imp_source_text(source), .heads = &reader.nonterminals.names},
    };
    rule_reader rules = {.reader = &reader};
    read_lines(&rules);
    if (imp_reporter_status(&reader.reporter) == IMP_OK) {
        settle_bodies(&rules);
        imp_reader_check_notation(&reader, rules.rules.items, rules.rules.count);
    }
    if (imp_reporter_status(&reader.reporter) == IMP_OK) {
        *grammar = assemble(&rules);
        imp_reader_allocated(&reader, *grammar != NULL);
    }
    IMP_VECTOR_FREE(reader.allocator, &rules.rules);
    IMP_VECTOR_FREE(reader.allocator, &rules.endings);
    IMP_VECTOR_FREE(reader.allocator, &rules.bodies);
    imp_reader_free(&reader);
    return imp_reporter_status(&reader.reporter);
}
