/* Errors and warnings as data, and a renderer for them.
 *
 * Each stage adds to the list that it is given; pass NULL to get the status alone. A list holds
 * copies of all it shows, and belongs to one thread at a time. */
#ifndef IMP_DIAGNOSTICS_H
#define IMP_DIAGNOSTICS_H

#include <imp/base.h>

IMP_BEGIN_DECLARATIONS

typedef struct imp_diagnostics imp_diagnostics;
typedef struct imp_diagnostic imp_diagnostic;

typedef enum imp_severity {
    IMP_SEVERITY_ERROR = 0,
    IMP_SEVERITY_WARNING = 1,
    IMP_SEVERITY_RUNTIME_ERROR = 2,
    IMP_SEVERITY_NOTE = 3,
    IMP_SEVERITY_HELP = 4,
} imp_severity;

/* What went wrong. Messages may be reworded; a code keeps its value and its name. */
typedef enum imp_code {
    IMP_CODE_NONE = 0,

    /* The surroundings */
    IMP_CODE_UNREADABLE_FILE = 1,
    IMP_CODE_SOURCE_TOO_LARGE = 2,
    IMP_CODE_MISUSE = 3,
    IMP_CODE_LLVM = 4,
    IMP_CODE_MISSING_TOOL = 5,
    IMP_CODE_OUTPUT_TOO_LARGE = 6,
    IMP_CODE_LISTING_DIFFERS = 7,

    /* Scanning */
    IMP_CODE_NOT_TEXT = 20,
    IMP_CODE_INVALID_CHARACTER = 21,
    IMP_CODE_UNCLOSED_COMMENT = 22,
    IMP_CODE_STRAY_COMMENT_CLOSER = 23,
    IMP_CODE_FOREIGN_COMMENT = 24,
    IMP_CODE_INVALID_NUMBER = 25,
    IMP_CODE_LEADING_ZERO = 26,
    IMP_CODE_INVALID_NAME = 27,
    IMP_CODE_INVALID_STRING = 28,
    IMP_CODE_OTHER_LANGUAGE = 29,

    /* Parsing */
    IMP_CODE_SYNTAX = 40,
    IMP_CODE_UNCLOSED_CONSTRUCT = 41,
    IMP_CODE_EMPTY_PROGRAM = 42,
    IMP_CODE_NESTING_LIMIT = 43,
    IMP_CODE_PERCENT_SIGN = 44,

    /* Checking */
    IMP_CODE_TYPE_MISMATCH = 60,
    IMP_CODE_UNKNOWN_FUNCTION = 61,
    IMP_CODE_ARGUMENT_COUNT = 62,
    IMP_CODE_DUPLICATE_NAME = 63,
    IMP_CODE_INCONSISTENT_RETURN = 64,
    IMP_CODE_MISPLACED_STATEMENT = 65,
    IMP_CODE_UNBOUND_EXTERN = 66,
    IMP_CODE_PARAMETER_LIMIT = 67,
    IMP_CODE_ZERO_STEP = 68,
    IMP_CODE_PRINTED_CHARACTER = 69,
    IMP_CODE_INTEGER_DIVISION = 70,
    IMP_CODE_NOT_CONSTANT = 71,
    IMP_CODE_UNKNOWN_TYPE = 72,
    IMP_CODE_UNDECLARED = 73,
    IMP_CODE_UNUSABLE_NAME = 74,
    IMP_CODE_UNKNOWN_FIELD = 75,
    IMP_CODE_IN_USE = 76,
    IMP_CODE_CHANGED_COPY = 77,
    IMP_CODE_READ_ONLY = 78,

    /* Running; some are also warnings, where the compiler foresees them */
    IMP_CODE_OVERFLOW = 80,
    IMP_CODE_DIVISION_BY_ZERO = 81,
    IMP_CODE_UNASSIGNED = 82,
    IMP_CODE_OUT_OF_BOUNDS = 83,
    IMP_CODE_NEGATIVE_LENGTH = 84,
    IMP_CODE_END_OF_INPUT = 85,
    IMP_CODE_NOT_AN_INTEGER = 86,
    IMP_CODE_INPUT_OUT_OF_RANGE = 87,
    IMP_CODE_READ_FAILED = 88,
    IMP_CODE_WRITE_FAILED = 89,
    IMP_CODE_CALL_DEPTH = 90,
    IMP_CODE_MEMORY_LIMIT = 91,
    IMP_CODE_OUT_OF_MEMORY = 92,
    IMP_CODE_STEP_LIMIT = 93,
    IMP_CODE_TIME_LIMIT = 94,
    IMP_CODE_INTERRUPTED = 95,
    IMP_CODE_HOST_FAILED = 96,
    IMP_CODE_SHIFT_COUNT = 97,
    IMP_CODE_OUT_OF_RANGE = 98,
    IMP_CODE_NOT_A_REAL = 99,
    IMP_CODE_MISSING_KEY = 100,
    IMP_CODE_FAILED = 101,

    /* Grammars */
    IMP_CODE_GRAMMAR_SYNTAX = 120,
    IMP_CODE_GRAMMAR_LIMIT = 121,
    IMP_CODE_GRAMMAR_NOT_LL1 = 122,
    IMP_CODE_DESCRIPTION = 123, /* of a language */
} imp_code;

