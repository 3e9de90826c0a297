/* The structs that a host describes: a script reaches their fields in place, and nothing else. */
#include "support/scripts.h"

typedef struct vec {
    float x;
    float y;
} vec;

typedef struct unit {
    const char *title;
    void *secret;
    char tag[3];
    bool is_alive;
    uint8_t level;
    int16_t armour;
    uint16_t flags;
    uint32_t colour;
    int32_t health;
    int64_t id;
    double speed;
    vec place;
    vec home;
} unit;

#define VEC IMP_TYPE_STRUCT(0)
#define UNIT IMP_TYPE_STRUCT(65535)

static const imp_field vec_fields[] = {
    IMP_FIELD(vec, y, "real32"),
    IMP_FIELD(vec, x, "real32"),
};

static const imp_field unit_fields[] = {
    IMP_FIELD(unit, title, "text"),       IMP_FIELD(unit, tag, "char[3]"),
    IMP_FIELD(unit, is_alive, "bool"),    IMP_FIELD(unit, level, "byte"),
    IMP_FIELD(unit, armour, "int16"),     IMP_FIELD(unit, health, "int32"),
    IMP_FIELD(unit, flags, "uint16"),     IMP_FIELD(unit, colour, "uint32"),
    IMP_READ_ONLY_FIELD(unit, id, "int"), IMP_FIELD(unit, speed, "real"),
    IMP_FIELD(unit, place, "Vec"),        IMP_READ_ONLY_FIELD(unit, home, "Vec"),
};

static bool rename_unit(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run, (void)result;
    ck_assert_int_eq(arguments[0].type, UNIT);
    unit *u = imp_value_as_struct(arguments[0], sizeof *u);
    memset(u->tag, 0, sizeof u->tag);
    u->health = 1;
    return true;
}

static bool sum_ids(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)data, (void)run;
    ck_assert(arguments[0].type == IMP_TYPE_ARRAY_OF(UNIT) && arguments[0].is_read_only);
    const unit *units = imp_value_as_struct(arguments[0], sizeof *units);
    for (size_t i = 0; i < arguments[0].length; i++)
        result->as.integer += units[i].id;
    return true;
}

static imp_options *describing(int engine)
{
    imp_options *options = options_for_engine(engine);
    ck_assert_int_eq(imp_options_add_struct(options, VEC, "Vec", sizeof(vec), vec_fields, 2, NULL),
                     IMP_OK);
    ck_assert_int_eq(imp_options_add_struct(options, UNIT, "Unit", sizeof(unit), unit_fields,
                                            COUNT_OF(unit_fields), NULL),
                     IMP_OK);
    bind_signature(options, "rename(Unit)", rename_unit, NULL);
    bind_signature(options, "sum_ids(const Unit[]): int", sum_ids, NULL);
    bind_signature(options, "moves(Vec)", give_back, NULL);
    bind_signature(options, "makes(): Vec", give_back, NULL);
    return options;
}

static const char game[] =
    "var names: text[]\n"
    "func show(u: Unit): text return join([u.title, u.tag, text(u.is_alive), text(u.level),\n"
    "  text(u.armour), text(u.health), text(u.id), text(u.speed), text(u.home.y)], \" \") endfunc\n"
    "func shift(v: Vec, d: real) v.x := v.x + d endfunc\n"
    "func play(all: Unit[]) for u in all do shift(u.place, u.speed); u.level := u.level + 1;\n"
    "  u.is_alive := u.armour > 0; u.armour := -u.armour done; return sum_ids(all) endfunc\n"
    "func renames(u: Unit): text u.health := 9; old := u.tag; push(names, u.title); rename(u);\n"
    "  return old + \",\" + u.tag + text(u.health) endfunc\n"
    "func at(all: Unit[], i) return all[i].id + sum_ids(all) endfunc";

