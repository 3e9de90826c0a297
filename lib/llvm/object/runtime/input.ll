; Reads integers, step for step as in runtime/input.c.

@imp_rt_input = linkonce_odr global [$BUFFER_SIZE x i8] zeroinitializer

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
