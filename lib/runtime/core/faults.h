/* The run-time errors and their wording. Each is a constant of its own, so that an object holds
 * only those that its program can meet. */
#ifndef IMP_RUNTIME_CORE_FAULTS_H
#define IMP_RUNTIME_CORE_FAULTS_H

#include "base/support/decimal.h"
#include "runtime/core/abi.h"

#include <imp/diagnostics.h>

/* A fault comes with two 64-bit details. */
typedef enum imp_fault_details {
    IMP_DETAILS_NONE,
    IMP_DETAILS_TEXT, /* the first is the address of a string */
    IMP_DETAILS_ERRNO,
    IMP_DETAILS_NUMBER,
    IMP_DETAILS_TWO_NUMBERS,
} imp_fault_details;

/* The message is `lead`, the first detail, `rest`, and the second detail. */
typedef struct imp_fault {
    imp_code code;
    imp_fault_details details;
    const char *lead;
    const char *rest;
    const char *help; /* may be NULL */
} imp_fault;

extern const imp_fault imp_fault_overflow;
extern const imp_fault imp_fault_division_by_zero;
extern const imp_fault imp_fault_shift_count;
extern const imp_fault imp_fault_unassigned;
extern const imp_fault imp_fault_out_of_bounds;
extern const imp_fault imp_fault_negative_length;
extern const imp_fault imp_fault_end_of_input;
extern const imp_fault imp_fault_not_an_integer;
extern const imp_fault imp_fault_wide_input;
extern const imp_fault imp_fault_input_out_of_range;
extern const imp_fault imp_fault_text_index;
extern const imp_fault imp_fault_slice_start;
extern const imp_fault imp_fault_slice_count;
extern const imp_fault imp_fault_byte_range;
extern const imp_fault imp_fault_int16_range;
extern const imp_fault imp_fault_int32_range;
extern const imp_fault imp_fault_uint16_range;
extern const imp_fault imp_fault_uint32_range;
extern const imp_fault imp_fault_string_too_long;
extern const imp_fault imp_fault_real_to_int;
extern const imp_fault imp_fault_places;
extern const imp_fault imp_fault_end_before_real;
extern const imp_fault imp_fault_not_a_real;
extern const imp_fault imp_fault_wide_real;
extern const imp_fault imp_fault_decimal_comma;
extern const imp_fault imp_fault_real_too_large;
extern const imp_fault imp_fault_read_failed;
extern const imp_fault imp_fault_write_failed;
extern const imp_fault imp_fault_write_refused;
extern const imp_fault imp_fault_call_depth;
extern const imp_fault imp_fault_stack_full;
extern const imp_fault imp_fault_stack_spent;
extern const imp_fault imp_fault_memory_limit;
extern const imp_fault imp_fault_out_of_memory;
extern const imp_fault imp_fault_step_limit;
extern const imp_fault imp_fault_time_limit;
extern const imp_fault imp_fault_interrupted;
extern const imp_fault imp_fault_host_failed;
extern const imp_fault imp_fault_empty_array;
extern const imp_fault imp_fault_insertion_index;
extern const imp_fault imp_fault_subarray_start;
extern const imp_fault imp_fault_subarray_count;
extern const imp_fault imp_fault_search_start;
extern const imp_fault imp_fault_missing_int_key;
extern const imp_fault imp_fault_missing_text_key;
extern const imp_fault imp_fault_invalid_int;
extern const imp_fault imp_fault_invalid_real;
extern const imp_fault imp_fault_code_point;
extern const imp_fault imp_fault_end_before_line;
extern const imp_fault imp_fault_failed;
extern const imp_fault imp_fault_in_use;

typedef struct imp_failure {
    const imp_fault *fault; /* NULL while all is well */
    imp_site site;
    int64_t first;
    int64_t second;
} imp_failure;

enum {
    IMP_MESSAGE_PARTS = 4
};

typedef struct imp_message {
    const char *parts[IMP_MESSAGE_PARTS];
    char numbers[2][IMP_DECIMAL_LONGEST + 1];
} imp_message;

/* `errno_text` describes the first detail, for a fault with IMP_DETAILS_ERRNO. */
void imp_word_failure(const imp_failure *failure, const char *errno_text, imp_message *message);

#endif
