; Generated from the C runtime by scripts/generate_runtime.py. Do not edit.

%struct.imp_machine = type { [4 x i64], %struct.imp_failure, %struct.imp_limits, i64, i64, i8, void (%struct.imp_machine*, i64)*, i64, i64, %struct.imp_stack_segment*, %struct.imp_stack_segment*, %struct.imp_output, %struct.imp_input }
%struct.imp_failure = type { %struct.imp_fault*, i64, i64, i64 }
%struct.imp_fault = type { i32, i32, i8*, i8*, i8* }
%struct.imp_limits = type { i64, i64, i64, double }
%struct.imp_stack_segment = type { %struct.imp_stack_segment*, %struct.imp_stack_segment*, i64 }
%struct.imp_output = type { i8*, i64, i1 (%struct.imp_machine*, i8*, i64)*, i64, i32, i8, i8 }
%struct.imp_input = type { i8*, i8*, i8*, i8, i8, i8, [44 x i8] }
%struct.imp_libc_file = type opaque
%struct.waiter = type { %struct.imp_machine*, i64 }
%struct.imp_watch = type { i1 (i8*)*, i8* }
%struct.imp_message = type { [4 x i8*], [2 x [21 x i8]] }
%struct.error_line = type { i64, [512 x i8] }
%struct.array = type { %struct.array*, %struct.array*, i64, i64*, [0 x i64] }

@rt.main_machine = internal global %struct.imp_machine zeroinitializer, align 8
@rt.str = private unnamed_addr constant [18 x i8] c": runtime error: \00", align 1
@rt.str.1 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.str.3 = private unnamed_addr constant [17 x i8] c"integer overflow\00", align 1
@rt.str.1.4 = private unnamed_addr constant [1 x i8] zeroinitializer, align 1
@rt.str.2 = private unnamed_addr constant [62 x i8] c"integers run from -9223372036854775808 to 9223372036854775807\00", align 1
@rt.str.3.5 = private unnamed_addr constant [17 x i8] c"division by zero\00", align 1
@rt.str.4 = private unnamed_addr constant [17 x i8] c"cannot shift by \00", align 1
@rt.str.5 = private unnamed_addr constant [6 x i8] c" bits\00", align 1
@rt.str.6 = private unnamed_addr constant [26 x i8] c"a count runs from 0 to 63\00", align 1
@rt.str.7 = private unnamed_addr constant [2 x i8] c"'\00", align 1
@rt.str.8 = private unnamed_addr constant [32 x i8] c"' is used before it is assigned\00", align 1
@rt.str.9 = private unnamed_addr constant [7 x i8] c"index \00", align 1
@rt.str.10 = private unnamed_addr constant [42 x i8] c" is out of bounds for an array of length \00", align 1
@rt.str.11 = private unnamed_addr constant [42 x i8] c"indexes run from 0 to the length less one\00", align 1
@rt.str.12 = private unnamed_addr constant [42 x i8] c"an array cannot have the negative length \00", align 1
@rt.fault_negative_length = internal constant %struct.imp_fault { i32 84, i32 3, i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.12, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* null }, align 8
@rt.str.13 = private unnamed_addr constant [47 x i8] c"end of input: there is no integer left to read\00", align 1
@rt.str.14 = private unnamed_addr constant [12 x i8] c"the input '\00", align 1
@rt.str.15 = private unnamed_addr constant [20 x i8] c"' is not an integer\00", align 1
@rt.str.16 = private unnamed_addr constant [60 x i8] c"write decimal digits, with white space between the integers\00", align 1
@rt.str.17 = private unnamed_addr constant [54 x i8] c"' is not an integer: it has NUL bytes, as UTF-16 does\00", align 1
@rt.str.18 = private unnamed_addr constant [24 x i8] c"save the input as UTF-8\00", align 1
@rt.str.19 = private unnamed_addr constant [39 x i8] c"' is out of range for a 64-bit integer\00", align 1
@rt.str.20 = private unnamed_addr constant [24 x i8] c"cannot read the input: \00", align 1
@rt.str.21 = private unnamed_addr constant [26 x i8] c"cannot write the output: \00", align 1
@rt.str.23 = private unnamed_addr constant [33 x i8] c"call depth exceeds the limit of \00", align 1
@rt.str.24 = private unnamed_addr constant [53 x i8] c"check that the recursion reaches a case that ends it\00", align 1
@rt.str.25 = private unnamed_addr constant [25 x i8] c"call depth exceeds what \00", align 1
@rt.str.26 = private unnamed_addr constant [25 x i8] c" bytes of stack can hold\00", align 1
@rt.str.29 = private unnamed_addr constant [17 x i8] c"memory limit of \00", align 1
@rt.str.30 = private unnamed_addr constant [16 x i8] c" bytes exceeded\00", align 1
@rt.str.31 = private unnamed_addr constant [39 x i8] c"each element of an array takes 8 bytes\00", align 1
@rt.fault_memory_limit = internal constant %struct.imp_fault { i32 91, i32 3, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.29, i32 0, i32 0), i8* getelementptr inbounds ([16 x i8], [16 x i8]* @rt.str.30, i32 0, i32 0), i8* getelementptr inbounds ([39 x i8], [39 x i8]* @rt.str.31, i32 0, i32 0) }, align 8
@rt.str.32 = private unnamed_addr constant [14 x i8] c"out of memory\00", align 1
@rt.str.33 = private unnamed_addr constant [15 x i8] c"step limit of \00", align 1
@rt.str.34 = private unnamed_addr constant [10 x i8] c" exceeded\00", align 1
@rt.str.35 = private unnamed_addr constant [41 x i8] c"a step is one loop iteration or one call\00", align 1
@rt.fault_end_of_input = internal constant %struct.imp_fault { i32 85, i32 0, i8* getelementptr inbounds ([47 x i8], [47 x i8]* @rt.str.13, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* null }, align 8
@rt.str.38 = private unnamed_addr constant [4 x i8] c"...\00", align 1
@rt.fault_wide_input = internal constant %struct.imp_fault { i32 86, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([54 x i8], [54 x i8]* @rt.str.17, i32 0, i32 0), i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.18, i32 0, i32 0) }, align 8
@rt.fault_not_an_integer = internal constant %struct.imp_fault { i32 86, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([20 x i8], [20 x i8]* @rt.str.15, i32 0, i32 0), i8* getelementptr inbounds ([60 x i8], [60 x i8]* @rt.str.16, i32 0, i32 0) }, align 8
@rt.fault_input_out_of_range = internal constant %struct.imp_fault { i32 87, i32 1, i8* getelementptr inbounds ([12 x i8], [12 x i8]* @rt.str.14, i32 0, i32 0), i8* getelementptr inbounds ([39 x i8], [39 x i8]* @rt.str.19, i32 0, i32 0), i8* null }, align 8
@rt.fault_overflow = internal constant %struct.imp_fault { i32 80, i32 0, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.3, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* getelementptr inbounds ([62 x i8], [62 x i8]* @rt.str.2, i32 0, i32 0) }, align 8
@rt.fault_division_by_zero = internal constant %struct.imp_fault { i32 81, i32 0, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.3.5, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* null }, align 8
@rt.fault_shift_count = internal constant %struct.imp_fault { i32 97, i32 3, i8* getelementptr inbounds ([17 x i8], [17 x i8]* @rt.str.4, i32 0, i32 0), i8* getelementptr inbounds ([6 x i8], [6 x i8]* @rt.str.5, i32 0, i32 0), i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.6, i32 0, i32 0) }, align 8
@rt.fault_unassigned = internal constant %struct.imp_fault { i32 82, i32 1, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.7, i32 0, i32 0), i8* getelementptr inbounds ([32 x i8], [32 x i8]* @rt.str.8, i32 0, i32 0), i8* null }, align 8
@rt.fault_out_of_bounds = internal constant %struct.imp_fault { i32 83, i32 4, i8* getelementptr inbounds ([7 x i8], [7 x i8]* @rt.str.9, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.10, i32 0, i32 0), i8* getelementptr inbounds ([42 x i8], [42 x i8]* @rt.str.11, i32 0, i32 0) }, align 8
@rt.fault_call_depth = internal constant %struct.imp_fault { i32 90, i32 3, i8* getelementptr inbounds ([33 x i8], [33 x i8]* @rt.str.23, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* getelementptr inbounds ([53 x i8], [53 x i8]* @rt.str.24, i32 0, i32 0) }, align 8
@rt.fault_step_limit = internal constant %struct.imp_fault { i32 93, i32 3, i8* getelementptr inbounds ([15 x i8], [15 x i8]* @rt.str.33, i32 0, i32 0), i8* getelementptr inbounds ([10 x i8], [10 x i8]* @rt.str.34, i32 0, i32 0), i8* getelementptr inbounds ([41 x i8], [41 x i8]* @rt.str.35, i32 0, i32 0) }, align 8
@rt.str.55 = private unnamed_addr constant [2 x i8] c"[\00", align 1
@rt.str.1.56 = private unnamed_addr constant [3 x i8] c", \00", align 1
@rt.str.2.57 = private unnamed_addr constant [2 x i8] c"]\00", align 1
@rt.str.3.60 = private unnamed_addr constant [2 x i8] c"\0A\00", align 1
@rt.output_variable.arrow = internal constant [5 x i8] c"\09-> \00", align 1
@rt.fault_stack_full = internal constant %struct.imp_fault { i32 90, i32 3, i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.25, i32 0, i32 0), i8* getelementptr inbounds ([25 x i8], [25 x i8]* @rt.str.26, i32 0, i32 0), i8* null }, align 8
@rt.fault_out_of_memory = internal constant %struct.imp_fault { i32 92, i32 0, i8* getelementptr inbounds ([14 x i8], [14 x i8]* @rt.str.32, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* null }, align 8
@rt.fault_read_failed = internal constant %struct.imp_fault { i32 88, i32 2, i8* getelementptr inbounds ([24 x i8], [24 x i8]* @rt.str.20, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* null }, align 8
@imp_libc_stdout = external global %struct.imp_libc_file*, align 8
@rt.fault_write_failed = internal constant %struct.imp_fault { i32 89, i32 2, i8* getelementptr inbounds ([26 x i8], [26 x i8]* @rt.str.21, i32 0, i32 0), i8* getelementptr inbounds ([1 x i8], [1 x i8]* @rt.str.1.4, i32 0, i32 0), i8* null }, align 8
@imp_libc_eagain = external constant i32, align 4
@imp_libc_pipe_buf = external constant i64, align 8

declare i8* @malloc(i64)

declare i8* @calloc(i64, i64)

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
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  %call.i7.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %6, %struct.imp_fault* @rt.fault_write_failed, i64 %conv.i, i64 0) cold nounwind
  br label %imp_write_standard_output.exit

imp_write_standard_output.exit:
  %retval.0.i = phi i1 [ false, %entry ], [ true, %if.end.i ], [ false, %lor.rhs.i ]
  ret i1 %retval.0.i
}

