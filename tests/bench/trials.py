"""What it costs to try commands unseen."""
import os
import select
import statistics
import time

from games import playable
from measure import Failure, median_pair, samples_of
from terminal import TURNS, Terminal

KEY, RUB_OUT = b"%", "\x7f"
MIN_KEYS, KEYS_PER_TURN, PLAYS = 20, 5, 2


def costs(options, report):
    samples = {story.name: samples_of([options.build / "tests/bench/trials", story],
                                      path.read_text()) for story, path in playable(options)}
    for title, yardstick, name, most in (
            ("A checkpoint and a rollback: time over one memcpy of dynamic memory",
             "copy", "checkpoint", 4),
            ("A trial: time over that of its turn alone", "turn", "trial", 1.2)):
        print(title)
        for story, figures in samples.items():
            least, ours = median_pair(zip(figures[yardstick], figures[name]))
            report.line(story, ours / least, "x", most=most,
                        detail=f"{ours:.2f} us / {least:.2f} us")


def read_until(screen, *endings):
    """Returns as soon as one of them comes, where Terminal.read() would wait for trials to end."""
    sent = b""
    while not any(ending in sent for ending in endings):
        if not select.select([screen.master], [], [], 10)[0]:
            raise Failure(f"millipoint hung, after sending {sent[-200:]}")
        sent += os.read(screen.master, 65536)
    return sent


def seconds_to_echo(screen):
    began = time.perf_counter()
    os.write(screen.master, KEY)
    read_until(screen, KEY)
    return time.perf_counter() - began


def time_echoes(options, first, during, usual):
    """Types keys from the moment that each prompt shows, and one more when the program has gone to
    sleep. A key was typed during trials if the program is still at work after it has echoed."""
    with Terminal(options.build / "millipoint", ["--seed", "1"], options.story) as screen:
        screen.read(until=b">")
        for command in options.commands.read_text().splitlines()[:TURNS]:
            screen.press(command)
            os.write(screen.master, b"\r")
            while b"MORE" in read_until(screen, b">", b"MORE"):
                os.write(screen.master, b" ")
            for typed in range(1, KEYS_PER_TURN + 1):
                seconds = seconds_to_echo(screen)
                if screen.is_asleep():
                    break
                during.append(seconds)
                if typed == 1:
                    first.append(seconds)
            screen.press(RUB_OUT * typed)
            usual.append(seconds_to_echo(screen))
            screen.press(RUB_OUT)


def echo(options, report):
    print("A key's echo in a terminal: the median time during trials over the usual one")
    first, during, usual = [], [], []
    for _ in range(PLAYS):
        time_echoes(options, first, during, usual)
    if len(during) < MIN_KEYS:
        raise Failure(f"only {len(during)} keys were typed during trials")
    # A turn's first key also waits for the autosave's snapshot, with or without trials.
    for what, times, most in ((f"{len(during)} keys", during, 2),
                              ("the first of each turn", first, None)):
        slow, quick = statistics.median(times), statistics.median(usual)
        report.line(what, slow / quick, "x", most=most,
                    detail=f"{slow * 1000:.3f} ms / {quick * 1000:.3f} ms")
