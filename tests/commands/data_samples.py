"""Programs with records, texts, arrays that grow and maps, for the tests of objects on each target."""

SHOP = """
record Vec(x: real, y: real)
record Rgb(r: byte, g: byte, b: byte)
record Padded(flag: bool, count, small: int16, tint: Rgb, weight: real32, wide: int32, last: bool)
record Body(at: Vec, look: Padded)
record Item(name: text, tags: text[])

extern func host_name(n): text
extern func host_tint(n): Rgb
extern func host_move(v: Vec, bodies: Body[], flags: bool[]): Vec

var counts: int[text]
var items := [Item("pen", ["blue", "thin"]), Item("ink", [])]
var origin := Body(Vec(0.5, -2), Padded(true, -7, -300, Rgb(1, 2, 250), 0.25, -70000, false))
var switches := [true, false, true]
var title := "shop"

func add(a: Vec, b: Vec): Vec return Vec(a.x + b.x, a.y + b.y) endfunc
func inverse(c: Rgb): Rgb return Rgb(255 - c.r, 255 - c.g, 255 - c.b) endfunc
func copied(c: Rgb): Rgb own := c; own.g := 9; return own endfunc
func overwrite(colours: Rgb[], i, c: Rgb) colours[i] := c endfunc
func start(): Body return origin endfunc
func same(a: Padded, b: Padded): bool return a = b endfunc
func same_rows(a: Padded[], b: Padded[]): bool return a = b and a[0] in b endfunc
func flip(p: Padded) p.flag := not p.flag; p.small := p.small - 1; p.tint.b := 3 endfunc
func advance(bodies: Body[], step: Vec)
  for body in bodies do body.at := add(body.at, step); body.look.wide := body.look.wide + 1 done
endfunc
func order(colours: Rgb[]) sort(colours) endfunc
func show(bodies: Body[], flags: bool[]) print(bodies, " ", flags) endfunc
func ramp(n): Rgb[]
  var made: Rgb[];
  for i from 1 to n do push(made, Rgb(i, 2 * i, 3 * i)) done;
  return made
endfunc
func reversed(colours: Rgb[]): Rgb[] own := colours; reverse(own); return own endfunc
func all_switches(): bool[] return switches endfunc
func inner(t: text): text return slice(t, 1, len(t) - 2) endfunc
func note(line: text): text
  for word in split(line) do counts[word] := get(counts, word, 0) + 1 done;
  push(items, Item(line, split(line)));
  title := line;
  return text(counts)
endfunc
func summary(): text return title + " " + text(items) endfunc
func ask(n): text
  bodies := [origin];
  flags := [false, false];
  v := Vec(1, 2);
  moved := host_move(v, bodies, flags);
  first := host_name(n);
  return first + host_name(n + 1) + host_name(0) + text(host_tint(n)) + text([v, moved, bodies[0].at]) + text(flags)
endfunc
func names(): text[] return keys(counts) endfunc
func grow(a[]) push(a, 1) endfunc
"""

