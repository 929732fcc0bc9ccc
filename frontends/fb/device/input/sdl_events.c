#include "frontends/fb/device/input/sdl_events.h"

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/device/input/key_chord.h"

/* clang-format off */
static uint32_t named_key(SDL_Keycode code)
{
    if (code >= SDLK_F1 && code <= SDLK_F12)
        return PRESS_F1 + (uint32_t)(code - SDLK_F1);
    switch (code) {
    case SDLK_RETURN:   case SDLK_KP_ENTER:  return PRESS_ENTER;
    case SDLK_UP:       case SDLK_KP_8:      return PRESS_UP;
    case SDLK_DOWN:     case SDLK_KP_2:      return PRESS_DOWN;
    case SDLK_LEFT:     case SDLK_KP_4:      return PRESS_LEFT;
    case SDLK_RIGHT:    case SDLK_KP_6:      return PRESS_RIGHT;
    case SDLK_HOME:     case SDLK_KP_7:      return PRESS_HOME;
    case SDLK_END:      case SDLK_KP_1:      return PRESS_END;
    case SDLK_PAGEUP:   case SDLK_KP_9:      return PRESS_PAGE_UP;
    case SDLK_PAGEDOWN: case SDLK_KP_3:      return PRESS_PAGE_DOWN;
    case SDLK_DELETE:   case SDLK_KP_PERIOD: return PRESS_DELETE;
    case SDLK_BACKSPACE:                     return PRESS_BACKSPACE;
    case SDLK_TAB:                           return PRESS_TAB;
    case SDLK_ESCAPE:                        return PRESS_ESCAPE;
    default:                                 return 0;
    }
}
/* clang-format on */

/* The character of a chord. A layout with no Latin letters borrows those of a US keyboard. */
static uint32_t chord_character(const SDL_Keysym *key)
{
    if (key->sym >= ' ' && key->sym <= '~')
        return (uint32_t)key->sym;
    if (key->scancode >= SDL_SCANCODE_A && key->scancode <= SDL_SCANCODE_Z)
        return 'a' + (uint32_t)(key->scancode - SDL_SCANCODE_A);
    if (key->scancode == SDL_SCANCODE_0 || key->sym == SDLK_KP_0)
        return '0';
    return key->sym == SDLK_KP_PLUS ? '+' : key->sym == SDLK_KP_MINUS ? '-' : 0;
}

/* Characters are left to arrive as text, which has been through dead keys and input methods. The
 * right Alt may be AltGr, so it is no part of a chord. */
static void press_key(struct sdl_input *input, const SDL_Keysym *key)
{
    const bool is_digit =
        key->mod & KMOD_NUM && key->sym >= SDLK_KP_1 && key->sym <= SDLK_KP_PERIOD;
    struct key_chord chord = { is_digit ? 0 : named_key(key->sym), key->mod & KMOD_CTRL,
                               key->mod & KMOD_LALT };
    if (chord.key == PRESS_TAB && key->mod & KMOD_SHIFT)
        chord.key = PRESS_SHIFT_TAB;
    input->in_chord = chord.ctrl || chord.alt;
    if (input->in_chord && !chord.key)
        chord.key = chord_character(key);
    const bool on_keypad = !is_digit && key->sym >= SDLK_KP_1 && key->sym <= SDLK_KP_0;
    event_queue_push(&input->events,
                     on_keypad ? key_chord_keypad_event(chord, (key->sym - SDLK_KP_1 + 1) % 10)
                               : key_chord_event(chord));
}

static void point(struct sdl_input *input, enum event_kind kind, int x, int y)
{
    cursor_place(&input->cursor, (x + 0.5) / input->width, (y + 0.5) / input->height);
    event_queue_push(&input->events, cursor_event(&input->cursor, kind, false));
}

static void turn_wheel(struct sdl_input *input, int notches)
{
    struct event event = cursor_event(&input->cursor, notches ? EVENT_WHEEL : EVENT_NONE, false);
    event.amount = notches;
    event_queue_push(&input->events, event);
}

void sdl_input_feed(struct sdl_input *input, const SDL_Event *event)
{
    switch (event->type) {
    case SDL_QUIT:
        event_queue_push(&input->events, (struct event){ .kind = EVENT_QUIT });
        break;
    case SDL_KEYDOWN:
        press_key(input, &event->key.keysym);
        break;
    case SDL_KEYUP:
        input->in_chord = false;
        break;
    case SDL_TEXTINPUT:
        if (!input->in_chord)
            event_queue_push_text(&input->events, event->text.text);
        break;
    case SDL_MOUSEMOTION:
        point(input, EVENT_MOVE, event->motion.x, event->motion.y);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        if (event->button.button == SDL_BUTTON_LEFT)
            point(input, event->button.state == SDL_PRESSED ? EVENT_DOWN : EVENT_UP,
                  event->button.x, event->button.y);
        break;
    case SDL_MOUSEWHEEL:
        turn_wheel(input, event->wheel.y);
        break;
    default:
        break;
    }
}
