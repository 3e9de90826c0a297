/* A record of numbers and bools has C's layout, and passes both ways with no copy. */
#include "support/scripts.h"

typedef struct point {
    float x;
    int16_t y;
} point;

typedef struct body {
    bool is_awake;
    double mass;
    uint8_t kind;
    point place;
    int32_t age;
    int64_t id;
} body;

#define BODY IMP_TYPE_PLAIN(sizeof(body))
#define RECORDS                                                                                    \
    "record Point(x: real32, y: int16)\n"                                                          \
    "record Body(is_awake: bool, mass: real, kind: byte, place: Point, age: int32, id)\n"

START_TEST(a_script_works_on_the_hosts_structs)
{
    script s = script_of(
        RECORDS "var kept: Body[]\n"
                "func age(b: Body) b.age := b.age + 1; b.place := Point(b.mass, b.kind) endfunc\n"
                "func age_all(all: Body[]) for b in all do age(b) done; all[0] := all[1] endfunc\n"
                "func show(b: Body): text return text(b) endfunc\n"
                "func keep(all: Body[]): Body[] kept := all; return all endfunc\n"
                "func grow(all: Body[]) push(all, all[0]) endfunc",
        options_for_engine(_i));
    body bodies[] = {{true, 0.5, 200, {1, -2}, -3, 1L << 40}, {false, 2, 7, {0, 0}, 10, 2}};
    const imp_value one = imp_value_struct(BODY, bodies);
    const imp_value all = imp_value_array(IMP_TYPE_ARRAY_OF(BODY), bodies, 2);
    assert_call(&s, "show", &one, "text Body(true, 0.5, 200, Point(1.0, -2), -3, 1099511627776)");
    assert_call(&s, "age", &one, "nothing");
    ck_assert(bodies[0].age == -2 && bodies[0].place.x == 0.5F && bodies[0].place.y == 200);
    assert_call(&s, "age_all", &all, "nothing");
    ck_assert(bodies[0].id == 2 && bodies[1].age == 11 && bodies[0].place.y == 7);

    const imp_value copies = result_of(&s, "keep", &all);
    const body *copy = imp_value_as_struct(copies, sizeof(body));
    ck_assert(copy != bodies && copies.length == 2 && copy[1].age == 11);
    ck_assert_ptr_eq(imp_value_as_struct(imp_value_at(copies, 1), sizeof(body)), copy + 1);
    assert_value(imp_value_field(imp_value_at(copies, 1), "place"), "record Point(2.0, 7)");
    ck_assert_ptr_null(imp_value_as_struct(copies, sizeof(point)));
    ck_assert_ptr_null(imp_value_as_struct(copies, SIZE_MAX));
    ck_assert_ptr_null(imp_value_as_struct(imp_value_int(1), sizeof(int64_t)));
    bodies[1].age = 0;
    ((body *)imp_value_as_struct(imp_run_get_value(s.run, "kept"), sizeof(body)))[0].id = 5;
    assert_call(&s, "show", VALUES(imp_value_at(imp_run_get_value(s.run, "kept"), 0)),
                "text Body(false, 2.0, 7, Point(2.0, 7), 11, 5)");

    const imp_value constant = imp_value_const_array(IMP_TYPE_ARRAY_OF(BODY), bodies, 2);
    assert_set(&s, "kept", constant, "");
    assert_value(imp_value_field(imp_value_at(imp_run_get_value(s.run, "kept"), 1), "age"),
                 "int 0");
    assert_call(&s, "age_all", &constant, "misuse: *is read-only");
    assert_call(&s, "grow", &all, "misuse: *may resize it");
    assert_call(&s, "grow", VALUES(LIST(one)), "nothing");
    assert_call(&s, "age", VALUES(imp_value_struct(BODY, NULL)), "misuse: *is NULL");
    assert_call(&s, "age", VALUES(imp_value_struct(IMP_TYPE_PLAIN(8), bodies)), "misuse: *size");
    assert_call(&s, "age", &all, "misuse: *must be a record 'Body'");
    assert_call(&s, "keep", VALUES(imp_value_array(all.type, NULL, 1)), "misuse: *at NULL");
    assert_call(&s, "keep", VALUES(imp_value_array(all.type, NULL, 0)), "array []");
    script_free(&s);
}
END_TEST

