; Frames and stacks, as in runtime/stack.c.

define linkonce_odr i1 @imp_rt_has_stack_for(i64* %m, i64 %site, i64 %bytes) nounwind {
start:
  %used = call i64 @imp_rt_get(i64* %m, i64 $STACK_BYTES)
  %needed = add i64 %used, %bytes
  %limit = call i64 @imp_rt_setting(i64* %m, i64 $PROGRAM_STACK)
  %fits = icmp ule i64 %needed, %limit
  br i1 %fits, label %done, label %fail
fail:
  call void @imp_rt_fail(i64* %m, i64 %site, i64 $FAULT_STACK_FULL, i64 %limit, i64 0)
  br label %done
done:
  ret i1 %fits
}

define linkonce_odr i64* @imp_rt_new_frame(i64* %m, i64 %site, i64 %slots) nounwind {
  %bytes = shl i64 %slots, 3
  %frame = call i64* @imp_rt_allocate(i64* %m, i64 %site, i64 %bytes, i64 $STACK_BYTES)
  ret i64* %frame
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
