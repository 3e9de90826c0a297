/* A formula is a program of one function, whose parameters are the inputs. Its text has only the
 * value that this returns, so the declarations around it are made here. */
#include <imp/program.h>

#include "base/diagnostics/reporter.h"
#include "base/options/options.h"
#include "base/semantics/values.h"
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

/* Puts a new node at `*place`, before what is there. NULL if there is no memory. */
static imp_node *declare(imp_ast *ast, imp_node *parent, imp_node **place, imp_node_kind kind,
                         const imp_name *name, const imp_datatype *type)
{
    imp_node *node = name ? imp_ast_allocate_node(ast, kind) : NULL;
    if (!node)
        return NULL;
    *node = (imp_node){.parent = parent, .next = *place, .name = name, .kind = (uint8_t)kind};
    node->type = type;
    *place = node;
    return node;
}

static void prepend_parameter(imp_ast *ast, imp_node *function, const char *name,
                              const imp_datatype *type)
{
    declare(ast, function, &function->first,
            imp_is_array(type) ? IMP_NODE_ARRAY_PARAMETER : IMP_NODE_PARAMETER,
            imp_ast_intern(ast, name, strlen(name)), type);
}

static void declare_extern(imp_ast *ast, const imp_host_name *host)
{
    const imp_name *name = imp_names_find(&ast->names, host->name->text, host->name->length);
    if (!name || !imp_is_bound(&host->function) || imp_fault_of_function_name(name->text))
        return;
    imp_node *function = declare(ast, ast->root, &ast->root->first->next, IMP_NODE_EXTERN, name,
                                 imp_bound_result(&host->function));
    for (size_t i = host->function.parameter_count; function && i > 0; i--) {
        char parameter[sizeof "x255"];
        (void)snprintf(parameter, sizeof parameter, "x%u", (uint8_t)i);
        prepend_parameter(ast, function, parameter, imp_bound_parameter(&host->function, i - 1));
    }
}

static imp_status complete(imp_ast *ast, const imp_formula_input *inputs, size_t count,
                           const imp_options *options, imp_diagnostics *diagnostics)
{
    for (size_t i = 0; i < options->host_names.count; i++)
        declare_extern(ast, &options->host_names.items[i]);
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
        status = imp_compile_ast(ast, options, diagnostics, program);
    else
        status = imp_warn_of_unusable_names(NULL, options, diagnostics, status);
    imp_ast_free(ast);
    imp_source_free(source);
    return status;
}
