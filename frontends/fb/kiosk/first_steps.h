/* How to play, as a story of three moves: take a way, touch a word, and choose what to do. */
#pragma once

#include "frontends/fb/player/form.h"

/* Fills an empty form with a dialog. The first step is 0, and DO_FIRST_STEP gives the next. */
void first_steps_form(struct form *form, int step);
