#!/usr/bin/env python3
"""Measures Millipoint beside its yardsticks. Every time is a ratio from one run."""
import argparse
import os
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

import trials
from games import games
from measure import (Failure, Report, dfrotz, median_pair, millipoint, peak_megabytes, race, run,
                     samples_of)
from terminal import picker, terminal

SOURCE = Path(__file__).resolve().parents[2]
DEMO = "docs/demo/demo.z5"
CHECKSUMS = {"sieve": -19284, "calls": -8802, "objects": -26368, "text": -4820, "scroll": 20000}


def workloads(options, report):
    print("Speed: dfrotz's CPU time over ours")
    story = options.build / "tests/bench/workloads.z5"
    ratios = []
    for name, checksum in CHECKSUMS.items():
        commands = f"{name}\nquit\n"
        results = race((dfrotz(story), commands), (millipoint(options, story), commands))
        for who, (output, _) in zip(("dfrotz", "millipoint"), results):
            if f"checksum {checksum}\n" not in output:
                raise Failure(f"{who} did not give the checksum {checksum} for {name}")
        (_, theirs), (_, ours) = results
        ratios.append(theirs / ours)
        report.line(name, ratios[-1], "x", least=2, detail=f"{theirs:.3f} s / {ours:.3f} s")
    report.line("geometric mean", statistics.geometric_mean(ratios), "x", least=6)


def memory(options, report):
    print("Peak resident memory")
    peak = peak_megabytes(millipoint(options, options.story), options.commands.read_text())
    report.line(options.story.name, peak, "MB", most=10)


def drawing(options, report):
    print("Drawing at 1920x1080: time over one memcpy of a frame")
    command = [options.build / "tests/bench/draw", options.story]
    commands = options.commands.read_text()
    output, _ = run(command, commands)
    figures = {name: float(value) for name, value in map(str.split, output.splitlines())}
    copy = figures["copy"]
    for name, what, most in (("page", "a full page", 6), ("scroll", "a one-line scroll", 3)):
        report.line(what, figures[name] / copy, "x", most=most,
                    detail=f"{figures[name]:.3f} ms / {copy:.3f} ms")
    report.line("lines sent for a character", figures["lines"], "", most=1)
    report.line("memory beyond the frames", peak_megabytes(command, commands) - figures["frames"],
                "MB", most=16)


def regress(options, report):
    print("Checking every screen: our CPU time over dfrotz's, merely to print")
    tester = options.build / "millipoint-test"
    with tempfile.TemporaryDirectory() as folder:
        test = Path(folder) / "game.screens"
        run([tester, "record", options.story, "--commands", options.commands, "-o", test])
        screens = test.read_text().count("\nscreen\n")
        (_, theirs), (_, ours) = race((dfrotz(options.story), options.commands.read_text()),
                                      ([tester, "run", test], ""), rounds=15)
    report.line(f"{options.story.name}, {screens} screens", ours / theirs, "x", most=1,
                detail=f"{ours * 1000:.1f} ms / {theirs * 1000:.1f} ms")


def long_play(options, report):
    print("Long play: after 100,000 turns over after 10,000")
    samples = samples_of([options.build / "tests/bench/long-play", options.build / DEMO])
    figures = {name: statistics.median(values) for name, values in samples.items()}
    for name, what, unit, most in (("memory", "resident memory", "MB", 1.05),
                                   ("turn", "time per turn", "ms", 1.15)):
        late, early = figures[f"late-{name}"], figures[f"early-{name}"]
        report.line(what, late / early, "x", most=most,
                    detail=f"{late:.3f} {unit} / {early:.3f} {unit}")
    report.line("autosave, full scrollback", figures["autosave"], "ms", most=50,
                detail=f"{figures['autosave-bytes'] / 1024:.0f} KB")


def growth(options, report):
    print("Growth: the cost of ten times as much")
    turns = [(millipoint(options, options.build / DEMO), "look\ninventory\n" * count)
             for count in (2000, 20000)]
    few, many = median_pair([run(*entry)[1] for entry in turns] for _ in range(9))
    samples = samples_of([options.build / "tests/bench/growth"])
    rows = [("turns, time", few * 1000, many * 1000, "ms", 11),
            ("turns, memory", *(peak_megabytes(*entry) for entry in turns), "MB", 1.1)]
    for what, name, unit, most in (("output, time", "output", "ms", 11),
                                   ("output, memory", "memory", "MB", 1.1),
                                   ("scrollback, time", "scrollback", "ms", 11)):
        pair = median_pair(zip(samples[f"small-{name}"], samples[f"large-{name}"]))
        rows.append((what, *pair, unit, most))
    for what, small, large, unit, most in rows:
        report.line(what, large / small, "x", most=most,
                    detail=f"{large:.2f} {unit} / {small:.2f} {unit}")


