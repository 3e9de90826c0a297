local n = io.read("*n")
local best, longest = 1, 0
for start = 1, n do
  local x, steps = start, 0
  while x ~= 1 do
    if x % 2 == 0 then x = x / 2 else x = 3 * x + 1 end
    steps = steps + 1
  end
  if steps > longest then
    longest, best = steps, start
  end
end
print(best)
print(longest)
