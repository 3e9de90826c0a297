/* Whether a call into the library is still under way. A longjmp or an exception out of a callback
 * ends it with no word to the library, so only the stack itself can tell. */
#ifndef IMP_RUNTIME_LIBRARY_CALLERS_H
#define IMP_RUNTIME_LIBRARY_CALLERS_H

#include <imp/base.h>

typedef struct imp_call_mark {
    uintptr_t frame;
    uintptr_t return_address;
} imp_call_mark;

/* Of the call of the function that this stands in. */
#define IMP_THIS_CALL                                                                              \
    ((imp_call_mark){(uintptr_t)__builtin_frame_address(0), (uintptr_t)__builtin_return_address(0)})

/* Whether that call is among this one's callers. Where that cannot be told, it is true. */
bool imp_is_inside_call(imp_call_mark call);

#endif
