#include "runtime/core/faults.h"

const imp_fault imp_fault_overflow = {
    IMP_CODE_OVERFLOW, IMP_DETAILS_NONE, "integer overflow", "",
    "integers run from -9223372036854775808 to 9223372036854775807"};
const imp_fault imp_fault_division_by_zero = {IMP_CODE_DIVISION_BY_ZERO, IMP_DETAILS_NONE,
                                              "division by zero", "", NULL};
const imp_fault imp_fault_shift_count = {IMP_CODE_SHIFT_COUNT, IMP_DETAILS_NUMBER,
                                         "cannot shift by ", " bits", "a count runs from 0 to 63"};
const imp_fault imp_fault_unassigned = {IMP_CODE_UNASSIGNED, IMP_DETAILS_TEXT, "'",
                                        "' is used before it is assigned", NULL};
const imp_fault imp_fault_out_of_bounds = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS,
                                           "index ", " is out of bounds for an array of length ",
                                           "indexes run from 0 to the length less one"};
const imp_fault imp_fault_negative_length = {IMP_CODE_NEGATIVE_LENGTH, IMP_DETAILS_NUMBER,
                                             "an array cannot have the negative length ", "", NULL};
const imp_fault imp_fault_end_of_input = {IMP_CODE_END_OF_INPUT, IMP_DETAILS_NONE,
                                          "end of input: there is no integer left to read", "",
                                          NULL};
const imp_fault imp_fault_not_an_integer = {
    IMP_CODE_NOT_AN_INTEGER, IMP_DETAILS_TEXT, "the input '", "' is not an integer",
    "write decimal digits, with white space between the integers"};
const imp_fault imp_fault_wide_input = {IMP_CODE_NOT_AN_INTEGER, IMP_DETAILS_TEXT, "the input '",
                                        "' is not an integer: it has NUL bytes, as UTF-16 does",
                                        "save the input as UTF-8"};
const imp_fault imp_fault_input_out_of_range = {IMP_CODE_INPUT_OUT_OF_RANGE, IMP_DETAILS_TEXT,
                                                "the input '",
                                                "' is out of range for a 64-bit integer", NULL};
const imp_fault imp_fault_text_index = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS, "index ",
                                        " is out of bounds for a text of length ",
                                        "indexes count bytes, from 0 to the length less one"};
const imp_fault imp_fault_slice_start = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS,
                                         "a slice that starts at ",
                                         " is out of bounds for a text of length ", NULL};
const imp_fault imp_fault_slice_count = {
    IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS, "a slice of length ",
    " is out of bounds: the rest of the text has length ", "slice takes a start and a count"};
const imp_fault imp_fault_byte_range = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "",
                                        " is out of range for a byte", "a byte runs from 0 to 255"};
const imp_fault imp_fault_int16_range = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "",
                                         " is out of range for an int16",
                                         "an int16 runs from -32768 to 32767"};
const imp_fault imp_fault_int32_range = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "",
                                         " is out of range for an int32",
                                         "an int32 runs from -2147483648 to 2147483647"};
const imp_fault imp_fault_uint16_range = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "",
                                          " is out of range for a uint16",
                                          "a uint16 runs from 0 to 65535"};
const imp_fault imp_fault_uint32_range = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "",
                                          " is out of range for a uint32",
                                          "a uint32 runs from 0 to 4294967295"};
const imp_fault imp_fault_string_too_long = {
    IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_TWO_NUMBERS, "a text of ",
    " bytes is too long for a field that holds ", "cut it with slice(t, 0, count)"};
const imp_fault imp_fault_real_to_int = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_TEXT, "",
                                         " is out of range for an integer", NULL};
const imp_fault imp_fault_places = {IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "",
                                    " is out of range for the places of 'fixed'",
                                    "they run from 0 to 20"};
const imp_fault imp_fault_end_before_real = {IMP_CODE_END_OF_INPUT, IMP_DETAILS_NONE,
                                             "end of input: there is no number left to read", "",
                                             NULL};
const imp_fault imp_fault_not_a_real = {
    IMP_CODE_NOT_A_REAL, IMP_DETAILS_TEXT, "the input '", "' is not a number",
    "write 3, -2.5 or 1e3, with white space between the numbers"};
const imp_fault imp_fault_wide_real = {IMP_CODE_NOT_A_REAL, IMP_DETAILS_TEXT, "the input '",
                                       "' is not a number: it has NUL bytes, as UTF-16 does",
                                       "save the input as UTF-8"};
const imp_fault imp_fault_decimal_comma = {
    IMP_CODE_NOT_A_REAL, IMP_DETAILS_TEXT, "the input '", "' is not a number: it has a comma",
    "write a point, as in 1.5, and white space between the numbers"};
const imp_fault imp_fault_real_too_large = {IMP_CODE_INPUT_OUT_OF_RANGE, IMP_DETAILS_TEXT,
                                            "the input '", "' is out of range for a real", NULL};
const imp_fault imp_fault_read_failed = {IMP_CODE_READ_FAILED, IMP_DETAILS_ERRNO,
                                         "cannot read the input: ", "", NULL};
const imp_fault imp_fault_write_failed = {IMP_CODE_WRITE_FAILED, IMP_DETAILS_ERRNO,
                                          "cannot write the output: ", "", NULL};
const imp_fault imp_fault_write_refused = {IMP_CODE_WRITE_FAILED, IMP_DETAILS_NONE,
                                           "cannot write the output: the host refused it", "",
                                           NULL};
