#include "tests/frontends/common/sound/audio_recording.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

struct audio_recording heard;

void record_with(const char *driver)
{
    setenv("SDL_AUDIODRIVER", driver, 1);
    setenv("SDL_DISKAUDIOFILE", RECORDING, 1);
    setenv("SDL_DISKAUDIODELAY", "5", 1); /* Some four times life. */
}

static void listen_again(void)
{
    FILE *file = fopen(RECORDING, "rb");
    ck_assert_ptr_nonnull(file);
    heard.length = heard.peak = 0;
    int count = 0;
    for (struct frame frame; count < MAX_FRAMES && fread(&frame, sizeof frame, 1, file) == 1;) {
        if (frame.left != 0)
            heard.length = count + 1;
        if (heard.length > 0)
            heard.frames[count++] = frame;
        if (abs(frame.left) > heard.peak)
            heard.peak = abs(frame.left);
    }
    heard.silence_after = count - heard.length;
    fclose(file);
}

bool has_fallen_silent(void)
{
    listen_again();
    return heard.silence_after > FRAMES;
}

bool has_lasted(int frames)
{
    listen_again();
    return heard.length > frames;
}

static bool is_recording(const char *process)
{
    char folder[300];
    snprintf(folder, sizeof folder, "/proc/%s/fd", process);
    struct stat wanted, found;
    DIR *files = stat(RECORDING, &wanted) == 0 ? opendir(folder) : NULL;
    bool has_it = false;
    for (const struct dirent *file; files && !has_it && (file = readdir(files));)
        has_it = fstatat(dirfd(files), file->d_name, &found, 0) == 0 &&
                 found.st_dev == wanted.st_dev && found.st_ino == wanted.st_ino;
    if (files)
        closedir(files);
    return has_it;
}

static pid_t find_below(pid_t parent)
{
    char path[64], child[16];
    snprintf(path, sizeof path, "/proc/%d/task/%d/children", parent, parent);
    FILE *children = fopen(path, "r");
    pid_t worker = 0;
    while (children && worker == 0 && fscanf(children, "%15s", child) == 1)
        worker = is_recording(child) ? atoi(child) : find_below(atoi(child));
    if (children)
        fclose(children);
    return worker;
}

pid_t find_worker(void)
{
    return find_below(getpid());
}
