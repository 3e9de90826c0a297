/* Each file's declarations go in just after its first `import`, so what follows that can use its
 * constants. The walk then meets that file's own imports, and needs no stack. */
#include "front/checker/checker.h"
#include "front/parser/derivation.h"

#include <string.h>

enum {
    LONGEST_PATH_SHOWN = 4096 /* its end names the file, so it is not cut as a name is */
};

typedef struct importer {
    imp_checker *checker;
    imp_names paths; /* that have been asked for */
} importer;

/* Drops each "." and empty part, and each ".." with the part before it. It works in place. */
static void tidy(char *path)
{
    char *start = path + (path[0] == '/');
    char *end = start;
    char *floor = start; /* after the leading ".."s */
    for (const char *part = start; *part != '\0'; part += *part == '/') {
        const size_t length = strcspn(part, "/");
        const bool goes_up = length == 2 && strncmp(part, "..", 2) == 0;
        if (goes_up && end > floor) {
            while (end > floor && *--end != '/')
                continue;
        } else if (length > 1 || (length == 1 && *part != '.')) {
            if (end > start)
                *end++ = '/';
            end = (char *)memmove(end, part, length) + length;
            floor = goes_up ? end : floor;
        }
        part += length;
    }
    if (end == path)
        *end++ = '.';
    *end = '\0';
}

/* Of `path`, as the source of this name means it. For imp_deallocate; NULL if there is no memory.
 */
static char *resolve_path(const imp_allocator *allocator, const char *importing, const char *path)
{
    const char *slash = path[0] == '/' ? NULL : strrchr(importing, '/');
    const size_t folder = slash ? (size_t)(slash - importing) + 1 : 0;
    char *whole = imp_allocate(allocator, folder + strlen(path) + sizeof ".", 1);
    if (whole) {
        memcpy(whole, importing, folder);
        memcpy(whole + folder, path, strlen(path) + 1);
        tidy(whole);
    }
    return whole;
}

/* NULL if it has been asked for already, or there is no memory. */
static const char *claim_path(importer *im, const char *importing, const char *path)
{
    const imp_allocator *allocator = &im->checker->ast->allocator;
    char *whole = resolve_path(allocator, importing, path);
    const size_t known = im->paths.by_id.count;
    const imp_name *name =
        whole ? imp_names_intern(allocator, &im->paths, whole, strlen(whole)) : NULL;
    imp_deallocate(allocator, whole);
    im->checker->reporter.out_of_memory |= !name;
    return name && name->id == known ? name->text : NULL;
}

static imp_status ask_host(imp_checker *c, const imp_node *import, const char *path,
                           imp_source **source)
{
    const imp_options *options = c->options;
    imp_diagnostics *reasons = imp_diagnostics_new(&c->ast->allocator);
    if (!reasons)
        return IMP_NO_MEMORY;
    imp_status status = options->on_import
                            ? options->on_import(options->import_data, path, reasons, source)
                            : IMP_REJECTED;
    if (status != IMP_NO_MEMORY && (status != IMP_OK || !*source)) {
        const char *reason = imp_diagnostic_message(imp_diagnostics_at(reasons, 0));
        if (!reason || reason[0] == '\0')
            reason =
                options->on_import ? "the host does not supply it" : "the host allows no imports";
        imp_report_error(&c->reporter, IMP_CODE_UNREADABLE_FILE, import->span,
                         "cannot import '%.*s': %s", LONGEST_PATH_SHOWN, path, reason);
        if (options->on_import && !strchr(import->name->text, '.'))
            imp_report_help(&c->reporter,
                            "name the file with its extension, as in \"shapes.impx\"");
        status = IMP_REJECTED;
    }
    imp_diagnostics_free(reasons);
    return status;
}

static imp_status add_source(imp_checker *c, imp_node *import, const imp_source *source)
{
    imp_tokens *tokens;
    imp_derivation *derivation = NULL;
    imp_status status = imp_scan(source, IMP_DIALECT_IMPX, c->reporter.list, &tokens);
    const bool is_empty = status == IMP_OK && imp_tokens_count(tokens) == 0;
    if (tokens && !is_empty)
        status = imp_parse_dialect(tokens, c->reporter.list, &derivation);
    if (status == IMP_OK && !is_empty) {
        status = imp_ast_add_source(c->ast, derivation, &import->next);
        if (status == IMP_REJECTED)
            imp_report_error(&c->reporter, IMP_CODE_SOURCE_TOO_LARGE, import->span,
                             "a program can have at most %d files, with %d bytes in all",
                             IMP_MAX_SOURCES, IMP_MAX_SOURCE_SIZE);
    }
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    return status;
}

static imp_status import_file(importer *im, imp_node *import)
{
    imp_checker *c = im->checker;
    if (strlen(import->name->text) != import->name->length) {
        imp_report_error(&c->reporter, IMP_CODE_INVALID_STRING, import->span,
                         "a path cannot hold a NUL");
        return IMP_REJECTED;
    }
    const imp_source *importing = imp_locate(&c->ast->sources, import->span).source;
    if (!importing) {
        imp_report_error(&c->reporter, IMP_CODE_MISUSE, IMP_NOWHERE,
                         "a tree that has no source cannot import one");
        return IMP_REJECTED;
    }
    if (im->paths.by_id.count == 0) /* a cycle may lead back to the first source */
        claim_path(im, "", importing->name);
    const char *path = claim_path(im, importing->name, import->name->text);
    if (!path)
        return IMP_OK;
    imp_source *source = NULL;
    imp_status status = ask_host(c, import, path, &source);
    if (status == IMP_OK)
        status = add_source(c, import, source);
    imp_source_free(source);
    return status;
}

bool imp_resolve_imports(imp_checker *c)
{
    importer im = {.checker = c};
    bool succeeded = true;
    for (imp_node *node = c->ast->root->first; node && !c->reporter.out_of_memory;
         node = node->next) {
        const imp_status status = node->kind == IMP_NODE_IMPORT ? import_file(&im, node) : IMP_OK;
        succeeded &= status == IMP_OK;
        c->reporter.out_of_memory |= status == IMP_NO_MEMORY;
    }
    imp_names_free(&c->ast->allocator, &im.paths);
    return succeeded && !c->reporter.out_of_memory;
}
