local ffi = require("ffi") -- whose arrays are unchecked
local rshift = require("bit").rshift

local function to_gray(colours, gray, n)
  for i = 0, n - 1 do
    gray[i] = rshift(77 * colours[3 * i] + 150 * colours[3 * i + 1] + 29 * colours[3 * i + 2], 8)
  end
end

local n, rounds = io.read("*n", "*n")
local colours, gray = ffi.new("uint8_t[?]", 3 * n), ffi.new("uint8_t[?]", n)
for i = 0, 3 * n - 1 do colours[i] = i * 37 % 251 end
local sum = 0
for round = 1, rounds do
  colours[round % n] = round % 256
  to_gray(colours, gray, n)
  sum = sum + gray[round % n]
end
print(sum)
