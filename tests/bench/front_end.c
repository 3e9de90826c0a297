/* front_end load: a line for each built-in language, with the seconds that loading it takes.
 * front_end PROGRAM [DESCRIPTION]: the seconds to scan and parse it and to build its AST, as IMP or
 * in the described language. */
#include "seconds.h"

#include <imp/ast.h>
#include <imp/language.h>

#include <stdlib.h>
#include <string.h>

static bool time_loading(const char *name)
{
    imp_language *language;
    const double start = seconds_now();
    const imp_status status = imp_language_for_name(NULL, name, &language);
    printf("%s %.9f\n", name, seconds_now() - start);
    imp_language_free(language);
    return status == IMP_OK;
}

static bool set_described(imp_options *options, const char *path)
{
    imp_source *description = NULL;
    imp_language *language = NULL;
    const bool is_set = imp_source_from_path(NULL, path, NULL, &description) == IMP_OK &&
                        imp_language_read(description, NULL, &language) == IMP_OK &&
                        imp_options_set_language(options, language) == IMP_OK;
    imp_language_free(language);
    imp_source_free(description);
    return is_set;
}

static bool time_front_end(const imp_source *source, const imp_options *options)
{
    imp_tokens *tokens = NULL;
    imp_derivation *derivation = NULL;
    imp_ast *ast = NULL;
    const double start = seconds_now();
    const bool is_built = imp_scan_with_options(source, options, NULL, &tokens) == IMP_OK &&
                          imp_parse(tokens, NULL, &derivation) == IMP_OK &&
                          imp_ast_build(derivation, &ast) == IMP_OK;
    printf("%.9f\n", seconds_now() - start);
    imp_ast_free(ast);
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    return is_built;
}

static bool time_program(const char *path, const char *description)
{
    imp_source *source = NULL;
    imp_options *options = imp_options_new(NULL);
    const bool is_timed = options && imp_options_set_dialect(options, IMP_DIALECT_IMP) == IMP_OK &&
                          (!description || set_described(options, description)) &&

                          imp_source_from_path(NULL, path, NULL, &source) == IMP_OK &&
                          time_front_end(source, options);
    imp_source_free(source);
    imp_options_free(options);
    return is_timed;
}

int main(int argc, char **argv)
{
    if (argc < 2 || argc > 3)
        return EXIT_FAILURE;
    if (strcmp(argv[1], "load") != 0)
        return time_program(argv[1], argv[2]) ? EXIT_SUCCESS : EXIT_FAILURE;
    for (size_t i = 0; imp_builtin_language_name(i); i++) {
        if (!time_loading(imp_builtin_language_name(i)))
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
