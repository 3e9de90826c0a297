/* From the types that a program or its host writes to their descriptors. Each function reports what
 * is wrong, and then gives IMP_NO_TYPE, as it does for a lack of memory. */
#ifndef IMP_FRONT_CHECKER_WRITTEN_TYPES_H
#define IMP_FRONT_CHECKER_WRITTEN_TYPES_H

#include "front/checker/checker.h"

/* What a type is for, which decides whether it may be narrow, or the host's. */
typedef enum imp_type_use {
    IMP_FOR_VALUE, /* a variable or a result */
    IMP_FOR_PARAMETER,
    IMP_FOR_FIELD,
} imp_type_use;

/* `is_array` adds a [] to what the node says. */
const imp_datatype *imp_resolve_type(imp_checker *c, const imp_node *node, imp_type_use use,
                                     bool is_array);
/* Of a parameter or a field, where it may be left out. */
const imp_datatype *imp_declared_type(imp_checker *c, const imp_node *parameter, imp_type_use use);
/* Of what the host has bound under this name. */
const imp_datatype *imp_resolve_spelling(imp_checker *c, const char *spelling, imp_type_use use,
                                         const imp_name *function);

/* An array, or with a key a map. */
const imp_datatype *imp_container_type(imp_checker *c, const imp_datatype *element,
                                       const imp_datatype *key, imp_span span);

/* NULL if there is no memory. */
imp_type_table *imp_types_of(imp_checker *c);

void imp_report_misplaced_type(imp_checker *c, const imp_node *type);

#endif
