"""libimp as others get it: installed from a release tarball, or as a Meson subproject."""

import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from harness import CC, COMMAND_NAMES, ROOT, CommandTest
from interface import HEADERS, declared_functions

HERE = Path(__file__).resolve().parent
UNOPTIMISED = "--buildtype=plain"
NEED_LLVM = {
    "imp_compile",
    "imp_compile_ast",
    "imp_compile_formula",
    "imp_compile_source",
    "imp_emit",
    "imp_engine_is_available",
    "imp_ir_build",
    "imp_ir_build_into",
}
CMAKE_HOST = """cmake_minimum_required(VERSION 3.19)
project(host C)
find_package(imp ${WANTED} REQUIRED)
find_package(imp REQUIRED)
message(STATUS "LLVM is ${imp_LLVM_CONFIG}")
add_executable(host host.c)
target_link_libraries(host PRIVATE imp::imp)
"""
CMAKE_BUNDLE = """cmake_minimum_required(VERSION 3.21)
project(host C)
find_package(imp REQUIRED COMPONENTS ${WANTED} OPTIONAL_COMPONENTS extra)
message(STATUS "extra is ${imp_extra_FOUND}")
add_executable(host host.c)
target_link_libraries(host PRIVATE imp::imp)
set_target_properties(host PROPERTIES INSTALL_RPATH "$ORIGIN")
install(TARGETS host DESTINATION .)
install(IMPORTED_RUNTIME_ARTIFACTS imp::imp DESTINATION .)
"""


def run(*command, cwd):
    result = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert result.returncode == 0, f"{command}\n{result.stdout[-4000:]}{result.stderr}"
    return result.stdout


def commit_working_tree(repository):
    """Makes a repository of the project as it is now, with what is not committed yet."""
    if not shutil.which("git") or not (ROOT / ".git").exists():
        raise unittest.SkipTest("not a git checkout")
    listing = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in listing.split("\0"):
        if (ROOT / name).is_file():
            (repository / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, repository / name)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@localhost"]
    run(*git, "init", "--initial-branch=main", cwd=repository)
    run(*git, "add", "--all", cwd=repository)
    run(*git, "commit", "--no-gpg-sign", "--message=Snapshot", cwd=repository)


def install_from_tarball(work, prefix):
    commit_working_tree(work / "checkout")
    run("meson", "setup", "packing", "checkout", "-Dtests=disabled", cwd=work)
    run("meson", "dist", "-C", "packing", "--no-tests", "--formats=gztar", cwd=work)
    (tarball,) = work.glob("packing/meson-dist/*.tar.gz")
    shutil.unpack_archive(tarball, work)
    options = [UNOPTIMISED, f"--prefix={prefix}", "--libdir=lib", "-Dtests=disabled"]
    run("meson", "setup", "build", tarball.name.removesuffix(".tar.gz"), *options, cwd=work)
    run("meson", "install", "-C", "build", cwd=work)


