"""Objects for each processor that the manual lists, linked and run under qemu."""

import re

from data_samples import CENSUS, CENSUS_INPUT, CENSUS_OUTPUT, SHOP, SHOP_HOST, SHOP_HOST_OUTPUT
from harness import CC, CommandTest
from typed_samples import TYPED_HOST, TYPED_HOST_OUTPUT, TYPED_LIBRARY
from ways import program_tests


def wide_recursion(count, is_array):
    """Its arguments go on the stack, in calls that cross many segments."""
    names = [f"p{number}" for number in range(1, count)]
    declared = ", ".join(name + "[]" * is_array for name in names)
    total = " + ".join(f"len({name})" if is_array else name for name in names)
    return (
        f"func f(n, {declared}) own := [n]; if n = 0 then return {total} endif;"
        f" return f(n - 1, {', '.join(names[1:] + names[:1])}) + own[0] / n endfunc"
        f" begin read(n); a := [1]; print(f(20000{(', a' if is_array else ', n') * len(names)})) end"
    )


# Puts a pattern after each stack segment, since writing there need not crash.
FENCES = """
#include <stdlib.h>
#include <string.h>
enum { SEGMENT = 4 << 20, FENCE = 16384 };
void *__real_malloc(size_t);
static char *segments[1000];
static int count;
void *__wrap_malloc(size_t size) {
    if (size != SEGMENT)
        return __real_malloc(size);
    segments[count] = __real_malloc(SEGMENT + FENCE);
    memset(segments[count] + SEGMENT, 'f', FENCE);
    return segments[count++];
}
void __wrap_free(void *block) { /* nothing is freed, so that all fences stay */ }
__attribute__((destructor)) static void inspect(void) {
    for (int i = 0; i < count * FENCE; i++)
        if (segments[i / FENCE][SEGMENT + i % FENCE] != 'f')
            abort();
    if (count == 0)
        abort();
}
"""

LIBRARY = """
extern func frames()
func down(n) own := [n]; if n = 0 then return frames() endif; return down(n - 1) + own[0] - n endfunc
func quotient(a, b) return a / b endfunc
"""

# The status is read as a whole register, as a caller may where the ABI has the callee widen it.
CALLER = """
#include <execinfo.h>
#include <stdint.h>
#include <stdio.h>
int lib_down(int64_t, int64_t *);
#if defined(__s390x__) || defined(__powerpc64__) || defined(__riscv)
int64_t lib_quotient(int64_t, int64_t, int64_t *);
#else
int lib_quotient(int64_t, int64_t, int64_t *);
#endif
static void *in_main;
int64_t frames(void) {
    static void *addresses[50000];
    int count = backtrace(addresses, 50000), found = 0;
    while (count > 0)
        found |= addresses[--count] == in_main;
    return found;
}
__attribute__((noinline)) static int64_t reaches_main(int64_t depth) {
    int64_t result = 0;
    in_main = __builtin_return_address(0);
    lib_down(depth, &result);
    return result;
}
int main(void) {
    int64_t result = 0, fine = lib_quotient(-14, 2, &result), failed = lib_quotient(-1, 0, NULL);
    printf("%ld %ld %ld %ld %ld", fine, result, failed, reaches_main(1), reaches_main(10000));
}
"""

# Each bool picks one of two elements with no check. The last ones are passed on the stack.
FLAGS = [f"b{number}" for number in range(10)]
TALLY = f"""
extern func is_on(word): bool
extern func report({", ".join(f"{flag}: bool" for flag in FLAGS)})
func tally(flag: bool, counts[])
  if len(counts) < 2 then return endif;
  k := 0; if flag then k := 1 endif; counts[k] := counts[k] + 1
endfunc
func ask(word, counts[]) tally(is_on(word), counts) endfunc
func tell({", ".join(f"{flag}: bool" for flag in FLAGS)}, counts[])
  {"; ".join(f"tally({flag}, counts)" for flag in FLAGS)}; report({", ".join(f"not {flag}" for flag in FLAGS)})
endfunc
"""

# Every bool is declared as a whole register, so the host decides each bit that the object gets, and
# sees each that it gives.
TALLY_HOST = f"""
#include <stdint.h>
#include <stdio.h>
typedef uint64_t word;
int p_ask(word, int64_t *, size_t);
int p_tell({"word, " * len(FLAGS)}int64_t *, size_t);
word is_on(word bits) {{ return bits; }}
word report({", ".join(f"word {flag}" for flag in FLAGS)}) {{
#if defined(__s390x__) || defined(__powerpc64__) || defined(__riscv)
    const word defined = -1;
#else
    const word defined = 0xFF;
#endif
    return printf("%lu ", {" + ".join(f"({flag} & defined)" for flag in FLAGS)});
}}
int main(void) {{
    static int64_t counts[1 << 20];
    const word words[] = {{0, 0x100, 0xFFFFFFFFFFFFFF00, 1, 0x70101, 2, 0xFE}};
    for (int i = 0; i < 7; i++)
        if (p_ask(words[i], counts, 2) || p_tell({"words[i], " * len(FLAGS)}counts, 2))
            return 1;
    printf("%ld %ld", counts[0], counts[1]);
}}
"""

