/* The one table of opcodes (Standard 14). The enum, the decoder's map, the names in messages and
 * the handlers' prototypes all derive from it. */
#pragma once

enum zm_form { ZM_OP0, ZM_OP1, ZM_OP2, ZM_VAR, ZM_EXT, ZM_FORM_COUNT };

/* What follows the operands. */
enum zm_tail {
    ZM_NOTHING = 0,
    ZM_STORE = 1 << 0,
    ZM_BRANCH = 1 << 1,
    ZM_BOTH = ZM_STORE | ZM_BRANCH,
    ZM_TEXT = 1 << 2,
    ZM_VARIES = 1 << 3, /* With the version; the handler knows. */
};

/* STEPS are translated into the fast steps of step.h. A HANDLER is the function zm_op_<name>().
 * `needs` is the fewest operands that make sense. */
/* clang-format off */
/*    name             form number versions needs followed by run as */
#define ZM_OPCODES(X)                                               \
    X(je,              OP2, 0x01,  1, 8,    1,    BRANCH,  STEPS)   \
    X(jl,              OP2, 0x02,  1, 8,    2,    BRANCH,  STEPS)   \
    X(jg,              OP2, 0x03,  1, 8,    2,    BRANCH,  STEPS)   \
    X(dec_chk,         OP2, 0x04,  1, 8,    2,    BRANCH,  STEPS)   \
    X(inc_chk,         OP2, 0x05,  1, 8,    2,    BRANCH,  STEPS)   \
    X(jin,             OP2, 0x06,  1, 8,    2,    BRANCH,  STEPS)   \
    X(test,            OP2, 0x07,  1, 8,    2,    BRANCH,  STEPS)   \
    X(or,              OP2, 0x08,  1, 8,    2,    STORE,   STEPS)   \
    X(and,             OP2, 0x09,  1, 8,    2,    STORE,   STEPS)   \
    X(test_attr,       OP2, 0x0A,  1, 8,    2,    BRANCH,  STEPS)   \
    X(set_attr,        OP2, 0x0B,  1, 8,    2,    NOTHING, STEPS)   \
    X(clear_attr,      OP2, 0x0C,  1, 8,    2,    NOTHING, STEPS)   \
    X(store,           OP2, 0x0D,  1, 8,    2,    NOTHING, STEPS)   \
    X(insert_obj,      OP2, 0x0E,  1, 8,    2,    NOTHING, STEPS)   \
    X(loadw,           OP2, 0x0F,  1, 8,    2,    STORE,   STEPS)   \
    X(loadb,           OP2, 0x10,  1, 8,    2,    STORE,   STEPS)   \
    X(get_prop,        OP2, 0x11,  1, 8,    2,    STORE,   STEPS)   \
    X(get_prop_addr,   OP2, 0x12,  1, 8,    2,    STORE,   STEPS)   \
    X(get_next_prop,   OP2, 0x13,  1, 8,    2,    STORE,   HANDLER) \
    X(add,             OP2, 0x14,  1, 8,    2,    STORE,   STEPS)   \
    X(sub,             OP2, 0x15,  1, 8,    2,    STORE,   STEPS)   \
    X(mul,             OP2, 0x16,  1, 8,    2,    STORE,   STEPS)   \
    X(div,             OP2, 0x17,  1, 8,    2,    STORE,   STEPS)   \
    X(mod,             OP2, 0x18,  1, 8,    2,    STORE,   STEPS)   \
    X(call_2s,         OP2, 0x19,  4, 8,    1,    STORE,   STEPS)   \
    X(call_2n,         OP2, 0x1A,  5, 8,    1,    NOTHING, STEPS)   \
    X(set_colour,      OP2, 0x1B,  5, 8,    2,    NOTHING, HANDLER) \
    X(throw,           OP2, 0x1C,  5, 8,    2,    NOTHING, HANDLER) \
    X(jz,              OP1, 0x00,  1, 8,    1,    BRANCH,  STEPS)   \
    X(get_sibling,     OP1, 0x01,  1, 8,    1,    BOTH,    STEPS)   \
    X(get_child,       OP1, 0x02,  1, 8,    1,    BOTH,    STEPS)   \
    X(get_parent,      OP1, 0x03,  1, 8,    1,    STORE,   STEPS)   \
    X(get_prop_len,    OP1, 0x04,  1, 8,    1,    STORE,   STEPS)   \
    X(inc,             OP1, 0x05,  1, 8,    1,    NOTHING, STEPS)   \
    X(dec,             OP1, 0x06,  1, 8,    1,    NOTHING, STEPS)   \
    X(print_addr,      OP1, 0x07,  1, 8,    1,    NOTHING, HANDLER) \
    X(call_1s,         OP1, 0x08,  4, 8,    1,    STORE,   STEPS)   \
    X(remove_obj,      OP1, 0x09,  1, 8,    1,    NOTHING, HANDLER) \
    X(print_obj,       OP1, 0x0A,  1, 8,    1,    NOTHING, HANDLER) \
    X(ret,             OP1, 0x0B,  1, 8,    1,    NOTHING, STEPS)   \
    X(jump,            OP1, 0x0C,  1, 8,    1,    NOTHING, STEPS)   \
    X(print_paddr,     OP1, 0x0D,  1, 8,    1,    NOTHING, HANDLER) \
    X(load,            OP1, 0x0E,  1, 8,    1,    STORE,   STEPS)   \
    X(not_v1,          OP1, 0x0F,  1, 4,    1,    STORE,   STEPS)   \
    X(call_1n,         OP1, 0x0F,  5, 8,    1,    NOTHING, STEPS)   \
    X(rtrue,           OP0, 0x00,  1, 8,    0,    NOTHING, STEPS)   \
    X(rfalse,          OP0, 0x01,  1, 8,    0,    NOTHING, STEPS)   \
    X(print,           OP0, 0x02,  1, 8,    0,    TEXT,    HANDLER) \
    X(print_ret,       OP0, 0x03,  1, 8,    0,    TEXT,    HANDLER) \
    X(nop,             OP0, 0x04,  1, 8,    0,    NOTHING, STEPS)   \
    X(save_v1,         OP0, 0x05,  1, 4,    0,    VARIES,  HANDLER) \
    X(restore_v1,      OP0, 0x06,  1, 4,    0,    VARIES,  HANDLER) \
    X(restart,         OP0, 0x07,  1, 8,    0,    NOTHING, HANDLER) \
    X(ret_popped,      OP0, 0x08,  1, 8,    0,    NOTHING, STEPS)   \
    X(pop,             OP0, 0x09,  1, 4,    0,    NOTHING, STEPS)   \
    X(catch,           OP0, 0x09,  5, 8,    0,    STORE,   HANDLER) \
    X(quit,            OP0, 0x0A,  1, 8,    0,    NOTHING, HANDLER) \
    X(new_line,        OP0, 0x0B,  1, 8,    0,    NOTHING, HANDLER) \
    X(show_status,     OP0, 0x0C,  1, 8,    0,    NOTHING, HANDLER) \
    X(verify,          OP0, 0x0D,  1, 8,    0,    BRANCH,  HANDLER) \
    X(piracy,          OP0, 0x0F,  5, 8,    0,    BRANCH,  HANDLER) \
    X(call_vs,         VAR, 0x00,  1, 8,    1,    STORE,   STEPS)   \
    X(storew,          VAR, 0x01,  1, 8,    3,    NOTHING, STEPS)   \
    X(storeb,          VAR, 0x02,  1, 8,    3,    NOTHING, STEPS)   \
    X(put_prop,        VAR, 0x03,  1, 8,    3,    NOTHING, HANDLER) \
    X(read,            VAR, 0x04,  1, 8,    1,    VARIES,  HANDLER) \
    X(print_char,      VAR, 0x05,  1, 8,    1,    NOTHING, HANDLER) \
    X(print_num,       VAR, 0x06,  1, 8,    1,    NOTHING, HANDLER) \
    X(random,          VAR, 0x07,  1, 8,    1,    STORE,   HANDLER) \
    X(push,            VAR, 0x08,  1, 8,    1,    NOTHING, STEPS)   \
    X(pull,            VAR, 0x09,  1, 8,    1,    NOTHING, STEPS)   \
    X(split_window,    VAR, 0x0A,  3, 8,    1,    NOTHING, HANDLER) \
    X(set_window,      VAR, 0x0B,  3, 8,    1,    NOTHING, HANDLER) \
    X(call_vs2,        VAR, 0x0C,  4, 8,    1,    STORE,   STEPS)   \
    X(erase_window,    VAR, 0x0D,  4, 8,    1,    NOTHING, HANDLER) \
    X(erase_line,      VAR, 0x0E,  4, 8,    0,    NOTHING, HANDLER) \
    X(set_cursor,      VAR, 0x0F,  4, 8,    1,    NOTHING, HANDLER) \
    X(get_cursor,      VAR, 0x10,  4, 8,    1,    NOTHING, HANDLER) \
    X(set_text_style,  VAR, 0x11,  4, 8,    1,    NOTHING, HANDLER) \
    X(buffer_mode,     VAR, 0x12,  4, 8,    1,    NOTHING, HANDLER) \
    X(output_stream,   VAR, 0x13,  3, 8,    1,    NOTHING, HANDLER) \
    X(input_stream,    VAR, 0x14,  3, 8,    1,    NOTHING, HANDLER) \
    X(sound_effect,    VAR, 0x15,  3, 8,    0,    NOTHING, HANDLER) \
    X(read_char,       VAR, 0x16,  4, 8,    0,    STORE,   HANDLER) \
    X(scan_table,      VAR, 0x17,  4, 8,    3,    BOTH,    HANDLER) \
    X(not,             VAR, 0x18,  5, 8,    1,    STORE,   STEPS)   \
    X(call_vn,         VAR, 0x19,  5, 8,    1,    NOTHING, STEPS)   \
    X(call_vn2,        VAR, 0x1A,  5, 8,    1,    NOTHING, STEPS)   \
    X(tokenise,        VAR, 0x1B,  5, 8,    2,    NOTHING, HANDLER) \
    X(encode_text,     VAR, 0x1C,  5, 8,    4,    NOTHING, HANDLER) \
    X(copy_table,      VAR, 0x1D,  5, 8,    3,    NOTHING, HANDLER) \
    X(print_table,     VAR, 0x1E,  5, 8,    2,    NOTHING, HANDLER) \
    X(check_arg_count, VAR, 0x1F,  5, 8,    1,    BRANCH,  STEPS)   \
    X(save,            EXT, 0x00,  5, 8,    0,    STORE,   HANDLER) \
    X(restore,         EXT, 0x01,  5, 8,    0,    STORE,   HANDLER) \
    X(log_shift,       EXT, 0x02,  5, 8,    2,    STORE,   STEPS)   \
    X(art_shift,       EXT, 0x03,  5, 8,    2,    STORE,   STEPS)   \
    X(set_font,        EXT, 0x04,  5, 8,    1,    STORE,   HANDLER) \
    X(draw_picture_v5, EXT, 0x05,  5, 8,    0,    NOTHING, HANDLER) \
    X(picture_data_v5, EXT, 0x06,  5, 8,    0,    BRANCH,  HANDLER) \
    X(erase_picture_v5,EXT, 0x07,  5, 8,    0,    NOTHING, HANDLER) \
    X(set_margins_v5,  EXT, 0x08,  5, 8,    0,    NOTHING, HANDLER) \
    X(save_undo,       EXT, 0x09,  5, 8,    0,    STORE,   HANDLER) \
    X(restore_undo,    EXT, 0x0A,  5, 8,    0,    STORE,   HANDLER) \
    X(print_unicode,   EXT, 0x0B,  5, 8,    1,    NOTHING, HANDLER) \
    X(check_unicode,   EXT, 0x0C,  5, 8,    1,    STORE,   HANDLER) \
    X(set_true_colour, EXT, 0x0D,  5, 8,    2,    NOTHING, HANDLER) \
    ZM_V6_OPCODES(X)

