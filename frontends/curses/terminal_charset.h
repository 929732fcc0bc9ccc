/* The terminal's character set, which the locale gives. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* With no locale set, or one that is not installed, this assumes UTF-8, as terminals now do. */
void terminal_charset_init(void);
bool terminal_charset_is_utf8(void);

/* In the form of session_frontend's can_show. */
bool terminal_charset_can_show(void *unused, uint16_t character);
