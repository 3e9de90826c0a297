#include "llvm/backend/compat.h"

#include <llvm-c/IRReader.h>

bool imp_parse_ir(LLVMContextRef context, LLVMMemoryBufferRef text, LLVMModuleRef *module,
                  char **message)
{
#if LLVM_VERSION_MAJOR >= 22
    const bool failed = LLVMParseIRInContext2(context, text, module, message);
    LLVMDisposeMemoryBuffer(text);
    return failed;
#else
    return LLVMParseIRInContext(context, text, module, message);
#endif
}
