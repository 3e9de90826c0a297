/* The way into LLVM, which has state of its own that all threads share. */
#ifndef IMP_LLVM_BACKEND_GATE_H
#define IMP_LLVM_BACKEND_GATE_H

#include "base/diagnostics/reporter.h"

/* Around every use of LLVM. Unless this answers IMP_OK, LLVM must not be called. */
imp_status imp_enter_llvm(imp_diagnostics *diagnostics);
void imp_leave_llvm(void);

/* In a process that was forked while a thread was inside, LLVM's locks may be held for ever. */
bool imp_llvm_was_lost_in_fork(void);

/* LLVM sets up its globals on first use: its targets with no lock, and the rest with atomics that
 * ThreadSanitizer cannot see. So the first pass through each phase has LLVM to itself.
 * If this returns true, that is now, and it lasts until imp_end_first_use. */
bool imp_begin_first_use(const bool *was_used);
void imp_end_first_use(bool *was_used);

/* Around reading LLVM's list of targets. */
void imp_lock_targets(void);
void imp_unlock_targets(void);

#endif
