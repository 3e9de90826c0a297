"""The example hosts, and hosts that need a process of their own or another language."""

from harness import BUILD, CC, CXX, ROOT, CommandTest

EXAMPLES = ROOT / "examples" / "hosts"

# Every mapping that LLVM asks for lands 8 GiB from the last, as it may beside a large heap.
SCATTERING_HOST = r"""
#define _GNU_SOURCE
#include <imp/imp.h>
#include <execinfo.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <linux/mman.h>
static char *next;
static int scattered;
__attribute__((no_sanitize("address", "undefined")))
void *mmap(void *at, size_t size, int protection, int flags, int file, long offset) {
    if (next && file < 0 && !(flags & MAP_FIXED))
        at = next += 8L << 30, flags |= MAP_FIXED, scattered++;
    return (void *)syscall(SYS_mmap, at, size, protection, flags, file, offset);
}
void *mmap64(void *, size_t, int, int, int, long) __attribute__((alias("mmap")));
static bool frames(void *data, imp_run *run, const int64_t *arguments, int64_t *result) {
    void *addresses[64];
    *result = backtrace(addresses, 64) > 6; /* through the compiled code, to main */
    return true;
}
int main(void) {
    const char *text =
        "extern func frames() func fib(n) if n < 2 then return n endif;"
        "return fib(n - 1) + fib(n - 2) endfunc begin a := array(n); b := a;"
        "for i from 0 to n - 1 do a[i] := i; b[i] := 0 done; k := n % 7;"
        "if k = 0 then print(\"a\") elif k = 1 then print(5) elif k = 2 then print(\"c\", k)"
        "elif k = 3 then write(7) elif k = 4 then print(a[1]) elif k = 5 then print(b) endif;"
        "print(\"all \", fib(20), \" \", a[n - 1], \" \", frames()); print(n / (k - 2)) end";
    next = (char *)syscall(SYS_mmap, 0, 1L << 40, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0L);
    for (uint32_t way = 0; way < 4; way++) {
        imp_options *options = imp_options_new(NULL);
        imp_options_set_dialect(options, IMP_DIALECT_IMPX);
        imp_options_set_engine(options, way < 3 ? IMP_ENGINE_JIT : IMP_ENGINE_TIERED);
        imp_options_set_tier_threshold(options, 1);
        imp_options_set_optimization(options, way);
        imp_options_define(options, "n", 100);
        imp_options_bind(options, "frames", 0, frames, NULL);
        imp_program *program;
        imp_compile(text, strlen(text), options, NULL, &program);
        imp_run *run = imp_run_new(program);
        imp_run_main(run, NULL);
        printf("%s\n", imp_code_name(imp_run_error(run)));
        imp_run_free(run); imp_program_free(program); imp_options_free(options);
    }
    return scattered < 4;
}
"""

THROWING_HOST = r"""
#include <imp/imp.h>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <stdexcept>
static long live;
static void *count(void *, void *block, size_t size) {
    live += !block - !size;
    return size ? realloc(block, size) : (free(block), nullptr);
}
static bool refuse(void *, imp_run *, const int64_t *, int64_t *) { throw std::runtime_error("no"); }
static bool refuse_print(void *, imp_run *, int64_t) { throw std::runtime_error("no"); }
int main() {
    const char *text = "extern func host() func down(n) a := [n]; if n = 0 then return host() endif;"
        "if n = -1 then print(n) endif; return down(n - 1) + a[0] endfunc";
    const imp_allocator allocator = {count, nullptr};
    for (imp_engine engine : {IMP_ENGINE_JIT, IMP_ENGINE_INTERPRETER, IMP_ENGINE_TIERED}) {
        for (int64_t depth : {-1, 0, 20000}) {
            imp_options *options = imp_options_new(&allocator);
            imp_options_set_dialect(options, IMP_DIALECT_IMPX);
            imp_options_set_engine(options, engine);
            imp_options_set_tier_threshold(options, 1);
            imp_options_bind(options, "host", 0, refuse, nullptr);
            imp_program *program;
            imp_compile(text, strlen(text), options, nullptr, &program);
            imp_options_free(options);
            try {
                std::unique_ptr<imp_run, void (*)(imp_run *)> run(imp_run_new(program), imp_run_free);
                imp_run_on_print(run.get(), refuse_print, nullptr);
                const imp_argument argument = imp_argument_integer(depth);
                imp_run_call(run.get(), imp_program_function(program, "down"), &argument, 1, nullptr, nullptr);
            } catch (const std::runtime_error &error) {
                imp_program_free(program);
                printf("%s %ld ", error.what(), live);
            }
        }
    }
}
"""

