#ifndef IMP_LLVM_JIT_EXECUTABLE_MEMORY_H
#define IMP_LLVM_JIT_EXECUTABLE_MEMORY_H

/* Makes a page executable after it was writable, as ORC does with code. Gives the errno with which
 * the system forbids that, as PR_SET_MDWE, seccomp and SELinux can at any time; otherwise 0. */
int imp_try_executable_memory(void);

#endif