define linkonce_odr zeroext i1 @imp_rt_poll(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  ret i1 true
}

define linkonce_odr zeroext i1 @imp_rt_read(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %input.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
  %words.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i = getelementptr inbounds [4 x i64], [4 x i64]* %words.i, i64 0, i64 3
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

define linkonce_odr zeroext i1 @imp_rt_print_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i64 %ends_line) noinline nounwind {
entry:
  %cmp = icmp ne i64 %ends_line, 0
  %call = call zeroext i1 @rt.output_integer(%struct.imp_machine* %machine, i64 %site, i64 %value, i1 zeroext %cmp)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length) noinline nounwind {
entry:
  %call = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length) noinline nounwind {
entry:
  %call = call zeroext i1 @rt.output_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length)
  ret i1 %call
}

define linkonce_odr zeroext i1 @imp_rt_print_state(%struct.imp_machine* %machine, i64 %site, i64* %variables, i64* %frame, i64* %order) noinline nounwind {
entry:
  %call.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  br i1 %call.i, label %land.rhs.i, label %imp_output_fresh_line.exit

land.rhs.i:
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %is_within_line.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output.i, i32 0, i32 5
  %0 = load i8, i8* %is_within_line.i, align 4
  %tobool.i = trunc i8 %0 to i1
  br i1 %tobool.i, label %lor.rhs.i, label %imp_output_fresh_line.exit

lor.rhs.i:
  %call1.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.3.60, i64 0, i64 0), i64 1) nounwind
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
  %arrayidx5 = getelementptr inbounds i64, i64* %add.ptr, i64 2
  %7 = load i64, i64* %arrayidx5, align 8
  %add.ptr6 = getelementptr inbounds i64, i64* %frame, i64 %7
  %arrayidx7 = getelementptr inbounds i64, i64* %add.ptr, i64 3
  %8 = load i64, i64* %arrayidx7, align 8
  %cmp8 = icmp ne i64 %8, 0
  %call.i10 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %5, i64 %6) nounwind
  br i1 %call.i10, label %land.lhs.true.i, label %imp_output_variable.exit

land.lhs.true.i:
  %call1.i11 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([5 x i8], [5 x i8]* @rt.output_variable.arrow, i64 0, i64 0), i64 4) nounwind
  br i1 %call1.i11, label %land.lhs.true2.i, label %imp_output_variable.exit

land.lhs.true2.i:
  br i1 %cmp8, label %cond.true.i, label %cond.false.i

cond.true.i:
  %9 = load i64, i64* %add.ptr6, align 8
  %10 = inttoptr i64 %9 to i8*
  %11 = bitcast i8* %10 to i64*
  %arrayidx4.i = getelementptr inbounds i64, i64* %add.ptr6, i64 1
  %12 = load i64, i64* %arrayidx4.i, align 8
  %call5.i = call zeroext i1 @rt.output_array(%struct.imp_machine* %machine, i64 %site, i64* %11, i64 %12) nounwind
  br i1 %call5.i, label %land.rhs.i12, label %imp_output_variable.exit

cond.false.i:
  %13 = load i64, i64* %add.ptr6, align 8
  %output1.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  br i1 %call.i.i.i, label %if.end.i.i, label %imp_output_variable.exit

if.end.i.i:
  %16 = load i8*, i8** %buffer.i.i.i, align 8
  %used.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i.i, i32 0, i32 1
  %17 = load i64, i64* %used.i.i, align 8
  %add.ptr.i.i = getelementptr inbounds i8, i8* %16, i64 %17
  %call2.i.i = call i64 @rt.decimal_write(i64 %13, i8* %add.ptr.i.i) nounwind
  %arrayidx.i.i = getelementptr inbounds i8, i8* %add.ptr.i.i, i64 %call2.i.i
  store i8 10, i8* %arrayidx.i.i, align 1
  fence syncscope("singlethread") release
  %18 = load i64, i64* %used.i.i, align 8
  %add.i.i.i = add i64 %18, %call2.i.i
  store i64 %add.i.i.i, i64* %used.i.i, align 8
  br label %land.rhs.i12

land.rhs.i12:
  %call8.i = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.3.60, i64 0, i64 0), i64 1) nounwind
  br label %imp_output_variable.exit

imp_output_variable.exit:
  %19 = phi i1 [ false, %cond.true.i ], [ false, %land.lhs.true.i ], [ false, %for.body ], [ %call8.i, %land.rhs.i12 ], [ false, %lor.rhs.i.i.i ]
  %frombool10 = zext i1 %19 to i8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  ret i1 %tobool
}

define linkonce_odr i64 @imp_rt_run_export(i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %file, i64 %steps, i64 %memory, i64 %stack) nounwind {
entry:
  %machine = alloca %struct.imp_machine, align 8
  %0 = bitcast %struct.imp_machine* %machine to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 272, i1 false)
  %limits = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %steps1 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 0
  store i64 %steps, i64* %steps1, align 8
  %memory2 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 1
  store i64 %memory, i64* %memory2, align 8
  %stack3 = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 2
  store i64 %stack, i64* %stack3, align 8
  %call = call i64 @rt.run(%struct.imp_machine* %machine, i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %file)
  ret i64 %call
}

declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) nounwind

define internal i64 @rt.run(%struct.imp_machine* %machine, i32 (%struct.imp_machine*, i64*, i64)* %code, i64* %frame, i8* %file) nounwind {
entry:
  %here = alloca i8, align 1
  store i8 0, i8* %here, align 1
  %0 = ptrtoint i8* %here to i64
  %sub = sub nsw i64 %0, 32768
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 1
  store i64 %sub, i64* %arrayidx, align 8
  %fuel_ration = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 3
  store i64 9223372036854775807, i64* %fuel_ration, align 8
  %call1 = call signext i32 %code(%struct.imp_machine* %machine, i64* %frame, i64 100000)
  %output.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  %first_segment.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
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
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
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
  call void @rt.report(%struct.imp_failure* %failure.i, i8* %file) cold
  br label %if.end

if.end:
  %release_since.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  %9 = load void (%struct.imp_machine*, i64)*, void (%struct.imp_machine*, i64)** %release_since.i, align 8
  %tobool.i7 = icmp ne void (%struct.imp_machine*, i64)* %9, null
  br i1 %tobool.i7, label %if.then.i8, label %if.end.i11

if.then.i8:
  call void %9(%struct.imp_machine* %machine, i64 0) nounwind
  br label %if.end.i11

if.end.i11:
  %input.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
  %buffer.i9 = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input.i, i32 0, i32 2
  %10 = load i8*, i8** %buffer.i9, align 8
  %tobool.i.i10 = icmp ne i8* %10, null
  br i1 %tobool.i.i10, label %if.then.i.i, label %imp_machine_free.exit

if.then.i.i:
  call void @free(i8* %10) nounwind
  br label %imp_machine_free.exit

imp_machine_free.exit:
  %cond = select i1 %lnot14.i, i32 0, i32 3
  %conv = sext i32 %cond to i64
  ret i64 %conv
}

