local function sum(a, b)
    return {a[1] + b[1], a[2] + b[2], a[3] + b[3]}
end

local function times(a, k)
    return {a[1] * k, a[2] * k, a[3] * k}
end

local position, speed, above = {0.0, 1.0, 2.0}, {1.0, 1.0, 1.0}, 0
for _ = 1, io.read("n") do
    speed = sum(speed, times(position, -0.125))
    position = sum(position, times(speed, 0.125))
    if position[1] + position[2] + position[3] > 0 then above = above + 1 end
end
io.write(above)
