#pragma once

/* Fails if a form that is showing has text that is cut off, or a word that is broken. */
void assert_nothing_clipped(const char *screen_name);
