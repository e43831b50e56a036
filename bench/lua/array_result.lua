local function multiples(n, k)
    local v = {}
    for i = 1, n do
        v[i] = (i - 1) * k
    end
    return v
end

local total = 0
for pass = io.read("n"), 1, -1 do
    local n = pass % 16 + 1
    total = total + multiples(n, pass)[pass % n + 1]
end
io.write(string.format("%.0f", total))
