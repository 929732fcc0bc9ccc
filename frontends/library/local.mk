lib_LTLIBRARIES = libmillipoint.la
include_HEADERS = frontends/library/millipoint.h
libmillipoint_la_SOURCES = frontends/library/library.c
libmillipoint_la_LIBADD = libsession.la
libmillipoint_la_LDFLAGS = $(AM_LDFLAGS) -version-info 1:0:0 -no-undefined \
	-Wl,--version-script=$(srcdir)/frontends/library/millipoint.map
EXTRA_DIST += frontends/library/millipoint.map

pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = frontends/library/millipoint.pc
