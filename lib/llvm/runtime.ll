; The runtime that every object carries: the interface of runtime/abi.h, on libc alone.
;
; It is IR rather than C so that it can be compiled for any target with no C compiler at hand, and
; it has typed pointers so that every LLVM from 14 on can read it. Each word after a dollar sign is
; filled in by object_runtime.c. Only the functions that a program reaches are linked into it.

declare i64 @read(i32, i8*, i64)
declare i64 @write(i32, i8*, i64)
declare i32 @isatty(i32)
declare i32 @getchar()
declare i32 @fflush(i8*)
declare i32 @dprintf(i32, i8*, ...)
declare i8* @strerror(i32)
declare i32* @$ERRNO()
declare i8* @malloc(i64)
declare i8* @calloc(i64, i64)
declare void @free(i8*)
declare i8* @memcpy(i8*, i8*, i64)
declare i8* @memset(i8*, i32, i64)
declare i8* @memchr(i8*, i32, i64)
declare i8* @signal(i32, i8*)
declare i32 @raise(i32)

@imp_rt_punctuation = linkonce_odr constant [9 x i8] c"[], \09-> \0A"
@imp_rt_output = linkonce_odr global [$BUFFER_SIZE x i8] zeroinitializer
@imp_rt_input = linkonce_odr global [$BUFFER_SIZE x i8] zeroinitializer
@imp_rt_machine = linkonce_odr global [$WORD_COUNT x i64] zeroinitializer

; ---- The machine: an array of words

define linkonce_odr i64 @imp_rt_get(i64* %m, i64 %word) alwaysinline nounwind {
  %at = getelementptr inbounds i64, i64* %m, i64 %word
  %value = load i64, i64* %at
  ret i64 %value
}

define linkonce_odr i8* @imp_rt_get_address(i64* %m, i64 %word) alwaysinline nounwind {
  %value = call i64 @imp_rt_get(i64* %m, i64 %word)
  %address = inttoptr i64 %value to i8*
  ret i8* %address
}

define linkonce_odr i1 @imp_rt_is_set(i64* %m, i64 %word) alwaysinline nounwind {
  %value = call i64 @imp_rt_get(i64* %m, i64 %word)
  %set = icmp ne i64 %value, 0
  ret i1 %set
}

define linkonce_odr void @imp_rt_set(i64* %m, i64 %word, i64 %value) alwaysinline nounwind {
  %at = getelementptr inbounds i64, i64* %m, i64 %word
  store i64 %value, i64* %at
  ret void
}

define linkonce_odr void @imp_rt_set_address(i64* %m, i64 %word, i8* %address) alwaysinline nounwind {
  %value = ptrtoint i8* %address to i64
  call void @imp_rt_set(i64* %m, i64 %word, i64 %value)
  ret void
}

define linkonce_odr void @imp_rt_add(i64* %m, i64 %word, i64 %amount) alwaysinline nounwind {
  %old = call i64 @imp_rt_get(i64* %m, i64 %word)
  %new = add i64 %old, %amount
  call void @imp_rt_set(i64* %m, i64 %word, i64 %new)
  ret void
}

; ---- Starting and ending

; `program` holds the file's name, the messages' formats, the step limit and the memory limit.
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

; ---- Errors

define linkonce_odr i64 @imp_rt_setting(i64* %m, i64 %field) alwaysinline nounwind {
  %address = call i8* @imp_rt_get_address(i64* %m, i64 $PROGRAM)
  %program = bitcast i8* %address to i64*
  %value = call i64 @imp_rt_get(i64* %program, i64 %field)
  ret i64 %value
}

define linkonce_odr void @imp_rt_fail(i64* %m, i64 %site, i64 %fault, i64 %first, i64 %second) cold noinline nounwind {
start:
  %has.failed = call i1 @imp_rt_is_set(i64* %m, i64 $HAS_FAILED)
  br i1 %has.failed, label %done, label %report
report:
  call void @imp_rt_set(i64* %m, i64 $HAS_FAILED, i64 1)
  call i1 @imp_rt_flush(i64* %m)
  %file = call i64 @imp_rt_setting(i64* %m, i64 $PROGRAM_FILE)
  %formats.word = call i64 @imp_rt_setting(i64* %m, i64 $PROGRAM_FORMATS)
  %formats = inttoptr i64 %formats.word to i64*
  %format = call i8* @imp_rt_get_address(i64* %formats, i64 %fault)
  %line = lshr i64 %site, 32
  %column = and i64 %site, 4294967295
  call i32 (i32, i8*, ...) @dprintf(i32 2, i8* %format, i64 %file, i64 %line, i64 %column, i64 %first, i64 %second)
  br label %done
done:
  ret void
}

define linkonce_odr void @imp_rt_fail_at(i64* %m, i32 %line, i32 %column, i64 %fault, i64 %first, i64 %second) cold noinline nounwind {
  %line.word = zext i32 %line to i64
  %high = shl i64 %line.word, 32
  %low = zext i32 %column to i64
  %site = or i64 %high, %low
  call void @imp_rt_fail(i64* %m, i64 %site, i64 %fault, i64 %first, i64 %second)
  ret void
}

