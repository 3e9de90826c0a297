"""The shared library loads LLVM and libm only when they are first needed."""

import re

from harness import BUILD, CC, CXX, ROOT, SANITIZED, SANITIZER_FLAGS, CommandTest

# host SCENARIO... does each in turn, and says after each whether LLVM is in the process.
HOST = r"""
#define _GNU_SOURCE
#include <imp/imp.h>
#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#define REQUIRE(condition) if (!(condition)) printf("not %s ", #condition)
#ifdef WITHOUT_LLVM
void *dlopen(const char *name, int flags) { return NULL; }
#endif
static const char text[] =
    "func f(n) if n % 3 = 0 then return n / 3 endif; return 2 * n + 1 endfunc "
    "func sum(n) s := 0; for i from 1 to n do s := s + i % 2 done; return s endfunc "
    "begin a := n * n + n % 7; if a > 50 then a := a - n * n endif end";
static imp_program *program, *native;

static int is_llvm(struct dl_phdr_info *info, size_t size, void *data) { return !!strstr(info->dlpi_name, "LLVM"); }
static imp_program *compile(imp_engine engine) {
    imp_options *options = imp_options_new(NULL);
    imp_diagnostics *diagnostics = imp_diagnostics_new(NULL);
    imp_options_set_dialect(options, IMP_DIALECT_IMPX);
    imp_options_set_engine(options, engine);
    imp_options_define(options, "n", 10);
    imp_program *result;
    const imp_status status = imp_compile(text, strlen(text), options, diagnostics, &result);
    if (status != IMP_OK)
        printf("%s: %s ", imp_status_message(status), imp_diagnostic_message(imp_diagnostics_at(diagnostics, 0)));
    imp_diagnostics_free(diagnostics);
    imp_options_free(options);
    return result;
}
static int64_t call(imp_run *run, const imp_function *function, int64_t n) {
    const imp_argument argument = imp_argument_integer(n);
    imp_run_call(run, function, &argument, 1, NULL, &n);
    return n;
}
static void call_often(const imp_program *from, int runs, int calls) {
    const imp_function *f = imp_program_function(from, "f");
    while (runs-- > 0) {
        imp_run *run = imp_run_new(from);
        for (int64_t n = 0; n < calls; n++)
            REQUIRE(call(run, f, n) == (n % 3 ? 2 * n + 1 : n / 3));
        imp_run_free(run);
    }
}
static void at_exit(void) {
    call_often(program, 1, 5000000);
    call_often(native, 1, 20);
    imp_program_free(native);
    native = compile(IMP_ENGINE_JIT);
    call_often(native, 1, 20);
    imp_program_free(native);
    imp_program_free(program);
    puts("left");
}
int main(int argc, char **argv) {
    program = compile(IMP_ENGINE_AUTO);
    imp_run *run = imp_run_new(program);
    int64_t a = 0;
    while (*++argv) {
        if (!strcmp(*argv, "few")) call_often(program, 1, 20);
        if (!strcmp(*argv, "calls")) call_often(program, 1, 5000000);
        if (!strcmp(*argv, "runs")) call_often(program, 50000, 100);
        if (!strcmp(*argv, "loop")) REQUIRE(call(run, imp_program_function(program, "sum"), 20000000) == 10000000);
        if (!strcmp(*argv, "jit") && (native = compile(IMP_ENGINE_JIT))) call_often(native, 1, 20);
        if (!strcmp(*argv, "engine")) printf("%d ", imp_program_engine(native));
        if (!strcmp(*argv, "ask"))
            for (int engine = 0; engine < 5; engine++) printf("%d", imp_engine_is_available(engine));
        if (!strcmp(*argv, "exit")) atexit(at_exit);
        if (!strcmp(*argv, "chdir")) REQUIRE(chdir("downloads") == 0);
        for (int i = 0; i < 4000000 && !strcmp(*argv, "main"); i++)
            REQUIRE(imp_run_main(run, NULL) == IMP_OK && (i % 1000 || (imp_run_get(run, "a", &a) && a == 3)));
        if (fork() == 0) _exit(0); /* which waits for the thread that may be loading it */
        wait(NULL);
        printf("%d\n", dl_iterate_phdr(is_llvm, NULL));
    }
    imp_run_free(run);
    return 0;
}
"""

# It uses only the interpreter, so that it can be linked statically too.
LIBM_HOST = r"""
#include <imp/frontend.h>
#include <imp/imp.h>
#include <string.h>
#include <unistd.h>
int main(void) {
    const char *text = "begin print(pow(4, 1.5)) end";
    imp_source *source;
    imp_ast *ast;
    imp_program *program;
    if (chdir("downloads") || imp_source_from_bytes(NULL, "p.impx", text, strlen(text), NULL, &source) ||
        imp_analyze(source, NULL, NULL, &ast) || imp_compile_for_interpreter(ast, NULL, NULL, &program))
        return 1;
    _exit(imp_run_main(imp_run_new(program), NULL));
}
"""

# Runs a command that may not make memory executable. Before Linux 6.3 it does so as systemd did.
DENIER = r"""
#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>
int main(int argc, char **argv) {
    enum { SET_MDWE = 65, REFUSE_EXEC_GAIN = 1 };
    struct sock_filter rules[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_mprotect, 0, 3),
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[2])),
        BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, PROT_EXEC, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EPERM),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    const struct sock_fprog filter = {sizeof rules / sizeof *rules, rules};
    if (prctl(SET_MDWE, REFUSE_EXEC_GAIN, 0L, 0L, 0L) == 0 ||
        (prctl(PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0))
        execvp(argv[1], argv + 1);
    return 99;
}
"""

