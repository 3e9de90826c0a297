/* The way into LLVM, which has state of its own that all threads share. */
#ifndef IMP_LLVM_BACKEND_GATE_H
#define IMP_LLVM_BACKEND_GATE_H

#include "base/diagnostics/reporter.h"

typedef struct imp_llvm_use {
    bool switched_float_mode;
} imp_llvm_use;

/* Around every use of LLVM, which this loads if need be, and gives the default floating-point mode.
 * Unless it answers IMP_OK, LLVM must not be called. The second is for giving back what an earlier
 * use has made. */
imp_status imp_enter_llvm(imp_llvm_use *use, imp_diagnostics *diagnostics);
bool imp_enter_llvm_to_free(imp_llvm_use *use);
void imp_leave_llvm(imp_llvm_use use);

/* In a process that was forked while a thread was inside, LLVM's locks may be held for ever. In one
 * that is exiting, its options may have been destroyed. */
bool imp_llvm_is_lost(void);

/* LLVM sets up its globals on first use: its targets with no lock, and the rest with atomics that
 * ThreadSanitizer cannot see. So the first pass through each phase has LLVM to itself.
 * If this returns true, that is now, and it lasts until imp_end_first_use. */
bool imp_begin_first_use(const bool *was_used);
void imp_end_first_use(bool *was_used);

/* Around reading LLVM's list of targets. */
void imp_lock_targets(void);
void imp_unlock_targets(void);

#endif
