"""Each public header stands alone, in C and in C++."""

from harness import CC, CommandTest
from interface import HEADER_FLAGS, HEADERS, declared_functions, includes

STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Werror", "-fsyntax-only"]


class HeadersTest(CommandTest):
    def compile_each(self, compiler, *flags):
        for header in HEADERS:
            with self.subTest(header.name):
                twice = includes([header, header])
                self.check(*compiler, *HEADER_FLAGS, *STRICT, *flags, "-", stdin=twice, err="")

    def test_c11(self):
        self.compile_each(CC, "-std=c11", "-xc")

    def test_cpp11(self):
        self.compile_each([self.tool("c++")], "-std=c++11", "-xc++")

    def test_functions_have_c_linkage_in_cpp(self):
        # Declaring a function again with another linkage is an error.
        again = "".join(f'extern "C" decltype({name}) {name};\n' for name in declared_functions())
        self.check(self.tool("c++"), *HEADER_FLAGS, *STRICT, "-xc++", "-", stdin=includes() + again)

    def test_only_the_ir_header_needs_llvm(self):
        others = includes(header for header in HEADERS if header.name != "ir.h")
        needs = self.check(*CC, *HEADER_FLAGS, "-M", "-xc", "-", stdin=others, out_has="imp/run.h")
        self.assertNotIn("llvm-c", needs.stdout)
