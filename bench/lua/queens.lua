local columns, solutions = {}, 0

local function is_safe(row, column)
    for other = 1, row - 1 do
        if columns[other] == column
            or columns[other] - column == row - other
            or column - columns[other] == row - other then
            return false
        end
    end
    return true
end

local function place(row, side)
    if row > side then
        solutions = solutions + 1
        return
    end
    for column = 1, side do
        if is_safe(row, column) then
            columns[row] = column
            place(row + 1, side)
        end
    end
end

for pass = io.read("n"), 1, -1 do
    place(1, 6 + pass % 4)
end
io.write(solutions)