define internal void @rt.report(%struct.imp_failure* %failure, i8* %file) cold noinline nounwind {
entry:
  %text.i9 = alloca [22 x i8], align 1
  %text.i = alloca [22 x i8], align 1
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
  %cmp.i = icmp uge i32 %4, 3
  br i1 %cmp.i, label %cond.true.i, label %cond.end.i

cond.true.i:
  %first5.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 2
  %5 = load i64, i64* %first5.i, align 8
  %call.i = call i64 @rt.decimal_write(i64 %5, i8* %arraydecay.i) nounwind
  br label %cond.end.i

cond.end.i:
  %cond.i = phi i64 [ %call.i, %cond.true.i ], [ 0, %cond.end ]
  %arrayidx6.i = getelementptr inbounds i8, i8* %arraydecay.i, i64 %cond.i
  store i8 0, i8* %arrayidx6.i, align 1
  %cmp7.i = icmp eq i32 %4, 4
  br i1 %cmp7.i, label %cond.true8.i, label %cond.end12.i

cond.true8.i:
  %second9.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 3
  %6 = load i64, i64* %second9.i, align 8
  %call10.i = call i64 @rt.decimal_write(i64 %6, i8* %arraydecay4.i) nounwind
  br label %cond.end12.i

cond.end12.i:
  %cond13.i = phi i64 [ %call10.i, %cond.true8.i ], [ 0, %cond.end.i ]
  %arrayidx14.i = getelementptr inbounds i8, i8* %arraydecay4.i, i64 %cond13.i
  store i8 0, i8* %arrayidx14.i, align 1
  %7 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %lead.i = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %7, i32 0, i32 2
  %8 = load i8*, i8** %lead.i, align 8
  %parts.i = getelementptr inbounds %struct.imp_message, %struct.imp_message* %message, i32 0, i32 0
  %arrayidx16.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 0
  store i8* %8, i8** %arrayidx16.i, align 8
  %cmp17.i = icmp eq i32 %4, 2
  %errno_text.arraydecay.i = select i1 %cmp17.i, i8* %cond, i8* %arraydecay.i
  %arrayidx23.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 1
  store i8* %errno_text.arraydecay.i, i8** %arrayidx23.i, align 8
  %cmp24.i = icmp eq i32 %4, 1
  br i1 %cmp24.i, label %if.then.i, label %imp_word_failure.exit

if.then.i:
  %first25.i = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 2
  %9 = load i64, i64* %first25.i, align 8
  %10 = inttoptr i64 %9 to i8*
  store i8* %10, i8** %arrayidx23.i, align 8
  br label %imp_word_failure.exit

imp_word_failure.exit:
  %11 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %rest.i = getelementptr inbounds %struct.imp_fault, %struct.imp_fault* %11, i32 0, i32 3
  %12 = load i8*, i8** %rest.i, align 8
  %arrayidx31.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 2
  store i8* %12, i8** %arrayidx31.i, align 8
  %arrayidx33.i = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 3
  store i8* %arraydecay4.i, i8** %arrayidx33.i, align 8
  %length = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 0
  store i64 0, i64* %length, align 8
  call void @rt.put_text(%struct.error_line* %line, i8* %file)
  %site = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 1
  %13 = load i64, i64* %site, align 8
  %shr = lshr i64 %13, 32
  %conv1 = trunc i64 %shr to i32
  %14 = bitcast [22 x i8]* %text.i to i8*
  %arrayidx.i7 = getelementptr inbounds [22 x i8], [22 x i8]* %text.i, i64 0, i64 0
  store i8 58, i8* %arrayidx.i7, align 1
  %conv.i = zext i32 %conv1 to i64
  %add.ptr.i = getelementptr inbounds i8, i8* %arrayidx.i7, i64 1
  %call.i8 = call i64 @rt.decimal_write(i64 %conv.i, i8* %add.ptr.i) nounwind
  %add.i = add i64 1, %call.i8
  %arrayidx1.i = getelementptr inbounds [22 x i8], [22 x i8]* %text.i, i64 0, i64 %add.i
  store i8 0, i8* %arrayidx1.i, align 1
  call void @rt.put_text(%struct.error_line* %line, i8* %arrayidx.i7) nounwind
  %15 = load i64, i64* %site, align 8
  %conv3 = trunc i64 %15 to i32
  %16 = bitcast [22 x i8]* %text.i9 to i8*
  %arrayidx.i10 = getelementptr inbounds [22 x i8], [22 x i8]* %text.i9, i64 0, i64 0
  store i8 58, i8* %arrayidx.i10, align 1
  %conv.i11 = zext i32 %conv3 to i64
  %add.ptr.i12 = getelementptr inbounds i8, i8* %arrayidx.i10, i64 1
  %call.i13 = call i64 @rt.decimal_write(i64 %conv.i11, i8* %add.ptr.i12) nounwind
  %add.i14 = add i64 1, %call.i13
  %arrayidx1.i15 = getelementptr inbounds [22 x i8], [22 x i8]* %text.i9, i64 0, i64 %add.i14
  store i8 0, i8* %arrayidx1.i15, align 1
  call void @rt.put_text(%struct.error_line* %line, i8* %arrayidx.i10) nounwind
  call void @rt.put_text(%struct.error_line* %line, i8* getelementptr inbounds ([18 x i8], [18 x i8]* @rt.str, i64 0, i64 0))
  br label %for.cond

for.cond:
  %i.0 = phi i64 [ 0, %imp_word_failure.exit ], [ %inc, %for.body ]
  %cmp4 = icmp ult i64 %i.0, 4
  br i1 %cmp4, label %for.body, label %for.end

for.body:
  %arrayidx = getelementptr inbounds [4 x i8*], [4 x i8*]* %parts.i, i64 0, i64 %i.0
  %17 = load i8*, i8** %arrayidx, align 8
  call void @rt.put_text(%struct.error_line* %line, i8* %17)
  %inc = add i64 %i.0, 1
  br label %for.cond

for.end:
  call void @rt.put_text(%struct.error_line* %line, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.1, i64 0, i64 0))
  %bytes.i = getelementptr inbounds %struct.error_line, %struct.error_line* %line, i32 0, i32 1
  %arraydecay.i16 = getelementptr inbounds [512 x i8], [512 x i8]* %bytes.i, i64 0, i64 0
  %18 = load i64, i64* %length, align 8
  %call.i17 = call signext i32 @rt.write_all(i32 signext 2, i8* %arraydecay.i16, i64 %18, %struct.imp_watch* null) nounwind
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

define linkonce_odr i64 @imp_rt_run_main(i32 (%struct.imp_machine*, i64*, i64)* %code, i8* %file, i64 %steps, i64 %memory, i64 %stack) noinline nounwind {
entry:
  %.compoundliteral.sroa.0 = alloca { [4 x i64], %struct.imp_failure }, align 8
  %.compoundliteral.sroa.2 = alloca i64, align 8
  %.compoundliteral.sroa.3 = alloca i64, align 8
  %.compoundliteral.sroa.4 = alloca i64, align 8
  %.compoundliteral.sroa.5 = alloca [137 x i8], align 8
  %.compoundliteral.sroa.53 = alloca i8, align 1
  %.compoundliteral.sroa.6 = alloca [46 x i8], align 2
  %.compoundliteral.sroa.0.0.sroa_cast7 = bitcast { [4 x i64], %struct.imp_failure }* %.compoundliteral.sroa.0 to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.0.0.sroa_cast7, i8 0, i64 64, i1 false)
  store i64 0, i64* %.compoundliteral.sroa.2, align 8
  store i64 0, i64* %.compoundliteral.sroa.3, align 8
  store i64 0, i64* %.compoundliteral.sroa.4, align 8
  %.compoundliteral.sroa.5.0.sroa_idx6 = getelementptr inbounds [137 x i8], [137 x i8]* %.compoundliteral.sroa.5, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 8 %.compoundliteral.sroa.5.0.sroa_idx6, i8 0, i64 137, i1 false)
  call void @llvm.memset.p0i8.i64(i8* align 1 %.compoundliteral.sroa.53, i8 0, i64 1, i1 false)
  %.compoundliteral.sroa.6.0.sroa_idx5 = getelementptr inbounds [46 x i8], [46 x i8]* %.compoundliteral.sroa.6, i64 0, i64 0
  call void @llvm.memset.p0i8.i64(i8* align 2 %.compoundliteral.sroa.6.0.sroa_idx5, i8 0, i64 46, i1 false)
  store i64 %steps, i64* %.compoundliteral.sroa.2, align 8
  store i64 %memory, i64* %.compoundliteral.sroa.3, align 8
  store i64 %stack, i64* %.compoundliteral.sroa.4, align 8
  store i8 1, i8* %.compoundliteral.sroa.53, align 1
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 bitcast (%struct.imp_machine* @rt.main_machine to i8*), i8* align 8 %.compoundliteral.sroa.0.0.sroa_cast7, i64 64, i1 true)
  %.compoundliteral.sroa.2.0..compoundliteral.sroa.2.0..compoundliteral.sroa.2.0.copyload = load volatile i64, i64* %.compoundliteral.sroa.2, align 8
  store volatile i64 %.compoundliteral.sroa.2.0..compoundliteral.sroa.2.0..compoundliteral.sroa.2.0.copyload, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 0), align 8
  %.compoundliteral.sroa.3.0..compoundliteral.sroa.3.0..compoundliteral.sroa.3.0.copyload = load volatile i64, i64* %.compoundliteral.sroa.3, align 8
  store volatile i64 %.compoundliteral.sroa.3.0..compoundliteral.sroa.3.0..compoundliteral.sroa.3.0.copyload, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 1), align 8
  %.compoundliteral.sroa.4.0..compoundliteral.sroa.4.0..compoundliteral.sroa.4.0.copyload = load volatile i64, i64* %.compoundliteral.sroa.4, align 8
  store volatile i64 %.compoundliteral.sroa.4.0..compoundliteral.sroa.4.0..compoundliteral.sroa.4.0.copyload, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 2), align 8
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 8 bitcast (double* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 2, i32 3) to i8*), i8* align 8 %.compoundliteral.sroa.5.0.sroa_idx6, i64 137, i1 true)
  %.compoundliteral.sroa.53.0..compoundliteral.sroa.53.0..compoundliteral.sroa.53.0.copyload = load volatile i8, i8* %.compoundliteral.sroa.53, align 1
  store volatile i8 %.compoundliteral.sroa.53.0..compoundliteral.sroa.53.0..compoundliteral.sroa.53.0.copyload, i8* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 12, i32 4), align 1
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 2 getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 12, i32 5), i8* align 2 %.compoundliteral.sroa.6.0.sroa_idx5, i64 46, i1 true)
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
  %call4 = call i64 @rt.run(%struct.imp_machine* @rt.main_machine, i32 (%struct.imp_machine*, i64*, i64)* %code, i64* null, i8* %file)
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
  %2 = load volatile i8, i8* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 11, i32 6), align 1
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
  %4 = load i8*, i8** getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 11, i32 0), align 8
  %5 = load i64, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 11, i32 1), align 8
  %call1.i = call signext i32 @rt.write_all(i32 signext 1, i8* %4, i64 %5, %struct.imp_watch* %watch.i) nounwind
  store i64 0, i64* getelementptr inbounds (%struct.imp_machine, %struct.imp_machine* @rt.main_machine, i64 0, i32 11, i32 1), align 8
  %call3.i = call i32* @imp_libc_errno() nounwind
  store i32 %3, i32* %call3.i, align 4
  br label %imp_output_rescue.exit

imp_output_rescue.exit:
  %call1 = call signext i32 @raise(i32 signext %number)
  ret void
}

declare signext i32 @raise(i32 signext)

define linkonce_odr i64* @imp_rt_new_array(%struct.imp_machine* %machine, i64 %site, i64 %length) noinline nounwind {
entry:
  %limits.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i, i32 0, i32 1
  %0 = load i64, i64* %memory.i, align 8
  %cmp.i = icmp ult i64 %0, 9223372036854775807
  %..i = select i1 %cmp.i, i64 %0, i64 9223372036854775807
  %cmp3.i = icmp slt i64 %length, 0
  br i1 %cmp3.i, label %if.then.i, label %if.end.i

if.then.i:
  %call.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_negative_length, i64 %length, i64 0) cold nounwind
  br label %return

