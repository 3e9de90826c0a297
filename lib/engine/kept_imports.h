/* Keeps the sources that the host gives for imports, so that a second check of the same text gets
 * the same ones, and the host is asked only once. */
#ifndef IMP_ENGINE_KEPT_IMPORTS_H
#define IMP_ENGINE_KEPT_IMPORTS_H

#include "base/options/options.h"

typedef struct imp_kept_imports {
    const imp_options *original;
    imp_options options; /* a shallow copy, with another callback */
    IMP_VECTOR(imp_source *) sources;
    size_t replayed;
} imp_kept_imports;

/* These two give the options for the first check, and for the second. */
const imp_options *imp_keep_imports(imp_kept_imports *imports, const imp_options *options);
const imp_options *imp_replay_imports(imp_kept_imports *imports);

void imp_kept_imports_free(imp_kept_imports *imports);

#endif
