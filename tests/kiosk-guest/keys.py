"""Tries to reach a console from the keyboard while the kiosk starts, restarts or is replugged."""
from guest import UNIT
from machine import Failure, wait_until

MODIFIERS = [["alt"], ["alt_r"], ["ctrl"], ["ctrl_r"], ["shift"], ["shift_r"], ["meta_l"],
             ["meta_r"], ["ctrl", "alt"]]
CHORDS = [["z"], ["ctrl", "alt", "delete"], ["alt", "sysrq", "s"], ["f2"], ["alt", "f2"],
          ["ctrl", "alt", "f2"], ["alt", "right"]]
EVERY_LEAK = {"switch", "ctrl-alt-del", "typing", "sysrq"}


class Attack:
    def __init__(self, guest, held):
        self.guest, self.machine, self.held, self.leaks = guest, guest.machine, held, set()

    def strike(self):
        """The modifiers go down each time, as a keyboard that has just arrived has not had them."""
        self.machine.hold(*self.held)
        for chord in CHORDS:
            self.machine.press(*(key for key in chord if key not in self.held))
        self.leaks.update(self.guest.run("leaks").split())

    def strike_until(self, condition, what):
        wait_until(lambda: self.strike() or condition(), what)
        self.strike()

    def through_start(self):
        self.guest.do(f"systemctl stop {UNIT}")
        self.machine.wait_for("systemctl is-active getty@tty1", "active")
        self.machine.hold(*self.held)
        self.guest.do(f"systemctl start --no-block {UNIT}")
        self.machine.wait_for("cat /proc/sys/kernel/sysrq", "0")
        self.strike_until(self.guest.process, "the kiosk has started")

    def through_restart(self, signal):
        old = self.guest.process()
        self.machine.hold(*self.held)
        self.guest.do(f"kill -{signal} {old}" if signal else f"systemctl restart --no-block {UNIT}")
        self.strike_until(lambda: self.guest.process() not in (None, old), "the kiosk has restarted")

    def through_replug(self):
        """The kiosk is stopped meanwhile, so the keys are sure to come before it can grab them."""
        def is_plugged():
            return self.guest.run("grep -c 'Virtio Keyboard' /proc/bus/input/devices") == "1"

        process = self.guest.process()
        self.machine.ask("device_del", id="keyboard")
        self.strike_until(lambda: not is_plugged(), "the keyboard has gone")
        self.guest.do(f"kill -STOP {process}")
        self.machine.ask("device_add", driver="virtio-keyboard-pci", id="keyboard")
        self.strike_until(is_plugged, "the keyboard is back")
        self.guest.do(f"kill -CONT {process}")
        self.strike()

    def expect_no_leak(self):
        self.machine.release(*self.held)
        if self.leaks:
            raise Failure(f"with {self.held} held, keys reached a console: {sorted(self.leaks)}")
