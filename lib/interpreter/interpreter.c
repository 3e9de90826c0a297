/* The dispatch loop. Each instruction ends in a jump of its own to the next (GNU C's labels as
 * values), which a processor predicts far better than the one shared jump of a switch. Calls push
 * frames on the heap, so the C stack never grows. */
#include "interpreter/slow_paths.h"

#include "base/ranges/range.h"
#include "base/semantics/libm.h"

#include <string.h>

#define A r[pc->a]
#define B r[pc->b]
#define C r[pc->c]
#define K pc->k

#define GO(distance)                                                                               \
    do {                                                                                           \
        pc += (distance);                                                                          \
        goto *handlers[pc->opcode];                                                                \
    } while (0)

/* Two dispatches rather than a choice of distance: a branch is predicted, and a choice waits. */
#define JUMP_IF(condition)                                                                         \
    do {                                                                                           \
        if (condition)                                                                             \
            GO(pc->c);                                                                             \
        GO(1);                                                                                     \
    } while (0)

#define STORE(value)                                                                               \
    do {                                                                                           \
        A = (value);                                                                               \
        GO(1);                                                                                     \
    } while (0)

#define LEAVE_IF(condition, label)                                                                 \
    do {                                                                                           \
        if (IMP_UNLIKELY(condition))                                                               \
            goto label;                                                                            \
    } while (0)

