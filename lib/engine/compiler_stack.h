/* LLVM needs a large stack, and a run may be on a small one, or near the end of its own. */
#ifndef IMP_ENGINE_COMPILER_STACK_H
#define IMP_ENGINE_COMPILER_STACK_H

#include <imp/base.h>

/* The bytes that are left of the stack in use; 0 if that is not known. */
size_t imp_stack_room(void);

/* Calls `work`, here or on a thread that lends its stack. The caller then waits, so there is no
 * concurrency. False if there was no such thread. */
bool imp_call_compiler(bool on_thread, void *(*work)(void *data), void *data);

#endif
