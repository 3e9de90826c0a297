/* Which format a result is written in. */
#ifndef CLI_FORMAT_H
#define CLI_FORMAT_H

#include "common/cli.h"

#include <imp/render.h>

/* A set of formats: CLI_FORMAT(TEXT) | CLI_FORMAT(JSON) */
typedef uint32_t cli_formats;

_Static_assert(IMP_FORMAT_CSV < 32, "a set has a bit for each format");

#define CLI_FORMAT(name) (1U << IMP_FORMAT_##name)

/* What imp_tree_render takes. */
#define CLI_TREE_FORMATS                                                                           \
    (CLI_FORMAT(TEXT) | CLI_FORMAT(JSON) | CLI_FORMAT(DOT) | CLI_FORMAT(SVG) | CLI_FORMAT(LATEX) | \
     CLI_FORMAT(HTML))

/* With its dot; empty if there is none, or if `path` is NULL. */
const char *cli_extension(const char *path);

/* The format that `name`, the value of --format, asks for. If that is NULL the extension of -o
 * decides, and failing that it is text. Reports a usage error, which names `flag` as what was to
 * be written, unless the format is one of `available`, which that of a .png or .pdf never is. */
cli_exit cli_choose_format(const cli_session *session, const char *name, const char *flag,
                           cli_formats available, imp_format *format);

#endif
