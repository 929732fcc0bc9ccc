/* What a control asks for. An action travels as the control's value. */
#pragma once

enum ui_action_kind {
    DO_NOTHING,

    /* For dialogs.c */
    DO_OPEN, /* An enum dialog. */
    DO_CANCEL,
    DO_ZOOM, /* 1 for larger, 0 for smaller. */
    DO_CONTRAST,
    DO_PICK_SAVE,
    DO_CONFIRM,
    DO_UNDO,
    DO_MAP,
    DO_READ_ALOUD,

    /* For play_screen.c */
    DO_KEY,      /* Of key_codes.h. */
    DO_PHRASE,   /* An index into touch_controls_phrases. */
    DO_KEYBOARD, /* Shows or hides it. */
    DO_KEY_PAGE, /* The page's number. */
    DO_OFFER,    /* A place in the row of things to try. */

    /* For kiosk.c */
    DO_SHELF,
    DO_TURN,  /* 1 for the next page, 0 for the one before. */
    DO_STORY, /* Its place on the page. */
    DO_PLAY,
    DO_STAY,
    DO_FINISH,
    DO_SHELF_CHOICE, /* A section, or the like. */
    DO_FIRST_STEP,   /* Of learning to play. */
    DO_LANGUAGE,     /* Opens the list of languages, or chooses one. */
    DO_CREDITS,

    /* For keeper.c */
    DO_KEEPER,  /* An enum keeper_action. */
    DO_PIN_KEY, /* Of key_codes.h. */
};

struct ui_action {
    enum ui_action_kind kind;
    int detail;
};

enum { UI_ACTION_DETAILS = 1 << 21 }; /* More than any key. */

static inline int ui_action_value(enum ui_action_kind action, int detail)
{
    return (int)action * UI_ACTION_DETAILS + detail;
}

static inline struct ui_action ui_action_of(int value)
{
    return (struct ui_action){ (enum ui_action_kind)(value / UI_ACTION_DETAILS),
                               value % UI_ACTION_DETAILS };
}
