; Generated from the C runtime by scripts/generate_runtime.py. Do not edit.

%struct.imp_machine = type { [5 x i64], %struct.imp_failure, %struct.imp_limits, i64, i64, i8, void (%struct.imp_machine*)*, %struct.imp_array*, i64, i64, i64, %struct.imp_stack_segment*, %struct.imp_stack_segment*, %struct.imp_output, %struct.imp_input }
%struct.imp_failure = type { %struct.imp_fault*, i64, i64, i64 }
%struct.imp_fault = type { i32, i32, i8*, i8*, i8* }
%struct.imp_limits = type { i64, i64, i64, i64 }
%struct.imp_array = type { %struct.imp_array*, %struct.imp_array*, i64, i64*, [0 x i64] }
%struct.imp_stack_segment = type { %struct.imp_stack_segment*, %struct.imp_stack_segment*, i64 }
%struct.imp_output = type { i8*, i64, i1 (%struct.imp_machine*, i8*, i64)*, i64, i32, i8, i8 }
%struct.imp_input = type { i8*, i8*, i8*, i8, i8, i8, [44 x i8] }
%struct.imp_libc_file = type opaque
%struct.waiter = type { %struct.imp_machine*, i64 }
%struct.imp_watch = type { i1 (i8*)*, i8* }
%struct.imp_message = type { [4 x i8*], [2 x [21 x i8]] }
%struct.error_line = type { i64, [512 x i8] }
%struct.word = type { i64, i64, i8, i8, i8, i8, i32, i64, i8*, %struct.imp_real_reader* }
%struct.imp_real_reader = type { i32, i8, i8, i8, i8, i32, i64, i64, %struct.imp_bignum }
%struct.imp_bignum = type { i32, [128 x i32] }
%struct.imp_machine.34 = type { [5 x i64], %struct.imp_failure, %struct.imp_limits, i64, i64, i8, {}*, %struct.imp_array*, i64, i64, i64, %struct.imp_stack_segment*, %struct.imp_stack_segment*, %struct.imp_output.32, %struct.imp_input }
%struct.imp_output.32 = type { i8*, i64, i1 (%struct.imp_machine.34*, i8*, i64)*, i64, i32, i8, i8 }
%struct.division = type { %struct.imp_bignum, %struct.imp_bignum, %struct.imp_bignum, %struct.imp_bignum, i8, i32 }

@rt.main_machine = internal global %struct.imp_machine zeroinitializer, align 8
@rt.str = private unnamed_addr constant [18 x i8] c": runtime error: \00", align 1
@rt.str.1 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.str.4 = private unnamed_addr constant [17 x i8] c"integer overflow\00", align 1
@rt.str.1.5 = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@rt.str.2 = private unnamed_addr constant [62 x i8] c"integers run from -9223372036854775808 to 9223372036854775807\00", align 1
@rt.str.3 = private unnamed_addr constant [17 x i8] c"division by zero\00", align 1
@rt.str.4.6 = private unnamed_addr constant [17 x i8] c"cannot shift by \00", align 1
@rt.str.5 = private unnamed_addr constant [6 x i8] c" bits\00", align 1
@rt.str.6 = private unnamed_addr constant [26 x i8] c"a count runs from 0 to 63\00", align 1
@rt.str.7 = private unnamed_addr constant [2 x i8] c"'\00", align 1
@rt.str.8 = private unnamed_addr constant [32 x i8] c"' is used before it is assigned\00", align 1
@rt.str.9 = private unnamed_addr constant [7 x i8] c"index \00", align 1
@rt.str.10 = private unnamed_addr constant [42 x i8] c" is out of bounds for an array of length \00", align 1
@rt.str.11 = private unnamed_addr constant [42 x i8] c"indexes run from 0 to the length less one\00", align 1
@rt.str.12 = private unnamed_addr constant [42 x i8] c"an array cannot have the negative length \00", align 1
@rt.fault_negative_length = internal constant %struct.imp_fault { i32 84, i32 3, i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.12, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@rt.str.13 = private unnamed_addr constant [47 x i8] c"end of input: there is no integer left to read\00", align 1
@rt.str.14 = private unnamed_addr constant [12 x i8] c"the input '\00", align 1
@rt.str.15 = private unnamed_addr constant [20 x i8] c"' is not an integer\00", align 1
@rt.str.16 = private unnamed_addr constant [60 x i8] c"write decimal digits, with white space between the integers\00", align 1
@rt.str.17 = private unnamed_addr constant [54 x i8] c"' is not an integer: it has NUL bytes, as UTF-16 does\00", align 1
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
@rt.str.32 = private unnamed_addr constant [32 x i8] c" is out of range for an integer\00", align 1
@rt.str.33 = private unnamed_addr constant [43 x i8] c" is out of range for the places of 'fixed'\00", align 1
@rt.str.34 = private unnamed_addr constant [22 x i8] c"they run from 0 to 20\00", align 1
@rt.str.35 = private unnamed_addr constant [46 x i8] c"end of input: there is no number left to read\00", align 1
@rt.str.36 = private unnamed_addr constant [18 x i8] c"' is not a number\00", align 1
@rt.str.37 = private unnamed_addr constant [59 x i8] c"write 3, -2.5 or 1e3, with white space between the numbers\00", align 1
@rt.str.38 = private unnamed_addr constant [52 x i8] c"' is not a number: it has NUL bytes, as UTF-16 does\00", align 1
@rt.str.39 = private unnamed_addr constant [34 x i8] c"' is not a number: it has a comma\00", align 1
@rt.str.40 = private unnamed_addr constant [62 x i8] c"write a point, as in 1.5, and white space between the numbers\00", align 1
@rt.str.41 = private unnamed_addr constant [29 x i8] c"' is out of range for a real\00", align 1
@rt.str.42 = private unnamed_addr constant [24 x i8] c"cannot read the input: \00", align 1
@rt.str.43 = private unnamed_addr constant [26 x i8] c"cannot write the output: \00", align 1
@rt.str.45 = private unnamed_addr constant [33 x i8] c"call depth exceeds the limit of \00", align 1
@rt.str.46 = private unnamed_addr constant [53 x i8] c"check that the recursion reaches a case that ends it\00", align 1
@rt.str.47 = private unnamed_addr constant [25 x i8] c"call depth exceeds what \00", align 1
@rt.str.48 = private unnamed_addr constant [25 x i8] c" bytes of stack can hold\00", align 1
@rt.str.51 = private unnamed_addr constant [17 x i8] c"memory limit of \00", align 1
@rt.str.52 = private unnamed_addr constant [16 x i8] c" bytes exceeded\00", align 1
@rt.str.53 = private unnamed_addr constant [43 x i8] c"an int or a real in an array takes 8 bytes\00", align 1
@rt.fault_memory_limit = internal constant %struct.imp_fault { i32 91, i32 3, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.51, i32 0, i32 0), i8* getelementptr inbounds ([16 x i8], [16 x i8]* @rt.str.52, i32 0, i32 0), i8* getelementptr inbounds ([43 x i8], [43 x i8]* @rt.str.53, i32 0, i32 0) }, align 8
@rt.str.54 = private unnamed_addr constant [14 x i8] c"out of memory\00", align 1
@rt.str.55 = private unnamed_addr constant [15 x i8] c"step limit of \00", align 1
@rt.str.56 = private unnamed_addr constant [10 x i8] c" exceeded\00", align 1
@rt.str.57 = private unnamed_addr constant [41 x i8] c"a step is one loop iteration or one call\00", align 1
@rt.fault_end_before_real = internal constant %struct.imp_fault { i32 85, i32 0, i8* getelementptr inbounds ([46 x i8], [46 x i8]* @rt.str.35, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@rt.fault_real_too_large = internal constant %struct.imp_fault { i32 87, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([29 x i8], [29 x i8]* @rt.str.41, i32 0, i32 0), i8* null }, align 8
@rt.fault_end_of_input = internal constant %struct.imp_fault { i32 85, i32 0, i8* getelementptr inbounds ([47 x i8], [47 x i8]* @rt.str.13, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@rt.fault_wide_input = internal constant %struct.imp_fault { i32 86, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([54 x i8], [54 x i8]* @rt.str.17, i32 0, i32 0), i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.18, i32 0, i32 0) }, align 8
@rt.fault_not_an_integer = internal constant %struct.imp_fault { i32 86, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([20 x i8], [20 x i8]* @rt.str.15, i32 0, i32 0), i8* getelementptr inbounds ([60 x i8], [60 x i8]* @rt.str.16, i32 0, i32 0) }, align 8
@rt.fault_input_out_of_range = internal constant %struct.imp_fault { i32 87, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([39 x i8], [39 x i8]* @rt.str.19, i32 0, i32 0), i8* null }, align 8
@rt.str.60 = private unnamed_addr constant [4 x i8] c"...\00", align 1
@rt.fault_wide_real = internal constant %struct.imp_fault { i32 99, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([52 x i8], [52 x i8]* @rt.str.38, i32 0, i32 0), i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.18, i32 0, i32 0) }, align 8
@rt.fault_decimal_comma = internal constant %struct.imp_fault { i32 99, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([34 x i8], [34 x i8]* @rt.str.39, i32 0, i32 0), i8* getelementptr inbounds ([62 x i8], [62 x i8]* @rt.str.40, i32 0, i32 0) }, align 8
@rt.fault_not_a_real = internal constant %struct.imp_fault { i32 99, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([18 x i8], [18 x i8]* @rt.str.36, i32 0, i32 0), i8* getelementptr inbounds ([59 x i8], [59 x i8]* @rt.str.37, i32 0, i32 0) }, align 8
@rt.fault_overflow = internal constant %struct.imp_fault { i32 80, i32 0, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.4, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([62 x i8], [62 x i8]* @rt.str.2, i32 0, i32 0) }, align 8
@rt.fault_division_by_zero = internal constant %struct.imp_fault { i32 81, i32 0, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.3, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@rt.fault_shift_count = internal constant %struct.imp_fault { i32 97, i32 3, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.4.6, i32 0, i32 0), i8* getelementptr inbounds ([6 x i8], [6 x i8]* @rt.str.5, i32 0, i32 0), i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.6, i32 0, i32 0) }, align 8
@rt.fault_unassigned = internal constant %struct.imp_fault { i32 82, i32 1, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.7, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.8, i32 0, i32 0), i8* null }, align 8
@rt.fault_out_of_bounds = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([7 x i8], [7 x i8]* @rt.str.9, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.10, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.11, i32 0, i32 0) }, align 8
@rt.fault_real_to_int = internal constant %struct.imp_fault { i32 98, i32 1, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.32, i32 0, i32 0), i8* null }, align 8
@rt.fault_call_depth = internal constant %struct.imp_fault { i32 90, i32 3, i8* getelementptr inbounds ([33 x i8], [33 x i8]* @rt.str.45, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([53 x i8], [53 x i8]* @rt.str.46, i32 0, i32 0) }, align 8
@rt.fault_step_limit = internal constant %struct.imp_fault { i32 93, i32 3, i8* getelementptr inbounds ([15 x i8], [15 x i8]* @rt.str.55, i32 0, i32 0), i8* getelementptr inbounds ([10 x i8], [10 x i8]* @rt.str.56, i32 0, i32 0), i8* getelementptr inbounds ([41 x i8], [41 x i8]* @rt.str.57, i32 0, i32 0) }, align 8
@rt.fault_byte_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([28 x i8], [28 x i8]* @rt.str.26, i32 0, i32 0), i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.27, i32 0, i32 0) }, align 8
@rt.fault_int16_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.28, i32 0, i32 0), i8* getelementptr inbounds ([35 x i8], [35 x i8]* @rt.str.29, i32 0, i32 0) }, align 8
@rt.fault_int32_range = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([30 x i8], [30 x i8]* @rt.str.30, i32 0, i32 0), i8* getelementptr inbounds ([45 x i8], [45 x i8]* @rt.str.31, i32 0, i32 0) }, align 8
@rt.fault_places = internal constant %struct.imp_fault { i32 98, i32 3, i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* getelementptr inbounds ([43 x i8], [43 x i8]* @rt.str.33, i32 0, i32 0), i8* getelementptr inbounds ([22 x i8], [22 x i8]* @rt.str.34, i32 0, i32 0) }, align 8
@rt.str.83 = private unnamed_addr constant [2 x i8] c"[\00", align 1
@rt.str.1.84 = private unnamed_addr constant [3 x i8] c", \00", align 1
@rt.str.2.85 = private unnamed_addr constant [2 x i8] c"]\00", align 1
@rt.str.3.89 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.output_variable.arrow = internal constant [5 x i8] c"\09-> \00", align 1
@rt.str.4.92 = private unnamed_addr constant [5 x i8] c"true\00", align 1
@rt.str.5.93 = private unnamed_addr constant [6 x i8] c"false\00", align 1
@rt.fault_stack_full = internal constant %struct.imp_fault { i32 90, i32 3, i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.47, i32 0, i32 0), i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.48, i32 0, i32 0), i8* null }, align 8
@rt.fault_out_of_memory = internal constant %struct.imp_fault { i32 92, i32 0, i8* getelementptr inbounds ([14 x i8], [14 x i8]* @rt.str.54, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@rt.fault_read_failed = internal constant %struct.imp_fault { i32 88, i32 2, i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.42, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@imp_libc_stdout = external global %struct.imp_libc_file*, align 8
@rt.fault_write_failed = internal constant %struct.imp_fault { i32 89, i32 2, i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.43, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.5, i32 0, i32 0), i8* null }, align 8
@rt.fault_text_index = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([7 x i8], [7 x i8]* @rt.str.9, i32 0, i32 0), i8* getelementptr inbounds ([40 x i8], [40 x i8]* @rt.str.20, i32 0, i32 0), i8* getelementptr inbounds ([51 x i8], [51 x i8]* @rt.str.21, i32 0, i32 0) }, align 8
@rt.fault_slice_start = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.22, i32 0, i32 0), i8* getelementptr inbounds ([40 x i8], [40 x i8]* @rt.str.20, i32 0, i32 0), i8* null }, align 8
@rt.fault_slice_count = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([19 x i8], [19 x i8]* @rt.str.23, i32 0, i32 0), i8* getelementptr inbounds ([52 x i8], [52 x i8]* @rt.str.24, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.25, i32 0, i32 0) }, align 8
@rt.str.122 = private unnamed_addr constant [4 x i8] c"inf\00", align 1
@rt.str.1.123 = private unnamed_addr constant [4 x i8] c"nan\00", align 1
@imp_libc_eagain = external constant i32, align 4
@imp_libc_pipe_buf = external constant i64, align 8

