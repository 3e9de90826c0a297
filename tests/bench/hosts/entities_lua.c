/* entities SCRIPT.lua: passes the address of its structs, which the script reads with the FFI. */
#include "entities.h"

#include <lauxlib.h>
#include <lualib.h>

static lua_State *state;

static void require(int status)
{
    if (status == 0)
        return;
    fprintf(stderr, "%s\n", lua_tostring(state, -1));
    exit(EXIT_FAILURE);
}

/* The script's function is kept at the bottom of the stack. */
static int64_t update(entity *entities, size_t count, double dt)
{
    lua_pushvalue(state, 1);
    lua_pushlightuserdata(state, entities);
    lua_pushinteger(state, (lua_Integer)count);
    lua_pushnumber(state, dt);
    require(lua_pcall(state, 3, 1, 0));
    const int64_t deaths = lua_tointeger(state, -1);
    lua_pop(state, 1);
    return deaths;
}

int main(int argc, char **argv)
{
    state = luaL_newstate();
    if (argc != 2 || !state)
        return EXIT_FAILURE;
    luaL_openlibs(state);
    require(luaL_dofile(state, argv[1]));
    return play();
}
