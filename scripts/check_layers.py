#!/usr/bin/env python3
"""Check the includes of the C files named, from the project's root.

A folder of lib/ includes only from itself and the folders that Meson reads before it, its own
subfolders among them. Everything else reaches the library through its public headers alone,
except tests/internal, which tests what no public function reaches.
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

INCLUDE = re.compile(r'\s*#\s*include\s*[<"]([^>"]+)[>"]')
SUBFOLDER = re.compile(r"^\s*subdir\('([^']+)'\)", re.MULTILINE)
LIBRARY = Path("lib")
INTERNAL_TESTS = Path("tests/internal")


def layers_of(folder: Path) -> Iterator[Path]:
    for name in SUBFOLDER.findall((folder / "meson.build").read_text(encoding="utf-8")):
        yield from layers_of(folder / name)
    yield folder


def library_folder(path: Path) -> Path | None:
    resolved, library = path.resolve(), LIBRARY.resolve()
    if resolved.is_file() and resolved.is_relative_to(library):
        return LIBRARY / resolved.parent.relative_to(library)
    return None


def faults(file: Path, layers: list[Path]) -> Iterator[str]:
    if file.resolve().is_relative_to(INTERNAL_TESTS.resolve()):
        return
    own = library_folder(file)
    if own and own not in layers:
        yield f"{file}: error: no meson.build lists {own}"
        return
    allowed = layers[: layers.index(own) + 1] if own else []
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
        if include := INCLUDE.match(line):
            used = library_folder(file.parent / include[1]) or library_folder(LIBRARY / include[1])
            if used and used not in allowed:
                reason = f"comes after {own} in the build" if own else "is private"
                yield f"{file}:{number}: error: {used} {reason}"


def main(files: list[str]) -> int:
    layers = list(layers_of(LIBRARY))
    found = [fault for file in files for fault in faults(Path(file), layers)]
    for fault in found:
        print(fault, file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
