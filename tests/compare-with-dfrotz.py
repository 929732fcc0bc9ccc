#!/usr/bin/env python3
"""Play stories in Millipoint and in dfrotz, and compare their text word for word.

FOLDER holds bare stories of versions 1-5 and 8, each with its commands beside it
in NAME.txt, one to a line. Only white space is ignored. The exit status is 1 if
any story differs or none was compared.

What Millipoint prints is compared with dfrotz's transcript. What dfrotz prints is
no use: it mixes in the upper window, and Debian's 2.54 leaves out bold and italic
text under every option. A story may send text to the transcript alone, as Inform
does for quote boxes; --transcripts compares such a story fairly.

Two known differences are dfrotz's: it accepts a line longer than the story's buffer,
which Millipoint cuts short, and its stack overflows sooner.
"""

import argparse
import difflib
import shutil
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

COLUMNS, ROWS = 80, 24  # What Millipoint tells a story when its output is a pipe.
PACKING = {1: 2, 2: 2, 3: 2, 4: 4, 5: 4, 8: 8}  # Bytes in a unit of packed address.
START, FLAGS_2_LOW, LENGTH, SPARE = 0x06, 0x11, 0x1A, 0x38  # In the header.
TRANSCRIPT = "transcript.scr"
CONTEXT, LONGEST = 6, 30  # Words shown before a difference, and of it.


class CannotCompare(Exception):
    pass


def with_transcript_on(original):
    """Return a copy of a story that starts a transcript before it does anything else.

    dfrotz 2.54 has no option for that. The copy starts in four spare bytes of the
    header, which call a routine added at the end, which calls the real start.
    """
    story = bytearray(original)
    if len(story) < 64 or story[0] not in PACKING:
        raise CannotCompare("not a story of version 1-5 or 8")
    unit = PACKING[story[0]]
    main = struct.unpack_from(">H", story, START)[0] - 1
    story += bytes(-len(story) % unit)
    if main % unit or len(story) + 16 >= unit << 16:
        raise CannotCompare("cannot add the code that starts a transcript")

    def call(routine):
        return b"\xe0\x3f" + struct.pack(">H", routine // unit)

    story[SPARE : SPARE + 4] = call(len(story))  # Never returns, so has no store byte.
    output_stream_2 = b"\xf3\x7f\x02"
    storeb = bytes([0xE2, 0x57, 0, FLAGS_2_LOW, story[FLAGS_2_LOW] | 1])
    script_on = output_stream_2 if story[0] >= 3 else storeb
    no_locals, to_stack, quit_story = b"\x00", b"\x00", b"\xba"
    story += (no_locals + script_on + call(main) + to_stack + quit_story).ljust(16, b"\0")
    struct.pack_into(">H", story, START, SPARE)
    struct.pack_into(">H", story, LENGTH, len(story) // unit)
    return story


def play(command, story, keys, transcript):
    """Play in an empty folder; return the words of the transcript, or else of the output."""
    if transcript:
        story, keys = with_transcript_on(story), f"{TRANSCRIPT}\n{keys}"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "story").write_bytes(story)
        done = subprocess.run([*command, "story"], input=keys.encode(), cwd=folder,
                              capture_output=True, timeout=60)
        complaint = done.stderr.decode(errors="replace").strip()
        if done.returncode != 0 and not complaint.endswith("EOT"):  # dfrotz's end of input.
            raise CannotCompare(f"{Path(command[0]).name} exited {done.returncode}: {complaint}")
        text = (folder / TRANSCRIPT).read_bytes() if transcript else done.stdout
    return text.decode(errors="backslashreplace").split()


def excerpt(words):
    return " ".join(words[:LONGEST]) + (" ..." if len(words) > LONGEST else "")


def compare(path, options):
    """Print the verdict on one story; return whether it is the same in both."""
    story, keys = path.read_bytes(), path.with_suffix(".txt").read_text(encoding="utf-8")
    dfrotz_seed = options.seed if options.dfrotz_seed is None else options.dfrotz_seed
    millipoint = [options.millipoint, "--plain", "--lower-only", "--seed", str(options.seed)]
    # No MORE, timers, warnings or wrapping in the transcript. Its input takes \ as an escape.
    settings = f"-m -r sf0 -Z 0 -S 0 -w {COLUMNS} -h {ROWS} -s {dfrotz_seed}"
    dfrotz = [options.dfrotz, *settings.split()]
    try:
        ours = play(millipoint, story, keys, options.transcripts)
        theirs = play(dfrotz, story, keys.replace("\\", "\\\\"), transcript=True)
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
    add("--seed", type=int, default=1, metavar="N", help="the seed for both (default: 1)")
    add("--dfrotz-seed", type=int, metavar="N", help="another for dfrotz, to see the test fail")
    add("--transcripts", action="store_true", help="use Millipoint's transcript, not its output")
    add("--show", type=int, default=3, metavar="N", help="differences shown a story (default: 3)")
    add("--millipoint", type=program, default=str(built), metavar="PROGRAM")
    add("--dfrotz", type=program, default="dfrotz", metavar="PROGRAM")
    options = parser.parse_args()

    stories = sorted(options.folder.glob("*.z[1-8]"))
    results = [compare(path, options) for path in stories if path.with_suffix(".txt").is_file()]
    print(f"{sum(results)} of {len(results)} stories are the same")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
