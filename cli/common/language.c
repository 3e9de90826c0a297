/* --language: a built-in name, the path of a description, or `list`. */
#include "common/language.h"

#include <string.h>
#include <unistd.h>

static void list_language(FILE *out, size_t index, const imp_language *language)
{
    const char *summary = imp_source_text(imp_language_description(language));
    summary += strspn(summary, "# ");
    (void)fprintf(out, "%-18s %-5s %.*s\n", imp_language_name(language),
                  imp_builtin_language_extension(index), (int)strcspn(summary, "\n"), summary);
}

cli_exit cli_list_languages(const cli_session *session)
{
    for (size_t i = 0; imp_builtin_language_name(i); i++) {
        imp_language *language;
        const imp_status status =
            imp_language_for_name(NULL, imp_builtin_language_name(i), &language);
        if (status != IMP_OK)
            return cli_exit_for(session, status);
        list_language(stdout, i, language);
        imp_language_free(language);
    }
    return fflush(stdout) == 0 ? CLI_SUCCESS : cli_error(session, "cannot write the list");
}

static cli_exit read_language(cli_session *session, imp_language **language)
{
    const char *name = session->language;
    imp_status status = imp_language_for_name(NULL, name, language);
    if (status != IMP_MISUSE)
        return cli_exit_for(session, status);
    if (!strpbrk(name, "./") && access(name, F_OK) != 0)
        return cli_usage_error(
            session, "no built-in language and no file is named '%s': see --language=list", name);
    session->description = name;
    imp_source *source;
    status = imp_source_from_path(NULL, name, session->diagnostics, &source);
    if (status == IMP_OK)
        status = imp_language_read(source, session->diagnostics, language);
    imp_source_free(source);
    return cli_exit_for(session, status);
}

cli_exit cli_load_language(cli_session *session)
{
    if (!session->language)
        return CLI_SUCCESS;
    if (imp_options_dialect(session->options) != IMP_DIALECT_AUTO)
        return cli_usage_error(session, "pass --dialect or --language, not both");
    const imp_dialect dialect = imp_dialect_from_name(session->language);
    if (dialect != IMP_DIALECT_AUTO)
        return cli_exit_for(session, imp_options_set_dialect(session->options, dialect));
    imp_language *language = NULL;
    const cli_exit result = read_language(session, &language);
    imp_options_set_language(session->options, language);
    imp_language_free(language);
    cli_end_stage(session, "language");
    return result;
}
