local ffi = require("ffi") -- whose arrays are unchecked
local abs, min, max = math.abs, math.min, math.max

local function measure(samples, n, limit)
  local loudest, quiet = 0, 0
  for i = 0, n - 1 do
    local level = abs(max(-limit, min(samples[i], limit)))
    loudest = max(loudest, level)
    if level > 0 and level < 1000 then quiet = quiet + 1 end
  end
  return loudest + quiet
end

local n, rounds = io.read("*n", "*n")
local samples = ffi.new("int16_t[?]", n)
for i = 0, n - 1 do samples[i] = i * i % 60013 - 30000 end
local total = 0
for limit = 1, rounds do total = total + measure(samples, n, limit) end
print(total)
