#include "random/patterns.h"

#include <stddef.h>

static const pattern terms[] = {
    {50, "$v"},
    {25, "$n"},
    {12, "($e)"},
    {3, "-$t"},
    {1, "-(-$v)"},
    {6, "$A[$x]"},
    {3, "len($A)"},
    {1, "len(^Y)"},
    {5, "$F"},
    {2, "$X"},
    {1, "~$t"},
    {2, "wrap($e)"},
    {1, "-wrap(-$v)"},
    {2, "abs($e)"},
    {1, "min($e, $t)"},
    {1, "max($t, $e)"},
    {1, "0x8000_0000_0000_0000"},
    {1, "'!'"},
    {2, "int(#e)"},
    {1, "int(#t % 1000)"},
    {1, "int($t)"},
    {1, "len(@t)"},
    {2, "@A[$x]"},
    {2, "find(@t, @t)"},
    {2, "$P"},
    {0},
};

static const pattern expressions[] = {
    {24, "$t"},
    {12, "$t + $t"},
    {12, "$t - $t"},
    {8, "$t * $t"},
    {8, "$t / $t"},
    {6, "$t % $t"},
    {5, "$t / $d"},
    {5, "$t % $d"},
    {6, "$v + $s"},
    {4, "$t + $t * $t - $t"},
    {2, "$t - $t - $t + $t"},
    {2, "$t * $t / $t"},
    {3, "$t * $f"},
    {1, "(9223372036854775807 / $f1 + $v) * $f1"},
    {1, "$f1 * ((0 - 9223372036854775807 - 1) / $f1 + $v)"},

    /* Bits */
    {3, "$t & $t"},
    {2, "$t | $t"},
    {2, "$t ~ $t"},
    {2, "$t << $k"},
    {2, "$t >> $k"},
    {2, "$t >>> $k"},
    {1, "$t & 0xFF | $t << $k ~ $t >>> $k"},
    {1, "wrap($t1 * $t2) - $t1 * $t2"},

    /* A `var` that changes on the way */
    {3, "$Q1 + $P * $Q1"},
    {2, "$Q1 - ($P - $Q1)"},
    {1, "mix($Q1, $P) + $Q1"},
    {1, "$Q1 - $Q1 / $P * $F"},
    {2, "$A1[0] - $P + $A1[0]"},

    /* Remainders, and what only looks like one */
    {5, "$t1 - $t1 / $t2 * $t2"},
    {3, "$t1 - $t2 * ($t1 / $t2)"},
    {3, "$t1 - ($t1 / $d2) * $d2"},
    {1, "($e1) - ($e1) / ($e2) * ($e2)"},
    {1, "$t1 - $t1 / $t2 * $t"},
    {1, "$t - $t / $t2 * $t2"},
    {1, "$t1 - $t2 * $t1 / $t2"},
    {1, "$t1 / $t2 * $t2 - $t1"},
    {1, "$t + $t1 - $t1 / $t2 * $t2"},
    {1, "($v1 + $t) - ($v1 - $t) / $t2 * $t2"},

    /* Identities, safe and unsafe */
    {2, "$t + $u"},
    {2, "$u + $t"},
    {2, "$t - $u"},
    {2, "$u - $t"},
    {2, "$t * $u"},
    {2, "$u * $t"},
    {2, "$t / $u"},
    {1, "$u / $t"},
    {1, "$t % $u"},
    {1, "$t1 - $t1"},
    {1, "$t1 / $t1"},
    {1, "$t1 * $t1"},
    {0},
};

static const pattern units[] = {{2, "0"}, {2, "1"}, {1, "(0 - 1)"}, {0}};

static const pattern factors[] = {{1, "3"}, {1, "4"}, {1, "5"}, {1, "8"}, {1, "9"}, {0}};

static const pattern divisors[] = {
    {3, "2"},  {2, "3"},  {1, "7"},          {2, "8"},          {2, "10"},
    {1, "-2"}, {1, "-5"}, {1, "4294967296"}, {1, "1000000007"}, {1, "4611686018427387904"},
    {0},
};

