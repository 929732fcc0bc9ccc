if HAVE_TYPE
if HAVE_FILES
check_PROGRAMS += tests/check-keeper
tests_check_keeper_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_keeper_CFLAGS = $(BASE_CFLAGS)
tests_check_keeper_LDADD = $(TEST_LIBS) $(with_keeper)
EXTRA_tests_check_keeper_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_check_keeper_SOURCES = \
	tests/fb/grey_jpeg.c \
	tests/files/fixtures.c \
	tests/keeper/catalogue.c \
	tests/keeper/covers.c \
	tests/keeper/folder.c \
	tests/keeper/folder.h \
	tests/keeper/main.c \
	tests/keeper/service.c \
	tests/keeper/shelf.c \
	tests/keeper/store.c
endif
endif
