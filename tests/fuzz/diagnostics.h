#ifndef TESTS_FUZZ_DIAGNOSTICS_H
#define TESTS_FUZZ_DIAGNOSTICS_H

#include <imp/diagnostics.h>

/* Aborts unless each has a place and can be shown, and only a rejected text has an error. */
void check_diagnostics(const imp_diagnostics *diagnostics, bool is_rejected);

#endif
