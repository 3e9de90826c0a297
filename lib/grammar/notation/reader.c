#include "grammar/notation/reader.h"

#include "base/support/spelling.h"

#include <string.h>

bool imp_reader_start(imp_grammar_reader *reader, const imp_source *source,
                      imp_diagnostics *diagnostics)
{
    *reader = (imp_grammar_reader){.allocator = &source->allocator,
                                   .source = source,
                                   .text = imp_source_text(source),
                                   .reporter = imp_reporter_for(diagnostics, source),
                                   .closer = ""};
    return IMP_READER_PUSH(reader, &reader->symbols,
                           (imp_loose_symbol){.kind = IMP_LOOSE_END, .name = "$", .spelling = "$"});
}

static void free_space(const imp_allocator *allocator, imp_symbol_space *space)
{
    imp_names_free(allocator, &space->names);
    IMP_VECTOR_FREE(allocator, &space->symbols);
}

void imp_reader_free(imp_grammar_reader *reader)
{
    free_space(reader->allocator, &reader->nonterminals);
    free_space(reader->allocator, &reader->terminals);
    IMP_VECTOR_FREE(reader->allocator, &reader->symbols);
    IMP_VECTOR_FREE(reader->allocator, &reader->uses);
    IMP_VECTOR_FREE(reader->allocator, &reader->rules);
    IMP_VECTOR_FREE(reader->allocator, &reader->declarations);
    IMP_VECTOR_FREE(reader->allocator, &reader->topics);
    imp_arena_free(reader->allocator, &reader->arena);
}

imp_phrase imp_reader_show(const imp_grammar_reader *reader, imp_span span)
{
    return imp_abbreviate(reader->text + span.start, span.end - span.start);
}

bool imp_reader_spells(const imp_grammar_reader *reader, imp_span span, const char *text)
{
    const size_t length = span.end - span.start;
    return strlen(text) == length && memcmp(reader->text + span.start, text, length) == 0;
}

bool imp_is_among(imp_text text, const char *words)
{
    for (size_t length; *words != '\0'; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (length == (size_t)text.length && memcmp(words, text.bytes, length) == 0)
            return true;
    }
    return false;
}

bool imp_mentions(imp_text text, const char *words)
{
    for (size_t length; *words != '\0'; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        if (imp_find_text(text, (imp_text){words, (int64_t)length}) >= 0)
            return true;
    }
    return false;
}

void imp_reader_error(imp_grammar_reader *reader, imp_span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    imp_report(&reader->reporter, IMP_SEVERITY_ERROR, IMP_CODE_GRAMMAR_SYNTAX, span, format,
               arguments);
    va_end(arguments);
}

bool imp_reader_is_news(imp_grammar_reader *reader, const char *topic)
{
    for (size_t i = 0; i < reader->topics.count; i++) {
        if (strcmp(reader->topics.items[i], topic) == 0)
            return false;
    }
    return IMP_READER_PUSH(reader, &reader->topics, topic);
}

void imp_reader_warn(imp_grammar_reader *reader, imp_span span, const char *format, ...)
{
    reader->reporter.latest = NULL;
    if (!imp_reader_is_news(reader, format))
        return;
    va_list arguments;
    va_start(arguments, format);
    imp_report(&reader->reporter, IMP_SEVERITY_WARNING, IMP_CODE_GRAMMAR_SYNTAX, span, format,
               arguments);
    va_end(arguments);
}

void imp_reader_report_limit(imp_grammar_reader *reader, imp_span span, int limit, const char *what)
{
    if (!reader->has_given_up)
        imp_report_error(&reader->reporter, IMP_CODE_GRAMMAR_LIMIT, span,
                         "a grammar may have at most %d %s", limit, what);
    reader->has_given_up = true;
}

imp_grammar_symbol imp_reader_find(const imp_grammar_reader *reader, imp_loose_kind kind,
                                   imp_text name)
{
    if (kind == IMP_LOOSE_END)
        return 0;
    const imp_symbol_space *space =
        kind == IMP_LOOSE_TERMINAL ? &reader->terminals : &reader->nonterminals;
    const imp_name *found = imp_names_find(&space->names, name.bytes, (size_t)name.length);
    return found ? space->symbols.items[found->id] : IMP_GRAMMAR_NO_SYMBOL;
}

static bool add_symbol(imp_grammar_reader *reader, imp_loose_kind kind, imp_text name,
                       imp_text spelling)
{
    const imp_allocator *allocator = reader->allocator;
    imp_symbol_space *space =
        kind == IMP_LOOSE_TERMINAL ? &reader->terminals : &reader->nonterminals;
    const char *copy =
        imp_arena_copy_text(allocator, &reader->arena, spelling.bytes, (size_t)spelling.length);
    if (!copy || !IMP_VECTOR_RESERVE(allocator, &space->symbols, 1) ||
        !IMP_VECTOR_RESERVE(allocator, &reader->symbols, 1))
        return false;
    const imp_name *kept =
        imp_names_intern(allocator, &space->names, name.bytes, (size_t)name.length);
    if (!kept)
        return false;
    space->symbols.items[space->symbols.count++] = (imp_grammar_symbol)reader->symbols.count;
    reader->symbols.items[reader->symbols.count++] =
        (imp_loose_symbol){.kind = kind, .name = kept->text, .spelling = copy};
    return true;
}

