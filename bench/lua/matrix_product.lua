local n, a, b, c, trace = io.read("n"), {}, {}, {}, 0.0
for i = 1, n do
    a[i], b[i], c[i] = {}, {}, {}
    for j = 1, n do
        a[i][j] = (i + j - 2) % 7 + 0.0
        b[i][j] = (i - 1) * (j - 1) % 5 + 0.0
    end
end
for i = 1, n do
    for j = 1, n do
        local sum = 0.0
        for k = 1, n do
            sum = sum + a[i][k] * b[k][j]
        end
        c[i][j] = sum
    end
    trace = trace + c[i][i]
end
io.write(string.format("%.0f,0", trace))
