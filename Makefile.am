ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -I$(srcdir) -D_GNU_SOURCE $(ICU_CFLAGS)
BASE_CFLAGS = -std=c11 -fvisibility=hidden $(WARNINGS)
AM_CFLAGS = $(BASE_CFLAGS) $(SOURCE_WARNINGS)
AM_LDFLAGS = -Wl,--as-needed

bin_PROGRAMS =
noinst_LTLIBRARIES =
dist_man_MANS = docs/millipoint.6 docs/millipoint-fb.6
CLEANFILES =
EXTRA_DIST = LICENSE README.md dev docs

include zmachine/local.mk
include screen/local.mk
include fonts/local.mk
include frontends/session/local.mk
include frontends/curses/local.mk
include frontends/fb/local.mk
include frontends/regress/local.mk
include frontends/library/local.mk
include tests/local.mk

# For ./dev lint: enough flags to parse any file of the project.
lint-flags:
	$(info -std=c11 $(DEFS) $(TEST_CPPFLAGS) -I$(srcdir)/frontends/library $(CURSES_CFLAGS) $(FB_CFLAGS) $(DRM_CFLAGS) $(SDL_CFLAGS))
.PHONY: lint-flags
