"""Fingers, pointers and keyboards that come and go, on a guest of their own."""
import random
from string import ascii_lowercase

from game import HEIGHT, WIDTH, Game
from guest import SIZE, Guest
from kiosk import PIN, STORE, Kiosk

FINGER, PALM = 0, 2  # The kernel's MT_TOOL_ numbers.
THUMB_SIZE, PALM_SIZE = 60, 300  # 12 mm and 60 mm.
PICK = ["Touch to begin", "cover", "Play"]
OPEN_TO_PLAYER = "chgrp input /dev/input/event*; chmod 660 /dev/input/event*"  # As udev would.


def add_files(files, build):
    files.copy(build / "tests/device/typing.z5", "typing/stories/typing.z5")
    files.write("typing/millipoint/config.ini",
                f"[kiosk]\ndpi = 96\nkeyboard = yes\nidle-seconds = 600\npin = {PIN}\n".encode())


class TouchScreen:
    """A panel made by `finger`. Places are pixels, and `fitting` takes a place on the display to
    the one that the panel feels, both from 0 to 1."""

    def __init__(self, game, fitting=lambda x, y: (x, y)):
        self.game, self.machine, self.fitting = game, game.machine, fitting
        self.lines = []

    def __enter__(self):
        def plug():
            self.machine.run("rm -f /tmp/hands; mkfifo /tmp/hands; finger 0<>/tmp/hands &")
            self.machine.wait_for("grep -c 'Test touch' /proc/bus/input/devices", "1")
            self.machine.run(OPEN_TO_PLAYER)
        self.game.wait_for_devices(+1, plug)
        return self

    def __exit__(self, failure, *_):
        if not failure:
            self.game.wait_for_devices(-1, lambda: self.machine.run("kill $(pidof finger)"))

    def move(self, slot, x, y, *more):
        felt = self.fitting((x + 0.5) / WIDTH, (y + 0.5) / HEIGHT)
        self.lines.append(" ".join(map(str, [slot, *(int(part * 1000) for part in felt), *more])))

    def land(self, slot, x, y, size=THUMB_SIZE, tool=FINGER):
        self.move(slot, x, y, size, tool)

    def lift(self, slot):
        self.lines.append(str(slot))

    def wait(self, milliseconds):
        self.lines.append(f"wait {milliseconds}")

    def perform(self):
        """All at once, so that the serial port has no say in the timing."""
        self.machine.run(": >/tmp/script")
        while self.lines:
            some, self.lines = "\\n".join(self.lines[:60]), self.lines[60:]
            self.machine.run(f"printf '{some}\\n' >>/tmp/script")
        self.machine.run("cat /tmp/script >/tmp/hands")

    def tap(self, x, y):
        self.land(0, x, y)
        self.lift(0)
        self.perform()


def start(game, **how):
    """With its messages in a file, where they can be counted."""
    game.command += " 2>/tmp/said"
    game.machine.run("rm -f /tmp/said")
    return game.start(**how)


def clicks_touches_and_a_new_keyboard_arrive(guest):
    machine = guest.machine
    game = start(Game(guest, "auto", rotation=270, story="taps"), as_root=True)
    machine.click(200.5 / WIDTH, 150.5 / HEIGHT)
    game.expect_tap(HEIGHT - 1 - 150, 200)
    game.play("a")

    with TouchScreen(game) as screen:  # The second contact takes the slot of the first.
        for x, y in (400, 450), (120, 90):
            screen.land(0, x, y)
            game.expect_tap(HEIGHT - 1 - y, x)
        screen.lift(0)
        screen.perform()
        game.check()

        screen.land(1, 600, 300)  # A drag that the kernel drops is no tap, and blocks nothing.
        screen.perform()
        game.kill("STOP")
        machine.run("for i in $(seq 1000); do echo 1 $((i % 900)) $((i % 700)); done >/tmp/hands; "
                    "printf '1\\n3 1 1 1 2\\n' >/tmp/hands")
        machine.wait_for("grep -c sleeping /proc/$(pidof finger)/status", "1")
        game.kill("CONT")
        machine.wait_for("grep -c sleeping /proc/$(process millipoint-fb)/status", "1")
        screen.tap(400, 450)
        game.expect_tap(HEIGHT - 1 - 450, 400)
        game.check()

    for matrix, fitting in [("-1 0 1 0 2 -1", lambda x, y: (1 - x, (y + 1) / 2)),
                            ("crooked", lambda x, y: (x, y)), ("crooked", lambda x, y: (x, y))]:
        with TouchScreen(game, fitting) as screen:  # This is udev's database.
            machine.run("mkdir -p /run/udev/data; for node in /sys/class/input/event*; do "
                        "grep -q 'Test touch' $node/device/name && "
                        f"echo 'E:LIBINPUT_CALIBRATION_MATRIX={matrix}' "
                        ">/run/udev/data/c$(cat $node/dev); done")
            screen.tap(120, 90)
            game.expect_tap(HEIGHT - 1 - 90, 120)
            game.check()
    machine.run("rm -r /run/udev")
    machine.wait_for("echo $(grep -c \"'crooked' is ignored\" /tmp/said) "
                     "$(grep -c 'Test touch screen: .* has gone' /tmp/said)", "1 1")

    machine.hold("shift")  # It must not stay down when its keyboard goes.
    game.wait_for_devices(-1, lambda: machine.ask("device_del", id="keyboard"))
    game.wait_for_devices(+1, lambda: machine.ask("device_add", driver="virtio-keyboard-pci",
                                                  id="second"))
    machine.run(OPEN_TO_PLAYER)
    game.play("b")
    machine.press("ctrl", "c")
    game.check_ended(0)


