/* The opcodes that save and restore: games, tables and undo. The host handles the files. */
#include "zmachine/control_flow.h"
#include "zmachine/save/quetzal.h"

enum save_outcome { FAILED, SAVED, RESTORED };
enum { TABLE, TABLE_SIZE, TABLE_NAME, TABLE_PROMPT }; /* The operands for a table. */

#define TABLE_EXTENSION ".AUX"

static void report(struct zm_machine *zm, uint16_t outcome)
{
    if (zm->state == ZM_WANTS_FILE)
        zm->state = ZM_RUNNING;
    if (zm->version <= 3)
        zm_branch(zm, outcome != FAILED);
    else
        zm_store_result(zm, outcome);
}

/* 7.6.1. What is left has no separator and no dot, so it cannot lead out of a folder. */
static void read_table_name(struct zm_machine *zm, uint32_t address, struct zm_file_request *file)
{
    const uint32_t count = zm_byte(zm, address);
    size_t length = 0;
    for (uint32_t i = 1; i <= count && length < sizeof file->name - sizeof TABLE_EXTENSION; i++) {
        const uint8_t c = zm_byte(zm, address + i);
        if (c == '.')
            break;
        if (c >= ' ' && c <= '~' && !strchr("/\\<>:\"|?*", c))
            file->name[length++] = (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
    }
    const char *ending = length > 0 ? TABLE_EXTENSION : "NULL" TABLE_EXTENSION;
    memcpy(file->name + length, ending, strlen(ending) + 1);
}

static void request_file(struct zm_machine *zm, enum zm_file_kind kind)
{
    const bool is_table = kind == ZM_SAVE_TABLE || kind == ZM_RESTORE_TABLE;
    zm->file = (struct zm_file_request){ .kind = kind, .ask = true };
    if (is_table && zm->operands[TABLE_NAME] != 0) {
        read_table_name(zm, zm->operands[TABLE_NAME], &zm->file);
        zm->file.ask = zm->operands[TABLE_PROMPT] != 0;
        zm->file.may_ask = zm->operand_count <= TABLE_PROMPT;
    }
    if (zm->state != ZM_FAULTED)
        zm->state = ZM_WANTS_FILE;
}

/* Quetzal has no way to record a read that is waiting for its timer routine. */
static bool refuse_inside_timer(struct zm_machine *zm)
{
    if (zm->interrupted_count == 0)
        return false;
    zm_warn(zm, "a timer routine cannot save");
    report(zm, FAILED);
    return true;
}

void zm_op_save_v1(struct zm_machine *zm)
{
    if (!refuse_inside_timer(zm))
        request_file(zm, ZM_SAVE_GAME);
}

void zm_op_restore_v1(struct zm_machine *zm)
{
    request_file(zm, ZM_RESTORE_GAME);
}

void zm_op_save(struct zm_machine *zm)
{
    if (zm->operand_count == 0)
        zm_op_save_v1(zm);
    else if (zm_readable(zm, zm->operands[TABLE], zm->operands[TABLE_SIZE]))
        request_file(zm, ZM_SAVE_TABLE);
}

void zm_op_restore(struct zm_machine *zm)
{
    if (zm->operand_count == 0)
        zm_op_restore_v1(zm);
    else if (zm_writable(zm, zm->operands[TABLE], zm->operands[TABLE_SIZE]))
        request_file(zm, ZM_RESTORE_TABLE);
}

const struct zm_file_request *zm_file_request(const struct zm_machine *zm)
{
    return &zm->file;
}

void zm_file_contents(const struct zm_machine *zm, struct zm_buffer *out)
{
    if (zm->file.kind == ZM_SAVE_TABLE)
        zm_buffer_append(out, zm->memory + zm->operands[TABLE], zm->operands[TABLE_SIZE]);
    else
        quetzal_write(zm, out);
}

void zm_answer_saved(struct zm_machine *zm)
{
    report(zm, SAVED);
}

void zm_answer_file_failed(struct zm_machine *zm)
{
    report(zm, FAILED);
}

void zm_answer_table(struct zm_machine *zm, const uint8_t *bytes, size_t size)
{
    const uint16_t room = zm->operands[TABLE_SIZE];
    const uint16_t count = size < room ? (uint16_t)size : room;
    if (count > 0)
        memcpy(zm->memory + zm->operands[TABLE], bytes, count);
    report(zm, count);
}

bool zm_restore(struct zm_machine *zm, const uint8_t *save, size_t size, struct zm_error *err)
{
    if (!quetzal_read(zm, save, size, err))
        return false;
    if (zm->version == 3) /* 8.6.1.3 */
        zm->setup.host->split_window(zm->setup.context, 0);
    report(zm, RESTORED);
    return true;
}

void zm_op_save_undo(struct zm_machine *zm)
{
    if (refuse_inside_timer(zm))
        return;
    if (zm->setup.keeps_no_undo) {
        report(zm, SAVED);
        return;
    }
    struct zm_buffer state = { 0 };
    quetzal_write(zm, &state);
    zm_charge(zm, state.size + zm->dynamic_size / ZM_BYTES_PER_INSTRUCTION);
    report(zm, zm_undo_push(&zm->undo, &state) ? SAVED : FAILED);
    zm_buffer_free(&state);
}

void zm_op_restore_undo(struct zm_machine *zm)
{
    const struct zm_undo_state *state = zm_undo_newest(&zm->undo);
    zm_charge(zm, state ? state->size : 0);
    if (state && zm_restore(zm, state->bytes, state->size, ZM_IGNORE_ERROR))
        zm_undo_drop_newest(&zm->undo);
    else
        report(zm, FAILED);
}
