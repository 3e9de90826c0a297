/* The public stages, which hand a source to its dialect or to its language. */
#include "language/programs/stages.h"

#include "base/diagnostics/list.h"
#include "base/options/options.h"

#include <string.h>
#include <strings.h>

/* `language` is NULL for the dialect that is detected. */
static imp_status try_parsing(const imp_source *source, const imp_language *language)
{
    imp_tokens *tokens;
    imp_derivation *derivation = NULL;
    imp_status status = language ? imp_scan_language(source, language, true, NULL, &tokens)
                                 : imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens);
    if (status == IMP_OK)
        status = imp_parse(tokens, NULL, &derivation);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    return status;
}

static bool has_extension(const imp_source *source, const char *extension)
{
    const char *dot = strrchr(source->name, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

/* NULL unless exactly one language has the source's extension, and no dialect. */
static const char *name_for_extension(const imp_source *source)
{
    const char *found = NULL;
    size_t owners = has_extension(source, ".fs");
    for (size_t i = 0; imp_builtin_language_name(i); i++) {
        if (has_extension(source, imp_builtin_language_extension(i))) {
            found = imp_builtin_language_name(i);
            owners++;
        }
    }
    return owners == 1 ? found : NULL;
}

static imp_status warn_of_dialect(const imp_source *source, const char *language,
                                  imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, source);
    imp_report_advisory(&reporter, IMP_CODE_OTHER_LANGUAGE, IMP_NOWHERE,
                        "this is a valid program of a dialect, so it is not read as %s", language);
    imp_report_help(&reporter, "pass --language=%s for that language, or --dialect for this one",
                    language);
    return imp_reporter_status(&reporter);
}

imp_status imp_scan_with_options(const imp_source *source, const imp_options *options,
                                 imp_diagnostics *diagnostics, imp_tokens **tokens)
{
    if (tokens)
        *tokens = NULL;
    if (!source || !tokens)
        return imp_report_null(diagnostics, __func__);
    if (imp_options_language(options))
        return imp_scan_language(source, options->language, false, diagnostics, tokens);
    const char *name =
        imp_options_dialect(options) == IMP_DIALECT_AUTO ? name_for_extension(source) : NULL;
    imp_status status = name ? try_parsing(source, NULL) : IMP_OK;
    if (status == IMP_OK && name)
        status = warn_of_dialect(source, name, diagnostics);
    if (status == IMP_OK)
        return imp_scan(source, imp_options_dialect(options), diagnostics, tokens);
    imp_language *language = NULL;
    if (status == IMP_REJECTED)
        status = imp_language_for_name(&source->allocator, name, &language);
    if (status == IMP_OK)
        status = imp_scan_language(source, language, false, diagnostics, tokens);
    imp_language_free(language);
    return status;
}

/* Adds the flag to the first error of a source that a built-in language accepts. One with the
 * source's extension is preferred. With none that accepts it, the extension is still a clue. */
static imp_status suggest_language(const imp_source *source, imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, source);
    for (size_t i = diagnostics->count; i-- > 0;) {
        if (diagnostics->entries[i]->source == source &&
            diagnostics->entries[i]->severity == IMP_SEVERITY_ERROR)
            reporter.latest = diagnostics->entries[i];
    }
    const char *found = NULL;
    for (size_t i = 0; imp_builtin_language_name(i) && reporter.latest; i++) {
        const bool has_own_extension = has_extension(source, imp_builtin_language_extension(i));
        if (found && !has_own_extension)
            continue;
        imp_language *language;
        imp_status status =
            imp_language_for_name(&source->allocator, imp_builtin_language_name(i), &language);
        if (status == IMP_OK)
            status = try_parsing(source, language);
        imp_language_free(language);
        if (status == IMP_NO_MEMORY)
            return status;
        found = status == IMP_OK ? imp_builtin_language_name(i) : found;
    }
    if (found)
        imp_report_help(&reporter, "this file is a program in %s: pass --language=%s", found,
                        found);
    else if (has_extension(source, ".alg"))
        imp_report_help(&reporter, "several languages have this extension: see --language=list");
    else if (has_extension(source, ".fs") && !strstr(source->text.items, "BEGINPROG"))
        imp_report_help(&reporter, "Fortress has this extension too: pass --language=fortress");
    return reporter.out_of_memory ? IMP_NO_MEMORY : IMP_REJECTED;
}

imp_status imp_parse(const imp_tokens *tokens, imp_diagnostics *diagnostics,
                     imp_derivation **derivation)
{
    if (derivation)
        *derivation = NULL;
    if (!tokens || !derivation)
        return imp_report_null(diagnostics, __func__);
    if (tokens->language)
        return imp_parse_language(tokens, diagnostics, derivation);
    const imp_status status = imp_parse_dialect(tokens, diagnostics, derivation);
    const bool may_be_foreign = tokens->dialect_was_detected && tokens->dialect != IMP_DIALECT_IMPX;
    return status == IMP_REJECTED && diagnostics && may_be_foreign
               ? suggest_language(tokens->source, diagnostics)
               : status;
}

imp_status imp_ast_build(const imp_derivation *derivation, imp_ast **ast)
{
    if (ast)
        *ast = NULL;
    if (!derivation || !ast)
        return IMP_MISUSE;
    const imp_tokens *tokens = derivation->tokens;
    imp_ast *result = imp_ast_new(&tokens->source->allocator);
    if (!result)
        return IMP_NO_MEMORY;
    result->sources.first = imp_source_share(tokens->source);
    result->is_typed = tokens->dialect == IMP_DIALECT_IMPX;
    result->root->span = (imp_span){0, (uint32_t)imp_source_length(tokens->source)};
    (tokens->language ? imp_build_language : imp_build_dialect)(derivation, result);
    const imp_status status = result->failure;
    if (status == IMP_OK)
        *ast = result;
    else
        imp_ast_free(result);
    return status;
}
