"""A Linux guest in QEMU: a shell on its serial port, its keyboard and mouse, and its screen."""
import json
import socket
import subprocess
import time

PATIENCE = 90  # Seconds. Only a failure, or a very busy host, takes this long.
KEY_NAMES = {"\n": "ret", " ": "spc"}


class Failure(Exception):
    pass


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise Failure(f"gave up waiting until {what}")
        time.sleep(0.1)


class Machine:
    def __init__(self, folder, kernel, initramfs, hardware, parameters):
        self.folder = folder
        self.log = open(folder / "serial.log", "w", buffering=1)
        (serial, its_serial), (control, its_control) = socket.socketpair(), socket.socketpair()
        self.qemu = subprocess.Popen(
            ["qemu-system-x86_64", "-nodefaults", "-accel", "tcg", "-m", "384", "-nic", "none",
             "-display", "none", "-no-reboot", "-kernel", kernel, "-initrd", initramfs,
             "-append", f"console=ttyS0 quiet loglevel=1 panic=-1 no_timer_check {parameters}",
             "-chardev", f"socket,id=serial,fd={its_serial.fileno()}", "-serial", "chardev:serial",
             "-chardev", f"socket,id=control,fd={its_control.fileno()}",
             "-mon", "chardev=control,mode=control",
             "-device", "virtio-keyboard-pci,id=keyboard", "-device", "virtio-tablet-pci",
             *hardware.split()],
            stdin=subprocess.DEVNULL, pass_fds=[its_serial.fileno(), its_control.fileno()])
        self.serial = self.connect(serial, its_serial)
        self.control = self.connect(control, its_control)

    @staticmethod
    def connect(our_end, its_end):
        its_end.close()
        our_end.settimeout(2 * PATIENCE)
        return our_end.makefile("rw", errors="replace")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.qemu.kill()
        self.qemu.wait()
        self.log.close()

    def boot(self):
        self.control.readline()
        self.ask("qmp_capabilities")
        self.read_answer()

    def read_answer(self):
        answer = ""
        for line in self.serial:
            self.log.write(line)
            answer += line
            if answer.endswith("@done\n"):
                return answer.removesuffix("@done\n").strip()
        raise Failure("the guest has stopped")

    def run(self, command):
        print("$", command, file=self.log)
        print(command, file=self.serial, flush=True)
        return self.read_answer()

    def wait_for(self, command, output):
        wait_until(lambda: self.run(command) == output, f"`{command}` gives {output!r}")

    def ask(self, command, **arguments):
        print(json.dumps({"execute": command, "arguments": arguments}), file=self.control,
              flush=True)
        for reply in map(json.loads, self.control):
            if "error" in reply:
                raise Failure(f"{command}: {reply['error']['desc']}")
            if "return" in reply:
                return
        raise Failure("QEMU has stopped")

    def send(self, kind, **data):
        self.ask("input-send-event", events=[{"type": kind, "data": data}])

    def hold(self, *keys, down=True):
        for key in keys:
            self.send("key", down=down, key={"type": "qcode", "data": key})

    def release(self, *keys):
        self.hold(*reversed(keys), down=False)

    def press(self, *keys):
        """Down and up in one report, so that a slow host cannot make a key repeat."""
        strokes = [(key, True) for key in keys] + [(key, False) for key in reversed(keys)]
        self.ask("input-send-event", events=[
            {"type": "key", "data": {"down": down, "key": {"type": "qcode", "data": key}}}
            for key, down in strokes])
        self.run(":")  # The guest has had a turn, so the keyboard's small buffer cannot fill.

    def type(self, text):
        for character in text:
            self.press(KEY_NAMES.get(character, character))

    def click(self, across, down):
        """At fractions of the screen's width and height."""
        self.send("abs", axis="x", value=int(across * 32768))
        self.send("abs", axis="y", value=int(down * 32768))
        self.send("btn", button="left", down=True)
        self.send("btn", button="left", down=False)

    def screen(self):
        """As a PPM file's contents."""
        path = self.folder / "screen.ppm"
        self.ask("screendump", filename=str(path))
        return path.read_bytes()
