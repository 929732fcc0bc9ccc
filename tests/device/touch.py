"""Fingers, pointers and keyboards that come and go, on a guest of their own."""
from game import HEIGHT, WIDTH, Game
from guest import Guest


def clicks_touches_and_a_new_keyboard_arrive(guest):
    machine = guest.machine
    game = Game(guest, "auto", rotation=270, story="taps").start(as_root=True)
    machine.click(200.5 / WIDTH, 150.5 / HEIGHT)
    game.expect_tap(HEIGHT - 1 - 150, 200)
    game.play("a")

    game.wait_for_devices(+1, lambda: machine.run("finger 500 750 &"))
    machine.wait_for("grep -c stopped /proc/$(pidof finger)/status", "1")
    machine.run("kill -CONT $(pidof finger)")
    game.expect_tap(HEIGHT - 1 - 450, 400)
    game.check()
    game.wait_for_devices(-1, lambda: machine.run("kill $(pidof finger)"))

    machine.hold("shift")  # It must not stay down when its keyboard goes.
    game.wait_for_devices(-1, lambda: machine.ask("device_del", id="keyboard"))
    game.wait_for_devices(+1, lambda: machine.ask("device_add", driver="virtio-keyboard-pci"))
    game.play("b")
    machine.press("ctrl", "c")
    game.check_ended(0)


GUESTS = [
    Guest("touch", f"-device virtio-gpu-pci,xres={WIDTH},yres={HEIGHT}", "", ["virtio-gpu"], 32,
          [clicks_touches_and_a_new_keyboard_arrive]),
]