declare i8* @malloc(i64)

declare i8* @calloc(i64, i64)

define internal void @rt.host_free(%struct.imp_machine* %machine, i8* %block) nounwind {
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

define internal zeroext i1 @rt.host_write(%struct.imp_machine* %machine, i8* %bytes, i64 %length) nounwind {
entry:
  %w.i = alloca %struct.waiter, align 8
  %watch.i = alloca %struct.imp_watch, align 8
  %0 = bitcast %struct.waiter* %w.i to i8*
  %1 = bitcast %struct.imp_watch* %watch.i to i8*
  %machine1.i = getelementptr inbounds %struct.waiter, %struct.waiter* %w.i, i32 0, i32 0
  store %struct.imp_machine* %machine, %struct.imp_machine** %machine1.i, align 8
  %site.i = getelementptr inbounds %struct.waiter, %struct.waiter* %w.i, i32 0, i32 1
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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
  %call9.i = call signext i32 @rt.write_all(i32 signext 1, i8* %bytes, i64 %length, %struct.imp_watch* %watch.6.i) nounwind
  %cmp.i = icmp eq i32 %call9.i, 0
  br i1 %cmp.i, label %imp_write_standard_output.exit, label %lor.rhs.i

lor.rhs.i:
  %6 = load i64, i64* %site.i, align 8
  %conv.i = sext i32 %call9.i to i64
  %call11.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %6, %struct.imp_fault* @rt.fault_write_failed, i64 %conv.i) nounwind
  br label %imp_write_standard_output.exit

imp_write_standard_output.exit:
  %retval.0.i = phi i1 [ false, %entry ], [ true, %if.end.i ], [ %call11.i, %lor.rhs.i ]
  ret i1 %retval.0.i
}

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

declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) nounwind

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
  %state_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  store i64 %array_bytes, i64* %state_bytes.i, align 8
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 1
  %2 = load i64, i64* %memory.i.i, align 8
  %cmp.i.i = icmp ult i64 %2, 9223372036854775807
  %..i.i = select i1 %cmp.i.i, i64 %2, i64 9223372036854775807
  %cmp.i = icmp ule i64 %array_bytes, %..i.i
  br i1 %cmp.i, label %land.rhs, label %lor.rhs.i

lor.rhs.i:
  %call3.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_memory_limit, i64 %..i.i) nounwind
  br i1 %call3.i, label %land.rhs, label %land.end

land.rhs:
  %tobool = icmp ne i64* %state, null
  br i1 %tobool, label %land.end, label %lor.rhs

lor.rhs:
  %call2 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0)
  br label %land.end

land.end:
  %3 = phi i1 [ false, %lor.rhs.i ], [ true, %land.rhs ], [ %call2, %lor.rhs ]
  ret i1 %3
}

define linkonce_odr zeroext i1 @imp_rt_poll(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_read(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %input.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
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
  %call = call zeroext i1 @rt.input_real(%struct.imp_machine* %machine, i64 %site)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i64 %ends_line) noinline nounwind {
entry:
  %cmp = icmp ne i64 %ends_line, 0
  %call = call zeroext i1 @rt.output_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i1 zeroext %cmp)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length) nounwind {
entry:
  %call = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_real(%struct.imp_machine* %machine, i64 %site, double %real) nounwind {
entry:
  %call = call zeroext i1 @rt.output_real(%struct.imp_machine* %machine, i64 %site, double %real)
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
  %call.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_places, i64 %places) nounwind
  br label %imp_output_fixed.exit

if.end.i:
  %arraydecay.i = getelementptr inbounds [332 x i8], [332 x i8]* %text.i, i64 0, i64 0
  %conv.i = trunc i64 %places to i32
  %call3.i = call i64 @rt.write_fixed(double %real, i32 signext %conv.i, i8* %arraydecay.i) nounwind
  %call4.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %arraydecay.i, i64 %call3.i) nounwind
  br label %imp_output_fixed.exit

imp_output_fixed.exit:
  %retval.0.i = phi i1 [ %call.i, %if.then.i ], [ %call4.i, %if.end.i ]
  ret i1 %retval.0.i
}

define linkonce_odr zeroext i1 @imp_rt_print_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length, i64 %element_kind) nounwind {
entry:
  %0 = bitcast i64* %elements to i8*
  %conv = trunc i64 %element_kind to i32
  %call = call zeroext i1 @rt.output_array(%struct.imp_machine* %machine, i64 %site, i8* %0, i64 %length, i32 zeroext %conv)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_state(%struct.imp_machine* %machine, i64 %site, i64* %variables, i64* %frame, i64* %order) noinline nounwind {
entry:
  %call.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  br i1 %call.i, label %land.rhs.i, label %imp_output_fresh_line.exit

land.rhs.i:
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
  %is_within_line.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output.i, i32 0, i32 5
  %0 = load i8, i8* %is_within_line.i, align 4
  %tobool.i = trunc i8 %0 to i1
  br i1 %tobool.i, label %lor.rhs.i, label %imp_output_fresh_line.exit

lor.rhs.i:
  %call1.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.3.89, i64 0, i64 0), i64 1) nounwind
  br label %imp_output_fresh_line.exit

imp_output_fresh_line.exit:
  %1 = phi i1 [ false, %entry ], [ true, %land.rhs.i ], [ %call1.i, %lor.rhs.i ]
  %frombool = zext i1 %1 to i8
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 1, %imp_output_fresh_line.exit ], [ %inc, %imp_output_variable.exit ]
  %succeeded.0 = phi i8 [ %frombool, %imp_output_fresh_line.exit ], [ %frombool11, %imp_output_variable.exit ]
  %2 = load i64, i64* %order, align 8
  %cmp = icmp sle i64 %i.0, %2
  %tobool = trunc i8 %succeeded.0 to i1
  %spec.select = select i1 %cmp, i1 %tobool, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %arrayidx1 = getelementptr inbounds i64, i64* %order, i64 %i.0
  %3 = load i64, i64* %arrayidx1, align 8
  %mul = mul nsw i64 %3, 5
  %add.ptr = getelementptr inbounds i64, i64* %variables, i64 %mul
  %4 = load i64, i64* %add.ptr, align 8
  %5 = inttoptr i64 %4 to i8*
  %arrayidx4 = getelementptr inbounds i64, i64* %add.ptr, i64 1
  %6 = load i64, i64* %arrayidx4, align 8
  %arrayidx5 = getelementptr inbounds i64, i64* %add.ptr, i64 2
  %7 = load i64, i64* %arrayidx5, align 8
  %add.ptr6 = getelementptr inbounds i64, i64* %frame, i64 %7
  %arrayidx7 = getelementptr inbounds i64, i64* %add.ptr, i64 3
  %8 = load i64, i64* %arrayidx7, align 8
  %conv = trunc i64 %8 to i32
  %arrayidx8 = getelementptr inbounds i64, i64* %add.ptr, i64 4
  %9 = load i64, i64* %arrayidx8, align 8
  %conv9 = trunc i64 %9 to i32
  %call.i11 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %5, i64 %6) nounwind
  br i1 %call.i11, label %land.lhs.true.i, label %imp_output_variable.exit

land.lhs.true.i:
  %call1.i12 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([5 x i8], [5 x i8]* @rt.output_variable.arrow, i64 0, i64 0), i64 4) nounwind
  br i1 %call1.i12, label %land.lhs.true2.i, label %imp_output_variable.exit

land.lhs.true2.i:
  switch i32 %conv, label %sw.epilog.i.i [
    i32 0, label %sw.bb.i.i
    i32 1, label %sw.bb.i.i
    i32 2, label %sw.bb1.i.i
    i32 7, label %sw.bb7.i.i
    i32 8, label %sw.bb12.i.i
  ]

sw.bb.i.i:
  %10 = load i64, i64* %add.ptr6, align 8
  switch i32 %conv, label %cond.false.i.i.i [
    i32 6, label %cond.true.i.i.i
    i32 1, label %cond.true.i.i.i
  ]

cond.true.i.i.i:
  %11 = bitcast i64 %10 to double
  %call2.i.i.i = call zeroext i1 @rt.output_real(%struct.imp_machine* %machine, i64 %site, double %11) nounwind
  %conv.i.i.i = zext i1 %call2.i.i.i to i32
  br label %output_number.exit.i.i

cond.false.i.i.i:
  %output1.i.i.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
  %last_site.i.i.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i.i.i, i32 0, i32 3
  store i64 %site, i64* %last_site.i.i.i.i.i, align 8
  %buffer.i.i.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i.i.i, i32 0, i32 0
  %12 = load i8*, i8** %buffer.i.i.i.i.i, align 8
  %tobool.i.i.i.i.i = icmp ne i8* %12, null
  br i1 %tobool.i.i.i.i.i, label %land.lhs.true.i.i.i.i.i, label %lor.rhs.i.i.i.i.i

land.lhs.true.i.i.i.i.i:
  %used.i.i.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i.i.i, i32 0, i32 1
  %13 = load i64, i64* %used.i.i.i.i.i, align 8
  %sub.i.i.i.i.i = sub i64 65536, %13
  %cmp.i.i.i.i.i = icmp uge i64 %sub.i.i.i.i.i, 21
  br i1 %cmp.i.i.i.i.i, label %if.end.i.i.i.i, label %lor.rhs.i.i.i.i.i

lor.rhs.i.i.i.i.i:
  %call.i.i.i.i.i = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i.i.i.i, label %if.end.i.i.i.i, label %imp_output_integer.exit.i.i.i

if.end.i.i.i.i:
  %14 = load i8*, i8** %buffer.i.i.i.i.i, align 8
  %used.i.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i.i.i, i32 0, i32 1
  %15 = load i64, i64* %used.i.i.i.i, align 8
  %add.ptr.i.i.i.i = getelementptr inbounds i8, i8* %14, i64 %15
  %call2.i.i.i.i = call i64 @rt.decimal_write(i64 %10, i8* %add.ptr.i.i.i.i) nounwind
  %arrayidx.i.i.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i.i.i, i64 %call2.i.i.i.i
  store i8 10, i8* %arrayidx.i.i.i.i, align 1
  fence syncscope("singlethread") release
  %16 = load i64, i64* %used.i.i.i.i, align 8
  %add.i.i.i.i.i = add i64 %16, %call2.i.i.i.i
  store i64 %add.i.i.i.i.i, i64* %used.i.i.i.i, align 8
  br label %imp_output_integer.exit.i.i.i

imp_output_integer.exit.i.i.i:
  %retval.0.i.i.i.i = phi i1 [ false, %lor.rhs.i.i.i.i.i ], [ true, %if.end.i.i.i.i ]
  %conv4.i.i.i = zext i1 %retval.0.i.i.i.i to i32
  br label %output_number.exit.i.i

output_number.exit.i.i:
  %cond.i.i.i = phi i32 [ %conv.i.i.i, %cond.true.i.i.i ], [ %conv4.i.i.i, %imp_output_integer.exit.i.i.i ]
  %tobool.i.i.i = icmp ne i32 %cond.i.i.i, 0
  br label %output_value.exit.i

