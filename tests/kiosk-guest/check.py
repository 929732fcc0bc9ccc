#!/usr/bin/env python3
"""For ./dev check-kiosk: one Debian guest is set up by the manual, and then badly treated.

usage: check.py BUILD-FOLDER [CUTS [SEED]]"""
import csv
import itertools
import random
import sys
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "device"))
from guest import UNIT, Guest, host, manual
from keys import EVERY_LEAK, MODIFIERS, Attack
from machine import Failure, wait_until

DATA = "/var/lib/millipoint/kiosk"
CONFIG = "/etc/millipoint/config.ini"
COPIED_UNIT = f"/etc/systemd/system/{UNIT}.service"
K_UNICODE, K_OFF = "3", "4"


def rows_of(guest, name):
    """A file that was cut short lacks its last line's end, or its header."""
    text = guest.run(f"cat {DATA}/{name}; echo .")
    rows = list(csv.DictReader(text.removeprefix("\ufeff").removesuffix(".").splitlines()))
    if not text.endswith("\n.") or not rows or any(
            None in row or None in row.values() or "plays" not in row for row in rows):
        raise Failure(f"{name} is not whole: {text!r}")
    return rows


def plays(guest):
    return sum(int(row["plays"]) for row in rows_of(guest, "plays.csv") if row["file"] == "brief.z5")


def plays_by_day(guest):
    return sum(int(row["plays"]) for row in rows_of(guest, "days.csv"))


def play(guest):
    """From the attract screen, by way of the shelf, until our story has been counted again."""
    line = f"grep -s brief.z5 {DATA}/plays.csv | cut -d, -f3"
    before = guest.run(line)
    wait_until(lambda: guest.machine.press("ret") or guest.run(line) != before, "a play is counted")


def choose_as_keeper(guest, pin, choice):
    guest.machine.press("f12")
    guest.machine.type(pin + "\n")
    for _ in range({"Leave": 1, "Restart": 2}[choice]):
        guest.machine.press("shift", "tab")
    guest.machine.press("ret")


def installing_leaves_the_console_alone(guest):
    guest.follow(manual("Installing"))
    guest.expect(f"systemctl is-enabled {UNIT}", "disabled")
    guest.wait_for_login()


def bad_requests_change_nothing(guest):
    for arguments, cause in [("on", "needs a PIN"), ("on --pin 12", "4 to 12 digits"),
                             ("on --pin 1234 --stories /none", "/none: not a folder"),
                             ("on --pin 1234 --rotate 45", "not '45'"), ("sideways", "usage:"),
                             ("read-only", "name an ext4"), ("read-only /dev/vdb", "not ext4"),
                             ("read-only /dev/vda", "already mounted")]:
        answer = guest.run(f"{UNIT} {arguments} || echo refused")
        if cause not in answer or not answer.endswith("refused"):
            raise Failure(f"`{UNIT} {arguments}` gives {answer!r}")
    guest.expect("ls /etc/millipoint; grep -c millipoint /etc/fstab", "0")


def a_kiosk_run_by_hand_locks_its_console_until_any_ending(guest):
    showing = "cat /sys/class/tty/tty0/active"
    for signal in "TERM", "SEGV", "KILL":
        process = guest.run("(millipoint-fb --kiosk stories &>/dev/null & echo $!)")
        wait_until(guest.shows_kiosk, "the kiosk is on the screen")
        console = guest.run(showing)
        guest.expect(f"timeout 2 busybox chvt 1; {showing}", console)
        guest.expect(f"keyboard_mode {console}", K_OFF)
        guest.do(f"kill -{signal} {process}")
        guest.machine.wait_for(f"{showing}; keyboard_mode {console}", f"tty1\n{K_UNICODE}")
        wait_until(lambda: not guest.shows_kiosk(), "the login is on the screen")


