if HAVE_TYPE
if HAVE_FILES
# The kiosk's stories, files and watchdog, with no user interface.
with_keeper = libkeeper.a libformats.a libsheet.a $(with_canvas) $(CSV_LIBS) $(FILES_LIBS)
noinst_LIBRARIES += libkeeper.a
libkeeper_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS) $(FILES_CFLAGS)
libkeeper_a_SOURCES = \
	frontends/fb/kiosk/keeper/art.c frontends/fb/kiosk/keeper/art.h \
	frontends/fb/kiosk/keeper/card.c frontends/fb/kiosk/keeper/card.h \
	frontends/fb/kiosk/keeper/catalogue.c frontends/fb/kiosk/keeper/catalogue.h \
	frontends/fb/kiosk/keeper/covers.c frontends/fb/kiosk/keeper/covers.h \
	frontends/fb/kiosk/keeper/jacket.c frontends/fb/kiosk/keeper/jacket.h \
	frontends/fb/kiosk/keeper/label.c frontends/fb/kiosk/keeper/label.h \
	frontends/fb/kiosk/keeper/listing.c frontends/fb/kiosk/keeper/listing.h \
	frontends/fb/kiosk/keeper/log.c frontends/fb/kiosk/keeper/log.h \
	frontends/fb/kiosk/keeper/plays.c frontends/fb/kiosk/keeper/plays.h \
	frontends/fb/kiosk/keeper/scenery.c frontends/fb/kiosk/keeper/scenery.h \
	frontends/fb/kiosk/keeper/shelf.c frontends/fb/kiosk/keeper/shelf.h \
	frontends/fb/kiosk/keeper/store.c frontends/fb/kiosk/keeper/store.h \
	frontends/fb/kiosk/keeper/titling.c frontends/fb/kiosk/keeper/titling.h \
	frontends/fb/kiosk/keeper/watchdog.c frontends/fb/kiosk/keeper/watchdog.h
endif
endif
