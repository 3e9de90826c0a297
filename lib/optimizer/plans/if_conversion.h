/* If-conversion: `if c then n := n + 1 endif` with no branch on c.
 *
 * A C compiler does that by itself, and an unpredictable c then costs nothing. Here the overflow
 * check inside the branch would stop LLVM. So both sides are computed, and a select picks one.
 *
 * It assumes that the sides only assign integer variables, and can only fail by overflow. Such work
 * can be undone, so an overflow on either side, which is rare and well predicted, starts over with
 * an ordinary `if`. That fails only if the side that is taken does. */
#ifndef IMP_OPTIMIZER_PLANS_IF_CONVERSION_H
#define IMP_OPTIMIZER_PLANS_IF_CONVERSION_H

#include "front/ast/function.h"

enum {
    IMP_MOST_SPECULATED = 2 /* the assignments of one side */
};

typedef struct imp_code_version {
    const imp_function *function;
    bool is_guarded;
    bool keeps_state;
} imp_code_version;

bool imp_should_convert_if(const imp_code_version *version, const imp_node *statement);

#endif
