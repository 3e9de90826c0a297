/* The names of records and fields in a C header. One that is taken there gets a `_` after it. So
 * does each that differs from such a name only by those, which keeps `int` and `int_` apart. */
#ifndef IMP_LLVM_OBJECT_C_NAMES_H
#define IMP_LLVM_OBJECT_C_NAMES_H

#include "base/support/printer.h"

void imp_put_c_field(imp_printer *out, const char *name);
void imp_put_c_tag(imp_printer *out, const char *entry, const char *record);

#endif
