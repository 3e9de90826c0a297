#include "engine/kept_imports.h"

#include "base/source/source.h"

static imp_status ask_and_keep(void *data, const char *path, imp_diagnostics *diagnostics,
                               imp_source **source)
{
    imp_kept_imports *imports = data;
    const imp_options *options = imports->original;
    if (!IMP_VECTOR_RESERVE(&options->allocator, &imports->sources, 1))
        return IMP_NO_MEMORY;
    const imp_status status = options->on_import(options->import_data, path, diagnostics, source);
    if (status == IMP_OK && *source)
        imports->sources.items[imports->sources.count++] = imp_source_share(*source);
    return status;
}

/* The same sources lead to the same imports, in the same order. */
static imp_status replay(void *data, const char *path, imp_diagnostics *diagnostics,
                         imp_source **source)
{
    (void)path, (void)diagnostics;
    imp_kept_imports *imports = data;
    IMP_ASSERT(imports->replayed < imports->sources.count);
    *source = imp_source_share(imports->sources.items[imports->replayed++]);
    return IMP_OK;
}

const imp_options *imp_keep_imports(imp_kept_imports *imports, const imp_options *options)
{
    *imports = (imp_kept_imports){.original = options, .options = *options};
    if (options->on_import)
        imp_options_on_import(&imports->options, ask_and_keep, imports);
    return &imports->options;
}

const imp_options *imp_replay_imports(imp_kept_imports *imports)
{
    imp_options_on_import(&imports->options, replay, imports);
    return &imports->options;
}

void imp_kept_imports_free(imp_kept_imports *imports)
{
    for (size_t i = 0; i < imports->sources.count; i++)
        imp_source_free(imports->sources.items[i]);
    IMP_VECTOR_FREE(&imports->options.allocator, &imports->sources);
}