/* These come last, so that in version 6 they replace any others of the same number. */
#define ZM_V6_OPCODES(X)                                        \
    X(pull_v6,            VAR, 0x09, 6, 6, 0,   STORE,   HANDLER) \
    X(set_window_v6,      VAR, 0x0B, 6, 6, 1,   NOTHING, HANDLER) \
    X(erase_window_v6,    VAR, 0x0D, 6, 6, 1,   NOTHING, HANDLER) \
    X(erase_line_v6,      VAR, 0x0E, 6, 6, 0,   NOTHING, HANDLER) \
    X(set_cursor_v6,      VAR, 0x0F, 6, 6, 1,   NOTHING, HANDLER) \
    X(set_colour_v6,      OP2, 0x1B, 6, 6, 2,   NOTHING, HANDLER) \
    X(set_font_v6,        EXT, 0x04, 6, 6, 1,   STORE,   HANDLER) \
    X(set_true_colour_v6, EXT, 0x0D, 6, 6, 2,   NOTHING, HANDLER) \
    X(draw_picture,       EXT, 0x05, 6, 6, 1,   NOTHING, HANDLER) \
    X(picture_data,       EXT, 0x06, 6, 6, 2,   BRANCH,  HANDLER) \
    X(erase_picture,      EXT, 0x07, 6, 6, 1,   NOTHING, HANDLER) \
    X(set_margins,        EXT, 0x08, 6, 6, 2,   NOTHING, HANDLER) \
    X(move_window,        EXT, 0x10, 6, 6, 3,   NOTHING, HANDLER) \
    X(window_size,        EXT, 0x11, 6, 6, 3,   NOTHING, HANDLER) \
    X(window_style,       EXT, 0x12, 6, 6, 2,   NOTHING, HANDLER) \
    X(get_wind_prop,      EXT, 0x13, 6, 6, 2,   STORE,   HANDLER) \
    X(scroll_window,      EXT, 0x14, 6, 6, 1,   NOTHING, HANDLER) \
    X(pop_stack,          EXT, 0x15, 6, 6, 1,   NOTHING, HANDLER) \
    X(read_mouse,         EXT, 0x16, 6, 6, 1,   NOTHING, HANDLER) \
    X(mouse_window,       EXT, 0x17, 6, 6, 1,   NOTHING, HANDLER) \
    X(push_stack,         EXT, 0x18, 6, 6, 2,   BRANCH,  HANDLER) \
    X(put_wind_prop,      EXT, 0x19, 6, 6, 3,   NOTHING, HANDLER) \
    X(print_form,         EXT, 0x1A, 6, 6, 1,   NOTHING, HANDLER) \
    X(make_menu,          EXT, 0x1B, 6, 6, 2,   BRANCH,  HANDLER) \
    X(picture_table,      EXT, 0x1C, 6, 6, 1,   NOTHING, STEPS)   \
    X(buffer_screen,      EXT, 0x1D, 6, 6, 1,   STORE,   HANDLER)
/* clang-format on */

#define AS_ENUM(name, ...) ZM_OP_##name,
enum zm_opcode {
    ZM_OP_ILLEGAL,
    ZM_OP_RESERVED, /* EXT:30 and up, which are ignored (14.2.1). */
    ZM_OPCODES(AS_ENUM) ZM_OPCODE_COUNT
};
#undef AS_ENUM

/* A handler finds its operands in the machine, and the program counter just after them. It
 * reads what follows them itself, through zm_store_result() and zm_branch(). */
struct zm_machine;
typedef void zm_handler(struct zm_machine *zm);

#define DECLARE_STEPS(name)
#define DECLARE_HANDLER(name) zm_handler zm_op_##name;
#define AS_PROTOTYPE(name, form, number, first, last, needs, tail, run_as) DECLARE_##run_as(name)
ZM_OPCODES(AS_PROTOTYPE)
#undef AS_PROTOTYPE
