#include "support/harness.h"

#include <stdlib.h>
#include <string.h>

static bool append_text(void *data, const char *bytes, size_t length)
{
    text_buffer *buffer = data;
    char *grown = realloc(buffer->text, buffer->length + length + 1);
    if (!grown)
        return false;
    memcpy(grown + buffer->length, bytes, length);
    buffer->length += length;
    grown[buffer->length] = '\0';
    buffer->text = grown;
    return true;
}

imp_writer text_writer(text_buffer *buffer)
{
    ck_assert(append_text(buffer, "", 0));
    return (imp_writer){append_text, buffer};
}

void text_free(text_buffer *buffer)
{
    free(buffer->text);
    *buffer = (text_buffer){0};
}

static bool refuse(void *data, const char *bytes, size_t length)
{
    (void)bytes;
    refusals *offered = data;
    offered->calls++;
    offered->bytes += length;
    return false;
}

imp_writer refusing_writer(refusals *offered)
{
    return (imp_writer){refuse, offered};
}

imp_source *source_named(const char *name, const char *text)
{
    imp_source *source;
    ck_assert_int_eq(imp_source_from_bytes(NULL, name, text, strlen(text), NULL, &source), IMP_OK);
    return source;
}

char *rendered(const imp_diagnostics *diagnostics)
{
    text_buffer buffer = {0};
    ck_assert_int_eq(
        imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, text_writer(&buffer)), IMP_OK);
    return buffer.text;
}

char *repeated(const char *before, const char *unit, size_t count, const char *after)
{
    char *text = malloc(strlen(before) + strlen(unit) * count + strlen(after) + 1);
    char *end = stpcpy(text, before);
    for (size_t i = 0; i < count; i++)
        end = stpcpy(end, unit);
    stpcpy(end, after);
    return text;
}

typedef struct faulty_heap {
    long until_failure;
    long live_blocks;
} faulty_heap;

static void *resize_or_fail(void *data, void *block, size_t size)
{
    faulty_heap *heap = data;
    if (size == 0) {
        heap->live_blocks--;
        free(block);
        return NULL;
    }
    if (heap->until_failure-- == 0)
        return NULL;
    heap->live_blocks += block == NULL;
    return realloc(block, size);
}

void fail_each_allocation(imp_status (*work)(const imp_allocator *allocator, const void *data),
                          const void *data, imp_status expected)
{
    for (long failing = 0;; failing++) {
        faulty_heap heap = {failing, 0};
        const imp_status status = work(&(imp_allocator){resize_or_fail, &heap}, data);
        ck_assert_msg(heap.live_blocks == 0, "%ld blocks leak when allocation %ld fails",
                      heap.live_blocks, failing);
        if (heap.until_failure >= 0) {
            ck_assert_int_eq(status, expected);
            ck_assert_int_gt(failing, 0);
            return;
        }
        ck_assert_msg(status == IMP_NO_MEMORY, "\"%s\" when allocation %ld fails",
                      imp_status_message(status), failing);
    }
}

int main(int argc, char **argv)
{
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 0); /* Meson has the time limit */
    test_suite(tests);
    const char *slash = argc > 0 ? strrchr(argv[0], '/') : NULL;
    Suite *suite = suite_create(slash ? slash + 1 : "libimp");
    suite_add_tcase(suite, tests);

    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
