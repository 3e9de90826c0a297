"""The default engine compiles on a thread of its own. The scenarios are in background_host.c."""

import os
import random
from pathlib import Path

from harness import BUILD, CC, ROOT, SANITIZED, SANITIZER_FLAGS, CommandTest

SOURCE = Path(__file__).with_name("background_host.c")
SHARED_LIBIMP = [f"-L{BUILD}/lib", f"-Wl,-rpath,{BUILD}/lib", "-limp"]

# Loading and compiling each take some 15 ms. IMP_MOMENTS asks for a longer test.
MOMENT_COUNT = int(os.environ.get("IMP_MOMENTS", "4"))
LATEST_MOMENT = 40_000 if SANITIZED else 20_000

# Opens the host as a plugin, calls it unless its constructor has done the work, and closes it.
OPENER = r"""
#include <dlfcn.h>
#include <unistd.h>
int main(int argc, char **argv) {
    void *plugin = dlopen("./plugin.so", RTLD_NOW);
    int (*call)(int, char **) = (int (*)(int, char **))dlsym(plugin, "entry");
    if (call)
        call(argc, argv);
    dlclose(plugin);
    usleep(30000);
    return dlopen("./plugin.so", RTLD_NOW | RTLD_NOLOAD) != 0;
}
"""


class Background(CommandTest):
    def build(self, *flags, libimp=SHARED_LIBIMP):
        self.check(*CC, *SANITIZER_FLAGS, f"-I{ROOT}/include", SOURCE, *libimp, "-pthread", "-lm", *flags)

    def build_plugin(self, *flags, **options):
        self.build("-shared", "-fPIC", "-o", "plugin.so", *flags, **options)
        self.check(*CC, *SANITIZER_FLAGS, self.write("opener.c", OPENER), "-pthread")

    def static_libimp(self):
        llvm = self.check(self.llvm_tool("llvm-config"), "--link-shared", "--ldflags", "--libs").stdout.split()
        return [BUILD / "lib/libimp.a", *llvm, "--coverage"]

    def act(self, *arguments):
        self.check("./a.out", *arguments, out="done\n", err="", env={"TSAN_OPTIONS": "atexit_sleep_ms=0"})

    def act_at_many_moments(self, *scenarios):
        for scenario in scenarios:
            chance = random.Random(scenario)
            for step in range(MOMENT_COUNT):
                moment = int((step + chance.random()) * LATEST_MOMENT / MOMENT_COUNT)
                self.act(scenario, moment)
                self.act(scenario, moment // 2, "loaded")

    def test_runs_go_on_while_one_thread_compiles(self):
        self.build()
        for scenario in "go_on_meanwhile", "free_while_held", "share_one_thread", "forbid_scheduling":
            self.act(scenario)
            self.act(scenario, 0, "loaded")

    def test_a_run_pauses_where_it_cannot_have_the_thread(self):
        self.build()
        for scenario in "turn_off", "choose_tiers", "keep_to_one_processor", "limit_address_space", "refuse_threads":
            self.act(scenario)
        self.act("be_crowded_out", 0, "loaded")
        self.act("run_short_of_time", 0, "loaded")

    def test_freeing_and_forking_at_any_moment(self):
        self.build()
        self.act_at_many_moments("free_and_go_on", "fork_and_go_on", "use_jit_meanwhile")

    def test_exiting_at_any_moment(self):
        self.build()
        self.act_at_many_moments("free_and_leave", "keep_and_leave", "leave_after_worker")
        self.act_at_many_moments("exit_on_worker", "exit_on_bystander", "exit_on_bystander_after_jit")
        if not SANITIZED:  # they keep a thread of their own, or cannot look for leaks afterwards
            self.act_at_many_moments("end_main_thread")

    def test_closing_a_plugin_at_any_moment(self):
        self.build_plugin("-Dmain=entry")
        self.act_at_many_moments("free_and_leave")

    def test_a_constructor_holds_the_lock_that_loading_needs(self):
        self.build_plugin("-DAS_CONSTRUCTOR", "-Dmain=construct")
        self.act("use_jit_meanwhile", 20_000)
        if not SANITIZED:  # ThreadSanitizer takes any exit inside dlopen for a mistake
            self.act("exit_at_once", 20_000)

    def test_the_static_library_has_the_thread_unless_it_can_be_unloaded(self):
        self.build(libimp=self.static_libimp())
        self.act("go_on_meanwhile")
        self.act("free_and_leave", 3000)
        self.build_plugin("-Dmain=entry", libimp=self.static_libimp())
        self.act("pause_unasked")
