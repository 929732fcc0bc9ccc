AC_INIT([Millipoint], [0.2.0], [], [millipoint])
AC_CONFIG_SRCDIR([zmachine/zmachine.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall -Wno-portability tar-ustar])
AM_SILENT_RULES([yes])

AC_PROG_CC
PKG_PROG_PKG_CONFIG
AC_SYS_LARGEFILE

dnl MP_PART(name, PREFIX, pkg-config modules, description)
dnl An optional part: built if its libraries are there, unless a switch says otherwise. Defines
dnl PREFIX_CFLAGS, PREFIX_LIBS, and HAVE_PREFIX for both C and automake.
AC_DEFUN([MP_PART], [
    AC_ARG_ENABLE([$1], [AS_HELP_STRING([--disable-$1], [leave out $4])], [], [enable_$1=auto])
    AS_IF([test "$enable_$1" != no],
        [PKG_CHECK_MODULES([$2], [$3], [enable_$1=yes],
            [AS_IF([test "$enable_$1" = yes], [AC_MSG_ERROR([$4 takes $3:
$$2_PKG_ERRORS])])
             enable_$1=no])])
    AS_IF([test "$enable_$1" = yes], [AC_DEFINE([HAVE_$2], [1])],
        [left_out="$left_out
  $4, which takes $3"])
    AM_CONDITIONAL([HAVE_$2], [test "$enable_$1" = yes])
])

dnl MP_NEEDS(name, condition, message)
dnl Unless the condition holds, a part is left out, or is an error if it was asked for.
AC_DEFUN([MP_NEEDS], [AS_IF([$2], [], [test "$enable_$1" = yes], [AC_MSG_ERROR([$3])], [enable_$1=no])])

PKG_CHECK_MODULES([ICU], [icu-uc icu-i18n])
PKG_CHECK_MODULES([INIH], [inih])
MP_PART([curses], [CURSES], [ncursesw >= 6.1], [the full screen of millipoint (plain mode is always built)])
MP_PART([archives], [ARCHIVES], [minizip zlib], [stories in ZIP and gzip files])
MP_PART([type], [TYPE], [freetype2 harfbuzz fontconfig pixman-1 libpng libjpeg],
    [drawing with real fonts])
MP_PART([drm], [DRM], [libdrm], [DRM displays])
MP_PART([udev], [UDEV], [libudev], [touch calibration from udev rules])
MP_PART([sdl], [SDL], [sdl2], [the desktop window])
MP_PART([sound], [SOUND], [SDL2_mixer >= 2.0.2], [sound])
MP_PART([xml], [XML], [expat], [reading iFiction records and Inform debugging files])

dnl libcsv has no pkg-config file.
AC_CHECK_HEADER([csv.h], [AC_CHECK_LIB([csv], [csv_parse], [CSV_LIBS=-lcsv])])
AC_SUBST([CSV_LIBS])
AM_CONDITIONAL([HAVE_CSV], [test -n "$CSV_LIBS"])
AS_IF([test -n "$CSV_LIBS"], [AC_DEFINE([HAVE_CSV], [1])], [left_out="$left_out
  reading CSV, and so millipoint-file and millipoint-fb, which takes libcsv"])

MP_NEEDS([files], [test -n "$CSV_LIBS"], [millipoint-file: libcsv was not found])
MP_PART([files], [FILES], [libcjson expat libpng libjpeg pixman-1], [millipoint-file])

dnl The kiosk reads its catalogue with libcsv, and what a story says of itself with expat.
MP_NEEDS([fb], [test -n "$CSV_LIBS"], [the framebuffer player: libcsv was not found])
MP_NEEDS([fb], [test "$enable_type" = yes], [the framebuffer player needs real fonts (--enable-type)])
MP_PART([fb], [FB], [libevdev xkbcommon expat], [the framebuffer player (with real fonts and libcsv)])
AM_CONDITIONAL([HAVE_IMAGES], [test "$enable_type" = yes || test "$enable_files" = yes])

AC_ARG_VAR([INFORM], [the Inform 6 compiler])
AC_ARG_VAR([INFORM_LIBRARY], [the folder of the Inform 6 standard library])
AC_CHECK_PROGS([INFORM], [inform6 inform])
AC_MSG_CHECKING([for the Inform 6 library])
for folder in "$INFORM_LIBRARY" /usr/share/inform6/library /usr/local/share/inform6/library \
    /usr/share/inform/std/lib /usr/local/share/inform/std/lib ""; do
    test -f "$folder/verblib.h" && break
done
INFORM_LIBRARY=$folder
AC_MSG_RESULT([${INFORM_LIBRARY:-no}])
AS_IF([test -n "$INFORM" && test -n "$INFORM_LIBRARY"], [have_inform=yes],
    [test -f "$srcdir/docs/demo/compiled.z5"], [have_inform=no],
    [AC_MSG_ERROR([outside a release tarball, the demo needs the Inform 6 compiler and library
(inform6-compiler, inform6-library); INFORM and INFORM_LIBRARY can say where they are])])
AM_CONDITIONAL([HAVE_INFORM], [test "$have_inform" = yes])

MP_NEEDS([tests], [test "$have_inform" = yes], [the test suite needs the Inform 6 compiler and library])
MP_PART([tests], [TESTS], [check vterm], [the test suite (with Inform 6)])
MP_PART([vorbis], [VORBIS], [vorbisenc vorbis ogg], [the tests of sound])

dnl These are the slow checks, so a missing library is reported before them.
: "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
LT_INIT([disable-static])

dnl MP_DECLARED(name, NAME, header)
dnl Defines HAVE_NAME if the header declares it and the C library has it. Either alone is not enough:
dnl a system can keep a function that it does not offer to programs.
AC_DEFUN([MP_DECLARED], [
    AC_MSG_CHECKING([for $1])
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#define _GNU_SOURCE 1
#include <$3>]], [[void *volatile address = (void *)&$1; return !address;]])],
        [AC_DEFINE([HAVE_$2], [1]) AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
])

dnl frontends/common/base/system.c has another way to do each of these.
MP_DECLARED([getrandom], [GETRANDOM], [sys/random.h])
MP_DECLARED([arc4random_buf], [ARC4RANDOM_BUF], [stdlib.h])
MP_DECLARED([program_invocation_short_name], [PROGRAM_INVOCATION_SHORT_NAME], [errno.h])
MP_DECLARED([getprogname], [GETPROGNAME], [stdlib.h])
MP_DECLARED([closefrom], [CLOSEFROM], [unistd.h])
AC_CHECK_MEMBERS([struct stat.st_mtimespec], [], [], [[#include <sys/stat.h>]])

dnl SDL2_mixer is loaded by name, at the first sound. macOS does not search the folders that its
dnl package managers install in, so there the name is a whole path.
AC_SEARCH_LIBS([dlopen], [dl])
AC_SEARCH_LIBS([pthread_create], [pthread])
AS_CASE([$host_os],
    [darwin*], [mixer=$($PKG_CONFIG --variable=libdir SDL2_mixer)/libSDL2_mixer-2.0.0.dylib],
    [mixer=libSDL2_mixer-2.0.so.0])
AC_DEFINE_UNQUOTED([MIXER_FILE_NAME], ["$mixer"])

dnl MP_LINKER_TAKES(flag, commands)
AC_DEFUN([MP_LINKER_TAKES], [
    AC_MSG_CHECKING([whether the linker takes $1])
    given_ldflags=$LDFLAGS
    LDFLAGS="$LDFLAGS -Wl,$1"
    AC_LINK_IFELSE([AC_LANG_PROGRAM()], [$2; AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
    LDFLAGS=$given_ldflags
])

dnl Apple's linker has neither. Without the script, the library's symbols carry no version, but
dnl -fvisibility=hidden still keeps all but millipoint.h's private.
MP_LINKER_TAKES([--as-needed], [AS_NEEDED=-Wl,--as-needed])
echo 'TEST { global: *; };' >conftest.map
MP_LINKER_TAKES([--version-script=conftest.map], [have_version_script=yes])
AC_SUBST([AS_NEEDED])
AM_CONDITIONAL([HAVE_VERSION_SCRIPT], [test "$have_version_script" = yes])

AC_ARG_ENABLE([computed-goto],
    [AS_HELP_STRING([--disable-computed-goto], [dispatch with a plain switch])])
AS_IF([test "$enable_computed_goto" != no], [
    AC_MSG_CHECKING([for computed goto])
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM([], [[void *label = &&end; goto *label; end: ;]])],
        [AC_DEFINE([USE_COMPUTED_GOTO], [1]) AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
])

dnl Left alone, GCC packs the run loop's registers into a vector and funnels every step through
dnl one jump, which makes the machine three times slower.
for flag in -fno-tree-slp-vectorize -fno-crossjumping; do
    AC_MSG_CHECKING([whether $CC takes $flag])
    given_cflags=$CFLAGS
    CFLAGS="$CFLAGS -Werror $flag"
    AC_COMPILE_IFELSE([AC_LANG_PROGRAM()],
        [VM_CFLAGS="$VM_CFLAGS $flag"; AC_MSG_RESULT([yes])], [AC_MSG_RESULT([no])])
    CFLAGS=$given_cflags
done
AC_SUBST([VM_CFLAGS])

WARNINGS="-Wall -Wextra"
SOURCE_WARNINGS="-Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wvla"
AC_SUBST([WARNINGS])
AC_SUBST([SOURCE_WARNINGS])

AC_CONFIG_FILES([Makefile frontends/library/millipoint.pc])
AC_OUTPUT
AS_IF([test -n "$left_out"], [AC_MSG_NOTICE([left out:$left_out])])
