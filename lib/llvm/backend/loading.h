/* Loading LLVM takes longer than most scripts run. So the shared libimp is not linked with it: it
 * has late.c, and forwards each call of LLVM's. The static libimp has linked.c instead. */
#ifndef IMP_LLVM_BACKEND_LOADING_H
#define IMP_LLVM_BACKEND_LOADING_H

#include <imp/base.h>

/* NULL once LLVM can be called, or else why it cannot. Any thread may call it, any number of times.
 */
const char *imp_load_llvm(void);

/* Whether that has nothing left to do. */
bool imp_llvm_is_loaded(void);

/* Whether the host exports an LLVM of its own. The one that is loaded would be bound to parts of
 * that, and end the process as it starts. */
bool imp_llvm_is_shadowed(void);

/* Whether the process is exiting, and LLVM's own static objects may be gone. */
bool imp_llvm_has_shut_down(void);

#endif
