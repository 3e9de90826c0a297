/* The host's values that a program can take as they are, with nothing copied. Every call from the
 * host comes through here, so the usual cases are inline. */
#ifndef IMP_ENGINE_PASSING_H
#define IMP_ENGINE_PASSING_H

#include "base/semantics/values.h"
#include "front/ast/ast.h"

/* A list, or a program's own aggregate. Its public type does not tell which type it is. */
static inline bool imp_needs_conversion(imp_type type)
{
    return type == IMP_TYPE_RECORD || type == IMP_TYPE_ARRAY || type == IMP_TYPE_MAP ||
           type == IMP_TYPE_LIST;
}

static inline bool imp_is_programs_text(const imp_value *value)
{
    return value->type == IMP_TYPE_TEXT && value->is_read_only;
}

static inline bool imp_is_number_type(imp_type type)
{
    return type == IMP_TYPE_INT || type == IMP_TYPE_REAL;
}

/* For a value of the right type, which is composite. */
static inline bool imp_may_borrow(const imp_value *value, const imp_variable *variable)
{
    const bool is_whole = value->as.elements ? value->length <= (size_t)IMP_LONGEST_VIEW
                                             : value->length == 0 && imp_is_view(variable->type);
    return is_whole && !variable->is_resized && !(value->is_read_only && variable->is_written);
}

static inline bool imp_value_fits(const imp_value *value, const imp_variable *variable)
{
    const imp_datatype *type = variable->type;
    if (!imp_is_composite(type))
        return value->type == type->public_type ||
               (value->type == IMP_TYPE_INT && type == IMP_REAL);
    const bool has_type = value->type == type->public_type ? !imp_needs_conversion(value->type)
                                                           : imp_can_lend(value, type);
    return has_type && imp_may_borrow(value, variable);
}

/* For one that fits. */
static inline void imp_pass_value(const imp_value *value, const imp_variable *parameter,
                                  int64_t *frame)
{
    int64_t *slots = frame + parameter->slot;
    if (!imp_is_aggregate(parameter->type)) {
        imp_value_to_slots(value, parameter->type, slots);
        return;
    }
    slots[IMP_ADDRESS] = imp_address_to_slot(value->as.elements);
    if (imp_is_array(parameter->type))
        slots[IMP_LENGTH] = (int64_t)value->length;
}

/* Whether the run must hold the function's result for the host. */
static inline bool imp_keeps_result(const imp_ast *ast, const imp_function *function)
{
    return ast->has_data && imp_is_composite(function->result);
}

#endif
