local floor = math.floor
local n = io.read("*n")
local total = 0
for row = 0, n - 1 do
  for column = 0, n - 1 do
    local cx = floor(column * 196608 / n) - 131072
    local cy = floor(row * 196608 / n) - 98304
    local x, y, xx, yy, turns = 0, 0, 0, 0, 0
    while turns < 200 and xx + yy <= 262144 do
      y = floor((x + y) * (x + y) / 65536) - xx - yy + cy
      x = xx - yy + cx
      xx = floor(x * x / 65536)
      yy = floor(y * y / 65536)
      turns = turns + 1
    end
    total = total + turns
  end
end
print(total)