if.end.i:
  %array_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %1 = load i64, i64* %array_bytes.i, align 8
  %cmp4.i = icmp ugt i64 %1, %..i
  br i1 %cmp4.i, label %if.then7.i, label %lor.lhs.false.i

lor.lhs.false.i:
  %sub.i = sub i64 %..i, %1
  %div.i = udiv i64 %sub.i, 8
  %cmp6.i = icmp ugt i64 %length, %div.i
  br i1 %cmp6.i, label %if.then7.i, label %if.end

if.then7.i:
  %call.i14.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_memory_limit, i64 %..i, i64 0) cold nounwind
  br label %return

if.end:
  %mul = mul i64 %length, 8
  %array_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %2 = load i64, i64* %stack_bytes.i, align 8
  %add.i.i = add i64 %2, 64
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i, i32 0, i32 2
  %3 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %3
  br i1 %cmp.i.i, label %if.end.critedge.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %3, i64 0) cold nounwind
  br label %return

if.end.critedge.i:
  %add2.i = add i64 32, %mul
  %call.i.i5 = call i8* @calloc(i64 1, i64 %add2.i) nounwind
  %4 = bitcast i8* %call.i.i5 to %struct.array*
  %tobool9.i = icmp ne %struct.array* %4, null
  br i1 %tobool9.i, label %if.end12.i, label %if.then10.i

if.then10.i:
  %call.i27.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0, i64 0) cold nounwind
  br label %return

if.end12.i:
  %words.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i.i = getelementptr inbounds [4 x i64], [4 x i64]* %words.i.i, i64 0, i64 2
  %5 = load i64, i64* %arrayidx.i.i, align 8
  %6 = inttoptr i64 %5 to i8*
  %7 = bitcast i8* %6 to %struct.array*
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 0
  store %struct.array* %7, %struct.array** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 1
  store %struct.array* null, %struct.array** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 2
  store i64 %mul, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 3
  store i64* %array_bytes, i64** %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  %release_since.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  store void (%struct.imp_machine*, i64)* @imp_rt_release_since, void (%struct.imp_machine*, i64)** %release_since.i, align 8
  %8 = load i64, i64* %array_bytes, align 8
  %add16.i = add i64 %8, %mul
  store i64 %add16.i, i64* %array_bytes, align 8
  %9 = load i64, i64* %stack_bytes.i, align 8
  %add18.i = add i64 %9, 64
  store i64 %add18.i, i64* %stack_bytes.i, align 8
  %older19.i = getelementptr inbounds %struct.array, %struct.array* %4, i32 0, i32 0
  %10 = load %struct.array*, %struct.array** %older19.i, align 8
  %tobool20.i = icmp ne %struct.array* %10, null
  br i1 %tobool20.i, label %if.then21.i, label %if.end24.i

if.then21.i:
  %newer23.i = getelementptr inbounds %struct.array, %struct.array* %10, i32 0, i32 1
  store %struct.array* %4, %struct.array** %newer23.i, align 8
  br label %if.end24.i

if.end24.i:
  %11 = ptrtoint i8* %call.i.i5 to i64
  store i64 %11, i64* %arrayidx.i.i, align 8
  %elements.i = getelementptr inbounds %struct.array, %struct.array* %4, i32 0, i32 4
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %elements.i, i64 0, i64 0
  br label %return

return:
  %retval.0 = phi i64* [ null, %if.then.i ], [ null, %if.then7.i ], [ %arraydecay.i, %if.end24.i ], [ null, %if.then10.i ], [ null, %lor.rhs.i.i ]
  ret i64* %retval.0
}

define linkonce_odr void @imp_rt_release_since(%struct.imp_machine* %machine, i64 %mark) noinline nounwind {
entry:
  br label %while.cond

while.cond:
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 2
  %0 = load i64, i64* %arrayidx, align 8
  %cmp = icmp ne i64 %0, %mark
  br i1 %cmp, label %while.body, label %while.end

while.body:
  %1 = inttoptr i64 %0 to i8*
  %2 = bitcast i8* %1 to %struct.array*
  call void @rt.release(%struct.imp_machine* %machine, %struct.array* %2)
  br label %while.cond

while.end:
  ret void
}

define internal void @rt.release(%struct.imp_machine* %machine, %struct.array* %block) noinline nounwind {
entry:
  %older = getelementptr inbounds %struct.array, %struct.array* %block, i32 0, i32 0
  %0 = load %struct.array*, %struct.array** %older, align 8
  %tobool = icmp ne %struct.array* %0, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %newer = getelementptr inbounds %struct.array, %struct.array* %block, i32 0, i32 1
  %1 = load %struct.array*, %struct.array** %newer, align 8
  %newer2 = getelementptr inbounds %struct.array, %struct.array* %0, i32 0, i32 1
  store %struct.array* %1, %struct.array** %newer2, align 8
  br label %if.end

if.end:
  %newer3 = getelementptr inbounds %struct.array, %struct.array* %block, i32 0, i32 1
  %2 = load %struct.array*, %struct.array** %newer3, align 8
  %tobool4 = icmp ne %struct.array* %2, null
  br i1 %tobool4, label %if.then5, label %if.else

if.then5:
  %3 = load %struct.array*, %struct.array** %older, align 8
  %older8 = getelementptr inbounds %struct.array, %struct.array* %2, i32 0, i32 0
  store %struct.array* %3, %struct.array** %older8, align 8
  br label %if.end10

if.else:
  %4 = load %struct.array*, %struct.array** %older, align 8
  %5 = bitcast %struct.array* %4 to i8*
  %6 = ptrtoint i8* %5 to i64
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 2
  store i64 %6, i64* %arrayidx, align 8
  br label %if.end10

if.end10:
  %bytes = getelementptr inbounds %struct.array, %struct.array* %block, i32 0, i32 2
  %7 = load i64, i64* %bytes, align 8
  %account = getelementptr inbounds %struct.array, %struct.array* %block, i32 0, i32 3
  %8 = load i64*, i64** %account, align 8
  %9 = load i64, i64* %8, align 8
  %sub = sub i64 %9, %7
  store i64 %sub, i64* %8, align 8
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %10 = load i64, i64* %stack_bytes, align 8
  %sub11 = sub i64 %10, 64
  store i64 %sub11, i64* %stack_bytes, align 8
  %11 = bitcast %struct.array* %block to i8*
  %tobool.i = icmp ne i8* %11, null
  br i1 %tobool.i, label %if.then.i, label %imp_host_free.exit

if.then.i:
  call void @free(i8* %11) nounwind
  br label %imp_host_free.exit

imp_host_free.exit:
  ret void
}

define linkonce_odr i64* @imp_rt_copy_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length) noinline nounwind {
entry:
  %limits.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %memory.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i, i32 0, i32 1
  %0 = load i64, i64* %memory.i, align 8
  %cmp.i = icmp ult i64 %0, 9223372036854775807
  %..i = select i1 %cmp.i, i64 %0, i64 9223372036854775807
  %cmp3.i = icmp slt i64 %length, 0
  br i1 %cmp3.i, label %if.then.i, label %if.end.i

if.then.i:
  %call.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_negative_length, i64 %length, i64 0) cold nounwind
  br label %return

if.end.i:
  %array_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %1 = load i64, i64* %array_bytes.i, align 8
  %cmp4.i = icmp ugt i64 %1, %..i
  br i1 %cmp4.i, label %if.then7.i, label %lor.lhs.false.i

lor.lhs.false.i:
  %sub.i = sub i64 %..i, %1
  %div.i = udiv i64 %sub.i, 8
  %cmp6.i = icmp ugt i64 %length, %div.i
  br i1 %cmp6.i, label %if.then7.i, label %if.end

if.then7.i:
  %call.i14.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_memory_limit, i64 %..i, i64 0) cold nounwind
  br label %return

if.end:
  %mul = mul i64 %length, 8
  %array_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 7
  %stack_bytes.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %2 = load i64, i64* %stack_bytes.i, align 8
  %add.i.i = add i64 %2, 64
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i, i32 0, i32 2
  %3 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %3
  br i1 %cmp.i.i, label %if.end.critedge.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %3, i64 0) cold nounwind
  br label %allocate.exit

if.end.critedge.i:
  %add5.i = add i64 32, %mul
  %call.i26.i = call i8* @malloc(i64 %add5.i) nounwind
  %4 = bitcast i8* %call.i26.i to %struct.array*
  %tobool9.i = icmp ne %struct.array* %4, null
  br i1 %tobool9.i, label %if.end12.i, label %if.then10.i

if.then10.i:
  %call.i27.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0, i64 0) cold nounwind
  br label %allocate.exit

if.end12.i:
  %words.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i.i = getelementptr inbounds [4 x i64], [4 x i64]* %words.i.i, i64 0, i64 2
  %5 = load i64, i64* %arrayidx.i.i, align 8
  %6 = inttoptr i64 %5 to i8*
  %7 = bitcast i8* %6 to %struct.array*
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 0
  store %struct.array* %7, %struct.array** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 1
  store %struct.array* null, %struct.array** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 2
  store i64 %mul, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.array, %struct.array* %4, i64 0, i32 3
  store i64* %array_bytes, i64** %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  %release_since.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  store void (%struct.imp_machine*, i64)* @imp_rt_release_since, void (%struct.imp_machine*, i64)** %release_since.i, align 8
  %8 = load i64, i64* %array_bytes, align 8
  %add16.i = add i64 %8, %mul
  store i64 %add16.i, i64* %array_bytes, align 8
  %9 = load i64, i64* %stack_bytes.i, align 8
  %add18.i = add i64 %9, 64
  store i64 %add18.i, i64* %stack_bytes.i, align 8
  %older19.i = getelementptr inbounds %struct.array, %struct.array* %4, i32 0, i32 0
  %10 = load %struct.array*, %struct.array** %older19.i, align 8
  %tobool20.i = icmp ne %struct.array* %10, null
  br i1 %tobool20.i, label %if.then21.i, label %if.end24.i

