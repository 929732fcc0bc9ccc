# The displays and input devices.
