"""Displays that come late, go away, change, or belong to another program."""
import os
import subprocess
import time

from game import HEIGHT, WIDTH, Game, pixels_of, shows_text_console
from guest import SIZE, Guest
from kiosk import CARET, pixels_changed
from machine import Failure, wait_until

FIRST_SIZE, LATER_SIZE = (WIDTH, HEIGHT), (1024, 768)
SETTINGS = "[kiosk]\ndpi = 96\nkeyboard = no\nidle-seconds = 600\n"
BOCHS = "/sys/bus/pci/drivers/bochs-drm"
TO_PLAY = ["Touch to begin", "cover", "Play"]


def expect(machine, command, output):
    found = machine.run(command)
    if found != output:
        raise Failure(f"`{command}` gives {found!r}, not {output!r}")


def plug_screen(machine, state):
    """Overrides what the connector detects, and has the kernel announce it."""
    machine.run(f"echo {state} >$(echo /sys/class/drm/card1-*/status)")
    machine.run("echo change >/sys/class/drm/card1/uevent")


class KioskService:
    """A kiosk whose log is /tmp/log. syslogd stands in for systemd, and writes /tmp/notified."""

    def __init__(self, guest, steps):
        self.guest, self.machine, self.steps = guest, guest.machine, steps
        self.taken, self.routes = 0, {}
        settings = self.machine.folder / "millipoint/config.ini"
        settings.parent.mkdir(exist_ok=True)
        settings.write_text(SETTINGS)
        self.machine.run("mkdir -p /tmp/millipoint")
        self.machine.run(f"printf {SETTINGS!r} >/tmp/millipoint/config.ini")
        self.machine.run("rm -rf /tmp/.local /dev/log; : >/tmp/notified; : >/tmp/log")
        self.machine.run("syslogd -n -O /tmp/notified & listener=$!")
        self.machine.wait_for("ls /dev/log 2>/dev/null", "/dev/log")
        self.machine.run("NOTIFY_SOCKET=/dev/log WATCHDOG_USEC=900000 XDG_CONFIG_HOME=/tmp "
                         "setsid millipoint-fb --seed 1 --kiosk stories 2>/tmp/log &")

    def route(self, size):
        """The same visit, made in memory at one size throughout."""
        root, folder = self.guest.build / "device/root", self.machine.folder
        if size not in self.routes:
            self.routes[size] = subprocess.run(
                [self.guest.build / "tests/device/guide", "%dx%d" % size, "stories",
                 folder / f"kiosk-{size[0]}", "mouse", *self.steps],
                check=True, cwd=root, stdout=subprocess.PIPE, text=True,
                env={"PATH": os.environ["PATH"], "HOME": folder, "XDG_CONFIG_HOME": folder,
                     "FONTCONFIG_FILE": root / "fonts/fonts.conf"}).stdout.splitlines()
        return self.routes[size]

    def wait_until_visible(self, size):
        def shows_picture():
            green = pixels_of(self.machine.screen())[1]
            return len(green) == size[0] * size[1] and green.count(0) < len(green) / 2

        wait_until(shows_picture, "the kiosk shows at %dx%d" % size)

    def tap(self, size, times=1):
        for _ in range(times):
            x, y = map(int, self.route(size)[self.taken].split()[:2])
            self.taken += 1
            self.machine.click((x + 0.5) / size[0], (y + 0.5) / size[1])
            picture = self.machine.folder / f"kiosk-{size[0]}-{self.taken}.png"
            wanted = pixels_of(subprocess.run(["pngtopnm", picture], check=True,
                                              capture_output=True).stdout)[1]
            wait_until(lambda: self.shows(wanted), f"the screen matches {picture.name}")

    def shows(self, wanted):
        green = pixels_of(self.machine.screen())[1]
        return len(green) == len(wanted) and pixels_changed(green, wanted) <= CARET

    def wait_for_feeds(self, count=1):
        feeds = "grep -c WATCHDOG=1 /tmp/notified"
        wanted = int(self.machine.run(feeds)) + count
        wait_until(lambda: int(self.machine.run(feeds)) >= wanted, "the watchdog is fed")
        expect(self.machine, "grep -c READY=1 /tmp/notified", "1")

    def stop(self):
        self.machine.run("kill $(process millipoint-fb) $listener")
        self.machine.wait_for("process millipoint-fb; process syslogd", "")
        wait_until(lambda: shows_text_console(self.machine), "the console shows text again")


def a_visitor_plays_on_when_the_real_driver_loads(guest):
    # The opening fills two pages at the first size only, so a tap in the margin turns the page.
    kiosk = KioskService(guest, TO_PLAY + ["@6,300", "Items", "Look"])
    kiosk.route(LATER_SIZE)
    kiosk.wait_until_visible(FIRST_SIZE)
    kiosk.tap(FIRST_SIZE, times=5)

    guest.machine.run("load $late_modules")
    loaded_at = time.monotonic()
    kiosk.wait_until_visible(LATER_SIZE)
    kiosk.tap(LATER_SIZE)
    print(f"     {guest.name}: a tap was answered {time.monotonic() - loaded_at:.1f} s after the "
          "driver loaded", flush=True)
    kiosk.wait_for_feeds()
    expect(guest.machine, "ls -l /proc/$(process millipoint-fb)/fd | grep -c /dev/fb", "0")
    kiosk.stop()