imp_grammar_symbol imp_reader_intern(imp_grammar_reader *reader, imp_loose_kind kind, imp_text name,
                                     imp_text spelling, imp_span span)
{
    const imp_grammar_symbol known = imp_reader_find(reader, kind, name);
    if (known != IMP_GRAMMAR_NO_SYMBOL)
        return known;
    if (name.length > IMP_MAX_SYMBOL_LENGTH)
        imp_reader_report_limit(reader, span, IMP_MAX_SYMBOL_LENGTH, "bytes in a symbol");
    else if (reader->symbols.count > IMP_MAX_GRAMMAR_SYMBOLS)
        imp_reader_report_limit(reader, span, IMP_MAX_GRAMMAR_SYMBOLS, "different symbols");
    else if (imp_reader_allocated(reader, add_symbol(reader, kind, name, spelling)))
        return (imp_grammar_symbol)reader->symbols.count - 1;
    return IMP_GRAMMAR_NO_SYMBOL;
}

void imp_reader_add_use(imp_grammar_reader *reader, imp_use use)
{
    if (reader->uses.count == IMP_MAX_GRAMMAR_SIZE)
        imp_reader_report_limit(reader, use.span, IMP_MAX_GRAMMAR_SIZE,
                                "symbols in its bodies together");
    else
        IMP_READER_PUSH(reader, &reader->uses, use);
}

void imp_reader_add_rule(imp_grammar_reader *reader, imp_grammar_symbol head, size_t length,
                         imp_span span)
{
    const imp_written_rule rule = {
        head, (uint32_t)(reader->uses.count - length), (uint32_t)length, span, {0, 0}};
    if (reader->rules.count == IMP_MAX_GRAMMAR_RULES)
        imp_reader_report_limit(reader, span, IMP_MAX_GRAMMAR_RULES, "rules");
    else
        IMP_READER_PUSH(reader, &reader->rules, rule);
}

static bool is_named(const imp_grammar_reader *reader, const char *head, imp_text name)
{
    const size_t bracket = strlen(reader->closer);
    const size_t length = strlen(head);
    const size_t skipped = length == (size_t)name.length ? 0 : bracket;
    return length == (size_t)name.length + 2 * skipped &&
           memcmp(head + skipped, name.bytes, (size_t)name.length) == 0;
}

void imp_reader_set_start(imp_grammar_reader *reader, imp_text name, imp_span span)
{
    imp_speller speller = imp_speller_for(name.bytes, (size_t)name.length);
    for (size_t r = 0; r < reader->rules.count; r++) {
        reader->start = reader->rules.items[r].head;
        const char *head = reader->symbols.items[reader->start].name;
        if (is_named(reader, head, name))
            return;
        imp_speller_consider(&speller, head);
    }
    imp_reader_error(reader, span, "'%s' cannot be the start symbol, since it heads no rule",
                     imp_abbreviate(name.bytes, (size_t)name.length).text);
    if (speller.best)
        imp_report_help(&reader->reporter, "did you mean '%s'?", speller.best);
}

static imp_grammar *assemble(imp_grammar_reader *reader)
{
    imp_grammar_rule *rules =
        imp_arena_allocate(reader->allocator, &reader->arena, reader->rules.count * sizeof *rules);
    imp_grammar_symbol *bodies = imp_arena_allocate(reader->allocator, &reader->arena,
                                                    (reader->uses.count + 1) * sizeof *bodies);
    if (!rules || !bodies)
        return NULL;
    for (size_t i = 0; i < reader->uses.count; i++)
        bodies[i] = reader->uses.items[i].symbol;
    for (size_t r = 0; r < reader->rules.count; r++) {
        const imp_written_rule *rule = &reader->rules.items[r];
        rules[r] = (imp_grammar_rule){rule->head, rule->length, bodies + rule->first};
    }
    const imp_grammar_parts parts = {
        .source = reader->source,
        .closer = reader->closer,
        .start = reader->start != 0 ? reader->start : rules[0].head,
        .symbols = reader->symbols.items,
        .symbol_count = reader->symbols.count,
        .rules = rules,
        .rule_count = reader->rules.count,
    };
    return imp_grammar_assemble(reader->allocator, &parts);
}

imp_grammar *imp_reader_finish(imp_grammar_reader *reader, const char *start)
{
    if (reader->rules.count == 0 && !imp_reader_has_failed(reader)) {
        imp_reader_error(reader, (imp_span){0, 0}, "the grammar has no rules");
        imp_report_help(&reader->reporter, "a rule looks like this: S -> a S b | eps");
    }
    if (start && !imp_reader_has_failed(reader))
        imp_reader_set_start(reader, (imp_text){start, (int64_t)strlen(start)}, IMP_NOWHERE);
    if (imp_reader_has_failed(reader))
        return NULL;
    imp_grammar *grammar = assemble(reader);
    imp_reader_allocated(reader, grammar != NULL);
    return grammar;
}