# With no limit, the main thread's stack is said to reach down to the heap, where coroutines' are.
COROUTINE_HOST = r"""
#include <imp/imp.h>
#include <stdlib.h>
#include <ucontext.h>
static imp_run *run;
static void execute(void) { printf("%d", imp_run_main(run, NULL)); }
int main(void) {
    imp_program *program;
    imp_compile("begin end", 9, NULL, NULL, &program);
    run = imp_run_new(program);
    imp_program_free(program);
    static ucontext_t outer, inner[40];
    for (int i = 0; i < 40; i++) {
        getcontext(&inner[i]);
        inner[i].uc_stack = (stack_t){.ss_sp = malloc(100000), .ss_size = 100000};
        inner[i].uc_link = &outer;
        makecontext(&inner[i], execute, 0);
        swapcontext(&outer, &inner[i]);
    }
}
"""

# What docs/embedding.md says, where no example shows it.
MANUAL_HOST = r"""
#include <imp/imp.h>
#include <assert.h>
#include <string.h>
static imp_options *options;
static imp_program *program;
static imp_run *run;
static void load(const char *text) {
    imp_run_free(run); imp_program_free(program);
    assert(imp_compile(text, strlen(text), options, NULL, &program) == IMP_OK);
    run = imp_run_new(program);
}
static imp_value result;
static imp_status call(const char *name, imp_value argument) {
    return imp_run_call_values(run, imp_program_function(program, name), &argument, 1, NULL, &result);
}
static bool size(void *data, imp_run *run, const imp_value *arguments, imp_value *result) {
    result->as.integer = arguments[0].length;
    return true;
}
static bool seven(void *data, imp_run *run, int64_t *value) { return *value = 7; }
static bool show(void *data, imp_run *run, int64_t value) { return printf("%d;", (int)value); }
int main(void) {
    options = imp_options_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_constant(options, "K", imp_value_int(3));
    imp_options_bind_values(options, "size", &(imp_type){IMP_TYPE_BYTE_ARRAY}, 1, IMP_TYPE_INT, size, NULL);
    uint8_t bytes[200] = {1, 2};
    const imp_value two = imp_value_array(IMP_TYPE_BYTE_ARRAY, bytes, 2);
    const imp_value all = imp_value_array(IMP_TYPE_BYTE_ARRAY, bytes, 200);
    const imp_value constant = imp_value_const_array(IMP_TYPE_BYTE_ARRAY, bytes, 2);

    load("extern func size(a: byte[]) func passes(a: byte[]) return size(a) endfunc "
         "func hides(K) return K endfunc func last(t: text): text return slice(t, 2, 1) endfunc "
         "func fails(a: byte[]) a[0] := 9; a[len(a)] := 9 endfunc");
    assert(call("hides", imp_value_int(5)) == IMP_OK && result.as.integer == 5);
    assert(call("passes", constant) == IMP_MISUSE && result.type == IMP_TYPE_NONE);
    assert(call("absent", two) == IMP_MISUSE);
    assert(call("fails", two) == IMP_RUNTIME_ERROR && bytes[0] == 9);
    const char *text = "a\0b";
    assert(call("last", imp_value_text(text, 3)) == IMP_OK && result.as.text == text + 2);
    imp_run_set_max_memory(run, 100);
    assert(call("passes", all) == IMP_OK && result.as.integer == 200);

    imp_options_define_value(options, "n", imp_value_int(10));
    load("var n := 0 var a := array(2, byte) func f(d) for n from n to 11 do done; return 1 / d endfunc");
    assert(call("f", imp_value_int(0)) == IMP_RUNTIME_ERROR && imp_run_get_value(run, "n").as.integer == 12);
    assert(imp_run_set_value(run, "a", all, NULL) == IMP_MISUSE);
    assert(imp_run_set_value(run, "a", constant, NULL) == IMP_OK);
    const uint8_t *copy = imp_run_get_value(run, "a").as.elements;
    assert(copy != bytes && copy[0] == 9);
    assert(imp_run_reset(run) == IMP_OK && imp_run_get_value(run, "n").as.integer == 10);
    imp_run_set_max_memory(run, 1);
    assert(call("f", imp_value_int(1)) == IMP_RUNTIME_ERROR && imp_run_error(run) == IMP_CODE_MEMORY_LIMIT);

    imp_options_declare_type(options, "cells", IMP_TYPE_BYTE_ARRAY);
    load("begin x := 0.0; read(x); cells[1] := n; print(x, \"a\", true, cells, [0.5], K) end");
    imp_run_on_read(run, seven, NULL);
    imp_run_on_print(run, show, NULL);
    assert(imp_run_set_value(run, "cells", two, NULL) == IMP_OK && imp_run_main(run, NULL) == IMP_OK);
    assert(bytes[1] == 10 && imp_run_get_value(run, "x").as.real == 7);
    imp_run_free(run); imp_program_free(program);

    const imp_formula_input input = {"a", IMP_TYPE_BYTE_ARRAY};
    assert(imp_compile_formula("size(a) * K", 11, &input, 1, options, NULL, &program) == IMP_OK);
    run = imp_run_new(program);
    assert(imp_run_evaluate(run, &two, 1, NULL, &result) == IMP_OK && result.as.integer == 6);
    imp_run_free(run); imp_program_free(program); imp_options_free(options);
}
"""

