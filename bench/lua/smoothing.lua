local function smooth(v, result)
    local n = #v
    for i = 1, n do
        if i == 1 or i == n then
            result[i] = v[i]
        else
            result[i] = (v[i - 1] + v[i] + v[i + 1]) // 3
        end
    end
end

local n, v, other = io.read("n"), {}, {}
for i = 1, n do
    v[i] = (i - 1) * (i - 1) % 1009 * 1000000
end
for _ = 1, 10000 do
    smooth(v, other)
    v, other = other, v
end
io.write(v[n // 2 + 1])
