noinst_LIBRARIES += libmap.a
libmap_a_SOURCES =
