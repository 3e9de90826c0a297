"""A host that was built against an earlier libimp keeps working.

abi.txt records each exported function and each public enum value. Lines are only ever added:
`IMP_RECORD_ABI=1 scripts/test abi` adds the new ones.
"""

import os
import re
from pathlib import Path

from harness import BUILD, CC, CommandTest
from interface import HEADER_FLAGS, declared_functions, exported_symbols, includes

RECORD = Path(__file__).with_name("abi.txt")


class AbiTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.exported = exported_symbols(BUILD / "lib" / "libimp.so")

    def enum_values(self):
        code = self.check(*CC, *HEADER_FLAGS, "-E", "-P", "-xc", "-", stdin=includes()).stdout
        names = set(re.findall(r"\bIMP_\w+", "".join(re.findall(r"\benum\b[\w\s]*\{[^}]*", code))))
        prints = "".join(f'printf("{name} = %lld\\n", (long long){name});\n' for name in names)
        self.check(*CC, *HEADER_FLAGS, "-xc", "-", stdin=f"{includes()}int main(void) {{{prints}}}")
        return set(self.check("./a.out", out_has="IMP_OK = 0\n").stdout.splitlines())

    def test_the_library_exports_what_the_headers_declare_and_nothing_else(self):
        self.assertEqual(self.exported, declared_functions())

    def test_each_diagnostic_code_has_a_name_of_its_own(self):
        codes = [line.split()[0] for line in self.enum_values() if line.startswith("IMP_CODE_")]
        prints = "".join(f"puts(imp_code_name({code}));\n" for code in codes)
        self.link_host(f"#include <imp/diagnostics.h>\nint main(void) {{{prints}}}", "host")
        names = self.check("./host", out_has="syntax\n").stdout.splitlines()
        self.assertEqual(len(set(names) - {"unknown"}), len(codes))

    def test_the_record_holds(self):
        present = self.exported | self.enum_values()
        recorded = set(RECORD.read_text(encoding="ascii").splitlines())
        self.assertEqual(sorted(recorded - present), [], "removed or changed, which breaks hosts")
        if os.environ.get("IMP_RECORD_ABI"):
            RECORD.write_text("".join(f"{line}\n" for line in sorted(present)), encoding="ascii")
        else:
            advice = "new; record them with: IMP_RECORD_ABI=1 scripts/test abi"
            self.assertEqual(sorted(present - recorded), [], advice)
