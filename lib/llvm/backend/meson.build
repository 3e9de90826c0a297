core_sources += files('backend.c', 'compat.c', 'gate.c')

# Each library has one of these: see loading.h.
llvm_linked = files('linked.c')
llvm_late = files('late.c')
