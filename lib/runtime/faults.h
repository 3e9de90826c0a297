/* The run-time errors and their wording, for the library's runtime and for that of objects. */
#ifndef IMP_RUNTIME_FAULTS_H
#define IMP_RUNTIME_FAULTS_H

#include <imp/diagnostics.h>

/* The runtime of objects, which is written in LLVM IR, refers to these by number. */
typedef enum imp_fault {
    IMP_FAULT_NONE = 0,
    IMP_FAULT_OVERFLOW = 1,
    IMP_FAULT_DIVISION_BY_ZERO = 2,
    IMP_FAULT_UNASSIGNED = 3,
    IMP_FAULT_OUT_OF_BOUNDS = 4,
    IMP_FAULT_NEGATIVE_LENGTH = 5,
    IMP_FAULT_END_OF_INPUT = 6,
    IMP_FAULT_NOT_AN_INTEGER = 7,
    IMP_FAULT_WIDE_INPUT = 8,
    IMP_FAULT_INPUT_OUT_OF_RANGE = 9,
    IMP_FAULT_READ_FAILED = 10,
    IMP_FAULT_WRITE_FAILED = 11,
    IMP_FAULT_CALL_DEPTH = 12,
    IMP_FAULT_STACK_FULL = 13,
    IMP_FAULT_MEMORY_LIMIT = 14,
    IMP_FAULT_OUT_OF_MEMORY = 15,
    IMP_FAULT_STEP_LIMIT = 16,
    IMP_FAULT_TIME_LIMIT = 17,
    IMP_FAULT_INTERRUPTED = 18,
    IMP_FAULT_HOST_FAILED = 19,
    IMP_FAULT_COUNT,
} imp_fault;

/* A fault comes with two 64-bit details. */
typedef enum imp_fault_details {
    IMP_DETAILS_NONE,
    IMP_DETAILS_TEXT, /* the first is the address of a string */
    IMP_DETAILS_NUMBER,
    IMP_DETAILS_TWO_NUMBERS,
} imp_fault_details;

/* The message is `lead`, the first detail, `rest`, and the second detail. */
typedef struct imp_fault_wording {
    imp_code code;
    imp_fault_details details;
    const char *lead;
    const char *rest;
    const char *help; /* may be NULL */
} imp_fault_wording;

const imp_fault_wording *imp_wording_of(imp_fault fault);

#endif
