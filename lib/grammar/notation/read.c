/* Chooses how to read a text, by trying: a valid plain grammar is never read as anything else,
 * unless its extension or the caller says so. */
#include "grammar/notation/detect.h"
#include "grammar/notation/reader.h"

#include <string.h>

enum {
    MOST_READINGS = 3
};

typedef struct reading_plan {
    imp_reading readings[MOST_READINGS]; /* the first that accepts the text wins */
    imp_reading blamed;                  /* gives the errors if none does */
} reading_plan;

static void fill(imp_grammar_reader *reader, imp_reading reading)
{
    if (reading == IMP_READING_EBNF)
        imp_read_ebnf(reader);
    else if (reading == IMP_READING_ANTLR)
        imp_read_antlr(reader);
    else if (reading == IMP_READING_YACC)
        imp_read_yacc(reader);
    else if (reading == IMP_READING_LETTERS)
        imp_read_plain(reader, IMP_STYLE_LETTERS);
    else
        imp_read_plain(reader,
                       reading == IMP_READING_STRICT ? IMP_STYLE_STRICT : IMP_STYLE_PRINTED);
}

static imp_status try_reading(const imp_source *source, imp_reading reading)
{
    imp_grammar_reader reader;
    if (imp_reader_start(&reader, source, NULL))
        fill(&reader, reading);
    imp_reader_free(&reader);
    return imp_reporter_status(&reader.reporter);
}

static reading_plan only(imp_reading reading)
{
    return (reading_plan){{reading}, reading};
}

static reading_plan plan_for(const imp_source *source, imp_notation notation)
{
    const imp_reading named = imp_reading_for_extension(source);
    const imp_reading guessed =
        notation == IMP_NOTATION_PLAIN ? IMP_READING_NONE : imp_reading_for_text(source);
    if (notation == IMP_NOTATION_LETTERS || notation == IMP_NOTATION_YACC)
        return only(notation == IMP_NOTATION_YACC ? IMP_READING_YACC : IMP_READING_LETTERS);
    if (notation == IMP_NOTATION_EBNF)
        return only(named == IMP_READING_ANTLR || guessed == IMP_READING_ANTLR ? IMP_READING_ANTLR
                                                                               : IMP_READING_EBNF);
    if (notation == IMP_NOTATION_AUTO && named != IMP_READING_NONE)
        return (reading_plan){{named, IMP_READING_STRICT}, named};
    const imp_reading blamed = guessed != IMP_READING_NONE ? guessed : IMP_READING_PRINTED;
    if (imp_looks_printed(source))
        return (reading_plan){{IMP_READING_PRINTED, IMP_READING_STRICT, guessed}, blamed};
    return (reading_plan){{IMP_READING_STRICT, IMP_READING_PRINTED, guessed}, blamed};
}

/* IMP_READING_NONE if all of them reject the text. */
static imp_reading choose(imp_grammar_reader *reader, const reading_plan *plan)
{
    for (size_t i = 0; i < MOST_READINGS && plan->readings[i] != IMP_READING_NONE; i++) {
        const imp_status status = try_reading(reader->source, plan->readings[i]);
        if (!imp_reader_allocated(reader, status != IMP_NO_MEMORY) || status == IMP_OK)
            return plan->readings[i];
    }
    return IMP_READING_NONE;
}

static bool is_plain(imp_reading reading)
{
    switch (reading) {
    case IMP_READING_NONE:
    case IMP_READING_STRICT:
    case IMP_READING_PRINTED:
    case IMP_READING_LETTERS:
        return true;
    case IMP_READING_EBNF:
    case IMP_READING_ANTLR:
    case IMP_READING_YACC:
        break;
    }
    return false;
}

static void read_text(imp_grammar_reader *reader, imp_notation notation)
{
    const imp_source *source = reader->source;
    const bool is_text = !memchr(reader->text, '\0', imp_source_length(source));
    const reading_plan plan = plan_for(source, notation);
    const imp_reading chosen = is_text ? choose(reader, &plan) : IMP_READING_NONE;
    const char *format = chosen == IMP_READING_NONE ? imp_foreign_format(source) : NULL;
    if (format) {
        imp_reader_error(reader, IMP_NOWHERE, "this is %s, which is not read", format);
        imp_report_help(&reader->reporter,
                        "write the rules as text, such as S -> a S b | eps, or in EBNF or yacc");
    } else if (!is_text) {
        imp_report_error(&reader->reporter, IMP_CODE_NOT_TEXT, IMP_NOWHERE,
                         "this is not a text file: it holds a NUL byte");
    } else if (!imp_reader_must_stop(reader)) {
        fill(reader, chosen != IMP_READING_NONE ? chosen : plan.blamed);
    }
    if (chosen == IMP_READING_STRICT && !is_plain(plan.readings[0])) {
        const bool is_yacc = plan.blamed == IMP_READING_YACC;
        imp_reader_warn(reader, IMP_NOWHERE,
                        "this is no valid %s, so it is read as a plain grammar",
                        is_yacc ? "yacc" : "EBNF");
        imp_report_help(&reader->reporter, "pass --notation=%s to see why, or --notation=plain",
                        is_yacc ? "yacc" : "ebnf");
    }
}

imp_status imp_grammar_read_as(const imp_source *source, imp_notation notation, const char *start,
                               imp_diagnostics *diagnostics, imp_grammar **grammar)
{
    if (grammar)
        *grammar = NULL;
    if (!source || !grammar)
        return imp_report_null(diagnostics, __func__);
    if ((uint32_t)notation > IMP_NOTATION_LETTERS)
        return imp_report_misuse(diagnostics, "there is no notation number %d", (int)notation);
    imp_grammar_reader reader;
    if (imp_reader_start(&reader, source, diagnostics)) {
        read_text(&reader, notation);
        *grammar = imp_reader_finish(&reader, start);
    }
    imp_reader_free(&reader);
    return imp_reporter_status(&reader.reporter);
}

imp_status imp_grammar_read(const imp_source *source, imp_diagnostics *diagnostics,
                            imp_grammar **grammar)
{
    if (grammar)
        *grammar = NULL;
    if (!source || !grammar)
        return imp_report_null(diagnostics, __func__);
    return imp_grammar_read_as(source, IMP_NOTATION_AUTO, NULL, diagnostics, grammar);
}
