/* Each writes a whole document, and is false if there is no memory. */
#ifndef IMP_WORKBENCH_REPORT_FORMATS_H
#define IMP_WORKBENCH_REPORT_FORMATS_H

#include "workbench/report/document.h"

bool imp_document_as_text(imp_printer *out, const imp_document *document);
bool imp_document_as_markdown(imp_printer *out, const imp_document *document);
bool imp_document_as_csv(imp_printer *out, const imp_document *document);
bool imp_document_as_latex(imp_printer *out, const imp_document *document);
bool imp_document_as_html(imp_printer *out, const imp_document *document);

#endif