; After a failed read or write: true to try again, or false with the error reported.
define linkonce_odr i1 @imp_rt_may_retry(i64* %m, i64 %site, i64 %fault) cold noinline nounwind {
start:
  %errno.at = call i32* @$ERRNO()
  %errno = load i32, i32* %errno.at
  %interrupted = icmp eq i32 %errno, $EINTR
  br i1 %interrupted, label %done, label %report
report:
  %text = call i8* @strerror(i32 %errno)
  %detail = ptrtoint i8* %text to i64
  call void @imp_rt_fail(i64* %m, i64 %site, i64 %fault, i64 %detail, i64 0)
  br label %done
done:
  ret i1 %interrupted
}

; The whole step limit is the first ration of fuel.
define linkonce_odr i1 @imp_rt_refuel(i64* %m, i64 %site) cold noinline nounwind {
  %limit = call i64 @imp_rt_setting(i64* %m, i64 $PROGRAM_STEPS)
  call void @imp_rt_fail(i64* %m, i64 %site, i64 $FAULT_STEP_LIMIT, i64 %limit, i64 0)
  ret i1 false
}

; ---- Output

define linkonce_odr i1 @imp_rt_flush(i64* %m) noinline nounwind {
start:
  %used = call i64 @imp_rt_get(i64* %m, i64 $OUTPUT_USED)
  %is.empty = icmp eq i64 %used, 0
  br i1 %is.empty, label %done, label %begin
begin:
  call void @imp_rt_set(i64* %m, i64 $IS_FLUSHING, i64 1)
  call void @imp_rt_set(i64* %m, i64 $OUTPUT_USED, i64 0)
  call i32 @fflush(i8* null) ; what C code has printed comes first
  %buffer = call i8* @imp_rt_get_address(i64* %m, i64 $OUTPUT)
  br label %write
write:
  %sent = phi i64 [ 0, %begin ], [ %total, %wrote ], [ %sent, %trouble ]
  %from = getelementptr inbounds i8, i8* %buffer, i64 %sent
  %left = sub i64 %used, %sent
  %count = call i64 @write(i32 1, i8* %from, i64 %left)
  %failed = icmp slt i64 %count, 0
  br i1 %failed, label %trouble, label %wrote
wrote:
  %total = add i64 %sent, %count
  %more = icmp ult i64 %total, %used
  br i1 %more, label %write, label %done
trouble:
  %site = call i64 @imp_rt_get(i64* %m, i64 $LAST_SITE)
  %retry = call i1 @imp_rt_may_retry(i64* %m, i64 %site, i64 $FAULT_WRITE_FAILED)
  br i1 %retry, label %write, label %done
done:
  %succeeded = phi i1 [ true, %start ], [ true, %wrote ], [ false, %trouble ]
  call void @imp_rt_set(i64* %m, i64 $IS_FLUSHING, i64 0)
  ret i1 %succeeded
}

; Where the next `size` bytes go; null after a failure.
define linkonce_odr i8* @imp_rt_reserve(i64* %m, i64 %site, i64 %size) alwaysinline nounwind {
start:
  call void @imp_rt_set(i64* %m, i64 $LAST_SITE, i64 %site)
  %used = call i64 @imp_rt_get(i64* %m, i64 $OUTPUT_USED)
  %capacity = call i64 @imp_rt_get(i64* %m, i64 $OUTPUT_CAPACITY)
  %buffer = call i8* @imp_rt_get_address(i64* %m, i64 $OUTPUT)
  %needed = add i64 %used, %size
  %fits = icmp ule i64 %needed, %capacity
  br i1 %fits, label %roomy, label %full
roomy:
  %end = getelementptr inbounds i8, i8* %buffer, i64 %used
  ret i8* %end
full:
  %flushed = call i1 @imp_rt_flush(i64* %m)
  %place = select i1 %flushed, i8* %buffer, i8* null
  ret i8* %place
}

; Counts the bytes once they are in place, and flushes a line that goes to a terminal.
define linkonce_odr i1 @imp_rt_commit(i64* %m, i64 %length, i1 %ends.line) alwaysinline nounwind {
start:
  fence syncscope("singlethread") release
  call void @imp_rt_add(i64* %m, i64 $OUTPUT_USED, i64 %length)
  %may.flush = call i1 @imp_rt_is_set(i64* %m, i64 $FLUSHES_LINES)
  %must.ask = and i1 %may.flush, %ends.line
  br i1 %must.ask, label %ask, label %keep
ask:
  %answer = call i32 @isatty(i32 1)
  %is.terminal = icmp ne i32 %answer, 0
  %flag = zext i1 %is.terminal to i64
  call void @imp_rt_set(i64* %m, i64 $FLUSHES_LINES, i64 %flag)
  br i1 %is.terminal, label %flush, label %keep
flush:
  %flushed = call i1 @imp_rt_flush(i64* %m)
  ret i1 %flushed
keep:
  ret i1 true
}

