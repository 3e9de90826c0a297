; Buffered output, as in runtime/output.c.

@imp_rt_punctuation = linkonce_odr constant [9 x i8] c"[], \09-> \0A"

define linkonce_odr i1 @imp_rt_flush(i64* %m) noinline nounwind {
start:
  %used = call i64 @imp_rt_get(i64* %m, i64 $OUTPUT_USED)
  %is.empty = icmp eq i64 %used, 0
  br i1 %is.empty, label %done, label %begin
begin:
  call void @imp_rt_set(i64* %m, i64 $IS_FLUSHING, i64 1)
  call void @imp_rt_set(i64* %m, i64 $OUTPUT_USED, i64 0)
  ; What C code has printed comes first. Flushing all streams would wait for any thread that reads.
  %stream = load i8*, i8** @$STDOUT
  call i32 @fflush(i8* %stream)
  %buffer = call i8* @imp_rt_get_address(i64* %m, i64 $OUTPUT)
  %last.index = sub i64 %used, 1
  %last.at = getelementptr inbounds i8, i8* %buffer, i64 %last.index
  %last = load i8, i8* %last.at
  %is.within.line = icmp ne i8 %last, 10
  %flag = zext i1 %is.within.line to i64
  call void @imp_rt_set(i64* %m, i64 $IS_WITHIN_LINE, i64 %flag)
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
  %flushed = call i1 @imp_rt_flush(i64* %m)
  %line.ends = call i64 @imp_rt_get(i64* %m, i64 $IS_WITHIN_LINE)
  %is.fresh = call i1 @imp_rt_punctuate(i64* %m, i64 %site, i1 %flushed, i64 8, i64 %line.ends)
  br label %test
test:
  %done = phi i64 [ 0, %start ], [ %index, %end.line ]
  %succeeded = phi i1 [ %is.fresh, %start ], [ %ended, %end.line ]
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