sw.bb1.i.i:
  %17 = load i64, i64* %add.ptr6, align 8
  %tobool.i.i = icmp ne i64 %17, 0
  br i1 %tobool.i.i, label %cond.true.i.i, label %cond.false.i.i

cond.true.i.i:
  %call3.i.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([5 x i8], [5 x i8]* @rt.str.4.92, i64 0, i64 0), i64 4) nounwind
  %conv.i.i = zext i1 %call3.i.i to i32
  br label %cond.end.i.i

cond.false.i.i:
  %call4.i.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([6 x i8], [6 x i8]* @rt.str.5.93, i64 0, i64 0), i64 5) nounwind
  %conv5.i.i = zext i1 %call4.i.i to i32
  br label %cond.end.i.i

cond.end.i.i:
  %cond.i.i = phi i32 [ %conv.i.i, %cond.true.i.i ], [ %conv5.i.i, %cond.false.i.i ]
  %tobool6.i.i = icmp ne i32 %cond.i.i, 0
  br label %output_value.exit.i

sw.bb7.i.i:
  %18 = load i64, i64* %add.ptr6, align 8
  %19 = inttoptr i64 %18 to i8*
  %arrayidx10.i.i = getelementptr inbounds i64, i64* %add.ptr6, i64 1
  %20 = load i64, i64* %arrayidx10.i.i, align 8
  %call11.i.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %19, i64 %20) nounwind
  br label %output_value.exit.i

sw.bb12.i.i:
  %21 = load i64, i64* %add.ptr6, align 8
  %22 = inttoptr i64 %21 to i8*
  %arrayidx15.i.i = getelementptr inbounds i64, i64* %add.ptr6, i64 1
  %23 = load i64, i64* %arrayidx15.i.i, align 8
  %call16.i.i = call zeroext i1 @rt.output_array(%struct.imp_machine* %machine, i64 %site, i8* %22, i64 %23, i32 zeroext %conv9) nounwind
  br label %output_value.exit.i

sw.epilog.i.i:
  call void @llvm.trap() nounwind
  unreachable

output_value.exit.i:
  %retval.0.i.i = phi i1 [ %call16.i.i, %sw.bb12.i.i ], [ %call11.i.i, %sw.bb7.i.i ], [ %tobool6.i.i, %cond.end.i.i ], [ %tobool.i.i.i, %output_number.exit.i.i ]
  br i1 %retval.0.i.i, label %land.rhs.i13, label %imp_output_variable.exit

land.rhs.i13:
  %call4.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.3.89, i64 0, i64 0), i64 1) nounwind
  br label %imp_output_variable.exit

imp_output_variable.exit:
  %24 = phi i1 [ false, %output_value.exit.i ], [ false, %land.lhs.true.i ], [ false, %for.body ], [ %call4.i, %land.rhs.i13 ]
  %frombool11 = zext i1 %24 to i8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  ret i1 %tobool
}

define linkonce_odr i64 @imp_rt_run_export(i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %files, i64 %steps, i64 %memory, i64 %stack) nounwind {
entry:
  %machine = alloca %struct.imp_machine, align 8
  %0 = bitcast %struct.imp_machine* %machine to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 296, i1 false)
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
  %call1 = call signext i32 %code(%struct.imp_machine* %machine, i64* %frame, i64 100000)
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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
  %first_segment.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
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
  call void bitcast (void (%struct.imp_machine.34*)* @rt.machine_free to void (%struct.imp_machine*)*)(%struct.imp_machine* %machine)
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
  %call.i = call i64 @rt.decimal_write(i64 %5, i8* %arraydecay.i) nounwind
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i64 [ %call.i, %cond.true.i ], [ 0, %cond.end ]
  %arrayidx7.i = getelementptr inbounds i8, i8* %arraydecay.i, i64 %cond.i
  store i8 0, i8* %arrayidx7.i, align 1
  br i1 %cmp5.i, label %cond.true9.i, label %cond.end13.i

cond.true9.i:
  %second10.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 3
  %6 = load i64, i64* %second10.i, align 8
  %call11.i = call i64 @rt.decimal_write(i64 %6, i8* %arraydecay4.i) nounwind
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
  %call.i.i = call i64 @rt.decimal_write(i64 %conv.i.i, i8* %add.ptr.i.i) nounwind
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
  %call.i12.i = call i64 @rt.decimal_write(i64 %conv.i10.i, i8* %add.ptr.i11.i) nounwind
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
  %call.i9 = call signext i32 @rt.write_all(i32 signext 2, i8* %arraydecay.i8, i64 %18, %struct.imp_watch* null) nounwind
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
  %call.i = call signext i32 @rt.write_all(i32 signext 2, i8* %arraydecay.i, i64 %1, %struct.imp_watch* null) nounwind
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
  %.compoundliteral.sroa.5 = alloca [153 x i8], align 8
  %.compoundliteral.sroa.53 = alloca i8, align 1
  %.compoundliteral.sroa.6 = alloca [46 x i8], align 2
  %.compoundliteral.sroa.0.0.sroa_cast7 = bitcast { [5 x i64], %struct.imp_failure }* %.compoundliteral.sroa.0 to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.0.0.sroa_cast7, i8 0, i64 72, i1 false)
  store i64 0, i64* %.compoundliteral.sroa.2, align 8
  store i64 0, i64* %.compoundliteral.sroa.3, align 8
  store i64 0, i64* %.compoundliteral.sroa.4, align 8
  %.compoundliteral.sroa.5.0.sroa_idx6 = getelementptr inbounds [153 x i8], [153 x i8]* %.compoundliteral.sroa.5, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.5.0.sroa_idx6, i8 0, i64 153, i1 false)
  call void @llvm.memset.p0i8.i64(i8* align 1 %.compoundliteral.sroa.53, i8 0, i64 1, i1 false)
  %.compoundliteral.sroa.6.0.sroa_idx5 = getelementptr inbounds [46 x i8], [46 x i8]* %.compoundliteral.sroa.6, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 2 %.compoundliteral.sroa.6.0.sroa_idx5, i8 0, i64 46, i1 false)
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
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 bitcast (i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 3) to i8*), i8* align 8 %.compoundliteral.sroa.5.0.sroa_idx6, i64 153, i1 true)
  %.compoundliteral.sroa.53.0..compoundliteral.sroa.53.0..compoundliteral.sroa.53.0.copyload = load volatile i8, i8* %.compoundliteral.sroa.53, align 1
  store volatile i8 %.compoundliteral.sroa.53.0..compoundliteral.sroa.53.0..compoundliteral.sroa.53.0.copyload, i8* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 14, i32 4), align 1
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 2 getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 14, i32 5), i8* align 2 %.compoundliteral.sroa.6.0.sroa_idx5, i64 46, i1 true)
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

declare void (i32)* @signal(i32 signext, void (i32)*)

define internal void @rt.rescue_and_die(i32 signext %number) nounwind {
entry:
  %waits.i = alloca i32, align 4
  %watch.i = alloca %struct.imp_watch, align 8
  %call = call void (i32)* @signal(i32 signext %number, void (i32)* null)
  %0 = bitcast i32* %waits.i to i8*
  %1 = bitcast %struct.imp_watch* %watch.i to i8*
  %2 = load volatile i8, i8* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 13, i32 6), align 1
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
  %4 = load i8*, i8** getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 13, i32 0), align 8
  %5 = load i64, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 13, i32 1), align 8
  %call1.i = call signext i32 @rt.write_all(i32 signext 1, i8* %4, i64 %5, %struct.imp_watch* %watch.i) nounwind
  store i64 0, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 13, i32 1), align 8
  %call3.i = call i32* @imp_libc_errno() nounwind
  store i32 %3, i32* %call3.i, align 4
  br label %imp_output_rescue.exit

imp_output_rescue.exit:
  %call1 = call signext i32 @raise(i32 signext %number)
  ret void
}

declare signext i32 @raise(i32 signext)

define linkonce_odr i64* @imp_rt_new_array(%struct.imp_machine* %machine, i64 %site, i64 %length, i64 %size) noinline nounwind {
entry:
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 1
  %0 = load i64, i64* %memory.i.i, align 8
  %cmp.i.i = icmp ult i64 %0, 9223372036854775807
  %..i.i = select i1 %cmp.i.i, i64 %0, i64 9223372036854775807
  %array_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %1 = load i64, i64* %array_bytes.i, align 8
  %state_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  %2 = load i64, i64* %state_bytes.i, align 8
  %add.i = add i64 %1, %2
  %cmp.i = icmp slt i64 %length, 0
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %call1.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_negative_length, i64 %length) nounwind
  br label %may_allocate.exit

if.end.i:
  %cmp2.i = icmp ugt i64 %add.i, %..i.i
  %cmp3.i = icmp sgt i64 %length, 1152921504606846975
  %or.cond.i = or i1 %cmp2.i, %cmp3.i
  br i1 %or.cond.i, label %if.then6.i, label %lor.lhs.false4.i

lor.lhs.false4.i:
  %mul.i = mul nsw i64 %length, %size
  %sub.i = sub i64 %..i.i, %add.i
  %cmp5.i = icmp ugt i64 %mul.i, %sub.i
  br i1 %cmp5.i, label %if.then6.i, label %if.end

if.then6.i:
  %call7.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_memory_limit, i64 %..i.i) nounwind
  br label %may_allocate.exit

may_allocate.exit:
  %retval.0.i = phi i1 [ %call1.i, %if.then.i ], [ %call7.i, %if.then6.i ]
  br i1 %retval.0.i, label %if.end, label %return

if.end:
  %mul = mul nsw i64 %length, %size
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %3 = load i64, i64* %stack_bytes.i, align 8
  %add.i.i = add i64 %3, 64
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %4 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i7 = icmp ule i64 %add.i.i, %4
  br i1 %cmp.i.i7, label %if.end.i8, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %4) nounwind
  br i1 %call.i.i, label %if.end.i8, label %return

if.end.i8:
  %add2.i = add i64 32, %mul
  %call.i26.i = call i8* @calloc(i64 1, i64 %add2.i) nounwind
  %5 = bitcast i8* %call.i26.i to %struct.imp_array*
  %tobool9.i = icmp ne %struct.imp_array* %5, null
  br i1 %tobool9.i, label %if.end12.i, label %if.then10.i

if.then10.i:
  %call11.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0) nounwind
  br label %return

if.end12.i:
  %newest_array.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %6 = load %struct.imp_array*, %struct.imp_array** %newest_array.i, align 8
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 0
  store %struct.imp_array* %6, %struct.imp_array** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 1
  store %struct.imp_array* null, %struct.imp_array** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 2
  store i64 %mul, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 3
  store i64* %array_bytes.i, i64** %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  %release_all.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  store void (%struct.imp_machine*)* @rt.machine_release_all, void (%struct.imp_machine*)** %release_all.i, align 8
  %7 = load i64, i64* %array_bytes.i, align 8
  %add15.i = add i64 %7, %mul
  store i64 %add15.i, i64* %array_bytes.i, align 8
  %8 = load i64, i64* %stack_bytes.i, align 8
  %add17.i = add i64 %8, 64
  store i64 %add17.i, i64* %stack_bytes.i, align 8
  %older18.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i32 0, i32 0
  %9 = load %struct.imp_array*, %struct.imp_array** %older18.i, align 8
  %tobool19.i = icmp ne %struct.imp_array* %9, null
  br i1 %tobool19.i, label %if.then20.i, label %if.end23.i

if.then20.i:
  %newer22.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %9, i32 0, i32 1
  store %struct.imp_array* %5, %struct.imp_array** %newer22.i, align 8
  br label %if.end23.i

if.end23.i:
  store %struct.imp_array* %5, %struct.imp_array** %newest_array.i, align 8
  %elements.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i32 0, i32 4
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %elements.i, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ null, %may_allocate.exit ], [ %arraydecay.i, %if.end23.i ], [ null, %if.then10.i ], [ null, %lor.rhs.i.i ]
  ret i64* %retval.0
}

define internal void @rt.machine_release_all(%struct.imp_machine* %machine) noinline nounwind {
entry:
  br label %while.cond

while.cond:
  %newest_array = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %0 = load %struct.imp_array*, %struct.imp_array** %newest_array, align 8
  %tobool = icmp ne %struct.imp_array* %0, null
  br i1 %tobool, label %while.body, label %while.end

while.body:
  call void @rt.release(%struct.imp_machine* %machine, %struct.imp_array* %0)
  br label %while.cond

while.end:
  ret void
}

