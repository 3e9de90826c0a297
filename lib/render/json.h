/* What the JSON of tokens, derivations and trees shares. Each is an object that holds lists, with
 * an item a line. */
#ifndef IMP_RENDER_JSON_H
#define IMP_RENDER_JSON_H

#include "base/support/escape.h"

#include <imp/language.h>

/* {"file": NAME, which is null without a source. */
void imp_json_open(imp_printer *out, const imp_source *source);

/* , "dialect": NAME; or "language" for a described one */
void imp_json_put_dialect(imp_printer *out, const imp_tokens *tokens);

/* What comes before the item of a list at `index`. */
void imp_json_start_item(imp_printer *out, size_t index);

/* , "start": POSITION, "end": POSITION, which are null without a source. */
void imp_json_put_span(imp_printer *out, const imp_source *source, imp_span span);

#endif
