#include "support/harness.h"

#include <stdlib.h>

#define BYTES(literal) literal, sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *text;
} decodings[] = {
    {BYTES(""), ""},
    {BYTES("a\nb"), "a\nb"},
    {BYTES("a\r\nb\rc\r\r\n"), "a\nb\nc\n\n"},
    {BYTES("\xEF\xBB\xBFz"), "z"},
    {BYTES("a\n\x1A"), "a\n"},
    {BYTES("a\x1A\r\n"), "a"},
    {BYTES("caf\xE9 \x80\xA0"), "caf\u00E9 \u20AC\u00A0"},
    {BYTES("\xC0\x80 \xED\xA0\x80"), "\u00C0\u20AC \u00ED\u00A0\u20AC"},
    {BYTES("\xFF\xFEz\0\r\0\n\0\xE9\0"), "z\n\u00E9"},
    {BYTES("\xFE\xFF\0z\xD8\x3D\xDE\x00"), "z\U0001F600"},
    {BYTES("z\0\x3D\xD8z\0"), "z\uFFFDz"},
    {BYTES("\0x\0y\n"), "xy\n"},
    {BYTES("\xB5\x03x\0y\0"), "\u03B5xy"},
    {BYTES("\xFF\xFE\0\0z\0\0\0"), "z"},
    {BYTES("\0\0\xFE\xFF\0\0\0z"), "z"},
};

START_TEST(decodes_files_as_people_save_them)
{
    imp_source *source;
    ck_assert_int_eq(
        imp_source_from_bytes(NULL, NULL, decodings[_i].bytes, decodings[_i].length, NULL, &source),
        IMP_OK);
    ck_assert_str_eq(imp_source_text(source), decodings[_i].text);
    ck_assert_uint_eq(imp_source_length(source), strlen(decodings[_i].text));
    imp_source_free(source);
}
END_TEST

START_TEST(counts_columns_in_characters_on_long_lines)
{
    text_buffer text = {0};
    const imp_writer writer = text_writer(&text);
    writer.write(writer.data, BYTES("\u00E9\n"));
    for (int i = 0; i < 1000; i++)
        writer.write(writer.data, BYTES("\u20AC"));
    imp_source *source = source_named("p", text.text);
    for (uint32_t column = 1; column <= 1001; column++) {
        const imp_position position = imp_source_position(source, 3 * column);
        ck_assert_uint_eq(position.line, 2);
        ck_assert_uint_eq(position.column, column);
    }
    ck_assert_uint_eq(imp_source_position(source, UINT32_MAX).column, 1001);
    ck_assert_uint_eq(imp_source_line(source, 1).end, 2);
    ck_assert_uint_eq(imp_source_line(source, 3).start, text.length);
    imp_source_free(source);
    text_free(&text);
}
END_TEST

static const struct {
    const char *path;
    imp_status status;
    const char *message;
} unusable[] = {
    {"/no/such/file", IMP_IO_ERROR, "/no/such/file: error: cannot read the file: No such file"},
    {"/", IMP_IO_ERROR, "directory"},
    {"/dev/zero", IMP_REJECTED, "limit of 64 MiB"},
};

START_TEST(says_why_a_file_is_unusable)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_source *source;
    ck_assert_int_eq(imp_source_from_path(NULL, unusable[_i].path, diagnostics, &source),
                     unusable[_i].status);
    ck_assert_ptr_null(source);
    char *text = rendered(diagnostics);
    ck_assert_contains(text, unusable[_i].message);
    free(text);
    imp_diagnostics_free(diagnostics);
}
END_TEST

static imp_status load(const imp_allocator *allocator, const void *data)
{
    FILE *file = fmemopen((void *)data, strlen(data), "r");
    imp_source *source;
    const imp_status status = imp_source_from_file(allocator, "p", file, NULL, &source);
    imp_source_free(source);
    (void)fclose(file);
    return status;
}

START_TEST(survives_each_failed_allocation)
{
    fail_each_allocation(load, "a\r\n\xE9\xE9\xE9\xE9\xE9\xE9\xE9\xE9 and more", IMP_OK);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, decodes_files_as_people_save_them, 0, COUNT_OF(decodings));
    tcase_add_test(tests, counts_columns_in_characters_on_long_lines);
    tcase_add_loop_test(tests, says_why_a_file_is_unusable, 0, COUNT_OF(unusable));
    tcase_add_test(tests, survives_each_failed_allocation);
}