if.then21.i:
  %newer23.i = getelementptr inbounds %struct.array, %struct.array* %10, i32 0, i32 1
  store %struct.array* %4, %struct.array** %newer23.i, align 8
  br label %if.end24.i

if.end24.i:
  %11 = ptrtoint i8* %call.i26.i to i64
  store i64 %11, i64* %arrayidx.i.i, align 8
  %elements.i = getelementptr inbounds %struct.array, %struct.array* %4, i32 0, i32 4
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %elements.i, i64 0, i64 0
  br label %allocate.exit

allocate.exit:
  %retval.0.i10 = phi i64* [ %arraydecay.i, %if.end24.i ], [ null, %if.then10.i ], [ null, %lor.rhs.i.i ]
  %tobool = icmp ne i64* %retval.0.i10, null
  br i1 %tobool, label %land.lhs.true, label %return

land.lhs.true:
  %12 = bitcast i64* %retval.0.i10 to i8*
  %13 = bitcast i64* %elements to i8*
  %is_watched.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 5
  %14 = load i8, i8* %is_watched.i, align 8
  %tobool.i = trunc i8 %14 to i1
  %.bytes.i = select i1 %tobool.i, i64 262144, i64 %mul
  br label %for.cond.i

for.cond.i:
  %done.0.i = phi i64 [ 0, %land.lhs.true ], [ %add.i, %for.inc.i ]
  %cmp.i11 = icmp ult i64 %done.0.i, %mul
  br i1 %cmp.i11, label %for.body.i, label %return

for.body.i:
  %sub.i12 = sub i64 %mul, %done.0.i
  %cmp2.i = icmp ult i64 %sub.i12, %.bytes.i
  %sub..bytes.i = select i1 %cmp2.i, i64 %sub.i12, i64 %.bytes.i
  %tobool8.i = icmp ne i8* %13, null
  br i1 %tobool8.i, label %if.then9.i, label %if.else.i

if.then9.i:
  %add.ptr.i = getelementptr inbounds i8, i8* %12, i64 %done.0.i
  %add.ptr10.i = getelementptr inbounds i8, i8* %13, i64 %done.0.i
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 %add.ptr10.i, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

if.else.i:
  %add.ptr11.i = getelementptr inbounds i8, i8* %12, i64 %done.0.i
  call void @llvm.memset.p0i8.i64(i8* align 1 %add.ptr11.i, i8 0, i64 %sub..bytes.i, i1 false) nounwind
  br label %for.inc.i

for.inc.i:
  %add.i = add i64 %done.0.i, %.bytes.i
  br label %for.cond.i

return:
  %retval.0 = phi i64* [ null, %if.then.i ], [ null, %if.then7.i ], [ %retval.0.i10, %for.cond.i ], [ null, %allocate.exit ]
  ret i64* %retval.0
}

define linkonce_odr i64* @imp_rt_new_frame(%struct.imp_machine* %machine, i64 %site, i64 %slots) noinline nounwind {
entry:
  %mul = mul i64 %slots, 8
  %stack_bytes = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %add.i = add i64 64, %mul
  %0 = load i64, i64* %stack_bytes, align 8
  %add.i.i = add i64 %0, %add.i
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %1 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %1
  br i1 %cmp.i.i, label %if.end.critedge.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %1, i64 0) cold nounwind
  br label %allocate.exit

if.end.critedge.i:
  %add2.i = add i64 32, %mul
  %call.i.i = call i8* @calloc(i64 1, i64 %add2.i) nounwind
  %2 = bitcast i8* %call.i.i to %struct.array*
  %tobool9.i = icmp ne %struct.array* %2, null
  br i1 %tobool9.i, label %if.end12.i, label %if.then10.i

if.then10.i:
  %call.i27.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0, i64 0) cold nounwind
  br label %allocate.exit

if.end12.i:
  %words.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx.i.i = getelementptr inbounds [4 x i64], [4 x i64]* %words.i.i, i64 0, i64 2
  %3 = load i64, i64* %arrayidx.i.i, align 8
  %4 = inttoptr i64 %3 to i8*
  %5 = bitcast i8* %4 to %struct.array*
  %.compoundliteral.sroa.0.0..sroa_idx.i = getelementptr inbounds %struct.array, %struct.array* %2, i64 0, i32 0
  store %struct.array* %5, %struct.array** %.compoundliteral.sroa.0.0..sroa_idx.i, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1.i = getelementptr inbounds %struct.array, %struct.array* %2, i64 0, i32 1
  store %struct.array* null, %struct.array** %.compoundliteral.sroa.2.0..sroa_idx1.i, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2.i = getelementptr inbounds %struct.array, %struct.array* %2, i64 0, i32 2
  store i64 %mul, i64* %.compoundliteral.sroa.3.0..sroa_idx2.i, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3.i = getelementptr inbounds %struct.array, %struct.array* %2, i64 0, i32 3
  store i64* %stack_bytes, i64** %.compoundliteral.sroa.4.0..sroa_idx3.i, align 8
  %release_since.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 6
  store void (%struct.imp_machine*, i64)* @imp_rt_release_since, void (%struct.imp_machine*, i64)** %release_since.i, align 8
  %6 = load i64, i64* %stack_bytes, align 8
  %add16.i = add i64 %6, %mul
  %add18.i = add i64 %add16.i, 64
  store i64 %add18.i, i64* %stack_bytes, align 8
  %older19.i = getelementptr inbounds %struct.array, %struct.array* %2, i32 0, i32 0
  %7 = load %struct.array*, %struct.array** %older19.i, align 8
  %tobool20.i = icmp ne %struct.array* %7, null
  br i1 %tobool20.i, label %if.then21.i, label %if.end24.i

if.then21.i:
  %newer23.i = getelementptr inbounds %struct.array, %struct.array* %7, i32 0, i32 1
  store %struct.array* %2, %struct.array** %newer23.i, align 8
  br label %if.end24.i

if.end24.i:
  %8 = ptrtoint i8* %call.i.i to i64
  store i64 %8, i64* %arrayidx.i.i, align 8
  %elements.i = getelementptr inbounds %struct.array, %struct.array* %2, i32 0, i32 4
  %arraydecay.i = getelementptr inbounds [0 x i64], [0 x i64]* %elements.i, i64 0, i64 0
  br label %allocate.exit

allocate.exit:
  %retval.0.i = phi i64* [ %arraydecay.i, %if.end24.i ], [ null, %if.then10.i ], [ null, %lor.rhs.i.i ]
  ret i64* %retval.0.i
}

define linkonce_odr void @imp_rt_release_array(%struct.imp_machine* %machine, i64* %elements) nounwind {
entry:
  %tobool = icmp ne i64* %elements, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %0 = bitcast i64* %elements to i8*
  %add.ptr = getelementptr inbounds i8, i8* %0, i64 -32
  %1 = bitcast i8* %add.ptr to %struct.array*
  call void @rt.release(%struct.imp_machine* %machine, %struct.array* %1)
  br label %if.end

if.end:
  ret void
}

