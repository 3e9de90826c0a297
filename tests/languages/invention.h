/* A random language: its style, and a description that says the same in one of many ways. */
#ifndef TESTS_LANGUAGES_INVENTION_H
#define TESTS_LANGUAGES_INVENTION_H

#include "languages/style.h"

enum {
    LONGEST_FORM = 80
};

/* The style points into it, so it must stay where it is. */
typedef struct invention {
    style style;
    precedence precedence;
    char forms[CONSTRUCT_COUNT][LONGEST_FORM];
    text description; /* for the caller to free */
} invention;

void invent(invention *made, dice *d);

#endif
