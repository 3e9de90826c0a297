#ifndef IMP_ENGINE_VALUE_PARTS_H
#define IMP_ENGINE_VALUE_PARTS_H

#include "base/semantics/values.h"

/* IMP_NO_TYPE for a list, a struct of the host's, a broken value, and an empty container. */
const imp_datatype *imp_own_type_of(const imp_value *value);

/* For a text that a call could free: see imp_value's `is_read_only`. */
static inline imp_value imp_mark_if_text(imp_value value)
{
    value.is_read_only |= value.type == IMP_TYPE_TEXT;
    return value;
}

/* A program's own, which has no block that could tell its type. */
static inline bool imp_is_empty_container(const imp_value *value)
{
    return (value->type == IMP_TYPE_ARRAY || value->type == IMP_TYPE_MAP) && value->length == 0;
}

#endif
