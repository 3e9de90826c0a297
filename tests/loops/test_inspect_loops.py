"""imp-inspect --loops. test_plans.c has each reason that it can give."""

from harness import CommandTest

SCRIPT = """func f(a[], b[], n)
  for i from 0 to n do a[i] := a[i] + b[i] done;
  for i from 0 to n do a[i] := b[a[i]] done
endfunc
"""

REPORT = """2:3: for i: vectors of 8 rounds, with no check in a round
3:3: for i: no vectors, since an index does not move evenly with the counter (3:32: b[a[i]])
  an index that is not listed below is tested once, before the loop
  3:32: b[a[i]]: checks the index, since the index comes from an element
"""


class Loops(CommandTest):
    def test_reports_each_loop(self):
        self.check("imp-inspect", "--loops", self.write("p.impx", SCRIPT), out=REPORT, err="")

    def test_no_loop(self):
        script = self.write("p.impx", "begin print(1) end")
        self.check("imp-inspect", "--loops", script, out="The program has no loops.\n", err="")

    def test_follows_the_overflow_flag(self):
        script = self.write("p.impx", "func f(n) while n <> 0 do n := n * 3 done endfunc")
        self.check("imp-inspect", "--loops", script, out_has="checks for overflow")
        self.assertNotIn("overflow", self.check("imp-inspect", "--loops", "--overflow=wrap", script).stdout)

    def test_rejected_program(self):
        script = self.write("p.impx", "func f(a[]) for i from 0 to 99 do a[i] := 0.5 done endfunc")
        self.check("imp-inspect", "--loops", script, status=1, out="", err_has="error")
