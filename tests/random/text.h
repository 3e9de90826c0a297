/* Text that grows in memory through stdio. */
#ifndef TESTS_RANDOM_TEXT_H
#define TESTS_RANDOM_TEXT_H

#include <stdbool.h>
#include <stdio.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Stops the process, with a signal, so that a fuzzer keeps the input. */
#define REQUIRE(condition) ((condition) ? (void)0 : give_up(__FILE__, __LINE__, #condition))
_Noreturn void give_up(const char *file, int line, const char *condition);

/* It must stay where it is while it is open. */
typedef struct text {
    FILE *file;
    char *bytes;
    size_t length;
} text;

FILE *text_open(text *t);

/* Returns `bytes`, which end in a NUL and which the caller frees. */
char *text_close(text *t);

__attribute__((format(printf, 1, 2))) text text_of(const char *format, ...);

bool text_equal(const text *a, const text *b);

/* Unless `report` is NULL, it is shown both from the start of the first line that differs. */
bool texts_agree(const char *subject, const text *expected, const text *found, FILE *report);

#endif
