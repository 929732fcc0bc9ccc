noinst_LIBRARIES += libpicker.a
libpicker_a_SOURCES = \
	frontends/common/picker/picker_drawing.c \
	frontends/common/picker/picker_drawing.h \
	frontends/common/picker/story_choice.c \
	frontends/common/picker/story_choice.h \
	frontends/common/picker/story_list.c \
	frontends/common/picker/story_list.h \
	frontends/common/picker/story_picker.c \
	frontends/common/picker/story_picker.h
