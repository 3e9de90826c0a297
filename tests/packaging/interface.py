"""What the public headers declare and what a library exports."""

import re
import shutil
import subprocess

from harness import LLVM_BINDIR, ROOT

HEADERS = sorted((ROOT / "include" / "imp").glob("*.h"))
_LLVM_INCLUDE = subprocess.check_output(
    [shutil.which("llvm-config", path=LLVM_BINDIR), "--includedir"], text=True
)
HEADER_FLAGS = ["-I", ROOT / "include", "-isystem", _LLVM_INCLUDE.strip()]


def _code(headers):
    text = "".join(header.read_text(encoding="utf-8") for header in headers)
    return re.sub(r"/\*.*?\*/|^#.*?$", "", text, flags=re.DOTALL | re.MULTILINE)


def declarations(headers=HEADERS):
    """Each function's result type, name and parameters."""
    found = re.findall(r"\bIMP_API ([^;]*?) ?\b(imp_\w+)\(([^;]*)\);", " ".join(_code(headers).split()))
    return [(result, name, parameters.strip().split(", ")) for result, name, parameters in found]


def declared_functions(headers=HEADERS):
    return {name for _, name, _ in declarations(headers)}


def exported_symbols(library):
    listing = subprocess.check_output(["nm", "--dynamic", "--defined-only", library], text=True)
    return {line.split()[-1] for line in listing.splitlines()}


def includes(headers=HEADERS):
    return "".join(f"#include <imp/{header.name}>\n" for header in headers)
