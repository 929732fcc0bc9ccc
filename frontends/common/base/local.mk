noinst_LIBRARIES += libbase.a
libbase_a_SOURCES = \
	frontends/common/base/checksum.c \
	frontends/common/base/checksum.h \
	frontends/common/base/clean_text.c \
	frontends/common/base/clean_text.h \
	frontends/common/base/clock.c \
	frontends/common/base/clock.h \
	frontends/common/base/event.h \
	frontends/common/base/files.c \
	frontends/common/base/files.h \
	frontends/common/base/hash.h \
	frontends/common/base/key_codes.h \
	frontends/common/base/log.c \
	frontends/common/base/log.h \
	frontends/common/base/options.c \
	frontends/common/base/options.h \
	frontends/common/base/po_file.c \
	frontends/common/base/po_file.h \
	frontends/common/base/signals.c \
	frontends/common/base/signals.h \
	frontends/common/base/spelling.c \
	frontends/common/base/spelling.h \
	frontends/common/base/system.c \
	frontends/common/base/system.h \
	frontends/common/base/text_reader.c \
	frontends/common/base/text_reader.h \
	frontends/common/base/translation.c \
	frontends/common/base/translation.h \
	frontends/common/base/transliterate.c \
	frontends/common/base/transliterate.h \
	frontends/common/base/utf.c \
	frontends/common/base/utf.h
