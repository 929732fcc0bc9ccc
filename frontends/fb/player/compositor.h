/* The panel as a stack: a story at the back, and a form in each layer over it. The stage scales
 * the desktop to suit a finger, puts the picture together, and decides who gets each event. */
#ifndef FRONTENDS_FB_PLAYER_COMPOSITOR_H
#define FRONTENDS_FB_PLAYER_COMPOSITOR_H

#include "frontends/common/settings/settings.h"
#include "frontends/fb/player/form.h"
#include "frontends/fb/player/player.h"
#include "frontends/fb/render/sprite.h"

/* From the back. The last two are modal. */
enum layer { LAYER_PAGE, LAYER_KEYBOARD, LAYER_DIALOG, LAYER_ALERT, LAYERS };

/* What a reader may change. Zeroes are how it starts. */
struct comfort {
    int zoom;
    bool high_contrast;
};

/* Who has the finger that is down. */
enum grip { GRIP_NONE, GRIP_STORY, GRIP_DESKTOP, GRIP_OUTSIDE };

/* Others may read it, and only compositor.c writes. It must not move once it is open. */
struct stage {
    const struct preferences *preferences;
    struct panel_size size;
    struct comfort comfort;
    double scale;
    struct desk_theme themes[2]; /* Ordinary, and high contrast. */
    struct desktop *desktop;
    struct form forms[LAYERS];

    struct player *player; /* NULL if there is no story. */
    struct layout_reserve reserve;

    pixman_image_t *picture;
    bool was_bare; /* The last picture given was the story's own. */
    enum grip grip;
    struct event pointer; /* The latest to move it. */
    struct sprite arrow;
};

/* The stage starts zeroed, and is closed whether or not this succeeds. */
bool stage_open(struct stage *stage, const struct preferences *preferences, struct panel_size size,
                struct zm_error *err);
void stage_close(struct stage *stage);

/* Build the forms again after either of these. */
void stage_resize(struct stage *stage, struct panel_size size);
void stage_set_comfort(struct stage *stage, struct comfort comfort);

/* Borrows the player, which may be NULL. */
void stage_set_player(struct stage *stage, struct player *player);
struct session *stage_session(const struct stage *stage); /* NULL without a player. */

/* Keeps the story within this much of the top left corner. */
void stage_confine_story(struct stage *stage, struct desk_size room);

/* Empties a layer's form, to be filled and then shown. */
struct form *stage_begin(struct stage *stage, enum layer layer, const char *name);
void stage_show(struct stage *stage, struct form *form);
void stage_hide(struct stage *stage, enum layer layer);

/* The same screen built anew, with the focus on the control that had it. */
void stage_show_again(struct stage *stage, struct form *form, int focused_value);
int stage_focused_value(const struct stage *stage, enum layer layer);

bool stage_is_modal(const struct stage *stage);

/* Gives the event to the story or the desktop. A tap outside a dialog is its Escape. */
struct desk_event stage_take(struct stage *stage, const struct event *event);

/* As the player's, but a story's clock stops behind a dialog. */
int stage_timeout(const struct stage *stage);
void stage_pass_time(struct stage *stage, int milliseconds);

pixman_image_t *stage_draw(struct stage *stage, pixman_region32_t *damage);

#endif