# As in a fully static host, nothing can be loaded.
UNLOADING_HOST = r"""
#include <imp/imp.h>
#include <string.h>
void *dlopen(const char *name, int flags) { return NULL; }
int main(int argc, char **argv) {
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_program *program;
    const imp_status status = imp_compile_formula(argv[1], strlen(argv[1]), NULL, 0, NULL, diagnostics, &program);
    imp_diagnostics_render(diagnostics, IMP_DIAGNOSTICS_TEXT, imp_writer_for_file(stderr));
    imp_program_free(program); imp_diagnostics_free(diagnostics);
    return status;
}
"""


class Examples(CommandTest):
    """The hosts that have a folder. The manual shows each at work, and test_docs.py replays that."""

    def host(self, name, *arguments, **expectations):
        self.check(BUILD / "examples" / "hosts" / name, *arguments, **expectations)

    def changed(self, script, old, new):
        text = (EXAMPLES / script).read_text(encoding="utf-8")
        self.assertIn(old, text)
        return self.write("changed.impx", text.replace(old, new))

    def test_the_manual_runs_each(self):
        manual = (ROOT / "docs" / "embedding.md").read_text(encoding="utf-8")
        for source in EXAMPLES.glob("*/*.c"):
            self.assertRegex(manual, rf"\$ .*examples/hosts/{source.stem}\b")

    def test_a_missing_script_is_reported(self):
        for name, *more in ["pricing", "NL"], ["entities"], ["filter"], ["hash", "a"]:
            self.host(name, "absent.impx", *more, status=1, out="", err_has="absent.impx")

    def test_pricing_refuses_an_extern_of_other_types(self):
        script = self.changed("pricing/rule.impx", "record Item", "extern func shipping(country: text) record Item")
        self.host("pricing", script, "NL", status=1, out="", err_has="'shipping'")

    def test_pricing_names_the_field_that_does_not_fit(self):
        script = self.changed("pricing/rule.impx", "price: real, count", "price, count")
        self.host("pricing", script, "NL", status=1, out="", err_has="the field 'price' of Item")

    def next_game_script(self, old, new):
        self.write("motion.impx", (EXAMPLES / "entities/motion.impx").read_text(encoding="utf-8"))
        return EXAMPLES / "entities/walk.impx", self.changed("entities/walk.impx", old, new)

    def test_entities_outlast_a_broken_script(self):
        scripts = self.next_game_script("e: Entity, damage)", "e: Entity, damage) e.health := 100;")
        self.host("entities", *scripts, status=1, out_has="Injuries(2)\n", err_has="changed.impx:6")

    def test_entities_outlast_an_error_in_a_handler(self):
        scripts = self.next_game_script("print(", "print(1 / (damage - 10), ")
        self.host("entities", *scripts, status=1, out_has="snail is at 1 ", err_has="division by zero")

    def test_entities_keep_what_still_fits(self):
        scripts = self.next_game_script("Injuries(count)", "Injuries(count: real)")
        self.host("entities", *scripts, out_has="Injuries(2.0)\n", err="")
        self.write("changed.impx", 'import "motion.impx" var injuries := 7 func on_hurt(e: Entity, n) print(injuries) endfunc')
        self.host("entities", *scripts, status=1, out_has="\n7\n", err_has="'injuries' must be")

    def test_filter_keeps_its_constant_data_from_a_script_that_writes(self):
        script = self.changed("filter/blur.impx", "target[i] :=", "source[i] :=")
        self.host("filter", script, status=1, out="", err_has=["'source'", "read-only"])

    def test_formula_gives_any_type(self):
        self.host("formula", "a < b", out="true\n", err="")
        self.host("formula", "int(a / 0)", status=1, out="", err_has="runtime error")

    def test_the_hash_as_an_object_fails_without_its_state(self):
        self.check("imp-build", "-c", "--header=fnv.h", EXAMPLES / "hash/fnv.impx")
        self.write("main.c", '#include "fnv.h"\nint main(void) { return fnv_add(NULL, "a", 1, NULL); }\n')
        self.check(*CC, "main.c", "fnv.o", "-o", "main")
        self.check("./main", status=3, err_has="out of memory")

    def test_what_the_manual_says_beyond_them(self):
        self.link_host(MANUAL_HOST, "host")
        self.check("./host", out="9;10;3;")