const imp_fault imp_fault_call_depth = {IMP_CODE_CALL_DEPTH, IMP_DETAILS_NUMBER,
                                        "call depth exceeds the limit of ", "",
                                        "check that the recursion reaches a case that ends it"};
const imp_fault imp_fault_stack_full = {IMP_CODE_CALL_DEPTH, IMP_DETAILS_NUMBER,
                                        "call depth exceeds what ", " bytes of stack can hold",
                                        NULL};
const imp_fault imp_fault_stack_spent = {
    IMP_CODE_CALL_DEPTH, IMP_DETAILS_NONE, "call depth exceeds what the stack can hold", "",
    "check that the calls from the program to its host and back come to an end"};
const imp_fault imp_fault_memory_limit = {IMP_CODE_MEMORY_LIMIT, IMP_DETAILS_NUMBER,
                                          "memory limit of ", " bytes exceeded",
                                          "an int or a real in an array takes 8 bytes"};
const imp_fault imp_fault_out_of_memory = {IMP_CODE_OUT_OF_MEMORY, IMP_DETAILS_NONE,
                                           "out of memory", "", NULL};
const imp_fault imp_fault_step_limit = {IMP_CODE_STEP_LIMIT, IMP_DETAILS_NUMBER, "step limit of ",
                                        " exceeded", "a step is one loop iteration or one call"};
const imp_fault imp_fault_time_limit = {IMP_CODE_TIME_LIMIT, IMP_DETAILS_NONE,
                                        "time limit exceeded", "", NULL};
const imp_fault imp_fault_interrupted = {IMP_CODE_INTERRUPTED, IMP_DETAILS_NONE, "interrupted", "",
                                         NULL};
const imp_fault imp_fault_host_failed = {IMP_CODE_HOST_FAILED, IMP_DETAILS_TEXT, "", "", NULL};

const imp_fault imp_fault_empty_array = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_NONE,
                                         "'pop' is out of bounds: the array is empty", "", NULL};
const imp_fault imp_fault_insertion_index = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS,
                                             "index ", " is out of bounds for an array of length ",
                                             "'insert' takes an index from 0 to the length"};
const imp_fault imp_fault_subarray_start = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS,
                                            "a slice that starts at ",
                                            " is out of bounds for an array of length ", NULL};
const imp_fault imp_fault_subarray_count = {
    IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS, "a slice of length ",
    " is out of bounds: the rest of the array has length ", "slice takes a start and a count"};
const imp_fault imp_fault_search_start = {IMP_CODE_OUT_OF_BOUNDS, IMP_DETAILS_TWO_NUMBERS,
                                          "a search that starts at ",
                                          " is out of bounds for a text of length ", NULL};

static const char missing_key_help[] = "ask first with 'key in m', or write get(m, key, otherwise)";
const imp_fault imp_fault_missing_int_key = {IMP_CODE_MISSING_KEY, IMP_DETAILS_NUMBER,
                                             "the map has no key ", "", missing_key_help};
const imp_fault imp_fault_missing_text_key = {IMP_CODE_MISSING_KEY, IMP_DETAILS_TEXT,
                                              "the map has no key ", "", missing_key_help};

const imp_fault imp_fault_invalid_int = {IMP_CODE_INVALID_NUMBER, IMP_DETAILS_TEXT, "the text ",
                                         " is not an integer", "is_int(t) tells beforehand"};
const imp_fault imp_fault_invalid_real = {IMP_CODE_INVALID_NUMBER, IMP_DETAILS_TEXT, "the text ",
                                          " is not a number", "is_real(t) tells beforehand"};
const imp_fault imp_fault_code_point = {
    IMP_CODE_OUT_OF_RANGE, IMP_DETAILS_NUMBER, "", " is out of range for a character",
    "code points run from 0 to 0x10FFFF, without 0xD800 to 0xDFFF"};
const imp_fault imp_fault_end_before_line = {IMP_CODE_END_OF_INPUT, IMP_DETAILS_NONE,
                                             "end of input: there is no line left to read", "",
                                             "at_end() tells beforehand"};
const imp_fault imp_fault_failed = {IMP_CODE_FAILED, IMP_DETAILS_TEXT, "", "", NULL};
const imp_fault imp_fault_in_use = {
    IMP_CODE_IN_USE, IMP_DETAILS_NONE,
    "an extern cannot call this function: it may resize or replace a 'var' that is in use", "",
    NULL};

void imp_word_failure(const imp_failure *failure, const char *errno_text, imp_message *message)
{
    const imp_fault_details details = failure->fault->details;
    char *first = message->numbers[0];
    char *second = message->numbers[1];
    const bool has_number = details == IMP_DETAILS_NUMBER || details == IMP_DETAILS_TWO_NUMBERS;
    first[has_number ? imp_decimal_write(failure->first, first) : 0] = '\0';
    second[details == IMP_DETAILS_TWO_NUMBERS ? imp_decimal_write(failure->second, second) : 0] =
        '\0';
    message->parts[0] = failure->fault->lead;
    message->parts[1] = details == IMP_DETAILS_ERRNO ? errno_text : first;
    if (details == IMP_DETAILS_TEXT)
        message->parts[1] = imp_slot_to_address(failure->first);
    message->parts[2] = failure->fault->rest;
    message->parts[3] = second;
}
