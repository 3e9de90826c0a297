/* The grammar of a loop's body. In a phrase, $name stands for a choice from that rule, or for what
 * script.c writes itself since it depends on the shape. */
#ifndef TESTS_LOOPS_PHRASES_H
#define TESTS_LOOPS_PHRASES_H

enum {
    MOST_CHOICES = 48
};

/* The first choice ends a recursion. One that starts with '!' mostly rules vectors out. One
 * with '+' or '^' needs room beyond the ends of the loop, for an offset or for the distance, one
 * with '@' a pace, and one with '#' a boxed loop. */
typedef struct rule {
    const char *name;
    const char *choices[MOST_CHOICES];
} rule;

/* Text that a script has only if its loop has the word. */
typedef struct support {
    const char *word;
    const char *before;
    const char *after;
} support;

/* Each list ends in a NULL name. */
extern const rule rules[];
extern const support variables[];
extern const support functions[];

#endif
