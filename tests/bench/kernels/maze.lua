local WALL = ("#"):byte()
local moves = {
  {letter = "N", dx = 0, dy = -1}, {letter = "E", dx = 1, dy = 0},
  {letter = "S", dx = 0, dy = 1}, {letter = "W", dx = -1, dy = 0},
}

local function route(maze, start, goal)
  local came_by = {}
  for y, line in ipairs(maze) do
    local row = {}
    for x = 1, #line do row[x] = false end
    came_by[y] = row
  end
  came_by[start.y][start.x] = moves[1]
  local queue, head, tail = {start}, 1, 1
  while head <= tail do
    local here = queue[head]
    if here.x == goal.x and here.y == goal.y then break end
    head = head + 1
    for i = 1, #moves do
      local move = moves[i]
      local x, y = here.x + move.dx, here.y + move.dy
      if maze[y]:byte(x) ~= WALL and not came_by[y][x] then
        came_by[y][x] = move
        tail = tail + 1
        queue[tail] = {x = x, y = y}
      end
    end
  end
  if head > tail then return "no route" end
  local letters, x, y = {}, goal.x, goal.y
  while x ~= start.x or y ~= start.y do
    local move = came_by[y][x]
    letters[#letters + 1] = move.letter
    x, y = x - move.dx, y - move.dy
  end
  return table.concat(letters):reverse()
end

local maze = {}
for y = 1, tonumber(io.read()) do maze[y] = io.read() end
while true do
  local x0, y0, x1, y1 = io.read("*n", "*n", "*n", "*n")
  if not x0 then break end
  print(route(maze, {x = x0 + 1, y = y0 + 1}, {x = x1 + 1, y = y1 + 1}))
end
