# The translations are linked into the kiosk. They are installed too, for a keeper to start from.
shipped_languages = de es fr ru
po_files = po/de.po po/es.po po/fr.po po/ru.po
EXTRA_DIST += $(po_files) po/millipoint.pot po/template.sh
CLEANFILES += po/shipped-languages.c

if HAVE_FB
podir = $(pkgdatadir)/po
po_DATA = $(po_files) po/millipoint.pot
nodist_libkiosk_a_SOURCES = po/shipped-languages.c
endif

po/shipped-languages.c: $(po_files)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && { \
		echo '#include "frontends/fb/kiosk/language_form.h"'; \
		for code in $(shipped_languages); do \
			echo "static const uint8_t $$code[] = {"; \
			od -An -v -tu1 $(srcdir)/po/$$code.po | sed 's/[0-9][0-9]*/&,/g'; \
			echo '};'; \
		done; \
		echo 'const struct shipped_language language_form_shipped[] = {'; \
		for code in $(shipped_languages); do echo "{ \"$$code\", $$code, sizeof $$code },"; done; \
		echo '{ 0 } };'; \
	} >$@.tmp && mv $@.tmp $@