class Sqlite(CommandTest):
    def query(self, script, sql, **expectations):
        extension = self.sqlite_extension()
        load = f".load '{extension}'\nSELECT 1 WHERE impx_load('{self.write('s.impx', script)}') < 0;\n"
        self.check("sqlite3", stdin=load + sql, **expectations)

    def test_every_type_of_result_and_null(self):
        script = (
            "func same(t: text): text return t endfunc func half(x: real): real return x / 2 endfunc "
            "func flip(b: bool): bool return not b endfunc func pair(n): int[] return [n, n] endfunc"
        )
        sql = "SELECT quote(same('')), hex(same(x'610062')), same(7), half(3), flip(0), pair(2), quote(half(NULL));"
        self.query(script, sql, out="''|610062|7|1.5|1|[2, 2]|NULL\n", err="")

    def test_each_group_has_its_own_state(self):
        script = (EXAMPLES / "sqlite/words.impx").read_text(encoding="utf-8")
        rows = "WITH t(k, w) AS (VALUES (1, 'a b b'), (2, 'b c'), (1, NULL), (2, 'C')) "
        sql = f"{rows} SELECT commonest(w) FROM t GROUP BY k; {rows} SELECT quote(commonest(w)) FROM t WHERE 0;"
        self.query(script, sql, out="b\nc\n''\n", err="")

    def test_errors_point_into_the_script(self):
        self.query("func f(", "", status=1, err_has="s.impx:1:8: error")
        self.query("func f(n) return 1 / n endfunc", "SELECT f(0);", status=1, err_has="s.impx:1:20: runtime error")
        self.query("func hex(n) return n endfunc", "", status=1, err_has="cannot add 'hex'")


class Hosts(CommandTest):
    def test_reals_need_libm_only_for_its_functions(self):
        self.link_host(UNLOADING_HOST, "host")
        self.check("./host", "abs(0.1 + 0.2)", err="")
        for formula in "sqrt(2)", "2.5 % 2":
            self.check("./host", formula, status=1, err_has="libm")

    def test_compiled_code_works_wherever_its_memory_lands(self):
        self.link_host(SCATTERING_HOST, "host")
        self.check("./host", out="c2\nall 6765 99 1\ndivision-by-zero\n" * 4)

    def test_a_stack_with_no_limit_is_not_taken_for_the_heap(self):
        self.link_host(COROUTINE_HOST, "host")
        self.check("sh", "-c", "ulimit -s unlimited; exec ./host", out="0" * 40)

    def test_an_exception_passes_through_every_engine(self):
        self.link_host(THROWING_HOST, "host", CXX, "cpp")
        self.check("./host", out="no 0 " * 9)
