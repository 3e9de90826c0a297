"""Objects with records, texts, arrays that grow and maps, as a C host sees them."""

import re

from data_samples import SHOP, SHOP_HOST, SHOP_HOST_OUTPUT
from harness import CC, CXX, CommandTest

STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wcast-qual", "-Werror"]

# No sanitizer sees into an object's code. So this allocator spoils what is freed, counts what is
# live, and can be made to fail.
ALLOCATOR = """
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
void *__real_malloc(size_t);
void __real_free(void *);
atomic_long live_bytes, successes_left = -1;
void *__wrap_malloc(size_t size) {
    if (successes_left-- == 0)
        return NULL;
    size_t *header = memset(__real_malloc(size + 16), 0xA5, size + 16);
    live_bytes += *header = size;
    return header + 2;
}
void __wrap_free(void *block) {
    if (!block)
        return;
    size_t *header = (size_t *)block - 2;
    live_bytes -= *header;
    memset(block, '#', *header);
    __real_free(header);
}
void *__wrap_calloc(size_t count, size_t size) {
    void *block = __wrap_malloc(count * size);
    return block ? memset(block, 0, count * size) : NULL;
}
void *__wrap_realloc(void *old, size_t size) {
    void *block = __wrap_malloc(size);
    if (block && old) {
        const size_t old_size = ((size_t *)old)[-2];
        memcpy(block, old, size < old_size ? size : old_size);
        __wrap_free(old);
    }
    return block;
}
__attribute__((destructor)) static void find_leaks(void) {
    if (live_bytes != 0)
        abort();
}
"""

PRELUDE = """
#include "p.h"
#include <assert.h>
#include <stdio.h>
#include <string.h>
extern _Atomic long live_bytes, successes_left;
"""

# Its texts are too long to be kept as spares, so each goes back to the allocator at once.
EVENTS = """
extern func notify(n, label: text)
var queue := [1, 2, 3]
var name := ""
func long(letter: text): text
  t := "";
  for i from 1 to 5000 do t := t + letter done;
  return t
endfunc
func rename(letter: text) name := long(letter) endfunc
func inner(t: text): text return slice(t, 1, len(t) - 2) endfunc
func enqueue(n) push(queue, n) endfunc
func explode() junk := [long("j")]; fail(slice(junk[0], 0, 3)) endfunc
func each() for n in queue do notify(n, name) done endfunc
func relay(t: text, n): text notify(n, name); return slice(t, len(t) - 1, 1) + text(queue) endfunc
"""


class ObjectTest(CommandTest):
    def build(self, program, *flags, name="p", **expectations):
        source = self.write(f"{name}.impx", program)
        return self.check("imp-build", "-c", f"--header={name}.h", *flags, source, **expectations)

    def run_host(self, source, *objects, compiler=CC, extension="c", **expectations):
        self.check(*CC, "-c", self.write("allocator.c", ALLOCATOR))
        wrapping = "-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free"
        host = self.write(f"host.{extension}", source + "\n")
        self.check(*compiler, host, "p.o", *objects, "allocator.o", wrapping, "-pthread", "-o", "host")
        return self.check("./host", **expectations)


