"""The HTML page of imp-inspect, used in a browser."""

import json
import tempfile

from browser import Browser
from harness import CommandTest
from inspect_samples import HOSTILE, IN_EACH_DIALECT, chain

PROGRAM = "(* é😀 \x1b *)\nbegin\n  read(n);\n  while n > 0 do n := n - 1 done\nend\n"
NODES = "[...document.querySelectorAll('[role=treeitem]')]"
SHOWN = NODES + ".filter((node) => node.getClientRects().length > 0)"


def node(text):
    return f"{NODES}.find((node) => node.textContent === {json.dumps(text)})"


class PageTest(CommandTest):
    browser = None

    def open(self, program, *flags, name="p.imp"):
        if not PageTest.browser:
            chromium = self.tool("chromium")
            profile = tempfile.TemporaryDirectory(prefix="imp-test-", ignore_cleanup_errors=True)
            self.addClassCleanup(profile.cleanup)
            PageTest.browser = Browser(chromium, profile.name)
            self.addClassCleanup(self.browser.close)
        self.check("imp-inspect", self.write(name, program), *flags, "-o", "page.html")
        self.browser.open(self.folder / "page.html")
        self.addCleanup(self.assert_no_errors_and_no_requests)

    def assert_no_errors_and_no_requests(self):
        self.assertEqual(self.browser.heard("Runtime.exceptionThrown"), [])
        requests = [event["request"]["url"] for event in self.browser.heard("Network.requestWillBeSent")]
        self.assertEqual(requests, [(self.folder / "page.html").as_uri()])

    def shown(self):
        return " ".join(self.browser.evaluate(SHOWN + ".map((node) => node.textContent)"))

    def lit(self):
        """The source that has a background colour."""
        return self.browser.evaluate(
            """[...document.querySelectorAll("#source span")]
                .filter((piece) => getComputedStyle(piece).backgroundColor !== "rgba(0, 0, 0, 0)")
                .map((piece) => piece.textContent).join("")"""
        )

    def focused(self):
        return self.browser.evaluate("document.activeElement.textContent")

    def test_a_click_folds_a_subtree_and_opens_it_again(self):
        self.open(PROGRAM, "--ast")
        whole = "program block read n while > n 0 block assign n - n 1"
        self.assertEqual(self.shown(), whole)
        self.browser.click(node("while"))
        self.assertEqual(self.shown(), "program block read n while")
        self.assertEqual(self.browser.evaluate(node("while") + ".ariaExpanded"), "false")
        self.browser.click(node("while"))
        self.assertEqual(self.shown(), whole)

    def test_pointing_at_a_node_lights_its_source(self):
        self.open(PROGRAM, "--tree")
        self.assertEqual(self.lit(), "")
        for text, source in ("<While>47", "while n > 0 do n := n - 1 done"), ("<Read>52", "read(n)"), ("ε", ""):
            self.browser.point_at(node(text))
            self.assertEqual(self.lit(), source)

    def test_a_click_on_the_source_finds_its_node(self):
        self.open(PROGRAM, "--ast")
        self.browser.click("document.getElementById('collapse')")
        self.assertEqual(self.shown(), "program block")
        self.browser.click("[...document.querySelectorAll('#source span')].find((s) => s.textContent === '1')")
        self.assertEqual((self.focused(), self.lit()), ("1", "1"))

    def test_the_keyboard(self):
        self.open(PROGRAM, "--ast")
        whole = self.shown()
        self.browser.press("ArrowRight", "ArrowDown", "ArrowDown", "ArrowDown")
        self.assertEqual((self.focused(), self.lit()), ("while", "while n > 0 do n := n - 1 done"))
        self.browser.press("ArrowLeft")
        self.assertEqual(self.shown(), "program block read n while")
        self.browser.press("ArrowRight", "End", "ArrowUp", "ArrowLeft")
        self.assertEqual((self.focused(), self.lit()), ("-", "n - 1"))
        self.browser.press("Enter", "Home", " ")
        self.assertEqual(self.shown(), "program")
        self.browser.press("*")
        self.assertEqual(self.shown(), whole)

    def test_zooming(self):
        self.open(PROGRAM, "--ast")
        widths = []
        for key in "0+--":
            self.browser.press(key)
            widths.append(self.browser.evaluate(node("while") + ".getBoundingClientRect().width"))
        self.assertEqual([round(width / widths[0], 2) for width in widths], [1, 1.25, 1, 0.8])

    def test_no_box_overlaps_another(self):
        self.open(IN_EACH_DIALECT["sum.imp"], "--tree")
        boxes = self.browser.evaluate(
            SHOWN + ".map((node) => node.getBoundingClientRect()).map((b) => [b.top, b.left, b.right])"
        )
        self.assertGreater(len(boxes), 150)
        row_ends = {}
        for top, left, right in boxes:
            self.assertGreater(left, row_ends.get(top, float("-inf")))
            row_ends[top] = right

    def test_text_stays_text(self):
        self.open(HOSTILE, "--ast", name="<i>&'\".impx")
        self.assertEqual(self.browser.evaluate("document.title"), "Abstract syntax tree of <i>&'\".impx")
        self.assertEqual(self.browser.evaluate("document.getElementById('source').textContent"), HOSTILE)
        self.assertEqual(self.browser.evaluate("document.scripts.length"), 1)
        self.assertIn('"</script><script>alert(1)</script>"', self.shown())

    def test_a_deep_tree_opens_a_part_at_a_time(self):
        self.open(chain(4000), "--ast")
        total = self.browser.evaluate(NODES + ".length")
        self.assertLess(self.browser.evaluate(SHOWN + ".length"), total)
        self.browser.press("*")
        self.assertEqual(self.browser.evaluate(SHOWN + ".length"), total)
