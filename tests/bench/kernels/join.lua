local function read_row()
  local line = io.read()
  if line == "" then return nil end
  local row, start = {}, 1
  while true do
    local comma = line:find(",", start, true)
    if not comma then break end
    row[#row + 1] = line:sub(start, comma - 1)
    start = comma + 1
  end
  row[#row + 1] = line:sub(start)
  return row
end

local customers, products, unknown = {}, {}, {}
for row in read_row do customers[row[1]] = {name = row[2], city = row[3]} end
for row in read_row do products[row[1]] = {title = row[2], cents = tonumber(row[3])} end
for row in read_row do
  local customer = customers[row[3]]
  if customer then
    local product = products[row[4]]
    local cents = product.cents * tonumber(row[5])
    io.write(table.concat({row[1], row[2], customer.name, customer.city, product.title, cents}, ","), "\n")
  else
    unknown[#unknown + 1] = row[3]
  end
end
print("unknown: " .. table.concat(unknown, " "))