define linkonce_odr i1 @imp_rt_print_integer(i64* %m, i64 %site, i64 %value, i64 %ends.line) noinline nounwind {
start:
  %scratch = alloca i8, i32 48 ; the digits end at 24, so one fixed copy moves them
  %place = call i8* @imp_rt_reserve(i64* %m, i64 %site, i64 24)
  %failed = icmp eq i8* %place, null
  br i1 %failed, label %fail, label %convert
convert:
  %is.negative = icmp slt i64 %value, 0
  %negated = sub i64 0, %value
  %magnitude = select i1 %is.negative, i64 %negated, i64 %value
  %line.end = getelementptr inbounds i8, i8* %scratch, i64 24
  store i8 10, i8* %line.end
  br label %digit
digit:
  %rest = phi i64 [ %magnitude, %convert ], [ %hundreds, %digit ]
  %after = phi i64 [ 24, %convert ], [ %index, %digit ]
  %hundreds = udiv i64 %rest, 100 ; two digits at a time, since each division waits for the last
  %pair.word = urem i64 %rest, 100
  %pair = trunc i64 %pair.word to i8
  %tens = udiv i8 %pair, 10
  %units = urem i8 %pair, 10
  %tens.text = or i8 %tens, 48
  %units.text = or i8 %units, 48
  %index = sub i64 %after, 2
  %tens.at = getelementptr inbounds i8, i8* %scratch, i64 %index
  %units.at = getelementptr inbounds i8, i8* %tens.at, i64 1
  store i8 %tens.text, i8* %tens.at
  store i8 %units.text, i8* %units.at
  %more = icmp ne i64 %hundreds, 0
  br i1 %more, label %digit, label %copy
copy:
  %is.odd = icmp eq i8 %tens, 0
  %zero = zext i1 %is.odd to i64
  %leading = add i64 %index, %zero
  %sign.index = sub i64 %leading, 1
  %sign.at = getelementptr inbounds i8, i8* %scratch, i64 %sign.index
  store i8 45, i8* %sign.at
  %first = select i1 %is.negative, i64 %sign.index, i64 %leading
  %from = getelementptr inbounds i8, i8* %scratch, i64 %first
  call i8* @memcpy(i8* %place, i8* %from, i64 24)
  %digits = sub i64 24, %first
  %length = add i64 %digits, %ends.line
  %is.line = icmp ne i64 %ends.line, 0
  %succeeded = call i1 @imp_rt_commit(i64* %m, i64 %length, i1 %is.line)
  ret i1 %succeeded
fail:
  ret i1 false
}

define linkonce_odr i1 @imp_rt_print_text(i64* %m, i64 %site, i8* %text, i64 %length) noinline nounwind {
start:
  br label %test
test:
  %done = phi i64 [ 0, %start ], [ %total, %copy ]
  %left = sub i64 %length, %done
  %is.over = icmp eq i64 %left, 0
  br i1 %is.over, label %end, label %reserve
reserve:
  %is.long = icmp ugt i64 %left, $HOSTED_BUFFER_SIZE
  %part = select i1 %is.long, i64 $HOSTED_BUFFER_SIZE, i64 %left
  %place = call i8* @imp_rt_reserve(i64* %m, i64 %site, i64 %part)
  %failed = icmp eq i8* %place, null
  br i1 %failed, label %end, label %copy
copy:
  %from = getelementptr inbounds i8, i8* %text, i64 %done
  call i8* @memcpy(i8* %place, i8* %from, i64 %part)
  %line.end = call i8* @memchr(i8* %from, i32 10, i64 %part)
  %has.line = icmp ne i8* %line.end, null
  %total = add i64 %done, %part
  %committed = call i1 @imp_rt_commit(i64* %m, i64 %part, i1 %has.line)
  br i1 %committed, label %test, label %end
end:
  ret i1 %is.over
}

; A part of @imp_rt_punctuation, unless an earlier print has failed.
define linkonce_odr i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 %succeeded, i64 %offset, i64 %length) nounwind {
start:
  br i1 %succeeded, label %print, label %fail
print:
  %text = getelementptr inbounds [9 x i8], [9 x i8]* @imp_rt_punctuation, i64 0, i64 %offset
  %printed = call i1 @imp_rt_print_text(i64* %m, i64 %site, i8* %text, i64 %length)
  ret i1 %printed
fail:
  ret i1 false
}

define linkonce_odr i1 @imp_rt_print_array(i64* %m, i64 %site, i64* %elements, i64 %length) noinline nounwind {
start:
  %opened = call i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 true, i64 0, i64 1)
  br label %test
test:
  %index = phi i64 [ 0, %start ], [ %next, %element ]
  %succeeded = phi i1 [ %opened, %start ], [ %separated, %element ]
  %is.inside = icmp ult i64 %index, %length
  %goes.on = and i1 %is.inside, %succeeded
  br i1 %goes.on, label %element, label %close
element:
  %value = call i64 @imp_rt_get(i64* %elements, i64 %index)
  %printed = call i1 @imp_rt_print_integer(i64* %m, i64 %site, i64 %value, i64 0)
  %next = add i64 %index, 1
  %is.last = icmp eq i64 %next, %length
  %comma = select i1 %is.last, i64 0, i64 2
  %separated = call i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 %printed, i64 2, i64 %comma)
  br label %test
