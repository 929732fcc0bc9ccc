/* How near one word is to another. */
#pragma once

/* Counts the letters that are wrong, missing, extra or out of turn, in UTF-8 words, whatever their
 * case. Only the first 63 letters of each are read. */
int spelling_slips(const char *a, const char *b);
