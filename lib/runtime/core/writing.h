/* Any value as text, the way that `write` shows it. */
#ifndef IMP_RUNTIME_CORE_WRITING_H
#define IMP_RUNTIME_CORE_WRITING_H

#include "runtime/core/parts.h"

typedef struct imp_sink {
    imp_machine *machine;
    imp_site site;
    bool (*put)(struct imp_sink *sink, const char *bytes, size_t length);
    void *target;
} imp_sink;

/* `value` is the address of a composite value, or of the slot of any other. */
bool imp_write_value(imp_sink *sink, const imp_datatype *type, const void *value);

/* To the program's output. */
bool imp_output_value(imp_machine *machine, imp_site site, const imp_datatype *type,
                      const void *value);

/* Records a failure whose detail is the start of the text, as a literal. Returns false. */
bool imp_fail_quoting(imp_machine *machine, imp_site site, const imp_fault *fault, imp_text text);

#endif
