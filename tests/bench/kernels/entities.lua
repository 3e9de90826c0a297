-- Returns the function that the host calls for each frame.
local ffi = require("ffi")
ffi.cdef([[
  typedef struct { double x, y; } vec;
  typedef struct {
    vec position, velocity;
    int32_t health;
    const int32_t strength, enemy;
    bool is_alive;
  } entity;
]])
local entity_pointer = ffi.typeof("entity *")
local abs = math.abs
local SIZE, REACH, FULL_HEALTH = 1000, 200, 100

local function bounce(e)
  if e.position.x < 0 then e.velocity.x = abs(e.velocity.x)
  elseif e.position.x > SIZE then e.velocity.x = -abs(e.velocity.x) end
  if e.position.y < 0 then e.velocity.y = abs(e.velocity.y)
  elseif e.position.y > SIZE then e.velocity.y = -abs(e.velocity.y) end
end

local function is_near(a, b)
  local dx, dy = a.position.x - b.position.x, a.position.y - b.position.y
  return dx * dx + dy * dy < REACH * REACH
end

return function(address, count, dt)
  local entities, deaths = ffi.cast(entity_pointer, address), 0
  for i = 0, count - 1 do
    local e = entities[i]
    if e.is_alive then
      e.position.x = e.position.x + e.velocity.x * dt
      e.position.y = e.position.y + e.velocity.y * dt
      bounce(e)
      local enemy = entities[e.enemy]
      if enemy.is_alive and is_near(e, enemy) then
        e.health = e.health - enemy.strength
        if e.health <= 0 then
          e.is_alive = false
          deaths = deaths + 1
        end
      end
    else
      e.health = e.health + 1
      e.is_alive = e.health >= FULL_HEALTH
    end
  end
  return deaths
end