close:
  %closed = call i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 %succeeded, i64 1, i64 1)
  ret i1 %closed
}

; `table` has four words for each variable: its name, the name's length, its slot, and whether it
; is an array. `order` is a count, then the variables in the order of first assignment.
define linkonce_odr i1 @imp_rt_print_state(i64* %m, i64 %site, i64* %table, i64* %frame, i64* %order) nounwind {
start:
  %count = load i64, i64* %order
  br label %test
test:
  %done = phi i64 [ 0, %start ], [ %index, %end.line ]
  %succeeded = phi i1 [ true, %start ], [ %ended, %end.line ]
  %is.inside = icmp ult i64 %done, %count
  %goes.on = and i1 %is.inside, %succeeded
  br i1 %goes.on, label %name, label %end
name:
  %index = add i64 %done, 1
  %variable = call i64 @imp_rt_get(i64* %order, i64 %index)
  %offset = mul i64 %variable, 4
  %row = getelementptr inbounds i64, i64* %table, i64 %offset
  %text = call i8* @imp_rt_get_address(i64* %row, i64 0)
  %text.length = call i64 @imp_rt_get(i64* %row, i64 1)
  %slot = call i64 @imp_rt_get(i64* %row, i64 2)
  %is.array = call i1 @imp_rt_is_set(i64* %row, i64 3)
  %slots = getelementptr inbounds i64, i64* %frame, i64 %slot
  %value = load i64, i64* %slots
  %named = call i1 @imp_rt_print_text(i64* %m, i64 %site, i8* %text, i64 %text.length)
  %pointed = call i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 %named, i64 4, i64 4)
  br i1 %is.array, label %array, label %integer
array:
  %elements = inttoptr i64 %value to i64*
  %length = call i64 @imp_rt_get(i64* %slots, i64 1)
  %listed = call i1 @imp_rt_print_array(i64* %m, i64 %site, i64* %elements, i64 %length)
  br label %end.line
integer:
  %printed = call i1 @imp_rt_print_integer(i64* %m, i64 %site, i64 %value, i64 0)
  br label %end.line
end.line:
  %shown = phi i1 [ %listed, %array ], [ %printed, %integer ]
  %both = and i1 %pointed, %shown
  %ended = call i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 %both, i64 8, i64 1)
  br label %test
end:
  ret i1 %succeeded
}

; ---- Input, step for step as in runtime/input.c

; The next byte once the buffer is empty; -1 at the end or after a failure. A hosted call goes
; through stdio, so that it keeps nothing of the input from the host or from the next call.
define linkonce_odr i32 @imp_rt_refill(i64* %m, i64 %site) noinline nounwind {
start:
  %flushed = call i1 @imp_rt_flush(i64* %m)
  br i1 %flushed, label %choose, label %none
choose:
  %is.hosted = call i1 @imp_rt_is_set(i64* %m, i64 $IS_HOSTED)
  br i1 %is.hosted, label %hosted, label %read
hosted:
  %character = call i32 @getchar()
  ret i32 %character
read:
  %buffer = bitcast [$BUFFER_SIZE x i8]* @imp_rt_input to i8*
  %count = call i64 @read(i32 0, i8* %buffer, i64 $BUFFER_SIZE)
  switch i64 %count, label %filled [ i64 0, label %none
                                     i64 -1, label %trouble ]
trouble:
  %retry = call i1 @imp_rt_may_retry(i64* %m, i64 %site, i64 $FAULT_READ_FAILED)
  br i1 %retry, label %read, label %none
filled:
  call void @imp_rt_set(i64* %m, i64 $INPUT_NEXT, i64 1)
  call void @imp_rt_set(i64* %m, i64 $INPUT_END, i64 %count)
  %byte = load i8, i8* %buffer
  %first = zext i8 %byte to i32
  ret i32 %first
none:
  ret i32 -1
}

define linkonce_odr i32 @imp_rt_next_byte(i64* %m, i64 %site) alwaysinline nounwind {
start:
  %next = call i64 @imp_rt_get(i64* %m, i64 $INPUT_NEXT)
  %end = call i64 @imp_rt_get(i64* %m, i64 $INPUT_END)
  %is.empty = icmp eq i64 %next, %end
  br i1 %is.empty, label %refill, label %take
take:
  call void @imp_rt_add(i64* %m, i64 $INPUT_NEXT, i64 1)
  %at = getelementptr inbounds [$BUFFER_SIZE x i8], [$BUFFER_SIZE x i8]* @imp_rt_input, i64 0, i64 %next
  %byte = load i8, i8* %at
  %taken = zext i8 %byte to i32
  ret i32 %taken
refill:
  %fresh = call i32 @imp_rt_refill(i64* %m, i64 %site)
  ret i32 %fresh
}

