/* What keeps a grammar from being LL(1), in words. The verdict prints them, and
 * imp_analysis_require_ll1 makes diagnostics of them. None ends its line. */
#ifndef IMP_WORKBENCH_REPORT_FINDINGS_H
#define IMP_WORKBENCH_REPORT_FINDINGS_H

#include "base/support/printer.h"
#include "workbench/analysis/analysis.h"

const char *imp_conflict_kind_name(imp_conflict_kind kind);
const char *imp_recursion_kind_name(imp_recursion_kind kind);

/* NULL unless it is a helper's. */
const char *imp_part_name(imp_part part);

void imp_put_empty_language(imp_printer *out, const imp_analysis *analysis);

void imp_put_recursion(imp_printer *out, const imp_analysis *analysis,
                       const imp_recursion *recursion);
void imp_put_recursion_step(imp_printer *out, const imp_analysis *analysis,
                            const imp_recursion *recursion, uint32_t step);

void imp_put_conflict(imp_printer *out, const imp_analysis *analysis, const imp_conflict *conflict);
void imp_put_conflict_position(imp_printer *out, const imp_analysis *analysis,
                               const imp_conflict *conflict);
void imp_put_conflict_rule(imp_printer *out, const imp_analysis *analysis,
                           const imp_conflict *conflict, uint32_t index);
void imp_put_conflict_input(imp_printer *out, const imp_analysis *analysis,
                            const imp_conflict *conflict);

#endif
