/* What a host can learn of a program: its functions, externs, `var`s and inputs. */
#include "engine/program.h"

bool imp_program_has_main(const imp_program *program)
{
    return program && program->ast->main != NULL;
}

const imp_function *imp_program_function(const imp_program *program, const char *name)
{
    if (!program || !name)
        return NULL;
    const imp_function *function = imp_ast_find_function(program->ast, name);
    return function && !function->is_extern ? function : NULL;
}

const imp_function *imp_program_function_at(const imp_program *program, size_t index)
{
    if (!program || index >= program->ast->functions.count - imp_program_has_main(program))
        return NULL;
    return &program->ast->functions.items[index];
}

const imp_variable *imp_program_var_at(const imp_program *program, size_t index)
{
    const imp_state_layout *state = program ? program->ast->state : NULL;
    if (!state || index >= state->globals.count - state->constant_count)
        return NULL;
    for (size_t i = 0; state->constant_count > 0 && i <= index; i++)
        index += state->globals.items[i].is_constant;
    return &state->globals.items[index].variable;
}

const imp_variable *imp_program_input_at(const imp_program *program, size_t index)
{
    if (program && program->ast->is_formula)
        return imp_function_parameter_at(imp_program_function_at(program, 0), index);
    const imp_function *main = program ? program->ast->main : NULL;
    for (size_t i = 0; main && i < main->variables.count; i++) {
        if (main->variables.items[i].is_checked && index-- == 0)
            return &main->variables.items[i];
    }
    return NULL;
}

const char *imp_function_name(const imp_function *function)
{
    return function ? function->name->text : NULL;
}

bool imp_function_is_extern(const imp_function *function)
{
    return function && function->is_extern;
}

size_t imp_function_parameter_count(const imp_function *function)
{
    return function ? function->parameter_count : 0;
}

const imp_variable *imp_function_parameter_at(const imp_function *function, size_t index)
{
    return function && index < function->parameter_count ? &function->variables.items[index] : NULL;
}

bool imp_function_takes_array(const imp_function *function, size_t parameter)
{
    const imp_variable *variable = imp_function_parameter_at(function, parameter);
    return variable && imp_is_array(variable->type);
}

imp_type imp_function_result_type(const imp_function *function)
{
    return function ? imp_public_type(function->result) : IMP_TYPE_NONE;
}

bool imp_function_returns_value(const imp_function *function)
{
    return imp_function_result_type(function) != IMP_TYPE_NONE;
}

const char *imp_variable_name(const imp_variable *variable)
{
    return variable ? variable->name->text : NULL;
}

imp_type imp_variable_type(const imp_variable *variable)
{
    return variable ? imp_public_type(variable->type) : IMP_TYPE_NONE;
}

bool imp_variable_is_written(const imp_variable *variable)
{
    return variable && variable->is_written;
}
