"""What it costs to try commands unseen."""
import os
import select
import statistics
import time

from games import playable
from measure import Failure, median_pair, samples_of
from terminal import TURNS, Terminal

KEY, RUB_OUT = b"%", b"\x7f"
MIN_KEYS, KEYS_PER_TURN, PLAYS = 20, 5, 5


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


def rub_out(screen, count):
    """Waits for the answer, since a key that came before it would restore the line unechoed."""
    os.write(screen.master, RUB_OUT * count)
    select.select([screen.master], [], [], 10)
    screen.read()


def time_echoes(options, settings=None):
    """Types keys from the moment that each prompt shows, and one more when the program has gone to
    sleep. A key was typed during trials if the program is still at work after it has echoed.
    Yields each turn's first key, those typed during trials, and the last."""
    with Terminal(options.build / "millipoint", ["--seed", "1"], options.story, settings) as screen:
        screen.read(until=b">")
        for command in options.commands.read_text().splitlines()[:TURNS]:
            screen.press(command)
            os.write(screen.master, b"\r")
            while b"MORE" in read_until(screen, b">", b"MORE"):
                os.write(screen.master, b" ")
            keys, asleep = [], False
            while len(keys) < KEYS_PER_TURN and not asleep:
                keys.append(seconds_to_echo(screen))
                asleep = screen.is_asleep()
            rub_out(screen, len(keys))
            yield keys[0], keys[:-1] if asleep else keys, seconds_to_echo(screen)
            rub_out(screen, 1)


def echo(options, report):
    print("A key's echo in a terminal: the median time during trials over that without")
    during, usual, first, first_without = [], [], [], []
    for _ in range(PLAYS):
        # A turn's first key also waits for the autosave's snapshot. So it is compared with the
        # first key of the same turn in a game that has no trials.
        plays = [list(time_echoes(options, settings)) for settings in (None, "map = no\n")]
        for (_, keys, last), (without, _, _) in zip(*plays):
            during += keys
            usual.append(last)
            if keys:
                first.append(keys[0])
                first_without.append(without)
    if len(during) < MIN_KEYS:
        raise Failure(f"only {len(during)} keys were typed during trials")
    for what, times, yardstick in ((f"{len(during)} keys", during, usual),
                                   ("the first of each turn", first, first_without)):
        slow, quick = statistics.median(times), statistics.median(yardstick)
        report.line(what, slow / quick, "x", most=2,
                    detail=f"{slow * 1000:.3f} ms / {quick * 1000:.3f} ms")
