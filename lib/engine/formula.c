/* A formula is a program of one function, whose parameters are the inputs. Its text has only the
 * value that this returns, so the declarations around it are made here. */
#include <imp/program.h>

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/semantics/values.h"
#include "engine/compile.h"
#include "engine/usable_names.h"
#include "front/ast/ast.h"
#include "front/parser/derivation.h"

#include <imp/checker.h>
#include <imp/folder.h>

#include <string.h>

/* NULL if the input can be used. */
static const char *fault_of(const imp_formula_input *inputs, size_t index)
{
    const char *name = inputs[index].name;
    const char *fault = imp_fault_of_value_name(name);
    if (fault)
        return fault;
    for (size_t earlier = 0; earlier < index; earlier++) {
        if (strcmp(name, inputs[earlier].name) == 0)
            return "is given twice";
    }
    return imp_datatype_of(inputs[index].type) ? NULL : "needs a type";
}

static imp_status check_inputs(const imp_formula_input *inputs, size_t count,
                               imp_diagnostics *diagnostics)
{
    if (count > IMP_MAX_PARAMETERS)
        return imp_report_misuse(diagnostics, "a formula cannot have more than %d inputs",
                                 IMP_MAX_PARAMETERS);
    for (size_t i = 0; i < count; i++) {
        const char *name = inputs[i].name;
        if (!name)
            return imp_report_misuse(diagnostics, "input %zu of the formula has no name", i + 1);
        const char *fault = fault_of(inputs, i);
        if (fault)
            return imp_report_misuse(diagnostics, "the formula's input '%s' %s",
                                     imp_abbreviate(name, strlen(name)).text, fault);
    }
    return IMP_OK;
}

static imp_status parse(const imp_source *source, imp_diagnostics *diagnostics, imp_ast **ast)
{
    imp_tokens *tokens;
    imp_derivation *derivation = NULL;
    imp_status status = imp_scan(source, IMP_DIALECT_IMPX, diagnostics, &tokens);
    if (tokens)
        status = imp_parse_formula(tokens, diagnostics, &derivation);
    if (status == IMP_OK)
        status = imp_ast_build(derivation, ast);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    return status;
}

/* The AST records it if there is no memory. */
static void prepend_parameter(imp_ast *ast, imp_node *function, const char *text,
                              const imp_datatype *type)
{
    const imp_node_kind kind = imp_is_array(type) ? IMP_NODE_ARRAY_PARAMETER : IMP_NODE_PARAMETER;
    const imp_name *name = imp_ast_intern(ast, text, strlen(text));
    imp_node *node = name ? imp_ast_allocate_node(ast, kind) : NULL;
    if (!node)
        return;
    *node = (imp_node){
        .parent = function, .next = function->first, .name = name, .kind = (uint8_t)kind};
    node->type = type;
    function->first = node;
}

static imp_status complete(imp_ast *ast, const imp_formula_input *inputs, size_t count,
                           const imp_options *options, imp_diagnostics *diagnostics)
{

    for (size_t i = count; i > 0; i--)
        prepend_parameter(ast, ast->root->first, inputs[i - 1].name,
                          imp_datatype_of(inputs[i - 1].type));
    const imp_status status = imp_check(ast, options, diagnostics);
    return status == IMP_OK && options->settings.fold ? imp_fold(ast, diagnostics) : status;
}

imp_status imp_compile_formula(const char *text, size_t length, const imp_formula_input *inputs,
                               size_t count, const imp_options *options,
                               imp_diagnostics *diagnostics, imp_program **program)
{
    if (program)
        *program = NULL;
    if ((!text && length > 0) || (!inputs && count > 0) || !program)
        return imp_report_null(diagnostics, __func__);
    options = imp_options_or_default(options);
    imp_source *source = NULL;
    imp_ast *ast = NULL;
    imp_status status = check_inputs(inputs, count, diagnostics);
    if (status == IMP_OK)
        status = imp_source_from_bytes(&options->allocator, "<formula>", text, length, diagnostics,
                                       &source);
    if (status == IMP_OK)
        status = parse(source, diagnostics, &ast);
    if (status == IMP_OK)
        status = complete(ast, inputs, count, options, diagnostics);
    if (status == IMP_OK)
        status = imp_compile_last_use(ast, options, diagnostics, program);
    else
        status = imp_warn_of_unusable_names(NULL, options, diagnostics, status);
    imp_ast_free(ast);
    imp_source_free(source);
    return status;
}
