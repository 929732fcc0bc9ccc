# The tests of screen.
