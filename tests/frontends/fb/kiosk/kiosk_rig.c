#include "tests/frontends/fb/kiosk/kiosk_rig.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "frontends/common/base/utf.h"

enum { SLICE_MS = 100 }; /* A slow computer, so that an endless loop is soon over. */

struct kiosk_rig rig;

static struct tm local_time(struct kiosk_devices *devices)
{
    (void)devices;
    return *gmtime(&(time_t){ (time_t)(rig.now_ms / 1000) });
}

static enum rotation rotation(struct kiosk_devices *devices)
{
    (void)devices;
    return rig.rotation;
}

static void set_asleep(struct kiosk_devices *devices, bool asleep)
{
    (void)devices;
    rig.is_asleep = asleep;
}

static void set_touch_matrix(struct kiosk_devices *devices, const struct touch_matrix *matrix)
{
    (void)devices;
    rig.matrix = matrix ? *matrix : (struct touch_matrix){ { 1, 0, 0, 0, 1, 0 } };
}

void rig_prepare(void)
{
    rig = (struct kiosk_rig){ .preferences.kiosk = kiosk_defaults,
                              .devices = { local_time, rotation, set_asleep, set_touch_matrix },
                              .now_ms = THURSDAY_NOON * INT64_C(1000) };
    rig.preferences.kiosk.pin = "2468";
    rig.preferences.kiosk.keyboard = CHOICE_YES;
    mkdir("stories", 0700);
    ck_assert_ptr_nonnull(freopen("log", "w", stderr));
    setvbuf(stderr, NULL, _IONBF, 0);
}

void rig_close(void)
{
    kiosk_free(rig.kiosk);
    rig.kiosk = NULL;
}

void shelve(const char *story, const char *name)
{
    char path[PATH_MAX];
    size_t size;
    char *bytes = slurp(story, &size);
    snprintf(path, sizeof path, "stories/%s", name);
    spill(path, bytes, size);
    free(bytes);
}

void rig_open(const char *folder, struct panel_size size)
{
    struct zm_error err = { .message = "" };
    rig.kiosk = kiosk_new(
        &(struct kiosk_setup){ folder, &rig.preferences, .seeded = true, .devices = &rig.devices },
        size, &err);
    ck_assert_msg(rig.kiosk, "%s", err.message);
    rig.app = kiosk_app(rig.kiosk);
    rig.compositor = kiosk_app(rig.kiosk)->compositor;
}

void rig_play(const char *story)
{
    shelve(story, "story.z5");
    rig_open("stories", SEVEN_INCH);
    tap("Touch to begin");
    tap_cover(0);
    tap("Play");
}

static void settle(void)
{
    for (bool has_thought = true; has_thought;) {
        while ((rig.state = rig.app->run(rig.app)) == APP_BUSY)
            rig.app->pass_time(rig.app, SLICE_MS);
        struct session *session = compositor_session(rig.app->compositor);
        has_thought = session && !rig.is_hasty && session_has_trials(session);
        while (has_thought && session_think(session))
            continue;
    }
}

void give(struct event event)
{
    rig.app->take(rig.app, &event);
    settle();
}

void press(uint32_t key)
{
    give((struct event){ EVENT_KEY, .key = key });
}

void type(const char *keys)
{
    for (; *keys; keys++)
        press(*keys == '\n' ? PRESS_ENTER : (uint32_t)*keys);
}

void tap_at(int x, int y)
{
    give((struct event){ EVENT_DOWN, .x = x, .y = y });
    give((struct event){ EVENT_UP, .x = x, .y = y });
}

void tap_control(struct form *form, const struct desk_control *control)
{
    const pixman_box32_t box = desktop_control_box(rig.compositor->desktop, &form->window, control);
    tap_at((box.x1 + box.x2) / 2, (box.y1 + box.y2) / 2);
}

struct form *top_form(void)
{
    struct form *forms = rig.compositor->forms;
    return &forms[forms[LAYER_ALERT].name    ? LAYER_ALERT
                  : forms[LAYER_DIALOG].name ? LAYER_DIALOG
                                             : LAYER_PAGE];
}

const char *label_of(const struct desk_control *control)
{
    return control->type == CONTROL_BUTTON       ? control->button.text
           : control->type == CONTROL_CHECK      ? control->choice.text
           : control->type == CONTROL_TEXT       ? control->text.text
           : control->type == CONTROL_COLLECTION ? control->collection.group->controls[1].text.text
                                                 : "";
}

void tap(const char *label)
{
    for (struct form *form = rig.compositor->forms + LAYERS; form-- > rig.compositor->forms;)
        for (int i = 0; i < form->group.count; i++)
            if (form->controls[i].value && strcmp(label_of(&form->controls[i]), label) == 0) {
                tap_control(form, &form->controls[i]);
                return;
            }
    ck_abort_msg("no '%s' on the %s screen", label, top_form()->name);
}

void tap_cover(int place)
{
    struct form *form = top_form();
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].value == ui_action_value(DO_STORY, place)) {
            tap_control(form, &form->controls[i]);
            return;
        }
    ck_abort_msg("no cover %d on the %s screen", place, form->name);
}

void wait_seconds(int seconds)
{
    for (int left = seconds * 1000, step; left > 0; left -= step) {
        step = sooner(left, rig.app->timeout(rig.app));
        rig.now_ms += step;
        rig.app->pass_time(rig.app, step);
        settle();
    }
}

void open_keepers_menu(void)
{
    press(PRESS_F12);
    type("2468\n");
    assert_screen("keeper");
}

void read_on(void)
{
    for (int i = 0; i < 20 && session_run(compositor_session(rig.compositor)) != SESSION_WANTS_LINE;
         i++)
        tap_at(20, 20);
}

void think(void)
{
    while (session_think(compositor_session(rig.compositor)))
        settle();
}

void explore_cottage(void)
{
    static const char keys[] = "n\ns\nn\ne\nse\nnw\nw\nu\ne\ne\nn\nn\nw\nw\ns\ns\nd\ne\nse\n";
    for (const char *key = keys; *key; key++) {
        read_on();
        think();
        type((char[]){ *key, 0 });
    }
    read_on();
    think();
}

bool shows(const char *text)
{
    const struct form *form = top_form();
    for (int i = 0; i < form->group.count; i++)
        if (strstr(label_of(&form->controls[i]), text))
            return true;
    return false;
}

pixman_image_t *picture(void)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    pixman_image_t *drawn = compositor_draw(rig.app->compositor, &damage);
    pixman_region32_fini(&damage);
    return drawn;
}

const char *story_text(void)
{
    static struct zm_buffer text;
    const struct screen *screen = session_screen(compositor_session(rig.compositor));
    zm_buffer_free(&text);
    for (int back = screen_lines_back(screen); back >= 0; back--) {
        for (const struct segment *s = line_first(screen_line_back(screen, back)); s->next;
             s = segment_next(s))
            utf8_append(&text, s->text, s->length);
        zm_buffer_append(&text, "\n", 1);
    }
    return utf8_string(&text);
}
