; Arrays, as in runtime/arrays.c: a header of four words, then the elements.

define linkonce_odr noalias i64* @imp_rt_allocate(i64* %m, i64 %site, i64 %bytes, i64 %account) noinline nounwind {
start:
  %is.frame = icmp eq i64 %account, $STACK_BYTES
  %on.stack = select i1 %is.frame, i64 %bytes, i64 0
  %claim = add i64 %on.stack, $ARRAY_OVERHEAD
  %fits = call i1 @imp_rt_has_stack_for(i64* %m, i64 %site, i64 %claim)
  br i1 %fits, label %allocate, label %fail
allocate:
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
  call void @imp_rt_add(i64* %m, i64 $STACK_BYTES, i64 $ARRAY_OVERHEAD)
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
  call void @imp_rt_add(i64* %m, i64 $STACK_BYTES, i64 -$ARRAY_OVERHEAD)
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