define internal zeroext i1 @rt.read_carefully(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %w.sroa.27.sroa.0 = alloca i8, align 1
  call void @llvm.memset.p0i8.i64(i8* align 1 %w.sroa.27.sroa.0, i8 0, i64 1, i1 false)
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
  %quote = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 6
  %arraydecay = getelementptr inbounds [44 x i8], [44 x i8]* %quote, i64 0, i64 0
  br label %for.cond.i

for.cond.i:
  %w.sroa.0.0 = phi i64 [ 0, %entry ], [ %w.sroa.0.3, %if.end18.i ]
  %w.sroa.5.0 = phi i64 [ 0, %entry ], [ %w.sroa.5.2, %if.end18.i ]
  %w.sroa.14.0 = phi i8 [ 0, %entry ], [ %w.sroa.14.3, %if.end18.i ]
  %w.sroa.17.0 = phi i8 [ 0, %entry ], [ %w.sroa.17.3, %if.end18.i ]
  %w.sroa.24.0 = phi i8 [ 0, %entry ], [ %w.sroa.24.3, %if.end18.i ]
  %w.sroa.2737.0 = phi i32 [ 0, %entry ], [ %w.sroa.2737.3, %if.end18.i ]
  %w.sroa.32.0 = phi i64 [ 0, %entry ], [ %w.sroa.32.3, %if.end18.i ]
  %next.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 0
  %0 = load i8*, i8** %next.i.i, align 8
  %end.i.i = getelementptr inbounds %struct.imp_input, %struct.imp_input* %input, i32 0, i32 1
  %1 = load i8*, i8** %end.i.i, align 8
  %cmp.i.i = icmp ne i8* %0, %1
  br i1 %cmp.i.i, label %land.lhs.true.i.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i, label %land.lhs.true.i.i, label %next_byte.exit.i

land.lhs.true.i.i:
  %2 = load i8*, i8** %next.i.i, align 8
  %tobool3.i.i = icmp ne i8* %2, null
  br i1 %tobool3.i.i, label %cond.true.i.i, label %next_byte.exit.i

cond.true.i.i:
  %incdec.ptr.i.i = getelementptr inbounds i8, i8* %2, i32 1
  store i8* %incdec.ptr.i.i, i8** %next.i.i, align 8
  %3 = load i8, i8* %2, align 1
  %conv.i.i = zext i8 %3 to i32
  br label %next_byte.exit.i

next_byte.exit.i:
  %cond.i.i = phi i32 [ %conv.i.i, %cond.true.i.i ], [ -1, %land.lhs.true.i.i ], [ -1, %lor.rhs.i.i ]
  switch i32 %cond.i.i, label %lor.lhs.false.i [
    i32 -1, label %read_word.exit
    i32 32, label %lor.end.i
  ]

lor.lhs.false.i:
  %cmp2.i = icmp sge i32 %cond.i.i, 9
  %cmp3.i = icmp sle i32 %cond.i.i, 13
  %or.cond.i = and i1 %cmp2.i, %cmp3.i
  %cmp4.i = icmp eq i32 %cond.i.i, 26
  %spec.select.i = select i1 %or.cond.i, i1 true, i1 %cmp4.i
  br label %lor.end.i

lor.end.i:
  %4 = phi i1 [ true, %next_byte.exit.i ], [ %spec.select.i, %lor.lhs.false.i ]
  %frombool.i = zext i1 %4 to i8
  br i1 %4, label %if.end.i, label %if.then.i

if.then.i:
  %conv.i = trunc i32 %cond.i.i to i8
  %cmp.i10.i = icmp ult i64 %w.sroa.5.0, 40
  br i1 %cmp.i10.i, label %if.then.i.i, label %if.end.i.i

if.then.i.i:
  %conv.i11.i = zext i8 %conv.i to i32
  %cmp1.i.i = icmp slt i32 %conv.i11.i, 32
  %cmp4.i.i = icmp eq i32 %conv.i11.i, 127
  %or.cond.i.i = or i1 %cmp1.i.i, %cmp4.i.i
  %cond.i12.i = select i1 %or.cond.i.i, i32 63, i32 %conv.i11.i
  %conv7.i.i = trunc i32 %cond.i12.i to i8
  %arrayidx.i.i = getelementptr inbounds i8, i8* %arraydecay, i64 %w.sroa.5.0
  store i8 %conv7.i.i, i8* %arrayidx.i.i, align 1
  br label %if.end.i.i

if.end.i.i:
  %inc.i.i = add i64 %w.sroa.5.0, 1
  %conv10.i.i = zext i8 %conv.i to i32
  %cmp11.i.i = icmp sge i32 %conv10.i.i, 128
  br i1 %cmp11.i.i, label %if.then13.i.i, label %if.end17.i.i

if.then13.i.i:
  %shl.i.i = shl i32 %w.sroa.2737.0, 8
  %or.i.i = or i32 %shl.i.i, %conv10.i.i
  %inc16.i.i = add i64 %w.sroa.32.0, 1
  br label %add_byte.exit.i

if.end17.i.i:
  %cmp.i.i.i = icmp sge i32 %conv10.i.i, 48
  %cmp3.i.i.i = icmp sle i32 %conv10.i.i, 57
  %spec.select.i.i.i = select i1 %cmp.i.i.i, i1 %cmp3.i.i.i, i1 false
  br i1 %spec.select.i.i.i, label %if.then18.i.i, label %if.else.i.i

if.then18.i.i:
  %cmp19.i.i = icmp ugt i64 %w.sroa.0.0, 922337203685477580
  %mul.i.i = mul i64 %w.sroa.0.0, 10
  %conv24.i.i = zext i8 %conv.i to i64
  %add.i.i = add i64 %mul.i.i, %conv24.i.i
  %sub.i.i = sub i64 %add.i.i, 48
  %cond26.i.i = select i1 %cmp19.i.i, i64 -1, i64 %sub.i.i
  br label %if.end48.i.i

if.else.i.i:
  %cmp29.i.i = icmp ugt i64 %inc.i.i, 1
  br i1 %cmp29.i.i, label %lor.end.i.i, label %lor.rhs.i13.i

lor.rhs.i13.i:
  %cmp32.i.i = icmp ne i32 %conv10.i.i, 43
  %cmp35.i.i = icmp ne i32 %conv10.i.i, 45
  %spec.select.i.i = select i1 %cmp32.i.i, i1 %cmp35.i.i, i1 false
  br label %lor.end.i.i

lor.end.i.i:
  %5 = phi i1 [ true, %if.else.i.i ], [ %spec.select.i.i, %lor.rhs.i13.i ]
  %lor.ext.i.i = zext i1 %5 to i32
  %tobool.i.i = trunc i8 %w.sroa.17.0 to i1
  %conv37.i.i = zext i1 %tobool.i.i to i32
  %or38.i.i = or i32 %conv37.i.i, %lor.ext.i.i
  %tobool39.i.i = icmp ne i32 %or38.i.i, 0
  %frombool.i.i = zext i1 %tobool39.i.i to i8
  %cmp41.i.i = icmp eq i32 %conv10.i.i, 0
  %conv42.i.i = zext i1 %cmp41.i.i to i32
  %tobool43.i.i = trunc i8 %w.sroa.24.0 to i1
  %conv44.i.i = zext i1 %tobool43.i.i to i32
  %or45.i.i = or i32 %conv44.i.i, %conv42.i.i
  %tobool46.i.i = icmp ne i32 %or45.i.i, 0
  %frombool47.i.i = zext i1 %tobool46.i.i to i8
  br label %if.end48.i.i

if.end48.i.i:
  %w.sroa.0.1 = phi i64 [ %cond26.i.i, %if.then18.i.i ], [ %w.sroa.0.0, %lor.end.i.i ]
  %w.sroa.14.1 = phi i8 [ 1, %if.then18.i.i ], [ %w.sroa.14.0, %lor.end.i.i ]
  %w.sroa.17.1 = phi i8 [ %w.sroa.17.0, %if.then18.i.i ], [ %frombool.i.i, %lor.end.i.i ]
  %w.sroa.24.1 = phi i8 [ %w.sroa.24.0, %if.then18.i.i ], [ %frombool47.i.i, %lor.end.i.i ]
  %cmp50.i.i = icmp ugt i64 %w.sroa.32.0, 0
  %conv51.i.i = zext i1 %cmp50.i.i to i32
  %tobool53.i.i = trunc i8 %w.sroa.17.1 to i1
  %conv54.i.i = zext i1 %tobool53.i.i to i32
  %or55.i.i = or i32 %conv54.i.i, %conv51.i.i
  %tobool56.i.i = icmp ne i32 %or55.i.i, 0
  %frombool57.i.i = zext i1 %tobool56.i.i to i8
  br label %add_byte.exit.i

add_byte.exit.i:
  %w.sroa.0.2 = phi i64 [ %w.sroa.0.0, %if.then13.i.i ], [ %w.sroa.0.1, %if.end48.i.i ]
  %w.sroa.14.2 = phi i8 [ %w.sroa.14.0, %if.then13.i.i ], [ %w.sroa.14.1, %if.end48.i.i ]
  %w.sroa.17.2 = phi i8 [ %w.sroa.17.0, %if.then13.i.i ], [ %frombool57.i.i, %if.end48.i.i ]
  %w.sroa.24.2 = phi i8 [ %w.sroa.24.0, %if.then13.i.i ], [ %w.sroa.24.1, %if.end48.i.i ]
  %w.sroa.2737.1 = phi i32 [ %or.i.i, %if.then13.i.i ], [ 0, %if.end48.i.i ]
  %w.sroa.32.1 = phi i64 [ %inc16.i.i, %if.then13.i.i ], [ 0, %if.end48.i.i ]
  switch i32 %w.sroa.2737.1, label %take_wide_space.exit.i [
    i32 49824, label %if.end.i18.i
    i32 160, label %if.end.i18.i
    i32 15711167, label %if.end.i18.i
  ]

if.end.i18.i:
  %sub.i17.i = sub i64 %inc.i.i, %w.sroa.32.1
  br label %take_wide_space.exit.i

take_wide_space.exit.i:
  %w.sroa.5.1 = phi i64 [ %inc.i.i, %add_byte.exit.i ], [ %sub.i17.i, %if.end.i18.i ]
  %w.sroa.2737.2 = phi i32 [ %w.sroa.2737.1, %add_byte.exit.i ], [ 0, %if.end.i18.i ]
  %w.sroa.32.2 = phi i64 [ %w.sroa.32.1, %add_byte.exit.i ], [ 0, %if.end.i18.i ]
  %retval.0.i.i = phi i1 [ true, %if.end.i18.i ], [ false, %add_byte.exit.i ]
  %frombool6.i = zext i1 %retval.0.i.i to i8
  br label %if.end.i

if.end.i:
  %w.sroa.0.3 = phi i64 [ %w.sroa.0.0, %lor.end.i ], [ %w.sroa.0.2, %take_wide_space.exit.i ]
  %w.sroa.5.2 = phi i64 [ %w.sroa.5.0, %lor.end.i ], [ %w.sroa.5.1, %take_wide_space.exit.i ]
  %w.sroa.14.3 = phi i8 [ %w.sroa.14.0, %lor.end.i ], [ %w.sroa.14.2, %take_wide_space.exit.i ]
  %w.sroa.17.3 = phi i8 [ %w.sroa.17.0, %lor.end.i ], [ %w.sroa.17.2, %take_wide_space.exit.i ]
  %w.sroa.24.3 = phi i8 [ %w.sroa.24.0, %lor.end.i ], [ %w.sroa.24.2, %take_wide_space.exit.i ]
  %w.sroa.2737.3 = phi i32 [ %w.sroa.2737.0, %lor.end.i ], [ %w.sroa.2737.2, %take_wide_space.exit.i ]
  %w.sroa.32.3 = phi i64 [ %w.sroa.32.0, %lor.end.i ], [ %w.sroa.32.2, %take_wide_space.exit.i ]
  %is_space.0.i = phi i8 [ %frombool.i, %lor.end.i ], [ %frombool6.i, %take_wide_space.exit.i ]
  %tobool7.i = trunc i8 %is_space.0.i to i1
  br i1 %tobool7.i, label %cond.true.i, label %cond.false.i

cond.true.i:
  %cmp9.i = icmp ugt i64 %w.sroa.5.2, 0
  br i1 %cmp9.i, label %read_word.exit, label %if.end18.i

cond.false.i:
  %cmp12.i = icmp ugt i64 %w.sroa.5.2, 40
  br i1 %cmp12.i, label %land.lhs.true14.i, label %if.end18.i

land.lhs.true14.i:
  %cmp.i20.i = icmp ugt i64 %w.sroa.32.3, 0
  br i1 %cmp.i20.i, label %cond.true.i22.i, label %cond.false.i.i

cond.true.i22.i:
  %cmp2.i.i = icmp ugt i64 %w.sroa.32.3, 3
  %conv.i21.i = zext i1 %cmp2.i.i to i32
  br label %is_hopeless.exit.i

cond.false.i.i:
  %tobool.i24.i = trunc i8 %w.sroa.17.3 to i1
  %cmp4.i26.i = icmp eq i64 %w.sroa.0.3, -1
  %spec.select = select i1 %tobool.i24.i, i1 true, i1 %cmp4.i26.i
  %lor.ext.i28.i = zext i1 %spec.select to i32
  br label %is_hopeless.exit.i

is_hopeless.exit.i:
  %cond.i30.i = phi i32 [ %conv.i21.i, %cond.true.i22.i ], [ %lor.ext.i28.i, %cond.false.i.i ]
  %tobool6.i.i = icmp ne i32 %cond.i30.i, 0
  br i1 %tobool6.i.i, label %read_word.exit, label %if.end18.i

if.end18.i:
  br label %for.cond.i

read_word.exit:
  %w.sroa.0.4 = phi i64 [ %w.sroa.0.3, %cond.true.i ], [ %w.sroa.0.3, %is_hopeless.exit.i ], [ %w.sroa.0.0, %next_byte.exit.i ]
  %w.sroa.5.3 = phi i64 [ %w.sroa.5.2, %cond.true.i ], [ %w.sroa.5.2, %is_hopeless.exit.i ], [ %w.sroa.5.0, %next_byte.exit.i ]
  %w.sroa.14.4 = phi i8 [ %w.sroa.14.3, %cond.true.i ], [ %w.sroa.14.3, %is_hopeless.exit.i ], [ %w.sroa.14.0, %next_byte.exit.i ]
  %w.sroa.17.4 = phi i8 [ %w.sroa.17.3, %cond.true.i ], [ %w.sroa.17.3, %is_hopeless.exit.i ], [ %w.sroa.17.0, %next_byte.exit.i ]
  %w.sroa.24.4 = phi i8 [ %w.sroa.24.3, %cond.true.i ], [ %w.sroa.24.3, %is_hopeless.exit.i ], [ %w.sroa.24.0, %next_byte.exit.i ]
  %w.sroa.32.4 = phi i64 [ %w.sroa.32.3, %cond.true.i ], [ %w.sroa.32.3, %is_hopeless.exit.i ], [ %w.sroa.32.0, %next_byte.exit.i ]
  %cmp = icmp eq i64 %w.sroa.5.3, 0
  br i1 %cmp, label %if.then, label %lor.lhs.false

lor.lhs.false:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %6 = load %struct.imp_fault*, %struct.imp_fault** %fault, align 8
  %tobool = icmp ne %struct.imp_fault* %6, null
  br i1 %tobool, label %if.then, label %if.end

if.then:
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_end_of_input, i64 0, i64 0) cold nounwind
  br label %return