def sheet_costs(options, folder, rows):
    """Takes a sheet of ten columns through each conversion. Returns their seconds and megabytes."""
    text = "".join(f"Story {row},Author {row % 97},{1977 + row % 48},{row / 8},{row * 7919},"
                   f'"Part {row}, in which little happens",,-{row + 1},s{row}.z5,yes\r\n'
                   for row in range(rows)).encode()
    (folder / "in.csv").write_bytes(text)
    costs = {}
    for what, source, target in (("CSV to Isis", "in.csv", "out.isis"),
                                 ("Isis to CSV", "out.isis", "out.csv"),
                                 ("Isis to JSON", "out.isis", "out.json")):
        command = [options.build / "millipoint-file", "convert", "--force", folder / source,
                   folder / target]
        costs[what] = race((command, ""))[0][1], peak_megabytes(command)
    if (folder / "out.csv").read_bytes() != text:
        raise Failure(f"a sheet of {rows} rows did not come back from Isis as it went in")
    return costs


def sheets(options, report):
    print("Converting sheets: the cost of 10,000 rows over that of 2,500")
    with tempfile.TemporaryDirectory() as folder:
        small, large = (sheet_costs(options, Path(folder), rows) for rows in (2500, 10000))
    for what in large:
        for cost, unit, few, many in zip(("time", "memory"), ("s", "MB"), small[what], large[what]):
            report.line(f"{what}, {cost}", many / few, "x", most=6,
                        detail=f"{many:.3f} {unit} / {few:.3f} {unit}")


def stock_shelf(options, folder, count):
    """Copies of the story, with a row of the catalogue for each."""
    folder.mkdir()
    for number in range(count):
        shutil.copy(options.story, folder / f"{number}.z5")
    (folder / "catalogue.csv").write_text("file,title,author,blurb\n" + "".join(
        f"{number}.z5,The Tale of Room {number},Anonymous,{'Little happens. ' * 12}\n"
        for number in range(count)))
    return [options.build / "tests/bench/shelf", folder], ""


def shelf(options, report):
    print("A kiosk's first page: the time with 1,000 stories over that with 10")
    with tempfile.TemporaryDirectory() as folder:
        shelves = [stock_shelf(options, Path(folder) / str(count), count) for count in (10, 1000)]
        (_, few), (_, many) = race(*shelves, rounds=7)
    report.line("from start-up", many / few, "x", most=2,
                detail=f"{many * 1000:.0f} ms / {few * 1000:.0f} ms")


PARTS = {"workloads": workloads, "games": games, "terminal": terminal, "growth": growth,
         "memory": memory, "drawing": drawing, "regress": regress, "long-play": long_play,
         "sheets": sheets, "shelf": shelf, "picker": picker, "trials": trials.costs,
         "echo": trials.echo}


def existing(name):
    if not Path(name).exists():
        raise argparse.ArgumentTypeError(f"{name}: no such file")
    return Path(name).resolve()


def main():
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("build", type=existing, help=argparse.SUPPRESS)
    parser.add_argument("--only", choices=PARTS, action="append", help="measure just this part")
    parser.add_argument("--play", nargs=2, type=existing, metavar=("STORY", "COMMANDS"),
                        help="the game to measure real play with, in place of the demo")
    parser.add_argument("--games", type=existing, metavar="FOLDER",
                        help="more games to time: each NAME.zN with its commands in NAME.txt")
    options = parser.parse_args()
    options.story, options.commands = options.play or (options.build / DEMO,
                                                       SOURCE / "docs/demo/walkthrough.txt")
    # Cores differ in speed, on a shared machine above all, so everything runs on the same one.
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    report = Report()
    try:
        for name in options.only or PARTS:
            PARTS[name](options, report)
    except Failure as failure:
        sys.exit(f"bench: {failure}")
    sys.exit(1 if report.missed else 0)


if __name__ == "__main__":
    main()