; Nearly every word is a few digits, perhaps after a minus, and ends inside the buffer.
define linkonce_odr i1 @imp_rt_read(i64* %m, i64 %site) noinline nounwind {
start:
  %next = call i64 @imp_rt_get(i64* %m, i64 $INPUT_NEXT)
  %end = call i64 @imp_rt_get(i64* %m, i64 $INPUT_END)
  %left = sub i64 %end, %next
  %is.roomy = icmp ugt i64 %left, $LONGEST_PLAIN_WORD
  br i1 %is.roomy, label %sign, label %careful
sign:
  %word = getelementptr inbounds [$BUFFER_SIZE x i8], [$BUFFER_SIZE x i8]* @imp_rt_input, i64 0, i64 %next
  %lead = load i8, i8* %word
  %is.negative = icmp eq i8 %lead, 45
  %first = zext i1 %is.negative to i64
  br label %test
test:
  %length = phi i64 [ %first, %sign ], [ %longer, %digit ]
  %magnitude = phi i64 [ 0, %sign ], [ %sum, %digit ]
  %at = getelementptr inbounds i8, i8* %word, i64 %length
  %byte = load i8, i8* %at
  %units = sub i8 %byte, 48
  %is.digit = icmp ult i8 %units, 10
  br i1 %is.digit, label %digit, label %ended
digit:
  %tens = mul i64 %magnitude, 10
  %units.word = zext i8 %units to i64
  %sum = add i64 %tens, %units.word
  %longer = add i64 %length, 1
  %is.short = icmp ule i64 %longer, $LONGEST_PLAIN_WORD
  br i1 %is.short, label %test, label %careful
ended:
  %is.blank = icmp eq i8 %byte, 32
  %is.line.end = icmp eq i8 %byte, 10
  %is.space = or i1 %is.blank, %is.line.end
  %has.digits = icmp ugt i64 %length, %first
  %is.plain = and i1 %is.space, %has.digits
  br i1 %is.plain, label %accept, label %careful
accept:
  %negated = sub i64 0, %magnitude
  %value = select i1 %is.negative, i64 %negated, i64 %magnitude
  call void @imp_rt_set(i64* %m, i64 $VALUE, i64 %value)
  %taken = add i64 %length, 1
  call void @imp_rt_add(i64* %m, i64 $INPUT_NEXT, i64 %taken)
  ret i1 true
careful:
  %succeeded = call i1 @imp_rt_read_carefully(i64* %m, i64 %site)
  ret i1 %succeeded
}

