#include "random/formula.h"

#include "random/evaluator.h"

#include <stdlib.h>
#include <string.h>

/* Blanks stand for what comes before it, so that its errors keep their positions. */
static text expression_of(const char *source)
{
    const char *start = strstr(source, "return ") + strlen("return ");
    text expression;
    FILE *out = text_open(&expression);
    for (const char *at = source; at < start; at++)
        fputc(*at == '\n' ? '\n' : ' ', out);
    fwrite(start, 1, strcspn(start, "\n"), out);
    text_close(&expression);
    return expression;
}

static size_t list_inputs(const imp_node *function, imp_formula_input *inputs)
{
    size_t count = 0;
    EACH_CHILD(child, function)
    {
        const imp_node_kind kind = imp_node_kind_of(child);
        if (kind == IMP_NODE_PARAMETER || kind == IMP_NODE_ARRAY_PARAMETER)
            inputs[count++] = (imp_formula_input){imp_node_name(child), imp_node_type(child)};
    }
    return count;
}

imp_status compile_as_formula(const sample *s, const imp_ast *ast, imp_options *options,
                              imp_diagnostics *diagnostics, imp_program **program)
{
    imp_formula_input inputs[MOST_ARGUMENTS];
    size_t count = 0;
    model *m = model_new(s);
    EACH_CHILD(node, imp_ast_root(ast))
    {
        const char *name = imp_node_name(node);
        if (imp_node_kind_of(node) == IMP_NODE_FUNCTION)
            count = list_inputs(node, inputs);
        else if (imp_node_kind_of(node) == IMP_NODE_CONST)
            REQUIRE(imp_options_set_constant(options, name, to_library(model_var(m, name))) ==
                    IMP_OK);
    }
    model_free(m);
    const text expression = expression_of(s->source.bytes);
    const imp_status status = imp_compile_formula(expression.bytes, expression.length, inputs,
                                                  count, options, diagnostics, program);
    free(expression.bytes);
    return status;
}
