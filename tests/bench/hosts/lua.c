/* For LuaJIT and Lua 5.4, at their cheapest: all rules share one state, which has no libraries but
 * LuaJIT's compiler. Calls are protected, as libimp's are. */
#include "host.h"

#include <lauxlib.h>
#include <lualib.h>

static lua_State *state;

static void open_state(void)
{
    state = luaL_newstate();
    require(state != NULL);
#ifdef LUA_JITLIBNAME
    lua_pushcfunction(state, luaopen_jit);
    lua_call(state, 0, 0);
#endif
}

static void compile(const char *text)
{
    require(luaL_loadbuffer(state, text, strlen(text), "rule") == 0 &&
            lua_pcall(state, 0, 1, 0) == 0);
}

/* They are kept in a table at the bottom of the stack. */
static rule *compile_rules(int64_t count)
{
    open_state();
    lua_createtable(state, (int)count, 0);
    for (int64_t i = 0; i < count; i++) {
        char text[LONGEST_RULE];
        snprintf(text, sizeof text,
                 "return function(price, quantity)\n"
                 "  local total = price * quantity\n"
                 "  if total > %" PRId64 " then total = total - 10 end\n"
                 "  return total + 3\n"
                 "end\n",
                 FIRST_THRESHOLD + i);
        compile(text);
        lua_rawseti(state, 1, (int)i + 1);
    }
    return NULL;
}

static int64_t call_rule(rule *rules, int64_t index, int64_t price, int64_t quantity)
{
    (void)rules;
    lua_rawgeti(state, 1, (int)index + 1);
    lua_pushinteger(state, price);
    lua_pushinteger(state, quantity);
    require(lua_pcall(state, 2, 1, 0) == 0);
    const int64_t result = lua_tointeger(state, -1);
    lua_pop(state, 1);
    return result;
}

static int serve(lua_State *caller)
{
    lua_pushinteger(caller, host_function(lua_tointeger(caller, 1)));
    return 1;
}

static int64_t loop_over_extern(int64_t count)
{
    open_state();
    lua_register(state, "host", serve);
    lua_createtable(state, 1, 0);
    compile("local host = host return function(count, sum) "
            "for i = 1, count do sum = sum + host(i) end return sum end");
    lua_rawseti(state, 1, 1);
    return call_rule(NULL, 0, count, 0);
}

int main(int argc, char **argv)
{
    return run_host(argc, argv);
}
