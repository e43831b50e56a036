local function sum(v, i)
    if i > #v then return 0 end
    return v[i] + sum(v, i + 1)
end

local n, v = io.read("n"), {}
for i = 1, n do
    v[i] = (i - 1) % 10
end
for pass = 0, 49999 do
    v[pass % n + 1] = sum(v, 1) % 1000
end
io.write(sum(v, 1))