static const pattern counts[] = {
    {6, "$s"}, {2, "63"},        {1, "62"},       {1, "32"}, {1, "31"},
    {1, "64"}, {3, "($t & 63)"}, {2, "($v & 3)"}, {1, "$v"}, {0},
};

static const pattern comparisons[] = {
    {2, " = "}, {2, " <> "}, {3, " < "}, {3, " <= "}, {3, " > "}, {3, " >= "}, {0},
};

static const pattern conditions[] = {
    {24, "$v$o$n"},
    {6, "$n$o$v"},
    {12, "$v$o$v"},
    {16, "$e$o$e"},
    {8, "$c and $c"},
    {8, "$c or $c"},
    {5, "not $c"},
    {1, "not not $c"},
    {3, "not ($c)"},
    {2, "($c or $c) and $c"},
    {2, "$c or not ($c and $c)"},
    {1, "true"},
    {1, "false"},
    {4, "$v1$o$n and $v1$o$n"},
    {2, "$v1 <> 0 and $t / $v1$o$t"},
    {2, "$v1 = 0 or $t % $v1$o$t"},
    {2, "$v1 >= 0 and $v1$olen($A2) and $A2[$v1]$o$t"},
    {2, "$t1 = $t1 / $t2 * $t2"},
    {1, "$t1$o$t2 * ($t1 / $t2)"},
    {2, "$t1 / $d2 * $d2$o$t1"},
    {1, "$t1 / $t2 * $t2 = $t1"},
    {1, "$t2 * ($t1 / $t2) <> $t1"},
    {40, "?t"},
    {0},
};

static const pattern indexes[] = {
    {6, "0"},       {4, "1"},
    {3, "$s"},      {6, "$v"},
    {2, "$v - 1"},  {4, "($v % 2 + 2) % 2"},
    {2, "$v % $s"}, {2, "len($A) - 1"},
    {1, "$e"},      {0},
};

/* For narrow elements: values at their ends, and values that fit. */
static const pattern narrow_values[] = {
    {2, "255"},        {1, "256"},         {1, "-1"},
    {1, "128"},        {1, "32767"},       {1, "32768"},
    {1, "-32768"},     {1, "-32769"},      {1, "2147483647"},
    {1, "2147483648"}, {1, "-2147483648"}, {1, "-2147483649"},
    {3, "$t & 255"},   {1, "$t & 256"},    {1, "$t % 32769"},
    {1, "$t >> 32"},   {1, "250 + $v"},    {0},
};

static const pattern extern_calls[] = {
    {3, "tick()"},
    {3, "mix($e, $e)"},
    {1, "vet($e)"},
    {2, "flip_^y(^Y)"},
    {1, "weigh(@t, $c, $t, #m, @t, ?v, $t)"},
    {0},
};

static const pattern items[] = {
    {8, "$e"},    {4, "^Y"},   {5, "#e"},
    {2, "$c"},    {2, "@t"},   {2, "fixed(#m, $j)"},
    {3, "\" \""}, {1, "\"\""}, {1, "\"100%d \\\"\xC3\xA9\\\"\\t\\\\\\n\""},
    {0},
};

static const pattern places[] = {
    {12, "$s"}, {3, "20"}, {2, "17"}, {1, "21"}, {1, "-1"}, {2, "$v"}, {0},
};