define internal void @rt.release(%struct.imp_machine* %machine, %struct.imp_array* %block) noinline nounwind {
entry:
  %older = getelementptr inbounds %struct.imp_array, %struct.imp_array* %block, i32 0, i32 0
  %0 = load %struct.imp_array*, %struct.imp_array** %older, align 8
  %tobool = icmp ne %struct.imp_array* %0, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %newer = getelementptr inbounds %struct.imp_array, %struct.imp_array* %block, i32 0, i32 1
  %1 = load %struct.imp_array*, %struct.imp_array** %newer, align 8
  %newer2 = getelementptr inbounds %struct.imp_array, %struct.imp_array* %0, i32 0, i32 1
  store %struct.imp_array* %1, %struct.imp_array** %newer2, align 8
  br label %if.end

if.end:
  %newer3 = getelementptr inbounds %struct.imp_array, %struct.imp_array* %block, i32 0, i32 1
  %2 = load %struct.imp_array*, %struct.imp_array** %newer3, align 8
  %tobool4 = icmp ne %struct.imp_array* %2, null
  br i1 %tobool4, label %if.then5, label %if.else

if.then5:
  %3 = load %struct.imp_array*, %struct.imp_array** %older, align 8
  %older8 = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i32 0, i32 0
  store %struct.imp_array* %3, %struct.imp_array** %older8, align 8
  br label %if.end10

if.else:
  %4 = load %struct.imp_array*, %struct.imp_array** %older, align 8
  %newest_array = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  store %struct.imp_array* %4, %struct.imp_array** %newest_array, align 8
  br label %if.end10

if.end10:
  %bytes = getelementptr inbounds %struct.imp_array, %struct.imp_array* %block, i32 0, i32 2
  %5 = load i64, i64* %bytes, align 8
  %account = getelementptr inbounds %struct.imp_array, %struct.imp_array* %block, i32 0, i32 3
  %6 = load i64*, i64** %account, align 8
  %7 = load i64, i64* %6, align 8
  %sub = sub i64 %7, %5
  store i64 %sub, i64* %6, align 8
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %8 = load i64, i64* %stack_bytes, align 8
  %sub11 = sub i64 %8, 64
  store i64 %sub11, i64* %stack_bytes, align 8
  %9 = bitcast %struct.imp_array* %block to i8*
  %tobool.i = icmp ne i8* %9, null
  br i1 %tobool.i, label %if.then.i, label %imp_host_free.exit

if.then.i:
  call void @free(i8* %9) nounwind
  br label %imp_host_free.exit

imp_host_free.exit:
  ret void
}

define linkonce_odr i64* @imp_rt_copy_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length, i64 %size) noinline nounwind {
entry:
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 1
  %0 = load i64, i64* %memory.i.i, align 8
  %cmp.i.i = icmp ult i64 %0, 9223372036854775807
  %..i.i = select i1 %cmp.i.i, i64 %0, i64 9223372036854775807
  %array_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %1 = load i64, i64* %array_bytes.i, align 8
  %state_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  %2 = load i64, i64* %state_bytes.i, align 8
  %add.i = add i64 %1, %2
  %cmp.i = icmp slt i64 %length, 0
  br i1 %cmp.i, label %if.then.i, label %if.end.i

if.then.i:
  %call1.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_negative_length, i64 %length) nounwind
  br label %may_allocate.exit

if.end.i:
  %cmp2.i = icmp ugt i64 %add.i, %..i.i
  %cmp3.i = icmp sgt i64 %length, 1152921504606846975
  %or.cond.i = or i1 %cmp2.i, %cmp3.i
  br i1 %or.cond.i, label %if.then6.i, label %lor.lhs.false4.i

lor.lhs.false4.i:
  %mul.i = mul nsw i64 %length, %size
  %sub.i = sub i64 %..i.i, %add.i
  %cmp5.i = icmp ugt i64 %mul.i, %sub.i
  br i1 %cmp5.i, label %if.then6.i, label %if.end

if.then6.i:
  %call7.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_memory_limit, i64 %..i.i) nounwind
  br label %may_allocate.exit

may_allocate.exit:
  %retval.0.i = phi i1 [ %call1.i, %if.then.i ], [ %call7.i, %if.then6.i ]
  br i1 %retval.0.i, label %if.end, label %return

if.end:
  %mul = mul nsw i64 %length, %size
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %3 = load i64, i64* %stack_bytes.i, align 8
  %add.i.i = add i64 %3, 64
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %4 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i12 = icmp ule i64 %add.i.i, %4
  br i1 %cmp.i.i12, label %if.end.i13, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %4) nounwind
  br i1 %call.i.i, label %if.end.i13, label %allocate.exit

if.end.i13:
  %add5.i = add i64 32, %mul
  %call.i27.i = call i8* @malloc(i64 %add5.i) nounwind
  %5 = bitcast i8* %call.i27.i to %struct.imp_array*
  %tobool9.i = icmp ne %struct.imp_array* %5, null
  br i1 %tobool9.i, label %if.end12.i, label %if.then10.i

if.then10.i:
  %call11.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0) nounwind
  br label %allocate.exit

if.end12.i:
  %newest_array.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %6 = load %struct.imp_array*, %struct.imp_array** %newest_array.i, align 8
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 0
  store %struct.imp_array* %6, %struct.imp_array** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 1
  store %struct.imp_array* null, %struct.imp_array** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 2
  store i64 %mul, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i64 0, i32 3
  store i64* %array_bytes.i, i64** %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  %release_all.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  store void (%struct.imp_machine*)* @rt.machine_release_all, void (%struct.imp_machine*)** %release_all.i, align 8
  %7 = load i64, i64* %array_bytes.i, align 8
  %add15.i = add i64 %7, %mul
  store i64 %add15.i, i64* %array_bytes.i, align 8
  %8 = load i64, i64* %stack_bytes.i, align 8
  %add17.i = add i64 %8, 64
  store i64 %add17.i, i64* %stack_bytes.i, align 8
  %older18.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i32 0, i32 0
  %9 = load %struct.imp_array*, %struct.imp_array** %older18.i, align 8
  %tobool19.i = icmp ne %struct.imp_array* %9, null
  br i1 %tobool19.i, label %if.then20.i, label %if.end23.i

if.then20.i:
  %newer22.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %9, i32 0, i32 1
  store %struct.imp_array* %5, %struct.imp_array** %newer22.i, align 8
  br label %if.end23.i

if.end23.i:
  store %struct.imp_array* %5, %struct.imp_array** %newest_array.i, align 8
  %elements.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i32 0, i32 4
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %elements.i, i64 0, i64 0
  br label %allocate.exit

allocate.exit:
  %retval.0.i14 = phi i64* [ %arraydecay.i, %if.end23.i ], [ null, %if.then10.i ], [ null, %lor.rhs.i.i ]
  %tobool = icmp ne i64* %retval.0.i14, null
  br i1 %tobool, label %land.lhs.true, label %return

land.lhs.true:
  %10 = bitcast i64* %retval.0.i14 to i8*
  %11 = bitcast i64* %elements to i8*
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %12 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %12 to i1
  %.bytes.i = select i1 %tobool.i, i64 262144, i64 %mul
  br label %for.cond.i

for.cond.i:
  %done.0.i = phi i64 [ 0, %land.lhs.true ], [ %add.i18, %for.inc.i ]
  %cmp.i15 = icmp ult i64 %done.0.i, %mul
  br i1 %cmp.i15, label %for.body.i, label %return

for.body.i:
  %sub.i16 = sub i64 %mul, %done.0.i
  %cmp2.i17 = icmp ult i64 %sub.i16, %.bytes.i
  %sub..bytes.i = select i1 %cmp2.i17, i64 %sub.i16, i64 %.bytes.i
  %tobool8.i = icmp ne i8* %11, null
  br i1 %tobool8.i, label %if.then9.i, label %if.else.i

if.then9.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %10, i64 %done.0.i
  %add.ptr10.i = getelementptr inbounds i8, i8* %11, i64 %done.0.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %add.ptr10.i, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

if.else.i:
  %add.ptr11.i = getelementptr inbounds i8, i8* %10, i64 %done.0.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr11.i, i8 0, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

for.inc.i:
  %add.i18 = add i64 %done.0.i, %.bytes.i
  br label %for.cond.i

return:
  %retval.0 = phi i64* [ null, %may_allocate.exit ], [ %retval.0.i14, %for.cond.i ], [ null, %allocate.exit ]
  ret i64* %retval.0
}

define linkonce_odr i64* @imp_rt_new_frame(%struct.imp_machine* %machine, i64 %site, i64 %slots) noinline nounwind {
entry:
  %mul = mul i64 %slots, 8
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %add.i = add i64 64, %mul
  %0 = load i64, i64* %stack_bytes, align 8
  %add.i.i = add i64 %0, %add.i
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %1 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %1
  br i1 %cmp.i.i, label %if.end.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %1) nounwind
  br i1 %call.i.i, label %if.end.i, label %allocate.exit

if.end.i:
  %add2.i = add i64 32, %mul
  %call.i26.i = call i8* @calloc(i64 1, i64 %add2.i) nounwind
  %2 = bitcast i8* %call.i26.i to %struct.imp_array*
  %tobool9.i = icmp ne %struct.imp_array* %2, null
  br i1 %tobool9.i, label %if.end12.i, label %if.then10.i

if.then10.i:
  %call11.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0) nounwind
  br label %allocate.exit

if.end12.i:
  %newest_array.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %3 = load %struct.imp_array*, %struct.imp_array** %newest_array.i, align 8
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i64 0, i32 0
  store %struct.imp_array* %3, %struct.imp_array** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i64 0, i32 1
  store %struct.imp_array* null, %struct.imp_array** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i64 0, i32 2
  store i64 %mul, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i64 0, i32 3
  store i64* %stack_bytes, i64** %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  %release_all.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  store void (%struct.imp_machine*)* @rt.machine_release_all, void (%struct.imp_machine*)** %release_all.i, align 8
  %4 = load i64, i64* %stack_bytes, align 8
  %add15.i = add i64 %4, %mul
  %add17.i = add i64 %add15.i, 64
  store i64 %add17.i, i64* %stack_bytes, align 8
  %older18.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i32 0, i32 0
  %5 = load %struct.imp_array*, %struct.imp_array** %older18.i, align 8
  %tobool19.i = icmp ne %struct.imp_array* %5, null
  br i1 %tobool19.i, label %if.then20.i, label %if.end23.i

if.then20.i:
  %newer22.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %5, i32 0, i32 1
  store %struct.imp_array* %2, %struct.imp_array** %newer22.i, align 8
  br label %if.end23.i

if.end23.i:
  store %struct.imp_array* %2, %struct.imp_array** %newest_array.i, align 8
  %elements.i = getelementptr inbounds %struct.imp_array, %struct.imp_array* %2, i32 0, i32 4
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %elements.i, i64 0, i64 0
  br label %allocate.exit

allocate.exit:
  %retval.0.i = phi i64* [ %arraydecay.i, %if.end23.i ], [ null, %if.then10.i ], [ null, %lor.rhs.i.i ]
  ret i64* %retval.0.i
}

define linkonce_odr void @imp_rt_release_array(%struct.imp_machine* %machine, i64* %elements) nounwind {
entry:
  %tobool = icmp ne i64* %elements, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %0 = bitcast i64* %elements to i8*
  %add.ptr = getelementptr inbounds i8, i8* %0, i64 -32
  %1 = bitcast i8* %add.ptr to %struct.imp_array*
  call void @rt.release(%struct.imp_machine* %machine, %struct.imp_array* %1)
  br label %if.end

if.end:
  ret void
}

define internal zeroext i1 @rt.read_carefully(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %w = alloca %struct.word, align 8
  %0 = bitcast %struct.word* %w to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 48, i1 false)
  %text = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 6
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
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_end_of_input, i64 0)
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
  %cond = select i1 %tobool6, %struct.imp_fault* @rt.fault_wide_input, %struct.imp_fault* @rt.fault_not_an_integer
  %10 = load i64, i64* %length, align 8
  %cmp.i11 = icmp ugt i64 %10, 40
  br i1 %cmp.i11, label %if.then.i, label %if.else.i

if.then.i:
  %11 = load i8*, i8** %text, align 8
  %add.ptr.i = getelementptr inbounds i8, i8* %11, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.60, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit

if.else.i:
  %12 = load i8*, i8** %text, align 8
  %arrayidx.i = getelementptr inbounds i8, i8* %12, i64 %10
  store i8 0, i8* %arrayidx.i, align 1
  br label %reject.exit

reject.exit:
  %13 = load i8*, i8** %text, align 8
  %14 = ptrtoint i8* %13 to i64
  %call4.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %cond, i64 %14) nounwind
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
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i15, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.60, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit22

if.else.i19:
  %18 = load i8*, i8** %text, align 8
  %arrayidx.i18 = getelementptr inbounds i8, i8* %18, i64 %16
  store i8 0, i8* %arrayidx.i18, align 1
  br label %reject.exit22

