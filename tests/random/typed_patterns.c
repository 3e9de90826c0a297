/* The patterns for reals, bools, texts and arrays. */
#include "random/patterns.h"

#include "random/text.h"

static const pattern real_terms[] = {
    {50, "#v"},
    {20, "#n"},
    {3, "-#n"},
    {3, "#u"},
    {10, "(#e)"},
    {3, "-#t"},
    {6, "#A[$x]"},
    {5, "#F"},
    {2, "#X"},
    {4, "real($e)"},
    {1, "real(#t)"},
    {2, "wrap(#t + $t * $t)"},
    {3, "abs(#e)"},
    {2, "min(#t, #m)"},
    {2, "max(#m, #t)"},
    {1, "min(#u, #u)"},
    {1, "max(#v, #u)"},
    {2, "sqrt(#m)"},
    {1, "floor(#m)"},
    {1, "ceil(#m)"},
    {2, "round(#m)"},
    {1, "exp(#m)"},
    {1, "log(#m)"},
    {1, "sin(#m)"},
    {1, "cos(#m)"},
    {1, "tan(#m)"},
    {1, "pow(#m, #m)"},
    {1, "atan2(#m, #m)"},

    /* Calls that an optimiser knows how to rewrite, but not to the same bits */
    {2, "pow(#t, #f)"},
    {1, "pow(#f, #m)"},
    {1, "pow(#t, $v)"},
    {1, "exp(log(#m))"},
    {1, "sqrt(#t1 * #t1)"},
    {1, "(sin(#m1) / cos(#m1))"},
    {1, "cos(-#t)"},
    {0},
};

static const pattern real_expressions[] = {
    {24, "#t"},
    {8, "#t + #t"},
    {8, "#t - #t"},
    {8, "#t * #t"},
    {8, "#t / #t"},
    {5, "#t % #t"},
    {3, "#t + $t"},
    {3, "$t - #t"},
    {3, "$t * #t"},
    {3, "#t / $t"},
    {2, "$t % #t"},
    {2, "$t / $t * #t"},
    {2, "$t + $t + #t"},
    {2, "#Q1 - $P * #Q1"},

    /* What must be neither fused nor regrouped */
    {5, "#t * #t + #t"},
    {2, "#t1 * #t2 - #t1 * #t2"},
    {3, "#t + #n + #n"},
    {2, "#n * #t * #n"},
    {3, "#t / #f"},
    {2, "#t1 + #t2 - #t1"},
    {2, "#t1 - #t1 / #t2 * #t2"},

    /* Identities of the ints, which NaN, the infinities and -0.0 break */
    {3, "#t + #u"},
    {2, "#u + #t"},
    {2, "#t - #u"},
    {2, "#u - #t"},
    {3, "#t * #u"},
    {2, "#t / #u"},
    {1, "#t % #u"},
    {2, "#t + $u"},
    {2, "$u - #t"},
    {3, "#t * $u"},
    {1, "$u * #t"},
    {1, "$u / #t"},
    {2, "#t1 - #t1"},
    {2, "#t1 / #t1"},
    {1, "-(#t - #t)"},
    {0},
};

static const pattern real_units[] = {
    {3, "0.0"},       {3, "(-0.0)"},     {2, "1.0"},       {1, "(-1.0)"},
    {2, "(1.0 / 0)"}, {1, "(-1.0 / 0)"}, {3, "(0.0 / 0)"}, {0},
};

static const pattern real_factors[] = {
    {2, "2.0"}, {2, "0.5"},  {1, "(-0.5)"}, {1, "(-1.0)"}, {1, "3.0"},
    {1, "4.0"}, {2, "10.0"}, {1, "0.1"},    {0},
};

/* For any place that wants a real. */
static const pattern real_or_int[] = {{3, "#e"}, {1, "$e"}, {0}};

static const pattern real_externs[] = {{1, "blend(#m, $t, ?v, #m)"}, {0}};

static const pattern bool_terms[] = {
    {14, "?v"},
    {3, "?F"},
    {1, "?X"},
    {3, "?v = ?v"},
    {2, "?v <> ($c)"},
    {2, "($c) = ($c)"},
    {1, "($c) <> ?n"},
    {1, "?Q1 = ($P > 0 and ?Q1)"},

    {8, "#v$o#v"},
    {8, "#e$o#e"},
    {5, "#v$o#u"},
    {2, "#u$o#t"},
    {2, "#t1$o#t1"},
    {4, "not (#t$o#t)"},
    {2, "not #v$o#u"},
    {2, "(#v1 < #v2 or #v1 >= #v2)"},
    {3, "$t$o#t"},
    {3, "#t$o$t"},
    {1, "$v1 + 1$o real($v1)"},
    {1, "int(real($v1))$o$v1"},

    {5, "@v$o@v"},
    {6, "@t$o@t"},
    {1, "@A[$x]$o$b"},
    {3, "$A[$x]$o$b"},
    {0},
};

