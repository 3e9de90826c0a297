#include "llvm/object/interface.h"

static bool has_layout_of_c(const imp_datatype *type)
{
    const imp_datatype *each = imp_is_array(type) ? type->element : type;
    return type == IMP_TEXT || !each->owns_memory;
}

const char *imp_obstacle_to_c(const imp_function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const imp_variable *parameter = &function->variables.items[i];
        if (parameter->type->is_hosts)
            return "a parameter is a struct that only the library's host has described";
        if (!has_layout_of_c(parameter->type))
            return "a parameter has a type that C lacks";
        if (parameter->is_resized)
            return "it may resize an array that it is given";
    }
    if (function->result && !has_layout_of_c(function->result))
        return "its result has a type that C lacks";
    return !function->body && imp_is_array(function->result) ? "it returns an array" : NULL;
}

bool imp_keeps_results(const imp_ast *ast)
{
    for (size_t i = 0; i < ast->functions.count && ast->has_data; i++) {
        const imp_function *function = &ast->functions.items[i];
        if (function->body && imp_is_view(function->result) && !imp_obstacle_to_c(function))
            return true;
    }
    return false;
}

bool imp_has_state_handle(const imp_ast *ast)
{
    return ast->state || imp_keeps_results(ast);
}