reject.exit22:
  %19 = load i8*, i8** %text, align 8
  %20 = ptrtoint i8* %19 to i64
  %call4.i21 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_input_out_of_range, i64 %20) nounwind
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
  %input1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %next.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 0
  %0 = load i8*, i8** %next.i, align 8
  %end.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input1.i, i32 0, i32 1
  %1 = load i8*, i8** %end.i, align 8
  %cmp.i = icmp ne i8* %0, %1
  br i1 %cmp.i, label %land.lhs.true.i, label %lor.rhs.i

lor.rhs.i:
  %call.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %land.lhs.true.i, label %next_byte.exit

land.lhs.true.i:
  %2 = load i8*, i8** %next.i, align 8
  %tobool3.i = icmp ne i8* %2, null
  br i1 %tobool3.i, label %cond.true.i, label %next_byte.exit

cond.true.i:
  %incdec.ptr.i = getelementptr inbounds i8, i8* %2, i32 1
  store i8* %incdec.ptr.i, i8** %next.i, align 8
  %3 = load i8, i8* %2, align 1
  %conv.i = zext i8 %3 to i32
  br label %next_byte.exit

next_byte.exit:
  %cond.i = phi i32 [ %conv.i, %cond.true.i ], [ -1, %land.lhs.true.i ], [ -1, %lor.rhs.i ]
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
  %frombool.i = zext i1 %tobool23.i to i8
  store i8 %frombool.i, i8* %has_nul.i, align 2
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
  call void @rt.real_reader_take(%struct.imp_real_reader* %12, i8 zeroext %conv) nounwind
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
  %cmp.i.i = icmp sge i32 %conv10.i, 48
  %cmp3.i.i = icmp sle i32 %conv10.i, 57
  %spec.select.i.i = select i1 %cmp.i.i, i1 %cmp3.i.i, i1 false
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
  br i1 %cmp55.i, label %lor.end.i, label %lor.rhs.i13

lor.rhs.i13:
  %cmp58.i = icmp ne i32 %conv10.i, 43
  %cmp61.i = icmp ne i32 %conv10.i, 45
  %spec.select.i = select i1 %cmp58.i, i1 %cmp61.i, i1 false
  br label %lor.end.i

lor.end.i:
  %18 = phi i1 [ true, %if.else53.i ], [ %spec.select.i, %lor.rhs.i13 ]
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
  %tail.i14 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 6
  %22 = load i32, i32* %tail.i14, align 4
  switch i32 %22, label %take_wide_space.exit [
    i32 49824, label %if.end.i18
    i32 160, label %if.end.i18
    i32 15711167, label %if.end.i18
  ]

if.end.i18:
  %tail_length.i15 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %23 = load i64, i64* %tail_length.i15, align 8
  %24 = load i64, i64* %length.i, align 8
  %sub.i17 = sub i64 %24, %23
  store i64 %sub.i17, i64* %length.i, align 8
  store i32 0, i32* %tail.i14, align 4
  store i64 0, i64* %tail_length.i15, align 8
  br label %take_wide_space.exit

take_wide_space.exit:
  %retval.0.i = phi i1 [ true, %if.end.i18 ], [ false, %add_byte.exit ]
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
  %tail_length.i19 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 7
  %27 = load i64, i64* %tail_length.i19, align 8
  %cmp.i20 = icmp ugt i64 %27, 0
  br i1 %cmp.i20, label %cond.true.i22, label %cond.false.i

cond.true.i22:
  %cmp2.i = icmp ugt i64 %27, 3
  %conv.i21 = zext i1 %cmp2.i to i32
  br label %is_hopeless.exit

cond.false.i:
  %has_others.i23 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 3
  %28 = load i8, i8* %has_others.i23, align 1
  %tobool.i24 = trunc i8 %28 to i1
  br i1 %tobool.i24, label %lor.end.i29, label %lor.rhs.i27

lor.rhs.i27:
  %magnitude.i25 = getelementptr inbounds %struct.word, %struct.word* %w, i32 0, i32 0
  %29 = load i64, i64* %magnitude.i25, align 8
  %cmp4.i26 = icmp eq i64 %29, -1
  br label %lor.end.i29

lor.end.i29:
  %30 = phi i1 [ true, %cond.false.i ], [ %cmp4.i26, %lor.rhs.i27 ]
  %lor.ext.i28 = zext i1 %30 to i32
  br label %is_hopeless.exit

is_hopeless.exit:
  %cond.i30 = phi i32 [ %conv.i21, %cond.true.i22 ], [ %lor.ext.i28, %lor.end.i29 ]
  %tobool6.i = icmp ne i32 %cond.i30, 0
  br i1 %tobool6.i, label %for.end, label %if.end18

if.end18:
  br label %for.cond

for.end:
  ret void
}

define internal zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %w.i = alloca %struct.waiter, align 8
  %watch.i = alloca %struct.imp_watch, align 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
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
  %call7.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0) nounwind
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
  %call36.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_read_failed, i64 %conv35.i) nounwind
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

define internal zeroext i1 @rt.input_real(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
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
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 14
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 6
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
  %call = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_end_before_real, i64 0)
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
  %cond.i19 = select i1 %tobool1.i18, %struct.imp_fault* @rt.fault_decimal_comma, %struct.imp_fault* @rt.fault_not_a_real
  %retval.0.i21 = select i1 %tobool.i17, %struct.imp_fault* @rt.fault_wide_real, %struct.imp_fault* %cond.i19
  %22 = load i64, i64* %length, align 8
  %cmp.i23 = icmp ugt i64 %22, 40
  br i1 %cmp.i23, label %if.then.i, label %if.else.i

if.then.i:
  %23 = load i8*, i8** %text, align 8
  %add.ptr.i25 = getelementptr inbounds i8, i8* %23, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i25, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.60, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit

if.else.i:
  %24 = load i8*, i8** %text, align 8
  %arrayidx.i = getelementptr inbounds i8, i8* %24, i64 %22
  store i8 0, i8* %arrayidx.i, align 1
  br label %reject.exit

reject.exit:
  %25 = load i8*, i8** %text, align 8
  %26 = ptrtoint i8* %25 to i64
  %call4.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %retval.0.i21, i64 %26) nounwind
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
  %call13 = call zeroext i1 @rt.real_reader_finish(%struct.imp_real_reader* %reader, double* %real2)
  br i1 %call13, label %if.end16, label %if.then14

if.then14:
  %31 = load i64, i64* %length, align 8
  %cmp.i38 = icmp ugt i64 %31, 40
  br i1 %cmp.i38, label %if.then.i41, label %if.else.i44

if.then.i41:
  %32 = load i8*, i8** %text, align 8
  %add.ptr.i40 = getelementptr inbounds i8, i8* %32, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i40, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.60, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %reject.exit48

if.else.i44:
  %33 = load i8*, i8** %text, align 8
  %arrayidx.i43 = getelementptr inbounds i8, i8* %33, i64 %31
  store i8 0, i8* %arrayidx.i43, align 1
  br label %reject.exit48

reject.exit48:
  %34 = load i8*, i8** %text, align 8
  %35 = ptrtoint i8* %34 to i64
  %call4.i46 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_real_too_large, i64 %35) nounwind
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

define internal void @rt.machine_free(%struct.imp_machine.34* %machine) nounwind {
entry:
  %release_all = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 6
  %release_all1 = bitcast {}** %release_all to void (%struct.imp_machine.34*)**
  %0 = load void (%struct.imp_machine.34*)*, void (%struct.imp_machine.34*)** %release_all1, align 8
  %tobool = icmp ne void (%struct.imp_machine.34*)* %0, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  call void %0(%struct.imp_machine.34* %machine)
  br label %if.end

if.end:
  %input = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 14
  %buffer = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 2
  %1 = load i8*, i8** %buffer, align 8
  call void bitcast (void (%struct.imp_machine*, i8*)* @rt.host_free to void (%struct.imp_machine.34*, i8*)*)(%struct.imp_machine.34* %machine, i8* %1)
  ret void
}

define internal zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %site, %struct.imp_fault* %fault, i64 %first, i64 %second) cold noinline nounwind {
entry:
  %failure = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 1
  %fault1 = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %0 = load %struct.imp_fault*, %struct.imp_fault** %fault1, align 8
  %tobool = icmp ne %struct.imp_fault* %0, null
  br i1 %tobool, label %if.end, label %if.then

if.then:
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i64 0, i32 1, i32 0
  store %struct.imp_fault* %fault, %struct.imp_fault** %.compoundliteral.sroa.0.0..sroa_idx, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1 = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i64 0, i32 1, i32 1
  store i64 %site, i64* %.compoundliteral.sroa.2.0..sroa_idx1, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2 = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i64 0, i32 1, i32 2
  store i64 %first, i64* %.compoundliteral.sroa.3.0..sroa_idx2, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3 = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i64 0, i32 1, i32 3
  store i64 %second, i64* %.compoundliteral.sroa.4.0..sroa_idx3, align 8
  br label %if.end

if.end:
  ret i1 false
}

define internal zeroext i1 @rt.machine_fail(%struct.imp_machine.34* %machine, i64 %site, %struct.imp_fault* %fault, i64 %detail) nounwind {
entry:
  %call = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %site, %struct.imp_fault* %fault, i64 %detail, i64 0) cold
  ret i1 false
}

define linkonce_odr void @imp_rt_fail_overflow(%struct.imp_machine.34* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_overflow, i64 0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_division_by_zero(%struct.imp_machine.34* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_division_by_zero, i64 0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_shift_count(%struct.imp_machine.34* %machine, i64 %high, i64 %low, i64 %count) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_shift_count, i64 %count, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_unassigned(%struct.imp_machine.34* %machine, i64 %high, i64 %low, i8* %name) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %0 = ptrtoint i8* %name to i64
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_unassigned, i64 %0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_out_of_bounds(%struct.imp_machine.34* %machine, i64 %high, i64 %low, i64 %index, i64 %length) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call1 = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_out_of_bounds, i64 %index, i64 %length) cold
  ret void
}

define linkonce_odr void @imp_rt_fail_element_range(%struct.imp_machine.34* %machine, i64 %high, i64 %low, i64 %value, i64 %element_kind) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %conv = trunc i64 %element_kind to i32
  switch i32 %conv, label %sw.epilog.i [
    i32 3, label %range_fault_of.exit
    i32 4, label %sw.bb1.i
    i32 5, label %sw.bb2.i
  ]

sw.bb1.i:
  br label %range_fault_of.exit

sw.bb2.i:
  br label %range_fault_of.exit

sw.epilog.i:
  call void @llvm.trap() nounwind
  unreachable

range_fault_of.exit:
  %retval.0.i = phi %struct.imp_fault* [ @rt.fault_int32_range, %sw.bb2.i ], [ @rt.fault_int16_range, %sw.bb1.i ], [ @rt.fault_byte_range, %entry ]
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* %retval.0.i, i64 %value, i64 0) cold nounwind
  ret void
}

declare void @llvm.trap() cold nounwind

define linkonce_odr void @imp_rt_fail_real_to_int(%struct.imp_machine.34* %machine, i64 %high, i64 %low, double %real) cold noinline nounwind {
entry:
  %input = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 14
  %quote1 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 6
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote1, i64 0, i64 0
  %call = call i64 @rt.write_shortest(double %real, i8* %arraydecay)
  %arrayidx = getelementptr inbounds i8, i8* %arraydecay, i64 %call
  store i8 0, i8* %arrayidx, align 1
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %0 = ptrtoint i8* %arraydecay to i64
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_real_to_int, i64 %0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_call_depth(%struct.imp_machine.34* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_call_depth, i64 100000, i64 0) cold nounwind
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_refuel(%struct.imp_machine.34* %machine, i64 %site) cold noinline nounwind {
entry:
  %limits = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 2
  %steps = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 0
  %0 = load i64, i64* %steps, align 8
  %steps_granted = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 4
  %1 = load i64, i64* %steps_granted, align 8
  %sub = sub i64 %0, %1
  %words = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], [5 x i64]* %words, i64 0, i64 0
  store i64 0, i64* %arrayidx, align 8
  %cmp = icmp eq i64 %sub, 0
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %2 = load i64, i64* %steps, align 8
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine.34* %machine, i64 %site, %struct.imp_fault* @rt.fault_step_limit, i64 %2, i64 0) cold nounwind
  br label %return

if.end:
  %call3 = call zeroext i1 bitcast (i1 (%struct.imp_machine*, i64)* @imp_rt_poll to i1 (%struct.imp_machine.34*, i64)*)(%struct.imp_machine.34* %machine, i64 %site)
  br i1 %call3, label %if.end5, label %return

if.end5:
  %fuel_ration = getelementptr inbounds %struct.imp_machine.34, %struct.imp_machine.34* %machine, i32 0, i32 3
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

