"""Millipoint beside curses Frotz, on a pseudo-terminal."""
import fcntl
import os
import select
import shutil
import struct
import subprocess
import tempfile
import termios
import time
from pathlib import Path

from measure import Failure, peer

NOBODY = 65534
QUIET_SECONDS = 0.005
STARTS, TURNS = 15, 60


class Terminal:
    """An 80x24 xterm, with a new home folder. Frotz refuses to run as root, so neither does."""

    def __init__(self, program, options, story, settings=None):
        self.home = Path(tempfile.mkdtemp())
        self.home.chmod(0o777)
        if settings:
            (self.home / ".config/millipoint").mkdir(parents=True)
            (self.home / ".config/millipoint/config.ini").write_text(settings)
        command = [shutil.copy(program, self.home), *options,
                   story if Path(story).is_dir() else shutil.copy(story, self.home)]
        self.master, slave = os.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        self.last_byte_at = self.started_at = time.perf_counter()
        self.process = subprocess.Popen(
            command, stdin=slave, stdout=slave, stderr=slave, cwd=self.home, start_new_session=True,
            user=NOBODY if os.geteuid() == 0 else None,
            env={"TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "HOME": str(self.home)})
        os.close(slave)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        shutil.rmtree(self.home)

    def is_asleep(self):
        return Path(f"/proc/{self.process.pid}/stat").read_text().rsplit(") ", 1)[1][0] == "S"

    def read(self, until=b""):
        """All that is sent before the program next waits, having sent `until`."""
        sent, give_up_at = b"", time.perf_counter() + 10
        while time.perf_counter() < give_up_at:
            asleep = self.is_asleep()
            if select.select([self.master], [], [], QUIET_SECONDS)[0]:
                try:
                    sent += os.read(self.master, 65536)
                except OSError:
                    break
                self.last_byte_at = time.perf_counter()
            elif asleep and until in sent:
                return sent
        raise Failure(f"{self.process.args[0]} ended or hung, after sending {sent[-200:]}")

    def press(self, key):
        """Returns how many bytes the key brings, with those of any further pages."""
        os.write(self.master, key.encode())
        sent = self.read()
        return len(sent) + (self.press(" ") if b"MORE" in sent else 0)


def seconds_to_prompt(*arguments):
    with Terminal(*arguments) as screen:
        screen.read(until=b">")
        return screen.last_byte_at - screen.started_at


def bytes_per_turn(*arguments, commands):
    """The commands are typed a key at a time, as a person would."""
    with Terminal(*arguments) as screen:
        screen.read(until=b">")
        return sum(map(screen.press, "\r".join([*commands, ""]))) / len(commands)


def terminal(options, report):
    print("In a terminal: ours over curses Frotz's")
    players = ((options.build / "millipoint", ["--seed", "1"], options.story),
               (peer("frotz"), ["-s", "1"], options.story))
    starts = [[seconds_to_prompt(*player) for player in players] for _ in range(STARTS)]
    ours, theirs = map(min, zip(*starts))
    report.line("time to the first prompt", ours / theirs, "x", most=1,
                detail=f"{ours * 1000:.1f} ms / {theirs * 1000:.1f} ms")

    commands = options.commands.read_text().splitlines()[:TURNS]
    ours, theirs = (bytes_per_turn(*player, commands=commands) for player in players)
    report.line("bytes in a turn", ours / theirs, "x", most=1, detail=f"{ours:.0f} / {theirs:.0f}")


def stock_folder(folder, story, count):
    """Copies of the story, each with a release number of its own so that all are listed."""
    folder.mkdir()
    for number in range(count):
        (folder / f"tale-{number:04}.z5").write_bytes(
            story[:2] + struct.pack(">H", number) + story[4:])
    return folder


def seconds_to_first_page(program, folder):
    """The bar of keys is the last row to be drawn."""
    with Terminal(program, [], folder) as screen:
        sent = b""
        while b"Enter plays" not in sent:
            if not select.select([screen.master], [], [], 10)[0]:
                raise Failure(f"{program} did not list {folder}")
            sent += os.read(screen.master, 65536)
        seconds = time.perf_counter() - screen.started_at
    if sent.count(b"Tale 0") < 13:
        raise Failure(f"the first page of {folder} was not full")
    return seconds


def picker(options, report):
    print("A folder's first page: the time with 2,000 stories over that with 20")
    with tempfile.TemporaryDirectory() as parent:
        Path(parent).chmod(0o755)
        folders = [stock_folder(Path(parent) / str(count), options.story.read_bytes(), count)
                   for count in (20, 2000)]
        starts = [[seconds_to_first_page(options.build / "millipoint", folder)
                   for folder in folders] for _ in range(STARTS)]
    few, many = map(min, zip(*starts))
    report.line("from start-up", many / few, "x", most=2,
                detail=f"{many * 1000:.1f} ms / {few * 1000:.1f} ms")
