; Starts and ends a run, as `main` or as a call from C.

@imp_rt_output = linkonce_odr global [$BUFFER_SIZE x i8] zeroinitializer
@imp_rt_machine = linkonce_odr global [$WORD_COUNT x i64] zeroinitializer

; `program` holds the file's name, the messages' formats, and the limits.
define linkonce_odr i32 @imp_rt_run(i64* %m, i64* %program, i32 (i64*, i64*, i64)* %code, i64* %frame, i8* %buffer, i64 %capacity) nounwind {
start:
  %here = alloca i8
  %stack = ptrtoint i8* %here to i64
  %limit = sub i64 %stack, $HOST_STACK_SHARE
  %steps = call i64 @imp_rt_get(i64* %program, i64 $PROGRAM_STEPS)
  %program.bytes = bitcast i64* %program to i8*
  call void @imp_rt_set(i64* %m, i64 $FUEL, i64 %steps)
  call void @imp_rt_set(i64* %m, i64 $STACK_LIMIT, i64 %limit)
  call void @imp_rt_set_address(i64* %m, i64 $PROGRAM, i8* %program.bytes)
  call void @imp_rt_set_address(i64* %m, i64 $OUTPUT, i8* %buffer)
  call void @imp_rt_set(i64* %m, i64 $OUTPUT_CAPACITY, i64 %capacity)
  call void @imp_rt_set(i64* %m, i64 $FLUSHES_LINES, i64 -1)
  call i32 %code(i64* %m, i64* %frame, i64 $MAX_CALL_DEPTH)
  call i1 @imp_rt_flush(i64* %m)
  call void @imp_rt_release_since(i64* %m, i64 0)
  %first = call i8* @imp_rt_get_address(i64* %m, i64 $FIRST_SEGMENT)
  br label %test
test:
  %segment = phi i8* [ %first, %start ], [ %inner, %release ]
  %is.last = icmp eq i8* %segment, null
  br i1 %is.last, label %done, label %release
release:
  %header = bitcast i8* %segment to i64*
  %inner = call i8* @imp_rt_get_address(i64* %header, i64 $SEGMENT_INNER)
  call void @free(i8* %segment)
  br label %test
done:
  %failed = call i1 @imp_rt_is_set(i64* %m, i64 $HAS_FAILED)
  %status = select i1 %failed, i32 3, i32 0
  ret i32 %status
}

; For a call from C: all its state is on the stack, and signals are the host's business.
define linkonce_odr i32 @imp_rt_run_hosted(i64* %program, i32 (i64*, i64*, i64)* %code, i64* %frame) nounwind {
  %machine = alloca [$WORD_COUNT x i64]
  %buffer = alloca i8, i32 $HOSTED_BUFFER_SIZE
  store [$WORD_COUNT x i64] zeroinitializer, [$WORD_COUNT x i64]* %machine
  %m = bitcast [$WORD_COUNT x i64]* %machine to i64*
  call void @imp_rt_set(i64* %m, i64 $IS_HOSTED, i64 1)
  %status = call i32 @imp_rt_run(i64* %m, i64* %program, i32 (i64*, i64*, i64)* %code, i64* %frame, i8* %buffer, i64 $HOSTED_BUFFER_SIZE)
  ret i32 %status
}

; Ctrl-C keeps what was printed. In the middle of a flush nobody knows how much of that has gone.
define linkonce_odr void @imp_rt_on_signal(i32 %number) nounwind {
start:
  %m = bitcast [$WORD_COUNT x i64]* @imp_rt_machine to i64*
  call i8* @signal(i32 %number, i8* null)
  %is.flushing = call i1 @imp_rt_is_set(i64* %m, i64 $IS_FLUSHING)
  br i1 %is.flushing, label %die, label %rescue
rescue:
  %used = call i64 @imp_rt_get(i64* %m, i64 $OUTPUT_USED)
  %buffer = bitcast [$BUFFER_SIZE x i8]* @imp_rt_output to i8*
  call i64 @write(i32 1, i8* %buffer, i64 %used)
  br label %die
die:
  call i32 @raise(i32 %number)
  ret void
}

; The handler 1 ignores a signal, and one that is ignored already stays so.
define linkonce_odr void @imp_rt_catch(i32 %number) nounwind {
start:
  %ignore = inttoptr i64 1 to i8*
  %old = call i8* @signal(i32 %number, i8* %ignore)
  %was.ignored = icmp eq i8* %old, %ignore
  br i1 %was.ignored, label %done, label %catch
catch:
  %handler = bitcast void (i32)* @imp_rt_on_signal to i8*
  call i8* @signal(i32 %number, i8* %handler)
  br label %done
done:
  ret void
}

define linkonce_odr i32 @imp_rt_run_main(i64* %program, i32 (i64*, i64*, i64)* %code, i64* %frame) nounwind {
  %ignore = inttoptr i64 1 to i8*
  call i8* @signal(i32 $SIGPIPE, i8* %ignore)
  call void @imp_rt_catch(i32 $SIGINT)
  call void @imp_rt_catch(i32 $SIGTERM)
  %m = bitcast [$WORD_COUNT x i64]* @imp_rt_machine to i64*
  %buffer = bitcast [$BUFFER_SIZE x i8]* @imp_rt_output to i8*
  %status = call i32 @imp_rt_run(i64* %m, i64* %program, i32 (i64*, i64*, i64)* %code, i64* %frame, i8* %buffer, i64 $BUFFER_SIZE)
  ret i32 %status
}