def the_unit_of_0_1_0_lets_keys_through(guest):
    """This shows that each way of seeing a key reach a console does see one."""
    guest.do(f"sed 's,/srv/stories,& --rotate 180,; s/^WatchdogSec=30/WatchdogSec=40/' "
             f"/usr/share/{UNIT}/0.1.0.service >{COPIED_UNIT}")
    guest.do(f"printf '[kiosk]\\ntitle = Old\\npin = 1357\\n' >{CONFIG}; cp stories/* /srv/stories")
    guest.do(f"systemctl disable getty@tty1 && systemctl enable --now {UNIT}")
    guest.wait_for_kiosk()
    play(guest)
    attack = Attack(guest, [])

    def has_leaked_every_way():
        guest.do("forget_leaks")
        attack.through_restart("SEGV")
        return attack.leaks == EVERY_LEAK

    wait_until(has_leaked_every_way, "keys have reached a console in every way")


def a_kiosk_of_0_1_0_loses_nothing(guest):
    files = f"cat {CONFIG}; ls /srv/stories"
    before, counted = guest.run(files), plays(guest)
    guest.follow(manual("From 0.1.0"))
    guest.wait_for_kiosk()
    guest.expect(files, before)
    guest.expect(f"xargs -0 </proc/{guest.process()}/cmdline",
                 "/usr/bin/millipoint-fb --kiosk /srv/stories --rotate 180")
    guest.expect(f"systemctl show -p WatchdogUSec -p TTYReset {UNIT} | sort",
                 "TTYReset=no\nWatchdogUSec=40s")
    if plays(guest) < counted:
        raise Failure("plays have been lost")


def removal_gives_the_console_back_and_purging_keeps_the_stories(guest):
    guest.do(f"dpkg --remove {UNIT}")
    guest.wait_for_login()
    guest.do(f"test -s {CONFIG} && dpkg --purge {UNIT}")
    guest.expect("find /etc /var/lib /srv -path '*millipoint*' ! -path '*/dpkg/*' -o -name '*.z5'",
                 "/srv/stories/brief.z5")
    guest.do("rm -r /srv/stories")


def the_manual_makes_a_kiosk(guest):
    guest.follow(manual("Installing") + manual("Turning it on"))
    guest.wait_for_kiosk()
    guest.expect(f"stat -c '%a %U %G' {CONFIG}", "640 root millipoint")
    play(guest)


def the_command_asks_for_what_it_lacks(guest):
    guest.do(f"rm {CONFIG} /srv/stories/*")
    guest.do(f"printf '8642\\n8642\\n~/stories\\n' | script -qec '{UNIT} on' /dev/null")
    guest.expect(f"cat {CONFIG}; ls /srv/stories", "[kiosk]\npin = 8642\nbrief.z5")


def the_keeper_restarts_it_locked_and_leaves(guest):
    guest.do(f"{UNIT} on --pin 97531")
    guest.expect(f"cat {CONFIG}", "[kiosk]\npin = 97531")
    guest.wait_for_kiosk()
    lock = "systemctl show -p InvocationID millipoint-console-lock"
    old, same_lock = guest.process(), guest.run(lock)
    choose_as_keeper(guest, "97531", "Restart")
    wait_until(lambda: guest.process() not in (None, old), "the kiosk has restarted")
    guest.expect(lock, same_lock)
    guest.expect(f"journalctl -u {UNIT} | grep -c status=75", "0")
    choose_as_keeper(guest, "97531", "Leave")
    guest.wait_for_login()
    guest.expect(f"systemctl is-active {UNIT}", "inactive")


def it_boots_to_the_shelf_on_a_read_only_root(guest):
    counted = plays(guest)
    guest.follow(manual("A read-only root"))
    wait_until(lambda: guest.machine.press("alt", "f2") or guest.shows_kiosk(), "the kiosk shows")
    guest.wait_for_kiosk()
    guest.expect("cat /sys/class/tty/tty0/active; findmnt -no FSTYPE /", "tty1\noverlay")
    play(guest)
    if plays(guest) <= counted:
        raise Failure("the counts did not move to the partition")


def no_key_reaches_a_console(guest):
    for held, signal in zip(MODIFIERS, itertools.cycle(["KILL", "SEGV", None, "TERM"])):
        guest.do("forget_leaks")
        attack = Attack(guest, held)
        attack.through_start()
        attack.through_restart(signal)
        attack.through_replug()
        attack.expect_no_leak()


