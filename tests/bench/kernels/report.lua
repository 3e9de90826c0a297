local format = string.format
local products = {"pen", "notebook", "stapler", "desk lamp", "envelopes", "printer paper", "ink"}

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local function random_sales(count)
  local sales = {}
  for i = 1, count do
    sales[i] = {
      customer = "customer " .. random_below(math.floor(count / 10)),
      product = products[1 + random_below(#products)],
      count = 1 + random_below(20),
      price = random_below(10000) / 100,
    }
  end
  return sales
end

local function report(month, sales)
  local by_customer, customers = {}, {}
  for _, sale in ipairs(sales) do
    local group = by_customer[sale.customer]
    if not group then
      group = {}
      by_customer[sale.customer] = group
      customers[#customers + 1] = sale.customer
    end
    group[#group + 1] = sale
  end
  table.sort(customers)
  local out = {format("Month %d\n", month)}
  for _, customer in ipairs(customers) do
    out[#out + 1] = customer:upper() .. "\n"
    local total = 0
    for _, sale in ipairs(by_customer[customer]) do
      local amount = sale.count * sale.price
      total = total + amount
      out[#out + 1] = format("  %-16s%4d%12.2f\n", sale.product, sale.count, amount)
    end
    out[#out + 1] = format("  total%27.2f\n", total)
  end
  return table.concat(out)
end

local months, count = io.read("*n", "*n")
for month = 1, months do io.write(report(month, random_sales(count))) end