static const pattern statements[] = {
    {20, "$w := $e"},
    {4, "$w := $n"},
    {4, "$w1 := $w1 + $s"},
    {8, "$z := $e$p"},
    {10, "$z1 := $e; print($z1)"},
    {6, "print($v)"},
    {5, "read($w)"},
    {6, "print($I, $I)"},
    {2, "write($I, $I, $I)"},
    {1, "print()"},

    {10, "if $c then $B endthen"},
    {10, "if $c then $B else $B endif"},
    {3, "if $c then $B elif $c then $B endthen"},
    {3, "if $v1$o$n then $B elif $v1$o$n then $B elif $c then $B else $B endif"},
    {2, "if $c then u := $t endthen"},

    /* Ranges from conditions, used at once */
    {8, "if $v1$o$n then $R else $R endif"},
    {5, "if $v1$o$n then if $v1$o$n then $R endthen else $R endif"},
    {4, "if $v1$o$n and $v2$o$n then $z := $v1 / $v2$p; $z := $v1 * $v2$p; $R endthen"},
    {4, "if $v1 >= 0 and $v2 > 0 and $v1$o$n and $v2$o$n then $z := $v1 / $v2$p; $R endthen"},
    {4, "if $w1$o$n2 then $w1 := $n2 endthen; if $w1$o$n3 then $w1 := $n3 endthen; $R"},
    {4, "if $c then $w1 := $n else $w1 := $n endif; $R"},
    {3, "if $v1$o$v2 then $R else $R endif"},
    {3, "if $v2 >= -$s and $v2 <= $s and $v1$o$n then $z := $v1 / $v2$p; $R endthen"},
    {2, "if $v1 >= $u and $v1$olen($A2) then $z := $A2[$v1]$p endthen"},
    {2, "if $v1 < 0 then $w := -(-$v1) endthen"},

    {3, "$z1 := $v + 3037000400; if $z1 * $z1$o$u then $z := $z1 * $z1 / $d$p endthen"},

    /* Loops that never run, but whose headers can fail or call; then one that does run */
    {3, "for $i from 9 to ($e) * 0 do $L done; $l"},
    {2, "for $i from 9 by ($e) * 0 + 1 to 0 do $L done; $l"},
    {2, "while ($e) * 0 > 0 do $L done; $l"},

    {10, "$C"},
    {22, "$l"},
    {12, "$J"},

    {6, "$A[$x] := $e"},
    {2, "read($A[$x])"},
    {6, "^O := ^Y"},
    {2, "$z := $A[$v1]$p; $R"},
    {3, "$w1 := $t % $s; $z := $A[$w1]$p; if $w1$o$s / 3 then print($w1) endthen"},
    {1, "$O := array($v1); $R"},
    {2, "$w1 := $t % 4; $O2 := array($w1); if $w1$o$u then print($O2[0]) endthen"},
    {3, "^O1 := ^A2; ^O1[0] := $t; print(^O1, ^A2)"},
    {6, "$G"},
    {2, "$X"},
    {110, "#S"},
    {0},
};

/* Statements whose folding hangs on the range of the variable that the pattern around them has
 * chosen. They share its first two repeats, which must be ints. */
static const pattern range_uses[] = {
    {5, "$z := $v1 + $n$p"},
    {3, "$z := $n - $v1$p"},
    {3, "$z := $v1 * $n$p"},
    {1, "$z := -$v1$p"},
    {2, "$z := $v1 * $f$p"},
    {2, "if $v1 * $v1$o$u then $z := 1$p endthen"},
    {3, "$z := $n / $v1$p"},
    {3, "$z := $v1 / $n$p"},
    {2, "$z := $v1 - $v1 / $d2 * $d2$p"},
    {2, "$z := $v1 % $v2$p"},
    {3, "$z := $v1$p"},
    {3, "$z := $A[$v1]$p"},
    {8, "if $v1$o$n then $z := 1$p else $z := 2$p endif"},
    {3, "if $v1 / $n$o$n then $z := 1$p endthen"},
    {4, "if $n / $v1$o$n then $z := 1$p endthen"},
    {2, "if $n % $v1$o$n then $z := 1$p endthen"},
    {3, "if $v1 % $n$o$n then $z := 1$p endthen"},
    {2, "if $v1 * $v2$o$n then $z := 1$p endthen"},
    {2, "if $v1 - $v2$o$n then $z := 1$p endthen"},
    {2, "if $v1 & $n$o$n then $z := 1$p endthen"},
    {2, "if $v1 ~ $v2$o$n then $z := 1$p endthen"},
    {2, "if $v1 | $n$o$n then $z := 1$p endthen"},
    {1, "if ~$v1$o$n then $z := 1$p endthen"},
    {2, "if $v1 << $k$o$n then $z := 1$p endthen"},
    {2, "if $v1 >> $k$o$n then $z := 1$p endthen"},
    {2, "if $v1 >>> $k$o$n then $z := 1$p endthen"},
    {2, "$z := $n << $v1$p"},
    {1, "$z := $A[$v1 & $s]$p"},
    {2, "if abs($v1)$o$n then $z := 1$p endthen"},
    {2, "if min($v1, $n)$o max($v2, $n) then $z := 1$p endthen"},
    {6, "$R; $R"},
    {0},
};

