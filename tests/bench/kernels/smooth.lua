local ffi = require("ffi") -- whose arrays are unchecked
local min, max, arshift = math.min, math.max, require("bit").arshift

local function mix(stereo, mono, n)
  for i = 0, n - 1 do mono[i] = arshift(stereo[2 * i] + stereo[2 * i + 1], 1) end
end

local function smooth(rough, result, n, shift)
  for i = 0, n - 1 do
    result[i] = arshift(rough[max(i - 1, 0)] + 2 * rough[i] + rough[min(i + 1, n - 1)], shift)
  end
end

local n, rounds = io.read("*n", "*n")
local stereo = ffi.new("int16_t[?]", 2 * n)
local mono, result = ffi.new("int16_t[?]", n), ffi.new("int16_t[?]", n)
for i = 0, 2 * n - 1 do stereo[i] = i * 7919 % 60001 - 30000 end
local sum = 0
for round = 1, rounds do
  stereo[round % n] = round % 1000
  mix(stereo, mono, n)
  smooth(mono, result, n, 2 + round % 3)
  sum = sum + result[round % n]
end
print(sum)
