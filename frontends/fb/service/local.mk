if HAVE_FB
libexec_PROGRAMS = millipoint-console-lock
millipoint_console_lock_SOURCES = frontends/fb/service/console_lock.c
endif

# The Debian package installs these.
EXTRA_DIST += \
	frontends/fb/service/0.1.0.service \
	frontends/fb/service/millipoint-console-lock.service \
	frontends/fb/service/millipoint-kiosk \
	frontends/fb/service/millipoint-kiosk.service
