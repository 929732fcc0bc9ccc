"""The disks of a Debian guest with systemd, and the ways of running and watching its kiosk."""
import re
import subprocess
import time
from pathlib import Path

from machine import Failure, Machine, wait_until

HERE = Path(__file__).resolve().parent
UNIT = "millipoint-kiosk"
CONSOLE_COLOURS = 16

# Ctrl-Alt-Delete leaves a mark in place of restarting the guest.
TEST_FILES = {
    "/etc/systemd/system/agent.service":
        "[Unit]\nDefaultDependencies=no\nAfter=local-fs.target\n"
        "[Service]\nExecStart=/bin/bash /root/agent.sh\n",
    "/etc/systemd/system/ctrl-alt-del.target":
        "[Unit]\nWants=mark.service\nStopWhenUnneeded=yes\n",
    "/etc/systemd/system/mark.service":
        "[Unit]\nStartLimitIntervalSec=0\n[Service]\nExecStart=touch /run/ctrl-alt-del\n",
    "/etc/systemd/system.conf": "[Manager]\nCtrlAltDelBurstAction=none\n",
    "/etc/apt/apt.conf.d/yes": 'APT::Get::Assume-Yes "true";\nDpkg::Use-Pty "false";\n',
    "/etc/apt/sources.list": "",
    "/etc/hosts": "127.0.0.1 localhost kiosk\n",
    "/etc/hostname": "kiosk\n",
}


def host(*command, **options):
    subprocess.run(command, check=True, capture_output=True, **options)


def manual(heading, block=0):
    """The lines of one block of commands in docs/kiosk-setup.md, for the guest's own disk."""
    text = (HERE.parents[1] / "docs/kiosk-setup.md").read_text()
    section = text.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    commands = re.findall(r"```sh\n(.*?)```", section, re.S)[block]
    return commands.replace("/dev/sdb1", "/dev/vdb").splitlines()


class Guest:
    def __init__(self, build):
        self.folder = build / "kiosk-guest"
        self.system_disk, self.data_disk = self.folder / "system.img", self.folder / "data.img"
        self.packages = [next(build.glob(f"deb/millipoint-{name}_*.deb")) for name in ("fb", "kiosk")]
        self.machine = None

    def make_disks(self):
        # This story ends at once, so that a stream of Enter keeps the counts being written.
        source, story = self.folder / "brief.inf", self.folder / "brief.z5"
        source.write_text('[ Main; print "The end.^"; ];\n')
        host("inform6", "-v5", source, story)
        files = {f"/root/{path.name}": path for path in [*self.packages, HERE / "agent.sh"]}
        files["/root/stories/brief.z5"] = story
        for number, (name, text) in enumerate(TEST_FILES.items()):
            files[name] = self.folder / f"file-{number}"
            files[name].write_text(text)

        for disk, megabytes in (self.system_disk, 2000), (self.data_disk, 32):
            with open(disk, "wb") as image:
                image.truncate(megabytes << 20)
        host("mke2fs", "-t", "ext4", "-E", "lazy_itable_init=0", "-d", self.folder / "root",
             self.system_disk)
        host("debugfs", "-w", "-f", "-", self.system_disk, text=True, input="mkdir /root/stories\n" +
             "".join(f'rm {name}\nwrite "{path}" {name}\n' for name, path in files.items()))

    def power_on(self, with_data_disk=True):
        """The data's disk is slow, so that a power cut is likely to fall inside a write."""
        boot = self.folder / "root/boot"
        data = f"-drive file={self.data_disk},format=raw,if=virtio,throttling.iops-write=40"
        self.machine = Machine(
            self.folder, max(boot.glob("vmlinuz-*")), max(boot.glob("initrd.img-*")),
            "-device virtio-gpu-pci,xres=800,yres=480 "
            f"-drive file={self.system_disk},format=raw,if=virtio {data if with_data_disk else ''}",
            "root=/dev/vda ro console=tty0 systemd.wants=agent.service systemd.getty_auto=no "
            "mitigations=off")

    def cut_power(self):
        self.machine.__exit__()

    def boot(self, **options):
        self.power_on(**options)
        self.machine.boot()

    def run(self, command):
        return self.machine.run(command)

    def do(self, command):
        output, _, status = self.run(f'{command}; echo " $?"').rpartition(" ")
        if status != "0":
            raise Failure(f"`{command}` ends with status {status}: {output}")

    def follow(self, commands):
        for command in commands:
            if command == "sudo reboot":
                print(command, file=self.machine.serial, flush=True)
                wait_until(lambda: self.machine.qemu.poll() is not None, "the guest has shut down")
                self.cut_power()
                self.boot()
            else:
                self.do(command)

    def expect(self, command, output):
        found = self.run(command)
        if found != output:
            raise Failure(f"`{command}` gives {found!r}, not {output!r}")

    def process(self):
        """The kiosk's process id once it is ready, or else None."""
        state = dict(line.split("=") for line in
                     self.run(f"systemctl show -p MainPID -p SubState {UNIT}").splitlines()
                     if "=" in line)
        return state["MainPID"] if state.get("SubState") == "running" else None

    def shows_kiosk(self):
        pixels = self.machine.screen().split(b"\n", 3)[3]
        return len(set(pixels[1::3])) > CONSOLE_COLOURS

    def wait_for_kiosk(self):
        """The screen comes first, since watching it does not slow the guest."""
        wait_until(lambda: time.sleep(0.3) or self.shows_kiosk(), "the kiosk is on the screen")
        wait_until(self.process, "the kiosk is ready")

    def wait_for_login(self):
        """It must show, and take keys."""
        self.machine.wait_for("grep -ac 'kiosk login:' /dev/vcs1", "1")
        self.expect("systemctl is-active getty@tty1 millipoint-console-lock", "active\ninactive")

        def echoes():
            self.machine.type("qq")
            return self.run("grep -ac qq /dev/vcs1") == "1"

        wait_until(echoes, "the login takes keys")
        wait_until(lambda: not self.shows_kiosk(), "the login is on the screen")
        self.expect("cat /proc/sys/kernel/sysrq", "438")