def a_game_flips_pages_and_outlives_its_card(guest):
    machine = guest.machine
    game = Game(guest, "auto")
    game.size = LATER_SIZE
    game.start(as_root=True).play("east\n")
    machine.run("mount -t debugfs debug /sys/kernel/debug")
    buffers = set()
    on_screen = "grep -m1 fb= /sys/kernel/debug/dri/1/state"
    wait_until(lambda: buffers.add(machine.run(on_screen)) or len(buffers) == 2,
               "the caret's blinking flips the page")

    machine.run(f"card=$(basename {BOCHS}/0000:*); echo $card >{BOCHS}/unbind")
    machine.wait_for("ls -l /proc/$(process millipoint-fb)/fd | grep -c /dev/dri", "0")
    machine.type("w")
    game.keys += "w"
    machine.run(f"echo $card >{BOCHS}/bind")
    game.play("est\n")
    game.kill("TERM")
    game.check_ended(143)


def a_kiosk_waits_for_a_screen_and_says_so_once(guest):
    machine = guest.machine
    plug_screen(machine, "off")
    expect(machine, "millipoint-fb 2>&1 | grep -c 'card1: no screen is connected; plug one in'", "1")
    kiosk = KioskService(guest, TO_PLAY[:1])
    machine.wait_for("grep -c 'no screen is connected; plug one in' /tmp/log", "1")
    console = machine.run("cat /sys/class/tty/tty0/active")
    machine.press("ctrl", "alt", "f2")
    kiosk.wait_for_feeds(8)  # Long enough for another search.
    expect(machine, "cat /sys/class/tty/tty0/active", console)
    expect(machine, "grep -c /dev/dri /tmp/log", "1")

    plug_screen(machine, "detect")
    kiosk.wait_until_visible(LATER_SIZE)
    kiosk.tap(LATER_SIZE)
    expect(machine, "grep -c 'showing at 1024x768' /tmp/log", "1")
    kiosk.stop()


def the_keyboard_is_left_to_a_program_that_has_the_display(guest):
    machine = guest.machine
    machine.run("sleep 1000 </dev/dri/card1 & rival=$!")
    machine.wait_for("ls -l /proc/$rival/fd | grep -c /dev/dri", "1")
    named = 'grep -c "another program has the display.*process $rival)"'
    for display in ["auto", "fbdev"]:
        expect(machine, f"millipoint-fb --display {display} 2>/tmp/log; echo $?; {named} /tmp/log",
               "2\n1")

    kiosk = KioskService(guest, [])
    machine.wait_for(f"{named} /tmp/log", "1")
    machine.type("mine")
    machine.wait_for("grep -c mine /dev/vcs1", "1")
    machine.press("ctrl", "u")
    expect(machine, "grep -c 'READY\\|WATCHDOG' /tmp/notified", "0")

    machine.run("kill $rival")
    kiosk.wait_until_visible(LATER_SIZE)
    kiosk.wait_for_feeds()
    expect(machine, f"{named} /tmp/log", "1")
    kiosk.stop()


def a_kiosk_waits_for_a_driver(guest):
    machine = guest.machine
    kiosk = KioskService(guest, [])
    machine.wait_for("grep -c 'no DRM or fbdev display found; load the' /tmp/log", "1")
    kiosk.wait_for_feeds()
    machine.run("load $late_modules 2>/dev/null")  # The keyboard has loaded some of them.
    kiosk.wait_until_visible(FIRST_SIZE)
    kiosk.stop()


def the_picture_and_taps_follow_the_panel(guest):
    game = Game(guest, "auto", rotation=90, story="taps")
    game.command = game.command.replace(" --rotate 90", "")
    game.start(as_root=True)
    guest.machine.click(200.5 / WIDTH, 150.5 / HEIGHT)
    game.expect_tap(150, WIDTH - 1 - 200)
    game.play("a")


GUESTS = [
    # vgem is a card0 that only renders, as a Raspberry Pi 4 or 5 may have.
    Guest("late-driver", "-device VGA,xres=%d,yres=%d" % LATER_SIZE, "vga=0x315", ["vgem"], 32,
          [a_visitor_plays_on_when_the_real_driver_loads,
           a_game_flips_pages_and_outlives_its_card, a_kiosk_waits_for_a_screen_and_says_so_once,
           the_keyboard_is_left_to_a_program_that_has_the_display], late_drivers=["bochs"]),
    Guest("turned-panel", f"-device virtio-gpu-pci,{SIZE}",
          "video=Virtual-1:panel_orientation=right_side_up", [], 32,
          [a_kiosk_waits_for_a_driver, the_picture_and_taps_follow_the_panel],
          late_drivers=["virtio-gpu"]),
]
