#!/usr/bin/env python3
"""generate.py COMMAND MAN_PAGE COMPLETION: write both from what COMMAND --help prints."""

import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

HELP = re.compile(
    r"Usage: (?P<name>\S+) (?P<arguments>.*?)\n(?P<about>.*?)\n\n"
    r"Flags:\n(?P<flags>.*?)\n\nExit status:\n(?P<statuses>.*)",
    re.DOTALL,
)
# A term, then two spaces or a new line, then text that may go on in lines that are indented more.
ENTRY = re.compile(r"^  (\S.*?)(?:  +|\n +)(.*(?:\n   +.*)*)", re.MULTILINE)
SPELLING = re.compile(r"(?P<name>-[\w-]+)(?P<separator>\[=|[= ]|)(?P<value>.*)")


@dataclass(frozen=True)
class Spelling:
    """One way to write a flag: `-w`, `-o FILE`, `--color=auto|never` or `--transform[=STEP]`."""

    name: str
    separator: str
    value: str

    @property
    def choices(self) -> list[str]:
        return self.value.strip("[]").split("|") if "|" in self.value else []


@dataclass(frozen=True)
class Help:
    name: str
    version: str
    arguments: str
    about: list[str]
    flags: list[tuple[list[Spelling], str]]
    statuses: list[tuple[str, str]]


def matched(pattern: re.Pattern[str], text: str) -> re.Match[str]:
    return pattern.fullmatch(text) or sys.exit(f"generate.py: cannot read this help:\n{text}")


def entries(text: str) -> list[tuple[str, str]]:
    return [(term, " ".join(meaning.split())) for term, meaning in ENTRY.findall(text)]


def read_help(command: Path) -> Help:
    def ask(flag: str) -> str:
        return subprocess.check_output([command.resolve(), flag], encoding="utf-8")

    parts = matched(HELP, ask("--help"))
    flags = [
        ([Spelling(**matched(SPELLING, each).groupdict()) for each in term.split(", ")], meaning)
        for term, meaning in entries(parts["flags"])
    ]
    return Help(
        name=parts["name"],
        version=ask("--version").split()[-1],
        arguments=parts["arguments"],
        about=parts["about"].splitlines(),
        flags=flags,
        statuses=entries(parts["statuses"]),
    )


def roff(text: str) -> str:
    escaped = text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")
    escaped = re.sub(r"[^ -~]", lambda character: rf"\[u{ord(character[0]):04X}]", escaped)
    return rf"\&{escaped}" if escaped.startswith(".") else escaped


def man_page(page: Help) -> Iterator[str]:
    summary = page.about[0].split(". ")[0].rstrip(".")
    yield f'.TH {roff(page.name.upper())} 1 "" "libimp {page.version}" "User Commands"'
    yield from (".SH NAME", rf"{roff(page.name)} \- {roff(summary[0].lower() + summary[1:])}")
    yield from (".SH SYNOPSIS", f".B {roff(page.name)}", roff(page.arguments))
    yield from (".SH DESCRIPTION", *map(roff, page.about))
    yield ".SH OPTIONS"
    for spellings, meaning in page.flags:
        forms = (rf"\fB{roff(s.name)}\fR{s.separator}\fI{roff(s.value)}\fR" for s in spellings)
        yield from (".TP", ", ".join(forms), roff(meaning))
    yield '.SH "EXIT STATUS"'
    for status, meaning in page.statuses:
        yield from (".TP", f".B {status}", roff(meaning))


def offers(spelling: Spelling) -> list[str]:
    """What completion offers for a flag, in the form in which people write it."""
    if spelling.separator == "=":
        return [f"{spelling.name}="]
    if len(spelling.name) == 2 and spelling.choices:
        return [spelling.name + choice for choice in spelling.choices]
    return [spelling.name]


def completion(page: Help) -> str:
    spellings = [spelling for forms, _ in page.flags for spelling in forms]
    function = "_" + page.name.replace("-", "_")
    flags = " ".join(offer for spelling in spellings for offer in offers(spelling))
    choices = "".join(
        f"    {spelling.name}) words='{' '.join(spelling.choices)}' ;;\n"
        for spelling in spellings
        if spelling.choices
    )
    return f"""\
# Bash completion for {page.name}. Where it offers nothing, bash offers file names.
{function}() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} flag=${{COMP_WORDS[COMP_CWORD - 1]}} words=
    # Bash splits --flag=value into three words.
    if [[ $word == = ]]; then
        word=
    elif [[ $flag == = ]]; then
        flag=${{COMP_WORDS[COMP_CWORD - 2]}}
    fi
    case $flag in
{choices}    *) [[ $word == -* ]] && words='{flags}' ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
    if [[ ${{COMPREPLY[0]-}} == *= ]]; then
        compopt -o nospace
    fi
}}
complete -o default -F {function} {page.name}
"""


def main(command: Path, man_file: Path, completion_file: Path) -> None:
    page = read_help(command)
    man_file.write_text("\n".join(man_page(page)) + "\n", encoding="ascii")
    completion_file.write_text(completion(page), encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
