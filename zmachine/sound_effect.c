/* The sound_effect opcode (Standard 9). The playing is the host's. */
#include "zmachine/control_flow.h"

enum operand { NUMBER, EFFECT, VOLUME, ROUTINE };
enum effect { PREPARE = 1, START, STOP, FINISH_WITH };

static uint16_t operand_or(const struct zm_machine *zm, enum operand which, uint16_t otherwise)
{
    return (int)which < zm->operand_count ? zm->operands[which] : otherwise;
}

static struct zm_cue cue_from_operands(const struct zm_machine *zm)
{
    const uint16_t both = operand_or(zm, VOLUME, ZM_LOUDEST);
    const uint8_t volume = (uint8_t)both, plays = (uint8_t)(both >> 8);
    const bool is_late = zm->version >= 5;
    return (struct zm_cue){
        .number = zm->operands[NUMBER],
        .volume = volume < ZM_LOUDEST ? volume : ZM_LOUDEST,
        .plays = is_late && plays > 0 ? plays : 1,
        .routine = is_late ? operand_or(zm, ROUTINE, 0) : 0,
    };
}

/* Any other effect is let pass: The Lurking Horror asks for effect 8. */
void zm_op_sound_effect(struct zm_machine *zm)
{
    const struct zm_host *host = zm->setup.host;
    const uint16_t number = operand_or(zm, NUMBER, ZM_HIGH_BLEEP);
    const uint16_t effect = operand_or(zm, EFFECT, START);
    if (number == ZM_HIGH_BLEEP || number == ZM_LOW_BLEEP)
        host->bleep(zm->setup.context, number == ZM_HIGH_BLEEP);
    else if (effect == START && number != ZM_EVERY_SOUND && host->start_sound)
        host->start_sound(zm->setup.context, cue_from_operands(zm));
    else if ((effect == STOP || effect == FINISH_WITH) && host->stop_sound)
        host->stop_sound(zm->setup.context, number);
}
