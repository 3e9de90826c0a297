"""A host links with the build folder, with nothing installed."""

import shlex
from pathlib import Path

from harness import BUILD, CC, SANITIZER_FLAGS, CommandTest

HOST = Path(__file__).resolve().parent / "host.c"


class CheckoutTest(CommandTest):
    def pkg_config(self, *flags):
        search = {"PKG_CONFIG_PATH": BUILD / "meson-uninstalled"}
        return shlex.split(self.check(self.tool("pkg-config"), *flags, "imp", env=search).stdout)

    def test_shared_library(self):
        self.check(*CC, *SANITIZER_FLAGS, HOST, "-o", "host", *self.pkg_config("--cflags", "--libs"))
        self.check("./host", stdin="6", out="42\n", env={"LD_LIBRARY_PATH": BUILD / "lib"})

    def test_the_llvm_for_the_ir_header_is_named(self):
        self.check(*self.pkg_config("--variable=llvm_config"), "--libs", out_has="-lLLVM")
