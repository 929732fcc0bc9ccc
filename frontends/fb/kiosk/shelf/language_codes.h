/* The languages of stories, as catalogues and Blorbs name them. */
#pragma once

#include <stdbool.h>

enum { LANGUAGE_CODE_SIZE = 4 };

/* "de-AT", "deu", "German" and "Deutsch" all give "de". After a failure the code is empty. */
bool language_codes_find(const char *text, char code[LANGUAGE_CODE_SIZE]);
