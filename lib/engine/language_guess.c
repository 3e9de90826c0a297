#include "engine/language_guess.h"

#include "base/diagnostics/list.h"
#include "front/scanner/scanner.h"
#include "language/programs/front_end.h"

#include <string.h>

/* Scans and parses with no diagnostics: in the language, or if that is NULL in the source's
 * dialect. */
static imp_status try_parsing(const imp_source *source, const imp_language *language)
{
    imp_tokens *tokens;
    imp_derivation *derivation = NULL;
    imp_status status = language ? imp_scan_language(source, language, true, NULL, &tokens)
                                 : imp_scan(source, IMP_DIALECT_AUTO, NULL, &tokens);
    if (status == IMP_OK)
        status = (language ? imp_parse_language : imp_parse_dialect)(tokens, NULL, &derivation);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    return status;
}

/* The built-in language that has the source's extension. NULL if there is none, or if another
 * language or Fortr-S has it too. */
static const char *name_for_extension(const imp_source *source)
{
    const char *found = NULL;
    size_t owners = imp_has_extension(source, ".fs");
    for (size_t i = 0; imp_builtin_language_name(i); i++) {
        if (imp_has_extension(source, imp_builtin_language_extension(i))) {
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

imp_status imp_guess_language(const imp_source *source, imp_diagnostics *diagnostics,
                              imp_language **language)
{
    *language = NULL;
    const char *name = name_for_extension(source);
    if (!name)
        return IMP_OK;
    imp_status status = try_parsing(source, NULL);
    if (status == IMP_OK)
        status = warn_of_dialect(source, name, diagnostics);
    return status == IMP_REJECTED ? imp_language_for_name(&source->allocator, name, language)
                                  : status;
}

imp_status imp_suggest_language(const imp_source *source, imp_diagnostics *diagnostics)
{
    imp_reporter reporter = imp_reporter_for(diagnostics, source);
    for (size_t i = diagnostics->count; i-- > 0;) {
        if (diagnostics->entries[i]->source == source &&
            diagnostics->entries[i]->severity == IMP_SEVERITY_ERROR)
            reporter.latest = diagnostics->entries[i];
    }
    const char *found = NULL;
    for (size_t i = 0; imp_builtin_language_name(i) && reporter.latest; i++) {
        const bool has_own_extension = imp_has_extension(source, imp_builtin_language_extension(i));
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
    else if (imp_has_extension(source, ".alg"))
        imp_report_help(&reporter, "several languages have this extension: see --language=list");
    else if (imp_has_extension(source, ".fs") && !strstr(source->text, "BEGINPROG"))
        imp_report_help(&reporter, "Fortress has this extension too: pass --language=fortress");
    return reporter.out_of_memory ? IMP_NO_MEMORY : IMP_REJECTED;
}
