/* What a story printed in one turn, real or tried, and what can be read from it. */
#pragma once

#include "frontends/common/world/world.h"

enum { MAX_TURN_PROSE = 16384, MAX_TURN_STATUS = 1024 };

/* When either part is full, its older half goes. */
struct turn_text {
    size_t prose_length, status_length;
    uint16_t prose[MAX_TURN_PROSE], status[MAX_TURN_STATUS];
    bool is_bold[MAX_TURN_PROSE];
};

/* A part of some text, which it borrows. */
struct text_span {
    const uint16_t *text;
    size_t length;
};

static inline struct text_span turn_text_prose(const struct turn_text *turn)
{
    return (struct text_span){ turn->prose, turn->prose_length };
}

void turn_text_clear(struct turn_text *turn);
void turn_text_add(struct turn_text *turn, const uint16_t *text, size_t length,
                   enum world_voice voice);

/* The first line that has words, other than a parser's aside such as "(the brass lamp)". */
struct text_span turn_text_reply(const struct turn_text *turn);

/* Whether it announces the end, as "*** You have died ***" does. */
bool turn_text_is_fatal(const struct turn_text *turn);

/* Where the name of a room was found. Each is more likely to be right than the one before. */
enum name_source { NAME_NOWHERE, NAME_IN_STATUS, NAME_AS_HEADING, NAME_IN_BOTH };
enum name_source turn_text_room_name(const struct turn_text *turn, int version,
                                     char name[WORLD_NAME_SIZE]);

/* These take the next line, trimmed, or the next word off `rest`, and are false at its end. */
bool text_span_take_line(struct text_span *rest, struct text_span *line);
bool text_span_take_word(struct text_span *rest, struct text_span *word);

/* Both ignore case. The hash leaves out each word that is `without`, which is UTF-8. */
bool text_span_has(struct text_span text, const char *part);
uint64_t text_span_hash(struct text_span text, const char *without);

/* As many whole characters as fit. */
void text_span_to_utf8(struct text_span text, bool in_lower_case, char *out, size_t size);
