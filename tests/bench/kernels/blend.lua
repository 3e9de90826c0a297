local ffi = require("ffi") -- whose arrays are unchecked

local function blend(below, above, mask, n)
  for i = 0, n - 1 do below[i] = (above[i] * mask[i] + below[i] * (255 - mask[i])) / 255 end
end

local n, rounds = io.read("*n", "*n")
local bytes = ffi.typeof("uint8_t[?]")
local below, above, mask = bytes(n), bytes(n), bytes(n)
for i = 0, n - 1 do
  above[i] = i * 13 % 256
  mask[i] = i % 7
end
for round = 1, rounds do
  below[round % n] = 0
  blend(below, above, mask, n)
end
local sum = 0
for i = 0, n - 1 do sum = sum + below[i] end
print(sum)
