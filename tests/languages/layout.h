#ifndef TESTS_LANGUAGES_LAYOUT_H
#define TESTS_LANGUAGES_LAYOUT_H

#include "languages/style.h"

/* The same tokens with random blanks, line ends and comments between them, or with nothing. */
text laid_out(const style *s, dice *d, const char *tokens);

#endif
