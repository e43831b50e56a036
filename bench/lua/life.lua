local SIDE = 40

local function neighbours(m, i, j)
    local up, down = (i + SIDE - 1) % SIDE, (i + 1) % SIDE
    local left, right = (j + SIDE - 1) % SIDE, (j + 1) % SIDE
    return m[up][left] + m[up][j] + m[up][right] + m[i][left] + m[i][right]
        + m[down][left] + m[down][j] + m[down][right]
end

local m, other, total = {}, {}, 0
for i = 0, SIDE - 1 do
    m[i], other[i] = {}, {}
    for j = 0, SIDE - 1 do
        m[i][j] = (i * i + 7 * j + i * j) % 11 > 6 and 1 or 0
    end
end
for pass = io.read("n"), 1, -1 do
    for i = 0, SIDE - 1 do
        for j = 0, SIDE - 1 do
            local alive = neighbours(m, i, j)
            other[i][j] = (alive == 3 or (alive == 2 and m[i][j] == 1)) and 1 or 0
        end
    end
    m, other = other, m
    total = total + neighbours(m, pass % SIDE, pass // SIDE % SIDE)
end
io.write(total)
