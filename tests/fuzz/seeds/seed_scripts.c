/* Seeds for the script, settings and debug targets. Those written here have every word of their
 * formats. */
#include "tests/fuzz/seeds/seeds.h"

static const char screens[] =
    "screens 1\nstory \"a.z5\"\nresources a.blb\nstart a.sav\nsize 20x5\nseed 2\nbudget 9\nstrict\n"
    "test keys\n> look\ntype \" a \"\nkey enter\nclick 1 2\nwait 50\nresize 30x6\n"
    "save one\nrestore one\nundo\nmask /[0-9]+/\nmask 1 1 2x2\n"
    "screen\n|A red 語e\u0301 | 3-5 red, 7-8 bold italic #102030 on blue\n"
    "region 1 1 2x1 text\n|ab|\nunmask\nhas upper \"fox\"\nlacks output /r(a|u)n/\n"
    "style reverse fixed \"A\"\nplayed 3 volume 8 times 2\nplaying nothing\nended\n"
    "room \"Hall\"\nroom 27\n"
    "test pixels\npixels 800x480\nfonts A 1.0\ndrawn 12 at 1 277 size 90x80 palette 2\nundrawn 13\n"
    "picture tolerance 2 strays 3 a.png\n";

/* The target calls its file "script", so these name a file that exists. */
static const char sharing[] =
    "screens 1\nevery test mask /[0-9]+/\nevery step lacks output \"error\"\nevery test > look\n"
    "every test commands script\ntest a\nseed 2\noutput\n|Dust.\n|\n|>\noutput styled\n"
    "|{bold}A{plain} {{\nstatus\n|Attic 1\ntest b\nevery step has \"a\"\ncommands \"script\"\n";
static const char loop[] = "screens 1\nevery test include script\ntest a\ninclude script\n";

static const char regtest[] =
    "** game: a.z5\n** interpreter: x -q\n** precommand: clock\n"
    "* a\n> prose\nfox\n!grue\n/(?P<v>o).*(?P=v)\n{count=2} he\n{status} {invert} {vital} first\n"
    ">{char} 0x20\n>{char} escape\n>{timer}\n>{mouse} 6 1\n>{arrange} 400 300\n"
    ">{fileref_prompt} s\n>{include} _b\n"
    "* _b\n>{line} idle\none run\n";

static const char hours[] = "opening-hours = Mon-Fri, Su: 9am to 5.30 pm, 20:00–2; Sat closed\n";

void sow_scripts(void)
{
    sow("script/screens", screens, sizeof screens - 1);
    sow("script/sharing", sharing, sizeof sharing - 1);
    sow("script/loop", loop, sizeof loop - 1);
    sow("script/regtest", regtest, sizeof regtest - 1);
    sow("script/utf-16", "\xFF\xFE*\0 \0a\0\r\0\n\0", 12);
    sow("settings/hours", hours, sizeof hours - 1);
    sow_copy("settings/config", SOURCE_DIR "/tests/fixtures/config-1-rest.ini");
    sow_copy("settings/panel", SOURCE_DIR "/tests/fixtures/panel-1.ini");
    sow_copy("settings/plays", SOURCE_DIR "/tests/fixtures/plays-1.csv");
    sow_copy("settings/days", SOURCE_DIR "/tests/fixtures/days-1.csv");
    sow_copy("debug/paths", BUILD_DIR "/tests/stories/debug/paths.dbg");
    sow_copy("script/overlap", SOURCE_DIR "/tests/screens/overlap.screens");
    sow_copy("script/contents", SOURCE_DIR "/tests/screens/contents.screens");
}
