if HAVE_FB
noinst_LIBRARIES += libshelf.a
libshelf_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libshelf_a_SOURCES = \
	frontends/fb/kiosk/shelf/art.c \
	frontends/fb/kiosk/shelf/art.h \
	frontends/fb/kiosk/shelf/card.c \
	frontends/fb/kiosk/shelf/card.h \
	frontends/fb/kiosk/shelf/catalogue.c \
	frontends/fb/kiosk/shelf/catalogue.h \
	frontends/fb/kiosk/shelf/covers.c \
	frontends/fb/kiosk/shelf/covers.h \
	frontends/fb/kiosk/shelf/jacket.c \
	frontends/fb/kiosk/shelf/jacket.h \
	frontends/fb/kiosk/shelf/label.c \
	frontends/fb/kiosk/shelf/label.h \
	frontends/fb/kiosk/shelf/listing.c \
	frontends/fb/kiosk/shelf/listing.h \
	frontends/fb/kiosk/shelf/plays.c \
	frontends/fb/kiosk/shelf/plays.h \
	frontends/fb/kiosk/shelf/scenery.c \
	frontends/fb/kiosk/shelf/scenery.h \
	frontends/fb/kiosk/shelf/shelf.c \
	frontends/fb/kiosk/shelf/shelf.h \
	frontends/fb/kiosk/shelf/store.c \
	frontends/fb/kiosk/shelf/store.h \
	frontends/fb/kiosk/shelf/titling.c \
	frontends/fb/kiosk/shelf/titling.h
endif
