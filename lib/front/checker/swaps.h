/* In `t := a[i]; a[i] := a[j]; a[j] := t`, each value can be taken and not copied. An error between
 * those statements would lose one, so the back ends find both places before they take anything. */
#ifndef IMP_FRONT_CHECKER_SWAPS_H
#define IMP_FRONT_CHECKER_SWAPS_H

#include "front/checker/checker.h"

/* After the last uses have been found. */
void imp_find_swaps(const imp_function *function);

#endif