def type_with_two_thumbs(screen, places, palm, chance):
    """At up to 40 keys a second, each landing before the last has lifted, and the palm in slot 2
    trembling. One time in five, the newer thumb is the first to lift."""
    down = None
    for count, (x, y) in enumerate(places):
        slot = 1 if down == 0 else 0
        screen.land(slot, x, y)
        screen.wait(12)
        if down is None:
            down = slot
        elif chance.random() < 0.2:
            screen.lift(slot)
            screen.lift(down)
            down = None
        else:
            screen.lift(down)
            down = slot
        screen.move(2, palm[0] + count % 3, palm[1] - count % 2)
        screen.wait(13)
    if down is not None:
        screen.lift(down)


def two_thumbs_lose_no_letter_beside_a_palm(guest):
    """Each kind of palm lands on a key just before 200 letters are typed. They go 50 at a time,
    which the kernel can hold for a player that a busy host has stalled."""
    keys = [*ascii_lowercase, "Enter"]
    kiosk = start(Kiosk(guest, PICK + keys, "typing/stories", "typing"), as_service=True)
    places = dict(zip(keys, kiosk.places[len(PICK):]))
    kiosk.go(PICK, to="keyboard")
    chance, wanted = random.Random(1), ""
    with TouchScreen(kiosk) as screen:
        for size, tool in (THUMB_SIZE, PALM), (PALM_SIZE, FINGER), (THUMB_SIZE, FINGER):
            screen.land(2, *places["z"], size, tool)
            for _ in range(4):
                letters = chance.choices(ascii_lowercase, k=50)
                strokes = [*letters[:25], "Enter", *letters[25:], "Enter"]
                type_with_two_thumbs(screen, [places[key] for key in strokes], places["z"], chance)
                screen.perform()
                wanted += "".join(letters)
                guest.machine.wait_for(f"cat $(find {STORE} -iname 'typed*'); echo", wanted)
            screen.lift(2)
    kiosk.kill("TERM")
    kiosk.check_ended(143)


def a_mirrored_and_offset_panel_is_calibrated_by_touch_alone(guest):
    def fitting(x, y):
        return 0.9 - 0.85 * x, 0.08 + 0.8 * y

    crosses = [f"@{WIDTH * x // 10},{HEIGHT * y // 10}"
               for x, y in [(1, 1), (9, 1), (9, 9), (1, 9), (5, 5)]]
    steps = ["hold", *crosses, *PIN, "Enter", "Leave"]
    kiosk = start(Kiosk(guest, steps, settings="typing", by="finger"), as_service=True)
    with TouchScreen(kiosk, fitting) as screen:
        def hold(x, y):
            screen.land(0, x, y)
            screen.perform()

        kiosk.go(["hold"], to="target", press=hold)
        screen.lift(0)
        kiosk.go(crosses, to="pin", press=screen.tap)
        kiosk.go([*PIN, "Enter"], to="keeper", press=screen.tap)
        kiosk.leave(press=screen.tap)

        # The next run has the matrix from its file.
        kiosk = screen.game = Kiosk(guest, [*PICK, *"plaza"], settings="typing", by="finger")
        guest.machine.run("rm /tmp/status; setsid sh /bin/go &")
        kiosk.check()
        kiosk.go([*PICK, *"plaza"], to="keyboard", press=screen.tap)
    kiosk.kill("TERM")
    kiosk.check_ended(143)


def a_lock_takes_keyboards_with_alt_held(guest):
    """As a user with no console, for whom the grab is the only guard."""
    machine = guest.machine
    kiosk = start(Kiosk(guest, []), as_service=True)

    def try_to_escape():
        machine.press("f2")
        machine.release("alt")
        machine.type("secret")
        kiosk.expect("cat /sys/class/tty/tty0/active", "tty1")

    kiosk.kill("TERM")
    kiosk.check_ended(143)
    machine.hold("alt")
    machine.run("rm /tmp/status; setsid sh /bin/go &")
    kiosk.check()
    try_to_escape()

    nodes = "ls /dev/input | wc -l"
    count = machine.run(nodes)
    kiosk.wait_for_devices(-1, lambda: machine.ask("device_del", id="second"))
    machine.ask("device_add", driver="virtio-keyboard-pci")
    machine.wait_for(nodes, count)
    machine.hold("alt")
    machine.wait_for("grep -c 'permission denied' /tmp/said", "1")
    kiosk.wait_for_devices(+1, lambda: machine.run(OPEN_TO_PLAYER))
    try_to_escape()
    kiosk.kill("TERM")
    kiosk.check_ended(143)  # The shell takes plain letters, so its Alt is not stuck.


GUESTS = [
    Guest("touch", f"-device virtio-gpu-pci,{SIZE}", "", ["virtio-gpu"], 32,
          [clicks_touches_and_a_new_keyboard_arrive, two_thumbs_lose_no_letter_beside_a_palm,
           a_mirrored_and_offset_panel_is_calibrated_by_touch_alone,
           a_lock_takes_keyboards_with_alt_held]),
]