define linkonce_odr zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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

define internal zeroext i1 @rt.output_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i1 zeroext %ends_line) nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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
  %call.i = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %2 = load i8*, i8** %buffer.i, align 8
  %used = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %3 = load i64, i64* %used, align 8
  %add.ptr = getelementptr inbounds i8, i8* %2, i64 %3
  %call2 = call i64 @rt.decimal_write(i64 %value, i8* %add.ptr)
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

define internal zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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
  store i1 (%struct.imp_machine*, i8*, i64)* @rt.host_write, i1 (%struct.imp_machine*, i8*, i64)** %send, align 8
  %call.i = call i8* @malloc(i64 65536) nounwind
  store i8* %call.i, i8** %buffer, align 8
  %tobool6 = icmp ne i8* %call.i, null
  br i1 %tobool6, label %return, label %lor.rhs

lor.rhs:
  %call7 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0)
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ %call7, %lor.rhs ], [ %spec.select, %if.then ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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
  %call.i = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) nounwind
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

declare i8* @memchr(i8*, i32 signext, i64)

define internal zeroext i1 @rt.output_real(%struct.imp_machine* %machine, i64 %site, double %real) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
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
  %call.i = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i, label %if.end, label %return

if.end:
  %2 = load i8*, i8** %buffer.i, align 8
  %used = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1, i32 0, i32 1
  %3 = load i64, i64* %used, align 8
  %add.ptr = getelementptr inbounds i8, i8* %2, i64 %3
  %call2 = call i64 @rt.write_shortest(double %real, i8* %add.ptr)
  fence syncscope("singlethread") release
  %4 = load i64, i64* %used, align 8
  %add.i = add i64 %4, %call2
  store i64 %add.i, i64* %used, align 8
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %lor.rhs.i ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.output_array(%struct.imp_machine* %machine, i64 %site, i8* %elements, i64 %length, i32 zeroext %element) noinline nounwind {
entry:
  %call = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.83, i64 0, i64 0), i64 1)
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
  %call2 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([3 x i8], [3 x i8]* @rt.str.1.84, i64 0, i64 0), i64 %conv)
  br i1 %call2, label %land.rhs4, label %land.end8

land.rhs4:
  switch i32 %element, label %sw.epilog.i [
    i32 0, label %sw.bb.i
    i32 1, label %sw.bb1.i
    i32 3, label %sw.bb3.i
    i32 4, label %sw.bb5.i
    i32 5, label %sw.bb8.i
    i32 6, label %sw.bb11.i
  ]

sw.bb.i:
  %0 = bitcast i8* %elements to i64*
  %arrayidx.i = getelementptr inbounds i64, i64* %0, i64 %i.0
  %1 = load i64, i64* %arrayidx.i, align 8
  br label %imp_load_element.exit

sw.bb1.i:
  %2 = bitcast i8* %elements to double*
  %arrayidx2.i = getelementptr inbounds double, double* %2, i64 %i.0
  %3 = load double, double* %arrayidx2.i, align 8
  %4 = bitcast double %3 to i64
  br label %imp_load_element.exit

sw.bb3.i:
  %arrayidx4.i = getelementptr inbounds i8, i8* %elements, i64 %i.0
  %5 = load i8, i8* %arrayidx4.i, align 1
  %conv.i = zext i8 %5 to i64
  br label %imp_load_element.exit

sw.bb5.i:
  %6 = bitcast i8* %elements to i16*
  %arrayidx6.i = getelementptr inbounds i16, i16* %6, i64 %i.0
  %7 = load i16, i16* %arrayidx6.i, align 2
  %conv7.i = sext i16 %7 to i64
  br label %imp_load_element.exit

sw.bb8.i:
  %8 = bitcast i8* %elements to i32*
  %arrayidx9.i = getelementptr inbounds i32, i32* %8, i64 %i.0
  %9 = load i32, i32* %arrayidx9.i, align 4
  %conv10.i = sext i32 %9 to i64
  br label %imp_load_element.exit

sw.bb11.i:
  %10 = bitcast i8* %elements to float*
  %arrayidx12.i = getelementptr inbounds float, float* %10, i64 %i.0
  %11 = load float, float* %arrayidx12.i, align 4
  %conv13.i = fpext float %11 to double
  %12 = bitcast double %conv13.i to i64
  br label %imp_load_element.exit

sw.epilog.i:
  call void @llvm.trap() nounwind
  unreachable

imp_load_element.exit:
  %retval.0.i = phi i64 [ %12, %sw.bb11.i ], [ %conv10.i, %sw.bb8.i ], [ %conv7.i, %sw.bb5.i ], [ %conv.i, %sw.bb3.i ], [ %4, %sw.bb1.i ], [ %1, %sw.bb.i ]
  switch i32 %element, label %cond.false.i [
    i32 6, label %cond.true.i
    i32 1, label %cond.true.i
  ]

cond.true.i:
  %13 = bitcast i64 %retval.0.i to double
  %call2.i = call zeroext i1 @rt.output_real(%struct.imp_machine* %machine, i64 %site, double %13) nounwind
  %conv.i12 = zext i1 %call2.i to i32
  br label %output_number.exit

cond.false.i:
  %output1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 13
  %last_site.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 3
  store i64 %site, i64* %last_site.i.i.i, align 8
  %buffer.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 0
  %14 = load i8*, i8** %buffer.i.i.i, align 8
  %tobool.i.i.i = icmp ne i8* %14, null
  br i1 %tobool.i.i.i, label %land.lhs.true.i.i.i, label %lor.rhs.i.i.i

land.lhs.true.i.i.i:
  %used.i.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 1
  %15 = load i64, i64* %used.i.i.i, align 8
  %sub.i.i.i = sub i64 65536, %15
  %cmp.i.i.i = icmp uge i64 %sub.i.i.i, 21
  br i1 %cmp.i.i.i, label %if.end.i.i, label %lor.rhs.i.i.i

lor.rhs.i.i.i:
  %call.i.i.i = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i.i, label %if.end.i.i, label %imp_output_integer.exit.i

if.end.i.i:
  %16 = load i8*, i8** %buffer.i.i.i, align 8
  %used.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 1
  %17 = load i64, i64* %used.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %16, i64 %17
  %call2.i.i = call i64 @rt.decimal_write(i64 %retval.0.i, i8* %add.ptr.i.i) nounwind
  %arrayidx.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i, i64 %call2.i.i
  store i8 10, i8* %arrayidx.i.i, align 1
  fence syncscope("singlethread") release
  %18 = load i64, i64* %used.i.i, align 8
  %add.i.i.i = add i64 %18, %call2.i.i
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
  %19 = phi i1 [ false, %for.body ], [ %tobool.i, %output_number.exit ]
  %frombool9 = zext i1 %19 to i8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  br i1 %tobool, label %land.rhs12, label %land.end15

land.rhs12:
  %call13 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.2.85, i64 0, i64 0), i64 1)
  br label %land.end15

land.end15:
  %20 = phi i1 [ false, %for.end ], [ %call13, %land.rhs12 ]
  ret i1 %20
}

define linkonce_odr i8* @imp_rt_grow_stack(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  %segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
  %0 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %tobool = icmp ne %struct.imp_stack_segment* %0, null
  %inner = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %0, i32 0, i32 1
  %first_segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %cond = select i1 %tobool, %struct.imp_stack_segment** %inner, %struct.imp_stack_segment** %first_segment
  %1 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %cond, align 8
  %tobool2 = icmp ne %struct.imp_stack_segment* %1, null
  br i1 %tobool2, label %if.end, label %if.then

if.then:
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %2 = load i64, i64* %stack_bytes.i.i, align 8
  %add.i.i = add i64 %2, 4194304
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %3 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %3
  br i1 %cmp.i.i, label %if.end.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %3) nounwind
  br i1 %call.i.i, label %if.end.i, label %new_segment.exit

if.end.i:
  %call.i.i.i = call i8* @malloc(i64 4194304) nounwind
  %4 = bitcast i8* %call.i.i.i to %struct.imp_stack_segment*
  %tobool.i = icmp ne %struct.imp_stack_segment* %4, null
  br i1 %tobool.i, label %if.end4.i, label %if.then2.i

if.then2.i:
  %call3.i = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64)* @rt.machine_fail to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64)*)(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0) nounwind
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
  %add.ptr = getelementptr inbounds i8, i8* %13, i64 4189200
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
  %segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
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

define linkonce_odr void @imp_rt_fail_text_index(%struct.imp_machine* %machine, i64 %high, i64 %low, i64 %index, i64 %length) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call1 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64, i64)* @rt.machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_text_index, i64 %index, i64 %length)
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
  %call2 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64, i64)* @rt.machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_slice_start, i64 %start, i64 %length)
  br label %if.end

if.else:
  %shl.i9 = shl i64 %high, 32
  %or.i10 = or i64 %shl.i9, %low
  %sub = sub nsw i64 %length, %start
  %call4 = call zeroext i1 bitcast (i1 (%struct.imp_machine.34*, i64, %struct.imp_fault*, i64, i64)* @rt.machine_fail_twofold to i1 (%struct.imp_machine*, i64, %struct.imp_fault*, i64, i64)*)(%struct.imp_machine* %machine, i64 %or.i10, %struct.imp_fault* @rt.fault_slice_count, i64 %count, i64 %sub)
  br label %if.end

