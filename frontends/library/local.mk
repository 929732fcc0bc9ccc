lib_LTLIBRARIES = libmillipoint.la
include_HEADERS = frontends/library/millipoint.h
libmillipoint_la_SOURCES = frontends/library/library.c
libmillipoint_la_DEPENDENCIES = $(filter %.a,$(with_session))

# The archives go straight to the compiler, since libtool cannot tell that they are fit to share.
libmillipoint_la_LDFLAGS = -shared -version-info 3:0:2 $(with_session:%=-Wc,%)
if HAVE_VERSION_SCRIPT
libmillipoint_la_LDFLAGS += -Wl,--version-script=$(srcdir)/frontends/library/millipoint.map
endif
EXTRA_DIST += frontends/library/millipoint.map

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = frontends/library/millipoint.pc
