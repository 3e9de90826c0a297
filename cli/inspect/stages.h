/* Runs the stages that the settings need, and no later ones. */
#ifndef INSPECT_STAGES_H
#define INSPECT_STAGES_H

#include "inspect/settings.h"

/* What was not needed, or not reached, is NULL. */
typedef struct inspect_stages {
    imp_source *source;
    imp_tokens *tokens;
    imp_derivation *derivation;
    imp_tree *parse_tree;
    imp_tree *syntax_tree;
    imp_ast *program; /* as the engines would get it */
} inspect_stages;

/* Starts from `source`. With IMP_REJECTED, the stages before the error have their results. */
imp_status inspect_run_stages(cli_session *session, inspect_stages *stages);

bool inspect_has_view(const inspect_stages *stages, inspect_view view);

imp_status inspect_render(const cli_session *session, const inspect_stages *stages,
                          inspect_view view, imp_writer writer);

void inspect_free_stages(inspect_stages *stages);

#endif
