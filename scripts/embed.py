#!/usr/bin/env python3
"""Write a file as a C array, so that the library needs no data files when it runs."""

import re
import sys
from pathlib import Path

BYTES_PER_LINE = 20


def as_c_source(name: str, data: bytes) -> str:
    symbol = "imp_embedded_" + re.sub(r"\W", "_", name)
    terminated = data + b"\0"
    rows = (terminated[at : at + BYTES_PER_LINE] for at in range(0, len(terminated), BYTES_PER_LINE))
    body = "\n".join("".join(f"'\\x{byte:02x}'," for byte in row) for row in rows)
    return (
        "#include <stddef.h>\n"
        f"const char {symbol}[] = {{\n{body}\n}};\n"
        f"const size_t {symbol}_size = {len(data)};\n"
    )


if __name__ == "__main__":
    source, target = map(Path, sys.argv[1:])
    target.write_text(as_c_source(source.name, source.read_bytes()))
