#!/usr/bin/env python3
"""Count the tests in Meson's testlog.json. Meson itself counts a whole file of tests as one."""

import json
import re
import sys
from collections import Counter
from pathlib import Path

CHECK_SUMMARY = re.compile(r"^\d+%: Checks: (\d+), Failures: (\d+), Errors: (\d+)$", re.MULTILINE)
UNITTEST_SUMMARY = re.compile(r"^Ran (\d+) tests? in .*\n\n(.*)\n*\Z", re.MULTILINE)


def count_suite(result: str, output: str) -> Counter[str]:
    total, failed, skipped = 1, 0, int(result == "SKIP")
    if check := CHECK_SUMMARY.search(output):
        total, failed = int(check[1]), int(check[2]) + int(check[3])
    elif unittest := UNITTEST_SUMMARY.search(output):
        outcomes = Counter({name: int(n) for name, n in re.findall(r"(\w+)=(\d+)", unittest[2])})
        total = int(unittest[1])
        failed, skipped = outcomes["failures"] + outcomes["errors"], outcomes["skipped"]
    if result not in ("OK", "SKIP"):
        failed = max(failed, 1)  # it crashed, leaked or ran out of time
    # Each subtest that fails is counted, so there can be more failures than tests.
    return Counter(passed=max(total - failed - skipped, 0), failed=failed, skipped=skipped)


def main(log: Path) -> int:
    counts: Counter[str] = Counter()
    for line in log.read_text(encoding="utf-8").splitlines():
        suite = json.loads(line)
        counts += count_suite(suite["result"], f"{suite['stdout']}\n{suite.get('stderr', '')}")
    skipped = f", {counts['skipped']} skipped" if counts["skipped"] else ""
    print(f"{counts['passed']} passed, {counts['failed']} failed{skipped}")
    return 0 if counts["passed"] and not counts["failed"] else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
