#include "zmachine/input.h"

#include "zmachine/charset.h"
#include "zmachine/control_flow.h"
#include "zmachine/dictionary.h"

enum { ANY_FUNCTION_KEY = 255 };

static void wait_for(struct zm_machine *zm, enum zm_state wants, uint16_t tenths, uint16_t routine)
{
    const bool timed = zm->version >= 4 && routine != 0;
    zm->read.wants = wants;
    zm->read.address = zm->address;
    zm->read.routine = routine;
    zm->read.input.tenths = timed ? tenths : 0;
    if (zm->state != ZM_FAULTED)
        zm->state = wants;
}

/* Robot Finds Kitten claims more left-over text than its buffer holds. */
static void load_left_over_text(struct zm_machine *zm, struct zm_read *read)
{
    const uint32_t claimed = zm_byte(zm, read->text + 1U);
    const uint32_t count =
        claimed < read->input.capacity ? claimed : (uint32_t)read->input.capacity;
    const uint8_t *zscii = zm_readable(zm, read->text + 2U, count);
    struct zm_line *line = &read->input.line;
    const size_t length = zscii ? zm_to_unicode(zm, zscii, count, line->text) : 0;
    while (line->length < length && line->text[line->length] != '\n')
        line->length++;
}

void zm_op_read(struct zm_machine *zm)
{
    zm->read = (struct zm_read){ .text = zm->operands[0], .parse = zm->operands[1] };
    const uint8_t size = zm_byte(zm, zm->read.text);
    if (zm->version >= 5) {
        zm->read.input.capacity = size;
        load_left_over_text(zm, &zm->read);
    } else {
        zm->read.input.capacity = size > 0 ? size - 1U : 0;
        zm_op_show_status(zm);
    }
    wait_for(zm, ZM_WANTS_LINE, zm->operands[2], zm->operands[3]);
}

void zm_op_read_char(struct zm_machine *zm)
{
    zm->read = (struct zm_read){ 0 };
    wait_for(zm, ZM_WANTS_KEY, zm->operands[1], zm->operands[2]);
}

void zm_op_input_stream(struct zm_machine *zm)
{
    if (zm->operands[0] > 1)
        zm_warn(zm, "there is no input stream %d", zm_signed_operand(zm, 0));
    else
        zm->setup.host->select_stream(zm->setup.context, ZM_STREAM_PLAYBACK, zm->operands[0]);
}

const struct zm_input *zm_input(const struct zm_machine *zm)
{
    return &zm->read.input;
}

bool zm_is_terminator(const struct zm_machine *zm, uint8_t key)
{
    if (key == ZM_KEY_ENTER)
        return true;
    const bool is_function_key = (key >= ZM_KEY_UP && key <= ZM_KEY_KEYPAD_9) ||
                                 (key >= ZM_KEY_MENU_CLICK && key <= ZM_KEY_CLICK);
    const uint16_t table = read_be16(zm->memory + ZM_HEADER_TERMINATORS);
    if (!is_function_key || zm->version < 5 || table == 0)
        return false;
    for (const uint8_t *entry = zm->memory + table; *entry != 0; entry++)
        if (*entry == key || *entry == ANY_FUNCTION_KEY)
            return true;
    return false;
}

/* A timer routine that abandons the input may have been paused on its way out. */
static void stop_waiting(struct zm_machine *zm)
{
    if (zm->state == zm->read.wants)
        zm->state = ZM_RUNNING;
}

void zm_answer_line(struct zm_machine *zm, const struct zm_line *line, uint8_t terminator)
{
    const struct zm_read *read = &zm->read;
    const uint32_t first = read->text + zm_text_offset(zm);
    stop_waiting(zm);

    uint32_t length = 0;
    for (size_t i = 0; i < line->length && length < read->input.capacity; i++) {
        const uint8_t code = zm_typed_zscii(zm, line->text[i]);
        zm_set_byte(zm, first + length++, code ? code : '?');
    }
    if (zm->version >= 5)
        zm_set_byte(zm, read->text + 1U, (uint8_t)length);
    else
        zm_set_byte(zm, first + length, 0);

    if (read->parse != 0)
        zm_tokenise(zm, read->text, read->parse, zm->dictionary, false);
    if (zm->version >= 5)
        zm_store_result(zm, terminator);
}

void zm_answer_key(struct zm_machine *zm, uint8_t key)
{
    stop_waiting(zm);
    zm_store_result(zm, key);
}

static void interrupt(struct zm_machine *zm, uint16_t routine, const struct zm_line *typed,
                      bool for_sound)
{
    if (zm->interrupted_count == ZM_MAX_NESTED_TIMERS) {
        zm_fault(zm, "timer routines are nested more than %d deep", ZM_MAX_NESTED_TIMERS);
        return;
    }
    /* The routine may read input of its own, as Border Zone's does. */
    zm->read.input.line = *typed;
    zm->read.input.resumed = true;
    zm->interrupted[zm->interrupted_count] = zm->read;
    zm->interrupted[zm->interrupted_count++].held_by_sound = for_sound;
    zm->state = ZM_RUNNING;
    zm_call(zm, routine, ZM_RETURN_ENDS_TIMER);
}

void zm_timer_expired(struct zm_machine *zm, const struct zm_line *typed)
{
    interrupt(zm, zm->read.routine, typed, false);
}

void zm_sound_ended(struct zm_machine *zm, uint16_t routine, const struct zm_line *typed)
{
    interrupt(zm, routine, typed, true);
}

void zm_finish_timer(struct zm_machine *zm, bool abandon)
{
    if (zm->state == ZM_FAULTED)
        return;
    zm->read = zm->interrupted[--zm->interrupted_count];
    zm->address = zm->read.address;
    abandon &= !zm->read.held_by_sound;
    zm->read.held_by_sound = false;
    if (!abandon)
        zm->state = zm->read.wants;
    else if (zm->read.wants == ZM_WANTS_LINE)
        zm_answer_line(zm, &(struct zm_line){ .length = 0 }, ZM_KEY_NONE);
    else
        zm_answer_key(zm, ZM_KEY_NONE);
}