define linkonce_odr i1 @imp_rt_read_carefully(i64* %m, i64 %site) noinline nounwind {
start:
  %text = alloca i8, i32 48 ; the quote, and room for "..."
  %length = alloca i64
  %magnitude = alloca i64
  %tail = alloca i64
  %tail.length = alloca i64
  %has.digits = alloca i1
  %has.others = alloca i1
  %has.nul = alloca i1
  store i64 0, i64* %length
  store i64 0, i64* %magnitude
  store i64 0, i64* %tail
  store i64 0, i64* %tail.length
  store i1 false, i1* %has.digits
  store i1 false, i1* %has.others
  store i1 false, i1* %has.nul
  br label %next
next:
  %byte = call i32 @imp_rt_next_byte(i64* %m, i64 %site)
  %digit = sub i32 %byte, 48
  %is.digit = icmp ult i32 %digit, 10
  br i1 %is.digit, label %add, label %classify
classify:
  switch i32 %byte, label %add [ i32 -1, label %judge
                                 i32 9, label %space
                                 i32 10, label %space
                                 i32 11, label %space
                                 i32 12, label %space
                                 i32 13, label %space
                                 i32 26, label %space
                                 i32 32, label %space ]
space:
  %so.far = load i64, i64* %length
  %has.word = icmp ne i64 %so.far, 0
  br i1 %has.word, label %judge, label %next
add:
  %old.length = load i64, i64* %length
  %new.length = add i64 %old.length, 1
  store i64 %new.length, i64* %length
  %is.long = icmp uge i64 %old.length, $LONGEST_QUOTE
  %index = select i1 %is.long, i64 $LONGEST_QUOTE, i64 %old.length
  %at = getelementptr inbounds i8, i8* %text, i64 %index
  %narrow = trunc i32 %byte to i8
  store i8 %narrow, i8* %at
  br i1 %is.digit, label %add.digit, label %add.other
add.digit:
  store i1 true, i1* %has.digits
  %old.magnitude = load i64, i64* %magnitude
  %is.huge = icmp ugt i64 %old.magnitude, 922337203685477580
  %tens = mul i64 %old.magnitude, 10
  %units = zext i32 %digit to i64
  %sum = add i64 %tens, %units
  %new.magnitude = select i1 %is.huge, i64 -1, i64 %sum
  store i64 %new.magnitude, i64* %magnitude
  br label %end.tail
add.other:
  %is.high = icmp uge i32 %byte, 128
  br i1 %is.high, label %add.high, label %add.ascii
add.ascii:
  %is.low = icmp ult i32 %byte, 32
  %is.delete = icmp eq i32 %byte, 127
  %is.control = or i1 %is.low, %is.delete
  %shown = select i1 %is.control, i8 63, i8 %narrow
  store i8 %shown, i8* %at
  %is.plus = icmp eq i32 %byte, 43
  %is.minus = icmp eq i32 %byte, 45
  %is.sign = or i1 %is.plus, %is.minus
  %is.first = icmp eq i64 %old.length, 0
  %is.fine = and i1 %is.sign, %is.first
  %had.others = load i1, i1* %has.others
  %now.others = select i1 %is.fine, i1 %had.others, i1 true
  store i1 %now.others, i1* %has.others
  %is.nul = icmp eq i32 %byte, 0
  %had.nul = load i1, i1* %has.nul
  %now.nul = or i1 %had.nul, %is.nul
  store i1 %now.nul, i1* %has.nul
  br label %end.tail
end.tail:
  %ended.length = load i64, i64* %tail.length
  %had.tail = icmp ne i64 %ended.length, 0
  br i1 %had.tail, label %drop.tail, label %added
drop.tail:
  store i1 true, i1* %has.others
  store i64 0, i64* %tail
  store i64 0, i64* %tail.length
  br label %added
add.high:
  %old.tail = load i64, i64* %tail
  %shifted = shl i64 %old.tail, 8
  %wide = zext i32 %byte to i64
  %new.tail = or i64 %shifted, %wide
  store i64 %new.tail, i64* %tail
  %old.tail.length = load i64, i64* %tail.length
  %new.tail.length = add i64 %old.tail.length, 1
  store i64 %new.tail.length, i64* %tail.length
  switch i64 %new.tail, label %added [ i64 u0xC2A0, label %wide.space
                                       i64 u0xA0, label %wide.space
                                       i64 u0xEFBBBF, label %wide.space ]
wide.space:
  %shorter = sub i64 %new.length, %new.tail.length
  store i64 %shorter, i64* %length
  store i64 0, i64* %tail
  store i64 0, i64* %tail.length
  br label %space
added:
  br i1 %is.long, label %long, label %next
long:
  %long.others = load i1, i1* %has.others
  %long.tail.length = load i64, i64* %tail.length
  %long.tail = icmp ugt i64 %long.tail.length, 3
  %long.magnitude = load i64, i64* %magnitude
  %long.huge = icmp eq i64 %long.magnitude, -1
  %long.wrong = or i1 %long.others, %long.huge
  %may.be.space = icmp ne i64 %long.tail.length, 0
  %is.hopeless = select i1 %may.be.space, i1 %long.tail, i1 %long.wrong
  br i1 %is.hopeless, label %judge, label %next
judge:
  %size = load i64, i64* %length
  %is.empty = icmp eq i64 %size, 0
  %has.failed = call i1 @imp_rt_is_set(i64* %m, i64 $HAS_FAILED)
  %is.over = or i1 %is.empty, %has.failed
  br i1 %is.over, label %fail, label %check
check:
  %lead = load i8, i8* %text
  %is.negative = icmp eq i8 %lead, 45
  %others = load i1, i1* %has.others
  %digits = load i1, i1* %has.digits
  %final.tail = load i64, i64* %tail.length
  %ends.high = icmp ne i64 %final.tail, 0
  %is.mixed = or i1 %others, %ends.high
  %is.malformed = select i1 %digits, i1 %is.mixed, i1 true
  %absolute = load i64, i64* %magnitude
  %largest = select i1 %is.negative, i64 -9223372036854775808, i64 9223372036854775807
  %is.too.large = icmp ugt i64 %absolute, %largest
  %is.wrong = or i1 %is.malformed, %is.too.large
  br i1 %is.wrong, label %reject, label %accept
accept:
  %negated = sub i64 0, %absolute
  %value = select i1 %is.negative, i64 %negated, i64 %absolute
  call void @imp_rt_set(i64* %m, i64 $VALUE, i64 %value)
  ret i1 true
reject:
  %dots = getelementptr inbounds i8, i8* %text, i64 $LONGEST_QUOTE
  call i8* @memset(i8* %dots, i32 46, i64 3)
  %is.cut = icmp ugt i64 %size, $LONGEST_QUOTE
  %cut.size = add i64 $LONGEST_QUOTE, 3
  %quote.size = select i1 %is.cut, i64 %cut.size, i64 %size
  %quote.end = getelementptr inbounds i8, i8* %text, i64 %quote.size
  store i8 0, i8* %quote.end
  %nul = load i1, i1* %has.nul
  %malformation = select i1 %nul, i64 $FAULT_WIDE_INPUT, i64 $FAULT_NOT_AN_INTEGER
  %rejection = select i1 %is.malformed, i64 %malformation, i64 $FAULT_INPUT_OUT_OF_RANGE
  br label %fail
fail:
  %fault = phi i64 [ $FAULT_END_OF_INPUT, %judge ], [ %rejection, %reject ]
  %quote = ptrtoint i8* %text to i64
  call void @imp_rt_fail(i64* %m, i64 %site, i64 %fault, i64 %quote, i64 0)
  ret i1 false
}

; ---- Arrays: a header of four words, then the elements