class Hosts(ObjectTest):
    def test_records_and_arrays_pass_both_ways(self):
        self.build(SHOP, "-O0")
        errors = "p.impx:33:35: runtime error: 258 is out of range for a byte\n"
        errors += "p.impx:45:6: runtime error: out of memory\n"
        for compiler, extension in ([*CC, "-std=c99", *STRICT], "c"), ([*CXX, *STRICT], "cpp"):
            self.run_host(SHOP_HOST, compiler=compiler, extension=extension, out=SHOP_HOST_OUTPUT, err=errors)

    def test_an_extern_may_call_back(self):
        self.build(EVENTS, "-O0")
        host = """
            static struct p_state *state;
            int64_t notify(int64_t n, const char *name, size_t length) {
                const char *text, *same;
                size_t size;
                assert(p_rename(state, "b", 1) == 0 && p_long(state, "c", 1, &text, &size) == 0);
                if (n < 0)
                    assert(p_relay(state, text, size, n + 1, &same, &size) == 0 && *same == 'c');
                else if (n == 1)
                    assert(p_explode(state) == 3 && p_enqueue(state, 9) == 3 && text[4999] == 'c');
                return printf("%c", name[length - 1]);
            }
            int main(void) {
                const char *text;
                size_t length;
                state = p_state_new();
                assert(p_rename(state, "a", 1) == 0 && p_each(state) == 0 && p_enqueue(state, 4) == 0);
                assert(p_long(state, "x", 1, &text, &length) == 0);
                assert(p_inner(state, text, length, &text, &length) == 0);
                assert(p_relay(state, text, length, -2, &text, &length) == 0);
                printf(" %.*s", (int)length, text);
                assert(live_bytes < 10000); /* the name, and no result of a nested call */
                p_state_free(state);
            }"""
        self.run_host(PRELUDE + host, out="abbbbb x[1, 2, 3, 4]", err_has=["error: jjj\n", "p.impx:12:6: runtime error"])

    def test_any_allocation_may_fail(self):
        self.build(
            'record Entry(words: text[]) var entries := [Entry(["first"])] var counts: int[text]\n'
            "func add(line: text): text\n"
            "  push(entries, Entry(split(line))); for word in split(line) do counts[word] := len(word) done;\n"
            "  copy := entries; sort(copy); return text(copy[0]) + text(counts)\n"
            "endfunc",
            "-O0",
        )
        host = """
            int main(void) {
                const char *line = "a bb c d e f g", *text;
                size_t length;
                int failures = 0;
                for (bool has_failed = true; has_failed; failures += has_failed) {
                    successes_left = failures;
                    struct p_state *state = p_state_new();
                    has_failed = p_add(state, line, strlen(line), &text, &length) != 0;
                    assert(has_failed == (successes_left < 0));
                    successes_left = -1;
                    if (state)
                        assert(p_add(state, line, strlen(line), &text, &length) == 0 && memcmp(text, "Entry([\\"a", 9) == 0);
                    p_state_free(state);
                    assert(live_bytes == 0);
                }
                printf("%d", failures);
            }"""
        result = self.run_host(PRELUDE + host)
        self.assertGreater(int(result.stdout), 10)
        self.assertEqual(result.stderr.count("out of memory\n"), int(result.stdout))

    def test_a_limit_frees_all_but_the_vars(self):
        self.build(
            'var kept: text[] func hoard(n): text push(kept, text(len(kept))); a := [""];'
            "  while n > 0 do push(a, a[len(a) - 1] + text(n)); n := n - 1 done; return join(kept, \"\") endfunc"
            " func spin() a := [[1]]; while true do a[0] := [2] done endfunc"
            " func down(t: text) down(t + \".\") endfunc"
            " begin junk := [text(1), text(kept)] end",
            "-O0", "--max-memory=1M", "--max-steps=200000",
        )
        host = """
            int main(void) {
                struct p_state *state = p_state_new();
                const char *text;
                size_t length;
                for (int i = 0; i < 3; i++) {
                    assert(p_hoard(state, 100000, &text, &length) == 3 && p_spin(state) == 3);
                    assert(p_down(state, "", 0) == 3 && p(state) == 0 && live_bytes < 2000);
                }
                assert(p_hoard(state, 10, &text, &length) == 0);
                printf("%.*s", (int)length, text);
                p_state_free(state);
            }"""
        self.run_host(PRELUDE + host, out="0123", err_has=["memory limit", "step limit", "call depth"])

    def test_threads_call_two_objects_at_once(self):
        self.build(
            "record Cell(n: int32) var seen: int[text]"
            " func add(cell: Cell): text seen[text(cell.n % 3)] := cell.n; return text(seen) endfunc"
        )
        self.build(
            "record Cell(n: real) func distinct(t: text) var seen: bool[text];"
            " for word in split(t) do seen[word] := true done; return 6 / len(seen) endfunc",
            name="q",
        )
        host = """#include "q.h"
            #include <pthread.h>
            static void *work(void *report) {
                struct p_state *state = p_state_new();
                const char *text;
                size_t length;
                int64_t quotient;
                for (struct p_Cell cell = {0}; cell.n < 3000; cell.n++)
                    assert(p_add(state, &cell, &text, &length) == 0 && q_distinct(text, length, &quotient) == 0);
                sprintf(report, "%.*s %d %d", (int)length, text, (int)quotient, q_distinct(" ", 1, NULL));
                p_state_free(state);
                return NULL;
            }
            int main(void) {
                pthread_t threads[3];
                char reports[3][100];
                for (int i = 0; i < 3; i++)
                    pthread_create(&threads[i], NULL, work, reports[i]);
                for (int i = 0; i < 3; i++)
                    pthread_join(threads[i], NULL), puts(reports[i]);
            }"""
        self.run_host(PRELUDE + host, "q.o", out='{"0": 2997, "1": 2998, "2": 2999} 1 3\n' * 3)


class Headers(ObjectTest):
    def test_a_name_that_c_has_taken_gets_an_underscore(self):
        fields = "class int int_ NULL errno _Bool __LINE__ uint8_t char16_t INT8_MAX SIZE_MAX".split()
        self.build(
            f"record state({', '.join(fields)}, delta_t: byte) record t(if: state) record state_(x) var n := 0"
            f" func sum(s: t, other: state_) return {' + '.join(f's.if.{field}' for field in fields)} + other.x endfunc",
            "-O0", "--entry=size",
        )
        host = """#include "p.h"
            int main(void) {
                static struct size_t_ s;
                struct size_state_ *inner = &s.if_;
                struct size_state__ other = {16};
                inner->class_ = inner->delta_t = 1; inner->int_ = 2; inner->int__ = 4; inner->SIZE_MAX_ = 8;
                struct size_state *state = size_state_new();
                int64_t sum = 0;
                size_sum(state, &s, &other, &sum);
                size_state_free(state);
                return (int)sum;
            }"""
        for compiler, extension in (CC, "c"), (CXX, "cpp"):
            self.run_host(host, compiler=[*compiler, *STRICT], extension=extension, status=31)

    def test_a_function_that_c_cannot_call_becomes_a_comment(self):
        self.build(
            "record Named(name: text) func a(n: Named) endfunc func b(m: int[int]) endfunc func c(rows: int[][]) endfunc"
            " func d(): text[] return [] endfunc func e(list[]) f(list) endfunc func f(list[]) clear(list) endfunc"
            " func g() list := [1]; e(list); return len(list) endfunc",
            "-O0",
        )
        self.assertEqual(re.findall(r"/\* C cannot call (\w), since", self.read("p.h")), list("abcdef"))
        self.assertNotRegex(self.read("p.h"), "Named|p_state")
        self.assertEqual(self.check("nm", "--defined-only", "--extern-only", "p.o").stdout.split()[2::3], ["p_g"])

    def test_an_extern_that_c_cannot_supply_is_an_error(self):
        for signature in "(words: text[])", "(): int[]", "(): int[text]":
            self.build(f"extern func f{signature}", status=1, err_has="p.impx:1:13: error: C cannot supply the extern 'f'")

    def test_only_a_program_with_data_needs_realloc(self):
        self.build("extern func realloc(n) func f() a := array(2); return realloc(a[0]) endfunc")
        self.build("extern func realloc(n) func f() a := [1]; push(a, 1) endfunc", status=1, err_has="symbol 'realloc'")
