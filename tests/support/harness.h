/* What the Check suites share. A suite is one file that defines test_suite. */
#ifndef TESTS_HARNESS_H
#define TESTS_HARNESS_H

#include <imp/source.h>

#include <check.h>
#include <string.h>

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Adds the file's tests to `tests`. */
void test_suite(TCase *tests);

/* Output gathered in memory. Start with {0}; `text` is never NULL after text_writer. */
typedef struct text_buffer {
    char *text;
    size_t length;
} text_buffer;

imp_writer text_writer(text_buffer *buffer);
void text_free(text_buffer *buffer);

/* What a refusing writer was offered. Start with {0}. */
typedef struct refusals {
    size_t calls;
    size_t bytes;
} refusals;

imp_writer refusing_writer(refusals *offered);

imp_source *source_named(const char *name, const char *text);

/* The diagnostics as a user would see them; the caller frees the text. */
char *rendered(const imp_diagnostics *diagnostics);

/* `before`, `unit` so many times, and `after`. The caller frees the text. */
char *repeated(const char *before, const char *unit, size_t count, const char *after);

#define ck_assert_contains(text, part)                                                             \
    ck_assert_msg(strstr(text, part) != NULL, "no \"%s\" in:\n%.2000s", part, text)

/* Calls `work` with an allocator whose first allocation fails, then its second, and so on until
 * none does. Each call must return IMP_NO_MEMORY if an allocation failed and `expected` if none
 * did, and must free all that it allocated. */
void fail_each_allocation(imp_status (*work)(const imp_allocator *allocator, const void *data),
                          const void *data, imp_status expected);

#endif
