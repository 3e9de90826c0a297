/* A hot spot that is compiled in the background. Its program and the compiling thread own it
 * together, and its memory is malloc's, so either may be the one to free it. */
#ifndef IMP_ENGINE_TASKS_H
#define IMP_ENGINE_TASKS_H
#include "engine/background.h"
#include "engine/program.h"

typedef struct imp_task imp_task;

/* Loading LLVM is work of its own, so that the first spot is chosen after it and not before. */
bool imp_tasks_need_loading(void);
imp_background_answer imp_start_loading(void);

/* If it starts, the task becomes the first of the list. */
imp_background_answer imp_task_start(imp_task **list, const imp_program *program,
                                     const imp_hot_spot *spot);

/* Whether it has ended. The code is NULL if it has failed, and otherwise lasts as the task does. */
bool imp_task_result(const imp_task *task, imp_native_code *code);

/* A task that is under way is called off. This waits only while the task reads the program's tree,
 * which is a few hundredths of its time, and needs none of the loader's locks. */
void imp_tasks_free(imp_task *list);

#endif
