#include "engine/usable_names.h"

#include "base/diagnostics/reporter.h"
#include "base/support/identifier.h"
#include "front/scanner/lexicon.h"

#include <string.h>

const char *imp_fault_of_value_name(const char *name)
{
    if (!imp_is_identifier(name))
        return "needs a name such as rate_2";
    if (imp_lexicon_find(IMP_DIALECT_IMPX, name, strlen(name)) != IMP_TOKEN_INVALID)
        return "has the name of a keyword";
    return NULL;
}

const char *imp_fault_of_function_name(const char *name)
{
    return imp_builtins[imp_builtin_named(name)].is_reserved
               ? "has the name of a built-in that nothing can hide"
               : imp_fault_of_value_name(name);
}

static void warn(imp_reporter *reporter, const char *kind, const imp_name *name, const char *fault)
{
    if (fault)
        imp_report_advisory(reporter, IMP_CODE_UNUSABLE_NAME, IMP_NOWHERE,
                            "no script can use the host's %s '%s', which %s", kind,
                            imp_abbreviate(name->text, name->length).text, fault);
}

imp_status imp_warn_of_unusable_names(const imp_ast *ast, const imp_options *options,
                                      imp_diagnostics *diagnostics, imp_status status)
{
    if (status != IMP_OK && status != IMP_REJECTED)
        return status;
    imp_reporter reporter = imp_reporter_for(diagnostics, NULL);
    /* A tree that the host has built may hold any name. */
    const bool is_built_by_host = ast && !ast->sources.first;
    for (size_t i = 0; i < options->host_names.count; i++) {
        const imp_host_name *host = &options->host_names.items[i];
        const imp_name *name = host->name;
        if (is_built_by_host && imp_names_find(&ast->names, name->text, name->length))
            continue;
        if (imp_is_bound(&host->function))
            warn(&reporter, "function", name, imp_fault_of_function_name(name->text));
        if (host->constant.type != IMP_TYPE_NONE)
            warn(&reporter, "constant", name, imp_fault_of_value_name(name->text));
    }
    return reporter.out_of_memory ? IMP_NO_MEMORY : status;
}
