noinst_LIBRARIES += libworld.a
libworld_a_SOURCES = \
	frontends/common/world/map_layout.c \
	frontends/common/world/map_layout.h \
	frontends/common/world/world.h