static const pattern bool_literals[] = {{1, "true"}, {1, "false"}, {0}};
static const pattern bool_externs[] = {{1, "is_above(#m, #m)"}, {0}};

static const pattern text_terms[] = {
    {12, "@v"},
    {6, "@n"},
    {3, "@F"},
    {2, "slice(@t, $x, $u)"},
    {1, "slice(@v, $t, $t)"},
    {2, "slice(@v1, 0, len(@v1) / 2)"},
    {2, "slice(@v1, len(@v1) / 2, (len(@v1) + $u) / 2)"},
    {1, "slice(@v1, len(@v1), $u)"},
    {1, "slice(@v1, find(@v1, @v2), len(@v2))"},
    {0},
};

/* They start alike, overlap themselves, and have bytes above 127. */
static const pattern text_literals[] = {
    {1, "\"\""},
    {2, "\"a\""},
    {2, "\"ab\""},
    {1, "\"b\""},
    {1, "\"aab\""},
    {2, "\"aaabab\""},
    {1, "\"a\xC3\xA9\""},
    {1, "\"\xE2\x82\xAC\\t%s\\\"\\\\\\n\""},
    {1, "\"the same for over sixteen bytes, ab\""},
    {1, "\"the same for over sixteen bytes, \xC3\xA9\""},
    {0},
};

static const pattern int_arrays[] = {
    {10, "^A"},
    {4, "[$e, $e]"},
    {3, "[$t, $t, $t, $t]"},
    {1, "[]"},
    {1, "[$t]"},
    {3, "array($s + 2)"},
    {1, "array($s + 2, int)"},
    {2, "array($v)"},
    {1, "array($e)"},
    {1, "array(len(^A) * 2)"},
    {0},
};

static const pattern real_arrays[] = {
    {10, "^A"},
    {3, "[#e, #m]"},
    {3, "[$t, #t, $n, #t]"},
    {1, "[#n]"},
    {2, "array($s + 2, real)"},
    {1, "array($v, real)"},
    {0},
};

static const pattern narrow_arrays[] = {
    {10, "^A"},           {3, "array($s + 2, ^y)"},      {1, "array($s * 30, ^y)"},
    {2, "array($v, ^y)"}, {1, "array(len(^A) * 2, ^y)"}, {0},
};

static const pattern typed_statements[] = {
    {14, "#w := #m"},
    {3, "#w := #u"},
    {14, "$z1 := #e; print($z1)"},
    {5, "print(#e, \" \", #e, \" \", #e)"},
    {3, "print(fixed(#m, $j))"},
    {4, "read(#w1); print(#w1)"},
    {1, "if $c then $z1 := #t endthen; print($z1)"},
    {2, "$z1 := #t; $z1 := $e; print($z1)"},
    {2, "$w1 := int(#e); $R"},

    /* Products that are inexact, so that a fused sum would differ */
    {4, "$z1 := $v / 7.0 + 0.1; print($z1 * 0.3 + $z1 * -0.3, \" \", 1 - $z1 * (1 / $z1))"},

    /* What a comparison of reals does not tell */
    {4, "$z1 := #v * #u / #u; print(not ($z1$o#v), $z1$o#v, min($z1, #u), max($z1, #u))"},
    {3, "if #v1$o#u then print(#v1, 1 / #v1) else print(#v1$o#u) endif"},
    {2, "if $v1$o#n then $R else $R endif"},

    {6, "?w := $c"},
    {6, "$z1 := ?t; print($z1)"},
    {3, "print($c, ?t, ?t)"},
    {2, "?w3 := $v1$o$n; if ?w3 then $R else $R endif"},
    {1, "$z3 := $w1$o$n; $w1 := $t; if $z3 then $R endthen"},
    {1, "if $c then $z1 := $c endthen; print($z1)"},

    {6, "@w := @t"},
    {4, "$z1 := @t; print($z1, len($z1), find($z1, @t))"},
    {1, "$w1 := find(@t, @t); $R"},
    {1, "$w1 := @A[$x]; $R"},
    {1, "if $c then $z1 := @t endthen; print($z1)"},

    {6, "#A1[$x] := #m; print(#A1)"},
    {2, "read(#A1[$x]); print(#A1)"},
    {1, "#A1[0] := #e; $z := #A1[0]$p"},
    {8, "$A1[$x] := $b; print($A1)"},
    {3, "$A3[0] := $b; $w1 := $A3[0]; $R"},
    {2, "$A3[$x] := $v1; $R"},
    {2, "$z := ^Y$p"},
    {2, "print(^A1[0], flip_^y(^A1), ^A1[0])"},

    /* What was known of a `var` before a call no longer holds after it */
    {3, "$Q1 := $n; $P; $R"},
    {2, "if $Q1$o$n then $G; $P; $R endthen"},
    {3, "$Q1 := $Q1 + $P; print($Q1)"},
    {2, "#Q1 := #n; $P; print(#Q1)"},
    {2, "?Q1 := ?n; $G; $P; print(?Q1)"},
    {2, "$A1[$Q & 1] := $P; print($A1, $P, $A1)"},
    {2, "$Q1 := $s; $w := $Q1 / $t"},
    {0},
};

