/* Source text: a file as it was saved, decoded once for every later stage.
 *
 * UTF-8, UTF-16 and UTF-32 are recognised, and a byte that fits none is read as Windows-1252.
 * A source is immutable and may be shared between threads. */
#ifndef IMP_SOURCE_H
#define IMP_SOURCE_H

#include <imp/base.h>
#include <imp/diagnostics.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_source imp_source;

/* Copies `name` and the bytes. The name appears in diagnostics, and its extension helps to choose
 * the dialect; NULL means "<string>". Whatever is made from the source uses its allocator.
 * IMP_REJECTED above IMP_MAX_SOURCE_SIZE. */
IMP_API imp_status imp_source_from_bytes(const imp_allocator *allocator, const char *name,
                                         const char *bytes, size_t length,
                                         imp_diagnostics *diagnostics, imp_source **source);

/* The same for what is left of an open file, which stays open. IMP_IO_ERROR if reading fails. */
IMP_API imp_status imp_source_from_file(const imp_allocator *allocator, const char *name,
                                        FILE *file, imp_diagnostics *diagnostics,
                                        imp_source **source);

/* The same for the file at `path`, which becomes the name. */
IMP_API imp_status imp_source_from_path(const imp_allocator *allocator, const char *path,
                                        imp_diagnostics *diagnostics, imp_source **source);

IMP_API void imp_source_free(imp_source *source);

IMP_API const char *imp_source_name(const imp_source *source);

/* Valid UTF-8 with LF line ends and no byte-order mark, followed by a NUL. Spans index this. */
IMP_API const char *imp_source_text(const imp_source *source);
IMP_API size_t imp_source_length(const imp_source *source);

/* An offset past the end counts as the end. */
IMP_API imp_position imp_source_position(const imp_source *source, uint32_t offset);

/* A line without its LF; an empty span at the end of the text if there is no such line. */
IMP_API imp_span imp_source_line(const imp_source *source, uint32_t line);

IMP_END_DECLARATIONS

#endif
