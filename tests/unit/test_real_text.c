/* Printing and reading reals, beside the C library's snprintf and strtod. */
#include "support/scripts.h"

#include <float.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>

enum {
    LONGEST = 4000,
};

static const char converter[] = "func get(): real x := 0.0; read(x); return x endfunc\n"
                                "func put(x: real, places) if places < 0 then write(x) "
                                "else write(fixed(x, places)) endif endfunc";

static script s;
static locale_t plain; /* for the C library, whatever locale libimp is called in */
static uint64_t seed;

static uint64_t roll(void)
{
    uint64_t z = seed += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
}

typedef union real_bits {
    uint64_t bits;
    double real;
} real_bits;

static double real_of(uint64_t bits)
{
    return (real_bits){.bits = bits}.real;
}

static uint64_t bits_of(double real)
{
    return (real_bits){.real = real}.bits;
}

static double c_read(const char *text)
{
    const locale_t old = uselocale(plain);
    const double real = strtod(text, NULL);
    uselocale(old);
    return real;
}

static void c_print(char *text, bool is_fixed, int places, long double real)
{
    const locale_t old = uselocale(plain);
    snprintf(text, LONGEST, is_fixed ? "%.*Lf" : "%.*Le", places, real);
    uselocale(old);
}

/* Check's own assertions write to a file each time that they hold. */
#define EXPECT(condition, ...)                                                                     \
    do {                                                                                           \
        if (!(condition))                                                                          \
            ck_abort_msg(__VA_ARGS__);                                                             \
    } while (0)

static bool append(void *text, const char *bytes, size_t length)
{
    return strncat(text, bytes, length) != NULL;
}

static void print(char *text, double real, int places)
{
    text[0] = '\0';
    imp_run_set_output(s.run, (imp_writer){append, text});
    imp_run_call_values(s.run, imp_program_function_at(s.program, 1),
                        (imp_value[]){REAL(real), INT(places)}, 2, NULL, NULL);
}

static void check_reading(const char *text)
{
    const double expected = c_read(text);
    imp_value found;
    imp_run_set_input(s.run, text, strlen(text));
    imp_run_call_values(s.run, imp_program_function_at(s.program, 0), NULL, 0, NULL, &found);
    EXPECT(isinf(expected)
               ? imp_run_error(s.run) == IMP_CODE_INPUT_OUT_OF_RANGE
               : found.type == IMP_TYPE_REAL && bits_of(found.as.real) == bits_of(expected),
           "%.1500s is read as %a, not %a", text, found.as.real, expected);
}

/* With no zeros at either end. */
static uint64_t digits_of(const char *text, int *count)
{
    uint64_t digits = 0;
    for (; *text != '\0' && *text != 'e'; text++)
        digits = *text >= '0' ? digits * 10 + (uint64_t)(*text - '0') : digits;
    while (digits > 0 && digits % 10 == 0)
        digits /= 10;
    *count = snprintf(NULL, 0, "%llu", (unsigned long long)digits);
    return digits;
}

/* The nearest number of so many digits may fail to read back, where the gap below is the smaller
 * one. The next one up is then the only other that could. */
static uint64_t best_digits(double real, int count)
{
    char text[LONGEST];
    c_print(text, false, count - 1, real);
    for (int tries = 0; tries < 2; tries++) {
        if (c_read(text) == real)
            return digits_of(text, &count);
        char *last = strchr(text, 'e') - 1;
        *last = (char)(*last + (*last < '9'));
    }
    return 0;
}

static void check_shortest(double real)
{
    char text[LONGEST];
    print(text, real, -1);
    EXPECT(bits_of(c_read(text)) == bits_of(real), "%a is printed as %s", real, text);
    int count;
    const uint64_t digits = digits_of(text, &count);
    EXPECT(digits == best_digits(real, count), "%s is not the nearest to %a", text, real);
    EXPECT(count == 1 || best_digits(real, count - 1) == 0, "%s is not the shortest", text);
    check_reading(text);
}

static void check_fixed(double real, int places)
{
    char text[LONGEST];
    char expected[LONGEST];
    print(text, real, places);
    c_print(expected, true, places, real);
    EXPECT(strcmp(text, expected) == 0, "fixed(%a, %d) is %s, not %s", real, places, text,
           expected);
}

/* Any finite real, a subnormal, a short decimal, a multiple of a small power of two, which makes
 * ties, or one of an everyday size. */