MODES_LIBRARY = """
extern func pass(x: real): real
func work(x: real[], y: real[], tiny: real, n): real
  for i from 0 to len(x) - 1 do if x[i] <> 0 then y[i] := 1 / x[i] endif done;
  print(y[1], " ", tiny / 2, " ", round(y[1] * 7.5), " ", real(n), " ", y[0] / x[0], " ", pass(y[1] / 7) / 7);
  return y[len(y) - 1 + n % 2] + 1 / x[2]
endfunc
"""

# In each mode it calls once with success and once with an error. Not every processor can trap.
MODES_HOST = """
#define _GNU_SOURCE
#include "p.h"
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
static unsigned long current_mode(void) {
    unsigned long flushing = 0;
#if defined(__x86_64__)
    flushing = __builtin_ia32_stmxcsr() & ~0x3F;
#elif defined(__aarch64__)
    flushing = __builtin_aarch64_get_fpcr();
#endif
    return flushing << 32 ^ fegetround() ^ fegetexcept();
}
static unsigned long host_mode;
static void set_mode(int mode) {
    fesetenv(FE_DFL_ENV);
    fesetround((int[]){FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}[mode % 4]);
    if (mode == 4)
        feenableexcept(FE_ALL_EXCEPT);
#if defined(__x86_64__)
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | (mode == 5 ? 0x8040 : 0));
#elif defined(__aarch64__)
    __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | (mode == 5) << 24);
#endif
    host_mode = current_mode();
}
static int next_mode;
double pass(double x) {
    if (current_mode() != host_mode)
        abort();
    set_mode(next_mode);
    return x;
}
int main(void) {
    static double x[200] = {0, 3, 7}, y[200];
    for (int mode = 0; mode < 6; mode++)
        for (int fails = 0; fails < 2; fails++) {
            double result = 0;
            set_mode(mode);
            next_mode = fails ? mode : (mode + 1) % 6;
            if (p_work(x, 200, y, 200, 1e-310, 18014398509481986 + fails * 5, &result) != 3 * fails
                || current_mode() != host_mode)
                return 1;
            set_mode(0);
            printf("%a\\n", result);
        }
}
"""

MODES_OUTPUT = 6 * (
    "0.3333333333333333 5e-311 3.0 1.8014398509481984e+16 nan 0.006802721088435374\n0x1.2492492492492p-3\n"
    "0.3333333333333333 5e-311 3.0 1.801439850948199e+16 nan 0.006802721088435374\n0x0p+0\n"
)


class FloatModes:
    def test_the_callers_floating_point_mode_changes_nothing_and_is_kept(self):
        for level in "-O0", "-O2":
            self.check("imp-build", "-c", "--header=p.h", self.flag, level, self.write("p.impx", MODES_LIBRARY))
            self.check(*self.compiler, "-O2", self.write("host.c", MODES_HOST), "p.o", "-lm", "-o", "host")
            self.check(*self.emulator, "./host", out=MODES_OUTPUT)


class ThisMachine(FloatModes, CommandTest):
    """qemu raises no floating-point traps for x86-64."""

    flag, compiler, emulator = "--cpu=native", CC, []


