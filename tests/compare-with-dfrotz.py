#!/usr/bin/env python3
"""Play stories in Millipoint and in dfrotz, and compare their text word for word.

FOLDER holds bare stories of any version, each with its commands beside it
in NAME.txt, one to a line. Only white space is ignored. The exit status is 1 if
any story differs or none was compared.

What Millipoint prints is compared with dfrotz's transcript. What dfrotz prints is
no use: it mixes in the upper window, and Debian's 2.54 leaves out bold and italic
text under every option. A story may send text to the transcript alone, as Inform
does for quote boxes; --transcripts compares such a story fairly.

With --sizes, every story and Blorb under FOLDER is played on five screens, for its
first 50 commands or else 50 common ones. A story fails if it stops or faults where
dfrotz plays on, or lacks a word of dfrotz's transcript. On each screen of cells, the
words are looked for in plain mode's output. On all five, they are looked for in
millipoint-test's transcript, if that has them at 80x24: unlike dfrotz it offers
colour and font 3, and some stories then say other things. A word is excused if
dfrotz plays on at that size and loses it too.

Two known differences are dfrotz's: it accepts a line longer than the story's buffer,
which Millipoint cuts short, and its stack overflows sooner.
"""

import argparse
import difflib
import re
import shutil
import struct
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

COLUMNS, ROWS = 80, 24  # What Millipoint tells a story when its output is a pipe.
PACKING = {1: 2, 2: 2, 3: 2, 4: 4, 5: 4, 6: 4, 7: 4, 8: 8}  # Bytes in a unit of packed address.
START, FLAGS_2_LOW, LENGTH, ROUTINES, SPARE = 0x06, 0x11, 0x1A, 0x28, 0x38  # In the header.
TRANSCRIPT = "transcript.scr"
CONTEXT, LONGEST = 6, 30  # Words shown before a difference, and of it.
BUDGET = "2000000000"  # Instructions in a turn. Inform 7 can exceed the default with "take all".
SCREENS = [("--size", "80x24"), ("--size", "40x20"), ("--size", "300x80"),
           ("--pixels", "800x480"), ("--pixels", "1920x1080")]
COMMANDS = ("", "", "no", "look", "inventory", "examine me", "north", "take all", "east", "look",
            "south", "wait", "west", "up", "open door", "down", "listen", "score", "northeast",
            "drop all", "southwest", "enter", "jump", "out", "xyzzy") * 2


class CannotCompare(Exception):
    pass