/* For a function with array parameters, which may be empty and may overlap. */
static const pattern parameter_uses[] = {
    {2, "print(k)"},
    {1, "print(len(k))"},
    {3, "for $i1 from 0 to len(k) - 1 do k[$i1] := k[$i1] / 2 + $i1 done"},
    {0},
};

/* For one with two: k and m. */
static const pattern overlap_uses[] = {
    {2,
     "for $i1 from 0 to len(k) - 1 do if $i1 < len(m) then k[$i1] := m[$i1] / 2 + 1 endthen done"},
    {2, "for $i1 from 1 to len(k) do if len(m) > 0 then k[$i1 - 1] := m[0] / 2 + $i1 endthen done"},
    {2,
     "if len(k) > 0 and len(m) > 0 then k[0] := $s; m[0] := $v; write(k[0]); k[0] := $s endthen"},
    {0},
};

/* Short enough to need no branch in native code. */
static const pattern selects[] = {
    {5, "if $c then $w1 := $w1 + $n endthen"},
    {3, "if $c then $w1 := $v - $v else $w1 := $w1 * $n endif"},
    {3, "if $c then $w1 := $w2 + $n; $w2 := $w1 - $v else $w2 := $w1 / 2; $w := $w2 + $v endif"},
    {1, "if $c then $w1 := $w1 + $v; $w1 := -$w1 else $w := $w1 % 4 endif"},
    {3, "if $c then $w1 := $w1 - $v endthen"},
    {2, "if $v1 >= 0 and $v1 < 64 then $w := $v << $v1 + $v else $w := abs($v) ~ $v >>> $k endif"},
    {2, "if $v1 > $n then $w := abs($v1) + min($v, $n) else $w := wrap($v * $v) - ~$v endif"},
    {2, "if $c then $w1 := $w1 + $v else $w1 := $w1 * $f + 1 endif"},
    {3, "if #v1$o#v2 then #w := #v1 else #w := #v2 * #n + $v endif"},
    {2, "if #w1$o#n2 then #w1 := #n2 endthen"},
    {2, "if ?v then ?w := $v$o$n; @w := @v else $w := int(#v) endif"},
    {0},
};