IMPOSTOR = '#include <stdlib.h>\n__attribute__((constructor)) static void run(void) { _Exit(9); }'
SEARCH_PATHS = None, ":", "/absent:", ".", "lib"


class Loading(CommandTest):
    def plant_impostors(self, names):
        self.check(*CC, "-shared", self.write("impostor.c", IMPOSTOR), "-o", "impostor")
        for name in names:
            for folder in "downloads", "downloads/lib":
                self.write(f"{folder}/{name}", (self.folder / "impostor").read_bytes())

    def test_it_waits_for_what_is_hot(self):
        self.link_host(HOST, "host")
        for scenario in "calls", "runs", "loop", "main", "jit":
            self.check("./host", "few", scenario, out="0\n1\n")
        self.check("./host", "ask", out="111101\n")

    def test_without_it_only_the_jit_fails(self):
        self.link_host("#define WITHOUT_LLVM\n" + HOST, "host")
        self.check("./host", "calls", "loop", "ask", out="0\n0\n101000\n")
        self.assertRegex(self.check("./host", "jit").stdout, r"^LLVM failed: LLVM [\d.]+ cannot be used: .*libLLVM")

    def test_without_executable_memory_only_the_jit_fails(self):
        self.check(*CC, self.write("deny.c", DENIER), "-o", "deny")
        self.write("p.imp", "begin s := 0; for i from 1 to 100 do s := s + i done; print(s) end")
        for flags in [], ["--engine=tiered", "--tier-threshold=1"]:
            self.check("./deny", "imp-run", *flags, "p.imp", out="5050\n", err="")
        self.check("./deny", "imp-run", "--engine=jit", "p.imp", status=2, err_has="may not make memory executable")
        self.check("./deny", "imp-build", "p.imp")
        self.check("./deny", "./p", out="5050\n")
        self.link_host(HOST, "host")
        self.check("./deny", "./host", "loop", "ask", out="0\n101000\n")

    def test_a_host_that_exports_its_own_llvm_goes_on_in_the_interpreter(self):
        config = self.llvm_tool("llvm-config")
        own = self.check(config, "--link-static", "--ldflags", "--libs", "--system-libs", "core").stdout.split()
        shared = self.check(config, "--link-shared", "--ldflags", "--libs").stdout.split()
        self.check(*CC, *SANITIZER_FLAGS, f"-I{ROOT}/include", "-c", self.write("host.c", HOST))
        libimp = [f"-L{BUILD}/lib", f"-Wl,-rpath,{BUILD}/lib", "-limp"]
        link = [*CXX, *SANITIZER_FLAGS, "-rdynamic", "-Wl,-u,LLVMContextCreate,--no-as-needed", "host.o", *libimp]
        # By name, since ALL would hide a sanitizer's runtime too.
        archives = ":".join(f"lib{flag[2:]}.a" for flag in own if flag.startswith("-lLLVM"))
        for flags, is_loaded in (own, 0), ([*own, f"-Wl,--exclude-libs,{archives}"], 1), (shared, 1):
            self.check(*link, *flags, "-o", "host")
            self.check("./host", "loop", "jit", "engine", out=f"{is_loaded}\n{is_loaded}\n{2 - is_loaded} {is_loaded}\n")

    def test_the_hosts_exit_handlers_may_still_use_the_library(self):
        self.link_host(HOST, "host")
        self.check("./host", "exit", "jit", out="0\n1\nleft\n")

    def test_no_library_is_taken_from_the_working_folder(self):
        self.link_host(HOST, "host")
        llvm = self.check(self.llvm_tool("llvm-config"), "--libfiles").stdout.strip()
        names = re.findall(r"(?:SONAME|NEEDED).*\[(.*)\]", self.check("readelf", "--dynamic", llvm).stdout)
        self.plant_impostors(names)
        for search in SEARCH_PATHS:
            self.check("./host", "chdir", "jit", out="0\n1\n", env={"LD_LIBRARY_PATH": search})

        # libimp inherits the old kind of search path from a library that needs it.
        flags = ["-shared", "-fPIC", "-Dmain=plugin", "-Wl,--disable-new-dtags,-rpath,."]
        self.link_host(HOST, "libplugin.so", [*CC, *flags])
        self.write("outer.c", "int plugin(int, char **); int main(int n, char **v) { return plugin(n, v); }")
        self.check(*CC, *SANITIZER_FLAGS, "outer.c", self.folder / "libplugin.so", "-o", "outer")
        self.check("./outer", "chdir", "jit", out="0\n1\n", env={"LD_LIBRARY_PATH": None})

    def test_nor_is_libm(self):
        self.plant_impostors(["libm.so.6", "libc.so.6", "ld-linux-x86-64.so.2"])
        self.link_host(LIBM_HOST, "host")
        hosts = ["./host"]
        if not SANITIZED:
            flags = ["-static", "--coverage", f"-I{ROOT}/include", BUILD / "lib/libimp.a", "-pthread"]
            self.check(*CC, "host.c", *flags, "-o", "static")
            hosts.append("./static")
        for host in hosts:
            for search in SEARCH_PATHS:
                self.check(host, out="8.0\n", env={"LD_LIBRARY_PATH": search})