if.end:
  %7 = load i8, i8* %arraydecay, align 1
  %conv = zext i8 %7 to i32
  %cmp2 = icmp eq i32 %conv, 45
  %tobool.i = trunc i8 %w.sroa.17.4 to i1
  %cmp.i = icmp ugt i64 %w.sroa.32.4, 0
  %or.cond = select i1 %tobool.i, i1 true, i1 %cmp.i
  %tobool1.i = trunc i8 %w.sroa.14.4 to i1
  %lnot.i = xor i1 %tobool1.i, true
  %8 = select i1 %or.cond, i1 true, i1 %lnot.i
  br i1 %8, label %if.then11, label %lor.lhs.false6

lor.lhs.false6:
  %conv8 = zext i1 %cmp2 to i64
  %add = add i64 9223372036854775807, %conv8
  %cmp9 = icmp ugt i64 %w.sroa.0.4, %add
  br i1 %cmp9, label %if.then11, label %if.end13

if.then11:
  %cmp.i12 = icmp ugt i64 %w.sroa.5.3, 40
  br i1 %cmp.i12, label %if.then.i13, label %if.else.i

if.then.i13:
  %add.ptr.i = getelementptr inbounds i8, i8* %arraydecay, i64 40
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 1 %add.ptr.i, i8* align 1 getelementptr inbounds ([4 x i8], [4 x i8]* @rt.str.38, i64 0, i64 0), i64 4, i1 false) nounwind
  br label %if.end.i17

if.else.i:
  %arrayidx.i = getelementptr inbounds i8, i8* %arraydecay, i64 %w.sroa.5.3
  store i8 0, i8* %arrayidx.i, align 1
  br label %if.end.i17

if.end.i17:
  %tobool.i14 = trunc i8 %w.sroa.24.4 to i1
  %cond.i = select i1 %tobool.i14, %struct.imp_fault* @rt.fault_wide_input, %struct.imp_fault* @rt.fault_not_an_integer
  %cmp.i.i19 = icmp ugt i64 %w.sroa.32.4, 0
  %or.cond68 = select i1 %tobool.i, i1 true, i1 %cmp.i.i19
  %tobool1.i.i = trunc i8 %w.sroa.14.4 to i1
  %lnot.i.i = xor i1 %tobool1.i.i, true
  %9 = select i1 %or.cond68, i1 true, i1 %lnot.i.i
  %cond.imp_fault_input_out_of_range.i = select i1 %9, %struct.imp_fault* %cond.i, %struct.imp_fault* @rt.fault_input_out_of_range
  %10 = ptrtoint i8* %arraydecay to i64
  %call.i.i22 = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %cond.imp_fault_input_out_of_range.i, i64 %10, i64 0) cold nounwind
  br label %return

if.end13:
  %sub = sub i64 0, %w.sroa.0.4
  %cond = select i1 %cmp2, i64 %sub, i64 %w.sroa.0.4
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx18 = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 3
  store i64 %cond, i64* %arrayidx18, align 8
  br label %return

return:
  %retval.0 = phi i1 [ false, %if.then ], [ false, %if.end.i17 ], [ true, %if.end13 ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.refill(%struct.imp_machine* %machine, i64 %site) noinline nounwind {
entry:
  %w.i = alloca %struct.waiter, align 8
  %watch.i = alloca %struct.imp_watch, align 8
  %input = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 12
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
  %call.i23.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0, i64 0) cold nounwind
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
  br i1 %tobool16.i, label %cond.true17.i, label %for.cond.i27.i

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
  %call.i24.i = call zeroext i1 @rt.await(i32 signext 0, i16 signext 1, %struct.imp_watch* %watch..i) cold nounwind
  br i1 %call.i24.i, label %if.end.i.i, label %cond.end31.i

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

for.cond.i27.i:
  %call.i25.i = call i32* @imp_libc_errno() nounwind
  store i32 0, i32* %call.i25.i, align 4
  %call1.i26.i = call signext i32 @getchar() nounwind
  %conv.i.i = trunc i32 %call1.i26.i to i8
  store i8 %conv.i.i, i8* %cond.i, align 1
  %cmp.i.i = icmp ne i32 %call1.i26.i, -1
  %conv2.i.i = zext i1 %cmp.i.i to i32
  %conv3.i.i = sext i32 %conv2.i.i to i64
  %call4.i.i = call i32* @imp_libc_errno() nounwind
  %15 = load i32, i32* %call4.i.i, align 4
  br i1 %cmp.i.i, label %cond.end31.i, label %if.end.i28.i

if.end.i28.i:
  %cmp.i.i.i.i = icmp eq i32 %15, 4
  %16 = load i32, i32* @imp_libc_eagain, align 4
  %cmp1.i.i.i.i = icmp eq i32 %15, %16
  %17 = select i1 %cmp.i.i.i.i, i1 true, i1 %cmp1.i.i.i.i
  br i1 %17, label %land.rhs.i.i.i, label %cond.end31.i

land.rhs.i.i.i:
  %call1.i.i.i = call zeroext i1 @rt.await(i32 signext 0, i16 signext 1, %struct.imp_watch* null) cold nounwind
  br i1 %call1.i.i.i, label %for.cond.i27.i, label %cond.end31.i

cond.end31.i:
  %count.1.i = phi i64 [ 0, %if.then7.i.i ], [ 0, %land.lhs.true.i.i ], [ %call1.i.i, %if.end.i.i ], [ %conv3.i.i, %for.cond.i27.i ], [ %conv3.i.i, %if.end.i28.i ], [ %conv3.i.i, %land.rhs.i.i.i ]
  %cond32.i = phi i32 [ %14, %if.then7.i.i ], [ -1, %land.lhs.true.i.i ], [ 0, %if.end.i.i ], [ 0, %for.cond.i27.i ], [ %15, %land.rhs.i.i.i ], [ %15, %if.end.i28.i ]
  %cmp.i = icmp ne i32 %cond32.i, 0
  br i1 %cmp.i, label %if.then34.i, label %if.end37.i

if.then34.i:
  %conv35.i = sext i32 %cond32.i to i64
  %call.i30.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_read_failed, i64 %conv35.i, i64 0) cold nounwind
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
  %retval.0.i = phi i1 [ false, %if.then34.i ], [ %cmp38.i, %if.end37.i ], [ false, %if.then6.i ]
  br label %land.end

land.end:
  %18 = phi i1 [ false, %land.lhs.true ], [ false, %entry ], [ %retval.0.i, %imp_read_standard_input.exit ]
  ret i1 %18
}

define internal zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* %fault, i64 %first, i64 %second) cold noinline nounwind {
entry:
  %failure = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 1
  %fault1 = getelementptr inbounds %struct.imp_failure, %struct.imp_failure* %failure, i32 0, i32 0
  %0 = load %struct.imp_fault*, %struct.imp_fault** %fault1, align 8
  %tobool = icmp ne %struct.imp_fault* %0, null
  br i1 %tobool, label %if.end, label %if.then

if.then:
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 1, i32 0
  store %struct.imp_fault* %fault, %struct.imp_fault** %.compoundliteral.sroa.0.0..sroa_idx, align 8
  %.compoundliteral.sroa.2.0..sroa_idx1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 1, i32 1
  store i64 %site, i64* %.compoundliteral.sroa.2.0..sroa_idx1, align 8
  %.compoundliteral.sroa.3.0..sroa_idx2 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 1, i32 2
  store i64 %first, i64* %.compoundliteral.sroa.3.0..sroa_idx2, align 8
  %.compoundliteral.sroa.4.0..sroa_idx3 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i64 0, i32 1, i32 3
  store i64 %second, i64* %.compoundliteral.sroa.4.0..sroa_idx3, align 8
  br label %if.end

if.end:
  ret i1 false
}