START_TEST(a_script_reads_and_writes_the_fields_in_place)
{
    script s = script_of(game, describing(_i));
    char title[] = "Sir";
    unit units[] = {{title, &s, {'a', 'b', 'c'}, true, 7, -8, 0, 0, 9, 10, 0.5, {1, 2}, {3, 4}},
                    {.tag = "z", .level = 254, .armour = 1, .id = 20, .speed = 2}};
    const imp_value first = imp_value_struct(UNIT, units);
    const imp_value all = imp_value_array(IMP_TYPE_ARRAY_OF(UNIT), units, 2);
    assert_call(&s, "show", &first, "text Sir abc true 7 -8 9 10 0.5 4.0");
    assert_call(&s, "play", &all, "int 30");
    assert_call(&s, "show", VALUES(imp_value_struct(UNIT, units + 1)),
                "text  z true 255 -1 0 20 2.0 0.0");
    ck_assert(units[0].place.x == 1.5F && units[0].place.y == 2 && !units[0].is_alive);
    assert_call(&s, "play", &all, "5:* out-of-range");
    ck_assert(units[0].level == 9 && units[1].level == 255 && units[0].secret == &s);

    assert_call(&s, "renames", &first, "text abc,1");
    title[0] = '?';
    assert_value(imp_run_get_value(s.run, "names"), "array [\"Sir\"]");

    const imp_value constant = imp_value_const_array(all.type, units, 2);
    assert_call(&s, "at", VALUES(constant, INT(1)), "int 50");
    assert_call(&s, "at", VALUES(constant, INT(2)), "9:* out-of-bounds");
    assert_call(&s, "play", &constant, "misuse: *is read-only");
    script_free(&s);
}
END_TEST

START_TEST(a_store_must_fit_its_field)
{
    script s =
        script_of("func set(u: Unit, flags, colour) u.flags := flags; u.colour := colour;\n"
                  "  return u.flags + u.colour endfunc\n"
                  "func tag(all: Unit[], t: text) for u in all do u.tag := u.tag + t done endfunc",
                  describing(_i));
    unit u = {.tag = "a", .is_alive = true};
    const imp_value one = imp_value_struct(UNIT, &u);
    assert_call(&s, "set", VALUES(one, INT(UINT16_MAX), INT(UINT32_MAX)), "int 4295032830");
    assert_call(&s, "set", VALUES(one, INT(-1), INT(0)), "1:* out-of-range");
    assert_call(&s, "set", VALUES(one, INT(1), INT(UINT32_MAX + 1L)), "1:* out-of-range");
    ck_assert(u.flags == 1 && u.colour == UINT32_MAX && u.armour == 0 && u.health == 0);

    const imp_value all = imp_value_array(IMP_TYPE_ARRAY_OF(UNIT), &u, 1);
    assert_call(&s, "tag", VALUES(all, TEXT("b")), "nothing");
    assert_call(&s, "tag", VALUES(all, TEXT("c")), "3:* out-of-range");
    assert_call(&s, "tag", VALUES(imp_value_const_array(all.type, &u, 1), TEXT("")),
                "misuse: *is read-only");
    ck_assert(strcmp(u.tag, "ab") == 0 && u.is_alive);
    script_free(&s);
}
END_TEST

START_TEST(nothing_else_passes_for_one)
{
    script s = script_of(game, describing(1));
    unit u = {0};
    const imp_value others[] = {
        imp_value_struct(VEC, &u),    imp_value_struct(IMP_TYPE_PLAIN(sizeof u), &u),
        imp_value_struct(UNIT, NULL), imp_value_struct(IMP_TYPE_INT, &u),
        imp_value_array(UNIT, &u, 1), imp_value_array(IMP_TYPE_ARRAY_OF(UNIT), &u, 1),
        imp_value_list(NULL, 0),
    };
    for (int i = 0; i < COUNT_OF(others); i++)
        assert_call(&s, "show", &others[i], "misuse: argument 1 of 'show'");
    assert_call(&s, "shift", VALUES(LIST(INT(1), INT(2)), INT(3)), "misuse: argument 1");
    assert_call(&s, "play", VALUES(LIST(imp_value_struct(UNIT, &u))), "misuse: argument 1");
    const imp_function *play = imp_program_function(s.program, "play");
    ck_assert_int_eq(imp_variable_type(imp_function_parameter_at(play, 0)),
                     IMP_TYPE_ARRAY_OF(UNIT));
    script_free(&s);
}
END_TEST