class InstalledTest(CommandTest):
    """The sources and the build are gone before any of these runs."""

    @classmethod
    def setUpClass(cls):
        home = tempfile.TemporaryDirectory(prefix="imp-prefix-")
        cls.addClassCleanup(home.cleanup)
        cls.prefix = Path(home.name) / "any prefix"
        with tempfile.TemporaryDirectory(prefix="imp-release-") as work:
            install_from_tarball(Path(work), cls.prefix)

    def pkg_config(self, *flags):
        search = {"PKG_CONFIG_PATH": self.prefix / "lib" / "pkgconfig"}
        return shlex.split(self.check(self.tool("pkg-config"), *flags, "imp", env=search).stdout)

    def build_and_run(self, host, *flags):
        """Returns the shared libraries that the host asks for."""
        self.check(*CC, HERE / host, "-o", "host", *self.pkg_config("--cflags"), *flags)
        self.check("./host", stdin="6", out="42\n", env={"LD_LIBRARY_PATH": self.prefix / "lib"})
        dynamic = self.check("readelf", "--dynamic", "host").stdout
        return " ".join(re.findall(r"NEEDED.*\[(.*)\]", dynamic))

    def test_files(self):
        (version,) = self.pkg_config("--modversion")
        expected = {"lib/libimp.a", "lib/pkgconfig/imp.pc"}
        expected |= {f"lib/cmake/imp/imp-config{suffix}.cmake" for suffix in ("", "-version")}
        expected |= {f"lib/libimp.so{suffix}" for suffix in ("", ".0", f".{version}")}
        expected |= {f"include/imp/{header.name}" for header in HEADERS}
        for place in "bin/{}", "share/man/man1/{}.1", "share/bash-completion/completions/{}":
            expected |= set(map(place.format, COMMAND_NAMES))
        files = (path for path in self.prefix.rglob("*") if not path.is_dir())
        self.assertEqual({str(path.relative_to(self.prefix)) for path in files}, expected)

    def test_commands_work_after_the_prefix_moves(self):
        moved = self.prefix.rename(self.prefix.with_name("moved"))
        self.addCleanup(moved.rename, self.prefix)
        program = self.write("seven.imp", "begin read(x); x := x * 7; print(x) end")
        self.check(moved / "bin/imp-run", program, stdin="6", out="42\n")
        self.check(moved / "bin/imp-build", program)
        self.check("./seven", stdin="6", out="42\n")
        self.check(moved / "bin/imp-inspect", "--tree", "--format=html", program, out_has="<script")
        self.check(moved / "bin/imp-grammar", "--dialect=imp", out_has="LL(1)")

    def test_shared_library(self):
        self.assertIn("libimp.so.0", self.build_and_run("host.c", *self.pkg_config("--libs")))

    def test_shared_library_works_alone_in_any_folder(self):
        self.build_and_run("host.c", *self.pkg_config("--libs"))
        shutil.copy(self.prefix / "lib" / "libimp.so.0", self.folder)
        self.check("./host", stdin="6", out="42\n", env={"LD_LIBRARY_PATH": self.folder})
        self.assertNotIn("LLVM", self.check("readelf", "--dynamic", "libimp.so.0").stdout)

    def test_cmake_finds_a_moved_prefix(self):
        (llvm_config,) = self.pkg_config("--variable=llvm_config")
        moved = self.prefix.rename(self.prefix.with_name("moved here"))
        self.addCleanup(moved.rename, self.prefix)
        shutil.copy(HERE / "host.c", self.folder)
        self.write("CMakeLists.txt", CMAKE_HOST)
        cmake = [self.tool("cmake"), "-GNinja", "-B", "build", f"-DCMAKE_PREFIX_PATH={moved}"]
        for version in "999", "0.0.1...<0.1":
            self.check(*cmake, f"-DWANTED={version}", status=1, err_has="compatible")
        self.check(*cmake, "-DWANTED=0.1", out_has=f"LLVM is {llvm_config}")
        self.check("ninja", "-C", "build")
        self.check("build/host", stdin="6", out="42\n")

    def configure_bundle(self, component, **expected):
        shutil.copy(HERE / "host.c", self.folder)
        self.write("CMakeLists.txt", CMAKE_BUNDLE)
        settings = [f"-DCMAKE_PREFIX_PATH={self.prefix}", f"-DWANTED={component}"]
        self.check(self.tool("cmake"), "-GNinja", "-B", "build", *settings, **expected)

    def test_cmake_bundles_the_library_under_its_soname(self):
        self.configure_bundle("imp")
        self.check("ninja", "-C", "build")
        self.check("cmake", "--install", "build", "--prefix", self.folder / "bundle")
        self.assertTrue((self.folder / "bundle/libimp.so.0").exists())
        self.check("bundle/host", stdin="6", out="42\n", env={"LD_LIBRARY_PATH": None})

    def test_cmake_knows_its_components(self):
        self.configure_bundle("static", status=1, err_has="no component 'static'")
        self.configure_bundle("imp", out_has="extra is 0")

    def test_static_library(self):
        flags = self.pkg_config("--static", "--libs")
        flags[flags.index("-limp")] = "-l:libimp.a"
        self.assertNotIn("libimp", self.build_and_run("host.c", *flags))

    def test_all_but_code_generation_links_without_llvm(self):
        wanted = [f"-Wl,--require-defined={name}" for name in declared_functions() - NEED_LLVM]
        archive = self.prefix / "lib" / "libimp.a"
        needed = self.build_and_run("host_without_llvm.c", *wanted, archive, "-pthread")
        self.assertNotIn("LLVM", needed)

    def test_the_llvm_for_the_ir_header_is_named(self):
        (llvm_config,) = self.pkg_config("--variable=llvm_config")
        flags = [*self.pkg_config("--cflags"), *self.check(llvm_config, "--cflags").stdout.split()]
        self.check(*CC, *flags, "-fsyntax-only", "-xc", "-", stdin="#include <imp/ir.h>\n")


class SubprojectTest(CommandTest):
    def test_from_a_git_url(self):
        commit_working_tree(self.folder / "origin")
        url = (self.folder / "origin").as_uri()
        self.write(
            "host/subprojects/libimp.wrap",
            f"[wrap-git]\nurl = {url}\nrevision = main\n\n[provide]\ndependency_names = imp\n",
        )
        self.write(
            "host/meson.build",
            "project('host', 'c')\nexecutable('host', 'host.c', dependencies: dependency('imp'))\n",
        )
        shutil.copy(HERE / "host.c", self.folder / "host")
        self.check("meson", "setup", "build", "host", UNOPTIMISED, "--force-fallback-for=imp")
        self.check("ninja", "-C", "build", "host", timeout=600)
        self.check("build/host", stdin="6", out="42\n")
        self.check("meson", "introspect", "--tests", "build", out="[]\n")
