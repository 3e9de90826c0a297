/* The library reads no file by itself: a callback of the host's supplies each import. */
#include "support/scripts.h"

static const char *const files[][2] = {
    {"app/lib/a.impx", "import \"./b.impx\" import \"../main.impx\" func a() return b(1) endfunc"},
    {"app/lib/b.impx", "import \"a.impx\" import \"/empty\"\n"
                       "func b(n) return host(10) / n endfunc begin print(1 / 0) end"},
    {"/empty", ""},
    {"app/broken.impx", "func"},
};

/* Notes each path in the text_buffer. */
static imp_status supply(void *data, const char *path, imp_diagnostics *diagnostics,
                         imp_source **source)
{
    take_note(data, NULL, VALUES(imp_value_text(path, strlen(path))), NULL);
    for (int i = 0; i < COUNT_OF(files); i++) {
        if (strcmp(path, files[i][0]) == 0)
            return imp_source_from_bytes(NULL, path, files[i][1], strlen(files[i][1]), diagnostics,
                                         source);
    }
    if (strcmp(path, "app/reason") == 0)
        return imp_source_from_path(NULL, "", diagnostics, source);
    return strcmp(path, "app/forgotten") == 0 ? IMP_OK : IMP_IO_ERROR;
}

static script compile_main(const char *text, imp_options *options)
{
    script s = {.diagnostics = imp_diagnostics_new(NULL)};
    imp_source *source = source_named("app/main.impx", text);
    imp_compile_source(source, options, s.diagnostics, &s.program);
    s.run = imp_run_new(s.program);
    imp_source_free(source);
    imp_options_free(options);
    return s;
}

START_TEST(is_asked_once_for_each_path)
{
    text_buffer asked = {0};
    imp_options *options = options_for_engine(_i % ENGINE_COUNT);
    imp_options_set_fold(options, _i < ENGINE_COUNT);
    imp_options_on_import(options, supply, &asked);
    bind_signature(options, "host(int): int", give_back, NULL);
    script s = compile_main("import \"lib/a.impx\" import \"lib//../lib/b.impx\"\n"
                            "func f(n) return a() + b(n) endfunc",
                            options);
    assert_reported("main", s.diagnostics, "");
    ck_assert_str_eq(asked.text, "app/lib/a.impx;app/lib/b.impx;/empty;");
    ck_assert(!imp_program_has_main(s.program));
    assert_call(&s, "f", VALUES(INT(5)), "int 12");
    assert_call(&s, "f", VALUES(INT(0)), "2:27 division-by-zero: * | 2:24 called from here");
    text_free(&asked);
    script_free(&s);
}
END_TEST

static const char *const failures[][2] = {
    {"import \"../../x\"",
     "1:8 unreadable-file: cannot import '../x': the host does not supply it"},
    {"import \"forgotten\"", "1:8 unreadable-file: *the host does not supply it"},
    {"import \"reason\"", "1:8 unreadable-file: cannot import 'app/reason': *No such file"},
    {"import \"broken.impx\"", "1:5 syntax"},
};

START_TEST(what_it_does_not_give_is_an_error_at_the_import)
{
    for (int i = 0; i < COUNT_OF(failures); i++) {
        text_buffer asked = {0};
        imp_options *options = options_for_engine(1);
        imp_options_set_fold(options, _i);
        imp_options_on_import(options, supply, &asked);
        script s = compile_main(failures[i][0], options);
        ck_assert_ptr_null(s.program);
        assert_reported(failures[i][0], s.diagnostics, failures[i][1]);
        text_free(&asked);
        script_free(&s);
    }
    imp_options *options = options_for_engine(1);
    imp_options_set_fold(options, _i);
    assert_refused("import \"" __FILE__ "\"", options, "1:8 *the host allows no imports");
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, is_asked_once_for_each_path, 0, ENGINE_COUNT + 2);
    tcase_add_loop_test(tests, what_it_does_not_give_is_an_error_at_the_import, 0, 2);
}
