"""Whole games, beside dfrotz and fizmo-console."""
import statistics

from measure import Failure, dfrotz, millipoint, peer, race, run

SHORT_MS, LONG_MS, PATIENCE_SECONDS, ROUNDS = 20, 100, 20, 9


def playable(options):
    """Each story with its commands."""
    yield options.story, options.commands
    for story in sorted(options.games.glob("*.z[1-8]")) if options.games else ():
        if story != options.story and story.with_suffix(".txt").is_file():
            yield story, story.with_suffix(".txt")


def fizmo(story, commands):
    """It has other random numbers, so a game may go another way. The end of input gives 255."""
    command = [peer("fizmo-console"), "--line-length", "80", "--disable-hyphenation", story]
    return command, commands, (0, 255), PATIENCE_SECONDS


def gets_through(entry):
    try:
        run(*entry)
    except Failure:
        return False
    return True


def target(dfrotz_ms):
    """A very short game measures little but the loading of libraries, so it has no target."""
    if dfrotz_ms < SHORT_MS:
        return None
    return 5 if dfrotz_ms > LONG_MS else 1


def games(options, report):
    print("Whole games: dfrotz's CPU time over ours")
    ratios = []
    for story, path in playable(options):
        commands = path.read_text()
        if not gets_through((dfrotz(story), commands, (0,), PATIENCE_SECONDS)):
            print(f"  {story.name:<28}dfrotz cannot play it")
            continue
        entries = [(millipoint(options, story), commands), (dfrotz(story), commands)]
        try:
            results = race(*entries, fizmo(story, commands), rounds=ROUNDS)
        except Failure:  # fizmo crashes or never ends in some games, and not in every round.
            results = race(*entries, rounds=ROUNDS)
        ours, theirs, *others = (seconds * 1000 for _, seconds in results)
        least = target(theirs)
        if least is not None:
            ratios.append(theirs / ours)
        report.line(story.name, theirs / ours, "x", least=least,
                    detail=f"{theirs:.1f} ms / {ours:.1f} ms" +
                    "".join(f"; fizmo {other / ours:.1f} x" for other in others))
    if len(ratios) > 1:
        report.line("geometric mean", statistics.geometric_mean(ratios), "x", least=1)
