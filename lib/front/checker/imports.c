/* Each file's declarations go in just after its first `import`, so what follows that can use its
 * constants. The walk then meets that file's own imports, and needs no stack. */
#include "front/checker/checker.h"
#include "front/parser/derivation.h"

#include <string.h>

enum {
    NO_SOURCE = IMP_MAX_SOURCES,
    LONGEST_PATH_SHOWN = 4096 /* its end names the file, so it is not cut as a name is */
};

typedef struct importer {
    imp_checker *checker;
    imp_names paths;              /* that have been asked for */
    IMP_VECTOR(uint32_t) sources; /* by path: its index in the source map, or NO_SOURCE */
    uint32_t source_count;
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

/* NULL if there is no memory. A path that is new has no source yet. */
static const imp_name *intern_path(importer *im, const char *importing, const char *path)
{
    const imp_allocator *allocator = &im->checker->ast->allocator;
    char *whole = resolve_path(allocator, importing, path);
    const imp_name *name =
        whole ? imp_names_intern(allocator, &im->paths, whole, strlen(whole)) : NULL;
    imp_deallocate(allocator, whole);
    if (name && name->id == im->sources.count &&
        !IMP_VECTOR_PUSH(allocator, &im->sources, NO_SOURCE))
        return NULL;
    return name;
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

static imp_status add_source(importer *im, imp_node *import, const imp_name *path,
                             const imp_source *source)
{
    imp_checker *c = im->checker;
    imp_tokens *tokens;
    imp_derivation *derivation = NULL;
    imp_status status = imp_scan(source, IMP_DIALECT_IMPX, c->reporter.list, &tokens);
    const bool is_empty = status == IMP_OK && imp_tokens_count(tokens) == 0;
    if (tokens && !is_empty)
        status = imp_parse_dialect(tokens, c->reporter.list, &derivation);
    if (status == IMP_OK && !is_empty) {
        status = imp_ast_add_source(c->ast, derivation, &import->next);
        if (status == IMP_OK)
            im->sources.items[path->id] = im->source_count++;
        if (status == IMP_REJECTED)
            imp_report_error(&c->reporter, IMP_CODE_SOURCE_TOO_LARGE, import->span,
                             "a program can have at most %d files, with %d bytes in all",
                             IMP_MAX_SOURCES, IMP_MAX_SOURCE_SIZE);
    }
    imp_derivation_free(derivation);
    imp_tokens_free(tokens);
    return status;
}

/* An empty source may stand for a file that was read by another path, and so for any. */
static void note_import(imp_file_set *imported, uint32_t source)
{
    if (source == NO_SOURCE)
        memset(imported, UINT8_MAX, sizeof *imported);
    else
        imported->words[source / 64] |= (uint64_t)1 << source % 64;
}

static bool has_file(const imp_file_set *set, uint32_t source)
{
    return set->words[source / 64] >> source % 64 & 1;
}

/* Warshall's algorithm. */
static void close_transitively(imp_file_set *imports, uint32_t count)
{
    for (uint32_t middle = 0; middle < count; middle++) {
        for (imp_file_set *set = imports; set < imports + count; set++) {
            for (size_t i = 0; has_file(set, middle) && i < IMP_COUNT_OF(set->words); i++)
                set->words[i] |= imports[middle].words[i];
        }
    }
}

bool imp_is_imported(const imp_checker *c, const imp_node *definition, const imp_node *use)
{
    if (!c->imports)
        return true;
    const uint32_t from = imp_locate(&c->ast->sources, use->span).index;
    const uint32_t to = imp_locate(&c->ast->sources, definition->span).index;
    return from == to || has_file(&c->imports[from], to);
}

/* A cycle may lead back to the first source. */
static bool start_importing(importer *im, const imp_source *first)
{
    imp_checker *c = im->checker;
    c->imports = imp_allocate(&c->ast->allocator, IMP_MAX_SOURCES, sizeof *c->imports);
    if (!c->imports || !intern_path(im, "", first->name))
        return false;
    im->sources.items[0] = im->source_count++;
    return true;
}

static imp_status import_file(importer *im, imp_node *import)
{
    imp_checker *c = im->checker;
    if (strlen(import->name->text) != import->name->length) {
        imp_report_error(&c->reporter, IMP_CODE_INVALID_STRING, import->span,
                         "a path cannot hold a NUL");
        return IMP_REJECTED;
    }
    const imp_location location = imp_locate(&c->ast->sources, import->span);
    const imp_source *importing = location.source;
    if (!importing) {
        imp_report_error(&c->reporter, IMP_CODE_MISUSE, IMP_NOWHERE,
                         "a tree that has no source cannot import one");
        return IMP_REJECTED;
    }
    if (!c->imports && !start_importing(im, importing))
        return IMP_NO_MEMORY;
    const size_t known = im->sources.count;
    const imp_name *path = intern_path(im, importing->name, import->name->text);
    if (!path)
        return IMP_NO_MEMORY;
    imp_source *source = NULL;
    imp_status status = path->id == known ? ask_host(c, import, path->text, &source) : IMP_OK;
    if (status == IMP_OK && source)
        status = add_source(im, import, path, source);
    imp_source_free(source);
    note_import(&c->imports[location.index], im->sources.items[path->id]);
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
    close_transitively(c->imports, im.source_count);
    imp_names_free(&c->ast->allocator, &im.paths);
    IMP_VECTOR_FREE(&c->ast->allocator, &im.sources);
    return succeeded && !c->reporter.out_of_memory;
}