/* Checks at their limits. They end a program, since elsewhere most that fail are thrown away. */
static const pattern last_statements[] = {
    {6, "$S"},
    {2, "print($v >>> (63 + ($v & 1)), $v << (63 + ($v & 1)))"},
    {4, "$A1[0] := $b - ($v & 1); print($A1)"},
    {2, "print(^A1[len(^A1) - ($v & 1)])"},
    {2, "print(len(array(50 + ($v & 255), ^y)))"},
    {1, "print(fixed(#m, 20 + ($v & 1)))"},
    {1, "print(slice(@v1, $v & 1, len(@v1)))"},
    {1, "print(int(9223372036854774784.0 + 1024 * ($v & 1)))"},
    {1, "print(int(-9223372036854775808.0 - 2048 * ($v & 1)))"},
    {0},
};

/* The body of a loop along an array, made of what a plan can take apart. Any other statement has a
 * print, an extern or a new array too often. These share the repeats of the pattern around them:
 * the counter, the array and a running total. */
static const pattern round_bodies[] = {{2, "$a"}, {2, "$a; $a"}, {1, "$a; $a; $a"}, {0}};

static const pattern round_statements[] = {
    {6, "$z3 := $z3 + $q"},
    {2, "$z3 := max($z3, $q)"},
    {1, "$z3 := $z3 ~ $q"},
    {6, "$z2[$i1] := $q & 127"},
    {1, "$z2[$i1] := $q"},
    {2, "$w := $q"},
    {1, "#w := #v + $q"},
    {4, "if $q$o$q then $a endthen"},
    {2, "if $q$o$n then $a else $a endif"},
    {4, "if $z3$o$n then $a endthen"},
    {1, "if $c then $a endthen"},
    {1, "if $q$o$q then continue endthen"},
    {1, "$J"},
    {0},
};

static const pattern round_terms[] = {
    {10, "int($z2[$i1])"},
    {1, "int($z2[$i1 / 2])"},
    {1, "int($z2[max($i1 - 1, 0)])"},
    {2, "$i1"},
    {1, "$z3"},
    {2, "$v"},
    {2, "$s"},
    {2, "($q + $q)"},
    {1, "($q * $f)"},
    {1, "($q / $d)"},
    {1, "min($q, $n)"},
    {5, "twice($q)"},
    {3, "limit($q, $v)"},
    {1, "$F"},
    {0},
};

/* Each changes a `var` and gives an int. */
static const pattern var_changes[] = {{6, "bump($s)"}, {1, "poke($s + 9)"}, {0}};

const pattern *typed_patterns_of(imp_type type, char class)
{
    static const struct {
        imp_type type;
        char class;
        const pattern *patterns;
    } classes[] = {
        {IMP_TYPE_INT, 'P', var_changes},        {IMP_TYPE_INT, 'E', last_statements},
        {IMP_TYPE_INT, 'Z', round_bodies},       {IMP_TYPE_INT, 'a', round_statements},
        {IMP_TYPE_INT, 'q', round_terms},        {IMP_TYPE_REAL, 't', real_terms},
        {IMP_TYPE_REAL, 'e', real_expressions},  {IMP_TYPE_REAL, 'u', real_units},
        {IMP_TYPE_REAL, 'f', real_factors},      {IMP_TYPE_REAL, 'm', real_or_int},
        {IMP_TYPE_REAL, 'X', real_externs},      {IMP_TYPE_REAL, 'S', typed_statements},
        {IMP_TYPE_BOOL, 't', bool_terms},        {IMP_TYPE_BOOL, 'n', bool_literals},
        {IMP_TYPE_BOOL, 'X', bool_externs},      {IMP_TYPE_TEXT, 't', text_terms},
        {IMP_TYPE_TEXT, 'n', text_literals},     {IMP_TYPE_INT_ARRAY, 'Y', int_arrays},
        {IMP_TYPE_REAL_ARRAY, 'Y', real_arrays},
    };
    for (size_t i = 0; i < LENGTH_OF(classes); i++) {
        if (classes[i].type == type && classes[i].class == class)
            return classes[i].patterns;
    }
    return class == 'Y' ? narrow_arrays : NULL;
}
