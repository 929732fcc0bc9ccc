#include "zmachine/story/foreign_files.h"

#include <string.h>

#define NOT_A_STORY(what, advice) what ", not a Z-machine story; " advice
#define ARCHIVE(what) NOT_A_STORY(what, "unpack it and open the story inside")

static const char glulx[] = NOT_A_STORY("a Glulx game", "play it with Glulxe or Git");
static const char tads[] = NOT_A_STORY("a TADS game", "play it with QTads or FrobTADS");

struct foreign_kind {
    const char *mark, *description;
};

/* None starts with a byte that could be a story's version. */
static const struct foreign_kind signatures[] = {
    { "Glul", glulx },
    { "TADS2 bin", tads },
    { "T3-image", tads },
    { "PK\3\4", ARCHIVE("a ZIP archive") },
    { "PK\5\6", NOT_A_STORY("an empty ZIP archive", "download it again") },
    { "\x1F\x8B", ARCHIVE("a gzip archive") },
    { "7z\xBC\xAF", ARCHIVE("a 7-Zip archive") },
    { "Rar!", ARCHIVE("a RAR archive") },
    { "%PDF", NOT_A_STORY("a PDF document", "open the story file that came with it") },
    { "version https://git-lfs", NOT_A_STORY("a Git LFS pointer", "fetch it with git lfs pull") },
};

static const struct foreign_kind blorb_games[] = {
    { "GLUL", glulx },
    { "TAD2", tads },
    { "TAD3", tads },
    { "ADRI", NOT_A_STORY("an ADRIFT game", "play it with an ADRIFT runner") },
    { "HUGO", NOT_A_STORY("a Hugo game", "play it with Hugor or Gargoyle") },
};

/* Only the printable ASCII counts, so a byte-order mark, UTF-16 and blank lines do not matter. */
static bool is_web_page(const uint8_t *file, size_t size)
{
    static const char *const tags[] = { "<!doctypehtml", "<html", "<head", "<body", "<script" };
    enum { ENOUGH = 1024 };
    char text[ENOUGH + 1] = "";
    for (size_t i = 0, length = 0; i < size && i < ENOUGH; i++)
        if (file[i] > ' ' && file[i] <= '~')
            text[length++] = (char)(file[i] >= 'A' && file[i] <= 'Z' ? file[i] | 0x20 : file[i]);
    for (size_t i = 0; text[0] == '<' && i < sizeof tags / sizeof *tags; i++)
        if (strstr(text, tags[i]))
            return true;
    return false;
}

const char *foreign_file(const uint8_t *file, size_t size)
{
    if (iff_is_form(file, size, "IFZS"))
        return "a saved game, not a story; open its story and restore it from there";
    if (iff_is_form(file, size, "MPSS"))
        return "an autosave, not a story; open its story, which resumes by itself";
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const size_t length = strlen(signatures[i].mark);
        if (size >= length && memcmp(file, signatures[i].mark, length) == 0)
            return signatures[i].description;
    }
    return is_web_page(file, size)
               ? NOT_A_STORY("a web page", "go back to it and download the story that it links to")
               : NULL;
}

const char *foreign_game(const struct iff_chunk *game)
{
    for (size_t i = 0; i < sizeof blorb_games / sizeof *blorb_games; i++)
        if (iff_has_id(game, blorb_games[i].mark))
            return blorb_games[i].description;
    return "a Blorb whose game is not a Z-machine story; try Gargoyle, which plays many kinds";
}
