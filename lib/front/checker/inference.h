/* Which variables are integers and which are arrays. The first assignment in the text decides, and
 * `b := a` ties two variables together, whichever of them is decided first. */
#ifndef IMP_FRONT_CHECKER_INFERENCE_H
#define IMP_FRONT_CHECKER_INFERENCE_H

#include "front/ast/function.h"

typedef enum imp_type {
    IMP_TYPE_UNKNOWN, /* not decided yet, or an error that has been reported */
    IMP_TYPE_INTEGER,
    IMP_TYPE_ARRAY,
    IMP_TYPE_CONDITION,
    IMP_TYPE_STRING,
    IMP_TYPE_NOTHING,
} imp_type;

typedef struct imp_typing {
    uint32_t leader; /* of the variables that are tied together; only its other fields count */
    imp_type type;
    imp_span reason;
    bool is_in_doubt; /* after an error that would explain any other use of it too */
} imp_typing;

/* One for each variable, for imp_deallocate; NULL if there is no memory. */
imp_typing *imp_infer_types(const imp_allocator *allocator, const imp_function *function);

imp_typing *imp_typing_of(imp_typing *typings, uint32_t variable);

#endif
