local new_table = require("table.new")

local function place(row, n, columns, rising, falling)
  if row == n then return 1 end
  local ways = 0
  for column = 0, n - 1 do
    local up, down = row + column, row - column + n
    if not columns[column] and not rising[up] and not falling[down] then
      columns[column], rising[up], falling[down] = true, true, true
      ways = ways + place(row + 1, n, columns, rising, falling)
      columns[column], rising[up], falling[down] = false, false, false
    end
  end
  return ways
end

local n = io.read("*n")
print(place(0, n, new_table(n, 0), new_table(2 * n, 0), new_table(2 * n, 0)))
