noinst_LIBRARIES += libworld.a
libworld_a_SOURCES = \
	frontends/common/world/correction.c \
	frontends/common/world/languages.c \
	frontends/common/world/languages.h \
	frontends/common/world/location.c \
	frontends/common/world/location.h \
	frontends/common/world/map_layout.c \
	frontends/common/world/map_layout.h \
	frontends/common/world/map_rooms.c \
	frontends/common/world/map_rooms.h \
	frontends/common/world/object_tree.c \
	frontends/common/world/object_tree.h \
	frontends/common/world/story_clock.c \
	frontends/common/world/story_clock.h \
	frontends/common/world/survey.c \
	frontends/common/world/survey_actions.c \
	frontends/common/world/survey_things.c \
	frontends/common/world/survey_ways.c \
	frontends/common/world/trial.c \
	frontends/common/world/trial.h \
	frontends/common/world/turn_text.c \
	frontends/common/world/turn_text.h \
	frontends/common/world/unseen_host.c \
	frontends/common/world/unseen_host.h \
	frontends/common/world/vocabulary.c \
	frontends/common/world/vocabulary.h \
	frontends/common/world/world.c \
	frontends/common/world/world.h \
	frontends/common/world/world_internal.h \
	frontends/common/world/world_storage.c
