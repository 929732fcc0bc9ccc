# The tests of the displays and input devices.
