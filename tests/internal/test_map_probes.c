/* Keys that were chosen to collide stay fast. This counts probes in the index of a script's map. */
#include "support/scripts.h"

#include "runtime/core/maps.h"

enum {
    KEYS = 4096,
    /* Linear probing in a table that is half full takes 1.5 on average. If all keys met, it would
     * take KEYS / 2. */
    MOST_MEAN_PROBES = 4,
};

static const uint32_t *index_of(imp_value value)
{
    const imp_map *map = value.as.elements;
    return (const uint32_t *)imp_entry_at(imp_block_at(value.as.integer)->type, map, map->capacity);
}

static uint32_t mask_of(imp_value value)
{
    return (uint32_t)(2 * ((const imp_map *)value.as.elements)->capacity - 1);
}

static uint32_t home_of(imp_value value, int64_t position)
{
    const imp_datatype *type = imp_block_at(value.as.integer)->type;
    return (uint32_t)imp_entry_at(type, value.as.elements, position)[0] & mask_of(value);
}

/* To find each key of a map from which none was removed. */
static size_t probes_in(imp_value value)
{
    const uint32_t mask = mask_of(value);
    size_t probes = 0;
    for (uint32_t at = 0; at <= mask; at++) {
        const uint32_t place = index_of(value)[at];
        probes += place == 0 ? 0 : 1 + ((at - home_of(value, (place & mask) - 1)) & mask);
    }
    ck_assert_uint_ge(probes, value.length);
    return probes;
}

/* The type of the keys, and key number i. */
static const char *const families[][2] = {
    {"int", "i << 12"},
    {"int", "i << 32"},
    {"int", "i << 52"},
    {"int", "i * 0x1_0000_0001"},
    {"int", "i * 2147483647"},
    {"int", "wrap(i * 0xF1DE_83E1_9937_733D)"}, /* the inverse of the golden ratio's factor */
    {"text", "spell(i, \"Aa\", \"BB\")"},       /* one hash in Java */
    {"text", "spell(i, \"Ez\", \"FY\")"},       /* and in DJB's */
    {"text", "spell(i, \"\\0\\0\\0\\0\\0\\0\\0\\0\", \"\\0\\0\\0\\0\\0\\0\\0\\x80\")"},
    {"text", "spell(0, \"same\", \"\") + text(i) + spell(0, \"same\", \"\")"},
    {"text", "join(array(i + 1, text), \"\\0\")"},
};

START_TEST(keys_that_defeat_the_usual_hashes)
{
    char text[500];
    snprintf(text, sizeof text,
             "func spell(i, zero: text, one: text): text t := \"\"; for bit from 0 to 11 do\n"
             "  t := t + if i >> bit & 1 = 1 then one else zero endif done; return t endfunc\n"
             "func f(): bool[%s] var m: bool[%s]; for i from 0 to %d do m[%s] := true done;\n"
             "  return m endfunc",
             families[_i][0], families[_i][0], KEYS - 1, families[_i][1]);
    script s = script_of(text, options_for_engine(1));
    const imp_value map = result_of(&s, "f", NULL);
    ck_assert_uint_eq(map.length, KEYS);
    ck_assert_uint_le(probes_in(map), MOST_MEAN_PROBES * (size_t)KEYS);
    script_free(&s);
}
END_TEST

START_TEST(keys_that_collide_in_another_map)
{
    script s =
        script_of("var first: bool[int]\n"
                  "func fill(n) for i from 0 to n do first[i] := true done endfunc\n"
                  "func f(a[]): bool[int] var m: bool[int]; for k in a do m[k] := true done;\n"
                  "  return m endfunc",
                  options_for_engine(1));
    assert_call(&s, "fill", VALUES(INT(200000)), "nothing");
    const imp_value first = imp_run_get_value(s.run, "first");
    int64_t keys[256];
    size_t count = 0;
    for (int64_t key = 0; key < (int64_t)first.length && count < 256; key++) {
        if (home_of(first, key) % 512 == 0)
            keys[count++] = key;
    }
    ck_assert_uint_eq(count, 256);
    const imp_value second = result_of(&s, "f", VALUES(ARRAY(INT, keys)));
    ck_assert_uint_le(probes_in(second), MOST_MEAN_PROBES * count);
    script_free(&s);
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, keys_that_defeat_the_usual_hashes, 0, COUNT_OF(families));
    tcase_add_test(tests, keys_that_collide_in_another_map);
}
