#include "random/plans.h"

#include <imp/folder.h>
#include <imp/frontend.h>

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    WRAPS = 1,
    FOLDS = 2,
    IS_STANDALONE = 4,
    COMBINATIONS = 8,
};

static size_t count_of(const char *phrase, const text *report)
{
    size_t count = 0;
    for (const char *at = report->bytes; (at = strstr(at, phrase)); at++)
        count++;
    return count;
}

/* Returns how many loops get vectors. */
static size_t plan(const imp_ast *ast, imp_options *options, bool is_metered, loop_forms *forms)
{
    text report;
    imp_options_set_metered(options, is_metered);
    REQUIRE(imp_loops_render(ast, options, imp_writer_for_file(text_open(&report))) == IMP_OK);
    text_close(&report);
    REQUIRE(count_of("since (null)", &report) == 0);
    const size_t with_vectors =
        count_of(": vectors of", &report) + count_of("in the vectors of", &report);
    forms->has_vectors |= with_vectors > 0;
    forms->has_pretests |= count_of("tested once", &report) > 0;
    free(report.bytes);
    return with_vectors;
}

loop_forms check_plans(const text *program, imp_options *options)
{
    imp_source *source;
    REQUIRE(imp_source_from_bytes(NULL, "sample", program->bytes, program->length, NULL, &source) ==
            IMP_OK);
    loop_forms forms = {0};
    for (uint32_t chosen = 0; chosen < COMBINATIONS; chosen++) {
        imp_options_set_overflow(options, chosen & WRAPS ? IMP_OVERFLOW_WRAP : IMP_OVERFLOW_ERROR);
        imp_options_set_fold(options, chosen & FOLDS);
        imp_options_set_standalone(options, chosen & IS_STANDALONE);
        imp_ast *ast;
        if (imp_analyze(source, options, NULL, &ast) != IMP_OK) /* a `const` may overflow */
            continue;
        const size_t if_metered = plan(ast, options, true, &forms);
        REQUIRE(if_metered <= plan(ast, options, false, &forms));
        imp_ast_free(ast);
    }
    imp_source_free(source);
    imp_options_free(options);
    return forms;
}
