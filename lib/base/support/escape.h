/* Keeps users' text as text in each output format. The input may be any bytes. */
#ifndef IMP_BASE_SUPPORT_ESCAPE_H
#define IMP_BASE_SUPPORT_ESCAPE_H

#include "base/support/printer.h"

/* Writes its own spelling of a character and returns true, or returns false to leave it as it is.
 */
typedef bool (*imp_escaper)(imp_printer *out, uint32_t character);

/* A byte that is not UTF-8 becomes U+FFFD. */
void imp_put_escaped(imp_printer *out, const char *text, size_t length, imp_escaper escape);

/* For a terminal: <U+001B> for what it would act on. */
bool imp_escape_terminal(imp_printer *out, uint32_t character);

/* For what stands between the quotes of an impx string. */
bool imp_escape_string(imp_printer *out, uint32_t character);

/* An impx string, with its quotes. A byte that is not UTF-8 is written \xNN. */
void imp_put_string(imp_printer *out, const char *text, size_t length);

/* For what stands between the quotes of a JSON string. */
bool imp_escape_json(imp_printer *out, uint32_t character);

/* A JSON string, with its quotes. */
void imp_put_json_string(imp_printer *out, const char *text, size_t length);

#endif
