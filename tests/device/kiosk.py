"""A kiosk running in the guest, visited by pointer beside the same visit made in memory."""
import os
import subprocess
from collections import Counter

from game import HEIGHT, WIDTH, Game, pixels_of
from machine import Failure, wait_until

PIN = "2468"
SETTINGS = f"[kiosk]\ndpi = 96\nkeyboard = no\nidle-seconds = 5\nwarning-seconds = 2\npin = {PIN}\n"
STORE = "/tmp/.local/share/millipoint/kiosk"
CARET = 120  # The most pixels that its blinking can change.


def pixels_changed(a, b):
    rows = (slice(start, start + WIDTH) for start in range(0, len(a), WIDTH))
    return sum(x != y for row in rows if a[row] != b[row] for x, y in zip(a[row], b[row]))


def have_the_same_shades(a, b):
    return sum((Counter(a) - Counter(b)).values()) < len(a) / 100


class Kiosk(Game):
    def __init__(self, guest, steps, stories="stories", settings="etc", by="mouse"):
        super().__init__(guest, "auto")
        self.command = f"XDG_CONFIG_HOME=/{settings} millipoint-fb --seed 1 --kiosk {stories}"
        self.taken, self.screen = 0, "attract"
        self.prefix = self.machine.folder / "kiosk"
        root = guest.build / "device/root"
        self.route = subprocess.run(
            [guest.build / "tests/device/guide", f"{WIDTH}x{HEIGHT}", stories, self.prefix,
             by, *steps], check=True, cwd=root, stdout=subprocess.PIPE, text=True,
            env={"PATH": os.environ["PATH"], "HOME": self.machine.folder,
                 "XDG_CONFIG_HOME": root / settings, "FONTCONFIG_FILE": root / "fonts/fonts.conf"}
        ).stdout.splitlines()
        self.places = [tuple(map(int, line.split()[:2])) for line in self.route]

    def green_of(self, ppm):
        return pixels_of(ppm, self.guest.depth)[1]

    def check(self):
        wanted = self.green_of(subprocess.run(["pngtopnm", f"{self.prefix}-{self.taken}.png"],
                                              check=True, capture_output=True).stdout)

        def matches():
            shown = self.green_of(self.machine.screen())
            if self.screen == "attract":  # It drifts, to spare the panel.
                return have_the_same_shades(shown, wanted)
            return pixels_changed(shown, wanted) <= CARET

        wait_until(matches, f"the screen matches kiosk-{self.taken}.png")

    def click(self, x, y):
        self.machine.click((x + 0.5) / WIDTH, (y + 0.5) / HEIGHT)

    def go(self, steps, to, press=None):
        """Takes the next steps, which must end at the screen of that name."""
        for step in steps:
            place, self.screen = self.places[self.taken], self.route[self.taken].split()[2]
            self.taken += 1
            if step == "keeper":
                self.machine.press("f12")
                self.machine.type(PIN + "\n")
            elif step != "idle":
                (press or self.click)(*place)
            self.check()
        if self.screen != to:
            raise Failure(f"{steps} led to the {self.screen} screen, not the {to} screen")

    def leave(self, press=None):
        """By the last step, which is the keeper's Leave."""
        (press or self.click)(*self.places[-1])
        self.check_ended(0)

    def expect(self, command, output):
        """At once, since the idle reset would soon make some things true by itself."""
        found = self.machine.run(command)
        if found != output:
            raise Failure(f"`{command}` gives {found!r}, not {output!r}")


def a_kiosk_is_played_by_pointer_and_forgets(guest):
    machine = guest.machine
    pick = ["Touch to begin", "cover", "Play"]
    play = ["E", "E", "Items", "W", "Look"]
    save = ["Menu", "Save", "Save", "OK"]
    restore = ["W", "Menu", "Restore", "Restore"]
    leave = ["Menu", "Leave", "Other stories"]
    look_for_save = [*pick, "Menu", "Restore"]
    kiosk = Kiosk(guest, pick + play + save + restore + leave + ["idle"] + look_for_save
                  + ["keeper", "Leave"]).start()
    saves = f"find {STORE}/visitor -type f | wc -l"

    kiosk.go(pick, to="play")
    machine.press("ctrl", "c")
    machine.press("ctrl", "alt", "f2")
    machine.press("alt", "f2")
    kiosk.go(play + save + restore, to="play")
    kiosk.expect("cat /sys/class/tty/tty0/active", "tty1")
    kiosk.go(leave, to="shelf")
    kiosk.expect(saves, "1")

    kiosk.go(["idle"], to="attract")
    kiosk.expect(saves, "0")
    kiosk.go(look_for_save, to="message")
    kiosk.expect(f"grep demo {STORE}/plays.csv | cut -d, -f3", "2")
    kiosk.go(["keeper"], to="keeper")
    kiosk.leave()