# It is both C and C++.
SHOP_HOST = r"""
#include "p.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define OK(call) ((call) == 0 ? (void)0 : (void)(printf("line %d failed\n", __LINE__), exit(1)))
static struct p_state *shop;
static const char *text;
static size_t length;

const char *host_name(int64_t n, size_t *size) {
    static char name[8];
    if (n == 0)
        return NULL;
    *size = (size_t)snprintf(name, sizeof name, "<%d>", (int)n);
    return name;
}
void host_tint(int64_t n, struct p_Rgb *result) { result->r = (uint8_t)n; result->g = 0; result->b = 200; }
void host_move(struct p_Vec *v, struct p_Body *bodies, size_t count, bool *flags, size_t flag_count,
               struct p_Vec *result) {
    result->x = v->x + bodies[count - 1].look.tint.b;
    result->y = bodies[0].look.small;
    v->y = bodies[0].at.x = 8;
    flags[flag_count - 1] = true;
}
static void put_text(void) { printf("%.*s\n", (int)length, text); }
static void put_colours(const struct p_Rgb *c, size_t count) {
    for (; count > 0; count--, c++)
        printf("%d.%d.%d%s", c->r, c->g, c->b, count > 1 ? " " : "\n");
}
static void fill(struct p_Padded *p, int padding, unsigned char truth) {
    memset(p, padding, sizeof *p);
    memcpy(&p->flag, &truth, 1);
    p->count = 1; p->small = 2; p->tint.r = p->tint.g = p->tint.b = 3; p->weight = 4; p->wide = 5; p->last = false;
}

static void pass_records(void) {
    struct p_Vec v = {1, 2};
    OK(p_add(shop, &v, &v, &v));
    OK(p_add(shop, &v, &v, NULL));
    printf("%g %g\n", v.x, v.y);

    struct p_Rgb *c = (struct p_Rgb *)calloc(3, sizeof *c);
    c[2].r = 5;
    OK(p_inverse(shop, &c[2], &c[1]));
    OK(p_copied(shop, &c[2], &c[2]));
    OK(p_overwrite(shop, c, 3, 0, &c[2]));
    put_colours(c, 3);
    OK(p_order(shop, c, 3));
    put_colours(c, 3);
    free(c);

    struct p_Padded a, b;
    bool are_same[3];
    fill(&a, 0, 1);
    fill(&b, 0xAA, 2);
    OK(p_same(shop, &a, &b, &are_same[0]));
    OK(p_same_rows(shop, &a, 1, &b, 1, &are_same[1]));
    OK(p_flip(shop, &b));
    OK(p_same(shop, &a, &b, &are_same[2]));
    printf("%d %d %d %d %d %d\n", are_same[0], are_same[1], are_same[2], b.flag, b.small, b.tint.b);

    struct p_Body bodies[2];
    OK(p_start(shop, &bodies[0]));
    bodies[1].at = v;
    bodies[1].look = a;
    OK(p_advance(shop, bodies, 2, &v));
    printf("%g %d %d\n", bodies[0].at.y, bodies[0].look.wide, bodies[0].look.tint.b);
    OK(p_show(shop, bodies, 2, are_same, 3));
}

/* Each result is an argument of the call that replaces it. */
static void pass_results_back(void) {
    struct p_Rgb *ramp;
    size_t count;
    OK(p_ramp(shop, 3, &ramp, &count));
    OK(p_reversed(shop, ramp, count, &ramp, &count));
    put_colours(ramp, count);
    printf("%d ", p_ramp(shop, 100, &ramp, &count));
    put_colours(ramp, count);
    OK(p_ramp(shop, 0, NULL, &count));
    bool *switches;
    printf("%d ", (int)count);
    OK(p_all_switches(shop, &switches, &count));
    printf("%d%d%d\n", switches[0], switches[1], switches[count - 1]);

    char line[] = "to be or not to be";
    OK(p_note(shop, line, strlen(line), &text, &length));
    memset(line, '?', strlen(line));
    OK(p_inner(shop, text, length, &text, &length));
    OK(p_inner(shop, text, length, &text, &length));
    put_text();
    OK(p_summary(shop, &text, &length));
    put_text();
}

int main(void) {
    shop = p_state_new();
    pass_records();
    pass_results_back();
    OK(p_ask(shop, 4, &text, &length));
    put_text();
    p_state_free(shop);
    shop = p_state_new();
    OK(p_summary(shop, &text, &length));
    put_text();
    p_state_free(shop);
    p_state_free(p_state_new());
    p_state_free(NULL);
    shop = NULL;
    text = NULL;
    return p_summary(NULL, &text, &length) != 3;
}
"""