def a_frozen_kiosk_comes_back_locked(guest):
    attack = Attack(guest, [])
    attack.through_restart("STOP")
    attack.expect_no_leak()
    guest.wait_for_kiosk()
    guest.do(f"journalctl -b -u {UNIT} | grep 'Watchdog timeout'")
    play(guest)


def files_are_whole_after_power_cuts(guest):
    """Each cut comes while plays are being counted. One in four is followed by a cut in the boot.
    It prints how many plays came between the last sync and each cut, and were kept."""
    chance = random.Random(SEED)
    untouched = guest.system_disk.stat().st_mtime_ns
    for _ in range(CUTS):
        play(guest)
        guest.machine.wait_for(f"ls {DATA} | grep -c tmp", "0")
        counted = plays(guest), plays_by_day(guest)
        guest.do("sync")
        cut_at = time.monotonic() + chance.uniform(0.2, 3)
        while time.monotonic() < cut_at:
            guest.machine.hold("ret")
            guest.machine.release("ret")
            time.sleep(0.03)
        guest.cut_power()
        if chance.random() < 0.25:
            guest.power_on()
            time.sleep(chance.uniform(5, 25))
            guest.cut_power()
        guest.boot()
        guest.wait_for_kiosk()
        left = plays(guest), plays_by_day(guest)
        if left[0] < counted[0] or left[1] < counted[1]:
            raise Failure(f"{counted} plays were on the disk, but {left} are left")
        print(f"+{left[0] - counted[0]}", end=" ", flush=True)
        guest.expect(f"find {DATA} -mindepth 1 -printf '%P\\n' | sort", "days.csv\nplays.csv\nvisitor")
    if guest.system_disk.stat().st_mtime_ns != untouched:
        raise Failure("the read-only root has been written to")
    guest.cut_power()
    host("e2fsck", "-p", "-E", "journal_only", guest.data_disk)
    host("e2fsck", "-fn", guest.data_disk)


def it_starts_without_its_partition(guest):
    guest.boot(with_data_disk=False)
    guest.wait_for_kiosk()
    play(guest)


def it_can_be_made_writable_and_turned_off(guest):
    guest.follow(manual("A read-only root", 1))
    guest.wait_for_kiosk()
    guest.expect("findmnt -no FSTYPE /", "ext4")
    guest.follow(manual("Turning it off"))
    guest.wait_for_login()
    guest.expect(f"systemctl is-enabled {UNIT} getty@tty1", "disabled\nenabled")


# Each starts from where the last one ended.
STEPS = [
    installing_leaves_the_console_alone,
    bad_requests_change_nothing,
    a_kiosk_run_by_hand_locks_its_console_until_any_ending,
    the_unit_of_0_1_0_lets_keys_through,
    a_kiosk_of_0_1_0_loses_nothing,
    removal_gives_the_console_back_and_purging_keeps_the_stories,
    the_manual_makes_a_kiosk,
    the_command_asks_for_what_it_lacks,
    the_keeper_restarts_it_locked_and_leaves,
    it_boots_to_the_shelf_on_a_read_only_root,
    no_key_reaches_a_console,
    a_frozen_kiosk_comes_back_locked,
    files_are_whole_after_power_cuts,
    it_starts_without_its_partition,
    it_can_be_made_writable_and_turned_off,
]
CUTS = int(sys.argv[2]) if len(sys.argv) > 2 else 20
SEED = int(sys.argv[3]) if len(sys.argv) > 3 else 1


def main():
    guest = Guest(Path(sys.argv[1]).resolve())
    guest.make_disks()
    try:
        guest.boot()
        for step in STEPS:
            started = time.monotonic()
            print(step.__name__.replace("_", " "), end=": ", flush=True)
            step(guest)
            print(f"ok ({time.monotonic() - started:.0f} s)", flush=True)
    except Failure as failure:
        print(f"FAILED: {failure}\nsee {guest.folder}/serial.log and screen.ppm", flush=True)
        if guest.machine.qemu.poll() is None:
            guest.machine.screen()
            guest.run("journalctl -b -n 100")
        sys.exit(1)
    finally:
        guest.cut_power()


if __name__ == "__main__":
    main()
