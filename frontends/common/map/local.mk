noinst_LIBRARIES += libmap.a
libmap_a_SOURCES = \
	frontends/common/map/map_cells.c \
	frontends/common/map/map_cells.h \
	frontends/common/map/map_export.c \
	frontends/common/map/map_export.h \
	frontends/common/map/map_label.c \
	frontends/common/map/map_router.c \
	frontends/common/map/map_router.h \
	frontends/common/map/map_scene.c \
	frontends/common/map/map_scene.h \
	frontends/common/map/map_words.c \
	frontends/common/map/map_words.h
