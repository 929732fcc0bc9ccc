#include "frontends/common/session/word_wrapper.h"

#include "frontends/common/base/utf.h"

static void write_text(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                       struct zm_buffer *out)
{
    utf8_append(out, text, length);
    for (size_t i = 0; wrapper->width > 0 && i < length; i++)
        wrapper->column = text[i] == '\n' ? 0 : wrapper->column + 1;
}

/* Returns whether it had to start a line. */
static bool make_room(struct word_wrapper *wrapper, size_t length, struct zm_buffer *out)
{
    const bool is_full =
        wrapper->width > 0 && length > 0 && wrapper->column + length > wrapper->width;
    if (is_full)
        write_text(wrapper, u"\n", 1, out);
    return is_full;
}

void word_wrapper_end_word(struct word_wrapper *wrapper, struct zm_buffer *out)
{
    const size_t dropped = make_room(wrapper, wrapper->length, out) && wrapper->word[0] == ' ';
    write_text(wrapper, wrapper->word + dropped, wrapper->length - dropped, out);
    wrapper->length = 0;
}

void word_wrapper_add_raw(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                          struct zm_buffer *out)
{
    word_wrapper_end_word(wrapper, out);
    write_text(wrapper, text, length, out);
}

void word_wrapper_add_whole(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                            struct zm_buffer *out)
{
    word_wrapper_end_word(wrapper, out);
    make_room(wrapper, length, out);
    write_text(wrapper, text, length, out);
}

void word_wrapper_add(struct word_wrapper *wrapper, const uint16_t *text, size_t length,
                      struct zm_buffer *out)
{
    if (wrapper->width == 0) {
        utf8_append(out, text, length);
        return;
    }
    for (const uint16_t *c = text; c < text + length; c++) {
        const bool after_hyphen = wrapper->length > 0 && wrapper->word[wrapper->length - 1] == '-';
        if (*c == ' ' || (after_hyphen && *c != '-') || wrapper->length == MAX_WRAPPED_WORD)
            word_wrapper_end_word(wrapper, out);
        if (*c == '\n')
            word_wrapper_add_raw(wrapper, c, 1, out);
        else
            wrapper->word[wrapper->length++] = *c;
    }
}