static const pattern loops[] = {
    {8, "for $i from $s to $s + $s do $L done"},
    {2, "for $i from 0 to 60 + $s do $L done"},
    {4, "for $i from $s + $s by -1 to -$s do $L done"},
    {4, "for $i from $n by $n to $n do $L done"},
    {3, "for $i from $t by $t to $t do $L done"},
    {4, "for $i from -$s by $v to $s do $L done"},
    {2, "for $i from $v1 by $v2 to $v1 + $v2 * $s do $L done"},
    {2, "for $i from $t1 - $s to $t1 do $L done"},
    {2, "for $i from $t1 + $s by -2 to $t1 do $L done"},
    {2, "for $i from 9223372036854775800 by 1 + $s to 9223372036854775807 do $L done"},
    {2, "for $i from -9223372036854775800 by -1 - $s to -9223372036854775807 - 1 do $L done"},
    {6, "for $i1 from -$s to $s do if $i1 <> 0 then $R; $R endthen done"},
    {3, "for $i1 from 4294967294 to 4294967295 + $s / 4 do $z := $i1 / $d + 9 / $i1$p; $R done"},
    {5, "for $i1 from $n by $n to $n do $R done; $R"},
    {5, "for $i1 from $n2 - $s to $n2 do $R done; $R"},
    {3, "for $i1 from $n2 + $s by -1 - $s to $n2 do $R done; $R"},
    {3, "for $w1 from $t to $w1 + $s do $L done; $R"},
    {2, "for $i1 from 0 to 9 do $L; $i1 := $i1 + $s done; $R"},
    {2, "for $i1 from 0 by 3 to 9 do $R; if $c then $i1 := $n endthen done; $R"},
    {1, "for $i1 from 0 by 0 to $t do $i1 := $i1 + 1; if $i1 > $s then break endthen; $L done"},
    {4, "for $i1 from 0 to len($A2) - 1 do $A2[$i1] := $e; $L done"},
    {2, "for $i1 from len($A2) - $u by -1 to $u do write($A2[$i1]); $L done"},

    {8, "$i1 := 0; while $i1 <= $s do $i1 := $i1 + 1; $L done"},
    {6, "$i1 := $s + $s; while $i1 > 0 do $i1 := $i1 - 1; $L done"},
    {3, "$i1 := 0; while $i1 <= 70 and $c do $i1 := $i1 + 1; $L done"},
    {2, "$i1 := $s; while true do $i1 := $i1 - 1; if $i1 < 0 then break endthen; $L done; $R"},
    {3, "while $c do $L done"},
    {5, "$i3 := 0; while 5 > $i3 do $i3 := $i3 + 1; $C; $C done; $z := $v$p"},
    {2, "$i3 := 0; while $i3 <= 4 do $i3 := $i3 + 1; $C; $C done"},
    {4, "while $w1$o$n do $w1 := $w1 + $n; $R done; $R"},
    {3, "$i1 := $n; while $i1$o$n do $R; $i1 := $i1 - $n done; $R"},
    {3, "$i1 := $t; while $i1 > 0 do $R; $i1 := $i1 / $d; $L done"},
    {1, "while $w1 > 0 do $z3 := $w2 - $w2 / $w1 * $w1; $w2 := $w1; $w1 := $z3 done"},

    /* Loops that are quicker if what they only read is small */
    {4, "$z1 := $v + 2147483647; for $i from 0 to $s do $z := ($z1 + $z1) / $d$p; $R done"},
    {2, "$z1 := $v + 3037000497; for $i from 0 to $s do $z := $z1 * $z1 / $d$p; $R done"},
    {3, "for $i3 from 0 to $s do $z := $v1 * $v2 + $v1 * $v1 + $i3$p; $R done"},
    {3, "for $i3 from $v1 to $v1 + $s do $z := ($i3 + $v1) * $f / ($v2 + 1)$p; $R done"},
    {2, "$i3 := $s; while $i3 > 0 do $i3 := $i3 - 1; $z := ($v1 + $v2) / $d$p; $R done"},
    {1, "for $i from 0 to 2 do for $i3 from 0 by $v1 to $s do $R; $L done; $R done"},

    /* Loops on reals, which may not be regrouped, and on narrow elements and text */
    {3, "$z1 := 0.0; for $i2 from 0 to 30 + $s do $z1 := $z1 + #v * $i2 + #n done; print($z1)"},
    {2, "$z1 := #t; for $i2 from 0 to len(#A3) - 1 do $z1 := min($z1, #A3[$i2]) done; print($z1)"},
    {2, "for $i1 from 0 to len(#A2) - 1 do #A2[$i1] := #A2[$i1] * #v + #t; $L done"},
    {3, "for $i1 from 0 to len($A2) - 1 do $A2[$i1] := $A2[$i1] + $i1 * $n done; print($A2)"},
    {2, "$z1 := array(20 + $s, ^y); for $i2 from 0 to 19 do $z1[$i2] := $i2 * $v done; print($z1)"},
    {2, "$z1 := 0.0; for $i from 0 to 1 do $z1 := $z1 + 0.1; $L done; print($z1)"},
    {2, "$i1 := 0; while $i1 < 9 and #w2$o#t do $i1 := $i1 + 1; #w2 := #e; $L done"},
    {2, "for $i1 from 0 to len(@A2) - 1 do write(@A2[$i1], slice(@A2, $i1, 1)); $L done"},
    {1, "$i1 := 0; while len(@w2) > $i1 do @w2 := slice(@w2, 1, len(@w2) - 1); $L done"},

    /* Loops that may get vectors, or in a function or a nest pretests */
    {20,
     "$z2 := array(33 + $s * 4, ^y); $z3 := $v; for $i1 from 0 to 32 do $z2[$i1] := $i1 * 3 done; "
     "for $i1 from 0 to len($z2) - 1 do $Z done; print($z2, $z3)"},
    {12, "$z2 := array(66 + ($v & 7), ^y); $z3 := $s; for pass from 0 to 1 do $z2[$s] := $s; "
         "for $i1 from len($z2) - 1 by -1 to $v & 3 do $Z done done; print($z2, $z3)"},

    /* Loops whose `var`s a call changes */
    {2, "for $i from 0 to $Q1 % 7 do $R; $P; $R done"},
    {2, "$Q1 := 0; while $Q1 < 9 + $s do $R; $P done; $R"},
    {2, "for $i from 0 to $s do $z := $Q1 * $Q1 + $P$p; $Q1 := $Q1 % 9 + 1 done"},
    {2, "for $i from 0 to $s do #Q1 := #Q1 + #n; $P; write(#Q1, ^A); $L done"},

    /* Ranges that settle late, or never */
    {4,
     "$w1 := $n; $i3 := 0; while $i3 <= 9 + $s do $i3 := $i3 + 1; $R; $w1 := $w1 * $n + $n done"},
    {4, "$w1 := $n; $i3 := 40; while $i3 > 0 do $i3 := $i3 - 1; $R; $w1 := $w1 + $n done; $R"},
    {3, "$w1 := 0; $w2 := 0; $w3 := 0; for $i from 0 to $s do $R; $w1 := $w2; $w2 := $w3; "
        "$w3 := $n done; $R"},
    {2, "$w1 := $s; for $i from 1 to 20 do $R; $w1 := ($w1 * $n + $s) % $d done"},
    {0},
};

