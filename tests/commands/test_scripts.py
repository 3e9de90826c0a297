"""The project's scripts, with stand-ins for the tools that would install or build."""

import json
import shutil
import sys

from harness import ROOT, CommandTest

SCRIPTS = ROOT / "scripts"


class SetUpTest(CommandTest):
    """PATH holds only the basics and the stand-ins, so nothing real is ever installed."""

    def setUp(self):
        super().setUp()
        (self.folder / "bin").mkdir()
        for name in "bash", "basename", "cat", "dirname", "env", "readlink":
            (self.folder / "bin" / name).symlink_to(shutil.which(name))

    def stand_in(self, path, script):
        (self.folder / self.write(path, f"#!/bin/sh\n{script}\n")).chmod(0o755)

    def debian(self, user):
        self.stand_in("bin/id", f"echo {user}")
        self.stand_in("bin/dpkg-query", 'case "$*" in *" libold-dev") printf installed ;; esac')
        self.stand_in("bin/apt-get", 'echo noise; cat; echo "$*" >>log')

    def script(self, *command, **expected):
        return self.check(*command, env={"PATH": self.folder / "bin", "IMP_BUILD_DIR": "b"}, **expected)

    def require(self, packages, **expected):
        line = f'source "$1"; require {packages}; cat'
        self.script("bash", "-c", line, "script", SCRIPTS / "common.sh", stdin="input", **expected)

    def test_installs_only_what_is_missing_and_says_so(self):
        self.debian(user=0)
        said = "script: installing libnew-dev with apt-get\n"
        self.require("cat libold-dev libnew-dev", out="input", err=said)
        self.assertRegex(self.read("log"), r"update\n.* install .*recommends libnew-dev\n$")

    def test_is_silent_when_nothing_is_missing(self):
        self.debian(user=0)
        self.require("cat libold-dev", out="input", err="")
        self.assertFalse((self.folder / "log").exists())

    def test_other_users_need_sudo(self):
        self.debian(user=1000)
        self.require("tcc", status=2, err="script: please run as root: apt-get install tcc\n")
        self.stand_in("bin/sudo", 'printf "sudo " >>log; exec "$@"')
        self.require("tcc", out="input", err_has="with sudo apt-get")
        self.assertRegex(self.read("log"), r"\nsudo .* install .* tcc\n$")

    def test_a_failed_install_shows_why(self):
        self.debian(user=0)
        self.stand_in("bin/apt-get", "echo no such package; exit 100")
        self.require("tcc", status=2, out="", err_has="no such package")

    def test_without_apt_names_what_is_needed(self):
        said = "script: please install what Debian calls: meson llvm-dev\n"
        self.require("meson cat llvm-dev", status=2, out="", err=said)

    def test_run_leaves_input_output_and_status_to_the_program(self):
        self.write("b/build.ninja", "")
        self.stand_in("bin/ninja", "echo noise; cat")
        self.stand_in("b/cli/imp-run", 'echo "$1|$2"; cat; exit 3')
        self.script(SCRIPTS / "run", "a b", "-w", stdin="6", status=3, out="a b|-w\n6", err="")
        self.stand_in("bin/ninja", "echo broken; exit 1")
        self.script(SCRIPTS / "run", "a b", status=2, out="", err_has="broken")


class CountTest(CommandTest):
    def count(self, *suites, **expected):
        lines = (json.dumps({"result": result, "stdout": text}) for result, text in suites)
        log = self.write("log", "\n".join(lines))
        self.check(sys.executable, SCRIPTS / "count_tests.py", log, **expected)

    def test_counts_the_tests_inside_each_suite(self):
        self.count(
            ("FAIL", "70%: Checks: 10, Failures: 2, Errors: 1\n"),
            ("FAIL", "Ran 5 tests in 0.1s\n\nFAILED (errors=1, skipped=2)\n"),
            ("OK", "neither"),
            status=1,
            out="10 passed, 4 failed, 2 skipped\n",
        )

    def test_a_suite_that_dies_has_failed(self):
        self.count(("TIMEOUT", ""), ("OK", ""), status=1, out="1 passed, 1 failed\n")

    def test_no_test_is_no_success(self):
        self.count(status=1, out="0 passed, 0 failed\n")


class LayersTest(CommandTest):
    def include(self, file, header, **expected):
        self.write("lib/meson.build", "subdir('low')\nsubdir('high')\n")
        self.write("lib/high/meson.build", "subdir('first')\nsubdir('second')\n")
        for folder in "low", "high/first", "high/second":
            self.write(f"lib/{folder}/meson.build", "")
        for name in "low/a.h", "high/b.h", "high/second/c.h":
            self.write(f"lib/{name}", "")
        self.write(file, f"#include <stdio.h>\n#include {header}\n")
        self.check(sys.executable, SCRIPTS / "check_layers.py", file, **expected)

    def test_folders_depend_one_way(self):
        self.include("lib/high/x.c", '"low/a.h"', err="")
        self.include("lib/low/x.c", '"high/b.h"', status=1, err_has="x.c:2: error: lib/high")
        self.include("lib/low/x.c", '"../high/b.h"', status=1)

    def test_subfolders_do_too_and_come_before_their_parent(self):
        self.include("lib/high/x.c", '"high/second/c.h"', err="")
        self.include("lib/high/first/x.c", '"high/second/c.h"', status=1)
        self.include("lib/high/second/x.c", '"high/b.h"', status=1)
        self.include("lib/high/third/x.c", '"low/a.h"', status=1, err_has="no meson.build lists")

    def test_commands_use_public_headers_only(self):
        self.include("cli/x.c", "<imp/imp.h>", err="")
        self.include("cli/x.c", '"low/a.h"', status=1, err_has="lib/low is private")

    def test_only_the_internal_tests_use_private_headers(self):
        self.include("tests/internal/x.c", '"low/a.h"', err="")
        self.include("tests/unit/x.c", '"low/a.h"', status=1, err_has="lib/low is private")
