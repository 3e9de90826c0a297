/* What the runtime asks of its host: library/ answers for runs, and object/ for objects.
 *
 * A host also defines imp_rt_poll, imp_rt_read and the imp_rt_print functions of abi.h, since in
 * the library those may call back. */
#ifndef IMP_RUNTIME_CORE_HOST_H
#define IMP_RUNTIME_CORE_HOST_H

#include "runtime/core/machine.h"

/* Each is NULL if there is no memory; the second also if imp_rt_poll fails on the way. */
void *imp_host_allocate(imp_machine *machine, size_t bytes);
void *imp_host_allocate_zeros(imp_machine *machine, imp_site site, size_t bytes);
/* As realloc. */
void *imp_host_resize(imp_machine *machine, void *block, size_t bytes);
void imp_host_free(imp_machine *machine, void *block); /* accepts NULL */

/* IMP_SEGMENT_SIZE bytes for code to run on; NULL if there is no memory. */
void *imp_host_new_stack(imp_machine *machine);
void imp_host_free_stack(imp_machine *machine, void *stack);

/* Takes the output, or records a failure. */
bool imp_host_write(imp_machine *machine, const char *bytes, size_t length);

#endif
