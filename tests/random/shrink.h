#ifndef TESTS_RANDOM_SHRINK_H
#define TESTS_RANDOM_SHRINK_H

#include "random/ways.h"

/* Removes the statements that the way's disagreement does not need. */
void shrink(const way *w, sample *s);

#endif
