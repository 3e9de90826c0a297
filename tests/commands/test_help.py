"""--help, the flags that a command accepts, its man page and its completion all agree."""

import re
import shlex

from harness import BUILD, COMMAND_NAMES, CommandTest

MANUAL = BUILD / "cli" / "manual"


class HelpTest(CommandTest):
    def each_command(self, test):
        for command in COMMAND_NAMES:
            with self.subTest(command):
                test(command, self.flags(command))

    def complete(self, command, *words):
        script = f"""
            source {shlex.quote(str(MANUAL / command))}
            compopt() {{ :; }}
            COMP_WORDS=({shlex.join([command, *words])}) COMP_CWORD={len(words)}
            read -ra specification < <(complete -p {command})
            "${{specification[-2]}}"
            printf "%s\\n" "${{COMPREPLY[@]}}"
        """
        return self.check("bash", "-uc", script, err="").stdout.split()

    def test_help_and_version(self):
        def test(command, _):
            usage = self.check(command, "--help", out_has=f"Usage: {command} ", err="").stdout
            self.check(command, "-h", out=usage)
            version = self.check(command, "--version", err="").stdout
            self.assertRegex(version, rf"^{command} \(libimp\) \d+\.\d+\.\d+\n$")

        self.each_command(test)

    def test_every_flag_and_choice_is_accepted(self):
        def test(command, flags):
            self.check(command, "--no-such-flag", "--version", status=2, err_has="unknown flag")
            for flag, choices in flags.items():
                self.assertNotIn("unknown flag", self.execute(command, flag, "--version").stderr)
                for choice in choices:
                    self.check(command, flag, choice, "--version", out_has="libimp")

        self.each_command(test)

    def test_man_page_shows_all_the_help(self):
        groff = self.tool("groff")

        def test(command, _):
            plain = ["-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=500n"]
            page = self.check(groff, *plain, MANUAL / f"{command}.1", err="").stdout
            shown = " ".join(page.replace("\N{MINUS SIGN}", "-").split())
            for line in self.check(command, "--help").stdout.splitlines():
                if line not in ("Flags:", "Exit status:"):
                    self.assertIn(" ".join(line.removeprefix("Usage:").split()), shown)

        self.each_command(test)

    def test_completion_offers_the_flags(self):
        def test(command, flags):
            offered = {re.sub(r"=$|(?<=-O)\d", "", word) for word in self.complete(command, "-")}
            self.assertEqual(offered, set(flags))
            self.assertEqual(self.complete(command, "--col"), ["--color="])

        self.each_command(test)

    def test_completion_offers_the_choices(self):
        def test(command, flags):
            for flag, choices in flags.items():
                self.assertEqual(self.complete(command, flag, ""), choices)
            self.assertEqual(self.complete(command, "--color", "="), ["auto", "always", "never"])
            self.assertEqual(self.complete(command, "--color", "=", "n"), ["never"])
            self.assertEqual(self.complete(command, "--color", "=", "never", ""), [])

        self.each_command(test)
