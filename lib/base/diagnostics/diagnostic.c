#include "base/diagnostics/list.h"

imp_severity imp_diagnostic_severity(const imp_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->severity : IMP_SEVERITY_ERROR;
}

imp_code imp_diagnostic_code(const imp_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->code : IMP_CODE_NONE;
}

const char *imp_diagnostic_message(const imp_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->message : NULL;
}

const char *imp_diagnostic_file(const imp_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->file : NULL;
}

imp_span imp_diagnostic_span(const imp_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->span : (imp_span){0};
}

static imp_position position_at(const imp_diagnostic *diagnostic, uint32_t offset)
{
    return diagnostic->source ? imp_source_position(diagnostic->source, offset) : (imp_position){0};
}

imp_position imp_diagnostic_start(const imp_diagnostic *diagnostic)
{
    return diagnostic ? position_at(diagnostic, diagnostic->span.start) : (imp_position){0};
}

imp_position imp_diagnostic_end(const imp_diagnostic *diagnostic)
{
    return diagnostic ? position_at(diagnostic, diagnostic->span.end) : (imp_position){0};
}

size_t imp_diagnostic_note_count(const imp_diagnostic *diagnostic)
{
    return diagnostic ? diagnostic->note_count : 0;
}

const imp_diagnostic *imp_diagnostic_note(const imp_diagnostic *diagnostic, size_t index)
{
    return diagnostic && index < diagnostic->note_count ? diagnostic->notes[index] : NULL;
}

const char *imp_severity_name(imp_severity severity)
{
    static const char *const names[] = {
        [IMP_SEVERITY_ERROR] = "error",
        [IMP_SEVERITY_WARNING] = "warning",
        [IMP_SEVERITY_RUNTIME_ERROR] = "runtime error",
        [IMP_SEVERITY_NOTE] = "note",
        [IMP_SEVERITY_HELP] = "help",
    };
    return (size_t)severity < IMP_COUNT_OF(names) ? names[severity] : "unknown";
}

const char *imp_code_name(imp_code code)
{
    static const char *const names[] = {
        [IMP_CODE_NONE] = "none",
        [IMP_CODE_UNREADABLE_FILE] = "unreadable-file",
        [IMP_CODE_SOURCE_TOO_LARGE] = "source-too-large",
        [IMP_CODE_MISUSE] = "misuse",
        [IMP_CODE_LLVM] = "llvm",
        [IMP_CODE_MISSING_TOOL] = "missing-tool",
        [IMP_CODE_OUTPUT_TOO_LARGE] = "output-too-large",
        [IMP_CODE_LISTING_DIFFERS] = "listing-differs",
        [IMP_CODE_NOT_TEXT] = "not-text",
        [IMP_CODE_INVALID_CHARACTER] = "invalid-character",
        [IMP_CODE_UNCLOSED_COMMENT] = "unclosed-comment",
        [IMP_CODE_STRAY_COMMENT_CLOSER] = "stray-comment-closer",
        [IMP_CODE_FOREIGN_COMMENT] = "foreign-comment",
        [IMP_CODE_INVALID_NUMBER] = "invalid-number",
        [IMP_CODE_LEADING_ZERO] = "leading-zero",
        [IMP_CODE_INVALID_NAME] = "invalid-name",
        [IMP_CODE_INVALID_STRING] = "invalid-string",
        [IMP_CODE_OTHER_LANGUAGE] = "other-language",
        [IMP_CODE_SYNTAX] = "syntax",
        [IMP_CODE_UNCLOSED_CONSTRUCT] = "unclosed-construct",
        [IMP_CODE_EMPTY_PROGRAM] = "empty-program",
        [IMP_CODE_NESTING_LIMIT] = "nesting-limit",
        [IMP_CODE_PERCENT_SIGN] = "percent-sign",
        [IMP_CODE_TYPE_MISMATCH] = "type-mismatch",
        [IMP_CODE_UNKNOWN_FUNCTION] = "unknown-function",
        [IMP_CODE_ARGUMENT_COUNT] = "argument-count",
        [IMP_CODE_DUPLICATE_NAME] = "duplicate-name",
        [IMP_CODE_INCONSISTENT_RETURN] = "inconsistent-return",
        [IMP_CODE_MISPLACED_STATEMENT] = "misplaced-statement",
        [IMP_CODE_UNBOUND_EXTERN] = "unbound-extern",
        [IMP_CODE_PARAMETER_LIMIT] = "parameter-limit",
        [IMP_CODE_ZERO_STEP] = "zero-step",
        [IMP_CODE_PRINTED_CHARACTER] = "printed-character",
        [IMP_CODE_INTEGER_DIVISION] = "integer-division",
        [IMP_CODE_NOT_CONSTANT] = "not-constant",
        [IMP_CODE_UNKNOWN_TYPE] = "unknown-type",
        [IMP_CODE_UNDECLARED] = "undeclared",
        [IMP_CODE_UNUSABLE_NAME] = "unusable-name",
        [IMP_CODE_UNKNOWN_FIELD] = "unknown-field",
        [IMP_CODE_IN_USE] = "in-use",
        [IMP_CODE_CHANGED_COPY] = "changed-copy",
        [IMP_CODE_READ_ONLY] = "read-only",
        [IMP_CODE_OVERFLOW] = "overflow",
        [IMP_CODE_DIVISION_BY_ZERO] = "division-by-zero",
        [IMP_CODE_UNASSIGNED] = "unassigned",
        [IMP_CODE_OUT_OF_BOUNDS] = "out-of-bounds",
        [IMP_CODE_NEGATIVE_LENGTH] = "negative-length",
        [IMP_CODE_END_OF_INPUT] = "end-of-input",
        [IMP_CODE_NOT_AN_INTEGER] = "not-an-integer",
        [IMP_CODE_INPUT_OUT_OF_RANGE] = "input-out-of-range",
        [IMP_CODE_READ_FAILED] = "read-failed",
        [IMP_CODE_WRITE_FAILED] = "write-failed",
        [IMP_CODE_CALL_DEPTH] = "call-depth",
        [IMP_CODE_MEMORY_LIMIT] = "memory-limit",
        [IMP_CODE_OUT_OF_MEMORY] = "out-of-memory",
        [IMP_CODE_STEP_LIMIT] = "step-limit",
        [IMP_CODE_TIME_LIMIT] = "time-limit",
        [IMP_CODE_INTERRUPTED] = "interrupted",
        [IMP_CODE_HOST_FAILED] = "host-failed",
        [IMP_CODE_SHIFT_COUNT] = "shift-count",
        [IMP_CODE_OUT_OF_RANGE] = "out-of-range",
        [IMP_CODE_NOT_A_REAL] = "not-a-real",
        [IMP_CODE_MISSING_KEY] = "missing-key",
        [IMP_CODE_FAILED] = "failed",
        [IMP_CODE_GRAMMAR_SYNTAX] = "grammar-syntax",
        [IMP_CODE_GRAMMAR_LIMIT] = "grammar-limit",
        [IMP_CODE_GRAMMAR_NOT_LL1] = "grammar-not-ll1",
        [IMP_CODE_DESCRIPTION] = "description",
    };
    return (size_t)code < IMP_COUNT_OF(names) && names[code] ? names[code] : "unknown";
}