typedef enum imp_warnings {
    IMP_WARNINGS_KEEP = 0,
    IMP_WARNINGS_IGNORE = 1,
    IMP_WARNINGS_AS_ERRORS = 2, /* but for advisory ones, which never fail a compilation */
} imp_warnings;

typedef enum imp_diagnostics_style {
    IMP_DIAGNOSTICS_TEXT = 0,
    IMP_DIAGNOSTICS_COLOR = 1, /* text with ANSI colours */
    IMP_DIAGNOSTICS_JSON = 2,
} imp_diagnostics_style;

/* NULL if there is no memory. */
IMP_API imp_diagnostics *imp_diagnostics_new(const imp_allocator *allocator);
IMP_API void imp_diagnostics_free(imp_diagnostics *diagnostics);
IMP_API void imp_diagnostics_clear(imp_diagnostics *diagnostics);

/* What becomes of the warnings that are reported from now on. */
IMP_API void imp_diagnostics_set_warnings(imp_diagnostics *diagnostics, imp_warnings warnings);

/* The list keeps the first IMP_MAX_ERRORS_KEPT errors and IMP_MAX_WARNINGS_KEPT warnings, in the
 * order of the text. An entry lasts until the list next changes; NULL past the last one. */
IMP_API size_t imp_diagnostics_count(const imp_diagnostics *diagnostics);
IMP_API const imp_diagnostic *imp_diagnostics_at(const imp_diagnostics *diagnostics, size_t index);

/* How many were reported, kept or not. */
IMP_API size_t imp_diagnostics_error_count(const imp_diagnostics *diagnostics);
IMP_API size_t imp_diagnostics_warning_count(const imp_diagnostics *diagnostics);

/* Text shows each entry with its source line and a caret. JSON is one object on one line. */
IMP_API imp_status imp_diagnostics_render(const imp_diagnostics *diagnostics,
                                          imp_diagnostics_style style, imp_writer writer);

IMP_API imp_severity imp_diagnostic_severity(const imp_diagnostic *diagnostic);
IMP_API imp_code imp_diagnostic_code(const imp_diagnostic *diagnostic);
IMP_API const char *imp_diagnostic_message(const imp_diagnostic *diagnostic);

/* The name of the source, or "" if it concerns none. */
IMP_API const char *imp_diagnostic_file(const imp_diagnostic *diagnostic);

/* The range at fault. `end` is the position after its last character. */
IMP_API imp_span imp_diagnostic_span(const imp_diagnostic *diagnostic);
IMP_API imp_position imp_diagnostic_start(const imp_diagnostic *diagnostic);
IMP_API imp_position imp_diagnostic_end(const imp_diagnostic *diagnostic);

/* Notes and advice are diagnostics too, of severity NOTE or HELP. NULL past the last one. */
IMP_API size_t imp_diagnostic_note_count(const imp_diagnostic *diagnostic);
IMP_API const imp_diagnostic *imp_diagnostic_note(const imp_diagnostic *diagnostic, size_t index);

/* "runtime error", "division-by-zero": the spellings in rendered diagnostics. */
IMP_API const char *imp_severity_name(imp_severity severity);
IMP_API const char *imp_code_name(imp_code code);

IMP_END_DECLARATIONS

#endif