define linkonce_odr noalias i64* @imp_rt_allocate(i64* %m, i64 %site, i64 %bytes, i64 %account) noinline nounwind {
start:
  %size = add i64 %bytes, 32
  %memory = call i8* @calloc(i64 1, i64 %size)
  %failed = icmp eq i8* %memory, null
  br i1 %failed, label %fail, label %fill
fill:
  %block = bitcast i8* %memory to i64*
  %older = call i8* @imp_rt_get_address(i64* %m, i64 $NEWEST_ARRAY)
  call void @imp_rt_set_address(i64* %block, i64 $BLOCK_OLDER, i8* %older)
  call void @imp_rt_set(i64* %block, i64 $BLOCK_BYTES, i64 %bytes)
  call void @imp_rt_set(i64* %block, i64 $BLOCK_ACCOUNT, i64 %account)
  call void @imp_rt_add(i64* %m, i64 %account, i64 %bytes)
  call void @imp_rt_set_address(i64* %m, i64 $NEWEST_ARRAY, i8* %memory)
  %is.only = icmp eq i8* %older, null
  br i1 %is.only, label %done, label %link
link:
  %older.block = bitcast i8* %older to i64*
  call void @imp_rt_set_address(i64* %older.block, i64 $BLOCK_NEWER, i8* %memory)
  br label %done
done:
  %elements = getelementptr inbounds i64, i64* %block, i64 4
  ret i64* %elements
fail:
  call void @imp_rt_fail(i64* %m, i64 %site, i64 $FAULT_OUT_OF_MEMORY, i64 0, i64 0)
  ret i64* null
}

define linkonce_odr i64* @imp_rt_new_array(i64* %m, i64 %site, i64 %length) nounwind {
start:
  %limit = call i64 @imp_rt_setting(i64* %m, i64 $PROGRAM_MEMORY)
  %live = call i64 @imp_rt_get(i64* %m, i64 $ARRAY_BYTES)
  %room = sub i64 %limit, %live
  %longest = lshr i64 %room, 3
  %fits = icmp ule i64 %length, %longest
  br i1 %fits, label %allocate, label %fail
allocate:
  %bytes = shl i64 %length, 3
  %elements = call i64* @imp_rt_allocate(i64* %m, i64 %site, i64 %bytes, i64 $ARRAY_BYTES)
  ret i64* %elements
fail:
  %is.negative = icmp slt i64 %length, 0
  %fault = select i1 %is.negative, i64 $FAULT_NEGATIVE_LENGTH, i64 $FAULT_MEMORY_LIMIT
  %detail = select i1 %is.negative, i64 %length, i64 %limit
  call void @imp_rt_fail(i64* %m, i64 %site, i64 %fault, i64 %detail, i64 0)
  ret i64* null
}

define linkonce_odr i64* @imp_rt_copy_array(i64* %m, i64 %site, i64* %elements, i64 %length) nounwind {
start:
  %copy = call i64* @imp_rt_new_array(i64* %m, i64 %site, i64 %length)
  %failed = icmp eq i64* %copy, null
  %is.empty = icmp eq i64 %length, 0
  %is.done = or i1 %failed, %is.empty
  br i1 %is.done, label %done, label %fill
fill:
  %to = bitcast i64* %copy to i8*
  %from = bitcast i64* %elements to i8*
  %bytes = shl i64 %length, 3
  call i8* @memcpy(i8* %to, i8* %from, i64 %bytes)
  br label %done
done:
  ret i64* %copy
}

define linkonce_odr void @imp_rt_release(i64* %m, i64* %block) noinline nounwind {
start:
  %older = call i8* @imp_rt_get_address(i64* %block, i64 $BLOCK_OLDER)
  %newer = call i8* @imp_rt_get_address(i64* %block, i64 $BLOCK_NEWER)
  %is.oldest = icmp eq i8* %older, null
  br i1 %is.oldest, label %unlink, label %tell.older
tell.older:
  %older.block = bitcast i8* %older to i64*
  call void @imp_rt_set_address(i64* %older.block, i64 $BLOCK_NEWER, i8* %newer)
  br label %unlink
unlink:
  %is.newest = icmp eq i8* %newer, null
  %newer.block = bitcast i8* %newer to i64*
  %holder = select i1 %is.newest, i64* %m, i64* %newer.block
  %word = select i1 %is.newest, i64 $NEWEST_ARRAY, i64 $BLOCK_OLDER
  call void @imp_rt_set_address(i64* %holder, i64 %word, i8* %older)
  %bytes = call i64 @imp_rt_get(i64* %block, i64 $BLOCK_BYTES)
  %account = call i64 @imp_rt_get(i64* %block, i64 $BLOCK_ACCOUNT)
  %refund = sub i64 0, %bytes
  call void @imp_rt_add(i64* %m, i64 %account, i64 %refund)
  %memory = bitcast i64* %block to i8*
  call void @free(i8* %memory)
  ret void
}

define linkonce_odr void @imp_rt_release_array(i64* %m, i64* %elements) nounwind {
start:
  %is.none = icmp eq i64* %elements, null
  br i1 %is.none, label %done, label %release
release:
  %block = getelementptr inbounds i64, i64* %elements, i64 -4
  call void @imp_rt_release(i64* %m, i64* %block)
  br label %done
done:
  ret void
}

