/* The run-time errors and their wording, for the library's runtime and for that of objects. */
#ifndef IMP_RUNTIME_CORE_FAULTS_H
#define IMP_RUNTIME_CORE_FAULTS_H

#include <imp/diagnostics.h>

typedef enum imp_fault {
    IMP_FAULT_NONE,
    IMP_FAULT_OVERFLOW,
    IMP_FAULT_DIVISION_BY_ZERO,
    IMP_FAULT_UNASSIGNED,
    IMP_FAULT_OUT_OF_BOUNDS,
    IMP_FAULT_NEGATIVE_LENGTH,
    IMP_FAULT_END_OF_INPUT,
    IMP_FAULT_NOT_AN_INTEGER,
    IMP_FAULT_WIDE_INPUT,
    IMP_FAULT_INPUT_OUT_OF_RANGE,
    IMP_FAULT_READ_FAILED,
    IMP_FAULT_WRITE_FAILED,
    IMP_FAULT_CALL_DEPTH,
    IMP_FAULT_STACK_FULL,
    IMP_FAULT_MEMORY_LIMIT,
    IMP_FAULT_OUT_OF_MEMORY,
    IMP_FAULT_STEP_LIMIT,
    IMP_FAULT_TIME_LIMIT,
    IMP_FAULT_INTERRUPTED,
    IMP_FAULT_HOST_FAILED,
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
