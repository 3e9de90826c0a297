/* For a program that is linked with LLVM, which is then there before it starts and after it ends.
 */
#include "llvm/backend/loading.h"

const char *imp_load_llvm(void)
{
    return NULL;
}

bool imp_llvm_is_loaded(void)
{
    return true;
}

bool imp_llvm_is_shadowed(void)
{
    return false;
}

bool imp_llvm_has_shut_down(void)
{
    return false;
}
