; Generated from the C runtime by scripts/generate_runtime.py. Do not edit.

%struct.imp_machine = type { [5 x i64], %struct.imp_failure, %struct.imp_limits, i64, i64, i8, i64, void (%struct.imp_machine*)*, %struct.imp_heap*, %struct.imp_heap, i64, i64, %struct.imp_stack_segment*, %struct.imp_stack_segment*, %struct.imp_output, %struct.imp_input, i8* }
%struct.imp_failure = type { %struct.imp_fault*, i64, i64, i64 }
%struct.imp_fault = type { i32, i32, i8*, i8*, i8* }
%struct.imp_limits = type { i64, i64, i64, i64 }
%struct.imp_heap = type { %struct.imp_block*, i64, i64, i64, %struct.imp_spares*, i8 }
%struct.imp_block = type { %struct.imp_block*, %struct.imp_block*, i64, %union.anon, [0 x i64] }
%union.anon = type { i64 }
%struct.imp_spares = type { i64, [64 x %struct.imp_block*] }
%struct.imp_stack_segment = type { %struct.imp_stack_segment*, %struct.imp_stack_segment*, i64 }
%struct.imp_output = type { i8*, i64, i1 (%struct.imp_machine*, i8*, i64)*, i64, i32, i8, i8 }
%struct.imp_input = type { i8*, i8*, i8*, i8, i8, i8, i8, i8, i8, [44 x i8] }
%struct.imp_libc_file = type opaque
%struct.waiter = type { %struct.imp_machine*, i64 }
%struct.imp_watch = type { i1 (i8*)*, i8* }
%struct.imp_datatype = type { i32, i32, i32, i8, i8*, %struct.imp_datatype*, %struct.imp_datatype*, %struct.imp_field_info*, i32, i32, i32, i32, i32, i8, i8*, %struct.imp_datatype*, %struct.imp_datatype*, i64, i64 }
%struct.imp_field_info = type { i8*, %struct.imp_datatype*, i32, i32, i8, i8 }
%struct.imp_sink = type { %struct.imp_machine*, i64, i1 (%struct.imp_sink*, i8*, i64)*, i8* }
%struct.imp_message = type { [4 x i8*], [2 x [21 x i8]] }
%struct.error_line = type { i64, [512 x i8] }
%struct.heap_state = type { %struct.imp_heap, %struct.imp_datatype*, i64*, i64, i64, %struct.kept_result*, i64, [0 x i64] }
%struct.kept_result = type { %struct.imp_datatype*, [3 x i64] }
%struct.imp_path = type { %struct.imp_level*, i64, i64, [8 x %struct.imp_level] }
%struct.imp_level = type { %struct.imp_datatype*, i8*, i8*, i64 }
%struct.imp_map = type { i64, i64, i64, i64, i64, i64, i64, [0 x i64] }
%struct.word = type { i64, i64, i8, i8, i8, i8, i32, i64, i8*, %struct.imp_real_reader* }
%struct.imp_real_reader = type { i32, i8, i8, i8, i8, i32, i64, i64, %struct.imp_bignum }
%struct.imp_bignum = type { i32, [128 x i32] }
%struct.imp_machine.128 = type { [5 x i64], %struct.imp_failure, %struct.imp_limits, i64, i64, i8, i64, {}*, %struct.imp_heap*, %struct.imp_heap, i64, i64, %struct.imp_stack_segment*, %struct.imp_stack_segment*, %struct.imp_output.126, %struct.imp_input, i8* }
%struct.imp_output.126 = type { i8*, i64, i1 (%struct.imp_machine.128*, i8*, i64)*, i64, i32, i8, i8 }
%struct.walk = type { %struct.imp_machine*, i64, i32, i8, %struct.imp_block* }
%struct.sorter = type { %struct.imp_machine*, i64, %struct.imp_datatype*, i32 }
%struct.keyed = type { i64, i8* }
%struct.splitter = type { %struct.imp_text, %struct.imp_text, i8, i64 }
%struct.imp_text = type { i8*, i64 }
%struct.imp_text_bytes = type { i64, [0 x i8] }
%struct.division = type { %struct.imp_bignum, %struct.imp_bignum, %struct.imp_bignum, %struct.imp_bignum, i8, i32 }

@rt.main_machine = internal global %struct.imp_machine zeroinitializer, align 8
@rt.str = private unnamed_addr constant [18 x i8] c": runtime error: \00", align 1
@rt.str.1 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.imp_rt_char.ascii = internal constant [128 x i8] c"\00\01\02\03\04\05\06\07\08\09\0A\0B\0C\0D\0E\0F\10\11\12\13\14\15\16\17\18\19\1A\1B\1C\1D\1E\1F !\22#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\7F", align 1
@rt.str.17 = private unnamed_addr constant [17 x i8] c"integer overflow\00", align 1
@rt.str.1.18 = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@rt.str.2 = private unnamed_addr constant [62 x i8] c"integers run from -9223372036854775808 to 9223372036854775807\00", align 1
@rt.str.3 = private unnamed_addr constant [17 x i8] c"division by zero\00", align 1
@rt.str.4 = private unnamed_addr constant [17 x i8] c"cannot shift by \00", align 1
@rt.str.5 = private unnamed_addr constant [6 x i8] c" bits\00", align 1
@rt.str.6 = private unnamed_addr constant [26 x i8] c"a count runs from 0 to 63\00", align 1
@rt.str.7 = private unnamed_addr constant [2 x i8] c"'\00", align 1
@rt.str.8 = private unnamed_addr constant [32 x i8] c"' is used before it is assigned\00", align 1
@rt.str.9 = private unnamed_addr constant [7 x i8] c"index \00", align 1
@rt.str.10 = private unnamed_addr constant [42 x i8] c" is out of bounds for an array of length \00", align 1
@rt.str.11 = private unnamed_addr constant [42 x i8] c"indexes run from 0 to the length less one\00", align 1
@rt.str.12 = private unnamed_addr constant [42 x i8] c"an array cannot have the negative length \00", align 1
@rt.imp_fault_negative_length = internal constant %struct.imp_fault { i32 84, i32 3, i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.12, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.str.13 = private unnamed_addr constant [47 x i8] c"end of input: there is no integer left to read\00", align 1
@rt.str.14 = private unnamed_addr constant [12 x i8] c"the input '\00", align 1
@rt.str.15 = private unnamed_addr constant [20 x i8] c"' is not an integer\00", align 1
@rt.str.16 = private unnamed_addr constant [60 x i8] c"write decimal digits, with white space between the integers\00", align 1
@rt.str.17.25 = private unnamed_addr constant [54 x i8] c"' is not an integer: it has NUL bytes, as UTF-16 does\00", align 1
@rt.str.18 = private unnamed_addr constant [24 x i8] c"save the input as UTF-8\00", align 1
@rt.str.19 = private unnamed_addr constant [39 x i8] c"' is out of range for a 64-bit integer\00", align 1
@rt.str.20 = private unnamed_addr constant [40 x i8] c" is out of bounds for a text of length \00", align 1
@rt.str.21 = private unnamed_addr constant [51 x i8] c"indexes count bytes, from 0 to the length less one\00", align 1
@rt.str.22 = private unnamed_addr constant [24 x i8] c"a slice that starts at \00", align 1
@rt.str.23 = private unnamed_addr constant [19 x i8] c"a slice of length \00", align 1
@rt.str.24 = private unnamed_addr constant [52 x i8] c" is out of bounds: the rest of the text has length \00", align 1
@rt.str.25 = private unnamed_addr constant [32 x i8] c"slice takes a start and a count\00", align 1
@rt.str.26 = private unnamed_addr constant [28 x i8] c" is out of range for a byte\00", align 1
@rt.str.27 = private unnamed_addr constant [26 x i8] c"a byte runs from 0 to 255\00", align 1
@rt.str.28 = private unnamed_addr constant [30 x i8] c" is out of range for an int16\00", align 1
@rt.str.29 = private unnamed_addr constant [35 x i8] c"an int16 runs from -32768 to 32767\00", align 1
@rt.str.30 = private unnamed_addr constant [30 x i8] c" is out of range for an int32\00", align 1
@rt.str.31 = private unnamed_addr constant [45 x i8] c"an int32 runs from -2147483648 to 2147483647\00", align 1
@rt.str.32 = private unnamed_addr constant [30 x i8] c" is out of range for a uint16\00", align 1
@rt.str.33 = private unnamed_addr constant [30 x i8] c"a uint16 runs from 0 to 65535\00", align 1
@rt.str.34 = private unnamed_addr constant [30 x i8] c" is out of range for a uint32\00", align 1
@rt.str.35 = private unnamed_addr constant [35 x i8] c"a uint32 runs from 0 to 4294967295\00", align 1
@rt.str.36 = private unnamed_addr constant [11 x i8] c"a text of \00", align 1
@rt.str.37 = private unnamed_addr constant [43 x i8] c" bytes is too long for a field that holds \00", align 1
@rt.str.38 = private unnamed_addr constant [31 x i8] c"cut it with slice(t, 0, count)\00", align 1
@rt.imp_fault_string_too_long = internal constant %struct.imp_fault { i32 98, i32 4, i8* getelementptr inbounds ([11 x i8], [11 x i8]* @rt.str.36, i32 0, i32 0), i8* getelementptr inbounds ([43 x i8], [43 x i8]* @rt.str.37, i32 0, i32 0), i8* getelementptr inbounds ([31 x i8], [31 x i8]* @rt.str.38, i32 0, i32 0) }, align 8
@rt.str.39 = private unnamed_addr constant [32 x i8] c" is out of range for an integer\00", align 1
@rt.str.40 = private unnamed_addr constant [43 x i8] c" is out of range for the places of 'fixed'\00", align 1
@rt.str.41 = private unnamed_addr constant [22 x i8] c"they run from 0 to 20\00", align 1
@rt.str.42 = private unnamed_addr constant [46 x i8] c"end of input: there is no number left to read\00", align 1
@rt.str.43 = private unnamed_addr constant [18 x i8] c"' is not a number\00", align 1
@rt.str.44 = private unnamed_addr constant [59 x i8] c"write 3, -2.5 or 1e3, with white space between the numbers\00", align 1
@rt.str.45 = private unnamed_addr constant [52 x i8] c"' is not a number: it has NUL bytes, as UTF-16 does\00", align 1
@rt.str.46 = private unnamed_addr constant [34 x i8] c"' is not a number: it has a comma\00", align 1
@rt.str.47 = private unnamed_addr constant [62 x i8] c"write a point, as in 1.5, and white space between the numbers\00", align 1
@rt.str.48 = private unnamed_addr constant [29 x i8] c"' is out of range for a real\00", align 1
@rt.str.49 = private unnamed_addr constant [24 x i8] c"cannot read the input: \00", align 1
@rt.str.50 = private unnamed_addr constant [26 x i8] c"cannot write the output: \00", align 1
@rt.str.52 = private unnamed_addr constant [33 x i8] c"call depth exceeds the limit of \00", align 1
@rt.str.53 = private unnamed_addr constant [53 x i8] c"check that the recursion reaches a case that ends it\00", align 1
@rt.str.54 = private unnamed_addr constant [25 x i8] c"call depth exceeds what \00", align 1
@rt.str.55 = private unnamed_addr constant [25 x i8] c" bytes of stack can hold\00", align 1
@rt.str.58 = private unnamed_addr constant [17 x i8] c"memory limit of \00", align 1
@rt.str.59 = private unnamed_addr constant [16 x i8] c" bytes exceeded\00", align 1
@rt.str.60 = private unnamed_addr constant [43 x i8] c"an int or a real in an array takes 8 bytes\00", align 1
@rt.str.61 = private unnamed_addr constant [14 x i8] c"out of memory\00", align 1
@rt.str.62 = private unnamed_addr constant [15 x i8] c"step limit of \00", align 1
@rt.str.63 = private unnamed_addr constant [10 x i8] c" exceeded\00", align 1
@rt.str.64 = private unnamed_addr constant [41 x i8] c"a step is one loop iteration or one call\00", align 1
@rt.str.67 = private unnamed_addr constant [43 x i8] c"'pop' is out of bounds: the array is empty\00", align 1
@rt.imp_fault_empty_array = internal constant %struct.imp_fault { i32 83, i32 0, i8* getelementptr inbounds ([43 x i8], [43 x i8]* @rt.str.67, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.str.68 = private unnamed_addr constant [45 x i8] c"'insert' takes an index from 0 to the length\00", align 1
@rt.imp_fault_insertion_index = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([7 x i8], [7 x i8]* @rt.str.9, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.10, i32 0, i32 0), i8* getelementptr inbounds ([45 x i8], [45 x i8]* @rt.str.68, i32 0, i32 0) }, align 8
@rt.imp_fault_subarray_start = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.22, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.10, i32 0, i32 0), i8* null }, align 8
@rt.str.69 = private unnamed_addr constant [53 x i8] c" is out of bounds: the rest of the array has length \00", align 1
@rt.imp_fault_subarray_count = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([19 x i8], [19 x i8]* @rt.str.23, i32 0, i32 0), i8* getelementptr inbounds ([53 x i8], [53 x i8]* @rt.str.69, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.25, i32 0, i32 0) }, align 8
@rt.str.70 = private unnamed_addr constant [25 x i8] c"a search that starts at \00", align 1
@rt.str.71 = private unnamed_addr constant [20 x i8] c"the map has no key \00", align 1
@rt.missing_key_help = internal constant [59 x i8] c"ask first with 'key in m', or write get(m, key, otherwise)\00", align 1
@rt.str.72 = private unnamed_addr constant [10 x i8] c"the text \00", align 1
@rt.str.73 = private unnamed_addr constant [19 x i8] c" is not an integer\00", align 1
@rt.str.74 = private unnamed_addr constant [27 x i8] c"is_int(t) tells beforehand\00", align 1
@rt.imp_fault_invalid_int = internal constant %struct.imp_fault { i32 25, i32 1, i8* getelementptr inbounds ([10 x i8], [10 x i8]* @rt.str.72, i32 0, i32 0), i8* getelementptr inbounds ([19 x i8], [19 x i8]* @rt.str.73, i32 0, i32 0), i8* getelementptr inbounds ([27 x i8], [27 x i8]* @rt.str.74, i32 0, i32 0) }, align 8
@rt.str.75 = private unnamed_addr constant [17 x i8] c" is not a number\00", align 1
@rt.str.76 = private unnamed_addr constant [28 x i8] c"is_real(t) tells beforehand\00", align 1
@rt.imp_fault_invalid_real = internal constant %struct.imp_fault { i32 25, i32 1, i8* getelementptr inbounds ([10 x i8], [10 x i8]* @rt.str.72, i32 0, i32 0), i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.75, i32 0, i32 0), i8* getelementptr inbounds ([28 x i8], [28 x i8]* @rt.str.76, i32 0, i32 0) }, align 8
@rt.str.77 = private unnamed_addr constant [33 x i8] c" is out of range for a character\00", align 1
@rt.str.78 = private unnamed_addr constant [61 x i8] c"code points run from 0 to 0x10FFFF, without 0xD800 to 0xDFFF\00", align 1
@rt.imp_fault_code_point = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([33 x i8], [33 x i8]* @rt.str.77, i32 0, i32 0), i8* getelementptr inbounds ([61 x i8], [61 x i8]* @rt.str.78, i32 0, i32 0) }, align 8
@rt.str.79 = private unnamed_addr constant [44 x i8] c"end of input: there is no line left to read\00", align 1
@rt.str.80 = private unnamed_addr constant [26 x i8] c"at_end() tells beforehand\00", align 1
@rt.imp_fault_failed = internal constant %struct.imp_fault { i32 101, i32 1, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.str.81 = private unnamed_addr constant [85 x i8] c"an extern cannot call this function: it may resize or replace a 'var' that is in use\00", align 1
@rt.imp_fault_in_use = internal constant %struct.imp_fault { i32 76, i32 0, i8* getelementptr inbounds ([85 x i8], [85 x i8]* @rt.str.81, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_memory_limit = internal constant %struct.imp_fault { i32 91, i32 3, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.58, i32 0, i32 0), i8* getelementptr inbounds ([16 x i8], [16 x i8]* @rt.str.59, i32 0, i32 0), i8* getelementptr inbounds ([43 x i8], [43 x i8]* @rt.str.60, i32 0, i32 0) }, align 8
@rt.imp_fault_end_before_real = internal constant %struct.imp_fault { i32 85, i32 0, i8* getelementptr inbounds ([46 x i8], [46 x i8]* @rt.str.42, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_real_too_large = internal constant %struct.imp_fault { i32 87, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([29 x i8], [29 x i8]* @rt.str.48, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_end_of_input = internal constant %struct.imp_fault { i32 85, i32 0, i8* getelementptr inbounds ([47 x i8], [47 x i8]* @rt.str.13, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_wide_input = internal constant %struct.imp_fault { i32 86, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([54 x i8], [54 x i8]* @rt.str.17.25, i32 0, i32 0), i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.18, i32 0, i32 0) }, align 8
@rt.imp_fault_not_an_integer = internal constant %struct.imp_fault { i32 86, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([20 x i8], [20 x i8]* @rt.str.15, i32 0, i32 0), i8* getelementptr inbounds ([60 x i8], [60 x i8]* @rt.str.16, i32 0, i32 0) }, align 8
@rt.imp_fault_input_out_of_range = internal constant %struct.imp_fault { i32 87, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([39 x i8], [39 x i8]* @rt.str.19, i32 0, i32 0), i8* null }, align 8
@rt.str.82 = private unnamed_addr constant [4 x i8] c"...\00", align 1
@rt.imp_fault_wide_real = internal constant %struct.imp_fault { i32 99, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([52 x i8], [52 x i8]* @rt.str.45, i32 0, i32 0), i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.18, i32 0, i32 0) }, align 8
@rt.imp_fault_decimal_comma = internal constant %struct.imp_fault { i32 99, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([34 x i8], [34 x i8]* @rt.str.46, i32 0, i32 0), i8* getelementptr inbounds ([62 x i8], [62 x i8]* @rt.str.47, i32 0, i32 0) }, align 8
@rt.imp_fault_not_a_real = internal constant %struct.imp_fault { i32 99, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([18 x i8], [18 x i8]* @rt.str.43, i32 0, i32 0), i8* getelementptr inbounds ([59 x i8], [59 x i8]* @rt.str.44, i32 0, i32 0) }, align 8
@rt.imp_fault_end_before_line = internal constant %struct.imp_fault { i32 85, i32 0, i8* getelementptr inbounds ([44 x i8], [44 x i8]* @rt.str.79, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.80, i32 0, i32 0) }, align 8
@rt.drop_marks.byte_order_mark = internal constant [4 x i8] c"\EF\BB\BF\00", align 1
@rt.imp_fault_overflow = internal constant %struct.imp_fault { i32 80, i32 0, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.17, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([62 x i8], [62 x i8]* @rt.str.2, i32 0, i32 0) }, align 8
@rt.imp_fault_division_by_zero = internal constant %struct.imp_fault { i32 81, i32 0, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.3, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_shift_count = internal constant %struct.imp_fault { i32 97, i32 3, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.4, i32 0, i32 0), i8* getelementptr inbounds ([6 x i8], [6 x i8]* @rt.str.5, i32 0, i32 0), i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.6, i32 0, i32 0) }, align 8
@rt.imp_fault_unassigned = internal constant %struct.imp_fault { i32 82, i32 1, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.7, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.8, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_out_of_bounds = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([7 x i8], [7 x i8]* @rt.str.9, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.10, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.11, i32 0, i32 0) }, align 8
@rt.imp_fault_real_to_int = internal constant %struct.imp_fault { i32 98, i32 1, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.39, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_call_depth = internal constant %struct.imp_fault { i32 90, i32 3, i8* getelementptr inbounds ([33 x i8], [33 x i8]* @rt.str.52, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([53 x i8], [53 x i8]* @rt.str.53, i32 0, i32 0) }, align 8
@rt.imp_fault_step_limit = internal constant %struct.imp_fault { i32 93, i32 3, i8* getelementptr inbounds ([15 x i8], [15 x i8]* @rt.str.62, i32 0, i32 0), i8* getelementptr inbounds ([10 x i8], [10 x i8]* @rt.str.63, i32 0, i32 0), i8* getelementptr inbounds ([41 x i8], [41 x i8]* @rt.str.64, i32 0, i32 0) }, align 8
@rt.imp_fault_byte_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([28 x i8], [28 x i8]* @rt.str.26, i32 0, i32 0), i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.27, i32 0, i32 0) }, align 8
@rt.imp_fault_int16_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.28, i32 0, i32 0), i8* getelementptr inbounds ([35 x i8], [35 x i8]* @rt.str.29, i32 0, i32 0) }, align 8
@rt.imp_fault_int32_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.30, i32 0, i32 0), i8* getelementptr inbounds ([45 x i8], [45 x i8]* @rt.str.31, i32 0, i32 0) }, align 8
@rt.imp_fault_uint16_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.32, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.33, i32 0, i32 0) }, align 8
@rt.imp_fault_uint32_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.34, i32 0, i32 0), i8* getelementptr inbounds ([35 x i8], [35 x i8]* @rt.str.35, i32 0, i32 0) }, align 8
@rt.imp_fault_missing_text_key = internal constant %struct.imp_fault { i32 100, i32 1, i8* getelementptr inbounds ([20 x i8], [20 x i8]* @rt.str.71, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([59 x i8], [59 x i8]* @rt.missing_key_help, i32 0, i32 0) }, align 8
@rt.imp_fault_missing_int_key = internal constant %struct.imp_fault { i32 100, i32 3, i8* getelementptr inbounds ([20 x i8], [20 x i8]* @rt.str.71, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([59 x i8], [59 x i8]* @rt.missing_key_help, i32 0, i32 0) }, align 8
@rt.first_factor = internal constant i64 -7046029254386353131, align 8
@rt.imp_fault_places = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* getelementptr inbounds ([43 x i8], [43 x i8]* @rt.str.40, i32 0, i32 0), i8* getelementptr inbounds ([22 x i8], [22 x i8]* @rt.str.41, i32 0, i32 0) }, align 8
@rt.str.126 = private unnamed_addr constant [2 x i8] c"[\00", align 1
@rt.str.1.127 = private unnamed_addr constant [3 x i8] c", \00", align 1
@rt.str.2.129 = private unnamed_addr constant [2 x i8] c"]\00", align 1
@rt.str.3.135 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.imp_fault_stack_full = internal constant %struct.imp_fault { i32 90, i32 3, i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.54, i32 0, i32 0), i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.55, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_out_of_memory = internal constant %struct.imp_fault { i32 92, i32 0, i8* getelementptr inbounds ([14 x i8], [14 x i8]* @rt.str.61, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_read_failed = internal constant %struct.imp_fault { i32 88, i32 2, i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.49, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@imp_libc_stdout = external global %struct.imp_libc_file*, align 8
@rt.imp_fault_write_failed = internal constant %struct.imp_fault { i32 89, i32 2, i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.50, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.18, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_text_index = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([7 x i8], [7 x i8]* @rt.str.9, i32 0, i32 0), i8* getelementptr inbounds ([40 x i8], [40 x i8]* @rt.str.20, i32 0, i32 0), i8* getelementptr inbounds ([51 x i8], [51 x i8]* @rt.str.21, i32 0, i32 0) }, align 8
@rt.imp_fault_slice_start = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.22, i32 0, i32 0), i8* getelementptr inbounds ([40 x i8], [40 x i8]* @rt.str.20, i32 0, i32 0), i8* null }, align 8
@rt.imp_fault_slice_count = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([19 x i8], [19 x i8]* @rt.str.23, i32 0, i32 0), i8* getelementptr inbounds ([52 x i8], [52 x i8]* @rt.str.24, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.25, i32 0, i32 0) }, align 8
@rt.imp_fault_search_start = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.70, i32 0, i32 0), i8* getelementptr inbounds ([40 x i8], [40 x i8]* @rt.str.20, i32 0, i32 0), i8* null }, align 8
@rt.imp_output_variable.arrow = internal constant [5 x i8] c"\09-> \00", align 1
@rt.str.279 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.str.1.250 = private unnamed_addr constant [4 x i8] c"...\00", align 1
@rt.str.2.244 = private unnamed_addr constant [2 x i8] c"\22\00", align 1
@rt.put_escape.escaped = internal constant [6 x i8] c"\0A\09\0D\22\\\00", align 1
@rt.put_escape.letters = internal constant [7 x i8] c"ntr\22\\0\00", align 1
@rt.str.3.247 = private unnamed_addr constant [2 x i8] c"\\\00", align 1
@rt.put_escape.digits = internal constant [17 x i8] c"0123456789ABCDEF\00", align 1
@rt.str.4.248 = private unnamed_addr constant [3 x i8] c"\\x\00", align 1
@rt.str.5.266 = private unnamed_addr constant [5 x i8] c"true\00", align 1
@rt.str.6.267 = private unnamed_addr constant [6 x i8] c"false\00", align 1
@rt.str.7.263 = private unnamed_addr constant [2 x i8] c"{\00", align 1
@rt.str.8.264 = private unnamed_addr constant [2 x i8] c"[\00", align 1
@rt.str.9.265 = private unnamed_addr constant [2 x i8] c"(\00", align 1
@rt.str.10.257 = private unnamed_addr constant [2 x i8] c")\00", align 1
@rt.str.11.255 = private unnamed_addr constant [2 x i8] c"}\00", align 1
@rt.str.12.256 = private unnamed_addr constant [2 x i8] c"]\00", align 1
@rt.str.13.258 = private unnamed_addr constant [3 x i8] c", \00", align 1
@rt.str.14.260 = private unnamed_addr constant [3 x i8] c": \00", align 1
@rt.str.302 = private unnamed_addr constant [4 x i8] c"inf\00", align 1
@rt.str.1.303 = private unnamed_addr constant [4 x i8] c"nan\00", align 1
@rt.imp_powers_of_ten = internal constant [20 x i64] [i64 1, i64 10, i64 100, i64 1000, i64 10000, i64 100000, i64 1000000, i64 10000000, i64 100000000, i64 1000000000, i64 10000000000, i64 100000000000, i64 1000000000000, i64 10000000000000, i64 100000000000000, i64 1000000000000000, i64 10000000000000000, i64 100000000000000000, i64 1000000000000000000, i64 -8446744073709551616], align 8
@imp_libc_eagain = external constant i32, align 4
@imp_libc_pipe_buf = external constant i64, align 8
@rt.imp_utf8_decode.smallest_of_size = internal constant [5 x i32] [i32 0, i32 0, i32 128, i32 2048, i32 65536], align 4
@rt.imp_utf8_encode.lead_of_size = internal constant [5 x i8] c"\00\00\C0\E0\F0", align 1

define internal i8* @rt.imp_host_allocate(%struct.imp_machine* %machine, i64 %bytes) nounwind {
entry:
  %call = call i8* @malloc(i64 %bytes)
  ret i8* %call
}

declare i8* @malloc(i64)

declare i8* @calloc(i64, i64)

declare i8* @realloc(i8*, i64)

define internal void @rt.imp_host_free(%struct.imp_machine* %machine, i8* %block) nounwind {
entry:
  %tobool = icmp ne i8* %block, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  call void @free(i8* %block)
  br label %if.end

if.end:
  ret void
}

declare void @free(i8*)

define internal zeroext i1 @rt.imp_host_write(%struct.imp_machine* %machine, i8* %bytes, i64 %length) nounwind {
entry:
  %w.i = alloca %struct.waiter, align 8
  %watch.i = alloca %struct.imp_watch, align 8
  %0 = bitcast %struct.waiter* %w.i to i8*
  %1 = bitcast %struct.imp_watch* %watch.i to i8*
  %machine1.i = getelementptr inbounds %struct.waiter, %struct.waiter* %w.i, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1.i, align 8
  %site.i = getelementptr inbounds %struct.waiter, %struct.waiter* %w.i, i32 0, i32 1
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %last_site.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output.i, i32 0, i32 3
  %2 = load i64, i64* %last_site.i, align 8
  store i64 %2, i64* %site.i, align 8
  %goes_on.i = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch.i, i32 0, i32 0
  store i1 (i8*)* @rt.may_wait, i1 (i8*)** %goes_on.i, align 8
  %data.i = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch.i, i32 0, i32 1
  store i8* %0, i8** %data.i, align 8
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %3 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %3 to i1
  %watch..i = select i1 %tobool.i, %struct.imp_watch* %watch.i, %struct.imp_watch* null
  %call.i.i = call zeroext i1 @rt.await(i32 signext 1, i16 signext 4, %struct.imp_watch* %watch..i) cold nounwind
  br i1 %call.i.i, label %if.end.i, label %imp_write_standard_output.exit

if.end.i:
  %4 = load %struct.imp_libc_file*, %struct.imp_libc_file** @imp_libc_stdout, align 8
  %call2.i = call signext i32 @fflush(%struct.imp_libc_file* %4) nounwind
  %5 = load i8, i8* %is_watched.i, align 8
  %tobool4.i = trunc i8 %5 to i1
  %watch.6.i = select i1 %tobool4.i, %struct.imp_watch* %watch.i, %struct.imp_watch* null
  %call9.i = call signext i32 @rt.imp_write_all(i32 signext 1, i8* %bytes, i64 %length, %struct.imp_watch* %watch.6.i) nounwind
  %cmp.i = icmp eq i32 %call9.i, 0
  br i1 %cmp.i, label %imp_write_standard_output.exit, label %lor.rhs.i

lor.rhs.i:
  %6 = load i64, i64* %site.i, align 8
  %conv.i = sext i32 %call9.i to i64
  %call11.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %6, %struct.imp_fault* @rt.imp_fault_write_failed, i64 %conv.i) nounwind
  br label %imp_write_standard_output.exit

imp_write_standard_output.exit:
  %retval.0.i = phi i1 [ false, %entry ], [ true, %if.end.i ], [ %call11.i, %lor.rhs.i ]
  ret i1 %retval.0.i
}

define linkonce_odr zeroext i1 @imp_rt_poll(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_read(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %input.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %words.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i = getelementptr inbounds [5 x i64], [5 x i64]* %words.i, i64 0, i64 3
  %next.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input.i, i32 0, i32 0
  %0 = load i8*, i8** %next.i.i, align 8
  %tobool.i.i = icmp ne i8* %0, null
  br i1 %tobool.i.i, label %lor.lhs.false.i.i, label %lor.rhs.i

lor.lhs.false.i.i:
  %end.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input.i, i32 0, i32 1
  %1 = load i8*, i8** %end.i.i, align 8
  %sub.ptr.lhs.cast.i.i = ptrtoint i8* %1 to i64
  %sub.ptr.rhs.cast.i.i = ptrtoint i8* %0 to i64
  %sub.ptr.sub.i.i = sub i64 %sub.ptr.lhs.cast.i.i, %sub.ptr.rhs.cast.i.i
  %cmp.i.i = icmp sle i64 %sub.ptr.sub.i.i, 18
  br i1 %cmp.i.i, label %lor.rhs.i, label %if.end.i.i

if.end.i.i:
  %2 = load i8, i8* %0, align 1
  %conv.i.i = zext i8 %2 to i32
  %cmp1.i.i = icmp eq i32 %conv.i.i, 45
  %conv2.i.i = zext i1 %cmp1.i.i to i32
  %conv3.i.i = sext i32 %conv2.i.i to i64
  br label %for.cond.i.i

for.cond.i.i:
  %length.0.i.i = phi i64 [ %conv3.i.i, %if.end.i.i ], [ %inc.i.i, %for.body.i.i ]
  %magnitude.0.i.i = phi i64 [ 0, %if.end.i.i ], [ %add.i.i, %for.body.i.i ]
  %cmp4.i.i = icmp ult i64 %length.0.i.i, 18
  br i1 %cmp4.i.i, label %land.rhs.i.i, label %for.end.i.i

land.rhs.i.i:
  %arrayidx6.i.i = getelementptr inbounds i8, i8* %0, i64 %length.0.i.i
  %3 = load i8, i8* %arrayidx6.i.i, align 1
  %conv.i.i.i = zext i8 %3 to i32
  %cmp.i.i.i = icmp sge i32 %conv.i.i.i, 48
  %cmp3.i.i.i = icmp sle i32 %conv.i.i.i, 57
  %spec.select.i.i.i = select i1 %cmp.i.i.i, i1 %cmp3.i.i.i, i1 false
  br i1 %spec.select.i.i.i, label %for.body.i.i, label %for.end.i.i

for.body.i.i:
  %mul.i.i = mul nsw i64 %magnitude.0.i.i, 10
  %sub.i.i = sub nsw i32 %conv.i.i.i, 48
  %conv10.i.i = sext i32 %sub.i.i to i64
  %add.i.i = add nsw i64 %mul.i.i, %conv10.i.i
  %inc.i.i = add i64 %length.0.i.i, 1
  br label %for.cond.i.i

for.end.i.i:
  %cmp11.i.i = icmp eq i64 %length.0.i.i, %conv3.i.i
  br i1 %cmp11.i.i, label %lor.rhs.i, label %lor.lhs.false13.i.i

lor.lhs.false13.i.i:
  %arrayidx14.i.i = getelementptr inbounds i8, i8* %0, i64 %length.0.i.i
  %4 = load i8, i8* %arrayidx14.i.i, align 1
  %conv15.i.i = zext i8 %4 to i32
  switch i32 %conv15.i.i, label %lor.rhs.i [
    i32 32, label %if.end23.i.i
    i32 10, label %if.end23.i.i
  ]

if.end23.i.i:
  %sub25.i.i = sub nsw i64 0, %magnitude.0.i.i
  %cond.i.i = select i1 %cmp1.i.i, i64 %sub25.i.i, i64 %magnitude.0.i.i
  store i64 %cond.i.i, i64* %arrayidx.i, align 8
  %add26.i.i = add i64 %length.0.i.i, 1
  %5 = load i8*, i8** %next.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %5, i64 %add26.i.i
  store i8* %add.ptr.i.i, i8** %next.i.i, align 8
  %has_started.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input.i, i32 0, i32 6
  store i8 1, i8* %has_started.i.i, align 1
  %ended_at_cr.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input.i, i32 0, i32 7
  store i8 0, i8* %ended_at_cr.i.i, align 4
  br label %imp_input_integer.exit

lor.rhs.i:
  %call1.i = call zeroext i1 @rt.read_carefully(%struct.imp_machine* %machine, i64 %site) nounwind
  br label %imp_input_integer.exit

imp_input_integer.exit:
  %6 = phi i1 [ %call1.i, %lor.rhs.i ], [ true, %if.end23.i.i ]
  ret i1 %6
}

define linkonce_odr zeroext i1 @imp_rt_read_real(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  %call = call zeroext i1 @rt.imp_input_real(%struct.imp_machine* %machine, i64 %site)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i64 %ends_line) noinline nounwind {
entry:
  %cmp = icmp ne i64 %ends_line, 0
  %call = call zeroext i1 @rt.imp_output_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i1 zeroext %cmp)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length) nounwind {
entry:
  %call = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_real(%struct.imp_machine* %machine, i64 %site, double %real) nounwind {
entry:
  %call = call zeroext i1 @rt.imp_output_real(%struct.imp_machine* %machine, i64 %site, double %real)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_fixed(%struct.imp_machine* %machine, i64 %site, double %real, i64 %places) noinline nounwind {
entry:
  %text.i = alloca [332 x i8], align 1
  %0 = bitcast [332 x i8]* %text.i to i8*
  %cmp.i = icmp slt i64 %places, 0
  %cmp1.i = icmp sgt i64 %places, 20
  %or.cond.i = or i1 %cmp.i, %cmp1.i
  br i1 %or.cond.i, label %if.then.i, label %if.end.i

if.then.i:
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_places, i64 %places) nounwind
  br label %imp_output_fixed.exit

if.end.i:
  %arraydecay.i = getelementptr inbounds [332 x i8], [332 x i8]* %text.i, i64 0, i64 0
  %conv.i = trunc i64 %places to i32
  %call3.i = call i64 @rt.imp_write_fixed(double %real, i32 signext %conv.i, i8* %arraydecay.i) nounwind
  %call4.i = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* %arraydecay.i, i64 %call3.i) nounwind
  br label %imp_output_fixed.exit

imp_output_fixed.exit:
  %retval.0.i = phi i1 [ %call.i, %if.then.i ], [ %call4.i, %if.end.i ]
  ret i1 %retval.0.i
}

define linkonce_odr zeroext i1 @imp_rt_print_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length, i64 %element_kind) nounwind {
entry:
  %0 = bitcast i64* %elements to i8*
  %conv = trunc i64 %element_kind to i32
  %call = call zeroext i1 @rt.imp_output_array(%struct.imp_machine* %machine, i64 %site, i8* %0, i64 %length, i32 zeroext %conv)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_value(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %value) nounwind {
entry:
  %sink.i = alloca %struct.imp_sink, align 8
  %0 = bitcast i64* %value to i8*
  %1 = bitcast %struct.imp_sink* %sink.i to i8*
  %machine1.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1.i, align 8
  %site2.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i, i32 0, i32 1
  store i64 %site, i64* %site2.i, align 8
  %put.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i, i32 0, i32 2
  store i1 (%struct.imp_sink*, i8*, i64)* @rt.put_in_output, i1 (%struct.imp_sink*, i8*, i64)** %put.i, align 8
  %target.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i, i32 0, i32 3
  store i8* null, i8** %target.i, align 8
  %call.i = call zeroext i1 @rt.imp_write_value(%struct.imp_sink* %sink.i, %struct.imp_datatype* %type, i8* %0) nounwind
  ret i1 %call.i
}

define linkonce_odr zeroext i1 @imp_rt_print_state(%struct.imp_machine* %machine, i64 %site, i64* %variables, i64* %frame, i64* %order) noinline nounwind {
entry:
  %sink.i.i = alloca %struct.imp_sink, align 8
  %call.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  br i1 %call.i, label %land.rhs.i, label %imp_output_fresh_line.exit

land.rhs.i:
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %is_within_line.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output.i, i32 0, i32 5
  %0 = load i8, i8* %is_within_line.i, align 4
  %tobool.i = trunc i8 %0 to i1
  br i1 %tobool.i, label %lor.rhs.i, label %imp_output_fresh_line.exit

lor.rhs.i:
  %call1.i = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.3.135, i64 0, i64 0), i64 1) nounwind
  br label %imp_output_fresh_line.exit

imp_output_fresh_line.exit:
  %1 = phi i1 [ false, %entry ], [ true, %land.rhs.i ], [ %call1.i, %lor.rhs.i ]
  %frombool = zext i1 %1 to i8
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 1, %imp_output_fresh_line.exit ], [ %inc, %imp_output_variable.exit ]
  %succeeded.0 = phi i8 [ %frombool, %imp_output_fresh_line.exit ], [ %frombool10, %imp_output_variable.exit ]
  %2 = load i64, i64* %order, align 8
  %cmp = icmp sle i64 %i.0, %2
  %tobool = trunc i8 %succeeded.0 to i1
  %spec.select = select i1 %cmp, i1 %tobool, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %arrayidx1 = getelementptr inbounds i64, i64* %order, i64 %i.0
  %3 = load i64, i64* %arrayidx1, align 8
  %mul = mul nsw i64 %3, 4
  %add.ptr = getelementptr inbounds i64, i64* %variables, i64 %mul
  %4 = load i64, i64* %add.ptr, align 8
  %5 = inttoptr i64 %4 to i8*
  %arrayidx4 = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %6 = load i64, i64* %arrayidx4, align 8
  %arrayidx5 = getelementptr inbounds i64, i64* %add.ptr, i64 3
  %7 = load i64, i64* %arrayidx5, align 8
  %8 = inttoptr i64 %7 to i8*
  %9 = bitcast i8* %8 to %struct.imp_datatype*
  %arrayidx7 = getelementptr inbounds i64, i64* %add.ptr, i64 2
  %10 = load i64, i64* %arrayidx7, align 8
  %add.ptr8 = getelementptr inbounds i64, i64* %frame, i64 %10
  %call.i10 = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* %5, i64 %6) nounwind
  br i1 %call.i10, label %land.lhs.true.i, label %imp_output_variable.exit

land.lhs.true.i:
  %call1.i11 = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([5 x i8], [5 x i8]* @rt.imp_output_variable.arrow, i64 0, i64 0), i64 4) nounwind
  br i1 %call1.i11, label %land.lhs.true2.i, label %imp_output_variable.exit

land.lhs.true2.i:
  %11 = bitcast i64* %add.ptr8 to i8*
  %12 = bitcast %struct.imp_sink* %sink.i.i to i8*
  %machine1.i.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i.i, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1.i.i, align 8
  %site2.i.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i.i, i32 0, i32 1
  store i64 %site, i64* %site2.i.i, align 8
  %put.i.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i.i, i32 0, i32 2
  store i1 (%struct.imp_sink*, i8*, i64)* @rt.put_in_output, i1 (%struct.imp_sink*, i8*, i64)** %put.i.i, align 8
  %target.i.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink.i.i, i32 0, i32 3
  store i8* null, i8** %target.i.i, align 8
  %call.i.i = call zeroext i1 @rt.imp_write_value(%struct.imp_sink* %sink.i.i, %struct.imp_datatype* %9, i8* %11) nounwind
  br i1 %call.i.i, label %land.rhs.i12, label %imp_output_variable.exit

land.rhs.i12:
  %call4.i = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.279, i64 0, i64 0), i64 1) nounwind
  br label %imp_output_variable.exit

imp_output_variable.exit:
  %13 = phi i1 [ false, %land.lhs.true2.i ], [ false, %land.lhs.true.i ], [ false, %for.body ], [ %call4.i, %land.rhs.i12 ]
  %frombool10 = zext i1 %13 to i8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  ret i1 %tobool
}

define linkonce_odr i64 @imp_rt_run_export(i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %files, i64 %steps, i64 %memory, i64 %stack) nounwind {
entry:
  %machine = alloca %struct.imp_machine, align 8
  %0 = bitcast %struct.imp_machine* %machine to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 360, i1 false)
  %limits = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %steps1 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 0
  store i64 %steps, i64* %steps1, align 8
  %memory2 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 1
  store i64 %memory, i64* %memory2, align 8
  %stack3 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 2
  store i64 %stack, i64* %stack3, align 8
  %call = call i64 @rt.run(%struct.imp_machine* %machine, i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %files)
  ret i64 %call
}

declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) nounwind

define internal i64 @rt.run(%struct.imp_machine* %machine, i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %files) nounwind {
entry:
  %here = alloca i8, align 1
  store i8 0, i8* %here, align 1
  %0 = ptrtoint i8* %here to i64
  %sub = sub nsw i64 %0, 32768
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 1
  store i64 %sub, i64* %arrayidx, align 8
  %fuel_ration = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 3
  store i64 9223372036854775807, i64* %fuel_ration, align 8
  %own_heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  store %struct.imp_heap* %own_heap, %struct.imp_heap** %heap, align 8
  %call1 = call signext i32 %code(%struct.imp_machine* %machine, i64* %frame, i64 100000)
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %buffer.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output.i, i32 0, i32 0
  %1 = load i8*, i8** %buffer.i, align 8
  %tobool.i = icmp ne i8* %1, null
  %lnot.ext.i = zext i1 %tobool.i to i32
  %conv.i = sext i32 %lnot.ext.i to i64
  %expval.i = call i64 @llvm.expect.i64(i64 %conv.i, i64 0) nounwind
  %tobool2.i = icmp ne i64 %expval.i, 0
  br i1 %tobool2.i, label %if.then.i, label %if.end.i

if.then.i:
  %call.i.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  %2 = load i8*, i8** %buffer.i, align 8
  %tobool.i.i.i = icmp ne i8* %2, null
  br i1 %tobool.i.i.i, label %if.then.i.i.i, label %imp_output_close.exit.i

if.then.i.i.i:
  call void @free(i8* %2) nounwind
  br label %imp_output_close.exit.i

imp_output_close.exit.i:
  store i8* null, i8** %buffer.i, align 8
  br label %if.end.i

if.end.i:
  %first_segment.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
  %3 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %first_segment.i, align 8
  %tobool3.i = icmp ne %struct.imp_stack_segment* %3, null
  %lnot.ext7.i = zext i1 %tobool3.i to i32
  %conv8.i = sext i32 %lnot.ext7.i to i64
  %expval9.i = call i64 @llvm.expect.i64(i64 %conv8.i, i64 0) nounwind
  %tobool10.i = icmp ne i64 %expval9.i, 0
  br i1 %tobool10.i, label %while.cond.i.i, label %imp_machine_finish.exit

while.cond.i.i:
  %4 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %first_segment.i, align 8
  %tobool.i.i = icmp ne %struct.imp_stack_segment* %4, null
  br i1 %tobool.i.i, label %while.body.i.i, label %imp_machine_finish.exit

while.body.i.i:
  %inner.i.i = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %4, i32 0, i32 1
  %5 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %inner.i.i, align 8
  store %struct.imp_stack_segment* %5, %struct.imp_stack_segment** %first_segment.i, align 8
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %6 = load i64, i64* %stack_bytes.i.i, align 8
  %sub.i.i = sub i64 %6, 4194304
  store i64 %sub.i.i, i64* %stack_bytes.i.i, align 8
  %7 = bitcast %struct.imp_stack_segment* %4 to i8*
  call void @free(i8* %7) nounwind
  br label %while.cond.i.i

imp_machine_finish.exit:
  %failure.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure.i, i32 0, i32 0
  %8 = load %struct.imp_fault*, %struct.imp_fault** %fault.i, align 8
  %tobool13.i = icmp ne %struct.imp_fault* %8, null
  %lnot14.i = xor i1 %tobool13.i, true
  br i1 %lnot14.i, label %if.end, label %if.then

if.then:
  call void @rt.report(%struct.imp_failure* %failure.i, i8* %files) cold
  br label %if.end

if.end:
  call void bitcast (void (%struct.imp_machine.128*)* @rt.imp_machine_free to void (%struct.imp_machine*)*)(%struct.imp_machine* %machine)
  %cond = select i1 %lnot14.i, i32 0, i32 3
  %conv = sext i32 %cond to i64
  ret i64 %conv
}

define internal void @rt.report(%struct.imp_failure* %failure, i8* %files) cold noinline nounwind {
entry:
  %text.i8.i = alloca [22 x i8], align 1
  %text.i.i = alloca [22 x i8], align 1
  %message = alloca %struct.imp_message, align 8
  %line = alloca %struct.error_line, align 8
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %0 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %details = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %0, i32 0, i32 1
  %1 = load i32, i32* %details, align 4
  %cmp = icmp eq i32 %1, 2
  br i1 %cmp, label %cond.true, label %cond.end

cond.true:
  %first = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 2
  %2 = load i64, i64* %first, align 8
  %conv = trunc i64 %2 to i32
  %call = call i8* @strerror(i32 signext %conv)
  br label %cond.end

cond.end:
  %cond = phi i8* [ %call, %cond.true ], [ null, %entry ]
  %3 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %details1.i = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %3, i32 0, i32 1
  %4 = load i32, i32* %details1.i, align 4
  %numbers.i = getelementptr inbounds %struct.imp_message, %struct.imp_message* %message, i32 0, i32 1
  %arrayidx.i = getelementptr inbounds [2 x [21 x i8]], [2 x [21 x i8]]* %numbers.i, i64 0, i64 0
  %arraydecay.i = getelementptr inbounds [21 x i8], [21 x i8]* %arrayidx.i, i64 0, i64 0
  %arrayidx3.i = getelementptr inbounds [2 x [21 x i8]], [2 x [21 x i8]]* %numbers.i, i64 0, i64 1
  %arraydecay4.i = getelementptr inbounds [21 x i8], [21 x i8]* %arrayidx3.i, i64 0, i64 0
  %cmp.i = icmp eq i32 %4, 3
  %cmp5.i = icmp eq i32 %4, 4
  switch i32 %4, label %cond.end.i [
    i32 4, label %cond.true.i
    i32 3, label %cond.true.i
  ]

cond.true.i:
  %first6.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 2
  %5 = load i64, i64* %first6.i, align 8
  %call.i = call i64 @rt.imp_decimal_write(i64 %5, i8* %arraydecay.i) nounwind
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i64 [ %call.i, %cond.true.i ], [ 0, %cond.end ]
  %arrayidx7.i = getelementptr inbounds i8, i8* %arraydecay.i, i64 %cond.i
  store i8 0, i8* %arrayidx7.i, align 1
  br i1 %cmp5.i, label %cond.true9.i, label %cond.end13.i

cond.true9.i:
  %second10.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 3
  %6 = load i64, i64* %second10.i, align 8
  %call11.i = call i64 @rt.imp_decimal_write(i64 %6, i8* %arraydecay4.i) nounwind
  br label %cond.end13.i

cond.end13.i:
  %cond14.i = phi i64 [ %call11.i, %cond.true9.i ], [ 0, %cond.end.i ]
  %arrayidx15.i = getelementptr inbounds i8, i8* %arraydecay4.i, i64 %cond14.i
  store i8 0, i8* %arrayidx15.i, align 1
  %7 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %lead.i = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %7, i32 0, i32 2
  %8 = load i8*, i8** %lead.i, align 8
  %parts.i = getelementptr inbounds %struct.imp_message, %struct.imp_message* %message, i32 0, i32 0
  %arrayidx17.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 0
  store i8* %8, i8** %arrayidx17.i, align 8
  %cmp18.i = icmp eq i32 %4, 2
  %errno_text.arraydecay.i = select i1 %cmp18.i, i8* %cond, i8* %arraydecay.i
  %arrayidx24.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 1
  store i8* %errno_text.arraydecay.i, i8** %arrayidx24.i, align 8
  %cmp25.i = icmp eq i32 %4, 1
  br i1 %cmp25.i, label %if.then.i, label %imp_word_failure.exit

if.then.i:
  %first26.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 2
  %9 = load i64, i64* %first26.i, align 8
  %10 = inttoptr i64 %9 to i8*
  store i8* %10, i8** %arrayidx24.i, align 8
  br label %imp_word_failure.exit

imp_word_failure.exit:
  %11 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %rest.i = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %11, i32 0, i32 3
  %12 = load i8*, i8** %rest.i, align 8
  %arrayidx32.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 2
  store i8* %12, i8** %arrayidx32.i, align 8
  %arrayidx34.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 3
  store i8* %arraydecay4.i, i8** %arrayidx34.i, align 8
  %length = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 0
  store i64 0, i64* %length, align 8
  %site = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 1
  %13 = load i64, i64* %site, align 8
  %shr.i = lshr i64 %13, 32
  %conv.i = trunc i64 %shr.i to i32
  %conv1.i = trunc i64 %13 to i32
  %div.i = udiv i32 %conv.i, 134217728
  %mul.i = mul i32 %div.i, 32
  %div2.i = udiv i32 %conv1.i, 134217728
  %add.i = add i32 %mul.i, %div2.i
  br label %while.cond.i

while.cond.i:
  %files.addr.0.i = phi i8* [ %files, %imp_word_failure.exit ], [ %incdec.ptr.i, %while.body.i ]
  %index.0.i = phi i32 [ %add.i, %imp_word_failure.exit ], [ %sub.i, %while.body.i ]
  %cmp.i6 = icmp ugt i32 %index.0.i, 0
  br i1 %cmp.i6, label %while.body.i, label %put_site.exit

while.body.i:
  %incdec.ptr.i = getelementptr inbounds i8, i8* %files.addr.0.i, i32 1
  %14 = load i8, i8* %files.addr.0.i, align 1
  %conv4.i = zext i8 %14 to i32
  %cmp5.i7 = icmp eq i32 %conv4.i, 0
  %conv6.i = zext i1 %cmp5.i7 to i32
  %sub.i = sub i32 %index.0.i, %conv6.i
  br label %while.cond.i

put_site.exit:
  call void @rt.put_text(%struct.error_line* %line, i8* %files.addr.0.i) nounwind
  %rem.i = urem i32 %conv.i, 134217728
  %15 = bitcast [22 x i8]* %text.i.i to i8*
  %arrayidx.i.i = getelementptr inbounds [22 x i8], [22 x i8]* %text.i.i, i64 0, i64 0
  store i8 58, i8* %arrayidx.i.i, align 1
  %conv.i.i = zext i32 %rem.i to i64
  %add.ptr.i.i = getelementptr inbounds i8, i8* %arrayidx.i.i, i64 1
  %call.i.i = call i64 @rt.imp_decimal_write(i64 %conv.i.i, i8* %add.ptr.i.i) nounwind
  %add.i.i = add i64 1, %call.i.i
  %arrayidx1.i.i = getelementptr inbounds [22 x i8], [22 x i8]* %text.i.i, i64 0, i64 %add.i.i
  store i8 0, i8* %arrayidx1.i.i, align 1
  call void @rt.put_text(%struct.error_line* %line, i8* %arrayidx.i.i) nounwind
  %rem7.i = urem i32 %conv1.i, 134217728
  %16 = bitcast [22 x i8]* %text.i8.i to i8*
  %arrayidx.i9.i = getelementptr inbounds [22 x i8], [22 x i8]* %text.i8.i, i64 0, i64 0
  store i8 58, i8* %arrayidx.i9.i, align 1
  %conv.i10.i = zext i32 %rem7.i to i64
  %add.ptr.i11.i = getelementptr inbounds i8, i8* %arrayidx.i9.i, i64 1
  %call.i12.i = call i64 @rt.imp_decimal_write(i64 %conv.i10.i, i8* %add.ptr.i11.i) nounwind
  %add.i13.i = add i64 1, %call.i12.i
  %arrayidx1.i14.i = getelementptr inbounds [22 x i8], [22 x i8]* %text.i8.i, i64 0, i64 %add.i13.i
  store i8 0, i8* %arrayidx1.i14.i, align 1
  call void @rt.put_text(%struct.error_line* %line, i8* %arrayidx.i9.i) nounwind
  call void @rt.put_text(%struct.error_line* %line, i8* getelementptr inbounds ([18 x i8], [18 x i8]* @rt.str, i64 0, i64 0))
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 0, %put_site.exit ], [ %inc, %for.body ]
  %cmp1 = icmp ult i64 %i.0, 4
  br i1 %cmp1, label %for.body, label %for.end

for.body:
  %arrayidx = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 %i.0
  %17 = load i8*, i8** %arrayidx, align 8
  call void @rt.put_text(%struct.error_line* %line, i8* %17)
  %inc = add i64 %i.0, 1
  br label %for.cond

for.end:
  call void @rt.put_text(%struct.error_line* %line, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.1, i64 0, i64 0))
  %bytes.i = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 1
  %arraydecay.i8 = getelementptr inbounds [512 x i8], [512 x i8]* %bytes.i, i64 0, i64 0
  %18 = load i64, i64* %length, align 8
  %call.i9 = call signext i32 @rt.imp_write_all(i32 signext 2, i8* %arraydecay.i8, i64 %18, %struct.imp_watch* null) nounwind
  store i64 0, i64* %length, align 8
  ret void
}

declare i8* @strerror(i32 signext)

define internal void @rt.put_text(%struct.error_line* %line, i8* %text) noinline nounwind {
entry:
  br label %for.cond

for.cond:
  %text.addr.0 = phi i8* [ %text, %entry ], [ %incdec.ptr, %if.end ]
  %0 = load i8, i8* %text.addr.0, align 1
  %conv = zext i8 %0 to i32
  %cmp = icmp ne i32 %conv, 0
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %length = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 0
  %1 = load i64, i64* %length, align 8
  %cmp2 = icmp eq i64 %1, 512
  br i1 %cmp2, label %if.then, label %if.end

if.then:
  %bytes.i = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 1
  %arraydecay.i = getelementptr inbounds [512 x i8], [512 x i8]* %bytes.i, i64 0, i64 0
  %call.i = call signext i32 @rt.imp_write_all(i32 signext 2, i8* %arraydecay.i, i64 %1, %struct.imp_watch* null) nounwind
  store i64 0, i64* %length, align 8
  br label %if.end

if.end:
  %2 = load i8, i8* %text.addr.0, align 1
  %bytes = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 1
  %3 = load i64, i64* %length, align 8
  %inc = add i64 %3, 1
  store i64 %inc, i64* %length, align 8
  %arrayidx = getelementptr inbounds [512 x i8], [512 x i8]* %bytes, i64 0, i64 %3
  store i8 %2, i8* %arrayidx, align 1
  %incdec.ptr = getelementptr inbounds i8, i8* %text.addr.0, i32 1
  br label %for.cond

for.end:
  ret void
}

declare i64 @llvm.expect.i64(i64, i64) nounwind

define linkonce_odr i64 @imp_rt_run_main(i32 (%struct.imp_machine*, i64*, i64)* %code, i8* %files, i64 %steps, i64 %memory, i64 %stack) noinline nounwind {
entry:
  %.compoundliteral.sroa.0 = alloca { [5 x i64], %struct.imp_failure }, align 8
  %.compoundliteral.sroa.2 = alloca i64, align 8
  %.compoundliteral.sroa.3 = alloca i64, align 8
  %.compoundliteral.sroa.4 = alloca i64, align 8
  %.compoundliteral.sroa.5 = alloca [201 x i8], align 8
  %.compoundliteral.sroa.53 = alloca i8, align 1
  %.compoundliteral.sroa.6 = alloca [62 x i8], align 2
  %.compoundliteral.sroa.0.0.sroa_cast7 = bitcast { [5 x i64], %struct.imp_failure }* %.compoundliteral.sroa.0 to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.0.0.sroa_cast7, i8 0, i64 72, i1 false)
  store i64 0, i64* %.compoundliteral.sroa.2, align 8
  store i64 0, i64* %.compoundliteral.sroa.3, align 8
  store i64 0, i64* %.compoundliteral.sroa.4, align 8
  %.compoundliteral.sroa.5.0.sroa_idx6 = getelementptr inbounds [201 x i8], [201 x i8]* %.compoundliteral.sroa.5, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.5.0.sroa_idx6, i8 0, i64 201, i1 false)
  call void @llvm.memset.p0i8.i64(i8* align 1 %.compoundliteral.sroa.53, i8 0, i64 1, i1 false)
  %.compoundliteral.sroa.6.0.sroa_idx5 = getelementptr inbounds [62 x i8], [62 x i8]* %.compoundliteral.sroa.6, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 2 %.compoundliteral.sroa.6.0.sroa_idx5, i8 0, i64 62, i1 false)
  store i64 %steps, i64* %.compoundliteral.sroa.2, align 8
  store i64 %memory, i64* %.compoundliteral.sroa.3, align 8
  store i64 %stack, i64* %.compoundliteral.sroa.4, align 8
  store i8 1, i8* %.compoundliteral.sroa.53, align 1
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 bitcast (%struct.imp_machine* @rt.main_machine to i8*), i8* align 8 %.compoundliteral.sroa.0.0.sroa_cast7, i64 72, i1 true)
  %.compoundliteral.sroa.2.0..compoundliteral.sroa.2.0..compoundliteral.sroa.2.0.copyload = load volatile i64, i64* %.compoundliteral.sroa.2, align 8
  store volatile i64 %.compoundliteral.sroa.2.0..compoundliteral.sroa.2.0..compoundliteral.sroa.2.0.copyload, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 0), align 8
  %.compoundliteral.sroa.3.0..compoundliteral.sroa.3.0..compoundliteral.sroa.3.0.copyload = load volatile i64, i64* %.compoundliteral.sroa.3, align 8
  store volatile i64 %.compoundliteral.sroa.3.0..compoundliteral.sroa.3.0..compoundliteral.sroa.3.0.copyload, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 1), align 8
  %.compoundliteral.sroa.4.0..compoundliteral.sroa.4.0..compoundliteral.sroa.4.0.copyload = load volatile i64, i64* %.compoundliteral.sroa.4, align 8
  store volatile i64 %.compoundliteral.sroa.4.0..compoundliteral.sroa.4.0..compoundliteral.sroa.4.0.copyload, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 2), align 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 bitcast (i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 3) to i8*), i8* align 8 %.compoundliteral.sroa.5.0.sroa_idx6, i64 201, i1 true)
  %.compoundliteral.sroa.53.0..compoundliteral.sroa.53.0..compoundliteral.sroa.53.0.copyload = load volatile i8, i8* %.compoundliteral.sroa.53, align 1
  store volatile i8 %.compoundliteral.sroa.53.0..compoundliteral.sroa.53.0..compoundliteral.sroa.53.0.copyload, i8* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 15, i32 4), align 1
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 2 getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 15, i32 5), i8* align 2 %.compoundliteral.sroa.6.0.sroa_idx5, i64 62, i1 true)
  %call = call void (i32)* @signal(i32 signext 13, void (i32)* inttoptr (i64 1 to void (i32)*))
  %call.i = call void (i32)* @signal(i32 signext 2, void (i32)* inttoptr (i64 1 to void (i32)*)) nounwind
  %cmp.i = icmp ne void (i32)* %call.i, inttoptr (i64 1 to void (i32)*)
  br i1 %cmp.i, label %if.then.i, label %catch_unless_ignored.exit

if.then.i:
  %call1.i = call void (i32)* @signal(i32 signext 2, void (i32)* @rt.rescue_and_die) nounwind
  br label %catch_unless_ignored.exit

catch_unless_ignored.exit:
  %call.i8 = call void (i32)* @signal(i32 signext 15, void (i32)* inttoptr (i64 1 to void (i32)*)) nounwind
  %cmp.i9 = icmp ne void (i32)* %call.i8, inttoptr (i64 1 to void (i32)*)
  br i1 %cmp.i9, label %if.then.i11, label %catch_unless_ignored.exit12

if.then.i11:
  %call1.i10 = call void (i32)* @signal(i32 signext 15, void (i32)* @rt.rescue_and_die) nounwind
  br label %catch_unless_ignored.exit12

catch_unless_ignored.exit12:
  %call4 = call i64 @rt.run(%struct.imp_machine* @rt.main_machine, i32 (%struct.imp_machine*, i64*, i64)* %code, i64* null, i8* %files)
  ret i64 %call4
}

declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) nounwind

declare void (i32)* @signal(i32 signext, void (i32)*)

define internal void @rt.rescue_and_die(i32 signext %number) nounwind {
entry:
  %waits.i = alloca i32, align 4
  %watch.i = alloca %struct.imp_watch, align 8
  %call = call void (i32)* @signal(i32 signext %number, void (i32)* null)
  %0 = bitcast i32* %waits.i to i8*
  %1 = bitcast %struct.imp_watch* %watch.i to i8*
  %2 = load volatile i8, i8* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 14, i32 6), align 1
  %tobool.i = trunc i8 %2 to i1
  br i1 %tobool.i, label %imp_output_rescue.exit, label %if.end.i

if.end.i:
  %call.i = call i32* @imp_libc_errno() nounwind
  %3 = load i32, i32* %call.i, align 4
  store i32 20, i32* %waits.i, align 4
  %goes_on.i = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch.i, i32 0, i32 0
  store i1 (i8*)* @rt.count_down, i1 (i8*)** %goes_on.i, align 8
  %data.i = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch.i, i32 0, i32 1
  store i8* %0, i8** %data.i, align 8
  %4 = load i8*, i8** getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 14, i32 0), align 8
  %5 = load i64, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 14, i32 1), align 8
  %call1.i = call signext i32 @rt.imp_write_all(i32 signext 1, i8* %4, i64 %5, %struct.imp_watch* %watch.i) nounwind
  store i64 0, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 14, i32 1), align 8
  %call3.i = call i32* @imp_libc_errno() nounwind
  store i32 %3, i32* %call3.i, align 4
  br label %imp_output_rescue.exit

imp_output_rescue.exit:
  %call1 = call signext i32 @raise(i32 signext %number)
  ret void
}

declare signext i32 @raise(i32 signext)

define linkonce_odr i64* @imp_rt_new_state(i64* %image, i64 %image_words, i64 %words) nounwind {
entry:
  %add = add i64 %words, 1
  %call = call i8* @calloc(i64 %add, i64 8)
  %0 = bitcast i8* %call to i64*
  %tobool = icmp ne i64* %0, null
  br i1 %tobool, label %cond.true, label %cond.end

cond.true:
  %1 = bitcast i64* %image to i8*
  %mul = mul i64 %image_words, 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %call, i8* align 8 %1, i64 %mul, i1 false)
  br label %cond.end

cond.end:
  %cond = phi i8* [ %call, %cond.true ], [ null, %entry ]
  %2 = bitcast i8* %cond to i64*
  ret i64* %2
}

define linkonce_odr void @imp_rt_free_state(i64* %state) nounwind {
entry:
  %0 = bitcast i64* %state to i8*
  call void @free(i8* %0)
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_use_state(%struct.imp_machine* %machine, i64 %site, i64* %state, i64 %array_bytes) nounwind {
entry:
  %0 = bitcast i64* %state to i8*
  %1 = ptrtoint i8* %0 to i64
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 4
  store i64 %1, i64* %arrayidx, align 8
  %state_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  store i64 %array_bytes, i64* %state_bytes.i, align 8
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 1
  %2 = load i64, i64* %memory.i.i, align 8
  %cmp.i.i = icmp ult i64 %2, 4611686018427387903
  %..i.i = select i1 %cmp.i.i, i64 %2, i64 4611686018427387903
  %cmp.i = icmp ule i64 %array_bytes, %..i.i
  br i1 %cmp.i, label %land.rhs, label %lor.rhs.i

lor.rhs.i:
  %cmp.i6.i = icmp ult i64 %2, 9223372036854775807
  %..i7.i = select i1 %cmp.i6.i, i64 %2, i64 9223372036854775807
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_memory_limit, i64 %..i7.i) nounwind
  br i1 %call.i.i, label %land.rhs, label %land.end

land.rhs:
  %tobool = icmp ne i64* %state, null
  br i1 %tobool, label %land.end, label %lor.rhs

lor.rhs:
  %call2 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0)
  br label %land.end

land.end:
  %3 = phi i1 [ false, %lor.rhs.i ], [ true, %land.rhs ], [ %call2, %lor.rhs ]
  ret i1 %3
}

define linkonce_odr i64* @imp_rt_new_heap_state(i64* %image, i64 %image_words, i64 %words, %struct.imp_datatype* %type) nounwind {
entry:
  %mul = mul i64 %words, 8
  %add = add i64 96, %mul
  %call = call i8* @calloc(i64 1, i64 %add)
  %0 = bitcast i8* %call to %struct.heap_state*
  %tobool = icmp ne %struct.heap_state* %0, null
  br i1 %tobool, label %if.end, label %return

if.end:
  %heap = getelementptr inbounds %struct.heap_state, %struct.heap_state* %0, i32 0, i32 0
  %overhead = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %heap, i32 0, i32 3
  store i64 64, i64* %overhead, align 8
  %type1 = getelementptr inbounds %struct.heap_state, %struct.heap_state* %0, i32 0, i32 1
  store %struct.imp_datatype* %type, %struct.imp_datatype** %type1, align 8
  %image2 = getelementptr inbounds %struct.heap_state, %struct.heap_state* %0, i32 0, i32 2
  store i64* %image, i64** %image2, align 8
  %image_words3 = getelementptr inbounds %struct.heap_state, %struct.heap_state* %0, i32 0, i32 3
  store i64 %image_words, i64* %image_words3, align 8
  %words4 = getelementptr inbounds %struct.heap_state, %struct.heap_state* %0, i32 0, i32 7
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %words4, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ %arraydecay, %if.end ], [ null, %entry ]
  ret i64* %retval.0
}

define linkonce_odr void @imp_rt_free_heap_state(i64* %state) nounwind {
entry:
  %machine = alloca %struct.imp_machine, align 8
  %tobool = icmp ne i64* %state, null
  br i1 %tobool, label %if.end, label %return

if.end:
  %0 = bitcast %struct.imp_machine* %machine to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 360, i1 false)
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %1 = bitcast i64* %state to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %1, i64 -96
  %2 = bitcast i8* %add.ptr.i to %struct.heap_state*
  %heap1 = getelementptr inbounds %struct.heap_state, %struct.heap_state* %2, i32 0, i32 0
  store %struct.imp_heap* %heap1, %struct.imp_heap** %heap, align 8
  call void @rt.imp_heap_sweep(%struct.imp_machine* %machine)
  %results = getelementptr inbounds %struct.heap_state, %struct.heap_state* %2, i32 0, i32 5
  %3 = load %struct.kept_result*, %struct.kept_result** %results, align 8
  %4 = bitcast %struct.kept_result* %3 to i8*
  call void @free(i8* %4)
  call void @free(i8* %add.ptr.i)
  br label %return

return:
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_enter_heap_state(%struct.imp_machine* %machine, i64 %site, i64* %state, i64 %array_bytes, i64 %may_nest) nounwind {
entry:
  %tobool = icmp ne i64* %state, null
  br i1 %tobool, label %if.end, label %if.then

if.then:
  %0 = bitcast i64* %state to i8*
  %1 = ptrtoint i8* %0 to i64
  %words.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i = getelementptr inbounds [5 x i64], [5 x i64]* %words.i, i64 0, i64 4
  store i64 %1, i64* %arrayidx.i, align 8
  %state_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  store i64 %array_bytes, i64* %state_bytes.i.i, align 8
  %limits.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 1
  %2 = load i64, i64* %memory.i.i.i, align 8
  %cmp.i.i.i = icmp ult i64 %2, 4611686018427387903
  %..i.i.i = select i1 %cmp.i.i.i, i64 %2, i64 4611686018427387903
  %cmp.i.i = icmp ule i64 %array_bytes, %..i.i.i
  br i1 %cmp.i.i, label %lor.rhs.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %cmp.i6.i.i = icmp ult i64 %2, 9223372036854775807
  %..i7.i.i = select i1 %cmp.i6.i.i, i64 %2, i64 9223372036854775807
  %call.i.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_memory_limit, i64 %..i7.i.i) nounwind
  br i1 %call.i.i.i, label %lor.rhs.i, label %return

lor.rhs.i:
  %call2.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0) nounwind
  br label %return

if.end:
  %3 = bitcast i64* %state to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %3, i64 -96
  %4 = bitcast i8* %add.ptr.i to %struct.heap_state*
  %heap = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 0
  %heap2 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  store %struct.imp_heap* %heap, %struct.imp_heap** %heap2, align 8
  %executions = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 4
  %5 = load i64, i64* %executions, align 8
  %inc = add nsw i64 %5, 1
  store i64 %inc, i64* %executions, align 8
  %cmp = icmp sle i64 %5, 0
  %tobool3 = icmp ne i64 %may_nest, 0
  %or.cond = or i1 %cmp, %tobool3
  br i1 %or.cond, label %if.end6, label %if.then4

if.then4:
  %call5 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_in_use, i64 0)
  br label %return

if.end6:
  %levels = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 6
  %6 = load i64, i64* %levels, align 8
  %cmp8 = icmp sgt i64 %inc, %6
  br i1 %cmp8, label %land.lhs.true9, label %if.end13

land.lhs.true9:
  %results1.i = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 5
  %7 = load %struct.kept_result*, %struct.kept_result** %results1.i, align 8
  %8 = bitcast %struct.kept_result* %7 to i8*
  %add.i = add nsw i64 %6, 1
  %mul.i = mul i64 %add.i, 32
  %call.i = call i8* @realloc(i8* %8, i64 %mul.i) nounwind
  %9 = bitcast i8* %call.i to %struct.kept_result*
  %tobool.i25 = icmp ne %struct.kept_result* %9, null
  br i1 %tobool.i25, label %if.end.i, label %if.then11

if.end.i:
  %10 = load i64, i64* %levels, align 8
  %inc.i = add nsw i64 %10, 1
  store i64 %inc.i, i64* %levels, align 8
  %arrayidx.i26 = getelementptr inbounds %struct.kept_result, %struct.kept_result* %9, i64 %10
  %type.i = getelementptr inbounds %struct.kept_result, %struct.kept_result* %arrayidx.i26, i32 0, i32 0
  store %struct.imp_datatype* null, %struct.imp_datatype** %type.i, align 8
  store %struct.kept_result* %9, %struct.kept_result** %results1.i, align 8
  br label %if.end13

if.then11:
  %call12 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0)
  br label %return

if.end13:
  %11 = ptrtoint i8* %3 to i64
  %words.i27 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i28 = getelementptr inbounds [5 x i64], [5 x i64]* %words.i27, i64 0, i64 4
  store i64 %11, i64* %arrayidx.i28, align 8
  %state_bytes.i.i29 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  store i64 %array_bytes, i64* %state_bytes.i.i29, align 8
  %limits.i.i.i30 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i31 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i30, i32 0, i32 1
  %12 = load i64, i64* %memory.i.i.i31, align 8
  %cmp.i.i.i32 = icmp ult i64 %12, 4611686018427387903
  %..i.i.i33 = select i1 %cmp.i.i.i32, i64 %12, i64 4611686018427387903
  %cmp.i.i34 = icmp ule i64 %array_bytes, %..i.i.i33
  br i1 %cmp.i.i34, label %land.rhs.i40, label %lor.rhs.i.i38

lor.rhs.i.i38:
  %cmp.i6.i.i35 = icmp ult i64 %12, 9223372036854775807
  %..i7.i.i36 = select i1 %cmp.i6.i.i35, i64 %12, i64 9223372036854775807
  %call.i.i.i37 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_memory_limit, i64 %..i7.i.i36) nounwind
  br i1 %call.i.i.i37, label %land.rhs.i40, label %return

land.rhs.i40:
  %image = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 2
  %13 = load i64*, i64** %image, align 8
  %tobool17 = icmp ne i64* %13, null
  br i1 %tobool17, label %if.then18, label %return

if.then18:
  %14 = bitcast i64* %13 to i8*
  %image_words = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 3
  %15 = load i64, i64* %image_words, align 8
  %mul = mul i64 %15, 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %3, i8* align 8 %14, i64 %mul, i1 false)
  %type = getelementptr inbounds %struct.heap_state, %struct.heap_state* %4, i32 0, i32 1
  %16 = load %struct.imp_datatype*, %struct.imp_datatype** %type, align 8
  %owns_memory.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %16, i32 0, i32 3
  %17 = load i8, i8* %owns_memory.i.i, align 4
  %tobool.i.i = trunc i8 %17 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i44, label %if.end22

lor.rhs.i.i44:
  %call.i.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 %site, i32 zeroext 1, %struct.imp_datatype* %16, i8* %3, i64 1) nounwind
  br i1 %call.i.i, label %if.end22, label %return

if.end22:
  store i64* null, i64** %image, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call12, %if.then11 ], [ %call5, %if.then4 ], [ false, %lor.rhs.i.i44 ], [ true, %if.end22 ], [ true, %land.rhs.i40 ], [ false, %lor.rhs.i.i ], [ %call2.i, %lor.rhs.i ], [ false, %lor.rhs.i.i38 ]
  ret i1 %retval.0
}

define linkonce_odr void @imp_rt_keep_result(%struct.imp_machine* %machine, i64* %state, %struct.imp_datatype* %type, i64* %result) nounwind {
entry:
  %0 = bitcast i64* %state to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 -96
  %1 = bitcast i8* %add.ptr.i to %struct.heap_state*
  %results = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 5
  %2 = load %struct.kept_result*, %struct.kept_result** %results, align 8
  %executions = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 4
  %3 = load i64, i64* %executions, align 8
  %sub = sub nsw i64 %3, 1
  %arrayidx = getelementptr inbounds %struct.kept_result, %struct.kept_result* %2, i64 %sub
  %type.i = getelementptr inbounds %struct.kept_result, %struct.kept_result* %arrayidx, i32 0, i32 0
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i, align 8
  %tobool.i = icmp ne %struct.imp_datatype* %4, null
  br i1 %tobool.i, label %if.then.i, label %drop_result.exit

if.then.i:
  %slots.i = getelementptr inbounds %struct.kept_result, %struct.kept_result* %arrayidx, i32 0, i32 1
  %arraydecay.i = getelementptr inbounds [3 x i64], [3 x i64]* %slots.i, i64 0, i64 0
  %5 = bitcast i64* %arraydecay.i to i8*
  %owns_memory.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 3
  %6 = load i8, i8* %owns_memory.i.i.i, align 4
  %tobool.i.i.i = trunc i8 %6 to i1
  br i1 %tobool.i.i.i, label %if.then.i.i.i, label %drop_result.exit

if.then.i.i.i:
  %call.i.i.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %4, i8* %5, i64 1) nounwind
  br label %drop_result.exit

drop_result.exit:
  store %struct.imp_datatype* %type, %struct.imp_datatype** %type.i, align 8
  %slots = getelementptr inbounds %struct.kept_result, %struct.kept_result* %arrayidx, i32 0, i32 1
  %arraydecay = getelementptr inbounds [3 x i64], [3 x i64]* %slots, i64 0, i64 0
  %7 = bitcast i64* %arraydecay to i8*
  %8 = bitcast i64* %result to i8*
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 1
  %9 = load i32, i32* %size, align 4
  %conv = zext i32 %9 to i64
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %7, i8* align 8 %8, i64 %conv, i1 false)
  ret void
}

define linkonce_odr void @imp_rt_leave_heap_state(%struct.imp_machine* %machine, i64* %state, i64 %is_main) nounwind {
entry:
  %tobool = icmp ne i64* %state, null
  br i1 %tobool, label %if.end, label %return

if.end:
  %0 = bitcast i64* %state to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 -96
  %1 = bitcast i8* %add.ptr.i to %struct.heap_state*
  %executions = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 4
  %2 = load i64, i64* %executions, align 8
  %levels = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 6
  %3 = load i64, i64* %levels, align 8
  %cmp = icmp slt i64 %2, %3
  br i1 %cmp, label %if.then1, label %if.end3

if.then1:
  %results = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 5
  %4 = load %struct.kept_result*, %struct.kept_result** %results, align 8
  %arrayidx = getelementptr inbounds %struct.kept_result, %struct.kept_result* %4, i64 %2
  %type.i = getelementptr inbounds %struct.kept_result, %struct.kept_result* %arrayidx, i32 0, i32 0
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i, align 8
  %tobool.i = icmp ne %struct.imp_datatype* %5, null
  br i1 %tobool.i, label %if.then.i, label %drop_result.exit

if.then.i:
  %slots.i = getelementptr inbounds %struct.kept_result, %struct.kept_result* %arrayidx, i32 0, i32 1
  %arraydecay.i = getelementptr inbounds [3 x i64], [3 x i64]* %slots.i, i64 0, i64 0
  %6 = bitcast i64* %arraydecay.i to i8*
  %owns_memory.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 3
  %7 = load i8, i8* %owns_memory.i.i.i, align 4
  %tobool.i.i.i = trunc i8 %7 to i1
  br i1 %tobool.i.i.i, label %if.then.i.i.i, label %drop_result.exit

if.then.i.i.i:
  %call.i.i.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %5, i8* %6, i64 1) nounwind
  br label %drop_result.exit

drop_result.exit:
  store %struct.imp_datatype* null, %struct.imp_datatype** %type.i, align 8
  br label %if.end3

if.end3:
  %tobool4 = icmp ne i64 %is_main, 0
  br i1 %tobool4, label %lor.end, label %lor.rhs

lor.rhs:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %8 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool5 = icmp ne %struct.imp_fault* %8, null
  br label %lor.end

lor.end:
  %9 = phi i1 [ true, %if.end3 ], [ %tobool5, %lor.rhs ]
  %lor.ext = zext i1 %9 to i32
  %heap = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 0
  %has_garbage = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %heap, i32 0, i32 5
  %10 = load i8, i8* %has_garbage, align 8
  %tobool6 = trunc i8 %10 to i1
  %conv = zext i1 %tobool6 to i32
  %or = or i32 %conv, %lor.ext
  %tobool7 = icmp ne i32 %or, 0
  %frombool = zext i1 %tobool7 to i8
  store i8 %frombool, i8* %has_garbage, align 8
  %11 = load i64, i64* %executions, align 8
  %dec = add nsw i64 %11, -1
  store i64 %dec, i64* %executions, align 8
  %cmp9 = icmp eq i64 %dec, 0
  br i1 %cmp9, label %land.lhs.true, label %if.end31

land.lhs.true:
  %12 = load i8, i8* %has_garbage, align 8
  %tobool13 = trunc i8 %12 to i1
  br i1 %tobool13, label %if.then15, label %if.end31

if.then15:
  %image = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 2
  %13 = load i64*, i64** %image, align 8
  %tobool16 = icmp ne i64* %13, null
  br i1 %tobool16, label %if.end18, label %if.then17

if.then17:
  %type = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 1
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %type, align 8
  %call.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 2, %struct.imp_datatype* %14, i8* %0, i64 1) nounwind
  br label %if.end18

if.end18:
  %15 = load i64, i64* %levels, align 8
  %cmp20 = icmp sgt i64 %15, 0
  br i1 %cmp20, label %land.lhs.true22, label %if.end30

land.lhs.true22:
  %results23 = getelementptr inbounds %struct.heap_state, %struct.heap_state* %1, i32 0, i32 5
  %16 = load %struct.kept_result*, %struct.kept_result** %results23, align 8
  %type24 = getelementptr inbounds %struct.kept_result, %struct.kept_result* %16, i32 0, i32 0
  %17 = load %struct.imp_datatype*, %struct.imp_datatype** %type24, align 8
  %tobool25 = icmp ne %struct.imp_datatype* %17, null
  br i1 %tobool25, label %if.then26, label %if.end30

if.then26:
  %slots = getelementptr inbounds %struct.kept_result, %struct.kept_result* %16, i32 0, i32 1
  %arraydecay = getelementptr inbounds [3 x i64], [3 x i64]* %slots, i64 0, i64 0
  %18 = bitcast i64* %arraydecay to i8*
  %call.i22 = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 2, %struct.imp_datatype* %17, i8* %18, i64 1) nounwind
  br label %if.end30

if.end30:
  call void @rt.imp_heap_sweep(%struct.imp_machine* %machine)
  br label %if.end31

if.end31:
  %heap.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %19 = load %struct.imp_heap*, %struct.imp_heap** %heap.i, align 8
  %spares.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %19, i32 0, i32 4
  %20 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %tobool.i23 = icmp ne %struct.imp_spares* %20, null
  br i1 %tobool.i23, label %land.lhs.true.i, label %imp_heap_trim.exit

land.lhs.true.i:
  %bytes.i = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %20, i32 0, i32 0
  %21 = load i64, i64* %bytes.i, align 8
  %cmp.i = icmp sgt i64 %21, 2048
  br i1 %cmp.i, label %if.then.i24, label %imp_heap_trim.exit

if.then.i24:
  call void @rt.give_back_spares(%struct.imp_machine* %machine, i64 2048) nounwind
  br label %imp_heap_trim.exit

imp_heap_trim.exit:
  %own_heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  store %struct.imp_heap* %own_heap, %struct.imp_heap** %heap.i, align 8
  br label %return

return:
  ret void
}

define linkonce_odr void @imp_rt_use_own_heap(%struct.imp_machine* %machine) nounwind {
entry:
  %own_heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  %overhead = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %own_heap, i32 0, i32 3
  store i64 64, i64* %overhead, align 8
  ret void
}

define linkonce_odr i64* @imp_rt_new_array(%struct.imp_machine* %machine, i64 %site, i64 %length, i64 %size, %struct.imp_datatype* %type) noinline nounwind {
entry:
  %cmp.i = icmp sge i64 %length, 0
  br i1 %cmp.i, label %cond.true, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_negative_length, i64 %length) nounwind
  br i1 %call.i, label %cond.true, label %cond.end

cond.true:
  %cmp.i4 = icmp sgt i64 %length, 1152921504606846975
  br i1 %cmp.i4, label %imp_bytes_of.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %0 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %length, i64 %size) nounwind
  %1 = extractvalue { i64, i1 } %0, 1
  %2 = extractvalue { i64, i1 } %0, 0
  %spec.select.i = select i1 %1, i64 9223372036854775807, i64 %2
  br label %imp_bytes_of.exit

imp_bytes_of.exit:
  %cond.i = phi i64 [ 9223372036854775807, %cond.true ], [ %spec.select.i, %lor.lhs.false.i ]
  %call2 = call i64* @rt.imp_heap_allocate_zeros(%struct.imp_machine* %machine, i64 %site, i64 %cond.i, %struct.imp_datatype* %type)
  br label %cond.end

cond.end:
  %cond = phi i64* [ %call2, %imp_bytes_of.exit ], [ null, %lor.rhs.i ]
  ret i64* %cond
}

declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64) nounwind

define linkonce_odr i64* @imp_rt_copy_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length, i64 %size) noinline nounwind {
entry:
  %0 = bitcast i64* %elements to i8*
  %mul = mul nsw i64 %length, %size
  %call.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %mul, %struct.imp_datatype* null) nounwind
  %tobool.i = icmp ne i64* %call.i, null
  br i1 %tobool.i, label %land.lhs.true.i, label %copy_elements.exit

land.lhs.true.i:
  %1 = bitcast i64* %call.i to i8*
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %2 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %2 to i1
  %.bytes.i.i = select i1 %tobool.i.i, i64 262144, i64 %mul
  br label %for.cond.i.i

for.cond.i.i:
  %done.0.i.i = phi i64 [ 0, %land.lhs.true.i ], [ %add.i.i, %for.inc.i.i ]
  %cmp.i.i = icmp ult i64 %done.0.i.i, %mul
  br i1 %cmp.i.i, label %for.body.i.i, label %copy_elements.exit

for.body.i.i:
  %sub.i.i = sub i64 %mul, %done.0.i.i
  %cmp1.i.i = icmp ult i64 %sub.i.i, %.bytes.i.i
  %sub..bytes.i.i = select i1 %cmp1.i.i, i64 %sub.i.i, i64 %.bytes.i.i
  %div.i.i = udiv i64 %sub..bytes.i.i, 8
  %3 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %3 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %if.end.i.i

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %div.i.i, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %4 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %4, %add.i.i.i.i
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %if.end.i.i

if.end.i.i:
  %tobool7.i.i = icmp ne i8* %0, null
  br i1 %tobool7.i.i, label %if.then8.i.i, label %if.else.i.i

if.then8.i.i:
  %add.ptr.i.i = getelementptr inbounds i8, i8* %1, i64 %done.0.i.i
  %add.ptr9.i.i = getelementptr inbounds i8, i8* %0, i64 %done.0.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i.i, i8* align 1 %add.ptr9.i.i, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

if.else.i.i:
  %add.ptr10.i.i = getelementptr inbounds i8, i8* %1, i64 %done.0.i.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i.i, i8 0, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

for.inc.i.i:
  %add.i.i = add i64 %done.0.i.i, %.bytes.i.i
  br label %for.cond.i.i

copy_elements.exit:
  %cond.i = phi i64* [ %call.i, %for.cond.i.i ], [ null, %entry ]
  ret i64* %cond.i
}

define linkonce_odr void @imp_rt_release_array(%struct.imp_machine* %machine, i64* %elements) nounwind {
entry:
  %tobool = icmp ne i64* %elements, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %0 = bitcast i64* %elements to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 -32
  %1 = bitcast i8* %add.ptr.i to %struct.imp_block*
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %1)
  br label %if.end

if.end:
  ret void
}

define linkonce_odr i64* @imp_rt_grow_array(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %elements, i64 %length) noinline nounwind {
entry:
  %0 = bitcast i64* %elements to i8*
  %1 = ptrtoint i8* %0 to i64
  %add = add nsw i64 %length, 1
  %call1 = call i64* @rt.grow(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64 %1, i64 %add)
  ret i64* %call1
}

define internal i64* @rt.grow(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64 %address, i64 %length) nounwind {
entry:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %1 = load i32, i32* %size, align 4
  %conv = zext i32 %1 to i64
  %cmp.i = icmp sgt i64 %length, 1152921504606846975
  br i1 %cmp.i, label %imp_bytes_of.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %2 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %length, i64 %conv) nounwind
  %3 = extractvalue { i64, i1 } %2, 1
  %4 = extractvalue { i64, i1 } %2, 0
  %spec.select.i = select i1 %3, i64 9223372036854775807, i64 %4
  br label %imp_bytes_of.exit

imp_bytes_of.exit:
  %cond.i = phi i64 [ 9223372036854775807, %entry ], [ %spec.select.i, %lor.lhs.false.i ]
  %tobool.i = icmp ne i64 %address, 0
  br i1 %tobool.i, label %cond.true.i, label %capacity_in_bytes.exit

cond.true.i:
  %5 = inttoptr i64 %address to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %5, i64 -32
  %6 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %size.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %6, i32 0, i32 2
  %7 = load i64, i64* %size.i, align 8
  br label %capacity_in_bytes.exit

capacity_in_bytes.exit:
  %cond.i11 = phi i64 [ %7, %cond.true.i ], [ 0, %imp_bytes_of.exit ]
  %cmp = icmp sgt i64 %cond.i11, 0
  br i1 %cmp, label %cond.true, label %cond.false

cond.true:
  %mul = mul nsw i64 2, %cond.i11
  br label %cond.end

cond.false:
  %8 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i12 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %8, i32 0, i32 1
  %9 = load i32, i32* %size.i12, align 4
  %conv.i = zext i32 %9 to i64
  %mul.i = mul nsw i64 4, %conv.i
  %cmp.i13 = icmp slt i64 %mul.i, 32
  %cmp2.i = icmp slt i64 %mul.i, 256
  %mul..i = select i1 %cmp2.i, i64 %mul.i, i64 256
  %retval.0.i = select i1 %cmp.i13, i64 32, i64 %mul..i
  br label %cond.end

cond.end:
  %cond = phi i64 [ %mul, %cond.true ], [ %retval.0.i, %cond.false ]
  %heap1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %10 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i, align 8
  %limits.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 1
  %11 = load i64, i64* %memory.i.i.i, align 8
  %cmp.i.i.i = icmp ult i64 %11, 4611686018427387903
  %..i.i.i = select i1 %cmp.i.i.i, i64 %11, i64 4611686018427387903
  %bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %10, i32 0, i32 1
  %12 = load i64, i64* %bytes.i.i, align 8
  %uncounted_bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %10, i32 0, i32 2
  %13 = load i64, i64* %uncounted_bytes.i.i, align 8
  %sub.i.i = sub i64 %12, %13
  %sub2.i.i = sub i64 %..i.i.i, %sub.i.i
  %state_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %14 = load i64, i64* %state_bytes.i.i, align 8
  %sub3.i.i = sub i64 %sub2.i.i, %14
  %overhead.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %10, i32 0, i32 3
  %15 = load i64, i64* %overhead.i, align 8
  %sub.i = sub nsw i64 %sub3.i.i, %15
  %cmp.i14 = icmp slt i64 %sub.i, 0
  br i1 %cmp.i14, label %imp_heap_next_size.exit, label %lor.lhs.false.i16

lor.lhs.false.i16:
  %sub1.i = sub nsw i64 %cond.i, %cond.i11
  %cmp2.i15 = icmp sgt i64 %sub1.i, %sub.i
  br i1 %cmp2.i15, label %imp_heap_next_size.exit, label %if.end.i

if.end.i:
  %sub4.i = sub nsw i64 %sub.i, %sub1.i
  %div.i = sdiv i64 %sub4.i, 2
  %add.i = add nsw i64 %cond.i, %div.i
  %cmp5.i = icmp sgt i64 %cond, %cond.i
  %wanted.needed.i = select i1 %cmp5.i, i64 %cond, i64 %cond.i
  %add.i.i = add i64 %wanted.needed.i, 7
  %div.i.i = udiv i64 %add.i.i, 16
  %mul.i17 = mul nsw i64 %div.i.i, 16
  %add7.i = add nsw i64 %mul.i17, 8
  %cmp8.i = icmp slt i64 %add7.i, %add.i
  %cond12.i = select i1 %cmp8.i, i64 %add7.i, i64 %add.i
  br label %imp_heap_next_size.exit

imp_heap_next_size.exit:
  %retval.0.i18 = phi i64 [ %cond12.i, %if.end.i ], [ %cond.i, %lor.lhs.false.i16 ], [ %cond.i, %cond.end ]
  br i1 %tobool.i, label %cond.true6, label %cond.false9

cond.true6:
  %16 = inttoptr i64 %address to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %16, i64 -32
  %17 = bitcast i8* %add.ptr.i to %struct.imp_block*
  %call8 = call i64* @rt.imp_heap_enlarge(%struct.imp_machine* %machine, i64 %site, %struct.imp_block* %17, i64 %retval.0.i18)
  br label %cond.end11

cond.false9:
  %call10 = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i18, %struct.imp_datatype* %type)
  br label %cond.end11

cond.end11:
  %cond12 = phi i64* [ %call8, %cond.true6 ], [ %call10, %cond.false9 ]
  ret i64* %cond12
}

define linkonce_odr zeroext i1 @imp_rt_insert(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %arrayidx2 = getelementptr inbounds i64, i64* %2, i64 1
  %4 = load i64, i64* %arrayidx2, align 8
  %add.i = add i64 %4, 1
  %cmp.i = icmp ult i64 %3, %add.i
  br i1 %cmp.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_insertion_index, i64 %3, i64 %4) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %5 = load i64, i64* %arrayidx2, align 8
  %sub = sub nsw i64 %5, %3
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 1
  %7 = load i32, i32* %size, align 4
  %conv = zext i32 %7 to i64
  %mul = mul nsw i64 %sub, %conv
  %div = sdiv i64 %mul, 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %8 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %8 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %lor.lhs.false

lor.rhs.i.i:
  %add.i.i = add nsw i64 %div, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %9 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %9, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %lor.lhs.false

lor.lhs.false:
  %10 = load i64, i64* %arrayidx2, align 8
  %add = add nsw i64 %10, 1
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 1
  %12 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %12 to i64
  %cmp.i.i21 = icmp sgt i64 %add, 1152921504606846975
  br i1 %cmp.i.i21, label %imp_bytes_of.exit.i, label %lor.lhs.false.i.i

lor.lhs.false.i.i:
  %13 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %add, i64 %conv.i) nounwind
  %14 = extractvalue { i64, i1 } %13, 1
  %15 = extractvalue { i64, i1 } %13, 0
  %spec.select.i.i = select i1 %14, i64 9223372036854775807, i64 %15
  br label %imp_bytes_of.exit.i

imp_bytes_of.exit.i:
  %cond.i.i = phi i64 [ 9223372036854775807, %lor.lhs.false ], [ %spec.select.i.i, %lor.lhs.false.i.i ]
  %16 = load i64, i64* %2, align 8
  %tobool.i.i22 = icmp ne i64 %16, 0
  br i1 %tobool.i.i22, label %cond.true.i.i, label %capacity_in_bytes.exit.i

cond.true.i.i:
  %17 = inttoptr i64 %16 to i8*
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %17, i64 -32
  %18 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %size.i.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %18, i32 0, i32 2
  %19 = load i64, i64* %size.i.i, align 8
  br label %capacity_in_bytes.exit.i

capacity_in_bytes.exit.i:
  %cond.i7.i = phi i64 [ %19, %cond.true.i.i ], [ 0, %imp_bytes_of.exit.i ]
  %cmp.i23 = icmp sle i64 %cond.i.i, %cond.i7.i
  br i1 %cmp.i23, label %if.end9, label %if.end.i24

if.end.i24:
  %20 = load i64, i64* %2, align 8
  %call4.i = call i64* @rt.grow(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64 %20, i64 %add) nounwind
  %tobool.i = icmp ne i64* %call4.i, null
  br i1 %tobool.i, label %if.then5.i, label %return

if.then5.i:
  %21 = bitcast i64* %call4.i to i8*
  %22 = ptrtoint i8* %21 to i64
  store i64 %22, i64* %2, align 8
  br label %if.end9

if.end9:
  %23 = load i64, i64* %2, align 8
  %24 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i26 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %24, i32 0, i32 1
  %25 = load i32, i32* %size.i26, align 4
  %conv.i27 = zext i32 %25 to i64
  %mul.i = mul nsw i64 %3, %conv.i27
  %add.i28 = add nsw i64 %23, %mul.i
  %26 = inttoptr i64 %add.i28 to i8*
  %cmp = icmp sgt i64 %mul, 0
  br i1 %cmp, label %if.then12, label %if.end15

if.then12:
  %add.ptr = getelementptr inbounds i8, i8* %26, i64 %conv.i27
  call void @llvm.memmove.p0i8.p0i8.i64(i8* align 1 %add.ptr, i8* align 1 %26, i64 %mul, i1 false)
  br label %if.end15

if.end15:
  %27 = load i64, i64* %arrayidx2, align 8
  %inc = add nsw i64 %27, 1
  store i64 %inc, i64* %arrayidx2, align 8
  store i64 %add.i28, i64* %slots, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end15 ], [ false, %lor.rhs.i ], [ false, %if.end.i24 ]
  ret i1 %retval.0
}

declare void @llvm.memmove.p0i8.p0i8.i64(i8* nocapture writeonly, i8* nocapture readonly, i64, i1 immarg) nounwind

define linkonce_odr zeroext i1 @imp_rt_push(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %arrayidx1 = getelementptr inbounds i64, i64* %2, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %arrayidx2 = getelementptr inbounds i64, i64* %slots, i64 1
  store i64 %3, i64* %arrayidx2, align 8
  %call3 = call zeroext i1 @imp_rt_insert(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots)
  ret i1 %call3
}

define linkonce_odr void @imp_rt_fail_empty_array(%struct.imp_machine* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call1 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_empty_array, i64 0)
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_pop(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %arrayidx1 = getelementptr inbounds i64, i64* %2, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %cmp = icmp eq i64 %3, 0
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %call2 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_empty_array, i64 0)
  br label %return

if.end:
  %dec = add nsw i64 %3, -1
  store i64 %dec, i64* %arrayidx1, align 8
  %4 = load i64, i64* %2, align 8
  %element.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 1
  %6 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %6 to i64
  %mul.i = mul nsw i64 %dec, %conv.i
  %add.i = add nsw i64 %4, %mul.i
  store i64 %add.i, i64* %slots, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call2, %if.then ], [ true, %if.end ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_remove(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %part = alloca [1024 x i8], align 1
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %arrayidx2 = getelementptr inbounds i64, i64* %2, i64 1
  %4 = load i64, i64* %arrayidx2, align 8
  %cmp.i = icmp ult i64 %3, %4
  br i1 %cmp.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_bounds, i64 %3, i64 %4) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %5 = load i64, i64* %arrayidx1, align 8
  %6 = load i64, i64* %2, align 8
  %element.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %8 to i64
  %mul.i = mul nsw i64 %5, %conv.i
  %add.i = add nsw i64 %6, %mul.i
  %9 = inttoptr i64 %add.i to i8*
  %10 = load i64, i64* %arrayidx2, align 8
  %mul.i33 = mul nsw i64 %10, %conv.i
  %add.i34 = add nsw i64 %6, %mul.i33
  %11 = inttoptr i64 %add.i34 to i8*
  %sub.ptr.sub = sub i64 %add.i34, %add.i
  %div = udiv i64 %sub.ptr.sub, 8
  %div8 = udiv i64 %conv.i, 1024
  %add = add i64 1, %div8
  %mul = mul i64 %div, %add
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %12 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %12 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %if.end11

lor.rhs.i.i:
  %add.i.i = add nsw i64 %mul, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %13 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %13, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %if.end11

if.end11:
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size13 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 1
  %15 = load i32, i32* %size13, align 4
  %conv14 = zext i32 %15 to i64
  br label %for.cond

for.cond:
  %left.0 = phi i64 [ %conv14, %if.end11 ], [ %sub22, %for.body ]
  %cmp = icmp ugt i64 %left.0, 0
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %cmp17 = icmp ult i64 %left.0, 1024
  %left.0. = select i1 %cmp17, i64 %left.0, i64 1024
  %part.0.sroa_idx38 = getelementptr inbounds [1024 x i8], [1024 x i8]* %part, i64 0, i64 0
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %part.0.sroa_idx38, i8* align 1 %9, i64 %left.0., i1 false)
  %add.ptr = getelementptr inbounds i8, i8* %9, i64 %left.0.
  %sub = sub i64 %sub.ptr.sub, %left.0.
  call void @llvm.memmove.p0i8.p0i8.i64(i8* align 1 %9, i8* align 1 %add.ptr, i64 %sub, i1 false)
  %add.ptr19 = getelementptr inbounds i8, i8* %9, i64 %sub.ptr.sub
  %idx.neg = sub i64 0, %left.0.
  %add.ptr20 = getelementptr inbounds i8, i8* %add.ptr19, i64 %idx.neg
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr20, i8* align 1 %part.0.sroa_idx38, i64 %left.0., i1 false)
  %sub22 = sub i64 %left.0, %left.0.
  br label %for.cond

for.end:
  %16 = load i64, i64* %slots, align 8
  %17 = inttoptr i64 %16 to i8*
  %18 = bitcast i8* %17 to i64*
  %arrayidx1.i = getelementptr inbounds i64, i64* %18, i64 1
  %19 = load i64, i64* %arrayidx1.i, align 8
  %cmp.i35 = icmp eq i64 %19, 0
  br i1 %cmp.i35, label %if.then.i, label %if.end.i37

if.then.i:
  %call2.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_empty_array, i64 0) nounwind
  br label %return

if.end.i37:
  %dec.i = add nsw i64 %19, -1
  store i64 %dec.i, i64* %arrayidx1.i, align 8
  %20 = load i64, i64* %18, align 8
  %21 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %21, i32 0, i32 1
  %22 = load i32, i32* %size.i.i, align 4
  %conv.i.i = zext i32 %22 to i64
  %mul.i.i = mul nsw i64 %dec.i, %conv.i.i
  %add.i.i36 = add nsw i64 %20, %mul.i.i
  store i64 %add.i.i36, i64* %slots, align 8
  br label %return

return:
  %retval.0 = phi i1 [ false, %lor.rhs.i ], [ %call2.i, %if.then.i ], [ true, %if.end.i37 ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_resize(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %arrayidx1 = getelementptr inbounds i64, i64* %2, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %arrayidx2 = getelementptr inbounds i64, i64* %slots, i64 1
  %4 = load i64, i64* %arrayidx2, align 8
  %cmp.i = icmp sge i64 %4, 0
  br i1 %cmp.i, label %lor.lhs.false, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_negative_length, i64 %4) nounwind
  br i1 %call.i, label %lor.lhs.false, label %return

lor.lhs.false:
  %element.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 1
  %6 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %6 to i64
  %cmp.i.i = icmp sgt i64 %4, 1152921504606846975
  br i1 %cmp.i.i, label %imp_bytes_of.exit.i, label %lor.lhs.false.i.i

lor.lhs.false.i.i:
  %7 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %4, i64 %conv.i) nounwind
  %8 = extractvalue { i64, i1 } %7, 1
  %9 = extractvalue { i64, i1 } %7, 0
  %spec.select.i.i = select i1 %8, i64 9223372036854775807, i64 %9
  br label %imp_bytes_of.exit.i

imp_bytes_of.exit.i:
  %cond.i.i = phi i64 [ 9223372036854775807, %lor.lhs.false ], [ %spec.select.i.i, %lor.lhs.false.i.i ]
  %10 = load i64, i64* %2, align 8
  %tobool.i.i = icmp ne i64 %10, 0
  br i1 %tobool.i.i, label %cond.true.i.i, label %capacity_in_bytes.exit.i

cond.true.i.i:
  %11 = inttoptr i64 %10 to i8*
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %11, i64 -32
  %12 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %size.i.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 2
  %13 = load i64, i64* %size.i.i, align 8
  br label %capacity_in_bytes.exit.i

capacity_in_bytes.exit.i:
  %cond.i7.i = phi i64 [ %13, %cond.true.i.i ], [ 0, %imp_bytes_of.exit.i ]
  %cmp.i24 = icmp sle i64 %cond.i.i, %cond.i7.i
  br i1 %cmp.i24, label %if.end, label %if.end.i

if.end.i:
  %14 = load i64, i64* %2, align 8
  %call4.i = call i64* @rt.grow(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64 %14, i64 %4) nounwind
  %tobool.i = icmp ne i64* %call4.i, null
  br i1 %tobool.i, label %if.then5.i, label %return

if.then5.i:
  %15 = bitcast i64* %call4.i to i8*
  %16 = ptrtoint i8* %15 to i64
  store i64 %16, i64* %2, align 8
  br label %if.end

if.end:
  %cmp = icmp slt i64 %4, %3
  br i1 %cmp, label %if.then5, label %if.else

if.then5:
  %17 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %18 = load i64, i64* %2, align 8
  %size.i26 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 1
  %19 = load i32, i32* %size.i26, align 4
  %conv.i27 = zext i32 %19 to i64
  %mul.i = mul nsw i64 %4, %conv.i27
  %add.i = add nsw i64 %18, %mul.i
  %20 = inttoptr i64 %add.i to i8*
  %sub = sub nsw i64 %3, %4
  %owns_memory.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 3
  %21 = load i8, i8* %owns_memory.i, align 4
  %tobool.i28 = trunc i8 %21 to i1
  br i1 %tobool.i28, label %if.then.i, label %if.end13

if.then.i:
  %call.i29 = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %17, i8* %20, i64 %sub) nounwind
  br label %if.end13

if.else:
  %22 = load i64, i64* %2, align 8
  %23 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size.i32 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %23, i32 0, i32 1
  %24 = load i32, i32* %size.i32, align 4
  %conv.i33 = zext i32 %24 to i64
  %mul.i34 = mul nsw i64 %3, %conv.i33
  %add.i35 = add nsw i64 %22, %mul.i34
  %25 = inttoptr i64 %add.i35 to i8*
  %sub8 = sub nsw i64 %4, %3
  %mul = mul nsw i64 %sub8, %conv.i33
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %26 = load i8, i8* %is_watched.i, align 8
  %tobool.i36 = trunc i8 %26 to i1
  %.bytes.i = select i1 %tobool.i36, i64 262144, i64 %mul
  br label %for.cond.i

for.cond.i:
  %done.0.i = phi i64 [ 0, %if.else ], [ %add.i39, %if.end.i38 ]
  %cmp.i37 = icmp ult i64 %done.0.i, %mul
  br i1 %cmp.i37, label %for.body.i, label %if.end13

for.body.i:
  %sub.i = sub i64 %mul, %done.0.i
  %cmp1.i = icmp ult i64 %sub.i, %.bytes.i
  %sub..bytes.i = select i1 %cmp1.i, i64 %sub.i, i64 %.bytes.i
  %div.i = udiv i64 %sub..bytes.i, 8
  %27 = load i8, i8* %is_watched.i, align 8
  %tobool.i.i.i = trunc i8 %27 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %if.end.i38

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %div.i, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %28 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %28, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %if.end.i38

if.end.i38:
  %add.ptr10.i = getelementptr inbounds i8, i8* %25, i64 %done.0.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i, i8 0, i64 %sub..bytes.i, i1 false) nounwind
  %add.i39 = add i64 %done.0.i, %.bytes.i
  br label %for.cond.i

if.end13:
  store i64 %4, i64* %arrayidx1, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end13 ], [ false, %lor.rhs.i ], [ false, %if.end.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_clear(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  store i64 0, i64* %arrayidx, align 8
  %call = call zeroext i1 @imp_rt_resize(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_subarray(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  %0 = load i64, i64* %arrayidx, align 8
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 2
  %1 = load i64, i64* %arrayidx1, align 8
  %arrayidx2 = getelementptr inbounds i64, i64* %slots, i64 3
  %2 = load i64, i64* %arrayidx2, align 8
  %cmp = icmp slt i64 %1, 0
  %cmp3 = icmp sgt i64 %1, %0
  %or.cond = select i1 %cmp, i1 true, i1 %cmp3
  br i1 %or.cond, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_subarray_start, i64 %1, i64 %0)
  br label %return

if.end:
  %cmp4 = icmp slt i64 %2, 0
  %sub = sub nsw i64 %0, %1
  %cmp6 = icmp sgt i64 %2, %sub
  %or.cond22 = select i1 %cmp4, i1 true, i1 %cmp6
  br i1 %or.cond22, label %if.then7, label %if.end10

if.then7:
  %call9 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_subarray_count, i64 %2, i64 %sub)
  br label %return

if.end10:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %3 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %3, i32 0, i32 1
  %4 = load i32, i32* %size, align 4
  %conv = zext i32 %4 to i64
  %mul = mul nsw i64 %1, %conv
  %5 = load i64, i64* %slots, align 8
  %add = add nsw i64 %5, %mul
  store i64 %add, i64* %slots, align 8
  store i64 %2, i64* %arrayidx, align 8
  %6 = bitcast i64* %slots to i8*
  %owns_memory.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 3
  %7 = load i8, i8* %owns_memory.i.i, align 4
  %tobool.i.i = trunc i8 %7 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %return

lor.rhs.i.i:
  %call.i.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 %site, i32 zeroext 1, %struct.imp_datatype* %type, i8* %6, i64 1) nounwind
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.then ], [ %call9, %if.then7 ], [ true, %if.end10 ], [ %call.i.i, %lor.rhs.i.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_reverse(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size1 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %1 = load i32, i32* %size1, align 4
  %conv = zext i32 %1 to i64
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  %2 = load i64, i64* %arrayidx, align 8
  %sub = sub nsw i64 %2, 1
  br label %for.cond

for.cond:
  %high.0 = phi i64 [ %sub, %entry ], [ %dec, %for.inc23 ]
  %low.0 = phi i64 [ 0, %entry ], [ %inc24, %for.inc23 ]
  %cmp = icmp slt i64 %low.0, %high.0
  br i1 %cmp, label %for.body, label %return

for.body:
  %div = sdiv i64 %conv, 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %3 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %3 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %if.end

lor.rhs.i.i:
  %add.i.i = add nsw i64 %div, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %4 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %4, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %if.end

if.end:
  %5 = load i64, i64* %slots, align 8
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 1
  %7 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %7 to i64
  %mul.i = mul nsw i64 %low.0, %conv.i
  %add.i = add nsw i64 %5, %mul.i
  %8 = inttoptr i64 %add.i to i8*
  %mul.i32 = mul nsw i64 %high.0, %conv.i
  %add.i33 = add nsw i64 %5, %mul.i32
  %9 = inttoptr i64 %add.i33 to i8*
  br label %for.cond5

for.cond5:
  %done.0 = phi i64 [ 0, %if.end ], [ %add, %for.body8 ]
  %add = add i64 %done.0, 8
  %cmp6 = icmp ule i64 %add, %conv
  br i1 %cmp6, label %for.body8, label %for.cond13

for.body8:
  %add.ptr = getelementptr inbounds i8, i8* %8, i64 %done.0
  %word.0.add.ptr.sroa_cast = bitcast i8* %add.ptr to i64*
  %word.0.copyload = load i64, i64* %word.0.add.ptr.sroa_cast, align 1
  %add.ptr10 = getelementptr inbounds i8, i8* %9, i64 %done.0
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr, i8* align 1 %add.ptr10, i64 8, i1 false)
  %word.0.add.ptr11.sroa_cast = bitcast i8* %add.ptr10 to i64*
  store i64 %word.0.copyload, i64* %word.0.add.ptr11.sroa_cast, align 1
  br label %for.cond5

for.cond13:
  %done.1 = phi i64 [ %inc, %for.body16 ], [ %done.0, %for.cond5 ]
  %cmp14 = icmp ult i64 %done.1, %conv
  br i1 %cmp14, label %for.body16, label %for.inc23

for.body16:
  %arrayidx17 = getelementptr inbounds i8, i8* %8, i64 %done.1
  %10 = load i8, i8* %arrayidx17, align 1
  %arrayidx18 = getelementptr inbounds i8, i8* %9, i64 %done.1
  %11 = load i8, i8* %arrayidx18, align 1
  store i8 %11, i8* %arrayidx17, align 1
  store i8 %10, i8* %arrayidx18, align 1
  %inc = add i64 %done.1, 1
  br label %for.cond13

for.inc23:
  %inc24 = add nsw i64 %low.0, 1
  %dec = add nsw i64 %high.0, -1
  br label %for.cond

return:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_c_string(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1, align 8
  %add = add nsw i64 %0, %1
  %2 = inttoptr i64 %add to i8*
  %arrayidx2 = getelementptr inbounds i64, i64* %slots, i64 2
  %3 = load i64, i64* %arrayidx2, align 8
  %cmp = icmp sgt i64 %3, 0
  %. = select i1 %cmp, i64 %3, i64 9223372036854775807
  %cmp5 = icmp eq i64 %3, 0
  br i1 %cmp5, label %if.then, label %if.end

if.then:
  %bytes.0..sroa_cast = bitcast i8* %2 to i8**
  %bytes.0.copyload = load i8*, i8** %bytes.0..sroa_cast, align 1
  br label %if.end

if.end:
  %bytes.0 = phi i8* [ %bytes.0.copyload, %if.then ], [ %2, %entry ]
  br label %while.cond

while.cond:
  %length.0 = phi i64 [ 0, %if.end ], [ %inc, %while.body ]
  %tobool = icmp ne i8* %bytes.0, null
  %cmp6 = icmp slt i64 %length.0, %.
  %or.cond = select i1 %tobool, i1 %cmp6, i1 false
  br i1 %or.cond, label %land.rhs, label %while.end

land.rhs:
  %arrayidx7 = getelementptr inbounds i8, i8* %bytes.0, i64 %length.0
  %4 = load i8, i8* %arrayidx7, align 1
  %conv = zext i8 %4 to i32
  %cmp8 = icmp ne i32 %conv, 0
  br i1 %cmp8, label %while.body, label %while.end

while.body:
  %inc = add nsw i64 %length.0, 1
  br label %while.cond

while.end:
  %call10 = call zeroext i1 @rt.imp_copy_bytes_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %bytes.0, i64 %length.0)
  ret i1 %call10
}

define linkonce_odr zeroext i1 @imp_rt_set_c_string(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1, align 8
  %add = add nsw i64 %0, %1
  %2 = inttoptr i64 %add to i8*
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 3
  %3 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %4 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %3, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %4, 1
  %5 = inttoptr i64 %3 to i8*
  %arrayidx3 = getelementptr inbounds i64, i64* %slots, i64 2
  %6 = load i64, i64* %arrayidx3, align 8
  %cmp = icmp sge i64 %4, %6
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %sub = sub nsw i64 %6, 1
  %call6 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_string_too_long, i64 %4, i64 %sub)
  br label %return

if.end:
  %cmp8 = icmp sgt i64 %4, 0
  br i1 %cmp8, label %if.then9, label %if.end11

if.then9:
  call void @llvm.memmove.p0i8.p0i8.i64(i8* align 1 %2, i8* align 1 %5, i64 %4, i1 false)
  br label %if.end11

if.end11:
  %arrayidx13 = getelementptr inbounds i8, i8* %2, i64 %4
  store i8 0, i8* %arrayidx13, align 1
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %7 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %7 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %return

lor.rhs.i.i:
  %add.i.i = add nsw i64 %4, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %8 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %8, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call6, %if.then ], [ true, %if.end11 ], [ true, %lor.rhs.i.i ]
  ret i1 %retval.0
}

define internal i64 @rt.imp_compare_values(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_datatype* %type, i8* %a, i8* %b) noinline nounwind {
entry:
  %whole = alloca %struct.imp_field_info, align 8
  %0 = bitcast %struct.imp_field_info* %whole to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 32, i1 false)
  %type1 = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %whole, i32 0, i32 1
  store %struct.imp_datatype* %type, %struct.imp_datatype** %type1, align 8
  %tobool.i = icmp ne %struct.imp_datatype* %type, null
  br i1 %tobool.i, label %land.rhs.i, label %cond.end

land.rhs.i:
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %1 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %1, 10
  br i1 %cmp.i, label %cond.true, label %cond.end

cond.true:
  %fields = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 7
  %2 = load %struct.imp_field_info*, %struct.imp_field_info** %fields, align 8
  br label %cond.end

cond.end:
  %cond = phi %struct.imp_field_info* [ %2, %cond.true ], [ %whole, %land.rhs.i ], [ %whole, %entry ]
  br i1 %tobool.i, label %land.rhs.i21, label %cond.end5

land.rhs.i21:
  %kind.i19 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %3 = load i32, i32* %kind.i19, align 8
  %cmp.i20 = icmp eq i32 %3, 10
  br i1 %cmp.i20, label %cond.true3, label %cond.end5

cond.true3:
  %field_count = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 2
  %4 = load i32, i32* %field_count, align 8
  br label %cond.end5

cond.end5:
  %cond6 = phi i32 [ %4, %cond.true3 ], [ 1, %land.rhs.i21 ], [ 1, %cond.end ]
  %idx.ext = zext i32 %cond6 to i64
  %add.ptr = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %cond, i64 %idx.ext
  br label %for.cond

for.cond:
  %order.0 = phi i64 [ 0, %cond.end5 ], [ %cond22, %for.inc ]
  %field.0 = phi %struct.imp_field_info* [ %cond, %cond.end5 ], [ %incdec.ptr, %for.inc ]
  %cmp = icmp ult %struct.imp_field_info* %field.0, %add.ptr
  %cmp7 = icmp eq i64 %order.0, 0
  %spec.select = select i1 %cmp, i1 %cmp7, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %offset = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %field.0, i32 0, i32 2
  %5 = load i32, i32* %offset, align 8
  %idx.ext8 = zext i32 %5 to i64
  %add.ptr9 = getelementptr inbounds i8, i8* %a, i64 %idx.ext8
  %add.ptr12 = getelementptr inbounds i8, i8* %b, i64 %idx.ext8
  %type13 = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %field.0, i32 0, i32 1
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %type13, align 8
  %tobool.i.i.i = icmp ne %struct.imp_datatype* %6, null
  br i1 %tobool.i.i.i, label %land.rhs.i.i.i, label %cond.false18

land.rhs.i.i.i:
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 0
  %7 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i = icmp eq i32 %7, 8
  %cmp.i4.i.i = icmp eq i32 %7, 9
  %spec.select.i = select i1 %cmp.i.i.i, i1 %cmp.i.i.i, i1 %cmp.i4.i.i
  %cmp.i.i = icmp eq i32 %7, 10
  %spec.select23 = select i1 %spec.select.i, i1 %spec.select.i, i1 %cmp.i.i
  br i1 %spec.select23, label %cond.true15, label %cond.false18

cond.true15:
  %8 = load %struct.imp_datatype*, %struct.imp_datatype** %type13, align 8
  %call17 = call i64 @rt.compare_deeply(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_datatype* %8, i8* %add.ptr9, i8* %add.ptr12)
  br label %for.inc

cond.false18:
  %9 = load %struct.imp_datatype*, %struct.imp_datatype** %type13, align 8
  %call20 = call i64 @rt.compare_leaves(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_datatype* %9, i8* %add.ptr9, i8* %add.ptr12)
  br label %for.inc

for.inc:
  %cond22 = phi i64 [ %call17, %cond.true15 ], [ %call20, %cond.false18 ]
  %incdec.ptr = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %field.0, i32 1
  br label %for.cond

for.end:
  ret i64 %order.0
}

define internal i64 @rt.compare_deeply(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_datatype* %type, i8* %a, i8* %b) noinline nounwind {
entry:
  %hash.i.i = alloca i64, align 8
  %type.addr = alloca %struct.imp_datatype*, align 8
  %path = alloca %struct.imp_path, align 8
  store %struct.imp_datatype* %type, %struct.imp_datatype** %type.addr, align 8
  %shallow.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 3
  %arraydecay.i = getelementptr inbounds [8 x %struct.imp_level], [8 x %struct.imp_level]* %shallow.i, i64 0, i64 0
  %levels.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 0
  store %struct.imp_level* %arraydecay.i, %struct.imp_level** %levels.i, align 8
  %count.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 1
  store i64 0, i64* %count.i, align 8
  %capacity.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 2
  store i64 8, i64* %capacity.i, align 8
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %type.addr, align 8
  %call = call i64 @rt.begin(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_path* %path, %struct.imp_datatype* %0, i8* %a, i8* %b)
  br label %while.cond

while.cond:
  %order.0 = phi i64 [ %call, %entry ], [ %cond17, %cond.end16 ], [ %cond, %cond.end ]
  %cmp = icmp eq i64 %order.0, 0
  %1 = load i64, i64* %count.i, align 8
  %cmp1 = icmp sgt i64 %1, 0
  %2 = select i1 %cmp, i1 %cmp1, i1 false
  br i1 %2, label %while.body, label %while.end

while.body:
  %3 = load %struct.imp_level*, %struct.imp_level** %levels.i, align 8
  %sub = sub nsw i64 %1, 1
  %arrayidx = getelementptr inbounds %struct.imp_level, %struct.imp_level* %3, i64 %sub
  %call3 = call i8* @rt.imp_next_part(%struct.imp_level* %arrayidx, %struct.imp_datatype** %type.addr)
  %tobool = icmp ne i8* %call3, null
  br i1 %tobool, label %if.end, label %if.then

if.then:
  %type4 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 0
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %type4, align 8
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 0
  %5 = load i32, i32* %kind, align 8
  %cmp5 = icmp eq i32 %5, 8
  br i1 %cmp5, label %cond.true, label %cond.end

cond.true:
  %value = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 1
  %6 = load i8*, i8** %value, align 8
  %7 = bitcast i8* %6 to i64*
  %arrayidx.i = getelementptr inbounds i64, i64* %7, i64 1
  %8 = load i64, i64* %arrayidx.i, align 8
  %other = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 2
  %9 = load i8*, i8** %other, align 8
  %10 = bitcast i8* %9 to i64*
  %arrayidx.i16 = getelementptr inbounds i64, i64* %10, i64 1
  %11 = load i64, i64* %arrayidx.i16, align 8
  %sub8 = sub nsw i64 %8, %11
  br label %cond.end

cond.end:
  %cond = phi i64 [ %sub8, %cond.true ], [ 0, %if.then ]
  %12 = load i64, i64* %count.i, align 8
  %dec = add nsw i64 %12, -1
  store i64 %dec, i64* %count.i, align 8
  br label %while.cond

if.end:
  %type1.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 0
  %13 = load %struct.imp_datatype*, %struct.imp_datatype** %type1.i, align 8
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 0
  %14 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %14, 10
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %other.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 2
  %15 = load i8*, i8** %other.i, align 8
  %fields.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 7
  %16 = load %struct.imp_field_info*, %struct.imp_field_info** %fields.i, align 8
  %position.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 3
  %17 = load i64, i64* %position.i, align 8
  %arrayidx.i17 = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %16, i64 %17
  %offset.i = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %arrayidx.i17, i32 0, i32 2
  %18 = load i32, i32* %offset.i, align 8
  %idx.ext.i = zext i32 %18 to i64
  %add.ptr.i = getelementptr inbounds i8, i8* %15, i64 %idx.ext.i
  br label %counterpart.exit

if.end.i:
  %other2.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 2
  %19 = load i8*, i8** %other2.i, align 8
  %20 = bitcast i8* %19 to i64*
  %21 = load i64, i64* %20, align 8
  %cmp4.i = icmp eq i32 %14, 9
  br i1 %cmp4.i, label %if.then5.i, label %if.end8.i

if.then5.i:
  %22 = inttoptr i64 %21 to i8*
  %23 = bitcast i8* %22 to %struct.imp_map*
  %value.i.i.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 1
  %24 = load i8*, i8** %value.i.i.i, align 8
  %25 = bitcast i8* %24 to i64*
  %26 = load i64, i64* %25, align 8
  %27 = inttoptr i64 %26 to i8*
  %28 = bitcast i8* %27 to %struct.imp_map*
  %position.i.i.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 3
  %29 = load i64, i64* %position.i.i.i, align 8
  %entries.i.i.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %28, i32 0, i32 7
  %arraydecay.i.i.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i.i.i, i64 0, i64 0
  %keys.i.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 6
  %30 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i.i.i, align 8
  %element.i.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %30, i32 0, i32 5
  %31 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i.i.i, align 8
  %size.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %31, i32 0, i32 1
  %32 = load i32, i32* %size.i.i.i.i.i.i, align 4
  %conv.i.i.i.i.i.i = zext i32 %32 to i64
  %div.i.i.i.i.i.i = sdiv i64 %conv.i.i.i.i.i.i, 8
  %add.i.i.i.i.i = add nsw i64 1, %div.i.i.i.i.i.i
  %element.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 5
  %33 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i.i, align 8
  %size.i2.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %33, i32 0, i32 1
  %34 = load i32, i32* %size.i2.i.i.i.i.i, align 4
  %add.i.i.i.i.i.i = add i32 %34, 7
  %conv.i3.i.i.i.i.i = zext i32 %add.i.i.i.i.i.i to i64
  %div.i4.i.i.i.i.i = udiv i64 %conv.i3.i.i.i.i.i, 8
  %add2.i.i.i.i.i = add nsw i64 %add.i.i.i.i.i, %div.i4.i.i.i.i.i
  %mul.i.i.i.i = mul nsw i64 %29, %add2.i.i.i.i.i
  %add.ptr.i.i.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i.i.i, i64 %mul.i.i.i.i
  %add.ptr.i.i.i = getelementptr inbounds i64, i64* %add.ptr.i.i.i.i, i64 1
  %35 = bitcast i64* %hash.i.i to i8*
  %tobool.i.i = icmp ne %struct.imp_map* %23, null
  br i1 %tobool.i.i, label %cond.true.i.i, label %imp_map_find.exit.i

cond.true.i.i:
  %36 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i.i.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %36, i32 0, i32 5
  %37 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %kind.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %37, i32 0, i32 0
  %38 = load i32, i32* %kind.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp eq i32 %38, 7
  br i1 %cmp.i.i.i.i, label %cond.true.i.i.i, label %cond.false.i.i.i

cond.true.i.i.i:
  %call1.i.i.i = call i64* @rt.search_text(%struct.imp_datatype* %13, %struct.imp_map* %23, i64* %add.ptr.i.i.i, i64* %hash.i.i) nounwind
  br label %imp_map_find.exit.i

cond.false.i.i.i:
  %call2.i.i.i = call i64* @rt.search_int(%struct.imp_datatype* %13, %struct.imp_map* %23, i64* %add.ptr.i.i.i, i64* %hash.i.i) nounwind
  br label %imp_map_find.exit.i

imp_map_find.exit.i:
  %cond.i.i = phi i64* [ null, %if.then5.i ], [ %call1.i.i.i, %cond.true.i.i.i ], [ %call2.i.i.i, %cond.false.i.i.i ]
  %39 = bitcast i64* %cond.i.i to i8*
  br label %counterpart.exit

if.end8.i:
  %position9.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx, i32 0, i32 3
  %40 = load i64, i64* %position9.i, align 8
  %arrayidx.i.i = getelementptr inbounds i64, i64* %20, i64 1
  %41 = load i64, i64* %arrayidx.i.i, align 8
  %cmp12.i = icmp slt i64 %40, %41
  br i1 %cmp12.i, label %cond.true.i, label %counterpart.exit

cond.true.i:
  %element.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 5
  %42 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %42, i32 0, i32 1
  %43 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %43 to i64
  %mul.i = mul nsw i64 %40, %conv.i
  %add.i = add nsw i64 %21, %mul.i
  %44 = inttoptr i64 %add.i to i8*
  br label %counterpart.exit

counterpart.exit:
  %retval.0.i = phi i8* [ %add.ptr.i, %if.then.i ], [ %39, %imp_map_find.exit.i ], [ %44, %cond.true.i ], [ null, %if.end8.i ]
  %tobool11 = icmp ne i8* %retval.0.i, null
  br i1 %tobool11, label %land.lhs.true, label %cond.end16

land.lhs.true:
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %45 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i18 = trunc i8 %45 to i1
  br i1 %tobool.i.i18, label %lor.rhs.i.i, label %cond.true13

lor.rhs.i.i:
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %46 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %46, 1
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %cond.true13

cond.true13:
  %47 = load %struct.imp_datatype*, %struct.imp_datatype** %type.addr, align 8
  %call14 = call i64 @rt.begin(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_path* %path, %struct.imp_datatype* %47, i8* %call3, i8* %retval.0.i)
  br label %cond.end16

cond.end16:
  %cond17 = phi i64 [ %call14, %cond.true13 ], [ 1, %counterpart.exit ]
  br label %while.cond

while.end:
  %48 = load %struct.imp_level*, %struct.imp_level** %levels.i, align 8
  %cmp.i23 = icmp ne %struct.imp_level* %48, %arraydecay.i
  br i1 %cmp.i23, label %if.then.i25, label %imp_path_end.exit

if.then.i25:
  %49 = bitcast %struct.imp_level* %48 to i64*
  %tobool.i.i24 = icmp ne i64* %49, null
  br i1 %tobool.i.i24, label %if.then.i.i, label %imp_path_end.exit

if.then.i.i:
  %50 = bitcast i64* %49 to i8*
  %add.ptr.i.i.i26 = getelementptr inbounds i8, i8* %50, i64 -32
  %51 = bitcast i8* %add.ptr.i.i.i26 to %struct.imp_block*
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %51) nounwind
  br label %imp_path_end.exit

imp_path_end.exit:
  ret i64 %order.0
}

define internal i64 @rt.compare_leaves(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_datatype* %type, i8* %a, i8* %b) nounwind {
entry:
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind, align 8
  switch i32 %0, label %sw.epilog.i [
    i32 7, label %if.end
    i32 0, label %sw.bb.i
    i32 1, label %sw.bb1.i
    i32 3, label %sw.bb3.i
    i32 4, label %sw.bb5.i
    i32 5, label %sw.bb8.i
    i32 11, label %sw.bb11.i
    i32 12, label %sw.bb14.i
    i32 6, label %sw.bb17.i
    i32 2, label %sw.bb21.i
  ]

sw.bb.i:
  %1 = bitcast i8* %a to i64*
  %2 = load i64, i64* %1, align 8
  br label %imp_load_element.exit

sw.bb1.i:
  %3 = bitcast i8* %a to double*
  %4 = load double, double* %3, align 8
  %5 = bitcast double %4 to i64
  br label %imp_load_element.exit

sw.bb3.i:
  %6 = load i8, i8* %a, align 1
  %conv.i = zext i8 %6 to i64
  br label %imp_load_element.exit

sw.bb5.i:
  %7 = bitcast i8* %a to i16*
  %8 = load i16, i16* %7, align 2
  %conv7.i = sext i16 %8 to i64
  br label %imp_load_element.exit

sw.bb8.i:
  %9 = bitcast i8* %a to i32*
  %10 = load i32, i32* %9, align 4
  %conv10.i = sext i32 %10 to i64
  br label %imp_load_element.exit

sw.bb11.i:
  %11 = bitcast i8* %a to i16*
  %12 = load i16, i16* %11, align 2
  %conv13.i = zext i16 %12 to i64
  br label %imp_load_element.exit

sw.bb14.i:
  %13 = bitcast i8* %a to i32*
  %14 = load i32, i32* %13, align 4
  %conv16.i = zext i32 %14 to i64
  br label %imp_load_element.exit

sw.bb17.i:
  %15 = bitcast i8* %a to float*
  %16 = load float, float* %15, align 4
  %conv19.i = fpext float %16 to double
  %17 = bitcast double %conv19.i to i64
  br label %imp_load_element.exit

sw.bb21.i:
  %18 = load i8, i8* %a, align 1
  %conv23.i = zext i8 %18 to i32
  %cmp.i = icmp ne i32 %conv23.i, 0
  %conv24.i = zext i1 %cmp.i to i32
  %conv25.i = sext i32 %conv24.i to i64
  br label %imp_load_element.exit

sw.epilog.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.exit:
  %retval.0.i = phi i64 [ %conv25.i, %sw.bb21.i ], [ %17, %sw.bb17.i ], [ %conv16.i, %sw.bb14.i ], [ %conv13.i, %sw.bb11.i ], [ %conv10.i, %sw.bb8.i ], [ %conv7.i, %sw.bb5.i ], [ %conv.i, %sw.bb3.i ], [ %5, %sw.bb1.i ], [ %2, %sw.bb.i ]
  %19 = load i32, i32* %kind, align 8
  switch i32 %19, label %sw.epilog.i38 [
    i32 0, label %sw.bb.i19
    i32 1, label %sw.bb1.i20
    i32 3, label %sw.bb3.i22
    i32 4, label %sw.bb5.i24
    i32 5, label %sw.bb8.i26
    i32 11, label %sw.bb11.i28
    i32 12, label %sw.bb14.i30
    i32 6, label %sw.bb17.i32
    i32 2, label %sw.bb21.i37
  ]

sw.bb.i19:
  %20 = bitcast i8* %b to i64*
  %21 = load i64, i64* %20, align 8
  br label %imp_load_element.exit40

sw.bb1.i20:
  %22 = bitcast i8* %b to double*
  %23 = load double, double* %22, align 8
  %24 = bitcast double %23 to i64
  br label %imp_load_element.exit40

sw.bb3.i22:
  %25 = load i8, i8* %b, align 1
  %conv.i21 = zext i8 %25 to i64
  br label %imp_load_element.exit40

sw.bb5.i24:
  %26 = bitcast i8* %b to i16*
  %27 = load i16, i16* %26, align 2
  %conv7.i23 = sext i16 %27 to i64
  br label %imp_load_element.exit40

sw.bb8.i26:
  %28 = bitcast i8* %b to i32*
  %29 = load i32, i32* %28, align 4
  %conv10.i25 = sext i32 %29 to i64
  br label %imp_load_element.exit40

sw.bb11.i28:
  %30 = bitcast i8* %b to i16*
  %31 = load i16, i16* %30, align 2
  %conv13.i27 = zext i16 %31 to i64
  br label %imp_load_element.exit40

sw.bb14.i30:
  %32 = bitcast i8* %b to i32*
  %33 = load i32, i32* %32, align 4
  %conv16.i29 = zext i32 %33 to i64
  br label %imp_load_element.exit40

sw.bb17.i32:
  %34 = bitcast i8* %b to float*
  %35 = load float, float* %34, align 4
  %conv19.i31 = fpext float %35 to double
  %36 = bitcast double %conv19.i31 to i64
  br label %imp_load_element.exit40

sw.bb21.i37:
  %37 = load i8, i8* %b, align 1
  %conv23.i33 = zext i8 %37 to i32
  %cmp.i34 = icmp ne i32 %conv23.i33, 0
  %conv24.i35 = zext i1 %cmp.i34 to i32
  %conv25.i36 = sext i32 %conv24.i35 to i64
  br label %imp_load_element.exit40

sw.epilog.i38:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.exit40:
  %retval.0.i39 = phi i64 [ %conv25.i36, %sw.bb21.i37 ], [ %36, %sw.bb17.i32 ], [ %conv16.i29, %sw.bb14.i30 ], [ %conv13.i27, %sw.bb11.i28 ], [ %conv10.i25, %sw.bb8.i26 ], [ %conv7.i23, %sw.bb5.i24 ], [ %conv.i21, %sw.bb3.i22 ], [ %24, %sw.bb1.i20 ], [ %21, %sw.bb.i19 ]
  switch i32 %0, label %if.then.i [
    i32 6, label %if.end.i
    i32 1, label %if.end.i
  ]

if.then.i:
  %cmp.i41 = icmp sgt i64 %retval.0.i, %retval.0.i39
  %conv.i42 = zext i1 %cmp.i41 to i32
  %cmp1.i = icmp slt i64 %retval.0.i, %retval.0.i39
  %conv2.i = zext i1 %cmp1.i to i32
  %sub.i = sub nsw i32 %conv.i42, %conv2.i
  %conv3.i = sext i32 %sub.i to i64
  br label %return

if.end.i:
  %38 = bitcast i64 %retval.0.i to double
  %39 = bitcast i64 %retval.0.i39 to double
  %cmp6.i = icmp eq i32 %relation, 0
  br i1 %cmp6.i, label %cond.true.i, label %cond.false.i

cond.true.i:
  %cmp8.i = fcmp une double %38, %39
  %conv9.i = zext i1 %cmp8.i to i32
  br label %cond.end.i

cond.false.i:
  %cmp.i.i = fcmp olt double %39, %38
  br i1 %cmp.i.i, label %imp_real_sorts_before.exit.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %cmp1.i.i = fcmp une double %38, %38
  %cmp2.i.i = fcmp oeq double %39, %39
  %40 = select i1 %cmp1.i.i, i1 %cmp2.i.i, i1 false
  br label %imp_real_sorts_before.exit.i

imp_real_sorts_before.exit.i:
  %41 = phi i1 [ true, %cond.false.i ], [ %40, %lor.rhs.i.i ]
  %conv11.i = zext i1 %41 to i32
  %cmp.i9.i = fcmp olt double %38, %39
  br i1 %cmp.i9.i, label %imp_real_sorts_before.exit13.i, label %lor.rhs.i12.i

lor.rhs.i12.i:
  %cmp1.i10.i = fcmp une double %39, %39
  %cmp2.i11.i = fcmp oeq double %38, %38
  %42 = select i1 %cmp1.i10.i, i1 %cmp2.i11.i, i1 false
  br label %imp_real_sorts_before.exit13.i

imp_real_sorts_before.exit13.i:
  %43 = phi i1 [ true, %imp_real_sorts_before.exit.i ], [ %42, %lor.rhs.i12.i ]
  %conv13.i43 = zext i1 %43 to i32
  %sub14.i = sub nsw i32 %conv11.i, %conv13.i43
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i32 [ %conv9.i, %cond.true.i ], [ %sub14.i, %imp_real_sorts_before.exit13.i ]
  %conv15.i = sext i32 %cond.i to i64
  br label %return

if.end:
  %cmp6 = icmp eq i32 %relation, 0
  br i1 %cmp6, label %land.lhs.true, label %if.end11

land.lhs.true:
  %44 = bitcast i8* %a to i64*
  %arrayidx.i = getelementptr inbounds i64, i64* %44, i64 1
  %45 = load i64, i64* %arrayidx.i, align 8
  %46 = bitcast i8* %b to i64*
  %arrayidx.i45 = getelementptr inbounds i64, i64* %46, i64 1
  %47 = load i64, i64* %arrayidx.i45, align 8
  %cmp9 = icmp ne i64 %45, %47
  br i1 %cmp9, label %return, label %if.end11

if.end11:
  %48 = bitcast i8* %a to i64*
  %arrayidx.i46 = getelementptr inbounds i64, i64* %48, i64 1
  %49 = load i64, i64* %arrayidx.i46, align 8
  %div = sdiv i64 %49, 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %50 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %50 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i48, label %if.end15

lor.rhs.i.i48:
  %add.i.i = add nsw i64 %div, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %51 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %51, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i47 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i47, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %if.end15

if.end15:
  br i1 %cmp6, label %cond.true, label %cond.false

cond.true:
  %52 = load i64, i64* %48, align 8
  %53 = load i64, i64* %arrayidx.i46, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %52, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %53, 1
  %54 = bitcast i8* %b to i64*
  %55 = load i64, i64* %54, align 8
  %arrayidx1.i50 = getelementptr inbounds i64, i64* %54, i64 1
  %56 = load i64, i64* %arrayidx1.i50, align 8
  %.fca.0.insert.i51 = insertvalue { i64, i64 } poison, i64 %55, 0
  %.fca.1.insert.i52 = insertvalue { i64, i64 } %.fca.0.insert.i51, i64 %56, 1
  %.fca.0.insert5 = insertvalue [2 x i64] poison, i64 %52, 0
  %.fca.0.insert3 = insertvalue [2 x i64] poison, i64 %55, 0
  %57 = inttoptr i64 %52 to i8*
  %58 = inttoptr i64 %55 to i8*
  %cmp.i53 = icmp ne i64 %53, %56
  %cmp3.i = icmp eq i8* %57, %58
  %or.cond.i = select i1 %cmp.i53, i1 true, i1 %cmp3.i
  br i1 %or.cond.i, label %if.then.i55, label %if.end.i57

if.then.i55:
  %cmp6.i54 = icmp eq i64 %53, %56
  br label %imp_are_equal_texts.exit

if.end.i57:
  %cmp8.i56 = icmp sgt i64 %53, 16
  br i1 %cmp8.i56, label %if.then9.i, label %if.end14.i

if.then9.i:
  %call.i = call signext i32 @memcmp(i8* %57, i8* %58, i64 %53) nounwind
  %cmp13.i = icmp eq i32 %call.i, 0
  br label %imp_are_equal_texts.exit

if.end14.i:
  %cmp.i.i58 = icmp sge i64 %53, 4
  br i1 %cmp.i.i58, label %if.then.i.i, label %if.else.i.i

if.then.i.i:
  %cmp1.i.i59 = icmp sge i64 %53, 8
  %cond.i.i = select i1 %cmp1.i.i59, i32 4, i32 0
  %conv.i.i = sext i32 %cond.i.i to i64
  %add.ptr.i.i = getelementptr inbounds i8, i8* %57, i64 %53
  %add.ptr2.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i, i64 -4
  %59 = load i8, i8* %57, align 1
  %conv.i.i.i = zext i8 %59 to i32
  %shl.i.i.i = shl i32 %conv.i.i.i, 24
  %arrayidx1.i.i.i = getelementptr inbounds i8, i8* %57, i64 1
  %60 = load i8, i8* %arrayidx1.i.i.i, align 1
  %conv2.i.i.i = zext i8 %60 to i32
  %shl3.i.i.i = shl i32 %conv2.i.i.i, 16
  %or.i.i.i = or i32 %shl.i.i.i, %shl3.i.i.i
  %arrayidx4.i.i.i = getelementptr inbounds i8, i8* %57, i64 2
  %61 = load i8, i8* %arrayidx4.i.i.i, align 1
  %conv5.i.i.i = zext i8 %61 to i32
  %shl6.i.i.i = shl i32 %conv5.i.i.i, 8
  %or7.i.i.i = or i32 %or.i.i.i, %shl6.i.i.i
  %arrayidx8.i.i.i = getelementptr inbounds i8, i8* %57, i64 3
  %62 = load i8, i8* %arrayidx8.i.i.i, align 1
  %conv9.i.i.i = zext i8 %62 to i32
  %or10.i.i.i = or i32 %or7.i.i.i, %conv9.i.i.i
  %conv3.i.i = zext i32 %or10.i.i.i to i64
  %shl.i.i = shl i64 %conv3.i.i, 32
  %add.ptr4.i.i = getelementptr inbounds i8, i8* %57, i64 %conv.i.i
  %63 = load i8, i8* %add.ptr4.i.i, align 1
  %conv.i18.i.i = zext i8 %63 to i32
  %shl.i19.i.i = shl i32 %conv.i18.i.i, 24
  %arrayidx1.i20.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i, i64 1
  %64 = load i8, i8* %arrayidx1.i20.i.i, align 1
  %conv2.i21.i.i = zext i8 %64 to i32
  %shl3.i22.i.i = shl i32 %conv2.i21.i.i, 16
  %or.i23.i.i = or i32 %shl.i19.i.i, %shl3.i22.i.i
  %arrayidx4.i24.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i, i64 2
  %65 = load i8, i8* %arrayidx4.i24.i.i, align 1
  %conv5.i25.i.i = zext i8 %65 to i32
  %shl6.i26.i.i = shl i32 %conv5.i25.i.i, 8
  %or7.i27.i.i = or i32 %or.i23.i.i, %shl6.i26.i.i
  %arrayidx8.i28.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i, i64 3
  %66 = load i8, i8* %arrayidx8.i28.i.i, align 1
  %conv9.i29.i.i = zext i8 %66 to i32
  %or10.i30.i.i = or i32 %or7.i27.i.i, %conv9.i29.i.i
  %conv6.i.i = zext i32 %or10.i30.i.i to i64
  %or.i.i = or i64 %shl.i.i, %conv6.i.i
  %idx.neg.i.i = sub i64 0, %conv.i.i
  %add.ptr7.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 %idx.neg.i.i
  %67 = load i8, i8* %add.ptr7.i.i, align 1
  %conv.i31.i.i = zext i8 %67 to i32
  %shl.i32.i.i = shl i32 %conv.i31.i.i, 24
  %arrayidx1.i33.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i, i64 1
  %68 = load i8, i8* %arrayidx1.i33.i.i, align 1
  %conv2.i34.i.i = zext i8 %68 to i32
  %shl3.i35.i.i = shl i32 %conv2.i34.i.i, 16
  %or.i36.i.i = or i32 %shl.i32.i.i, %shl3.i35.i.i
  %arrayidx4.i37.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i, i64 2
  %69 = load i8, i8* %arrayidx4.i37.i.i, align 1
  %conv5.i38.i.i = zext i8 %69 to i32
  %shl6.i39.i.i = shl i32 %conv5.i38.i.i, 8
  %or7.i40.i.i = or i32 %or.i36.i.i, %shl6.i39.i.i
  %arrayidx8.i41.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i, i64 3
  %70 = load i8, i8* %arrayidx8.i41.i.i, align 1
  %conv9.i42.i.i = zext i8 %70 to i32
  %or10.i43.i.i = or i32 %or7.i40.i.i, %conv9.i42.i.i
  %conv9.i.i = zext i32 %or10.i43.i.i to i64
  %shl10.i.i = shl i64 %conv9.i.i, 32
  %71 = load i8, i8* %add.ptr2.i.i, align 1
  %conv.i44.i.i = zext i8 %71 to i32
  %shl.i45.i.i = shl i32 %conv.i44.i.i, 24
  %arrayidx1.i46.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 1
  %72 = load i8, i8* %arrayidx1.i46.i.i, align 1
  %conv2.i47.i.i = zext i8 %72 to i32
  %shl3.i48.i.i = shl i32 %conv2.i47.i.i, 16
  %or.i49.i.i = or i32 %shl.i45.i.i, %shl3.i48.i.i
  %arrayidx4.i50.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 2
  %73 = load i8, i8* %arrayidx4.i50.i.i, align 1
  %conv5.i51.i.i = zext i8 %73 to i32
  %shl6.i52.i.i = shl i32 %conv5.i51.i.i, 8
  %or7.i53.i.i = or i32 %or.i49.i.i, %shl6.i52.i.i
  %arrayidx8.i54.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 3
  %74 = load i8, i8* %arrayidx8.i54.i.i, align 1
  %conv9.i55.i.i = zext i8 %74 to i32
  %or10.i56.i.i = or i32 %or7.i53.i.i, %conv9.i55.i.i
  %conv12.i.i = zext i32 %or10.i56.i.i to i64
  %or13.i.i = or i64 %shl10.i.i, %conv12.i.i
  br label %imp_load_short.exit.i

if.else.i.i:
  %cmp15.i.i = icmp sgt i64 %53, 0
  br i1 %cmp15.i.i, label %if.then17.i.i, label %imp_load_short.exit.i

if.then17.i.i:
  %75 = load i8, i8* %57, align 1
  %conv19.i.i = zext i8 %75 to i64
  %shl20.i.i = shl i64 %conv19.i.i, 8
  %shr.i.i = ashr i64 %53, 1
  %arrayidx21.i.i = getelementptr inbounds i8, i8* %57, i64 %shr.i.i
  %76 = load i8, i8* %arrayidx21.i.i, align 1
  %conv22.i.i = zext i8 %76 to i64
  %or23.i.i = or i64 %shl20.i.i, %conv22.i.i
  %sub.i.i = sub nsw i64 %53, 1
  %arrayidx25.i.i = getelementptr inbounds i8, i8* %57, i64 %sub.i.i
  %77 = load i8, i8* %arrayidx25.i.i, align 1
  %conv26.i.i = zext i8 %77 to i64
  br label %imp_load_short.exit.i

imp_load_short.exit.i:
  %words.sroa.4.0.i = phi i64 [ %or13.i.i, %if.then.i.i ], [ %conv26.i.i, %if.then17.i.i ], [ 0, %if.else.i.i ]
  %words.sroa.0.0.i = phi i64 [ %or.i.i, %if.then.i.i ], [ %or23.i.i, %if.then17.i.i ], [ 0, %if.else.i.i ]
  br i1 %cmp.i.i58, label %if.then.i81.i, label %if.else.i83.i

if.then.i81.i:
  %cmp1.i12.i = icmp sge i64 %53, 8
  %cond.i13.i = select i1 %cmp1.i12.i, i32 4, i32 0
  %conv.i14.i = sext i32 %cond.i13.i to i64
  %add.ptr.i15.i = getelementptr inbounds i8, i8* %58, i64 %53
  %add.ptr2.i16.i = getelementptr inbounds i8, i8* %add.ptr.i15.i, i64 -4
  %78 = load i8, i8* %58, align 1
  %conv.i.i17.i = zext i8 %78 to i32
  %shl.i.i18.i = shl i32 %conv.i.i17.i, 24
  %arrayidx1.i.i19.i = getelementptr inbounds i8, i8* %58, i64 1
  %79 = load i8, i8* %arrayidx1.i.i19.i, align 1
  %conv2.i.i20.i = zext i8 %79 to i32
  %shl3.i.i21.i = shl i32 %conv2.i.i20.i, 16
  %or.i.i22.i = or i32 %shl.i.i18.i, %shl3.i.i21.i
  %arrayidx4.i.i23.i = getelementptr inbounds i8, i8* %58, i64 2
  %80 = load i8, i8* %arrayidx4.i.i23.i, align 1
  %conv5.i.i24.i = zext i8 %80 to i32
  %shl6.i.i25.i = shl i32 %conv5.i.i24.i, 8
  %or7.i.i26.i = or i32 %or.i.i22.i, %shl6.i.i25.i
  %arrayidx8.i.i27.i = getelementptr inbounds i8, i8* %58, i64 3
  %81 = load i8, i8* %arrayidx8.i.i27.i, align 1
  %conv9.i.i28.i = zext i8 %81 to i32
  %or10.i.i29.i = or i32 %or7.i.i26.i, %conv9.i.i28.i
  %conv3.i30.i = zext i32 %or10.i.i29.i to i64
  %shl.i31.i = shl i64 %conv3.i30.i, 32
  %add.ptr4.i32.i = getelementptr inbounds i8, i8* %58, i64 %conv.i14.i
  %82 = load i8, i8* %add.ptr4.i32.i, align 1
  %conv.i18.i33.i = zext i8 %82 to i32
  %shl.i19.i34.i = shl i32 %conv.i18.i33.i, 24
  %arrayidx1.i20.i35.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i, i64 1
  %83 = load i8, i8* %arrayidx1.i20.i35.i, align 1
  %conv2.i21.i36.i = zext i8 %83 to i32
  %shl3.i22.i37.i = shl i32 %conv2.i21.i36.i, 16
  %or.i23.i38.i = or i32 %shl.i19.i34.i, %shl3.i22.i37.i
  %arrayidx4.i24.i39.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i, i64 2
  %84 = load i8, i8* %arrayidx4.i24.i39.i, align 1
  %conv5.i25.i40.i = zext i8 %84 to i32
  %shl6.i26.i41.i = shl i32 %conv5.i25.i40.i, 8
  %or7.i27.i42.i = or i32 %or.i23.i38.i, %shl6.i26.i41.i
  %arrayidx8.i28.i43.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i, i64 3
  %85 = load i8, i8* %arrayidx8.i28.i43.i, align 1
  %conv9.i29.i44.i = zext i8 %85 to i32
  %or10.i30.i45.i = or i32 %or7.i27.i42.i, %conv9.i29.i44.i
  %conv6.i46.i = zext i32 %or10.i30.i45.i to i64
  %or.i47.i = or i64 %shl.i31.i, %conv6.i46.i
  %idx.neg.i48.i = sub i64 0, %conv.i14.i
  %add.ptr7.i49.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i, i64 %idx.neg.i48.i
  %86 = load i8, i8* %add.ptr7.i49.i, align 1
  %conv.i31.i50.i = zext i8 %86 to i32
  %shl.i32.i51.i = shl i32 %conv.i31.i50.i, 24
  %arrayidx1.i33.i52.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i, i64 1
  %87 = load i8, i8* %arrayidx1.i33.i52.i, align 1
  %conv2.i34.i53.i = zext i8 %87 to i32
  %shl3.i35.i54.i = shl i32 %conv2.i34.i53.i, 16
  %or.i36.i55.i = or i32 %shl.i32.i51.i, %shl3.i35.i54.i
  %arrayidx4.i37.i56.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i, i64 2
  %88 = load i8, i8* %arrayidx4.i37.i56.i, align 1
  %conv5.i38.i57.i = zext i8 %88 to i32
  %shl6.i39.i58.i = shl i32 %conv5.i38.i57.i, 8
  %or7.i40.i59.i = or i32 %or.i36.i55.i, %shl6.i39.i58.i
  %arrayidx8.i41.i60.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i, i64 3
  %89 = load i8, i8* %arrayidx8.i41.i60.i, align 1
  %conv9.i42.i61.i = zext i8 %89 to i32
  %or10.i43.i62.i = or i32 %or7.i40.i59.i, %conv9.i42.i61.i
  %conv9.i63.i = zext i32 %or10.i43.i62.i to i64
  %shl10.i64.i = shl i64 %conv9.i63.i, 32
  %90 = load i8, i8* %add.ptr2.i16.i, align 1
  %conv.i44.i65.i = zext i8 %90 to i32
  %shl.i45.i66.i = shl i32 %conv.i44.i65.i, 24
  %arrayidx1.i46.i67.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i, i64 1
  %91 = load i8, i8* %arrayidx1.i46.i67.i, align 1
  %conv2.i47.i68.i = zext i8 %91 to i32
  %shl3.i48.i69.i = shl i32 %conv2.i47.i68.i, 16
  %or.i49.i70.i = or i32 %shl.i45.i66.i, %shl3.i48.i69.i
  %arrayidx4.i50.i71.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i, i64 2
  %92 = load i8, i8* %arrayidx4.i50.i71.i, align 1
  %conv5.i51.i72.i = zext i8 %92 to i32
  %shl6.i52.i73.i = shl i32 %conv5.i51.i72.i, 8
  %or7.i53.i74.i = or i32 %or.i49.i70.i, %shl6.i52.i73.i
  %arrayidx8.i54.i75.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i, i64 3
  %93 = load i8, i8* %arrayidx8.i54.i75.i, align 1
  %conv9.i55.i76.i = zext i8 %93 to i32
  %or10.i56.i77.i = or i32 %or7.i53.i74.i, %conv9.i55.i76.i
  %conv12.i78.i = zext i32 %or10.i56.i77.i to i64
  %or13.i79.i = or i64 %shl10.i64.i, %conv12.i78.i
  br label %imp_load_short.exit97.i

if.else.i83.i:
  %cmp15.i82.i = icmp sgt i64 %53, 0
  br i1 %cmp15.i82.i, label %if.then17.i94.i, label %imp_load_short.exit97.i

if.then17.i94.i:
  %94 = load i8, i8* %58, align 1
  %conv19.i84.i = zext i8 %94 to i64
  %shl20.i85.i = shl i64 %conv19.i84.i, 8
  %shr.i86.i = ashr i64 %53, 1
  %arrayidx21.i87.i = getelementptr inbounds i8, i8* %58, i64 %shr.i86.i
  %95 = load i8, i8* %arrayidx21.i87.i, align 1
  %conv22.i88.i = zext i8 %95 to i64
  %or23.i89.i = or i64 %shl20.i85.i, %conv22.i88.i
  %sub.i90.i = sub nsw i64 %53, 1
  %arrayidx25.i91.i = getelementptr inbounds i8, i8* %58, i64 %sub.i90.i
  %96 = load i8, i8* %arrayidx25.i91.i, align 1
  %conv26.i92.i = zext i8 %96 to i64
  br label %imp_load_short.exit97.i

imp_load_short.exit97.i:
  %words.sroa.12.0.i = phi i64 [ %or13.i79.i, %if.then.i81.i ], [ %conv26.i92.i, %if.then17.i94.i ], [ 0, %if.else.i83.i ]
  %words.sroa.8.0.i = phi i64 [ %or.i47.i, %if.then.i81.i ], [ %or23.i89.i, %if.then17.i94.i ], [ 0, %if.else.i83.i ]
  %xor.i = xor i64 %words.sroa.0.0.i, %words.sroa.8.0.i
  %xor29.i = xor i64 %words.sroa.4.0.i, %words.sroa.12.0.i
  %or.i = or i64 %xor.i, %xor29.i
  %cmp30.i = icmp eq i64 %or.i, 0
  br label %imp_are_equal_texts.exit

imp_are_equal_texts.exit:
  %retval.0.i60 = phi i1 [ %cmp6.i54, %if.then.i55 ], [ %cmp13.i, %if.then9.i ], [ %cmp30.i, %imp_load_short.exit97.i ]
  %lnot = xor i1 %retval.0.i60, true
  %lnot.ext = zext i1 %lnot to i32
  %conv = sext i32 %lnot.ext to i64
  br label %return

cond.false:
  %97 = load i64, i64* %48, align 8
  %98 = load i64, i64* %arrayidx.i46, align 8
  %.fca.0.insert.i62 = insertvalue { i64, i64 } poison, i64 %97, 0
  %.fca.1.insert.i63 = insertvalue { i64, i64 } %.fca.0.insert.i62, i64 %98, 1
  %99 = bitcast i8* %b to i64*
  %100 = load i64, i64* %99, align 8
  %arrayidx1.i64 = getelementptr inbounds i64, i64* %99, i64 1
  %101 = load i64, i64* %arrayidx1.i64, align 8
  %.fca.0.insert.i65 = insertvalue { i64, i64 } poison, i64 %100, 0
  %.fca.1.insert.i66 = insertvalue { i64, i64 } %.fca.0.insert.i65, i64 %101, 1
  %.fca.0.insert1 = insertvalue [2 x i64] poison, i64 %97, 0
  %.fca.1.insert2 = insertvalue [2 x i64] %.fca.0.insert1, i64 %98, 1
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %100, 0
  %.fca.1.insert = insertvalue [2 x i64] %.fca.0.insert, i64 %101, 1
  %call25 = call i64 @rt.imp_compare_texts([2 x i64] %.fca.1.insert2, [2 x i64] %.fca.1.insert)
  br label %return

return:
  %retval.0 = phi i64 [ 1, %land.lhs.true ], [ %conv, %imp_are_equal_texts.exit ], [ %call25, %cond.false ], [ %conv15.i, %cond.end.i ], [ %conv3.i, %if.then.i ]
  ret i64 %retval.0
}

declare signext i32 @memcmp(i8*, i8*, i64)

declare void @llvm.trap() cold nounwind

define internal i64 @rt.begin(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_path* %path, %struct.imp_datatype* %type, i8* %a, i8* %b) nounwind {
entry:
  %tobool.i.i.i = icmp ne %struct.imp_datatype* %type, null
  br i1 %tobool.i.i.i, label %land.rhs.i.i.i, label %if.then

land.rhs.i.i.i:
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i = icmp eq i32 %0, 8
  %cmp.i4.i.i = icmp eq i32 %0, 9
  %spec.select.i = select i1 %cmp.i.i.i, i1 %cmp.i.i.i, i1 %cmp.i4.i.i
  %cmp.i.i = icmp eq i32 %0, 10
  %spec.select = select i1 %spec.select.i, i1 %spec.select.i, i1 %cmp.i.i
  br i1 %spec.select, label %if.end, label %if.then

if.then:
  %call1 = call i64 @rt.compare_leaves(%struct.imp_machine* %machine, i64 %site, i32 zeroext %relation, %struct.imp_datatype* %type, i8* %a, i8* %b)
  br label %return

if.end:
  switch i32 %relation, label %if.end24 [
    i32 1, label %land.lhs.true
    i32 0, label %land.lhs.true6
  ]

land.lhs.true:
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %1 = load i32, i32* %kind, align 8
  %cmp2 = icmp eq i32 %1, 9
  br i1 %cmp2, label %return, label %if.end4

if.end4:
  %cmp5 = icmp eq i32 %relation, 0
  br i1 %cmp5, label %land.lhs.true6, label %if.end24

land.lhs.true6:
  %kind7 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %2 = load i32, i32* %kind7, align 8
  %cmp8 = icmp ne i32 %2, 10
  br i1 %cmp8, label %land.lhs.true9, label %land.lhs.true16

land.lhs.true9:
  %3 = bitcast i8* %a to i64*
  %arrayidx.i = getelementptr inbounds i64, i64* %3, i64 1
  %4 = load i64, i64* %arrayidx.i, align 8
  %5 = bitcast i8* %b to i64*
  %arrayidx.i21 = getelementptr inbounds i64, i64* %5, i64 1
  %6 = load i64, i64* %arrayidx.i21, align 8
  %cmp12 = icmp ne i64 %4, %6
  br i1 %cmp12, label %return, label %land.lhs.true16

land.lhs.true16:
  %7 = load i32, i32* %kind7, align 8
  %cmp18 = icmp eq i32 %7, 8
  br i1 %cmp18, label %land.lhs.true19, label %if.end24

land.lhs.true19:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %8 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %kind20 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %8, i32 0, i32 0
  %9 = load i32, i32* %kind20, align 8
  switch i32 %9, label %if.end24 [
    i32 0, label %if.then22.critedge
    i32 3, label %if.then22.critedge
    i32 4, label %if.then22.critedge
    i32 5, label %if.then22.critedge
  ]

if.then22.critedge:
  %10 = bitcast i8* %a to i64*
  %11 = bitcast i8* %b to i64*
  %call23 = call zeroext i1 @rt.have_same_integers(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %10, i64* %11)
  %lnot = xor i1 %call23, true
  %lnot.ext = zext i1 %lnot to i32
  %conv = sext i32 %lnot.ext to i64
  br label %return

if.end24:
  %count.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 1
  %12 = load i64, i64* %count.i, align 8
  %capacity.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 2
  %13 = load i64, i64* %capacity.i, align 8
  %cmp.i = icmp eq i64 %12, %13
  br i1 %cmp.i, label %land.lhs.true.i, label %if.end.i

land.lhs.true.i:
  %call.i = call zeroext i1 @rt.deepen(%struct.imp_machine* %machine, i64 %site, %struct.imp_path* %path) nounwind
  br i1 %call.i, label %if.end.i, label %imp_path_descend.exit

if.end.i:
  %levels.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 0
  %14 = load %struct.imp_level*, %struct.imp_level** %levels.i, align 8
  %15 = load i64, i64* %count.i, align 8
  %inc.i = add nsw i64 %15, 1
  store i64 %inc.i, i64* %count.i, align 8
  %arrayidx.i22 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %14, i64 %15
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i22, i64 0, i32 0
  store %struct.imp_datatype* %type, %struct.imp_datatype** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i22, i64 0, i32 1
  store i8* %a, i8** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i22, i64 0, i32 2
  store i8* %b, i8** %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i22, i64 0, i32 3
  store i64 -1, i64* %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  br label %imp_path_descend.exit

imp_path_descend.exit:
  %retval.0.i = phi i1 [ true, %if.end.i ], [ false, %land.lhs.true.i ]
  %lnot26 = xor i1 %retval.0.i, true
  %lnot.ext27 = zext i1 %lnot26 to i32
  %conv28 = sext i32 %lnot.ext27 to i64
  br label %return

return:
  %retval.0 = phi i64 [ %conv, %if.then22.critedge ], [ %conv28, %imp_path_descend.exit ], [ %call1, %if.then ], [ 0, %land.lhs.true ], [ 1, %land.lhs.true9 ]
  ret i64 %retval.0
}

define internal zeroext i1 @rt.have_same_integers(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %a, i64* %b) nounwind {
entry:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size1 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %1 = load i32, i32* %size1, align 4
  %conv = zext i32 %1 to i64
  br label %for.cond

for.cond:
  %done.0 = phi i64 [ 0, %entry ], [ %add16, %for.inc ]
  %arrayidx = getelementptr inbounds i64, i64* %a, i64 1
  %2 = load i64, i64* %arrayidx, align 8
  %cmp = icmp slt i64 %done.0, %2
  br i1 %cmp, label %for.body, label %return

for.body:
  %sub = sub nsw i64 %2, %done.0
  %cmp4 = icmp slt i64 %sub, 256
  %sub. = select i1 %cmp4, i64 %sub, i64 256
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %3 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %3 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %lor.lhs.false

lor.rhs.i.i:
  %add.i.i = add nsw i64 %sub., 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %4 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %4, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %lor.lhs.false

lor.lhs.false:
  %5 = load i64, i64* %a, align 8
  %mul = mul nsw i64 %done.0, %conv
  %add = add nsw i64 %5, %mul
  %6 = inttoptr i64 %add to i8*
  %7 = load i64, i64* %b, align 8
  %add10 = add nsw i64 %7, %mul
  %8 = inttoptr i64 %add10 to i8*
  %mul12 = mul nsw i64 %sub., %conv
  %call13 = call signext i32 @memcmp(i8* %6, i8* %8, i64 %mul12)
  %cmp14 = icmp ne i32 %call13, 0
  br i1 %cmp14, label %return, label %for.inc

for.inc:
  %add16 = add nsw i64 %done.0, 256
  br label %for.cond

return:
  %retval.0 = phi i1 [ false, %lor.lhs.false ], [ true, %for.cond ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_equal(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %0, 10
  br i1 %cmp.i, label %cond.true.i, label %cond.false.i

cond.true.i:
  %1 = load i64, i64* %slots, align 8
  %2 = inttoptr i64 %1 to i8*
  br label %imp_passed_value.exit

cond.false.i:
  %3 = bitcast i64* %slots to i8*
  br label %imp_passed_value.exit

imp_passed_value.exit:
  %cond.i = phi i8* [ %2, %cond.true.i ], [ %3, %cond.false.i ]
  %tobool.i.i = icmp ne %struct.imp_datatype* %type, null
  br i1 %tobool.i.i, label %land.rhs.i.i, label %passed_slots.exit

land.rhs.i.i:
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %tobool1.i.i = icmp ne %struct.imp_datatype* %4, null
  br i1 %tobool1.i.i, label %cond.true.i7, label %passed_slots.exit

cond.true.i7:
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 1
  %5 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %5 to i64
  %div.i = sdiv i64 %conv.i, 8
  br label %passed_slots.exit

passed_slots.exit:
  %cond.i8 = phi i64 [ %div.i, %cond.true.i7 ], [ 1, %land.rhs.i.i ], [ 1, %imp_passed_value.exit ]
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 %cond.i8
  %6 = load i32, i32* %kind.i, align 8
  %cmp.i10 = icmp eq i32 %6, 10
  br i1 %cmp.i10, label %cond.true.i11, label %cond.false.i12

cond.true.i11:
  %7 = load i64, i64* %add.ptr, align 8
  %8 = inttoptr i64 %7 to i8*
  br label %imp_passed_value.exit14

cond.false.i12:
  %9 = bitcast i64* %add.ptr to i8*
  br label %imp_passed_value.exit14

imp_passed_value.exit14:
  %cond.i13 = phi i8* [ %8, %cond.true.i11 ], [ %9, %cond.false.i12 ]
  %call3 = call i64 @rt.imp_compare_values(%struct.imp_machine* %machine, i64 %site, i32 zeroext 0, %struct.imp_datatype* %type, i8* %cond.i, i8* %cond.i13)
  %cmp = icmp eq i64 %call3, 0
  %conv = zext i1 %cmp to i32
  %conv4 = sext i32 %conv to i64
  store i64 %conv4, i64* %slots, align 8
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %10 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool = icmp ne %struct.imp_fault* %10, null
  %lnot = xor i1 %tobool, true
  ret i1 %lnot
}

define linkonce_odr zeroext i1 @imp_rt_unequal(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %0, 10
  br i1 %cmp.i.i, label %cond.true.i.i, label %cond.false.i.i

cond.true.i.i:
  %1 = load i64, i64* %slots, align 8
  %2 = inttoptr i64 %1 to i8*
  br label %imp_passed_value.exit.i

cond.false.i.i:
  %3 = bitcast i64* %slots to i8*
  br label %imp_passed_value.exit.i

imp_passed_value.exit.i:
  %cond.i.i = phi i8* [ %2, %cond.true.i.i ], [ %3, %cond.false.i.i ]
  %tobool.i.i.i = icmp ne %struct.imp_datatype* %type, null
  br i1 %tobool.i.i.i, label %land.rhs.i.i.i, label %passed_slots.exit.i

land.rhs.i.i.i:
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %tobool1.i.i.i = icmp ne %struct.imp_datatype* %4, null
  br i1 %tobool1.i.i.i, label %cond.true.i7.i, label %passed_slots.exit.i

cond.true.i7.i:
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 1
  %5 = load i32, i32* %size.i.i, align 4
  %conv.i.i = zext i32 %5 to i64
  %div.i.i = sdiv i64 %conv.i.i, 8
  br label %passed_slots.exit.i

passed_slots.exit.i:
  %cond.i8.i = phi i64 [ %div.i.i, %cond.true.i7.i ], [ 1, %land.rhs.i.i.i ], [ 1, %imp_passed_value.exit.i ]
  %add.ptr.i = getelementptr inbounds i64, i64* %slots, i64 %cond.i8.i
  %6 = load i32, i32* %kind.i.i, align 8
  %cmp.i10.i = icmp eq i32 %6, 10
  br i1 %cmp.i10.i, label %cond.true.i11.i, label %cond.false.i12.i

cond.true.i11.i:
  %7 = load i64, i64* %add.ptr.i, align 8
  %8 = inttoptr i64 %7 to i8*
  br label %imp_rt_equal.exit

cond.false.i12.i:
  %9 = bitcast i64* %add.ptr.i to i8*
  br label %imp_rt_equal.exit

imp_rt_equal.exit:
  %cond.i13.i = phi i8* [ %8, %cond.true.i11.i ], [ %9, %cond.false.i12.i ]
  %call3.i = call i64 @rt.imp_compare_values(%struct.imp_machine* %machine, i64 %site, i32 zeroext 0, %struct.imp_datatype* %type, i8* %cond.i.i, i8* %cond.i13.i) nounwind
  %cmp.i = icmp eq i64 %call3.i, 0
  %conv.i = zext i1 %cmp.i to i32
  %conv4.i = sext i32 %conv.i to i64
  store i64 %conv4.i, i64* %slots, align 8
  %failure.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure.i, i32 0, i32 0
  %10 = load %struct.imp_fault*, %struct.imp_fault** %fault.i, align 8
  %tobool.i = icmp ne %struct.imp_fault* %10, null
  %lnot.i = xor i1 %tobool.i, true
  %lnot = xor i1 %cmp.i, true
  %lnot.ext = zext i1 %lnot to i32
  %conv = sext i32 %lnot.ext to i64
  store i64 %conv, i64* %slots, align 8
  ret i1 %lnot.i
}

define linkonce_odr zeroext i1 @imp_rt_has_element(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %element1 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %element1, align 8
  %tobool.i.i = icmp ne %struct.imp_datatype* %0, null
  br i1 %tobool.i.i, label %land.rhs.i.i, label %passed_slots.exit

land.rhs.i.i:
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 5
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %tobool1.i.i = icmp ne %struct.imp_datatype* %1, null
  br i1 %tobool1.i.i, label %cond.true.i, label %passed_slots.exit

cond.true.i:
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %2 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %2 to i64
  %div.i = sdiv i64 %conv.i, 8
  br label %passed_slots.exit

passed_slots.exit:
  %cond.i = phi i64 [ %div.i, %cond.true.i ], [ 1, %land.rhs.i.i ], [ 1, %entry ]
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 %cond.i
  br label %for.cond

for.cond:
  %done.0 = phi i64 [ 0, %passed_slots.exit ], [ %add12, %land.end11 ]
  %is_found.0 = phi i8 [ 0, %passed_slots.exit ], [ %frombool, %land.end11 ]
  %arrayidx = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %3 = load i64, i64* %arrayidx, align 8
  %cmp = icmp slt i64 %done.0, %3
  br i1 %cmp, label %land.lhs.true, label %for.end

land.lhs.true:
  %tobool = trunc i8 %is_found.0 to i1
  br i1 %tobool, label %for.end, label %land.rhs

land.rhs:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %4 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool2 = icmp ne %struct.imp_fault* %4, null
  %lnot = xor i1 %tobool2, true
  br i1 %lnot, label %for.body, label %for.end

for.body:
  %sub = sub nsw i64 %3, %done.0
  %cmp4 = icmp slt i64 %sub, 256
  %sub. = select i1 %cmp4, i64 %sub, i64 256
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %5 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i18 = trunc i8 %5 to i1
  br i1 %tobool.i.i18, label %lor.rhs.i.i, label %land.rhs6

lor.rhs.i.i:
  %add.i.i = add nsw i64 %sub., 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %6 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %6, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %land.rhs6

land.rhs6:
  %7 = load i64, i64* %add.ptr, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %8 = load i32, i32* %size, align 4
  %conv = zext i32 %8 to i64
  %mul = mul nsw i64 %done.0, %conv
  %add = add nsw i64 %7, %mul
  %9 = inttoptr i64 %add to i8*
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 0
  %10 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %10, 0
  br i1 %cmp.i, label %if.then.i, label %for.cond.i

if.then.i:
  %11 = bitcast i8* %9 to i64*
  %12 = load i64, i64* %slots, align 8
  br label %for.cond.i.i

for.cond.i.i:
  %i.0.i.i = phi i64 [ 0, %if.then.i ], [ %add.i.i19, %for.body.i.i ]
  %add.i.i19 = add nsw i64 %i.0.i.i, 4
  %cmp.i.i20 = icmp sle i64 %add.i.i19, %sub.
  br i1 %cmp.i.i20, label %for.body.i.i, label %while.cond.i.i

for.body.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %11, i64 %i.0.i.i
  %13 = load i64, i64* %arrayidx.i.i, align 8
  %cmp1.i.i = icmp eq i64 %13, %12
  %conv.i.i = zext i1 %cmp1.i.i to i32
  %add2.i.i21 = add nsw i64 %i.0.i.i, 1
  %arrayidx3.i.i = getelementptr inbounds i64, i64* %11, i64 %add2.i.i21
  %14 = load i64, i64* %arrayidx3.i.i, align 8
  %cmp4.i.i = icmp eq i64 %14, %12
  %conv5.i.i = zext i1 %cmp4.i.i to i32
  %add6.i.i = add nsw i32 %conv.i.i, %conv5.i.i
  %add7.i.i = add nsw i64 %i.0.i.i, 2
  %arrayidx8.i.i = getelementptr inbounds i64, i64* %11, i64 %add7.i.i
  %15 = load i64, i64* %arrayidx8.i.i, align 8
  %cmp9.i.i = icmp eq i64 %15, %12
  %conv10.i.i = zext i1 %cmp9.i.i to i32
  %add11.i.i = add nsw i32 %add6.i.i, %conv10.i.i
  %add12.i.i = add nsw i64 %i.0.i.i, 3
  %arrayidx13.i.i = getelementptr inbounds i64, i64* %11, i64 %add12.i.i
  %16 = load i64, i64* %arrayidx13.i.i, align 8
  %cmp14.i.i = icmp eq i64 %16, %12
  %conv15.i.i = zext i1 %cmp14.i.i to i32
  %add16.i.i = add nsw i32 %add11.i.i, %conv15.i.i
  %cmp17.i.i = icmp sgt i32 %add16.i.i, 0
  br i1 %cmp17.i.i, label %land.end11, label %for.cond.i.i

while.cond.i.i:
  %i.1.i.i = phi i64 [ %inc.i.i, %while.body.i.i ], [ %i.0.i.i, %for.cond.i.i ]
  %cmp20.i.i = icmp slt i64 %i.1.i.i, %sub.
  br i1 %cmp20.i.i, label %land.rhs.i.i22, label %land.end11

land.rhs.i.i22:
  %arrayidx22.i.i = getelementptr inbounds i64, i64* %11, i64 %i.1.i.i
  %17 = load i64, i64* %arrayidx22.i.i, align 8
  %cmp23.i.i = icmp ne i64 %17, %12
  br i1 %cmp23.i.i, label %while.body.i.i, label %land.end11

while.body.i.i:
  %inc.i.i = add nsw i64 %i.1.i.i, 1
  br label %while.cond.i.i

for.cond.i:
  %i.0.i = phi i64 [ %inc.i, %for.inc.i ], [ 0, %land.rhs6 ]
  %cmp1.i = icmp slt i64 %i.0.i, %sub.
  br i1 %cmp1.i, label %land.rhs.i, label %land.end11

land.rhs.i:
  %18 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool.i = icmp ne %struct.imp_fault* %18, null
  %lnot.i = xor i1 %tobool.i, true
  br i1 %lnot.i, label %for.body.i, label %land.end11

for.body.i:
  %19 = load i32, i32* %size, align 4
  %conv.i24 = zext i32 %19 to i64
  %mul.i = mul nsw i64 %i.0.i, %conv.i24
  %add.ptr.i = getelementptr inbounds i8, i8* %9, i64 %mul.i
  %20 = load i32, i32* %kind.i, align 8
  %cmp3.i = icmp eq i32 %20, 7
  br i1 %cmp3.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %21 = bitcast i64* %slots to i8*
  %call6.i = call i64 @rt.compare_leaves(%struct.imp_machine* %machine, i64 %site, i32 zeroext 0, %struct.imp_datatype* %0, i8* %21, i8* %add.ptr.i) nounwind
  br label %if.end17.i

if.else.i:
  br i1 %tobool.i.i, label %land.rhs.i.i.i, label %if.else11.i

land.rhs.i.i.i:
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 5
  %22 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %tobool1.i.i.i = icmp ne %struct.imp_datatype* %22, null
  %cmp.i.i.i = icmp eq i32 %20, 10
  %spec.select.i = select i1 %tobool1.i.i.i, i1 %tobool1.i.i.i, i1 %cmp.i.i.i
  br i1 %spec.select.i, label %if.then8.i, label %if.else11.i

if.then8.i:
  br i1 %cmp.i.i.i, label %cond.true.i.i, label %cond.false.i.i

cond.true.i.i:
  %23 = load i64, i64* %slots, align 8
  %24 = inttoptr i64 %23 to i8*
  br label %imp_passed_value.exit.i

cond.false.i.i:
  %25 = bitcast i64* %slots to i8*
  br label %imp_passed_value.exit.i

imp_passed_value.exit.i:
  %cond.i.i = phi i8* [ %24, %cond.true.i.i ], [ %25, %cond.false.i.i ]
  %call10.i = call i64 @rt.imp_compare_values(%struct.imp_machine* %machine, i64 %site, i32 zeroext 0, %struct.imp_datatype* %0, i8* %cond.i.i, i8* %add.ptr.i) nounwind
  br label %if.end17.i

if.else11.i:
  %26 = load i32, i32* %kind.i, align 8
  %27 = load i64, i64* %slots, align 8
  switch i32 %26, label %sw.epilog.i.i [
    i32 0, label %sw.bb.i.i
    i32 1, label %sw.bb1.i.i
    i32 3, label %sw.bb3.i.i
    i32 4, label %sw.bb5.i.i
    i32 5, label %sw.bb8.i.i
    i32 11, label %sw.bb11.i.i
    i32 12, label %sw.bb14.i.i
    i32 6, label %sw.bb17.i.i
    i32 2, label %sw.bb21.i.i
  ]

sw.bb.i.i:
  %28 = bitcast i8* %add.ptr.i to i64*
  %29 = load i64, i64* %28, align 8
  br label %imp_load_element.exit.i

sw.bb1.i.i:
  %30 = bitcast i8* %add.ptr.i to double*
  %31 = load double, double* %30, align 8
  %32 = bitcast double %31 to i64
  br label %imp_load_element.exit.i

sw.bb3.i.i:
  %33 = load i8, i8* %add.ptr.i, align 1
  %conv.i22.i = zext i8 %33 to i64
  br label %imp_load_element.exit.i

sw.bb5.i.i:
  %34 = bitcast i8* %add.ptr.i to i16*
  %35 = load i16, i16* %34, align 2
  %conv7.i.i = sext i16 %35 to i64
  br label %imp_load_element.exit.i

sw.bb8.i.i:
  %36 = bitcast i8* %add.ptr.i to i32*
  %37 = load i32, i32* %36, align 4
  %conv10.i23.i = sext i32 %37 to i64
  br label %imp_load_element.exit.i

sw.bb11.i.i:
  %38 = bitcast i8* %add.ptr.i to i16*
  %39 = load i16, i16* %38, align 2
  %conv13.i.i = zext i16 %39 to i64
  br label %imp_load_element.exit.i

sw.bb14.i.i:
  %40 = bitcast i8* %add.ptr.i to i32*
  %41 = load i32, i32* %40, align 4
  %conv16.i.i = zext i32 %41 to i64
  br label %imp_load_element.exit.i

sw.bb17.i.i:
  %42 = bitcast i8* %add.ptr.i to float*
  %43 = load float, float* %42, align 4
  %conv19.i.i = fpext float %43 to double
  %44 = bitcast double %conv19.i.i to i64
  br label %imp_load_element.exit.i

sw.bb21.i.i:
  %45 = load i8, i8* %add.ptr.i, align 1
  %conv23.i.i = zext i8 %45 to i32
  %cmp.i24.i = icmp ne i32 %conv23.i.i, 0
  %conv24.i.i = zext i1 %cmp.i24.i to i32
  %conv25.i.i = sext i32 %conv24.i.i to i64
  br label %imp_load_element.exit.i

sw.epilog.i.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.exit.i:
  %retval.0.i25.i = phi i64 [ %conv25.i.i, %sw.bb21.i.i ], [ %44, %sw.bb17.i.i ], [ %conv16.i.i, %sw.bb14.i.i ], [ %conv13.i.i, %sw.bb11.i.i ], [ %conv10.i23.i, %sw.bb8.i.i ], [ %conv7.i.i, %sw.bb5.i.i ], [ %conv.i22.i, %sw.bb3.i.i ], [ %32, %sw.bb1.i.i ], [ %29, %sw.bb.i.i ]
  switch i32 %26, label %if.then.i.i [
    i32 6, label %if.end.i.i
    i32 1, label %if.end.i.i
  ]

if.then.i.i:
  %cmp.i26.i = icmp sgt i64 %27, %retval.0.i25.i
  %conv.i27.i = zext i1 %cmp.i26.i to i32
  %cmp1.i28.i = icmp slt i64 %27, %retval.0.i25.i
  %conv2.i.i = zext i1 %cmp1.i28.i to i32
  %sub.i.i = sub nsw i32 %conv.i27.i, %conv2.i.i
  %conv3.i.i = sext i32 %sub.i.i to i64
  br label %if.end17.i

if.end.i.i:
  %46 = bitcast i64 %27 to double
  %47 = bitcast i64 %retval.0.i25.i to double
  %cmp8.i.i = fcmp une double %46, %47
  %conv9.i.i = zext i1 %cmp8.i.i to i32
  %conv15.i31.i = sext i32 %conv9.i.i to i64
  br label %if.end17.i

if.end17.i:
  %order.1.i = phi i64 [ %call6.i, %if.then5.i ], [ %call10.i, %imp_passed_value.exit.i ], [ %conv15.i31.i, %if.end.i.i ], [ %conv3.i.i, %if.then.i.i ]
  %cmp18.i = icmp eq i64 %order.1.i, 0
  br i1 %cmp18.i, label %land.end11, label %for.inc.i

for.inc.i:
  %inc.i = add nsw i64 %i.0.i, 1
  br label %for.cond.i

land.end11:
  %retval.0.i = phi i1 [ true, %if.end17.i ], [ false, %for.cond.i ], [ false, %land.rhs.i ], [ true, %for.body.i.i ], [ %cmp20.i.i, %while.cond.i.i ], [ true, %land.rhs.i.i22 ]
  %frombool = zext i1 %retval.0.i to i8
  %add12 = add nsw i64 %done.0, 256
  br label %for.cond

for.end:
  %tobool13 = trunc i8 %is_found.0 to i1
  %conv14 = zext i1 %tobool13 to i64
  store i64 %conv14, i64* %slots, align 8
  %failure16 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault17 = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure16, i32 0, i32 0
  %48 = load %struct.imp_fault*, %struct.imp_fault** %fault17, align 8
  %tobool18 = icmp ne %struct.imp_fault* %48, null
  %lnot19 = xor i1 %tobool18, true
  ret i1 %lnot19
}

define linkonce_odr zeroext i1 @imp_rt_parse_int(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %call = call zeroext i1 @rt.parse(%struct.imp_machine* %machine, i64 %site, i64* %slots, i1 zeroext false, %struct.imp_fault* @rt.imp_fault_invalid_int)
  ret i1 %call
}

define internal zeroext i1 @rt.parse(%struct.imp_machine* %machine, i64 %site, i64* %slots, i1 zeroext %is_real, %struct.imp_fault* %fault) nounwind {
entry:
  %number = alloca i64, align 8
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  store i64 0, i64* %number, align 8
  br i1 %is_real, label %lor.rhs, label %land.lhs.true

land.lhs.true:
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %0, 0
  %2 = inttoptr i64 %0 to i8*
  %cmp.i = icmp sgt i64 %1, 0
  br i1 %cmp.i, label %land.rhs.i, label %land.end.i

land.rhs.i:
  %3 = load i8, i8* %2, align 1
  %conv.i = zext i8 %3 to i32
  %cmp1.i = icmp eq i32 %conv.i, 45
  br label %land.end.i

land.end.i:
  %4 = phi i1 [ false, %land.lhs.true ], [ %cmp1.i, %land.rhs.i ]
  %land.ext.i = zext i1 %4 to i32
  %conv3.i = sext i32 %land.ext.i to i64
  %cmp5.i = icmp eq i64 %1, %conv3.i
  %cmp8.i = icmp sgt i64 %1, 18
  %or.cond.i = or i1 %cmp5.i, %cmp8.i
  br i1 %or.cond.i, label %lor.rhs, label %for.cond.i

for.cond.i:
  %magnitude.0.i = phi i64 [ %add.i, %if.end25.i ], [ 0, %land.end.i ]
  %i.0.i = phi i64 [ %inc.i, %if.end25.i ], [ %conv3.i, %land.end.i ]
  %cmp11.i = icmp slt i64 %i.0.i, %1
  br i1 %cmp11.i, label %for.body.i, label %for.end.i

for.body.i:
  %arrayidx14.i = getelementptr inbounds i8, i8* %2, i64 %i.0.i
  %5 = load i8, i8* %arrayidx14.i, align 1
  %conv15.i = zext i8 %5 to i32
  %cmp16.i = icmp slt i32 %conv15.i, 48
  %cmp22.i = icmp sgt i32 %conv15.i, 57
  %or.cond15.i = or i1 %cmp16.i, %cmp22.i
  br i1 %or.cond15.i, label %lor.rhs, label %if.end25.i

if.end25.i:
  %mul.i = mul nsw i64 %magnitude.0.i, 10
  %sub.i = sub nsw i32 %conv15.i, 48
  %conv29.i = sext i32 %sub.i to i64
  %add.i = add nsw i64 %mul.i, %conv29.i
  %inc.i = add nsw i64 %i.0.i, 1
  br label %for.cond.i

for.end.i:
  %sub30.i = sub nsw i64 0, %magnitude.0.i
  %cond.i = select i1 %4, i64 %sub30.i, i64 %magnitude.0.i
  store i64 %cond.i, i64* %number, align 8
  br label %lor.end

lor.rhs:
  %cmp = icmp sgt i64 %1, 0
  br i1 %cmp, label %land.rhs, label %lor.end

land.rhs:
  %.fca.0.insert4 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.1.insert7 = insertvalue [2 x i64] %.fca.0.insert4, i64 %1, 1
  %call3 = call zeroext i1 @rt.parse_as_input(%struct.imp_machine* %machine, i64 %site, [2 x i64] %.fca.1.insert7, i1 zeroext %is_real, i64* %number)
  br label %lor.end

lor.end:
  %6 = phi i1 [ false, %lor.rhs ], [ %call3, %land.rhs ], [ true, %for.end.i ]
  %tobool5 = icmp ne %struct.imp_fault* %fault, null
  %tobool5.not = xor i1 %tobool5, true
  %brmerge = select i1 %tobool5.not, i1 true, i1 %6
  br i1 %brmerge, label %if.end, label %if.then

if.then:
  %.fca.0.insert10 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.1.insert13 = insertvalue [2 x i64] %.fca.0.insert10, i64 %1, 1
  %call8 = call zeroext i1 @rt.imp_fail_quoting(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %fault, [2 x i64] %.fca.1.insert13)
  br label %return

if.end:
  %7 = load i64, i64* %number, align 8
  %conv = zext i1 %6 to i64
  %cond = select i1 %tobool5, i64 %7, i64 %conv
  store i64 %cond, i64* %slots, align 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %8 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %8 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %return

lor.rhs.i.i:
  %add.i.i = add nsw i64 %1, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %9 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %9, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call8, %if.then ], [ true, %if.end ], [ true, %lor.rhs.i.i ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.parse_as_input(%struct.imp_machine* %machine, i64 %site, [2 x i64] %text.coerce, i1 zeroext %is_real, i64* %number) noinline nounwind {
entry:
  %input = alloca %struct.imp_input, align 8
  %.compoundliteral.sroa.4 = alloca [10 x i8], align 8
  %.compoundliteral.sroa.5 = alloca [53 x i8], align 1
  %text.coerce.fca.0.extract = extractvalue [2 x i64] %text.coerce, 0
  %0 = inttoptr i64 %text.coerce.fca.0.extract to i8*
  %text.coerce.fca.1.extract = extractvalue [2 x i64] %text.coerce, 1
  %input1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %1 = bitcast %struct.imp_input* %input to i8*
  %2 = bitcast %struct.imp_input* %input1 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %1, i8* align 8 %2, i64 80, i1 false)
  %.compoundliteral.sroa.4.0.sroa_idx7 = getelementptr inbounds [10 x i8], [10 x i8]* %.compoundliteral.sroa.4, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.4.0.sroa_idx7, i8 0, i64 10, i1 false)
  %.compoundliteral.sroa.5.0.sroa_idx6 = getelementptr inbounds [53 x i8], [53 x i8]* %.compoundliteral.sroa.5, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 1 %.compoundliteral.sroa.5.0.sroa_idx6, i8 0, i64 53, i1 false)
  %add.ptr = getelementptr inbounds i8, i8* %0, i64 %text.coerce.fca.1.extract
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 15, i32 0
  store i8* %0, i8** %.compoundliteral.sroa.0.0..sroa_idx, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 15, i32 1
  store i8* %add.ptr, i8** %.compoundliteral.sroa.3.0..sroa_idx2, align 8
  %.compoundliteral.sroa.4.0..sroa_idx = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 15, i32 2
  %.compoundliteral.sroa.4.0..sroa_cast = bitcast i8** %.compoundliteral.sroa.4.0..sroa_idx to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %.compoundliteral.sroa.4.0..sroa_cast, i8* align 8 %.compoundliteral.sroa.4.0.sroa_idx7, i64 10, i1 false)
  %.compoundliteral.sroa.44.0..sroa_idx = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 15, i32 5
  store i8 1, i8* %.compoundliteral.sroa.44.0..sroa_idx, align 2
  %.compoundliteral.sroa.5.0..sroa_idx = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 15, i32 6
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %.compoundliteral.sroa.5.0..sroa_idx, i8* align 1 %.compoundliteral.sroa.5.0.sroa_idx6, i64 53, i1 false)
  br i1 %is_real, label %cond.true, label %cond.false

cond.true:
  %call = call zeroext i1 @rt.imp_input_real(%struct.imp_machine* %machine, i64 %site)
  %conv = zext i1 %call to i32
  br label %cond.end

cond.false:
  %words.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i = getelementptr inbounds [5 x i64], [5 x i64]* %words.i, i64 0, i64 3
  %next.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 0
  %3 = load i8*, i8** %next.i.i, align 8
  %tobool.i.i = icmp ne i8* %3, null
  br i1 %tobool.i.i, label %lor.lhs.false.i.i, label %lor.rhs.i

lor.lhs.false.i.i:
  %end.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 1
  %4 = load i8*, i8** %end.i.i, align 8
  %sub.ptr.lhs.cast.i.i = ptrtoint i8* %4 to i64
  %sub.ptr.rhs.cast.i.i = ptrtoint i8* %3 to i64
  %sub.ptr.sub.i.i = sub i64 %sub.ptr.lhs.cast.i.i, %sub.ptr.rhs.cast.i.i
  %cmp.i.i = icmp sle i64 %sub.ptr.sub.i.i, 18
  br i1 %cmp.i.i, label %lor.rhs.i, label %if.end.i.i

if.end.i.i:
  %5 = load i8, i8* %3, align 1
  %conv.i.i = zext i8 %5 to i32
  %cmp1.i.i = icmp eq i32 %conv.i.i, 45
  %conv2.i.i = zext i1 %cmp1.i.i to i32
  %conv3.i.i = sext i32 %conv2.i.i to i64
  br label %for.cond.i.i

for.cond.i.i:
  %length.0.i.i = phi i64 [ %conv3.i.i, %if.end.i.i ], [ %inc.i.i, %for.body.i.i ]
  %magnitude.0.i.i = phi i64 [ 0, %if.end.i.i ], [ %add.i.i, %for.body.i.i ]
  %cmp4.i.i = icmp ult i64 %length.0.i.i, 18
  br i1 %cmp4.i.i, label %land.rhs.i.i, label %for.end.i.i

land.rhs.i.i:
  %arrayidx6.i.i = getelementptr inbounds i8, i8* %3, i64 %length.0.i.i
  %6 = load i8, i8* %arrayidx6.i.i, align 1
  %conv.i.i.i = zext i8 %6 to i32
  %cmp.i.i.i = icmp sge i32 %conv.i.i.i, 48
  %cmp3.i.i.i = icmp sle i32 %conv.i.i.i, 57
  %spec.select.i.i.i = select i1 %cmp.i.i.i, i1 %cmp3.i.i.i, i1 false
  br i1 %spec.select.i.i.i, label %for.body.i.i, label %for.end.i.i

for.body.i.i:
  %mul.i.i = mul nsw i64 %magnitude.0.i.i, 10
  %sub.i.i = sub nsw i32 %conv.i.i.i, 48
  %conv10.i.i = sext i32 %sub.i.i to i64
  %add.i.i = add nsw i64 %mul.i.i, %conv10.i.i
  %inc.i.i = add i64 %length.0.i.i, 1
  br label %for.cond.i.i

for.end.i.i:
  %cmp11.i.i = icmp eq i64 %length.0.i.i, %conv3.i.i
  br i1 %cmp11.i.i, label %lor.rhs.i, label %lor.lhs.false13.i.i

lor.lhs.false13.i.i:
  %arrayidx14.i.i = getelementptr inbounds i8, i8* %3, i64 %length.0.i.i
  %7 = load i8, i8* %arrayidx14.i.i, align 1
  %conv15.i.i = zext i8 %7 to i32
  switch i32 %conv15.i.i, label %lor.rhs.i [
    i32 32, label %if.end23.i.i
    i32 10, label %if.end23.i.i
  ]

if.end23.i.i:
  %sub25.i.i = sub nsw i64 0, %magnitude.0.i.i
  %cond.i.i = select i1 %cmp1.i.i, i64 %sub25.i.i, i64 %magnitude.0.i.i
  store i64 %cond.i.i, i64* %arrayidx.i, align 8
  %add26.i.i = add i64 %length.0.i.i, 1
  %8 = load i8*, i8** %next.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %8, i64 %add26.i.i
  store i8* %add.ptr.i.i, i8** %next.i.i, align 8
  %has_started.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 6
  store i8 1, i8* %has_started.i.i, align 1
  %ended_at_cr.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 7
  store i8 0, i8* %ended_at_cr.i.i, align 4
  br label %imp_input_integer.exit

lor.rhs.i:
  %call1.i = call zeroext i1 @rt.read_carefully(%struct.imp_machine* %machine, i64 %site) nounwind
  br label %imp_input_integer.exit

imp_input_integer.exit:
  %9 = phi i1 [ %call1.i, %lor.rhs.i ], [ true, %if.end23.i.i ]
  %conv5 = zext i1 %9 to i32
  br label %cond.end

cond.end:
  %cond = phi i32 [ %conv, %cond.true ], [ %conv5, %imp_input_integer.exit ]
  %tobool6 = icmp ne i32 %cond, 0
  %frombool7 = zext i1 %tobool6 to i8
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 3
  %10 = load i64, i64* %arrayidx, align 8
  store i64 %10, i64* %number, align 8
  br i1 %tobool6, label %land.lhs.true, label %if.end

land.lhs.true:
  %next11 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 0
  %11 = load i8*, i8** %next11, align 8
  %end13 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 1
  %12 = load i8*, i8** %end13, align 8
  %cmp = icmp ne i8* %11, %12
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %tobool.i.i25 = icmp eq i8* %11, null
  %sub.ptr.lhs.cast.i.i27 = ptrtoint i8* %12 to i64
  %sub.ptr.rhs.cast.i.i28 = ptrtoint i8* %11 to i64
  %sub.ptr.sub.i.i29 = sub i64 %sub.ptr.lhs.cast.i.i27, %sub.ptr.rhs.cast.i.i28
  %cmp.i.i30 = icmp sle i64 %sub.ptr.sub.i.i29, 18
  %or.cond = select i1 %tobool.i.i25, i1 true, i1 %cmp.i.i30
  br i1 %or.cond, label %lor.rhs.i66, label %if.end.i.i36

if.end.i.i36:
  %13 = load i8, i8* %11, align 1
  %conv.i.i32 = zext i8 %13 to i32
  %cmp1.i.i33 = icmp eq i32 %conv.i.i32, 45
  %conv2.i.i34 = zext i1 %cmp1.i.i33 to i32
  %conv3.i.i35 = sext i32 %conv2.i.i34 to i64
  br label %for.cond.i.i40

for.cond.i.i40:
  %length.0.i.i37 = phi i64 [ %conv3.i.i35, %if.end.i.i36 ], [ %inc.i.i51, %for.body.i.i52 ]
  %magnitude.0.i.i38 = phi i64 [ 0, %if.end.i.i36 ], [ %add.i.i50, %for.body.i.i52 ]
  %cmp4.i.i39 = icmp ult i64 %length.0.i.i37, 18
  br i1 %cmp4.i.i39, label %land.rhs.i.i46, label %for.end.i.i54

land.rhs.i.i46:
  %arrayidx6.i.i41 = getelementptr inbounds i8, i8* %11, i64 %length.0.i.i37
  %14 = load i8, i8* %arrayidx6.i.i41, align 1
  %conv.i.i.i42 = zext i8 %14 to i32
  %cmp.i.i.i43 = icmp sge i32 %conv.i.i.i42, 48
  %cmp3.i.i.i44 = icmp sle i32 %conv.i.i.i42, 57
  %spec.select.i.i.i45 = select i1 %cmp.i.i.i43, i1 %cmp3.i.i.i44, i1 false
  br i1 %spec.select.i.i.i45, label %for.body.i.i52, label %for.end.i.i54

for.body.i.i52:
  %mul.i.i47 = mul nsw i64 %magnitude.0.i.i38, 10
  %sub.i.i48 = sub nsw i32 %conv.i.i.i42, 48
  %conv10.i.i49 = sext i32 %sub.i.i48 to i64
  %add.i.i50 = add nsw i64 %mul.i.i47, %conv10.i.i49
  %inc.i.i51 = add i64 %length.0.i.i37, 1
  br label %for.cond.i.i40

for.end.i.i54:
  %cmp11.i.i53 = icmp eq i64 %length.0.i.i37, %conv3.i.i35
  br i1 %cmp11.i.i53, label %lor.rhs.i66, label %lor.lhs.false13.i.i57

lor.lhs.false13.i.i57:
  %arrayidx14.i.i55 = getelementptr inbounds i8, i8* %11, i64 %length.0.i.i37
  %15 = load i8, i8* %arrayidx14.i.i55, align 1
  %conv15.i.i56 = zext i8 %15 to i32
  switch i32 %conv15.i.i56, label %lor.rhs.i66 [
    i32 32, label %if.end23.i.i64
    i32 10, label %if.end23.i.i64
  ]

if.end23.i.i64:
  %sub25.i.i58 = sub nsw i64 0, %magnitude.0.i.i38
  %cond.i.i59 = select i1 %cmp1.i.i33, i64 %sub25.i.i58, i64 %magnitude.0.i.i38
  store i64 %cond.i.i59, i64* %arrayidx, align 8
  %add26.i.i60 = add i64 %length.0.i.i37, 1
  %16 = load i8*, i8** %next11, align 8
  %add.ptr.i.i61 = getelementptr inbounds i8, i8* %16, i64 %add26.i.i60
  store i8* %add.ptr.i.i61, i8** %next11, align 8
  %has_started.i.i62 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 6
  store i8 1, i8* %has_started.i.i62, align 1
  %ended_at_cr.i.i63 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 7
  store i8 0, i8* %ended_at_cr.i.i63, align 4
  br label %land.end

lor.rhs.i66:
  %call1.i65 = call zeroext i1 @rt.read_carefully(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call1.i65, label %land.end, label %land.rhs

land.rhs:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %17 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %cmp16 = icmp eq %struct.imp_fault* %17, @rt.imp_fault_end_of_input
  br label %land.end

land.end:
  %18 = phi i1 [ false, %lor.rhs.i66 ], [ %cmp16, %land.rhs ], [ false, %if.end23.i.i64 ]
  %frombool18 = zext i1 %18 to i8
  br label %if.end

if.end:
  %is_valid.0 = phi i8 [ %frombool18, %land.end ], [ %frombool7, %land.lhs.true ], [ %frombool7, %cond.end ]
  %failure19 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault20 = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure19, i32 0, i32 0
  store %struct.imp_fault* null, %struct.imp_fault** %fault20, align 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %2, i8* align 8 %1, i64 80, i1 false)
  %tobool22 = trunc i8 %is_valid.0 to i1
  ret i1 %tobool22
}

define linkonce_odr zeroext i1 @imp_rt_parse_real(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %number.i = alloca i64, align 8
  %0 = bitcast i64* %number.i to i8*
  %1 = load i64, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  %2 = load i64, i64* %arrayidx1.i.i, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %1, 0
  store i64 0, i64* %number.i, align 8
  %cmp.i = icmp sgt i64 %2, 0
  br i1 %cmp.i, label %land.rhs.i, label %if.then.i

land.rhs.i:
  %.fca.0.insert4.i = insertvalue [2 x i64] poison, i64 %1, 0
  %.fca.1.insert7.i = insertvalue [2 x i64] %.fca.0.insert4.i, i64 %2, 1
  %call3.i = call zeroext i1 @rt.parse_as_input(%struct.imp_machine* %machine, i64 %site, [2 x i64] %.fca.1.insert7.i, i1 zeroext true, i64* %number.i) nounwind
  br i1 %call3.i, label %if.end.i, label %if.then.i

if.then.i:
  %.fca.0.insert10.i = insertvalue [2 x i64] poison, i64 %1, 0
  %.fca.1.insert13.i = insertvalue [2 x i64] %.fca.0.insert10.i, i64 %2, 1
  %call8.i = call zeroext i1 @rt.imp_fail_quoting(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_invalid_real, [2 x i64] %.fca.1.insert13.i) nounwind
  br label %parse.exit

if.end.i:
  %3 = load i64, i64* %number.i, align 8
  store i64 %3, i64* %slots, align 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %4 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i = trunc i8 %4 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %parse.exit

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %2, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %5 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %5, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %parse.exit

parse.exit:
  %retval.0.i = phi i1 [ %call8.i, %if.then.i ], [ true, %if.end.i ], [ true, %lor.rhs.i.i.i ]
  ret i1 %retval.0.i
}

define linkonce_odr zeroext i1 @imp_rt_is_int(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %call = call zeroext i1 @rt.parse(%struct.imp_machine* %machine, i64 %site, i64* %slots, i1 zeroext false, %struct.imp_fault* null)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_is_real(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %number.i = alloca i64, align 8
  %0 = bitcast i64* %number.i to i8*
  %1 = load i64, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  %2 = load i64, i64* %arrayidx1.i.i, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %1, 0
  store i64 0, i64* %number.i, align 8
  %cmp.i = icmp sgt i64 %2, 0
  br i1 %cmp.i, label %land.rhs.i, label %lor.end.i

land.rhs.i:
  %.fca.0.insert4.i = insertvalue [2 x i64] poison, i64 %1, 0
  %.fca.1.insert7.i = insertvalue [2 x i64] %.fca.0.insert4.i, i64 %2, 1
  %call3.i = call zeroext i1 @rt.parse_as_input(%struct.imp_machine* %machine, i64 %site, [2 x i64] %.fca.1.insert7.i, i1 zeroext true, i64* %number.i) nounwind
  br label %lor.end.i

lor.end.i:
  %3 = phi i1 [ false, %entry ], [ %call3.i, %land.rhs.i ]
  %conv.i = zext i1 %3 to i64
  store i64 %conv.i, i64* %slots, align 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %4 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i = trunc i8 %4 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %parse.exit

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %2, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %5 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %5, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %parse.exit

parse.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_fixed_text(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %digits = alloca [332 x i8], align 1
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  %0 = load i64, i64* %arrayidx, align 8
  %cmp = icmp slt i64 %0, 0
  %cmp2 = icmp sgt i64 %0, 20
  %or.cond = or i1 %cmp, %cmp2
  br i1 %or.cond, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_places, i64 %0)
  br label %return

if.end:
  %1 = load i64, i64* %slots, align 8
  %2 = bitcast i64 %1 to double
  %conv = trunc i64 %0 to i32
  %arraydecay = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 0
  %call7 = call i64 @rt.imp_write_fixed(double %2, i32 signext %conv, i8* %arraydecay)
  %call9 = call zeroext i1 @rt.imp_copy_bytes_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %arraydecay, i64 %call7)
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.then ], [ %call9, %if.end ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_char(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %bytes = alloca [4 x i8], align 1
  %0 = load i64, i64* %slots, align 8
  %cmp = icmp slt i64 %0, 0
  %cmp1 = icmp sgt i64 %0, 1114111
  %or.cond = or i1 %cmp, %cmp1
  br i1 %or.cond, label %if.then, label %lor.lhs.false2

lor.lhs.false2:
  %cmp3 = icmp sge i64 %0, 55296
  %cmp4 = icmp sle i64 %0, 57343
  %or.cond14 = and i1 %cmp3, %cmp4
  br i1 %or.cond14, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_code_point, i64 %0)
  br label %return

if.end:
  %cmp5 = icmp slt i64 %0, 128
  br i1 %cmp5, label %if.then6, label %if.end12

if.then6:
  %arrayidx7 = getelementptr inbounds [128 x i8], [128 x i8]* @rt.imp_rt_char.ascii, i64 0, i64 %0
  %1 = ptrtoint i8* %arrayidx7 to i64
  store i64 %1, i64* %slots, align 8
  %arrayidx10 = getelementptr inbounds i64, i64* %slots, i64 1
  store i64 1, i64* %arrayidx10, align 8
  %arrayidx11 = getelementptr inbounds i64, i64* %slots, i64 2
  store i64 0, i64* %arrayidx11, align 8
  br label %return

if.end12:
  %arraydecay = getelementptr inbounds [4 x i8], [4 x i8]* %bytes, i64 0, i64 0
  %conv = trunc i64 %0 to i32
  %cmp.i = icmp ult i32 %conv, 128
  %cmp1.i = icmp ult i32 %conv, 2048
  %cmp4.i = icmp ult i32 %conv, 65536
  %cond.i = select i1 %cmp4.i, i32 3, i32 4
  %cond5.i = select i1 %cmp1.i, i32 2, i32 %cond.i
  %cond7.i = select i1 %cmp.i, i32 1, i32 %cond5.i
  %conv.i = sext i32 %cond7.i to i64
  %sub.i = sub i64 %conv.i, 1
  br label %for.cond.i

for.cond.i:
  %character.addr.0.i = phi i32 [ %conv, %if.end12 ], [ %shr.i, %for.body.i ]
  %i.0.i = phi i64 [ %sub.i, %if.end12 ], [ %dec.i, %for.body.i ]
  %cmp8.i = icmp ugt i64 %i.0.i, 0
  br i1 %cmp8.i, label %for.body.i, label %imp_utf8_encode.exit

for.body.i:
  %and.i = and i32 %character.addr.0.i, 63
  %or.i = or i32 128, %and.i
  %conv10.i = trunc i32 %or.i to i8
  %arrayidx.i = getelementptr inbounds i8, i8* %arraydecay, i64 %i.0.i
  store i8 %conv10.i, i8* %arrayidx.i, align 1
  %shr.i = lshr i32 %character.addr.0.i, 6
  %dec.i = add i64 %i.0.i, -1
  br label %for.cond.i

imp_utf8_encode.exit:
  %arrayidx11.i = getelementptr inbounds [5 x i8], [5 x i8]* @rt.imp_utf8_encode.lead_of_size, i64 0, i64 %conv.i
  %2 = load i8, i8* %arrayidx11.i, align 1
  %conv12.i = zext i8 %2 to i32
  %or13.i = or i32 %conv12.i, %character.addr.0.i
  %conv14.i = trunc i32 %or13.i to i8
  store i8 %conv14.i, i8* %arraydecay, align 1
  %call15 = call zeroext i1 @rt.imp_copy_bytes_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %arraydecay, i64 %conv.i)
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.then ], [ true, %if.then6 ], [ %call15, %imp_utf8_encode.exit ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_fail(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  %call1 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i8*, i64)* @rt.imp_machine_fail_with_text to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i8*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_failed, i8* %2, i64 %1)
  ret i1 %call1
}

define internal void @rt.give_back_spares(%struct.imp_machine* %machine, i64 %bytes_to_keep) noinline nounwind {
entry:
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %spares1 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %1 = load %struct.imp_spares*, %struct.imp_spares** %spares1, align 8
  br label %for.cond

for.cond:
  %class.0 = phi i64 [ 63, %entry ], [ %dec, %for.inc ]
  %cmp = icmp sge i64 %class.0, 0
  br i1 %cmp, label %while.cond, label %for.end

while.cond:
  %bytes = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %1, i32 0, i32 0
  %2 = load i64, i64* %bytes, align 8
  %cmp2 = icmp sgt i64 %2, %bytes_to_keep
  br i1 %cmp2, label %land.rhs, label %for.inc

land.rhs:
  %by_class = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %1, i32 0, i32 1
  %arrayidx = getelementptr inbounds [64 x %struct.imp_block*], [64 x %struct.imp_block*]* %by_class, i64 0, i64 %class.0
  %3 = load %struct.imp_block*, %struct.imp_block** %arrayidx, align 8
  %tobool = icmp ne %struct.imp_block* %3, null
  br i1 %tobool, label %if.then.i, label %for.inc

if.then.i:
  %contents.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 4
  %arrayidx1.i = getelementptr inbounds [0 x i64], [0 x i64]* %contents.i, i64 0, i64 0
  %4 = load i64, i64* %arrayidx1.i, align 8
  %5 = inttoptr i64 %4 to i8*
  %6 = bitcast i8* %5 to %struct.imp_block*
  store %struct.imp_block* %6, %struct.imp_block** %arrayidx, align 8
  %mul.i.i = mul nsw i64 %class.0, 16
  %add.i.i = add nsw i64 32, %mul.i.i
  %add1.i.i = add nsw i64 %add.i.i, 8
  %7 = load i64, i64* %bytes, align 8
  %sub.i = sub nsw i64 %7, %add1.i.i
  store i64 %sub.i, i64* %bytes, align 8
  %8 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %older.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 0
  %9 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %tobool.i9 = icmp ne %struct.imp_block* %9, null
  br i1 %tobool.i9, label %if.then.i10, label %if.end.i

if.then.i10:
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 1
  %10 = load %struct.imp_block*, %struct.imp_block** %newer.i, align 8
  %newer2.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %9, i32 0, i32 1
  store %struct.imp_block* %10, %struct.imp_block** %newer2.i, align 8
  br label %if.end.i

if.end.i:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 1
  %11 = load %struct.imp_block*, %struct.imp_block** %newer3.i, align 8
  %tobool4.i = icmp ne %struct.imp_block* %11, null
  br i1 %tobool4.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %12 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %older8.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %11, i32 0, i32 0
  store %struct.imp_block* %12, %struct.imp_block** %older8.i, align 8
  br label %imp_heap_unlink.exit

if.else.i:
  %13 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %8, i32 0, i32 0
  store %struct.imp_block* %13, %struct.imp_block** %newest.i, align 8
  br label %imp_heap_unlink.exit

imp_heap_unlink.exit:
  %14 = bitcast %struct.imp_block* %3 to i8*
  call void @free(i8* %14) nounwind
  br label %while.cond

for.inc:
  %dec = add nsw i64 %class.0, -1
  br label %for.cond

for.end:
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_count_array(%struct.imp_machine* %machine, i64 %site, i64 %size) noinline nounwind {
entry:
  %heap1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %limits.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 1
  %1 = load i64, i64* %memory.i.i.i, align 8
  %cmp.i.i.i = icmp ult i64 %1, 4611686018427387903
  %..i.i.i = select i1 %cmp.i.i.i, i64 %1, i64 4611686018427387903
  %bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %2 = load i64, i64* %bytes.i.i, align 8
  %uncounted_bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 2
  %3 = load i64, i64* %uncounted_bytes.i.i, align 8
  %sub.i.i = sub i64 %2, %3
  %sub2.i.i = sub i64 %..i.i.i, %sub.i.i
  %state_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %4 = load i64, i64* %state_bytes.i.i, align 8
  %sub3.i.i = sub i64 %sub2.i.i, %4
  %overhead.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %5 = load i64, i64* %overhead.i, align 8
  %sub.i = sub nsw i64 %sub3.i.i, %5
  %cmp.i = icmp sgt i64 %size, %sub.i
  %lnot.ext.i = zext i1 %cmp.i to i32
  %conv.i = sext i32 %lnot.ext.i to i64
  %expval.i = call i64 @llvm.expect.i64(i64 %conv.i, i64 0) nounwind
  %tobool.i = icmp ne i64 %expval.i, 0
  br i1 %tobool.i, label %if.then.i, label %if.end.i

if.then.i:
  %cmp.i.i = icmp ult i64 %1, 9223372036854775807
  %..i.i = select i1 %cmp.i.i, i64 %1, i64 9223372036854775807
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_memory_limit, i64 %..i.i) nounwind
  br label %has_room_for.exit

if.end.i:
  %div.i = sdiv i64 %size, 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %6 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i = trunc i8 %6 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %land.rhs.i

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %div.i, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %7 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %7, %add.i.i.i
  %cmp.i.i9.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i9.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %land.rhs.i

land.rhs.i:
  %8 = load i64, i64* %overhead.i, align 8
  %cmp7.i = icmp ugt i64 %8, 0
  br i1 %cmp7.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %9 = load i64, i64* %stack_bytes.i.i, align 8
  %add.i.i = add i64 %9, 64
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 2
  %10 = load i64, i64* %stack.i.i, align 8
  %cmp.i11.i = icmp ule i64 %add.i.i, %10
  br i1 %cmp.i11.i, label %if.end, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i12.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_stack_full, i64 %10) nounwind
  br label %has_room_for.exit

has_room_for.exit:
  %retval.0.i = phi i1 [ %call.i.i, %if.then.i ], [ %call.i12.i, %lor.rhs.i.i ]
  br i1 %retval.0.i, label %if.end, label %return

if.end:
  %11 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %overhead.i3 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %11, i32 0, i32 3
  %12 = load i64, i64* %overhead.i3, align 8
  %add.i = add i64 %size, %12
  %bytes.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %11, i32 0, i32 1
  %13 = load i64, i64* %bytes.i, align 8
  %add2.i = add i64 %13, %add.i
  store i64 %add2.i, i64* %bytes.i, align 8
  %14 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %overhead4.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 3
  %15 = load i64, i64* %overhead4.i, align 8
  %sub.i4 = sub i64 64, %15
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %16 = load i64, i64* %stack_bytes.i, align 8
  %add5.i = add i64 %16, %sub.i4
  store i64 %add5.i, i64* %stack_bytes.i, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %has_room_for.exit ]
  ret i1 %retval.0
}

define linkonce_odr void @imp_rt_discount_array(%struct.imp_machine* %machine, i64 %size) noinline nounwind {
entry:
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %overhead = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %1 = load i64, i64* %overhead, align 8
  %add = add i64 %size, %1
  %bytes = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %2 = load i64, i64* %bytes, align 8
  %sub = sub i64 %2, %add
  store i64 %sub, i64* %bytes, align 8
  %3 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %overhead3 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %3, i32 0, i32 3
  %4 = load i64, i64* %overhead3, align 8
  %sub4 = sub i64 64, %4
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %5 = load i64, i64* %stack_bytes, align 8
  %sub5 = sub i64 %5, %sub4
  store i64 %sub5, i64* %stack_bytes, align 8
  ret void
}

define internal i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %size, %struct.imp_datatype* %type) noinline nounwind {
entry:
  %heap1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %spares.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %1 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %tobool.i = icmp ne %struct.imp_spares* %1, null
  %cmp.i = icmp sle i64 %size, 1016
  %spec.select.i = select i1 %tobool.i, i1 %cmp.i, i1 false
  br i1 %spec.select.i, label %lor.lhs.false, label %lor.end

lor.lhs.false:
  %by_class = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %1, i32 0, i32 1
  %add.i = add i64 %size, 7
  %div.i = udiv i64 %add.i, 16
  %arrayidx = getelementptr inbounds [64 x %struct.imp_block*], [64 x %struct.imp_block*]* %by_class, i64 0, i64 %div.i
  %2 = load %struct.imp_block*, %struct.imp_block** %arrayidx, align 8
  %tobool = icmp ne %struct.imp_block* %2, null
  br i1 %tobool, label %lor.lhs.false3, label %lor.end

lor.lhs.false3:
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 1
  %3 = load i64, i64* %memory.i.i, align 8
  %cmp.i.i = icmp ult i64 %3, 4611686018427387903
  %..i.i = select i1 %cmp.i.i, i64 %3, i64 4611686018427387903
  %bytes.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %4 = load i64, i64* %bytes.i, align 8
  %uncounted_bytes.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 2
  %5 = load i64, i64* %uncounted_bytes.i, align 8
  %sub.i = sub i64 %4, %5
  %sub2.i = sub i64 %..i.i, %sub.i
  %state_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %6 = load i64, i64* %state_bytes.i, align 8
  %sub3.i = sub i64 %sub2.i, %6
  %sub = sub nsw i64 %sub3.i, 64
  %cmp = icmp sgt i64 %size, %sub
  br i1 %cmp, label %lor.end, label %lor.rhs

lor.rhs:
  %div = sdiv i64 %size, 8
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %7 = load i8, i8* %is_watched.i, align 8
  %tobool.i17 = trunc i8 %7 to i1
  br i1 %tobool.i17, label %lor.rhs.i, label %imp_machine_spend_quietly.56.exit

lor.rhs.i:
  %add.i18 = add nsw i64 %div, 1
  %work1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %8 = load i64, i64* %work1.i, align 8
  %add2.i = add nsw i64 %8, %add.i18
  store i64 %add2.i, i64* %work1.i, align 8
  %cmp.i19 = icmp slt i64 %add2.i, 4096
  br label %imp_machine_spend_quietly.56.exit

imp_machine_spend_quietly.56.exit:
  %9 = phi i1 [ true, %lor.rhs ], [ %cmp.i19, %lor.rhs.i ]
  %lnot = xor i1 %9, true
  br label %lor.end

lor.end:
  %10 = phi i1 [ true, %lor.lhs.false3 ], [ true, %lor.lhs.false ], [ true, %entry ], [ %lnot, %imp_machine_spend_quietly.56.exit ]
  %lnot.ext = zext i1 %10 to i32
  %conv = sext i32 %lnot.ext to i64
  %expval = call i64 @llvm.expect.i64(i64 %conv, i64 0)
  %tobool8 = icmp ne i64 %expval, 0
  br i1 %tobool8, label %if.then, label %if.end

if.then:
  %call9 = call i64* @rt.allocate(%struct.imp_machine* %machine, i64 %site, i64 %size, %struct.imp_datatype* %type, i1 zeroext false)
  br label %return

if.end:
  %11 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %add.i20 = add i64 %size, 7
  %div.i21 = udiv i64 %add.i20, 16
  %by_class.i = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %11, i32 0, i32 1
  %arrayidx.i = getelementptr inbounds [64 x %struct.imp_block*], [64 x %struct.imp_block*]* %by_class.i, i64 0, i64 %div.i21
  %12 = load %struct.imp_block*, %struct.imp_block** %arrayidx.i, align 8
  %tobool.i22 = icmp ne %struct.imp_block* %12, null
  br i1 %tobool.i22, label %if.then.i, label %take_spare.exit

if.then.i:
  %contents.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 4
  %arrayidx1.i = getelementptr inbounds [0 x i64], [0 x i64]* %contents.i, i64 0, i64 0
  %13 = load i64, i64* %arrayidx1.i, align 8
  %14 = inttoptr i64 %13 to i8*
  %15 = bitcast i8* %14 to %struct.imp_block*
  store %struct.imp_block* %15, %struct.imp_block** %arrayidx.i, align 8
  %mul.i.i = mul nsw i64 %div.i21, 16
  %add.i.i = add nsw i64 32, %mul.i.i
  %add1.i.i = add nsw i64 %add.i.i, 8
  %bytes.i23 = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %11, i32 0, i32 0
  %16 = load i64, i64* %bytes.i23, align 8
  %sub.i24 = sub nsw i64 %16, %add1.i.i
  store i64 %sub.i24, i64* %bytes.i23, align 8
  br label %take_spare.exit

take_spare.exit:
  %size13 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 2
  store i64 %size, i64* %size13, align 8
  %17 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 3
  %type14 = bitcast %union.anon* %17 to %struct.imp_datatype**
  store %struct.imp_datatype* %type, %struct.imp_datatype** %type14, align 8
  %add = add i64 %size, 64
  %bytes = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %18 = load i64, i64* %bytes, align 8
  %add15 = add i64 %18, %add
  store i64 %add15, i64* %bytes, align 8
  %contents = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 4
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %contents, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ %call9, %if.then ], [ %arraydecay, %take_spare.exit ]
  ret i64* %retval.0
}

define internal i64* @rt.allocate(%struct.imp_machine* %machine, i64 %site, i64 %size, %struct.imp_datatype* %type, i1 zeroext %is_zeroed) noinline nounwind {
entry:
  %heap1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %limits.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 1
  %1 = load i64, i64* %memory.i.i.i, align 8
  %cmp.i.i.i = icmp ult i64 %1, 4611686018427387903
  %..i.i.i = select i1 %cmp.i.i.i, i64 %1, i64 4611686018427387903
  %bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %2 = load i64, i64* %bytes.i.i, align 8
  %uncounted_bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 2
  %3 = load i64, i64* %uncounted_bytes.i.i, align 8
  %sub.i.i = sub i64 %2, %3
  %sub2.i.i = sub i64 %..i.i.i, %sub.i.i
  %state_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %4 = load i64, i64* %state_bytes.i.i, align 8
  %sub3.i.i = sub i64 %sub2.i.i, %4
  %overhead.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %5 = load i64, i64* %overhead.i, align 8
  %sub.i = sub nsw i64 %sub3.i.i, %5
  %cmp.i = icmp sgt i64 %size, %sub.i
  %lnot.ext.i = zext i1 %cmp.i to i32
  %conv.i = sext i32 %lnot.ext.i to i64
  %expval.i = call i64 @llvm.expect.i64(i64 %conv.i, i64 0) nounwind
  %tobool.i = icmp ne i64 %expval.i, 0
  br i1 %tobool.i, label %if.then.i, label %if.end.i

if.then.i:
  %cmp.i.i = icmp ult i64 %1, 9223372036854775807
  %..i.i = select i1 %cmp.i.i, i64 %1, i64 9223372036854775807
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_memory_limit, i64 %..i.i) nounwind
  br label %has_room_for.exit

if.end.i:
  %div.i = sdiv i64 %size, 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %6 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i = trunc i8 %6 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %land.rhs.i

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %div.i, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %7 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %7, %add.i.i.i
  %cmp.i.i9.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i9.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %land.rhs.i

land.rhs.i:
  %8 = load i64, i64* %overhead.i, align 8
  %cmp7.i = icmp ugt i64 %8, 0
  br i1 %cmp7.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %9 = load i64, i64* %stack_bytes.i.i, align 8
  %add.i.i = add i64 %9, 64
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 2
  %10 = load i64, i64* %stack.i.i, align 8
  %cmp.i11.i = icmp ule i64 %add.i.i, %10
  br i1 %cmp.i11.i, label %if.end, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i12.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_stack_full, i64 %10) nounwind
  br label %has_room_for.exit

has_room_for.exit:
  %retval.0.i = phi i1 [ %call.i.i, %if.then.i ], [ %call.i12.i, %lor.rhs.i.i ]
  br i1 %retval.0.i, label %if.end, label %return

if.end:
  %spares.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %11 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %tobool.i18 = icmp ne %struct.imp_spares* %11, null
  %cmp.i19 = icmp sle i64 %size, 1016
  %spec.select.i = select i1 %tobool.i18, i1 %cmp.i19, i1 false
  br i1 %spec.select.i, label %cond.true, label %cond.end

cond.true:
  %add.i = add i64 %size, 7
  %div.i20 = udiv i64 %add.i, 16
  %by_class.i = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %11, i32 0, i32 1
  %arrayidx.i = getelementptr inbounds [64 x %struct.imp_block*], [64 x %struct.imp_block*]* %by_class.i, i64 0, i64 %div.i20
  %12 = load %struct.imp_block*, %struct.imp_block** %arrayidx.i, align 8
  %tobool.i21 = icmp ne %struct.imp_block* %12, null
  br i1 %tobool.i21, label %if.then.i24, label %cond.end

if.then.i24:
  %contents.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 4
  %arrayidx1.i = getelementptr inbounds [0 x i64], [0 x i64]* %contents.i, i64 0, i64 0
  %13 = load i64, i64* %arrayidx1.i, align 8
  %14 = inttoptr i64 %13 to i8*
  %15 = bitcast i8* %14 to %struct.imp_block*
  store %struct.imp_block* %15, %struct.imp_block** %arrayidx.i, align 8
  %mul.i.i = mul nsw i64 %div.i20, 16
  %add.i.i22 = add nsw i64 32, %mul.i.i
  %add1.i.i = add nsw i64 %add.i.i22, 8
  %bytes.i = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %11, i32 0, i32 0
  %16 = load i64, i64* %bytes.i, align 8
  %sub.i23 = sub nsw i64 %16, %add1.i.i
  store i64 %sub.i23, i64* %bytes.i, align 8
  br label %cond.end

cond.end:
  %cond = phi %struct.imp_block* [ null, %if.end ], [ %12, %cond.true ], [ %12, %if.then.i24 ]
  %tobool = icmp ne %struct.imp_block* %cond, null
  br i1 %tobool, label %if.else, label %if.then5

if.then5:
  %call7 = call %struct.imp_block* @rt.ask_host(%struct.imp_machine* %machine, i64 %site, i64 %size, i1 zeroext %is_zeroed)
  br label %if.end11

if.else:
  br i1 %is_zeroed, label %if.then9, label %if.end11

if.then9:
  %contents = getelementptr inbounds %struct.imp_block, %struct.imp_block* %cond, i32 0, i32 4
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %contents, i64 0, i64 0
  %17 = bitcast i64* %arraydecay to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %17, i8 0, i64 %size, i1 false)
  br label %if.end11

if.end11:
  %block.0 = phi %struct.imp_block* [ %call7, %if.then5 ], [ %cond, %if.then9 ], [ %cond, %if.else ]
  %tobool12 = icmp ne %struct.imp_block* %block.0, null
  br i1 %tobool12, label %if.end14, label %return

if.end14:
  %size15 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 2
  store i64 %size, i64* %size15, align 8
  %18 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 3
  %type16 = bitcast %union.anon* %18 to %struct.imp_datatype**
  store %struct.imp_datatype* %type, %struct.imp_datatype** %type16, align 8
  %19 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %overhead.i26 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %19, i32 0, i32 3
  %20 = load i64, i64* %overhead.i26, align 8
  %add.i27 = add i64 %size, %20
  %bytes.i28 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %19, i32 0, i32 1
  %21 = load i64, i64* %bytes.i28, align 8
  %add2.i = add i64 %21, %add.i27
  store i64 %add2.i, i64* %bytes.i28, align 8
  %22 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %overhead4.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %22, i32 0, i32 3
  %23 = load i64, i64* %overhead4.i, align 8
  %sub.i29 = sub i64 64, %23
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %24 = load i64, i64* %stack_bytes.i, align 8
  %add5.i = add i64 %24, %sub.i29
  store i64 %add5.i, i64* %stack_bytes.i, align 8
  %contents17 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 4
  %arraydecay18 = getelementptr inbounds [0 x i64], [0 x i64]* %contents17, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ %arraydecay18, %if.end14 ], [ null, %has_room_for.exit ], [ null, %if.end11 ]
  ret i64* %retval.0
}

define internal %struct.imp_block* @rt.ask_host(%struct.imp_machine* %machine, i64 %site, i64 %size, i1 zeroext %is_zeroed) noinline nounwind {
entry:
  %free_heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  store void (%struct.imp_machine*)* @rt.imp_heap_sweep, void (%struct.imp_machine*)** %free_heap, align 8
  %heap1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %overhead.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %1 = load i64, i64* %overhead.i, align 8
  %cmp.i = icmp ugt i64 %1, 0
  br i1 %cmp.i, label %land.lhs.true.i, label %if.end.i

land.lhs.true.i:
  %spares.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %2 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %tobool.i = icmp ne %struct.imp_spares* %2, null
  br i1 %tobool.i, label %if.end.i, label %if.then.i

if.then.i:
  %call.i.i = call i8* @calloc(i64 1, i64 520) nounwind
  %3 = bitcast i8* %call.i.i to %struct.imp_spares*
  store %struct.imp_spares* %3, %struct.imp_spares** %spares.i, align 8
  br label %if.end.i

if.end.i:
  %4 = load i64, i64* %overhead.i, align 8
  %cmp4.i = icmp eq i64 %4, 0
  br i1 %cmp4.i, label %if.then, label %lor.rhs.i

lor.rhs.i:
  %spares5.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %5 = load %struct.imp_spares*, %struct.imp_spares** %spares5.i, align 8
  %tobool6.i = icmp ne %struct.imp_spares* %5, null
  br i1 %tobool6.i, label %if.then, label %if.end

if.then:
  %6 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %spares.i16 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %6, i32 0, i32 4
  %7 = load %struct.imp_spares*, %struct.imp_spares** %spares.i16, align 8
  %tobool.i17 = icmp ne %struct.imp_spares* %7, null
  %cmp.i18 = icmp sle i64 %size, 1016
  %spec.select.i = select i1 %tobool.i17, i1 %cmp.i18, i1 false
  br i1 %spec.select.i, label %cond.true, label %cond.false

cond.true:
  %add.i = add i64 %size, 7
  %div.i = udiv i64 %add.i, 16
  %mul.i = mul nsw i64 %div.i, 16
  %add.i19 = add nsw i64 32, %mul.i
  %add1.i = add nsw i64 %add.i19, 8
  br label %cond.end

cond.false:
  %add = add nsw i64 32, %size
  br label %cond.end

cond.end:
  %cond = phi i64 [ %add1.i, %cond.true ], [ %add, %cond.false ]
  %8 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %spares1.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %8, i32 0, i32 4
  %9 = load %struct.imp_spares*, %struct.imp_spares** %spares1.i, align 8
  %tobool.i20 = icmp ne %struct.imp_spares* %9, null
  br i1 %tobool.i20, label %land.lhs.true.i22, label %make_way_for.exit

land.lhs.true.i22:
  %bytes2.i = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %9, i32 0, i32 0
  %10 = load i64, i64* %bytes2.i, align 8
  %cmp.i21 = icmp sgt i64 %10, 262144
  br i1 %cmp.i21, label %if.then.i23, label %make_way_for.exit

if.then.i23:
  %sub.i = sub nsw i64 %10, %cond
  call void @rt.give_back_spares(%struct.imp_machine* %machine, i64 %sub.i) nounwind
  br label %make_way_for.exit

make_way_for.exit:
  br i1 %is_zeroed, label %cond.true4, label %cond.false6

cond.true4:
  %call.i = call i8* @calloc(i64 1, i64 %cond) nounwind
  br label %cond.end8

cond.false6:
  %call.i25 = call i8* @malloc(i64 %cond) nounwind
  br label %cond.end8

cond.end8:
  %cond9 = phi i8* [ %call.i, %cond.true4 ], [ %call.i25, %cond.false6 ]
  %11 = bitcast i8* %cond9 to %struct.imp_block*
  br label %if.end

if.end:
  %block.0 = phi %struct.imp_block* [ %11, %cond.end8 ], [ null, %lor.rhs.i ]
  %tobool10 = icmp ne %struct.imp_block* %block.0, null
  br i1 %tobool10, label %if.then11, label %if.else

if.then11:
  %12 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %12, i32 0, i32 0
  %13 = load %struct.imp_block*, %struct.imp_block** %newest.i, align 8
  %older.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 0
  store %struct.imp_block* %13, %struct.imp_block** %older.i, align 8
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 1
  store %struct.imp_block* null, %struct.imp_block** %newer.i, align 8
  %14 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %tobool.i26 = icmp ne %struct.imp_block* %14, null
  br i1 %tobool.i26, label %if.then.i27, label %imp_heap_link.exit

if.then.i27:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %14, i32 0, i32 1
  store %struct.imp_block* %block.0, %struct.imp_block** %newer3.i, align 8
  br label %imp_heap_link.exit

imp_heap_link.exit:
  store %struct.imp_block* %block.0, %struct.imp_block** %newest.i, align 8
  br label %if.end14

if.else:
  %call13 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0)
  br label %if.end14

if.end14:
  ret %struct.imp_block* %block.0
}

define internal void @rt.imp_heap_sweep(%struct.imp_machine* %machine) noinline nounwind {
entry:
  %.compoundliteral = alloca %struct.imp_spares, align 8
  %heap1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %bytes = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  store i64 0, i64* %bytes, align 8
  %has_garbage = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 5
  store i8 0, i8* %has_garbage, align 8
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  store i64 0, i64* %stack_bytes, align 8
  %newest = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 0
  %1 = load %struct.imp_block*, %struct.imp_block** %newest, align 8
  br label %for.cond

for.cond:
  %block.0 = phi %struct.imp_block* [ %1, %entry ], [ %2, %for.inc ]
  %tobool = icmp ne %struct.imp_block* %block.0, null
  br i1 %tobool, label %for.body, label %for.end

for.body:
  %older2 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 0
  %2 = load %struct.imp_block*, %struct.imp_block** %older2, align 8
  %size = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 2
  %3 = load i64, i64* %size, align 8
  %cmp = icmp slt i64 %3, 0
  br i1 %cmp, label %if.then, label %if.else

if.then:
  %neg = xor i64 %3, -1
  store i64 %neg, i64* %size, align 8
  %overhead = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %4 = load i64, i64* %overhead, align 8
  %add = add i64 %neg, %4
  %5 = load i64, i64* %bytes, align 8
  %add7 = add i64 %5, %add
  store i64 %add7, i64* %bytes, align 8
  br label %for.inc

if.else:
  %tobool.i = icmp ne %struct.imp_block* %2, null
  br i1 %tobool.i, label %if.then.i, label %if.end.i

if.then.i:
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 1
  %6 = load %struct.imp_block*, %struct.imp_block** %newer.i, align 8
  %newer2.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %2, i32 0, i32 1
  store %struct.imp_block* %6, %struct.imp_block** %newer2.i, align 8
  br label %if.end.i

if.end.i:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block.0, i32 0, i32 1
  %7 = load %struct.imp_block*, %struct.imp_block** %newer3.i, align 8
  %tobool4.i = icmp ne %struct.imp_block* %7, null
  br i1 %tobool4.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %8 = load %struct.imp_block*, %struct.imp_block** %older2, align 8
  %older8.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %7, i32 0, i32 0
  store %struct.imp_block* %8, %struct.imp_block** %older8.i, align 8
  br label %imp_heap_unlink.exit

if.else.i:
  %9 = load %struct.imp_block*, %struct.imp_block** %older2, align 8
  store %struct.imp_block* %9, %struct.imp_block** %newest, align 8
  br label %imp_heap_unlink.exit

imp_heap_unlink.exit:
  %10 = bitcast %struct.imp_block* %block.0 to i8*
  call void @free(i8* %10) nounwind
  br label %for.inc

for.inc:
  br label %for.cond

for.end:
  %11 = load %struct.imp_block*, %struct.imp_block** %newest, align 8
  %tobool9 = icmp ne %struct.imp_block* %11, null
  br i1 %tobool9, label %land.lhs.true, label %if.else14

land.lhs.true:
  %spares = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %12 = load %struct.imp_spares*, %struct.imp_spares** %spares, align 8
  %tobool10 = icmp ne %struct.imp_spares* %12, null
  br i1 %tobool10, label %if.then11, label %if.else14

if.then11:
  %.compoundliteral.0.sroa_cast = bitcast %struct.imp_spares* %.compoundliteral to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.0.sroa_cast, i8 0, i64 520, i1 false)
  %13 = bitcast %struct.imp_spares* %12 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %13, i8* align 8 %.compoundliteral.0.sroa_cast, i64 520, i1 false)
  br label %if.end17

if.else14:
  %spares15 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %14 = load %struct.imp_spares*, %struct.imp_spares** %spares15, align 8
  %15 = bitcast %struct.imp_spares* %14 to i8*
  %tobool.i24 = icmp ne i8* %15, null
  br i1 %tobool.i24, label %if.then.i25, label %imp_host_free.exit27

if.then.i25:
  call void @free(i8* %15) nounwind
  br label %imp_host_free.exit27

imp_host_free.exit27:
  store %struct.imp_spares* null, %struct.imp_spares** %spares15, align 8
  br label %if.end17

if.end17:
  ret void
}

define internal i64* @rt.imp_heap_allocate_zeros(%struct.imp_machine* %machine, i64 %site, i64 %size, %struct.imp_datatype* %type) noinline nounwind {
entry:
  %call = call i64* @rt.allocate(%struct.imp_machine* %machine, i64 %site, i64 %size, %struct.imp_datatype* %type, i1 zeroext true)
  ret i64* %call
}

define internal void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %block) noinline nounwind {
entry:
  %heap1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %size = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 2
  %1 = load i64, i64* %size, align 8
  %overhead = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %2 = load i64, i64* %overhead, align 8
  %add = add i64 %1, %2
  %bytes = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %3 = load i64, i64* %bytes, align 8
  %sub = sub i64 %3, %add
  store i64 %sub, i64* %bytes, align 8
  %4 = load i64, i64* %size, align 8
  %spares.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 4
  %5 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %tobool.i = icmp ne %struct.imp_spares* %5, null
  %cmp.i = icmp sle i64 %4, 1016
  %spec.select.i = select i1 %tobool.i, i1 %cmp.i, i1 false
  br i1 %spec.select.i, label %if.end, label %if.then

if.then:
  %6 = load i64, i64* %overhead, align 8
  %sub4 = sub i64 64, %6
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %7 = load i64, i64* %stack_bytes, align 8
  %sub5 = sub i64 %7, %sub4
  store i64 %sub5, i64* %stack_bytes, align 8
  %older.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 0
  %8 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %tobool.i18 = icmp ne %struct.imp_block* %8, null
  br i1 %tobool.i18, label %if.then.i, label %if.end.i

if.then.i:
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 1
  %9 = load %struct.imp_block*, %struct.imp_block** %newer.i, align 8
  %newer2.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %8, i32 0, i32 1
  store %struct.imp_block* %9, %struct.imp_block** %newer2.i, align 8
  br label %if.end.i

if.end.i:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 1
  %10 = load %struct.imp_block*, %struct.imp_block** %newer3.i, align 8
  %tobool4.i = icmp ne %struct.imp_block* %10, null
  br i1 %tobool4.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %11 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %older8.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %10, i32 0, i32 0
  store %struct.imp_block* %11, %struct.imp_block** %older8.i, align 8
  br label %imp_heap_unlink.exit

if.else.i:
  %12 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 0
  store %struct.imp_block* %12, %struct.imp_block** %newest.i, align 8
  br label %imp_heap_unlink.exit

imp_heap_unlink.exit:
  %13 = bitcast %struct.imp_block* %block to i8*
  %tobool.i19 = icmp ne i8* %13, null
  br i1 %tobool.i19, label %if.then.i20, label %return

if.then.i20:
  call void @free(i8* %13) nounwind
  br label %return

if.end:
  %add.i = add i64 %4, 7
  %div.i = udiv i64 %add.i, 16
  %by_class = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %5, i32 0, i32 1
  %arrayidx = getelementptr inbounds [64 x %struct.imp_block*], [64 x %struct.imp_block*]* %by_class, i64 0, i64 %div.i
  %14 = load %struct.imp_block*, %struct.imp_block** %arrayidx, align 8
  %15 = bitcast %struct.imp_block* %14 to i8*
  %16 = ptrtoint i8* %15 to i64
  %contents = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 4
  %arrayidx9 = getelementptr inbounds [0 x i64], [0 x i64]* %contents, i64 0, i64 0
  store i64 %16, i64* %arrayidx9, align 8
  %17 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %by_class11 = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %17, i32 0, i32 1
  %arrayidx12 = getelementptr inbounds [64 x %struct.imp_block*], [64 x %struct.imp_block*]* %by_class11, i64 0, i64 %div.i
  store %struct.imp_block* %block, %struct.imp_block** %arrayidx12, align 8
  %mul.i = mul nsw i64 %div.i, 16
  %add.i22 = add nsw i64 32, %mul.i
  %add1.i = add nsw i64 %add.i22, 8
  %18 = load %struct.imp_spares*, %struct.imp_spares** %spares.i, align 8
  %bytes15 = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %18, i32 0, i32 0
  %19 = load i64, i64* %bytes15, align 8
  %add16 = add nsw i64 %19, %add1.i
  store i64 %add16, i64* %bytes15, align 8
  br label %return

return:
  ret void
}

define internal i64* @rt.imp_heap_enlarge(%struct.imp_machine* %machine, i64 %site, %struct.imp_block* %block, i64 %size) noinline nounwind {
entry:
  %cmp = icmp sle i64 %size, 1016
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %call.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %size, %struct.imp_datatype* null) nounwind
  %tobool.i = icmp ne i64* %call.i, null
  br i1 %tobool.i, label %if.then.i, label %return

if.then.i:
  %add.ptr.i = getelementptr inbounds i64, i64* %call.i, i64 -1
  %0 = bitcast i64* %add.ptr.i to i8*
  %1 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 3
  %owners.i = bitcast %union.anon* %1 to i64*
  %2 = bitcast i64* %owners.i to i8*
  %size1.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 2
  %3 = load i64, i64* %size1.i, align 8
  %add.i = add i64 8, %3
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %0, i8* align 8 %2, i64 %add.i, i1 false) nounwind
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %block) nounwind
  br label %return

if.end:
  %heap1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %4 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %size2 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 2
  %5 = load i64, i64* %size2, align 8
  %sub = sub nsw i64 %size, %5
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 1
  %6 = load i64, i64* %memory.i.i, align 8
  %cmp.i.i = icmp ult i64 %6, 4611686018427387903
  %..i.i = select i1 %cmp.i.i, i64 %6, i64 4611686018427387903
  %bytes.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 1
  %7 = load i64, i64* %bytes.i, align 8
  %uncounted_bytes.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 2
  %8 = load i64, i64* %uncounted_bytes.i, align 8
  %sub.i = sub i64 %7, %8
  %sub2.i = sub i64 %..i.i, %sub.i
  %state_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %9 = load i64, i64* %state_bytes.i, align 8
  %sub3.i = sub i64 %sub2.i, %9
  %cmp4 = icmp sgt i64 %sub, %sub3.i
  br i1 %cmp4, label %if.then5, label %if.end7

if.then5:
  %cmp.i = icmp ult i64 %6, 9223372036854775807
  %..i = select i1 %cmp.i, i64 %6, i64 9223372036854775807
  %call.i28 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_memory_limit, i64 %..i) nounwind
  br label %return

if.end7:
  %div = sdiv i64 %size, 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %10 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %10 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %if.end10

lor.rhs.i.i:
  %add.i.i = add nsw i64 %div, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %11 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %11, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i29 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i29, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %if.end10

if.end10:
  %12 = load %struct.imp_heap*, %struct.imp_heap** %heap1, align 8
  %spares1.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %12, i32 0, i32 4
  %13 = load %struct.imp_spares*, %struct.imp_spares** %spares1.i, align 8
  %tobool.i30 = icmp ne %struct.imp_spares* %13, null
  br i1 %tobool.i30, label %land.lhs.true.i, label %make_way_for.exit

land.lhs.true.i:
  %bytes2.i = getelementptr inbounds %struct.imp_spares, %struct.imp_spares* %13, i32 0, i32 0
  %14 = load i64, i64* %bytes2.i, align 8
  %cmp.i31 = icmp sgt i64 %14, 262144
  br i1 %cmp.i31, label %if.then.i33, label %make_way_for.exit

if.then.i33:
  %sub.i32 = sub nsw i64 %14, %sub
  call void @rt.give_back_spares(%struct.imp_machine* %machine, i64 %sub.i32) nounwind
  br label %make_way_for.exit

make_way_for.exit:
  %older.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 0
  %15 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %tobool.i35 = icmp ne %struct.imp_block* %15, null
  br i1 %tobool.i35, label %if.then.i36, label %if.end.i37

if.then.i36:
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 1
  %16 = load %struct.imp_block*, %struct.imp_block** %newer.i, align 8
  %newer2.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %15, i32 0, i32 1
  store %struct.imp_block* %16, %struct.imp_block** %newer2.i, align 8
  br label %if.end.i37

if.end.i37:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 1
  %17 = load %struct.imp_block*, %struct.imp_block** %newer3.i, align 8
  %tobool4.i = icmp ne %struct.imp_block* %17, null
  br i1 %tobool4.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %18 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %older8.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %17, i32 0, i32 0
  store %struct.imp_block* %18, %struct.imp_block** %older8.i, align 8
  br label %imp_heap_unlink.exit

if.else.i:
  %19 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 0
  store %struct.imp_block* %19, %struct.imp_block** %newest.i, align 8
  br label %imp_heap_unlink.exit

imp_heap_unlink.exit:
  %20 = bitcast %struct.imp_block* %block to i8*
  %add = add i64 32, %size
  %call.i38 = call i8* @realloc(i8* %20, i64 %add) nounwind
  %21 = bitcast i8* %call.i38 to %struct.imp_block*
  %tobool = icmp ne %struct.imp_block* %21, null
  %.block = select i1 %tobool, %struct.imp_block* %21, %struct.imp_block* %block
  %newest.i39 = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 0
  %22 = load %struct.imp_block*, %struct.imp_block** %newest.i39, align 8
  %older.i40 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %.block, i32 0, i32 0
  store %struct.imp_block* %22, %struct.imp_block** %older.i40, align 8
  %newer.i41 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %.block, i32 0, i32 1
  store %struct.imp_block* null, %struct.imp_block** %newer.i41, align 8
  %23 = load %struct.imp_block*, %struct.imp_block** %older.i40, align 8
  %tobool.i42 = icmp ne %struct.imp_block* %23, null
  br i1 %tobool.i42, label %if.then.i44, label %imp_heap_link.exit

if.then.i44:
  %newer3.i43 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %23, i32 0, i32 1
  store %struct.imp_block* %.block, %struct.imp_block** %newer3.i43, align 8
  br label %imp_heap_link.exit

imp_heap_link.exit:
  store %struct.imp_block* %.block, %struct.imp_block** %newest.i39, align 8
  br i1 %tobool, label %if.end15, label %if.then13

if.then13:
  %call14 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0)
  br label %return

if.end15:
  %size16 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %21, i32 0, i32 2
  store i64 %size, i64* %size16, align 8
  %24 = load i64, i64* %bytes.i, align 8
  %add17 = add i64 %24, %sub
  store i64 %add17, i64* %bytes.i, align 8
  %contents = getelementptr inbounds %struct.imp_block, %struct.imp_block* %21, i32 0, i32 4
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %contents, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ null, %if.then5 ], [ %arraydecay, %if.end15 ], [ null, %if.then13 ], [ %call.i, %if.then ], [ %call.i, %if.then.i ]
  ret i64* %retval.0
}

define linkonce_odr i64* @imp_rt_new_frame(%struct.imp_machine* %machine, i64 %site, i64 %slots) noinline nounwind {
entry:
  %mul = mul nsw i64 %slots, 8
  %add = add i64 64, %mul
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %0 = load i64, i64* %stack_bytes.i, align 8
  %add.i = add i64 %0, %add
  %limits.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %stack.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i, i32 0, i32 2
  %1 = load i64, i64* %stack.i, align 8
  %cmp.i = icmp ule i64 %add.i, %1
  br i1 %cmp.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_stack_full, i64 %1) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %call1 = call %struct.imp_block* @rt.ask_host(%struct.imp_machine* %machine, i64 %site, i64 %mul, i1 zeroext true)
  %tobool = icmp ne %struct.imp_block* %call1, null
  br i1 %tobool, label %if.end3, label %return

if.end3:
  %size4 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %call1, i32 0, i32 2
  store i64 %mul, i64* %size4, align 8
  %2 = load i64, i64* %stack_bytes.i, align 8
  %add6 = add i64 %2, %add
  store i64 %add6, i64* %stack_bytes.i, align 8
  %contents = getelementptr inbounds %struct.imp_block, %struct.imp_block* %call1, i32 0, i32 4
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %contents, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ %arraydecay, %if.end3 ], [ null, %lor.rhs.i ], [ null, %if.end ]
  ret i64* %retval.0
}

define linkonce_odr void @imp_rt_release_frame(%struct.imp_machine* %machine, i64* %frame) noinline nounwind {
entry:
  %0 = bitcast i64* %frame to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 -32
  %1 = bitcast i8* %add.ptr.i to %struct.imp_block*
  %size = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 2
  %2 = load i64, i64* %size, align 8
  %add = add i64 64, %2
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %3 = load i64, i64* %stack_bytes, align 8
  %sub = sub i64 %3, %add
  store i64 %sub, i64* %stack_bytes, align 8
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %4 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %older.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 0
  %5 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %tobool.i = icmp ne %struct.imp_block* %5, null
  br i1 %tobool.i, label %if.then.i, label %if.end.i

if.then.i:
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 1
  %6 = load %struct.imp_block*, %struct.imp_block** %newer.i, align 8
  %newer2.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %5, i32 0, i32 1
  store %struct.imp_block* %6, %struct.imp_block** %newer2.i, align 8
  br label %if.end.i

if.end.i:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 1
  %7 = load %struct.imp_block*, %struct.imp_block** %newer3.i, align 8
  %tobool4.i = icmp ne %struct.imp_block* %7, null
  br i1 %tobool4.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %8 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %older8.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %7, i32 0, i32 0
  store %struct.imp_block* %8, %struct.imp_block** %older8.i, align 8
  br label %imp_heap_unlink.exit

if.else.i:
  %9 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 0
  store %struct.imp_block* %9, %struct.imp_block** %newest.i, align 8
  br label %imp_heap_unlink.exit

imp_heap_unlink.exit:
  call void @free(i8* %add.ptr.i) nounwind
  ret void
}

define internal zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %w.i = alloca %struct.waiter, align 8
  %watch.i = alloca %struct.imp_watch, align 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %is_text = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 5
  %0 = load i8, i8* %is_text, align 2
  %tobool = trunc i8 %0 to i1
  br i1 %tobool, label %land.end, label %land.lhs.true

land.lhs.true:
  %call = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine)
  br i1 %call, label %land.rhs, label %land.end

land.rhs:
  %1 = bitcast %struct.waiter* %w.i to i8*
  %2 = bitcast %struct.imp_watch* %watch.i to i8*
  %is_sole_reader.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 4
  %3 = load i8, i8* %is_sole_reader.i, align 1
  %tobool.i = trunc i8 %3 to i1
  br i1 %tobool.i, label %land.lhs.true.i, label %if.end8.i

land.lhs.true.i:
  %buffer.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 2
  %4 = load i8*, i8** %buffer.i, align 8
  %tobool2.i = icmp ne i8* %4, null
  br i1 %tobool2.i, label %if.end8.i, label %if.then.i

if.then.i:
  %call.i.i = call i8* @malloc(i64 65536) nounwind
  store i8* %call.i.i, i8** %buffer.i, align 8
  %tobool5.i = icmp ne i8* %call.i.i, null
  br i1 %tobool5.i, label %if.end8.i, label %if.then6.i

if.then6.i:
  %call7.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0) nounwind
  br label %imp_read_standard_input.exit

if.end8.i:
  %5 = load i8, i8* %is_sole_reader.i, align 1
  %tobool10.i = trunc i8 %5 to i1
  br i1 %tobool10.i, label %cond.true.i, label %cond.false.i

cond.true.i:
  %buffer11.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 2
  %6 = load i8*, i8** %buffer11.i, align 8
  br label %cond.end.i

cond.false.i:
  %byte.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 3
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i8* [ %6, %cond.true.i ], [ %byte.i, %cond.false.i ]
  %machine12.i = getelementptr inbounds %struct.waiter, %struct.waiter* %w.i, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine12.i, align 8
  %site13.i = getelementptr inbounds %struct.waiter, %struct.waiter* %w.i, i32 0, i32 1
  store i64 %site, i64* %site13.i, align 8
  %goes_on.i = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch.i, i32 0, i32 0
  store i1 (i8*)* @rt.may_wait, i1 (i8*)** %goes_on.i, align 8
  %data.i = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch.i, i32 0, i32 1
  store i8* %1, i8** %data.i, align 8
  %7 = load i8, i8* %is_sole_reader.i, align 1
  %tobool15.i = trunc i8 %7 to i1
  br i1 %tobool15.i, label %cond.true17.i, label %lor.lhs.false.i

lor.lhs.false.i:
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %8 = load i8, i8* %is_watched.i, align 8
  %tobool16.i = trunc i8 %8 to i1
  br i1 %tobool16.i, label %cond.true17.i, label %for.cond.i26.i

cond.true17.i:
  %9 = load i8, i8* %is_sole_reader.i, align 1
  %tobool19.i = trunc i8 %9 to i1
  %cond20.i = select i1 %tobool19.i, i32 65536, i32 1
  %conv.i = sext i32 %cond20.i to i64
  %is_watched21.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %10 = load i8, i8* %is_watched21.i, align 8
  %tobool22.i = trunc i8 %10 to i1
  %watch..i = select i1 %tobool22.i, %struct.imp_watch* %watch.i, %struct.imp_watch* null
  %frombool.i.i = zext i1 %tobool22.i to i8
  br label %for.cond.i.i

for.cond.i.i:
  %must_wait.0.i.i = phi i8 [ %frombool.i.i, %cond.true17.i ], [ 1, %if.end4.i.i ]
  %tobool.i.i = trunc i8 %must_wait.0.i.i to i1
  br i1 %tobool.i.i, label %land.lhs.true.i.i, label %if.end.i.i

land.lhs.true.i.i:
  %call.i23.i = call zeroext i1 @rt.await(i32 signext 0, i16 signext 1, %struct.imp_watch* %watch..i) cold nounwind
  br i1 %call.i23.i, label %if.end.i.i, label %cond.end31.i

if.end.i.i:
  %call1.i.i = call i64 @read(i32 signext 0, i8* %cond.i, i64 %conv.i) nounwind
  %cmp2.i.i = icmp sge i64 %call1.i.i, 0
  br i1 %cmp2.i.i, label %cond.end31.i, label %if.end4.i.i

if.end4.i.i:
  %call5.i.i = call i32* @imp_libc_errno() nounwind
  %11 = load i32, i32* %call5.i.i, align 4
  %cmp.i.i.i = icmp eq i32 %11, 4
  %12 = load i32, i32* @imp_libc_eagain, align 4
  %cmp1.i.i.i = icmp eq i32 %11, %12
  %13 = select i1 %cmp.i.i.i, i1 true, i1 %cmp1.i.i.i
  br i1 %13, label %for.cond.i.i, label %if.then7.i.i

if.then7.i.i:
  %call8.i.i = call i32* @imp_libc_errno() nounwind
  %14 = load i32, i32* %call8.i.i, align 4
  br label %cond.end31.i

for.cond.i26.i:
  %call.i24.i = call i32* @imp_libc_errno() nounwind
  store i32 0, i32* %call.i24.i, align 4
  %call1.i25.i = call signext i32 @getchar() nounwind
  %conv.i.i = trunc i32 %call1.i25.i to i8
  store i8 %conv.i.i, i8* %cond.i, align 1
  %cmp.i.i = icmp ne i32 %call1.i25.i, -1
  %conv2.i.i = zext i1 %cmp.i.i to i32
  %conv3.i.i = sext i32 %conv2.i.i to i64
  %call4.i.i = call i32* @imp_libc_errno() nounwind
  %15 = load i32, i32* %call4.i.i, align 4
  br i1 %cmp.i.i, label %cond.end31.i, label %if.end.i27.i

if.end.i27.i:
  %cmp.i.i.i.i = icmp eq i32 %15, 4
  %16 = load i32, i32* @imp_libc_eagain, align 4
  %cmp1.i.i.i.i = icmp eq i32 %15, %16
  %17 = select i1 %cmp.i.i.i.i, i1 true, i1 %cmp1.i.i.i.i
  br i1 %17, label %land.rhs.i.i.i, label %cond.end31.i

land.rhs.i.i.i:
  %call1.i.i.i = call zeroext i1 @rt.await(i32 signext 0, i16 signext 1, %struct.imp_watch* null) cold nounwind
  br i1 %call1.i.i.i, label %for.cond.i26.i, label %cond.end31.i

cond.end31.i:
  %count.1.i = phi i64 [ 0, %if.then7.i.i ], [ 0, %land.lhs.true.i.i ], [ %call1.i.i, %if.end.i.i ], [ %conv3.i.i, %for.cond.i26.i ], [ %conv3.i.i, %if.end.i27.i ], [ %conv3.i.i, %land.rhs.i.i.i ]
  %cond32.i = phi i32 [ %14, %if.then7.i.i ], [ -1, %land.lhs.true.i.i ], [ 0, %if.end.i.i ], [ 0, %for.cond.i26.i ], [ %15, %land.rhs.i.i.i ], [ %15, %if.end.i27.i ]
  %cmp.i = icmp ne i32 %cond32.i, 0
  br i1 %cmp.i, label %if.then34.i, label %if.end37.i

if.then34.i:
  %conv35.i = sext i32 %cond32.i to i64
  %call36.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_read_failed, i64 %conv35.i) nounwind
  br label %imp_read_standard_input.exit

if.end37.i:
  %next.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 0
  store i8* %cond.i, i8** %next.i, align 8
  %add.ptr.i = getelementptr inbounds i8, i8* %cond.i, i64 %count.1.i
  %end.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 1
  store i8* %add.ptr.i, i8** %end.i, align 8
  %cmp38.i = icmp ugt i64 %count.1.i, 0
  br label %imp_read_standard_input.exit

imp_read_standard_input.exit:
  %retval.0.i = phi i1 [ %call36.i, %if.then34.i ], [ %cmp38.i, %if.end37.i ], [ %call7.i, %if.then6.i ]
  br label %land.end

land.end:
  %18 = phi i1 [ false, %land.lhs.true ], [ false, %entry ], [ %retval.0.i, %imp_read_standard_input.exit ]
  ret i1 %18
}

define internal zeroext i1 @rt.read_carefully(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %w = alloca %struct.word, align 8
  %0 = bitcast %struct.word* %w to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 48, i1 false)
  %text = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 9
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote, i64 0, i64 0
  store i8* %arraydecay, i8** %text, align 8
  call void @rt.read_word(%struct.imp_machine* %machine, i64 %site, %struct.word* %w)
  %length = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 1
  %1 = load i64, i64* %length, align 8
  %cmp = icmp eq i64 %1, 0
  br i1 %cmp, label %if.then, label %lor.lhs.false

lor.lhs.false:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %2 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool = icmp ne %struct.imp_fault* %2, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_end_of_input, i64 0)
  br label %return

if.end:
  %3 = load i8*, i8** %text, align 8
  %4 = load i8, i8* %3, align 1
  %conv = zext i8 %4 to i32
  %cmp2 = icmp eq i32 %conv, 45
  %has_others.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  %5 = load i8, i8* %has_others.i, align 1
  %tobool.i = trunc i8 %5 to i1
  %tail_length.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %6 = load i64, i64* %tail_length.i, align 8
  %cmp.i = icmp ugt i64 %6, 0
  %or.cond = select i1 %tobool.i, i1 true, i1 %cmp.i
  %has_digits.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 2
  %7 = load i8, i8* %has_digits.i, align 8
  %tobool1.i = trunc i8 %7 to i1
  %lnot.i = xor i1 %tobool1.i, true
  %8 = select i1 %or.cond, i1 true, i1 %lnot.i
  br i1 %8, label %if.then5, label %if.end9

if.then5:
  %has_nul = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 4
  %9 = load i8, i8* %has_nul, align 2
  %tobool6 = trunc i8 %9 to i1
  %cond = select i1 %tobool6, %struct.imp_fault* @rt.imp_fault_wide_input, %struct.imp_fault* @rt.imp_fault_not_an_integer
  %10 = load i64, i64* %length, align 8
  %cmp.i11 = icmp ugt i64 %10, 40
  br i1 %cmp.i11, label %if.then.i, label %if.else.i

if.then.i:
  %11 = load i8*, i8** %text, align 8
  %add.ptr.i = getelementptr inbounds i8, i8* %11, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.82, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit

if.else.i:
  %12 = load i8*, i8** %text, align 8
  %arrayidx.i = getelementptr inbounds i8, i8* %12, i64 %10
  store i8 0, i8* %arrayidx.i, align 1
  br label %reject.exit

reject.exit:
  %13 = load i8*, i8** %text, align 8
  %14 = ptrtoint i8* %13 to i64
  %call4.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %cond, i64 %14) nounwind
  br label %return

if.end9:
  %magnitude = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 0
  %15 = load i64, i64* %magnitude, align 8
  %conv11 = zext i1 %cmp2 to i64
  %add = add i64 9223372036854775807, %conv11
  %cmp12 = icmp ugt i64 %15, %add
  br i1 %cmp12, label %if.then14, label %if.end16

if.then14:
  %16 = load i64, i64* %length, align 8
  %cmp.i13 = icmp ugt i64 %16, 40
  br i1 %cmp.i13, label %if.then.i16, label %if.else.i19

if.then.i16:
  %17 = load i8*, i8** %text, align 8
  %add.ptr.i15 = getelementptr inbounds i8, i8* %17, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i15, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.82, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit22

if.else.i19:
  %18 = load i8*, i8** %text, align 8
  %arrayidx.i18 = getelementptr inbounds i8, i8* %18, i64 %16
  store i8 0, i8* %arrayidx.i18, align 1
  br label %reject.exit22

reject.exit22:
  %19 = load i8*, i8** %text, align 8
  %20 = ptrtoint i8* %19 to i64
  %call4.i21 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_input_out_of_range, i64 %20) nounwind
  br label %return

if.end16:
  %sub = sub i64 0, %15
  %cond21 = select i1 %cmp2, i64 %sub, i64 %15
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx22 = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 3
  store i64 %cond21, i64* %arrayidx22, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.then ], [ %call4.i, %reject.exit ], [ %call4.i21, %reject.exit22 ], [ true, %if.end16 ]
  ret i1 %retval.0
}

define internal void @rt.read_word(%struct.imp_machine* %machine, i64 %site, %struct.word* %w) nounwind {
entry:
  br label %for.cond

for.cond:
  %input1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %next.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 0
  %0 = load i8*, i8** %next.i.i, align 8
  %end.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 1
  %1 = load i8*, i8** %end.i.i, align 8
  %cmp.i.i = icmp ne i8* %0, %1
  br i1 %cmp.i.i, label %land.rhs.i.i, label %lor.lhs.false.i.i

lor.lhs.false.i.i:
  %call.i.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i, label %land.rhs.i.i, label %next_byte.exit

land.rhs.i.i:
  %2 = load i8*, i8** %next.i.i, align 8
  %tobool.i.i = icmp ne i8* %2, null
  br i1 %tobool.i.i, label %cond.true.i, label %next_byte.exit

cond.true.i:
  %incdec.ptr.i = getelementptr inbounds i8, i8* %2, i32 1
  store i8* %incdec.ptr.i, i8** %next.i.i, align 8
  %3 = load i8, i8* %2, align 1
  %conv.i = zext i8 %3 to i32
  br label %next_byte.exit

next_byte.exit:
  %cond.i = phi i32 [ %conv.i, %cond.true.i ], [ -1, %land.rhs.i.i ], [ -1, %lor.lhs.false.i.i ]
  %has_started.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 6
  store i8 1, i8* %has_started.i, align 1
  %cmp.i = icmp eq i32 %cond.i, 13
  %ended_at_cr.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 7
  %frombool.i = zext i1 %cmp.i to i8
  store i8 %frombool.i, i8* %ended_at_cr.i, align 4
  switch i32 %cond.i, label %lor.lhs.false [
    i32 -1, label %for.end
    i32 32, label %lor.end
  ]

lor.lhs.false:
  %cmp2 = icmp sge i32 %cond.i, 9
  %cmp3 = icmp sle i32 %cond.i, 13
  %or.cond = and i1 %cmp2, %cmp3
  %cmp4 = icmp eq i32 %cond.i, 26
  %spec.select = select i1 %or.cond, i1 true, i1 %cmp4
  br label %lor.end

lor.end:
  %4 = phi i1 [ true, %next_byte.exit ], [ %spec.select, %lor.lhs.false ]
  %frombool = zext i1 %4 to i8
  br i1 %4, label %if.end, label %if.then

if.then:
  %conv = trunc i32 %cond.i to i8
  %length.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 1
  %5 = load i64, i64* %length.i, align 8
  %cmp.i10 = icmp ult i64 %5, 40
  br i1 %cmp.i10, label %if.then.i, label %if.end.i

if.then.i:
  %conv.i11 = zext i8 %conv to i32
  %cmp1.i = icmp slt i32 %conv.i11, 32
  %cmp4.i = icmp eq i32 %conv.i11, 127
  %or.cond.i = or i1 %cmp1.i, %cmp4.i
  %cond.i12 = select i1 %or.cond.i, i32 63, i32 %conv.i11
  %conv7.i = trunc i32 %cond.i12 to i8
  %text.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 8
  %6 = load i8*, i8** %text.i, align 8
  %arrayidx.i = getelementptr inbounds i8, i8* %6, i64 %5
  store i8 %conv7.i, i8* %arrayidx.i, align 1
  br label %if.end.i

if.end.i:
  %7 = load i64, i64* %length.i, align 8
  %inc.i = add i64 %7, 1
  store i64 %inc.i, i64* %length.i, align 8
  %conv10.i = zext i8 %conv to i32
  %cmp11.i = icmp sge i32 %conv10.i, 128
  br i1 %cmp11.i, label %if.then13.i, label %if.end17.i

if.then13.i:
  %tail.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 6
  %8 = load i32, i32* %tail.i, align 4
  %shl.i = shl i32 %8, 8
  %or.i = or i32 %shl.i, %conv10.i
  store i32 %or.i, i32* %tail.i, align 4
  %tail_length.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %9 = load i64, i64* %tail_length.i, align 8
  %inc16.i = add i64 %9, 1
  store i64 %inc16.i, i64* %tail_length.i, align 8
  br label %add_byte.exit

if.end17.i:
  %cmp19.i = icmp eq i32 %conv10.i, 0
  %conv20.i = zext i1 %cmp19.i to i32
  %has_nul.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 4
  %10 = load i8, i8* %has_nul.i, align 2
  %tobool.i = trunc i8 %10 to i1
  %conv21.i = zext i1 %tobool.i to i32
  %or22.i = or i32 %conv21.i, %conv20.i
  %tobool23.i = icmp ne i32 %or22.i, 0
  %frombool.i13 = zext i1 %tobool23.i to i8
  store i8 %frombool.i13, i8* %has_nul.i, align 2
  %cmp25.i = icmp eq i32 %conv10.i, 44
  %conv26.i = zext i1 %cmp25.i to i32
  %has_comma.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 5
  %11 = load i8, i8* %has_comma.i, align 1
  %tobool27.i = trunc i8 %11 to i1
  %conv28.i = zext i1 %tobool27.i to i32
  %or29.i = or i32 %conv28.i, %conv26.i
  %tobool30.i = icmp ne i32 %or29.i, 0
  %frombool31.i = zext i1 %tobool30.i to i8
  store i8 %frombool31.i, i8* %has_comma.i, align 1
  %real.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 9
  %12 = load %struct.imp_real_reader*, %struct.imp_real_reader** %real.i, align 8
  %tobool32.i = icmp ne %struct.imp_real_reader* %12, null
  br i1 %tobool32.i, label %if.then33.i, label %if.else.i

if.then33.i:
  call void @rt.imp_real_reader_take(%struct.imp_real_reader* %12, i8 zeroext %conv) nounwind
  %13 = load %struct.imp_real_reader*, %struct.imp_real_reader** %real.i, align 8
  %part.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %13, i32 0, i32 0
  %14 = load i32, i32* %part.i, align 8
  %cmp36.i = icmp eq i32 %14, 5
  %conv37.i = zext i1 %cmp36.i to i32
  %has_others.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  %15 = load i8, i8* %has_others.i, align 1
  %tobool38.i = trunc i8 %15 to i1
  %conv39.i = zext i1 %tobool38.i to i32
  %or40.i = or i32 %conv39.i, %conv37.i
  %tobool41.i = icmp ne i32 %or40.i, 0
  %frombool42.i = zext i1 %tobool41.i to i8
  store i8 %frombool42.i, i8* %has_others.i, align 1
  br label %if.end70.i

if.else.i:
  %cmp.i.i14 = icmp sge i32 %conv10.i, 48
  %cmp3.i.i = icmp sle i32 %conv10.i, 57
  %spec.select.i.i = select i1 %cmp.i.i14, i1 %cmp3.i.i, i1 false
  br i1 %spec.select.i.i, label %if.then43.i, label %if.else53.i

if.then43.i:
  %has_digits.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 2
  store i8 1, i8* %has_digits.i, align 8
  %magnitude.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 0
  %16 = load i64, i64* %magnitude.i, align 8
  %cmp44.i = icmp ugt i64 %16, 922337203685477580
  %mul.i = mul i64 %16, 10
  %conv49.i = zext i8 %conv to i64
  %add.i = add i64 %mul.i, %conv49.i
  %sub.i = sub i64 %add.i, 48
  %cond51.i = select i1 %cmp44.i, i64 -1, i64 %sub.i
  store i64 %cond51.i, i64* %magnitude.i, align 8
  br label %if.end70.i

if.else53.i:
  %17 = load i64, i64* %length.i, align 8
  %cmp55.i = icmp ugt i64 %17, 1
  br i1 %cmp55.i, label %lor.end.i, label %lor.rhs.i

lor.rhs.i:
  %cmp58.i = icmp ne i32 %conv10.i, 43
  %cmp61.i = icmp ne i32 %conv10.i, 45
  %spec.select.i = select i1 %cmp58.i, i1 %cmp61.i, i1 false
  br label %lor.end.i

lor.end.i:
  %18 = phi i1 [ true, %if.else53.i ], [ %spec.select.i, %lor.rhs.i ]
  %lor.ext.i = zext i1 %18 to i32
  %has_others63.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  %19 = load i8, i8* %has_others63.i, align 1
  %tobool64.i = trunc i8 %19 to i1
  %conv65.i = zext i1 %tobool64.i to i32
  %or66.i = or i32 %conv65.i, %lor.ext.i
  %tobool67.i = icmp ne i32 %or66.i, 0
  %frombool68.i = zext i1 %tobool67.i to i8
  store i8 %frombool68.i, i8* %has_others63.i, align 1
  br label %if.end70.i

if.end70.i:
  %tail_length71.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %20 = load i64, i64* %tail_length71.i, align 8
  %cmp72.i = icmp ugt i64 %20, 0
  %conv73.i = zext i1 %cmp72.i to i32
  %has_others74.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  %21 = load i8, i8* %has_others74.i, align 1
  %tobool75.i = trunc i8 %21 to i1
  %conv76.i = zext i1 %tobool75.i to i32
  %or77.i = or i32 %conv76.i, %conv73.i
  %tobool78.i = icmp ne i32 %or77.i, 0
  %frombool79.i = zext i1 %tobool78.i to i8
  store i8 %frombool79.i, i8* %has_others74.i, align 1
  %tail80.i = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 6
  store i32 0, i32* %tail80.i, align 4
  store i64 0, i64* %tail_length71.i, align 8
  br label %add_byte.exit

add_byte.exit:
  %tail.i15 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 6
  %22 = load i32, i32* %tail.i15, align 4
  switch i32 %22, label %take_wide_space.exit [
    i32 49824, label %if.end.i19
    i32 160, label %if.end.i19
    i32 15711167, label %if.end.i19
  ]

if.end.i19:
  %tail_length.i16 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %23 = load i64, i64* %tail_length.i16, align 8
  %24 = load i64, i64* %length.i, align 8
  %sub.i18 = sub i64 %24, %23
  store i64 %sub.i18, i64* %length.i, align 8
  store i32 0, i32* %tail.i15, align 4
  store i64 0, i64* %tail_length.i16, align 8
  br label %take_wide_space.exit

take_wide_space.exit:
  %retval.0.i = phi i1 [ true, %if.end.i19 ], [ false, %add_byte.exit ]
  %frombool6 = zext i1 %retval.0.i to i8
  br label %if.end

if.end:
  %is_space.0 = phi i8 [ %frombool, %lor.end ], [ %frombool6, %take_wide_space.exit ]
  %tobool7 = trunc i8 %is_space.0 to i1
  br i1 %tobool7, label %cond.true, label %cond.false

cond.true:
  %length = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 1
  %25 = load i64, i64* %length, align 8
  %cmp9 = icmp ugt i64 %25, 0
  br i1 %cmp9, label %for.end, label %if.end18

cond.false:
  %length11 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 1
  %26 = load i64, i64* %length11, align 8
  %cmp12 = icmp ugt i64 %26, 40
  br i1 %cmp12, label %land.lhs.true14, label %if.end18

land.lhs.true14:
  %tail_length.i20 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %27 = load i64, i64* %tail_length.i20, align 8
  %cmp.i21 = icmp ugt i64 %27, 0
  br i1 %cmp.i21, label %cond.true.i23, label %cond.false.i

cond.true.i23:
  %cmp2.i = icmp ugt i64 %27, 3
  %conv.i22 = zext i1 %cmp2.i to i32
  br label %is_hopeless.exit

cond.false.i:
  %has_others.i24 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  %28 = load i8, i8* %has_others.i24, align 1
  %tobool.i25 = trunc i8 %28 to i1
  br i1 %tobool.i25, label %lor.end.i30, label %lor.rhs.i28

lor.rhs.i28:
  %magnitude.i26 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 0
  %29 = load i64, i64* %magnitude.i26, align 8
  %cmp4.i27 = icmp eq i64 %29, -1
  br label %lor.end.i30

lor.end.i30:
  %30 = phi i1 [ true, %cond.false.i ], [ %cmp4.i27, %lor.rhs.i28 ]
  %lor.ext.i29 = zext i1 %30 to i32
  br label %is_hopeless.exit

is_hopeless.exit:
  %cond.i31 = phi i32 [ %conv.i22, %cond.true.i23 ], [ %lor.ext.i29, %lor.end.i30 ]
  %tobool6.i = icmp ne i32 %cond.i31, 0
  br i1 %tobool6.i, label %for.end, label %if.end18

if.end18:
  br label %for.cond

for.end:
  ret void
}

define internal zeroext i1 @rt.imp_input_real(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %reader = alloca %struct.imp_real_reader, align 8
  %w = alloca %struct.word, align 8
  %real2 = alloca double, align 8
  %part.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 0
  store i32 0, i32* %part.i, align 8
  %has_negative_exponent.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 3
  store i8 0, i8* %has_negative_exponent.i, align 2
  %is_negative.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 2
  store i8 0, i8* %is_negative.i, align 1
  %has_digits.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 1
  store i8 0, i8* %has_digits.i, align 4
  %is_inexact.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 4
  store i8 0, i8* %is_inexact.i, align 1
  %digit_count.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 5
  store i32 0, i32* %digit_count.i, align 8
  %exponent.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 7
  store i64 0, i64* %exponent.i, align 8
  %tens.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 6
  store i64 0, i64* %tens.i, align 8
  %digits.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 8
  %count.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %digits.i, i32 0, i32 0
  store i32 0, i32* %count.i, align 8
  %magnitude = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 0
  store i64 0, i64* %magnitude, align 8
  %length = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 1
  store i64 0, i64* %length, align 8
  %has_digits = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 2
  store i8 0, i8* %has_digits, align 8
  %has_others = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  store i8 0, i8* %has_others, align 1
  %has_nul = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 4
  store i8 0, i8* %has_nul, align 2
  %has_comma = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 5
  store i8 0, i8* %has_comma, align 1
  %tail = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 6
  store i32 0, i32* %tail, align 4
  %tail_length = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  store i64 0, i64* %tail_length, align 8
  %text = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 9
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote, i64 0, i64 0
  store i8* %arraydecay, i8** %text, align 8
  %real = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 9
  store %struct.imp_real_reader* %reader, %struct.imp_real_reader** %real, align 8
  call void @rt.read_word(%struct.imp_machine* %machine, i64 %site, %struct.word* %w)
  %0 = load i64, i64* %length, align 8
  %cmp = icmp eq i64 %0, 0
  br i1 %cmp, label %if.then, label %lor.lhs.false

lor.lhs.false:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %1 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool = icmp ne %struct.imp_fault* %1, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_end_before_real, i64 0)
  br label %return

if.end:
  %2 = load i8, i8* %has_digits.i, align 4
  %tobool.i = trunc i8 %2 to i1
  %3 = load i32, i32* %part.i, align 8
  %cmp.i = icmp ne i32 %3, 5
  %4 = select i1 %tobool.i, i1 %cmp.i, i1 false
  %frombool = zext i1 %4 to i8
  store i8 %frombool, i8* %has_digits, align 8
  %5 = load i8, i8* %has_others, align 1
  %tobool.i12 = trunc i8 %5 to i1
  %6 = load i64, i64* %tail_length, align 8
  %cmp.i13 = icmp ugt i64 %6, 0
  %or.cond = select i1 %tobool.i12, i1 true, i1 %cmp.i13
  %lnot.i = xor i1 %4, true
  %7 = select i1 %or.cond, i1 true, i1 %lnot.i
  br i1 %7, label %land.lhs.true, label %if.end10

land.lhs.true:
  %8 = load i8*, i8** %text, align 8
  %9 = load i8, i8* %8, align 1
  %conv.i = zext i8 %9 to i32
  %cmp.i15 = icmp eq i32 %conv.i, 45
  %cmp6.i = icmp eq i32 %conv.i, 43
  %spec.select.i = select i1 %cmp.i15, i1 true, i1 %cmp6.i
  %lor.ext.i = zext i1 %spec.select.i to i32
  %idx.ext.i = sext i32 %lor.ext.i to i64
  %add.ptr.i = getelementptr inbounds i8, i8* %8, i64 %idx.ext.i
  %10 = load i64, i64* %length, align 8
  %sub.ptr.lhs.cast.i = ptrtoint i8* %add.ptr.i to i64
  %sub.ptr.rhs.cast.i = ptrtoint i8* %8 to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %sub.ptr.rhs.cast.i
  %add.i = add i64 %sub.ptr.sub.i, 3
  %cmp9.i = icmp ne i64 %10, %add.i
  br i1 %cmp9.i, label %if.then7, label %if.end.i

if.end.i:
  %11 = load i8, i8* %add.ptr.i, align 1
  %conv12.i = zext i8 %11 to i32
  %cmp13.i = icmp eq i32 %conv12.i, 105
  br i1 %cmp13.i, label %land.lhs.true.i, label %land.end.i

land.lhs.true.i:
  %arrayidx15.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 1
  %12 = load i8, i8* %arrayidx15.i, align 1
  %conv16.i = zext i8 %12 to i32
  %cmp17.i = icmp eq i32 %conv16.i, 110
  br i1 %cmp17.i, label %land.rhs.i16, label %land.end.i

land.rhs.i16:
  %arrayidx19.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 2
  %13 = load i8, i8* %arrayidx19.i, align 1
  %conv20.i = zext i8 %13 to i32
  %cmp21.i = icmp eq i32 %conv20.i, 102
  br label %land.end.i

land.end.i:
  %14 = phi i1 [ false, %land.lhs.true.i ], [ false, %if.end.i ], [ %cmp21.i, %land.rhs.i16 ]
  %cond.i = select i1 %14, double 0x7FF0000000000000, double 0x7FF8000000000000
  store double %cond.i, double* %real2, align 8
  %15 = load i8*, i8** %text, align 8
  %16 = load i8, i8* %15, align 1
  %conv26.i = zext i8 %16 to i32
  %cmp27.i = icmp eq i32 %conv26.i, 45
  %fneg.i = fneg double %cond.i
  %cond29.i = select i1 %cmp27.i, double %fneg.i, double %cond.i
  store double %cond29.i, double* %real2, align 8
  br i1 %14, label %if.end10, label %lor.rhs32.i

lor.rhs32.i:
  %17 = load i8, i8* %add.ptr.i, align 1
  %conv34.i = zext i8 %17 to i32
  %cmp35.i = icmp eq i32 %conv34.i, 110
  br i1 %cmp35.i, label %land.lhs.true37.i, label %if.then7

land.lhs.true37.i:
  %arrayidx38.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 1
  %18 = load i8, i8* %arrayidx38.i, align 1
  %conv39.i = zext i8 %18 to i32
  %cmp40.i = icmp eq i32 %conv39.i, 97
  br i1 %cmp40.i, label %land.rhs42.i, label %if.then7

land.rhs42.i:
  %arrayidx43.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 2
  %19 = load i8, i8* %arrayidx43.i, align 1
  %conv44.i = zext i8 %19 to i32
  %cmp45.i = icmp eq i32 %conv44.i, 110
  br i1 %cmp45.i, label %if.end10, label %if.then7

if.then7:
  %20 = load i8, i8* %has_nul, align 2
  %tobool.i17 = trunc i8 %20 to i1
  %21 = load i8, i8* %has_comma, align 1
  %tobool1.i18 = trunc i8 %21 to i1
  %cond.i19 = select i1 %tobool1.i18, %struct.imp_fault* @rt.imp_fault_decimal_comma, %struct.imp_fault* @rt.imp_fault_not_a_real
  %retval.0.i21 = select i1 %tobool.i17, %struct.imp_fault* @rt.imp_fault_wide_real, %struct.imp_fault* %cond.i19
  %22 = load i64, i64* %length, align 8
  %cmp.i23 = icmp ugt i64 %22, 40
  br i1 %cmp.i23, label %if.then.i, label %if.else.i

if.then.i:
  %23 = load i8*, i8** %text, align 8
  %add.ptr.i25 = getelementptr inbounds i8, i8* %23, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i25, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.82, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit

if.else.i:
  %24 = load i8*, i8** %text, align 8
  %arrayidx.i = getelementptr inbounds i8, i8* %24, i64 %22
  store i8 0, i8* %arrayidx.i, align 1
  br label %reject.exit

reject.exit:
  %25 = load i8*, i8** %text, align 8
  %26 = ptrtoint i8* %25 to i64
  %call4.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %retval.0.i21, i64 %26) nounwind
  br label %return

if.end10:
  %27 = load i8, i8* %has_others, align 1
  %tobool.i28 = trunc i8 %27 to i1
  %28 = load i64, i64* %tail_length, align 8
  %cmp.i30 = icmp ugt i64 %28, 0
  %or.cond51 = select i1 %tobool.i28, i1 true, i1 %cmp.i30
  %29 = load i8, i8* %has_digits, align 8
  %tobool1.i33 = trunc i8 %29 to i1
  %lnot.i34 = xor i1 %tobool1.i33, true
  %30 = select i1 %or.cond51, i1 true, i1 %lnot.i34
  br i1 %30, label %if.end16, label %land.lhs.true12

land.lhs.true12:
  %call13 = call zeroext i1 @rt.imp_real_reader_finish(%struct.imp_real_reader* %reader, double* %real2)
  br i1 %call13, label %if.end16, label %if.then14

if.then14:
  %31 = load i64, i64* %length, align 8
  %cmp.i38 = icmp ugt i64 %31, 40
  br i1 %cmp.i38, label %if.then.i41, label %if.else.i44

if.then.i41:
  %32 = load i8*, i8** %text, align 8
  %add.ptr.i40 = getelementptr inbounds i8, i8* %32, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i40, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.82, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit48

if.else.i44:
  %33 = load i8*, i8** %text, align 8
  %arrayidx.i43 = getelementptr inbounds i8, i8* %33, i64 %31
  store i8 0, i8* %arrayidx.i43, align 1
  br label %reject.exit48

reject.exit48:
  %34 = load i8*, i8** %text, align 8
  %35 = ptrtoint i8* %34 to i64
  %call4.i46 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_real_too_large, i64 %35) nounwind
  br label %return

if.end16:
  %36 = load double, double* %real2, align 8
  %37 = bitcast double %36 to i64
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 3
  store i64 %37, i64* %arrayidx, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.then ], [ true, %if.end16 ], [ %call4.i46, %reject.exit48 ], [ %call4.i, %reject.exit ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_at_end(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %input1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %is_closed.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 8
  %0 = load i8, i8* %is_closed.i, align 1
  %tobool.i = trunc i8 %0 to i1
  br i1 %tobool.i, label %has_more.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %next.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 0
  %1 = load i8*, i8** %next.i.i, align 8
  %end.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 1
  %2 = load i8*, i8** %end.i.i, align 8
  %cmp.i.i = icmp ne i8* %1, %2
  br i1 %cmp.i.i, label %land.rhs.i.i, label %lor.lhs.false.i.i

lor.lhs.false.i.i:
  %call.i.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i, label %land.rhs.i.i, label %has_more.exit

land.rhs.i.i:
  %3 = load i8*, i8** %next.i.i, align 8
  %tobool.i.i = icmp ne i8* %3, null
  br i1 %tobool.i.i, label %if.end.i, label %has_more.exit

if.end.i:
  %ended_at_cr.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 7
  %4 = load i8, i8* %ended_at_cr.i, align 4
  %tobool2.i = trunc i8 %4 to i1
  br i1 %tobool2.i, label %land.rhs.i, label %land.end.i

land.rhs.i:
  %5 = load i8, i8* %3, align 1
  %conv.i = zext i8 %5 to i32
  %cmp.i = icmp eq i32 %conv.i, 10
  br label %land.end.i

land.end.i:
  %6 = phi i1 [ false, %if.end.i ], [ %cmp.i, %land.rhs.i ]
  store i8 0, i8* %ended_at_cr.i, align 4
  %conv6.i = zext i1 %6 to i32
  %7 = load i8*, i8** %next.i.i, align 8
  %idx.ext.i = sext i32 %conv6.i to i64
  %add.ptr.i = getelementptr inbounds i8, i8* %7, i64 %idx.ext.i
  store i8* %add.ptr.i, i8** %next.i.i, align 8
  br i1 %6, label %lor.rhs.i, label %has_more.exit

lor.rhs.i:
  %8 = load i8*, i8** %end.i.i, align 8
  %cmp.i12.i = icmp ne i8* %add.ptr.i, %8
  br i1 %cmp.i12.i, label %land.rhs.i16.i, label %lor.lhs.false.i14.i

lor.lhs.false.i14.i:
  %call.i13.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i13.i, label %land.rhs.i16.i, label %has_more.exit

land.rhs.i16.i:
  %9 = load i8*, i8** %next.i.i, align 8
  %tobool.i15.i = icmp ne i8* %9, null
  br label %has_more.exit

has_more.exit:
  %retval.0.i = phi i1 [ false, %land.rhs.i.i ], [ false, %entry ], [ true, %land.end.i ], [ false, %lor.lhs.false.i14.i ], [ %tobool.i15.i, %land.rhs.i16.i ], [ false, %lor.lhs.false.i.i ]
  %lnot = xor i1 %retval.0.i, true
  %lnot.ext = zext i1 %lnot to i32
  %conv = sext i32 %lnot.ext to i64
  store i64 %conv, i64* %slots, align 8
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %10 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool = icmp ne %struct.imp_fault* %10, null
  %lnot1 = xor i1 %tobool, true
  ret i1 %lnot1
}

define linkonce_odr zeroext i1 @imp_rt_read_line(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %input1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %is_closed.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 8
  %0 = load i8, i8* %is_closed.i, align 1
  %tobool.i = trunc i8 %0 to i1
  br i1 %tobool.i, label %if.then, label %lor.lhs.false.i

lor.lhs.false.i:
  %next.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 0
  %1 = load i8*, i8** %next.i.i, align 8
  %end.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 1
  %2 = load i8*, i8** %end.i.i, align 8
  %cmp.i.i = icmp ne i8* %1, %2
  br i1 %cmp.i.i, label %land.rhs.i.i, label %lor.lhs.false.i.i

lor.lhs.false.i.i:
  %call.i.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i, label %land.rhs.i.i, label %if.then

land.rhs.i.i:
  %3 = load i8*, i8** %next.i.i, align 8
  %tobool.i.i = icmp ne i8* %3, null
  br i1 %tobool.i.i, label %if.end.i, label %if.then

if.end.i:
  %ended_at_cr.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 7
  %4 = load i8, i8* %ended_at_cr.i, align 4
  %tobool2.i = trunc i8 %4 to i1
  br i1 %tobool2.i, label %land.rhs.i, label %land.end.i

land.rhs.i:
  %5 = load i8, i8* %3, align 1
  %conv.i = zext i8 %5 to i32
  %cmp.i = icmp eq i32 %conv.i, 10
  br label %land.end.i

land.end.i:
  %6 = phi i1 [ false, %if.end.i ], [ %cmp.i, %land.rhs.i ]
  store i8 0, i8* %ended_at_cr.i, align 4
  %conv6.i = zext i1 %6 to i32
  %7 = load i8*, i8** %next.i.i, align 8
  %idx.ext.i = sext i32 %conv6.i to i64
  %add.ptr.i = getelementptr inbounds i8, i8* %7, i64 %idx.ext.i
  store i8* %add.ptr.i, i8** %next.i.i, align 8
  br i1 %6, label %lor.rhs.i, label %if.end

lor.rhs.i:
  %8 = load i8*, i8** %end.i.i, align 8
  %cmp.i12.i = icmp ne i8* %add.ptr.i, %8
  br i1 %cmp.i12.i, label %land.rhs.i16.i, label %lor.lhs.false.i14.i

lor.lhs.false.i14.i:
  %call.i13.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i13.i, label %land.rhs.i16.i, label %if.then

land.rhs.i16.i:
  %9 = load i8*, i8** %next.i.i, align 8
  %tobool.i15.i = icmp ne i8* %9, null
  br i1 %tobool.i15.i, label %if.end, label %if.then

if.then:
  %call2 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_end_before_line, i64 0)
  br label %return

if.end:
  %10 = bitcast i64* %slots to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %10, i8 0, i64 24, i1 false)
  br label %do.body

do.body:
  %next = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 0
  %11 = load i8*, i8** %next, align 8
  %end = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 1
  %12 = load i8*, i8** %end, align 8
  %sub.ptr.lhs.cast = ptrtoint i8* %12 to i64
  %sub.ptr.rhs.cast = ptrtoint i8* %11 to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  %call3 = call i8* @memchr(i8* %11, i32 signext 10, i64 %sub.ptr.sub)
  %tobool = icmp ne i8* %call3, null
  br i1 %tobool, label %cond.true, label %cond.false

cond.true:
  %add.ptr = getelementptr inbounds i8, i8* %call3, i64 1
  br label %cond.end

cond.false:
  %13 = load i8*, i8** %end, align 8
  br label %cond.end

cond.end:
  %cond = phi i8* [ %add.ptr, %cond.true ], [ %13, %cond.false ]
  store i8* %cond, i8** %next, align 8
  br i1 %tobool, label %cond.end10, label %cond.false8

cond.false8:
  %14 = load i8*, i8** %end, align 8
  br label %cond.end10

cond.end10:
  %cond11 = phi i8* [ %14, %cond.false8 ], [ %call3, %cond.end ]
  %sub.ptr.lhs.cast12 = ptrtoint i8* %cond11 to i64
  %sub.ptr.sub14 = sub i64 %sub.ptr.lhs.cast12, %sub.ptr.rhs.cast
  %call15 = call zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %11, i64 %sub.ptr.sub14)
  br i1 %call15, label %do.cond, label %return

do.cond:
  br i1 %tobool, label %do.end, label %land.rhs

land.rhs:
  %15 = load i8*, i8** %next, align 8
  %16 = load i8*, i8** %end, align 8
  %cmp.i25 = icmp ne i8* %15, %16
  br i1 %cmp.i25, label %land.rhs.i28, label %lor.lhs.false.i26

lor.lhs.false.i26:
  %call.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %land.rhs.i28, label %do.end

land.rhs.i28:
  %17 = load i8*, i8** %next, align 8
  %tobool.i27 = icmp ne i8* %17, null
  br i1 %tobool.i27, label %do.body, label %do.end

do.end:
  %18 = load i64, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  %19 = load i64, i64* %arrayidx1.i.i, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %18, 0
  %20 = inttoptr i64 %18 to i8*
  %cmp.i30 = icmp sgt i64 %19, 0
  %or.cond.i = select i1 %tobool, i1 %cmp.i30, i1 false
  br i1 %or.cond.i, label %land.lhs.true1.i, label %if.end.i32

land.lhs.true1.i:
  %sub.i = sub nsw i64 %19, 1
  %arrayidx.i = getelementptr inbounds i8, i8* %20, i64 %sub.i
  %21 = load i8, i8* %arrayidx.i, align 1
  %conv.i31 = zext i8 %21 to i32
  %cmp3.i = icmp eq i32 %conv.i31, 13
  br i1 %cmp3.i, label %if.then.i, label %if.end.i32

if.then.i:
  %dec.i = add nsw i64 %19, -1
  store i64 %dec.i, i64* %arrayidx1.i.i, align 8
  br label %if.end.i32

if.end.i32:
  %has_started.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1, i32 0, i32 6
  %22 = load i8, i8* %has_started.i, align 1
  %tobool6.i = trunc i8 %22 to i1
  %tobool6.not.i = xor i1 %tobool6.i, true
  %cmp9.i = icmp sge i64 %19, 3
  %or.cond8.i = select i1 %tobool6.not.i, i1 %cmp9.i, i1 false
  br i1 %or.cond8.i, label %land.lhs.true11.i, label %drop_marks.exit

land.lhs.true11.i:
  %call13.i = call signext i32 @memcmp(i8* %20, i8* getelementptr inbounds ([4 x i8], [4 x i8]* @rt.drop_marks.byte_order_mark, i64 0, i64 0), i64 3) nounwind
  %cmp14.i = icmp eq i32 %call13.i, 0
  br i1 %cmp14.i, label %if.then16.i, label %drop_marks.exit

if.then16.i:
  %23 = load i64, i64* %slots, align 8
  %add.i = add nsw i64 %23, 3
  store i64 %add.i, i64* %slots, align 8
  %24 = load i64, i64* %arrayidx1.i.i, align 8
  %sub19.i = sub nsw i64 %24, 3
  store i64 %sub19.i, i64* %arrayidx1.i.i, align 8
  br label %drop_marks.exit

drop_marks.exit:
  store i8 1, i8* %has_started.i, align 1
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %25 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool20 = icmp ne %struct.imp_fault* %25, null
  %lnot = xor i1 %tobool20, true
  br label %return

return:
  %retval.0 = phi i1 [ %lnot, %drop_marks.exit ], [ %call2, %if.then ], [ false, %cond.end10 ]
  ret i1 %retval.0
}

declare i8* @memchr(i8*, i32 signext, i64)

define internal void @rt.imp_machine_free(%struct.imp_machine.128* %machine) nounwind {
entry:
  %free_heap = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 7
  %free_heap1 = bitcast {}** %free_heap to void (%struct.imp_machine.128*)**
  %0 = load void (%struct.imp_machine.128*)*, void (%struct.imp_machine.128*)** %free_heap1, align 8
  %tobool = icmp ne void (%struct.imp_machine.128*)* %0, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  call void %0(%struct.imp_machine.128* %machine)
  br label %if.end

if.end:
  %message = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 16
  %1 = load i8*, i8** %message, align 8
  call void bitcast (void (%struct.imp_machine*, i8*)* @rt.imp_host_free to void (%struct.imp_machine.128*, i8*)*)(%struct.imp_machine.128* %machine, i8* %1)
  %input = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 15
  %buffer = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 2
  %2 = load i8*, i8** %buffer, align 8
  call void bitcast (void (%struct.imp_machine*, i8*)* @rt.imp_host_free to void (%struct.imp_machine.128*, i8*)*)(%struct.imp_machine.128* %machine, i8* %2)
  ret void
}

define internal zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* %fault, i64 %first, i64 %second) cold noinline nounwind {
entry:
  %failure = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 1
  %fault1 = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %0 = load %struct.imp_fault*, %struct.imp_fault** %fault1, align 8
  %tobool = icmp ne %struct.imp_fault* %0, null
  br i1 %tobool, label %if.end, label %if.then

if.then:
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i64 0, i32 1, i32 0
  store %struct.imp_fault* %fault, %struct.imp_fault** %.compoundliteral.sroa.0.0..sroa_idx, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1 = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i64 0, i32 1, i32 1
  store i64 %site, i64* %.compoundliteral.sroa.2.0..sroa_idx1, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2 = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i64 0, i32 1, i32 2
  store i64 %first, i64* %.compoundliteral.sroa.3.0..sroa_idx2, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3 = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i64 0, i32 1, i32 3
  store i64 %second, i64* %.compoundliteral.sroa.4.0..sroa_idx3, align 8
  br label %if.end

if.end:
  ret i1 false
}

define internal zeroext i1 @rt.imp_machine_fail(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* %fault, i64 %detail) nounwind {
entry:
  %call = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* %fault, i64 %detail, i64 0) cold
  ret i1 false
}

define internal zeroext i1 @rt.imp_machine_fail_with_text(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* %fault, i8* %text, i64 %length) cold noinline nounwind {
entry:
  %message = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 16
  %0 = load i8*, i8** %message, align 8
  %tobool = icmp ne i8* %0, null
  br i1 %tobool, label %if.end, label %if.then

if.then:
  %call = call i8* bitcast (i8* (%struct.imp_machine*, i64)* @rt.imp_host_allocate to i8* (%struct.imp_machine.128*, i64)*)(%struct.imp_machine.128* %machine, i64 1004)
  store i8* %call, i8** %message, align 8
  br label %if.end

if.end:
  %1 = load i8*, i8** %message, align 8
  %tobool3 = icmp ne i8* %1, null
  br i1 %tobool3, label %if.end6, label %if.then4

if.then4:
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0, i64 0) cold nounwind
  br label %return

if.end6:
  %cmp.i = icmp ult i64 %length, 1000
  %length..i = select i1 %cmp.i, i64 %length, i64 1000
  br label %while.cond.i

while.cond.i:
  %kept.0.i = phi i64 [ %length..i, %if.end6 ], [ %dec.i, %while.body.i ]
  %cmp1.i = icmp ugt i64 %kept.0.i, 0
  %cmp2.i = icmp ult i64 %kept.0.i, %length
  %or.cond.i = and i1 %cmp1.i, %cmp2.i
  br i1 %or.cond.i, label %land.rhs.i, label %while.end.i

land.rhs.i:
  %arrayidx.i = getelementptr inbounds i8, i8* %text, i64 %kept.0.i
  %2 = load i8, i8* %arrayidx.i, align 1
  %conv.i.i = zext i8 %2 to i32
  %and.i.i = and i32 %conv.i.i, 192
  %cmp.i.i = icmp eq i32 %and.i.i, 128
  br i1 %cmp.i.i, label %while.body.i, label %while.end.i

while.body.i:
  %dec.i = add i64 %kept.0.i, -1
  br label %while.cond.i

while.end.i:
  br label %for.cond.i

for.cond.i:
  %i.0.i = phi i64 [ 0, %while.end.i ], [ %inc.i, %for.body.i ]
  %cmp3.i = icmp ult i64 %i.0.i, %kept.0.i
  br i1 %cmp3.i, label %for.body.i, label %for.end.i

for.body.i:
  %arrayidx4.i = getelementptr inbounds i8, i8* %text, i64 %i.0.i
  %3 = load i8, i8* %arrayidx4.i, align 1
  %conv.i = zext i8 %3 to i32
  %cmp5.i = icmp slt i32 %conv.i, 32
  %cmp9.i = icmp eq i32 %conv.i, 127
  %or.cond23.i = or i1 %cmp5.i, %cmp9.i
  %cond16.i = select i1 %or.cond23.i, i32 63, i32 %conv.i
  %conv17.i = trunc i32 %cond16.i to i8
  %arrayidx18.i = getelementptr inbounds i8, i8* %1, i64 %i.0.i
  store i8 %conv17.i, i8* %arrayidx18.i, align 1
  %inc.i = add i64 %i.0.i, 1
  br label %for.cond.i

for.end.i:
  %cond21.i = select i1 %cmp2.i, i32 3, i32 0
  %conv22.i = sext i32 %cond21.i to i64
  br label %for.cond23.i

for.cond23.i:
  %kept.1.i = phi i64 [ %kept.0.i, %for.end.i ], [ %inc27.i, %for.body26.i ]
  %dots.0.i = phi i64 [ %conv22.i, %for.end.i ], [ %dec30.i, %for.body26.i ]
  %cmp24.i = icmp ugt i64 %dots.0.i, 0
  br i1 %cmp24.i, label %for.body26.i, label %excerpt.exit

for.body26.i:
  %inc27.i = add i64 %kept.1.i, 1
  %arrayidx28.i = getelementptr inbounds i8, i8* %1, i64 %kept.1.i
  store i8 46, i8* %arrayidx28.i, align 1
  %dec30.i = add i64 %dots.0.i, -1
  br label %for.cond23.i

excerpt.exit:
  %arrayidx32.i = getelementptr inbounds i8, i8* %1, i64 %kept.1.i
  store i8 0, i8* %arrayidx32.i, align 1
  %4 = ptrtoint i8* %1 to i64
  %call.i8 = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* %fault, i64 %4, i64 0) cold nounwind
  br label %return

return:
  ret i1 false
}

define linkonce_odr void @imp_rt_fail_overflow(%struct.imp_machine.128* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_overflow, i64 0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_division_by_zero(%struct.imp_machine.128* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_division_by_zero, i64 0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_shift_count(%struct.imp_machine.128* %machine, i64 %high, i64 %low, i64 %count) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_shift_count, i64 %count, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_unassigned(%struct.imp_machine.128* %machine, i64 %high, i64 %low, i8* %name) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %0 = ptrtoint i8* %name to i64
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_unassigned, i64 %0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_out_of_bounds(%struct.imp_machine.128* %machine, i64 %high, i64 %low, i64 %index, i64 %length) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call1 = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_out_of_bounds, i64 %index, i64 %length) cold
  ret void
}

define linkonce_odr void @imp_rt_fail_element_range(%struct.imp_machine.128* %machine, i64 %high, i64 %low, i64 %value, i64 %element_kind) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %conv = trunc i64 %element_kind to i32
  switch i32 %conv, label %sw.epilog.i [
    i32 3, label %range_fault_of.exit
    i32 4, label %sw.bb1.i
    i32 5, label %sw.bb2.i
    i32 11, label %sw.bb3.i
    i32 12, label %sw.bb4.i
  ]

sw.bb1.i:
  br label %range_fault_of.exit

sw.bb2.i:
  br label %range_fault_of.exit

sw.bb3.i:
  br label %range_fault_of.exit

sw.bb4.i:
  br label %range_fault_of.exit

sw.epilog.i:
  call void @llvm.trap() nounwind
  unreachable

range_fault_of.exit:
  %retval.0.i = phi %struct.imp_fault* [ @rt.imp_fault_uint32_range, %sw.bb4.i ], [ @rt.imp_fault_uint16_range, %sw.bb3.i ], [ @rt.imp_fault_int32_range, %sw.bb2.i ], [ @rt.imp_fault_int16_range, %sw.bb1.i ], [ @rt.imp_fault_byte_range, %entry ]
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* %retval.0.i, i64 %value, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_real_to_int(%struct.imp_machine.128* %machine, i64 %high, i64 %low, double %real) cold noinline nounwind {
entry:
  %input = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 15
  %quote1 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 9
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote1, i64 0, i64 0
  %call = call i64 @rt.imp_write_shortest(double %real, i8* %arraydecay)
  %arrayidx = getelementptr inbounds i8, i8* %arraydecay, i64 %call
  store i8 0, i8* %arrayidx, align 1
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %0 = ptrtoint i8* %arraydecay to i64
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_real_to_int, i64 %0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_call_depth(%struct.imp_machine.128* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_call_depth, i64 100000, i64 0) cold nounwind
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_refuel(%struct.imp_machine.128* %machine, i64 %site) cold noinline nounwind {
entry:
  %limits = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 2
  %steps = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 0
  %0 = load i64, i64* %steps, align 8
  %steps_granted = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 4
  %1 = load i64, i64* %steps_granted, align 8
  %sub = sub i64 %0, %1
  %words = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 0
  store i64 0, i64* %arrayidx, align 8
  %cmp = icmp eq i64 %sub, 0
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %2 = load i64, i64* %steps, align 8
  %call.i = call zeroext i1 @rt.imp_machine_fail_twofold(%struct.imp_machine.128* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_step_limit, i64 %2, i64 0) cold nounwind
  br label %return

if.end:
  %call3 = call zeroext i1 bitcast (i1 (%struct.imp_machine*, i64)* @imp_rt_poll to i1 (%struct.imp_machine.128*, i64)*)(%struct.imp_machine.128* %machine, i64 %site)
  br i1 %call3, label %if.end5, label %return

if.end5:
  %fuel_ration = getelementptr inbounds %struct.imp_machine.128, %struct.imp_machine.128* %machine, i32 0, i32 3
  %3 = load i64, i64* %fuel_ration, align 8
  %cmp6 = icmp ult i64 %sub, %3
  %sub. = select i1 %cmp6, i64 %sub, i64 %3
  %4 = load i64, i64* %steps_granted, align 8
  %add = add i64 %4, %sub.
  store i64 %add, i64* %steps_granted, align 8
  %sub9 = sub nsw i64 %sub., 1
  store i64 %sub9, i64* %arrayidx, align 8
  br label %return

return:
  %retval.0 = phi i1 [ false, %if.then ], [ true, %if.end5 ], [ false, %if.end ]
  ret i1 %retval.0
}

define internal i64* @rt.search_text(%struct.imp_datatype* %type, %struct.imp_map* %map, i64* %key, i64* %hash) noinline nounwind {
entry:
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %1 = load i32, i32* %size.i.i, align 4
  %add.i.i = add i32 %1, 7
  %conv.i.i = zext i32 %add.i.i to i64
  %div.i.i = udiv i64 %conv.i.i, 8
  %add1.i = add nsw i64 4, %div.i.i
  %entries.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 7
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i, i64 0, i64 0
  %recent.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 4
  %2 = load i64, i64* %recent.i, align 8
  %mul.i = mul nsw i64 %2, %add1.i
  %add.ptr.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i
  %add.ptr.i.i.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %3 = load i64, i64* %add.ptr.i.i.i, align 8
  %arrayidx1.i.i.i = getelementptr inbounds i64, i64* %add.ptr.i.i.i, i64 1
  %4 = load i64, i64* %arrayidx1.i.i.i, align 8
  %5 = load i64, i64* %key, align 8
  %arrayidx1.i5.i.i = getelementptr inbounds i64, i64* %key, i64 1
  %6 = load i64, i64* %arrayidx1.i5.i.i, align 8
  %7 = inttoptr i64 %3 to i8*
  %8 = inttoptr i64 %5 to i8*
  %cmp.i.i.i = icmp ne i64 %4, %6
  %cmp3.i.i.i = icmp eq i8* %7, %8
  %or.cond.i.i.i = select i1 %cmp.i.i.i, i1 true, i1 %cmp3.i.i.i
  br i1 %or.cond.i.i.i, label %if.then.i.i.i, label %if.end.i.i.i

if.then.i.i.i:
  %cmp6.i.i.i = icmp eq i64 %4, %6
  br label %imp_are_equal_texts.105.exit.i.i

if.end.i.i.i:
  %cmp8.i.i.i = icmp sgt i64 %4, 16
  br i1 %cmp8.i.i.i, label %if.then9.i.i.i, label %if.end14.i.i.i

if.then9.i.i.i:
  %call.i.i.i = call signext i32 @memcmp(i8* %7, i8* %8, i64 %4) nounwind
  %cmp13.i.i.i = icmp eq i32 %call.i.i.i, 0
  br label %imp_are_equal_texts.105.exit.i.i

if.end14.i.i.i:
  %cmp.i.i.i.i = icmp sge i64 %4, 4
  br i1 %cmp.i.i.i.i, label %if.then.i.i.i.i, label %if.else.i.i.i.i

if.then.i.i.i.i:
  %cmp1.i.i.i.i = icmp sge i64 %4, 8
  %cond.i.i.i.i = select i1 %cmp1.i.i.i.i, i32 4, i32 0
  %conv.i.i.i.i = sext i32 %cond.i.i.i.i to i64
  %add.ptr.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 %4
  %add.ptr2.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i.i.i, i64 -4
  %9 = load i8, i8* %7, align 1
  %conv.i.i.i.i.i = zext i8 %9 to i32
  %shl.i.i.i.i.i = shl i32 %conv.i.i.i.i.i, 24
  %arrayidx1.i.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 1
  %10 = load i8, i8* %arrayidx1.i.i.i.i.i, align 1
  %conv2.i.i.i.i.i = zext i8 %10 to i32
  %shl3.i.i.i.i.i = shl i32 %conv2.i.i.i.i.i, 16
  %or.i.i.i.i.i = or i32 %shl.i.i.i.i.i, %shl3.i.i.i.i.i
  %arrayidx4.i.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 2
  %11 = load i8, i8* %arrayidx4.i.i.i.i.i, align 1
  %conv5.i.i.i.i.i = zext i8 %11 to i32
  %shl6.i.i.i.i.i = shl i32 %conv5.i.i.i.i.i, 8
  %or7.i.i.i.i.i = or i32 %or.i.i.i.i.i, %shl6.i.i.i.i.i
  %arrayidx8.i.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 3
  %12 = load i8, i8* %arrayidx8.i.i.i.i.i, align 1
  %conv9.i.i.i.i.i = zext i8 %12 to i32
  %or10.i.i.i.i.i = or i32 %or7.i.i.i.i.i, %conv9.i.i.i.i.i
  %conv3.i.i.i.i = zext i32 %or10.i.i.i.i.i to i64
  %shl.i.i.i.i = shl i64 %conv3.i.i.i.i, 32
  %add.ptr4.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 %conv.i.i.i.i
  %13 = load i8, i8* %add.ptr4.i.i.i.i, align 1
  %conv.i18.i.i.i.i = zext i8 %13 to i32
  %shl.i19.i.i.i.i = shl i32 %conv.i18.i.i.i.i, 24
  %arrayidx1.i20.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i.i, i64 1
  %14 = load i8, i8* %arrayidx1.i20.i.i.i.i, align 1
  %conv2.i21.i.i.i.i = zext i8 %14 to i32
  %shl3.i22.i.i.i.i = shl i32 %conv2.i21.i.i.i.i, 16
  %or.i23.i.i.i.i = or i32 %shl.i19.i.i.i.i, %shl3.i22.i.i.i.i
  %arrayidx4.i24.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i.i, i64 2
  %15 = load i8, i8* %arrayidx4.i24.i.i.i.i, align 1
  %conv5.i25.i.i.i.i = zext i8 %15 to i32
  %shl6.i26.i.i.i.i = shl i32 %conv5.i25.i.i.i.i, 8
  %or7.i27.i.i.i.i = or i32 %or.i23.i.i.i.i, %shl6.i26.i.i.i.i
  %arrayidx8.i28.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i.i, i64 3
  %16 = load i8, i8* %arrayidx8.i28.i.i.i.i, align 1
  %conv9.i29.i.i.i.i = zext i8 %16 to i32
  %or10.i30.i.i.i.i = or i32 %or7.i27.i.i.i.i, %conv9.i29.i.i.i.i
  %conv6.i.i.i.i = zext i32 %or10.i30.i.i.i.i to i64
  %or.i.i.i.i = or i64 %shl.i.i.i.i, %conv6.i.i.i.i
  %idx.neg.i.i.i.i = sub i64 0, %conv.i.i.i.i
  %add.ptr7.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i.i, i64 %idx.neg.i.i.i.i
  %17 = load i8, i8* %add.ptr7.i.i.i.i, align 1
  %conv.i31.i.i.i.i = zext i8 %17 to i32
  %shl.i32.i.i.i.i = shl i32 %conv.i31.i.i.i.i, 24
  %arrayidx1.i33.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i.i, i64 1
  %18 = load i8, i8* %arrayidx1.i33.i.i.i.i, align 1
  %conv2.i34.i.i.i.i = zext i8 %18 to i32
  %shl3.i35.i.i.i.i = shl i32 %conv2.i34.i.i.i.i, 16
  %or.i36.i.i.i.i = or i32 %shl.i32.i.i.i.i, %shl3.i35.i.i.i.i
  %arrayidx4.i37.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i.i, i64 2
  %19 = load i8, i8* %arrayidx4.i37.i.i.i.i, align 1
  %conv5.i38.i.i.i.i = zext i8 %19 to i32
  %shl6.i39.i.i.i.i = shl i32 %conv5.i38.i.i.i.i, 8
  %or7.i40.i.i.i.i = or i32 %or.i36.i.i.i.i, %shl6.i39.i.i.i.i
  %arrayidx8.i41.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i.i, i64 3
  %20 = load i8, i8* %arrayidx8.i41.i.i.i.i, align 1
  %conv9.i42.i.i.i.i = zext i8 %20 to i32
  %or10.i43.i.i.i.i = or i32 %or7.i40.i.i.i.i, %conv9.i42.i.i.i.i
  %conv9.i.i.i.i = zext i32 %or10.i43.i.i.i.i to i64
  %shl10.i.i.i.i = shl i64 %conv9.i.i.i.i, 32
  %21 = load i8, i8* %add.ptr2.i.i.i.i, align 1
  %conv.i44.i.i.i.i = zext i8 %21 to i32
  %shl.i45.i.i.i.i = shl i32 %conv.i44.i.i.i.i, 24
  %arrayidx1.i46.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i.i, i64 1
  %22 = load i8, i8* %arrayidx1.i46.i.i.i.i, align 1
  %conv2.i47.i.i.i.i = zext i8 %22 to i32
  %shl3.i48.i.i.i.i = shl i32 %conv2.i47.i.i.i.i, 16
  %or.i49.i.i.i.i = or i32 %shl.i45.i.i.i.i, %shl3.i48.i.i.i.i
  %arrayidx4.i50.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i.i, i64 2
  %23 = load i8, i8* %arrayidx4.i50.i.i.i.i, align 1
  %conv5.i51.i.i.i.i = zext i8 %23 to i32
  %shl6.i52.i.i.i.i = shl i32 %conv5.i51.i.i.i.i, 8
  %or7.i53.i.i.i.i = or i32 %or.i49.i.i.i.i, %shl6.i52.i.i.i.i
  %arrayidx8.i54.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i.i, i64 3
  %24 = load i8, i8* %arrayidx8.i54.i.i.i.i, align 1
  %conv9.i55.i.i.i.i = zext i8 %24 to i32
  %or10.i56.i.i.i.i = or i32 %or7.i53.i.i.i.i, %conv9.i55.i.i.i.i
  %conv12.i.i.i.i = zext i32 %or10.i56.i.i.i.i to i64
  %or13.i.i.i.i = or i64 %shl10.i.i.i.i, %conv12.i.i.i.i
  br label %imp_load_short.102.exit.i.i.i

if.else.i.i.i.i:
  %cmp15.i.i.i.i = icmp sgt i64 %4, 0
  br i1 %cmp15.i.i.i.i, label %if.then17.i.i.i.i, label %imp_load_short.102.exit.i.i.i

if.then17.i.i.i.i:
  %25 = load i8, i8* %7, align 1
  %conv19.i.i.i.i = zext i8 %25 to i64
  %shl20.i.i.i.i = shl i64 %conv19.i.i.i.i, 8
  %shr.i.i.i.i = ashr i64 %4, 1
  %arrayidx21.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 %shr.i.i.i.i
  %26 = load i8, i8* %arrayidx21.i.i.i.i, align 1
  %conv22.i.i.i.i = zext i8 %26 to i64
  %or23.i.i.i.i = or i64 %shl20.i.i.i.i, %conv22.i.i.i.i
  %sub.i.i.i.i = sub nsw i64 %4, 1
  %arrayidx25.i.i.i.i = getelementptr inbounds i8, i8* %7, i64 %sub.i.i.i.i
  %27 = load i8, i8* %arrayidx25.i.i.i.i, align 1
  %conv26.i.i.i.i = zext i8 %27 to i64
  br label %imp_load_short.102.exit.i.i.i

imp_load_short.102.exit.i.i.i:
  %words.sroa.4.0.i.i.i = phi i64 [ %or13.i.i.i.i, %if.then.i.i.i.i ], [ %conv26.i.i.i.i, %if.then17.i.i.i.i ], [ 0, %if.else.i.i.i.i ]
  %words.sroa.0.0.i.i.i = phi i64 [ %or.i.i.i.i, %if.then.i.i.i.i ], [ %or23.i.i.i.i, %if.then17.i.i.i.i ], [ 0, %if.else.i.i.i.i ]
  br i1 %cmp.i.i.i.i, label %if.then.i81.i.i.i, label %if.else.i83.i.i.i

if.then.i81.i.i.i:
  %cmp1.i12.i.i.i = icmp sge i64 %4, 8
  %cond.i13.i.i.i = select i1 %cmp1.i12.i.i.i, i32 4, i32 0
  %conv.i14.i.i.i = sext i32 %cond.i13.i.i.i to i64
  %add.ptr.i15.i.i.i = getelementptr inbounds i8, i8* %8, i64 %4
  %add.ptr2.i16.i.i.i = getelementptr inbounds i8, i8* %add.ptr.i15.i.i.i, i64 -4
  %28 = load i8, i8* %8, align 1
  %conv.i.i17.i.i.i = zext i8 %28 to i32
  %shl.i.i18.i.i.i = shl i32 %conv.i.i17.i.i.i, 24
  %arrayidx1.i.i19.i.i.i = getelementptr inbounds i8, i8* %8, i64 1
  %29 = load i8, i8* %arrayidx1.i.i19.i.i.i, align 1
  %conv2.i.i20.i.i.i = zext i8 %29 to i32
  %shl3.i.i21.i.i.i = shl i32 %conv2.i.i20.i.i.i, 16
  %or.i.i22.i.i.i = or i32 %shl.i.i18.i.i.i, %shl3.i.i21.i.i.i
  %arrayidx4.i.i23.i.i.i = getelementptr inbounds i8, i8* %8, i64 2
  %30 = load i8, i8* %arrayidx4.i.i23.i.i.i, align 1
  %conv5.i.i24.i.i.i = zext i8 %30 to i32
  %shl6.i.i25.i.i.i = shl i32 %conv5.i.i24.i.i.i, 8
  %or7.i.i26.i.i.i = or i32 %or.i.i22.i.i.i, %shl6.i.i25.i.i.i
  %arrayidx8.i.i27.i.i.i = getelementptr inbounds i8, i8* %8, i64 3
  %31 = load i8, i8* %arrayidx8.i.i27.i.i.i, align 1
  %conv9.i.i28.i.i.i = zext i8 %31 to i32
  %or10.i.i29.i.i.i = or i32 %or7.i.i26.i.i.i, %conv9.i.i28.i.i.i
  %conv3.i30.i.i.i = zext i32 %or10.i.i29.i.i.i to i64
  %shl.i31.i.i.i = shl i64 %conv3.i30.i.i.i, 32
  %add.ptr4.i32.i.i.i = getelementptr inbounds i8, i8* %8, i64 %conv.i14.i.i.i
  %32 = load i8, i8* %add.ptr4.i32.i.i.i, align 1
  %conv.i18.i33.i.i.i = zext i8 %32 to i32
  %shl.i19.i34.i.i.i = shl i32 %conv.i18.i33.i.i.i, 24
  %arrayidx1.i20.i35.i.i.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i.i.i, i64 1
  %33 = load i8, i8* %arrayidx1.i20.i35.i.i.i, align 1
  %conv2.i21.i36.i.i.i = zext i8 %33 to i32
  %shl3.i22.i37.i.i.i = shl i32 %conv2.i21.i36.i.i.i, 16
  %or.i23.i38.i.i.i = or i32 %shl.i19.i34.i.i.i, %shl3.i22.i37.i.i.i
  %arrayidx4.i24.i39.i.i.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i.i.i, i64 2
  %34 = load i8, i8* %arrayidx4.i24.i39.i.i.i, align 1
  %conv5.i25.i40.i.i.i = zext i8 %34 to i32
  %shl6.i26.i41.i.i.i = shl i32 %conv5.i25.i40.i.i.i, 8
  %or7.i27.i42.i.i.i = or i32 %or.i23.i38.i.i.i, %shl6.i26.i41.i.i.i
  %arrayidx8.i28.i43.i.i.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i.i.i, i64 3
  %35 = load i8, i8* %arrayidx8.i28.i43.i.i.i, align 1
  %conv9.i29.i44.i.i.i = zext i8 %35 to i32
  %or10.i30.i45.i.i.i = or i32 %or7.i27.i42.i.i.i, %conv9.i29.i44.i.i.i
  %conv6.i46.i.i.i = zext i32 %or10.i30.i45.i.i.i to i64
  %or.i47.i.i.i = or i64 %shl.i31.i.i.i, %conv6.i46.i.i.i
  %idx.neg.i48.i.i.i = sub i64 0, %conv.i14.i.i.i
  %add.ptr7.i49.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i.i, i64 %idx.neg.i48.i.i.i
  %36 = load i8, i8* %add.ptr7.i49.i.i.i, align 1
  %conv.i31.i50.i.i.i = zext i8 %36 to i32
  %shl.i32.i51.i.i.i = shl i32 %conv.i31.i50.i.i.i, 24
  %arrayidx1.i33.i52.i.i.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i.i.i, i64 1
  %37 = load i8, i8* %arrayidx1.i33.i52.i.i.i, align 1
  %conv2.i34.i53.i.i.i = zext i8 %37 to i32
  %shl3.i35.i54.i.i.i = shl i32 %conv2.i34.i53.i.i.i, 16
  %or.i36.i55.i.i.i = or i32 %shl.i32.i51.i.i.i, %shl3.i35.i54.i.i.i
  %arrayidx4.i37.i56.i.i.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i.i.i, i64 2
  %38 = load i8, i8* %arrayidx4.i37.i56.i.i.i, align 1
  %conv5.i38.i57.i.i.i = zext i8 %38 to i32
  %shl6.i39.i58.i.i.i = shl i32 %conv5.i38.i57.i.i.i, 8
  %or7.i40.i59.i.i.i = or i32 %or.i36.i55.i.i.i, %shl6.i39.i58.i.i.i
  %arrayidx8.i41.i60.i.i.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i.i.i, i64 3
  %39 = load i8, i8* %arrayidx8.i41.i60.i.i.i, align 1
  %conv9.i42.i61.i.i.i = zext i8 %39 to i32
  %or10.i43.i62.i.i.i = or i32 %or7.i40.i59.i.i.i, %conv9.i42.i61.i.i.i
  %conv9.i63.i.i.i = zext i32 %or10.i43.i62.i.i.i to i64
  %shl10.i64.i.i.i = shl i64 %conv9.i63.i.i.i, 32
  %40 = load i8, i8* %add.ptr2.i16.i.i.i, align 1
  %conv.i44.i65.i.i.i = zext i8 %40 to i32
  %shl.i45.i66.i.i.i = shl i32 %conv.i44.i65.i.i.i, 24
  %arrayidx1.i46.i67.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i.i, i64 1
  %41 = load i8, i8* %arrayidx1.i46.i67.i.i.i, align 1
  %conv2.i47.i68.i.i.i = zext i8 %41 to i32
  %shl3.i48.i69.i.i.i = shl i32 %conv2.i47.i68.i.i.i, 16
  %or.i49.i70.i.i.i = or i32 %shl.i45.i66.i.i.i, %shl3.i48.i69.i.i.i
  %arrayidx4.i50.i71.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i.i, i64 2
  %42 = load i8, i8* %arrayidx4.i50.i71.i.i.i, align 1
  %conv5.i51.i72.i.i.i = zext i8 %42 to i32
  %shl6.i52.i73.i.i.i = shl i32 %conv5.i51.i72.i.i.i, 8
  %or7.i53.i74.i.i.i = or i32 %or.i49.i70.i.i.i, %shl6.i52.i73.i.i.i
  %arrayidx8.i54.i75.i.i.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i.i, i64 3
  %43 = load i8, i8* %arrayidx8.i54.i75.i.i.i, align 1
  %conv9.i55.i76.i.i.i = zext i8 %43 to i32
  %or10.i56.i77.i.i.i = or i32 %or7.i53.i74.i.i.i, %conv9.i55.i76.i.i.i
  %conv12.i78.i.i.i = zext i32 %or10.i56.i77.i.i.i to i64
  %or13.i79.i.i.i = or i64 %shl10.i64.i.i.i, %conv12.i78.i.i.i
  br label %imp_load_short.102.exit97.i.i.i

if.else.i83.i.i.i:
  %cmp15.i82.i.i.i = icmp sgt i64 %4, 0
  br i1 %cmp15.i82.i.i.i, label %if.then17.i94.i.i.i, label %imp_load_short.102.exit97.i.i.i

if.then17.i94.i.i.i:
  %44 = load i8, i8* %8, align 1
  %conv19.i84.i.i.i = zext i8 %44 to i64
  %shl20.i85.i.i.i = shl i64 %conv19.i84.i.i.i, 8
  %shr.i86.i.i.i = ashr i64 %4, 1
  %arrayidx21.i87.i.i.i = getelementptr inbounds i8, i8* %8, i64 %shr.i86.i.i.i
  %45 = load i8, i8* %arrayidx21.i87.i.i.i, align 1
  %conv22.i88.i.i.i = zext i8 %45 to i64
  %or23.i89.i.i.i = or i64 %shl20.i85.i.i.i, %conv22.i88.i.i.i
  %sub.i90.i.i.i = sub nsw i64 %4, 1
  %arrayidx25.i91.i.i.i = getelementptr inbounds i8, i8* %8, i64 %sub.i90.i.i.i
  %46 = load i8, i8* %arrayidx25.i91.i.i.i, align 1
  %conv26.i92.i.i.i = zext i8 %46 to i64
  br label %imp_load_short.102.exit97.i.i.i

imp_load_short.102.exit97.i.i.i:
  %words.sroa.12.0.i.i.i = phi i64 [ %or13.i79.i.i.i, %if.then.i81.i.i.i ], [ %conv26.i92.i.i.i, %if.then17.i94.i.i.i ], [ 0, %if.else.i83.i.i.i ]
  %words.sroa.8.0.i.i.i = phi i64 [ %or.i47.i.i.i, %if.then.i81.i.i.i ], [ %or23.i89.i.i.i, %if.then17.i94.i.i.i ], [ 0, %if.else.i83.i.i.i ]
  %xor.i.i.i = xor i64 %words.sroa.0.0.i.i.i, %words.sroa.8.0.i.i.i
  %xor29.i.i.i = xor i64 %words.sroa.4.0.i.i.i, %words.sroa.12.0.i.i.i
  %or.i.i.i = or i64 %xor.i.i.i, %xor29.i.i.i
  %cmp30.i.i.i = icmp eq i64 %or.i.i.i, 0
  br label %imp_are_equal_texts.105.exit.i.i

imp_are_equal_texts.105.exit.i.i:
  %retval.0.i.i.i = phi i1 [ %cmp6.i.i.i, %if.then.i.i.i ], [ %cmp13.i.i.i, %if.then9.i.i.i ], [ %cmp30.i.i.i, %imp_load_short.102.exit97.i.i.i ]
  br i1 %retval.0.i.i.i, label %land.lhs.true.i, label %if.end.i

land.lhs.true.i:
  %47 = load i64, i64* %add.ptr.i, align 8
  %cmp.i = icmp ne i64 %47, 0
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %add.ptr7.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 4
  br label %search.exit

if.end.i:
  %seed.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 0
  %48 = load i64, i64* %seed.i.i, align 8
  %49 = load i64, i64* %key, align 8
  %50 = load i64, i64* %arrayidx1.i5.i.i, align 8
  %51 = inttoptr i64 %49 to i8*
  %mul.i.i.i = mul i64 %48, -7046029254386353131
  %mul1.i.i.i = mul i64 %50, 2611923443488327891
  %add.i.i.i = add i64 %48, %mul1.i.i.i
  br label %for.cond.i.i.i

for.cond.i.i.i:
  %text.sroa.0.0.i.i.i = phi i8* [ %51, %if.end.i ], [ %add.ptr8.i.i.i, %for.body.i.i.i ]
  %text.sroa.6.0.i.i.i = phi i64 [ %50, %if.end.i ], [ %sub.i.i.i, %for.body.i.i.i ]
  %hash.0.i.i.i = phi i64 [ %add.i.i.i, %if.end.i ], [ %xor.i.i.i.i, %for.body.i.i.i ]
  %cmp.i.i40.i = icmp sgt i64 %text.sroa.6.0.i.i.i, 16
  br i1 %cmp.i.i40.i, label %for.body.i.i.i, label %for.end.i.i.i

for.body.i.i.i:
  %word.0..sroa_cast.i.i.i.i = bitcast i8* %text.sroa.0.0.i.i.i to i64*
  %word.0.copyload.i.i.i.i = load i64, i64* %word.0..sroa_cast.i.i.i.i, align 1
  %xor.i.i41.i = xor i64 %word.0.copyload.i.i.i.i, %hash.0.i.i.i
  %add.ptr.i.i42.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 8
  %word.0..sroa_cast.i10.i.i.i = bitcast i8* %add.ptr.i.i42.i to i64*
  %word.0.copyload.i11.i.i.i = load i64, i64* %word.0..sroa_cast.i10.i.i.i, align 1
  %xor5.i.i.i = xor i64 %word.0.copyload.i11.i.i.i, %mul.i.i.i
  %conv.i.i.i43.i = zext i64 %xor.i.i41.i to i128
  %conv1.i.i.i.i = zext i64 %xor5.i.i.i to i128
  %mul.i.i.i.i = mul i128 %conv.i.i.i43.i, %conv1.i.i.i.i
  %conv2.i.i.i.i = trunc i128 %mul.i.i.i.i to i64
  %shr.i.i.i44.i = lshr i128 %mul.i.i.i.i, 64
  %conv3.i.i.i45.i = trunc i128 %shr.i.i.i44.i to i64
  %xor.i.i.i.i = xor i64 %conv2.i.i.i.i, %conv3.i.i.i45.i
  %add.ptr8.i.i.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 16
  %sub.i.i.i = sub nsw i64 %text.sroa.6.0.i.i.i, 16
  br label %for.cond.i.i.i

for.end.i.i.i:
  %cmp.i.i.i46.i = icmp sge i64 %text.sroa.6.0.i.i.i, 4
  br i1 %cmp.i.i.i46.i, label %if.then.i.i.i113.i, label %if.else.i.i.i115.i

if.then.i.i.i113.i:
  %cmp1.i.i.i47.i = icmp sge i64 %text.sroa.6.0.i.i.i, 8
  %cond.i.i.i48.i = select i1 %cmp1.i.i.i47.i, i32 4, i32 0
  %conv.i12.i.i.i = sext i32 %cond.i.i.i48.i to i64
  %add.ptr.i.i.i49.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 %text.sroa.6.0.i.i.i
  %add.ptr2.i.i.i50.i = getelementptr inbounds i8, i8* %add.ptr.i.i.i49.i, i64 -4
  %52 = load i8, i8* %text.sroa.0.0.i.i.i, align 1
  %conv.i.i.i.i51.i = zext i8 %52 to i32
  %shl.i.i.i.i52.i = shl i32 %conv.i.i.i.i51.i, 24
  %arrayidx1.i.i.i.i53.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 1
  %53 = load i8, i8* %arrayidx1.i.i.i.i53.i, align 1
  %conv2.i.i.i.i54.i = zext i8 %53 to i32
  %shl3.i.i.i.i55.i = shl i32 %conv2.i.i.i.i54.i, 16
  %or.i.i.i.i56.i = or i32 %shl.i.i.i.i52.i, %shl3.i.i.i.i55.i
  %arrayidx4.i.i.i.i57.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 2
  %54 = load i8, i8* %arrayidx4.i.i.i.i57.i, align 1
  %conv5.i.i.i.i58.i = zext i8 %54 to i32
  %shl6.i.i.i.i59.i = shl i32 %conv5.i.i.i.i58.i, 8
  %or7.i.i.i.i60.i = or i32 %or.i.i.i.i56.i, %shl6.i.i.i.i59.i
  %arrayidx8.i.i.i.i61.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 3
  %55 = load i8, i8* %arrayidx8.i.i.i.i61.i, align 1
  %conv9.i.i.i.i62.i = zext i8 %55 to i32
  %or10.i.i.i.i63.i = or i32 %or7.i.i.i.i60.i, %conv9.i.i.i.i62.i
  %conv3.i13.i.i.i = zext i32 %or10.i.i.i.i63.i to i64
  %shl.i.i.i64.i = shl i64 %conv3.i13.i.i.i, 32
  %add.ptr4.i.i.i65.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 %conv.i12.i.i.i
  %56 = load i8, i8* %add.ptr4.i.i.i65.i, align 1
  %conv.i18.i.i.i66.i = zext i8 %56 to i32
  %shl.i19.i.i.i67.i = shl i32 %conv.i18.i.i.i66.i, 24
  %arrayidx1.i20.i.i.i68.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i65.i, i64 1
  %57 = load i8, i8* %arrayidx1.i20.i.i.i68.i, align 1
  %conv2.i21.i.i.i69.i = zext i8 %57 to i32
  %shl3.i22.i.i.i70.i = shl i32 %conv2.i21.i.i.i69.i, 16
  %or.i23.i.i.i71.i = or i32 %shl.i19.i.i.i67.i, %shl3.i22.i.i.i70.i
  %arrayidx4.i24.i.i.i72.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i65.i, i64 2
  %58 = load i8, i8* %arrayidx4.i24.i.i.i72.i, align 1
  %conv5.i25.i.i.i73.i = zext i8 %58 to i32
  %shl6.i26.i.i.i74.i = shl i32 %conv5.i25.i.i.i73.i, 8
  %or7.i27.i.i.i75.i = or i32 %or.i23.i.i.i71.i, %shl6.i26.i.i.i74.i
  %arrayidx8.i28.i.i.i76.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i65.i, i64 3
  %59 = load i8, i8* %arrayidx8.i28.i.i.i76.i, align 1
  %conv9.i29.i.i.i77.i = zext i8 %59 to i32
  %or10.i30.i.i.i78.i = or i32 %or7.i27.i.i.i75.i, %conv9.i29.i.i.i77.i
  %conv6.i.i.i79.i = zext i32 %or10.i30.i.i.i78.i to i64
  %or.i.i.i80.i = or i64 %shl.i.i.i64.i, %conv6.i.i.i79.i
  %idx.neg.i.i.i81.i = sub i64 0, %conv.i12.i.i.i
  %add.ptr7.i.i.i82.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i50.i, i64 %idx.neg.i.i.i81.i
  %60 = load i8, i8* %add.ptr7.i.i.i82.i, align 1
  %conv.i31.i.i.i83.i = zext i8 %60 to i32
  %shl.i32.i.i.i84.i = shl i32 %conv.i31.i.i.i83.i, 24
  %arrayidx1.i33.i.i.i85.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i82.i, i64 1
  %61 = load i8, i8* %arrayidx1.i33.i.i.i85.i, align 1
  %conv2.i34.i.i.i86.i = zext i8 %61 to i32
  %shl3.i35.i.i.i87.i = shl i32 %conv2.i34.i.i.i86.i, 16
  %or.i36.i.i.i88.i = or i32 %shl.i32.i.i.i84.i, %shl3.i35.i.i.i87.i
  %arrayidx4.i37.i.i.i89.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i82.i, i64 2
  %62 = load i8, i8* %arrayidx4.i37.i.i.i89.i, align 1
  %conv5.i38.i.i.i90.i = zext i8 %62 to i32
  %shl6.i39.i.i.i91.i = shl i32 %conv5.i38.i.i.i90.i, 8
  %or7.i40.i.i.i92.i = or i32 %or.i36.i.i.i88.i, %shl6.i39.i.i.i91.i
  %arrayidx8.i41.i.i.i93.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i82.i, i64 3
  %63 = load i8, i8* %arrayidx8.i41.i.i.i93.i, align 1
  %conv9.i42.i.i.i94.i = zext i8 %63 to i32
  %or10.i43.i.i.i95.i = or i32 %or7.i40.i.i.i92.i, %conv9.i42.i.i.i94.i
  %conv9.i.i.i96.i = zext i32 %or10.i43.i.i.i95.i to i64
  %shl10.i.i.i97.i = shl i64 %conv9.i.i.i96.i, 32
  %64 = load i8, i8* %add.ptr2.i.i.i50.i, align 1
  %conv.i44.i.i.i98.i = zext i8 %64 to i32
  %shl.i45.i.i.i99.i = shl i32 %conv.i44.i.i.i98.i, 24
  %arrayidx1.i46.i.i.i100.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i50.i, i64 1
  %65 = load i8, i8* %arrayidx1.i46.i.i.i100.i, align 1
  %conv2.i47.i.i.i101.i = zext i8 %65 to i32
  %shl3.i48.i.i.i102.i = shl i32 %conv2.i47.i.i.i101.i, 16
  %or.i49.i.i.i103.i = or i32 %shl.i45.i.i.i99.i, %shl3.i48.i.i.i102.i
  %arrayidx4.i50.i.i.i104.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i50.i, i64 2
  %66 = load i8, i8* %arrayidx4.i50.i.i.i104.i, align 1
  %conv5.i51.i.i.i105.i = zext i8 %66 to i32
  %shl6.i52.i.i.i106.i = shl i32 %conv5.i51.i.i.i105.i, 8
  %or7.i53.i.i.i107.i = or i32 %or.i49.i.i.i103.i, %shl6.i52.i.i.i106.i
  %arrayidx8.i54.i.i.i108.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i50.i, i64 3
  %67 = load i8, i8* %arrayidx8.i54.i.i.i108.i, align 1
  %conv9.i55.i.i.i109.i = zext i8 %67 to i32
  %or10.i56.i.i.i110.i = or i32 %or7.i53.i.i.i107.i, %conv9.i55.i.i.i109.i
  %conv12.i.i.i111.i = zext i32 %or10.i56.i.i.i110.i to i64
  %or13.i.i.i112.i = or i64 %shl10.i.i.i97.i, %conv12.i.i.i111.i
  br label %hash_text.exit.i.i

if.else.i.i.i115.i:
  %cmp15.i.i.i114.i = icmp sgt i64 %text.sroa.6.0.i.i.i, 0
  br i1 %cmp15.i.i.i114.i, label %if.then17.i.i.i124.i, label %hash_text.exit.i.i

if.then17.i.i.i124.i:
  %68 = load i8, i8* %text.sroa.0.0.i.i.i, align 1
  %conv19.i.i.i116.i = zext i8 %68 to i64
  %shl20.i.i.i117.i = shl i64 %conv19.i.i.i116.i, 8
  %shr.i14.i.i.i = ashr i64 %text.sroa.6.0.i.i.i, 1
  %arrayidx21.i.i.i118.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 %shr.i14.i.i.i
  %69 = load i8, i8* %arrayidx21.i.i.i118.i, align 1
  %conv22.i.i.i119.i = zext i8 %69 to i64
  %or23.i.i.i120.i = or i64 %shl20.i.i.i117.i, %conv22.i.i.i119.i
  %sub.i.i.i121.i = sub nsw i64 %text.sroa.6.0.i.i.i, 1
  %arrayidx25.i.i.i122.i = getelementptr inbounds i8, i8* %text.sroa.0.0.i.i.i, i64 %sub.i.i.i121.i
  %70 = load i8, i8* %arrayidx25.i.i.i122.i, align 1
  %conv26.i.i.i123.i = zext i8 %70 to i64
  br label %hash_text.exit.i.i

hash_text.exit.i.i:
  %last.sroa.4.0.i.i.i = phi i64 [ %or13.i.i.i112.i, %if.then.i.i.i113.i ], [ %conv26.i.i.i123.i, %if.then17.i.i.i124.i ], [ 0, %if.else.i.i.i115.i ]
  %last.sroa.0.0.i.i.i = phi i64 [ %or.i.i.i80.i, %if.then.i.i.i113.i ], [ %or23.i.i.i120.i, %if.then17.i.i.i124.i ], [ 0, %if.else.i.i.i115.i ]
  %xor12.i.i.i = xor i64 %last.sroa.0.0.i.i.i, %hash.0.i.i.i
  %xor14.i.i.i = xor i64 %last.sroa.4.0.i.i.i, %mul.i.i.i
  %conv.i15.i.i.i = zext i64 %xor12.i.i.i to i128
  %conv1.i16.i.i.i = zext i64 %xor14.i.i.i to i128
  %mul.i17.i.i.i = mul i128 %conv.i15.i.i.i, %conv1.i16.i.i.i
  %conv2.i18.i.i.i = trunc i128 %mul.i17.i.i.i to i64
  %shr.i19.i.i.i = lshr i128 %mul.i17.i.i.i, 64
  %conv3.i20.i.i.i = trunc i128 %shr.i19.i.i.i to i64
  %xor.i21.i.i.i = xor i64 %conv2.i18.i.i.i, %conv3.i20.i.i.i
  %conv.i5.i.i = zext i64 %xor.i21.i.i.i to i128
  %mul.i6.i.i = mul i128 %conv.i5.i.i, 2611923443488327891
  %conv2.i7.i.i = trunc i128 %mul.i6.i.i to i64
  %shr.i8.i.i = lshr i128 %mul.i6.i.i, 64
  %conv3.i9.i.i = trunc i128 %shr.i8.i.i to i64
  %xor.i10.i.i = xor i64 %conv2.i7.i.i, %conv3.i9.i.i
  %or.i.i = or i64 %xor.i10.i.i, 4294967296
  store i64 %or.i.i, i64* %hash, align 8
  %capacity.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 1
  %71 = load i64, i64* %capacity.i, align 8
  %mul12.i = mul nsw i64 %71, %add1.i
  %add.ptr13.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul12.i
  %72 = bitcast i64* %add.ptr13.i to i32*
  %mul.i.i = mul nsw i64 2, %71
  %sub.i.i = sub nsw i64 %mul.i.i, 1
  %conv.i127.i = trunc i64 %sub.i.i to i32
  %conv15.i = trunc i64 %or.i.i to i32
  %and.i = and i32 %conv15.i, %conv.i127.i
  br label %for.cond.i

for.cond.i:
  %at.0.i = phi i32 [ %and.i, %hash_text.exit.i.i ], [ %and47.i, %for.inc.i ]
  %idxprom.i = zext i32 %at.0.i to i64
  %arrayidx16.i = getelementptr inbounds i32, i32* %72, i64 %idxprom.i
  %73 = load i32, i32* %arrayidx16.i, align 4
  %cmp17.i = icmp ne i32 %73, 0
  br i1 %cmp17.i, label %for.body.i, label %search.exit

for.body.i:
  %neg.i = xor i32 %conv.i127.i, -1
  %and21.i = and i32 %73, %neg.i
  %shr.i.i = lshr i64 %or.i.i, 32
  %conv.i128.i = trunc i64 %shr.i.i to i32
  %and.i.i = and i32 %conv.i128.i, %neg.i
  %cmp23.i = icmp ne i32 %and21.i, %and.i.i
  br i1 %cmp23.i, label %for.inc.i, label %if.end26.i

if.end26.i:
  %and29.i = and i32 %73, %conv.i127.i
  %sub.i = sub i32 %and29.i, 1
  %conv30.i = zext i32 %sub.i to i64
  %mul33.i = mul nsw i64 %conv30.i, %add1.i
  %add.ptr34.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul33.i
  %74 = load i64, i64* %add.ptr34.i, align 8
  %cmp36.i = icmp eq i64 %74, %or.i.i
  br i1 %cmp36.i, label %land.lhs.true38.i, label %for.inc.i

land.lhs.true38.i:
  %add.ptr.i.i129.i = getelementptr inbounds i64, i64* %add.ptr34.i, i64 1
  %75 = load i64, i64* %add.ptr.i.i129.i, align 8
  %arrayidx1.i.i130.i = getelementptr inbounds i64, i64* %add.ptr.i.i129.i, i64 1
  %76 = load i64, i64* %arrayidx1.i.i130.i, align 8
  %77 = load i64, i64* %key, align 8
  %78 = load i64, i64* %arrayidx1.i5.i.i, align 8
  %79 = inttoptr i64 %75 to i8*
  %80 = inttoptr i64 %77 to i8*
  %cmp.i.i138.i = icmp ne i64 %76, %78
  %cmp3.i.i139.i = icmp eq i8* %79, %80
  %or.cond.i.i140.i = select i1 %cmp.i.i138.i, i1 true, i1 %cmp3.i.i139.i
  br i1 %or.cond.i.i140.i, label %if.then.i.i143.i, label %if.end.i.i145.i

if.then.i.i143.i:
  %cmp6.i.i142.i = icmp eq i64 %76, %78
  br label %imp_are_equal_texts.105.exit.i325.i

if.end.i.i145.i:
  %cmp8.i.i144.i = icmp sgt i64 %76, 16
  br i1 %cmp8.i.i144.i, label %if.then9.i.i148.i, label %if.end14.i.i150.i

if.then9.i.i148.i:
  %call.i.i146.i = call signext i32 @memcmp(i8* %79, i8* %80, i64 %76) nounwind
  %cmp13.i.i147.i = icmp eq i32 %call.i.i146.i, 0
  br label %imp_are_equal_texts.105.exit.i325.i

if.end14.i.i150.i:
  %cmp.i.i.i149.i = icmp sge i64 %76, 4
  br i1 %cmp.i.i.i149.i, label %if.then.i.i.i219.i, label %if.else.i.i.i221.i

if.then.i.i.i219.i:
  %cmp1.i.i.i151.i = icmp sge i64 %76, 8
  %cond.i.i.i152.i = select i1 %cmp1.i.i.i151.i, i32 4, i32 0
  %conv.i.i.i153.i = sext i32 %cond.i.i.i152.i to i64
  %add.ptr.i.i.i154.i = getelementptr inbounds i8, i8* %79, i64 %76
  %add.ptr2.i.i.i155.i = getelementptr inbounds i8, i8* %add.ptr.i.i.i154.i, i64 -4
  %81 = load i8, i8* %79, align 1
  %conv.i.i.i.i156.i = zext i8 %81 to i32
  %shl.i.i.i.i157.i = shl i32 %conv.i.i.i.i156.i, 24
  %arrayidx1.i.i.i.i158.i = getelementptr inbounds i8, i8* %79, i64 1
  %82 = load i8, i8* %arrayidx1.i.i.i.i158.i, align 1
  %conv2.i.i.i.i159.i = zext i8 %82 to i32
  %shl3.i.i.i.i160.i = shl i32 %conv2.i.i.i.i159.i, 16
  %or.i.i.i.i161.i = or i32 %shl.i.i.i.i157.i, %shl3.i.i.i.i160.i
  %arrayidx4.i.i.i.i162.i = getelementptr inbounds i8, i8* %79, i64 2
  %83 = load i8, i8* %arrayidx4.i.i.i.i162.i, align 1
  %conv5.i.i.i.i163.i = zext i8 %83 to i32
  %shl6.i.i.i.i164.i = shl i32 %conv5.i.i.i.i163.i, 8
  %or7.i.i.i.i165.i = or i32 %or.i.i.i.i161.i, %shl6.i.i.i.i164.i
  %arrayidx8.i.i.i.i166.i = getelementptr inbounds i8, i8* %79, i64 3
  %84 = load i8, i8* %arrayidx8.i.i.i.i166.i, align 1
  %conv9.i.i.i.i167.i = zext i8 %84 to i32
  %or10.i.i.i.i168.i = or i32 %or7.i.i.i.i165.i, %conv9.i.i.i.i167.i
  %conv3.i.i.i169.i = zext i32 %or10.i.i.i.i168.i to i64
  %shl.i.i.i170.i = shl i64 %conv3.i.i.i169.i, 32
  %add.ptr4.i.i.i171.i = getelementptr inbounds i8, i8* %79, i64 %conv.i.i.i153.i
  %85 = load i8, i8* %add.ptr4.i.i.i171.i, align 1
  %conv.i18.i.i.i172.i = zext i8 %85 to i32
  %shl.i19.i.i.i173.i = shl i32 %conv.i18.i.i.i172.i, 24
  %arrayidx1.i20.i.i.i174.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i171.i, i64 1
  %86 = load i8, i8* %arrayidx1.i20.i.i.i174.i, align 1
  %conv2.i21.i.i.i175.i = zext i8 %86 to i32
  %shl3.i22.i.i.i176.i = shl i32 %conv2.i21.i.i.i175.i, 16
  %or.i23.i.i.i177.i = or i32 %shl.i19.i.i.i173.i, %shl3.i22.i.i.i176.i
  %arrayidx4.i24.i.i.i178.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i171.i, i64 2
  %87 = load i8, i8* %arrayidx4.i24.i.i.i178.i, align 1
  %conv5.i25.i.i.i179.i = zext i8 %87 to i32
  %shl6.i26.i.i.i180.i = shl i32 %conv5.i25.i.i.i179.i, 8
  %or7.i27.i.i.i181.i = or i32 %or.i23.i.i.i177.i, %shl6.i26.i.i.i180.i
  %arrayidx8.i28.i.i.i182.i = getelementptr inbounds i8, i8* %add.ptr4.i.i.i171.i, i64 3
  %88 = load i8, i8* %arrayidx8.i28.i.i.i182.i, align 1
  %conv9.i29.i.i.i183.i = zext i8 %88 to i32
  %or10.i30.i.i.i184.i = or i32 %or7.i27.i.i.i181.i, %conv9.i29.i.i.i183.i
  %conv6.i.i.i185.i = zext i32 %or10.i30.i.i.i184.i to i64
  %or.i.i.i186.i = or i64 %shl.i.i.i170.i, %conv6.i.i.i185.i
  %idx.neg.i.i.i187.i = sub i64 0, %conv.i.i.i153.i
  %add.ptr7.i.i.i188.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i155.i, i64 %idx.neg.i.i.i187.i
  %89 = load i8, i8* %add.ptr7.i.i.i188.i, align 1
  %conv.i31.i.i.i189.i = zext i8 %89 to i32
  %shl.i32.i.i.i190.i = shl i32 %conv.i31.i.i.i189.i, 24
  %arrayidx1.i33.i.i.i191.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i188.i, i64 1
  %90 = load i8, i8* %arrayidx1.i33.i.i.i191.i, align 1
  %conv2.i34.i.i.i192.i = zext i8 %90 to i32
  %shl3.i35.i.i.i193.i = shl i32 %conv2.i34.i.i.i192.i, 16
  %or.i36.i.i.i194.i = or i32 %shl.i32.i.i.i190.i, %shl3.i35.i.i.i193.i
  %arrayidx4.i37.i.i.i195.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i188.i, i64 2
  %91 = load i8, i8* %arrayidx4.i37.i.i.i195.i, align 1
  %conv5.i38.i.i.i196.i = zext i8 %91 to i32
  %shl6.i39.i.i.i197.i = shl i32 %conv5.i38.i.i.i196.i, 8
  %or7.i40.i.i.i198.i = or i32 %or.i36.i.i.i194.i, %shl6.i39.i.i.i197.i
  %arrayidx8.i41.i.i.i199.i = getelementptr inbounds i8, i8* %add.ptr7.i.i.i188.i, i64 3
  %92 = load i8, i8* %arrayidx8.i41.i.i.i199.i, align 1
  %conv9.i42.i.i.i200.i = zext i8 %92 to i32
  %or10.i43.i.i.i201.i = or i32 %or7.i40.i.i.i198.i, %conv9.i42.i.i.i200.i
  %conv9.i.i.i202.i = zext i32 %or10.i43.i.i.i201.i to i64
  %shl10.i.i.i203.i = shl i64 %conv9.i.i.i202.i, 32
  %93 = load i8, i8* %add.ptr2.i.i.i155.i, align 1
  %conv.i44.i.i.i204.i = zext i8 %93 to i32
  %shl.i45.i.i.i205.i = shl i32 %conv.i44.i.i.i204.i, 24
  %arrayidx1.i46.i.i.i206.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i155.i, i64 1
  %94 = load i8, i8* %arrayidx1.i46.i.i.i206.i, align 1
  %conv2.i47.i.i.i207.i = zext i8 %94 to i32
  %shl3.i48.i.i.i208.i = shl i32 %conv2.i47.i.i.i207.i, 16
  %or.i49.i.i.i209.i = or i32 %shl.i45.i.i.i205.i, %shl3.i48.i.i.i208.i
  %arrayidx4.i50.i.i.i210.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i155.i, i64 2
  %95 = load i8, i8* %arrayidx4.i50.i.i.i210.i, align 1
  %conv5.i51.i.i.i211.i = zext i8 %95 to i32
  %shl6.i52.i.i.i212.i = shl i32 %conv5.i51.i.i.i211.i, 8
  %or7.i53.i.i.i213.i = or i32 %or.i49.i.i.i209.i, %shl6.i52.i.i.i212.i
  %arrayidx8.i54.i.i.i214.i = getelementptr inbounds i8, i8* %add.ptr2.i.i.i155.i, i64 3
  %96 = load i8, i8* %arrayidx8.i54.i.i.i214.i, align 1
  %conv9.i55.i.i.i215.i = zext i8 %96 to i32
  %or10.i56.i.i.i216.i = or i32 %or7.i53.i.i.i213.i, %conv9.i55.i.i.i215.i
  %conv12.i.i.i217.i = zext i32 %or10.i56.i.i.i216.i to i64
  %or13.i.i.i218.i = or i64 %shl10.i.i.i203.i, %conv12.i.i.i217.i
  br label %imp_load_short.102.exit.i.i234.i

if.else.i.i.i221.i:
  %cmp15.i.i.i220.i = icmp sgt i64 %76, 0
  br i1 %cmp15.i.i.i220.i, label %if.then17.i.i.i231.i, label %imp_load_short.102.exit.i.i234.i

if.then17.i.i.i231.i:
  %97 = load i8, i8* %79, align 1
  %conv19.i.i.i222.i = zext i8 %97 to i64
  %shl20.i.i.i223.i = shl i64 %conv19.i.i.i222.i, 8
  %shr.i.i.i224.i = ashr i64 %76, 1
  %arrayidx21.i.i.i225.i = getelementptr inbounds i8, i8* %79, i64 %shr.i.i.i224.i
  %98 = load i8, i8* %arrayidx21.i.i.i225.i, align 1
  %conv22.i.i.i226.i = zext i8 %98 to i64
  %or23.i.i.i227.i = or i64 %shl20.i.i.i223.i, %conv22.i.i.i226.i
  %sub.i.i.i228.i = sub nsw i64 %76, 1
  %arrayidx25.i.i.i229.i = getelementptr inbounds i8, i8* %79, i64 %sub.i.i.i228.i
  %99 = load i8, i8* %arrayidx25.i.i.i229.i, align 1
  %conv26.i.i.i230.i = zext i8 %99 to i64
  br label %imp_load_short.102.exit.i.i234.i

imp_load_short.102.exit.i.i234.i:
  %words.sroa.4.0.i.i232.i = phi i64 [ %or13.i.i.i218.i, %if.then.i.i.i219.i ], [ %conv26.i.i.i230.i, %if.then17.i.i.i231.i ], [ 0, %if.else.i.i.i221.i ]
  %words.sroa.0.0.i.i233.i = phi i64 [ %or.i.i.i186.i, %if.then.i.i.i219.i ], [ %or23.i.i.i227.i, %if.then17.i.i.i231.i ], [ 0, %if.else.i.i.i221.i ]
  br i1 %cmp.i.i.i149.i, label %if.then.i81.i.i303.i, label %if.else.i83.i.i305.i

if.then.i81.i.i303.i:
  %cmp1.i12.i.i235.i = icmp sge i64 %76, 8
  %cond.i13.i.i236.i = select i1 %cmp1.i12.i.i235.i, i32 4, i32 0
  %conv.i14.i.i237.i = sext i32 %cond.i13.i.i236.i to i64
  %add.ptr.i15.i.i238.i = getelementptr inbounds i8, i8* %80, i64 %76
  %add.ptr2.i16.i.i239.i = getelementptr inbounds i8, i8* %add.ptr.i15.i.i238.i, i64 -4
  %100 = load i8, i8* %80, align 1
  %conv.i.i17.i.i240.i = zext i8 %100 to i32
  %shl.i.i18.i.i241.i = shl i32 %conv.i.i17.i.i240.i, 24
  %arrayidx1.i.i19.i.i242.i = getelementptr inbounds i8, i8* %80, i64 1
  %101 = load i8, i8* %arrayidx1.i.i19.i.i242.i, align 1
  %conv2.i.i20.i.i243.i = zext i8 %101 to i32
  %shl3.i.i21.i.i244.i = shl i32 %conv2.i.i20.i.i243.i, 16
  %or.i.i22.i.i245.i = or i32 %shl.i.i18.i.i241.i, %shl3.i.i21.i.i244.i
  %arrayidx4.i.i23.i.i246.i = getelementptr inbounds i8, i8* %80, i64 2
  %102 = load i8, i8* %arrayidx4.i.i23.i.i246.i, align 1
  %conv5.i.i24.i.i247.i = zext i8 %102 to i32
  %shl6.i.i25.i.i248.i = shl i32 %conv5.i.i24.i.i247.i, 8
  %or7.i.i26.i.i249.i = or i32 %or.i.i22.i.i245.i, %shl6.i.i25.i.i248.i
  %arrayidx8.i.i27.i.i250.i = getelementptr inbounds i8, i8* %80, i64 3
  %103 = load i8, i8* %arrayidx8.i.i27.i.i250.i, align 1
  %conv9.i.i28.i.i251.i = zext i8 %103 to i32
  %or10.i.i29.i.i252.i = or i32 %or7.i.i26.i.i249.i, %conv9.i.i28.i.i251.i
  %conv3.i30.i.i253.i = zext i32 %or10.i.i29.i.i252.i to i64
  %shl.i31.i.i254.i = shl i64 %conv3.i30.i.i253.i, 32
  %add.ptr4.i32.i.i255.i = getelementptr inbounds i8, i8* %80, i64 %conv.i14.i.i237.i
  %104 = load i8, i8* %add.ptr4.i32.i.i255.i, align 1
  %conv.i18.i33.i.i256.i = zext i8 %104 to i32
  %shl.i19.i34.i.i257.i = shl i32 %conv.i18.i33.i.i256.i, 24
  %arrayidx1.i20.i35.i.i258.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i.i255.i, i64 1
  %105 = load i8, i8* %arrayidx1.i20.i35.i.i258.i, align 1
  %conv2.i21.i36.i.i259.i = zext i8 %105 to i32
  %shl3.i22.i37.i.i260.i = shl i32 %conv2.i21.i36.i.i259.i, 16
  %or.i23.i38.i.i261.i = or i32 %shl.i19.i34.i.i257.i, %shl3.i22.i37.i.i260.i
  %arrayidx4.i24.i39.i.i262.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i.i255.i, i64 2
  %106 = load i8, i8* %arrayidx4.i24.i39.i.i262.i, align 1
  %conv5.i25.i40.i.i263.i = zext i8 %106 to i32
  %shl6.i26.i41.i.i264.i = shl i32 %conv5.i25.i40.i.i263.i, 8
  %or7.i27.i42.i.i265.i = or i32 %or.i23.i38.i.i261.i, %shl6.i26.i41.i.i264.i
  %arrayidx8.i28.i43.i.i266.i = getelementptr inbounds i8, i8* %add.ptr4.i32.i.i255.i, i64 3
  %107 = load i8, i8* %arrayidx8.i28.i43.i.i266.i, align 1
  %conv9.i29.i44.i.i267.i = zext i8 %107 to i32
  %or10.i30.i45.i.i268.i = or i32 %or7.i27.i42.i.i265.i, %conv9.i29.i44.i.i267.i
  %conv6.i46.i.i269.i = zext i32 %or10.i30.i45.i.i268.i to i64
  %or.i47.i.i270.i = or i64 %shl.i31.i.i254.i, %conv6.i46.i.i269.i
  %idx.neg.i48.i.i271.i = sub i64 0, %conv.i14.i.i237.i
  %add.ptr7.i49.i.i272.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i239.i, i64 %idx.neg.i48.i.i271.i
  %108 = load i8, i8* %add.ptr7.i49.i.i272.i, align 1
  %conv.i31.i50.i.i273.i = zext i8 %108 to i32
  %shl.i32.i51.i.i274.i = shl i32 %conv.i31.i50.i.i273.i, 24
  %arrayidx1.i33.i52.i.i275.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i.i272.i, i64 1
  %109 = load i8, i8* %arrayidx1.i33.i52.i.i275.i, align 1
  %conv2.i34.i53.i.i276.i = zext i8 %109 to i32
  %shl3.i35.i54.i.i277.i = shl i32 %conv2.i34.i53.i.i276.i, 16
  %or.i36.i55.i.i278.i = or i32 %shl.i32.i51.i.i274.i, %shl3.i35.i54.i.i277.i
  %arrayidx4.i37.i56.i.i279.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i.i272.i, i64 2
  %110 = load i8, i8* %arrayidx4.i37.i56.i.i279.i, align 1
  %conv5.i38.i57.i.i280.i = zext i8 %110 to i32
  %shl6.i39.i58.i.i281.i = shl i32 %conv5.i38.i57.i.i280.i, 8
  %or7.i40.i59.i.i282.i = or i32 %or.i36.i55.i.i278.i, %shl6.i39.i58.i.i281.i
  %arrayidx8.i41.i60.i.i283.i = getelementptr inbounds i8, i8* %add.ptr7.i49.i.i272.i, i64 3
  %111 = load i8, i8* %arrayidx8.i41.i60.i.i283.i, align 1
  %conv9.i42.i61.i.i284.i = zext i8 %111 to i32
  %or10.i43.i62.i.i285.i = or i32 %or7.i40.i59.i.i282.i, %conv9.i42.i61.i.i284.i
  %conv9.i63.i.i286.i = zext i32 %or10.i43.i62.i.i285.i to i64
  %shl10.i64.i.i287.i = shl i64 %conv9.i63.i.i286.i, 32
  %112 = load i8, i8* %add.ptr2.i16.i.i239.i, align 1
  %conv.i44.i65.i.i288.i = zext i8 %112 to i32
  %shl.i45.i66.i.i289.i = shl i32 %conv.i44.i65.i.i288.i, 24
  %arrayidx1.i46.i67.i.i290.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i239.i, i64 1
  %113 = load i8, i8* %arrayidx1.i46.i67.i.i290.i, align 1
  %conv2.i47.i68.i.i291.i = zext i8 %113 to i32
  %shl3.i48.i69.i.i292.i = shl i32 %conv2.i47.i68.i.i291.i, 16
  %or.i49.i70.i.i293.i = or i32 %shl.i45.i66.i.i289.i, %shl3.i48.i69.i.i292.i
  %arrayidx4.i50.i71.i.i294.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i239.i, i64 2
  %114 = load i8, i8* %arrayidx4.i50.i71.i.i294.i, align 1
  %conv5.i51.i72.i.i295.i = zext i8 %114 to i32
  %shl6.i52.i73.i.i296.i = shl i32 %conv5.i51.i72.i.i295.i, 8
  %or7.i53.i74.i.i297.i = or i32 %or.i49.i70.i.i293.i, %shl6.i52.i73.i.i296.i
  %arrayidx8.i54.i75.i.i298.i = getelementptr inbounds i8, i8* %add.ptr2.i16.i.i239.i, i64 3
  %115 = load i8, i8* %arrayidx8.i54.i75.i.i298.i, align 1
  %conv9.i55.i76.i.i299.i = zext i8 %115 to i32
  %or10.i56.i77.i.i300.i = or i32 %or7.i53.i74.i.i297.i, %conv9.i55.i76.i.i299.i
  %conv12.i78.i.i301.i = zext i32 %or10.i56.i77.i.i300.i to i64
  %or13.i79.i.i302.i = or i64 %shl10.i64.i.i287.i, %conv12.i78.i.i301.i
  br label %imp_load_short.102.exit97.i.i322.i

if.else.i83.i.i305.i:
  %cmp15.i82.i.i304.i = icmp sgt i64 %76, 0
  br i1 %cmp15.i82.i.i304.i, label %if.then17.i94.i.i315.i, label %imp_load_short.102.exit97.i.i322.i

if.then17.i94.i.i315.i:
  %116 = load i8, i8* %80, align 1
  %conv19.i84.i.i306.i = zext i8 %116 to i64
  %shl20.i85.i.i307.i = shl i64 %conv19.i84.i.i306.i, 8
  %shr.i86.i.i308.i = ashr i64 %76, 1
  %arrayidx21.i87.i.i309.i = getelementptr inbounds i8, i8* %80, i64 %shr.i86.i.i308.i
  %117 = load i8, i8* %arrayidx21.i87.i.i309.i, align 1
  %conv22.i88.i.i310.i = zext i8 %117 to i64
  %or23.i89.i.i311.i = or i64 %shl20.i85.i.i307.i, %conv22.i88.i.i310.i
  %sub.i90.i.i312.i = sub nsw i64 %76, 1
  %arrayidx25.i91.i.i313.i = getelementptr inbounds i8, i8* %80, i64 %sub.i90.i.i312.i
  %118 = load i8, i8* %arrayidx25.i91.i.i313.i, align 1
  %conv26.i92.i.i314.i = zext i8 %118 to i64
  br label %imp_load_short.102.exit97.i.i322.i

imp_load_short.102.exit97.i.i322.i:
  %words.sroa.12.0.i.i316.i = phi i64 [ %or13.i79.i.i302.i, %if.then.i81.i.i303.i ], [ %conv26.i92.i.i314.i, %if.then17.i94.i.i315.i ], [ 0, %if.else.i83.i.i305.i ]
  %words.sroa.8.0.i.i317.i = phi i64 [ %or.i47.i.i270.i, %if.then.i81.i.i303.i ], [ %or23.i89.i.i311.i, %if.then17.i94.i.i315.i ], [ 0, %if.else.i83.i.i305.i ]
  %xor.i.i318.i = xor i64 %words.sroa.0.0.i.i233.i, %words.sroa.8.0.i.i317.i
  %xor29.i.i319.i = xor i64 %words.sroa.4.0.i.i232.i, %words.sroa.12.0.i.i316.i
  %or.i.i320.i = or i64 %xor.i.i318.i, %xor29.i.i319.i
  %cmp30.i.i321.i = icmp eq i64 %or.i.i320.i, 0
  br label %imp_are_equal_texts.105.exit.i325.i

imp_are_equal_texts.105.exit.i325.i:
  %retval.0.i.i323.i = phi i1 [ %cmp6.i.i142.i, %if.then.i.i143.i ], [ %cmp13.i.i147.i, %if.then9.i.i148.i ], [ %cmp30.i.i321.i, %imp_load_short.102.exit97.i.i322.i ]
  br i1 %retval.0.i.i323.i, label %if.then42.i, label %for.inc.i

if.then42.i:
  store i64 %conv30.i, i64* %recent.i, align 8
  %add.ptr44.i = getelementptr inbounds i64, i64* %add.ptr34.i, i64 4
  br label %search.exit

for.inc.i:
  %add46.i = add i32 %at.0.i, 1
  %and47.i = and i32 %add46.i, %conv.i127.i
  br label %for.cond.i

search.exit:
  %retval.0.i = phi i64* [ %add.ptr7.i, %if.then.i ], [ %add.ptr44.i, %if.then42.i ], [ null, %for.cond.i ]
  ret i64* %retval.0.i
}

define internal i64* @rt.search_int(%struct.imp_datatype* %type, %struct.imp_map* %map, i64* %key, i64* %hash) noinline nounwind {
entry:
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 1
  %1 = load i32, i32* %size.i.i, align 4
  %add.i.i = add i32 %1, 7
  %conv.i.i = zext i32 %add.i.i to i64
  %div.i.i = udiv i64 %conv.i.i, 8
  %add1.i = add nsw i64 2, %div.i.i
  %entries.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 7
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i, i64 0, i64 0
  %recent.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 4
  %2 = load i64, i64* %recent.i, align 8
  %mul.i = mul nsw i64 %2, %add1.i
  %add.ptr.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i
  %add.ptr.i.i.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %3 = load i64, i64* %add.ptr.i.i.i, align 8
  %4 = load i64, i64* %key, align 8
  %cmp.i.i = icmp eq i64 %3, %4
  br i1 %cmp.i.i, label %land.lhs.true.i, label %if.end.i

land.lhs.true.i:
  %5 = load i64, i64* %add.ptr.i, align 8
  %cmp.i = icmp ne i64 %5, 0
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %add.ptr7.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 2
  br label %search.exit

if.end.i:
  %6 = load i64, i64* %key, align 8
  %seed2.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 0
  %7 = load i64, i64* %seed2.i.i, align 8
  %xor.i.i = xor i64 %6, %7
  %conv.i.i.i = zext i64 %xor.i.i to i128
  %mul.i3.i.i = mul i128 %conv.i.i.i, 11400714819323198485
  %conv2.i.i.i = trunc i128 %mul.i3.i.i to i64
  %shr.i.i.i = lshr i128 %mul.i3.i.i, 64
  %conv3.i.i.i = trunc i128 %shr.i.i.i to i64
  %xor.i4.i.i = xor i64 %conv2.i.i.i, %conv3.i.i.i
  %conv.i5.i.i = zext i64 %xor.i4.i.i to i128
  %mul.i6.i.i = mul i128 %conv.i5.i.i, 2611923443488327891
  %conv2.i7.i.i = trunc i128 %mul.i6.i.i to i64
  %shr.i8.i.i = lshr i128 %mul.i6.i.i, 64
  %conv3.i9.i.i = trunc i128 %shr.i8.i.i to i64
  %xor.i10.i.i = xor i64 %conv2.i7.i.i, %conv3.i9.i.i
  %or.i.i = or i64 %xor.i10.i.i, 4294967296
  store i64 %or.i.i, i64* %hash, align 8
  %capacity.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 1
  %8 = load i64, i64* %capacity.i, align 8
  %mul12.i = mul nsw i64 %8, %add1.i
  %add.ptr13.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul12.i
  %9 = bitcast i64* %add.ptr13.i to i32*
  %mul.i.i = mul nsw i64 2, %8
  %sub.i.i = sub nsw i64 %mul.i.i, 1
  %conv.i127.i = trunc i64 %sub.i.i to i32
  %conv15.i = trunc i64 %or.i.i to i32
  %and.i = and i32 %conv15.i, %conv.i127.i
  br label %for.cond.i

for.cond.i:
  %at.0.i = phi i32 [ %and.i, %if.end.i ], [ %and47.i, %for.inc.i ]
  %idxprom.i = zext i32 %at.0.i to i64
  %arrayidx16.i = getelementptr inbounds i32, i32* %9, i64 %idxprom.i
  %10 = load i32, i32* %arrayidx16.i, align 4
  %cmp17.i = icmp ne i32 %10, 0
  br i1 %cmp17.i, label %for.body.i, label %search.exit

for.body.i:
  %neg.i = xor i32 %conv.i127.i, -1
  %and21.i = and i32 %10, %neg.i
  %shr.i.i = lshr i64 %or.i.i, 32
  %conv.i128.i = trunc i64 %shr.i.i to i32
  %and.i.i = and i32 %conv.i128.i, %neg.i
  %cmp23.i = icmp ne i32 %and21.i, %and.i.i
  br i1 %cmp23.i, label %for.inc.i, label %if.end26.i

if.end26.i:
  %and29.i = and i32 %10, %conv.i127.i
  %sub.i = sub i32 %and29.i, 1
  %conv30.i = zext i32 %sub.i to i64
  %mul33.i = mul nsw i64 %conv30.i, %add1.i
  %add.ptr34.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul33.i
  %11 = load i64, i64* %add.ptr34.i, align 8
  %cmp36.i = icmp eq i64 %11, %or.i.i
  br i1 %cmp36.i, label %land.lhs.true38.i, label %for.inc.i

land.lhs.true38.i:
  %add.ptr.i.i129.i = getelementptr inbounds i64, i64* %add.ptr34.i, i64 1
  %12 = load i64, i64* %add.ptr.i.i129.i, align 8
  %13 = load i64, i64* %key, align 8
  %cmp.i326.i = icmp eq i64 %12, %13
  br i1 %cmp.i326.i, label %if.then42.i, label %for.inc.i

if.then42.i:
  store i64 %conv30.i, i64* %recent.i, align 8
  %add.ptr44.i = getelementptr inbounds i64, i64* %add.ptr34.i, i64 2
  br label %search.exit

for.inc.i:
  %add46.i = add i32 %at.0.i, 1
  %and47.i = and i32 %add46.i, %conv.i127.i
  br label %for.cond.i

search.exit:
  %retval.0.i = phi i64* [ %add.ptr7.i, %if.then.i ], [ %add.ptr44.i, %if.then42.i ], [ null, %for.cond.i ]
  ret i64* %retval.0.i
}

define linkonce_odr zeroext i1 @imp_rt_add_key(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %hash = alloca i64, align 8
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 1
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %3 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %3 to i1
  br i1 %tobool.i, label %lor.lhs.false.i, label %lor.lhs.false

lor.lhs.false.i:
  %keys.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i, align 8
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 0
  %6 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %6, 7
  br i1 %cmp.i.i, label %lor.rhs.i, label %lor.lhs.false

lor.rhs.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %7 = load i64, i64* %arrayidx.i, align 8
  %add.i.i.i = add nsw i64 %7, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %8 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %8, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %lor.lhs.false

lor.lhs.false:
  %9 = load i64, i64* %2, align 8
  %tobool = icmp ne i64 %9, 0
  br i1 %tobool, label %if.end, label %land.lhs.true

land.lhs.true:
  %call3 = call zeroext i1 @rt.start_map(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %2)
  br i1 %call3, label %if.end, label %return

if.end:
  store i64 0, i64* %hash, align 8
  %10 = load i64, i64* %2, align 8
  %11 = inttoptr i64 %10 to i8*
  %12 = bitcast i8* %11 to %struct.imp_map*
  %keys.i.i.i18 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %13 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i18, align 8
  %element.i.i.i19 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 5
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i19, align 8
  %kind.i.i20 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 0
  %15 = load i32, i32* %kind.i.i20, align 8
  %cmp.i.i21 = icmp eq i32 %15, 7
  br i1 %cmp.i.i21, label %cond.true.i, label %cond.false.i

cond.true.i:
  %call1.i = call i64* @rt.search_text(%struct.imp_datatype* %type, %struct.imp_map* %12, i64* %add.ptr, i64* %hash) nounwind
  br label %find_value.exit

cond.false.i:
  %call2.i = call i64* @rt.search_int(%struct.imp_datatype* %type, %struct.imp_map* %12, i64* %add.ptr, i64* %hash) nounwind
  br label %find_value.exit

find_value.exit:
  %cond.i = phi i64* [ %call1.i, %cond.true.i ], [ %call2.i, %cond.false.i ]
  %tobool7 = icmp ne i64* %cond.i, null
  br i1 %tobool7, label %cond.end, label %cond.false

cond.false:
  %16 = load i64, i64* %hash, align 8
  %call8 = call i64* @rt.add_entry(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %2, i64* %add.ptr, i64 %16)
  br label %cond.end

cond.end:
  %cond = phi i64* [ %call8, %cond.false ], [ %cond.i, %find_value.exit ]
  %17 = bitcast i64* %cond to i8*
  %18 = ptrtoint i8* %17 to i64
  store i64 %18, i64* %slots, align 8
  %cmp = icmp ne i64* %cond, null
  br label %return

return:
  %retval.0 = phi i1 [ %cmp, %cond.end ], [ false, %land.lhs.true ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.start_map(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %view) noinline nounwind {
entry:
  %map = alloca %struct.imp_map*, align 8
  %.compoundliteral.sroa.3 = alloca { i64, i64, i64, i64, i64, i64, [0 x i64] }, align 8
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 5
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %1, i32 0, i32 1
  %2 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %2 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i = add nsw i64 1, %div.i.i.i
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %3 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %3, i32 0, i32 1
  %4 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i = add i32 %4, 7
  %conv.i3.i.i = zext i32 %add.i.i.i to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i = add nsw i64 %add.i.i, %div.i4.i.i
  %mul.i = mul nsw i64 %add2.i.i, 8
  %add.i = add nsw i64 %mul.i, 8
  %mul1.i = mul nsw i64 4, %add.i
  %add2.i = add nsw i64 56, %mul1.i
  %call1 = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %add2.i, %struct.imp_datatype* %type)
  %5 = bitcast i64* %call1 to %struct.imp_map*
  store %struct.imp_map* %5, %struct.imp_map** %map, align 8
  %tobool = icmp ne %struct.imp_map* %5, null
  br i1 %tobool, label %if.end, label %return

if.end:
  %6 = ptrtoint %struct.imp_map* %5 to i64
  %xor = xor i64 %6, -7046029254386353131
  %7 = ptrtoint %struct.imp_map** %map to i64
  %xor2 = xor i64 %7, 2611923443488327891
  %conv.i = zext i64 %xor to i128
  %conv1.i = zext i64 %xor2 to i128
  %mul.i5 = mul i128 %conv.i, %conv1.i
  %conv2.i = trunc i128 %mul.i5 to i64
  %shr.i = lshr i128 %mul.i5, 64
  %conv3.i = trunc i128 %shr.i to i64
  %xor.i = xor i64 %conv2.i, %conv3.i
  %.compoundliteral.sroa.3.0.sroa_cast2 = bitcast { i64, i64, i64, i64, i64, i64, [0 x i64] }* %.compoundliteral.sroa.3 to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.3.0.sroa_cast2, i8 0, i64 48, i1 false)
  %xor4 = xor i64 %xor.i, ptrtoint (i64* @rt.first_factor to i64)
  %conv.i6 = zext i64 %xor4 to i128
  %mul.i7 = mul i128 %conv.i6, 11400714819323198485
  %conv2.i8 = trunc i128 %mul.i7 to i64
  %shr.i9 = lshr i128 %mul.i7, 64
  %conv3.i10 = trunc i128 %shr.i9 to i64
  %xor.i11 = xor i64 %conv2.i8, %conv3.i10
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i64 0, i32 0
  store i64 %xor.i11, i64* %.compoundliteral.sroa.0.0..sroa_idx, align 8
  %.compoundliteral.sroa.3.0..sroa_idx = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i64 0, i32 1
  %.compoundliteral.sroa.3.0..sroa_cast = bitcast i64* %.compoundliteral.sroa.3.0..sroa_idx to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %.compoundliteral.sroa.3.0..sroa_cast, i8* align 8 %.compoundliteral.sroa.3.0.sroa_cast2, i64 48, i1 false)
  %8 = load %struct.imp_map*, %struct.imp_map** %map, align 8
  call void @rt.rebuild(%struct.imp_datatype* %type, %struct.imp_map* %8, i64 4)
  %9 = load %struct.imp_map*, %struct.imp_map** %map, align 8
  %10 = bitcast %struct.imp_map* %9 to i8*
  %11 = ptrtoint i8* %10 to i64
  store i64 %11, i64* %view, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %entry ]
  ret i1 %retval.0
}

define internal i64* @rt.add_entry(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %view, i64* %key, i64 %hash) noinline nounwind {
entry:
  %keys.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 5
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %1, i32 0, i32 0
  %2 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %2, 7
  br i1 %cmp.i, label %if.then, label %if.end3

if.then:
  %arrayidx = getelementptr inbounds i64, i64* %key, i64 1
  %3 = load i64, i64* %arrayidx, align 8
  %arrayidx.i = getelementptr inbounds i64, i64* %key, i64 2
  %4 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %4, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.exit

if.then.i:
  %5 = inttoptr i64 %4 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %5, i64 -32
  %6 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %7 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %6, i32 0, i32 3
  %owners.i = bitcast %union.anon* %7 to i64*
  %8 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %8, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.exit

imp_share_text.exit:
  %9 = load i64, i64* %key, align 8
  store i64 %3, i64* %arrayidx, align 8
  %10 = load i64, i64* %arrayidx.i, align 8
  %call1 = call zeroext i1 @imp_rt_keep_text(%struct.imp_machine* %machine, i64 %site, i64* %key)
  br i1 %call1, label %if.end3, label %return

if.end3:
  %11 = load i64, i64* %view, align 8
  %12 = inttoptr i64 %11 to i8*
  %13 = bitcast i8* %12 to %struct.imp_map*
  %used = getelementptr inbounds %struct.imp_map, %struct.imp_map* %13, i32 0, i32 2
  %14 = load i64, i64* %used, align 8
  %capacity = getelementptr inbounds %struct.imp_map, %struct.imp_map* %13, i32 0, i32 1
  %15 = load i64, i64* %capacity, align 8
  %cmp = icmp eq i64 %14, %15
  br i1 %cmp, label %land.lhs.true, label %if.end8

land.lhs.true:
  %call6 = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %view)
  br i1 %call6, label %if.end8, label %return

if.end8:
  %16 = load i64, i64* %view, align 8
  %17 = inttoptr i64 %16 to i8*
  %18 = bitcast i8* %17 to %struct.imp_map*
  %used12 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %18, i32 0, i32 2
  %19 = load i64, i64* %used12, align 8
  %entries.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %18, i32 0, i32 7
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i, i64 0, i64 0
  %20 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %20, i32 0, i32 5
  %21 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %21, i32 0, i32 1
  %22 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %22 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i = add nsw i64 1, %div.i.i.i
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %23 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %23, i32 0, i32 1
  %24 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i = add i32 %24, 7
  %conv.i3.i.i = zext i32 %add.i.i.i to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i = add nsw i64 %add.i.i, %div.i4.i.i
  %mul.i = mul nsw i64 %19, %add2.i.i
  %add.ptr.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i
  store i64 %hash, i64* %add.ptr.i, align 8
  %25 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i30 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %25, i32 0, i32 5
  %26 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i30, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %26, i32 0, i32 1
  %27 = load i32, i32* %size.i.i, align 4
  %conv.i.i = zext i32 %27 to i64
  %div.i.i = sdiv i64 %conv.i.i, 8
  %add.i = add nsw i64 1, %div.i.i
  %28 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %28, i32 0, i32 1
  %29 = load i32, i32* %size.i2.i, align 4
  %add.i.i32 = add i32 %29, 7
  %conv.i3.i = zext i32 %add.i.i32 to i64
  %div.i4.i = udiv i64 %conv.i3.i, 8
  %add2.i = add nsw i64 %add.i, %div.i4.i
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 1, %if.end8 ], [ %inc, %cond.end ]
  %cmp16 = icmp slt i64 %i.0, %add2.i
  br i1 %cmp16, label %for.body, label %for.end

for.body:
  %30 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i34 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %30, i32 0, i32 5
  %31 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i34, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %31, i32 0, i32 1
  %32 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %32 to i64
  %div.i = sdiv i64 %conv.i, 8
  %cmp18 = icmp sle i64 %i.0, %div.i
  br i1 %cmp18, label %cond.true, label %cond.end

cond.true:
  %sub = sub nsw i64 %i.0, 1
  %arrayidx19 = getelementptr inbounds i64, i64* %key, i64 %sub
  %33 = load i64, i64* %arrayidx19, align 8
  br label %cond.end

cond.end:
  %cond = phi i64 [ %33, %cond.true ], [ 0, %for.body ]
  %arrayidx20 = getelementptr inbounds i64, i64* %add.ptr.i, i64 %i.0
  store i64 %cond, i64* %arrayidx20, align 8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  %34 = load i64, i64* %used12, align 8
  %inc22 = add nsw i64 %34, 1
  store i64 %inc22, i64* %used12, align 8
  %recent = getelementptr inbounds %struct.imp_map, %struct.imp_map* %18, i32 0, i32 4
  store i64 %34, i64* %recent, align 8
  %capacity.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %18, i32 0, i32 1
  %35 = load i64, i64* %capacity.i.i, align 8
  %36 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %36, i32 0, i32 5
  %37 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i.i, align 8
  %size.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %37, i32 0, i32 1
  %38 = load i32, i32* %size.i.i.i.i.i, align 4
  %conv.i.i.i.i.i = zext i32 %38 to i64
  %div.i.i.i.i.i = sdiv i64 %conv.i.i.i.i.i, 8
  %add.i.i.i.i = add nsw i64 1, %div.i.i.i.i.i
  %39 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %39, i32 0, i32 1
  %40 = load i32, i32* %size.i2.i.i.i.i, align 4
  %add.i.i.i.i.i = add i32 %40, 7
  %conv.i3.i.i.i.i = zext i32 %add.i.i.i.i.i to i64
  %div.i4.i.i.i.i = udiv i64 %conv.i3.i.i.i.i, 8
  %add2.i.i.i.i = add nsw i64 %add.i.i.i.i, %div.i4.i.i.i.i
  %mul.i.i.i = mul nsw i64 %35, %add2.i.i.i.i
  %add.ptr.i.i.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i.i.i
  %41 = bitcast i64* %add.ptr.i.i.i to i32*
  %mul.i.i = mul nsw i64 2, %35
  %sub.i.i = sub nsw i64 %mul.i.i, 1
  %conv.i.i35 = trunc i64 %sub.i.i to i32
  %shr.i.i = lshr i64 %hash, 32
  %conv.i18.i = trunc i64 %shr.i.i to i32
  %neg.i.i = xor i32 %conv.i.i35, -1
  %and.i.i = and i32 %conv.i18.i, %neg.i.i
  %conv.i36 = trunc i64 %hash to i32
  %and.i = and i32 %conv.i36, %conv.i.i35
  br label %while.cond.i

while.cond.i:
  %at.0.i = phi i32 [ %and.i, %for.end ], [ %and17.i, %while.body.i ]
  %idxprom.i = zext i32 %at.0.i to i64
  %arrayidx.i37 = getelementptr inbounds i32, i32* %41, i64 %idxprom.i
  %42 = load i32, i32* %arrayidx.i37, align 4
  %cmp.i38 = icmp ne i32 %42, 0
  br i1 %cmp.i38, label %land.rhs.i, label %enter.exit

land.rhs.i:
  %and6.i = and i32 %42, %neg.i.i
  %cmp7.i = icmp ne i32 %and6.i, %and.i.i
  br i1 %cmp7.i, label %while.body.i, label %lor.rhs.i

lor.rhs.i:
  %and11.i = and i32 %42, %conv.i.i35
  %sub.i = sub i32 %and11.i, 1
  %conv12.i = zext i32 %sub.i to i64
  %43 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i.i19.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %43, i32 0, i32 5
  %44 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i19.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %44, i32 0, i32 1
  %45 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %45 to i64
  %div.i.i.i.i = sdiv i64 %conv.i.i.i.i, 8
  %add.i.i.i39 = add nsw i64 1, %div.i.i.i.i
  %46 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %46, i32 0, i32 1
  %47 = load i32, i32* %size.i2.i.i.i, align 4
  %add.i.i.i20.i = add i32 %47, 7
  %conv.i3.i.i.i = zext i32 %add.i.i.i20.i to i64
  %div.i4.i.i.i = udiv i64 %conv.i3.i.i.i, 8
  %add2.i.i.i = add nsw i64 %add.i.i.i39, %div.i4.i.i.i
  %mul.i21.i = mul nsw i64 %conv12.i, %add2.i.i.i
  %add.ptr.i.i40 = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i21.i
  %48 = load i64, i64* %add.ptr.i.i40, align 8
  %cmp15.i = icmp ne i64 %48, 0
  br i1 %cmp15.i, label %while.body.i, label %enter.exit

while.body.i:
  %add.i41 = add i32 %at.0.i, 1
  %and17.i = and i32 %add.i41, %conv.i.i35
  br label %while.cond.i

enter.exit:
  %conv19.i = trunc i64 %inc22 to i32
  %or.i = or i32 %and.i.i, %conv19.i
  store i32 %or.i, i32* %arrayidx.i37, align 4
  %arrayidx24 = getelementptr inbounds i64, i64* %view, i64 1
  %49 = load i64, i64* %arrayidx24, align 8
  %inc25 = add nsw i64 %49, 1
  store i64 %inc25, i64* %arrayidx24, align 8
  %add.ptr.i42 = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %50 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i44 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %50, i32 0, i32 5
  %51 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i44, align 8
  %size.i.i45 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %51, i32 0, i32 1
  %52 = load i32, i32* %size.i.i45, align 4
  %conv.i.i46 = zext i32 %52 to i64
  %div.i.i47 = sdiv i64 %conv.i.i46, 8
  %add.ptr2.i = getelementptr inbounds i64, i64* %add.ptr.i42, i64 %div.i.i47
  br label %return

return:
  %retval.0 = phi i64* [ %add.ptr2.i, %enter.exit ], [ null, %imp_share_text.exit ], [ null, %land.lhs.true ]
  ret i64* %retval.0
}

define internal zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %view) noinline nounwind {
entry:
  %0 = load i64, i64* %view, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_map*
  %arrayidx1 = getelementptr inbounds i64, i64* %view, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %capacity2 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 1
  %4 = load i64, i64* %capacity2, align 8
  %div = sdiv i64 %4, 2
  %cmp = icmp sgt i64 %3, %div
  %mul = mul nsw i64 2, %4
  %cond = select i1 %cmp, i64 %mul, i64 %4
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %5 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %5 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %if.end

lor.rhs.i.i:
  %add.i.i = add nsw i64 %cond, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %6 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %6, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %if.end

if.end:
  %7 = load i64, i64* %view, align 8
  %8 = inttoptr i64 %7 to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %8, i64 -32
  %9 = bitcast i8* %add.ptr.i to %struct.imp_block*
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %10 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %10, i32 0, i32 5
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 1
  %12 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %12 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i17 = add nsw i64 1, %div.i.i.i
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %13 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 1
  %14 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i = add i32 %14, 7
  %conv.i3.i.i = zext i32 %add.i.i.i to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i18 = add nsw i64 %add.i.i17, %div.i4.i.i
  %mul.i = mul nsw i64 %add2.i.i18, 8
  %add.i = add nsw i64 %mul.i, 8
  %cmp.i = icmp sgt i64 %cond, 1073741824
  %mul1.i = mul nsw i64 %cond, %add.i
  %add2.i = add nsw i64 56, %mul1.i
  %cond.i = select i1 %cmp.i, i64 9223372036854775807, i64 %add2.i
  %size = getelementptr inbounds %struct.imp_block, %struct.imp_block* %9, i32 0, i32 2
  %15 = load i64, i64* %size, align 8
  %cmp9 = icmp sgt i64 %cond.i, %15
  br i1 %cmp9, label %if.then10, label %if.end13

if.then10:
  %call12 = call i64* @rt.imp_heap_enlarge(%struct.imp_machine* %machine, i64 %site, %struct.imp_block* %9, i64 %cond.i)
  %16 = bitcast i64* %call12 to %struct.imp_map*
  br label %if.end13

if.end13:
  %map.0 = phi %struct.imp_map* [ %16, %if.then10 ], [ %2, %if.end ]
  %tobool = icmp ne %struct.imp_map* %map.0, null
  br i1 %tobool, label %if.end15, label %return

if.end15:
  call void @rt.rebuild(%struct.imp_datatype* %type, %struct.imp_map* %map.0, i64 %cond)
  %17 = bitcast %struct.imp_map* %map.0 to i8*
  %18 = ptrtoint i8* %17 to i64
  store i64 %18, i64* %view, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end15 ], [ false, %if.end13 ]
  ret i1 %retval.0
}

define internal void @rt.rebuild(%struct.imp_datatype* %type, %struct.imp_map* %map, i64 %capacity) noinline nounwind {
entry:
  %first = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 3
  %0 = load i64, i64* %first, align 8
  br label %for.cond

for.cond:
  %position.0 = phi i64 [ %0, %entry ], [ %inc6, %for.inc ]
  %count.0 = phi i64 [ 0, %entry ], [ %count.1, %for.inc ]
  %used = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 2
  %1 = load i64, i64* %used, align 8
  %cmp = icmp slt i64 %position.0, %1
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %entries.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 7
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i, i64 0, i64 0
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %2 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %2, i32 0, i32 5
  %3 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %3, i32 0, i32 1
  %4 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %4 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i = add nsw i64 1, %div.i.i.i
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 1
  %6 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i = add i32 %6, 7
  %conv.i3.i.i = zext i32 %add.i.i.i to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i = add nsw i64 %add.i.i, %div.i4.i.i
  %mul.i = mul nsw i64 %position.0, %add2.i.i
  %add.ptr.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i
  %7 = load i64, i64* %add.ptr.i, align 8
  %cmp2 = icmp ne i64 %7, 0
  br i1 %cmp2, label %land.lhs.true, label %for.inc

land.lhs.true:
  %inc = add nsw i64 %count.0, 1
  %cmp3 = icmp ne i64 %position.0, %count.0
  br i1 %cmp3, label %if.then, label %for.inc

if.then:
  %mul.i48 = mul nsw i64 %count.0, %add2.i.i
  %add.ptr.i49 = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i48
  %8 = bitcast i64* %add.ptr.i49 to i8*
  %9 = bitcast i64* %add.ptr.i to i8*
  %mul = mul i64 %add2.i.i, 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %8, i8* align 8 %9, i64 %mul, i1 false)
  br label %for.inc

for.inc:
  %count.1 = phi i64 [ %inc, %if.then ], [ %inc, %land.lhs.true ], [ %count.0, %for.body ]
  %inc6 = add nsw i64 %position.0, 1
  br label %for.cond

for.end:
  %cmp7 = icmp eq i64 %count.0, 0
  br i1 %cmp7, label %if.then8, label %if.end11

if.then8:
  %entries = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 7
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %entries, i64 0, i64 0
  %10 = bitcast i64* %arraydecay to i8*
  %keys.i.i.i52 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i52, align 8
  %element.i.i.i53 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 5
  %12 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i53, align 8
  %size.i.i54 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %12, i32 0, i32 1
  %13 = load i32, i32* %size.i.i54, align 4
  %conv.i.i55 = zext i32 %13 to i64
  %div.i.i56 = sdiv i64 %conv.i.i55, 8
  %add.i57 = add nsw i64 1, %div.i.i56
  %element.i.i58 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i58, align 8
  %size.i2.i59 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 1
  %15 = load i32, i32* %size.i2.i59, align 4
  %add.i.i60 = add i32 %15, 7
  %conv.i3.i61 = zext i32 %add.i.i60 to i64
  %div.i4.i62 = udiv i64 %conv.i3.i61, 8
  %add2.i63 = add nsw i64 %add.i57, %div.i4.i62
  %mul10 = mul i64 %add2.i63, 8
  call void @llvm.memset.p0i8.i64(i8* align 8 %10, i8 0, i64 %mul10, i1 false)
  br label %if.end11

if.end11:
  %seed12 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 0
  %16 = load i64, i64* %seed12, align 8
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 0
  store i64 %16, i64* %.compoundliteral.sroa.0.0..sroa_idx, align 8
  %.compoundliteral.sroa.2.0..sroa_idx4 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 1
  store i64 %capacity, i64* %.compoundliteral.sroa.2.0..sroa_idx4, align 8
  %.compoundliteral.sroa.3.0..sroa_idx5 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 2
  store i64 %count.0, i64* %.compoundliteral.sroa.3.0..sroa_idx5, align 8
  %.compoundliteral.sroa.4.0..sroa_idx6 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 3
  store i64 0, i64* %.compoundliteral.sroa.4.0..sroa_idx6, align 8
  %.compoundliteral.sroa.5.0..sroa_idx7 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 4
  store i64 0, i64* %.compoundliteral.sroa.5.0..sroa_idx7, align 8
  %.compoundliteral.sroa.6.0..sroa_idx8 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 5
  store i64 -1, i64* %.compoundliteral.sroa.6.0..sroa_idx8, align 8
  %.compoundliteral.sroa.7.0..sroa_idx9 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i64 0, i32 6
  store i64 0, i64* %.compoundliteral.sroa.7.0..sroa_idx9, align 8
  %capacity.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 1
  %17 = load i64, i64* %capacity.i, align 8
  %entries.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %map, i32 0, i32 7
  %arraydecay.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i, i64 0, i64 0
  %keys.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %18 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %18, i32 0, i32 5
  %19 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %19, i32 0, i32 1
  %20 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %20 to i64
  %div.i.i.i.i = sdiv i64 %conv.i.i.i.i, 8
  %add.i.i.i64 = add nsw i64 1, %div.i.i.i.i
  %element.i.i.i.i65 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %21 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i65, align 8
  %size.i2.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %21, i32 0, i32 1
  %22 = load i32, i32* %size.i2.i.i.i, align 4
  %add.i.i.i.i = add i32 %22, 7
  %conv.i3.i.i.i = zext i32 %add.i.i.i.i to i64
  %div.i4.i.i.i = udiv i64 %conv.i3.i.i.i, 8
  %add2.i.i.i = add nsw i64 %add.i.i.i64, %div.i4.i.i.i
  %mul.i.i = mul nsw i64 %17, %add2.i.i.i
  %add.ptr.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i.i
  %23 = bitcast i64* %add.ptr.i.i to i32*
  %24 = bitcast i32* %23 to i8*
  %mul17 = mul i64 2, %capacity
  %mul18 = mul i64 %mul17, 4
  call void @llvm.memset.p0i8.i64(i8* align 4 %24, i8 0, i64 %mul18, i1 false)
  br label %for.cond20

for.cond20:
  %position19.0 = phi i64 [ 0, %if.end11 ], [ %add18.i, %enter.exit ]
  %cmp21 = icmp slt i64 %position19.0, %count.0
  br i1 %cmp21, label %for.body22, label %for.end27

for.body22:
  %25 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i69 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %25, i32 0, i32 5
  %26 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i69, align 8
  %size.i.i.i70 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %26, i32 0, i32 1
  %27 = load i32, i32* %size.i.i.i70, align 4
  %conv.i.i.i71 = zext i32 %27 to i64
  %div.i.i.i72 = sdiv i64 %conv.i.i.i71, 8
  %add.i.i73 = add nsw i64 1, %div.i.i.i72
  %28 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i65, align 8
  %size.i2.i.i75 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %28, i32 0, i32 1
  %29 = load i32, i32* %size.i2.i.i75, align 4
  %add.i.i.i76 = add i32 %29, 7
  %conv.i3.i.i77 = zext i32 %add.i.i.i76 to i64
  %div.i4.i.i78 = udiv i64 %conv.i3.i.i77, 8
  %add2.i.i79 = add nsw i64 %add.i.i73, %div.i4.i.i78
  %mul.i80 = mul nsw i64 %position19.0, %add2.i.i79
  %add.ptr.i81 = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i80
  %30 = load i64, i64* %add.ptr.i81, align 8
  %31 = load i64, i64* %capacity.i, align 8
  %mul.i.i.i = mul nsw i64 %31, %add2.i.i79
  %add.ptr.i.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i.i.i
  %32 = bitcast i64* %add.ptr.i.i.i to i32*
  %mul.i.i84 = mul nsw i64 2, %31
  %sub.i.i = sub nsw i64 %mul.i.i84, 1
  %conv.i.i85 = trunc i64 %sub.i.i to i32
  %shr.i.i = lshr i64 %30, 32
  %conv.i18.i = trunc i64 %shr.i.i to i32
  %neg.i.i = xor i32 %conv.i.i85, -1
  %and.i.i = and i32 %conv.i18.i, %neg.i.i
  %conv.i = trunc i64 %30 to i32
  %and.i = and i32 %conv.i, %conv.i.i85
  br label %while.cond.i

while.cond.i:
  %at.0.i = phi i32 [ %and.i, %for.body22 ], [ %and17.i, %while.body.i ]
  %idxprom.i = zext i32 %at.0.i to i64
  %arrayidx.i = getelementptr inbounds i32, i32* %32, i64 %idxprom.i
  %33 = load i32, i32* %arrayidx.i, align 4
  %cmp.i = icmp ne i32 %33, 0
  br i1 %cmp.i, label %land.rhs.i, label %enter.exit

land.rhs.i:
  %and6.i = and i32 %33, %neg.i.i
  %cmp7.i = icmp ne i32 %and6.i, %and.i.i
  br i1 %cmp7.i, label %while.body.i, label %lor.rhs.i

lor.rhs.i:
  %and11.i = and i32 %33, %conv.i.i85
  %sub.i = sub i32 %and11.i, 1
  %conv12.i = zext i32 %sub.i to i64
  %34 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i19.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %34, i32 0, i32 5
  %35 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i19.i, align 8
  %size.i.i.i.i86 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %35, i32 0, i32 1
  %36 = load i32, i32* %size.i.i.i.i86, align 4
  %conv.i.i.i.i87 = zext i32 %36 to i64
  %div.i.i.i.i88 = sdiv i64 %conv.i.i.i.i87, 8
  %add.i.i.i89 = add nsw i64 1, %div.i.i.i.i88
  %37 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i65, align 8
  %size.i2.i.i.i90 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %37, i32 0, i32 1
  %38 = load i32, i32* %size.i2.i.i.i90, align 4
  %add.i.i.i20.i = add i32 %38, 7
  %conv.i3.i.i.i91 = zext i32 %add.i.i.i20.i to i64
  %div.i4.i.i.i92 = udiv i64 %conv.i3.i.i.i91, 8
  %add2.i.i.i93 = add nsw i64 %add.i.i.i89, %div.i4.i.i.i92
  %mul.i21.i = mul nsw i64 %conv12.i, %add2.i.i.i93
  %add.ptr.i.i94 = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i21.i
  %39 = load i64, i64* %add.ptr.i.i94, align 8
  %cmp15.i = icmp ne i64 %39, 0
  br i1 %cmp15.i, label %while.body.i, label %enter.exit

while.body.i:
  %add.i95 = add i32 %at.0.i, 1
  %and17.i = and i32 %add.i95, %conv.i.i85
  br label %while.cond.i

enter.exit:
  %add18.i = add nsw i64 %position19.0, 1
  %conv19.i = trunc i64 %add18.i to i32
  %or.i = or i32 %and.i.i, %conv19.i
  store i32 %or.i, i32* %arrayidx.i, align 4
  br label %for.cond20

for.end27:
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_get(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %hash.i = alloca i64, align 8
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_map*
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 2
  %3 = bitcast i64* %hash.i to i8*
  %tobool.i = icmp ne %struct.imp_map* %2, null
  br i1 %tobool.i, label %cond.true.i, label %imp_map_find.exit

cond.true.i:
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 0
  %6 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i = icmp eq i32 %6, 7
  br i1 %cmp.i.i.i, label %cond.true.i.i, label %cond.false.i.i

cond.true.i.i:
  %call1.i.i = call i64* @rt.search_text(%struct.imp_datatype* %type, %struct.imp_map* %2, i64* %add.ptr, i64* %hash.i) nounwind
  br label %imp_map_find.exit

cond.false.i.i:
  %call2.i.i = call i64* @rt.search_int(%struct.imp_datatype* %type, %struct.imp_map* %2, i64* %add.ptr, i64* %hash.i) nounwind
  br label %imp_map_find.exit

imp_map_find.exit:
  %cond.i = phi i64* [ null, %entry ], [ %call1.i.i, %cond.true.i.i ], [ %call2.i.i, %cond.false.i.i ]
  %7 = bitcast i64* %cond.i to i8*
  %8 = ptrtoint i8* %7 to i64
  store i64 %8, i64* %slots, align 8
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %9 = load i8, i8* %is_watched.i, align 8
  %tobool.i5 = trunc i8 %9 to i1
  br i1 %tobool.i5, label %lor.lhs.false.i, label %spend_on_key.exit

lor.lhs.false.i:
  %keys.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %10 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i, align 8
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %10, i32 0, i32 5
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 0
  %12 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %12, 7
  br i1 %cmp.i.i, label %lor.rhs.i, label %spend_on_key.exit

lor.rhs.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %13 = load i64, i64* %arrayidx.i, align 8
  %add.i.i.i = add nsw i64 %13, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %14 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %14, %add.i.i.i
  %cmp.i.i.i6 = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i6, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %spend_on_key.exit

spend_on_key.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_look_up(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %hash.i.i = alloca i64, align 8
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 2
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_map*
  %3 = bitcast i64* %hash.i.i to i8*
  %tobool.i.i = icmp ne %struct.imp_map* %2, null
  br i1 %tobool.i.i, label %cond.true.i.i, label %imp_map_find.exit.i

cond.true.i.i:
  %keys.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %kind.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 0
  %6 = load i32, i32* %kind.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp eq i32 %6, 7
  br i1 %cmp.i.i.i.i, label %cond.true.i.i.i, label %cond.false.i.i.i

cond.true.i.i.i:
  %call1.i.i.i = call i64* @rt.search_text(%struct.imp_datatype* %type, %struct.imp_map* %2, i64* %add.ptr, i64* %hash.i.i) nounwind
  br label %imp_map_find.exit.i

cond.false.i.i.i:
  %call2.i.i.i = call i64* @rt.search_int(%struct.imp_datatype* %type, %struct.imp_map* %2, i64* %add.ptr, i64* %hash.i.i) nounwind
  br label %imp_map_find.exit.i

imp_map_find.exit.i:
  %cond.i.i = phi i64* [ null, %entry ], [ %call1.i.i.i, %cond.true.i.i.i ], [ %call2.i.i.i, %cond.false.i.i.i ]
  %7 = bitcast i64* %cond.i.i to i8*
  %8 = ptrtoint i8* %7 to i64
  store i64 %8, i64* %slots, align 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %9 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i5.i = trunc i8 %9 to i1
  br i1 %tobool.i5.i, label %lor.lhs.false.i.i, label %if.end

lor.lhs.false.i.i:
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %10 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %10, i32 0, i32 5
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 0
  %12 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i = icmp eq i32 %12, 7
  br i1 %cmp.i.i.i, label %lor.rhs.i.i, label %if.end

lor.rhs.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %13 = load i64, i64* %arrayidx.i.i, align 8
  %add.i.i.i.i = add nsw i64 %13, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %14 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %14, %add.i.i.i.i
  %cmp.i.i.i6.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i6.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %if.end

if.end:
  %15 = load i64, i64* %slots, align 8
  %cmp = icmp ne i64 %15, 0
  br i1 %cmp, label %return, label %if.end2

if.end2:
  %keys.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %16 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %16, i32 0, i32 5
  %17 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 0
  %18 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %18, 7
  br i1 %cmp.i, label %cond.true, label %cond.false

cond.true:
  %19 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %20 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %19, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %20, 1
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %19, 0
  %.fca.1.insert = insertvalue [2 x i64] %.fca.0.insert, i64 %20, 1
  %call5 = call zeroext i1 @rt.imp_fail_quoting(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_missing_text_key, [2 x i64] %.fca.1.insert)
  %conv = zext i1 %call5 to i32
  br label %cond.end

cond.false:
  %21 = load i64, i64* %add.ptr, align 8
  %call7 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_missing_int_key, i64 %21)
  %conv8 = zext i1 %call7 to i32
  br label %cond.end

cond.end:
  %cond = phi i32 [ %conv, %cond.true ], [ %conv8, %cond.false ]
  %tobool = icmp ne i32 %cond, 0
  br label %return

return:
  %retval.0 = phi i1 [ %tobool, %cond.end ], [ true, %if.end ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_has_key(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %hash.i = alloca i64, align 8
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %0 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %0 to i1
  br i1 %tobool.i, label %lor.lhs.false.i, label %spend_on_key.exit

lor.lhs.false.i:
  %keys.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i, align 8
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %1, i32 0, i32 5
  %2 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %2, i32 0, i32 0
  %3 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %3, 7
  br i1 %cmp.i.i, label %lor.rhs.i, label %spend_on_key.exit

lor.rhs.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 1
  %4 = load i64, i64* %arrayidx.i, align 8
  %add.i.i.i = add nsw i64 %4, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %5 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %5, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %spend_on_key.exit

spend_on_key.exit:
  %keys.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 5
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %8 to i64
  %div.i = sdiv i64 %conv.i, 8
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 %div.i
  %9 = load i64, i64* %arrayidx, align 8
  %10 = inttoptr i64 %9 to i8*
  %11 = bitcast i8* %10 to %struct.imp_map*
  %12 = bitcast i64* %hash.i to i8*
  %tobool.i6 = icmp ne %struct.imp_map* %11, null
  br i1 %tobool.i6, label %cond.true.i, label %imp_map_find.exit

cond.true.i:
  %13 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 5
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 0
  %15 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i7 = icmp eq i32 %15, 7
  br i1 %cmp.i.i.i7, label %cond.true.i.i, label %cond.false.i.i

cond.true.i.i:
  %call1.i.i = call i64* @rt.search_text(%struct.imp_datatype* %type, %struct.imp_map* %11, i64* %slots, i64* %hash.i) nounwind
  br label %imp_map_find.exit

cond.false.i.i:
  %call2.i.i = call i64* @rt.search_int(%struct.imp_datatype* %type, %struct.imp_map* %11, i64* %slots, i64* %hash.i) nounwind
  br label %imp_map_find.exit

imp_map_find.exit:
  %cond.i = phi i64* [ null, %spend_on_key.exit ], [ %call1.i.i, %cond.true.i.i ], [ %call2.i.i, %cond.false.i.i ]
  %cmp = icmp ne i64* %cond.i, null
  %conv = zext i1 %cmp to i32
  %conv4 = sext i32 %conv to i64
  store i64 %conv4, i64* %slots, align 8
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_remove_key(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %hash.i = alloca i64, align 8
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %3 = load i64, i64* %2, align 8
  %4 = inttoptr i64 %3 to i8*
  %5 = bitcast i8* %4 to %struct.imp_map*
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 1
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %6 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %6 to i1
  br i1 %tobool.i, label %lor.lhs.false.i, label %if.end

lor.lhs.false.i:
  %keys.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i, align 8
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 5
  %8 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %8, i32 0, i32 0
  %9 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %9, 7
  br i1 %cmp.i.i, label %lor.rhs.i, label %if.end

lor.rhs.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %10 = load i64, i64* %arrayidx.i, align 8
  %add.i.i.i = add nsw i64 %10, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %11 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %11, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %if.end

if.end:
  %12 = bitcast i64* %hash.i to i8*
  %tobool.i28 = icmp ne %struct.imp_map* %5, null
  br i1 %tobool.i28, label %cond.true.i, label %imp_map_find.exit

cond.true.i:
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %13 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %13, i32 0, i32 5
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 0
  %15 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i29 = icmp eq i32 %15, 7
  br i1 %cmp.i.i.i29, label %cond.true.i.i, label %cond.false.i.i

cond.true.i.i:
  %call1.i.i = call i64* @rt.search_text(%struct.imp_datatype* %type, %struct.imp_map* %5, i64* %add.ptr, i64* %hash.i) nounwind
  br label %imp_map_find.exit

cond.false.i.i:
  %call2.i.i = call i64* @rt.search_int(%struct.imp_datatype* %type, %struct.imp_map* %5, i64* %add.ptr, i64* %hash.i) nounwind
  br label %imp_map_find.exit

imp_map_find.exit:
  %cond.i = phi i64* [ null, %if.end ], [ %call1.i.i, %cond.true.i.i ], [ %call2.i.i, %cond.false.i.i ]
  %cmp = icmp ne i64* %cond.i, null
  %conv = zext i1 %cmp to i32
  %conv6 = sext i32 %conv to i64
  store i64 %conv6, i64* %slots, align 8
  br i1 %cmp, label %if.end9, label %return

if.end9:
  %add.ptr11 = getelementptr inbounds i64, i64* %cond.i, i64 -1
  %keys.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %16 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %16, i32 0, i32 5
  %17 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 1
  %18 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %18 to i64
  %div.i = sdiv i64 %conv.i, 8
  %idx.neg = sub i64 0, %div.i
  %add.ptr13 = getelementptr inbounds i64, i64* %add.ptr11, i64 %idx.neg
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 0
  %19 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp eq i32 %19, 7
  br i1 %cmp.i, label %if.then15, label %if.end18

if.then15:
  %add.ptr.i = getelementptr inbounds i64, i64* %add.ptr13, i64 1
  %arrayidx17 = getelementptr inbounds i64, i64* %add.ptr.i, i64 2
  %20 = load i64, i64* %arrayidx17, align 8
  %cmp.i.i32 = icmp ugt i64 %20, 1
  br i1 %cmp.i.i32, label %land.lhs.true.i, label %if.end18

land.lhs.true.i:
  %21 = inttoptr i64 %20 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %21, i64 -32
  %22 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %23 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %22, i32 0, i32 3
  %owners.i = bitcast %union.anon* %23 to i64*
  %24 = load i64, i64* %owners.i, align 8
  %dec.i = add nsw i64 %24, -1
  store i64 %dec.i, i64* %owners.i, align 8
  %cmp.i33 = icmp eq i64 %dec.i, 0
  br i1 %cmp.i33, label %if.then.i, label %if.end18

if.then.i:
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %22) nounwind
  br label %if.end18

if.end18:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %25 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %26 = bitcast i64* %cond.i to i8*
  %owns_memory.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %25, i32 0, i32 3
  %27 = load i8, i8* %owns_memory.i.i, align 4
  %tobool.i.i = trunc i8 %27 to i1
  br i1 %tobool.i.i, label %if.then.i.i, label %imp_rt_release.exit

if.then.i.i:
  %call.i.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %25, i8* %26, i64 1) nounwind
  br label %imp_rt_release.exit

imp_rt_release.exit:
  %28 = bitcast i64* %add.ptr13 to i8*
  %29 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i35 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %29, i32 0, i32 5
  %30 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i35, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %30, i32 0, i32 1
  %31 = load i32, i32* %size.i.i, align 4
  %conv.i.i = zext i32 %31 to i64
  %div.i.i = sdiv i64 %conv.i.i, 8
  %add.i = add nsw i64 1, %div.i.i
  %32 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i2.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %32, i32 0, i32 1
  %33 = load i32, i32* %size.i2.i, align 4
  %add.i.i = add i32 %33, 7
  %conv.i3.i = zext i32 %add.i.i to i64
  %div.i4.i = udiv i64 %conv.i3.i, 8
  %add2.i = add nsw i64 %add.i, %div.i4.i
  %mul = mul i64 %add2.i, 8
  call void @llvm.memset.p0i8.i64(i8* align 8 %28, i8 0, i64 %mul, i1 false)
  %last_rank = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i32 0, i32 5
  store i64 -1, i64* %last_rank, align 8
  br label %while.cond

while.cond:
  %first = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i32 0, i32 3
  %34 = load i64, i64* %first, align 8
  %used = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i32 0, i32 2
  %35 = load i64, i64* %used, align 8
  %cmp20 = icmp slt i64 %34, %35
  br i1 %cmp20, label %land.rhs, label %while.end

land.rhs:
  %entries.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i32 0, i32 7
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i, i64 0, i64 0
  %36 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i.i.i38 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %36, i32 0, i32 5
  %37 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i38, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %37, i32 0, i32 1
  %38 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %38 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i39 = add nsw i64 1, %div.i.i.i
  %39 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %39, i32 0, i32 1
  %40 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i41 = add i32 %40, 7
  %conv.i3.i.i = zext i32 %add.i.i.i41 to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i = add nsw i64 %add.i.i39, %div.i4.i.i
  %mul.i = mul nsw i64 %34, %add2.i.i
  %add.ptr.i42 = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i
  %41 = load i64, i64* %add.ptr.i42, align 8
  %cmp25 = icmp eq i64 %41, 0
  br i1 %cmp25, label %while.body, label %while.end

while.body:
  %inc = add nsw i64 %34, 1
  store i64 %inc, i64* %first, align 8
  br label %while.cond

while.end:
  %arrayidx28 = getelementptr inbounds i64, i64* %2, i64 1
  %42 = load i64, i64* %arrayidx28, align 8
  %dec = add nsw i64 %42, -1
  store i64 %dec, i64* %arrayidx28, align 8
  %capacity = getelementptr inbounds %struct.imp_map, %struct.imp_map* %5, i32 0, i32 1
  %43 = load i64, i64* %capacity, align 8
  %div = sdiv i64 %43, 8
  %cmp29 = icmp slt i64 %dec, %div
  %cmp32 = icmp sgt i64 %43, 4
  %or.cond = and i1 %cmp29, %cmp32
  br i1 %or.cond, label %if.then34, label %return

if.then34:
  %div36 = sdiv i64 %43, 2
  call void @rt.rebuild(%struct.imp_datatype* %type, %struct.imp_map* %5, i64 %div36)
  br label %return

return:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_clear_map(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %owns_memory.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 3
  %3 = load i8, i8* %owns_memory.i.i, align 4
  %tobool.i.i = trunc i8 %3 to i1
  br i1 %tobool.i.i, label %if.then.i.i, label %imp_rt_release.exit

if.then.i.i:
  %call.i.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %type, i8* %1, i64 1) nounwind
  br label %imp_rt_release.exit

imp_rt_release.exit:
  %arrayidx1 = getelementptr inbounds i64, i64* %2, i64 1
  store i64 0, i64* %arrayidx1, align 8
  store i64 0, i64* %2, align 8
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_next_entry(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 2
  %0 = load i64, i64* %arrayidx, align 8
  %1 = load i64, i64* %slots, align 8
  %2 = inttoptr i64 %1 to i8*
  %3 = bitcast i8* %2 to %struct.imp_map*
  %tobool.i = icmp ne %struct.imp_map* %3, null
  br i1 %tobool.i, label %if.end.i, label %imp_map_next.exit

if.end.i:
  %first.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %3, i32 0, i32 3
  %4 = load i64, i64* %first.i, align 8
  %cmp.i = icmp slt i64 %0, %4
  %add.i = add nsw i64 %0, 1
  %cond.i = select i1 %cmp.i, i64 %4, i64 %add.i
  br label %for.cond.i

for.cond.i:
  %position.addr.0.i = phi i64 [ %cond.i, %if.end.i ], [ %inc.i, %for.inc.i ]
  %used.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %3, i32 0, i32 2
  %5 = load i64, i64* %used.i, align 8
  %cmp2.i = icmp slt i64 %position.addr.0.i, %5
  br i1 %cmp2.i, label %for.body.i, label %imp_map_next.exit

for.body.i:
  %entries.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %3, i32 0, i32 7
  %arraydecay.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i, i64 0, i64 0
  %keys.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 5
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %8 to i64
  %div.i.i.i.i = sdiv i64 %conv.i.i.i.i, 8
  %add.i.i.i = add nsw i64 1, %div.i.i.i.i
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %9 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i2.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %9, i32 0, i32 1
  %10 = load i32, i32* %size.i2.i.i.i, align 4
  %add.i.i.i.i = add i32 %10, 7
  %conv.i3.i.i.i = zext i32 %add.i.i.i.i to i64
  %div.i4.i.i.i = udiv i64 %conv.i3.i.i.i, 8
  %add2.i.i.i = add nsw i64 %add.i.i.i, %div.i4.i.i.i
  %mul.i.i = mul nsw i64 %position.addr.0.i, %add2.i.i.i
  %add.ptr.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i.i
  %11 = load i64, i64* %add.ptr.i.i, align 8
  %cmp3.i = icmp ne i64 %11, 0
  br i1 %cmp3.i, label %imp_map_next.exit, label %for.inc.i

for.inc.i:
  %inc.i = add nsw i64 %position.addr.0.i, 1
  br label %for.cond.i

imp_map_next.exit:
  %retval.0.i = phi i64 [ -1, %entry ], [ %position.addr.0.i, %for.body.i ], [ -1, %for.cond.i ]
  store i64 %retval.0.i, i64* %slots, align 8
  br i1 %tobool.i, label %lor.rhs, label %lor.end

lor.rhs:
  %cmp = icmp slt i64 %retval.0.i, 0
  br i1 %cmp, label %cond.true, label %cond.end

cond.true:
  %used = getelementptr inbounds %struct.imp_map, %struct.imp_map* %3, i32 0, i32 2
  %12 = load i64, i64* %used, align 8
  br label %cond.end

cond.end:
  %cond = phi i64 [ %12, %cond.true ], [ %retval.0.i, %lor.rhs ]
  %sub = sub nsw i64 %cond, %0
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %13 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %13 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %lor.end

lor.rhs.i.i:
  %add.i.i = add nsw i64 %sub, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %14 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %14, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %lor.end

lor.end:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_key_at(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_map*
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 2
  %3 = load i64, i64* %arrayidx1, align 8
  %recent = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 4
  store i64 %3, i64* %recent, align 8
  %entries.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 7
  %arraydecay.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i, i64 0, i64 0
  %keys.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 1
  %6 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %6 to i64
  %div.i.i.i.i = sdiv i64 %conv.i.i.i.i, 8
  %add.i.i.i = add nsw i64 1, %div.i.i.i.i
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i2.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size.i2.i.i.i, align 4
  %add.i.i.i.i = add i32 %8, 7
  %conv.i3.i.i.i = zext i32 %add.i.i.i.i to i64
  %div.i4.i.i.i = udiv i64 %conv.i3.i.i.i, 8
  %add2.i.i.i = add nsw i64 %add.i.i.i, %div.i4.i.i.i
  %mul.i.i = mul nsw i64 %3, %add2.i.i.i
  %add.ptr.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i.i
  %add.ptr.i5.i = getelementptr inbounds i64, i64* %add.ptr.i.i, i64 1
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 0
  %9 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %9, 7
  br i1 %cmp.i.i, label %if.then.i, label %if.else.i

if.then.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %add.ptr.i5.i, i64 1
  %10 = load i64, i64* %arrayidx.i, align 8
  %arrayidx.i.i = getelementptr inbounds i64, i64* %add.ptr.i5.i, i64 2
  %11 = load i64, i64* %arrayidx.i.i, align 8
  %cmp.i.i.i = icmp ugt i64 %11, 1
  br i1 %cmp.i.i.i, label %if.then.i.i, label %imp_share_text.exit.i

if.then.i.i:
  %12 = inttoptr i64 %11 to i8*
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %12, i64 -32
  %13 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %14 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %13, i32 0, i32 3
  %owners.i.i = bitcast %union.anon* %14 to i64*
  %15 = load i64, i64* %owners.i.i, align 8
  %inc.i.i = add nsw i64 %15, 1
  store i64 %inc.i.i, i64* %owners.i.i, align 8
  br label %imp_share_text.exit.i

imp_share_text.exit.i:
  %16 = load i64, i64* %add.ptr.i5.i, align 8
  store i64 %16, i64* %slots, align 8
  %arrayidx5.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  store i64 %10, i64* %arrayidx5.i.i, align 8
  %17 = load i64, i64* %arrayidx.i.i, align 8
  store i64 %17, i64* %arrayidx1, align 8
  br label %copy_key.exit

if.else.i:
  %18 = load i64, i64* %add.ptr.i5.i, align 8
  store i64 %18, i64* %slots, align 8
  br label %copy_key.exit

copy_key.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_keys(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_map*
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %keys.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %4 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i, align 8
  %element.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %4, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %5, i32 0, i32 1
  %6 = load i32, i32* %size, align 4
  %conv = zext i32 %6 to i64
  %mul = mul nsw i64 %3, %conv
  %call3 = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %mul, %struct.imp_datatype* %4)
  %7 = bitcast i64* %call3 to i8*
  %8 = ptrtoint i8* %7 to i64
  store i64 %8, i64* %slots, align 8
  br label %for.cond

for.cond:
  %key.0 = phi i64* [ %call3, %entry ], [ %add.ptr, %copy_key.exit ]
  %position.0 = phi i64 [ -1, %entry ], [ %position.1, %copy_key.exit ]
  %tobool = icmp ne i64* %key.0, null
  br i1 %tobool, label %land.rhs, label %land.end

land.rhs:
  %tobool.i = icmp ne %struct.imp_map* %2, null
  br i1 %tobool.i, label %if.end.i, label %imp_map_next.exit

if.end.i:
  %first.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 3
  %9 = load i64, i64* %first.i, align 8
  %cmp.i = icmp slt i64 %position.0, %9
  %add.i = add nsw i64 %position.0, 1
  %cond.i = select i1 %cmp.i, i64 %9, i64 %add.i
  br label %for.cond.i

for.cond.i:
  %position.addr.0.i = phi i64 [ %cond.i, %if.end.i ], [ %inc.i, %for.inc.i ]
  %used.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 2
  %10 = load i64, i64* %used.i, align 8
  %cmp2.i = icmp slt i64 %position.addr.0.i, %10
  br i1 %cmp2.i, label %for.body.i, label %imp_map_next.exit

for.body.i:
  %entries.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 7
  %arraydecay.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i, i64 0, i64 0
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 5
  %12 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %12, i32 0, i32 1
  %13 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %13 to i64
  %div.i.i.i.i = sdiv i64 %conv.i.i.i.i, 8
  %add.i.i.i = add nsw i64 1, %div.i.i.i.i
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i2.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 1
  %15 = load i32, i32* %size.i2.i.i.i, align 4
  %add.i.i.i.i = add i32 %15, 7
  %conv.i3.i.i.i = zext i32 %add.i.i.i.i to i64
  %div.i4.i.i.i = udiv i64 %conv.i3.i.i.i, 8
  %add2.i.i.i = add nsw i64 %add.i.i.i, %div.i4.i.i.i
  %mul.i.i = mul nsw i64 %position.addr.0.i, %add2.i.i.i
  %add.ptr.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i.i
  %16 = load i64, i64* %add.ptr.i.i, align 8
  %cmp3.i = icmp ne i64 %16, 0
  br i1 %cmp3.i, label %imp_map_next.exit, label %for.inc.i

for.inc.i:
  %inc.i = add nsw i64 %position.addr.0.i, 1
  br label %for.cond.i

imp_map_next.exit:
  %retval.0.i = phi i64 [ -1, %land.rhs ], [ %position.addr.0.i, %for.body.i ], [ -1, %for.cond.i ]
  %cmp = icmp sge i64 %retval.0.i, 0
  br label %land.end

land.end:
  %position.1 = phi i64 [ %retval.0.i, %imp_map_next.exit ], [ %position.0, %for.cond ]
  %17 = phi i1 [ false, %for.cond ], [ %cmp, %imp_map_next.exit ]
  br i1 %17, label %for.body, label %for.end

for.body:
  %entries.i.i13 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %2, i32 0, i32 7
  %arraydecay.i.i14 = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i13, i64 0, i64 0
  %18 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i, align 8
  %element.i.i.i.i.i16 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %18, i32 0, i32 5
  %19 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i16, align 8
  %size.i.i.i.i17 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %19, i32 0, i32 1
  %20 = load i32, i32* %size.i.i.i.i17, align 4
  %conv.i.i.i.i18 = zext i32 %20 to i64
  %div.i.i.i.i19 = sdiv i64 %conv.i.i.i.i18, 8
  %add.i.i.i20 = add nsw i64 1, %div.i.i.i.i19
  %element.i.i.i.i21 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %21 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i21, align 8
  %size.i2.i.i.i22 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %21, i32 0, i32 1
  %22 = load i32, i32* %size.i2.i.i.i22, align 4
  %add.i.i.i.i23 = add i32 %22, 7
  %conv.i3.i.i.i24 = zext i32 %add.i.i.i.i23 to i64
  %div.i4.i.i.i25 = udiv i64 %conv.i3.i.i.i24, 8
  %add2.i.i.i26 = add nsw i64 %add.i.i.i20, %div.i4.i.i.i25
  %mul.i.i27 = mul nsw i64 %position.1, %add2.i.i.i26
  %add.ptr.i.i28 = getelementptr inbounds i64, i64* %arraydecay.i.i14, i64 %mul.i.i27
  %add.ptr.i5.i = getelementptr inbounds i64, i64* %add.ptr.i.i28, i64 1
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %19, i32 0, i32 0
  %23 = load i32, i32* %kind.i.i, align 8
  %cmp.i.i = icmp eq i32 %23, 7
  br i1 %cmp.i.i, label %if.then.i, label %if.else.i

if.then.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %add.ptr.i5.i, i64 1
  %24 = load i64, i64* %arrayidx.i, align 8
  %arrayidx.i.i = getelementptr inbounds i64, i64* %add.ptr.i5.i, i64 2
  %25 = load i64, i64* %arrayidx.i.i, align 8
  %cmp.i.i.i = icmp ugt i64 %25, 1
  br i1 %cmp.i.i.i, label %if.then.i.i, label %imp_share_text.exit.i

if.then.i.i:
  %26 = inttoptr i64 %25 to i8*
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %26, i64 -32
  %27 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %28 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %27, i32 0, i32 3
  %owners.i.i = bitcast %union.anon* %28 to i64*
  %29 = load i64, i64* %owners.i.i, align 8
  %inc.i.i = add nsw i64 %29, 1
  store i64 %inc.i.i, i64* %owners.i.i, align 8
  br label %imp_share_text.exit.i

imp_share_text.exit.i:
  %30 = load i64, i64* %add.ptr.i5.i, align 8
  store i64 %30, i64* %key.0, align 8
  %arrayidx5.i.i = getelementptr inbounds i64, i64* %key.0, i64 1
  store i64 %24, i64* %arrayidx5.i.i, align 8
  %31 = load i64, i64* %arrayidx.i.i, align 8
  %arrayidx7.i.i = getelementptr inbounds i64, i64* %key.0, i64 2
  store i64 %31, i64* %arrayidx7.i.i, align 8
  br label %copy_key.exit

if.else.i:
  %32 = load i64, i64* %add.ptr.i5.i, align 8
  store i64 %32, i64* %key.0, align 8
  br label %copy_key.exit

copy_key.exit:
  %33 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i, align 8
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %33, i32 0, i32 5
  %34 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %34, i32 0, i32 1
  %35 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %35 to i64
  %div.i = sdiv i64 %conv.i, 8
  %add.ptr = getelementptr inbounds i64, i64* %key.0, i64 %div.i
  br label %for.cond

for.end:
  %36 = load i64, i64* %slots, align 8
  %cmp10 = icmp ne i64 %36, 0
  ret i1 %cmp10
}

define linkonce_odr zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %used = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %0 = load i64, i64* %used, align 8
  %cmp = icmp eq i64 %0, 0
  br i1 %cmp, label %return, label %if.end

if.end:
  %buffer = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 0
  %1 = load i8*, i8** %buffer, align 8
  %sub = sub i64 %0, 1
  %arrayidx = getelementptr inbounds i8, i8* %1, i64 %sub
  %2 = load i8, i8* %arrayidx, align 1
  %conv = zext i8 %2 to i32
  %cmp3 = icmp ne i32 %conv, 10
  %is_within_line = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 5
  %frombool = zext i1 %cmp3 to i8
  store i8 %frombool, i8* %is_within_line, align 4
  %is_flushing = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 6
  store volatile i8 1, i8* %is_flushing, align 1
  %send = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 2
  %3 = load i1 (%struct.imp_machine*, i8*, i64)*, i1 (%struct.imp_machine*, i8*, i64)** %send, align 8
  %4 = load i8*, i8** %buffer, align 8
  %5 = load i64, i64* %used, align 8
  %call = call zeroext i1 %3(%struct.imp_machine* %machine, i8* %4, i64 %5)
  store i64 0, i64* %used, align 8
  fence syncscope("singlethread") release
  store volatile i8 0, i8* %is_flushing, align 1
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.end ], [ true, %entry ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.imp_output_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i1 zeroext %ends_line) nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %last_site.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 3
  store i64 %site, i64* %last_site.i, align 8
  %buffer.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 0
  %0 = load i8*, i8** %buffer.i, align 8
  %tobool.i = icmp ne i8* %0, null
  br i1 %tobool.i, label %land.lhs.true.i, label %lor.rhs.i

land.lhs.true.i:
  %used.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %1 = load i64, i64* %used.i, align 8
  %sub.i = sub i64 65536, %1
  %cmp.i = icmp uge i64 %sub.i, 21
  br i1 %cmp.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 @rt.make_room.117(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %2 = load i8*, i8** %buffer.i, align 8
  %used = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %3 = load i64, i64* %used, align 8
  %add.ptr = getelementptr inbounds i8, i8* %2, i64 %3
  %call2 = call i64 @rt.imp_decimal_write(i64 %value, i8* %add.ptr)
  %arrayidx = getelementptr inbounds i8, i8* %add.ptr, i64 %call2
  store i8 10, i8* %arrayidx, align 1
  %conv = zext i1 %ends_line to i64
  %add = add i64 %call2, %conv
  fence syncscope("singlethread") release
  %4 = load i64, i64* %used, align 8
  %add.i = add i64 %4, %add
  store i64 %add.i, i64* %used, align 8
  br i1 %ends_line, label %lor.rhs, label %return

lor.rhs:
  %buffering.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 4
  %5 = load i32, i32* %buffering.i, align 8
  %cmp.i10 = icmp eq i32 %5, 0
  br i1 %cmp.i10, label %if.then.i, label %if.end.i

if.then.i:
  %call.i11 = call signext i32 @isatty(i32 signext 1) nounwind
  %tobool.i12 = icmp ne i32 %call.i11, 0
  %cond.i = select i1 %tobool.i12, i32 1, i32 2
  store i32 %cond.i, i32* %buffering.i, align 8
  br label %if.end.i

if.end.i:
  %6 = load i32, i32* %buffering.i, align 8
  %cmp4.i = icmp eq i32 %6, 2
  br i1 %cmp4.i, label %return, label %lor.rhs.i13

lor.rhs.i13:
  %call5.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  br label %return

return:
  %retval.0 = phi i1 [ false, %lor.rhs.i ], [ true, %if.end ], [ true, %if.end.i ], [ %call5.i, %lor.rhs.i13 ]
  ret i1 %retval.0
}

declare signext i32 @isatty(i32 signext)

define internal zeroext i1 @rt.make_room.117(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %buffer = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 0
  %0 = load i8*, i8** %buffer, align 8
  %tobool = icmp ne i8* %0, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine)
  %spec.select = select i1 %call, i1 true, i1 false
  br label %return

if.end:
  %send = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 2
  store i1 (%struct.imp_machine*, i8*, i64)* @rt.imp_host_write, i1 (%struct.imp_machine*, i8*, i64)** %send, align 8
  %call.i = call i8* @malloc(i64 65536) nounwind
  store i8* %call.i, i8** %buffer, align 8
  %tobool6 = icmp ne i8* %call.i, null
  br i1 %tobool6, label %return, label %lor.rhs

lor.rhs:
  %call7 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0)
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ %call7, %lor.rhs ], [ %spec.select, %if.then ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  br label %for.cond

for.cond:
  %done.0 = phi i64 [ 0, %entry ], [ %add, %if.end ]
  %cmp = icmp ult i64 %done.0, %length
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %last_site.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 3
  store i64 %site, i64* %last_site.i, align 8
  %buffer.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 0
  %0 = load i8*, i8** %buffer.i, align 8
  %tobool.i = icmp ne i8* %0, null
  br i1 %tobool.i, label %land.lhs.true.i, label %lor.rhs.i

land.lhs.true.i:
  %used.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %1 = load i64, i64* %used.i, align 8
  %sub.i = sub i64 65536, %1
  %cmp.i = icmp uge i64 %sub.i, 1
  br i1 %cmp.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 @rt.make_room.117(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %used = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %2 = load i64, i64* %used, align 8
  %sub = sub i64 65536, %2
  %sub2 = sub i64 %length, %done.0
  %cmp3 = icmp ult i64 %sub2, %sub
  %sub2.sub = select i1 %cmp3, i64 %sub2, i64 %sub
  %3 = load i8*, i8** %buffer.i, align 8
  %add.ptr = getelementptr inbounds i8, i8* %3, i64 %2
  %add.ptr6 = getelementptr inbounds i8, i8* %text, i64 %done.0
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr, i8* align 1 %add.ptr6, i64 %sub2.sub, i1 false)
  fence syncscope("singlethread") release
  %4 = load i64, i64* %used, align 8
  %add.i = add i64 %4, %sub2.sub
  store i64 %add.i, i64* %used, align 8
  %add = add i64 %done.0, %sub2.sub
  br label %for.cond

for.end:
  %buffering = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 4
  %5 = load i32, i32* %buffering, align 8
  %cmp7 = icmp eq i32 %5, 2
  %cmp8 = icmp eq i64 %length, 0
  %or.cond = or i1 %cmp7, %cmp8
  br i1 %or.cond, label %return, label %lor.lhs.false9

lor.lhs.false9:
  %call10 = call i8* @memchr(i8* %text, i32 signext 10, i64 %length)
  %tobool = icmp ne i8* %call10, null
  br i1 %tobool, label %lor.rhs, label %return

lor.rhs:
  %6 = load i32, i32* %buffering, align 8
  %cmp.i21 = icmp eq i32 %6, 0
  br i1 %cmp.i21, label %if.then.i, label %if.end.i

if.then.i:
  %call.i22 = call signext i32 @isatty(i32 signext 1) nounwind
  %tobool.i23 = icmp ne i32 %call.i22, 0
  %cond.i = select i1 %tobool.i23, i32 1, i32 2
  store i32 %cond.i, i32* %buffering, align 8
  br label %if.end.i

if.end.i:
  %7 = load i32, i32* %buffering, align 8
  %cmp4.i = icmp eq i32 %7, 2
  br i1 %cmp4.i, label %return, label %lor.rhs.i24

lor.rhs.i24:
  %call5.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  br label %return

return:
  %retval.0 = phi i1 [ false, %lor.rhs.i ], [ true, %lor.lhs.false9 ], [ true, %for.end ], [ true, %if.end.i ], [ %call5.i, %lor.rhs.i24 ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.imp_output_real(%struct.imp_machine* %machine, i64 %site, double %real) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %last_site.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 3
  store i64 %site, i64* %last_site.i, align 8
  %buffer.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 0
  %0 = load i8*, i8** %buffer.i, align 8
  %tobool.i = icmp ne i8* %0, null
  br i1 %tobool.i, label %land.lhs.true.i, label %lor.rhs.i

land.lhs.true.i:
  %used.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %1 = load i64, i64* %used.i, align 8
  %sub.i = sub i64 65536, %1
  %cmp.i = icmp uge i64 %sub.i, 25
  br i1 %cmp.i, label %if.end, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 @rt.make_room.117(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %2 = load i8*, i8** %buffer.i, align 8
  %used = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %3 = load i64, i64* %used, align 8
  %add.ptr = getelementptr inbounds i8, i8* %2, i64 %3
  %call2 = call i64 @rt.imp_write_shortest(double %real, i8* %add.ptr)
  fence syncscope("singlethread") release
  %4 = load i64, i64* %used, align 8
  %add.i = add i64 %4, %call2
  store i64 %add.i, i64* %used, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %lor.rhs.i ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.imp_output_array(%struct.imp_machine* %machine, i64 %site, i8* %elements, i64 %length, i32 zeroext %element) noinline nounwind {
entry:
  %call = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.126, i64 0, i64 0), i64 1)
  %frombool = zext i1 %call to i8
  br label %for.cond

for.cond:
  %succeeded.0 = phi i8 [ %frombool, %entry ], [ %frombool9, %land.end8 ]
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %land.end8 ]
  %cmp = icmp slt i64 %i.0, %length
  %tobool = trunc i8 %succeeded.0 to i1
  %spec.select = select i1 %cmp, i1 %tobool, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %cmp1 = icmp sgt i64 %i.0, 0
  %cond = select i1 %cmp1, i32 2, i32 0
  %conv = sext i32 %cond to i64
  %call2 = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([3 x i8], [3 x i8]* @rt.str.1.127, i64 0, i64 0), i64 %conv)
  br i1 %call2, label %land.rhs4, label %land.end8

land.rhs4:
  switch i32 %element, label %sw.epilog.i [
    i32 0, label %sw.bb.i
    i32 1, label %sw.bb1.i
    i32 3, label %sw.bb3.i
    i32 4, label %sw.bb5.i
    i32 5, label %sw.bb8.i
    i32 11, label %sw.bb11.i
    i32 12, label %sw.bb14.i
    i32 6, label %sw.bb17.i
    i32 2, label %sw.bb21.i
  ]

sw.bb.i:
  %0 = bitcast i8* %elements to i64*
  %arrayidx.i = getelementptr inbounds i64, i64* %0, i64 %i.0
  %1 = load i64, i64* %arrayidx.i, align 8
  br label %imp_load_element.128.exit

sw.bb1.i:
  %2 = bitcast i8* %elements to double*
  %arrayidx2.i = getelementptr inbounds double, double* %2, i64 %i.0
  %3 = load double, double* %arrayidx2.i, align 8
  %4 = bitcast double %3 to i64
  br label %imp_load_element.128.exit

sw.bb3.i:
  %arrayidx4.i = getelementptr inbounds i8, i8* %elements, i64 %i.0
  %5 = load i8, i8* %arrayidx4.i, align 1
  %conv.i = zext i8 %5 to i64
  br label %imp_load_element.128.exit

sw.bb5.i:
  %6 = bitcast i8* %elements to i16*
  %arrayidx6.i = getelementptr inbounds i16, i16* %6, i64 %i.0
  %7 = load i16, i16* %arrayidx6.i, align 2
  %conv7.i = sext i16 %7 to i64
  br label %imp_load_element.128.exit

sw.bb8.i:
  %8 = bitcast i8* %elements to i32*
  %arrayidx9.i = getelementptr inbounds i32, i32* %8, i64 %i.0
  %9 = load i32, i32* %arrayidx9.i, align 4
  %conv10.i = sext i32 %9 to i64
  br label %imp_load_element.128.exit

sw.bb11.i:
  %10 = bitcast i8* %elements to i16*
  %arrayidx12.i = getelementptr inbounds i16, i16* %10, i64 %i.0
  %11 = load i16, i16* %arrayidx12.i, align 2
  %conv13.i = zext i16 %11 to i64
  br label %imp_load_element.128.exit

sw.bb14.i:
  %12 = bitcast i8* %elements to i32*
  %arrayidx15.i = getelementptr inbounds i32, i32* %12, i64 %i.0
  %13 = load i32, i32* %arrayidx15.i, align 4
  %conv16.i = zext i32 %13 to i64
  br label %imp_load_element.128.exit

sw.bb17.i:
  %14 = bitcast i8* %elements to float*
  %arrayidx18.i = getelementptr inbounds float, float* %14, i64 %i.0
  %15 = load float, float* %arrayidx18.i, align 4
  %conv19.i = fpext float %15 to double
  %16 = bitcast double %conv19.i to i64
  br label %imp_load_element.128.exit

sw.bb21.i:
  %arrayidx22.i = getelementptr inbounds i8, i8* %elements, i64 %i.0
  %17 = load i8, i8* %arrayidx22.i, align 1
  %conv23.i = zext i8 %17 to i32
  %cmp.i = icmp ne i32 %conv23.i, 0
  %conv24.i = zext i1 %cmp.i to i32
  %conv25.i = sext i32 %conv24.i to i64
  br label %imp_load_element.128.exit

sw.epilog.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.128.exit:
  %retval.0.i = phi i64 [ %conv25.i, %sw.bb21.i ], [ %16, %sw.bb17.i ], [ %conv16.i, %sw.bb14.i ], [ %conv13.i, %sw.bb11.i ], [ %conv10.i, %sw.bb8.i ], [ %conv7.i, %sw.bb5.i ], [ %conv.i, %sw.bb3.i ], [ %4, %sw.bb1.i ], [ %1, %sw.bb.i ]
  switch i32 %element, label %cond.false.i [
    i32 6, label %cond.true.i
    i32 1, label %cond.true.i
  ]

cond.true.i:
  %18 = bitcast i64 %retval.0.i to double
  %call2.i = call zeroext i1 @rt.imp_output_real(%struct.imp_machine* %machine, i64 %site, double %18) nounwind
  %conv.i12 = zext i1 %call2.i to i32
  br label %output_number.exit

cond.false.i:
  %output1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %last_site.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 3
  store i64 %site, i64* %last_site.i.i.i, align 8
  %buffer.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 0
  %19 = load i8*, i8** %buffer.i.i.i, align 8
  %tobool.i.i.i = icmp ne i8* %19, null
  br i1 %tobool.i.i.i, label %land.lhs.true.i.i.i, label %lor.rhs.i.i.i

land.lhs.true.i.i.i:
  %used.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 1
  %20 = load i64, i64* %used.i.i.i, align 8
  %sub.i.i.i = sub i64 65536, %20
  %cmp.i.i.i = icmp uge i64 %sub.i.i.i, 21
  br i1 %cmp.i.i.i, label %if.end.i.i, label %lor.rhs.i.i.i

lor.rhs.i.i.i:
  %call.i.i.i = call zeroext i1 @rt.make_room.117(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i.i, label %if.end.i.i, label %imp_output_integer.exit.i

if.end.i.i:
  %21 = load i8*, i8** %buffer.i.i.i, align 8
  %used.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 1
  %22 = load i64, i64* %used.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %21, i64 %22
  %call2.i.i = call i64 @rt.imp_decimal_write(i64 %retval.0.i, i8* %add.ptr.i.i) nounwind
  %arrayidx.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i, i64 %call2.i.i
  store i8 10, i8* %arrayidx.i.i, align 1
  fence syncscope("singlethread") release
  %23 = load i64, i64* %used.i.i, align 8
  %add.i.i.i = add i64 %23, %call2.i.i
  store i64 %add.i.i.i, i64* %used.i.i, align 8
  br label %imp_output_integer.exit.i

imp_output_integer.exit.i:
  %retval.0.i.i = phi i1 [ false, %lor.rhs.i.i.i ], [ true, %if.end.i.i ]
  %conv4.i = zext i1 %retval.0.i.i to i32
  br label %output_number.exit

output_number.exit:
  %cond.i = phi i32 [ %conv.i12, %cond.true.i ], [ %conv4.i, %imp_output_integer.exit.i ]
  %tobool.i = icmp ne i32 %cond.i, 0
  br label %land.end8

land.end8:
  %24 = phi i1 [ false, %for.body ], [ %tobool.i, %output_number.exit ]
  %frombool9 = zext i1 %24 to i8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  br i1 %tobool, label %land.rhs12, label %land.end15

land.rhs12:
  %call13 = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.2.129, i64 0, i64 0), i64 1)
  br label %land.end15

land.end15:
  %25 = phi i1 [ false, %for.end ], [ %call13, %land.rhs12 ]
  ret i1 %25
}

define internal zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 %site, i32 zeroext %task, %struct.imp_datatype* %type, i8* %first, i64 %count) noinline nounwind {
entry:
  %w = alloca %struct.walk, align 8
  %machine1 = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1, align 8
  %site2 = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 1
  store i64 %site, i64* %site2, align 8
  %job = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 2
  store i32 %task, i32* %job, align 8
  %has_failed = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 3
  store i8 0, i8* %has_failed, align 4
  %waiting = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 4
  store %struct.imp_block* null, %struct.imp_block** %waiting, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 1
  %0 = load i32, i32* %size, align 4
  %conv = zext i32 %0 to i64
  call void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %type, i8* %first, i64 %count, i64 %conv, i32 signext 0)
  br label %while.cond

while.cond:
  %1 = load %struct.imp_block*, %struct.imp_block** %waiting, align 8
  %tobool = icmp ne %struct.imp_block* %1, null
  br i1 %tobool, label %while.body, label %while.end

while.body:
  %newer = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 1
  %2 = load %struct.imp_block*, %struct.imp_block** %newer, align 8
  %3 = bitcast %struct.imp_block* %2 to i8*
  %4 = ptrtoint i8* %3 to i64
  %older = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 0
  %5 = load %struct.imp_block*, %struct.imp_block** %older, align 8
  store %struct.imp_block* %5, %struct.imp_block** %waiting, align 8
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %6 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %6, i32 0, i32 0
  %7 = load %struct.imp_block*, %struct.imp_block** %newest.i, align 8
  store %struct.imp_block* %7, %struct.imp_block** %older, align 8
  store %struct.imp_block* null, %struct.imp_block** %newer, align 8
  %8 = load %struct.imp_block*, %struct.imp_block** %older, align 8
  %tobool.i = icmp ne %struct.imp_block* %8, null
  br i1 %tobool.i, label %if.then.i, label %imp_heap_link.exit

if.then.i:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %8, i32 0, i32 1
  store %struct.imp_block* %1, %struct.imp_block** %newer3.i, align 8
  br label %imp_heap_link.exit

imp_heap_link.exit:
  store %struct.imp_block* %1, %struct.imp_block** %newest.i, align 8
  %9 = load i8, i8* %has_failed, align 4
  %tobool7 = trunc i8 %9 to i1
  br i1 %tobool7, label %if.end, label %if.then

if.then:
  %10 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 3
  %type8 = bitcast %union.anon* %10 to %struct.imp_datatype**
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %type8, align 8
  call void @rt.visit_contents(%struct.walk* %w, %struct.imp_datatype* %11, %struct.imp_block* %1, i64 %4, i32 signext 0)
  br label %if.end

if.end:
  br label %while.cond

while.end:
  %12 = load i8, i8* %has_failed, align 4
  %tobool10 = trunc i8 %12 to i1
  %lnot = xor i1 %tobool10, true
  ret i1 %lnot
}

define internal void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %type, i8* %first, i64 %count, i64 %stride, i32 signext %depth) noinline nounwind {
entry:
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind, align 8
  %cmp = icmp eq i32 %0, 10
  br i1 %cmp, label %for.cond.i, label %for.cond

for.cond.i:
  %f.0.i = phi i32 [ %inc8.i, %for.inc7.i ], [ 0, %entry ]
  %field_count.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 2
  %1 = load i32, i32* %field_count.i, align 8
  %cmp.i = icmp ult i32 %f.0.i, %1
  br i1 %cmp.i, label %for.body.i, label %for.end

for.body.i:
  %fields.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 7
  %2 = load %struct.imp_field_info*, %struct.imp_field_info** %fields.i, align 8
  %idxprom.i = zext i32 %f.0.i to i64
  %arrayidx.i = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %2, i64 %idxprom.i
  br label %for.cond1.i

for.cond1.i:
  %i.0.i = phi i64 [ 0, %for.body.i ], [ %inc.i, %visit_part.exit26 ]
  %type2.i = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %arrayidx.i, i32 0, i32 1
  %3 = load %struct.imp_datatype*, %struct.imp_datatype** %type2.i, align 8
  %owns_memory.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %3, i32 0, i32 3
  %4 = load i8, i8* %owns_memory.i, align 4
  %tobool.i = trunc i8 %4 to i1
  %cmp3.i = icmp slt i64 %i.0.i, %count
  %spec.select.i = select i1 %tobool.i, i1 %cmp3.i, i1 false
  br i1 %spec.select.i, label %for.body4.i, label %for.inc7.i

for.body4.i:
  %mul.i = mul nsw i64 %i.0.i, %stride
  %add.ptr.i = getelementptr inbounds i8, i8* %first, i64 %mul.i
  %offset.i = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %arrayidx.i, i32 0, i32 2
  %5 = load i32, i32* %offset.i, align 8
  %idx.ext.i = zext i32 %5 to i64
  %add.ptr6.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 %idx.ext.i
  %6 = bitcast i8* %add.ptr6.i to i64*
  %kind.i13 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %3, i32 0, i32 0
  %7 = load i32, i32* %kind.i13, align 8
  switch i32 %7, label %if.else4.i21 [
    i32 7, label %if.then.i15
    i32 10, label %if.then3.i17
  ]

if.then.i15:
  %arrayidx.i14 = getelementptr inbounds i64, i64* %6, i64 2
  %8 = load i64, i64* %arrayidx.i14, align 8
  %cmp.i.i.i = icmp ugt i64 %8, 1
  br i1 %cmp.i.i.i, label %if.end.i.i, label %visit_part.exit26

if.end.i.i:
  %9 = inttoptr i64 %8 to i8*
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %9, i64 -32
  %10 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %job.i.i = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 2
  %11 = load i32, i32* %job.i.i, align 8
  switch i32 %11, label %if.else9.i.i [
    i32 0, label %if.then2.i.i
    i32 2, label %land.lhs.true.i.i
  ]

if.then2.i.i:
  %machine.i.i = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  %12 = load %struct.imp_machine*, %struct.imp_machine** %machine.i.i, align 8
  %13 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %10, i32 0, i32 3
  %owners.i.i.i = bitcast %union.anon* %13 to i64*
  %14 = load i64, i64* %owners.i.i.i, align 8
  %dec.i.i.i = add nsw i64 %14, -1
  store i64 %dec.i.i.i, i64* %owners.i.i.i, align 8
  %cmp.i9.i.i = icmp eq i64 %dec.i.i.i, 0
  br i1 %cmp.i9.i.i, label %if.then.i.i.i, label %visit_part.exit26

if.then.i.i.i:
  call void @rt.imp_heap_free(%struct.imp_machine* %12, %struct.imp_block* %10) nounwind
  br label %visit_part.exit26

land.lhs.true.i.i:
  %size.i.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %10, i32 0, i32 2
  %15 = load i64, i64* %size.i.i, align 8
  %cmp5.i.i = icmp sge i64 %15, 0
  br i1 %cmp5.i.i, label %if.then6.i.i, label %if.else9.i.i

if.then6.i.i:
  %neg.i.i = xor i64 %15, -1
  store i64 %neg.i.i, i64* %size.i.i, align 8
  %16 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %10, i32 0, i32 3
  %owners.i.i = bitcast %union.anon* %16 to i64*
  store i64 1, i64* %owners.i.i, align 8
  br label %visit_part.exit26

if.else9.i.i:
  %17 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %10, i32 0, i32 3
  %owners10.i.i = bitcast %union.anon* %17 to i64*
  %18 = load i64, i64* %owners10.i.i, align 8
  %inc.i.i = add nsw i64 %18, 1
  store i64 %inc.i.i, i64* %owners10.i.i, align 8
  br label %visit_part.exit26

if.then3.i17:
  %add.i16 = add nsw i32 %depth, 1
  call void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %3, i8* %add.ptr6.i, i64 1, i64 0, i32 signext %add.i16) nounwind
  br label %visit_part.exit26

if.else4.i21:
  %19 = load i64, i64* %6, align 8
  %arrayidx6.i18 = getelementptr inbounds i64, i64* %6, i64 1
  %20 = load i64, i64* %arrayidx6.i18, align 8
  %or.i19 = or i64 %19, %20
  %cmp7.i20 = icmp ne i64 %or.i19, 0
  br i1 %cmp7.i20, label %land.lhs.true.i24, label %visit_part.exit26

land.lhs.true.i24:
  %has_failed.i22 = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 3
  %21 = load i8, i8* %has_failed.i22, align 4
  %tobool.i23 = trunc i8 %21 to i1
  br i1 %tobool.i23, label %visit_part.exit26, label %if.then8.i25

if.then8.i25:
  call void @rt.visit_container(%struct.walk* %w, %struct.imp_datatype* %3, i64* %6, i32 signext %depth) nounwind
  br label %visit_part.exit26

visit_part.exit26:
  %inc.i = add nsw i64 %i.0.i, 1
  br label %for.cond1.i

for.inc7.i:
  %inc8.i = add i32 %f.0.i, 1
  br label %for.cond.i

for.cond:
  %i.0 = phi i64 [ %inc, %visit_part.exit ], [ 0, %entry ]
  %owns_memory = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 3
  %22 = load i8, i8* %owns_memory, align 4
  %tobool = trunc i8 %22 to i1
  %cmp1 = icmp slt i64 %i.0, %count
  %spec.select = select i1 %tobool, i1 %cmp1, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %mul = mul nsw i64 %i.0, %stride
  %add.ptr = getelementptr inbounds i8, i8* %first, i64 %mul
  %23 = bitcast i8* %add.ptr to i64*
  %24 = load i32, i32* %kind, align 8
  switch i32 %24, label %if.else4.i [
    i32 7, label %if.then.i
    i32 10, label %if.then3.i
  ]

if.then.i:
  %arrayidx.i11 = getelementptr inbounds i64, i64* %23, i64 2
  %25 = load i64, i64* %arrayidx.i11, align 8
  %cmp.i.i = icmp ugt i64 %25, 1
  br i1 %cmp.i.i, label %if.end.i, label %visit_part.exit

if.end.i:
  %26 = inttoptr i64 %25 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %26, i64 -32
  %27 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %job.i = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 2
  %28 = load i32, i32* %job.i, align 8
  switch i32 %28, label %if.else9.i [
    i32 0, label %if.then2.i
    i32 2, label %land.lhs.true.i28
  ]

if.then2.i:
  %machine.i = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  %29 = load %struct.imp_machine*, %struct.imp_machine** %machine.i, align 8
  %30 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %27, i32 0, i32 3
  %owners.i.i27 = bitcast %union.anon* %30 to i64*
  %31 = load i64, i64* %owners.i.i27, align 8
  %dec.i.i = add nsw i64 %31, -1
  store i64 %dec.i.i, i64* %owners.i.i27, align 8
  %cmp.i9.i = icmp eq i64 %dec.i.i, 0
  br i1 %cmp.i9.i, label %if.then.i.i, label %visit_part.exit

if.then.i.i:
  call void @rt.imp_heap_free(%struct.imp_machine* %29, %struct.imp_block* %27) nounwind
  br label %visit_part.exit

land.lhs.true.i28:
  %size.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %27, i32 0, i32 2
  %32 = load i64, i64* %size.i, align 8
  %cmp5.i = icmp sge i64 %32, 0
  br i1 %cmp5.i, label %if.then6.i, label %if.else9.i

if.then6.i:
  %neg.i = xor i64 %32, -1
  store i64 %neg.i, i64* %size.i, align 8
  %33 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %27, i32 0, i32 3
  %owners.i = bitcast %union.anon* %33 to i64*
  store i64 1, i64* %owners.i, align 8
  br label %visit_part.exit

if.else9.i:
  %34 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %27, i32 0, i32 3
  %owners10.i = bitcast %union.anon* %34 to i64*
  %35 = load i64, i64* %owners10.i, align 8
  %inc.i29 = add nsw i64 %35, 1
  store i64 %inc.i29, i64* %owners10.i, align 8
  br label %visit_part.exit

if.then3.i:
  %add.i = add nsw i32 %depth, 1
  call void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %type, i8* %add.ptr, i64 1, i64 0, i32 signext %add.i) nounwind
  br label %visit_part.exit

if.else4.i:
  %36 = load i64, i64* %23, align 8
  %arrayidx6.i = getelementptr inbounds i64, i64* %23, i64 1
  %37 = load i64, i64* %arrayidx6.i, align 8
  %or.i = or i64 %36, %37
  %cmp7.i = icmp ne i64 %or.i, 0
  br i1 %cmp7.i, label %land.lhs.true.i, label %visit_part.exit

land.lhs.true.i:
  %has_failed.i = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 3
  %38 = load i8, i8* %has_failed.i, align 4
  %tobool.i12 = trunc i8 %38 to i1
  br i1 %tobool.i12, label %visit_part.exit, label %if.then8.i

if.then8.i:
  call void @rt.visit_container(%struct.walk* %w, %struct.imp_datatype* %type, i64* %23, i32 signext %depth) nounwind
  br label %visit_part.exit

visit_part.exit:
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  ret void
}

define internal void @rt.visit_contents(%struct.walk* %w, %struct.imp_datatype* %type, %struct.imp_block* %block, i64 %length, i32 signext %depth) nounwind {
entry:
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind, align 8
  %cmp = icmp eq i32 %0, 8
  br i1 %cmp, label %if.then, label %if.else

if.then:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %contents = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 4
  %arraydecay = getelementptr inbounds [0 x i64], [0 x i64]* %contents, i64 0, i64 0
  %2 = bitcast i64* %arraydecay to i8*
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %1, i32 0, i32 1
  %3 = load i32, i32* %size, align 4
  %conv = zext i32 %3 to i64
  call void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %1, i8* %2, i64 %length, i64 %conv, i32 signext %depth)
  br label %if.end

if.else:
  %contents2 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %block, i32 0, i32 4
  %arraydecay3 = getelementptr inbounds [0 x i64], [0 x i64]* %contents2, i64 0, i64 0
  %4 = bitcast i64* %arraydecay3 to %struct.imp_map*
  %first = getelementptr inbounds %struct.imp_map, %struct.imp_map* %4, i32 0, i32 3
  %5 = load i64, i64* %first, align 8
  %entries.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %4, i32 0, i32 7
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i, i64 0, i64 0
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 5
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %8 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i = add nsw i64 1, %div.i.i.i
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %9 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %9, i32 0, i32 1
  %10 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i = add i32 %10, 7
  %conv.i3.i.i = zext i32 %add.i.i.i to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i = add nsw i64 %add.i.i, %div.i4.i.i
  %mul.i = mul nsw i64 %5, %add2.i.i
  %add.ptr.i = getelementptr inbounds i64, i64* %arraydecay.i, i64 %mul.i
  %used = getelementptr inbounds %struct.imp_map, %struct.imp_map* %4, i32 0, i32 2
  %11 = load i64, i64* %used, align 8
  %sub = sub nsw i64 %11, %5
  %mul = mul nsw i64 %add2.i.i, 8
  %add.ptr.i24 = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %12 = bitcast i64* %add.ptr.i24 to i8*
  call void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %7, i8* %12, i64 %sub, i64 %mul, i32 signext %depth)
  %13 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %14 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i27 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %14, i32 0, i32 5
  %15 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i27, align 8
  %size.i.i28 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %15, i32 0, i32 1
  %16 = load i32, i32* %size.i.i28, align 4
  %conv.i.i29 = zext i32 %16 to i64
  %div.i.i30 = sdiv i64 %conv.i.i29, 8
  %add.ptr2.i = getelementptr inbounds i64, i64* %add.ptr.i24, i64 %div.i.i30
  %17 = bitcast i64* %add.ptr2.i to i8*
  call void @rt.visit_elements(%struct.walk* %w, %struct.imp_datatype* %13, i8* %17, i64 %sub, i64 %mul, i32 signext %depth)
  br label %if.end

if.end:
  %job = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 2
  %18 = load i32, i32* %job, align 8
  %cmp11 = icmp eq i32 %18, 0
  br i1 %cmp11, label %if.then13, label %if.end14

if.then13:
  %machine = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  %19 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  call void @rt.imp_heap_free(%struct.imp_machine* %19, %struct.imp_block* %block)
  br label %if.end14

if.end14:
  ret void
}

define internal void @rt.visit_container(%struct.walk* %w, %struct.imp_datatype* %type, i64* %view, i32 signext %depth) noinline nounwind {
entry:
  %job = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 2
  %0 = load i32, i32* %job, align 8
  %cmp = icmp eq i32 %0, 1
  br i1 %cmp, label %if.then, label %if.end

if.then:
  call void @rt.copy_block(%struct.walk* %w, %struct.imp_datatype* %type, i64* %view)
  br label %if.end

if.end:
  %1 = load i64, i64* %view, align 8
  %cmp1 = icmp eq i64 %1, 0
  br i1 %cmp1, label %if.end25, label %if.end3

if.end3:
  %2 = inttoptr i64 %1 to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %2, i64 -32
  %3 = bitcast i8* %add.ptr.i to %struct.imp_block*
  %4 = load i32, i32* %job, align 8
  %cmp6 = icmp eq i32 %4, 2
  br i1 %cmp6, label %if.then7, label %if.end9

if.then7:
  %size = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 2
  %5 = load i64, i64* %size, align 8
  %neg = xor i64 %5, -1
  store i64 %neg, i64* %size, align 8
  br label %if.end9

if.end9:
  %element.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i, align 8
  %owns_memory.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 3
  %7 = load i8, i8* %owns_memory.i, align 4
  %tobool.i = trunc i8 %7 to i1
  br i1 %tobool.i, label %if.else, label %lor.rhs.i

lor.rhs.i:
  %keys.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %8 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i, align 8
  %tobool1.i = icmp ne %struct.imp_datatype* %8, null
  br i1 %tobool1.i, label %land.rhs.i, label %if.then11

land.rhs.i:
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %8, i32 0, i32 5
  %9 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %owns_memory2.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %9, i32 0, i32 3
  %10 = load i8, i8* %owns_memory2.i, align 4
  %tobool3.i = trunc i8 %10 to i1
  br i1 %tobool3.i, label %if.else, label %if.then11

if.then11:
  %11 = load i32, i32* %job, align 8
  %cmp13 = icmp eq i32 %11, 0
  br i1 %cmp13, label %if.then14, label %if.end25

if.then14:
  %machine = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  %12 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  call void @rt.imp_heap_free(%struct.imp_machine* %12, %struct.imp_block* %3)
  br label %if.end25

if.else:
  %cmp16 = icmp slt i32 %depth, 64
  br i1 %cmp16, label %if.then17, label %if.else19

if.then17:
  %arrayidx18 = getelementptr inbounds i64, i64* %view, i64 1
  %13 = load i64, i64* %arrayidx18, align 8
  %add = add nsw i32 %depth, 1
  call void @rt.visit_contents(%struct.walk* %w, %struct.imp_datatype* %type, %struct.imp_block* %3, i64 %13, i32 signext %add)
  br label %if.end25

if.else19:
  %machine20 = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  %14 = load %struct.imp_machine*, %struct.imp_machine** %machine20, align 8
  %heap = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %14, i32 0, i32 8
  %15 = load %struct.imp_heap*, %struct.imp_heap** %heap, align 8
  %older.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 0
  %16 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %tobool.i23 = icmp ne %struct.imp_block* %16, null
  br i1 %tobool.i23, label %if.then.i, label %if.end.i

if.then.i:
  %newer.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 1
  %17 = load %struct.imp_block*, %struct.imp_block** %newer.i, align 8
  %newer2.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %16, i32 0, i32 1
  store %struct.imp_block* %17, %struct.imp_block** %newer2.i, align 8
  br label %if.end.i

if.end.i:
  %newer3.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %3, i32 0, i32 1
  %18 = load %struct.imp_block*, %struct.imp_block** %newer3.i, align 8
  %tobool4.i = icmp ne %struct.imp_block* %18, null
  br i1 %tobool4.i, label %if.then5.i, label %if.else.i

if.then5.i:
  %19 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %older8.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %18, i32 0, i32 0
  store %struct.imp_block* %19, %struct.imp_block** %older8.i, align 8
  br label %imp_heap_unlink.exit

if.else.i:
  %20 = load %struct.imp_block*, %struct.imp_block** %older.i, align 8
  %newest.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %15, i32 0, i32 0
  store %struct.imp_block* %20, %struct.imp_block** %newest.i, align 8
  br label %imp_heap_unlink.exit

imp_heap_unlink.exit:
  %waiting = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 4
  %21 = load %struct.imp_block*, %struct.imp_block** %waiting, align 8
  store %struct.imp_block* %21, %struct.imp_block** %older.i, align 8
  %arrayidx21 = getelementptr inbounds i64, i64* %view, i64 1
  %22 = load i64, i64* %arrayidx21, align 8
  %23 = inttoptr i64 %22 to i8*
  %24 = bitcast i8* %23 to %struct.imp_block*
  store %struct.imp_block* %24, %struct.imp_block** %newer3.i, align 8
  store %struct.imp_block* %3, %struct.imp_block** %waiting, align 8
  br label %if.end25

if.end25:
  ret void
}

define internal void @rt.copy_block(%struct.walk* %w, %struct.imp_datatype* %type, i64* %view) noinline nounwind {
entry:
  %0 = load i64, i64* %view, align 8
  %1 = inttoptr i64 %0 to i8*
  %arrayidx1 = getelementptr inbounds i64, i64* %view, i64 1
  %2 = load i64, i64* %arrayidx1, align 8
  %cmp = icmp sgt i64 %2, 0
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %3 = load i32, i32* %kind, align 8
  %cmp2 = icmp eq i32 %3, 9
  br i1 %cmp2, label %cond.true, label %cond.false

cond.true:
  %4 = bitcast i8* %1 to %struct.imp_map*
  %capacity = getelementptr inbounds %struct.imp_map, %struct.imp_map* %4, i32 0, i32 1
  %5 = load i64, i64* %capacity, align 8
  %keys.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 6
  %6 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %6, i32 0, i32 5
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i, align 8
  %size.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size.i.i.i, align 4
  %conv.i.i.i = zext i32 %8 to i64
  %div.i.i.i = sdiv i64 %conv.i.i.i, 8
  %add.i.i = add nsw i64 1, %div.i.i.i
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %9 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i2.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %9, i32 0, i32 1
  %10 = load i32, i32* %size.i2.i.i, align 4
  %add.i.i.i = add i32 %10, 7
  %conv.i3.i.i = zext i32 %add.i.i.i to i64
  %div.i4.i.i = udiv i64 %conv.i3.i.i, 8
  %add2.i.i = add nsw i64 %add.i.i, %div.i4.i.i
  %mul.i = mul nsw i64 %add2.i.i, 8
  %add.i = add nsw i64 %mul.i, 8
  %cmp.i = icmp sgt i64 %5, 1073741824
  %mul1.i = mul nsw i64 %5, %add.i
  %add2.i = add nsw i64 56, %mul1.i
  %cond.i = select i1 %cmp.i, i64 9223372036854775807, i64 %add2.i
  br label %cond.end

cond.false:
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %11 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size5 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %11, i32 0, i32 1
  %12 = load i32, i32* %size5, align 4
  %conv = zext i32 %12 to i64
  %cmp.i18 = icmp sgt i64 %2, 1152921504606846975
  br i1 %cmp.i18, label %cond.end, label %lor.lhs.false.i

lor.lhs.false.i:
  %13 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %2, i64 %conv) nounwind
  %14 = extractvalue { i64, i1 } %13, 1
  %15 = extractvalue { i64, i1 } %13, 0
  %spec.select.i = select i1 %14, i64 9223372036854775807, i64 %15
  br label %cond.end

cond.end:
  %cond = phi i64 [ %cond.i, %cond.true ], [ 9223372036854775807, %cond.false ], [ %spec.select.i, %lor.lhs.false.i ]
  %tobool = icmp ne i8* %1, null
  %cond7 = select i1 %tobool, i64* (%struct.imp_machine*, i64, i64, %struct.imp_datatype*)* @rt.imp_heap_allocate, i64* (%struct.imp_machine*, i64, i64, %struct.imp_datatype*)* @rt.imp_heap_allocate_zeros
  %machine = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 0
  %16 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %site = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 1
  %17 = load i64, i64* %site, align 8
  %call8 = call i64* %cond7(%struct.imp_machine* %16, i64 %17, i64 %cond, %struct.imp_datatype* %type)
  %tobool9 = icmp ne i64* %call8, null
  %tobool9.not = xor i1 %tobool9, true
  %tobool.not = xor i1 %tobool, true
  %brmerge = select i1 %tobool9.not, i1 true, i1 %tobool.not
  br i1 %brmerge, label %lor.end, label %land.rhs

land.rhs:
  %18 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %19 = bitcast i64* %call8 to i8*
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %18, i32 0, i32 5
  %20 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %20 to i1
  %.bytes.i = select i1 %tobool.i, i64 262144, i64 %cond
  br label %for.cond.i

for.cond.i:
  %done.0.i = phi i64 [ 0, %land.rhs ], [ %add.i22, %for.inc.i ]
  %cmp.i20 = icmp ult i64 %done.0.i, %cond
  br i1 %cmp.i20, label %for.body.i, label %lor.end

for.body.i:
  %sub.i = sub i64 %cond, %done.0.i
  %cmp1.i = icmp ult i64 %sub.i, %.bytes.i
  %sub..bytes.i = select i1 %cmp1.i, i64 %sub.i, i64 %.bytes.i
  %div.i = udiv i64 %sub..bytes.i, 8
  %21 = load i8, i8* %is_watched.i, align 8
  %tobool.i.i.i = trunc i8 %21 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %if.end.i

lor.rhs.i.i.i:
  %add.i.i.i21 = add nsw i64 %div.i, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %18, i32 0, i32 6
  %22 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %22, %add.i.i.i21
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %if.end.i

if.end.i:
  br i1 %tobool, label %if.then8.i, label %if.else.i

if.then8.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %19, i64 %done.0.i
  %add.ptr9.i = getelementptr inbounds i8, i8* %1, i64 %done.0.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %add.ptr9.i, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

if.else.i:
  %add.ptr10.i = getelementptr inbounds i8, i8* %19, i64 %done.0.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i, i8 0, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

for.inc.i:
  %add.i22 = add i64 %done.0.i, %.bytes.i
  br label %for.cond.i

lor.end:
  %23 = phi i1 [ %tobool9.not, %cond.end ], [ false, %for.cond.i ]
  %has_failed = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 3
  %frombool = zext i1 %23 to i8
  store i8 %frombool, i8* %has_failed, align 4
  br label %if.end

if.end:
  %copy.0 = phi i64* [ %call8, %lor.end ], [ null, %entry ]
  %has_failed14 = getelementptr inbounds %struct.walk, %struct.walk* %w, i32 0, i32 3
  %24 = load i8, i8* %has_failed14, align 4
  %tobool15 = trunc i8 %24 to i1
  %25 = bitcast i64* %copy.0 to i8*
  %26 = ptrtoint i8* %25 to i64
  %cond21 = select i1 %tobool15, i64 0, i64 %26
  store i64 %cond21, i64* %view, align 8
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_duplicate(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %value) nounwind {
entry:
  %0 = bitcast i64* %value to i8*
  %owns_memory.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 3
  %1 = load i8, i8* %owns_memory.i, align 4
  %tobool.i = trunc i8 %1 to i1
  br i1 %tobool.i, label %lor.rhs.i, label %imp_duplicate_elements.exit

lor.rhs.i:
  %call.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 %site, i32 zeroext 1, %struct.imp_datatype* %type, i8* %0, i64 1) nounwind
  br label %imp_duplicate_elements.exit

imp_duplicate_elements.exit:
  %2 = phi i1 [ true, %entry ], [ %call.i, %lor.rhs.i ]
  ret i1 %2
}

define linkonce_odr void @imp_rt_release(%struct.imp_machine* %machine, %struct.imp_datatype* %type, i64* %value) nounwind {
entry:
  %0 = bitcast i64* %value to i8*
  %owns_memory.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 3
  %1 = load i8, i8* %owns_memory.i, align 4
  %tobool.i = trunc i8 %1 to i1
  br i1 %tobool.i, label %if.then.i, label %imp_release_elements.exit

if.then.i:
  %call.i = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %type, i8* %0, i64 1) nounwind
  br label %imp_release_elements.exit

imp_release_elements.exit:
  ret void
}

define linkonce_odr void @imp_rt_release_view(%struct.imp_machine* %machine, %struct.imp_datatype* %type, i64* %address, i64 %length) noinline nounwind {
entry:
  %view = alloca [3 x i64], align 8
  %arrayinit.begin = getelementptr inbounds [3 x i64], [3 x i64]* %view, i64 0, i64 0
  %0 = bitcast i64* %address to i8*
  %1 = ptrtoint i8* %0 to i64
  store i64 %1, i64* %arrayinit.begin, align 8
  %arrayinit.element = getelementptr inbounds i64, i64* %arrayinit.begin, i64 1
  store i64 %length, i64* %arrayinit.element, align 8
  %arrayinit.start = getelementptr inbounds i64, i64* %arrayinit.element, i64 1
  %arrayinit.end = getelementptr inbounds i64, i64* %arrayinit.begin, i64 3
  br label %arrayinit.body

arrayinit.body:
  %arrayinit.cur = phi i64* [ %arrayinit.start, %entry ], [ %arrayinit.next, %arrayinit.body ]
  store i64 0, i64* %arrayinit.cur, align 8
  %arrayinit.next = getelementptr inbounds i64, i64* %arrayinit.cur, i64 1
  %arrayinit.done = icmp eq i64* %arrayinit.next, %arrayinit.end
  br i1 %arrayinit.done, label %arrayinit.end1, label %arrayinit.body

arrayinit.end1:
  %2 = bitcast i64* %arrayinit.begin to i8*
  %call2 = call zeroext i1 @rt.do_job(%struct.imp_machine* %machine, i64 0, i32 zeroext 0, %struct.imp_datatype* %type, i8* %2, i64 1)
  ret void
}

define internal zeroext i1 @rt.deepen(%struct.imp_machine* %machine, i64 %site, %struct.imp_path* %path) noinline nounwind {
entry:
  %capacity = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 2
  %0 = load i64, i64* %capacity, align 8
  %mul = mul nsw i64 %0, 32
  %mul1 = mul nsw i64 2, %mul
  %call = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %mul1, %struct.imp_datatype* null)
  %1 = bitcast i64* %call to %struct.imp_level*
  %tobool = icmp ne %struct.imp_level* %1, null
  br i1 %tobool, label %if.end, label %return

if.end:
  %2 = bitcast %struct.imp_level* %1 to i8*
  %levels2 = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 0
  %3 = load %struct.imp_level*, %struct.imp_level** %levels2, align 8
  %4 = bitcast %struct.imp_level* %3 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 %2, i8* align 8 %4, i64 %mul, i1 false)
  %5 = load %struct.imp_level*, %struct.imp_level** %levels2, align 8
  %shallow.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 3
  %arraydecay.i = getelementptr inbounds [8 x %struct.imp_level], [8 x %struct.imp_level]* %shallow.i, i64 0, i64 0
  %cmp.i = icmp ne %struct.imp_level* %5, %arraydecay.i
  br i1 %cmp.i, label %if.then.i, label %imp_path_end.exit

if.then.i:
  %6 = bitcast %struct.imp_level* %5 to i64*
  %tobool.i.i = icmp ne i64* %6, null
  br i1 %tobool.i.i, label %if.then.i.i, label %imp_path_end.exit

if.then.i.i:
  %7 = bitcast i64* %6 to i8*
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %7, i64 -32
  %8 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %8) nounwind
  br label %imp_path_end.exit

imp_path_end.exit:
  store %struct.imp_level* %1, %struct.imp_level** %levels2, align 8
  %9 = load i64, i64* %capacity, align 8
  %mul5 = mul nsw i64 %9, 2
  store i64 %mul5, i64* %capacity, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %imp_path_end.exit ], [ false, %entry ]
  ret i1 %retval.0
}

define internal i8* @rt.imp_next_part(%struct.imp_level* %level, %struct.imp_datatype** %type) nounwind {
entry:
  %type1 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %level, i32 0, i32 0
  %0 = load %struct.imp_datatype*, %struct.imp_datatype** %type1, align 8
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 0
  %1 = load i32, i32* %kind, align 8
  %cmp = icmp eq i32 %1, 10
  br i1 %cmp, label %if.then, label %if.end10

if.then:
  %position = getelementptr inbounds %struct.imp_level, %struct.imp_level* %level, i32 0, i32 3
  %2 = load i64, i64* %position, align 8
  %inc = add nsw i64 %2, 1
  store i64 %inc, i64* %position, align 8
  %field_count = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 2
  %3 = load i32, i32* %field_count, align 8
  %conv = zext i32 %3 to i64
  %cmp2 = icmp eq i64 %inc, %conv
  br i1 %cmp2, label %return, label %if.end

if.end:
  %fields = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 7
  %4 = load %struct.imp_field_info*, %struct.imp_field_info** %fields, align 8
  %arrayidx = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %4, i64 %inc
  %type6 = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %arrayidx, i32 0, i32 1
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %type6, align 8
  store %struct.imp_datatype* %5, %struct.imp_datatype** %type, align 8
  %value = getelementptr inbounds %struct.imp_level, %struct.imp_level* %level, i32 0, i32 1
  %6 = load i8*, i8** %value, align 8
  %7 = load %struct.imp_field_info*, %struct.imp_field_info** %fields, align 8
  %8 = load i64, i64* %position, align 8
  %arrayidx9 = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %7, i64 %8
  %offset = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %arrayidx9, i32 0, i32 2
  %9 = load i32, i32* %offset, align 8
  %idx.ext = zext i32 %9 to i64
  %add.ptr = getelementptr inbounds i8, i8* %6, i64 %idx.ext
  br label %return

if.end10:
  %value11 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %level, i32 0, i32 1
  %10 = load i8*, i8** %value11, align 8
  %11 = bitcast i8* %10 to i64*
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 5
  %12 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  store %struct.imp_datatype* %12, %struct.imp_datatype** %type, align 8
  %13 = load i32, i32* %kind, align 8
  %cmp13 = icmp eq i32 %13, 8
  br i1 %cmp13, label %if.then15, label %if.end25

if.then15:
  %position16 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %level, i32 0, i32 3
  %14 = load i64, i64* %position16, align 8
  %inc17 = add nsw i64 %14, 1
  store i64 %inc17, i64* %position16, align 8
  %arrayidx18 = getelementptr inbounds i64, i64* %11, i64 1
  %15 = load i64, i64* %arrayidx18, align 8
  %cmp19 = icmp slt i64 %inc17, %15
  br i1 %cmp19, label %cond.true, label %return

cond.true:
  %16 = load i64, i64* %11, align 8
  %17 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 1
  %18 = load i32, i32* %size, align 4
  %conv24 = zext i32 %18 to i64
  %mul = mul nsw i64 %inc17, %conv24
  %add = add nsw i64 %16, %mul
  %19 = inttoptr i64 %add to i8*
  br label %return

if.end25:
  %20 = load i64, i64* %11, align 8
  %21 = inttoptr i64 %20 to i8*
  %22 = bitcast i8* %21 to %struct.imp_map*
  %position28 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %level, i32 0, i32 3
  %23 = load i64, i64* %position28, align 8
  %tobool.i = icmp ne %struct.imp_map* %22, null
  br i1 %tobool.i, label %if.end.i, label %imp_map_next.exit

if.end.i:
  %first.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %22, i32 0, i32 3
  %24 = load i64, i64* %first.i, align 8
  %cmp.i = icmp slt i64 %23, %24
  %add.i = add nsw i64 %23, 1
  %cond.i = select i1 %cmp.i, i64 %24, i64 %add.i
  br label %for.cond.i

for.cond.i:
  %position.addr.0.i = phi i64 [ %cond.i, %if.end.i ], [ %inc.i, %for.inc.i ]
  %used.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %22, i32 0, i32 2
  %25 = load i64, i64* %used.i, align 8
  %cmp2.i = icmp slt i64 %position.addr.0.i, %25
  br i1 %cmp2.i, label %for.body.i, label %imp_map_next.exit

for.body.i:
  %entries.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %22, i32 0, i32 7
  %arraydecay.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i, i64 0, i64 0
  %keys.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 6
  %26 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i, align 8
  %element.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %26, i32 0, i32 5
  %27 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %27, i32 0, i32 1
  %28 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %28 to i64
  %div.i.i.i.i = sdiv i64 %conv.i.i.i.i, 8
  %add.i.i.i = add nsw i64 1, %div.i.i.i.i
  %29 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %size.i2.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %29, i32 0, i32 1
  %30 = load i32, i32* %size.i2.i.i.i, align 4
  %add.i.i.i.i = add i32 %30, 7
  %conv.i3.i.i.i = zext i32 %add.i.i.i.i to i64
  %div.i4.i.i.i = udiv i64 %conv.i3.i.i.i, 8
  %add2.i.i.i = add nsw i64 %add.i.i.i, %div.i4.i.i.i
  %mul.i.i = mul nsw i64 %position.addr.0.i, %add2.i.i.i
  %add.ptr.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i, i64 %mul.i.i
  %31 = load i64, i64* %add.ptr.i.i, align 8
  %cmp3.i = icmp ne i64 %31, 0
  br i1 %cmp3.i, label %imp_map_next.exit, label %for.inc.i

for.inc.i:
  %inc.i = add nsw i64 %position.addr.0.i, 1
  br label %for.cond.i

imp_map_next.exit:
  %retval.0.i = phi i64 [ -1, %if.end25 ], [ %position.addr.0.i, %for.body.i ], [ -1, %for.cond.i ]
  store i64 %retval.0.i, i64* %position28, align 8
  %cmp32 = icmp slt i64 %retval.0.i, 0
  br i1 %cmp32, label %return, label %cond.false35

cond.false35:
  %32 = load %struct.imp_datatype*, %struct.imp_datatype** %type1, align 8
  %33 = load i8*, i8** %value11, align 8
  %34 = bitcast i8* %33 to i64*
  %35 = load i64, i64* %34, align 8
  %36 = inttoptr i64 %35 to i8*
  %37 = bitcast i8* %36 to %struct.imp_map*
  %entries.i.i23 = getelementptr inbounds %struct.imp_map, %struct.imp_map* %37, i32 0, i32 7
  %arraydecay.i.i24 = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i23, i64 0, i64 0
  %keys.i.i.i.i.i25 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %32, i32 0, i32 6
  %38 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i.i.i25, align 8
  %element.i.i.i.i.i26 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %38, i32 0, i32 5
  %39 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i26, align 8
  %size.i.i.i.i27 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %39, i32 0, i32 1
  %40 = load i32, i32* %size.i.i.i.i27, align 4
  %conv.i.i.i.i28 = zext i32 %40 to i64
  %div.i.i.i.i29 = sdiv i64 %conv.i.i.i.i28, 8
  %add.i.i.i30 = add nsw i64 1, %div.i.i.i.i29
  %element.i.i.i.i31 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %32, i32 0, i32 5
  %41 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i31, align 8
  %size.i2.i.i.i32 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %41, i32 0, i32 1
  %42 = load i32, i32* %size.i2.i.i.i32, align 4
  %add.i.i.i.i33 = add i32 %42, 7
  %conv.i3.i.i.i34 = zext i32 %add.i.i.i.i33 to i64
  %div.i4.i.i.i35 = udiv i64 %conv.i3.i.i.i34, 8
  %add2.i.i.i36 = add nsw i64 %add.i.i.i30, %div.i4.i.i.i35
  %mul.i.i37 = mul nsw i64 %retval.0.i, %add2.i.i.i36
  %add.ptr.i.i38 = getelementptr inbounds i64, i64* %arraydecay.i.i24, i64 %mul.i.i37
  %add.ptr.i = getelementptr inbounds i64, i64* %add.ptr.i.i38, i64 1
  %keys.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %0, i32 0, i32 6
  %43 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i.i, align 8
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %43, i32 0, i32 5
  %44 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %44, i32 0, i32 1
  %45 = load i32, i32* %size.i.i, align 4
  %conv.i.i = zext i32 %45 to i64
  %div.i.i = sdiv i64 %conv.i.i, 8
  %add.ptr2.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 %div.i.i
  %46 = bitcast i64* %add.ptr2.i to i8*
  br label %return

return:
  %retval.0 = phi i8* [ %add.ptr, %if.end ], [ null, %if.then ], [ %19, %cond.true ], [ null, %if.then15 ], [ %46, %cond.false35 ], [ null, %imp_map_next.exit ]
  ret i8* %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_sort(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %s = alloca %struct.sorter, align 8
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  %0 = load i64, i64* %arrayidx, align 8
  %cmp = icmp slt i64 %0, 2
  br i1 %cmp, label %return, label %if.end

if.end:
  %machine1 = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1, align 8
  %site2 = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 1
  store i64 %site, i64* %site2, align 8
  %type3 = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 2
  %element = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 5
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  store %struct.imp_datatype* %1, %struct.imp_datatype** %type3, align 8
  %class = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 3
  %2 = load %struct.imp_datatype*, %struct.imp_datatype** %element, align 8
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %2, i32 0, i32 0
  %3 = load i32, i32* %kind.i, align 8
  switch i32 %3, label %if.end.i [
    i32 0, label %if.then.i
    i32 1, label %if.then.i
  ]

if.then.i:
  %4 = load i32, i32* %kind.i, align 8
  %cmp4.i = icmp eq i32 %4, 0
  %cond.i = select i1 %cmp4.i, i32 0, i32 1
  br label %class_of.172.exit

if.end.i:
  %tobool.i.i.i = icmp ne %struct.imp_datatype* %2, null
  br i1 %tobool.i.i.i, label %land.rhs.i.i.i, label %imp_is_composite.186.exit.i

land.rhs.i.i.i:
  %element.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %2, i32 0, i32 5
  %5 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i, align 8
  %tobool1.i.i.i = icmp ne %struct.imp_datatype* %5, null
  %cmp.i.i.i = icmp eq i32 %3, 10
  %spec.select.i = select i1 %tobool1.i.i.i, i1 %tobool1.i.i.i, i1 %cmp.i.i.i
  br label %imp_is_composite.186.exit.i

imp_is_composite.186.exit.i:
  %6 = phi i1 [ false, %if.end.i ], [ %spec.select.i, %land.rhs.i.i.i ]
  %cond5.i = select i1 %6, i32 3, i32 2
  br label %class_of.172.exit

class_of.172.exit:
  %retval.0.i = phi i32 [ %cond.i, %if.then.i ], [ %cond5.i, %imp_is_composite.186.exit.i ]
  store i32 %retval.0.i, i32* %class, align 8
  %7 = load %struct.imp_datatype*, %struct.imp_datatype** %type3, align 8
  %size6 = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %7, i32 0, i32 1
  %8 = load i32, i32* %size6, align 4
  %conv = zext i32 %8 to i64
  %cmp8 = icmp eq i32 %retval.0.i, 3
  %cmp10 = icmp sgt i64 %conv, 16
  %conv. = select i1 %cmp10, i64 %conv, i64 16
  %add = add nsw i64 16, %conv.
  %cond15 = select i1 %cmp8, i64 %add, i64 %conv
  %cmp.i = icmp sgt i64 %0, 1152921504606846975
  br i1 %cmp.i, label %imp_bytes_of.173.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %9 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %0, i64 %cond15) nounwind
  %10 = extractvalue { i64, i1 } %9, 1
  %11 = extractvalue { i64, i1 } %9, 0
  %spec.select.i16 = select i1 %10, i64 9223372036854775807, i64 %11
  br label %imp_bytes_of.173.exit

imp_bytes_of.173.exit:
  %cond.i17 = phi i64 [ 9223372036854775807, %class_of.172.exit ], [ %spec.select.i16, %lor.lhs.false.i ]
  %call17 = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %cond.i17, %struct.imp_datatype* null)
  %tobool = icmp ne i64* %call17, null
  br i1 %tobool, label %if.end19, label %return

if.end19:
  %12 = load i32, i32* %class, align 8
  %cmp21 = icmp eq i32 %12, 3
  br i1 %cmp21, label %if.then23, label %if.else

if.then23:
  %13 = load i64, i64* %slots, align 8
  %14 = inttoptr i64 %13 to i8*
  %15 = bitcast i64* %call17 to %struct.keyed*
  %add.ptr.i = getelementptr inbounds %struct.keyed, %struct.keyed* %15, i64 %0
  %16 = bitcast %struct.keyed* %add.ptr.i to i8*
  %17 = load %struct.imp_datatype*, %struct.imp_datatype** %type3, align 8
  %size1.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %17, i32 0, i32 1
  %18 = load i32, i32* %size1.i, align 4
  %conv.i = zext i32 %18 to i64
  br label %while.cond.i.i

while.cond.i.i:
  %lead.0.i.i = phi %struct.imp_datatype* [ %17, %if.then23 ], [ %21, %while.body.i.i ]
  %kind.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %lead.0.i.i, i32 0, i32 0
  %19 = load i32, i32* %kind.i.i, align 8
  switch i32 %19, label %cond.end.i.i [
    i32 10, label %while.body.i.i
    i32 7, label %cond.true.i.i
  ]

while.body.i.i:
  %fields.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %lead.0.i.i, i32 0, i32 7
  %20 = load %struct.imp_field_info*, %struct.imp_field_info** %fields.i.i, align 8
  %type1.i.i = getelementptr inbounds %struct.imp_field_info, %struct.imp_field_info* %20, i32 0, i32 1
  %21 = load %struct.imp_datatype*, %struct.imp_datatype** %type1.i.i, align 8
  br label %while.cond.i.i

cond.true.i.i:
  %22 = load %struct.imp_datatype*, %struct.imp_datatype** %type3, align 8
  %size.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %22, i32 0, i32 1
  %23 = load i32, i32* %size.i.i, align 4
  %conv.i.i = zext i32 %23 to i64
  %24 = bitcast i8* %14 to i64*
  %25 = load i64, i64* %24, align 8
  %arrayidx1.i.i.i.i = getelementptr inbounds i64, i64* %24, i64 1
  %26 = load i64, i64* %arrayidx1.i.i.i.i, align 8
  %27 = inttoptr i64 %25 to i8*
  %cmp.i.i.i18 = icmp slt i64 %26, 256
  %..i.i.i = select i1 %cmp.i.i.i18, i64 %26, i64 256
  br label %for.cond.i.i.i

for.cond.i.i.i:
  %i.0.i.i.i = phi i64 [ 1, %cond.true.i.i ], [ %inc15.i.i.i, %for.inc.i.i.i ]
  %common.0.i.i.i = phi i64 [ %..i.i.i, %cond.true.i.i ], [ %same.0.i.i.i, %for.inc.i.i.i ]
  %cmp2.i.i.i = icmp slt i64 %i.0.i.i.i, %0
  %cmp3.i.i.i = icmp sgt i64 %common.0.i.i.i, 0
  %spec.select.i.i.i = select i1 %cmp2.i.i.i, i1 %cmp3.i.i.i, i1 false
  br i1 %spec.select.i.i.i, label %for.body.i.i.i, label %cond.end.i.i

for.body.i.i.i:
  %mul.i.i.i = mul nsw i64 %i.0.i.i.i, %conv.i.i
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %14, i64 %mul.i.i.i
  %28 = bitcast i8* %add.ptr.i.i.i to i64*
  %29 = load i64, i64* %28, align 8
  %arrayidx1.i12.i.i.i = getelementptr inbounds i64, i64* %28, i64 1
  %30 = load i64, i64* %arrayidx1.i12.i.i.i, align 8
  %31 = inttoptr i64 %29 to i8*
  br label %while.cond.i.i.i

while.cond.i.i.i:
  %same.0.i.i.i = phi i64 [ 0, %for.body.i.i.i ], [ %inc.i.i.i, %while.body.i.i.i ]
  %cmp5.i.i.i = icmp slt i64 %same.0.i.i.i, %common.0.i.i.i
  %cmp7.i.i.i = icmp slt i64 %same.0.i.i.i, %30
  %or.cond.i.i.i = select i1 %cmp5.i.i.i, i1 %cmp7.i.i.i, i1 false
  br i1 %or.cond.i.i.i, label %land.rhs8.i.i.i, label %for.inc.i.i.i

land.rhs8.i.i.i:
  %arrayidx.i.i.i = getelementptr inbounds i8, i8* %31, i64 %same.0.i.i.i
  %32 = load i8, i8* %arrayidx.i.i.i, align 1
  %conv.i.i.i = zext i8 %32 to i32
  %arrayidx10.i.i.i = getelementptr inbounds i8, i8* %27, i64 %same.0.i.i.i
  %33 = load i8, i8* %arrayidx10.i.i.i, align 1
  %conv11.i.i.i = zext i8 %33 to i32
  %cmp12.i.i.i = icmp eq i32 %conv.i.i.i, %conv11.i.i.i
  br i1 %cmp12.i.i.i, label %while.body.i.i.i, label %for.inc.i.i.i

while.body.i.i.i:
  %inc.i.i.i = add nsw i64 %same.0.i.i.i, 1
  br label %while.cond.i.i.i

for.inc.i.i.i:
  %inc15.i.i.i = add nsw i64 %i.0.i.i.i, 1
  br label %for.cond.i.i.i

cond.end.i.i:
  %cond.i.i = phi i64 [ 0, %while.cond.i.i ], [ %common.0.i.i.i, %for.cond.i.i.i ]
  br label %for.cond.i.i

for.cond.i.i:
  %i.0.i.i = phi i64 [ 0, %cond.end.i.i ], [ %inc.i.i, %for.inc.i.i ]
  %cmp5.i.i = icmp slt i64 %i.0.i.i, %0
  br i1 %cmp5.i.i, label %for.body.i.i, label %if.then.i19

for.body.i.i:
  %34 = load %struct.imp_datatype*, %struct.imp_datatype** %type3, align 8
  %size8.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %34, i32 0, i32 1
  %35 = load i32, i32* %size8.i.i, align 4
  %conv9.i.i = zext i32 %35 to i64
  %mul.i.i = mul nsw i64 %i.0.i.i, %conv9.i.i
  %add.ptr.i.i = getelementptr inbounds i8, i8* %14, i64 %mul.i.i
  %36 = load i32, i32* %kind.i.i, align 8
  %cmp11.i.i = icmp eq i32 %36, 7
  br i1 %cmp11.i.i, label %if.then.i.i, label %if.else.i.i

if.then.i.i:
  %37 = bitcast i8* %add.ptr.i.i to i64*
  %38 = load i64, i64* %37, align 8
  %arrayidx1.i.i.i = getelementptr inbounds i64, i64* %37, i64 1
  %39 = load i64, i64* %arrayidx1.i.i.i, align 8
  %40 = inttoptr i64 %38 to i8*
  br label %for.cond.i20.i.i

for.cond.i20.i.i:
  %key.0.i.i.i = phi i64 [ 0, %if.then.i.i ], [ %or.i.i.i, %cond.end.i.i.i ]
  %i.0.i18.i.i = phi i64 [ %cond.i.i, %if.then.i.i ], [ %inc.i24.i.i, %cond.end.i.i.i ]
  %add.i.i.i = add nsw i64 %cond.i.i, 8
  %cmp.i19.i.i = icmp slt i64 %i.0.i18.i.i, %add.i.i.i
  br i1 %cmp.i19.i.i, label %for.body.i21.i.i, label %key_of_text.exit.i.i

for.body.i21.i.i:
  %shl.i.i.i = shl i64 %key.0.i.i.i, 8
  %cmp1.i.i.i = icmp slt i64 %i.0.i18.i.i, %39
  br i1 %cmp1.i.i.i, label %cond.true.i.i.i, label %cond.end.i.i.i

cond.true.i.i.i:
  %arrayidx.i22.i.i = getelementptr inbounds i8, i8* %40, i64 %i.0.i18.i.i
  %41 = load i8, i8* %arrayidx.i22.i.i, align 1
  %conv.i23.i.i = zext i8 %41 to i32
  br label %cond.end.i.i.i

cond.end.i.i.i:
  %cond.i.i.i = phi i32 [ %conv.i23.i.i, %cond.true.i.i.i ], [ 0, %for.body.i21.i.i ]
  %conv2.i.i.i = sext i32 %cond.i.i.i to i64
  %or.i.i.i = or i64 %shl.i.i.i, %conv2.i.i.i
  %inc.i24.i.i = add nsw i64 %i.0.i18.i.i, 1
  br label %for.cond.i20.i.i

key_of_text.exit.i.i:
  %xor.i.i.i = xor i64 %key.0.i.i.i, -9223372036854775808
  br label %if.end19.i.i

if.else.i.i:
  %tobool.i.i.i.i = icmp ne %struct.imp_datatype* %lead.0.i.i, null
  br i1 %tobool.i.i.i.i, label %land.rhs.i.i.i.i, label %if.then16.i.i

land.rhs.i.i.i.i:
  %cmp.i.i.i.i = icmp eq i32 %36, 8
  %cmp.i4.i.i.i = icmp eq i32 %36, 9
  %spec.select.i.i = select i1 %cmp.i.i.i.i, i1 %cmp.i.i.i.i, i1 %cmp.i4.i.i.i
  br i1 %spec.select.i.i, label %if.end19.i.i, label %if.then16.i.i

if.then16.i.i:
  %42 = load i32, i32* %kind.i.i, align 8
  switch i32 %42, label %sw.epilog.i.i.i.i [
    i32 0, label %sw.bb.i.i.i.i
    i32 1, label %sw.bb1.i.i.i.i
    i32 3, label %sw.bb3.i.i.i.i
    i32 4, label %sw.bb5.i.i.i.i
    i32 5, label %sw.bb8.i.i.i.i
    i32 11, label %sw.bb11.i.i.i.i
    i32 12, label %sw.bb14.i.i.i.i
    i32 6, label %sw.bb17.i.i.i.i
    i32 2, label %sw.bb21.i.i.i.i
  ]

sw.bb.i.i.i.i:
  %43 = bitcast i8* %add.ptr.i.i to i64*
  %44 = load i64, i64* %43, align 8
  br label %imp_load_element.178.exit.i.i.i

sw.bb1.i.i.i.i:
  %45 = bitcast i8* %add.ptr.i.i to double*
  %46 = load double, double* %45, align 8
  %47 = bitcast double %46 to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb3.i.i.i.i:
  %48 = load i8, i8* %add.ptr.i.i, align 1
  %conv.i.i.i.i = zext i8 %48 to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb5.i.i.i.i:
  %49 = bitcast i8* %add.ptr.i.i to i16*
  %50 = load i16, i16* %49, align 2
  %conv7.i.i.i.i = sext i16 %50 to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb8.i.i.i.i:
  %51 = bitcast i8* %add.ptr.i.i to i32*
  %52 = load i32, i32* %51, align 4
  %conv10.i.i.i.i = sext i32 %52 to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb11.i.i.i.i:
  %53 = bitcast i8* %add.ptr.i.i to i16*
  %54 = load i16, i16* %53, align 2
  %conv13.i.i.i.i = zext i16 %54 to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb14.i.i.i.i:
  %55 = bitcast i8* %add.ptr.i.i to i32*
  %56 = load i32, i32* %55, align 4
  %conv16.i.i.i.i = zext i32 %56 to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb17.i.i.i.i:
  %57 = bitcast i8* %add.ptr.i.i to float*
  %58 = load float, float* %57, align 4
  %conv19.i.i.i.i = fpext float %58 to double
  %59 = bitcast double %conv19.i.i.i.i to i64
  br label %imp_load_element.178.exit.i.i.i

sw.bb21.i.i.i.i:
  %60 = load i8, i8* %add.ptr.i.i, align 1
  %conv23.i.i.i.i = zext i8 %60 to i32
  %cmp.i.i25.i.i = icmp ne i32 %conv23.i.i.i.i, 0
  %conv24.i.i.i.i = zext i1 %cmp.i.i25.i.i to i32
  %conv25.i.i.i.i = sext i32 %conv24.i.i.i.i to i64
  br label %imp_load_element.178.exit.i.i.i

sw.epilog.i.i.i.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.178.exit.i.i.i:
  %retval.0.i.i.i.i = phi i64 [ %conv25.i.i.i.i, %sw.bb21.i.i.i.i ], [ %59, %sw.bb17.i.i.i.i ], [ %conv16.i.i.i.i, %sw.bb14.i.i.i.i ], [ %conv13.i.i.i.i, %sw.bb11.i.i.i.i ], [ %conv10.i.i.i.i, %sw.bb8.i.i.i.i ], [ %conv7.i.i.i.i, %sw.bb5.i.i.i.i ], [ %conv.i.i.i.i, %sw.bb3.i.i.i.i ], [ %47, %sw.bb1.i.i.i.i ], [ %44, %sw.bb.i.i.i.i ]
  switch i32 %42, label %if.end19.i.i [
    i32 6, label %if.end.i.i.i
    i32 1, label %if.end.i.i.i
  ]

if.end.i.i.i:
  %61 = bitcast i64 %retval.0.i.i.i.i to double
  %cmp.i26.i.i = fcmp une double %61, %61
  br i1 %cmp.i26.i.i, label %if.end19.i.i, label %if.end5.i.i.i

if.end5.i.i.i:
  %cmp6.i.i.i = icmp slt i64 %retval.0.i.i.i.i, 0
  %and.i.i.i = and i64 %retval.0.i.i.i.i, 9223372036854775807
  %sub.i.i.i = sub nsw i64 0, %and.i.i.i
  %cond.i27.i.i = select i1 %cmp6.i.i.i, i64 %sub.i.i.i, i64 %retval.0.i.i.i.i
  br label %if.end19.i.i

if.end19.i.i:
  %key.1.i.i = phi i64 [ %xor.i.i.i, %key_of_text.exit.i.i ], [ 0, %land.rhs.i.i.i.i ], [ %cond.i27.i.i, %if.end5.i.i.i ], [ %retval.0.i.i.i.i, %imp_load_element.178.exit.i.i.i ], [ 9223372036854775807, %if.end.i.i.i ]
  %arrayidx20.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %15, i64 %i.0.i.i
  %.compoundliteral.sroa.0.0..sroa_idx.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %arrayidx20.i.i, i64 0, i32 0
  store i64 %key.1.i.i, i64* %.compoundliteral.sroa.0.0..sroa_idx.i.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %arrayidx20.i.i, i64 0, i32 1
  store i8* %add.ptr.i.i, i8** %.compoundliteral.sroa.2.0..sroa_idx1.i.i, align 8
  %62 = load %struct.imp_machine*, %struct.imp_machine** %machine1, align 8
  %is_watched.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %62, i32 0, i32 5
  %63 = load i8, i8* %is_watched.i.i.i.i, align 8
  %tobool.i.i28.i.i = trunc i8 %63 to i1
  br i1 %tobool.i.i28.i.i, label %lor.rhs.i.i.i.i, label %for.inc.i.i

lor.rhs.i.i.i.i:
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %62, i32 0, i32 6
  %64 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %64, 1
  %cmp.i.i29.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i29.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %for.inc.i.i

for.inc.i.i:
  %inc.i.i = add nsw i64 %i.0.i.i, 1
  br label %for.cond.i.i

if.then.i19:
  %65 = bitcast %struct.keyed* %15 to i8*
  call void @rt.sort_items(%struct.sorter* %s, i8* %65, i8* %16, i64 %0) nounwind
  %66 = load %struct.imp_machine*, %struct.imp_machine** %machine1, align 8
  %failure.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %66, i32 0, i32 1
  %fault.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure.i, i32 0, i32 0
  %67 = load %struct.imp_fault*, %struct.imp_fault** %fault.i, align 8
  %tobool.i = icmp ne %struct.imp_fault* %67, null
  br i1 %tobool.i, label %if.then.i23, label %for.cond.i

for.cond.i:
  %i.0.i = phi i64 [ %inc.i, %for.body.i ], [ 0, %if.then.i19 ]
  %cmp.i20 = icmp slt i64 %i.0.i, %0
  br i1 %cmp.i20, label %for.body.i, label %for.end.i

for.body.i:
  %mul.i = mul i64 %i.0.i, %conv.i
  %add.ptr5.i = getelementptr inbounds i8, i8* %16, i64 %mul.i
  %arrayidx.i = getelementptr inbounds %struct.keyed, %struct.keyed* %15, i64 %i.0.i
  %element.i = getelementptr inbounds %struct.keyed, %struct.keyed* %arrayidx.i, i32 0, i32 1
  %68 = load i8*, i8** %element.i, align 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr5.i, i8* align 1 %68, i64 %conv.i, i1 false) nounwind
  %inc.i = add nsw i64 %i.0.i, 1
  br label %for.cond.i

for.end.i:
  %mul6.i = mul i64 %0, %conv.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %14, i8* align 1 %16, i64 %mul6.i, i1 false) nounwind
  br label %if.then.i23

if.else:
  %69 = load i64, i64* %slots, align 8
  %70 = inttoptr i64 %69 to i8*
  %71 = bitcast i64* %call17 to i8*
  call void @rt.sort_items(%struct.sorter* %s, i8* %70, i8* %71, i64 %0)
  br label %if.then.i23

if.then.i23:
  %72 = bitcast i64* %call17 to i8*
  %add.ptr.i.i22 = getelementptr inbounds i8, i8* %72, i64 -32
  %73 = bitcast i8* %add.ptr.i.i22 to %struct.imp_block*
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %73) nounwind
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %74 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool29 = icmp ne %struct.imp_fault* %74, null
  %lnot = xor i1 %tobool29, true
  br label %return

return:
  %retval.0 = phi i1 [ %lnot, %if.then.i23 ], [ true, %entry ], [ false, %imp_bytes_of.173.exit ]
  ret i1 %retval.0
}

define internal void @rt.sort_items(%struct.sorter* %s, i8* %items, i8* %buffer, i64 %count) noinline nounwind {
entry:
  %class = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 3
  %0 = load i32, i32* %class, align 8
  %cmp.i = icmp eq i32 %0, 2
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %type.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 2
  %1 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i, align 8
  %size.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %1, i32 0, i32 1
  %2 = load i32, i32* %size.i, align 4
  %conv.i = zext i32 %2 to i64
  br label %item_size.exit

if.end.i:
  %cmp1.i = icmp eq i32 %0, 3
  %cond.i = select i1 %cmp1.i, i64 16, i64 8
  br label %item_size.exit

item_size.exit:
  %retval.0.i = phi i64 [ %conv.i, %if.then.i ], [ %cond.i, %if.end.i ]
  br label %for.cond

for.cond:
  %whole.0 = phi i8* [ %items, %item_size.exit ], [ %buffer.addr.0, %for.inc ]
  %run.0 = phi i64 [ %retval.0.i, %item_size.exit ], [ %mul3, %for.inc ]
  %buffer.addr.0 = phi i8* [ %buffer, %item_size.exit ], [ %whole.0, %for.inc ]
  %mul = mul nsw i64 %count, %retval.0.i
  %cmp = icmp slt i64 %run.0, %mul
  br i1 %cmp, label %land.rhs, label %for.end

land.rhs:
  %3 = load i32, i32* %class, align 8
  switch i32 %3, label %for.cond.i159.i [
    i32 0, label %for.cond.i.i
    i32 1, label %for.cond.i19.i
    i32 2, label %for.cond.i88.i
  ]

for.cond.i.i:
  %start.0.i.i = phi i64 [ %add12.i.i, %for.inc.i.i ], [ 0, %land.rhs ]
  %cmp.i.i = icmp slt i64 %start.0.i.i, %mul
  br i1 %cmp.i.i, label %for.body.i.i, label %for.inc

for.body.i.i:
  %sub.i.i = sub nsw i64 %mul, %start.0.i.i
  %cmp1.i.i = icmp sgt i64 %sub.i.i, %run.0
  %add.i.i = add nsw i64 %start.0.i.i, %run.0
  %cond.i.i = select i1 %cmp1.i.i, i64 %add.i.i, i64 %mul
  %sub2.i.i = sub nsw i64 %mul, %cond.i.i
  %cmp3.i.i = icmp sgt i64 %sub2.i.i, %run.0
  %add5.i.i = add nsw i64 %cond.i.i, %run.0
  %cond8.i.i = select i1 %cmp3.i.i, i64 %add5.i.i, i64 %mul
  %add.ptr.i.i = getelementptr inbounds i8, i8* %whole.0, i64 %start.0.i.i
  %add.ptr9.i.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond.i.i
  %add.ptr10.i.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond8.i.i
  %add.ptr11.i.i = getelementptr inbounds i8, i8* %buffer.addr.0, i64 %start.0.i.i
  br label %while.cond.i.i.i

while.cond.i.i.i:
  %out.addr.0.i.i.i = phi i8* [ %add.ptr11.i.i, %for.body.i.i ], [ %out.addr.1.i.i.i, %imp_machine_spend.175.exit.i.i.i ]
  %left.addr.0.i.i.i = phi i8* [ %add.ptr.i.i, %for.body.i.i ], [ %left.addr.1.i.i.i, %imp_machine_spend.175.exit.i.i.i ]
  %right.0.i.i.i = phi i8* [ %add.ptr9.i.i, %for.body.i.i ], [ %right.1.i.i.i, %imp_machine_spend.175.exit.i.i.i ]
  %cmp.i.i.i = icmp ult i8* %left.addr.0.i.i.i, %add.ptr9.i.i
  %cmp1.i.i.i = icmp ult i8* %right.0.i.i.i, %add.ptr10.i.i
  %spec.select.i.i.i = select i1 %cmp.i.i.i, i1 %cmp1.i.i.i, i1 false
  br i1 %spec.select.i.i.i, label %for.cond.i.i.i, label %while.end.i.i.i

for.cond.i.i.i:
  %out.addr.1.i.i.i = phi i8* [ %add.ptr16.i.i.i, %for.body.i.i.i ], [ %out.addr.0.i.i.i, %while.cond.i.i.i ]
  %left.addr.1.i.i.i = phi i8* [ %add.ptr15.i.i.i, %for.body.i.i.i ], [ %left.addr.0.i.i.i, %while.cond.i.i.i ]
  %right.1.i.i.i = phi i8* [ %add.ptr.i.i.i, %for.body.i.i.i ], [ %right.0.i.i.i, %while.cond.i.i.i ]
  %merged.0.i.i.i = phi i64 [ %inc.i.i.i, %for.body.i.i.i ], [ 0, %while.cond.i.i.i ]
  %cmp2.i.i.i = icmp slt i64 %merged.0.i.i.i, 1024
  %cmp3.i.i.i = icmp ult i8* %left.addr.1.i.i.i, %add.ptr9.i.i
  %or.cond.i.i.i = select i1 %cmp2.i.i.i, i1 %cmp3.i.i.i, i1 false
  %cmp5.i.i.i = icmp ult i8* %right.1.i.i.i, %add.ptr10.i.i
  %or.cond36.i.i.i = select i1 %or.cond.i.i.i, i1 %cmp5.i.i.i, i1 false
  br i1 %or.cond36.i.i.i, label %for.body.i.i.i, label %for.end.i.i.i

for.body.i.i.i:
  %4 = bitcast i8* %right.1.i.i.i to i64*
  %5 = load i64, i64* %4, align 8
  %6 = bitcast i8* %left.addr.1.i.i.i to i64*
  %7 = load i64, i64* %6, align 8
  %cmp18.i.i.i.i = icmp slt i64 %5, %7
  %right.1.left.addr.1.i.i.i = select i1 %cmp18.i.i.i.i, i8* %right.1.i.i.i, i8* %left.addr.1.i.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.1.i.i.i, i8* align 1 %right.1.left.addr.1.i.i.i, i64 8, i1 false) nounwind
  %conv.i.i.i = zext i1 %cmp18.i.i.i.i to i64
  %mul.i.i.i = mul i64 %conv.i.i.i, 8
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %right.1.i.i.i, i64 %mul.i.i.i
  %lnot.i.i.i = xor i1 %cmp18.i.i.i.i, true
  %lnot.ext.i.i.i = zext i1 %lnot.i.i.i to i32
  %conv13.i.i.i = sext i32 %lnot.ext.i.i.i to i64
  %mul14.i.i.i = mul i64 %conv13.i.i.i, 8
  %add.ptr15.i.i.i = getelementptr inbounds i8, i8* %left.addr.1.i.i.i, i64 %mul14.i.i.i
  %inc.i.i.i = add nsw i64 %merged.0.i.i.i, 1
  %add.ptr16.i.i.i = getelementptr inbounds i8, i8* %out.addr.1.i.i.i, i64 8
  br label %for.cond.i.i.i

for.end.i.i.i:
  %machine17.i.i.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  %8 = load %struct.imp_machine*, %struct.imp_machine** %machine17.i.i.i, align 8
  %is_watched.i.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %8, i32 0, i32 5
  %9 = load i8, i8* %is_watched.i.i.i.i.i, align 8
  %tobool.i.i.i.i.i = trunc i8 %9 to i1
  br i1 %tobool.i.i.i.i.i, label %lor.rhs.i.i41.i.i.i, label %imp_machine_spend.175.exit.i.i.i

lor.rhs.i.i41.i.i.i:
  %add.i.i.i.i.i = add nsw i64 %merged.0.i.i.i, 1
  %work1.i.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %8, i32 0, i32 6
  %10 = load i64, i64* %work1.i.i.i.i.i, align 8
  %add2.i.i.i.i.i = add nsw i64 %10, %add.i.i.i.i.i
  %cmp.i.i40.i.i.i = icmp slt i64 %add2.i.i.i.i.i, 4096
  %spec.store.select.i.i.i = select i1 %cmp.i.i40.i.i.i, i64 %add2.i.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i.i, i64* %work1.i.i.i.i.i, align 8
  br label %imp_machine_spend.175.exit.i.i.i

imp_machine_spend.175.exit.i.i.i:
  br label %while.cond.i.i.i

while.end.i.i.i:
  br i1 %cmp.i.i.i, label %if.then23.i.i.i, label %if.else.i.i.i

if.then23.i.i.i:
  %sub.ptr.lhs.cast.i.i.i = ptrtoint i8* %add.ptr9.i.i to i64
  %sub.ptr.rhs.cast.i.i.i = ptrtoint i8* %left.addr.0.i.i.i to i64
  %sub.ptr.sub.i.i.i = sub i64 %sub.ptr.lhs.cast.i.i.i, %sub.ptr.rhs.cast.i.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i.i, i8* align 1 %left.addr.0.i.i.i, i64 %sub.ptr.sub.i.i.i, i1 false) nounwind
  br label %for.inc.i.i

if.else.i.i.i:
  %sub.ptr.lhs.cast24.i.i.i = ptrtoint i8* %add.ptr10.i.i to i64
  %sub.ptr.rhs.cast25.i.i.i = ptrtoint i8* %right.0.i.i.i to i64
  %sub.ptr.sub26.i.i.i = sub i64 %sub.ptr.lhs.cast24.i.i.i, %sub.ptr.rhs.cast25.i.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i.i, i8* align 1 %right.0.i.i.i, i64 %sub.ptr.sub26.i.i.i, i1 false) nounwind
  br label %for.inc.i.i

for.inc.i.i:
  %mul.i.i = mul nsw i64 2, %run.0
  %add12.i.i = add nsw i64 %start.0.i.i, %mul.i.i
  br label %for.cond.i.i

for.cond.i19.i:
  %start.0.i17.i = phi i64 [ %add12.i83.i, %for.inc.i84.i ], [ 0, %land.rhs ]
  %cmp.i18.i = icmp slt i64 %start.0.i17.i, %mul
  br i1 %cmp.i18.i, label %for.body.i32.i, label %for.inc

for.body.i32.i:
  %sub.i20.i = sub nsw i64 %mul, %start.0.i17.i
  %cmp1.i21.i = icmp sgt i64 %sub.i20.i, %run.0
  %add.i22.i = add nsw i64 %start.0.i17.i, %run.0
  %cond.i23.i = select i1 %cmp1.i21.i, i64 %add.i22.i, i64 %mul
  %sub2.i24.i = sub nsw i64 %mul, %cond.i23.i
  %cmp3.i25.i = icmp sgt i64 %sub2.i24.i, %run.0
  %add5.i26.i = add nsw i64 %cond.i23.i, %run.0
  %cond8.i27.i = select i1 %cmp3.i25.i, i64 %add5.i26.i, i64 %mul
  %add.ptr.i28.i = getelementptr inbounds i8, i8* %whole.0, i64 %start.0.i17.i
  %add.ptr9.i29.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond.i23.i
  %add.ptr10.i30.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond8.i27.i
  %add.ptr11.i31.i = getelementptr inbounds i8, i8* %buffer.addr.0, i64 %start.0.i17.i
  br label %while.cond.i.i39.i

while.cond.i.i39.i:
  %out.addr.0.i.i33.i = phi i8* [ %add.ptr11.i31.i, %for.body.i32.i ], [ %out.addr.1.i.i40.i, %imp_machine_spend.175.exit.i.i72.i ]
  %left.addr.0.i.i34.i = phi i8* [ %add.ptr.i28.i, %for.body.i32.i ], [ %left.addr.1.i.i41.i, %imp_machine_spend.175.exit.i.i72.i ]
  %right.0.i.i35.i = phi i8* [ %add.ptr9.i29.i, %for.body.i32.i ], [ %right.1.i.i42.i, %imp_machine_spend.175.exit.i.i72.i ]
  %cmp.i.i36.i = icmp ult i8* %left.addr.0.i.i34.i, %add.ptr9.i29.i
  %cmp1.i.i37.i = icmp ult i8* %right.0.i.i35.i, %add.ptr10.i30.i
  %spec.select.i.i38.i = select i1 %cmp.i.i36.i, i1 %cmp1.i.i37.i, i1 false
  br i1 %spec.select.i.i38.i, label %for.cond.i.i49.i, label %while.end.i.i73.i

for.cond.i.i49.i:
  %out.addr.1.i.i40.i = phi i8* [ %add.ptr16.i.i61.i, %sorts_before.exit.i.i.i ], [ %out.addr.0.i.i33.i, %while.cond.i.i39.i ]
  %left.addr.1.i.i41.i = phi i8* [ %add.ptr15.i.i59.i, %sorts_before.exit.i.i.i ], [ %left.addr.0.i.i34.i, %while.cond.i.i39.i ]
  %right.1.i.i42.i = phi i8* [ %add.ptr.i.i54.i, %sorts_before.exit.i.i.i ], [ %right.0.i.i35.i, %while.cond.i.i39.i ]
  %merged.0.i.i43.i = phi i64 [ %inc.i.i60.i, %sorts_before.exit.i.i.i ], [ 0, %while.cond.i.i39.i ]
  %cmp2.i.i44.i = icmp slt i64 %merged.0.i.i43.i, 1024
  %cmp3.i.i45.i = icmp ult i8* %left.addr.1.i.i41.i, %add.ptr9.i29.i
  %or.cond.i.i46.i = select i1 %cmp2.i.i44.i, i1 %cmp3.i.i45.i, i1 false
  %cmp5.i.i47.i = icmp ult i8* %right.1.i.i42.i, %add.ptr10.i30.i
  %or.cond36.i.i48.i = select i1 %or.cond.i.i46.i, i1 %cmp5.i.i47.i, i1 false
  br i1 %or.cond36.i.i48.i, label %for.body.i.i50.i, label %for.end.i.i65.i

for.body.i.i50.i:
  %11 = bitcast i8* %right.1.i.i42.i to double*
  %12 = load double, double* %11, align 8
  %13 = bitcast i8* %left.addr.1.i.i41.i to double*
  %14 = load double, double* %13, align 8
  %cmp.i.i.i.i.i = fcmp olt double %12, %14
  br i1 %cmp.i.i.i.i.i, label %sorts_before.exit.i.i.i, label %lor.rhs.i.i.i.i.i

lor.rhs.i.i.i.i.i:
  %cmp1.i.i.i.i.i = fcmp une double %14, %14
  %cmp2.i.i.i.i.i = fcmp oeq double %12, %12
  %15 = select i1 %cmp1.i.i.i.i.i, i1 %cmp2.i.i.i.i.i, i1 false
  br label %sorts_before.exit.i.i.i

sorts_before.exit.i.i.i:
  %retval.0.i39.i.i.i = phi i1 [ true, %for.body.i.i50.i ], [ %15, %lor.rhs.i.i.i.i.i ]
  %right.1.left.addr.1.i.i51.i = select i1 %retval.0.i39.i.i.i, i8* %right.1.i.i42.i, i8* %left.addr.1.i.i41.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.1.i.i40.i, i8* align 1 %right.1.left.addr.1.i.i51.i, i64 8, i1 false) nounwind
  %conv.i.i52.i = zext i1 %retval.0.i39.i.i.i to i64
  %mul.i.i53.i = mul i64 %conv.i.i52.i, 8
  %add.ptr.i.i54.i = getelementptr inbounds i8, i8* %right.1.i.i42.i, i64 %mul.i.i53.i
  %lnot.i.i55.i = xor i1 %retval.0.i39.i.i.i, true
  %lnot.ext.i.i56.i = zext i1 %lnot.i.i55.i to i32
  %conv13.i.i57.i = sext i32 %lnot.ext.i.i56.i to i64
  %mul14.i.i58.i = mul i64 %conv13.i.i57.i, 8
  %add.ptr15.i.i59.i = getelementptr inbounds i8, i8* %left.addr.1.i.i41.i, i64 %mul14.i.i58.i
  %inc.i.i60.i = add nsw i64 %merged.0.i.i43.i, 1
  %add.ptr16.i.i61.i = getelementptr inbounds i8, i8* %out.addr.1.i.i40.i, i64 8
  br label %for.cond.i.i49.i

for.end.i.i65.i:
  %machine17.i.i62.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  %16 = load %struct.imp_machine*, %struct.imp_machine** %machine17.i.i62.i, align 8
  %is_watched.i.i.i.i63.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %16, i32 0, i32 5
  %17 = load i8, i8* %is_watched.i.i.i.i63.i, align 8
  %tobool.i.i.i.i64.i = trunc i8 %17 to i1
  br i1 %tobool.i.i.i.i64.i, label %lor.rhs.i.i41.i.i71.i, label %imp_machine_spend.175.exit.i.i72.i

lor.rhs.i.i41.i.i71.i:
  %add.i.i.i.i66.i = add nsw i64 %merged.0.i.i43.i, 1
  %work1.i.i.i.i67.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %16, i32 0, i32 6
  %18 = load i64, i64* %work1.i.i.i.i67.i, align 8
  %add2.i.i.i.i68.i = add nsw i64 %18, %add.i.i.i.i66.i
  %cmp.i.i40.i.i69.i = icmp slt i64 %add2.i.i.i.i68.i, 4096
  %spec.store.select.i.i70.i = select i1 %cmp.i.i40.i.i69.i, i64 %add2.i.i.i.i68.i, i64 0
  store i64 %spec.store.select.i.i70.i, i64* %work1.i.i.i.i67.i, align 8
  br label %imp_machine_spend.175.exit.i.i72.i

imp_machine_spend.175.exit.i.i72.i:
  br label %while.cond.i.i39.i

while.end.i.i73.i:
  br i1 %cmp.i.i36.i, label %if.then23.i.i77.i, label %if.else.i.i81.i

if.then23.i.i77.i:
  %sub.ptr.lhs.cast.i.i74.i = ptrtoint i8* %add.ptr9.i29.i to i64
  %sub.ptr.rhs.cast.i.i75.i = ptrtoint i8* %left.addr.0.i.i34.i to i64
  %sub.ptr.sub.i.i76.i = sub i64 %sub.ptr.lhs.cast.i.i74.i, %sub.ptr.rhs.cast.i.i75.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i33.i, i8* align 1 %left.addr.0.i.i34.i, i64 %sub.ptr.sub.i.i76.i, i1 false) nounwind
  br label %for.inc.i84.i

if.else.i.i81.i:
  %sub.ptr.lhs.cast24.i.i78.i = ptrtoint i8* %add.ptr10.i30.i to i64
  %sub.ptr.rhs.cast25.i.i79.i = ptrtoint i8* %right.0.i.i35.i to i64
  %sub.ptr.sub26.i.i80.i = sub i64 %sub.ptr.lhs.cast24.i.i78.i, %sub.ptr.rhs.cast25.i.i79.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i33.i, i8* align 1 %right.0.i.i35.i, i64 %sub.ptr.sub26.i.i80.i, i1 false) nounwind
  br label %for.inc.i84.i

for.inc.i84.i:
  %mul.i82.i = mul nsw i64 2, %run.0
  %add12.i83.i = add nsw i64 %start.0.i17.i, %mul.i82.i
  br label %for.cond.i19.i

for.cond.i88.i:
  %start.0.i86.i = phi i64 [ %add12.i154.i, %for.inc.i155.i ], [ 0, %land.rhs ]
  %cmp.i87.i = icmp slt i64 %start.0.i86.i, %mul
  br i1 %cmp.i87.i, label %for.body.i101.i, label %for.inc

for.body.i101.i:
  %sub.i89.i = sub nsw i64 %mul, %start.0.i86.i
  %cmp1.i90.i = icmp sgt i64 %sub.i89.i, %run.0
  %add.i91.i = add nsw i64 %start.0.i86.i, %run.0
  %cond.i92.i = select i1 %cmp1.i90.i, i64 %add.i91.i, i64 %mul
  %sub2.i93.i = sub nsw i64 %mul, %cond.i92.i
  %cmp3.i94.i = icmp sgt i64 %sub2.i93.i, %run.0
  %add5.i95.i = add nsw i64 %cond.i92.i, %run.0
  %cond8.i96.i = select i1 %cmp3.i94.i, i64 %add5.i95.i, i64 %mul
  %add.ptr.i97.i = getelementptr inbounds i8, i8* %whole.0, i64 %start.0.i86.i
  %add.ptr9.i98.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond.i92.i
  %add.ptr10.i99.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond8.i96.i
  %add.ptr11.i100.i = getelementptr inbounds i8, i8* %buffer.addr.0, i64 %start.0.i86.i
  %type.i.i.i.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 2
  %19 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i.i.i.i, align 8
  %size.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %19, i32 0, i32 1
  %20 = load i32, i32* %size.i.i.i.i, align 4
  %conv.i.i.i.i = zext i32 %20 to i64
  br label %while.cond.i.i108.i

while.cond.i.i108.i:
  %out.addr.0.i.i102.i = phi i8* [ %add.ptr11.i100.i, %for.body.i101.i ], [ %out.addr.1.i.i109.i, %imp_machine_spend.175.exit.i.i143.i ]
  %left.addr.0.i.i103.i = phi i8* [ %add.ptr.i97.i, %for.body.i101.i ], [ %left.addr.1.i.i110.i, %imp_machine_spend.175.exit.i.i143.i ]
  %right.0.i.i104.i = phi i8* [ %add.ptr9.i98.i, %for.body.i101.i ], [ %right.1.i.i111.i, %imp_machine_spend.175.exit.i.i143.i ]
  %cmp.i.i105.i = icmp ult i8* %left.addr.0.i.i103.i, %add.ptr9.i98.i
  %cmp1.i.i106.i = icmp ult i8* %right.0.i.i104.i, %add.ptr10.i99.i
  %spec.select.i.i107.i = select i1 %cmp.i.i105.i, i1 %cmp1.i.i106.i, i1 false
  br i1 %spec.select.i.i107.i, label %for.cond.i.i118.i, label %while.end.i.i144.i

for.cond.i.i118.i:
  %out.addr.1.i.i109.i = phi i8* [ %add.ptr16.i.i132.i, %key_of_scalar.exit46.i.i.i.i ], [ %out.addr.0.i.i102.i, %while.cond.i.i108.i ]
  %left.addr.1.i.i110.i = phi i8* [ %add.ptr15.i.i130.i, %key_of_scalar.exit46.i.i.i.i ], [ %left.addr.0.i.i103.i, %while.cond.i.i108.i ]
  %right.1.i.i111.i = phi i8* [ %add.ptr.i.i125.i, %key_of_scalar.exit46.i.i.i.i ], [ %right.0.i.i104.i, %while.cond.i.i108.i ]
  %merged.0.i.i112.i = phi i64 [ %inc.i.i131.i, %key_of_scalar.exit46.i.i.i.i ], [ 0, %while.cond.i.i108.i ]
  %cmp2.i.i113.i = icmp slt i64 %merged.0.i.i112.i, 1024
  %cmp3.i.i114.i = icmp ult i8* %left.addr.1.i.i110.i, %add.ptr9.i98.i
  %or.cond.i.i115.i = select i1 %cmp2.i.i113.i, i1 %cmp3.i.i114.i, i1 false
  %cmp5.i.i116.i = icmp ult i8* %right.1.i.i111.i, %add.ptr10.i99.i
  %or.cond36.i.i117.i = select i1 %or.cond.i.i115.i, i1 %cmp5.i.i116.i, i1 false
  br i1 %or.cond36.i.i117.i, label %for.body.i.i119.i, label %for.end.i.i136.i

for.body.i.i119.i:
  %21 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i.i.i.i, align 8
  %kind.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %21, i32 0, i32 0
  %22 = load i32, i32* %kind.i.i.i.i, align 8
  switch i32 %22, label %sw.epilog.i.i.i.i.i.i [
    i32 0, label %sw.bb.i.i.i.i.i.i
    i32 1, label %sw.bb1.i.i.i.i.i.i
    i32 3, label %sw.bb3.i.i.i.i.i.i
    i32 4, label %sw.bb5.i.i.i.i.i.i
    i32 5, label %sw.bb8.i.i.i.i.i.i
    i32 11, label %sw.bb11.i.i.i.i.i.i
    i32 12, label %sw.bb14.i.i.i.i.i.i
    i32 6, label %sw.bb17.i.i.i.i.i.i
    i32 2, label %sw.bb21.i.i.i.i.i.i
  ]

sw.bb.i.i.i.i.i.i:
  %23 = bitcast i8* %right.1.i.i111.i to i64*
  %24 = load i64, i64* %23, align 8
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb1.i.i.i.i.i.i:
  %25 = bitcast i8* %right.1.i.i111.i to double*
  %26 = load double, double* %25, align 8
  %27 = bitcast double %26 to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb3.i.i.i.i.i.i:
  %28 = load i8, i8* %right.1.i.i111.i, align 1
  %conv.i.i.i.i.i.i = zext i8 %28 to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb5.i.i.i.i.i.i:
  %29 = bitcast i8* %right.1.i.i111.i to i16*
  %30 = load i16, i16* %29, align 2
  %conv7.i.i.i.i.i.i = sext i16 %30 to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb8.i.i.i.i.i.i:
  %31 = bitcast i8* %right.1.i.i111.i to i32*
  %32 = load i32, i32* %31, align 4
  %conv10.i.i.i.i.i.i = sext i32 %32 to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb11.i.i.i.i.i.i:
  %33 = bitcast i8* %right.1.i.i111.i to i16*
  %34 = load i16, i16* %33, align 2
  %conv13.i.i.i.i.i.i = zext i16 %34 to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb14.i.i.i.i.i.i:
  %35 = bitcast i8* %right.1.i.i111.i to i32*
  %36 = load i32, i32* %35, align 4
  %conv16.i.i.i.i.i.i = zext i32 %36 to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb17.i.i.i.i.i.i:
  %37 = bitcast i8* %right.1.i.i111.i to float*
  %38 = load float, float* %37, align 4
  %conv19.i.i.i.i.i.i = fpext float %38 to double
  %39 = bitcast double %conv19.i.i.i.i.i.i to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.bb21.i.i.i.i.i.i:
  %40 = load i8, i8* %right.1.i.i111.i, align 1
  %conv23.i.i.i.i.i.i = zext i8 %40 to i32
  %cmp.i.i.i.i.i.i = icmp ne i32 %conv23.i.i.i.i.i.i, 0
  %conv24.i.i.i.i.i.i = zext i1 %cmp.i.i.i.i.i.i to i32
  %conv25.i.i.i.i.i.i = sext i32 %conv24.i.i.i.i.i.i to i64
  br label %imp_load_element.178.exit.i.i.i.i.i

sw.epilog.i.i.i.i.i.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.178.exit.i.i.i.i.i:
  %retval.0.i.i.i.i.i.i = phi i64 [ %conv25.i.i.i.i.i.i, %sw.bb21.i.i.i.i.i.i ], [ %39, %sw.bb17.i.i.i.i.i.i ], [ %conv16.i.i.i.i.i.i, %sw.bb14.i.i.i.i.i.i ], [ %conv13.i.i.i.i.i.i, %sw.bb11.i.i.i.i.i.i ], [ %conv10.i.i.i.i.i.i, %sw.bb8.i.i.i.i.i.i ], [ %conv7.i.i.i.i.i.i, %sw.bb5.i.i.i.i.i.i ], [ %conv.i.i.i.i.i.i, %sw.bb3.i.i.i.i.i.i ], [ %27, %sw.bb1.i.i.i.i.i.i ], [ %24, %sw.bb.i.i.i.i.i.i ]
  switch i32 %22, label %key_of_scalar.exit.i.i.i.i [
    i32 6, label %if.end.i.i.i.i.i
    i32 1, label %if.end.i.i.i.i.i
  ]

if.end.i.i.i.i.i:
  %41 = bitcast i64 %retval.0.i.i.i.i.i.i to double
  %cmp.i15.i.i.i.i = fcmp une double %41, %41
  br i1 %cmp.i15.i.i.i.i, label %key_of_scalar.exit.i.i.i.i, label %if.end5.i.i.i.i.i

if.end5.i.i.i.i.i:
  %cmp6.i.i.i.i.i = icmp slt i64 %retval.0.i.i.i.i.i.i, 0
  %and.i.i.i.i.i = and i64 %retval.0.i.i.i.i.i.i, 9223372036854775807
  %sub.i.i.i.i.i = sub nsw i64 0, %and.i.i.i.i.i
  %cond.i.i.i.i.i = select i1 %cmp6.i.i.i.i.i, i64 %sub.i.i.i.i.i, i64 %retval.0.i.i.i.i.i.i
  br label %key_of_scalar.exit.i.i.i.i

key_of_scalar.exit.i.i.i.i:
  %retval.0.i.i.i.i.i = phi i64 [ %cond.i.i.i.i.i, %if.end5.i.i.i.i.i ], [ %retval.0.i.i.i.i.i.i, %imp_load_element.178.exit.i.i.i.i.i ], [ 9223372036854775807, %if.end.i.i.i.i.i ]
  %42 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i.i.i.i, align 8
  %kind5.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %42, i32 0, i32 0
  %43 = load i32, i32* %kind5.i.i.i.i, align 8
  switch i32 %43, label %sw.epilog.i.i35.i.i.i.i [
    i32 0, label %sw.bb.i.i16.i.i.i.i
    i32 1, label %sw.bb1.i.i17.i.i.i.i
    i32 3, label %sw.bb3.i.i19.i.i.i.i
    i32 4, label %sw.bb5.i.i21.i.i.i.i
    i32 5, label %sw.bb8.i.i23.i.i.i.i
    i32 11, label %sw.bb11.i.i25.i.i.i.i
    i32 12, label %sw.bb14.i.i27.i.i.i.i
    i32 6, label %sw.bb17.i.i29.i.i.i.i
    i32 2, label %sw.bb21.i.i34.i.i.i.i
  ]

sw.bb.i.i16.i.i.i.i:
  %44 = bitcast i8* %left.addr.1.i.i110.i to i64*
  %45 = load i64, i64* %44, align 8
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb1.i.i17.i.i.i.i:
  %46 = bitcast i8* %left.addr.1.i.i110.i to double*
  %47 = load double, double* %46, align 8
  %48 = bitcast double %47 to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb3.i.i19.i.i.i.i:
  %49 = load i8, i8* %left.addr.1.i.i110.i, align 1
  %conv.i.i18.i.i.i.i = zext i8 %49 to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb5.i.i21.i.i.i.i:
  %50 = bitcast i8* %left.addr.1.i.i110.i to i16*
  %51 = load i16, i16* %50, align 2
  %conv7.i.i20.i.i.i.i = sext i16 %51 to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb8.i.i23.i.i.i.i:
  %52 = bitcast i8* %left.addr.1.i.i110.i to i32*
  %53 = load i32, i32* %52, align 4
  %conv10.i.i22.i.i.i.i = sext i32 %53 to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb11.i.i25.i.i.i.i:
  %54 = bitcast i8* %left.addr.1.i.i110.i to i16*
  %55 = load i16, i16* %54, align 2
  %conv13.i.i24.i.i.i.i = zext i16 %55 to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb14.i.i27.i.i.i.i:
  %56 = bitcast i8* %left.addr.1.i.i110.i to i32*
  %57 = load i32, i32* %56, align 4
  %conv16.i.i26.i.i.i.i = zext i32 %57 to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb17.i.i29.i.i.i.i:
  %58 = bitcast i8* %left.addr.1.i.i110.i to float*
  %59 = load float, float* %58, align 4
  %conv19.i.i28.i.i.i.i = fpext float %59 to double
  %60 = bitcast double %conv19.i.i28.i.i.i.i to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.bb21.i.i34.i.i.i.i:
  %61 = load i8, i8* %left.addr.1.i.i110.i, align 1
  %conv23.i.i30.i.i.i.i = zext i8 %61 to i32
  %cmp.i.i31.i.i.i.i = icmp ne i32 %conv23.i.i30.i.i.i.i, 0
  %conv24.i.i32.i.i.i.i = zext i1 %cmp.i.i31.i.i.i.i to i32
  %conv25.i.i33.i.i.i.i = sext i32 %conv24.i.i32.i.i.i.i to i64
  br label %imp_load_element.178.exit.i37.i.i.i.i

sw.epilog.i.i35.i.i.i.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.178.exit.i37.i.i.i.i:
  %retval.0.i.i36.i.i.i.i = phi i64 [ %conv25.i.i33.i.i.i.i, %sw.bb21.i.i34.i.i.i.i ], [ %60, %sw.bb17.i.i29.i.i.i.i ], [ %conv16.i.i26.i.i.i.i, %sw.bb14.i.i27.i.i.i.i ], [ %conv13.i.i24.i.i.i.i, %sw.bb11.i.i25.i.i.i.i ], [ %conv10.i.i22.i.i.i.i, %sw.bb8.i.i23.i.i.i.i ], [ %conv7.i.i20.i.i.i.i, %sw.bb5.i.i21.i.i.i.i ], [ %conv.i.i18.i.i.i.i, %sw.bb3.i.i19.i.i.i.i ], [ %48, %sw.bb1.i.i17.i.i.i.i ], [ %45, %sw.bb.i.i16.i.i.i.i ]
  switch i32 %43, label %key_of_scalar.exit46.i.i.i.i [
    i32 6, label %if.end.i39.i.i.i.i
    i32 1, label %if.end.i39.i.i.i.i
  ]

if.end.i39.i.i.i.i:
  %62 = bitcast i64 %retval.0.i.i36.i.i.i.i to double
  %cmp.i38.i.i.i.i = fcmp une double %62, %62
  br i1 %cmp.i38.i.i.i.i, label %key_of_scalar.exit46.i.i.i.i, label %if.end5.i44.i.i.i.i

if.end5.i44.i.i.i.i:
  %cmp6.i40.i.i.i.i = icmp slt i64 %retval.0.i.i36.i.i.i.i, 0
  %and.i41.i.i.i.i = and i64 %retval.0.i.i36.i.i.i.i, 9223372036854775807
  %sub.i42.i.i.i.i = sub nsw i64 0, %and.i41.i.i.i.i
  %cond.i43.i.i.i.i = select i1 %cmp6.i40.i.i.i.i, i64 %sub.i42.i.i.i.i, i64 %retval.0.i.i36.i.i.i.i
  br label %key_of_scalar.exit46.i.i.i.i

key_of_scalar.exit46.i.i.i.i:
  %retval.0.i45.i.i.i.i = phi i64 [ %cond.i43.i.i.i.i, %if.end5.i44.i.i.i.i ], [ %retval.0.i.i36.i.i.i.i, %imp_load_element.178.exit.i37.i.i.i.i ], [ 9223372036854775807, %if.end.i39.i.i.i.i ]
  %cmp7.i.i.i.i = icmp slt i64 %retval.0.i.i.i.i.i, %retval.0.i45.i.i.i.i
  %right.1.left.addr.1.i.i122.i = select i1 %cmp7.i.i.i.i, i8* %right.1.i.i111.i, i8* %left.addr.1.i.i110.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.1.i.i109.i, i8* align 1 %right.1.left.addr.1.i.i122.i, i64 %conv.i.i.i.i, i1 false) nounwind
  %conv.i.i123.i = zext i1 %cmp7.i.i.i.i to i64
  %mul.i.i124.i = mul i64 %conv.i.i123.i, %conv.i.i.i.i
  %add.ptr.i.i125.i = getelementptr inbounds i8, i8* %right.1.i.i111.i, i64 %mul.i.i124.i
  %lnot.i.i126.i = xor i1 %cmp7.i.i.i.i, true
  %lnot.ext.i.i127.i = zext i1 %lnot.i.i126.i to i32
  %conv13.i.i128.i = sext i32 %lnot.ext.i.i127.i to i64
  %mul14.i.i129.i = mul i64 %conv13.i.i128.i, %conv.i.i.i.i
  %add.ptr15.i.i130.i = getelementptr inbounds i8, i8* %left.addr.1.i.i110.i, i64 %mul14.i.i129.i
  %inc.i.i131.i = add nsw i64 %merged.0.i.i112.i, 1
  %add.ptr16.i.i132.i = getelementptr inbounds i8, i8* %out.addr.1.i.i109.i, i64 %conv.i.i.i.i
  br label %for.cond.i.i118.i

for.end.i.i136.i:
  %machine17.i.i133.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  %63 = load %struct.imp_machine*, %struct.imp_machine** %machine17.i.i133.i, align 8
  %is_watched.i.i.i.i134.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %63, i32 0, i32 5
  %64 = load i8, i8* %is_watched.i.i.i.i134.i, align 8
  %tobool.i.i.i.i135.i = trunc i8 %64 to i1
  br i1 %tobool.i.i.i.i135.i, label %lor.rhs.i.i41.i.i142.i, label %imp_machine_spend.175.exit.i.i143.i

lor.rhs.i.i41.i.i142.i:
  %add.i.i.i.i137.i = add nsw i64 %merged.0.i.i112.i, 1
  %work1.i.i.i.i138.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %63, i32 0, i32 6
  %65 = load i64, i64* %work1.i.i.i.i138.i, align 8
  %add2.i.i.i.i139.i = add nsw i64 %65, %add.i.i.i.i137.i
  %cmp.i.i40.i.i140.i = icmp slt i64 %add2.i.i.i.i139.i, 4096
  %spec.store.select.i.i141.i = select i1 %cmp.i.i40.i.i140.i, i64 %add2.i.i.i.i139.i, i64 0
  store i64 %spec.store.select.i.i141.i, i64* %work1.i.i.i.i138.i, align 8
  br label %imp_machine_spend.175.exit.i.i143.i

imp_machine_spend.175.exit.i.i143.i:
  br label %while.cond.i.i108.i

while.end.i.i144.i:
  br i1 %cmp.i.i105.i, label %if.then23.i.i148.i, label %if.else.i.i152.i

if.then23.i.i148.i:
  %sub.ptr.lhs.cast.i.i145.i = ptrtoint i8* %add.ptr9.i98.i to i64
  %sub.ptr.rhs.cast.i.i146.i = ptrtoint i8* %left.addr.0.i.i103.i to i64
  %sub.ptr.sub.i.i147.i = sub i64 %sub.ptr.lhs.cast.i.i145.i, %sub.ptr.rhs.cast.i.i146.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i102.i, i8* align 1 %left.addr.0.i.i103.i, i64 %sub.ptr.sub.i.i147.i, i1 false) nounwind
  br label %for.inc.i155.i

if.else.i.i152.i:
  %sub.ptr.lhs.cast24.i.i149.i = ptrtoint i8* %add.ptr10.i99.i to i64
  %sub.ptr.rhs.cast25.i.i150.i = ptrtoint i8* %right.0.i.i104.i to i64
  %sub.ptr.sub26.i.i151.i = sub i64 %sub.ptr.lhs.cast24.i.i149.i, %sub.ptr.rhs.cast25.i.i150.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i102.i, i8* align 1 %right.0.i.i104.i, i64 %sub.ptr.sub26.i.i151.i, i1 false) nounwind
  br label %for.inc.i155.i

for.inc.i155.i:
  %mul.i153.i = mul nsw i64 2, %run.0
  %add12.i154.i = add nsw i64 %start.0.i86.i, %mul.i153.i
  br label %for.cond.i88.i

for.cond.i159.i:
  %start.0.i157.i = phi i64 [ %add12.i226.i, %for.inc.i227.i ], [ 0, %land.rhs ]
  %cmp.i158.i = icmp slt i64 %start.0.i157.i, %mul
  br i1 %cmp.i158.i, label %for.body.i172.i, label %for.inc

for.body.i172.i:
  %sub.i160.i = sub nsw i64 %mul, %start.0.i157.i
  %cmp1.i161.i = icmp sgt i64 %sub.i160.i, %run.0
  %add.i162.i = add nsw i64 %start.0.i157.i, %run.0
  %cond.i163.i = select i1 %cmp1.i161.i, i64 %add.i162.i, i64 %mul
  %sub2.i164.i = sub nsw i64 %mul, %cond.i163.i
  %cmp3.i165.i = icmp sgt i64 %sub2.i164.i, %run.0
  %add5.i166.i = add nsw i64 %cond.i163.i, %run.0
  %cond8.i167.i = select i1 %cmp3.i165.i, i64 %add5.i166.i, i64 %mul
  %add.ptr.i168.i = getelementptr inbounds i8, i8* %whole.0, i64 %start.0.i157.i
  %add.ptr9.i169.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond.i163.i
  %add.ptr10.i170.i = getelementptr inbounds i8, i8* %whole.0, i64 %cond8.i167.i
  %add.ptr11.i171.i = getelementptr inbounds i8, i8* %buffer.addr.0, i64 %start.0.i157.i
  br label %while.cond.i.i179.i

while.cond.i.i179.i:
  %out.addr.0.i.i173.i = phi i8* [ %add.ptr11.i171.i, %for.body.i172.i ], [ %out.addr.1.i.i180.i, %imp_machine_spend.175.exit.i.i215.i ]
  %left.addr.0.i.i174.i = phi i8* [ %add.ptr.i168.i, %for.body.i172.i ], [ %left.addr.1.i.i181.i, %imp_machine_spend.175.exit.i.i215.i ]
  %right.0.i.i175.i = phi i8* [ %add.ptr9.i169.i, %for.body.i172.i ], [ %right.1.i.i182.i, %imp_machine_spend.175.exit.i.i215.i ]
  %cmp.i.i176.i = icmp ult i8* %left.addr.0.i.i174.i, %add.ptr9.i169.i
  %cmp1.i.i177.i = icmp ult i8* %right.0.i.i175.i, %add.ptr10.i170.i
  %spec.select.i.i178.i = select i1 %cmp.i.i176.i, i1 %cmp1.i.i177.i, i1 false
  br i1 %spec.select.i.i178.i, label %for.cond.i.i189.i, label %while.end.i.i216.i

for.cond.i.i189.i:
  %out.addr.1.i.i180.i = phi i8* [ %add.ptr16.i.i204.i, %if.end.i.i.i ], [ %out.addr.0.i.i173.i, %while.cond.i.i179.i ]
  %left.addr.1.i.i181.i = phi i8* [ %add.ptr15.i.i202.i, %if.end.i.i.i ], [ %left.addr.0.i.i174.i, %while.cond.i.i179.i ]
  %right.1.i.i182.i = phi i8* [ %add.ptr.i.i197.i, %if.end.i.i.i ], [ %right.0.i.i175.i, %while.cond.i.i179.i ]
  %merged.0.i.i183.i = phi i64 [ %inc.i.i203.i, %if.end.i.i.i ], [ 0, %while.cond.i.i179.i ]
  %cmp2.i.i184.i = icmp slt i64 %merged.0.i.i183.i, 1024
  %cmp3.i.i185.i = icmp ult i8* %left.addr.1.i.i181.i, %add.ptr9.i169.i
  %or.cond.i.i186.i = select i1 %cmp2.i.i184.i, i1 %cmp3.i.i185.i, i1 false
  %cmp5.i.i187.i = icmp ult i8* %right.1.i.i182.i, %add.ptr10.i170.i
  %or.cond36.i.i188.i = select i1 %or.cond.i.i186.i, i1 %cmp5.i.i187.i, i1 false
  br i1 %or.cond36.i.i188.i, label %for.body.i.i190.i, label %for.end.i.i208.i

for.body.i.i190.i:
  %66 = bitcast i8* %right.1.i.i182.i to %struct.keyed*
  %key.i.i.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %66, i32 0, i32 0
  %67 = load i64, i64* %key.i.i.i.i, align 8
  %68 = bitcast i8* %left.addr.1.i.i181.i to %struct.keyed*
  %key10.i.i.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %68, i32 0, i32 0
  %69 = load i64, i64* %key10.i.i.i.i, align 8
  %cmp11.i.i.i.i = icmp eq i64 %67, %69
  br i1 %cmp11.i.i.i.i, label %if.then12.i.i.i.i, label %if.end17.i.i.i.i

if.then12.i.i.i.i:
  %machine.i.i.i.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  %70 = load %struct.imp_machine*, %struct.imp_machine** %machine.i.i.i.i, align 8
  %site.i.i.i.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 1
  %71 = load i64, i64* %site.i.i.i.i, align 8
  %type13.i.i.i.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 2
  %72 = load %struct.imp_datatype*, %struct.imp_datatype** %type13.i.i.i.i, align 8
  %element.i.i.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %66, i32 0, i32 1
  %73 = load i8*, i8** %element.i.i.i.i, align 8
  %element14.i.i.i.i = getelementptr inbounds %struct.keyed, %struct.keyed* %68, i32 0, i32 1
  %74 = load i8*, i8** %element14.i.i.i.i, align 8
  %call15.i.i.i.i = call i64 @rt.imp_compare_values(%struct.imp_machine* %70, i64 %71, i32 zeroext 1, %struct.imp_datatype* %72, i8* %73, i8* %74) nounwind
  %cmp16.i.i.i.i = icmp slt i64 %call15.i.i.i.i, 0
  br label %sorts_before.exit.i.i193.i

if.end17.i.i.i.i:
  %75 = bitcast i8* %right.1.i.i182.i to i64*
  %76 = load i64, i64* %75, align 8
  %77 = bitcast i8* %left.addr.1.i.i181.i to i64*
  %78 = load i64, i64* %77, align 8
  %cmp18.i.i.i191.i = icmp slt i64 %76, %78
  br label %sorts_before.exit.i.i193.i

sorts_before.exit.i.i193.i:
  %retval.0.i39.i.i192.i = phi i1 [ %cmp16.i.i.i.i, %if.then12.i.i.i.i ], [ %cmp18.i.i.i191.i, %if.end17.i.i.i.i ]
  %machine.i.i.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  %79 = load %struct.imp_machine*, %struct.imp_machine** %machine.i.i.i, align 8
  %failure.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %79, i32 0, i32 1
  %fault.i.i.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure.i.i.i, i32 0, i32 0
  %80 = load %struct.imp_fault*, %struct.imp_fault** %fault.i.i.i, align 8
  %tobool.i.i.i = icmp ne %struct.imp_fault* %80, null
  br i1 %tobool.i.i.i, label %for.end, label %if.end.i.i.i

if.end.i.i.i:
  %right.1.left.addr.1.i.i194.i = select i1 %retval.0.i39.i.i192.i, i8* %right.1.i.i182.i, i8* %left.addr.1.i.i181.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.1.i.i180.i, i8* align 1 %right.1.left.addr.1.i.i194.i, i64 16, i1 false) nounwind
  %conv.i.i195.i = zext i1 %retval.0.i39.i.i192.i to i64
  %mul.i.i196.i = mul i64 %conv.i.i195.i, 16
  %add.ptr.i.i197.i = getelementptr inbounds i8, i8* %right.1.i.i182.i, i64 %mul.i.i196.i
  %lnot.i.i198.i = xor i1 %retval.0.i39.i.i192.i, true
  %lnot.ext.i.i199.i = zext i1 %lnot.i.i198.i to i32
  %conv13.i.i200.i = sext i32 %lnot.ext.i.i199.i to i64
  %mul14.i.i201.i = mul i64 %conv13.i.i200.i, 16
  %add.ptr15.i.i202.i = getelementptr inbounds i8, i8* %left.addr.1.i.i181.i, i64 %mul14.i.i201.i
  %inc.i.i203.i = add nsw i64 %merged.0.i.i183.i, 1
  %add.ptr16.i.i204.i = getelementptr inbounds i8, i8* %out.addr.1.i.i180.i, i64 16
  br label %for.cond.i.i189.i

for.end.i.i208.i:
  %machine17.i.i205.i = getelementptr inbounds %struct.sorter, %struct.sorter* %s, i32 0, i32 0
  %81 = load %struct.imp_machine*, %struct.imp_machine** %machine17.i.i205.i, align 8
  %is_watched.i.i.i.i206.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %81, i32 0, i32 5
  %82 = load i8, i8* %is_watched.i.i.i.i206.i, align 8
  %tobool.i.i.i.i207.i = trunc i8 %82 to i1
  br i1 %tobool.i.i.i.i207.i, label %lor.rhs.i.i41.i.i214.i, label %imp_machine_spend.175.exit.i.i215.i

lor.rhs.i.i41.i.i214.i:
  %add.i.i.i.i209.i = add nsw i64 %merged.0.i.i183.i, 1
  %work1.i.i.i.i210.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %81, i32 0, i32 6
  %83 = load i64, i64* %work1.i.i.i.i210.i, align 8
  %add2.i.i.i.i211.i = add nsw i64 %83, %add.i.i.i.i209.i
  %cmp.i.i40.i.i212.i = icmp slt i64 %add2.i.i.i.i211.i, 4096
  %spec.store.select.i.i213.i = select i1 %cmp.i.i40.i.i212.i, i64 %add2.i.i.i.i211.i, i64 0
  store i64 %spec.store.select.i.i213.i, i64* %work1.i.i.i.i210.i, align 8
  br label %imp_machine_spend.175.exit.i.i215.i

imp_machine_spend.175.exit.i.i215.i:
  br label %while.cond.i.i179.i

while.end.i.i216.i:
  br i1 %cmp.i.i176.i, label %if.then23.i.i220.i, label %if.else.i.i224.i

if.then23.i.i220.i:
  %sub.ptr.lhs.cast.i.i217.i = ptrtoint i8* %add.ptr9.i169.i to i64
  %sub.ptr.rhs.cast.i.i218.i = ptrtoint i8* %left.addr.0.i.i174.i to i64
  %sub.ptr.sub.i.i219.i = sub i64 %sub.ptr.lhs.cast.i.i217.i, %sub.ptr.rhs.cast.i.i218.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i173.i, i8* align 1 %left.addr.0.i.i174.i, i64 %sub.ptr.sub.i.i219.i, i1 false) nounwind
  br label %for.inc.i227.i

if.else.i.i224.i:
  %sub.ptr.lhs.cast24.i.i221.i = ptrtoint i8* %add.ptr10.i170.i to i64
  %sub.ptr.rhs.cast25.i.i222.i = ptrtoint i8* %right.0.i.i175.i to i64
  %sub.ptr.sub26.i.i223.i = sub i64 %sub.ptr.lhs.cast24.i.i221.i, %sub.ptr.rhs.cast25.i.i222.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %out.addr.0.i.i173.i, i8* align 1 %right.0.i.i175.i, i64 %sub.ptr.sub26.i.i223.i, i1 false) nounwind
  br label %for.inc.i227.i

for.inc.i227.i:
  %mul.i225.i = mul nsw i64 2, %run.0
  %add12.i226.i = add nsw i64 %start.0.i157.i, %mul.i225.i
  br label %for.cond.i159.i

for.inc:
  %mul3 = mul nsw i64 %run.0, 2
  br label %for.cond

for.end:
  %cmp4 = icmp ne i8* %whole.0, %items
  br i1 %cmp4, label %if.then, label %if.end

if.then:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %items, i8* align 1 %whole.0, i64 %mul, i1 false)
  br label %if.end

if.end:
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_split(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %s = alloca %struct.splitter, align 8
  %0 = bitcast %struct.splitter* %s to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 48, i1 false)
  %1 = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 2
  store i8 1, i8* %1, align 8
  %call = call zeroext i1 @rt.split(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots, %struct.splitter* %s)
  ret i1 %call
}

define internal zeroext i1 @rt.split(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots, %struct.splitter* %s) nounwind {
entry:
  %source = alloca [3 x i64], align 8
  %starts = alloca [32 x i64], align 8
  %lengths = alloca [32 x i64], align 8
  %start = alloca i64, align 8
  %0 = bitcast [3 x i64]* %source to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 24, i1 false)
  %arraydecay = getelementptr inbounds [3 x i64], [3 x i64]* %source, i64 0, i64 0
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx, align 8
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %2 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %2, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.189.exit

if.then.i:
  %3 = inttoptr i64 %2 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %3, i64 -32
  %4 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %5 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %4, i32 0, i32 3
  %owners.i = bitcast %union.anon* %5 to i64*
  %6 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %6, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.189.exit

imp_share_text.189.exit:
  %7 = load i64, i64* %slots, align 8
  store i64 %7, i64* %arraydecay, align 8
  %arrayidx5.i = getelementptr inbounds i64, i64* %arraydecay, i64 1
  store i64 %1, i64* %arrayidx5.i, align 8
  %8 = load i64, i64* %arrayidx.i, align 8
  %arrayidx7.i = getelementptr inbounds i64, i64* %arraydecay, i64 2
  store i64 %8, i64* %arrayidx7.i, align 8
  %call = call zeroext i1 @imp_rt_keep_text(%struct.imp_machine* %machine, i64 %site, i64* %arraydecay)
  br i1 %call, label %if.end, label %return

if.end:
  %9 = load i64, i64* %arraydecay, align 8
  %10 = load i64, i64* %arrayidx5.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %9, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %10, 1
  %tmp.sroa.0.0..sroa_cast = bitcast %struct.splitter* %s to i64*
  store i64 %9, i64* %tmp.sroa.0.0..sroa_cast, align 8
  %tmp.sroa.2.0..sroa_idx16 = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i64 0, i32 0, i32 1
  store i64 %10, i64* %tmp.sroa.2.0..sroa_idx16, align 8
  br label %for.cond

for.cond:
  %after_waiting.0 = phi i64 [ 0, %if.end ], [ %after_waiting.1, %for.inc ]
  %count.0 = phi i64 [ 0, %if.end ], [ %inc, %for.inc ]
  %call4 = call i64 @rt.next_piece(%struct.splitter* %s, i64* %start)
  %cmp = icmp sge i64 %call4, 0
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %cmp5 = icmp slt i64 %count.0, 32
  br i1 %cmp5, label %if.then6, label %if.end9

if.then6:
  %11 = load i64, i64* %start, align 8
  %arrayidx7 = getelementptr inbounds [32 x i64], [32 x i64]* %starts, i64 0, i64 %count.0
  store i64 %11, i64* %arrayidx7, align 8
  %arrayidx8 = getelementptr inbounds [32 x i64], [32 x i64]* %lengths, i64 0, i64 %count.0
  store i64 %call4, i64* %arrayidx8, align 8
  %next = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 3
  %12 = load i64, i64* %next, align 8
  br label %if.end9

if.end9:
  %after_waiting.1 = phi i64 [ %12, %if.then6 ], [ %after_waiting.0, %for.body ]
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %13 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %13 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %for.inc

lor.rhs.i.i:
  %add.i.i = add nsw i64 %call4, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %14 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %14, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i32 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i32, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %for.inc

for.inc:
  %inc = add nsw i64 %count.0, 1
  br label %for.cond

for.end:
  %cmp.i = icmp sgt i64 %count.0, 1152921504606846975
  br i1 %cmp.i, label %imp_bytes_of.192.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %15 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %count.0, i64 24) nounwind
  %16 = extractvalue { i64, i1 } %15, 1
  %17 = extractvalue { i64, i1 } %15, 0
  %spec.select.i = select i1 %16, i64 9223372036854775807, i64 %17
  br label %imp_bytes_of.192.exit

imp_bytes_of.192.exit:
  %cond.i = phi i64 [ 9223372036854775807, %for.end ], [ %spec.select.i, %lor.lhs.false.i ]
  %call14 = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %cond.i, %struct.imp_datatype* %type)
  %tobool = icmp ne i64* %call14, null
  br i1 %tobool, label %if.end16, label %return

if.end16:
  %next17 = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 3
  store i64 %after_waiting.0, i64* %next17, align 8
  br label %for.cond18

for.cond18:
  %i.0 = phi i64 [ 0, %if.end16 ], [ %inc33, %imp_share_text.189.exit42 ]
  %cmp19 = icmp slt i64 %i.0, %count.0
  br i1 %cmp19, label %for.body20, label %for.end34

for.body20:
  %cmp22 = icmp slt i64 %i.0, 32
  br i1 %cmp22, label %cond.true, label %cond.false

cond.true:
  %arrayidx23 = getelementptr inbounds [32 x i64], [32 x i64]* %lengths, i64 0, i64 %i.0
  %18 = load i64, i64* %arrayidx23, align 8
  br label %cond.end

cond.false:
  %call24 = call i64 @rt.next_piece(%struct.splitter* %s, i64* %start)
  br label %cond.end

cond.end:
  %cond = phi i64 [ %18, %cond.true ], [ %call24, %cond.false ]
  %mul = mul nsw i64 %i.0, 3
  %add.ptr = getelementptr inbounds i64, i64* %call14, i64 %mul
  br i1 %cmp22, label %cond.true27, label %cond.false29

cond.true27:
  %arrayidx28 = getelementptr inbounds [32 x i64], [32 x i64]* %starts, i64 0, i64 %i.0
  %19 = load i64, i64* %arrayidx28, align 8
  br label %cond.end30

cond.false29:
  %20 = load i64, i64* %start, align 8
  br label %cond.end30

cond.end30:
  %cond31 = phi i64 [ %19, %cond.true27 ], [ %20, %cond.false29 ]
  %21 = load i64, i64* %arrayidx7.i, align 8
  %cmp.i.i34 = icmp ugt i64 %21, 1
  br i1 %cmp.i.i34, label %if.then.i38, label %imp_share_text.189.exit42

if.then.i38:
  %22 = inttoptr i64 %21 to i8*
  %add.ptr.i.i35 = getelementptr inbounds i8, i8* %22, i64 -32
  %23 = bitcast i8* %add.ptr.i.i35 to %struct.imp_block*
  %24 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %23, i32 0, i32 3
  %owners.i36 = bitcast %union.anon* %24 to i64*
  %25 = load i64, i64* %owners.i36, align 8
  %inc.i37 = add nsw i64 %25, 1
  store i64 %inc.i37, i64* %owners.i36, align 8
  br label %imp_share_text.189.exit42

imp_share_text.189.exit42:
  %26 = load i64, i64* %arraydecay, align 8
  %add.i = add nsw i64 %26, %cond31
  store i64 %add.i, i64* %add.ptr, align 8
  %arrayidx5.i39 = getelementptr inbounds i64, i64* %add.ptr, i64 1
  store i64 %cond, i64* %arrayidx5.i39, align 8
  %27 = load i64, i64* %arrayidx7.i, align 8
  %arrayidx7.i40 = getelementptr inbounds i64, i64* %add.ptr, i64 2
  store i64 %27, i64* %arrayidx7.i40, align 8
  %inc33 = add nsw i64 %i.0, 1
  br label %for.cond18

for.end34:
  %arrayidx35 = getelementptr inbounds [3 x i64], [3 x i64]* %source, i64 0, i64 2
  %28 = load i64, i64* %arrayidx35, align 8
  %cmp.i.i43 = icmp ugt i64 %28, 1
  br i1 %cmp.i.i43, label %land.lhs.true.i, label %imp_rt_release_text.exit

land.lhs.true.i:
  %29 = inttoptr i64 %28 to i8*
  %add.ptr.i.i44 = getelementptr inbounds i8, i8* %29, i64 -32
  %30 = bitcast i8* %add.ptr.i.i44 to %struct.imp_block*
  %31 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %30, i32 0, i32 3
  %owners.i45 = bitcast %union.anon* %31 to i64*
  %32 = load i64, i64* %owners.i45, align 8
  %dec.i = add nsw i64 %32, -1
  store i64 %dec.i, i64* %owners.i45, align 8
  %cmp.i46 = icmp eq i64 %dec.i, 0
  br i1 %cmp.i46, label %if.then.i47, label %imp_rt_release_text.exit

if.then.i47:
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %30) nounwind
  br label %imp_rt_release_text.exit

imp_rt_release_text.exit:
  %33 = bitcast i64* %call14 to i8*
  %34 = ptrtoint i8* %33 to i64
  store i64 %34, i64* %slots, align 8
  store i64 %count.0, i64* %arrayidx, align 8
  %text39 = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 0
  %length40 = getelementptr inbounds %struct.imp_text, %struct.imp_text* %text39, i32 0, i32 1
  %35 = load i64, i64* %length40, align 8
  %is_watched.i.i49 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %36 = load i8, i8* %is_watched.i.i49, align 8
  %tobool.i.i50 = trunc i8 %36 to i1
  br i1 %tobool.i.i50, label %lor.rhs.i.i55, label %return

lor.rhs.i.i55:
  %add.i.i51 = add nsw i64 %35, 1
  %work1.i.i52 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %37 = load i64, i64* %work1.i.i52, align 8
  %add2.i.i53 = add nsw i64 %37, %add.i.i51
  store i64 %add2.i.i53, i64* %work1.i.i52, align 8
  %cmp.i.i54 = icmp slt i64 %add2.i.i53, 4096
  %spec.store.select59 = select i1 %cmp.i.i54, i64 %add2.i.i53, i64 0
  store i64 %spec.store.select59, i64* %work1.i.i52, align 8
  br label %return

return:
  %retval.0 = phi i1 [ false, %imp_share_text.189.exit ], [ false, %imp_bytes_of.192.exit ], [ true, %imp_rt_release_text.exit ], [ true, %lor.rhs.i.i55 ]
  ret i1 %retval.0
}

define internal i64 @rt.next_piece(%struct.splitter* %s, i64* %start) nounwind {
entry:
  %text = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 0
  %bytes1 = getelementptr inbounds %struct.imp_text, %struct.imp_text* %text, i32 0, i32 0
  %0 = load i8*, i8** %bytes1, align 8
  %length3 = getelementptr inbounds %struct.imp_text, %struct.imp_text* %text, i32 0, i32 1
  %1 = load i64, i64* %length3, align 8
  %next = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 3
  %2 = load i64, i64* %next, align 8
  br label %while.cond

while.cond:
  %first.0 = phi i64 [ %2, %entry ], [ %inc, %while.body ]
  %at_white_space = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 2
  %3 = load i8, i8* %at_white_space, align 8
  %tobool = trunc i8 %3 to i1
  %cmp = icmp slt i64 %first.0, %1
  %or.cond = select i1 %tobool, i1 %cmp, i1 false
  br i1 %or.cond, label %land.rhs, label %while.end

land.rhs:
  %arrayidx = getelementptr inbounds i8, i8* %0, i64 %first.0
  %4 = load i8, i8* %arrayidx, align 1
  %conv.i = zext i8 %4 to i32
  %cmp.i = icmp eq i32 %conv.i, 32
  br i1 %cmp.i, label %while.body, label %lor.rhs.i

lor.rhs.i:
  %cmp3.i = icmp sge i32 %conv.i, 9
  %cmp6.i = icmp sle i32 %conv.i, 13
  %spec.select.i = select i1 %cmp3.i, i1 %cmp6.i, i1 false
  br i1 %spec.select.i, label %while.body, label %while.end

while.body:
  %inc = add nsw i64 %first.0, 1
  br label %while.cond

while.end:
  store i64 %first.0, i64* %start, align 8
  %add = add nsw i64 %first.0, 1
  %cmp4 = icmp sge i64 %first.0, %1
  br i1 %cmp4, label %if.then, label %if.end

if.then:
  store i64 %add, i64* %next, align 8
  %cmp6 = icmp eq i64 %first.0, %1
  br i1 %cmp6, label %land.rhs7, label %land.end10

land.rhs7:
  %separator = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 1
  %length8 = getelementptr inbounds %struct.imp_text, %struct.imp_text* %separator, i32 0, i32 1
  %5 = load i64, i64* %length8, align 8
  %cmp9 = icmp sgt i64 %5, 0
  br label %land.end10

land.end10:
  %6 = phi i1 [ false, %if.then ], [ %cmp9, %land.rhs7 ]
  %cond = select i1 %6, i32 0, i32 -1
  %conv = sext i32 %cond to i64
  br label %return

if.end:
  %7 = load i8, i8* %at_white_space, align 8
  %tobool12 = trunc i8 %7 to i1
  br i1 %tobool12, label %while.cond.i, label %if.else

while.cond.i:
  %at.addr.0.i = phi i64 [ %add9.i, %if.end.i ], [ %add, %if.end ]
  %add.i = add nsw i64 %at.addr.0.i, 8
  %cmp.i38 = icmp sle i64 %add.i, %1
  br i1 %cmp.i38, label %while.body.i, label %while.cond10.i

while.body.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 %at.addr.0.i
  %8 = load i8, i8* %add.ptr.i, align 1
  %conv.i.i = zext i8 %8 to i64
  %arrayidx1.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 1
  %9 = load i8, i8* %arrayidx1.i.i, align 1
  %conv2.i.i = zext i8 %9 to i64
  %shl.i.i = shl i64 %conv2.i.i, 8
  %or.i.i = or i64 %conv.i.i, %shl.i.i
  %arrayidx3.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 2
  %10 = load i8, i8* %arrayidx3.i.i, align 1
  %conv4.i.i = zext i8 %10 to i64
  %shl5.i.i = shl i64 %conv4.i.i, 16
  %or6.i.i = or i64 %or.i.i, %shl5.i.i
  %arrayidx7.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 3
  %11 = load i8, i8* %arrayidx7.i.i, align 1
  %conv8.i.i = zext i8 %11 to i64
  %shl9.i.i = shl i64 %conv8.i.i, 24
  %or10.i.i = or i64 %or6.i.i, %shl9.i.i
  %arrayidx11.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 4
  %12 = load i8, i8* %arrayidx11.i.i, align 1
  %conv12.i.i = zext i8 %12 to i64
  %shl13.i.i = shl i64 %conv12.i.i, 32
  %or14.i.i = or i64 %or10.i.i, %shl13.i.i
  %arrayidx15.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 5
  %13 = load i8, i8* %arrayidx15.i.i, align 1
  %conv16.i.i = zext i8 %13 to i64
  %shl17.i.i = shl i64 %conv16.i.i, 40
  %or18.i.i = or i64 %or14.i.i, %shl17.i.i
  %arrayidx19.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 6
  %14 = load i8, i8* %arrayidx19.i.i, align 1
  %conv20.i.i = zext i8 %14 to i64
  %shl21.i.i = shl i64 %conv20.i.i, 48
  %or22.i.i = or i64 %or18.i.i, %shl21.i.i
  %arrayidx23.i.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 7
  %15 = load i8, i8* %arrayidx23.i.i, align 1
  %conv24.i.i = zext i8 %15 to i64
  %shl25.i.i = shl i64 %conv24.i.i, 56
  %or26.i.i = or i64 %or22.i.i, %shl25.i.i
  %sub.i = sub i64 %or26.i.i, 2387225703656530209
  %neg.i = xor i64 %or26.i.i, -1
  %and.i = and i64 %sub.i, %neg.i
  %and1.i = and i64 %and.i, -9187201950435737472
  %tobool.i = icmp ne i64 %and1.i, 0
  br i1 %tobool.i, label %cond.true.i, label %cond.end.i

cond.true.i:
  %16 = call i64 @llvm.cttz.i64(i64 %and1.i, i1 false) nounwind
  %cast.i = trunc i64 %16 to i32
  %div.i = sdiv i32 %cast.i, 8
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i32 [ %div.i, %cond.true.i ], [ 8, %while.body.i ]
  %conv.i39 = sext i32 %cond.i to i64
  %add2.i = add nsw i64 %at.addr.0.i, %conv.i39
  br i1 %tobool.i, label %land.lhs.true.i, label %if.end.i

land.lhs.true.i:
  %arrayidx.i = getelementptr inbounds i8, i8* %0, i64 %add2.i
  %17 = load i8, i8* %arrayidx.i, align 1
  %conv.i17.i = zext i8 %17 to i32
  %cmp.i.i = icmp eq i32 %conv.i17.i, 32
  br i1 %cmp.i.i, label %if.end41, label %lor.rhs.i.i

lor.rhs.i.i:
  %cmp3.i.i = icmp sge i32 %conv.i17.i, 9
  %cmp6.i.i = icmp sle i32 %conv.i17.i, 13
  %spec.select.i.i = select i1 %cmp3.i.i, i1 %cmp6.i.i, i1 false
  br i1 %spec.select.i.i, label %if.end41, label %if.end.i

if.end.i:
  %conv7.i = zext i1 %tobool.i to i32
  %conv8.i = sext i32 %conv7.i to i64
  %add9.i = add nsw i64 %add2.i, %conv8.i
  br label %while.cond.i

while.cond10.i:
  %at.addr.1.i = phi i64 [ %inc.i, %while.body15.i ], [ %at.addr.0.i, %while.cond.i ]
  %cmp11.i = icmp slt i64 %at.addr.1.i, %1
  br i1 %cmp11.i, label %land.rhs.i, label %if.end41

land.rhs.i:
  %arrayidx13.i = getelementptr inbounds i8, i8* %0, i64 %at.addr.1.i
  %18 = load i8, i8* %arrayidx13.i, align 1
  %conv.i18.i = zext i8 %18 to i32
  %cmp.i19.i = icmp eq i32 %conv.i18.i, 32
  br i1 %cmp.i19.i, label %imp_is_white_space.exit24.i, label %lor.rhs.i23.i

lor.rhs.i23.i:
  %cmp3.i20.i = icmp sge i32 %conv.i18.i, 9
  %cmp6.i21.i = icmp sle i32 %conv.i18.i, 13
  %spec.select.i22.i = select i1 %cmp3.i20.i, i1 %cmp6.i21.i, i1 false
  br label %imp_is_white_space.exit24.i

imp_is_white_space.exit24.i:
  %19 = phi i1 [ true, %land.rhs.i ], [ %spec.select.i22.i, %lor.rhs.i23.i ]
  %lnot.i = xor i1 %19, true
  br i1 %lnot.i, label %while.body15.i, label %if.end41

while.body15.i:
  %inc.i = add nsw i64 %at.addr.1.i, 1
  br label %while.cond10.i

if.else:
  %separator15 = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 1
  %length16 = getelementptr inbounds %struct.imp_text, %struct.imp_text* %separator15, i32 0, i32 1
  %20 = load i64, i64* %length16, align 8
  %cmp17 = icmp eq i64 %20, 0
  br i1 %cmp17, label %while.cond20, label %if.else31

while.cond20:
  %end.0 = phi i64 [ %inc29, %while.body28 ], [ %add, %if.else ]
  %cmp21 = icmp slt i64 %end.0, %1
  br i1 %cmp21, label %land.rhs23, label %if.end41

land.rhs23:
  %arrayidx24 = getelementptr inbounds i8, i8* %0, i64 %end.0
  %21 = load i8, i8* %arrayidx24, align 1
  %conv.i40 = zext i8 %21 to i32
  %and.i41 = and i32 %conv.i40, 192
  %cmp.i42 = icmp eq i32 %and.i41, 128
  br i1 %cmp.i42, label %while.body28, label %if.end41

while.body28:
  %inc29 = add nsw i64 %end.0, 1
  br label %while.cond20

if.else31:
  %add.ptr = getelementptr inbounds i8, i8* %0, i64 %first.0
  %sub = sub nsw i64 %1, %first.0
  %22 = ptrtoint i8* %add.ptr to i64
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %22, 0
  %23 = bitcast %struct.imp_text* %separator15 to [2 x i64]*
  %24 = load [2 x i64], [2 x i64]* %23, align 8
  %part.coerce.fca.0.extract.i = extractvalue [2 x i64] %24, 0
  %25 = inttoptr i64 %part.coerce.fca.0.extract.i to i8*
  %part.coerce.fca.1.extract.i = extractvalue [2 x i64] %24, 1
  %cmp.i43 = icmp eq i64 %part.coerce.fca.1.extract.i, 0
  %cmp3.i44 = icmp sgt i64 %part.coerce.fca.1.extract.i, %sub
  %or.cond.i = select i1 %cmp.i43, i1 true, i1 %cmp3.i44
  br i1 %or.cond.i, label %if.then.i, label %if.end.i48

if.then.i:
  %cond.i45 = select i1 %cmp.i43, i32 0, i32 -1
  %conv.i46 = sext i32 %cond.i45 to i64
  br label %imp_find_text.exit

if.end.i48:
  %call.i = call i8* @memmem(i8* %add.ptr, i64 %sub, i8* %25, i64 %part.coerce.fca.1.extract.i) nounwind
  %tobool.i47 = icmp ne i8* %call.i, null
  %sub.ptr.lhs.cast.i = ptrtoint i8* %call.i to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %22
  %cond10.i = select i1 %tobool.i47, i64 %sub.ptr.sub.i, i64 -1
  br label %imp_find_text.exit

imp_find_text.exit:
  %retval.0.i49 = phi i64 [ %conv.i46, %if.then.i ], [ %cond10.i, %if.end.i48 ]
  %cmp36 = icmp slt i64 %retval.0.i49, 0
  %add38 = add nsw i64 %first.0, %retval.0.i49
  %cond39 = select i1 %cmp36, i64 %1, i64 %add38
  br label %if.end41

if.end41:
  %end.2 = phi i64 [ %cond39, %imp_find_text.exit ], [ %end.0, %while.cond20 ], [ %end.0, %land.rhs23 ], [ %add2.i, %lor.rhs.i.i ], [ %at.addr.1.i, %while.cond10.i ], [ %at.addr.1.i, %imp_is_white_space.exit24.i ], [ %add2.i, %land.lhs.true.i ]
  %separator42 = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 1
  %length43 = getelementptr inbounds %struct.imp_text, %struct.imp_text* %separator42, i32 0, i32 1
  %26 = load i64, i64* %length43, align 8
  %add44 = add nsw i64 %end.2, %26
  %27 = load i8, i8* %at_white_space, align 8
  %tobool46 = trunc i8 %27 to i1
  %conv47 = zext i1 %tobool46 to i64
  %add48 = add nsw i64 %add44, %conv47
  store i64 %add48, i64* %next, align 8
  %sub50 = sub nsw i64 %end.2, %first.0
  br label %return

return:
  %retval.0 = phi i64 [ %conv, %land.end10 ], [ %sub50, %if.end41 ]
  ret i64 %retval.0
}

declare i64 @llvm.cttz.i64(i64, i1 immarg) nounwind

define linkonce_odr zeroext i1 @imp_rt_split_at(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %s = alloca %struct.splitter, align 8
  %text = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 0
  %0 = bitcast %struct.imp_text* %text to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 16, i1 false)
  %separator = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 1
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 3
  %1 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %2 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %1, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %2, 1
  %3 = bitcast %struct.imp_text* %separator to { i64, i64 }*
  %4 = getelementptr inbounds { i64, i64 }, { i64, i64 }* %3, i32 0, i32 0
  store i64 %1, i64* %4, align 8
  %5 = getelementptr inbounds { i64, i64 }, { i64, i64 }* %3, i32 0, i32 1
  store i64 %2, i64* %5, align 8
  %at_white_space = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 2
  store i8 0, i8* %at_white_space, align 8
  %next = getelementptr inbounds %struct.splitter, %struct.splitter* %s, i32 0, i32 3
  store i64 0, i64* %next, align 8
  %call1 = call zeroext i1 @rt.split(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots, %struct.splitter* %s)
  ret i1 %call1
}

define linkonce_odr zeroext i1 @imp_rt_join(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to i64*
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %3 = load i64, i64* %arrayidx1, align 8
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 2
  %4 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %5 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %4, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %5, 1
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %for.body ]
  %length.0 = phi i64 [ 0, %entry ], [ %add8, %for.body ]
  %cmp = icmp slt i64 %i.0, %3
  %cmp3 = icmp sle i64 %length.0, 1152921504606846975
  %spec.select = select i1 %cmp, i1 %cmp3, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %cmp4 = icmp sgt i64 %i.0, 0
  %. = select i1 %cmp4, i64 %5, i64 0
  %mul = mul nsw i64 %i.0, 3
  %add = add nsw i64 %mul, 1
  %arrayidx6 = getelementptr inbounds i64, i64* %2, i64 %add
  %6 = load i64, i64* %arrayidx6, align 8
  %add7 = add nsw i64 %., %6
  %add8 = add nsw i64 %length.0, %add7
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  %cmp.i.i = icmp sgt i64 %length.0, 1152921504606846975
  %add.i.i = add nsw i64 8, %length.0
  %cond.i.i = select i1 %cmp.i.i, i64 9223372036854775807, i64 %add.i.i
  %heap1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %7 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i.i, align 8
  %limits.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i.i, i32 0, i32 1
  %8 = load i64, i64* %memory.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp ult i64 %8, 4611686018427387903
  %..i.i.i.i = select i1 %cmp.i.i.i.i, i64 %8, i64 4611686018427387903
  %bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %7, i32 0, i32 1
  %9 = load i64, i64* %bytes.i.i.i, align 8
  %uncounted_bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %7, i32 0, i32 2
  %10 = load i64, i64* %uncounted_bytes.i.i.i, align 8
  %sub.i.i.i = sub i64 %9, %10
  %sub2.i.i.i = sub i64 %..i.i.i.i, %sub.i.i.i
  %state_bytes.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %11 = load i64, i64* %state_bytes.i.i.i, align 8
  %sub3.i.i.i = sub i64 %sub2.i.i.i, %11
  %overhead.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %7, i32 0, i32 3
  %12 = load i64, i64* %overhead.i.i, align 8
  %sub.i.i = sub nsw i64 %sub3.i.i.i, %12
  %cmp.i5.i = icmp slt i64 %sub.i.i, 0
  %cmp2.i.i = icmp sgt i64 %cond.i.i, %sub.i.i
  %or.cond.i = select i1 %cmp.i5.i, i1 true, i1 %cmp2.i.i
  br i1 %or.cond.i, label %imp_heap_next_size.exit.i, label %if.end.i.i

if.end.i.i:
  %sub4.i.i = sub nsw i64 %sub.i.i, %cond.i.i
  %div.i.i = sdiv i64 %sub4.i.i, 2
  %add.i6.i = add nsw i64 %cond.i.i, %div.i.i
  %cmp5.i.i = icmp sgt i64 0, %cond.i.i
  %wanted.needed.i.i = select i1 %cmp5.i.i, i64 0, i64 %cond.i.i
  %add.i.i.i = add i64 %wanted.needed.i.i, 7
  %div.i.i.i = udiv i64 %add.i.i.i, 16
  %mul.i.i = mul nsw i64 %div.i.i.i, 16
  %add7.i.i = add nsw i64 %mul.i.i, 8
  %cmp8.i.i = icmp slt i64 %add7.i.i, %add.i6.i
  %cond12.i.i = select i1 %cmp8.i.i, i64 %add7.i.i, i64 %add.i6.i
  br label %imp_heap_next_size.exit.i

imp_heap_next_size.exit.i:
  %retval.0.i.i = phi i64 [ %cond12.i.i, %if.end.i.i ], [ %cond.i.i, %for.end ]
  %call.i.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i.i, %struct.imp_datatype* null) nounwind
  %tobool.i.i = icmp ne i64* %call.i.i, null
  br i1 %tobool.i.i, label %if.then.i.i, label %new_block.exit.i

if.then.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %call.i.i, i64 -1
  store i64 1, i64* %arrayidx.i.i, align 8
  br label %new_block.exit.i

new_block.exit.i:
  %13 = bitcast i64* %call.i.i to %struct.imp_text_bytes*
  %tobool.i = icmp ne %struct.imp_text_bytes* %13, null
  br i1 %tobool.i, label %if.end.i, label %imp_new_text.exit

if.end.i:
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %13, i32 0, i32 0
  store i64 %length.0, i64* %used.i.i, align 8
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %13, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %14 = ptrtoint i8* %arraydecay.i.i to i64
  store i64 %14, i64* %slots, align 8
  store i64 %length.0, i64* %arrayidx1, align 8
  %15 = bitcast %struct.imp_text_bytes* %13 to i8*
  %16 = ptrtoint i8* %15 to i64
  store i64 %16, i64* %add.ptr, align 8
  br label %imp_new_text.exit

imp_new_text.exit:
  %retval.0.i = phi i8* [ %arraydecay.i.i, %if.end.i ], [ null, %new_block.exit.i ]
  br label %for.cond11

for.cond11:
  %end.0 = phi i8* [ %retval.0.i, %imp_new_text.exit ], [ %cond.i71, %put.exit72 ]
  %i10.0 = phi i64 [ 0, %imp_new_text.exit ], [ %inc27, %put.exit72 ]
  %cmp12 = icmp slt i64 %i10.0, %3
  %tobool = icmp ne i8* %end.0, null
  %spec.select28 = select i1 %cmp12, i1 %tobool, i1 false
  br i1 %spec.select28, label %for.body15, label %for.end28

for.body15:
  %cmp16 = icmp sgt i64 %i10.0, 0
  br i1 %cmp16, label %cond.true17, label %cond.end20

cond.true17:
  %.fca.0.insert13 = insertvalue [2 x i64] poison, i64 %4, 0
  %17 = inttoptr i64 %4 to i8*
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %18 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i30 = trunc i8 %18 to i1
  %.bytes.i.i = select i1 %tobool.i.i30, i64 262144, i64 %5
  br label %for.cond.i.i

for.cond.i.i:
  %done.0.i.i = phi i64 [ 0, %cond.true17 ], [ %add.i.i36, %for.inc.i.i ]
  %cmp.i.i31 = icmp ult i64 %done.0.i.i, %5
  br i1 %cmp.i.i31, label %for.body.i.i, label %imp_machine_fill.exit.i

for.body.i.i:
  %sub.i.i32 = sub i64 %5, %done.0.i.i
  %cmp1.i.i = icmp ult i64 %sub.i.i32, %.bytes.i.i
  %sub..bytes.i.i = select i1 %cmp1.i.i, i64 %sub.i.i32, i64 %.bytes.i.i
  %div.i.i33 = udiv i64 %sub..bytes.i.i, 8
  %19 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %19 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %if.end.i.i35

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %div.i.i33, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %20 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %20, %add.i.i.i.i
  %cmp.i.i.i.i34 = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i34, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %if.end.i.i35

if.end.i.i35:
  %tobool7.i.i = icmp ne i8* %17, null
  br i1 %tobool7.i.i, label %if.then8.i.i, label %if.else.i.i

if.then8.i.i:
  %add.ptr.i.i = getelementptr inbounds i8, i8* %end.0, i64 %done.0.i.i
  %add.ptr9.i.i = getelementptr inbounds i8, i8* %17, i64 %done.0.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i.i, i8* align 1 %add.ptr9.i.i, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

if.else.i.i:
  %add.ptr10.i.i = getelementptr inbounds i8, i8* %end.0, i64 %done.0.i.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i.i, i8 0, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

for.inc.i.i:
  %add.i.i36 = add i64 %done.0.i.i, %.bytes.i.i
  br label %for.cond.i.i

imp_machine_fill.exit.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %end.0, i64 %5
  br label %cond.end20

cond.end20:
  %cond21 = phi i8* [ %add.ptr.i, %imp_machine_fill.exit.i ], [ %end.0, %for.body15 ]
  %mul22 = mul nsw i64 %i10.0, 3
  %add.ptr23 = getelementptr inbounds i64, i64* %2, i64 %mul22
  %21 = load i64, i64* %add.ptr23, align 8
  %arrayidx1.i37 = getelementptr inbounds i64, i64* %add.ptr23, i64 1
  %22 = load i64, i64* %arrayidx1.i37, align 8
  %.fca.0.insert.i38 = insertvalue { i64, i64 } poison, i64 %21, 0
  %.fca.1.insert.i39 = insertvalue { i64, i64 } %.fca.0.insert.i38, i64 %22, 1
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %21, 0
  %23 = inttoptr i64 %21 to i8*
  %tobool.i40 = icmp ne i8* %cond21, null
  br i1 %tobool.i40, label %land.lhs.true.i44, label %put.exit72

land.lhs.true.i44:
  %is_watched.i.i41 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %24 = load i8, i8* %is_watched.i.i41, align 8
  %tobool.i.i42 = trunc i8 %24 to i1
  %.bytes.i.i43 = select i1 %tobool.i.i42, i64 262144, i64 %22
  br label %for.cond.i.i47

for.cond.i.i47:
  %done.0.i.i45 = phi i64 [ 0, %land.lhs.true.i44 ], [ %add.i.i67, %for.inc.i.i68 ]
  %cmp.i.i46 = icmp ult i64 %done.0.i.i45, %22
  br i1 %cmp.i.i46, label %for.body.i.i53, label %imp_machine_fill.exit.i70

for.body.i.i53:
  %sub.i.i48 = sub i64 %22, %done.0.i.i45
  %cmp1.i.i49 = icmp ult i64 %sub.i.i48, %.bytes.i.i43
  %sub..bytes.i.i50 = select i1 %cmp1.i.i49, i64 %sub.i.i48, i64 %.bytes.i.i43
  %div.i.i51 = udiv i64 %sub..bytes.i.i50, 8
  %25 = load i8, i8* %is_watched.i.i41, align 8
  %tobool.i.i.i.i52 = trunc i8 %25 to i1
  br i1 %tobool.i.i.i.i52, label %lor.rhs.i.i.i.i59, label %if.end.i.i61

lor.rhs.i.i.i.i59:
  %add.i.i.i.i54 = add nsw i64 %div.i.i51, 1
  %work1.i.i.i.i55 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %26 = load i64, i64* %work1.i.i.i.i55, align 8
  %add2.i.i.i.i56 = add nsw i64 %26, %add.i.i.i.i54
  %cmp.i.i.i.i57 = icmp slt i64 %add2.i.i.i.i56, 4096
  %spec.store.select.i.i58 = select i1 %cmp.i.i.i.i57, i64 %add2.i.i.i.i56, i64 0
  store i64 %spec.store.select.i.i58, i64* %work1.i.i.i.i55, align 8
  br label %if.end.i.i61

if.end.i.i61:
  %tobool7.i.i60 = icmp ne i8* %23, null
  br i1 %tobool7.i.i60, label %if.then8.i.i64, label %if.else.i.i66

if.then8.i.i64:
  %add.ptr.i.i62 = getelementptr inbounds i8, i8* %cond21, i64 %done.0.i.i45
  %add.ptr9.i.i63 = getelementptr inbounds i8, i8* %23, i64 %done.0.i.i45
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i.i62, i8* align 1 %add.ptr9.i.i63, i64 %sub..bytes.i.i50, i1 false) nounwind
  br label %for.inc.i.i68

if.else.i.i66:
  %add.ptr10.i.i65 = getelementptr inbounds i8, i8* %cond21, i64 %done.0.i.i45
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i.i65, i8 0, i64 %sub..bytes.i.i50, i1 false) nounwind
  br label %for.inc.i.i68

for.inc.i.i68:
  %add.i.i67 = add i64 %done.0.i.i45, %.bytes.i.i43
  br label %for.cond.i.i47

imp_machine_fill.exit.i70:
  %add.ptr.i69 = getelementptr inbounds i8, i8* %cond21, i64 %22
  br label %put.exit72

put.exit72:
  %cond.i71 = phi i8* [ null, %cond.end20 ], [ %add.ptr.i69, %imp_machine_fill.exit.i70 ]
  %inc27 = add nsw i64 %i10.0, 1
  br label %for.cond11

for.end28:
  br i1 %tobool, label %land.rhs30, label %land.end32

land.rhs30:
  %is_watched.i.i73 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %27 = load i8, i8* %is_watched.i.i73, align 8
  %tobool.i.i74 = trunc i8 %27 to i1
  br i1 %tobool.i.i74, label %lor.rhs.i.i, label %land.end32

lor.rhs.i.i:
  %add.i.i75 = add nsw i64 %3, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %28 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %28, %add.i.i75
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i76 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i76, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %land.end32

land.end32:
  %29 = phi i1 [ false, %for.end28 ], [ true, %land.rhs30 ], [ true, %lor.rhs.i.i ]
  ret i1 %29
}

define linkonce_odr i8* @imp_rt_grow_stack(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  %segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
  %0 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %tobool = icmp ne %struct.imp_stack_segment* %0, null
  %inner = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %0, i32 0, i32 1
  %first_segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
  %cond = select i1 %tobool, %struct.imp_stack_segment** %inner, %struct.imp_stack_segment** %first_segment
  %1 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %cond, align 8
  %tobool2 = icmp ne %struct.imp_stack_segment* %1, null
  br i1 %tobool2, label %if.end, label %if.then

if.then:
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %2 = load i64, i64* %stack_bytes.i.i, align 8
  %add.i.i = add i64 %2, 4194304
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %3 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %3
  br i1 %cmp.i.i, label %if.end.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_stack_full, i64 %3) nounwind
  br i1 %call.i.i, label %if.end.i, label %new_segment.exit

if.end.i:
  %call.i.i.i = call i8* @malloc(i64 4194304) nounwind
  %4 = bitcast i8* %call.i.i.i to %struct.imp_stack_segment*
  %tobool.i = icmp ne %struct.imp_stack_segment* %4, null
  br i1 %tobool.i, label %if.end4.i, label %if.then2.i

if.then2.i:
  %call3.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_out_of_memory, i64 0) nounwind
  br label %new_segment.exit

if.end4.i:
  %5 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %4, i64 0, i32 0
  store %struct.imp_stack_segment* %5, %struct.imp_stack_segment** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %4, i64 0, i32 1
  store %struct.imp_stack_segment* null, %struct.imp_stack_segment** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %4, i64 0, i32 2
  store i64 0, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %6 = load i64, i64* %stack_bytes.i.i, align 8
  %add.i = add i64 %6, 4194304
  store i64 %add.i, i64* %stack_bytes.i.i, align 8
  br label %new_segment.exit

new_segment.exit:
  %retval.0.i = phi %struct.imp_stack_segment* [ %4, %if.end4.i ], [ null, %if.then2.i ], [ null, %lor.rhs.i.i ]
  store %struct.imp_stack_segment* %retval.0.i, %struct.imp_stack_segment** %cond, align 8
  br label %if.end

if.end:
  %7 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %cond, align 8
  %tobool3 = icmp ne %struct.imp_stack_segment* %7, null
  br i1 %tobool3, label %if.end5, label %return

if.end5:
  store %struct.imp_stack_segment* %7, %struct.imp_stack_segment** %segment, align 8
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 1
  %8 = load i64, i64* %arrayidx, align 8
  %outer_limit = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %7, i32 0, i32 2
  store i64 %8, i64* %outer_limit, align 8
  %9 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %10 = bitcast %struct.imp_stack_segment* %9 to i8*
  %11 = ptrtoint i8* %10 to i64
  %add = add nsw i64 %11, 1048576
  store i64 %add, i64* %arrayidx, align 8
  %12 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %13 = bitcast %struct.imp_stack_segment* %12 to i8*
  %add.ptr = getelementptr inbounds i8, i8* %13, i64 4187160
  %14 = ptrtoint i8* %add.ptr to i64
  %rem = urem i64 %14, 16
  %idx.neg = sub i64 0, %rem
  %add.ptr13 = getelementptr inbounds i8, i8* %add.ptr, i64 %idx.neg
  br label %return

return:
  %retval.0 = phi i8* [ %add.ptr13, %if.end5 ], [ null, %if.end ]
  ret i8* %retval.0
}

define linkonce_odr void @imp_rt_shrink_stack(%struct.imp_machine* %machine) nounwind {
entry:
  %segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
  %0 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %outer_limit = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %0, i32 0, i32 2
  %1 = load i64, i64* %outer_limit, align 8
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 1
  store i64 %1, i64* %arrayidx, align 8
  %2 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %outer = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %2, i32 0, i32 0
  %3 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %outer, align 8
  store %struct.imp_stack_segment* %3, %struct.imp_stack_segment** %segment, align 8
  ret void
}

define internal zeroext i1 @rt.may_wait(i8* %data) nounwind {
entry:
  %0 = bitcast i8* %data to %struct.waiter*
  %machine = getelementptr inbounds %struct.waiter, %struct.waiter* %0, i32 0, i32 0
  %1 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %1, i32 0, i32 1
  %fault1 = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %2 = load %struct.imp_fault*, %struct.imp_fault** %fault1, align 8
  %tobool = icmp ne %struct.imp_fault* %2, null
  br i1 %tobool, label %land.lhs.true, label %if.end

land.lhs.true:
  %code = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %2, i32 0, i32 0
  %3 = load i32, i32* %code, align 8
  switch i32 %3, label %if.end [
    i32 94, label %return
    i32 95, label %return
  ]

if.end:
  %site = getelementptr inbounds %struct.waiter, %struct.waiter* %0, i32 0, i32 1
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %land.lhs.true ], [ false, %land.lhs.true ]
  ret i1 %retval.0
}

declare i32* @imp_libc_errno()

declare signext i32 @getchar()

declare signext i32 @fflush(%struct.imp_libc_file*)

define internal zeroext i1 @rt.count_down(i8* %data) nounwind {
entry:
  %0 = bitcast i8* %data to i32*
  %1 = load i32, i32* %0, align 4
  %dec = add i32 %1, -1
  store i32 %dec, i32* %0, align 4
  %cmp = icmp ugt i32 %dec, 0
  ret i1 %cmp
}

define internal zeroext i1 @rt.imp_copy_bytes_to_text(%struct.imp_machine* %machine, i64 %site, i64* %text, i8* %bytes, i64 %length) noinline nounwind {
entry:
  %cmp = icmp eq i64 %length, 0
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %arrayidx = getelementptr inbounds i64, i64* %text, i64 2
  store i64 0, i64* %arrayidx, align 8
  %arrayidx1 = getelementptr inbounds i64, i64* %text, i64 1
  store i64 0, i64* %arrayidx1, align 8
  store i64 0, i64* %text, align 8
  br label %return

if.end:
  %cmp.i.i = icmp sgt i64 %length, 1152921504606846975
  %add.i.i = add nsw i64 8, %length
  %cond.i.i = select i1 %cmp.i.i, i64 9223372036854775807, i64 %add.i.i
  %heap1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %0 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i.i, align 8
  %limits.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i.i, i32 0, i32 1
  %1 = load i64, i64* %memory.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp ult i64 %1, 4611686018427387903
  %..i.i.i.i = select i1 %cmp.i.i.i.i, i64 %1, i64 4611686018427387903
  %bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 1
  %2 = load i64, i64* %bytes.i.i.i, align 8
  %uncounted_bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 2
  %3 = load i64, i64* %uncounted_bytes.i.i.i, align 8
  %sub.i.i.i = sub i64 %2, %3
  %sub2.i.i.i = sub i64 %..i.i.i.i, %sub.i.i.i
  %state_bytes.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %4 = load i64, i64* %state_bytes.i.i.i, align 8
  %sub3.i.i.i = sub i64 %sub2.i.i.i, %4
  %overhead.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %0, i32 0, i32 3
  %5 = load i64, i64* %overhead.i.i, align 8
  %sub.i.i = sub nsw i64 %sub3.i.i.i, %5
  %cmp.i5.i = icmp slt i64 %sub.i.i, 0
  %cmp2.i.i = icmp sgt i64 %cond.i.i, %sub.i.i
  %or.cond.i = select i1 %cmp.i5.i, i1 true, i1 %cmp2.i.i
  br i1 %or.cond.i, label %imp_heap_next_size.exit.i, label %if.end.i.i

if.end.i.i:
  %sub4.i.i = sub nsw i64 %sub.i.i, %cond.i.i
  %div.i.i = sdiv i64 %sub4.i.i, 2
  %add.i6.i = add nsw i64 %cond.i.i, %div.i.i
  %cmp5.i.i = icmp sgt i64 0, %cond.i.i
  %wanted.needed.i.i = select i1 %cmp5.i.i, i64 0, i64 %cond.i.i
  %add.i.i.i = add i64 %wanted.needed.i.i, 7
  %div.i.i.i = udiv i64 %add.i.i.i, 16
  %mul.i.i = mul nsw i64 %div.i.i.i, 16
  %add7.i.i = add nsw i64 %mul.i.i, 8
  %cmp8.i.i = icmp slt i64 %add7.i.i, %add.i6.i
  %cond12.i.i = select i1 %cmp8.i.i, i64 %add7.i.i, i64 %add.i6.i
  br label %imp_heap_next_size.exit.i

imp_heap_next_size.exit.i:
  %retval.0.i.i = phi i64 [ %cond12.i.i, %if.end.i.i ], [ %cond.i.i, %if.end ]
  %call.i.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i.i, %struct.imp_datatype* null) nounwind
  %tobool.i.i = icmp ne i64* %call.i.i, null
  br i1 %tobool.i.i, label %if.then.i.i, label %new_block.exit.i

if.then.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %call.i.i, i64 -1
  store i64 1, i64* %arrayidx.i.i, align 8
  br label %new_block.exit.i

new_block.exit.i:
  %6 = bitcast i64* %call.i.i to %struct.imp_text_bytes*
  %tobool.i = icmp ne %struct.imp_text_bytes* %6, null
  br i1 %tobool.i, label %if.end.i, label %imp_new_text.exit

if.end.i:
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %6, i32 0, i32 0
  store i64 %length, i64* %used.i.i, align 8
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %6, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %7 = ptrtoint i8* %arraydecay.i.i to i64
  store i64 %7, i64* %text, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %text, i64 1
  store i64 %length, i64* %arrayidx1.i.i, align 8
  %8 = bitcast %struct.imp_text_bytes* %6 to i8*
  %9 = ptrtoint i8* %8 to i64
  %arrayidx3.i.i = getelementptr inbounds i64, i64* %text, i64 2
  store i64 %9, i64* %arrayidx3.i.i, align 8
  br label %imp_new_text.exit

imp_new_text.exit:
  %retval.0.i = phi i8* [ %arraydecay.i.i, %if.end.i ], [ null, %new_block.exit.i ]
  %tobool = icmp ne i8* %retval.0.i, null
  br i1 %tobool, label %land.rhs, label %return

land.rhs:
  %cmp.i = icmp sgt i64 %length, 16
  br i1 %cmp.i, label %if.then.i, label %if.end.i17

if.then.i:
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %10 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i9 = trunc i8 %10 to i1
  %.bytes.i.i = select i1 %tobool.i.i9, i64 262144, i64 %length
  br label %for.cond.i.i

for.cond.i.i:
  %done.0.i.i = phi i64 [ 0, %if.then.i ], [ %add.i.i15, %for.inc.i.i ]
  %cmp.i.i10 = icmp ult i64 %done.0.i.i, %length
  br i1 %cmp.i.i10, label %for.body.i.i, label %return

for.body.i.i:
  %sub.i.i11 = sub i64 %length, %done.0.i.i
  %cmp1.i.i = icmp ult i64 %sub.i.i11, %.bytes.i.i
  %sub..bytes.i.i = select i1 %cmp1.i.i, i64 %sub.i.i11, i64 %.bytes.i.i
  %div.i.i12 = udiv i64 %sub..bytes.i.i, 8
  %11 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %11 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %if.end.i.i14

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %div.i.i12, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %12 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %12, %add.i.i.i.i
  %cmp.i.i.i.i13 = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i13, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %if.end.i.i14

if.end.i.i14:
  %tobool7.i.i = icmp ne i8* %bytes, null
  br i1 %tobool7.i.i, label %if.then8.i.i, label %if.else.i.i

if.then8.i.i:
  %add.ptr.i.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %done.0.i.i
  %add.ptr9.i.i = getelementptr inbounds i8, i8* %bytes, i64 %done.0.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i.i, i8* align 1 %add.ptr9.i.i, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

if.else.i.i:
  %add.ptr10.i.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %done.0.i.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i.i, i8 0, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

for.inc.i.i:
  %add.i.i15 = add i64 %done.0.i.i, %.bytes.i.i
  br label %for.cond.i.i

if.end.i17:
  %cmp.i5.i16 = icmp sge i64 %length, 8
  br i1 %cmp.i5.i16, label %if.then.i.i18, label %if.else.i7.i

if.then.i.i18:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %retval.0.i, i8* align 1 %bytes, i64 8, i1 false) nounwind
  %add.ptr.i6.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %length
  %add.ptr1.i.i = getelementptr inbounds i8, i8* %add.ptr.i6.i, i64 -8
  %add.ptr2.i.i = getelementptr inbounds i8, i8* %bytes, i64 %length
  %add.ptr3.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 -8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr1.i.i, i8* align 1 %add.ptr3.i.i, i64 8, i1 false) nounwind
  br label %return

if.else.i7.i:
  %cmp4.i.i = icmp sge i64 %length, 4
  br i1 %cmp4.i.i, label %if.then5.i.i, label %if.else10.i.i

if.then5.i.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %retval.0.i, i8* align 1 %bytes, i64 4, i1 false) nounwind
  %add.ptr6.i.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %length
  %add.ptr7.i.i = getelementptr inbounds i8, i8* %add.ptr6.i.i, i64 -4
  %add.ptr8.i.i = getelementptr inbounds i8, i8* %bytes, i64 %length
  %add.ptr9.i8.i = getelementptr inbounds i8, i8* %add.ptr8.i.i, i64 -4
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr7.i.i, i8* align 1 %add.ptr9.i8.i, i64 4, i1 false) nounwind
  br label %return

if.else10.i.i:
  %cmp11.i.i = icmp sgt i64 %length, 0
  br i1 %cmp11.i.i, label %if.then12.i.i, label %return

if.then12.i.i:
  %13 = load i8, i8* %bytes, align 1
  store i8 %13, i8* %retval.0.i, align 1
  %shr.i.i = ashr i64 %length, 1
  %arrayidx14.i.i = getelementptr inbounds i8, i8* %bytes, i64 %shr.i.i
  %14 = load i8, i8* %arrayidx14.i.i, align 1
  %arrayidx16.i.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %shr.i.i
  store i8 %14, i8* %arrayidx16.i.i, align 1
  %sub.i9.i = sub nsw i64 %length, 1
  %arrayidx17.i.i = getelementptr inbounds i8, i8* %bytes, i64 %sub.i9.i
  %15 = load i8, i8* %arrayidx17.i.i, align 1
  %arrayidx19.i.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %sub.i9.i
  store i8 %15, i8* %arrayidx19.i.i, align 1
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.then ], [ false, %imp_new_text.exit ], [ true, %for.cond.i.i ], [ true, %if.then.i.i18 ], [ true, %if.then5.i.i ], [ true, %if.else10.i.i ], [ true, %if.then12.i.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_keep_text(%struct.imp_machine* %machine, i64 %site, i64* %text) noinline nounwind {
entry:
  %arrayidx = getelementptr inbounds i64, i64* %text, i64 2
  %0 = load i64, i64* %arrayidx, align 8
  %cmp = icmp ne i64 %0, 1
  br i1 %cmp, label %lor.end, label %lor.rhs

lor.rhs:
  %1 = load i64, i64* %text, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %text, i64 1
  %2 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %1, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %2, 1
  %3 = inttoptr i64 %1 to i8*
  %call2 = call zeroext i1 @rt.imp_copy_bytes_to_text(%struct.imp_machine* %machine, i64 %site, i64* %text, i8* %3, i64 %2)
  br label %lor.end

lor.end:
  %4 = phi i1 [ true, %entry ], [ %call2, %lor.rhs ]
  ret i1 %4
}

define linkonce_odr void @imp_rt_release_text(%struct.imp_machine* %machine, i64 %owner) nounwind {
entry:
  %cmp.i = icmp ugt i64 %owner, 1
  br i1 %cmp.i, label %land.lhs.true, label %if.end

land.lhs.true:
  %0 = inttoptr i64 %owner to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 -32
  %1 = bitcast i8* %add.ptr.i to %struct.imp_block*
  %2 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %1, i32 0, i32 3
  %owners = bitcast %union.anon* %2 to i64*
  %3 = load i64, i64* %owners, align 8
  %dec = add nsw i64 %3, -1
  store i64 %dec, i64* %owners, align 8
  %cmp = icmp eq i64 %dec, 0
  br i1 %cmp, label %if.then, label %if.end

if.then:
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %1)
  br label %if.end

if.end:
  ret void
}

define internal zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %machine, i64 %site, i64* %text, i8* %bytes, i64 %length) noinline nounwind {
entry:
  %cmp = icmp eq i64 %length, 0
  br i1 %cmp, label %lor.end, label %lor.rhs

lor.rhs:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %text, i64 2
  %0 = load i64, i64* %arrayidx.i.i, align 8
  %cmp.i.i.i = icmp ugt i64 %0, 1
  br i1 %cmp.i.i.i, label %if.end.i.i, label %lor.lhs.false

if.end.i.i:
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_text_bytes*
  %3 = load i64, i64* %text, align 8
  %arrayidx4.i.i = getelementptr inbounds i64, i64* %text, i64 1
  %4 = load i64, i64* %arrayidx4.i.i, align 8
  %add.i.i = add nsw i64 %3, %4
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %2, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %2, i32 0, i32 0
  %5 = load i64, i64* %used.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %arraydecay.i.i, i64 %5
  %6 = ptrtoint i8* %add.ptr.i.i to i64
  %cmp.i.i = icmp eq i64 %add.i.i, %6
  br i1 %cmp.i.i, label %land.rhs.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %1, i64 -32
  %7 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %8 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %7, i32 0, i32 3
  %owners.i.i = bitcast %union.anon* %8 to i64*
  %9 = load i64, i64* %owners.i.i, align 8
  %cmp8.i.i = icmp eq i64 %9, 1
  br i1 %cmp8.i.i, label %land.rhs.i, label %lor.lhs.false

land.rhs.i:
  %10 = load i64, i64* %arrayidx.i.i, align 8
  %11 = inttoptr i64 %10 to i8*
  %add.ptr.i5.i = getelementptr inbounds i8, i8* %11, i64 -32
  %12 = bitcast i8* %add.ptr.i5.i to %struct.imp_block*
  %size.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 2
  %13 = load i64, i64* %size.i, align 8
  %add.i = add nsw i64 %10, %13
  %14 = load i64, i64* %text, align 8
  %15 = load i64, i64* %arrayidx4.i.i, align 8
  %add5.i = add nsw i64 %14, %15
  %sub.i = sub nsw i64 %add.i, %add5.i
  %cmp.i = icmp sle i64 %length, %sub.i
  br i1 %cmp.i, label %land.rhs, label %lor.lhs.false

lor.lhs.false:
  %16 = load i64, i64* %arrayidx.i.i, align 8
  %cmp.i.i10 = icmp ugt i64 %16, 1
  br i1 %cmp.i.i10, label %if.end.i, label %ends_its_block.exit

if.end.i:
  %17 = inttoptr i64 %16 to i8*
  %18 = bitcast i8* %17 to %struct.imp_text_bytes*
  %19 = load i64, i64* %text, align 8
  %arrayidx4.i11 = getelementptr inbounds i64, i64* %text, i64 1
  %20 = load i64, i64* %arrayidx4.i11, align 8
  %add.i12 = add nsw i64 %19, %20
  %bytes.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %18, i32 0, i32 1
  %arraydecay.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i, i64 0, i64 0
  %used.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %18, i32 0, i32 0
  %21 = load i64, i64* %used.i, align 8
  %add.ptr.i = getelementptr inbounds i8, i8* %arraydecay.i, i64 %21
  %22 = ptrtoint i8* %add.ptr.i to i64
  %cmp.i13 = icmp eq i64 %add.i12, %22
  br i1 %cmp.i13, label %ends_its_block.exit, label %lor.rhs.i

lor.rhs.i:
  %add.ptr.i.i14 = getelementptr inbounds i8, i8* %17, i64 -32
  %23 = bitcast i8* %add.ptr.i.i14 to %struct.imp_block*
  %24 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %23, i32 0, i32 3
  %owners.i = bitcast %union.anon* %24 to i64*
  %25 = load i64, i64* %owners.i, align 8
  %cmp8.i = icmp eq i64 %25, 1
  br label %ends_its_block.exit

ends_its_block.exit:
  %retval.0.i = phi i1 [ false, %lor.lhs.false ], [ true, %if.end.i ], [ %cmp8.i, %lor.rhs.i ]
  %call2 = call zeroext i1 @rt.make_room.225(%struct.imp_machine* %machine, i64 %site, i64* %text, i64 %length, i1 zeroext %retval.0.i)
  br i1 %call2, label %land.rhs, label %lor.end

land.rhs:
  %26 = load i64, i64* %arrayidx.i.i, align 8
  %27 = inttoptr i64 %26 to i8*
  %28 = bitcast i8* %27 to %struct.imp_text_bytes*
  %29 = load i64, i64* %text, align 8
  %30 = inttoptr i64 %29 to i8*
  %arrayidx3.i = getelementptr inbounds i64, i64* %text, i64 1
  %31 = load i64, i64* %arrayidx3.i, align 8
  %add.ptr.i16 = getelementptr inbounds i8, i8* %30, i64 %31
  %add.ptr4.i = getelementptr inbounds i8, i8* %add.ptr.i16, i64 %length
  %bytes.i17 = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %28, i32 0, i32 1
  %arraydecay.i18 = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i17, i64 0, i64 0
  %sub.ptr.lhs.cast.i = ptrtoint i8* %add.ptr4.i to i64
  %sub.ptr.rhs.cast.i = ptrtoint i8* %arraydecay.i18 to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %sub.ptr.rhs.cast.i
  %used.i19 = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %28, i32 0, i32 0
  store i64 %sub.ptr.sub.i, i64* %used.i19, align 8
  %32 = load i64, i64* %arrayidx3.i, align 8
  %add.i20 = add nsw i64 %32, %length
  store i64 %add.i20, i64* %arrayidx3.i, align 8
  %cmp.i21 = icmp sgt i64 %length, 16
  br i1 %cmp.i21, label %if.then.i, label %if.end.i26

if.then.i:
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %33 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %33 to i1
  %.bytes.i.i = select i1 %tobool.i.i, i64 262144, i64 %length
  br label %for.cond.i.i

for.cond.i.i:
  %done.0.i.i = phi i64 [ 0, %if.then.i ], [ %add.i.i25, %for.inc.i.i ]
  %cmp.i.i22 = icmp ult i64 %done.0.i.i, %length
  br i1 %cmp.i.i22, label %for.body.i.i, label %lor.end

for.body.i.i:
  %sub.i.i = sub i64 %length, %done.0.i.i
  %cmp1.i.i = icmp ult i64 %sub.i.i, %.bytes.i.i
  %sub..bytes.i.i = select i1 %cmp1.i.i, i64 %sub.i.i, i64 %.bytes.i.i
  %div.i.i = udiv i64 %sub..bytes.i.i, 8
  %34 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %34 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %if.end.i.i23

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %div.i.i, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %35 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %35, %add.i.i.i.i
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %if.end.i.i23

if.end.i.i23:
  %tobool7.i.i = icmp ne i8* %bytes, null
  br i1 %tobool7.i.i, label %if.then8.i.i, label %if.else.i.i

if.then8.i.i:
  %add.ptr.i.i24 = getelementptr inbounds i8, i8* %add.ptr.i16, i64 %done.0.i.i
  %add.ptr9.i.i = getelementptr inbounds i8, i8* %bytes, i64 %done.0.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i.i24, i8* align 1 %add.ptr9.i.i, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

if.else.i.i:
  %add.ptr10.i.i = getelementptr inbounds i8, i8* %add.ptr.i16, i64 %done.0.i.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i.i, i8 0, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

for.inc.i.i:
  %add.i.i25 = add i64 %done.0.i.i, %.bytes.i.i
  br label %for.cond.i.i

if.end.i26:
  %cmp.i5.i = icmp sge i64 %length, 8
  br i1 %cmp.i5.i, label %if.then.i.i, label %if.else.i7.i

if.then.i.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i16, i8* align 1 %bytes, i64 8, i1 false) nounwind
  %add.ptr1.i.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 -8
  %add.ptr2.i.i = getelementptr inbounds i8, i8* %bytes, i64 %length
  %add.ptr3.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 -8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr1.i.i, i8* align 1 %add.ptr3.i.i, i64 8, i1 false) nounwind
  br label %lor.end

if.else.i7.i:
  %cmp4.i.i = icmp sge i64 %length, 4
  br i1 %cmp4.i.i, label %if.then5.i.i, label %if.else10.i.i

if.then5.i.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i16, i8* align 1 %bytes, i64 4, i1 false) nounwind
  %add.ptr7.i.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 -4
  %add.ptr8.i.i = getelementptr inbounds i8, i8* %bytes, i64 %length
  %add.ptr9.i8.i = getelementptr inbounds i8, i8* %add.ptr8.i.i, i64 -4
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr7.i.i, i8* align 1 %add.ptr9.i8.i, i64 4, i1 false) nounwind
  br label %lor.end

if.else10.i.i:
  %cmp11.i.i = icmp sgt i64 %length, 0
  br i1 %cmp11.i.i, label %if.then12.i.i, label %lor.end

if.then12.i.i:
  %36 = load i8, i8* %bytes, align 1
  store i8 %36, i8* %add.ptr.i16, align 1
  %shr.i.i = ashr i64 %length, 1
  %arrayidx14.i.i = getelementptr inbounds i8, i8* %bytes, i64 %shr.i.i
  %37 = load i8, i8* %arrayidx14.i.i, align 1
  %arrayidx16.i.i = getelementptr inbounds i8, i8* %add.ptr.i16, i64 %shr.i.i
  store i8 %37, i8* %arrayidx16.i.i, align 1
  %sub.i9.i = sub nsw i64 %length, 1
  %arrayidx17.i.i = getelementptr inbounds i8, i8* %bytes, i64 %sub.i9.i
  %38 = load i8, i8* %arrayidx17.i.i, align 1
  %arrayidx19.i.i = getelementptr inbounds i8, i8* %add.ptr.i16, i64 %sub.i9.i
  store i8 %38, i8* %arrayidx19.i.i, align 1
  br label %lor.end

lor.end:
  %39 = phi i1 [ true, %entry ], [ false, %ends_its_block.exit ], [ true, %for.cond.i.i ], [ true, %if.then.i.i ], [ true, %if.then5.i.i ], [ true, %if.else10.i.i ], [ true, %if.then12.i.i ]
  ret i1 %39
}

define internal zeroext i1 @rt.make_room.225(%struct.imp_machine* %machine, i64 %site, i64* %text, i64 %extra, i1 zeroext %ended_block) noinline nounwind {
entry:
  %0 = load i64, i64* %text, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %text, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  %arrayidx = getelementptr inbounds i64, i64* %text, i64 2
  %3 = load i64, i64* %arrayidx, align 8
  %cmp.i = icmp sgt i64 %1, 1152921504606846975
  %add.i = add nsw i64 8, %1
  %cond.i = select i1 %cmp.i, i64 9223372036854775807, i64 %add.i
  %cond = select i1 %ended_block, i64 %cond.i, i64 0
  %mul = mul nsw i64 2, %cond
  %cmp = icmp slt i64 %mul, 40
  %cmp3 = icmp sgt i64 %1, 0
  %or.cond = select i1 %cmp, i1 %cmp3, i1 false
  %cond8 = select i1 %or.cond, i64 40, i64 %mul
  %add = add nsw i64 %1, %extra
  %cmp.i24 = icmp sgt i64 %add, 1152921504606846975
  %add.i25 = add nsw i64 8, %add
  %cond.i26 = select i1 %cmp.i24, i64 9223372036854775807, i64 %add.i25
  %heap1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %4 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i, align 8
  %limits.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i, i32 0, i32 1
  %5 = load i64, i64* %memory.i.i.i, align 8
  %cmp.i.i.i = icmp ult i64 %5, 4611686018427387903
  %..i.i.i = select i1 %cmp.i.i.i, i64 %5, i64 4611686018427387903
  %bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 1
  %6 = load i64, i64* %bytes.i.i, align 8
  %uncounted_bytes.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 2
  %7 = load i64, i64* %uncounted_bytes.i.i, align 8
  %sub.i.i = sub i64 %6, %7
  %sub2.i.i = sub i64 %..i.i.i, %sub.i.i
  %state_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %8 = load i64, i64* %state_bytes.i.i, align 8
  %sub3.i.i = sub i64 %sub2.i.i, %8
  %overhead.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %4, i32 0, i32 3
  %9 = load i64, i64* %overhead.i, align 8
  %sub.i = sub nsw i64 %sub3.i.i, %9
  %cmp.i27 = icmp slt i64 %sub.i, 0
  br i1 %cmp.i27, label %imp_heap_next_size.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %sub1.i = sub nsw i64 %cond.i26, %cond
  %cmp2.i = icmp sgt i64 %sub1.i, %sub.i
  br i1 %cmp2.i, label %imp_heap_next_size.exit, label %if.end.i

if.end.i:
  %sub4.i = sub nsw i64 %sub.i, %sub1.i
  %div.i = sdiv i64 %sub4.i, 2
  %add.i28 = add nsw i64 %cond.i26, %div.i
  %cmp5.i = icmp sgt i64 %cond8, %cond.i26
  %wanted.needed.i = select i1 %cmp5.i, i64 %cond8, i64 %cond.i26
  %add.i.i = add i64 %wanted.needed.i, 7
  %div.i.i = udiv i64 %add.i.i, 16
  %mul.i = mul nsw i64 %div.i.i, 16
  %add7.i = add nsw i64 %mul.i, 8
  %cmp8.i = icmp slt i64 %add7.i, %add.i28
  %cond12.i = select i1 %cmp8.i, i64 %add7.i, i64 %add.i28
  br label %imp_heap_next_size.exit

imp_heap_next_size.exit:
  %retval.0.i = phi i64 [ %cond12.i, %if.end.i ], [ %cond.i26, %lor.lhs.false.i ], [ %cond.i26, %entry ]
  br i1 %ended_block, label %land.lhs.true13, label %land.end

land.lhs.true13:
  %10 = inttoptr i64 %3 to i8*
  %add.ptr.i = getelementptr inbounds i8, i8* %10, i64 -32
  %11 = bitcast i8* %add.ptr.i to %struct.imp_block*
  %12 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %11, i32 0, i32 3
  %owners = bitcast %union.anon* %12 to i64*
  %13 = load i64, i64* %owners, align 8
  %cmp15 = icmp eq i64 %13, 1
  br i1 %cmp15, label %land.rhs, label %land.end

land.rhs:
  %14 = load i64, i64* %text, align 8
  %add17 = add nsw i64 %3, 8
  %cmp18 = icmp eq i64 %14, %add17
  br label %land.end

land.end:
  %15 = phi i1 [ false, %land.lhs.true13 ], [ false, %imp_heap_next_size.exit ], [ %cmp18, %land.rhs ]
  br i1 %15, label %cond.true21, label %cond.false24

cond.true21:
  %16 = inttoptr i64 %3 to i8*
  %add.ptr.i29 = getelementptr inbounds i8, i8* %16, i64 -32
  %17 = bitcast i8* %add.ptr.i29 to %struct.imp_block*
  %call23 = call i64* @rt.imp_heap_enlarge(%struct.imp_machine* %machine, i64 %site, %struct.imp_block* %17, i64 %retval.0.i)
  %18 = bitcast i64* %call23 to %struct.imp_text_bytes*
  br label %cond.end26

cond.false24:
  %call.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i, %struct.imp_datatype* null) nounwind
  %tobool.i = icmp ne i64* %call.i, null
  br i1 %tobool.i, label %if.then.i, label %new_block.exit

if.then.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %call.i, i64 -1
  store i64 1, i64* %arrayidx.i, align 8
  br label %new_block.exit

new_block.exit:
  %19 = bitcast i64* %call.i to %struct.imp_text_bytes*
  br label %cond.end26

cond.end26:
  %cond27 = phi %struct.imp_text_bytes* [ %18, %cond.true21 ], [ %19, %new_block.exit ]
  %tobool28 = icmp ne %struct.imp_text_bytes* %cond27, null
  br i1 %tobool28, label %if.end, label %return

if.end:
  br i1 %15, label %if.end36, label %if.then30

if.then30:
  %bytes = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %cond27, i32 0, i32 1
  %arraydecay = getelementptr inbounds [0 x i8], [0 x i8]* %bytes, i64 0, i64 0
  %cmp.i31 = icmp sgt i64 %1, 16
  br i1 %cmp.i31, label %if.then.i32, label %if.end.i36

if.then.i32:
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %20 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %20 to i1
  %.bytes.i.i = select i1 %tobool.i.i, i64 262144, i64 %1
  br label %for.cond.i.i

for.cond.i.i:
  %done.0.i.i = phi i64 [ 0, %if.then.i32 ], [ %add.i.i35, %for.inc.i.i ]
  %cmp.i.i = icmp ult i64 %done.0.i.i, %1
  br i1 %cmp.i.i, label %for.body.i.i, label %if.end35

for.body.i.i:
  %sub.i.i33 = sub i64 %1, %done.0.i.i
  %cmp1.i.i = icmp ult i64 %sub.i.i33, %.bytes.i.i
  %sub..bytes.i.i = select i1 %cmp1.i.i, i64 %sub.i.i33, i64 %.bytes.i.i
  %div.i.i34 = udiv i64 %sub..bytes.i.i, 8
  %21 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %21 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %if.end.i.i

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %div.i.i34, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %22 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %22, %add.i.i.i.i
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %if.end.i.i

if.end.i.i:
  %tobool7.i.i = icmp ne i8* %2, null
  br i1 %tobool7.i.i, label %if.then8.i.i, label %if.else.i.i

if.then8.i.i:
  %add.ptr.i.i = getelementptr inbounds i8, i8* %arraydecay, i64 %done.0.i.i
  %add.ptr9.i.i = getelementptr inbounds i8, i8* %2, i64 %done.0.i.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i.i, i8* align 1 %add.ptr9.i.i, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

if.else.i.i:
  %add.ptr10.i.i = getelementptr inbounds i8, i8* %arraydecay, i64 %done.0.i.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i.i, i8 0, i64 %sub..bytes.i.i, i1 false) nounwind
  br label %for.inc.i.i

for.inc.i.i:
  %add.i.i35 = add i64 %done.0.i.i, %.bytes.i.i
  br label %for.cond.i.i

if.end.i36:
  %cmp.i5.i = icmp sge i64 %1, 8
  br i1 %cmp.i5.i, label %if.then.i.i, label %if.else.i7.i

if.then.i.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %arraydecay, i8* align 1 %2, i64 8, i1 false) nounwind
  %add.ptr.i6.i = getelementptr inbounds i8, i8* %arraydecay, i64 %1
  %add.ptr1.i.i = getelementptr inbounds i8, i8* %add.ptr.i6.i, i64 -8
  %add.ptr2.i.i = getelementptr inbounds i8, i8* %2, i64 %1
  %add.ptr3.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 -8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr1.i.i, i8* align 1 %add.ptr3.i.i, i64 8, i1 false) nounwind
  br label %if.end35

if.else.i7.i:
  %cmp4.i.i = icmp sge i64 %1, 4
  br i1 %cmp4.i.i, label %if.then5.i.i, label %if.else10.i.i

if.then5.i.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %arraydecay, i8* align 1 %2, i64 4, i1 false) nounwind
  %add.ptr6.i.i = getelementptr inbounds i8, i8* %arraydecay, i64 %1
  %add.ptr7.i.i = getelementptr inbounds i8, i8* %add.ptr6.i.i, i64 -4
  %add.ptr8.i.i = getelementptr inbounds i8, i8* %2, i64 %1
  %add.ptr9.i8.i = getelementptr inbounds i8, i8* %add.ptr8.i.i, i64 -4
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr7.i.i, i8* align 1 %add.ptr9.i8.i, i64 4, i1 false) nounwind
  br label %if.end35

if.else10.i.i:
  br i1 %cmp3, label %if.then12.i.i, label %if.end35

if.then12.i.i:
  %23 = load i8, i8* %2, align 1
  store i8 %23, i8* %arraydecay, align 1
  %shr.i.i = ashr i64 %1, 1
  %arrayidx14.i.i = getelementptr inbounds i8, i8* %2, i64 %shr.i.i
  %24 = load i8, i8* %arrayidx14.i.i, align 1
  %arrayidx16.i.i = getelementptr inbounds i8, i8* %arraydecay, i64 %shr.i.i
  store i8 %24, i8* %arrayidx16.i.i, align 1
  %sub.i9.i = sub nsw i64 %1, 1
  %arrayidx17.i.i = getelementptr inbounds i8, i8* %2, i64 %sub.i9.i
  %25 = load i8, i8* %arrayidx17.i.i, align 1
  %arrayidx19.i.i = getelementptr inbounds i8, i8* %arraydecay, i64 %sub.i9.i
  store i8 %25, i8* %arrayidx19.i.i, align 1
  br label %if.end35

if.end35:
  %cmp.i.i37 = icmp ugt i64 %3, 1
  br i1 %cmp.i.i37, label %land.lhs.true.i, label %if.end36

land.lhs.true.i:
  %26 = inttoptr i64 %3 to i8*
  %add.ptr.i.i38 = getelementptr inbounds i8, i8* %26, i64 -32
  %27 = bitcast i8* %add.ptr.i.i38 to %struct.imp_block*
  %28 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %27, i32 0, i32 3
  %owners.i = bitcast %union.anon* %28 to i64*
  %29 = load i64, i64* %owners.i, align 8
  %dec.i = add nsw i64 %29, -1
  store i64 %dec.i, i64* %owners.i, align 8
  %cmp.i39 = icmp eq i64 %dec.i, 0
  br i1 %cmp.i39, label %if.then.i40, label %if.end36

if.then.i40:
  call void @rt.imp_heap_free(%struct.imp_machine* %machine, %struct.imp_block* %27) nounwind
  br label %if.end36

if.end36:
  %used.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %cond27, i32 0, i32 0
  store i64 %1, i64* %used.i, align 8
  %bytes.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %cond27, i32 0, i32 1
  %arraydecay.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i, i64 0, i64 0
  %30 = ptrtoint i8* %arraydecay.i to i64
  store i64 %30, i64* %text, align 8
  store i64 %1, i64* %arrayidx1.i, align 8
  %31 = bitcast %struct.imp_text_bytes* %cond27 to i8*
  %32 = ptrtoint i8* %31 to i64
  store i64 %32, i64* %arrayidx, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end36 ], [ false, %cond.end26 ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_add_text(%struct.imp_machine* %machine, i64 %site, i64* %text, i8* %bytes, i64 %length, i64 %owner) noinline nounwind {
entry:
  %cmp = icmp sle i64 %length, 16
  br i1 %cmp, label %land.lhs.true, label %if.end

land.lhs.true:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %text, i64 2
  %0 = load i64, i64* %arrayidx.i.i, align 8
  %cmp.i.i.i = icmp ugt i64 %0, 1
  br i1 %cmp.i.i.i, label %if.end.i.i, label %if.end

if.end.i.i:
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.imp_text_bytes*
  %3 = load i64, i64* %text, align 8
  %arrayidx4.i.i = getelementptr inbounds i64, i64* %text, i64 1
  %4 = load i64, i64* %arrayidx4.i.i, align 8
  %add.i.i = add nsw i64 %3, %4
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %2, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %2, i32 0, i32 0
  %5 = load i64, i64* %used.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %arraydecay.i.i, i64 %5
  %6 = ptrtoint i8* %add.ptr.i.i to i64
  %cmp.i.i = icmp eq i64 %add.i.i, %6
  br i1 %cmp.i.i, label %land.rhs.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %add.ptr.i.i.i = getelementptr inbounds i8, i8* %1, i64 -32
  %7 = bitcast i8* %add.ptr.i.i.i to %struct.imp_block*
  %8 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %7, i32 0, i32 3
  %owners.i.i = bitcast %union.anon* %8 to i64*
  %9 = load i64, i64* %owners.i.i, align 8
  %cmp8.i.i = icmp eq i64 %9, 1
  br i1 %cmp8.i.i, label %land.rhs.i, label %if.end

land.rhs.i:
  %10 = load i64, i64* %arrayidx.i.i, align 8
  %11 = inttoptr i64 %10 to i8*
  %add.ptr.i5.i = getelementptr inbounds i8, i8* %11, i64 -32
  %12 = bitcast i8* %add.ptr.i5.i to %struct.imp_block*
  %size.i = getelementptr inbounds %struct.imp_block, %struct.imp_block* %12, i32 0, i32 2
  %13 = load i64, i64* %size.i, align 8
  %add.i = add nsw i64 %10, %13
  %14 = load i64, i64* %text, align 8
  %15 = load i64, i64* %arrayidx4.i.i, align 8
  %add5.i = add nsw i64 %14, %15
  %sub.i = sub nsw i64 %add.i, %add5.i
  %cmp.i = icmp sle i64 %length, %sub.i
  br i1 %cmp.i, label %if.then, label %if.end

if.then:
  %16 = load i64, i64* %arrayidx.i.i, align 8
  %17 = inttoptr i64 %16 to i8*
  %18 = bitcast i8* %17 to %struct.imp_text_bytes*
  %19 = load i64, i64* %text, align 8
  %20 = inttoptr i64 %19 to i8*
  %arrayidx3.i = getelementptr inbounds i64, i64* %text, i64 1
  %21 = load i64, i64* %arrayidx3.i, align 8
  %add.ptr.i = getelementptr inbounds i8, i8* %20, i64 %21
  %add.ptr4.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 %length
  %bytes.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %18, i32 0, i32 1
  %arraydecay.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i, i64 0, i64 0
  %sub.ptr.lhs.cast.i = ptrtoint i8* %add.ptr4.i to i64
  %sub.ptr.rhs.cast.i = ptrtoint i8* %arraydecay.i to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %sub.ptr.rhs.cast.i
  %used.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %18, i32 0, i32 0
  store i64 %sub.ptr.sub.i, i64* %used.i, align 8
  %22 = load i64, i64* %arrayidx3.i, align 8
  %add.i14 = add nsw i64 %22, %length
  store i64 %add.i14, i64* %arrayidx3.i, align 8
  %cmp.i15 = icmp sge i64 %length, 8
  br i1 %cmp.i15, label %if.then.i, label %if.else.i

if.then.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %bytes, i64 8, i1 false) nounwind
  %add.ptr1.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 -8
  %add.ptr2.i = getelementptr inbounds i8, i8* %bytes, i64 %length
  %add.ptr3.i = getelementptr inbounds i8, i8* %add.ptr2.i, i64 -8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr1.i, i8* align 1 %add.ptr3.i, i64 8, i1 false) nounwind
  br label %return

if.else.i:
  %cmp4.i = icmp sge i64 %length, 4
  br i1 %cmp4.i, label %if.then5.i, label %if.else10.i

if.then5.i:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %bytes, i64 4, i1 false) nounwind
  %add.ptr7.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 -4
  %add.ptr8.i = getelementptr inbounds i8, i8* %bytes, i64 %length
  %add.ptr9.i = getelementptr inbounds i8, i8* %add.ptr8.i, i64 -4
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr7.i, i8* align 1 %add.ptr9.i, i64 4, i1 false) nounwind
  br label %return

if.else10.i:
  %cmp11.i = icmp sgt i64 %length, 0
  br i1 %cmp11.i, label %if.then12.i, label %return

if.then12.i:
  %23 = load i8, i8* %bytes, align 1
  store i8 %23, i8* %add.ptr.i, align 1
  %shr.i = ashr i64 %length, 1
  %arrayidx14.i = getelementptr inbounds i8, i8* %bytes, i64 %shr.i
  %24 = load i8, i8* %arrayidx14.i, align 1
  %arrayidx16.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 %shr.i
  store i8 %24, i8* %arrayidx16.i, align 1
  %sub.i17 = sub nsw i64 %length, 1
  %arrayidx17.i = getelementptr inbounds i8, i8* %bytes, i64 %sub.i17
  %25 = load i8, i8* %arrayidx17.i, align 1
  %arrayidx19.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 %sub.i17
  store i8 %25, i8* %arrayidx19.i, align 1
  br label %return

if.end:
  %arrayidx = getelementptr inbounds i64, i64* %text, i64 1
  %26 = load i64, i64* %arrayidx, align 8
  %cmp2 = icmp eq i64 %26, 0
  br i1 %cmp2, label %land.lhs.true3, label %if.end9

land.lhs.true3:
  %arrayidx4 = getelementptr inbounds i64, i64* %text, i64 2
  %27 = load i64, i64* %arrayidx4, align 8
  %cmp.i18 = icmp ugt i64 %27, 1
  br i1 %cmp.i18, label %if.end9, label %if.then6

if.then6:
  %28 = ptrtoint i8* %bytes to i64
  %cmp.i.i20 = icmp ugt i64 %owner, 1
  br i1 %cmp.i.i20, label %if.then.i22, label %imp_share_text.226.exit

if.then.i22:
  %29 = inttoptr i64 %owner to i8*
  %add.ptr.i.i21 = getelementptr inbounds i8, i8* %29, i64 -32
  %30 = bitcast i8* %add.ptr.i.i21 to %struct.imp_block*
  %31 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %30, i32 0, i32 3
  %owners.i = bitcast %union.anon* %31 to i64*
  %32 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %32, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.226.exit

imp_share_text.226.exit:
  store i64 %28, i64* %text, align 8
  store i64 %length, i64* %arrayidx, align 8
  store i64 %owner, i64* %arrayidx4, align 8
  br label %return

if.end9:
  %call10 = call zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %machine, i64 %site, i64* %text, i8* %bytes, i64 %length)
  br label %return

return:
  %retval.0 = phi i1 [ %call10, %if.end9 ], [ true, %imp_share_text.226.exit ], [ true, %if.then.i ], [ true, %if.then5.i ], [ true, %if.else10.i ], [ true, %if.then12.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_append(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 3
  %0 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  %arrayidx1 = getelementptr inbounds i64, i64* %add.ptr, i64 2
  %3 = load i64, i64* %arrayidx1, align 8
  %call2 = call zeroext i1 @imp_rt_add_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %2, i64 %1, i64 %3)
  ret i1 %call2
}

define linkonce_odr void @imp_rt_fail_text_index(%struct.imp_machine* %machine, i64 %high, i64 %low, i64 %index, i64 %length) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call1 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_text_index, i64 %index, i64 %length)
  ret void
}

define linkonce_odr void @imp_rt_fail_slice(%struct.imp_machine* %machine, i64 %high, i64 %low, i64 %start, i64 %count, i64 %length) cold noinline nounwind {
entry:
  %cmp = icmp slt i64 %start, 0
  %cmp1 = icmp sgt i64 %start, %length
  %or.cond = or i1 %cmp, %cmp1
  br i1 %or.cond, label %if.then, label %if.else

if.then:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call2 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.imp_fault_slice_start, i64 %start, i64 %length)
  br label %if.end

if.else:
  %shl.i9 = shl i64 %high, 32
  %or.i10 = or i64 %shl.i9, %low
  %sub = sub nsw i64 %length, %start
  %call4 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %or.i10, %struct.imp_fault* @rt.imp_fault_slice_count, i64 %count, i64 %sub)
  br label %if.end

if.end:
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_compare(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 3
  %2 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i6 = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %3 = load i64, i64* %arrayidx1.i6, align 8
  %.fca.0.insert.i7 = insertvalue { i64, i64 } poison, i64 %2, 0
  %.fca.1.insert.i8 = insertvalue { i64, i64 } %.fca.0.insert.i7, i64 %3, 1
  %.fca.0.insert1 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.1.insert2 = insertvalue [2 x i64] %.fca.0.insert1, i64 %1, 1
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %2, 0
  %.fca.1.insert = insertvalue [2 x i64] %.fca.0.insert, i64 %3, 1
  %call2 = call i64 @rt.imp_compare_texts([2 x i64] %.fca.1.insert2, [2 x i64] %.fca.1.insert)
  store i64 %call2, i64* %slots, align 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %4 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i = trunc i8 %4 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %give.exit

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %1, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %5 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %5, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %give.exit

give.exit:
  ret i1 true
}

define linkonce_odr i64 @imp_rt_same_bytes(i8* %a, i8* %b, i64 %length) noinline nounwind {
entry:
  %0 = ptrtoint i8* %a to i64
  %.fca.0.insert1 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.1.insert2 = insertvalue [2 x i64] %.fca.0.insert1, i64 %length, 1
  %1 = ptrtoint i8* %b to i64
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %1, 0
  %.fca.1.insert = insertvalue [2 x i64] %.fca.0.insert, i64 %length, 1
  %call = call zeroext i1 @rt.imp_are_equal_texts.232([2 x i64] %.fca.1.insert2, [2 x i64] %.fca.1.insert)
  %conv = zext i1 %call to i64
  ret i64 %conv
}

define internal zeroext i1 @rt.imp_are_equal_texts.232([2 x i64] %a.coerce, [2 x i64] %b.coerce) nounwind {
entry:
  %a.coerce.fca.0.extract = extractvalue [2 x i64] %a.coerce, 0
  %0 = inttoptr i64 %a.coerce.fca.0.extract to i8*
  %a.coerce.fca.1.extract = extractvalue [2 x i64] %a.coerce, 1
  %b.coerce.fca.0.extract = extractvalue [2 x i64] %b.coerce, 0
  %1 = inttoptr i64 %b.coerce.fca.0.extract to i8*
  %b.coerce.fca.1.extract = extractvalue [2 x i64] %b.coerce, 1
  %cmp = icmp ne i64 %a.coerce.fca.1.extract, %b.coerce.fca.1.extract
  %cmp3 = icmp eq i8* %0, %1
  %or.cond = select i1 %cmp, i1 true, i1 %cmp3
  br i1 %or.cond, label %if.then, label %if.end

if.then:
  %cmp6 = icmp eq i64 %a.coerce.fca.1.extract, %b.coerce.fca.1.extract
  br label %return

if.end:
  %cmp8 = icmp sgt i64 %a.coerce.fca.1.extract, 16
  br i1 %cmp8, label %if.then9, label %if.end14

if.then9:
  %call = call signext i32 @memcmp(i8* %0, i8* %1, i64 %a.coerce.fca.1.extract)
  %cmp13 = icmp eq i32 %call, 0
  br label %return

if.end14:
  %cmp.i = icmp sge i64 %a.coerce.fca.1.extract, 4
  br i1 %cmp.i, label %if.then.i, label %if.else.i

if.then.i:
  %cmp1.i = icmp sge i64 %a.coerce.fca.1.extract, 8
  %cond.i = select i1 %cmp1.i, i32 4, i32 0
  %conv.i = sext i32 %cond.i to i64
  %add.ptr.i = getelementptr inbounds i8, i8* %0, i64 %a.coerce.fca.1.extract
  %add.ptr2.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 -4
  %2 = load i8, i8* %0, align 1
  %conv.i.i = zext i8 %2 to i32
  %shl.i.i = shl i32 %conv.i.i, 24
  %arrayidx1.i.i = getelementptr inbounds i8, i8* %0, i64 1
  %3 = load i8, i8* %arrayidx1.i.i, align 1
  %conv2.i.i = zext i8 %3 to i32
  %shl3.i.i = shl i32 %conv2.i.i, 16
  %or.i.i = or i32 %shl.i.i, %shl3.i.i
  %arrayidx4.i.i = getelementptr inbounds i8, i8* %0, i64 2
  %4 = load i8, i8* %arrayidx4.i.i, align 1
  %conv5.i.i = zext i8 %4 to i32
  %shl6.i.i = shl i32 %conv5.i.i, 8
  %or7.i.i = or i32 %or.i.i, %shl6.i.i
  %arrayidx8.i.i = getelementptr inbounds i8, i8* %0, i64 3
  %5 = load i8, i8* %arrayidx8.i.i, align 1
  %conv9.i.i = zext i8 %5 to i32
  %or10.i.i = or i32 %or7.i.i, %conv9.i.i
  %conv3.i = zext i32 %or10.i.i to i64
  %shl.i = shl i64 %conv3.i, 32
  %add.ptr4.i = getelementptr inbounds i8, i8* %0, i64 %conv.i
  %6 = load i8, i8* %add.ptr4.i, align 1
  %conv.i18.i = zext i8 %6 to i32
  %shl.i19.i = shl i32 %conv.i18.i, 24
  %arrayidx1.i20.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 1
  %7 = load i8, i8* %arrayidx1.i20.i, align 1
  %conv2.i21.i = zext i8 %7 to i32
  %shl3.i22.i = shl i32 %conv2.i21.i, 16
  %or.i23.i = or i32 %shl.i19.i, %shl3.i22.i
  %arrayidx4.i24.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 2
  %8 = load i8, i8* %arrayidx4.i24.i, align 1
  %conv5.i25.i = zext i8 %8 to i32
  %shl6.i26.i = shl i32 %conv5.i25.i, 8
  %or7.i27.i = or i32 %or.i23.i, %shl6.i26.i
  %arrayidx8.i28.i = getelementptr inbounds i8, i8* %add.ptr4.i, i64 3
  %9 = load i8, i8* %arrayidx8.i28.i, align 1
  %conv9.i29.i = zext i8 %9 to i32
  %or10.i30.i = or i32 %or7.i27.i, %conv9.i29.i
  %conv6.i = zext i32 %or10.i30.i to i64
  %or.i = or i64 %shl.i, %conv6.i
  %idx.neg.i = sub i64 0, %conv.i
  %add.ptr7.i = getelementptr inbounds i8, i8* %add.ptr2.i, i64 %idx.neg.i
  %10 = load i8, i8* %add.ptr7.i, align 1
  %conv.i31.i = zext i8 %10 to i32
  %shl.i32.i = shl i32 %conv.i31.i, 24
  %arrayidx1.i33.i = getelementptr inbounds i8, i8* %add.ptr7.i, i64 1
  %11 = load i8, i8* %arrayidx1.i33.i, align 1
  %conv2.i34.i = zext i8 %11 to i32
  %shl3.i35.i = shl i32 %conv2.i34.i, 16
  %or.i36.i = or i32 %shl.i32.i, %shl3.i35.i
  %arrayidx4.i37.i = getelementptr inbounds i8, i8* %add.ptr7.i, i64 2
  %12 = load i8, i8* %arrayidx4.i37.i, align 1
  %conv5.i38.i = zext i8 %12 to i32
  %shl6.i39.i = shl i32 %conv5.i38.i, 8
  %or7.i40.i = or i32 %or.i36.i, %shl6.i39.i
  %arrayidx8.i41.i = getelementptr inbounds i8, i8* %add.ptr7.i, i64 3
  %13 = load i8, i8* %arrayidx8.i41.i, align 1
  %conv9.i42.i = zext i8 %13 to i32
  %or10.i43.i = or i32 %or7.i40.i, %conv9.i42.i
  %conv9.i = zext i32 %or10.i43.i to i64
  %shl10.i = shl i64 %conv9.i, 32
  %14 = load i8, i8* %add.ptr2.i, align 1
  %conv.i44.i = zext i8 %14 to i32
  %shl.i45.i = shl i32 %conv.i44.i, 24
  %arrayidx1.i46.i = getelementptr inbounds i8, i8* %add.ptr2.i, i64 1
  %15 = load i8, i8* %arrayidx1.i46.i, align 1
  %conv2.i47.i = zext i8 %15 to i32
  %shl3.i48.i = shl i32 %conv2.i47.i, 16
  %or.i49.i = or i32 %shl.i45.i, %shl3.i48.i
  %arrayidx4.i50.i = getelementptr inbounds i8, i8* %add.ptr2.i, i64 2
  %16 = load i8, i8* %arrayidx4.i50.i, align 1
  %conv5.i51.i = zext i8 %16 to i32
  %shl6.i52.i = shl i32 %conv5.i51.i, 8
  %or7.i53.i = or i32 %or.i49.i, %shl6.i52.i
  %arrayidx8.i54.i = getelementptr inbounds i8, i8* %add.ptr2.i, i64 3
  %17 = load i8, i8* %arrayidx8.i54.i, align 1
  %conv9.i55.i = zext i8 %17 to i32
  %or10.i56.i = or i32 %or7.i53.i, %conv9.i55.i
  %conv12.i = zext i32 %or10.i56.i to i64
  %or13.i = or i64 %shl10.i, %conv12.i
  br label %imp_load_short.233.exit

if.else.i:
  %cmp15.i = icmp sgt i64 %a.coerce.fca.1.extract, 0
  br i1 %cmp15.i, label %if.then17.i, label %imp_load_short.233.exit

if.then17.i:
  %18 = load i8, i8* %0, align 1
  %conv19.i = zext i8 %18 to i64
  %shl20.i = shl i64 %conv19.i, 8
  %shr.i = ashr i64 %a.coerce.fca.1.extract, 1
  %arrayidx21.i = getelementptr inbounds i8, i8* %0, i64 %shr.i
  %19 = load i8, i8* %arrayidx21.i, align 1
  %conv22.i = zext i8 %19 to i64
  %or23.i = or i64 %shl20.i, %conv22.i
  %sub.i = sub nsw i64 %a.coerce.fca.1.extract, 1
  %arrayidx25.i = getelementptr inbounds i8, i8* %0, i64 %sub.i
  %20 = load i8, i8* %arrayidx25.i, align 1
  %conv26.i = zext i8 %20 to i64
  br label %imp_load_short.233.exit

imp_load_short.233.exit:
  %words.sroa.4.0 = phi i64 [ %or13.i, %if.then.i ], [ %conv26.i, %if.then17.i ], [ 0, %if.else.i ]
  %words.sroa.0.0 = phi i64 [ %or.i, %if.then.i ], [ %or23.i, %if.then17.i ], [ 0, %if.else.i ]
  br i1 %cmp.i, label %if.then.i81, label %if.else.i83

if.then.i81:
  %cmp1.i12 = icmp sge i64 %a.coerce.fca.1.extract, 8
  %cond.i13 = select i1 %cmp1.i12, i32 4, i32 0
  %conv.i14 = sext i32 %cond.i13 to i64
  %add.ptr.i15 = getelementptr inbounds i8, i8* %1, i64 %a.coerce.fca.1.extract
  %add.ptr2.i16 = getelementptr inbounds i8, i8* %add.ptr.i15, i64 -4
  %21 = load i8, i8* %1, align 1
  %conv.i.i17 = zext i8 %21 to i32
  %shl.i.i18 = shl i32 %conv.i.i17, 24
  %arrayidx1.i.i19 = getelementptr inbounds i8, i8* %1, i64 1
  %22 = load i8, i8* %arrayidx1.i.i19, align 1
  %conv2.i.i20 = zext i8 %22 to i32
  %shl3.i.i21 = shl i32 %conv2.i.i20, 16
  %or.i.i22 = or i32 %shl.i.i18, %shl3.i.i21
  %arrayidx4.i.i23 = getelementptr inbounds i8, i8* %1, i64 2
  %23 = load i8, i8* %arrayidx4.i.i23, align 1
  %conv5.i.i24 = zext i8 %23 to i32
  %shl6.i.i25 = shl i32 %conv5.i.i24, 8
  %or7.i.i26 = or i32 %or.i.i22, %shl6.i.i25
  %arrayidx8.i.i27 = getelementptr inbounds i8, i8* %1, i64 3
  %24 = load i8, i8* %arrayidx8.i.i27, align 1
  %conv9.i.i28 = zext i8 %24 to i32
  %or10.i.i29 = or i32 %or7.i.i26, %conv9.i.i28
  %conv3.i30 = zext i32 %or10.i.i29 to i64
  %shl.i31 = shl i64 %conv3.i30, 32
  %add.ptr4.i32 = getelementptr inbounds i8, i8* %1, i64 %conv.i14
  %25 = load i8, i8* %add.ptr4.i32, align 1
  %conv.i18.i33 = zext i8 %25 to i32
  %shl.i19.i34 = shl i32 %conv.i18.i33, 24
  %arrayidx1.i20.i35 = getelementptr inbounds i8, i8* %add.ptr4.i32, i64 1
  %26 = load i8, i8* %arrayidx1.i20.i35, align 1
  %conv2.i21.i36 = zext i8 %26 to i32
  %shl3.i22.i37 = shl i32 %conv2.i21.i36, 16
  %or.i23.i38 = or i32 %shl.i19.i34, %shl3.i22.i37
  %arrayidx4.i24.i39 = getelementptr inbounds i8, i8* %add.ptr4.i32, i64 2
  %27 = load i8, i8* %arrayidx4.i24.i39, align 1
  %conv5.i25.i40 = zext i8 %27 to i32
  %shl6.i26.i41 = shl i32 %conv5.i25.i40, 8
  %or7.i27.i42 = or i32 %or.i23.i38, %shl6.i26.i41
  %arrayidx8.i28.i43 = getelementptr inbounds i8, i8* %add.ptr4.i32, i64 3
  %28 = load i8, i8* %arrayidx8.i28.i43, align 1
  %conv9.i29.i44 = zext i8 %28 to i32
  %or10.i30.i45 = or i32 %or7.i27.i42, %conv9.i29.i44
  %conv6.i46 = zext i32 %or10.i30.i45 to i64
  %or.i47 = or i64 %shl.i31, %conv6.i46
  %idx.neg.i48 = sub i64 0, %conv.i14
  %add.ptr7.i49 = getelementptr inbounds i8, i8* %add.ptr2.i16, i64 %idx.neg.i48
  %29 = load i8, i8* %add.ptr7.i49, align 1
  %conv.i31.i50 = zext i8 %29 to i32
  %shl.i32.i51 = shl i32 %conv.i31.i50, 24
  %arrayidx1.i33.i52 = getelementptr inbounds i8, i8* %add.ptr7.i49, i64 1
  %30 = load i8, i8* %arrayidx1.i33.i52, align 1
  %conv2.i34.i53 = zext i8 %30 to i32
  %shl3.i35.i54 = shl i32 %conv2.i34.i53, 16
  %or.i36.i55 = or i32 %shl.i32.i51, %shl3.i35.i54
  %arrayidx4.i37.i56 = getelementptr inbounds i8, i8* %add.ptr7.i49, i64 2
  %31 = load i8, i8* %arrayidx4.i37.i56, align 1
  %conv5.i38.i57 = zext i8 %31 to i32
  %shl6.i39.i58 = shl i32 %conv5.i38.i57, 8
  %or7.i40.i59 = or i32 %or.i36.i55, %shl6.i39.i58
  %arrayidx8.i41.i60 = getelementptr inbounds i8, i8* %add.ptr7.i49, i64 3
  %32 = load i8, i8* %arrayidx8.i41.i60, align 1
  %conv9.i42.i61 = zext i8 %32 to i32
  %or10.i43.i62 = or i32 %or7.i40.i59, %conv9.i42.i61
  %conv9.i63 = zext i32 %or10.i43.i62 to i64
  %shl10.i64 = shl i64 %conv9.i63, 32
  %33 = load i8, i8* %add.ptr2.i16, align 1
  %conv.i44.i65 = zext i8 %33 to i32
  %shl.i45.i66 = shl i32 %conv.i44.i65, 24
  %arrayidx1.i46.i67 = getelementptr inbounds i8, i8* %add.ptr2.i16, i64 1
  %34 = load i8, i8* %arrayidx1.i46.i67, align 1
  %conv2.i47.i68 = zext i8 %34 to i32
  %shl3.i48.i69 = shl i32 %conv2.i47.i68, 16
  %or.i49.i70 = or i32 %shl.i45.i66, %shl3.i48.i69
  %arrayidx4.i50.i71 = getelementptr inbounds i8, i8* %add.ptr2.i16, i64 2
  %35 = load i8, i8* %arrayidx4.i50.i71, align 1
  %conv5.i51.i72 = zext i8 %35 to i32
  %shl6.i52.i73 = shl i32 %conv5.i51.i72, 8
  %or7.i53.i74 = or i32 %or.i49.i70, %shl6.i52.i73
  %arrayidx8.i54.i75 = getelementptr inbounds i8, i8* %add.ptr2.i16, i64 3
  %36 = load i8, i8* %arrayidx8.i54.i75, align 1
  %conv9.i55.i76 = zext i8 %36 to i32
  %or10.i56.i77 = or i32 %or7.i53.i74, %conv9.i55.i76
  %conv12.i78 = zext i32 %or10.i56.i77 to i64
  %or13.i79 = or i64 %shl10.i64, %conv12.i78
  br label %imp_load_short.233.exit97

if.else.i83:
  %cmp15.i82 = icmp sgt i64 %a.coerce.fca.1.extract, 0
  br i1 %cmp15.i82, label %if.then17.i94, label %imp_load_short.233.exit97

if.then17.i94:
  %37 = load i8, i8* %1, align 1
  %conv19.i84 = zext i8 %37 to i64
  %shl20.i85 = shl i64 %conv19.i84, 8
  %shr.i86 = ashr i64 %a.coerce.fca.1.extract, 1
  %arrayidx21.i87 = getelementptr inbounds i8, i8* %1, i64 %shr.i86
  %38 = load i8, i8* %arrayidx21.i87, align 1
  %conv22.i88 = zext i8 %38 to i64
  %or23.i89 = or i64 %shl20.i85, %conv22.i88
  %sub.i90 = sub nsw i64 %a.coerce.fca.1.extract, 1
  %arrayidx25.i91 = getelementptr inbounds i8, i8* %1, i64 %sub.i90
  %39 = load i8, i8* %arrayidx25.i91, align 1
  %conv26.i92 = zext i8 %39 to i64
  br label %imp_load_short.233.exit97

imp_load_short.233.exit97:
  %words.sroa.12.0 = phi i64 [ %or13.i79, %if.then.i81 ], [ %conv26.i92, %if.then17.i94 ], [ 0, %if.else.i83 ]
  %words.sroa.8.0 = phi i64 [ %or.i47, %if.then.i81 ], [ %or23.i89, %if.then17.i94 ], [ 0, %if.else.i83 ]
  %xor = xor i64 %words.sroa.0.0, %words.sroa.8.0
  %xor29 = xor i64 %words.sroa.4.0, %words.sroa.12.0
  %or = or i64 %xor, %xor29
  %cmp30 = icmp eq i64 %or, 0
  br label %return

return:
  %retval.0 = phi i1 [ %cmp6, %if.then ], [ %cmp13, %if.then9 ], [ %cmp30, %imp_load_short.233.exit97 ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_find(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i.i, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %2 = inttoptr i64 %0 to i8*
  %add.ptr.i = getelementptr inbounds i64, i64* %slots, i64 3
  %3 = load i64, i64* %add.ptr.i, align 8
  %arrayidx1.i16.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %4 = load i64, i64* %arrayidx1.i16.i, align 8
  %.fca.0.insert.i17.i = insertvalue { i64, i64 } poison, i64 %3, 0
  %5 = inttoptr i64 %3 to i8*
  %cmp.i19.i = icmp eq i64 %4, 0
  %cmp3.i.i = icmp sgt i64 %4, %1
  %or.cond.i.i = select i1 %cmp.i19.i, i1 true, i1 %cmp3.i.i
  br i1 %or.cond.i.i, label %if.then.i.i, label %if.end.i.i

if.then.i.i:
  %cond.i20.i = select i1 %cmp.i19.i, i32 0, i32 -1
  %conv.i.i = sext i32 %cond.i20.i to i64
  br label %imp_find_text.exit.i

if.end.i.i:
  %call.i.i = call i8* @memmem(i8* %2, i64 %1, i8* %5, i64 %4) nounwind
  %tobool.i.i = icmp ne i8* %call.i.i, null
  %sub.ptr.lhs.cast.i.i = ptrtoint i8* %call.i.i to i64
  %sub.ptr.sub.i.i = sub i64 %sub.ptr.lhs.cast.i.i, %0
  %cond10.i.i = select i1 %tobool.i.i, i64 %sub.ptr.sub.i.i, i64 -1
  br label %imp_find_text.exit.i

imp_find_text.exit.i:
  %retval.0.i.i = phi i64 [ %conv.i.i, %if.then.i.i ], [ %cond10.i.i, %if.end.i.i ]
  %cmp.i = icmp slt i64 %retval.0.i.i, 0
  br i1 %cmp.i, label %cond.end9.i, label %cond.false7.i

cond.false7.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 4
  %6 = load i64, i64* %arrayidx.i, align 8
  %add8.i = add nsw i64 %retval.0.i.i, %6
  br label %cond.end9.i

cond.end9.i:
  %cond10.i = phi i64 [ %add8.i, %cond.false7.i ], [ %1, %imp_find_text.exit.i ]
  store i64 %retval.0.i.i, i64* %slots, align 8
  %is_watched.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %7 = load i8, i8* %is_watched.i.i.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %7 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %find_from.exit

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %cond10.i, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %8 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %8, %add.i.i.i.i
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %find_from.exit

find_from.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_find_from(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 6
  %0 = load i64, i64* %arrayidx, align 8
  %arrayidx1 = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1, align 8
  %cmp = icmp ugt i64 %0, %1
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64, i64)* @rt.imp_machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.imp_fault_search_start, i64 %0, i64 %1)
  br label %return

if.end:
  %2 = load i64, i64* %slots, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %2, 0
  %3 = inttoptr i64 %2 to i8*
  %cmp.i.i = icmp sgt i64 %0, 0
  %add.ptr.i.i = getelementptr inbounds i8, i8* %3, i64 %0
  %cond.i.i = select i1 %cmp.i.i, i8* %add.ptr.i.i, i8* %3
  %sub.i.i = sub nsw i64 %1, %0
  %4 = ptrtoint i8* %cond.i.i to i64
  %.fca.0.insert.i14.i = insertvalue { i64, i64 } poison, i64 %4, 0
  %add.ptr.i = getelementptr inbounds i64, i64* %slots, i64 3
  %5 = load i64, i64* %add.ptr.i, align 8
  %arrayidx1.i16.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %6 = load i64, i64* %arrayidx1.i16.i, align 8
  %.fca.0.insert.i17.i = insertvalue { i64, i64 } poison, i64 %5, 0
  %7 = inttoptr i64 %5 to i8*
  %cmp.i19.i = icmp eq i64 %6, 0
  %cmp3.i.i = icmp sgt i64 %6, %sub.i.i
  %or.cond.i.i = select i1 %cmp.i19.i, i1 true, i1 %cmp3.i.i
  br i1 %or.cond.i.i, label %if.then.i.i, label %if.end.i.i

if.then.i.i:
  %cond.i20.i = select i1 %cmp.i19.i, i32 0, i32 -1
  %conv.i.i = sext i32 %cond.i20.i to i64
  br label %imp_find_text.exit.i

if.end.i.i:
  %call.i.i = call i8* @memmem(i8* %cond.i.i, i64 %sub.i.i, i8* %7, i64 %6) nounwind
  %tobool.i.i = icmp ne i8* %call.i.i, null
  %sub.ptr.lhs.cast.i.i = ptrtoint i8* %call.i.i to i64
  %sub.ptr.sub.i.i = sub i64 %sub.ptr.lhs.cast.i.i, %4
  %cond10.i.i = select i1 %tobool.i.i, i64 %sub.ptr.sub.i.i, i64 -1
  br label %imp_find_text.exit.i

imp_find_text.exit.i:
  %retval.0.i.i = phi i64 [ %conv.i.i, %if.then.i.i ], [ %cond10.i.i, %if.end.i.i ]
  %cmp.i = icmp slt i64 %retval.0.i.i, 0
  %add.i = add nsw i64 %0, %retval.0.i.i
  %cond.i = select i1 %cmp.i, i64 %retval.0.i.i, i64 %add.i
  br i1 %cmp.i, label %cond.end9.i, label %cond.false7.i

cond.false7.i:
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 4
  %8 = load i64, i64* %arrayidx.i, align 8
  %add8.i = add nsw i64 %retval.0.i.i, %8
  br label %cond.end9.i

cond.end9.i:
  %cond10.i = phi i64 [ %add8.i, %cond.false7.i ], [ %sub.i.i, %imp_find_text.exit.i ]
  store i64 %cond.i, i64* %slots, align 8
  %is_watched.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %9 = load i8, i8* %is_watched.i.i.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %9 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %return

lor.rhs.i.i.i.i:
  %add.i.i.i.i = add nsw i64 %cond10.i, 1
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %10 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %10, %add.i.i.i.i
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %return

return:
  %retval.0 = phi i1 [ %call, %if.then ], [ true, %cond.end9.i ], [ true, %lor.rhs.i.i.i.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_has_part(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 3
  %0 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = load i64, i64* %slots, align 8
  %arrayidx1.i6 = getelementptr inbounds i64, i64* %slots, i64 1
  %3 = load i64, i64* %arrayidx1.i6, align 8
  %.fca.0.insert.i7 = insertvalue { i64, i64 } poison, i64 %2, 0
  %.fca.1.insert.i8 = insertvalue { i64, i64 } %.fca.0.insert.i7, i64 %3, 1
  %.fca.0.insert1 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %2, 0
  %4 = inttoptr i64 %0 to i8*
  %5 = inttoptr i64 %2 to i8*
  %cmp.i = icmp eq i64 %3, 0
  %cmp3.i = icmp sgt i64 %3, %1
  %or.cond.i = select i1 %cmp.i, i1 true, i1 %cmp3.i
  br i1 %or.cond.i, label %if.then.i, label %if.end.i

if.then.i:
  %cond.i = select i1 %cmp.i, i32 0, i32 -1
  %conv.i = sext i32 %cond.i to i64
  br label %imp_find_text.exit

if.end.i:
  %call.i = call i8* @memmem(i8* %4, i64 %1, i8* %5, i64 %3) nounwind
  %tobool.i = icmp ne i8* %call.i, null
  %sub.ptr.lhs.cast.i = ptrtoint i8* %call.i to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %0
  %cond10.i = select i1 %tobool.i, i64 %sub.ptr.sub.i, i64 -1
  br label %imp_find_text.exit

imp_find_text.exit:
  %retval.0.i = phi i64 [ %conv.i, %if.then.i ], [ %cond10.i, %if.end.i ]
  %cmp = icmp sge i64 %retval.0.i, 0
  %conv = zext i1 %cmp to i32
  %conv3 = sext i32 %conv to i64
  store i64 %conv3, i64* %slots, align 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %6 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i = trunc i8 %6 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %give.exit

lor.rhs.i.i.i:
  %add.i.i.i = add nsw i64 %1, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %7 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %7, %add.i.i.i
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %give.exit

give.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_starts_with(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i.i, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %add.ptr.i = getelementptr inbounds i64, i64* %slots, i64 3
  %2 = load i64, i64* %add.ptr.i, align 8
  %arrayidx1.i16.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %3 = load i64, i64* %arrayidx1.i16.i, align 8
  %.fca.0.insert.i17.i = insertvalue { i64, i64 } poison, i64 %2, 0
  %cmp.i = icmp sgt i64 %3, %1
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  store i64 0, i64* %slots, align 8
  %is_watched.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %4 = load i8, i8* %is_watched.i.i.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %4 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %has_at.exit

lor.rhs.i.i.i.i:
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %5 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %5, 1
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %has_at.exit

if.end.i:
  %.fca.0.insert.i = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue [2 x i64] %.fca.0.insert.i, i64 %3, 1
  %.fca.0.insert1.i = insertvalue [2 x i64] poison, i64 %2, 0
  %.fca.1.insert2.i = insertvalue [2 x i64] %.fca.0.insert1.i, i64 %3, 1
  %call10.i = call zeroext i1 @rt.imp_are_equal_texts.232([2 x i64] %.fca.1.insert.i, [2 x i64] %.fca.1.insert2.i) nounwind
  %conv.i = zext i1 %call10.i to i64
  store i64 %conv.i, i64* %slots, align 8
  %is_watched.i.i.i21.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %6 = load i8, i8* %is_watched.i.i.i21.i, align 8
  %tobool.i.i.i22.i = trunc i8 %6 to i1
  br i1 %tobool.i.i.i22.i, label %lor.rhs.i.i.i27.i, label %has_at.exit

lor.rhs.i.i.i27.i:
  %add.i.i.i.i = add nsw i64 %3, 1
  %work1.i.i.i23.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %7 = load i64, i64* %work1.i.i.i23.i, align 8
  %add2.i.i.i24.i = add nsw i64 %7, %add.i.i.i.i
  %cmp.i.i.i25.i = icmp slt i64 %add2.i.i.i24.i, 4096
  %spec.store.select.i26.i = select i1 %cmp.i.i.i25.i, i64 %add2.i.i.i24.i, i64 0
  store i64 %spec.store.select.i26.i, i64* %work1.i.i.i23.i, align 8
  br label %has_at.exit

has_at.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_ends_with(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i.i, align 8
  %.fca.0.insert.i.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %add.ptr.i = getelementptr inbounds i64, i64* %slots, i64 3
  %2 = load i64, i64* %add.ptr.i, align 8
  %arrayidx1.i16.i = getelementptr inbounds i64, i64* %add.ptr.i, i64 1
  %3 = load i64, i64* %arrayidx1.i16.i, align 8
  %.fca.0.insert.i17.i = insertvalue { i64, i64 } poison, i64 %2, 0
  %cmp.i = icmp sgt i64 %3, %1
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  store i64 0, i64* %slots, align 8
  %is_watched.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %4 = load i8, i8* %is_watched.i.i.i.i, align 8
  %tobool.i.i.i.i = trunc i8 %4 to i1
  br i1 %tobool.i.i.i.i, label %lor.rhs.i.i.i.i, label %has_at.exit

lor.rhs.i.i.i.i:
  %work1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %5 = load i64, i64* %work1.i.i.i.i, align 8
  %add2.i.i.i.i = add nsw i64 %5, 1
  %cmp.i.i.i.i = icmp slt i64 %add2.i.i.i.i, 4096
  %spec.store.select.i.i = select i1 %cmp.i.i.i.i, i64 %add2.i.i.i.i, i64 0
  store i64 %spec.store.select.i.i, i64* %work1.i.i.i.i, align 8
  br label %has_at.exit

if.end.i:
  %sub.i = sub nsw i64 %1, %3
  %6 = inttoptr i64 %0 to i8*
  %cmp.i.i = icmp sgt i64 %sub.i, 0
  %add.ptr.i.i = getelementptr inbounds i8, i8* %6, i64 %sub.i
  %cond.i.i = select i1 %cmp.i.i, i8* %add.ptr.i.i, i8* %6
  %7 = ptrtoint i8* %cond.i.i to i64
  %.fca.0.insert.i19.i = insertvalue { i64, i64 } poison, i64 %7, 0
  %.fca.0.insert.i = insertvalue [2 x i64] poison, i64 %7, 0
  %.fca.1.insert.i = insertvalue [2 x i64] %.fca.0.insert.i, i64 %3, 1
  %.fca.0.insert1.i = insertvalue [2 x i64] poison, i64 %2, 0
  %.fca.1.insert2.i = insertvalue [2 x i64] %.fca.0.insert1.i, i64 %3, 1
  %call10.i = call zeroext i1 @rt.imp_are_equal_texts.232([2 x i64] %.fca.1.insert.i, [2 x i64] %.fca.1.insert2.i) nounwind
  %conv.i = zext i1 %call10.i to i64
  store i64 %conv.i, i64* %slots, align 8
  %is_watched.i.i.i21.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %8 = load i8, i8* %is_watched.i.i.i21.i, align 8
  %tobool.i.i.i22.i = trunc i8 %8 to i1
  br i1 %tobool.i.i.i22.i, label %lor.rhs.i.i.i27.i, label %has_at.exit

lor.rhs.i.i.i27.i:
  %add.i.i.i.i = add nsw i64 %3, 1
  %work1.i.i.i23.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %9 = load i64, i64* %work1.i.i.i23.i, align 8
  %add2.i.i.i24.i = add nsw i64 %9, %add.i.i.i.i
  %cmp.i.i.i25.i = icmp slt i64 %add2.i.i.i24.i, 4096
  %spec.store.select.i26.i = select i1 %cmp.i.i.i25.i, i64 %add2.i.i.i24.i, i64 0
  store i64 %spec.store.select.i26.i, i64* %work1.i.i.i23.i, align 8
  br label %has_at.exit

has_at.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_trim(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  br label %while.cond

while.cond:
  %start.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %cmp = icmp slt i64 %start.0, %1
  br i1 %cmp, label %land.rhs, label %while.end

land.rhs:
  %arrayidx = getelementptr inbounds i8, i8* %2, i64 %start.0
  %3 = load i8, i8* %arrayidx, align 1
  %conv.i = zext i8 %3 to i32
  %cmp.i = icmp eq i32 %conv.i, 32
  br i1 %cmp.i, label %while.body, label %lor.rhs.i

lor.rhs.i:
  %cmp3.i = icmp sge i32 %conv.i, 9
  %cmp6.i = icmp sle i32 %conv.i, 13
  %spec.select.i = select i1 %cmp3.i, i1 %cmp6.i, i1 false
  br i1 %spec.select.i, label %while.body, label %while.end

while.body:
  %inc = add nsw i64 %start.0, 1
  br label %while.cond

while.end:
  br label %while.cond2

while.cond2:
  %end.0 = phi i64 [ %1, %while.end ], [ %dec, %while.body9 ]
  %cmp3 = icmp slt i64 %start.0, %end.0
  br i1 %cmp3, label %land.rhs4, label %while.end10

land.rhs4:
  %sub = sub nsw i64 %end.0, 1
  %arrayidx6 = getelementptr inbounds i8, i8* %2, i64 %sub
  %4 = load i8, i8* %arrayidx6, align 1
  %conv.i16 = zext i8 %4 to i32
  %cmp.i17 = icmp eq i32 %conv.i16, 32
  br i1 %cmp.i17, label %while.body9, label %lor.rhs.i21

lor.rhs.i21:
  %cmp3.i18 = icmp sge i32 %conv.i16, 9
  %cmp6.i19 = icmp sle i32 %conv.i16, 13
  %spec.select.i20 = select i1 %cmp3.i18, i1 %cmp6.i19, i1 false
  br i1 %spec.select.i20, label %while.body9, label %while.end10

while.body9:
  %dec = add nsw i64 %end.0, -1
  br label %while.cond2

while.end10:
  %sub11 = sub nsw i64 %end.0, %start.0
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %5 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %5, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.236.exit

if.then.i:
  %6 = inttoptr i64 %5 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %6, i64 -32
  %7 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %8 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %7, i32 0, i32 3
  %owners.i = bitcast %union.anon* %8 to i64*
  %9 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %9, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.236.exit

imp_share_text.236.exit:
  %10 = load i64, i64* %slots, align 8
  %add.i = add nsw i64 %10, %start.0
  store i64 %add.i, i64* %slots, align 8
  store i64 %sub11, i64* %arrayidx1.i, align 8
  %11 = load i64, i64* %arrayidx.i, align 8
  %sub14 = sub nsw i64 %1, %sub11
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %12 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %12 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %imp_machine_spend.229.exit

lor.rhs.i.i:
  %add.i.i = add nsw i64 %sub14, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %13 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %13, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i23 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i23, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %imp_machine_spend.229.exit

imp_machine_spend.229.exit:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_lower(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %call = call zeroext i1 @rt.change_case(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8 zeroext 65)
  ret i1 %call
}

define internal zeroext i1 @rt.change_case(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8 zeroext %first) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  br label %while.cond

while.cond:
  %same.0 = phi i64 [ 0, %entry ], [ %inc, %while.body ]
  %cmp = icmp slt i64 %same.0, %1
  br i1 %cmp, label %land.rhs, label %while.end

land.rhs:
  %arrayidx = getelementptr inbounds i8, i8* %2, i64 %same.0
  %3 = load i8, i8* %arrayidx, align 1
  %conv = zext i8 %3 to i32
  %conv1 = zext i8 %first to i32
  %sub = sub nsw i32 %conv, %conv1
  %conv2 = trunc i32 %sub to i8
  %conv3 = zext i8 %conv2 to i32
  %cmp4 = icmp sge i32 %conv3, 26
  br i1 %cmp4, label %while.body, label %while.end

while.body:
  %inc = add nsw i64 %same.0, 1
  br label %while.cond

while.end:
  %cmp7 = icmp eq i64 %same.0, %1
  br i1 %cmp7, label %if.then, label %if.end

if.then:
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %4 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %4, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.236.exit

if.then.i:
  %5 = inttoptr i64 %4 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %5, i64 -32
  %6 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %7 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %6, i32 0, i32 3
  %owners.i = bitcast %union.anon* %7 to i64*
  %8 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %8, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.236.exit

imp_share_text.236.exit:
  %9 = load i64, i64* %slots, align 8
  store i64 %1, i64* %arrayidx1.i, align 8
  %10 = load i64, i64* %arrayidx.i, align 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %11 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %11 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %return

lor.rhs.i.i:
  %add.i.i = add nsw i64 %same.0, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %12 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %12, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i23 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i23, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %return

if.end:
  %cmp.i.i24 = icmp sgt i64 %1, 1152921504606846975
  %add.i.i25 = add nsw i64 8, %1
  %cond.i.i = select i1 %cmp.i.i24, i64 9223372036854775807, i64 %add.i.i25
  %heap1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %13 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i.i, align 8
  %limits.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i.i, i32 0, i32 1
  %14 = load i64, i64* %memory.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp ult i64 %14, 4611686018427387903
  %..i.i.i.i = select i1 %cmp.i.i.i.i, i64 %14, i64 4611686018427387903
  %bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %13, i32 0, i32 1
  %15 = load i64, i64* %bytes.i.i.i, align 8
  %uncounted_bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %13, i32 0, i32 2
  %16 = load i64, i64* %uncounted_bytes.i.i.i, align 8
  %sub.i.i.i = sub i64 %15, %16
  %sub2.i.i.i = sub i64 %..i.i.i.i, %sub.i.i.i
  %state_bytes.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %17 = load i64, i64* %state_bytes.i.i.i, align 8
  %sub3.i.i.i = sub i64 %sub2.i.i.i, %17
  %overhead.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %13, i32 0, i32 3
  %18 = load i64, i64* %overhead.i.i, align 8
  %sub.i.i = sub nsw i64 %sub3.i.i.i, %18
  %cmp.i5.i = icmp slt i64 %sub.i.i, 0
  %cmp2.i.i = icmp sgt i64 %cond.i.i, %sub.i.i
  %or.cond.i = select i1 %cmp.i5.i, i1 true, i1 %cmp2.i.i
  br i1 %or.cond.i, label %imp_heap_next_size.exit.i, label %if.end.i.i

if.end.i.i:
  %sub4.i.i = sub nsw i64 %sub.i.i, %cond.i.i
  %div.i.i = sdiv i64 %sub4.i.i, 2
  %add.i6.i = add nsw i64 %cond.i.i, %div.i.i
  %cmp5.i.i = icmp sgt i64 0, %cond.i.i
  %wanted.needed.i.i = select i1 %cmp5.i.i, i64 0, i64 %cond.i.i
  %add.i.i.i = add i64 %wanted.needed.i.i, 7
  %div.i.i.i = udiv i64 %add.i.i.i, 16
  %mul.i.i = mul nsw i64 %div.i.i.i, 16
  %add7.i.i = add nsw i64 %mul.i.i, 8
  %cmp8.i.i = icmp slt i64 %add7.i.i, %add.i6.i
  %cond12.i.i = select i1 %cmp8.i.i, i64 %add7.i.i, i64 %add.i6.i
  br label %imp_heap_next_size.exit.i

imp_heap_next_size.exit.i:
  %retval.0.i.i = phi i64 [ %cond12.i.i, %if.end.i.i ], [ %cond.i.i, %if.end ]
  %call.i.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i.i, %struct.imp_datatype* null) nounwind
  %tobool.i.i26 = icmp ne i64* %call.i.i, null
  br i1 %tobool.i.i26, label %if.then.i.i, label %new_block.exit.i

if.then.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %call.i.i, i64 -1
  store i64 1, i64* %arrayidx.i.i, align 8
  br label %new_block.exit.i

new_block.exit.i:
  %19 = bitcast i64* %call.i.i to %struct.imp_text_bytes*
  %tobool.i = icmp ne %struct.imp_text_bytes* %19, null
  br i1 %tobool.i, label %if.end.i27, label %imp_new_text.exit

if.end.i27:
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %19, i32 0, i32 0
  store i64 %1, i64* %used.i.i, align 8
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %19, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %20 = ptrtoint i8* %arraydecay.i.i to i64
  store i64 %20, i64* %slots, align 8
  store i64 %1, i64* %arrayidx1.i, align 8
  %21 = bitcast %struct.imp_text_bytes* %19 to i8*
  %22 = ptrtoint i8* %21 to i64
  %arrayidx3.i.i = getelementptr inbounds i64, i64* %slots, i64 2
  store i64 %22, i64* %arrayidx3.i.i, align 8
  br label %imp_new_text.exit

imp_new_text.exit:
  %retval.0.i = phi i8* [ %arraydecay.i.i, %if.end.i27 ], [ null, %new_block.exit.i ]
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 0, %imp_new_text.exit ], [ %inc33, %for.body ]
  %tobool = icmp ne i8* %retval.0.i, null
  %cmp16 = icmp slt i64 %i.0, %1
  %spec.select = select i1 %tobool, i1 %cmp16, i1 false
  br i1 %spec.select, label %for.body, label %return

for.body:
  %arrayidx20 = getelementptr inbounds i8, i8* %2, i64 %i.0
  %23 = load i8, i8* %arrayidx20, align 1
  %conv21 = zext i8 %23 to i32
  %conv25 = zext i8 %first to i32
  %sub26 = sub nsw i32 %conv21, %conv25
  %conv27 = trunc i32 %sub26 to i8
  %conv28 = zext i8 %conv27 to i32
  %cmp29 = icmp slt i32 %conv28, 26
  %cond = select i1 %cmp29, i32 32, i32 0
  %xor = xor i32 %conv21, %cond
  %conv31 = trunc i32 %xor to i8
  %arrayidx32 = getelementptr inbounds i8, i8* %retval.0.i, i64 %i.0
  store i8 %conv31, i8* %arrayidx32, align 1
  %inc33 = add nsw i64 %i.0, 1
  br label %for.cond

return:
  %retval.0 = phi i1 [ %tobool, %for.cond ], [ true, %imp_share_text.236.exit ], [ true, %lor.rhs.i.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_upper(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %call = call zeroext i1 @rt.change_case(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8 zeroext 97)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_replace(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  %add.ptr = getelementptr inbounds i64, i64* %slots, i64 3
  %3 = load i64, i64* %add.ptr, align 8
  %arrayidx1.i54 = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %4 = load i64, i64* %arrayidx1.i54, align 8
  %.fca.0.insert.i55 = insertvalue { i64, i64 } poison, i64 %3, 0
  %.fca.1.insert.i56 = insertvalue { i64, i64 } %.fca.0.insert.i55, i64 %4, 1
  %add.ptr2 = getelementptr inbounds i64, i64* %slots, i64 6
  %5 = load i64, i64* %add.ptr2, align 8
  %arrayidx1.i57 = getelementptr inbounds i64, i64* %add.ptr2, i64 1
  %6 = load i64, i64* %arrayidx1.i57, align 8
  %.fca.0.insert.i58 = insertvalue { i64, i64 } poison, i64 %5, 0
  %.fca.1.insert.i59 = insertvalue { i64, i64 } %.fca.0.insert.i58, i64 %6, 1
  %7 = inttoptr i64 %5 to i8*
  %cmp = icmp sgt i64 %4, 0
  br i1 %cmp, label %cond.true, label %cond.end

cond.true:
  %.fca.0.insert16 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %3, 0
  %8 = inttoptr i64 %3 to i8*
  %cmp3.i = icmp sgt i64 %4, %1
  br i1 %cmp3.i, label %cond.end, label %if.end.i

if.end.i:
  %call.i = call i8* @memmem(i8* %2, i64 %1, i8* %8, i64 %4) nounwind
  %tobool.i = icmp ne i8* %call.i, null
  %sub.ptr.lhs.cast.i = ptrtoint i8* %call.i to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %0
  %cond10.i = select i1 %tobool.i, i64 %sub.ptr.sub.i, i64 -1
  br label %cond.end

cond.end:
  %cond = phi i64 [ -1, %entry ], [ %cond10.i, %if.end.i ], [ -1, %cond.true ]
  %cmp5 = icmp slt i64 %cond, 0
  br i1 %cmp5, label %if.then, label %if.end

if.then:
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %9 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %9, 1
  br i1 %cmp.i.i, label %if.then.i60, label %imp_share_text.236.exit

if.then.i60:
  %10 = inttoptr i64 %9 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %10, i64 -32
  %11 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %12 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %11, i32 0, i32 3
  %owners.i = bitcast %union.anon* %12 to i64*
  %13 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %13, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.236.exit

imp_share_text.236.exit:
  %14 = load i64, i64* %slots, align 8
  store i64 %1, i64* %arrayidx1.i, align 8
  %15 = load i64, i64* %arrayidx.i, align 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %16 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %16 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %return

lor.rhs.i.i:
  %add.i.i = add nsw i64 %1, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %17 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %17, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i62 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i62, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %return

if.end:
  %18 = bitcast i64* %slots to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %18, i8 0, i64 24, i1 false)
  br label %for.cond

for.cond:
  %rest.sroa.0.0 = phi i8* [ %2, %if.end ], [ %cond.i75, %imp_find_text.exit91 ]
  %found.0 = phi i64 [ %cond, %if.end ], [ %retval.0.i90, %imp_find_text.exit91 ]
  %rest.sroa.7.0 = phi i64 [ %1, %if.end ], [ %sub.i, %imp_find_text.exit91 ]
  %cmp9 = icmp sge i64 %found.0, 0
  br i1 %cmp9, label %for.body, label %for.end

for.body:
  %call10 = call zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %rest.sroa.0.0, i64 %found.0)
  br i1 %call10, label %lor.lhs.false, label %return

lor.lhs.false:
  %call13 = call zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %7, i64 %6)
  br i1 %call13, label %lor.lhs.false14, label %return

lor.lhs.false14:
  %is_watched.i.i64 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %19 = load i8, i8* %is_watched.i.i64, align 8
  %tobool.i.i65 = trunc i8 %19 to i1
  br i1 %tobool.i.i65, label %lor.rhs.i.i70, label %if.end18

lor.rhs.i.i70:
  %add.i.i66 = add nsw i64 %4, 1
  %work1.i.i67 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %20 = load i64, i64* %work1.i.i67, align 8
  %add2.i.i68 = add nsw i64 %20, %add.i.i66
  store i64 %add2.i.i68, i64* %work1.i.i67, align 8
  %cmp.i.i69 = icmp slt i64 %add2.i.i68, 4096
  %spec.store.select92 = select i1 %cmp.i.i69, i64 %add2.i.i68, i64 0
  store i64 %spec.store.select92, i64* %work1.i.i67, align 8
  br label %if.end18

if.end18:
  %add = add nsw i64 %found.0, %4
  %21 = ptrtoint i8* %rest.sroa.0.0 to i64
  %.fca.0.insert20 = insertvalue [2 x i64] poison, i64 %21, 0
  %cmp.i74 = icmp sgt i64 %add, 0
  %add.ptr.i = getelementptr inbounds i8, i8* %rest.sroa.0.0, i64 %add
  %cond.i75 = select i1 %cmp.i74, i8* %add.ptr.i, i8* %rest.sroa.0.0
  %sub.i = sub nsw i64 %rest.sroa.7.0, %add
  %22 = ptrtoint i8* %cond.i75 to i64
  %.fca.0.insert.i76 = insertvalue { i64, i64 } poison, i64 %22, 0
  %.fca.1.insert.i77 = insertvalue { i64, i64 } %.fca.0.insert.i76, i64 %sub.i, 1
  %.fca.0.insert26 = insertvalue [2 x i64] poison, i64 %22, 0
  %.fca.0.insert7 = insertvalue [2 x i64] poison, i64 %3, 0
  %23 = inttoptr i64 %3 to i8*
  %cmp.i78 = icmp eq i64 %4, 0
  %cmp3.i79 = icmp sgt i64 %4, %sub.i
  %or.cond.i80 = select i1 %cmp.i78, i1 true, i1 %cmp3.i79
  br i1 %or.cond.i80, label %if.then.i83, label %if.end.i89

if.then.i83:
  %cond.i81 = select i1 %cmp.i78, i32 0, i32 -1
  %conv.i82 = sext i32 %cond.i81 to i64
  br label %imp_find_text.exit91

if.end.i89:
  %call.i84 = call i8* @memmem(i8* %cond.i75, i64 %sub.i, i8* %23, i64 %4) nounwind
  %tobool.i85 = icmp ne i8* %call.i84, null
  %sub.ptr.lhs.cast.i86 = ptrtoint i8* %call.i84 to i64
  %sub.ptr.sub.i87 = sub i64 %sub.ptr.lhs.cast.i86, %22
  %cond10.i88 = select i1 %tobool.i85, i64 %sub.ptr.sub.i87, i64 -1
  br label %imp_find_text.exit91

imp_find_text.exit91:
  %retval.0.i90 = phi i64 [ %conv.i82, %if.then.i83 ], [ %cond10.i88, %if.end.i89 ]
  br label %for.cond

for.end:
  %call24 = call zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %machine, i64 %site, i64* %slots, i8* %rest.sroa.0.0, i64 %rest.sroa.7.0)
  br label %return

return:
  %retval.0 = phi i1 [ %call24, %for.end ], [ false, %lor.lhs.false ], [ false, %for.body ], [ true, %imp_share_text.236.exit ], [ true, %lor.rhs.i.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_repeat(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  %cmp = icmp sgt i64 %1, 0
  br i1 %cmp, label %land.lhs.true, label %cond.false

land.lhs.true:
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 3
  %3 = load i64, i64* %arrayidx, align 8
  %cmp1 = icmp sgt i64 %3, 0
  br i1 %cmp1, label %cond.end, label %cond.false

cond.false:
  br label %cond.end

cond.end:
  %cond = phi i64 [ 0, %cond.false ], [ %3, %land.lhs.true ]
  %cmp3 = icmp sle i64 %cond, 1
  br i1 %cmp3, label %if.then, label %if.end

if.then:
  %mul = mul nsw i64 %cond, %1
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %4 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %4, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.236.exit

if.then.i:
  %5 = inttoptr i64 %4 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %5, i64 -32
  %6 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %7 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %6, i32 0, i32 3
  %owners.i = bitcast %union.anon* %7 to i64*
  %8 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %8, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.236.exit

imp_share_text.236.exit:
  %9 = load i64, i64* %slots, align 8
  store i64 %mul, i64* %arrayidx1.i, align 8
  %10 = load i64, i64* %arrayidx.i, align 8
  br label %return

if.end:
  %cmp.i = icmp sgt i64 %cond, 1152921504606846975
  br i1 %cmp.i, label %imp_bytes_of.239.exit, label %lor.lhs.false.i

lor.lhs.false.i:
  %11 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %cond, i64 %1) nounwind
  %12 = extractvalue { i64, i1 } %11, 1
  %13 = extractvalue { i64, i1 } %11, 0
  %spec.select.i = select i1 %12, i64 9223372036854775807, i64 %13
  br label %imp_bytes_of.239.exit

imp_bytes_of.239.exit:
  %cond.i = phi i64 [ 9223372036854775807, %if.end ], [ %spec.select.i, %lor.lhs.false.i ]
  %cmp.i.i29 = icmp sgt i64 %cond.i, 1152921504606846975
  %add.i.i = add nsw i64 8, %cond.i
  %cond.i.i = select i1 %cmp.i.i29, i64 9223372036854775807, i64 %add.i.i
  %heap1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %14 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i.i, align 8
  %limits.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i.i, i32 0, i32 1
  %15 = load i64, i64* %memory.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp ult i64 %15, 4611686018427387903
  %..i.i.i.i = select i1 %cmp.i.i.i.i, i64 %15, i64 4611686018427387903
  %bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 1
  %16 = load i64, i64* %bytes.i.i.i, align 8
  %uncounted_bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 2
  %17 = load i64, i64* %uncounted_bytes.i.i.i, align 8
  %sub.i.i.i = sub i64 %16, %17
  %sub2.i.i.i = sub i64 %..i.i.i.i, %sub.i.i.i
  %state_bytes.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %18 = load i64, i64* %state_bytes.i.i.i, align 8
  %sub3.i.i.i = sub i64 %sub2.i.i.i, %18
  %overhead.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 3
  %19 = load i64, i64* %overhead.i.i, align 8
  %sub.i.i = sub nsw i64 %sub3.i.i.i, %19
  %cmp.i5.i = icmp slt i64 %sub.i.i, 0
  %cmp2.i.i = icmp sgt i64 %cond.i.i, %sub.i.i
  %or.cond.i = select i1 %cmp.i5.i, i1 true, i1 %cmp2.i.i
  br i1 %or.cond.i, label %imp_heap_next_size.exit.i, label %if.end.i.i

if.end.i.i:
  %sub4.i.i = sub nsw i64 %sub.i.i, %cond.i.i
  %div.i.i = sdiv i64 %sub4.i.i, 2
  %add.i6.i = add nsw i64 %cond.i.i, %div.i.i
  %cmp5.i.i = icmp sgt i64 0, %cond.i.i
  %wanted.needed.i.i = select i1 %cmp5.i.i, i64 0, i64 %cond.i.i
  %add.i.i.i = add i64 %wanted.needed.i.i, 7
  %div.i.i.i = udiv i64 %add.i.i.i, 16
  %mul.i.i = mul nsw i64 %div.i.i.i, 16
  %add7.i.i = add nsw i64 %mul.i.i, 8
  %cmp8.i.i = icmp slt i64 %add7.i.i, %add.i6.i
  %cond12.i.i = select i1 %cmp8.i.i, i64 %add7.i.i, i64 %add.i6.i
  br label %imp_heap_next_size.exit.i

imp_heap_next_size.exit.i:
  %retval.0.i.i = phi i64 [ %cond12.i.i, %if.end.i.i ], [ %cond.i.i, %imp_bytes_of.239.exit ]
  %call.i.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i.i, %struct.imp_datatype* null) nounwind
  %tobool.i.i = icmp ne i64* %call.i.i, null
  br i1 %tobool.i.i, label %if.then.i.i, label %new_block.exit.i

if.then.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %call.i.i, i64 -1
  store i64 1, i64* %arrayidx.i.i, align 8
  br label %new_block.exit.i

new_block.exit.i:
  %20 = bitcast i64* %call.i.i to %struct.imp_text_bytes*
  %tobool.i = icmp ne %struct.imp_text_bytes* %20, null
  br i1 %tobool.i, label %if.end.i, label %imp_new_text.exit

if.end.i:
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %20, i32 0, i32 0
  store i64 %cond.i, i64* %used.i.i, align 8
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %20, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %21 = ptrtoint i8* %arraydecay.i.i to i64
  store i64 %21, i64* %slots, align 8
  store i64 %cond.i, i64* %arrayidx1.i, align 8
  %22 = bitcast %struct.imp_text_bytes* %20 to i8*
  %23 = ptrtoint i8* %22 to i64
  %arrayidx3.i.i = getelementptr inbounds i64, i64* %slots, i64 2
  store i64 %23, i64* %arrayidx3.i.i, align 8
  br label %imp_new_text.exit

imp_new_text.exit:
  %retval.0.i = phi i8* [ %arraydecay.i.i, %if.end.i ], [ null, %new_block.exit.i ]
  %tobool = icmp ne i8* %retval.0.i, null
  br i1 %tobool, label %land.rhs, label %land.end

land.rhs:
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %24 = load i8, i8* %is_watched.i, align 8
  %tobool.i30 = trunc i8 %24 to i1
  %.bytes.i = select i1 %tobool.i30, i64 262144, i64 %1
  br label %for.cond.i

for.cond.i:
  %done.0.i = phi i64 [ 0, %land.rhs ], [ %add.i, %for.inc.i ]
  %cmp.i31 = icmp ult i64 %done.0.i, %1
  br i1 %cmp.i31, label %for.body.i, label %land.end

for.body.i:
  %sub.i = sub i64 %1, %done.0.i
  %cmp1.i = icmp ult i64 %sub.i, %.bytes.i
  %sub..bytes.i = select i1 %cmp1.i, i64 %sub.i, i64 %.bytes.i
  %div.i = udiv i64 %sub..bytes.i, 8
  %25 = load i8, i8* %is_watched.i, align 8
  %tobool.i.i.i = trunc i8 %25 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %if.end.i33

lor.rhs.i.i.i:
  %add.i.i.i32 = add nsw i64 %div.i, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %26 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %26, %add.i.i.i32
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %if.end.i33

if.end.i33:
  %tobool7.i = icmp ne i8* %2, null
  br i1 %tobool7.i, label %if.then8.i, label %if.else.i

if.then8.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %done.0.i
  %add.ptr9.i = getelementptr inbounds i8, i8* %2, i64 %done.0.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %add.ptr9.i, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

if.else.i:
  %add.ptr10.i = getelementptr inbounds i8, i8* %retval.0.i, i64 %done.0.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i, i8 0, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

for.inc.i:
  %add.i = add i64 %done.0.i, %.bytes.i
  br label %for.cond.i

land.end:
  %27 = phi i1 [ false, %imp_new_text.exit ], [ true, %for.cond.i ]
  %frombool = zext i1 %27 to i8
  br label %for.cond

for.cond:
  %succeeded.0 = phi i8 [ %frombool, %land.end ], [ 1, %imp_machine_fill.exit61 ]
  %done.0 = phi i64 [ %1, %land.end ], [ %mul25, %imp_machine_fill.exit61 ]
  %tobool13 = trunc i8 %succeeded.0 to i1
  %cmp15 = icmp slt i64 %done.0, %cond.i
  %spec.select = select i1 %tobool13, i1 %cmp15, i1 false
  br i1 %spec.select, label %for.body, label %return

for.body:
  %add.ptr = getelementptr inbounds i8, i8* %retval.0.i, i64 %done.0
  %sub = sub nsw i64 %cond.i, %done.0
  %cmp17 = icmp slt i64 %done.0, %sub
  %done.0.sub = select i1 %cmp17, i64 %done.0, i64 %sub
  %is_watched.i34 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %28 = load i8, i8* %is_watched.i34, align 8
  %tobool.i35 = trunc i8 %28 to i1
  %.bytes.i36 = select i1 %tobool.i35, i64 262144, i64 %done.0.sub
  br label %for.cond.i39

for.cond.i39:
  %done.0.i37 = phi i64 [ 0, %for.body ], [ %add.i59, %for.inc.i60 ]
  %cmp.i38 = icmp ult i64 %done.0.i37, %done.0.sub
  br i1 %cmp.i38, label %for.body.i45, label %imp_machine_fill.exit61

for.body.i45:
  %sub.i40 = sub i64 %done.0.sub, %done.0.i37
  %cmp1.i41 = icmp ult i64 %sub.i40, %.bytes.i36
  %sub..bytes.i42 = select i1 %cmp1.i41, i64 %sub.i40, i64 %.bytes.i36
  %div.i43 = udiv i64 %sub..bytes.i42, 8
  %29 = load i8, i8* %is_watched.i34, align 8
  %tobool.i.i.i44 = trunc i8 %29 to i1
  br i1 %tobool.i.i.i44, label %lor.rhs.i.i.i51, label %if.end.i53

lor.rhs.i.i.i51:
  %add.i.i.i46 = add nsw i64 %div.i43, 1
  %work1.i.i.i47 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %30 = load i64, i64* %work1.i.i.i47, align 8
  %add2.i.i.i48 = add nsw i64 %30, %add.i.i.i46
  %cmp.i.i.i49 = icmp slt i64 %add2.i.i.i48, 4096
  %spec.store.select.i50 = select i1 %cmp.i.i.i49, i64 %add2.i.i.i48, i64 0
  store i64 %spec.store.select.i50, i64* %work1.i.i.i47, align 8
  br label %if.end.i53

if.end.i53:
  br i1 %tobool, label %if.then8.i56, label %if.else.i58

if.then8.i56:
  %add.ptr.i54 = getelementptr inbounds i8, i8* %add.ptr, i64 %done.0.i37
  %add.ptr9.i55 = getelementptr inbounds i8, i8* %retval.0.i, i64 %done.0.i37
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i54, i8* align 1 %add.ptr9.i55, i64 %sub..bytes.i42, i1 false) nounwind
  br label %for.inc.i60

if.else.i58:
  %add.ptr10.i57 = getelementptr inbounds i8, i8* %add.ptr, i64 %done.0.i37
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i57, i8 0, i64 %sub..bytes.i42, i1 false) nounwind
  br label %for.inc.i60

for.inc.i60:
  %add.i59 = add i64 %done.0.i37, %.bytes.i36
  br label %for.cond.i39

imp_machine_fill.exit61:
  %mul25 = mul nsw i64 %done.0, 2
  br label %for.cond

return:
  %retval.0 = phi i1 [ true, %imp_share_text.236.exit ], [ %tobool13, %for.cond ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_pad_left(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %call = call zeroext i1 @rt.pad(%struct.imp_machine* %machine, i64 %site, i64* %slots, i1 zeroext true)
  ret i1 %call
}

define internal zeroext i1 @rt.pad(%struct.imp_machine* %machine, i64 %site, i64* %slots, i1 zeroext %is_on_left) nounwind {
entry:
  %0 = load i64, i64* %slots, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %0, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %1, 1
  %2 = inttoptr i64 %0 to i8*
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 3
  %3 = load i64, i64* %arrayidx, align 8
  br label %for.cond

for.cond:
  %missing.0 = phi i64 [ %3, %entry ], [ %sub, %for.body ]
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %for.body ]
  %cmp = icmp slt i64 %i.0, %1
  %cmp1 = icmp sgt i64 %missing.0, 0
  %spec.select = select i1 %cmp, i1 %cmp1, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %arrayidx2 = getelementptr inbounds i8, i8* %2, i64 %i.0
  %4 = load i8, i8* %arrayidx2, align 1
  %conv.i = zext i8 %4 to i32
  %and.i = and i32 %conv.i, 192
  %cmp.i = icmp eq i32 %and.i, 128
  %lnot = xor i1 %cmp.i, true
  %lnot.ext = zext i1 %lnot to i32
  %conv = sext i32 %lnot.ext to i64
  %sub = sub nsw i64 %missing.0, %conv
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  %cmp4 = icmp sle i64 %missing.0, 0
  br i1 %cmp4, label %if.then, label %if.end

if.then:
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %5 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %5, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.236.exit

if.then.i:
  %6 = inttoptr i64 %5 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %6, i64 -32
  %7 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %8 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %7, i32 0, i32 3
  %owners.i = bitcast %union.anon* %8 to i64*
  %9 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %9, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.236.exit

imp_share_text.236.exit:
  %10 = load i64, i64* %slots, align 8
  store i64 %1, i64* %arrayidx1.i, align 8
  %11 = load i64, i64* %arrayidx.i, align 8
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %12 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %12 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %return

lor.rhs.i.i:
  %add.i.i = add nsw i64 %1, 1
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %13 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %13, %add.i.i
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i28 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i28, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %return

if.end:
  %cmp10 = icmp sgt i64 %missing.0, 1152921504606846975
  %add = add nsw i64 %1, %missing.0
  %cond = select i1 %cmp10, i64 9223372036854775807, i64 %add
  %cmp.i.i29 = icmp sgt i64 %cond, 1152921504606846975
  %add.i.i30 = add nsw i64 8, %cond
  %cond.i.i = select i1 %cmp.i.i29, i64 9223372036854775807, i64 %add.i.i30
  %heap1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %14 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i.i, align 8
  %limits.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i.i, i32 0, i32 1
  %15 = load i64, i64* %memory.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp ult i64 %15, 4611686018427387903
  %..i.i.i.i = select i1 %cmp.i.i.i.i, i64 %15, i64 4611686018427387903
  %bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 1
  %16 = load i64, i64* %bytes.i.i.i, align 8
  %uncounted_bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 2
  %17 = load i64, i64* %uncounted_bytes.i.i.i, align 8
  %sub.i.i.i = sub i64 %16, %17
  %sub2.i.i.i = sub i64 %..i.i.i.i, %sub.i.i.i
  %state_bytes.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %18 = load i64, i64* %state_bytes.i.i.i, align 8
  %sub3.i.i.i = sub i64 %sub2.i.i.i, %18
  %overhead.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %14, i32 0, i32 3
  %19 = load i64, i64* %overhead.i.i, align 8
  %sub.i.i = sub nsw i64 %sub3.i.i.i, %19
  %cmp.i5.i = icmp slt i64 %sub.i.i, 0
  %cmp2.i.i = icmp sgt i64 %cond.i.i, %sub.i.i
  %or.cond.i = select i1 %cmp.i5.i, i1 true, i1 %cmp2.i.i
  br i1 %or.cond.i, label %imp_heap_next_size.exit.i, label %if.end.i.i

if.end.i.i:
  %sub4.i.i = sub nsw i64 %sub.i.i, %cond.i.i
  %div.i.i = sdiv i64 %sub4.i.i, 2
  %add.i6.i = add nsw i64 %cond.i.i, %div.i.i
  %cmp5.i.i = icmp sgt i64 0, %cond.i.i
  %wanted.needed.i.i = select i1 %cmp5.i.i, i64 0, i64 %cond.i.i
  %add.i.i.i = add i64 %wanted.needed.i.i, 7
  %div.i.i.i = udiv i64 %add.i.i.i, 16
  %mul.i.i = mul nsw i64 %div.i.i.i, 16
  %add7.i.i = add nsw i64 %mul.i.i, 8
  %cmp8.i.i = icmp slt i64 %add7.i.i, %add.i6.i
  %cond12.i.i = select i1 %cmp8.i.i, i64 %add7.i.i, i64 %add.i6.i
  br label %imp_heap_next_size.exit.i

imp_heap_next_size.exit.i:
  %retval.0.i.i = phi i64 [ %cond12.i.i, %if.end.i.i ], [ %cond.i.i, %if.end ]
  %call.i.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i.i, %struct.imp_datatype* null) nounwind
  %tobool.i.i31 = icmp ne i64* %call.i.i, null
  br i1 %tobool.i.i31, label %if.then.i.i, label %new_block.exit.i

if.then.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %call.i.i, i64 -1
  store i64 1, i64* %arrayidx.i.i, align 8
  br label %new_block.exit.i

new_block.exit.i:
  %20 = bitcast i64* %call.i.i to %struct.imp_text_bytes*
  %tobool.i = icmp ne %struct.imp_text_bytes* %20, null
  br i1 %tobool.i, label %if.end.i32, label %imp_new_text.exit

if.end.i32:
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %20, i32 0, i32 0
  store i64 %cond, i64* %used.i.i, align 8
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %20, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %21 = ptrtoint i8* %arraydecay.i.i to i64
  store i64 %21, i64* %slots, align 8
  store i64 %cond, i64* %arrayidx1.i, align 8
  %22 = bitcast %struct.imp_text_bytes* %20 to i8*
  %23 = ptrtoint i8* %22 to i64
  %arrayidx3.i.i = getelementptr inbounds i64, i64* %slots, i64 2
  store i64 %23, i64* %arrayidx3.i.i, align 8
  br label %imp_new_text.exit

imp_new_text.exit:
  %retval.0.i = phi i8* [ %arraydecay.i.i, %if.end.i32 ], [ null, %new_block.exit.i ]
  %tobool = icmp ne i8* %retval.0.i, null
  br i1 %tobool, label %if.end15, label %return

if.end15:
  %add.ptr = getelementptr inbounds i8, i8* %retval.0.i, i64 %1
  %cond22 = select i1 %is_on_left, i8* %retval.0.i, i8* %add.ptr
  call void @llvm.memset.p0i8.i64(i8* align 1 %cond22, i8 32, i64 %missing.0, i1 false)
  %add.ptr26 = getelementptr inbounds i8, i8* %retval.0.i, i64 %missing.0
  %cond29 = select i1 %is_on_left, i8* %add.ptr26, i8* %retval.0.i
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %24 = load i8, i8* %is_watched.i, align 8
  %tobool.i33 = trunc i8 %24 to i1
  %.bytes.i = select i1 %tobool.i33, i64 262144, i64 %1
  br label %for.cond.i

for.cond.i:
  %done.0.i = phi i64 [ 0, %if.end15 ], [ %add.i, %for.inc.i ]
  %cmp.i34 = icmp ult i64 %done.0.i, %1
  br i1 %cmp.i34, label %for.body.i, label %return

for.body.i:
  %sub.i = sub i64 %1, %done.0.i
  %cmp1.i = icmp ult i64 %sub.i, %.bytes.i
  %sub..bytes.i = select i1 %cmp1.i, i64 %sub.i, i64 %.bytes.i
  %div.i = udiv i64 %sub..bytes.i, 8
  %25 = load i8, i8* %is_watched.i, align 8
  %tobool.i.i.i = trunc i8 %25 to i1
  br i1 %tobool.i.i.i, label %lor.rhs.i.i.i, label %if.end.i36

lor.rhs.i.i.i:
  %add.i.i.i35 = add nsw i64 %div.i, 1
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %26 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %26, %add.i.i.i35
  %cmp.i.i.i = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %if.end.i36

if.end.i36:
  %tobool7.i = icmp ne i8* %2, null
  br i1 %tobool7.i, label %if.then8.i, label %if.else.i

if.then8.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %cond29, i64 %done.0.i
  %add.ptr9.i = getelementptr inbounds i8, i8* %2, i64 %done.0.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %add.ptr9.i, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

if.else.i:
  %add.ptr10.i = getelementptr inbounds i8, i8* %cond29, i64 %done.0.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr10.i, i8 0, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

for.inc.i:
  %add.i = add i64 %done.0.i, %.bytes.i
  br label %for.cond.i

return:
  %retval.0 = phi i1 [ false, %imp_new_text.exit ], [ true, %imp_share_text.236.exit ], [ true, %lor.rhs.i.i ], [ true, %for.cond.i ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_pad_right(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %call = call zeroext i1 @rt.pad(%struct.imp_machine* %machine, i64 %site, i64* %slots, i1 zeroext false)
  ret i1 %call
}

define internal zeroext i1 @rt.imp_fail_quoting(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %fault, [2 x i64] %text.coerce) cold noinline nounwind {
entry:
  %sink = alloca %struct.imp_sink, align 8
  %text.coerce.fca.0.extract = extractvalue [2 x i64] %text.coerce, 0
  %text.coerce.fca.1.extract = extractvalue [2 x i64] %text.coerce, 1
  %machine1 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1, align 8
  %site2 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 1
  store i64 %site, i64* %site2, align 8
  %put = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  store i1 (%struct.imp_sink*, i8*, i64)* @rt.put_in_quote, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %target = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 3
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 15
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 9
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote, i64 0, i64 0
  store i8* %arraydecay, i8** %target, align 8
  %cmp = icmp slt i64 %text.coerce.fca.1.extract, 44
  %text.coerce.fca.1.extract. = select i1 %cmp, i64 %text.coerce.fca.1.extract, i64 44
  %.fca.1.insert = insertvalue [2 x i64] %text.coerce, i64 %text.coerce.fca.1.extract., 1
  %call = call zeroext i1 @rt.put_literal(%struct.imp_sink* %sink, [2 x i64] %.fca.1.insert)
  %0 = ptrtoint i8* %arraydecay to i64
  %call10 = call zeroext i1 bitcast (i1 (%struct.imp_machine.128*, i64, %struct.imp_fault*, i64)* @rt.imp_machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %fault, i64 %0)
  ret i1 %call10
}

define internal zeroext i1 @rt.put_in_quote(%struct.imp_sink* %sink, i8* %bytes, i64 %length) nounwind {
entry:
  %target = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 3
  %0 = load i8*, i8** %target, align 8
  %machine = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %1 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %1, i32 0, i32 15
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 9
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote, i64 0, i64 0
  %sub.ptr.lhs.cast = ptrtoint i8* %0 to i64
  %sub.ptr.rhs.cast = ptrtoint i8* %arraydecay to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  %sub = sub i64 40, %sub.ptr.sub
  %cmp = icmp ult i64 %length, %sub
  %length.sub = select i1 %cmp, i64 %length, i64 %sub
  br label %while.cond

while.cond:
  %kept.0 = phi i64 [ %length.sub, %entry ], [ %dec, %while.body ]
  %cmp1 = icmp ugt i64 %kept.0, 0
  %cmp2 = icmp ult i64 %kept.0, %length
  %or.cond = and i1 %cmp1, %cmp2
  br i1 %or.cond, label %land.rhs, label %while.end

land.rhs:
  %arrayidx = getelementptr inbounds i8, i8* %bytes, i64 %kept.0
  %2 = load i8, i8* %arrayidx, align 1
  %conv.i = zext i8 %2 to i32
  %and.i = and i32 %conv.i, 192
  %cmp.i = icmp eq i32 %and.i, 128
  br i1 %cmp.i, label %while.body, label %while.end

while.body:
  %dec = add i64 %kept.0, -1
  br label %while.cond

while.end:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %0, i8* align 1 %bytes, i64 %kept.0, i1 false)
  %arrayidx3 = getelementptr inbounds i8, i8* %0, i64 %kept.0
  store i8 0, i8* %arrayidx3, align 1
  br i1 %cmp2, label %if.then, label %if.end

if.then:
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %arrayidx3, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.1.250, i64 0, i64 0), i64 4, i1 false)
  br label %if.end

if.end:
  store i8* %arrayidx3, i8** %target, align 8
  %cmp7 = icmp eq i64 %kept.0, %length
  ret i1 %cmp7
}

define internal zeroext i1 @rt.put_literal(%struct.imp_sink* %sink, [2 x i64] %text.coerce) nounwind {
entry:
  %text.coerce.fca.0.extract = extractvalue [2 x i64] %text.coerce, 0
  %0 = inttoptr i64 %text.coerce.fca.0.extract to i8*
  %text.coerce.fca.1.extract = extractvalue [2 x i64] %text.coerce, 1
  %put = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %1 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %call = call zeroext i1 %1(%struct.imp_sink* %sink, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.2.244, i64 0, i64 0), i64 1)
  %frombool = zext i1 %call to i8
  br label %for.cond

for.cond:
  %plain.0 = phi i64 [ 0, %entry ], [ %plain.1, %land.end24 ]
  %at.0 = phi i64 [ 0, %entry ], [ %at.1, %land.end24 ]
  %succeeded.0 = phi i8 [ %frombool, %entry ], [ %frombool25, %land.end24 ]
  %cmp = icmp slt i64 %at.0, %text.coerce.fca.1.extract
  %tobool = trunc i8 %succeeded.0 to i1
  %spec.select = select i1 %cmp, i1 %tobool, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %add.ptr = getelementptr inbounds i8, i8* %0, i64 %at.0
  %sub = sub nsw i64 %text.coerce.fca.1.extract, %at.0
  %cmp.i = icmp eq i64 %sub, 0
  br i1 %cmp.i, label %imp_utf8_decode.exit, label %if.end.i

if.end.i:
  %2 = load i8, i8* %add.ptr, align 1
  %conv.i = zext i8 %2 to i32
  %cmp1.i = icmp slt i32 %conv.i, 128
  br i1 %cmp1.i, label %imp_utf8_decode.exit, label %if.end5.i

if.end5.i:
  %cmp7.i = icmp sge i32 %conv.i, 240
  %cmp10.i = icmp sge i32 %conv.i, 224
  %cond.i = select i1 %cmp10.i, i32 3, i32 2
  %cond12.i = select i1 %cmp7.i, i32 4, i32 %cond.i
  %conv13.i = sext i32 %cond12.i to i64
  %cmp15.i = icmp slt i32 %conv.i, 192
  %cmp18.i = icmp sgt i32 %conv.i, 244
  %or.cond.i = or i1 %cmp15.i, %cmp18.i
  %cmp21.i = icmp ugt i64 %conv13.i, %sub
  %or.cond23.i = select i1 %or.cond.i, i1 true, i1 %cmp21.i
  br i1 %or.cond23.i, label %imp_utf8_decode.exit, label %if.end24.i

if.end24.i:
  %shr.i = lshr i32 127, %cond12.i
  %and.i = and i32 %conv.i, %shr.i
  br label %for.cond.i

for.cond.i:
  %value.0.i = phi i32 [ %and.i, %if.end24.i ], [ %or.i, %if.end30.i ]
  %i.0.i = phi i64 [ 1, %if.end24.i ], [ %inc.i, %if.end30.i ]
  %cmp26.i = icmp ult i64 %i.0.i, %conv13.i
  br i1 %cmp26.i, label %for.body.i, label %for.end.i

for.body.i:
  %arrayidx28.i = getelementptr inbounds i8, i8* %add.ptr, i64 %i.0.i
  %3 = load i8, i8* %arrayidx28.i, align 1
  %conv.i.i = zext i8 %3 to i32
  %and.i.i = and i32 %conv.i.i, 192
  %cmp.i.i = icmp eq i32 %and.i.i, 128
  br i1 %cmp.i.i, label %if.end30.i, label %imp_utf8_decode.exit

if.end30.i:
  %shl.i = shl i32 %value.0.i, 6
  %and33.i = and i32 %conv.i.i, 63
  %or.i = or i32 %shl.i, %and33.i
  %inc.i = add i64 %i.0.i, 1
  br label %for.cond.i

for.end.i:
  %arrayidx34.i = getelementptr inbounds [5 x i32], [5 x i32]* @rt.imp_utf8_decode.smallest_of_size, i64 0, i64 %conv13.i
  %4 = load i32, i32* %arrayidx34.i, align 4
  %cmp35.i = icmp ult i32 %value.0.i, %4
  %cmp38.i = icmp ugt i32 %value.0.i, 1114111
  %or.cond24.i = or i1 %cmp35.i, %cmp38.i
  br i1 %or.cond24.i, label %imp_utf8_decode.exit, label %lor.lhs.false40.i

lor.lhs.false40.i:
  %cmp41.i = icmp uge i32 %value.0.i, 55296
  %cmp43.i = icmp ule i32 %value.0.i, 57343
  %or.cond25.i = and i1 %cmp41.i, %cmp43.i
  %spec.select43 = select i1 %or.cond25.i, i32 0, i32 %value.0.i
  %spec.select44 = select i1 %or.cond25.i, i64 0, i64 %conv13.i
  br label %imp_utf8_decode.exit

imp_utf8_decode.exit:
  %character.0 = phi i32 [ 0, %for.body ], [ 0, %if.end5.i ], [ 0, %for.body.i ], [ 0, %for.end.i ], [ %conv.i, %if.end.i ], [ %spec.select43, %lor.lhs.false40.i ]
  %retval.0.i = phi i64 [ 0, %for.body ], [ 0, %if.end5.i ], [ 0, %for.body.i ], [ 0, %for.end.i ], [ 1, %if.end.i ], [ %spec.select44, %lor.lhs.false40.i ]
  %cmp3 = icmp ugt i64 %retval.0.i, 0
  br i1 %cmp3, label %land.lhs.true, label %if.else

land.lhs.true:
  %cmp4 = icmp uge i32 %character.0, 32
  %5 = freeze i1 %cmp4
  br i1 %5, label %switch.early.test, label %if.else

switch.early.test:
  switch i32 %character.0, label %if.then [
    i32 127, label %if.else
    i32 92, label %if.else
    i32 34, label %if.else
  ]

if.then:
  %add = add nsw i64 %at.0, %retval.0.i
  br label %if.end

if.else:
  %6 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %add.ptr13 = getelementptr inbounds i8, i8* %0, i64 %plain.0
  %sub14 = sub nsw i64 %at.0, %plain.0
  %call15 = call zeroext i1 %6(%struct.imp_sink* %sink, i8* %add.ptr13, i64 %sub14)
  br i1 %call15, label %land.rhs16, label %land.end19

land.rhs16:
  %7 = load i8, i8* %add.ptr, align 1
  br label %for.cond.i34

for.cond.i34:
  %i.0.i32 = phi i64 [ 0, %land.rhs16 ], [ %inc.i37, %for.inc.i ]
  %cmp.i33 = icmp ult i64 %i.0.i32, 6
  br i1 %cmp.i33, label %for.body.i36, label %for.end.i38

for.body.i36:
  %conv.i35 = zext i8 %7 to i32
  %arrayidx.i = getelementptr inbounds [6 x i8], [6 x i8]* @rt.put_escape.escaped, i64 0, i64 %i.0.i32
  %8 = load i8, i8* %arrayidx.i, align 1
  %conv1.i = zext i8 %8 to i32
  %cmp2.i = icmp eq i32 %conv.i35, %conv1.i
  br i1 %cmp2.i, label %if.then.i, label %for.inc.i

if.then.i:
  %9 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %call.i = call zeroext i1 %9(%struct.imp_sink* %sink, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.3.247, i64 0, i64 0), i64 1) nounwind
  br i1 %call.i, label %land.rhs.i, label %land.end19

land.rhs.i:
  %10 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %arrayidx6.i = getelementptr inbounds [7 x i8], [7 x i8]* @rt.put_escape.letters, i64 0, i64 %i.0.i32
  %call7.i = call zeroext i1 %10(%struct.imp_sink* %sink, i8* %arrayidx6.i, i64 1) nounwind
  br label %land.end19

for.inc.i:
  %inc.i37 = add i64 %i.0.i32, 1
  br label %for.cond.i34

for.end.i38:
  %11 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %call10.i = call zeroext i1 %11(%struct.imp_sink* %sink, i8* getelementptr inbounds ([3 x i8], [3 x i8]* @rt.str.4.248, i64 0, i64 0), i64 2) nounwind
  br i1 %call10.i, label %land.lhs.true.i, label %land.end19

land.lhs.true.i:
  %12 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %conv13.i39 = zext i8 %7 to i32
  %div.i = sdiv i32 %conv13.i39, 16
  %idxprom.i = sext i32 %div.i to i64
  %arrayidx14.i = getelementptr inbounds [17 x i8], [17 x i8]* @rt.put_escape.digits, i64 0, i64 %idxprom.i
  %call15.i = call zeroext i1 %12(%struct.imp_sink* %sink, i8* %arrayidx14.i, i64 1) nounwind
  br i1 %call15.i, label %land.rhs17.i, label %land.end19

land.rhs17.i:
  %13 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %rem.i = srem i32 %conv13.i39, 16
  %idxprom20.i = sext i32 %rem.i to i64
  %arrayidx21.i = getelementptr inbounds [17 x i8], [17 x i8]* @rt.put_escape.digits, i64 0, i64 %idxprom20.i
  %call22.i = call zeroext i1 %13(%struct.imp_sink* %sink, i8* %arrayidx21.i, i64 1) nounwind
  br label %land.end19

land.end19:
  %14 = phi i1 [ false, %if.else ], [ false, %if.then.i ], [ %call7.i, %land.rhs.i ], [ false, %land.lhs.true.i ], [ false, %for.end.i38 ], [ %call22.i, %land.rhs17.i ]
  %frombool20 = zext i1 %14 to i8
  %inc = add nsw i64 %at.0, 1
  br label %if.end

if.end:
  %plain.1 = phi i64 [ %plain.0, %if.then ], [ %inc, %land.end19 ]
  %at.1 = phi i64 [ %add, %if.then ], [ %inc, %land.end19 ]
  %succeeded.1 = phi i8 [ %succeeded.0, %if.then ], [ %frombool20, %land.end19 ]
  %tobool21 = trunc i8 %succeeded.1 to i1
  br i1 %tobool21, label %land.rhs22, label %land.end24

land.rhs22:
  %machine = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %15 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %site = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 1
  %is_watched.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %15, i32 0, i32 5
  %16 = load i8, i8* %is_watched.i.i, align 8
  %tobool.i.i = trunc i8 %16 to i1
  br i1 %tobool.i.i, label %lor.rhs.i.i, label %land.end24

lor.rhs.i.i:
  %work1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %15, i32 0, i32 6
  %17 = load i64, i64* %work1.i.i, align 8
  %add2.i.i = add nsw i64 %17, 1
  store i64 %add2.i.i, i64* %work1.i.i, align 8
  %cmp.i.i41 = icmp slt i64 %add2.i.i, 4096
  %spec.store.select = select i1 %cmp.i.i41, i64 %add2.i.i, i64 0
  store i64 %spec.store.select, i64* %work1.i.i, align 8
  br label %land.end24

land.end24:
  %18 = phi i1 [ false, %if.end ], [ true, %land.rhs22 ], [ true, %lor.rhs.i.i ]
  %frombool25 = zext i1 %18 to i8
  br label %for.cond

for.end:
  br i1 %tobool, label %land.lhs.true27, label %land.end39

land.lhs.true27:
  %cmp29 = icmp eq i64 %plain.0, %text.coerce.fca.1.extract
  br i1 %cmp29, label %land.rhs36, label %lor.lhs.false

lor.lhs.false:
  %19 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %add.ptr32 = getelementptr inbounds i8, i8* %0, i64 %plain.0
  %sub34 = sub nsw i64 %text.coerce.fca.1.extract, %plain.0
  %call35 = call zeroext i1 %19(%struct.imp_sink* %sink, i8* %add.ptr32, i64 %sub34)
  br i1 %call35, label %land.rhs36, label %land.end39

land.rhs36:
  %20 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %call38 = call zeroext i1 %20(%struct.imp_sink* %sink, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.2.244, i64 0, i64 0), i64 1)
  br label %land.end39

land.end39:
  %21 = phi i1 [ false, %lor.lhs.false ], [ false, %for.end ], [ %call38, %land.rhs36 ]
  ret i1 %21
}

define internal zeroext i1 @rt.imp_write_value(%struct.imp_sink* %sink, %struct.imp_datatype* %type, i8* %value) noinline nounwind {
entry:
  %type2.i = alloca %struct.imp_datatype*, align 8
  %digits.i = alloca [25 x i8], align 1
  %path = alloca %struct.imp_path, align 8
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind, align 8
  %cmp = icmp eq i32 %0, 7
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %1 = bitcast i8* %value to i64*
  %2 = load i64, i64* %1, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %1, i64 1
  %3 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %2, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %3, 1
  %4 = inttoptr i64 %2 to i8*
  %cmp1 = icmp eq i64 %3, 0
  br i1 %cmp1, label %return, label %lor.rhs

lor.rhs:
  %put = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %5 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %call3 = call zeroext i1 %5(%struct.imp_sink* %sink, i8* %4, i64 %3)
  br label %return

if.end:
  %tobool.i.i.i = icmp ne %struct.imp_datatype* %type, null
  br i1 %tobool.i.i.i, label %land.rhs.i.i.i, label %if.then5

land.rhs.i.i.i:
  %cmp.i.i.i = icmp eq i32 %0, 8
  %cmp.i4.i.i = icmp eq i32 %0, 9
  %spec.select.i = select i1 %cmp.i.i.i, i1 %cmp.i.i.i, i1 %cmp.i4.i.i
  %cmp.i.i = icmp eq i32 %0, 10
  %spec.select = select i1 %spec.select.i, i1 %spec.select.i, i1 %cmp.i.i
  br i1 %spec.select, label %if.end8, label %if.then5

if.then5:
  %6 = load i32, i32* %kind, align 8
  %7 = bitcast i8* %value to i64*
  %8 = load i64, i64* %7, align 8
  %9 = bitcast [25 x i8]* %digits.i to i8*
  %cmp.i = icmp eq i32 %6, 2
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %tobool.i = icmp ne i64 %8, 0
  br i1 %tobool.i, label %cond.true.i, label %cond.false.i

cond.true.i:
  %put.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %10 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put.i, align 8
  %call.i = call zeroext i1 %10(%struct.imp_sink* %sink, i8* getelementptr inbounds ([5 x i8], [5 x i8]* @rt.str.5.266, i64 0, i64 0), i64 4) nounwind
  %conv.i = zext i1 %call.i to i32
  br label %cond.end.i

cond.false.i:
  %put1.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %11 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put1.i, align 8
  %call2.i = call zeroext i1 %11(%struct.imp_sink* %sink, i8* getelementptr inbounds ([6 x i8], [6 x i8]* @rt.str.6.267, i64 0, i64 0), i64 5) nounwind
  %conv3.i = zext i1 %call2.i to i32
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i32 [ %conv.i, %cond.true.i ], [ %conv3.i, %cond.false.i ]
  %tobool4.i = icmp ne i32 %cond.i, 0
  br label %put_scalar.exit

if.end.i:
  %put5.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %12 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put5.i, align 8
  %arraydecay.i = getelementptr inbounds [25 x i8], [25 x i8]* %digits.i, i64 0, i64 0
  switch i32 %6, label %cond.false12.i [
    i32 6, label %cond.true8.i
    i32 1, label %cond.true8.i
  ]

cond.true8.i:
  %13 = bitcast i64 %8 to double
  %call11.i = call i64 @rt.imp_write_shortest(double %13, i8* %arraydecay.i) nounwind
  br label %cond.end15.i

cond.false12.i:
  %call14.i = call i64 @rt.imp_decimal_write(i64 %8, i8* %arraydecay.i) nounwind
  br label %cond.end15.i

cond.end15.i:
  %cond16.i = phi i64 [ %call11.i, %cond.true8.i ], [ %call14.i, %cond.false12.i ]
  %call17.i = call zeroext i1 %12(%struct.imp_sink* %sink, i8* %arraydecay.i, i64 %cond16.i) nounwind
  br label %put_scalar.exit

put_scalar.exit:
  %retval.0.i = phi i1 [ %tobool4.i, %cond.end.i ], [ %call17.i, %cond.end15.i ]
  br label %return

if.end8:
  %shallow.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 3
  %arraydecay.i13 = getelementptr inbounds [8 x %struct.imp_level], [8 x %struct.imp_level]* %shallow.i, i64 0, i64 0
  %levels.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 0
  store %struct.imp_level* %arraydecay.i13, %struct.imp_level** %levels.i, align 8
  %count.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 1
  store i64 0, i64* %count.i, align 8
  %capacity.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 2
  store i64 8, i64* %capacity.i, align 8
  %call9 = call zeroext i1 @rt.begin.254(%struct.imp_sink* %sink, %struct.imp_path* %path, %struct.imp_datatype* %type, i8* %value)
  %frombool = zext i1 %call9 to i8
  br label %while.cond

while.cond:
  %succeeded.0 = phi i8 [ %frombool, %if.end8 ], [ %frombool12, %put_next.exit ]
  %tobool = trunc i8 %succeeded.0 to i1
  %14 = load i64, i64* %count.i, align 8
  %cmp10 = icmp sgt i64 %14, 0
  %15 = select i1 %tobool, i1 %cmp10, i1 false
  br i1 %15, label %while.body, label %while.end

while.body:
  %16 = bitcast %struct.imp_datatype** %type2.i to i8*
  %17 = load %struct.imp_level*, %struct.imp_level** %levels.i, align 8
  %18 = load i64, i64* %count.i, align 8
  %sub.i = sub nsw i64 %18, 1
  %arrayidx.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %17, i64 %sub.i
  %type.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i, i32 0, i32 0
  %19 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i, align 8
  %kind1.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %19, i32 0, i32 0
  %20 = load i32, i32* %kind1.i, align 8
  %position.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i, i32 0, i32 3
  %21 = load i64, i64* %position.i, align 8
  %cmp.i16 = icmp slt i64 %21, 0
  %call.i17 = call i8* @rt.imp_next_part(%struct.imp_level* %arrayidx.i, %struct.imp_datatype** %type2.i) nounwind
  %tobool.i18 = icmp ne i8* %call.i17, null
  br i1 %tobool.i18, label %if.end.i22, label %if.then.i21

if.then.i21:
  %22 = load i64, i64* %count.i, align 8
  %dec.i = add nsw i64 %22, -1
  store i64 %dec.i, i64* %count.i, align 8
  %put.i19 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %23 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put.i19, align 8
  %cmp4.i = icmp eq i32 %20, 10
  %cmp5.i = icmp eq i32 %20, 9
  %cond.i20 = select i1 %cmp5.i, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.11.255, i64 0, i64 0), i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.12.256, i64 0, i64 0)
  %cond6.i = select i1 %cmp4.i, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.10.257, i64 0, i64 0), i8* %cond.i20
  %call7.i = call zeroext i1 %23(%struct.imp_sink* %sink, i8* %cond6.i, i64 1) nounwind
  br label %put_next.exit

if.end.i22:
  br i1 %cmp.i16, label %land.lhs.true.i, label %lor.lhs.false.i

lor.lhs.false.i:
  %put9.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %24 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put9.i, align 8
  %call10.i = call zeroext i1 %24(%struct.imp_sink* %sink, i8* getelementptr inbounds ([3 x i8], [3 x i8]* @rt.str.13.258, i64 0, i64 0), i64 2) nounwind
  br i1 %call10.i, label %land.lhs.true.i, label %put_next.exit

land.lhs.true.i:
  %cmp11.i = icmp ne i32 %20, 9
  br i1 %cmp11.i, label %land.lhs.true20.i, label %lor.lhs.false12.i

lor.lhs.false12.i:
  %25 = load %struct.imp_datatype*, %struct.imp_datatype** %type.i, align 8
  %keys.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %25, i32 0, i32 6
  %26 = load %struct.imp_datatype*, %struct.imp_datatype** %keys.i.i, align 8
  %element.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %26, i32 0, i32 5
  %27 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i, align 8
  %value.i.i.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i, i32 0, i32 1
  %28 = load i8*, i8** %value.i.i.i, align 8
  %29 = bitcast i8* %28 to i64*
  %30 = load i64, i64* %29, align 8
  %31 = inttoptr i64 %30 to i8*
  %32 = bitcast i8* %31 to %struct.imp_map*
  %33 = load i64, i64* %position.i, align 8
  %entries.i.i.i.i = getelementptr inbounds %struct.imp_map, %struct.imp_map* %32, i32 0, i32 7
  %arraydecay.i.i.i.i = getelementptr inbounds [0 x i64], [0 x i64]* %entries.i.i.i.i, i64 0, i64 0
  %size.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %27, i32 0, i32 1
  %34 = load i32, i32* %size.i.i.i.i.i.i, align 4
  %conv.i.i.i.i.i.i = zext i32 %34 to i64
  %div.i.i.i.i.i.i = sdiv i64 %conv.i.i.i.i.i.i, 8
  %add.i.i.i.i.i = add nsw i64 1, %div.i.i.i.i.i.i
  %element.i.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %25, i32 0, i32 5
  %35 = load %struct.imp_datatype*, %struct.imp_datatype** %element.i.i.i.i.i.i, align 8
  %size.i2.i.i.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %35, i32 0, i32 1
  %36 = load i32, i32* %size.i2.i.i.i.i.i, align 4
  %add.i.i.i.i.i.i = add i32 %36, 7
  %conv.i3.i.i.i.i.i = zext i32 %add.i.i.i.i.i.i to i64
  %div.i4.i.i.i.i.i = udiv i64 %conv.i3.i.i.i.i.i, 8
  %add2.i.i.i.i.i = add nsw i64 %add.i.i.i.i.i, %div.i4.i.i.i.i.i
  %mul.i.i.i.i = mul nsw i64 %33, %add2.i.i.i.i.i
  %add.ptr.i.i.i.i = getelementptr inbounds i64, i64* %arraydecay.i.i.i.i, i64 %mul.i.i.i.i
  %add.ptr.i.i.i = getelementptr inbounds i64, i64* %add.ptr.i.i.i.i, i64 1
  %37 = bitcast i64* %add.ptr.i.i.i to i8*
  %call16.i = call zeroext i1 @rt.begin.254(%struct.imp_sink* %sink, %struct.imp_path* %path, %struct.imp_datatype* %27, i8* %37) nounwind
  br i1 %call16.i, label %land.lhs.true17.i, label %put_next.exit

land.lhs.true17.i:
  %put18.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %38 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put18.i, align 8
  %call19.i = call zeroext i1 %38(%struct.imp_sink* %sink, i8* getelementptr inbounds ([3 x i8], [3 x i8]* @rt.str.14.260, i64 0, i64 0), i64 2) nounwind
  br i1 %call19.i, label %land.lhs.true20.i, label %put_next.exit

land.lhs.true20.i:
  %machine.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %39 = load %struct.imp_machine*, %struct.imp_machine** %machine.i, align 8
  %is_watched.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %39, i32 0, i32 5
  %40 = load i8, i8* %is_watched.i.i.i, align 8
  %tobool.i.i.i23 = trunc i8 %40 to i1
  br i1 %tobool.i.i.i23, label %lor.rhs.i.i.i, label %land.rhs.i

lor.rhs.i.i.i:
  %work1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %39, i32 0, i32 6
  %41 = load i64, i64* %work1.i.i.i, align 8
  %add2.i.i.i = add nsw i64 %41, 1
  %cmp.i.i.i24 = icmp slt i64 %add2.i.i.i, 4096
  %spec.store.select.i = select i1 %cmp.i.i.i24, i64 %add2.i.i.i, i64 0
  store i64 %spec.store.select.i, i64* %work1.i.i.i, align 8
  br label %land.rhs.i

land.rhs.i:
  %42 = load %struct.imp_datatype*, %struct.imp_datatype** %type2.i, align 8
  %call22.i = call zeroext i1 @rt.begin.254(%struct.imp_sink* %sink, %struct.imp_path* %path, %struct.imp_datatype* %42, i8* %call.i17) nounwind
  br label %put_next.exit

put_next.exit:
  %retval.0.i25 = phi i1 [ %call7.i, %if.then.i21 ], [ false, %land.lhs.true17.i ], [ false, %lor.lhs.false12.i ], [ false, %lor.lhs.false.i ], [ %call22.i, %land.rhs.i ]
  %frombool12 = zext i1 %retval.0.i25 to i8
  br label %while.cond

while.end:
  %machine = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %43 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %44 = load %struct.imp_level*, %struct.imp_level** %levels.i, align 8
  %cmp.i29 = icmp ne %struct.imp_level* %44, %arraydecay.i13
  br i1 %cmp.i29, label %if.then.i30, label %return

if.then.i30:
  %45 = bitcast %struct.imp_level* %44 to i64*
  %tobool.i.i = icmp ne i64* %45, null
  br i1 %tobool.i.i, label %if.then.i.i, label %return

if.then.i.i:
  %46 = bitcast i64* %45 to i8*
  %add.ptr.i.i.i31 = getelementptr inbounds i8, i8* %46, i64 -32
  %47 = bitcast i8* %add.ptr.i.i.i31 to %struct.imp_block*
  call void @rt.imp_heap_free(%struct.imp_machine* %43, %struct.imp_block* %47) nounwind
  br label %return

return:
  %retval.0 = phi i1 [ %retval.0.i, %put_scalar.exit ], [ true, %if.then ], [ %call3, %lor.rhs ], [ %tobool, %while.end ], [ %tobool, %if.then.i30 ], [ %tobool, %if.then.i.i ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.begin.254(%struct.imp_sink* %sink, %struct.imp_path* %path, %struct.imp_datatype* %type, i8* %value) noinline nounwind {
entry:
  %digits.i = alloca [25 x i8], align 1
  %tobool.i.i.i = icmp ne %struct.imp_datatype* %type, null
  br i1 %tobool.i.i.i, label %land.rhs.i.i.i, label %if.end

land.rhs.i.i.i:
  %kind.i.i.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind.i.i.i, align 8
  %cmp.i.i.i = icmp eq i32 %0, 8
  %cmp.i4.i.i = icmp eq i32 %0, 9
  %spec.select.i = select i1 %cmp.i.i.i, i1 %cmp.i.i.i, i1 %cmp.i4.i.i
  %cmp.i.i = icmp eq i32 %0, 10
  %spec.select = select i1 %spec.select.i, i1 %spec.select.i, i1 %cmp.i.i
  br i1 %spec.select, label %if.then, label %if.end

if.then:
  %kind.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %1 = load i32, i32* %kind.i, align 8
  %cmp.i = icmp ne i32 %1, 10
  br i1 %cmp.i, label %if.then.i, label %while.cond.i

if.then.i:
  %put.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %2 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put.i, align 8
  %cmp2.i = icmp eq i32 %1, 9
  %cond.i = select i1 %cmp2.i, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.7.263, i64 0, i64 0), i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.8.264, i64 0, i64 0)
  %call.i = call zeroext i1 %2(%struct.imp_sink* %sink, i8* %cond.i, i64 1) nounwind
  br label %put_opener.exit

while.cond.i:
  %length.0.i = phi i64 [ %inc.i, %while.body.i ], [ 0, %if.then ]
  %name.i = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 4
  %3 = load i8*, i8** %name.i, align 8
  %arrayidx.i = getelementptr inbounds i8, i8* %3, i64 %length.0.i
  %4 = load i8, i8* %arrayidx.i, align 1
  %conv.i = zext i8 %4 to i32
  %cmp3.i = icmp ne i32 %conv.i, 0
  br i1 %cmp3.i, label %while.body.i, label %while.end.i

while.body.i:
  %inc.i = add i64 %length.0.i, 1
  br label %while.cond.i

while.end.i:
  %put5.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %5 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put5.i, align 8
  %call7.i = call zeroext i1 %5(%struct.imp_sink* %sink, i8* %3, i64 %length.0.i) nounwind
  br i1 %call7.i, label %land.rhs.i, label %return

land.rhs.i:
  %6 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put5.i, align 8
  %call10.i = call zeroext i1 %6(%struct.imp_sink* %sink, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.9.265, i64 0, i64 0), i64 1) nounwind
  br label %put_opener.exit

put_opener.exit:
  %retval.0.i = phi i1 [ %call.i, %if.then.i ], [ %call10.i, %land.rhs.i ]
  br i1 %retval.0.i, label %land.rhs, label %return

land.rhs:
  %machine = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %7 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %site = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 1
  %8 = load i64, i64* %site, align 8
  %count.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 1
  %9 = load i64, i64* %count.i, align 8
  %capacity.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 2
  %10 = load i64, i64* %capacity.i, align 8
  %cmp.i12 = icmp eq i64 %9, %10
  br i1 %cmp.i12, label %land.lhs.true.i, label %if.end.i

land.lhs.true.i:
  %call.i13 = call zeroext i1 @rt.deepen(%struct.imp_machine* %7, i64 %8, %struct.imp_path* %path) nounwind
  br i1 %call.i13, label %if.end.i, label %return

if.end.i:
  %levels.i = getelementptr inbounds %struct.imp_path, %struct.imp_path* %path, i32 0, i32 0
  %11 = load %struct.imp_level*, %struct.imp_level** %levels.i, align 8
  %12 = load i64, i64* %count.i, align 8
  %inc.i14 = add nsw i64 %12, 1
  store i64 %inc.i14, i64* %count.i, align 8
  %arrayidx.i15 = getelementptr inbounds %struct.imp_level, %struct.imp_level* %11, i64 %12
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i15, i64 0, i32 0
  store %struct.imp_datatype* %type, %struct.imp_datatype** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i15, i64 0, i32 1
  store i8* %value, i8** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i15, i64 0, i32 2
  store i8* null, i8** %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.imp_level, %struct.imp_level* %arrayidx.i15, i64 0, i32 3
  store i64 -1, i64* %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  br label %return

if.end:
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %13 = load i32, i32* %kind, align 8
  switch i32 %13, label %sw.epilog.i [
    i32 7, label %cond.true
    i32 0, label %sw.bb.i
    i32 1, label %sw.bb1.i
    i32 3, label %sw.bb3.i
    i32 4, label %sw.bb5.i
    i32 5, label %sw.bb8.i
    i32 11, label %sw.bb11.i
    i32 12, label %sw.bb14.i
    i32 6, label %sw.bb17.i
    i32 2, label %sw.bb21.i
  ]

cond.true:
  %14 = bitcast i8* %value to i64*
  %15 = load i64, i64* %14, align 8
  %arrayidx1.i = getelementptr inbounds i64, i64* %14, i64 1
  %16 = load i64, i64* %arrayidx1.i, align 8
  %.fca.0.insert.i = insertvalue { i64, i64 } poison, i64 %15, 0
  %.fca.1.insert.i = insertvalue { i64, i64 } %.fca.0.insert.i, i64 %16, 1
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %15, 0
  %.fca.1.insert = insertvalue [2 x i64] %.fca.0.insert, i64 %16, 1
  %call4 = call zeroext i1 @rt.put_literal(%struct.imp_sink* %sink, [2 x i64] %.fca.1.insert)
  %conv = zext i1 %call4 to i32
  br label %cond.end

sw.bb.i:
  %17 = bitcast i8* %value to i64*
  %18 = load i64, i64* %17, align 8
  br label %imp_load_element.261.exit

sw.bb1.i:
  %19 = bitcast i8* %value to double*
  %20 = load double, double* %19, align 8
  %21 = bitcast double %20 to i64
  br label %imp_load_element.261.exit

sw.bb3.i:
  %22 = load i8, i8* %value, align 1
  %conv.i17 = zext i8 %22 to i64
  br label %imp_load_element.261.exit

sw.bb5.i:
  %23 = bitcast i8* %value to i16*
  %24 = load i16, i16* %23, align 2
  %conv7.i = sext i16 %24 to i64
  br label %imp_load_element.261.exit

sw.bb8.i:
  %25 = bitcast i8* %value to i32*
  %26 = load i32, i32* %25, align 4
  %conv10.i = sext i32 %26 to i64
  br label %imp_load_element.261.exit

sw.bb11.i:
  %27 = bitcast i8* %value to i16*
  %28 = load i16, i16* %27, align 2
  %conv13.i = zext i16 %28 to i64
  br label %imp_load_element.261.exit

sw.bb14.i:
  %29 = bitcast i8* %value to i32*
  %30 = load i32, i32* %29, align 4
  %conv16.i = zext i32 %30 to i64
  br label %imp_load_element.261.exit

sw.bb17.i:
  %31 = bitcast i8* %value to float*
  %32 = load float, float* %31, align 4
  %conv19.i = fpext float %32 to double
  %33 = bitcast double %conv19.i to i64
  br label %imp_load_element.261.exit

sw.bb21.i:
  %34 = load i8, i8* %value, align 1
  %conv23.i = zext i8 %34 to i32
  %cmp.i18 = icmp ne i32 %conv23.i, 0
  %conv24.i = zext i1 %cmp.i18 to i32
  %conv25.i = sext i32 %conv24.i to i64
  br label %imp_load_element.261.exit

sw.epilog.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.261.exit:
  %retval.0.i19 = phi i64 [ %conv25.i, %sw.bb21.i ], [ %33, %sw.bb17.i ], [ %conv16.i, %sw.bb14.i ], [ %conv13.i, %sw.bb11.i ], [ %conv10.i, %sw.bb8.i ], [ %conv7.i, %sw.bb5.i ], [ %conv.i17, %sw.bb3.i ], [ %21, %sw.bb1.i ], [ %18, %sw.bb.i ]
  %35 = bitcast [25 x i8]* %digits.i to i8*
  %cmp.i20 = icmp eq i32 %13, 2
  br i1 %cmp.i20, label %if.then.i21, label %if.end.i27

if.then.i21:
  %tobool.i = icmp ne i64 %retval.0.i19, 0
  br i1 %tobool.i, label %cond.true.i, label %cond.false.i

cond.true.i:
  %put.i22 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %36 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put.i22, align 8
  %call.i23 = call zeroext i1 %36(%struct.imp_sink* %sink, i8* getelementptr inbounds ([5 x i8], [5 x i8]* @rt.str.5.266, i64 0, i64 0), i64 4) nounwind
  %conv.i24 = zext i1 %call.i23 to i32
  br label %cond.end.i

cond.false.i:
  %put1.i = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %37 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put1.i, align 8
  %call2.i = call zeroext i1 %37(%struct.imp_sink* %sink, i8* getelementptr inbounds ([6 x i8], [6 x i8]* @rt.str.6.267, i64 0, i64 0), i64 5) nounwind
  %conv3.i = zext i1 %call2.i to i32
  br label %cond.end.i

cond.end.i:
  %cond.i25 = phi i32 [ %conv.i24, %cond.true.i ], [ %conv3.i, %cond.false.i ]
  %tobool4.i = icmp ne i32 %cond.i25, 0
  br label %put_scalar.exit

if.end.i27:
  %put5.i26 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  %38 = load i1 (%struct.imp_sink*, i8*, i64)*, i1 (%struct.imp_sink*, i8*, i64)** %put5.i26, align 8
  %arraydecay.i = getelementptr inbounds [25 x i8], [25 x i8]* %digits.i, i64 0, i64 0
  switch i32 %13, label %cond.false12.i [
    i32 6, label %cond.true8.i
    i32 1, label %cond.true8.i
  ]

cond.true8.i:
  %39 = bitcast i64 %retval.0.i19 to double
  %call11.i = call i64 @rt.imp_write_shortest(double %39, i8* %arraydecay.i) nounwind
  br label %cond.end15.i

cond.false12.i:
  %call14.i = call i64 @rt.imp_decimal_write(i64 %retval.0.i19, i8* %arraydecay.i) nounwind
  br label %cond.end15.i

cond.end15.i:
  %cond16.i = phi i64 [ %call11.i, %cond.true8.i ], [ %call14.i, %cond.false12.i ]
  %call17.i = call zeroext i1 %38(%struct.imp_sink* %sink, i8* %arraydecay.i, i64 %cond16.i) nounwind
  br label %put_scalar.exit

put_scalar.exit:
  %retval.0.i28 = phi i1 [ %tobool4.i, %cond.end.i ], [ %call17.i, %cond.end15.i ]
  %conv9 = zext i1 %retval.0.i28 to i32
  br label %cond.end

cond.end:
  %cond = phi i32 [ %conv, %cond.true ], [ %conv9, %put_scalar.exit ]
  %tobool = icmp ne i32 %cond, 0
  br label %return

return:
  %retval.0 = phi i1 [ %tobool, %cond.end ], [ false, %put_opener.exit ], [ true, %if.end.i ], [ false, %land.lhs.true.i ], [ false, %while.end.i ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.put_in_output(%struct.imp_sink* %sink, i8* %bytes, i64 %length) nounwind {
entry:
  %machine = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %0 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %site = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 1
  %1 = load i64, i64* %site, align 8
  %call = call zeroext i1 @rt.imp_output_text(%struct.imp_machine* %0, i64 %1, i8* %bytes, i64 %length)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_text(%struct.imp_machine* %machine, i64 %site, %struct.imp_datatype* %type, i64* %slots) nounwind {
entry:
  %text = alloca [3 x i64], align 8
  %sink = alloca %struct.imp_sink, align 8
  %kind = getelementptr inbounds %struct.imp_datatype, %struct.imp_datatype* %type, i32 0, i32 0
  %0 = load i32, i32* %kind, align 8
  switch i32 %0, label %if.end8 [
    i32 7, label %if.then
    i32 0, label %if.then3
  ]

if.then:
  %arrayidx = getelementptr inbounds i64, i64* %slots, i64 1
  %1 = load i64, i64* %arrayidx, align 8
  %arrayidx.i = getelementptr inbounds i64, i64* %slots, i64 2
  %2 = load i64, i64* %arrayidx.i, align 8
  %cmp.i.i = icmp ugt i64 %2, 1
  br i1 %cmp.i.i, label %if.then.i, label %imp_share_text.280.exit

if.then.i:
  %3 = inttoptr i64 %2 to i8*
  %add.ptr.i.i = getelementptr inbounds i8, i8* %3, i64 -32
  %4 = bitcast i8* %add.ptr.i.i to %struct.imp_block*
  %5 = getelementptr inbounds %struct.imp_block, %struct.imp_block* %4, i32 0, i32 3
  %owners.i = bitcast %union.anon* %5 to i64*
  %6 = load i64, i64* %owners.i, align 8
  %inc.i = add nsw i64 %6, 1
  store i64 %inc.i, i64* %owners.i, align 8
  br label %imp_share_text.280.exit

imp_share_text.280.exit:
  %7 = load i64, i64* %slots, align 8
  store i64 %1, i64* %arrayidx, align 8
  %8 = load i64, i64* %arrayidx.i, align 8
  br label %return

if.then3:
  %9 = load i64, i64* %slots, align 8
  %cmp.i.i17 = icmp slt i64 %9, 0
  %sub.i.i = sub i64 0, %9
  %cond.i.i = select i1 %cmp.i.i17, i64 %sub.i.i, i64 %9
  %or.i = or i64 %cond.i.i, 1
  %10 = call i64 @llvm.ctlz.i64(i64 %or.i, i1 false) nounwind
  %cast.i = trunc i64 %10 to i32
  %sub.i = sub nsw i32 64, %cast.i
  %mul.i = mul i32 %sub.i, 1233
  %shr.i = lshr i32 %mul.i, 12
  %conv.i = zext i32 %shr.i to i64
  %arrayidx.i18 = getelementptr inbounds [20 x i64], [20 x i64]* @rt.imp_powers_of_ten, i64 0, i64 %conv.i
  %11 = load i64, i64* %arrayidx.i18, align 8
  %cmp.i = icmp uge i64 %or.i, %11
  %conv1.i = zext i1 %cmp.i to i32
  %conv2.i = sext i32 %conv1.i to i64
  %add.i = add i64 %conv.i, %conv2.i
  %conv4.i = zext i1 %cmp.i.i17 to i32
  %conv5.i = sext i32 %conv4.i to i64
  %add6.i = add i64 %add.i, %conv5.i
  %cmp.i.i19 = icmp sgt i64 %add6.i, 1152921504606846975
  %add.i.i = add nsw i64 8, %add6.i
  %cond.i.i20 = select i1 %cmp.i.i19, i64 9223372036854775807, i64 %add.i.i
  %heap1.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %12 = load %struct.imp_heap*, %struct.imp_heap** %heap1.i.i.i, align 8
  %limits.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i.i.i, i32 0, i32 1
  %13 = load i64, i64* %memory.i.i.i.i, align 8
  %cmp.i.i.i.i = icmp ult i64 %13, 4611686018427387903
  %..i.i.i.i = select i1 %cmp.i.i.i.i, i64 %13, i64 4611686018427387903
  %bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %12, i32 0, i32 1
  %14 = load i64, i64* %bytes.i.i.i, align 8
  %uncounted_bytes.i.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %12, i32 0, i32 2
  %15 = load i64, i64* %uncounted_bytes.i.i.i, align 8
  %sub.i.i.i = sub i64 %14, %15
  %sub2.i.i.i = sub i64 %..i.i.i.i, %sub.i.i.i
  %state_bytes.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %16 = load i64, i64* %state_bytes.i.i.i, align 8
  %sub3.i.i.i = sub i64 %sub2.i.i.i, %16
  %overhead.i.i = getelementptr inbounds %struct.imp_heap, %struct.imp_heap* %12, i32 0, i32 3
  %17 = load i64, i64* %overhead.i.i, align 8
  %sub.i.i21 = sub nsw i64 %sub3.i.i.i, %17
  %cmp.i5.i = icmp slt i64 %sub.i.i21, 0
  %cmp2.i.i = icmp sgt i64 %cond.i.i20, %sub.i.i21
  %or.cond.i = select i1 %cmp.i5.i, i1 true, i1 %cmp2.i.i
  br i1 %or.cond.i, label %imp_heap_next_size.exit.i, label %if.end.i.i

if.end.i.i:
  %sub4.i.i = sub nsw i64 %sub.i.i21, %cond.i.i20
  %div.i.i = sdiv i64 %sub4.i.i, 2
  %add.i6.i = add nsw i64 %cond.i.i20, %div.i.i
  %add.i.i.i = add i64 %cond.i.i20, 7
  %div.i.i.i = udiv i64 %add.i.i.i, 16
  %mul.i.i = mul nsw i64 %div.i.i.i, 16
  %add7.i.i = add nsw i64 %mul.i.i, 8
  %cmp8.i.i = icmp slt i64 %add7.i.i, %add.i6.i
  %cond12.i.i = select i1 %cmp8.i.i, i64 %add7.i.i, i64 %add.i6.i
  br label %imp_heap_next_size.exit.i

imp_heap_next_size.exit.i:
  %retval.0.i.i = phi i64 [ %cond12.i.i, %if.end.i.i ], [ %cond.i.i20, %if.then3 ]
  %call.i.i = call i64* @rt.imp_heap_allocate(%struct.imp_machine* %machine, i64 %site, i64 %retval.0.i.i, %struct.imp_datatype* null) nounwind
  %tobool.i.i = icmp ne i64* %call.i.i, null
  br i1 %tobool.i.i, label %if.then.i.i, label %new_block.exit.i

if.then.i.i:
  %arrayidx.i.i = getelementptr inbounds i64, i64* %call.i.i, i64 -1
  store i64 1, i64* %arrayidx.i.i, align 8
  br label %new_block.exit.i

new_block.exit.i:
  %18 = bitcast i64* %call.i.i to %struct.imp_text_bytes*
  %tobool.i = icmp ne %struct.imp_text_bytes* %18, null
  br i1 %tobool.i, label %if.end.i, label %imp_new_text.exit

if.end.i:
  %used.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %18, i32 0, i32 0
  store i64 %add6.i, i64* %used.i.i, align 8
  %bytes.i.i = getelementptr inbounds %struct.imp_text_bytes, %struct.imp_text_bytes* %18, i32 0, i32 1
  %arraydecay.i.i = getelementptr inbounds [0 x i8], [0 x i8]* %bytes.i.i, i64 0, i64 0
  %19 = ptrtoint i8* %arraydecay.i.i to i64
  store i64 %19, i64* %slots, align 8
  %arrayidx1.i.i = getelementptr inbounds i64, i64* %slots, i64 1
  store i64 %add6.i, i64* %arrayidx1.i.i, align 8
  %20 = bitcast %struct.imp_text_bytes* %18 to i8*
  %21 = ptrtoint i8* %20 to i64
  %arrayidx3.i.i = getelementptr inbounds i64, i64* %slots, i64 2
  store i64 %21, i64* %arrayidx3.i.i, align 8
  br label %imp_new_text.exit

imp_new_text.exit:
  %retval.0.i = phi i8* [ %arraydecay.i.i, %if.end.i ], [ null, %new_block.exit.i ]
  %tobool = icmp ne i8* %retval.0.i, null
  br i1 %tobool, label %land.rhs, label %return

land.rhs:
  %call6 = call i64 @rt.imp_decimal_write(i64 %9, i8* %retval.0.i)
  %cmp7 = icmp ugt i64 %call6, 0
  br label %return

if.end8:
  %22 = bitcast [3 x i64]* %text to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %22, i8 0, i64 24, i1 false)
  %machine9 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine9, align 8
  %site10 = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 1
  store i64 %site, i64* %site10, align 8
  %put = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 2
  store i1 (%struct.imp_sink*, i8*, i64)* @rt.put_in_text, i1 (%struct.imp_sink*, i8*, i64)** %put, align 8
  %target = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 3
  %arraydecay = getelementptr inbounds [3 x i64], [3 x i64]* %text, i64 0, i64 0
  %23 = bitcast i64* %arraydecay to i8*
  store i8* %23, i8** %target, align 8
  %24 = load i32, i32* %kind, align 8
  %cmp.i22 = icmp eq i32 %24, 10
  br i1 %cmp.i22, label %cond.true.i, label %cond.false.i

cond.true.i:
  %25 = load i64, i64* %slots, align 8
  %26 = inttoptr i64 %25 to i8*
  br label %imp_passed_value.281.exit

cond.false.i:
  %27 = bitcast i64* %slots to i8*
  br label %imp_passed_value.281.exit

imp_passed_value.281.exit:
  %cond.i = phi i8* [ %26, %cond.true.i ], [ %27, %cond.false.i ]
  %call12 = call zeroext i1 @rt.imp_write_value(%struct.imp_sink* %sink, %struct.imp_datatype* %type, i8* %cond.i)
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 0, %imp_passed_value.281.exit ], [ %inc, %for.body ]
  %cmp13 = icmp ult i64 %i.0, 3
  br i1 %cmp13, label %for.body, label %return

for.body:
  %arrayidx14 = getelementptr inbounds [3 x i64], [3 x i64]* %text, i64 0, i64 %i.0
  %28 = load i64, i64* %arrayidx14, align 8
  %arrayidx15 = getelementptr inbounds i64, i64* %slots, i64 %i.0
  store i64 %28, i64* %arrayidx15, align 8
  %inc = add i64 %i.0, 1
  br label %for.cond

return:
  %retval.0 = phi i1 [ true, %imp_share_text.280.exit ], [ false, %imp_new_text.exit ], [ %cmp7, %land.rhs ], [ %call12, %for.cond ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.put_in_text(%struct.imp_sink* %sink, i8* %bytes, i64 %length) nounwind {
entry:
  %machine = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 0
  %0 = load %struct.imp_machine*, %struct.imp_machine** %machine, align 8
  %site = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 1
  %1 = load i64, i64* %site, align 8
  %target = getelementptr inbounds %struct.imp_sink, %struct.imp_sink* %sink, i32 0, i32 3
  %2 = load i8*, i8** %target, align 8
  %3 = bitcast i8* %2 to i64*
  %call = call zeroext i1 @rt.imp_append_to_text(%struct.imp_machine* %0, i64 %1, i64* %3, i8* %bytes, i64 %length)
  ret i1 %call
}

declare i64 @llvm.ctlz.i64(i64, i1 immarg) nounwind

define internal void @rt.imp_bignum_set(%struct.imp_bignum* %n, i64 %value) noinline nounwind {
entry:
  %conv = trunc i64 %value to i32
  %limbs = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 1
  %arrayidx = getelementptr inbounds [128 x i32], [128 x i32]* %limbs, i64 0, i64 0
  store i32 %conv, i32* %arrayidx, align 4
  %shr = lshr i64 %value, 32
  %conv1 = trunc i64 %shr to i32
  %arrayidx3 = getelementptr inbounds [128 x i32], [128 x i32]* %limbs, i64 0, i64 1
  store i32 %conv1, i32* %arrayidx3, align 4
  %cmp = icmp ugt i32 %conv1, 0
  %cmp7 = icmp ugt i64 %value, 0
  %conv8 = zext i1 %cmp7 to i32
  %cond = select i1 %cmp, i32 2, i32 %conv8
  %count = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 0
  store i32 %cond, i32* %count, align 4
  ret void
}

define internal void @rt.imp_bignum_scale(%struct.imp_bignum* %n, i32 zeroext %factor, i32 zeroext %addend) noinline nounwind {
entry:
  %conv = zext i32 %addend to i64
  br label %for.cond

for.cond:
  %carry.0 = phi i64 [ %conv, %entry ], [ %shr, %for.body ]
  %i.0 = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  %count = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 0
  %0 = load i32, i32* %count, align 4
  %cmp = icmp ult i32 %i.0, %0
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %limbs = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 1
  %idxprom = zext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds [128 x i32], [128 x i32]* %limbs, i64 0, i64 %idxprom
  %1 = load i32, i32* %arrayidx, align 4
  %conv2 = zext i32 %1 to i64
  %conv3 = zext i32 %factor to i64
  %mul = mul i64 %conv2, %conv3
  %add = add i64 %carry.0, %mul
  %conv4 = trunc i64 %add to i32
  store i32 %conv4, i32* %arrayidx, align 4
  %shr = lshr i64 %add, 32
  %inc = add i32 %i.0, 1
  br label %for.cond

for.end:
  %cmp8 = icmp ugt i64 %carry.0, 0
  br i1 %cmp8, label %if.then, label %if.end

if.then:
  %conv10 = trunc i64 %carry.0 to i32
  %limbs11 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 1
  %inc13 = add i32 %0, 1
  store i32 %inc13, i32* %count, align 4
  %idxprom14 = zext i32 %0 to i64
  %arrayidx15 = getelementptr inbounds [128 x i32], [128 x i32]* %limbs11, i64 0, i64 %idxprom14
  store i32 %conv10, i32* %arrayidx15, align 4
  br label %if.end

if.end:
  ret void
}

define internal void @rt.imp_bignum_raise(%struct.imp_bignum* %n, i32 signext %twos, i32 signext %tens) noinline nounwind {
entry:
  br label %for.cond

for.cond:
  %twos.addr.0 = phi i32 [ %twos, %entry ], [ %sub, %for.body ]
  %cmp = icmp sgt i32 %twos.addr.0, 0
  br i1 %cmp, label %for.body, label %for.cond2

for.body:
  %cmp1 = icmp slt i32 %twos.addr.0, 32
  %twos.addr.0. = select i1 %cmp1, i32 %twos.addr.0, i32 31
  %shl = shl i32 1, %twos.addr.0.
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %n, i32 zeroext %shl, i32 zeroext 0)
  %sub = sub nsw i32 %twos.addr.0, 31
  br label %for.cond

for.cond2:
  %tens.addr.0 = phi i32 [ %sub6, %for.body4 ], [ %tens, %for.cond ]
  %cmp3 = icmp sge i32 %tens.addr.0, 9
  br i1 %cmp3, label %for.body4, label %for.cond8

for.body4:
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %n, i32 zeroext 1000000000, i32 zeroext 0)
  %sub6 = sub nsw i32 %tens.addr.0, 9
  br label %for.cond2

for.cond8:
  %tens.addr.1 = phi i32 [ %dec, %for.body10 ], [ %tens.addr.0, %for.cond2 ]
  %cmp9 = icmp sgt i32 %tens.addr.1, 0
  br i1 %cmp9, label %for.body10, label %for.end12

for.body10:
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %n, i32 zeroext 10, i32 zeroext 0)
  %dec = add nsw i32 %tens.addr.1, -1
  br label %for.cond8

for.end12:
  ret void
}

define internal signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %a, %struct.imp_bignum* %more, %struct.imp_bignum* %b) noinline nounwind {
entry:
  %count = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %a, i32 0, i32 0
  %0 = load i32, i32* %count, align 4
  %count1 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %b, i32 0, i32 0
  %1 = load i32, i32* %count1, align 4
  %cmp = icmp ugt i32 %0, %1
  %. = select i1 %cmp, i32 %0, i32 %1
  %tobool = icmp ne %struct.imp_bignum* %more, null
  br i1 %tobool, label %land.lhs.true, label %cond.false8

land.lhs.true:
  %count4 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %more, i32 0, i32 0
  %2 = load i32, i32* %count4, align 4
  %cmp5 = icmp ugt i32 %2, %.
  br i1 %cmp5, label %cond.end9, label %cond.false8

cond.false8:
  br label %cond.end9

cond.end9:
  %cond10 = phi i32 [ %., %cond.false8 ], [ %2, %land.lhs.true ]
  br label %while.cond

while.cond:
  %i.0 = phi i32 [ %cond10, %cond.end9 ], [ %dec, %limb_of.exit37 ]
  %difference.0 = phi i64 [ 0, %cond.end9 ], [ %sub, %limb_of.exit37 ]
  %cmp11 = icmp ugt i32 %i.0, 0
  br i1 %cmp11, label %land.rhs, label %while.end

land.rhs:
  switch i64 %difference.0, label %while.end [
    i64 -1, label %while.body
    i64 0, label %while.body
  ]

while.body:
  %dec = add i32 %i.0, -1
  %mul = mul nsw i64 %difference.0, 4294967296
  %tobool.i = icmp ne %struct.imp_bignum* %a, null
  br i1 %tobool.i, label %land.lhs.true.i, label %limb_of.exit

land.lhs.true.i:
  %3 = load i32, i32* %count, align 4
  %cmp.i = icmp ult i32 %dec, %3
  br i1 %cmp.i, label %cond.true.i, label %limb_of.exit

cond.true.i:
  %limbs.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %a, i32 0, i32 1
  %idxprom.i = zext i32 %dec to i64
  %arrayidx.i = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i, i64 0, i64 %idxprom.i
  %4 = load i32, i32* %arrayidx.i, align 4
  br label %limb_of.exit

limb_of.exit:
  %cond.i = phi i32 [ %4, %cond.true.i ], [ 0, %land.lhs.true.i ], [ 0, %while.body ]
  %conv = zext i32 %cond.i to i64
  %add = add nsw i64 %mul, %conv
  br i1 %tobool, label %land.lhs.true.i21, label %limb_of.exit27

land.lhs.true.i21:
  %count.i19 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %more, i32 0, i32 0
  %5 = load i32, i32* %count.i19, align 4
  %cmp.i20 = icmp ult i32 %dec, %5
  br i1 %cmp.i20, label %cond.true.i25, label %limb_of.exit27

cond.true.i25:
  %limbs.i22 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %more, i32 0, i32 1
  %idxprom.i23 = zext i32 %dec to i64
  %arrayidx.i24 = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i22, i64 0, i64 %idxprom.i23
  %6 = load i32, i32* %arrayidx.i24, align 4
  br label %limb_of.exit27

limb_of.exit27:
  %cond.i26 = phi i32 [ %6, %cond.true.i25 ], [ 0, %land.lhs.true.i21 ], [ 0, %limb_of.exit ]
  %conv15 = zext i32 %cond.i26 to i64
  %add16 = add nsw i64 %add, %conv15
  %tobool.i28 = icmp ne %struct.imp_bignum* %b, null
  br i1 %tobool.i28, label %land.lhs.true.i31, label %limb_of.exit37

land.lhs.true.i31:
  %7 = load i32, i32* %count1, align 4
  %cmp.i30 = icmp ult i32 %dec, %7
  br i1 %cmp.i30, label %cond.true.i35, label %limb_of.exit37

cond.true.i35:
  %limbs.i32 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %b, i32 0, i32 1
  %idxprom.i33 = zext i32 %dec to i64
  %arrayidx.i34 = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i32, i64 0, i64 %idxprom.i33
  %8 = load i32, i32* %arrayidx.i34, align 4
  br label %limb_of.exit37

limb_of.exit37:
  %cond.i36 = phi i32 [ %8, %cond.true.i35 ], [ 0, %land.lhs.true.i31 ], [ 0, %limb_of.exit27 ]
  %conv18 = zext i32 %cond.i36 to i64
  %sub = sub nsw i64 %add16, %conv18
  br label %while.cond

while.end:
  %cmp19 = icmp sgt i64 %difference.0, 0
  %conv20 = zext i1 %cmp19 to i32
  %cmp21 = icmp slt i64 %difference.0, 0
  %conv22 = zext i1 %cmp21 to i32
  %sub23 = sub nsw i32 %conv20, %conv22
  ret i32 %sub23
}

define internal zeroext i32 @rt.imp_bignum_divide(%struct.imp_bignum* %n, %struct.imp_bignum* %divisor) noinline nounwind {
entry:
  br label %for.cond

for.cond:
  %quotient.0 = phi i32 [ 0, %entry ], [ %inc23, %for.inc22 ]
  %call = call signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %n, %struct.imp_bignum* null, %struct.imp_bignum* %divisor)
  %cmp = icmp sge i32 %call, 0
  br i1 %cmp, label %for.cond1, label %for.end24

for.cond1:
  %borrow.0 = phi i64 [ %and, %limb_of.exit ], [ 0, %for.cond ]
  %i.0 = phi i32 [ %inc, %limb_of.exit ], [ 0, %for.cond ]
  %count = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 0
  %0 = load i32, i32* %count, align 4
  %cmp2 = icmp ult i32 %i.0, %0
  br i1 %cmp2, label %for.body3, label %while.cond

for.body3:
  %limbs = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 1
  %idxprom = zext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds [128 x i32], [128 x i32]* %limbs, i64 0, i64 %idxprom
  %1 = load i32, i32* %arrayidx, align 4
  %conv = zext i32 %1 to i64
  %tobool.i = icmp ne %struct.imp_bignum* %divisor, null
  br i1 %tobool.i, label %land.lhs.true.i, label %limb_of.exit

land.lhs.true.i:
  %count.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %divisor, i32 0, i32 0
  %2 = load i32, i32* %count.i, align 4
  %cmp.i = icmp ult i32 %i.0, %2
  br i1 %cmp.i, label %cond.true.i, label %limb_of.exit

cond.true.i:
  %limbs.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %divisor, i32 0, i32 1
  %arrayidx.i = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i, i64 0, i64 %idxprom
  %3 = load i32, i32* %arrayidx.i, align 4
  br label %limb_of.exit

limb_of.exit:
  %cond.i = phi i32 [ %3, %cond.true.i ], [ 0, %land.lhs.true.i ], [ 0, %for.body3 ]
  %conv5 = zext i32 %cond.i to i64
  %sub = sub i64 %conv, %conv5
  %sub6 = sub i64 %sub, %borrow.0
  %conv7 = trunc i64 %sub6 to i32
  store i32 %conv7, i32* %arrayidx, align 4
  %shr = lshr i64 %sub6, 32
  %and = and i64 %shr, 1
  %inc = add i32 %i.0, 1
  br label %for.cond1

while.cond:
  %4 = load i32, i32* %count, align 4
  %cmp12 = icmp ugt i32 %4, 0
  br i1 %cmp12, label %land.rhs, label %for.inc22

land.rhs:
  %limbs14 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %n, i32 0, i32 1
  %sub16 = sub i32 %4, 1
  %idxprom17 = zext i32 %sub16 to i64
  %arrayidx18 = getelementptr inbounds [128 x i32], [128 x i32]* %limbs14, i64 0, i64 %idxprom17
  %5 = load i32, i32* %arrayidx18, align 4
  %cmp19 = icmp eq i32 %5, 0
  br i1 %cmp19, label %while.body, label %for.inc22

while.body:
  %dec = add i32 %4, -1
  store i32 %dec, i32* %count, align 4
  br label %while.cond

for.inc22:
  %inc23 = add i32 %quotient.0, 1
  br label %for.cond

for.end24:
  ret i32 %quotient.0
}

define internal i64 @rt.imp_decimal_write(i64 %value, i8* %text) noinline nounwind {
entry:
  %cmp.i.i = icmp slt i64 %value, 0
  %sub.i.i = sub i64 0, %value
  %cond.i.i = select i1 %cmp.i.i, i64 %sub.i.i, i64 %value
  %or.i = or i64 %cond.i.i, 1
  %0 = call i64 @llvm.ctlz.i64(i64 %or.i, i1 false) nounwind
  %cast.i = trunc i64 %0 to i32
  %sub.i = sub nsw i32 64, %cast.i
  %mul.i = mul i32 %sub.i, 1233
  %shr.i = lshr i32 %mul.i, 12
  %conv.i = zext i32 %shr.i to i64
  %arrayidx.i = getelementptr inbounds [20 x i64], [20 x i64]* @rt.imp_powers_of_ten, i64 0, i64 %conv.i
  %1 = load i64, i64* %arrayidx.i, align 8
  %cmp.i = icmp uge i64 %or.i, %1
  %conv1.i = zext i1 %cmp.i to i32
  %conv2.i = sext i32 %conv1.i to i64
  %add.i = add i64 %conv.i, %conv2.i
  %conv4.i = zext i1 %cmp.i.i to i32
  %conv5.i = sext i32 %conv4.i to i64
  %add6.i = add i64 %add.i, %conv5.i
  %add.ptr = getelementptr inbounds i8, i8* %text, i64 %add6.i
  br label %for.cond

for.cond:
  %rest.0 = phi i64 [ %cond.i.i, %entry ], [ %div7, %for.body ]
  %end.0 = phi i8* [ %add.ptr, %entry ], [ %incdec.ptr6, %for.body ]
  %cmp = icmp uge i64 %rest.0, 100
  br i1 %cmp, label %for.body, label %for.end

for.body:
  %rem = urem i64 %rest.0, 100
  %conv = trunc i64 %rem to i32
  %rem2 = urem i32 %conv, 10
  %add = add i32 48, %rem2
  %conv3 = trunc i32 %add to i8
  %incdec.ptr = getelementptr inbounds i8, i8* %end.0, i32 -1
  store i8 %conv3, i8* %incdec.ptr, align 1
  %div = udiv i32 %conv, 10
  %add4 = add i32 48, %div
  %conv5 = trunc i32 %add4 to i8
  %incdec.ptr6 = getelementptr inbounds i8, i8* %incdec.ptr, i32 -1
  store i8 %conv5, i8* %incdec.ptr6, align 1
  %div7 = udiv i64 %rest.0, 100
  br label %for.cond

for.end:
  store i8 45, i8* %text, align 1
  %conv8 = trunc i64 %rest.0 to i32
  %div9 = udiv i32 %conv8, 10
  %add10 = add i32 48, %div9
  %conv11 = trunc i32 %add10 to i8
  %arrayidx14 = getelementptr inbounds i8, i8* %text, i64 %conv5.i
  store i8 %conv11, i8* %arrayidx14, align 1
  %rem16 = urem i32 %conv8, 10
  %add17 = add i32 48, %rem16
  %conv18 = trunc i32 %add17 to i8
  %arrayidx19 = getelementptr inbounds i8, i8* %end.0, i64 -1
  store i8 %conv18, i8* %arrayidx19, align 1
  ret i64 %add6.i
}

define internal void @rt.imp_real_reader_take(%struct.imp_real_reader* %reader, i8 zeroext %byte) noinline nounwind {
entry:
  %part = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 0
  %0 = load i32, i32* %part, align 8
  switch i32 %0, label %if.end21 [
    i32 0, label %if.then
    i32 3, label %if.then
  ]

if.then:
  %1 = load i32, i32* %part, align 8
  %cmp4 = icmp eq i32 %1, 0
  %conv = zext i8 %byte to i32
  %cmp5 = icmp eq i32 %conv, 45
  %is_negative = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 2
  %has_negative_exponent = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 3
  %cond = select i1 %cmp4, i8* %is_negative, i8* %has_negative_exponent
  %frombool8 = zext i1 %cmp5 to i8
  store i8 %frombool8, i8* %cond, align 1
  %cond11 = select i1 %cmp4, i32 1, i32 4
  store i32 %cond11, i32* %part, align 8
  switch i32 %conv, label %if.end21 [
    i32 45, label %if.end58
    i32 43, label %if.end58
  ]

if.end21:
  %conv.i = zext i8 %byte to i32
  %cmp.i = icmp sge i32 %conv.i, 48
  %cmp3.i = icmp sle i32 %conv.i, 57
  %spec.select.i = select i1 %cmp.i, i1 %cmp3.i, i1 false
  br i1 %spec.select.i, label %if.then22, label %if.else

if.then22:
  %sub = sub nsw i32 %conv.i, 48
  %has_digits.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 1
  store i8 1, i8* %has_digits.i, align 4
  %2 = load i32, i32* %part, align 8
  %cmp.i23 = icmp eq i32 %2, 4
  br i1 %cmp.i23, label %if.then.i, label %if.end5.i

if.then.i:
  %exponent.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 7
  %3 = load i64, i64* %exponent.i, align 8
  %cmp1.i = icmp slt i64 %3, 92233720368547758
  br i1 %cmp1.i, label %if.then2.i, label %if.end58

if.then2.i:
  %mul.i = mul nsw i64 %3, 10
  %conv.i24 = zext i32 %sub to i64
  %add.i = add nsw i64 %mul.i, %conv.i24
  store i64 %add.i, i64* %exponent.i, align 8
  br label %if.end58

if.end5.i:
  %cmp7.i = icmp eq i32 %2, 2
  %conv8.i = zext i1 %cmp7.i to i32
  %conv9.i = sext i32 %conv8.i to i64
  %tens.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 6
  %4 = load i64, i64* %tens.i, align 8
  %sub.i = sub nsw i64 %4, %conv9.i
  store i64 %sub.i, i64* %tens.i, align 8
  %digit_count.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 5
  %5 = load i32, i32* %digit_count.i, align 8
  %cmp10.i = icmp eq i32 %5, 800
  br i1 %cmp10.i, label %if.then12.i, label %if.else.i

if.then12.i:
  %inc.i = add nsw i64 %sub.i, 1
  store i64 %inc.i, i64* %tens.i, align 8
  %cmp14.i = icmp ugt i32 %sub, 0
  %conv15.i = zext i1 %cmp14.i to i32
  %is_inexact.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 4
  %6 = load i8, i8* %is_inexact.i, align 1
  %tobool.i = trunc i8 %6 to i1
  %conv16.i = zext i1 %tobool.i to i32
  %or.i = or i32 %conv16.i, %conv15.i
  %tobool17.i = icmp ne i32 %or.i, 0
  %frombool.i = zext i1 %tobool17.i to i8
  store i8 %frombool.i, i8* %is_inexact.i, align 1
  br label %if.end58

if.else.i:
  %digits.i = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 8
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %digits.i, i32 zeroext 10, i32 zeroext %sub) nounwind
  %count.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %digits.i, i32 0, i32 0
  %7 = load i32, i32* %count.i, align 8
  %cmp19.i = icmp ugt i32 %7, 0
  %conv20.i = zext i1 %cmp19.i to i32
  %8 = load i32, i32* %digit_count.i, align 8
  %add22.i = add nsw i32 %8, %conv20.i
  store i32 %add22.i, i32* %digit_count.i, align 8
  br label %if.end58

if.else:
  switch i32 %conv.i, label %if.else54 [
    i32 46, label %land.lhs.true
    i32 101, label %land.lhs.true40
    i32 69, label %land.lhs.true40
  ]

land.lhs.true:
  %9 = load i32, i32* %part, align 8
  %cmp28 = icmp eq i32 %9, 1
  br i1 %cmp28, label %if.then30, label %if.else32

if.then30:
  store i32 2, i32* %part, align 8
  br label %if.end58

if.else32:
  switch i32 %conv.i, label %if.else54 [
    i32 101, label %land.lhs.true40
    i32 69, label %land.lhs.true40
  ]

land.lhs.true40:
  %10 = load i32, i32* %part, align 8
  switch i32 %10, label %if.else54 [
    i32 1, label %land.lhs.true48
    i32 2, label %land.lhs.true48
  ]

land.lhs.true48:
  %has_digits = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 1
  %11 = load i8, i8* %has_digits, align 4
  %tobool49 = trunc i8 %11 to i1
  br i1 %tobool49, label %if.then51, label %if.else54

if.then51:
  store i32 3, i32* %part, align 8
  store i8 0, i8* %has_digits, align 4
  br label %if.end58

if.else54:
  store i32 5, i32* %part, align 8
  br label %if.end58

if.end58:
  ret void
}

define internal zeroext i1 @rt.imp_real_reader_finish(%struct.imp_real_reader* %reader, double* %real) noinline nounwind {
entry:
  %tens1 = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 6
  %0 = load i64, i64* %tens1, align 8
  %has_negative_exponent = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 3
  %1 = load i8, i8* %has_negative_exponent, align 2
  %tobool = trunc i8 %1 to i1
  br i1 %tobool, label %cond.true, label %cond.false

cond.true:
  %exponent = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 7
  %2 = load i64, i64* %exponent, align 8
  %sub = sub nsw i64 0, %2
  br label %cond.end

cond.false:
  %exponent2 = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 7
  %3 = load i64, i64* %exponent2, align 8
  br label %cond.end

cond.end:
  %cond = phi i64 [ %sub, %cond.true ], [ %3, %cond.false ]
  %add = add nsw i64 %0, %cond
  %digit_count = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 5
  %4 = load i32, i32* %digit_count, align 8
  %conv = sext i32 %4 to i64
  %add3 = add nsw i64 %add, %conv
  %cmp = icmp eq i32 %4, 0
  %cmp6 = icmp slt i64 %add3, -324
  %or.cond = select i1 %cmp, i1 true, i1 %cmp6
  br i1 %or.cond, label %if.end29, label %if.else

if.else:
  %cmp8 = icmp sgt i64 %add3, 309
  br i1 %cmp8, label %return, label %if.else11

if.else11:
  %cmp13 = icmp sle i32 %4, 15
  %cmp15 = icmp sge i64 %add, -22
  %or.cond17 = select i1 %cmp13, i1 %cmp15, i1 false
  %cmp18 = icmp sle i64 %add, 22
  %or.cond18 = select i1 %or.cond17, i1 %cmp18, i1 false
  br i1 %or.cond18, label %if.then20, label %if.else23

if.then20:
  %digits = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 8
  %conv21 = trunc i64 %add to i32
  %count.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %digits, i32 0, i32 0
  %5 = load i32, i32* %count.i, align 4
  %cmp.i = icmp ugt i32 %5, 1
  br i1 %cmp.i, label %cond.true.i, label %cond.end.i

cond.true.i:
  %limbs.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %digits, i32 0, i32 1
  %arrayidx.i = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i, i64 0, i64 1
  %6 = load i32, i32* %arrayidx.i, align 4
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i32 [ %6, %cond.true.i ], [ 0, %if.then20 ]
  %conv.i = zext i32 %cond.i to i64
  %shl.i = shl i64 %conv.i, 32
  %limbs1.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %digits, i32 0, i32 1
  %arrayidx2.i = getelementptr inbounds [128 x i32], [128 x i32]* %limbs1.i, i64 0, i64 0
  %7 = load i32, i32* %arrayidx2.i, align 4
  %conv3.i = zext i32 %7 to i64
  %or.i = or i64 %shl.i, %conv3.i
  %conv4.i = sitofp i64 %or.i to double
  br label %for.cond.i

for.cond.i:
  %power.0.i = phi double [ 1.000000e+00, %cond.end.i ], [ %mul.i, %for.body.i ]
  %i.0.i = phi i32 [ 0, %cond.end.i ], [ %inc.i, %for.body.i ]
  %cmp5.i = icmp slt i32 %i.0.i, %conv21
  %sub.i = sub nsw i32 0, %conv21
  %cmp7.i = icmp slt i32 %i.0.i, %sub.i
  %8 = select i1 %cmp5.i, i1 true, i1 %cmp7.i
  br i1 %8, label %for.body.i, label %for.end.i

for.body.i:
  %mul.i = fmul double %power.0.i, 1.000000e+01
  %inc.i = add nsw i32 %i.0.i, 1
  br label %for.cond.i

for.end.i:
  %cmp9.i = icmp slt i32 %conv21, 0
  br i1 %cmp9.i, label %cond.true11.i, label %cond.false12.i

cond.true11.i:
  %div.i = fdiv double %conv4.i, %power.0.i
  br label %scale_short.exit

cond.false12.i:
  %mul13.i = fmul double %conv4.i, %power.0.i
  br label %scale_short.exit

scale_short.exit:
  %cond15.i = phi double [ %div.i, %cond.true11.i ], [ %mul13.i, %cond.false12.i ]
  %9 = bitcast double %cond15.i to i64
  br label %if.end29

if.else23:
  %digits24 = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 8
  %conv25 = trunc i64 %add to i32
  %is_inexact = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 4
  %10 = load i8, i8* %is_inexact, align 1
  %tobool26 = trunc i8 %10 to i1
  %call27 = call i64 @rt.divide(%struct.imp_bignum* %digits24, i32 signext %conv25, i1 zeroext %tobool26)
  br label %if.end29

if.end29:
  %bits.1 = phi i64 [ 0, %cond.end ], [ %9, %scale_short.exit ], [ %call27, %if.else23 ]
  %is_negative = getelementptr inbounds %struct.imp_real_reader, %struct.imp_real_reader* %reader, i32 0, i32 2
  %11 = load i8, i8* %is_negative, align 1
  %tobool30 = trunc i8 %11 to i1
  %conv31 = zext i1 %tobool30 to i64
  %shl = shl i64 %conv31, 63
  %or = or i64 %bits.1, %shl
  %12 = bitcast i64 %or to double
  store double %12, double* %real, align 8
  %shr = lshr i64 %bits.1, 52
  %cmp33 = icmp ult i64 %shr, 2047
  br label %return

return:
  %retval.0 = phi i1 [ %cmp33, %if.end29 ], [ false, %if.else ]
  ret i1 %retval.0
}

define internal i64 @rt.divide(%struct.imp_bignum* %rest, i32 signext %tens, i1 zeroext %is_inexact) noinline nounwind {
entry:
  %unit = alloca %struct.imp_bignum, align 4
  call void @rt.imp_bignum_set(%struct.imp_bignum* %unit, i64 1)
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %rest, i32 signext 0, i32 signext %tens)
  %sub = sub nsw i32 0, %tens
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %unit, i32 signext 0, i32 signext %sub)
  %count.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %rest, i32 0, i32 0
  %0 = load i32, i32* %count.i, align 4
  %mul.i = mul i32 32, %0
  %limbs.i = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %rest, i32 0, i32 1
  %sub.i = sub i32 %0, 1
  %idxprom.i = zext i32 %sub.i to i64
  %arrayidx.i = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i, i64 0, i64 %idxprom.i
  %1 = load i32, i32* %arrayidx.i, align 4
  %2 = call i32 @llvm.ctlz.i32(i32 %1, i1 false) nounwind
  %sub2.i = sub nsw i32 %mul.i, %2
  %count.i18 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %unit, i32 0, i32 0
  %3 = load i32, i32* %count.i18, align 4
  %mul.i19 = mul i32 32, %3
  %limbs.i20 = getelementptr inbounds %struct.imp_bignum, %struct.imp_bignum* %unit, i32 0, i32 1
  %sub.i21 = sub i32 %3, 1
  %idxprom.i22 = zext i32 %sub.i21 to i64
  %arrayidx.i23 = getelementptr inbounds [128 x i32], [128 x i32]* %limbs.i20, i64 0, i64 %idxprom.i22
  %4 = load i32, i32* %arrayidx.i23, align 4
  %5 = call i32 @llvm.ctlz.i32(i32 %4, i1 false) nounwind
  %sub2.i24 = sub nsw i32 %mul.i19, %5
  %sub2 = sub nsw i32 %sub2.i, %sub2.i24
  %add = add nsw i32 %sub2, 1
  %cmp = icmp sgt i32 %add, -1074
  %add. = select i1 %cmp, i32 %add, i32 -1074
  %sub3 = sub nsw i32 0, %add.
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %rest, i32 signext %sub3, i32 signext 0)
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %unit, i32 signext %add., i32 signext 0)
  br label %for.cond

for.cond:
  %twos.0 = phi i32 [ %add., %entry ], [ %dec, %for.body ]
  %significand.0 = phi i64 [ 0, %entry ], [ %add7, %for.body ]
  %shr = lshr i64 %significand.0, 52
  %cmp4 = icmp eq i64 %shr, 0
  %cmp5 = icmp sgt i32 %twos.0, -1074
  %spec.select = select i1 %cmp4, i1 %cmp5, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %rest, i32 zeroext 2, i32 zeroext 0)
  %mul = mul i64 2, %significand.0
  %call6 = call zeroext i32 @rt.imp_bignum_divide(%struct.imp_bignum* %rest, %struct.imp_bignum* %unit)
  %conv = zext i32 %call6 to i64
  %add7 = add i64 %mul, %conv
  %dec = add nsw i32 %twos.0, -1
  br label %for.cond

for.end:
  %call8 = call signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %rest, %struct.imp_bignum* %rest, %struct.imp_bignum* %unit)
  br i1 %is_inexact, label %lor.end, label %lor.rhs

lor.rhs:
  %rem = urem i64 %significand.0, 2
  %tobool10 = icmp ne i64 %rem, 0
  br label %lor.end

lor.end:
  %6 = phi i1 [ true, %for.end ], [ %tobool10, %lor.rhs ]
  %lor.ext = zext i1 %6 to i32
  %add11 = add nsw i32 %call8, %lor.ext
  %cmp12 = icmp sgt i32 %add11, 0
  %conv13 = zext i1 %cmp12 to i32
  %conv14 = sext i32 %conv13 to i64
  %add15 = add i64 %significand.0, %conv14
  %sub16 = sub nsw i32 %twos.0, -1074
  %conv17 = sext i32 %sub16 to i64
  %shl = shl i64 %conv17, 52
  %add18 = add i64 %shl, %add15
  ret i64 %add18
}

declare i32 @llvm.ctlz.i32(i32, i1 immarg) nounwind

define internal i64 @rt.imp_write_shortest(double %real, i8* %text) noinline nounwind {
entry:
  %end = alloca i8*, align 8
  %bits = alloca i64, align 8
  %d = alloca %struct.division, align 4
  %digits = alloca [20 x i8], align 1
  store i8* %text, i8** %end, align 8
  %call = call zeroext i1 @rt.write_sign(double %real, i8** %end, i64* %bits)
  br i1 %call, label %if.end, label %if.then

if.then:
  %0 = load i8*, i8** %end, align 8
  %sub.ptr.lhs.cast = ptrtoint i8* %0 to i64
  %sub.ptr.rhs.cast = ptrtoint i8* %text to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  br label %return

if.end:
  %point = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 5
  store i32 0, i32* %point, align 4
  %1 = load i64, i64* %bits, align 8
  %arraydecay = getelementptr inbounds [20 x i8], [20 x i8]* %digits, i64 0, i64 0
  %shr.i = lshr i64 %1, 52
  %conv.i = trunc i64 %shr.i to i32
  %sub.i = sub nsw i32 %conv.i, 1075
  %add.i = add nsw i32 %sub.i, 52
  %add1.i = add nsw i32 %add.i, 1
  %cmp.i = icmp sgt i32 %add1.i, 0
  br i1 %cmp.i, label %cond.true.i, label %cond.end.i

cond.true.i:
  %mul.i = mul nsw i32 %add1.i, 30103
  %div.i = sdiv i32 %mul.i, 100000
  %add3.i = add nsw i32 %div.i, 1
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i32 [ %add3.i, %cond.true.i ], [ 0, %if.end ]
  %sub4.i = sub nsw i32 15, %cond.i
  %shl.i = shl i64 %1, 12
  %cmp5.i = icmp eq i64 %shl.i, 0
  %sub.i.i = sub nsw i32 1075, %conv.i
  %cmp.i.i = icmp slt i32 %sub.i.i, 1
  %cmp2.i.i = icmp sgt i32 %sub.i.i, 63
  %or.cond.i.i = or i1 %cmp.i.i, %cmp2.i.i
  %cmp5.i.i = icmp slt i32 %sub4.i, 0
  %or.cond19.i.i = or i1 %or.cond.i.i, %cmp5.i.i
  %cmp8.i.i = icmp sge i32 %sub4.i, 20
  %or.cond20.i.i = or i1 %or.cond19.i.i, %cmp8.i.i
  br i1 %or.cond20.i.i, label %scale.exit.i, label %if.end.i.i

if.end.i.i:
  %and.i.i = and i64 %1, 4503599627370495
  %or.i.i = or i64 4503599627370496, %and.i.i
  %conv10.i.i = zext i64 %or.i.i to i128
  %idxprom.i.i = sext i32 %sub4.i to i64
  %arrayidx.i.i = getelementptr inbounds [20 x i64], [20 x i64]* @rt.imp_powers_of_ten, i64 0, i64 %idxprom.i.i
  %2 = load i64, i64* %arrayidx.i.i, align 8
  %conv11.i.i = zext i64 %2 to i128
  %mul.i.i = mul i128 %conv10.i.i, %conv11.i.i
  %shr12.i.i = lshr i128 %mul.i.i, 64
  %conv13.i.i = trunc i128 %shr12.i.i to i64
  %shr14.i.i = lshr i64 %conv13.i.i, 1
  %sub15.i.i = sub nsw i32 %sub.i.i, 1
  %sh_prom.i.i = zext i32 %sub15.i.i to i64
  %shr16.i.i = lshr i64 %shr14.i.i, %sh_prom.i.i
  %cmp17.i.i = icmp ne i64 %shr16.i.i, 0
  br i1 %cmp17.i.i, label %scale.exit.i, label %if.end20.i.i

if.end20.i.i:
  %sh_prom21.i.i = zext i32 %sub.i.i to i64
  %shl.i.i = shl i64 1, %sh_prom21.i.i
  %sub22.i.i = sub nsw i32 64, %sub.i.i
  %sh_prom23.i.i = zext i32 %sub22.i.i to i64
  %shl24.i.i = shl i64 %conv13.i.i, %sh_prom23.i.i
  %conv25.i.i = trunc i128 %mul.i.i to i64
  %shr27.i.i = lshr i64 %conv25.i.i, %sh_prom21.i.i
  %or28.i.i = or i64 %shl24.i.i, %shr27.i.i
  %sub30.i.i = sub i64 %shl.i.i, 1
  %and31.i.i = and i64 %conv25.i.i, %sub30.i.i
  %mul32.i.i = mul i64 2, %and31.i.i
  %rem.i.i = urem i64 %or28.i.i, 2
  %add.i.i = add i64 %mul32.i.i, %rem.i.i
  %cmp33.i.i = icmp ugt i64 %add.i.i, %shl.i.i
  %conv35.i.i = zext i1 %cmp33.i.i to i64
  %add36.i.i = add i64 %or28.i.i, %conv35.i.i
  %sub39.i.i = sub i64 %shl.i.i, %and31.i.i
  %cond.i.i = select i1 %cmp33.i.i, i64 %sub39.i.i, i64 %and31.i.i
  %mul40.i.i = mul i64 2, %cond.i.i
  %cmp41.i.i = icmp ult i64 %or28.i.i, 9223372036854775807
  br label %scale.exit.i

scale.exit.i:
  %scaled.0.i = phi i64 [ undef, %cond.end.i ], [ undef, %if.end.i.i ], [ %add36.i.i, %if.end20.i.i ]
  %twice_error.0.i = phi i64 [ undef, %cond.end.i ], [ undef, %if.end.i.i ], [ %mul40.i.i, %if.end20.i.i ]
  %retval.0.i.i = phi i1 [ %cmp41.i.i, %if.end20.i.i ], [ false, %cond.end.i ], [ false, %if.end.i.i ]
  br i1 %retval.0.i.i, label %lor.lhs.false.i, label %find_short.exit

lor.lhs.false.i:
  %idxprom.i = sext i32 %sub4.i to i64
  %arrayidx.i = getelementptr inbounds [20 x i64], [20 x i64]* @rt.imp_powers_of_ten, i64 0, i64 %idxprom.i
  %3 = load i64, i64* %arrayidx.i, align 8
  %conv7.i = zext i1 %cmp5.i to i32
  %sh_prom.i = zext i32 %conv7.i to i64
  %shr8.i = lshr i64 %3, %sh_prom.i
  %cmp9.i = icmp uge i64 %twice_error.0.i, %shr8.i
  br i1 %cmp9.i, label %find_short.exit, label %if.end.i

if.end.i:
  %call11.i = call i64 @rt.imp_decimal_write(i64 %scaled.0.i, i8* %arraydecay) nounwind
  %conv12.i = trunc i64 %call11.i to i32
  %sub13.i = sub nsw i32 %conv12.i, %sub4.i
  store i32 %sub13.i, i32* %point, align 4
  br label %while.cond.i

while.cond.i:
  %count.0.i = phi i32 [ %conv12.i, %if.end.i ], [ %dec.i, %while.body.i ]
  %cmp14.i = icmp sgt i32 %count.0.i, 0
  br i1 %cmp14.i, label %land.rhs.i, label %find_short.exit

land.rhs.i:
  %sub16.i = sub nsw i32 %count.0.i, 1
  %idxprom17.i = sext i32 %sub16.i to i64
  %arrayidx18.i = getelementptr inbounds i8, i8* %arraydecay, i64 %idxprom17.i
  %4 = load i8, i8* %arrayidx18.i, align 1
  %conv19.i = zext i8 %4 to i32
  %cmp20.i = icmp eq i32 %conv19.i, 48
  br i1 %cmp20.i, label %while.body.i, label %find_short.exit

while.body.i:
  %dec.i = add nsw i32 %count.0.i, -1
  br label %while.cond.i

find_short.exit:
  %retval.0.i = phi i32 [ 0, %lor.lhs.false.i ], [ 0, %scale.exit.i ], [ %count.0.i, %while.cond.i ], [ %count.0.i, %land.rhs.i ]
  %cmp = icmp eq i32 %retval.0.i, 0
  br i1 %cmp, label %land.lhs.true, label %if.end7

land.lhs.true:
  %5 = load i64, i64* %bits, align 8
  %cmp3 = icmp ugt i64 %5, 0
  br i1 %cmp3, label %if.then4, label %if.end7

if.then4:
  call void @rt.start_division(%struct.division* %d, i64 %5)
  br label %for.cond.i

for.cond.i:
  %count.0.i16 = phi i32 [ 0, %if.then4 ], [ %count.1.i, %if.end33.i ]
  %rest.i.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %rest.i.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %unit.i.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 1
  %call.i.i = call zeroext i32 @rt.imp_bignum_divide(%struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %unit.i.i) nounwind
  %add.i.i17 = add i32 48, %call.i.i
  %conv.i.i = trunc i32 %add.i.i17 to i8
  %below.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 2
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %below.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %above.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 3
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %above.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %call2.i = call signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %below.i, %struct.imp_bignum* null, %struct.imp_bignum* %rest.i.i) nounwind
  %ends_count.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 4
  %6 = load i8, i8* %ends_count.i, align 4
  %tobool.i = trunc i8 %6 to i1
  %conv.i18 = zext i1 %tobool.i to i32
  %add.i19 = add nsw i32 %call2.i, %conv.i18
  %cmp.i20 = icmp sgt i32 %add.i19, 0
  %call6.i = call signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %above.i, %struct.imp_bignum* %unit.i.i) nounwind
  %7 = load i8, i8* %ends_count.i, align 4
  %tobool8.i = trunc i8 %7 to i1
  %conv9.i = zext i1 %tobool8.i to i32
  %add10.i = add nsw i32 %call6.i, %conv9.i
  %cmp11.i = icmp sgt i32 %add10.i, 0
  %conv14.i = zext i8 %conv.i.i to i32
  br i1 %cmp11.i, label %land.rhs.i21, label %land.end.i

land.rhs.i21:
  br i1 %cmp.i20, label %lor.rhs.i, label %lor.lhs.false.critedge.i

lor.rhs.i:
  %call.i21.i = call signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %unit.i.i) nounwind
  %rem.i.i22 = srem i32 %conv14.i, 2
  %add.i23.i = add nsw i32 %call.i21.i, %rem.i.i22
  %cmp.i.i23 = icmp sgt i32 %add.i23.i, 0
  br label %land.end.i

land.end.i:
  %8 = phi i1 [ false, %for.cond.i ], [ %cmp.i.i23, %lor.rhs.i ]
  %land.ext.i = zext i1 %8 to i32
  %add20.i = add nsw i32 %conv14.i, %land.ext.i
  %conv21.i = trunc i32 %add20.i to i8
  %idxprom.i24 = sext i32 %count.0.i16 to i64
  %arrayidx.i25 = getelementptr inbounds i8, i8* %arraydecay, i64 %idxprom.i24
  store i8 %conv21.i, i8* %arrayidx.i25, align 1
  %brmerge.i = select i1 %cmp.i20, i1 true, i1 %cmp11.i
  br i1 %brmerge.i, label %find_shortest.exit, label %if.end.i26

lor.lhs.false.critedge.i:
  %add20.c.i = add nsw i32 %conv14.i, 1
  %conv21.c.i = trunc i32 %add20.c.i to i8
  %idxprom.c.i = sext i32 %count.0.i16 to i64
  %arrayidx.c.i = getelementptr inbounds i8, i8* %arraydecay, i64 %idxprom.c.i
  store i8 %conv21.c.i, i8* %arrayidx.c.i, align 1
  br label %find_shortest.exit

if.end.i26:
  %cmp27.i = icmp eq i32 %count.0.i16, 0
  %cmp30.i = icmp eq i32 %conv14.i, 48
  %or.cond.i = select i1 %cmp27.i, i1 %cmp30.i, i1 false
  br i1 %or.cond.i, label %if.then32.i, label %if.else.i

if.then32.i:
  %9 = load i32, i32* %point, align 4
  %dec.i27 = add nsw i32 %9, -1
  store i32 %dec.i27, i32* %point, align 4
  br label %if.end33.i

if.else.i:
  %inc.i = add nsw i32 %count.0.i16, 1
  br label %if.end33.i

if.end33.i:
  %count.1.i = phi i32 [ %count.0.i16, %if.then32.i ], [ %inc.i, %if.else.i ]
  br label %for.cond.i

find_shortest.exit:
  %add26.i = add nsw i32 %count.0.i16, 1
  br label %if.end7

if.end7:
  %count.0 = phi i32 [ %add26.i, %find_shortest.exit ], [ %retval.0.i, %land.lhs.true ], [ %retval.0.i, %find_short.exit ]
  %10 = load i32, i32* %point, align 4
  %cmp9 = icmp sge i32 %10, -3
  %cmp11 = icmp sle i32 %10, 16
  %spec.select = select i1 %cmp9, i1 %cmp11, i1 false
  %cond = select i1 %spec.select, i32 %10, i32 1
  %cmp14 = icmp sgt i32 %cond, 0
  %sub = sub nsw i32 %cond, 1
  %cond18 = select i1 %cmp14, i32 0, i32 %sub
  br label %for.cond

for.cond:
  %i.0 = phi i32 [ %cond18, %if.end7 ], [ %inc, %cond.end35 ]
  %cmp19 = icmp slt i32 %i.0, %count.0
  %conv = zext i1 %spec.select to i32
  %add = add nsw i32 %cond, %conv
  %cmp21 = icmp slt i32 %i.0, %add
  %11 = select i1 %cmp19, i1 true, i1 %cmp21
  br i1 %11, label %for.body, label %for.end

for.body:
  %cmp23 = icmp eq i32 %i.0, %cond
  br i1 %cmp23, label %if.then25, label %if.end26

if.then25:
  %12 = load i8*, i8** %end, align 8
  %incdec.ptr = getelementptr inbounds i8, i8* %12, i32 1
  store i8* %incdec.ptr, i8** %end, align 8
  store i8 46, i8* %12, align 1
  br label %if.end26

if.end26:
  %cmp27 = icmp sge i32 %i.0, 0
  %cmp27.not = xor i1 %cmp27, true
  %cmp19.not = xor i1 %cmp19, true
  %brmerge = select i1 %cmp27.not, i1 true, i1 %cmp19.not
  br i1 %brmerge, label %cond.end35, label %cond.true32

cond.true32:
  %idxprom = sext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds [20 x i8], [20 x i8]* %digits, i64 0, i64 %idxprom
  %13 = load i8, i8* %arrayidx, align 1
  %conv33 = zext i8 %13 to i32
  br label %cond.end35

cond.end35:
  %cond36 = phi i32 [ %conv33, %cond.true32 ], [ 48, %if.end26 ]
  %conv37 = trunc i32 %cond36 to i8
  %14 = load i8*, i8** %end, align 8
  %incdec.ptr38 = getelementptr inbounds i8, i8* %14, i32 1
  store i8* %incdec.ptr38, i8** %end, align 8
  store i8 %conv37, i8* %14, align 1
  %inc = add nsw i32 %i.0, 1
  br label %for.cond

for.end:
  br i1 %spec.select, label %cond.true41, label %cond.false42

cond.true41:
  %15 = load i8*, i8** %end, align 8
  br label %cond.end46

cond.false42:
  %16 = load i8*, i8** %end, align 8
  %17 = load i32, i32* %point, align 4
  %sub44 = sub nsw i32 %17, 1
  %cmp.i28 = icmp slt i32 %sub44, 0
  %sub.i29 = sub nsw i32 0, %sub44
  %cond.i30 = select i1 %cmp.i28, i32 %sub.i29, i32 %sub44
  %incdec.ptr.i = getelementptr inbounds i8, i8* %16, i32 1
  store i8 101, i8* %16, align 1
  %cond2.i = select i1 %cmp.i28, i32 45, i32 43
  %conv.i31 = trunc i32 %cond2.i to i8
  %incdec.ptr3.i = getelementptr inbounds i8, i8* %incdec.ptr.i, i32 1
  store i8 %conv.i31, i8* %incdec.ptr.i, align 1
  %cmp4.i = icmp sge i32 %cond.i30, 100
  br i1 %cmp4.i, label %if.then.i, label %write_exponent.exit

if.then.i:
  %div.i32 = sdiv i32 %cond.i30, 100
  %add.i33 = add nsw i32 48, %div.i32
  %conv6.i = trunc i32 %add.i33 to i8
  %incdec.ptr7.i = getelementptr inbounds i8, i8* %incdec.ptr3.i, i32 1
  store i8 %conv6.i, i8* %incdec.ptr3.i, align 1
  br label %write_exponent.exit

write_exponent.exit:
  %end.addr.0.i = phi i8* [ %incdec.ptr7.i, %if.then.i ], [ %incdec.ptr3.i, %cond.false42 ]
  %div8.i = sdiv i32 %cond.i30, 10
  %rem.i = srem i32 %div8.i, 10
  %add9.i = add nsw i32 48, %rem.i
  %conv10.i = trunc i32 %add9.i to i8
  %incdec.ptr11.i = getelementptr inbounds i8, i8* %end.addr.0.i, i32 1
  store i8 %conv10.i, i8* %end.addr.0.i, align 1
  %rem12.i = srem i32 %cond.i30, 10
  %add13.i = add nsw i32 48, %rem12.i
  %conv14.i34 = trunc i32 %add13.i to i8
  %incdec.ptr15.i = getelementptr inbounds i8, i8* %incdec.ptr11.i, i32 1
  store i8 %conv14.i34, i8* %incdec.ptr11.i, align 1
  br label %cond.end46

cond.end46:
  %cond47 = phi i8* [ %15, %cond.true41 ], [ %incdec.ptr15.i, %write_exponent.exit ]
  %sub.ptr.lhs.cast48 = ptrtoint i8* %cond47 to i64
  %sub.ptr.rhs.cast49 = ptrtoint i8* %text to i64
  %sub.ptr.sub50 = sub i64 %sub.ptr.lhs.cast48, %sub.ptr.rhs.cast49
  br label %return

return:
  %retval.0 = phi i64 [ %sub.ptr.sub50, %cond.end46 ], [ %sub.ptr.sub, %if.then ]
  ret i64 %retval.0
}

define internal zeroext i1 @rt.write_sign(double %real, i8** %text, i64* %bits) noinline nounwind {
entry:
  %0 = bitcast double %real to i64
  %and = and i64 %0, 9223372036854775807
  store i64 %and, i64* %bits, align 8
  %cmp = icmp slt i64 %0, 0
  %cmp2 = icmp ule i64 %and, 9218868437227405312
  %or.cond = and i1 %cmp, %cmp2
  br i1 %or.cond, label %if.then, label %if.end

if.then:
  %1 = load i8*, i8** %text, align 8
  %incdec.ptr = getelementptr inbounds i8, i8* %1, i32 1
  store i8* %incdec.ptr, i8** %text, align 8
  store i8 45, i8* %1, align 1
  br label %if.end

if.end:
  %2 = load i64, i64* %bits, align 8
  %cmp3 = icmp ult i64 %2, 9218868437227405312
  br i1 %cmp3, label %return, label %if.end5

if.end5:
  %cmp6 = icmp eq i64 %2, 9218868437227405312
  %cond = select i1 %cmp6, i8* getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.302, i64 0, i64 0), i8* getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.1.303, i64 0, i64 0)
  br label %for.cond

for.cond:
  %word.0 = phi i8* [ %cond, %if.end5 ], [ %incdec.ptr10, %for.body ]
  %3 = load i8, i8* %word.0, align 1
  %conv = zext i8 %3 to i32
  %cmp7 = icmp ne i32 %conv, 0
  br i1 %cmp7, label %for.body, label %return

for.body:
  %4 = load i8*, i8** %text, align 8
  %incdec.ptr9 = getelementptr inbounds i8, i8* %4, i32 1
  store i8* %incdec.ptr9, i8** %text, align 8
  store i8 %3, i8* %4, align 1
  %incdec.ptr10 = getelementptr inbounds i8, i8* %word.0, i32 1
  br label %for.cond

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %for.cond ]
  ret i1 %retval.0
}

define internal void @rt.start_division(%struct.division* %d, i64 %bits) noinline nounwind {
entry:
  %shr = lshr i64 %bits, 52
  %conv = trunc i64 %shr to i32
  %and = and i64 %bits, 4503599627370495
  %cmp = icmp sgt i32 %conv, 0
  %conv1 = zext i1 %cmp to i32
  %conv2 = sext i32 %conv1 to i64
  %shl = shl i64 %conv2, 52
  %or = or i64 %and, %shl
  %conv. = select i1 %cmp, i32 %conv, i32 1
  %sub = sub nsw i32 %conv., 1075
  %add = add nsw i32 %sub, 64
  %or5 = or i64 %or, 1
  %0 = call i64 @llvm.ctlz.i64(i64 %or5, i1 false)
  %cast = trunc i64 %0 to i32
  %sub6 = sub nsw i32 %add, %cast
  %mul = mul nsw i32 %sub6, 30103
  %div = sdiv i32 %mul, 100000
  %add7 = add nsw i32 %div, 1
  %point = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 5
  store i32 %add7, i32* %point, align 4
  %rem = urem i64 %or, 2
  %cmp8 = icmp eq i64 %rem, 0
  %ends_count = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 4
  %frombool = zext i1 %cmp8 to i8
  store i8 %frombool, i8* %ends_count, align 4
  %rest = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  %mul10 = mul i64 4, %or
  call void @rt.imp_bignum_set(%struct.imp_bignum* %rest, i64 %mul10)
  %unit = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 1
  call void @rt.imp_bignum_set(%struct.imp_bignum* %unit, i64 4)
  %above = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 3
  call void @rt.imp_bignum_set(%struct.imp_bignum* %above, i64 2)
  %below = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 2
  %cmp11 = icmp eq i64 %and, 0
  %cmp13 = icmp sgt i32 %conv, 1
  %1 = select i1 %cmp11, i1 %cmp13, i1 false
  %cond15 = select i1 %1, i32 1, i32 2
  %conv16 = sext i32 %cond15 to i64
  call void @rt.imp_bignum_set(%struct.imp_bignum* %below, i64 %conv16)
  %2 = load i32, i32* %point, align 4
  %sub19 = sub nsw i32 0, %2
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %rest, i32 signext %sub, i32 signext %sub19)
  %3 = load i32, i32* %point, align 4
  %sub22 = sub nsw i32 0, %3
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %above, i32 signext %sub, i32 signext %sub22)
  %4 = load i32, i32* %point, align 4
  %sub25 = sub nsw i32 0, %4
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %below, i32 signext %sub, i32 signext %sub25)
  %sub27 = sub nsw i32 0, %sub
  %5 = load i32, i32* %point, align 4
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %unit, i32 signext %sub27, i32 signext %5)
  ret void
}

define internal i64 @rt.imp_write_fixed(double %real, i32 signext %places, i8* %text) noinline nounwind {
entry:
  %end = alloca i8*, align 8
  %bits = alloca i64, align 8
  %digits = alloca [332 x i8], align 1
  store i8* %text, i8** %end, align 8
  %call = call zeroext i1 @rt.write_sign(double %real, i8** %end, i64* %bits)
  br i1 %call, label %if.end, label %if.then

if.then:
  %0 = load i8*, i8** %end, align 8
  %sub.ptr.lhs.cast = ptrtoint i8* %0 to i64
  %sub.ptr.rhs.cast = ptrtoint i8* %text to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  br label %return

if.end:
  %1 = bitcast [332 x i8]* %digits to i8*
  call void @llvm.memset.p0i8.i64(i8* align 1 %1, i8 0, i64 332, i1 false)
  %2 = load i64, i64* %bits, align 8
  %cmp = icmp eq i64 %2, 0
  br i1 %cmp, label %cond.true, label %lor.lhs.false

lor.lhs.false:
  %shr.i = lshr i64 %2, 52
  %conv.i = trunc i64 %shr.i to i32
  %sub.i = sub nsw i32 1075, %conv.i
  %cmp.i = icmp slt i32 %sub.i, 1
  %cmp2.i = icmp sgt i32 %sub.i, 63
  %or.cond.i = or i1 %cmp.i, %cmp2.i
  %cmp5.i = icmp slt i32 %places, 0
  %or.cond19.i = or i1 %or.cond.i, %cmp5.i
  %cmp8.i = icmp sge i32 %places, 20
  %or.cond20.i = or i1 %or.cond19.i, %cmp8.i
  br i1 %or.cond20.i, label %scale.exit, label %if.end.i

if.end.i:
  %and.i = and i64 %2, 4503599627370495
  %or.i = or i64 4503599627370496, %and.i
  %conv10.i = zext i64 %or.i to i128
  %idxprom.i = sext i32 %places to i64
  %arrayidx.i = getelementptr inbounds [20 x i64], [20 x i64]* @rt.imp_powers_of_ten, i64 0, i64 %idxprom.i
  %3 = load i64, i64* %arrayidx.i, align 8
  %conv11.i = zext i64 %3 to i128
  %mul.i = mul i128 %conv10.i, %conv11.i
  %shr12.i = lshr i128 %mul.i, 64
  %conv13.i = trunc i128 %shr12.i to i64
  %shr14.i = lshr i64 %conv13.i, 1
  %sub15.i = sub nsw i32 %sub.i, 1
  %sh_prom.i = zext i32 %sub15.i to i64
  %shr16.i = lshr i64 %shr14.i, %sh_prom.i
  %cmp17.i = icmp ne i64 %shr16.i, 0
  br i1 %cmp17.i, label %scale.exit, label %if.end20.i

if.end20.i:
  %sh_prom21.i = zext i32 %sub.i to i64
  %shl.i = shl i64 1, %sh_prom21.i
  %sub22.i = sub nsw i32 64, %sub.i
  %sh_prom23.i = zext i32 %sub22.i to i64
  %shl24.i = shl i64 %conv13.i, %sh_prom23.i
  %conv25.i = trunc i128 %mul.i to i64
  %shr27.i = lshr i64 %conv25.i, %sh_prom21.i
  %or28.i = or i64 %shl24.i, %shr27.i
  %sub30.i = sub i64 %shl.i, 1
  %and31.i = and i64 %conv25.i, %sub30.i
  %mul32.i = mul i64 2, %and31.i
  %rem.i = urem i64 %or28.i, 2
  %add.i = add i64 %mul32.i, %rem.i
  %cmp33.i = icmp ugt i64 %add.i, %shl.i
  %conv35.i = zext i1 %cmp33.i to i64
  %add36.i = add i64 %or28.i, %conv35.i
  %sub39.i = sub i64 %shl.i, %and31.i
  %cond.i = select i1 %cmp33.i, i64 %sub39.i, i64 %and31.i
  %cmp41.i = icmp ult i64 %or28.i, 9223372036854775807
  br label %scale.exit

scale.exit:
  %scaled.0 = phi i64 [ 0, %lor.lhs.false ], [ 0, %if.end.i ], [ %add36.i, %if.end20.i ]
  %retval.0.i = phi i1 [ %cmp41.i, %if.end20.i ], [ false, %lor.lhs.false ], [ false, %if.end.i ]
  br i1 %retval.0.i, label %cond.true, label %cond.false

cond.true:
  %scaled.1 = phi i64 [ 0, %if.end ], [ %scaled.0, %scale.exit ]
  %arraydecay = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 0
  %call2 = call i64 @rt.imp_decimal_write(i64 %scaled.1, i8* %arraydecay)
  %conv = trunc i64 %call2 to i32
  br label %cond.end

cond.false:
  %4 = load i64, i64* %bits, align 8
  %arraydecay3 = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 0
  %call4 = call signext i32 @rt.find_fixed(i64 %4, i32 signext %places, i8* %arraydecay3)
  br label %cond.end

cond.end:
  %cond = phi i32 [ %conv, %cond.true ], [ %call4, %cond.false ]
  %sub = sub nsw i32 %cond, %places
  %cmp5 = icmp sgt i32 %sub, 0
  %sub9 = sub nsw i32 %sub, 1
  %cond11 = select i1 %cmp5, i32 0, i32 %sub9
  br label %while.cond

while.cond:
  %first.0 = phi i32 [ %cond11, %cond.end ], [ %add, %land.rhs ]
  %add = add nsw i32 %first.0, 1
  %cmp12 = icmp slt i32 %add, %sub
  br i1 %cmp12, label %land.rhs, label %while.end

land.rhs:
  %idxprom = sext i32 %first.0 to i64
  %arrayidx = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom
  %5 = load i8, i8* %arrayidx, align 1
  %conv14 = zext i8 %5 to i32
  %cmp15 = icmp eq i32 %conv14, 48
  br i1 %cmp15, label %while.cond, label %while.end

while.end:
  br label %for.cond

for.cond:
  %i.0 = phi i32 [ %first.0, %while.end ], [ %inc34, %cond.end30 ]
  %cmp17 = icmp slt i32 %i.0, %cond
  br i1 %cmp17, label %for.body, label %for.end

for.body:
  %cmp19 = icmp eq i32 %i.0, %sub
  br i1 %cmp19, label %if.then21, label %if.end22

if.then21:
  %6 = load i8*, i8** %end, align 8
  %incdec.ptr = getelementptr inbounds i8, i8* %6, i32 1
  store i8* %incdec.ptr, i8** %end, align 8
  store i8 46, i8* %6, align 1
  br label %if.end22

if.end22:
  %cmp23 = icmp sge i32 %i.0, 0
  br i1 %cmp23, label %cond.true25, label %cond.end30

cond.true25:
  %idxprom26 = sext i32 %i.0 to i64
  %arrayidx27 = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom26
  %7 = load i8, i8* %arrayidx27, align 1
  %conv28 = zext i8 %7 to i32
  br label %cond.end30

cond.end30:
  %cond31 = phi i32 [ %conv28, %cond.true25 ], [ 48, %if.end22 ]
  %conv32 = trunc i32 %cond31 to i8
  %8 = load i8*, i8** %end, align 8
  %incdec.ptr33 = getelementptr inbounds i8, i8* %8, i32 1
  store i8* %incdec.ptr33, i8** %end, align 8
  store i8 %conv32, i8* %8, align 1
  %inc34 = add nsw i32 %i.0, 1
  br label %for.cond

for.end:
  %9 = load i8*, i8** %end, align 8
  %sub.ptr.lhs.cast35 = ptrtoint i8* %9 to i64
  %sub.ptr.rhs.cast36 = ptrtoint i8* %text to i64
  %sub.ptr.sub37 = sub i64 %sub.ptr.lhs.cast35, %sub.ptr.rhs.cast36
  br label %return

return:
  %retval.0 = phi i64 [ %sub.ptr.sub37, %for.end ], [ %sub.ptr.sub, %if.then ]
  ret i64 %retval.0
}

define internal signext i32 @rt.find_fixed(i64 %bits, i32 signext %places, i8* %digits) noinline nounwind {
entry:
  %d = alloca %struct.division, align 4
  call void @rt.start_division(%struct.division* %d, i64 %bits)
  %point = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 5
  %0 = load i32, i32* %point, align 4
  %cmp = icmp sgt i32 %0, 0
  %add = add nsw i32 %0, 1
  %cond = select i1 %cmp, i32 %add, i32 1
  %unit = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 1
  %sub = sub nsw i32 %cond, %0
  call void @rt.imp_bignum_raise(%struct.imp_bignum* %unit, i32 signext 0, i32 signext %sub)
  %add3 = add nsw i32 %cond, %places
  br label %for.cond

for.cond:
  %i.0 = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  %cmp4 = icmp slt i32 %i.0, %add3
  br i1 %cmp4, label %for.body, label %for.end

for.body:
  %rest.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  call void @rt.imp_bignum_scale(%struct.imp_bignum* %rest.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %call.i = call zeroext i32 @rt.imp_bignum_divide(%struct.imp_bignum* %rest.i, %struct.imp_bignum* %unit) nounwind
  %add.i = add i32 48, %call.i
  %conv.i = trunc i32 %add.i to i8
  %idxprom = sext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds i8, i8* %digits, i64 %idxprom
  store i8 %conv.i, i8* %arrayidx, align 1
  %inc = add nsw i32 %i.0, 1
  br label %for.cond

for.end:
  %sub5 = sub nsw i32 %add3, 1
  %idxprom6 = sext i32 %sub5 to i64
  %arrayidx7 = getelementptr inbounds i8, i8* %digits, i64 %idxprom6
  %1 = load i8, i8* %arrayidx7, align 1
  %rest.i14 = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  %call.i16 = call signext i32 @rt.imp_bignum_compare(%struct.imp_bignum* %rest.i14, %struct.imp_bignum* %rest.i14, %struct.imp_bignum* %unit) nounwind
  %conv.i17 = zext i8 %1 to i32
  %rem.i = srem i32 %conv.i17, 2
  %add.i18 = add nsw i32 %call.i16, %rem.i
  %cmp.i = icmp sgt i32 %add.i18, 0
  br i1 %cmp.i, label %for.cond11, label %if.end

for.cond11:
  %i9.0 = phi i32 [ %dec, %for.body16 ], [ %sub5, %for.end ]
  %idxprom12 = sext i32 %i9.0 to i64
  %arrayidx13 = getelementptr inbounds i8, i8* %digits, i64 %idxprom12
  %2 = load i8, i8* %arrayidx13, align 1
  %conv = zext i8 %2 to i32
  %cmp14 = icmp eq i32 %conv, 57
  br i1 %cmp14, label %for.body16, label %for.end20

for.body16:
  store i8 48, i8* %arrayidx13, align 1
  %dec = add nsw i32 %i9.0, -1
  br label %for.cond11

for.end20:
  %inc23 = add i8 %2, 1
  store i8 %inc23, i8* %arrayidx13, align 1
  br label %if.end

if.end:
  ret i32 %add3
}

define internal i64 @rt.imp_compare_texts([2 x i64] %a.coerce, [2 x i64] %b.coerce) noinline nounwind {
entry:
  %a.coerce.fca.0.extract = extractvalue [2 x i64] %a.coerce, 0
  %0 = inttoptr i64 %a.coerce.fca.0.extract to i8*
  %a.coerce.fca.1.extract = extractvalue [2 x i64] %a.coerce, 1
  %b.coerce.fca.0.extract = extractvalue [2 x i64] %b.coerce, 0
  %1 = inttoptr i64 %b.coerce.fca.0.extract to i8*
  %b.coerce.fca.1.extract = extractvalue [2 x i64] %b.coerce, 1
  %cmp = icmp slt i64 %a.coerce.fca.1.extract, %b.coerce.fca.1.extract
  %a.coerce.fca.1.extract.b.coerce.fca.1.extract = select i1 %cmp, i64 %a.coerce.fca.1.extract, i64 %b.coerce.fca.1.extract
  %cmp4 = icmp sgt i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 16
  br i1 %cmp4, label %cond.true5, label %cond.false7

cond.true5:
  %call = call signext i32 @memcmp(i8* %0, i8* %1, i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract)
  br label %cond.end11

cond.false7:
  %cmp.i.i = icmp sge i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 4
  br i1 %cmp.i.i, label %if.then.i.i, label %if.else.i.i

if.then.i.i:
  %cmp1.i.i = icmp sge i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 8
  %cond.i.i = select i1 %cmp1.i.i, i32 4, i32 0
  %conv.i.i = sext i32 %cond.i.i to i64
  %add.ptr.i.i = getelementptr inbounds i8, i8* %0, i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract
  %add.ptr2.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i, i64 -4
  %2 = load i8, i8* %0, align 1
  %conv.i.i.i = zext i8 %2 to i32
  %shl.i.i.i = shl i32 %conv.i.i.i, 24
  %arrayidx1.i.i.i = getelementptr inbounds i8, i8* %0, i64 1
  %3 = load i8, i8* %arrayidx1.i.i.i, align 1
  %conv2.i.i.i = zext i8 %3 to i32
  %shl3.i.i.i = shl i32 %conv2.i.i.i, 16
  %or.i.i.i = or i32 %shl.i.i.i, %shl3.i.i.i
  %arrayidx4.i.i.i = getelementptr inbounds i8, i8* %0, i64 2
  %4 = load i8, i8* %arrayidx4.i.i.i, align 1
  %conv5.i.i.i = zext i8 %4 to i32
  %shl6.i.i.i = shl i32 %conv5.i.i.i, 8
  %or7.i.i.i = or i32 %or.i.i.i, %shl6.i.i.i
  %arrayidx8.i.i.i = getelementptr inbounds i8, i8* %0, i64 3
  %5 = load i8, i8* %arrayidx8.i.i.i, align 1
  %conv9.i.i.i = zext i8 %5 to i32
  %or10.i.i.i = or i32 %or7.i.i.i, %conv9.i.i.i
  %conv3.i.i = zext i32 %or10.i.i.i to i64
  %shl.i.i = shl i64 %conv3.i.i, 32
  %add.ptr4.i.i = getelementptr inbounds i8, i8* %0, i64 %conv.i.i
  %6 = load i8, i8* %add.ptr4.i.i, align 1
  %conv.i18.i.i = zext i8 %6 to i32
  %shl.i19.i.i = shl i32 %conv.i18.i.i, 24
  %arrayidx1.i20.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i, i64 1
  %7 = load i8, i8* %arrayidx1.i20.i.i, align 1
  %conv2.i21.i.i = zext i8 %7 to i32
  %shl3.i22.i.i = shl i32 %conv2.i21.i.i, 16
  %or.i23.i.i = or i32 %shl.i19.i.i, %shl3.i22.i.i
  %arrayidx4.i24.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i, i64 2
  %8 = load i8, i8* %arrayidx4.i24.i.i, align 1
  %conv5.i25.i.i = zext i8 %8 to i32
  %shl6.i26.i.i = shl i32 %conv5.i25.i.i, 8
  %or7.i27.i.i = or i32 %or.i23.i.i, %shl6.i26.i.i
  %arrayidx8.i28.i.i = getelementptr inbounds i8, i8* %add.ptr4.i.i, i64 3
  %9 = load i8, i8* %arrayidx8.i28.i.i, align 1
  %conv9.i29.i.i = zext i8 %9 to i32
  %or10.i30.i.i = or i32 %or7.i27.i.i, %conv9.i29.i.i
  %conv6.i.i = zext i32 %or10.i30.i.i to i64
  %or.i.i = or i64 %shl.i.i, %conv6.i.i
  %idx.neg.i.i = sub i64 0, %conv.i.i
  %add.ptr7.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 %idx.neg.i.i
  %10 = load i8, i8* %add.ptr7.i.i, align 1
  %conv.i31.i.i = zext i8 %10 to i32
  %shl.i32.i.i = shl i32 %conv.i31.i.i, 24
  %arrayidx1.i33.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i, i64 1
  %11 = load i8, i8* %arrayidx1.i33.i.i, align 1
  %conv2.i34.i.i = zext i8 %11 to i32
  %shl3.i35.i.i = shl i32 %conv2.i34.i.i, 16
  %or.i36.i.i = or i32 %shl.i32.i.i, %shl3.i35.i.i
  %arrayidx4.i37.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i, i64 2
  %12 = load i8, i8* %arrayidx4.i37.i.i, align 1
  %conv5.i38.i.i = zext i8 %12 to i32
  %shl6.i39.i.i = shl i32 %conv5.i38.i.i, 8
  %or7.i40.i.i = or i32 %or.i36.i.i, %shl6.i39.i.i
  %arrayidx8.i41.i.i = getelementptr inbounds i8, i8* %add.ptr7.i.i, i64 3
  %13 = load i8, i8* %arrayidx8.i41.i.i, align 1
  %conv9.i42.i.i = zext i8 %13 to i32
  %or10.i43.i.i = or i32 %or7.i40.i.i, %conv9.i42.i.i
  %conv9.i.i = zext i32 %or10.i43.i.i to i64
  %shl10.i.i = shl i64 %conv9.i.i, 32
  %14 = load i8, i8* %add.ptr2.i.i, align 1
  %conv.i44.i.i = zext i8 %14 to i32
  %shl.i45.i.i = shl i32 %conv.i44.i.i, 24
  %arrayidx1.i46.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 1
  %15 = load i8, i8* %arrayidx1.i46.i.i, align 1
  %conv2.i47.i.i = zext i8 %15 to i32
  %shl3.i48.i.i = shl i32 %conv2.i47.i.i, 16
  %or.i49.i.i = or i32 %shl.i45.i.i, %shl3.i48.i.i
  %arrayidx4.i50.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 2
  %16 = load i8, i8* %arrayidx4.i50.i.i, align 1
  %conv5.i51.i.i = zext i8 %16 to i32
  %shl6.i52.i.i = shl i32 %conv5.i51.i.i, 8
  %or7.i53.i.i = or i32 %or.i49.i.i, %shl6.i52.i.i
  %arrayidx8.i54.i.i = getelementptr inbounds i8, i8* %add.ptr2.i.i, i64 3
  %17 = load i8, i8* %arrayidx8.i54.i.i, align 1
  %conv9.i55.i.i = zext i8 %17 to i32
  %or10.i56.i.i = or i32 %or7.i53.i.i, %conv9.i55.i.i
  %conv12.i.i = zext i32 %or10.i56.i.i to i64
  %or13.i.i = or i64 %shl10.i.i, %conv12.i.i
  br label %imp_load_short.308.exit.i

if.else.i.i:
  %cmp15.i.i = icmp sgt i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 0
  br i1 %cmp15.i.i, label %if.then17.i.i, label %imp_load_short.308.exit.i

if.then17.i.i:
  %18 = load i8, i8* %0, align 1
  %conv19.i.i = zext i8 %18 to i64
  %shl20.i.i = shl i64 %conv19.i.i, 8
  %shr.i.i = ashr i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 1
  %arrayidx21.i.i = getelementptr inbounds i8, i8* %0, i64 %shr.i.i
  %19 = load i8, i8* %arrayidx21.i.i, align 1
  %conv22.i.i = zext i8 %19 to i64
  %or23.i.i = or i64 %shl20.i.i, %conv22.i.i
  %sub.i.i = sub nsw i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 1
  %arrayidx25.i.i = getelementptr inbounds i8, i8* %0, i64 %sub.i.i
  %20 = load i8, i8* %arrayidx25.i.i, align 1
  %conv26.i.i = zext i8 %20 to i64
  br label %imp_load_short.308.exit.i

imp_load_short.308.exit.i:
  %x.sroa.4.0.i = phi i64 [ %or13.i.i, %if.then.i.i ], [ %conv26.i.i, %if.then17.i.i ], [ 0, %if.else.i.i ]
  %x.sroa.0.0.i = phi i64 [ %or.i.i, %if.then.i.i ], [ %or23.i.i, %if.then17.i.i ], [ 0, %if.else.i.i ]
  br i1 %cmp.i.i, label %if.then.i72.i, label %if.else.i74.i

if.then.i72.i:
  %cmp1.i3.i = icmp sge i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 8
  %cond.i4.i = select i1 %cmp1.i3.i, i32 4, i32 0
  %conv.i5.i = sext i32 %cond.i4.i to i64
  %add.ptr.i6.i = getelementptr inbounds i8, i8* %1, i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract
  %add.ptr2.i7.i = getelementptr inbounds i8, i8* %add.ptr.i6.i, i64 -4
  %21 = load i8, i8* %1, align 1
  %conv.i.i8.i = zext i8 %21 to i32
  %shl.i.i9.i = shl i32 %conv.i.i8.i, 24
  %arrayidx1.i.i10.i = getelementptr inbounds i8, i8* %1, i64 1
  %22 = load i8, i8* %arrayidx1.i.i10.i, align 1
  %conv2.i.i11.i = zext i8 %22 to i32
  %shl3.i.i12.i = shl i32 %conv2.i.i11.i, 16
  %or.i.i13.i = or i32 %shl.i.i9.i, %shl3.i.i12.i
  %arrayidx4.i.i14.i = getelementptr inbounds i8, i8* %1, i64 2
  %23 = load i8, i8* %arrayidx4.i.i14.i, align 1
  %conv5.i.i15.i = zext i8 %23 to i32
  %shl6.i.i16.i = shl i32 %conv5.i.i15.i, 8
  %or7.i.i17.i = or i32 %or.i.i13.i, %shl6.i.i16.i
  %arrayidx8.i.i18.i = getelementptr inbounds i8, i8* %1, i64 3
  %24 = load i8, i8* %arrayidx8.i.i18.i, align 1
  %conv9.i.i19.i = zext i8 %24 to i32
  %or10.i.i20.i = or i32 %or7.i.i17.i, %conv9.i.i19.i
  %conv3.i21.i = zext i32 %or10.i.i20.i to i64
  %shl.i22.i = shl i64 %conv3.i21.i, 32
  %add.ptr4.i23.i = getelementptr inbounds i8, i8* %1, i64 %conv.i5.i
  %25 = load i8, i8* %add.ptr4.i23.i, align 1
  %conv.i18.i24.i = zext i8 %25 to i32
  %shl.i19.i25.i = shl i32 %conv.i18.i24.i, 24
  %arrayidx1.i20.i26.i = getelementptr inbounds i8, i8* %add.ptr4.i23.i, i64 1
  %26 = load i8, i8* %arrayidx1.i20.i26.i, align 1
  %conv2.i21.i27.i = zext i8 %26 to i32
  %shl3.i22.i28.i = shl i32 %conv2.i21.i27.i, 16
  %or.i23.i29.i = or i32 %shl.i19.i25.i, %shl3.i22.i28.i
  %arrayidx4.i24.i30.i = getelementptr inbounds i8, i8* %add.ptr4.i23.i, i64 2
  %27 = load i8, i8* %arrayidx4.i24.i30.i, align 1
  %conv5.i25.i31.i = zext i8 %27 to i32
  %shl6.i26.i32.i = shl i32 %conv5.i25.i31.i, 8
  %or7.i27.i33.i = or i32 %or.i23.i29.i, %shl6.i26.i32.i
  %arrayidx8.i28.i34.i = getelementptr inbounds i8, i8* %add.ptr4.i23.i, i64 3
  %28 = load i8, i8* %arrayidx8.i28.i34.i, align 1
  %conv9.i29.i35.i = zext i8 %28 to i32
  %or10.i30.i36.i = or i32 %or7.i27.i33.i, %conv9.i29.i35.i
  %conv6.i37.i = zext i32 %or10.i30.i36.i to i64
  %or.i38.i = or i64 %shl.i22.i, %conv6.i37.i
  %idx.neg.i39.i = sub i64 0, %conv.i5.i
  %add.ptr7.i40.i = getelementptr inbounds i8, i8* %add.ptr2.i7.i, i64 %idx.neg.i39.i
  %29 = load i8, i8* %add.ptr7.i40.i, align 1
  %conv.i31.i41.i = zext i8 %29 to i32
  %shl.i32.i42.i = shl i32 %conv.i31.i41.i, 24
  %arrayidx1.i33.i43.i = getelementptr inbounds i8, i8* %add.ptr7.i40.i, i64 1
  %30 = load i8, i8* %arrayidx1.i33.i43.i, align 1
  %conv2.i34.i44.i = zext i8 %30 to i32
  %shl3.i35.i45.i = shl i32 %conv2.i34.i44.i, 16
  %or.i36.i46.i = or i32 %shl.i32.i42.i, %shl3.i35.i45.i
  %arrayidx4.i37.i47.i = getelementptr inbounds i8, i8* %add.ptr7.i40.i, i64 2
  %31 = load i8, i8* %arrayidx4.i37.i47.i, align 1
  %conv5.i38.i48.i = zext i8 %31 to i32
  %shl6.i39.i49.i = shl i32 %conv5.i38.i48.i, 8
  %or7.i40.i50.i = or i32 %or.i36.i46.i, %shl6.i39.i49.i
  %arrayidx8.i41.i51.i = getelementptr inbounds i8, i8* %add.ptr7.i40.i, i64 3
  %32 = load i8, i8* %arrayidx8.i41.i51.i, align 1
  %conv9.i42.i52.i = zext i8 %32 to i32
  %or10.i43.i53.i = or i32 %or7.i40.i50.i, %conv9.i42.i52.i
  %conv9.i54.i = zext i32 %or10.i43.i53.i to i64
  %shl10.i55.i = shl i64 %conv9.i54.i, 32
  %33 = load i8, i8* %add.ptr2.i7.i, align 1
  %conv.i44.i56.i = zext i8 %33 to i32
  %shl.i45.i57.i = shl i32 %conv.i44.i56.i, 24
  %arrayidx1.i46.i58.i = getelementptr inbounds i8, i8* %add.ptr2.i7.i, i64 1
  %34 = load i8, i8* %arrayidx1.i46.i58.i, align 1
  %conv2.i47.i59.i = zext i8 %34 to i32
  %shl3.i48.i60.i = shl i32 %conv2.i47.i59.i, 16
  %or.i49.i61.i = or i32 %shl.i45.i57.i, %shl3.i48.i60.i
  %arrayidx4.i50.i62.i = getelementptr inbounds i8, i8* %add.ptr2.i7.i, i64 2
  %35 = load i8, i8* %arrayidx4.i50.i62.i, align 1
  %conv5.i51.i63.i = zext i8 %35 to i32
  %shl6.i52.i64.i = shl i32 %conv5.i51.i63.i, 8
  %or7.i53.i65.i = or i32 %or.i49.i61.i, %shl6.i52.i64.i
  %arrayidx8.i54.i66.i = getelementptr inbounds i8, i8* %add.ptr2.i7.i, i64 3
  %36 = load i8, i8* %arrayidx8.i54.i66.i, align 1
  %conv9.i55.i67.i = zext i8 %36 to i32
  %or10.i56.i68.i = or i32 %or7.i53.i65.i, %conv9.i55.i67.i
  %conv12.i69.i = zext i32 %or10.i56.i68.i to i64
  %or13.i70.i = or i64 %shl10.i55.i, %conv12.i69.i
  br label %compare_short.exit

if.else.i74.i:
  %cmp15.i73.i = icmp sgt i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 0
  br i1 %cmp15.i73.i, label %if.then17.i85.i, label %compare_short.exit

if.then17.i85.i:
  %37 = load i8, i8* %1, align 1
  %conv19.i75.i = zext i8 %37 to i64
  %shl20.i76.i = shl i64 %conv19.i75.i, 8
  %shr.i77.i = ashr i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 1
  %arrayidx21.i78.i = getelementptr inbounds i8, i8* %1, i64 %shr.i77.i
  %38 = load i8, i8* %arrayidx21.i78.i, align 1
  %conv22.i79.i = zext i8 %38 to i64
  %or23.i80.i = or i64 %shl20.i76.i, %conv22.i79.i
  %sub.i81.i = sub nsw i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract, 1
  %arrayidx25.i82.i = getelementptr inbounds i8, i8* %1, i64 %sub.i81.i
  %39 = load i8, i8* %arrayidx25.i82.i, align 1
  %conv26.i83.i = zext i8 %39 to i64
  br label %compare_short.exit

compare_short.exit:
  %y.sroa.4.0.i = phi i64 [ %or13.i70.i, %if.then.i72.i ], [ %conv26.i83.i, %if.then17.i85.i ], [ 0, %if.else.i74.i ]
  %y.sroa.0.0.i = phi i64 [ %or.i38.i, %if.then.i72.i ], [ %or23.i80.i, %if.then17.i85.i ], [ 0, %if.else.i74.i ]
  %cmp.i = icmp ugt i64 %x.sroa.0.0.i, %y.sroa.0.0.i
  %conv.i = zext i1 %cmp.i to i32
  %cmp5.i = icmp ult i64 %x.sroa.0.0.i, %y.sroa.0.0.i
  %conv6.i = zext i1 %cmp5.i to i32
  %sub.i = sub nsw i32 %conv.i, %conv6.i
  %mul.i = mul nsw i32 2, %sub.i
  %cmp9.i = icmp ugt i64 %x.sroa.4.0.i, %y.sroa.4.0.i
  %conv10.i = zext i1 %cmp9.i to i32
  %add.i = add nsw i32 %mul.i, %conv10.i
  %cmp13.i = icmp ult i64 %x.sroa.4.0.i, %y.sroa.4.0.i
  %conv14.i = zext i1 %cmp13.i to i32
  %sub15.i = sub nsw i32 %add.i, %conv14.i
  br label %cond.end11

cond.end11:
  %cond12 = phi i32 [ %call, %cond.true5 ], [ %sub15.i, %compare_short.exit ]
  %cmp13 = icmp ne i32 %cond12, 0
  %conv = sext i32 %cond12 to i64
  %sub = sub nsw i64 %a.coerce.fca.1.extract, %b.coerce.fca.1.extract
  %cond19 = select i1 %cmp13, i64 %conv, i64 %sub
  ret i64 %cond19
}

declare i8* @memmem(i8*, i64, i8*, i64)

define internal zeroext i1 @rt.await(i32 signext %descriptor, i16 signext %events, %struct.imp_watch* %watch) cold noinline nounwind {
entry:
  %set.i = alloca i64, align 8
  %timeout.i = alloca [2 x i64], align 8
  br label %for.cond

for.cond:
  %tobool = icmp ne %struct.imp_watch* %watch, null
  %cond = select i1 %tobool, i32 10, i32 -1
  %0 = bitcast i64* %set.i to i8*
  %1 = bitcast [2 x i64]* %timeout.i to i8*
  %sh_prom.i = zext i32 %descriptor to i64
  %shl.i = shl i64 1, %sh_prom.i
  store i64 %shl.i, i64* %set.i, align 8
  %arrayinit.begin.i = getelementptr inbounds [2 x i64], [2 x i64]* %timeout.i, i64 0, i64 0
  store i64 0, i64* %arrayinit.begin.i, align 8
  %arrayinit.element.i = getelementptr inbounds i64, i64* %arrayinit.begin.i, i64 1
  %conv.i = sext i32 %cond to i64
  %mul.i = mul nsw i64 %conv.i, 1000
  %mul1.i = mul nsw i64 %mul.i, 1000
  store i64 %mul1.i, i64* %arrayinit.element.i, align 8
  %add.i = add nsw i32 %descriptor, 1
  %conv3.i = sext i16 %events to i32
  %cmp.i = icmp eq i32 %conv3.i, 1
  %set..i = select i1 %cmp.i, i64* %set.i, i64* null
  %cmp7.i = icmp eq i32 %conv3.i, 4
  %cond12.i = select i1 %cmp7.i, i64* %set.i, i64* null
  %cmp13.i = icmp slt i32 %cond, 0
  %cond18.i = select i1 %cmp13.i, i64* null, i64* %arrayinit.begin.i
  %call.i = call signext i32 @pselect(i32 signext %add.i, i64* %set..i, i64* %cond12.i, i64* null, i64* %cond18.i, i8* null) nounwind
  %cmp = icmp sgt i32 %call.i, 0
  br i1 %cmp, label %return, label %lor.lhs.false

lor.lhs.false:
  %cmp2 = icmp slt i32 %call.i, 0
  br i1 %cmp2, label %land.lhs.true, label %if.end

land.lhs.true:
  %call3 = call i32* @imp_libc_errno()
  %2 = load i32, i32* %call3, align 4
  %cmp4 = icmp ne i32 %2, 4
  br i1 %cmp4, label %return, label %if.end

if.end:
  br i1 %tobool, label %land.lhs.true6, label %if.end9

land.lhs.true6:
  %goes_on = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch, i32 0, i32 0
  %3 = load i1 (i8*)*, i1 (i8*)** %goes_on, align 8
  %data = getelementptr inbounds %struct.imp_watch, %struct.imp_watch* %watch, i32 0, i32 1
  %4 = load i8*, i8** %data, align 8
  %call7 = call zeroext i1 %3(i8* %4)
  br i1 %call7, label %if.end9, label %return

if.end9:
  br label %for.cond

return:
  %retval.0 = phi i1 [ true, %land.lhs.true ], [ true, %for.cond ], [ false, %land.lhs.true6 ]
  ret i1 %retval.0
}

declare i64 @read(i32 signext, i8*, i64)

declare signext i32 @pselect(i32 signext, i64*, i64*, i64*, i64*, i8*)

define internal signext i32 @rt.imp_write_all(i32 signext %descriptor, i8* %bytes, i64 %length, %struct.imp_watch* %watch) noinline nounwind {
entry:
  %cmp = icmp ne %struct.imp_watch* %watch, null
  %frombool = zext i1 %cmp to i8
  br label %for.cond

for.cond:
  %length.addr.0 = phi i64 [ %length, %entry ], [ %length.addr.1, %if.end12 ]
  %bytes.addr.0 = phi i8* [ %bytes, %entry ], [ %bytes.addr.1, %if.end12 ]
  %must_wait.0 = phi i8 [ %frombool, %entry ], [ 1, %if.end12 ]
  %cmp1 = icmp ugt i64 %length.addr.0, 0
  br i1 %cmp1, label %for.body, label %return

for.body:
  %tobool = trunc i8 %must_wait.0 to i1
  br i1 %tobool, label %land.lhs.true, label %if.end

land.lhs.true:
  %call = call zeroext i1 @rt.await(i32 signext %descriptor, i16 signext 4, %struct.imp_watch* %watch) cold
  br i1 %call, label %if.end, label %return

if.end:
  %0 = load i64, i64* @imp_libc_pipe_buf, align 8
  %cmp4 = icmp ugt i64 %length.addr.0, %0
  %or.cond = select i1 %cmp, i1 %cmp4, i1 false
  %cond = select i1 %or.cond, i64 %0, i64 %length.addr.0
  %call5 = call i64 @write(i32 signext %descriptor, i8* %bytes.addr.0, i64 %cond)
  %cmp6 = icmp slt i64 %call5, 0
  br i1 %cmp6, label %land.lhs.true7, label %if.end12

land.lhs.true7:
  %call8 = call i32* @imp_libc_errno()
  %1 = load i32, i32* %call8, align 4
  %cmp.i = icmp eq i32 %1, 4
  %2 = load i32, i32* @imp_libc_eagain, align 4
  %cmp1.i = icmp eq i32 %1, %2
  %3 = select i1 %cmp.i, i1 true, i1 %cmp1.i
  br i1 %3, label %if.end12, label %if.then10

if.then10:
  %call11 = call i32* @imp_libc_errno()
  %4 = load i32, i32* %call11, align 4
  br label %return

if.end12:
  %cmp13 = icmp sgt i64 %call5, 0
  %add.ptr = getelementptr inbounds i8, i8* %bytes.addr.0, i64 %call5
  %sub = sub i64 %length.addr.0, %call5
  %length.addr.1 = select i1 %cmp13, i64 %sub, i64 %length.addr.0
  %bytes.addr.1 = select i1 %cmp13, i8* %add.ptr, i8* %bytes.addr.0
  br label %for.cond

return:
  %retval.0 = phi i32 [ %4, %if.then10 ], [ -1, %land.lhs.true ], [ 0, %for.cond ]
  ret i32 %retval.0
}

declare i64 @write(i32 signext, i8*, i64)
