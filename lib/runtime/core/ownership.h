/* Copying, releasing and marking all that a value owns. abi.h has the first two for one value. */
#ifndef IMP_RUNTIME_CORE_OWNERSHIP_H
#define IMP_RUNTIME_CORE_OWNERSHIP_H

#include "runtime/core/heap.h"

/* The same for so many values in a row. */
bool imp_duplicate_elements(imp_machine *machine, imp_site site, const imp_datatype *type,
                            void *first, int64_t count);
void imp_release_elements(imp_machine *machine, const imp_datatype *type, const void *first,
                          int64_t count);

/* Saves its blocks from the next imp_heap_sweep, and counts the owners of its texts anew. */
void imp_mark_value(imp_machine *machine, const imp_datatype *type, const void *value);

#endif
