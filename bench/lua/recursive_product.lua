local function dot(a, b, i, j)
    local sum = 0
    for k = 1, #b do
        sum = sum + a[i][k] * b[k][j]
    end
    return sum
end

local n, a, b, c, trace = io.read("n"), {}, {}, {}, 0
for i = 1, n do
    a[i], b[i], c[i] = {}, {}, {}
    for j = 1, n do
        a[i][j] = (i + j - 2) % 7
        b[i][j] = (i - 1) * (j - 1) % 5
    end
end
for i = 1, n do
    for j = 1, n do
        c[i][j] = dot(a, b, i, j)
    end
end
for i = 1, n do
    trace = trace + c[i][i]
end
io.write(trace)
