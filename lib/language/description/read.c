/* imp_language_read: runs the steps that turn a description into a language. */
#include "language/description/description.h"

/* Each nonterminal remembers its first body, and so do those that are made from it. */
static void read_grammar(imp_description *d)
{
    imp_grammar_reader *reader = &d->reader;
    imp_read_plain(reader, IMP_STYLE_PRINTED);
    for (size_t r = reader->rules.count; r-- > 0 && imp_description_is_sound(d);) {
        const imp_written_rule *rule = &reader->rules.items[r];
        reader->symbols.items[rule->head].traits.rule_span = rule->span;
        if (r == IMP_MAX_DESCRIPTION_RULES || rule->length > IMP_MAX_DESCRIPTION_BODY)
            imp_report_error(d->reporter, IMP_CODE_GRAMMAR_LIMIT, rule->span,
                             "a description may have at most %d rules, of at most %d symbols each",
                             IMP_MAX_DESCRIPTION_RULES, IMP_MAX_DESCRIPTION_BODY);
    }
    d->language->stated = imp_reader_finish(reader, NULL);
}

static void find_whether_ll1(imp_description *d)
{
    imp_analysis *analysis;
    if (imp_reader_allocated(&d->reader,
                             imp_grammar_analyze(d->language->stated, &analysis) == IMP_OK)) {
        d->is_ll1 = imp_analysis_is_ll1(analysis);
        imp_check_nonterminals(d, analysis);
        imp_analysis_free(analysis);
    }
}

static void read_description(imp_description *d)
{
    static void (*const steps[])(imp_description *) = {
        imp_check_version, read_grammar,       imp_check_declarations, imp_check_terminals,
        find_whether_ll1,  imp_read_meanings,  imp_mark_rules,         imp_check_shapes,
        imp_unmark_rules,  imp_list_terminals, imp_make_table,         imp_check_progress,
        imp_read_settings, imp_index_literals,
    };
    for (size_t i = 0; i < IMP_COUNT_OF(steps) && imp_description_is_sound(d); i++)
        steps[i](d);
}

imp_status imp_language_read(const imp_source *description, imp_diagnostics *diagnostics,
                             imp_language **language)
{
    if (language)
        *language = NULL;
    if (!description || !language)
        return imp_report_null(diagnostics, __func__);
    const imp_allocator *allocator = &description->allocator;
    imp_description d = {.language = imp_allocate(allocator, 1, sizeof *d.language),
                         .reporter = &d.reader.reporter};
    if (!d.language)
        return IMP_NO_MEMORY;
    d.language->allocator = *allocator;
    if (imp_reader_start(&d.reader, description, diagnostics)) {
        d.reader.is_description = true;
        read_description(&d);
    }
    imp_grammar_free(d.marked);
    IMP_VECTOR_FREE(allocator, &d.actions);
    IMP_VECTOR_FREE(allocator, &d.marks);
    imp_reader_free(&d.reader);
    if (imp_description_is_sound(&d))
        *language = d.language;
    else
        imp_language_free(d.language);
    return imp_reporter_status(d.reporter);
}