/* Each is the body of f(u: Unit, v: Vec, all: Unit[]). */
static const char *const forbidden[][2] = {
    {"u.id := 1", "read-only"},
    {"u.title := \"a\"", "read-only"},
    {"u.tag[0] := 1", "type-mismatch"},
    {"u.home.x := 1", "read-only"},
    {"read(all[0].id)", "read-only"},
    {"for e in all do e.id := 1 done", "read-only"},
    {"f(u, u.home, all); v.x := 1", "read-only"},
    {"moves(u.home)", "read-only"},
    {"print(u.secret)", "unknown-field"},
    {"w := v", "type-mismatch"},
    {"w := all", "type-mismatch"},
    {"w := all[0].place", "type-mismatch"},
    {"w := Vec(1, 2)", "type-mismatch"},
    {"w := [v]", "type-mismatch"},
    {"w := array(1, Vec)", "type-mismatch"},
    {"var w: Vec", "type-mismatch"},
    {"var w: Vec[]", "type-mismatch"},
    {"u.place := v", "type-mismatch"},
    {"all[0] := u", "type-mismatch"},
    {"for e in all do e := u done", "type-mismatch"},
    {"f(u, if true then v else u.place endif, all)", "type-mismatch"},
    {"f(u, v, [])", "type-mismatch"},
    {"f(u, v, slice(all, 0, 1))", "type-mismatch"},
    {"push(all, u)", "type-mismatch"},
    {"pop(all)", "type-mismatch"},
    {"resize(all, 1)", "type-mismatch"},
    {"clear(all)", "type-mismatch"},
    {"reverse(all)", "type-mismatch"},
    {"sort(all)", "type-mismatch"},
    {"print(u)", "type-mismatch"},
    {"print(text(v))", "type-mismatch"},
    {"print(v = v)", "type-mismatch"},
    {"print(u in all)", "type-mismatch"},
    {"moves(makes())", "type-mismatch"},
    {"print(makes().x)", "type-mismatch"},
    {"endfunc func g(v: Vec): Vec return v", "type-mismatch"},
    {"endfunc func g(m: Vec[int])", "type-mismatch"},
    {"endfunc func g(m: Vec[][])", "type-mismatch"},
    {"endfunc record R(v: Vec) func g()", "type-mismatch"},
    {"endfunc var kept: Vec func g()", "type-mismatch"},
    {"endfunc record Vec(x) func g()", "duplicate-name"},
};

START_TEST(a_script_cannot_make_copy_or_overwrite_one)
{
    imp_options *options = describing(1);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_diagnostics_set_warnings(diagnostics, IMP_WARNINGS_IGNORE);
    for (int i = 0; i < COUNT_OF(forbidden); i++) {
        char text[200];
        snprintf(text, sizeof text, "func f(u: Unit, v: Vec, all: Unit[]) %s endfunc",
                 forbidden[i][0]);
        imp_program *program;
        ck_assert_msg(imp_compile(text, strlen(text), options, diagnostics, &program) ==
                          IMP_REJECTED,
                      "%s", text);
        const char *code = imp_code_name(imp_diagnostic_code(imp_diagnostics_at(diagnostics, 0)));
        ck_assert_msg(strcmp(code, forbidden[i][1]) == 0, "%s: %s", text, code);
        if (strstr(text, "makes"))
            ck_assert_uint_eq(imp_diagnostics_count(diagnostics), 1);
        imp_diagnostics_clear(diagnostics);
    }
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
}
END_TEST

