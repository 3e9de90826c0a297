/* What every part of libimp shares: results, memory, output and positions.
 *
 * Ownership has one rule. A handle that comes from a `_new` function or through a `**` parameter
 * is yours, and its `_free` function, which accepts NULL, gives it back. A handle keeps alive
 * whatever it needs of the handles it was made from, so they can be freed in any order. Every
 * `const` pointer that an accessor returns is borrowed from the handle that was asked.
 *
 * A call that fails gives a NULL handle, and passing that on is safe: a function does nothing, and
 * answers IMP_MISUSE, NULL, false, 0, or the constant that it has for "none". */
#ifndef IMP_BASE_H
#define IMP_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#if defined(__GNUC__)
#define IMP_API __attribute__((visibility("default")))
#else
#define IMP_API
#endif

#ifdef __cplusplus
#define IMP_BEGIN_DECLARATIONS extern "C" {
#define IMP_END_DECLARATIONS }
#else
#define IMP_BEGIN_DECLARATIONS
#define IMP_END_DECLARATIONS
#endif

IMP_BEGIN_DECLARATIONS

/* The library's version, such as "0.2.0". */
IMP_API const char *imp_version(void);

/* Unless a function says otherwise, its `**` result is NULL when the status is not IMP_OK. */
typedef enum imp_status {
    IMP_OK = 0,
    IMP_REJECTED = 1,      /* the program or grammar has errors; the diagnostics list them */
    IMP_MISUSE = 2,        /* the call itself was wrong */
    IMP_RUNTIME_ERROR = 3, /* the run failed or reached a limit */
    IMP_NO_MEMORY = 4,     /* the allocator returned NULL */
    IMP_IO_ERROR = 5,      /* a file could not be read, or a writer returned false */
    IMP_MISSING_TOOL = 6,  /* a program such as Graphviz is absent or failed */
    IMP_LLVM_ERROR = 7,    /* LLVM refused the work; the diagnostics carry its message */
} imp_status;

/* A short phrase, such as "out of memory". */
IMP_API const char *imp_status_message(imp_status status);

/* Where libimp gets its own memory. A NULL `imp_allocator *` means malloc. The struct is copied.
 *
 * `resize` works as realloc does, except that a size of 0 always frees. Every thread that uses a
 * handle calls the handle's allocator. LLVM, and the thread that compiles in the background,
 * allocate with malloc and mmap, outside this hook. */
typedef struct imp_allocator {
    void *(*resize)(void *data, void *block, size_t size);
    void *data;
} imp_allocator;

/* Where output goes. `write` takes all `length` bytes, or returns false and so ends the work. */
typedef struct imp_writer {
    bool (*write)(void *data, const char *bytes, size_t length);
    void *data;
} imp_writer;

/* Writes with fwrite. Flushing and closing `file` stay with the caller. */
IMP_API imp_writer imp_writer_for_file(FILE *file);

/* Writes with no buffer. Unlike stdio it outlasts a signal, and waits for a descriptor that does
 * not block. After a failure, errno says why. */
IMP_API imp_writer imp_writer_for_descriptor(int descriptor);

/* The bytes from `start` up to, but without, `end` of imp_source_text. */
typedef struct imp_span {
    uint32_t start;
    uint32_t end;
} imp_span;

/* Both count from 1, the column in characters. Line 0 means that there is no position. */
typedef struct imp_position {
    uint32_t line;
    uint32_t column;
} imp_position;

/* The limits of the languages. */
enum {
    IMP_MAX_SOURCE_SIZE = 64 * 1024 * 1024,
    IMP_MAX_NESTING = 1000,
    IMP_MAX_PARAMETERS = 255,        /* and fields */
    IMP_MAX_RECORD_SIZE = 64 * 1024, /* in bytes */
    IMP_MAX_TYPE_DEPTH = 32, /* brackets in a type, or records that stand directly in each other */
    IMP_MAX_CALL_DEPTH = 100000,
    IMP_MAX_ERRORS_KEPT = 20,
    IMP_MAX_WARNINGS_KEPT = 20,
};

IMP_END_DECLARATIONS

#endif
