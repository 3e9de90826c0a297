local function rounds_to_escape(cx, cy)
  local x, y, rounds = 0, 0, 0
  while rounds < 200 and x * x + y * y <= 4 do
    x, y = x * x - y * y + cx, 2 * x * y + cy
    rounds = rounds + 1
  end
  return rounds
end

local n = io.read("*n")
local total = 0
for row = 0, n - 1 do
  for column = 0, n - 1 do
    total = total + rounds_to_escape(3.0 * column / n - 2, 3.0 * row / n - 1.5)
  end
end
print(string.format("%d", total))
