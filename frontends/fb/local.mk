if HAVE_FB
bin_PROGRAMS += millipoint-fb
dist_man_MANS += docs/millipoint-fb.6
millipoint_fb_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
millipoint_fb_LDADD = libpicker.a $(with_kiosk) $(with_device)
millipoint_fb_SOURCES = \
	frontends/fb/kiosk_loop.c \
	frontends/fb/kiosk_loop.h \
	frontends/fb/loop.c \
	frontends/fb/loop.h \
	frontends/fb/picker_loop.c \
	frontends/fb/picker_loop.h \
	frontends/fb/main.c
endif