static const pattern jumps[] = {
    {4, "if $c then break endthen"},
    {4, "if $c then continue endthen"},
    {4, "if $c then $r endthen"},
    {2, "if $c then $w := $n; break else $w := $n endif"},
    {2, "if $c then $w := $n else $w := $n; continue endif"},
    {1, "if $c then $r else break endif"},
    {1, "break"},
    {1, "continue"},
    {1, "$r"},
    {1, "$w := $t"},
    {0},
};

static const pattern blocks[] = {{1, ""}, {12, "$S"}, {8, "$S; $S"}, {3, "$S; $S; $S"}, {0}};
static const pattern loop_bodies[] = {{8, "$S"}, {8, "$S; $S"}, {4, "$S; $S; $S; $S"}, {0}};

/* Large code must get to its end, so most of it is tame: on x and y, which stay small. */
static const pattern tame_terms[] = {
    {4, "x"},      {4, "y"},       {2, "$s"}, {2, "(x - y)"}, {2, "y * $s"}, {1, "x / 3"},
    {1, "tick()"}, {1, "len(@v)"}, {0},
};

static const pattern tame_statements[] = {
    {60, "x := y + $s"},
    {60, "y := $s - x"},
    {30, "x := ($g + $g) / 19"},
    {40, "if x$oy then x := x + $s else y := y + 1 endif"},
    {20, "if y$o$s then y := $s endthen"},
    {10, "$z := $g"},
    {20, "print(x)"},
    {4, "$O := [x, y]"},
    {4, "for $i from 0 to 1 do y := y + 1 done"},
    {4, "if x = $s + 3 then break endthen"},
    {4, "if y = $s + 3 then x := x + 1; continue endthen"},
    {3, "if x = $s + 9 then $r endthen"},
    {20, "#w := #v / 2 + x"},
    {8, "?w := x$oy or not ?v"},
    {6, "@w := @v"},
    {8, "if #v$oy and ?v then y := $s endthen"},
    {3, "$z := #v * y; $z := @v; $z := not ?v"},
    {4, "print(#v, ?v, @v)"},
    {3, "#A[0] := #v + x"},
    {3, "$A[0] := y & 127"},
    {4, "$Q := y; x := $P + $Q % 5"},
    {1, "$S"},
    {0},
};

