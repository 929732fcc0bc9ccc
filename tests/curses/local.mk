# The tests of curses.
