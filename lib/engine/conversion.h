/* Makes a value of the program's own from one that the host gives. */
#ifndef IMP_ENGINE_CONVERSION_H
#define IMP_ENGINE_CONVERSION_H

#include "base/diagnostics/reporter.h"
#include "base/semantics/values.h"
#include "runtime/core/machine.h"

typedef struct imp_misfit {
    /* Words such as "must be an integer, not a text", to follow the name of what was given. */
    char reason[4 * IMP_PHRASE_SIZE];
    /* Also after a success: the first field of another program's record that had no place to go,
     * and that record. The field is NULL if there was none. */
    const imp_field_info *lost_field;
    const imp_datatype *lost_from;
} imp_misfit;

/* `target` holds a value of the type, which is replaced; a record keeps the fields that another
 * program's record lacks. After false, either the machine has failed or `misfit` says what is
 * wrong, and the target is still a whole value. */
bool imp_convert(imp_machine *machine, imp_site site, const imp_value *value,
                 const imp_datatype *type, void *target, imp_misfit *misfit);

#endif
