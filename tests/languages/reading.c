#include "languages/reading.h"

#include <inttypes.h>
#include <stdlib.h>

static void put_node(FILE *out, const imp_node *node, likeness wanted)
{
    fprintf(out, "%s %s %s %" PRId64, imp_node_kind_name(imp_node_kind_of(node)),
            imp_node_name(node) ? imp_node_name(node) : "",
            imp_node_operator(node) ? imp_operator_symbol(imp_node_operator(node)) : "",
            imp_node_value(node));
    if (wanted >= SAME_SPANS)
        fprintf(out, " %" PRIu32 "-%" PRIu32, imp_node_span(node).start, imp_node_span(node).end);
    fputs(" (\n", out);
    EACH_CHILD(child, node)
    {
        put_node(out, child, wanted);
    }
    fputc(')', out);
}

static text reading_of(const sample *s, likeness wanted)
{
    text result;
    FILE *out = text_open(&result);
    imp_ast *ast = sample_parse(s, wanted >= SAME_DERIVATION ? out : NULL);
    if (ast)
        put_node(out, imp_ast_root(ast), wanted);
    else
        fputs("rejected", out);
    imp_ast_free(ast);
    text_close(&result);
    return result;
}

bool read_alike(const sample *expected, const sample *found, likeness wanted)
{
    const text first = reading_of(expected, wanted);
    const text second = reading_of(found, wanted);
    const bool are_alike = texts_agree("the parse", &first, &second, stdout);
    free(first.bytes);
    free(second.bytes);
    return are_alike;
}

imp_language *language_of(imp_source *description)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_language *language;
    if (imp_language_read(description, diagnostics, &language) != IMP_OK) {
        fputs(imp_source_text(description), stderr);
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    }
    REQUIRE(language);
    imp_diagnostics_free(diagnostics);
    imp_source_free(description);
    return language;
}
