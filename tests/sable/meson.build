# The tests of sable/.
