wrap_allocator = -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=reallocarray,--wrap=free \
	-Wl,--wrap=strdup,--wrap=strndup,--wrap=fsync

check_DATA += tests/stories/memory/thrift.z5 tests/stories/memory/thrift.z6
check_PROGRAMS += tests/check-memory
tests_check_memory_CPPFLAGS = $(TEST_CPPFLAGS) $(FILES_CFLAGS)
tests_check_memory_CFLAGS = $(BASE_CFLAGS)
tests_check_memory_LDFLAGS = $(AM_LDFLAGS) $(wrap_allocator)
tests_check_memory_LDADD = $(TEST_LIBS) libpicker.a $(with_session) $(XML_LIBS)
EXTRA_tests_check_memory_DEPENDENCIES = tests/memory/starved-test$(EXEEXT)
tests_check_memory_SOURCES = \
	frontends/library/library.c \
	tests/memory/allocator.c \
	tests/memory/allocator.h \
	tests/memory/memory_library_test.c \
	tests/memory/main.c \
	tests/memory/memory_picker_test.c \
	tests/memory/memory_playing_test.c \
	tests/memory/memory_programs_test.c \
	tests/memory/refusal_runs.c \
	tests/memory/refusal_runs.h \
	tests/frontends/regress/tool.c \
	tests/frontends/common/session/game.c

# These are the real programs' objects, linked again.
starved_sources = tests/memory/allocator.c tests/memory/starved_main.c
CLEANFILES += tests/memory/starved-test$(EXEEXT) tests/memory/starved-file$(EXEEXT)

EXTRA_PROGRAMS += tests/memory/starved-test
tests_memory_starved_test_CFLAGS = $(BASE_CFLAGS)
tests_memory_starved_test_LDFLAGS = $(AM_LDFLAGS) $(wrap_allocator) -Wl,--wrap=main
tests_memory_starved_test_LDADD = $(millipoint_test_OBJECTS) $(millipoint_test_LDADD)
tests_memory_starved_test_DEPENDENCIES = millipoint-test$(EXEEXT)
tests_memory_starved_test_SOURCES = $(starved_sources)

if HAVE_FILES
tests_check_memory_LDADD += $(with_files)
tests_check_memory_SOURCES += tests/frontends/files/sample_files.c
EXTRA_tests_check_memory_DEPENDENCIES += tests/memory/starved-file$(EXEEXT)

EXTRA_PROGRAMS += tests/memory/starved-file
tests_memory_starved_file_CFLAGS = $(BASE_CFLAGS)
tests_memory_starved_file_LDFLAGS = $(tests_memory_starved_test_LDFLAGS)
tests_memory_starved_file_LDADD = $(millipoint_file_OBJECTS) $(millipoint_file_LDADD)
tests_memory_starved_file_DEPENDENCIES = millipoint-file$(EXEEXT)
tests_memory_starved_file_SOURCES = $(starved_sources)
endif
