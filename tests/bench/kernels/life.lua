local new_table = require("table.new")

local function advance(old, new, n)
  for y = 1, n - 2 do
    for x = 1, n - 2 do
      local at = y * n + x
      local around = old[at - n - 1] + old[at - n] + old[at - n + 1] + old[at - 1] + old[at + 1] +
                     old[at + n - 1] + old[at + n] + old[at + n + 1]
      new[at] = (around == 3 or around == 2 and old[at] == 1) and 1 or 0
    end
  end
end

local n, rounds = io.read("*n", "*n")
local a, b = new_table(n * n, 0), new_table(n * n, 0)
for i = 0, n * n - 1 do a[i], b[i] = 0, 0 end
for i = n + 1, n * n - n - 2 do
  if i % n > 0 and i % n < n - 1 then a[i] = i * i % 1009 % 2 end
end
for _ = 1, rounds do
  advance(a, b, n)
  advance(b, a, n)
end
local alive = 0
for i = 0, n * n - 1 do alive = alive + a[i] end
print(alive)