static const struct {
    imp_field field; /* after an int32 named a, at 0, in a struct of 24 bytes */
    const char *expected;
} bad_fields[] = {
    {{NULL, "int", 8, 8, false}, "misuse: field 2 of the struct 'S' needs a name"},
    {{"b.c", "int", 8, 8, false}, "*needs a name"},
    {{"b", NULL, 8, 8, false}, "*and a type"},
    {{"a", "int", 8, 8, false}, "*the name of an earlier one"},
    {{"b", "float", 8, 4, false},
     "misuse: the field 'b' of the struct 'S' has the unknown type 'float'; the types are int, "
     "int32, *, text, char[N], an array"},
    {{"b", "int[]", 8, 16, false}, "*unknown type"},
    {{"b", "S", 8, 8, false}, "*unknown type"},
    {{"b", "char[0]", 8, 0, false}, "*unknown type"},
    {{"b", "char[4", 8, 4, false}, "*unknown type"},
    {{"b", "char[4294967300]", 8, 4, false}, "*unknown type"},
    {{"b", "Vec*", 8, sizeof(vec *), false}, "*looks like a pointer"},
    {{"b", "Unit", 8, sizeof(unit *), false}, "*looks like a pointer"},
    {{"b", "int", 8, 0, false}, "*needs a size"},
    {{"b", "int", 8, 4, false},
     "*has the size 4, but 'int' has 8; what fits is int32, uint32, real32, char[4]"},
    {{"b", "text", 8, 16, false}, "*what fits is char[16]"},
    {{"b", "char[17]", 8, 17, false}, "*does not lie within"},
    {{"b", "Unit", 8, sizeof(unit), false}, "*does not lie within"},
    {{"b", "byte", SIZE_MAX, 1, false}, "*does not lie within"},
    {{"b", "real", 4, 8, false}, "*not aligned"},
    {{"b", "Vec", 6, 8, false}, "*not aligned"},
    {{"b", "text", 0, sizeof(char *), false}, "*overlaps"},
    {{"b", "byte", 3, 1, false}, "*overlaps"},
};

static void assert_described(imp_options *options, imp_type type, const char *name, size_t size,
                             const imp_field *fields, size_t count, const char *expected)
{
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    ck_assert_int_eq(imp_options_add_struct(options, type, name, size, fields, count, diagnostics),
                     *expected ? IMP_MISUSE : IMP_OK);
    assert_reported(name, diagnostics, expected);
    imp_diagnostics_free(diagnostics);
}

START_TEST(a_description_that_cannot_be_right_is_refused)
{
    imp_options *options = describing(1);
    const imp_type type = IMP_TYPE_STRUCT(1);
    for (int i = 0; i < COUNT_OF(bad_fields); i++) {
        const imp_field fields[] = {{"a", "int32", 0, 4, false}, bad_fields[i].field};
        assert_described(options, type, "S", 24, fields, 2, bad_fields[i].expected);
    }
    assert_described(options, VEC, "S", 8, NULL, 0, "*of its own");
    assert_described(options, IMP_TYPE_PLAIN(8), "S", 8, NULL, 0, "*of its own");
    assert_described(options, type, "Vec", 8, NULL, 0, "*of its own");
    assert_described(options, type, "int", 8, NULL, 0, "*of its own");
    assert_described(options, type, "a b", 8, NULL, 0, "*of its own");
    assert_described(options, type, "S", 0, NULL, 0, "*needs a size");
    assert_described(options, type, "S", 8, vec_fields, IMP_MAX_PARAMETERS + 1, "*at most");
    assert_described(options, type, "S", 10, vec_fields, 2, "*not aligned");

    /* With no fields it is a handle, which a script can only pass on. */
    assert_described(options, type, "S", 1 << 20, NULL, 0, "");
    script s = script_of("func g(s: S) return 1 endfunc func f(s: S) return g(s) endfunc", options);
    assert_call(&s, "f", VALUES(imp_value_struct(type, &s)), "int 1");
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_script_reads_and_writes_the_fields_in_place, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, a_store_must_fit_its_field, 0, ENGINE_COUNT);
    tcase_add_test(tests, nothing_else_passes_for_one);
    tcase_add_test(tests, a_script_cannot_make_copy_or_overwrite_one);
    tcase_add_test(tests, a_description_that_cannot_be_right_is_refused);
}
