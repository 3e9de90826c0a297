#include "base/support/float_mode.h"

/* The host's mode while that is set aside, and otherwise the default. A callback always runs with
 * nothing set aside, so it may leave by longjmp or resume on another thread. */
static _Thread_local imp_float_mode set_aside = IMP_DEFAULT_FLOAT_MODE;

void imp_replace_float_mode(imp_float_mode host_mode)
{
    set_aside = host_mode;
    imp_write_float_mode(IMP_DEFAULT_FLOAT_MODE);
}

bool imp_use_host_float_mode(void)
{
    if (set_aside == IMP_DEFAULT_FLOAT_MODE)
        return false;
    imp_write_float_mode(set_aside);
    set_aside = IMP_DEFAULT_FLOAT_MODE;
    return true;
}

void imp_toggle_float_mode(void)
{
    if (!imp_use_host_float_mode())
        imp_use_default_float_mode();
}
