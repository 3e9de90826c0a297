#ifndef IMP_BASE_DIAGNOSTICS_RENDER_H
#define IMP_BASE_DIAGNOSTICS_RENDER_H

#include "base/diagnostics/list.h"
#include "base/support/printer.h"

void imp_put_diagnostics_json(imp_printer *out, const imp_diagnostics *list);

#endif