/* Notes where the points lie, and moves the last. */
static bool nudge(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)run, (void)result;
    point *points = imp_value_as_struct(arguments[0], sizeof(point));
    *(point **)data = points;
    if (arguments[0].type == IMP_TYPE_RECORD || arguments[0].length > 0)
        points[arguments[0].type == IMP_TYPE_RECORD ? 0 : arguments[0].length - 1].y++;
    return true;
}

START_TEST(an_extern_works_on_the_scripts_records_and_on_those_that_were_lent)
{
    point *seen = NULL;
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "nudge(Point)", nudge, &seen);
    bind_signature(options, "nudge_last(Point[])", nudge, &seen);
    script s = script_of(RECORDS "func own(): text p := Point(0, 1); nudge(p); a := [p, p];\n"
                                 "  nudge(a[0]); nudge_last(a); nudge_last(a);\n"
                                 "  return text(p) + text(a) endfunc\n"
                                 "func pass(a: Point[]) nudge_last(a) endfunc\n"
                                 "func part(b: Body) nudge(b.place) endfunc",
                         options);
    assert_call(&s, "own", NULL, "text Point(0.0, 2)[Point(0.0, 3), Point(0.0, 4)]");
    point points[2] = {0};
    for (size_t count = 0; count <= 2; count++)
        assert_call(&s, "pass",
                    VALUES(imp_value_array(IMP_TYPE_ARRAY_OF(IMP_TYPE_PLAIN(8)), points, count)),
                    "nothing");
    ck_assert(seen == points && points[0].y == 1 && points[1].y == 1);
    body b = {0};
    assert_call(&s, "part", VALUES(imp_value_struct(BODY, &b)), "nothing");
    ck_assert(seen == &b.place && b.place.y == 1);
    script_free(&s);
}
END_TEST

static bool grow_older(void *data, imp_run *run, const imp_value *arguments, imp_value *result)
{
    (void)run, (void)arguments, (void)result;
    ((body *)data)->age++;
    return true;
}

START_TEST(the_hosts_memory_may_overlap_and_may_change_in_a_callback)
{
    body b = {0};
    memset(&b.is_awake, 2, 1);
    imp_options *options = options_for_engine(_i);
    bind_signature(options, "grow_older()", grow_older, &b);
    script s = script_of(
        RECORDS
        "func f(a: Body, all: Body[], p: Point, masses: real[]): real sum := 0.0;\n"
        "  for i from 1 to 20 do a.id := i; all[0].id := 1; a.place.y := i; p.y := 2;\n"
        "    a.mass := i; masses[0] := 0.5; sum := sum + a.id + a.place.y + a.mass done;\n"
        "  return sum endfunc\n"
        "func g(a: Body) n := 0; while a.age < 5 and n < 9 do grow_older(); n := n + 1 done;\n"
        "  return if a.is_awake = true then n else 0 endif endfunc",
        options);
    assert_call(&s, "f",
                VALUES(imp_value_struct(BODY, &b), imp_value_array(IMP_TYPE_ARRAY_OF(BODY), &b, 1),
                       imp_value_struct(IMP_TYPE_PLAIN(sizeof b.place), &b.place),
                       imp_value_array(IMP_TYPE_REAL_ARRAY, &b.mass, 1)),
                "real 70.0");
    assert_call(&s, "g", VALUES(imp_value_struct(BODY, &b)), "int 5");
    script_free(&s);
}
END_TEST

START_TEST(a_record_that_owns_memory_is_no_struct)
{
    script s =
        script_of("record R(t: text) func f(r: R): R return r endfunc", options_for_engine(1));
    int64_t words[3] = {0};
    assert_call(&s, "f", VALUES(imp_value_struct(IMP_TYPE_PLAIN(sizeof words), words)),
                "misuse: *must be a record 'R'");
    ck_assert_ptr_null(
        imp_value_as_struct(result_of(&s, "f", VALUES(LIST(TEXT("")))), sizeof words));
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, a_script_works_on_the_hosts_structs, 0, ENGINE_COUNT);
    tcase_add_loop_test(tests, an_extern_works_on_the_scripts_records_and_on_those_that_were_lent,
                        0, ENGINE_COUNT);
    tcase_add_loop_test(tests, the_hosts_memory_may_overlap_and_may_change_in_a_callback, 0,
                        ENGINE_COUNT);
    tcase_add_test(tests, a_record_that_owns_memory_is_no_struct);
}