static double random_real(void)
{
    const uint64_t bits = roll();
    char text[64];
    switch (roll() % 8) {
    case 0:
        return isfinite(real_of(bits)) ? real_of(bits) : DBL_MAX;
    case 1:
        return real_of(bits >> (12 + roll() % 52));
    case 2:
    case 3:
        snprintf(text, sizeof text, "%llue%d", (unsigned long long)(bits >> (8 + roll() % 56)),
                 (int)(roll() % 60) - 35);
        return c_read(text);
    case 4:
        return (double)((int64_t)bits >> (8 + roll() % 56)) / (double)(1U << roll() % 24);
    default:
        return real_of((bits & 0x87FFFFFFFFFFFFFFU) + ((uint64_t)(1023 - 60) << 52));
    }
}

/* Halfway to the next real, which long double holds exactly where it is wider; and then a hair
 * above and below that, past the digits that the reader keeps. */
static void check_halfway(double real)
{
    const uint64_t bits = bits_of(real);
    const long double gap =
        isfinite(real_of(bits + 1)) ? real_of(bits + 1) - real : real - real_of(bits - 1);
    char text[LONGEST];
    c_print(text, false, 770 + (int)(roll() % 60), real + gap / 2);
    check_reading(text);
    char *last = strchr(text, 'e') - 1;
    *last = '1';
    check_reading(text);
    for (*last = '0'; *last == '0' || *last == '.'; last--)
        *last = *last == '.' ? '.' : '9';
    (*last)--;
    check_reading(text);
}

static char *random_digits(char *end, uint64_t most)
{
    const uint64_t zeros = roll() % 4 == 0 ? roll() % most : 0;
    const uint64_t count = zeros + 1 + roll() % most;
    for (uint64_t i = 0; i < count; i++)
        *end++ = (char)('0' + (i < zeros ? 0 : roll() % 10));
    return end;
}

static void check_random_text(void)
{
    static const char *const signs[] = {"", "-", "+"};
    const uint64_t most = roll() % 64 == 0 ? LONGEST / 5 : 12;
    const uint64_t parts = 1 + roll() % 3;
    char text[LONGEST];
    char *end = stpcpy(text, signs[roll() % 3]);
    end = parts & 1 ? random_digits(end, most) : end;
    end = parts & 2 ? random_digits(stpcpy(end, "."), most) : end;
    *end = '\0';
    if (roll() % 2)
        sprintf(end, "%c%s%d", "eE"[roll() % 2], signs[roll() % 3],
                (int)(roll() % (roll() % 4 ? 30 : 350)));
    check_reading(text);
}

/* Makes a locale of its own, since a machine need not have one with a comma. localedef fails for
 * the categories that are left out, but writes the one that is there. */
static void use_decimal_comma(void)
{
    char folder[] = "/tmp/imp-locale-XXXXXX";
    ck_assert(mkdtemp(folder) && setenv("LOCPATH", folder, 1) == 0);
    /* NOLINTNEXTLINE(cert-env33-c) */
    ck_assert_int_ne(
        system("cd \"$LOCPATH\" && printf '%s\\n' CHARMAP '<U0000>..<U007F> \\x00' 'END CHARMAP' "
               ">map && printf '%s\\n' LC_NUMERIC 'decimal_point \",\"' 'thousands_sep \".\"' "
               "'grouping 3' 'END LC_NUMERIC' >source && "
               "localedef --quiet -c -f ./map -i ./source ./comma"),
        -1);
    const bool is_set = setlocale(LC_NUMERIC, "comma") != NULL;
    ck_assert_int_eq(system("rm -r \"$LOCPATH\""), 0); /* NOLINT(cert-env33-c) */
    ck_assert_msg(is_set && *localeconv()->decimal_point == ',', "localedef made no locale");
}

static void start(bool has_comma, int engine)
{
    plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    seed = has_comma;
    if (has_comma)
        use_decimal_comma();
    s = script_of(converter, options_for_engine(engine));
}

static void finish(void)
{
    script_free(&s);
    freelocale(plain);
    setlocale(LC_NUMERIC, "C");
}

START_TEST(agrees_on_random_values)
{
    const char *wanted = getenv("IMP_REAL_ROUNDS");
    const long rounds = wanted ? strtol(wanted, NULL, 10) : 20000;
    ck_assert_int_gt(rounds, 0);
    start(_i, 1);
    for (long round = 0; round < rounds; round++) {
        const double real = random_real();
        check_shortest(real);
        check_fixed(real, (int)(roll() % 21));
        check_random_text();
        if (round % 64 == 0)
            check_halfway(real);
    }
    finish();
}
END_TEST

