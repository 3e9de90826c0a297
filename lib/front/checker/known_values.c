#include "front/checker/known_values.h"

static void warn_once(imp_reporter *reporter, imp_node *node, imp_code code, imp_span span,
                      const char *message)
{
    if (!imp_has(node, IMP_WAS_WARNED_OF))
        imp_report_warning(reporter, code, span, "%s", message);
    imp_set_fact(node, IMP_WAS_WARNED_OF, true);
}

void imp_warn_of_certain_failure(imp_reporter *reporter, imp_node *operation, imp_range right,
                                 imp_range_result result)
{
    if (imp_has(operation, IMP_MAY_DIVIDE_BY_ZERO) && imp_range_is(right, 0))
        warn_once(reporter, operation, IMP_CODE_DIVISION_BY_ZERO, imp_fault_span(operation),
                  "division by zero, if this is reached");
    else if (imp_shifts(operation) &&
             imp_range_is_empty(imp_range_overlap(right, IMP_SHIFT_COUNTS)))
        warn_once(reporter, operation, IMP_CODE_SHIFT_COUNT, imp_fault_span(operation),
                  "a shift count outside 0 to 63, if this is reached");
    else if (imp_has(operation, IMP_OVERFLOW_FAILS) && result.must_overflow)
        warn_once(reporter, operation, IMP_CODE_OVERFLOW, imp_fault_span(operation),
                  "integer overflow, if this is reached");
}

void imp_note_direction(imp_node *loop, imp_range step)
{
    imp_set_fact(loop, IMP_COUNTS_UP, step.low > 0);
    imp_set_fact(loop, IMP_COUNTS_DOWN, step.high < 0);
}

void imp_note_step(imp_reporter *reporter, imp_node *loop, imp_range step)
{
    imp_note_direction(loop, step);
    if (!imp_range_is(step, 0))
        return;
    imp_set_fact(loop, IMP_NEVER_ENDS, true);
    warn_once(reporter, loop, IMP_CODE_ZERO_STEP, imp_for_parts_of(loop).step->span,
              "the step is 0, so this loop never reaches its end");
}