static const pattern large_statements[] = {
    {4, "{$T; }$T"},
    {2, "$z := x{ + $g - $g} + $t$p"},
    {1, "if x = 99{ or $g = 20 + $s} or $c then $T else $T endif"},
    {1, "if 0 <= 1{ and not $g = 20 + $s} and $c then $T else $T endif"},
    {1, "if $c{ or x$o$g and y = 9 + $s} then $T endthen"},
    {3, "if x = 99 then $T{ elif $g = 14 + $s then $T} else $T endif"},
    {1, "print($I{, $g + $g, \" \"}, $I)"},
    {1, "$O1 := [$t{, $g + $g, $g}, $t]; print($O1)"},
    {2, "$z := #v{ + $g * #v - #n} + #t$p"},
    {1, "$z := ?v{ and (#v$o$g or not @v$o@v or x < 99)} and $c$p"},
    {1, "print($I{, #v * $g, ?v, @v}, $I)"},
    {1, "$z := [#t{, $g, #v + $g}, $t]$p"},
    {2, "print($W)"},
    {2, "$N"},
    {12, "for $z1 from 0 to 5 do {$T; }if $z1 = 1 then continue endthen; "
         "{$T; }if $z1 = 4 then break endthen; print(x, y) done"},
    {6, "for $z1 from 0 to 5 do {$T; }if $z1 = 2 + $s then $r endthen; {$T; }print(x, y) done"},
    {2, "if $c then $H else $H endif"},
    {5, "for $i from 0 by 1 + $s / 5 to 3 + $s do $M done"},
    {4, "$i1 := 0; while 6 > $i1 do $i1 := $i1 + 1; $M done"},
    {2, "$i1 := 0; while $i1 <= 5 do $i1 := $i1 + 1; $M done"},
    {0},
};

static const pattern large_bodies[] = {{1, "$T; $H; $T"}, {0}};

static const pattern nests[] = {
    {4, "for $i from 1 to 1 + $s / 7 do $D done"},
    {1, "for $i from 1 by -1 to $s / 3 - 1 do $D; if x$oy then break endthen done"},
    {2, "$i1 := 1 + $s / 7; while $i1 > 0 do $i1 := $i1 - 1; $D done"},
    {1, "$i1 := 0; while $i1 = 0 do $i1 := 1; $D done"},
    {0},
};

static const pattern nest_bodies[] = {{50, "$T; $N; $T"}, {50, "$N"}, {1, "$T; $T; $T"}, {0}};

/* The bodies of dive(n, a), which recurses n deep. */
static const pattern dives[] = {
    {2, "if n <= 0 then return $t endthen; return dive(n - 1, a) + $s"},
    {2, "if n <= 0 then return a endthen; return dive(n - 1, a + $s)"},
    {1, "if n > 0 then a := n - dive(n - 1, a / 2) endthen; return a"},
    {1, "s := []; if n = 0 then return $e endthen; return dive(n - 1, a) + len(s)"},
    {1, "for i from 1 to n do return 1 + dive(n - 1, i) done; print(a); return $t"},
    {2, "e := n / 4.0; v := @n; if n <= 0 then return $t endthen; return dive(n - 1, a) + int(e) + "
        "len(v)"},
    {0},
};

static const pattern dive_depths[] = {
    {3, "3000"}, {3, "40000"}, {1, "99999"}, {1, "100000"}, {1, "$v"}, {0},
};

const pattern *int_patterns_of(char class)
{
    static const pattern *const classes[128] = {
        ['t'] = terms,           ['e'] = expressions,
        ['u'] = units,           ['f'] = factors,
        ['d'] = divisors,        ['o'] = comparisons,
        ['c'] = conditions,      ['x'] = indexes,
        ['b'] = narrow_values,   ['j'] = places,
        ['X'] = extern_calls,    ['I'] = items,
        ['S'] = statements,      ['R'] = range_uses,
        ['C'] = selects,         ['l'] = loops,
        ['J'] = jumps,           ['B'] = blocks,
        ['L'] = loop_bodies,     ['g'] = tame_terms,
        ['T'] = tame_statements, ['H'] = large_statements,
        ['M'] = large_bodies,    ['N'] = nests,
        ['D'] = nest_bodies,     ['V'] = dives,
        ['h'] = dive_depths,     ['U'] = parameter_uses,
        ['K'] = overlap_uses,    ['k'] = counts,
    };
    return classes[(size_t) class];
}