START_TEST(agrees_around_each_power_of_two_and_of_ten)
{
    start(_i, 1);
    for (int i = 0; i < 2047 + 52 + 632; i++) {
        char ten[16];
        snprintf(ten, sizeof ten, "1e%d", i - 2047 - 52 - 323);
        const uint64_t power = i < 2047        ? (uint64_t)(i + 1) << 52
                               : i < 2047 + 52 ? (uint64_t)1 << (i - 2047)
                                               : bits_of(c_read(ten));
        for (uint64_t bits = power - 1; bits <= power + 1 && isfinite(real_of(bits)); bits++) {
            check_shortest(real_of(bits));
            check_fixed(-real_of(bits), i % 21);
            check_halfway(real_of(bits));
        }
    }
    finish();
}
END_TEST

/* What is read, and how that is printed. */
static const char *const words[][2] = {
    {"0.1", "real 0.1"},
    {"2", "real 2.0"},
    {"-0", "real -0.0"},
    {"+.5", "real 0.5"},
    {"5.", "real 5.0"},
    {"1E15", "real 1000000000000000.0"},
    {"1e16", "real 1e+16"},
    {"0.0001", "real 0.0001"},
    {"15e-8", "real 1.5e-07"},
    {"1e23", "real 1e+23"},
    {"2.5e-324", "real 5e-324"},
    {"-1e-99999999999999999999999", "real -0.0"},
    {"0e99999999999999999999999", "real 0.0"},
    {"-inf", "real -inf"},
    {"-nan", "real nan"},
    {"1e99999999999999999999999", "* input-out-of-range"},
    {"1.797693134862315808e308", "* input-out-of-range"},
    {"1,5", "* not-a-real*comma"},
    {".", "* not-a-real"},
    {"-", "* not-a-real"},
    {"1e", "* not-a-real"},
    {"1e+", "* not-a-real"},
    {".e1", "* not-a-real"},
    {"1.2.3", "* not-a-real"},
    {"1e1.5", "* not-a-real"},
    {"0x10", "* not-a-real"},
    {"1_0", "* not-a-real"},
    {"infinite", "* not-a-real"},
    {" ", "* end-of-input"},
};

START_TEST(reads_and_lays_out_as_documented)
{
    start(_i / ENGINE_COUNT, _i % ENGINE_COUNT);
    for (int i = 0; i < COUNT_OF(words); i++) {
        imp_run_set_input(s.run, words[i][0], strlen(words[i][0]));
        assert_call(&s, "get", NULL, words[i][1]);
    }
    check_fixed(-INFINITY, 2);
    check_fixed(NAN, 0);
    check_fixed(-DBL_MAX, 20);
    check_fixed(-0.001, 2);
    assert_call(&s, "put", (imp_value[]){REAL(1), INT(21)}, "* out-of-range");

    script literals = script_of("func f(x: real): real return x * 1.25 + 2.5e-1 endfunc",
                                options_for_engine(_i % ENGINE_COUNT));
    assert_call(&literals, "f", (imp_value[]){REAL(1)}, "real 1.5");
    script_free(&literals);
    finish();
}
END_TEST

START_TEST(reads_a_word_of_any_length)
{
    static const char *const parts[][3] = {
        {"0.", "0", "25e1000001"}, {"25", "0", "e-1000001"}, {"2.4", "9", ""}, {"2.5e", "0", ""}};
    start(false, 1);
    for (int i = 0; i < COUNT_OF(parts); i++) {
        char *text = repeated(parts[i][0], parts[i][1], 1000000, parts[i][2]);
        imp_run_set_input(s.run, text, strlen(text));
        assert_call(&s, "get", NULL, "real 2.5");
        free(text);
    }
    finish();
}
END_TEST

void test_suite(TCase *tests)
{
    tcase_add_loop_test(tests, reads_and_lays_out_as_documented, 0, 2 * ENGINE_COUNT);
    tcase_add_test(tests, reads_a_word_of_any_length);
    tcase_add_loop_test(tests, agrees_around_each_power_of_two_and_of_ten, 0, 2);
    tcase_add_loop_test(tests, agrees_on_random_values, 0, 2);
}
