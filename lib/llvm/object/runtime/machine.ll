; The files of this folder, joined, are the runtime that every object carries:
; the interface of runtime/abi.h, on libc alone.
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

; The target has one of these.
@stdout = external global i8*
@__stdoutp = external global i8*
@imp_rt_all_streams = linkonce_odr constant i8* null

; The machine is an array of words.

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

; Errors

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
