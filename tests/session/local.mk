# The tests of session.
