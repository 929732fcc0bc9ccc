"""Timing programs, and holding the results to their targets."""
import os
import resource
import shutil
import subprocess
import tempfile

ROUNDS = 5


class Failure(Exception):
    """A program that was to be measured did not do its job."""


def peer(name):
    return shutil.which(name) or f"/usr/games/{name}"


def dfrotz(story):
    return [peer("dfrotz"), "-m", "-q", "-s", "1", "-w", "80", "-h", "24", story]


def millipoint(options, story):
    return [options.build / "millipoint", "--plain", "--seed", "1", "--size", "80x24", story]


def run(command, commands="", statuses=(0,), patience=600):
    """Runs a program in an empty folder. Returns its output and the CPU seconds that it took."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as output:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        try:
            result = subprocess.run(command, input=commands.encode(), stdout=output,
                                    stderr=subprocess.PIPE, cwd=folder, check=False,
                                    env={**os.environ, "LC_ALL": "C.UTF-8", "HOME": folder,
                                         "XDG_DATA_HOME": folder, "XDG_CONFIG_HOME": folder},
                                    timeout=patience)
        except subprocess.TimeoutExpired:
            raise Failure(f"{command[0]} did not end in {patience} seconds") from None
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        output.seek(0)
        text = output.read().decode(errors="replace")
    if result.returncode not in statuses:
        raise Failure(f"{command[0]} ended with status {result.returncode}: "
                      f"{result.stderr.decode(errors='replace').strip() or text[-500:]}")
    return text, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def race(*entries, rounds=ROUNDS):
    """Calls run with each entry in turn, several times over, so that all meet the same load.
    Returns each one's output and best time."""
    results = [[run(*entry) for entry in entries] for _ in range(rounds)]
    return [min(runs, key=lambda result: result[1]) for runs in zip(*results)]


def median_pair(rounds):
    """The (small, large) with the median ratio. Best times would favour the short runs, which fit
    more easily into a quiet moment of the machine."""
    pairs = sorted(rounds, key=lambda pair: pair[1] / pair[0])
    return pairs[len(pairs) // 2]


def samples_of(command, commands=""):
    """Runs a program that prints a name and a figure on each line. Returns each name's figures."""
    samples = {}
    for name, value in map(str.split, run(command, commands)[0].splitlines()):
        samples.setdefault(name, []).append(float(value))
    return samples


def peak_megabytes(command, commands=""):
    """GNU time starts the program, since one started from Python inherits Python's own peak."""
    with tempfile.NamedTemporaryFile("r") as report:
        run(["/usr/bin/time", "-f", "%M", "-o", report.name, *command], commands)
        return int(report.read()) / 1024


class Report:
    def __init__(self):
        self.missed = 0

    def line(self, what, value, unit, least=None, most=None, detail=""):
        target, verdict = "no target", ""
        if least is not None or most is not None:
            target = f"at least {least}" if least is not None else f"at most {most}"
            met = value >= least if least is not None else value <= most
            verdict = "ok" if met else "MISSED"
            self.missed += not met
        print(f"  {what:<28}{value:7.2f} {unit:<3} {target:<12} {verdict:<7}{detail}", flush=True)
