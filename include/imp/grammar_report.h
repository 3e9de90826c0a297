/* The results of the grammar tools, written for a terminal, a report or another program.
 *
 * Add the sections that you want, then render. They come in a fixed order, whatever the order of
 * the calls. A report belongs to one thread at a time. */
#ifndef IMP_GRAMMAR_REPORT_H
#define IMP_GRAMMAR_REPORT_H

#include <imp/grammar_parser.h>
#include <imp/grammar_transform.h>
#include <imp/render.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_grammar_report imp_grammar_report;

enum {
    IMP_MAX_REPORT_SIZE = 256 * 1024 * 1024, /* bytes held for the layout; JSON needs none */
    IMP_MAX_TRACE_SYMBOLS = 24,              /* of the stack and of the input, in one step */
};

typedef enum imp_grammar_section {
    IMP_SECTION_STEPS = 0,      /* each intermediate grammar and why; needs a transformation */
    IMP_SECTION_RULES = 1,      /* numbered */
    IMP_SECTION_ROUNDS = 2,     /* how the sets grow; needs a lookahead */
    IMP_SECTION_SETS = 3,       /* for the lookahead if there is one, or else for one terminal */
    IMP_SECTION_TABLE = 4,      /* the action table */
    IMP_SECTION_VERDICT = 5,    /* useless symbols, cycles, left recursion and conflicts */
    IMP_SECTION_TRACE = 6,      /* needs a parse */
    IMP_SECTION_DERIVATION = 7, /* needs a parse, and is left out unless that accepted */
} imp_grammar_section;

/* NULL if there is no memory. */
IMP_API imp_grammar_report *imp_grammar_report_new(const imp_analysis *analysis);
IMP_API void imp_grammar_report_free(imp_grammar_report *report);

/* Each is IMP_MISUSE, and changes nothing, for a result that is about another grammar. */
IMP_API imp_status imp_grammar_report_set_transformation(imp_grammar_report *report,
                                                         const imp_transformation *transformation);
IMP_API imp_status imp_grammar_report_set_lookahead(imp_grammar_report *report,
                                                    const imp_lookahead *lookahead);
IMP_API imp_status imp_grammar_report_set_parse(imp_grammar_report *report,
                                                const imp_stack_parse *parse);

/* IMP_MISUSE if what the section needs has not been set. */
IMP_API imp_status imp_grammar_report_add(imp_grammar_report *report, imp_grammar_section section);

/* As text, JSON, Markdown, CSV, LaTeX or HTML, on the terms of <imp/render.h>. */
IMP_API imp_status imp_grammar_report_render(const imp_grammar_report *report, imp_format format,
                                             imp_diagnostics *diagnostics, imp_writer writer);

/* Writes the steps as comments and then the result, so that the whole reads back in. */
IMP_API imp_status imp_transformation_write(const imp_transformation *transformation,
                                            imp_writer writer);

/* IMP_OK if the grammar is LL(1), or else IMP_REJECTED with an error for each cause. */
IMP_API imp_status imp_analysis_require_ll1(const imp_analysis *analysis,
                                            imp_diagnostics *diagnostics);

IMP_END_DECLARATIONS

#endif
