local function dot(a, b)
    local sum = 0
    for i = 1, #a do
        sum = sum + a[i] * b[i]
    end
    return sum
end

local n, a, b, last = io.read("n"), {}, {}, 0
for i = 1, n do
    a[i], b[i] = (i - 1) % 7, 5 - (i - 1) % 11
end
for pass = 0, 19999 do
    a[pass % n + 1] = math.fmod(last, 10)
    last = dot(a, b)
end
io.write(last)