class Target(FloatModes):
    """The tests of one target."""

    def setUp(self):
        super().setUp()
        self.flag = f"--target={self.processor}-linux-gnu"
        self.compiler = [self.tool(f"{self.processor}-linux-gnu-gcc"), "-static"]
        self.emulator = [self.tool(f"qemu-{self.qemu}")]

    def build(self, program, *flags):
        linker = {"CC": " ".join(self.compiler)}
        self.check("imp-build", "-w", self.flag, *flags, program, "-o", "p", env=linker, err="")

    def test_programs(self):
        """Every other program: the targets take turns, so each program runs on two or three."""
        for path, flags, expectations in list(program_tests())[Target.__subclasses__().index(type(self)) % 2 :: 2]:
            with self.subTest(program=path.name):
                self.build(path, *flags)
                self.check(*self.emulator, "./p", **expectations)

    def test_input_and_output(self):
        self.build(self.write("p.imp", "begin while 1 = 1 do read(n); print(n) done end"), f"--cpu={self.cpu}")
        numbers = "-9223372036854775808\n0\n1234567890123\n" * 5000
        error = "p.imp:1:22: runtime error: the input 'caf\u00e9' is not an integer\n"
        self.check(*self.emulator, "./p", stdin=f"\ufeff{numbers}caf\u00e9", status=3, out=numbers, err=error)

    def test_deep_recursion_with_many_parameters(self):
        self.check(*self.compiler, "-c", self.write("fences.c", FENCES))
        self.compiler += ["fences.o", "-Wl,--wrap=malloc,--wrap=free"]
        for count, level in (61, "-O2"), (101, "-O0"), (255, "-O1"):
            self.build(self.write("p.impx", wide_recursion(count, is_array=count == 255)), level)
            self.check(*self.emulator, "./p", stdin="1", out=f"{20000 + count - 1}\n")

    def test_c_calls_an_export_and_unwinds_through_it(self):
        for level in "-O0", "-O2":
            self.check("imp-build", "-c", self.flag, level, self.write("lib.impx", LIBRARY))
            source = self.write("host.c", CALLER)
            self.check(*self.compiler, "-O2", "-funwind-tables", source, "lib.o", "-o", "host")
            self.check(*self.emulator, "./host", out="0 -7 3 1 1", err_has="division by zero")

    def test_every_type_passes_between_c_and_an_object(self):
        for level in "-O0", "-O2":
            self.check("imp-build", "-c", "--header=p.h", self.flag, level, self.write("p.impx", TYPED_LIBRARY))
            self.check(*self.compiler, "-O2", self.write("host.c", TYPED_HOST), "p.o", "-o", "host")
            self.check(*self.emulator, "./host", out=TYPED_HOST_OUTPUT)

    def test_a_program_with_data(self):
        self.build(self.write("p.impx", CENSUS), "-O0")
        self.check(*self.emulator, "./p", stdin=CENSUS_INPUT, status=3, out=CENSUS_OUTPUT, err_has='"absent"')

    def test_records_pass_between_c_and_an_object(self):
        self.check("imp-build", "-c", "--header=p.h", self.flag, self.write("p.impx", SHOP))
        self.check(*self.compiler, "-O2", self.write("host.c", SHOP_HOST), "p.o", "-o", "host")
        self.check(*self.emulator, "./host", out=SHOP_HOST_OUTPUT)

    def test_a_bool_from_c_is_its_low_byte_and_counts_as_0_or_1(self):
        for level in "-O0", "-O2":
            self.check("imp-build", "-c", self.flag, level, self.write("p.impx", TALLY))
            self.check(*self.compiler, "-O2", self.write("host.c", TALLY_HOST), "p.o", "-o", "host")
            self.check(*self.emulator, "./host", out="10 10 10 0 0 0 0 33 44")


class X86(Target, CommandTest):
    processor, qemu, cpu = "x86_64", "x86_64", "core2"


class AArch64(Target, CommandTest):
    processor, qemu, cpu = "aarch64", "aarch64", "cortex-a72"


class RiscV(Target, CommandTest):
    processor, qemu, cpu = "riscv64", "riscv64", "sifive-u74"


class PowerPC(Target, CommandTest):
    processor, qemu, cpu = "powerpc64le", "ppc64le", "pwr9"


class S390(Target, CommandTest):
    processor, qemu, cpu = "s390x", "s390x", "z13"


class Systems(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("p.imp", "begin read(a); print(a) end")

    def test_one_whose_libc_is_not_known_is_refused(self):
        for target in """powerpc64le-ibm-aix s390x-ibm-zos x86_64-pc-solaris aarch64-none-elf x86_64-w64-mingw32
                x86_64-pc-cygwin x86_64-linux-gnux32 aarch64-linux-gnu_ilp32 s390x-apple-darwin
                x86_64-pc-linux-xcoff riscv64-unknown-linux-gnu-coff x86_64-pc-hurd-gnu""".split():
            self.check("imp-build", "-c", f"--target={target}", "p.imp", status=2, err_has=f"'{target}'")
            self.assertEqual([path.name for path in self.folder.iterdir()], ["p.imp"])

    def test_one_that_is_known_gets_its_own_names(self):
        for target, errno in {
            "x86_64-alpine-linux-musl": "__errno_location",
            "x86_64-linux": "__errno_location",
            "aarch64-linux-android24": "__errno",
            "arm64-apple-macosx13.0": "___error",
            "x86_64-apple-darwin21": "___error",
            "x86_64-unknown-freebsd13.2": "__error",
            "aarch64-unknown-openbsd": "__errno",
        }.items():
            self.check("imp-build", "-c", f"--target={target}", "p.imp")
            self.assertEqual(set(re.findall(r"_+err(?:no|or)\w*", self.read("p.o"))), {errno}, target)

    def test_the_marking_for_cet_is_kept_where_it_can_be_honoured(self):
        self.write("deep.impx", "func f(n) return f(n) + 1 endfunc")
        self.write("host.c", "int host(void) { return 0; }")
        self.check(*CC, "-fcf-protection=full", "-c", "host.c")
        for program, features in ("p.imp", "IBT, SHSTK"), ("deep.impx", "IBT"):
            self.check("imp-build", "-c", "--entry=e", "--target=x86_64-linux-gnu", program, "-o", "e.o")
            self.check("ld", "-r", "host.o", "e.o", "-o", "both.o")
            self.check("readelf", "--notes", "both.o", out_has=f"x86 feature: {features}\n")
            code = self.check("objdump", "--disassemble", "e.o").stdout
            self.assertRegex(code, r"<e(_f)?>:\n.*endbr64")
