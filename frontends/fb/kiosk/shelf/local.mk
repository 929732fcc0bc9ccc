if HAVE_FB
noinst_LIBRARIES += libshelf.a
libshelf_a_CPPFLAGS = $(AM_CPPFLAGS) $(TYPE_CFLAGS)
libshelf_a_SOURCES = \
	frontends/fb/kiosk/shelf/bookmarks.c \
	frontends/fb/kiosk/shelf/bookmarks.h \
	frontends/fb/kiosk/shelf/language_codes.c \
	frontends/fb/kiosk/shelf/language_codes.h \
	frontends/fb/kiosk/shelf/cover_art.c \
	frontends/fb/kiosk/shelf/cover_art.h \
	frontends/fb/kiosk/shelf/story_info.c \
	frontends/fb/kiosk/shelf/story_info.h \
	frontends/fb/kiosk/shelf/catalogue.c \
	frontends/fb/kiosk/shelf/catalogue.h \
	frontends/fb/kiosk/shelf/cover_cache.c \
	frontends/fb/kiosk/shelf/cover_cache.h \
	frontends/fb/kiosk/shelf/cover_design.c \
	frontends/fb/kiosk/shelf/cover_design.h \
	frontends/fb/kiosk/shelf/folder_listing.c \
	frontends/fb/kiosk/shelf/folder_listing.h \
	frontends/fb/kiosk/shelf/play_stats.c \
	frontends/fb/kiosk/shelf/play_stats.h \
	frontends/fb/kiosk/shelf/cover_landscape.c \
	frontends/fb/kiosk/shelf/cover_landscape.h \
	frontends/fb/kiosk/shelf/shelf.c \
	frontends/fb/kiosk/shelf/shelf.h \
	frontends/fb/kiosk/shelf/data_folder.c \
	frontends/fb/kiosk/shelf/data_folder.h \
	frontends/fb/kiosk/shelf/cover_title.c \
	frontends/fb/kiosk/shelf/cover_title.h
endif
