# The tests of millipoint-test.
