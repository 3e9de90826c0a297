"""Hosts that need a process of their own, or another language."""

from harness import CXX, CommandTest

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


class Hosts(CommandTest):
    def test_compiled_code_works_wherever_its_memory_lands(self):
        self.link_host(SCATTERING_HOST, "host")
        self.check("./host", out="c2\nall 6765 99 1\ndivision-by-zero\n" * 4)

    def test_a_stack_with_no_limit_is_not_taken_for_the_heap(self):
        self.link_host(COROUTINE_HOST, "host")
        self.check("sh", "-c", "ulimit -s unlimited; exec ./host", out="0" * 40)

    def test_an_exception_passes_through_every_engine(self):
        self.link_host(THROWING_HOST, "host", CXX, "cpp")
        self.check("./host", out="no 0 " * 9)
