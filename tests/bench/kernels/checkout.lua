local floor = math.floor
local ENTER, QUEUE, PAID = 0, 1, 2

local seed = 1
local function random_below(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit
end

local agenda, scheduled = {}, 0

local function earlier(a, b)
  return a.time < b.time or (a.time == b.time and a.order < b.order)
end

local function schedule(time, kind, till, customer)
  scheduled = scheduled + 1
  local i = #agenda + 1
  agenda[i] = {time = time, order = scheduled, kind = kind, till = till, customer = customer}
  while i > 1 do
    local parent = floor(i / 2)
    if not earlier(agenda[i], agenda[parent]) then break end
    agenda[i], agenda[parent] = agenda[parent], agenda[i]
    i = parent
  end
end

local function next_event()
  local first, size = agenda[1], #agenda - 1
  agenda[1] = agenda[size + 1]
  agenda[size + 1] = nil
  local i = 1
  while 2 * i <= size do
    local child = 2 * i
    if child < size and earlier(agenda[child + 1], agenda[child]) then child = child + 1 end
    if not earlier(agenda[child], agenda[i]) then break end
    agenda[i], agenda[child] = agenda[child], agenda[i]
    i = child
  end
  return first
end

local function serve(till, now)
  local customer = till.line[1]
  till.waited = till.waited + now - customer.queued_at
  schedule(now + 30 + 4 * #customer.basket, PAID, till)
end

local customers, count = io.read("*n", "*n")
local tills = {}
for i = 1, count do tills[i] = {line = {}, served = 0, takings = 0, waited = 0} end
schedule(0, ENTER)
while agenda[1] do
  local event = next_event()
  local now = event.time
  if event.kind == ENTER then
    local basket, items = {}, 1 + random_below(20)
    for i = 1, items do basket[i] = 50 + random_below(950) end
    schedule(now + 40 * items + random_below(300), QUEUE, nil, {basket = basket, queued_at = 0})
    customers = customers - 1
    if customers > 0 then schedule(now + random_below(floor(160 / count) + 1), ENTER) end
  elseif event.kind == QUEUE then
    local shortest = tills[1]
    for i = 2, count do
      if #tills[i].line < #shortest.line then shortest = tills[i] end
    end
    event.customer.queued_at = now
    table.insert(shortest.line, event.customer)
    if #shortest.line == 1 then serve(shortest, now) end
  else
    local till = event.till
    for _, price in ipairs(table.remove(till.line, 1).basket) do till.takings = till.takings + price end
    till.served = till.served + 1
    if #till.line > 0 then serve(till, now) end
  end
end
for _, till in ipairs(tills) do
  print(string.format("%d served, %d taken, %d waited", till.served, till.takings, till.waited))
end
