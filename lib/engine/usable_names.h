/* Which of the names that a host supplies can be written in impx. */
#ifndef IMP_ENGINE_USABLE_NAMES_H
#define IMP_ENGINE_USABLE_NAMES_H

#include "base/options/options.h"
#include "front/ast/ast.h"

/* What is wrong with a name, such as "has the name of a keyword"; NULL if nothing is. */
const char *imp_fault_of_value_name(const char *name);
const char *imp_fault_of_function_name(const char *name);

/* Warns of each function and constant that is out of a program's reach. Every compilation does so
 * once, after its errors, which the warnings may explain. `ast` is NULL if it was rejected. Returns
 * `status`, or IMP_NO_MEMORY. */
imp_status imp_warn_of_unusable_names(const imp_ast *ast, const imp_options *options,
                                      imp_diagnostics *diagnostics, imp_status status);

#endif