SHOP_HOST_OUTPUT = """\
2 4
5.9.0 250.255.255 5.9.0
5.9.0 5.9.0 250.255.255
1 1 0 0 1 3
2 -69999 250
[Body(Vec(2.5, 2.0), Padded(true, -7, -300, Rgb(1, 2, 250), 0.25, -69999, false)), \
Body(Vec(4.0, 8.0), Padded(true, 1, 2, Rgb(3, 3, 3), 4.0, 6, false))] [true, true, false]
3.6.9 2.4.6 1.2.3
3 3.6.9 2.4.6 1.2.3
0 101
to": 2, "be": 2, "or": 1, "not": \n\
to be or not to be [Item("pen", ["blue", "thin"]), Item("ink", []), \
Item("to be or not to be", ["to", "be", "or", "not", "to", "be"])]
<4><5>Rgb(4, 0, 200)[Vec(1.0, 8.0), Vec(251.0, -300.0), Vec(8.0, -2.0)][false, true]
shop [Item("pen", ["blue", "thin"]), Item("ink", [])]
"""

# It reaches each part of the runtime where the order of bytes could matter.
CENSUS = r"""
record Tally(count: int32, word: text, is_long: bool, mean: real32, initial: byte)
record Tree(label: int16, kids: Tree[])
record Pair(low: byte, high: int16)

var pairs := [[Pair(1, -2)], [], [Pair(255, 300), Pair(0, 0)]]
var narrow := array(3, int16)
var greeting := "caf\xC3\xA9\t"

func grow(depth): Tree
  tree := Tree(-depth, []);
  for i from 1 to depth do push(tree.kids, grow(depth - 1)) done;
  return tree
endfunc

func chain(length): Tree
  var tree: Tree;
  for i from 1 to length do tree := Tree(1, [tree]) done;
  return tree
endfunc

begin
  var places: int[][text];
  line := 0;
  while not at_end() do
    line := line + 1;
    for word in split(lower(trim(read_line()))) do push(places[word], line) done
  done;
  var tallies: Tally[];
  for word in places do
    push(tallies, Tally(-len(places[word]), word, len(word) > 16, places[word][0] / 4.0, word[0]))
  done;
  sort(tallies);
  print(slice(tallies, 0, 2), " ", pop(tallies), " ", len(tallies));

  var squares: Pair[int];
  for i from -300 to 300 do squares[i * 4294967296] := Pair(abs(i) % 256, i) done;
  for key in keys(squares) do if squares[key].high % 150 <> 0 then remove(squares, key) endif done;
  print(squares, " ", 0 in squares, " ", 1 in squares);

  insert(pairs[1], 0, remove(pairs[2], 0));
  sort(pairs);
  reverse(pairs);
  narrow[1] := -2;
  print(pairs, " ", narrow, " ", [greeting + char(8364)], " ", Pair(1, -2) in pairs[1]);

  deep := chain(300);
  twin := deep;
  print(grow(2), " ", deep = twin, " ", twin = chain(299), " ", len(text(deep)));
  print(join(split(replace("a-b--c", "b", "bb"), "-"), "|"), " ", int("-12") + real("0.5"), " ", fixed(2.5, 2) + "!");
  print(places["absent"])
end
"""

CENSUS_INPUT = "The cat and\r\n  the incomprehensibilities of the Cat\nzebra"

CENSUS_OUTPUT = """\
[Tally(-3, "the", false, 0.25, 116), Tally(-2, "cat", false, 0.25, 99)] Tally(-1, "zebra", false, 0.75, 122) 5
{-1288490188800: Pair(44, -300), -644245094400: Pair(150, -150), 0: Pair(0, 0), \
644245094400: Pair(150, 150), 1288490188800: Pair(44, 300)} true false
[[Pair(255, 300)], [Pair(1, -2)], [Pair(0, 0)]] [0, -2, 0] ["caf\u00e9\\t\u20ac"] true
Tree(-2, [Tree(-1, [Tree(0, [])]), Tree(-1, [Tree(0, [])])]) true false 3311
a|bb||c -11.5 2.50!
"""