#define CHECKED(operation, right)                                                                  \
    do {                                                                                           \
        int64_t result;                                                                            \
        LEAVE_IF(__builtin_##operation##_overflow(B, right, &result), check_failed);               \
        STORE(result);                                                                             \
    } while (0)

#define WRAPPING(symbol, right) STORE((int64_t)((uint64_t)B symbol(uint64_t)(right)))

/* Narrow division is much the quicker on many processors. */
#define DIVIDING(symbol, right)                                                                    \
    do {                                                                                           \
        const int64_t dividend = B;                                                                \
        const int64_t divisor = (right);                                                           \
        if (((uint64_t)dividend | (uint64_t)divisor) <= UINT32_MAX)                                \
            STORE((uint32_t)dividend symbol(uint32_t) divisor);                                    \
        STORE(dividend symbol divisor);                                                            \
    } while (0)

#define REAL(slot) imp_slot_to_real(slot)
#define STORE_REAL(value) STORE(imp_real_to_slot(value))

#define CHECK_INDEX() LEAVE_IF((uint64_t)C >= (uint64_t)(&B)[1], check_failed)
#define ELEMENT(type) ((type *)imp_slot_to_address(B))[C]

/* K says whether a value that does not fit is an error. */
#define SET_NARROW(type)                                                                           \
    do {                                                                                           \
        CHECK_INDEX();                                                                             \
        LEAVE_IF((type)A != A && K, check_failed);                                                 \
        ELEMENT(type) = (type)A;                                                                   \
        GO(1);                                                                                     \
    } while (0)

/* An element that is an int or a real. */
typedef int64_t any_word __attribute__((may_alias));

static bool is_zero_or_minus_one(int64_t divisor)
{
    return (uint64_t)divisor + 1 <= 1;
}

static bool is_shift_count(int64_t count)
{
    return imp_range_holds(IMP_SHIFT_COUNTS, count);
}

/* What a negative dividend needs added, for a shift to round toward zero. */
static int64_t rounding_bias(int64_t dividend, int64_t power)
{
    return (dividend >> 63) & (power - 1);
}

static int64_t *state_of(const imp_interpreter *vm)
{
    return imp_slot_to_address(vm->machine->words[IMP_WORD_STATE]);
}

/* `loop` holds the step and the last value. */
static bool in_range(int64_t counter, const int64_t *loop, bool excludes_last)
{
    if (loop[0] == 0)
        return true;
    return counter == loop[1] ? !excludes_last : (counter < loop[1]) == (loop[0] > 0);
}

/* NOLINTNEXTLINE(readability-function-*): one small handler after another */
bool imp_interpret(imp_interpreter *vm, const imp_function *function, int64_t depth)
{
    static const void *const handlers[] = {
#define HANDLER_OF(name, listing) &&name, /* NOLINT(bugprone-macro-parentheses): a label */
        IMP_OPCODES(HANDLER_OF)
#undef HANDLER_OF
    };
    const imp_bytecode *const bytecode = vm->bytecode;
    const imp_instruction *pc = bytecode->code.items;
    int64_t *r = imp_first_frame_of(vm->frames.current);
    r[-1] = imp_address_to_slot(imp_return_to_host);
    int64_t next;
    GO(bytecode->routines[function->index].start);

MOVE:
    STORE(B);
LOAD:
LOAD_REAL:
    STORE(K);
LOAD_TEXT:
    (&A)[IMP_LENGTH] = pc->c;
    (&A)[IMP_OWNER] = IMP_STATIC_TEXT;
    STORE(imp_address_to_slot(bytecode->ast->names.by_id.items[K]->text));
LOAD_VAR:
    STORE(state_of(vm)[K]);
STORE_VAR:
    state_of(vm)[K] = A;
    GO(1);
VIEW_VAR:
    (&A)[1] = bytecode->ast->state->globals.items[pc->c].length;
ADDRESS_VAR:
    STORE(imp_address_to_slot(state_of(vm) + K));
ADDRESS:
    STORE(imp_address_to_slot(&B) + pc->c);
OFFSET:
    STORE(B + pc->c);
ELEMENT:
    CHECK_INDEX();
    STORE(B + C * K);
FETCH:
    STORE(*(any_word *)imp_slot_to_address(B + pc->c));
PUT:
    *(any_word *)imp_slot_to_address(B + pc->c) = A;
    GO(1);
FETCH_VIEW : {
    const any_word *view = imp_slot_to_address(B + pc->c);
    (&A)[IMP_LENGTH] = view[IMP_LENGTH];
    STORE(view[IMP_ADDRESS]);
}
CLEAR:
    memset(&A, 0, (size_t)pc->b * sizeof *r);
    GO(1);

ADD:
    CHECKED(add, C);
SUBTRACT:
    CHECKED(sub, C);
MULTIPLY:
    CHECKED(mul, C);
ADD_K:
    CHECKED(add, K);
MULTIPLY_K:
    CHECKED(mul, K);
WRAP_ADD:
    WRAPPING(+, C);
WRAP_SUBTRACT:
    WRAPPING(-, C);
WRAP_MULTIPLY:
    WRAPPING(*, C);
WRAP_ADD_K:
    WRAPPING(+, K);
WRAP_MULTIPLY_K:
    WRAPPING(*, K);

DIVIDE:
    LEAVE_IF(is_zero_or_minus_one(C), careful_division);
    DIVIDING(/, C);
REMAINDER:
    LEAVE_IF(is_zero_or_minus_one(C), careful_division);
    DIVIDING(%, C);
DIVIDE_K:
    DIVIDING(/, K);
REMAINDER_K:
    DIVIDING(%, K);
DIVIDE_POWER:
    STORE((B + rounding_bias(B, K)) >> pc->c);
REMAINDER_POWER:
    STORE(B - ((B + rounding_bias(B, K)) & -K));
careful_division:
    LEAVE_IF(!imp_divide_carefully(vm, pc, r), failed);
    GO(1);

BIT_AND:
    STORE(B & C);
BIT_OR:
    STORE(B | C);
BIT_XOR:
    STORE(B ^ C);
SHIFT_LEFT:
    LEAVE_IF(!is_shift_count(C), check_failed);
    WRAPPING(<<, C);
SHIFT_RIGHT:
    LEAVE_IF(!is_shift_count(C), check_failed);
    STORE(B >> C);
SHIFT_UNSIGNED:
    LEAVE_IF(!is_shift_count(C), check_failed);
    WRAPPING(>>, C);
BIT_AND_K:
    STORE(B & K);
BIT_OR_K:
    STORE(B | K);
BIT_XOR_K:
    STORE(B ^ K);
SHIFT_LEFT_K:
    WRAPPING(<<, K);
SHIFT_RIGHT_K:
    STORE(B >> K);
SHIFT_UNSIGNED_K:
    WRAPPING(>>, K);
MIN:
    STORE(C < B ? C : B);
MAX:
    STORE(C > B ? C : B);

REAL_ADD:
    STORE_REAL(REAL(B) + REAL(C));
REAL_SUBTRACT:
    STORE_REAL(REAL(B) - REAL(C));
REAL_MULTIPLY:
    STORE_REAL(REAL(B) * REAL(C));
REAL_DIVIDE:
    STORE_REAL(REAL(B) / REAL(C));
REAL_ADD_K:
    STORE_REAL(REAL(B) + REAL(K));
REAL_SUBTRACT_K:
    STORE_REAL(REAL(B) - REAL(K));
REAL_MULTIPLY_K:
    STORE_REAL(REAL(B) * REAL(K));
REAL_DIVIDE_K:
    STORE_REAL(REAL(B) / REAL(K));
REAL_NEGATE:
    STORE_REAL(-REAL(B));
REAL_ABS:
    STORE(B & INT64_MAX);
REAL_MIN:
    STORE(REAL(C) < REAL(B) ? C : B);
REAL_MAX:
    STORE(REAL(C) > REAL(B) ? C : B);
CALL_LIBM:
    STORE_REAL(imp_libm_call((imp_builtin)pc->builtin, REAL(B), REAL(C)));
TO_REAL:
    STORE_REAL((double)B);
TO_INT:
    LEAVE_IF(!imp_real_fits_int(REAL(B)), check_failed);
    STORE((int64_t)REAL(B));

JUMP:
    GO(pc->c);
IF_EQUAL:
    JUMP_IF(A == B);
IF_NOT_EQUAL:
    JUMP_IF(A != B);
IF_LESS:
    JUMP_IF(A < B);
IF_LESS_EQUAL:
    JUMP_IF(A <= B);
IF_EQUAL_K:
    JUMP_IF(A == K);
IF_NOT_EQUAL_K:
    JUMP_IF(A != K);
IF_LESS_K:
    JUMP_IF(A < K);
IF_LESS_EQUAL_K:
    JUMP_IF(A <= K);
IF_GREATER_K:
    JUMP_IF(A > K);
IF_GREATER_EQUAL_K:
    JUMP_IF(A >= K);
IF_REAL_EQUAL:
    JUMP_IF(REAL(A) == REAL(B));
IF_REAL_LESS:
    JUMP_IF(REAL(A) < REAL(B));
IF_REAL_AT_MOST:
    JUMP_IF(REAL(A) <= REAL(B));
UNLESS_REAL_EQUAL:
    JUMP_IF(REAL(A) != REAL(B));
UNLESS_REAL_LESS:
    JUMP_IF(!(REAL(A) < REAL(B)));
UNLESS_REAL_AT_MOST:
    JUMP_IF(!(REAL(A) <= REAL(B)));

FOR_ENTER:
    JUMP_IF(!in_range(A, &B, bytecode->ast->excludes_last));
FOR_NEXT:
    LEAVE_IF(__builtin_add_overflow(A, B, &next), loop_ends);
    A = next;
    JUMP_IF(in_range(next, &B, bytecode->ast->excludes_last));
FOR_NEXT_UP:
    LEAVE_IF(__builtin_add_overflow(A, B, &next), loop_ends);
    A = next;
    JUMP_IF(next <= (&B)[1]);
FOR_NEXT_DOWN:
    LEAVE_IF(__builtin_add_overflow(A, B, &next), loop_ends);
    A = next;
    JUMP_IF(next >= (&B)[1]);
loop_ends:
    GO(1);

CHECK:
    LEAVE_IF(!A, check_failed);
    GO(1);
RECORD:
    if (!A)
        imp_record_assignment(&B, (uint32_t)pc->c);
    STORE(true);

GET:
    CHECK_INDEX();
    STORE(ELEMENT(any_word));
SET:
    CHECK_INDEX();
    ELEMENT(any_word) = A;
    GO(1);
GET_BYTE:
    CHECK_INDEX();
    STORE(ELEMENT(uint8_t));
SET_BYTE:
    SET_NARROW(uint8_t);
GET_INT16:
    CHECK_INDEX();
    STORE(ELEMENT(int16_t));
SET_INT16:
    SET_NARROW(int16_t);
GET_INT32:
    CHECK_INDEX();
    STORE(ELEMENT(int32_t));
SET_INT32:
    SET_NARROW(int32_t);
GET_REAL32:
    CHECK_INDEX();
    STORE_REAL(ELEMENT(float));
SET_REAL32:
    CHECK_INDEX();
    ELEMENT(float) = (float)REAL(A);
    GO(1);

#define LABEL_OF(name, listing)                                                                    \
    name:
    IMP_SLOW_OPCODES(LABEL_OF)
    LEAVE_IF(!imp_run_slow_instruction(vm, pc, r), failed);
    GO(1);

CALL_EXTERN:
    LEAVE_IF(
        !imp_rt_call_extern(vm->machine, pc->site, pc->c, &B + K, memset(&B, 0, sizeof B), depth),
        failed);
    STORE(B);
CALL : {
    LEAVE_IF(depth == 0, check_failed);
    const imp_routine *callee = &bytecode->routines[pc->c];
    if (IMP_UNLIKELY(vm->frames.current->end - &B < callee->frame_size)) {
        int64_t *frame = imp_call_in_new_chunk(vm, pc, r);
        LEAVE_IF(!frame, failed);
        r = frame;
    } else {
        r = &B;
        r[-1] = imp_address_to_slot(pc);
    }
    depth--;
    pc = bytecode->code.items;
    GO(callee->start);
}
RETURN:
    next = A;
    depth++;
    pc = imp_slot_to_address(r[-1]);
    r -= pc->b;
    STORE(next);
LEAVE_CHUNK:
    pc = vm->frames.current->call;
    r = imp_return_from_chunk(vm);
    GO(1);
LEAVE:
    return true;
STEP:
    LEAVE_IF(--vm->machine->words[IMP_WORD_FUEL] < 0 && !imp_rt_refuel(vm->machine, pc->site),
             failed);
    GO(1);
POLL:
    LEAVE_IF(depth % IMP_RETURNS_BETWEEN_POLLS == 0 && !imp_rt_poll(vm->machine, pc->site), failed);
    GO(1);
HOT_SPOT : {
    imp_heat *heat = &vm->heat[pc->a];
    if (!heat->code) {
        LEAVE_IF(--heat->countdown == 0 && !vm->warm_up(vm, (uint32_t)pc->a, pc->site), failed);
        if (!heat->code)
            GO(1);
    }
    const int32_t outcome = heat->code(vm->machine, r, depth);
    LEAVE_IF(outcome == IMP_OUTCOME_FAILED, failed);
    GO(outcome == IMP_OUTCOME_RETURNED ? pc->c : pc->b);
}

check_failed:
    imp_fail_instruction(vm, pc, r);
failed:
    imp_unwind(vm, r);
    return false;
}
