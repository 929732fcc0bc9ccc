/* Tries several commands from the same starting point.
 *
 *     cc explore.c $(pkg-config --cflags --libs millipoint) -o explore
 *     ./explore story.z5 north "take lamp" */
#include <millipoint.h>
#include <stdio.h>
#include <stdlib.h>

enum { BUDGET = 100000000 };

static int fail(struct millipoint *game, const char *story)
{
    fprintf(stderr, "%s: %s\n", story, game ? millipoint_error(game) : "out of memory");
    millipoint_close(game);
    return EXIT_FAILURE;
}

int main(int argc, char **argv)
{
    static char story[16 << 20];
    FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
    if (!file) {
        fputs("usage: explore STORY [COMMAND...]\n", stderr);
        return EXIT_FAILURE;
    }
    size_t size = fread(story, 1, sizeof story, file);
    fclose(file);

    struct millipoint *game = millipoint_open(story, size, 80, 24, 1);
    for (int page = 0; game && page < 20; page++) /* Past any "press a key". */
        if (millipoint_run(game, BUDGET) == MILLIPOINT_WANTS_KEY)
            millipoint_send(game, " ");
    void *start = game ? millipoint_copy_state(game, &size) : NULL;
    if (!start)
        return fail(game, argv[1]);
    printf("%s", millipoint_screen(game));

    for (int i = 2; i < argc; i++) {
        millipoint_restore_state(game, start, size);
        millipoint_send(game, argv[i]);
        millipoint_run(game, BUDGET);
        printf("--- %s\n%s\n", argv[i], millipoint_text(game));
    }
    free(start);
    millipoint_close(game);
    return EXIT_SUCCESS;
}
