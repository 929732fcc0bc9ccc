noinst_LIBRARIES += libsettings.a
libsettings_a_CPPFLAGS = $(AM_CPPFLAGS) $(INIH_CFLAGS)
libsettings_a_SOURCES = \
	frontends/common/settings/config_file.c \
	frontends/common/settings/setting_table.c frontends/common/settings/setting_table.h \
	frontends/common/settings/kiosk_settings.c frontends/common/settings/kiosk_settings.h \
	frontends/common/settings/look.c frontends/common/settings/look.h \
	frontends/common/settings/opening_hours.c frontends/common/settings/opening_hours.h \
	frontends/common/settings/settings.c frontends/common/settings/settings.h

# Bash loads a completion by the name of its program.
completiondir = $(datadir)/bash-completion/completions
EXTRA_DIST += frontends/common/settings/completion.bash

install-data-local: install-completion
install-completion:
	$(MKDIR_P) "$(DESTDIR)$(completiondir)"
	for program in $(bin_PROGRAMS) $(program_links); do \
		$(INSTALL_DATA) $(srcdir)/frontends/common/settings/completion.bash \
			"$(DESTDIR)$(completiondir)/$$program" || exit; \
	done

uninstall-local: uninstall-completion
uninstall-completion:
	for program in $(bin_PROGRAMS) $(program_links); do rm -f "$(DESTDIR)$(completiondir)/$$program"; done
.PHONY: install-completion uninstall-completion