if.end:
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_compare(%struct.imp_machine* %machine, i64 %site, i64* %arguments) nounwind {
entry:
  %0 = load i64, i64* %arguments, align 8
  %1 = inttoptr i64 %0 to i8*
  %arrayidx1 = getelementptr inbounds i64, i64* %arguments, i64 1
  %2 = load i64, i64* %arrayidx1, align 8
  %arrayidx3 = getelementptr inbounds i64, i64* %arguments, i64 2
  %3 = load i64, i64* %arrayidx3, align 8
  %4 = inttoptr i64 %3 to i8*
  %arrayidx6 = getelementptr inbounds i64, i64* %arguments, i64 3
  %5 = load i64, i64* %arrayidx6, align 8
  %.fca.0.insert1 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %3, 0
  %cmp.i = icmp slt i64 %2, %5
  %a.coerce.fca.1.extract.b.coerce.fca.1.extract.i = select i1 %cmp.i, i64 %2, i64 %5
  %cmp4.i = icmp sgt i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract.i, 0
  br i1 %cmp4.i, label %cond.true5.i, label %imp_compare_texts.exit

cond.true5.i:
  %call.i = call signext i32 @memcmp(i8* %1, i8* %4, i64 %a.coerce.fca.1.extract.b.coerce.fca.1.extract.i) nounwind
  br label %imp_compare_texts.exit

imp_compare_texts.exit:
  %cond9.i = phi i32 [ %call.i, %cond.true5.i ], [ 0, %entry ]
  %cmp10.i = icmp ne i32 %cond9.i, 0
  %conv.i = sext i32 %cond9.i to i64
  %sub.i = sub nsw i64 %2, %5
  %cond16.i = select i1 %cmp10.i, i64 %conv.i, i64 %sub.i
  %words.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i = getelementptr inbounds [5 x i64], [5 x i64]* %words.i, i64 0, i64 3
  store i64 %cond16.i, i64* %arrayidx.i, align 8
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_find(%struct.imp_machine* %machine, i64 %site, i64* %arguments) nounwind {
entry:
  %0 = load i64, i64* %arguments, align 8
  %1 = inttoptr i64 %0 to i8*
  %arrayidx1 = getelementptr inbounds i64, i64* %arguments, i64 1
  %2 = load i64, i64* %arrayidx1, align 8
  %arrayidx3 = getelementptr inbounds i64, i64* %arguments, i64 2
  %3 = load i64, i64* %arrayidx3, align 8
  %4 = inttoptr i64 %3 to i8*
  %arrayidx6 = getelementptr inbounds i64, i64* %arguments, i64 3
  %5 = load i64, i64* %arrayidx6, align 8
  %.fca.0.insert1 = insertvalue [2 x i64] poison, i64 %0, 0
  %.fca.0.insert = insertvalue [2 x i64] poison, i64 %3, 0
  %cmp.i = icmp eq i64 %5, 0
  %cmp3.i = icmp sgt i64 %5, %2
  %or.cond.i = select i1 %cmp.i, i1 true, i1 %cmp3.i
  br i1 %or.cond.i, label %if.then.i, label %if.end.i

if.then.i:
  %cond.i = select i1 %cmp.i, i32 0, i32 -1
  %conv.i = sext i32 %cond.i to i64
  br label %imp_find_text.exit

if.end.i:
  %call.i = call i8* @memmem(i8* %1, i64 %2, i8* %4, i64 %5) nounwind
  %tobool.i = icmp ne i8* %call.i, null
  %sub.ptr.lhs.cast.i = ptrtoint i8* %call.i to i64
  %sub.ptr.sub.i = sub i64 %sub.ptr.lhs.cast.i, %0
  %cond10.i = select i1 %tobool.i, i64 %sub.ptr.sub.i, i64 -1
  br label %imp_find_text.exit

imp_find_text.exit:
  %retval.0.i = phi i64 [ %conv.i, %if.then.i ], [ %cond10.i, %if.end.i ]
  %words.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i = getelementptr inbounds [5 x i64], [5 x i64]* %words.i, i64 0, i64 3
  store i64 %retval.0.i, i64* %arrayidx.i, align 8
  ret i1 true
}

define internal void @rt.bignum_set(%struct.imp_bignum* %n, i64 %value) noinline nounwind {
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

define internal void @rt.bignum_scale(%struct.imp_bignum* %n, i32 zeroext %factor, i32 zeroext %addend) noinline nounwind {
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

define internal void @rt.bignum_raise(%struct.imp_bignum* %n, i32 signext %twos, i32 signext %tens) noinline nounwind {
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
  call void @rt.bignum_scale(%struct.imp_bignum* %n, i32 zeroext %shl, i32 zeroext 0)
  %sub = sub nsw i32 %twos.addr.0, 31
  br label %for.cond

for.cond2:
  %tens.addr.0 = phi i32 [ %sub6, %for.body4 ], [ %tens, %for.cond ]
  %cmp3 = icmp sge i32 %tens.addr.0, 9
  br i1 %cmp3, label %for.body4, label %for.cond8

for.body4:
  call void @rt.bignum_scale(%struct.imp_bignum* %n, i32 zeroext 1000000000, i32 zeroext 0)
  %sub6 = sub nsw i32 %tens.addr.0, 9
  br label %for.cond2

for.cond8:
  %tens.addr.1 = phi i32 [ %dec, %for.body10 ], [ %tens.addr.0, %for.cond2 ]
  %cmp9 = icmp sgt i32 %tens.addr.1, 0
  br i1 %cmp9, label %for.body10, label %for.end12

for.body10:
  call void @rt.bignum_scale(%struct.imp_bignum* %n, i32 zeroext 10, i32 zeroext 0)
  %dec = add nsw i32 %tens.addr.1, -1
  br label %for.cond8

for.end12:
  ret void
}

define internal signext i32 @rt.bignum_compare(%struct.imp_bignum* %a, %struct.imp_bignum* %more, %struct.imp_bignum* %b) noinline nounwind {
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

define internal zeroext i32 @rt.bignum_divide(%struct.imp_bignum* %n, %struct.imp_bignum* %divisor) noinline nounwind {
entry:
  br label %for.cond

for.cond:
  %quotient.0 = phi i32 [ 0, %entry ], [ %inc23, %for.inc22 ]
  %call = call signext i32 @rt.bignum_compare(%struct.imp_bignum* %n, %struct.imp_bignum* null, %struct.imp_bignum* %divisor)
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

define internal i64 @rt.decimal_write(i64 %value, i8* %text) noinline nounwind {
entry:
  %scratch = alloca [40 x i8], align 1
  %0 = bitcast [40 x i8]* %scratch to i8*
  call void @llvm.memset.p0i8.i64(i8* align 1 %0, i8 0, i64 40, i1 false)
  %arraydecay = getelementptr inbounds [40 x i8], [40 x i8]* %scratch, i64 0, i64 0
  %add.ptr = getelementptr inbounds i8, i8* %arraydecay, i64 20
  %cmp = icmp slt i64 %value, 0
  %sub = sub i64 0, %value
  %cond = select i1 %cmp, i64 %sub, i64 %value
  br label %do.body

do.body:
  %rest.0 = phi i64 [ %cond, %entry ], [ %div, %do.body ]
  %start.0 = phi i8* [ %add.ptr, %entry ], [ %incdec.ptr6, %do.body ]
  %rem = urem i64 %rest.0, 100
  %conv = trunc i64 %rem to i32
  %div = udiv i64 %rest.0, 100
  %rem1 = urem i32 %conv, 10
  %add = add i32 48, %rem1
  %conv2 = trunc i32 %add to i8
  %incdec.ptr = getelementptr inbounds i8, i8* %start.0, i32 -1
  store i8 %conv2, i8* %incdec.ptr, align 1
  %div3 = udiv i32 %conv, 10
  %add4 = add i32 48, %div3
  %conv5 = trunc i32 %add4 to i8
  %incdec.ptr6 = getelementptr inbounds i8, i8* %incdec.ptr, i32 -1
  store i8 %conv5, i8* %incdec.ptr6, align 1
  %cmp7 = icmp ugt i64 %div, 0
  br i1 %cmp7, label %do.body, label %do.end

do.end:
  %conv9 = zext i8 %conv5 to i32
  %cmp10 = icmp eq i32 %conv9, 48
  %conv11 = zext i1 %cmp10 to i32
  %idx.ext = sext i32 %conv11 to i64
  %add.ptr12 = getelementptr inbounds i8, i8* %incdec.ptr6, i64 %idx.ext
  br i1 %cmp, label %if.then, label %if.end

if.then:
  %incdec.ptr15 = getelementptr inbounds i8, i8* %add.ptr12, i32 -1
  store i8 45, i8* %incdec.ptr15, align 1
  br label %if.end

if.end:
  %start.1 = phi i8* [ %incdec.ptr15, %if.then ], [ %add.ptr12, %do.end ]
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %text, i8* align 1 %start.1, i64 20, i1 false)
  %sub.ptr.lhs.cast = ptrtoint i8* %add.ptr to i64
  %sub.ptr.rhs.cast = ptrtoint i8* %start.1 to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  ret i64 %sub.ptr.sub
}

define internal void @rt.real_reader_take(%struct.imp_real_reader* %reader, i8 zeroext %byte) noinline nounwind {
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
  call void @rt.bignum_scale(%struct.imp_bignum* %digits.i, i32 zeroext 10, i32 zeroext %sub) nounwind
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

define internal zeroext i1 @rt.real_reader_finish(%struct.imp_real_reader* %reader, double* %real) noinline nounwind {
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
  call void @rt.bignum_set(%struct.imp_bignum* %unit, i64 1)
  call void @rt.bignum_raise(%struct.imp_bignum* %rest, i32 signext 0, i32 signext %tens)
  %sub = sub nsw i32 0, %tens
  call void @rt.bignum_raise(%struct.imp_bignum* %unit, i32 signext 0, i32 signext %sub)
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
  call void @rt.bignum_raise(%struct.imp_bignum* %rest, i32 signext %sub3, i32 signext 0)
  call void @rt.bignum_raise(%struct.imp_bignum* %unit, i32 signext %add., i32 signext 0)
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
  call void @rt.bignum_scale(%struct.imp_bignum* %rest, i32 zeroext 2, i32 zeroext 0)
  %mul = mul i64 2, %significand.0
  %call6 = call zeroext i32 @rt.bignum_divide(%struct.imp_bignum* %rest, %struct.imp_bignum* %unit)
  %conv = zext i32 %call6 to i64
  %add7 = add i64 %mul, %conv
  %dec = add nsw i32 %twos.0, -1
  br label %for.cond

for.end:
  %call8 = call signext i32 @rt.bignum_compare(%struct.imp_bignum* %rest, %struct.imp_bignum* %rest, %struct.imp_bignum* %unit)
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

define internal i64 @rt.write_shortest(double %real, i8* %text) noinline nounwind {
entry:
  %end = alloca i8*, align 8
  %bits = alloca i64, align 8
  %d = alloca %struct.division, align 4
  %digits = alloca [17 x i8], align 1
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
  %cmp = icmp ugt i64 %1, 0
  br i1 %cmp, label %if.then1, label %if.end2

if.then1:
  call void @rt.start_division(%struct.division* %d, i64 %1)
  br label %if.end2

if.end2:
  %2 = load i64, i64* %bits, align 8
  %cmp3 = icmp ugt i64 %2, 0
  br i1 %cmp3, label %cond.true, label %cond.end

cond.true:
  %arraydecay = getelementptr inbounds [17 x i8], [17 x i8]* %digits, i64 0, i64 0
  br label %for.cond.i

for.cond.i:
  %count.0.i = phi i32 [ 0, %cond.true ], [ %count.1.i, %if.end33.i ]
  %rest.i.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  call void @rt.bignum_scale(%struct.imp_bignum* %rest.i.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %unit.i.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 1
  %call.i.i = call zeroext i32 @rt.bignum_divide(%struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %unit.i.i) nounwind
  %add.i.i = add i32 48, %call.i.i
  %conv.i.i = trunc i32 %add.i.i to i8
  %below.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 2
  call void @rt.bignum_scale(%struct.imp_bignum* %below.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %above.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 3
  call void @rt.bignum_scale(%struct.imp_bignum* %above.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %call2.i = call signext i32 @rt.bignum_compare(%struct.imp_bignum* %below.i, %struct.imp_bignum* null, %struct.imp_bignum* %rest.i.i) nounwind
  %ends_count.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 4
  %3 = load i8, i8* %ends_count.i, align 4
  %tobool.i = trunc i8 %3 to i1
  %conv.i = zext i1 %tobool.i to i32
  %add.i = add nsw i32 %call2.i, %conv.i
  %cmp.i = icmp sgt i32 %add.i, 0
  %call6.i = call signext i32 @rt.bignum_compare(%struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %above.i, %struct.imp_bignum* %unit.i.i) nounwind
  %4 = load i8, i8* %ends_count.i, align 4
  %tobool8.i = trunc i8 %4 to i1
  %conv9.i = zext i1 %tobool8.i to i32
  %add10.i = add nsw i32 %call6.i, %conv9.i
  %cmp11.i = icmp sgt i32 %add10.i, 0
  %conv14.i = zext i8 %conv.i.i to i32
  br i1 %cmp11.i, label %land.rhs.i, label %land.end.i

land.rhs.i:
  br i1 %cmp.i, label %lor.rhs.i, label %lor.lhs.false.critedge.i

lor.rhs.i:
  %call.i21.i = call signext i32 @rt.bignum_compare(%struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %rest.i.i, %struct.imp_bignum* %unit.i.i) nounwind
  %rem.i.i = srem i32 %conv14.i, 2
  %add.i23.i = add nsw i32 %call.i21.i, %rem.i.i
  %cmp.i.i = icmp sgt i32 %add.i23.i, 0
  br label %land.end.i

land.end.i:
  %5 = phi i1 [ false, %for.cond.i ], [ %cmp.i.i, %lor.rhs.i ]
  %land.ext.i = zext i1 %5 to i32
  %add20.i = add nsw i32 %conv14.i, %land.ext.i
  %conv21.i = trunc i32 %add20.i to i8
  %idxprom.i = sext i32 %count.0.i to i64
  %arrayidx.i = getelementptr inbounds i8, i8* %arraydecay, i64 %idxprom.i
  store i8 %conv21.i, i8* %arrayidx.i, align 1
  %brmerge.i = select i1 %cmp.i, i1 true, i1 %cmp11.i
  br i1 %brmerge.i, label %find_shortest.exit, label %if.end.i

lor.lhs.false.critedge.i:
  %add20.c.i = add nsw i32 %conv14.i, 1
  %conv21.c.i = trunc i32 %add20.c.i to i8
  %idxprom.c.i = sext i32 %count.0.i to i64
  %arrayidx.c.i = getelementptr inbounds i8, i8* %arraydecay, i64 %idxprom.c.i
  store i8 %conv21.c.i, i8* %arrayidx.c.i, align 1
  br label %find_shortest.exit

if.end.i:
  %cmp27.i = icmp eq i32 %count.0.i, 0
  %cmp30.i = icmp eq i32 %conv14.i, 48
  %or.cond.i = select i1 %cmp27.i, i1 %cmp30.i, i1 false
  br i1 %or.cond.i, label %if.then32.i, label %if.else.i

if.then32.i:
  %6 = load i32, i32* %point, align 4
  %dec.i = add nsw i32 %6, -1
  store i32 %dec.i, i32* %point, align 4
  br label %if.end33.i

if.else.i:
  %inc.i = add nsw i32 %count.0.i, 1
  br label %if.end33.i

if.end33.i:
  %count.1.i = phi i32 [ %count.0.i, %if.then32.i ], [ %inc.i, %if.else.i ]
  br label %for.cond.i

find_shortest.exit:
  %add26.i = add nsw i32 %count.0.i, 1
  br label %cond.end

cond.end:
  %cond = phi i32 [ %add26.i, %find_shortest.exit ], [ 0, %if.end2 ]
  %7 = load i32, i32* %point, align 4
  %cmp6 = icmp sge i32 %7, -3
  %cmp8 = icmp sle i32 %7, 16
  %spec.select = select i1 %cmp6, i1 %cmp8, i1 false
  %cond14 = select i1 %spec.select, i32 %7, i32 1
  %cmp15 = icmp sgt i32 %cond14, 0
  %sub = sub nsw i32 %cond14, 1
  %cond19 = select i1 %cmp15, i32 0, i32 %sub
  br label %for.cond

for.cond:
  %i.0 = phi i32 [ %cond19, %cond.end ], [ %inc, %cond.end35 ]
  %cmp20 = icmp slt i32 %i.0, %cond
  %conv = zext i1 %spec.select to i32
  %add = add nsw i32 %cond14, %conv
  %cmp22 = icmp slt i32 %i.0, %add
  %8 = select i1 %cmp20, i1 true, i1 %cmp22
  br i1 %8, label %for.body, label %for.end

for.body:
  %cmp24 = icmp eq i32 %i.0, %cond14
  br i1 %cmp24, label %if.then26, label %if.end27

if.then26:
  %9 = load i8*, i8** %end, align 8
  %incdec.ptr = getelementptr inbounds i8, i8* %9, i32 1
  store i8* %incdec.ptr, i8** %end, align 8
  store i8 46, i8* %9, align 1
  br label %if.end27

if.end27:
  %cmp28 = icmp sge i32 %i.0, 0
  %cmp28.not = xor i1 %cmp28, true
  %cmp20.not = xor i1 %cmp20, true
  %brmerge = select i1 %cmp28.not, i1 true, i1 %cmp20.not
  br i1 %brmerge, label %cond.end35, label %cond.true32

cond.true32:
  %idxprom = sext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds [17 x i8], [17 x i8]* %digits, i64 0, i64 %idxprom
  %10 = load i8, i8* %arrayidx, align 1
  %conv33 = zext i8 %10 to i32
  br label %cond.end35

cond.end35:
  %cond36 = phi i32 [ %conv33, %cond.true32 ], [ 48, %if.end27 ]
  %conv37 = trunc i32 %cond36 to i8
  %11 = load i8*, i8** %end, align 8
  %incdec.ptr38 = getelementptr inbounds i8, i8* %11, i32 1
  store i8* %incdec.ptr38, i8** %end, align 8
  store i8 %conv37, i8* %11, align 1
  %inc = add nsw i32 %i.0, 1
  br label %for.cond

for.end:
  br i1 %spec.select, label %cond.true41, label %cond.false42

cond.true41:
  %12 = load i8*, i8** %end, align 8
  br label %cond.end46

cond.false42:
  %13 = load i8*, i8** %end, align 8
  %14 = load i32, i32* %point, align 4
  %sub44 = sub nsw i32 %14, 1
  %cmp.i15 = icmp slt i32 %sub44, 0
  %sub.i = sub nsw i32 0, %sub44
  %cond.i = select i1 %cmp.i15, i32 %sub.i, i32 %sub44
  %incdec.ptr.i = getelementptr inbounds i8, i8* %13, i32 1
  store i8 101, i8* %13, align 1
  %cond2.i = select i1 %cmp.i15, i32 45, i32 43
  %conv.i16 = trunc i32 %cond2.i to i8
  %incdec.ptr3.i = getelementptr inbounds i8, i8* %incdec.ptr.i, i32 1
  store i8 %conv.i16, i8* %incdec.ptr.i, align 1
  %cmp4.i = icmp sge i32 %cond.i, 100
  br i1 %cmp4.i, label %if.then.i, label %write_exponent.exit

if.then.i:
  %div.i = sdiv i32 %cond.i, 100
  %add.i17 = add nsw i32 48, %div.i
  %conv6.i = trunc i32 %add.i17 to i8
  %incdec.ptr7.i = getelementptr inbounds i8, i8* %incdec.ptr3.i, i32 1
  store i8 %conv6.i, i8* %incdec.ptr3.i, align 1
  br label %write_exponent.exit

write_exponent.exit:
  %end.addr.0.i = phi i8* [ %incdec.ptr7.i, %if.then.i ], [ %incdec.ptr3.i, %cond.false42 ]
  %div8.i = sdiv i32 %cond.i, 10
  %rem.i = srem i32 %div8.i, 10
  %add9.i = add nsw i32 48, %rem.i
  %conv10.i = trunc i32 %add9.i to i8
  %incdec.ptr11.i = getelementptr inbounds i8, i8* %end.addr.0.i, i32 1
  store i8 %conv10.i, i8* %end.addr.0.i, align 1
  %rem12.i = srem i32 %cond.i, 10
  %add13.i = add nsw i32 48, %rem12.i
  %conv14.i18 = trunc i32 %add13.i to i8
  %incdec.ptr15.i = getelementptr inbounds i8, i8* %incdec.ptr11.i, i32 1
  store i8 %conv14.i18, i8* %incdec.ptr11.i, align 1
  br label %cond.end46

cond.end46:
  %cond47 = phi i8* [ %12, %cond.true41 ], [ %incdec.ptr15.i, %write_exponent.exit ]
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
  %cond = select i1 %cmp6, i8* getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.122, i64 0, i64 0), i8* getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.1.123, i64 0, i64 0)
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
  call void @rt.bignum_set(%struct.imp_bignum* %rest, i64 %mul10)
  %unit = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 1
  call void @rt.bignum_set(%struct.imp_bignum* %unit, i64 4)
  %above = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 3
  call void @rt.bignum_set(%struct.imp_bignum* %above, i64 2)
  %below = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 2
  %cmp11 = icmp eq i64 %and, 0
  %cmp13 = icmp sgt i32 %conv, 1
  %1 = select i1 %cmp11, i1 %cmp13, i1 false
  %cond15 = select i1 %1, i32 1, i32 2
  %conv16 = sext i32 %cond15 to i64
  call void @rt.bignum_set(%struct.imp_bignum* %below, i64 %conv16)
  %2 = load i32, i32* %point, align 4
  %sub19 = sub nsw i32 0, %2
  call void @rt.bignum_raise(%struct.imp_bignum* %rest, i32 signext %sub, i32 signext %sub19)
  %3 = load i32, i32* %point, align 4
  %sub22 = sub nsw i32 0, %3
  call void @rt.bignum_raise(%struct.imp_bignum* %above, i32 signext %sub, i32 signext %sub22)
  %4 = load i32, i32* %point, align 4
  %sub25 = sub nsw i32 0, %4
  call void @rt.bignum_raise(%struct.imp_bignum* %below, i32 signext %sub, i32 signext %sub25)
  %sub27 = sub nsw i32 0, %sub
  %5 = load i32, i32* %point, align 4
  call void @rt.bignum_raise(%struct.imp_bignum* %unit, i32 signext %sub27, i32 signext %5)
  ret void
}

declare i64 @llvm.ctlz.i64(i64, i1 immarg) nounwind

define internal i64 @rt.write_fixed(double %real, i32 signext %places, i8* %text) noinline nounwind {
entry:
  %end = alloca i8*, align 8
  %bits = alloca i64, align 8
  %d = alloca %struct.division, align 4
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
  %1 = load i64, i64* %bits, align 8
  call void @rt.start_division(%struct.division* %d, i64 %1)
  %point = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 5
  %2 = load i32, i32* %point, align 4
  %cmp = icmp sgt i32 %2, 0
  %add = add nsw i32 %2, 1
  %cond = select i1 %cmp, i32 %add, i32 1
  %unit = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 1
  %sub = sub nsw i32 %cond, %2
  call void @rt.bignum_raise(%struct.imp_bignum* %unit, i32 signext 0, i32 signext %sub)
  %3 = bitcast [332 x i8]* %digits to i8*
  call void @llvm.memset.p0i8.i64(i8* align 1 %3, i8 0, i64 332, i1 false)
  %add3 = add nsw i32 %cond, %places
  br label %for.cond

for.cond:
  %i.0 = phi i32 [ 0, %if.end ], [ %inc, %for.body ]
  %cmp4 = icmp slt i32 %i.0, %add3
  br i1 %cmp4, label %for.body, label %for.end

for.body:
  %rest.i = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  call void @rt.bignum_scale(%struct.imp_bignum* %rest.i, i32 zeroext 10, i32 zeroext 0) nounwind
  %call.i = call zeroext i32 @rt.bignum_divide(%struct.imp_bignum* %rest.i, %struct.imp_bignum* %unit) nounwind
  %add.i = add i32 48, %call.i
  %conv.i = trunc i32 %add.i to i8
  %idxprom = sext i32 %i.0 to i64
  %arrayidx = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom
  store i8 %conv.i, i8* %arrayidx, align 1
  %inc = add nsw i32 %i.0, 1
  br label %for.cond

for.end:
  %sub6 = sub nsw i32 %add3, 1
  %idxprom7 = sext i32 %sub6 to i64
  %arrayidx8 = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom7
  %4 = load i8, i8* %arrayidx8, align 1
  %rest.i20 = getelementptr inbounds %struct.division, %struct.division* %d, i32 0, i32 0
  %call.i22 = call signext i32 @rt.bignum_compare(%struct.imp_bignum* %rest.i20, %struct.imp_bignum* %rest.i20, %struct.imp_bignum* %unit) nounwind
  %conv.i23 = zext i8 %4 to i32
  %rem.i = srem i32 %conv.i23, 2
  %add.i24 = add nsw i32 %call.i22, %rem.i
  %cmp.i = icmp sgt i32 %add.i24, 0
  br i1 %cmp.i, label %for.cond13, label %if.end26

for.cond13:
  %i11.0 = phi i32 [ %dec, %for.body18 ], [ %sub6, %for.end ]
  %idxprom14 = sext i32 %i11.0 to i64
  %arrayidx15 = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom14
  %5 = load i8, i8* %arrayidx15, align 1
  %conv = zext i8 %5 to i32
  %cmp16 = icmp eq i32 %conv, 57
  br i1 %cmp16, label %for.body18, label %for.end22

for.body18:
  store i8 48, i8* %arrayidx15, align 1
  %dec = add nsw i32 %i11.0, -1
  br label %for.cond13

for.end22:
  %inc25 = add i8 %5, 1
  store i8 %inc25, i8* %arrayidx15, align 1
  br label %if.end26

if.end26:
  br label %while.cond

while.cond:
  %first.0 = phi i32 [ 0, %if.end26 ], [ %add27, %land.rhs ]
  %add27 = add nsw i32 %first.0, 1
  %cmp28 = icmp slt i32 %add27, %cond
  br i1 %cmp28, label %land.rhs, label %while.end

land.rhs:
  %idxprom30 = sext i32 %first.0 to i64
  %arrayidx31 = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom30
  %6 = load i8, i8* %arrayidx31, align 1
  %conv32 = zext i8 %6 to i32
  %cmp33 = icmp eq i32 %conv32, 48
  br i1 %cmp33, label %while.cond, label %while.end

while.end:
  br label %for.cond37

for.cond37:
  %i36.0 = phi i32 [ %first.0, %while.end ], [ %inc49, %if.end44 ]
  %cmp38 = icmp slt i32 %i36.0, %add3
  br i1 %cmp38, label %for.body40, label %for.end50

for.body40:
  %cmp41 = icmp eq i32 %i36.0, %cond
  br i1 %cmp41, label %if.then43, label %if.end44

if.then43:
  %7 = load i8*, i8** %end, align 8
  %incdec.ptr = getelementptr inbounds i8, i8* %7, i32 1
  store i8* %incdec.ptr, i8** %end, align 8
  store i8 46, i8* %7, align 1
  br label %if.end44

if.end44:
  %idxprom45 = sext i32 %i36.0 to i64
  %arrayidx46 = getelementptr inbounds [332 x i8], [332 x i8]* %digits, i64 0, i64 %idxprom45
  %8 = load i8, i8* %arrayidx46, align 1
  %9 = load i8*, i8** %end, align 8
  %incdec.ptr47 = getelementptr inbounds i8, i8* %9, i32 1
  store i8* %incdec.ptr47, i8** %end, align 8
  store i8 %8, i8* %9, align 1
  %inc49 = add nsw i32 %i36.0, 1
  br label %for.cond37

for.end50:
  %10 = load i8*, i8** %end, align 8
  %sub.ptr.lhs.cast51 = ptrtoint i8* %10 to i64
  %sub.ptr.rhs.cast52 = ptrtoint i8* %text to i64
  %sub.ptr.sub53 = sub i64 %sub.ptr.lhs.cast51, %sub.ptr.rhs.cast52
  br label %return

return:
  %retval.0 = phi i64 [ %sub.ptr.sub53, %for.end50 ], [ %sub.ptr.sub, %if.then ]
  ret i64 %retval.0
}

declare signext i32 @memcmp(i8*, i8*, i64)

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

define internal signext i32 @rt.write_all(i32 signext %descriptor, i8* %bytes, i64 %length, %struct.imp_watch* %watch) noinline nounwind {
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
