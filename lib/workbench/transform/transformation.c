#include "workbench/transform/transformation.h"

#include "workbench/transform/passes.h"

enum {
    MOST_PASSES = 2
};

static const struct {
    const char *name;
    void (*passes[MOST_PASSES])(imp_draft *draft);
} recipes[] = {
    [IMP_TRANSFORM_PRECEDENCE] = {"precedence", {imp_layer_by_precedence}},
    [IMP_TRANSFORM_USELESS] = {"useless", {imp_remove_unproductive, imp_remove_unreachable}},
    [IMP_TRANSFORM_LEFT_RECURSION] = {"left-recursion",
                                      {imp_prepare_left_recursion, imp_remove_left_recursion}},
    [IMP_TRANSFORM_FACTOR] = {"factor", {imp_factor, imp_factor_again}},
};

const char *imp_transform_step_name(imp_transform_step step)
{
    return (size_t)step < IMP_COUNT_OF(recipes) ? recipes[step].name : NULL;
}

/* False if there is no point in another pass. */
static bool run_pass(void (*pass)(imp_draft *), imp_step_taken *taken, imp_reporter *reporter)
{
    imp_draft draft;
    imp_grammar *result = NULL;
    if (imp_draft_start(&draft, taken->grammar, reporter, &taken->reasons)) {
        if (imp_is_productive(&draft.facts, 0)) {
            pass(&draft);
            result = imp_draft_finish(&draft);
        } else {
            imp_draft_explain(&draft, "the language is empty, so there is nothing to rewrite");
        }
    }
    imp_draft_free(&draft);
    if (!result)
        return false;
    imp_grammar_free(taken->grammar);
    taken->grammar = result;
    return true;
}

static void take_step(imp_transformation *transformation, imp_transform_step step,
                      imp_reporter *reporter)
{
    if (!IMP_VECTOR_RESERVE(&transformation->original->allocator, &transformation->steps, 1)) {
        reporter->out_of_memory = true;
        return;
    }
    imp_step_taken taken = {
        .step = step, .grammar = imp_grammar_share(imp_transformation_result(transformation))};
    for (size_t i = 0; i < MOST_PASSES && recipes[step].passes[i]; i++) {
        if (!run_pass(recipes[step].passes[i], &taken, reporter))
            break;
    }
    transformation->steps.items[transformation->steps.count++] = taken;
}

imp_status imp_grammar_transform(const imp_grammar *grammar, const imp_transform_step *steps,
                                 size_t count, imp_diagnostics *diagnostics,
                                 imp_transformation **transformation)
{
    if (transformation)
        *transformation = NULL;
    if (!grammar || !transformation)
        return imp_report_null(diagnostics, __func__);
    for (size_t i = 0; steps && i < count; i++) {
        if (!imp_transform_step_name(steps[i]))
            return imp_report_misuse(diagnostics, "%d is no transformation step", (int)steps[i]);
    }
    imp_transformation *result = imp_allocate(&grammar->allocator, 1, sizeof *result);
    if (!result)
        return IMP_NO_MEMORY;
    result->original = imp_grammar_share(grammar);
    imp_reporter reporter = imp_reporter_for(diagnostics, grammar->source);
    for (size_t i = 0; i < (steps ? count : IMP_COUNT_OF(recipes)) && !reporter.out_of_memory; i++)
        take_step(result, steps ? steps[i] : (imp_transform_step)i, &reporter);
    if (imp_reporter_status(&reporter) == IMP_OK)
        *transformation = result;
    else
        imp_transformation_free(result);
    return imp_reporter_status(&reporter);
}

imp_transformation *imp_transformation_share(const imp_transformation *transformation)
{
    imp_owners_add(&transformation->owners);
    return (imp_transformation *)transformation;
}

void imp_transformation_free(imp_transformation *transformation)
{
    if (!transformation || !imp_owners_remove(&transformation->owners))
        return;
    imp_grammar *original = transformation->original;
    for (size_t i = 0; i < transformation->steps.count; i++) {
        imp_step_taken *taken = &transformation->steps.items[i];
        imp_grammar_free(taken->grammar);
        imp_arena_free(&original->allocator, &taken->reasons.arena);
        IMP_VECTOR_FREE(&original->allocator, &taken->reasons.list);
    }
    IMP_VECTOR_FREE(&original->allocator, &transformation->steps);
    imp_deallocate(&original->allocator, transformation);
    imp_grammar_free(original);
}

static const imp_grammar *grammar_before(const imp_transformation *transformation, size_t step)
{
    return step > 0 ? transformation->steps.items[step - 1].grammar : transformation->original;
}

bool imp_step_changed_grammar(const imp_transformation *transformation, size_t step)
{
    return transformation->steps.items[step].grammar != grammar_before(transformation, step);
}

const imp_grammar *imp_transformation_result(const imp_transformation *transformation)
{
    return transformation ? grammar_before(transformation, transformation->steps.count) : NULL;
}

size_t imp_transformation_step_count(const imp_transformation *transformation)
{
    return transformation ? transformation->steps.count : 0;
}

const imp_grammar *imp_transformation_grammar(const imp_transformation *transformation, size_t step)
{
    return transformation && step < transformation->steps.count
               ? transformation->steps.items[step].grammar
               : NULL;
}

const char *imp_transformation_reason(const imp_transformation *transformation, size_t step,
                                      size_t index)
{
    if (!transformation || step >= transformation->steps.count)
        return NULL;
    const imp_reasons *reasons = &transformation->steps.items[step].reasons;
    return index < reasons->list.count ? reasons->list.items[index] : NULL;
}