define linkonce_odr void @imp_rt_fail_overflow(%struct.imp_machine* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_overflow, i64 0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_division_by_zero(%struct.imp_machine* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_division_by_zero, i64 0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_shift_count(%struct.imp_machine* %machine, i64 %high, i64 %low, i64 %count) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_shift_count, i64 %count, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_unassigned(%struct.imp_machine* %machine, i64 %high, i64 %low, i8* %name) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %0 = ptrtoint i8* %name to i64
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_unassigned, i64 %0, i64 0) cold nounwind
  ret void
}

define linkonce_odr void @imp_rt_fail_out_of_bounds(%struct.imp_machine* %machine, i64 %high, i64 %low, i64 %index, i64 %length) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call1 = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_out_of_bounds, i64 %index, i64 %length) cold
  ret void
}

define linkonce_odr void @imp_rt_fail_call_depth(%struct.imp_machine* %machine, i64 %high, i64 %low) cold noinline nounwind {
entry:
  %shl.i = shl i64 %high, 32
  %or.i = or i64 %shl.i, %low
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %or.i, %struct.imp_fault* @rt.fault_call_depth, i64 100000, i64 0) cold nounwind
  ret void
}

define linkonce_odr zeroext i1 @imp_rt_refuel(%struct.imp_machine* %machine, i64 %site) cold noinline nounwind {
entry:
  %limits = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %steps = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits, i32 0, i32 0
  %0 = load i64, i64* %steps, align 8
  %steps_granted = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 4
  %1 = load i64, i64* %steps_granted, align 8
  %sub = sub i64 %0, %1
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 0
  store i64 0, i64* %arrayidx, align 8
  %cmp = icmp eq i64 %sub, 0
  br i1 %cmp, label %if.then, label %if.end5

if.then:
  %2 = load i64, i64* %steps, align 8
  %call.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_step_limit, i64 %2, i64 0) cold nounwind
  br label %return

if.end5:
  %fuel_ration = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 3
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
  %retval.0 = phi i1 [ false, %if.then ], [ true, %if.end5 ]
  ret i1 %retval.0
}

define linkonce_odr zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) noinline nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  %call.i9 = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0, i64 0) cold nounwind
  br label %return

return:
  %retval.0 = phi i1 [ true, %if.end ], [ false, %lor.rhs ], [ %spec.select, %if.then ]
  ret i1 %retval.0
}

define internal zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* %text, i64 %length) nounwind {
entry:
  %output1 = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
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
  br i1 %cmp7, label %return, label %lor.lhs.false

lor.lhs.false:
  %call8 = call i8* @memchr(i8* %text, i32 signext 10, i64 %length)
  %tobool = icmp ne i8* %call8, null
  br i1 %tobool, label %lor.rhs, label %return

lor.rhs:
  %6 = load i32, i32* %buffering, align 8
  %cmp.i20 = icmp eq i32 %6, 0
  br i1 %cmp.i20, label %if.then.i, label %if.end.i

if.then.i:
  %call.i21 = call signext i32 @isatty(i32 signext 1) nounwind
  %tobool.i22 = icmp ne i32 %call.i21, 0
  %cond.i = select i1 %tobool.i22, i32 1, i32 2
  store i32 %cond.i, i32* %buffering, align 8
  br label %if.end.i

if.end.i:
  %7 = load i32, i32* %buffering, align 8
  %cmp4.i = icmp eq i32 %7, 2
  br i1 %cmp4.i, label %return, label %lor.rhs.i23

lor.rhs.i23:
  %call5.i = call zeroext i1 @imp_rt_flush(%struct.imp_machine* %machine) nounwind
  br label %return

return:
  %retval.0 = phi i1 [ false, %lor.rhs.i ], [ true, %lor.lhs.false ], [ true, %for.end ], [ true, %if.end.i ], [ %call5.i, %lor.rhs.i23 ]
  ret i1 %retval.0
}

declare i8* @memchr(i8*, i32 signext, i64)

define internal zeroext i1 @rt.output_array(%struct.imp_machine* %machine, i64 %site, i64* %elements, i64 %length) nounwind {
entry:
  %call = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.55, i64 0, i64 0), i64 1)
  %frombool = zext i1 %call to i8
  br label %for.cond

for.cond:
  %succeeded.0 = phi i8 [ %frombool, %entry ], [ %frombool8, %land.end7 ]
  %i.0 = phi i64 [ 0, %entry ], [ %inc, %land.end7 ]
  %cmp = icmp slt i64 %i.0, %length
  %tobool = trunc i8 %succeeded.0 to i1
  %spec.select = select i1 %cmp, i1 %tobool, i1 false
  br i1 %spec.select, label %for.body, label %for.end

for.body:
  %cmp1 = icmp sgt i64 %i.0, 0
  %cond = select i1 %cmp1, i32 2, i32 0
  %conv = sext i32 %cond to i64
  %call2 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([3 x i8], [3 x i8]* @rt.str.1.56, i64 0, i64 0), i64 %conv)
  br i1 %call2, label %land.rhs4, label %land.end7

land.rhs4:
  %arrayidx = getelementptr inbounds i64, i64* %elements, i64 %i.0
  %0 = load i64, i64* %arrayidx, align 8
  %output1.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 11
  %last_site.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i, i32 0, i32 3
  store i64 %site, i64* %last_site.i.i, align 8
  %buffer.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i, i32 0, i32 0
  %1 = load i8*, i8** %buffer.i.i, align 8
  %tobool.i.i = icmp ne i8* %1, null
  br i1 %tobool.i.i, label %land.lhs.true.i.i, label %lor.rhs.i.i

land.lhs.true.i.i:
  %used.i.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i, i32 0, i32 1
  %2 = load i64, i64* %used.i.i, align 8
  %sub.i.i = sub i64 65536, %2
  %cmp.i.i = icmp uge i64 %sub.i.i, 21
  br i1 %cmp.i.i, label %if.end.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i = call zeroext i1 @rt.make_room(%struct.imp_machine* %machine, i64 %site) nounwind
  br i1 %call.i.i, label %if.end.i, label %land.end7

if.end.i:
  %3 = load i8*, i8** %buffer.i.i, align 8
  %used.i = getelementptr inbounds %struct.imp_output, %struct.imp_output* %output1.i, i32 0, i32 1
  %4 = load i64, i64* %used.i, align 8
  %add.ptr.i = getelementptr inbounds i8, i8* %3, i64 %4
  %call2.i = call i64 @rt.decimal_write(i64 %0, i8* %add.ptr.i) nounwind
  %arrayidx.i = getelementptr inbounds i8, i8* %add.ptr.i, i64 %call2.i
  store i8 10, i8* %arrayidx.i, align 1
  fence syncscope("singlethread") release
  %5 = load i64, i64* %used.i, align 8
  %add.i.i = add i64 %5, %call2.i
  store i64 %add.i.i, i64* %used.i, align 8
  br label %land.end7

land.end7:
  %6 = phi i1 [ false, %for.body ], [ false, %lor.rhs.i.i ], [ true, %if.end.i ]
  %frombool8 = zext i1 %6 to i8
  %inc = add nsw i64 %i.0, 1
  br label %for.cond

for.end:
  br i1 %tobool, label %land.rhs11, label %land.end14

land.rhs11:
  %call12 = call zeroext i1 @rt.output_text(%struct.imp_machine* %machine, i64 %site, i8* getelementptr inbounds ([2 x i8], [2 x i8]* @rt.str.2.57, i64 0, i64 0), i64 1)
  br label %land.end14

land.end14:
  %7 = phi i1 [ false, %for.end ], [ %call12, %land.rhs11 ]
  ret i1 %7
}

define linkonce_odr i8* @imp_rt_grow_stack(%struct.imp_machine* %machine, i64 %site) nounwind {
entry:
  %segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %0 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %tobool = icmp ne %struct.imp_stack_segment* %0, null
  %inner = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %0, i32 0, i32 1
  %first_segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 9
  %cond = select i1 %tobool, %struct.imp_stack_segment** %inner, %struct.imp_stack_segment** %first_segment
  %1 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %cond, align 8
  %tobool2 = icmp ne %struct.imp_stack_segment* %1, null
  br i1 %tobool2, label %if.end, label %if.then

if.then:
  %stack_bytes.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 8
  %2 = load i64, i64* %stack_bytes.i.i, align 8
  %add.i.i = add i64 %2, 4194304
  %limits.i.i = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 2
  %stack.i.i = getelementptr inbounds %struct.imp_limits, %struct.imp_limits* %limits.i.i, i32 0, i32 2
  %3 = load i64, i64* %stack.i.i, align 8
  %cmp.i.i = icmp ule i64 %add.i.i, %3
  br i1 %cmp.i.i, label %if.end.critedge.i, label %lor.rhs.i.i

lor.rhs.i.i:
  %call.i.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_stack_full, i64 %3, i64 0) cold nounwind
  br label %new_segment.exit

if.end.critedge.i:
  %call.i.i10.i = call i8* @malloc(i64 4194304) nounwind
  %4 = bitcast i8* %call.i.i10.i to %struct.imp_stack_segment*
  %tobool.i = icmp ne %struct.imp_stack_segment* %4, null
  br i1 %tobool.i, label %if.end4.i, label %if.then2.i

if.then2.i:
  %call.i.i = call zeroext i1 @rt.machine_fail_twofold(%struct.imp_machine* %machine, i64 %site, %struct.imp_fault* @rt.fault_out_of_memory, i64 0, i64 0) cold nounwind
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
  %arrayidx = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 1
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
  %segment = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 10
  %0 = load %struct.imp_stack_segment*, %struct.imp_stack_segment** %segment, align 8
  %outer_limit = getelementptr inbounds %struct.imp_stack_segment, %struct.imp_stack_segment* %0, i32 0, i32 2
  %1 = load i64, i64* %outer_limit, align 8
  %words = getelementptr inbounds %struct.imp_machine, %struct.imp_machine* %machine, i32 0, i32 0
  %arrayidx = getelementptr inbounds [4 x i64], [4 x i64]* %words, i64 0, i64 1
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