def with_transcript_on(original):
    """Return a copy of a story that starts a transcript before it does anything else.

    dfrotz 2.54 has no option for that. The copy starts in four spare bytes of the
    header, which call a routine added at the end, which calls the real start.
    """
    story = bytearray(original)
    if len(story) < 64 or story[0] not in PACKING:
        raise CannotCompare("not a story")
    unit = PACKING[story[0]]
    base = 8 * struct.unpack_from(">H", story, ROUTINES)[0] if story[0] in (6, 7) else 0
    start = struct.unpack_from(">H", story, START)[0]
    main = base + unit * start if story[0] == 6 else start - 1
    story += bytes(-len(story) % 8)
    added = len(story)
    if main % unit or main < base or added - base + 16 >= unit << 16:
        raise CannotCompare("cannot add the code that starts a transcript")

    def call(routine):
        return b"\xe0\x3f" + struct.pack(">H", (routine - base) // unit)

    story[SPARE : SPARE + 4] = call(added)  # Never returns, so has no store byte.
    output_stream_2 = b"\xf3\x7f\x02"
    storeb = bytes([0xE2, 0x57, 0, FLAGS_2_LOW, story[FLAGS_2_LOW] | 1])
    script_on = output_stream_2 if story[0] >= 3 else storeb
    no_locals, to_stack, quit_story = b"\x00", b"\x00", b"\xba"
    story += (no_locals + script_on + call(main) + to_stack + quit_story).ljust(16, b"\0")
    struct.pack_into(">H", story, START, (added - base) // unit if story[0] == 6 else SPARE)
    struct.pack_into(">H", story, LENGTH, len(story) // (8 if story[0] > 5 else unit))
    return story


def run(command, story, keys):
    """Play in an empty folder; return the complaint if it failed, the output and the transcript."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "story").write_bytes(story)
        (folder / "keys").write_text(keys, encoding="utf-8")
        done = subprocess.run([*command, "story"], input=keys.encode(), cwd=folder,
                              capture_output=True, timeout=60)
        script = (folder / TRANSCRIPT).read_bytes() if (folder / TRANSCRIPT).exists() else b""
    complaint = f"{Path(command[0]).name} exited {done.returncode}: ".encode() + done.stderr.strip()
    return [text.decode(errors="backslashreplace")
            for text in (complaint if done.returncode else b"", done.stdout, script)]


def play(command, story, keys, transcript):
    """Return the words of the transcript, or else of the output."""
    if transcript:
        story, keys = with_transcript_on(story), f"{TRANSCRIPT}\n{keys}"
    complaint, output, script = run(command, story, keys)
    if complaint and not complaint.endswith("EOT"):  # dfrotz's end of input.
        raise CannotCompare(complaint)
    return (script if transcript else output).split()


def dfrotz_command(options, columns=COLUMNS, rows=ROWS):
    """No MORE, warnings or wrapping in the transcript. Timers are offered, but too slow to fire."""
    seed = options.seed if options.dfrotz_seed is None else options.dfrotz_seed
    settings = f"-m -r sf0.0001 -Z 0 -S 0 -w {columns} -h {rows} -s {seed}"
    return [options.dfrotz, *settings.split()]


def excerpt(words):
    return " ".join(words[:LONGEST]) + (" ..." if len(words) > LONGEST else "")


def compare(path, options):
    """Print the verdict on one story; return whether it is the same in both."""
    story, keys = path.read_bytes(), path.with_suffix(".txt").read_text(encoding="utf-8")
    millipoint = [options.millipoint, "--plain", "--lower-only", "--seed", str(options.seed)]
    try:
        ours = play(millipoint, story, keys, options.transcripts)
        theirs = play(dfrotz_command(options), story, keys.replace("\\", "\\\\"), transcript=True)
        if not theirs:
            raise CannotCompare("dfrotz printed nothing")
    except (CannotCompare, OSError, subprocess.TimeoutExpired) as error:
        print(f"FAILED   {path.name}: {error}")
        return False
    if ours == theirs:
        print(f"same     {path.name}: {len(ours)} words")
        return True

    edits = difflib.SequenceMatcher(None, ours, theirs).get_opcodes()
    edits = [edit[1:] for edit in edits if edit[0] != "equal"]
    print(f"DIFFERS  {path.name}: {len(ours)} words, differences: {len(edits)}")
    for start, end, their_start, their_end in edits[: options.show]:
        print(f"    after word {start}: {excerpt(ours[max(0, start - CONTEXT) : start])}")
        print(f"        millipoint: {excerpt(ours[start:end])}")
        print(f"        dfrotz:     {excerpt(theirs[their_start:their_end])}")
    return False


def story_in(path):
    """Return a bare story, or the one in a Blorb."""
    data, at = path.read_bytes(), 12
    while data.startswith(b"FORM") and at + 8 <= len(data):
        kind, size = struct.unpack_from(">4sI", data, at)
        if kind == b"ZCOD":
            return data[at + 8 : at + 8 + size]
        at += 8 + size + size % 2
    return data


def words_in(text):
    """A lone letter is left out: it may be the interpreter's version."""
    return Counter(re.findall(r"[^\W\d_]{2,}", text.lower()))


def missing(words, text):
    """White space is ignored, since a narrow screen may break a long word."""
    joined = "".join(text.lower().split())
    return [word for word, count in (words - words_in(text)).items()
            if joined.count(word) < words[word]]


def in_step(story, lines, options):
    """Return lines that keep the two interpreters in step when a story wants a file.

    After asking for its name, dfrotz plays the keys left on the line before, and Millipoint
    drops them, so that line is cut short. Only dfrotz asks about a file that the story has
    named, so a line that leads to one is left out.
    """
    def questions(command, wording, typed):
        keys = "".join(f"{line}\n" for line in typed)
        return len(re.findall(wording, run(command, story, keys)[1]))

    def theirs(*typed):
        escaped = [line.replace("\\", "\\\\") for line in typed]
        return questions(dfrotz_command(options), r"Please enter a filename", escaped)

    def ours(*typed):
        plain = [options.millipoint, "--plain", "--seed", str(options.seed)]
        return questions(plain, r" file \[.*\]: ", typed)

    kept = []
    for line in lines:
        before = theirs(*kept)
        if theirs(*kept, line) > before:
            if ours(*kept, line) == ours(*kept):
                continue
            starts = (line[:length] for length in range(1, len(line)))
            line = next((start for start in starts if theirs(*kept, start) > before), line)
        kept.append(line)
    return kept


def screen_failures(path, story, lines, options):
    """Yield a line for each screen on which the story does worse than in dfrotz."""
    keys = "".join(f"{line}\n" for line in lines)
    escaped = keys.replace("\\", "\\\\")
    stopped, shown, script = run(dfrotz_command(options), story, escaped)
    plays_on, faults = stopped.endswith("EOT"), stopped and not stopped.endswith("EOT")
    words = words_in(script)
    if not words:
        yield None
    common = ["--seed", str(options.seed)]
    for blorb in (path.with_suffix(".blb"), path.with_suffix(".zblorb")):
        if blorb.is_file() and story[0] == 6:
            common += ["--resources", str(blorb.absolute())]
    snap = [f"{options.millipoint}-test", "snap", "--commands", "keys", "--budget", BUDGET, *common]
    for screen in SCREENS:
        complaint, picture, text = run([*snap, *screen], story, keys)
        if screen == SCREENS[0]:
            usual_words = words & words_in(text)
        results = [(screen[1], complaint, missing(usual_words, text))]
        if screen[0] == "--size":
            plain = [options.millipoint, "--plain", *common, *screen]
            complaint, text, _ = run(plain, story, keys)
            results.append((f"{screen[1]} plain", complaint, missing(words, text)))
        excused = Counter()
        if any(lost for _, _, lost in results):
            columns, rows = map(int, screen[1].split("x"))
            if screen[0] == "--pixels":
                columns, rows = COLUMNS, picture.count("\n") or ROWS
            command = dfrotz_command(options, min(columns, 255), rows)
            there, shown_there, script_there = run(command, story, escaped)
            if there == stopped:
                excused = words - words_in(script_there)
                excused += words_in(shown) - words_in(shown_there)
        for name, complaint, lost in results:
            lost = [word for word in lost if word not in excused]
            if complaint and (plays_on if "story ended" in complaint else not faults):
                yield f"{name}: {complaint}"
            elif lost:
                yield f"{name}: lacks {len(lost)} words: {excerpt(lost)}"


def try_sizes(path, story, options):
    """Print the verdict on one story; return whether it plays on every screen."""
    own = path.with_suffix(".txt")
    lines = own.read_text(errors="replace").splitlines() if own.is_file() else COMMANDS
    lines = list(lines[: len(COMMANDS)])
    try:
        story, lines = with_transcript_on(story), [TRANSCRIPT, *lines]
    except CannotCompare:
        pass  # Then only stops and faults can be seen.
    try:
        found = list(screen_failures(path, story, lines, options))
        if any(found) and (cut := in_step(story, lines, options)) != lines:
            found = list(screen_failures(path, story, cut, options))
    except (OSError, subprocess.TimeoutExpired) as error:
        found = [str(error)]
    failures = [line for line in found if line]
    note = " (no transcript from dfrotz, so no words were compared)" if None in found else ""
    verdict = "FAILED" if failures else "plays"
    print(f"{verdict:8} {path}{note}", *failures, sep="\n    ", flush=True)
    return not failures


def program(name):
    found = shutil.which(name) or shutil.which(name, path="/usr/games")
    if not found:
        raise argparse.ArgumentTypeError(f"cannot find {name}")
    return str(Path(found).absolute())


def main():
    built = Path(__file__).resolve().parent.parent / "build" / "millipoint"
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("folder", type=Path, metavar="FOLDER")
    add("--sizes", action="store_true", help="play every story on five screens")
    add("--seed", type=int, default=1, metavar="N", help="the seed for both (default: 1)")
    add("--dfrotz-seed", type=int, metavar="N", help="another for dfrotz, to see the test fail")
    add("--transcripts", action="store_true", help="use Millipoint's transcript, not its output")
    add("--show", type=int, default=3, metavar="N", help="differences shown a story (default: 3)")
    add("--millipoint", type=program, default=str(built), metavar="PROGRAM")
    add("--dfrotz", type=program, default="dfrotz", metavar="PROGRAM")
    options = parser.parse_args()

    if options.sizes:
        paths = sorted([*options.folder.rglob("*.z[1-8]"), *options.folder.rglob("*.zblorb")])
        distinct = {story_in(path): path for path in paths}
        results = [try_sizes(path, story, options) for story, path in distinct.items()]
    else:
        paths = sorted(options.folder.glob("*.z[1-8]"))
        results = [compare(path, options) for path in paths if path.with_suffix(".txt").is_file()]
    verdict = "play on every screen" if options.sizes else "are the same"
    print(f"{sum(results)} of {len(results)} stories {verdict}")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
