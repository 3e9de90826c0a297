#!/usr/bin/env python3
"""Check the includes of the C files named, from the project's root.

A folder of lib/ includes only from itself and the folders before it in lib/meson.build.
Everything else reaches the library through its public headers alone.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*[<"]([^>"]+)[>"]')
LIBRARY = Path("lib")


def library_folder(path: Path) -> str | None:
    resolved, library = path.resolve(), LIBRARY.resolve()
    if resolved.is_file() and resolved.is_relative_to(library):
        return resolved.relative_to(library).parts[0]
    return None


def faults(file: Path, layers: list[str]) -> Iterator[str]:
    own = library_folder(file)
    if own and own not in layers:
        yield f"{file}: error: lib/meson.build does not list lib/{own}"
        return
    allowed = layers[: layers.index(own) + 1] if own else []
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
        if include := INCLUDE.match(line):
            used = library_folder(file.parent / include[1]) or library_folder(LIBRARY / include[1])
            if used and used not in allowed:
                reason = f"comes after lib/{own} in lib/meson.build" if own else "is private"
                yield f"{file}:{number}: error: lib/{used} {reason}"


def main(files: list[str]) -> int:
    listing = (LIBRARY / "meson.build").read_text(encoding="utf-8")
    layers = re.findall(r"^\s*subdir\('([^']+)'\)", listing, re.MULTILINE)
    found = [fault for file in files for fault in faults(Path(file), layers)]
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
