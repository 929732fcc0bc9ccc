"""millipoint-fb running in the guest, and what its screen should be showing."""
import os
import subprocess

from machine import wait_until

WIDTH, HEIGHT = 800, 600
OPTIONS = ["--seed", "1", "--dpi", "96", "--fresh"]
STORIES = {"demo": None, "taps": "tests/device/taps.z5"}


def pixels_of(ppm, depth=32):
    """The red, green and blue planes, without the bits that a display of that depth lacks."""
    pixels = ppm.split(b"\n", 3)[3]
    masks = (0xF8, 0xFC, 0xF8) if depth == 16 else (0xFF, 0xFF, 0xFF)
    return [pixels[channel::3].translate(bytes(level & mask for level in range(256)))
            for channel, mask in enumerate(masks)]


def shows_text_console(machine):
    """A little light text on black, where the game has a light page."""
    green = pixels_of(machine.screen())[1]
    return 0.9 < green.count(0) / len(green) < 1


class Game:
    def __init__(self, guest, display, rotation=0, story="demo"):
        self.guest, self.machine = guest, guest.machine
        self.rotation, self.story = rotation, STORIES[story]
        self.keys = ""
        self.size = WIDTH, HEIGHT
        self.prompt = "ready:"  # All that the first console should have on it afterwards.
        self.command = " ".join(["millipoint-fb --display", display, "--rotate", str(rotation),
                                 *OPTIONS, self.story or ""])

    def start(self, as_service=False, as_root=False):
        """From the shell on the first console, or as a service with no terminal."""
        command = self.command if as_root else f"su player -c '{self.command}'"
        script = f"exec 2>/dev/ttyS0; cd /; {command}; echo \\$? >/tmp/status"
        self.machine.run(f'rm -f /tmp/status; echo "{script}" >/bin/go; chmod +x /bin/go')
        self.machine.run("rm -rf /tmp/.local")  # The users share a home, and it may be root's.
        self.machine.type("clear\n")
        self.machine.wait_for("echo $(cat /dev/vcs1)", "ready:")
        if as_service:
            self.machine.run("setsid sh /bin/go &")
        else:
            self.machine.type("go\n")
            self.prompt += " go ready:"
        self.check()
        return self

    def references(self):
        prefix = self.machine.folder / "expected"
        build = self.guest.build
        subprocess.run(
            [build / "tests/fb-reference", "%dx%d" % self.size, str(self.rotation), self.keys,
             prefix, *OPTIONS, *filter(None, [self.story])], check=True, cwd=build,
            env={"PATH": os.environ["PATH"], "HOME": self.machine.folder,
                 "FONTCONFIG_FILE": build / "device/root/fonts/fonts.conf"})
        return [subprocess.run(["pngtopnm", f"{prefix}-{caret}.png"], check=True,
                               capture_output=True).stdout for caret in ("on", "off")]

    def check(self):
        depth = self.guest.depth
        wanted = [pixels_of(picture, depth) for picture in self.references()]
        wait_until(lambda: pixels_of(self.machine.screen(), depth) in wanted,
                   f"the screen matches the memory display after {self.keys!r}")

    def play(self, text, meaning=None):
        self.machine.type(text)
        self.keys += meaning or text
        self.check()

    def expect_tap(self, x, y):
        self.keys += f"{{{x},{y}}}"

    def wait_for_devices(self, change, action):
        """Does something that plugs or unplugs, and waits for the player's epoll to show it."""
        count = "cat /proc/$(process millipoint-fb)/fdinfo/* 2>/dev/null | grep -c ^tfd"
        before = int(self.machine.run(count))
        action()
        self.machine.wait_for(count, str(before + change))

    def kill(self, signal):
        self.machine.run(f"kill -{signal} $(process millipoint-fb)")

    def check_ended(self, status):
        """The first console is back and working, and its shell has seen none of the game's keys."""
        machine = self.machine
        machine.wait_for("cat /tmp/status 2>/dev/null", str(status))
        machine.wait_for("cat /sys/class/tty/tty0/active", "tty1")
        wait_until(lambda: shows_text_console(machine), "the console shows text again")
        machine.type("ok")
        machine.wait_for("echo $(cat /dev/vcs1)", f"{self.prompt} ok")
        machine.press("ctrl", "u")
