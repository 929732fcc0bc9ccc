noinst_LIBRARIES += libsettings.a
libsettings_a_CPPFLAGS = $(AM_CPPFLAGS) $(INIH_CFLAGS)
libsettings_a_SOURCES = \
	frontends/settings/config_file.c \
	frontends/settings/keys.c frontends/settings/keys.h \
	frontends/settings/kiosk.c frontends/settings/kiosk.h \
	frontends/settings/look.c frontends/settings/look.h \
	frontends/settings/settings.c frontends/settings/settings.h

# Bash loads a completion by the name of its program.
completiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += frontends/settings/completion.bash

install-data-local: install-completion
install-completion:
	$(MKDIR_P) "$(DESTDIR)$(completiondir)"
	for program in $(bin_PROGRAMS); do \
		$(INSTALL_DATA) $(srcdir)/frontends/settings/completion.bash \
			"$(DESTDIR)$(completiondir)/$$program" || exit; \
	done

uninstall-local: uninstall-completion
uninstall-completion:
	for program in $(bin_PROGRAMS); do rm -f "$(DESTDIR)$(completiondir)/$$program"; done
.PHONY: install-completion uninstall-completion
