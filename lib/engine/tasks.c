#include "engine/tasks.h"

#include "engine/threads.h"
#include "llvm/backend/loading.h"

typedef enum task_state {
    WANTED,
    READING_TREE,
    CALLED_OFF,
} task_state;

struct imp_task {
    imp_owners owners;
    imp_task *next;
    const imp_ast *ast;
    imp_settings settings;
    _Atomic task_state state;
    atomic_bool has_ended; /* after which the thread touches neither of these two: */
    imp_jit_entry entry;
    imp_jit jit;
};

static const imp_allocator with_malloc = {0};
static atomic_bool was_loading_tried;

static void load(void *unused)
{
    (void)unused;
    (void)imp_jit_is_available();
    atomic_store(&was_loading_tried, true);
}

bool imp_tasks_need_loading(void)
{
    return !imp_llvm_is_loaded() && !atomic_load(&was_loading_tried);
}

imp_background_answer imp_start_loading(void)
{
    return imp_background_start(load, NULL);
}

static void release(imp_task *task)
{
    if (!imp_owners_remove(&task->owners))
        return;
    imp_jit_free(&task->jit);
    imp_deallocate(&with_malloc, task);
}

static bool may_begin(void *data, imp_jit_phase phase)
{
    imp_task *task = data;
    task_state state = atomic_load(&task->state);
    const task_state next = phase == IMP_JIT_BUILDING ? READING_TREE : WANTED;
    return state != CALLED_OFF && atomic_compare_exchange_strong(&task->state, &state, next) &&
           imp_background_may_go_on();
}

static void compile(void *data)
{
    imp_task *task = data;
    imp_jit_compile(&task->jit, &(imp_jit_request){.ast = task->ast,
                                                   .settings = &task->settings,
                                                   .allocator = &with_malloc,
                                                   .entries = &task->entry,
                                                   .count = 1,
                                                   .may_begin = may_begin,
                                                   .data = task});
    atomic_store(&task->has_ended, true);
    release(task);
}

imp_background_answer imp_task_start(imp_task **list, const imp_program *program,
                                     const imp_hot_spot *spot)
{
    imp_task *task = imp_allocate(&with_malloc, 1, sizeof *task);
    if (!task)
        return IMP_BACKGROUND_UNAVAILABLE;
    task->next = *list;
    task->ast = program->ast;
    task->settings = program->settings;
    task->settings.on_stage = NULL;
    task->entry = (imp_jit_entry){spot->function, spot->loop, NULL};
    imp_owners_add(&task->owners);
    const imp_background_answer answer = imp_background_start(compile, task);
    if (answer == IMP_BACKGROUND_STARTED)
        *list = task;
    else
        imp_deallocate(&with_malloc, task);
    return answer;
}

bool imp_task_result(const imp_task *task, imp_native_code *code)
{
    const bool has_ended = atomic_load(&task->has_ended);
    *code = has_ended ? task->entry.code : NULL;
    return has_ended;
}

static void call_off(imp_task *task)
{
    for (task_state wanted = WANTED;
         !atomic_load(&task->has_ended) &&
         !atomic_compare_exchange_strong(&task->state, &wanted, CALLED_OFF);
         wanted = WANTED)
        imp_nap();
}

void imp_tasks_free(imp_task *list)
{
    while (list) {
        imp_task *task = list;
        list = task->next;
        call_off(task);
        release(task);
    }
}
