/* Which row of the built-in functions a call means, and the types that its signature then stands
 * for. */
#ifndef IMP_FRONT_CHECKER_SIGNATURES_H
#define IMP_FRONT_CHECKER_SIGNATURES_H

#include "front/checker/checker.h"

/* Of the rows that share the spelling of the call's, the one that fits best. */
imp_builtin imp_choose_overload(const imp_node *call, const imp_datatype *first_argument);

bool imp_fits_pattern(const imp_datatype *pattern, const imp_datatype *type);
/* What a type in a signature stands for, given the argument that decides. */
const imp_datatype *imp_instantiate(const imp_datatype *pattern, const imp_datatype *subject);

/* What is `in` a value of this type: a map's keys, or else its elements. */
const imp_datatype *imp_member_type(const imp_datatype *whole);

#endif
