libdevice_a_CPPFLAGS += $(UDEV_CFLAGS)
libdevice_a_SOURCES += \
	frontends/fb/device/input/cursor.c \
	frontends/fb/device/input/cursor.h \
	frontends/fb/device/input/evdev.c \
	frontends/fb/device/input/evdev.h \
	frontends/fb/device/input/event_queue.c \
	frontends/fb/device/input/event_queue.h \
	frontends/fb/device/input/input_devices.c \
	frontends/fb/device/input/input_devices.h \
	frontends/fb/device/input/input_log.c \
	frontends/fb/device/input/input_log.h \
	frontends/fb/device/input/key_chord.c \
	frontends/fb/device/input/key_chord.h \
	frontends/fb/device/input/keymap.c \
	frontends/fb/device/input/keymap.h \
	frontends/fb/device/input/keymap_settings.c \
	frontends/fb/device/input/keymap_settings.h \
	frontends/fb/device/input/pointer_device.c \
	frontends/fb/device/input/pointer_device.h \
	frontends/fb/device/input/pointer_target.c \
	frontends/fb/device/input/pointer_target.h \
	frontends/fb/device/input/touch_matrix.h \
	frontends/fb/device/input/touch_order.c \
	frontends/fb/device/input/touch_order.h \
	frontends/fb/device/input/touch_panel.c \
	frontends/fb/device/input/touch_panel.h \
	frontends/fb/device/input/touchpad.c \
	frontends/fb/device/input/touchpad.h \
	frontends/fb/device/input/udev_matrix.c \
	frontends/fb/device/input/udev_matrix.h \
	frontends/fb/device/input/xkb_keyboard.c \
	frontends/fb/device/input/xkb_keyboard.h
