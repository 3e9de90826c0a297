/* A variable has the type of its first assignment in the text. That may rest on a variable that is
 * first assigned further on, so these types are found before any use is checked.
 *
 * What no assignment decides, as for an input, is left to the first use. Until then `b := a` ties
 * two such variables together. */
#ifndef IMP_FRONT_CHECKER_INFERENCE_H
#define IMP_FRONT_CHECKER_INFERENCE_H

#include "front/checker/checker.h"

typedef struct imp_typing {
    uint32_t leader; /* of the variables that are tied together; only its other fields count */
    const imp_datatype *type; /* IMP_NO_TYPE until it is decided */
    imp_span reason;
    bool has_error; /* one was reported, so its other uses draw no more */
} imp_typing;

/* One for each variable of the checker's function, for imp_deallocate; NULL if there is no memory.
 */
imp_typing *imp_infer_types(imp_checker *c);

imp_typing *imp_typing_of(imp_typing *typings, uint32_t variable);

/* Of a literal, a `var` or a type. */
const imp_datatype *imp_type_of_leaf(const imp_node *leaf);
/* The result of a call that does not keep the type of its operands; IMP_NO_TYPE if it has none. */
const imp_datatype *imp_type_of_call(const imp_ast *ast, const imp_node *call,
                                     const imp_datatype *first_argument);

/* The type that the items of a list, or the arms of a choice, have in common so far. */
typedef struct imp_common_type {
    const imp_datatype *type;
    bool is_firm; /* it comes from more than lists, which take whatever array type is wanted */
} imp_common_type;

void imp_add_to_common_type(imp_common_type *common, const imp_node *value,
                            const imp_datatype *type);

#endif