define linkonce_odr void @imp_rt_release_since(i64* %m, i64 %mark) noinline nounwind {
start:
  br label %test
test:
  %newest = call i64 @imp_rt_get(i64* %m, i64 $NEWEST_ARRAY)
  %is.done = icmp eq i64 %newest, %mark
  br i1 %is.done, label %done, label %release
release:
  %block = inttoptr i64 %newest to i64*
  call void @imp_rt_release(i64* %m, i64* %block)
  br label %test
done:
  ret void
}

; ---- Frames and stacks, as in runtime/stack.c

define linkonce_odr i1 @imp_rt_has_stack_for(i64* %m, i64 %site, i64 %bytes) nounwind {
start:
  %used = call i64 @imp_rt_get(i64* %m, i64 $STACK_BYTES)
  %needed = add i64 %used, %bytes
  %fits = icmp ule i64 %needed, $MAX_STACK_SIZE
  br i1 %fits, label %done, label %fail
fail:
  call void @imp_rt_fail(i64* %m, i64 %site, i64 $FAULT_STACK_FULL, i64 0, i64 0)
  br label %done
done:
  ret i1 %fits
}

define linkonce_odr i64* @imp_rt_new_frame(i64* %m, i64 %site, i64 %slots) nounwind {
start:
  %bytes = shl i64 %slots, 3
  %fits = call i1 @imp_rt_has_stack_for(i64* %m, i64 %site, i64 %bytes)
  br i1 %fits, label %allocate, label %fail
allocate:
  %frame = call i64* @imp_rt_allocate(i64* %m, i64 %site, i64 %bytes, i64 $STACK_BYTES)
  ret i64* %frame
fail:
  ret i64* null
}

define linkonce_odr i8* @imp_rt_grow_stack(i64* %m, i64 %site) noinline nounwind {
start:
  %outer = call i8* @imp_rt_get_address(i64* %m, i64 $SEGMENT)
  %is.first = icmp eq i8* %outer, null
  %outer.header = bitcast i8* %outer to i64*
  %holder = select i1 %is.first, i64* %m, i64* %outer.header
  %word = select i1 %is.first, i64 $FIRST_SEGMENT, i64 $SEGMENT_INNER
  %kept = call i8* @imp_rt_get_address(i64* %holder, i64 %word)
  %is.new = icmp eq i8* %kept, null
  br i1 %is.new, label %measure, label %enter
measure:
  %fits = call i1 @imp_rt_has_stack_for(i64* %m, i64 %site, i64 $SEGMENT_SIZE)
  br i1 %fits, label %allocate, label %fail
allocate:
  %fresh = call i8* @malloc(i64 $SEGMENT_SIZE)
  %failed = icmp eq i8* %fresh, null
  br i1 %failed, label %fail, label %link
link:
  %fresh.header = bitcast i8* %fresh to i64*
  call void @imp_rt_set_address(i64* %fresh.header, i64 $SEGMENT_OUTER, i8* %outer)
  call void @imp_rt_set(i64* %fresh.header, i64 $SEGMENT_INNER, i64 0)
  call void @imp_rt_set_address(i64* %holder, i64 %word, i8* %fresh)
  call void @imp_rt_add(i64* %m, i64 $STACK_BYTES, i64 $SEGMENT_SIZE)
  br label %enter
enter:
  %segment = phi i8* [ %kept, %start ], [ %fresh, %link ]
  %header = bitcast i8* %segment to i64*
  %old.limit = call i64 @imp_rt_get(i64* %m, i64 $STACK_LIMIT)
  call void @imp_rt_set(i64* %header, i64 $SEGMENT_OUTER_LIMIT, i64 %old.limit)
  call void @imp_rt_set_address(i64* %m, i64 $SEGMENT, i8* %segment)
  %limit = getelementptr inbounds i8, i8* %segment, i64 $STACK_RESERVE
  call void @imp_rt_set_address(i64* %m, i64 $STACK_LIMIT, i8* %limit)
  %top = getelementptr inbounds i8, i8* %segment, i64 $SEGMENT_TOP
  ret i8* %top
fail:
  call void @imp_rt_fail(i64* %m, i64 %site, i64 $FAULT_OUT_OF_MEMORY, i64 0, i64 0)
  ret i8* null
}

define linkonce_odr void @imp_rt_shrink_stack(i64* %m) noinline nounwind {
  %segment = call i8* @imp_rt_get_address(i64* %m, i64 $SEGMENT)
  %header = bitcast i8* %segment to i64*
  %limit = call i64 @imp_rt_get(i64* %header, i64 $SEGMENT_OUTER_LIMIT)
  %outer = call i64 @imp_rt_get(i64* %header, i64 $SEGMENT_OUTER)
  call void @imp_rt_set(i64* %m, i64 $STACK_LIMIT, i64 %limit)
  call void @imp_rt_set(i64* %m, i64 $SEGMENT, i64 %outer)
  ret void
}
