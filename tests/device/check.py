#!/usr/bin/env python3
"""Plays millipoint-fb on a real kernel in QEMU.  usage: check.py BUILD-FOLDER [GUEST...]"""
import os
import signal
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import displays
import touch
from game import Game, shows_text_console
from guest import INPUT_DRIVERS, SIZE, Guest
from initramfs import Initramfs
from kiosk import SETTINGS, a_kiosk_is_played_by_pointer_and_forgets
from machine import Failure, Machine, wait_until


def switch_away_and_back(game, home=1):
    machine = game.machine
    machine.run(": >/tmp/typed-on-2")
    machine.press("ctrl", "alt", "f2")
    machine.wait_for("cat /sys/class/tty/tty0/active", "tty2")
    machine.type("secret\n")
    machine.wait_for("tr -d '\\0' </tmp/typed-on-2", "secret")
    wait_until(lambda: shows_text_console(machine), "the other console shows")
    machine.press("ctrl", "alt", f"f{home}")
    game.check()


def drm_switches_consoles_and_quits(guest):
    game = Game(guest, "drm").start()
    game.play("east\n")
    switch_away_and_back(game)
    game.play("quit\n")
    guest.machine.type("y\n")
    game.check_ended(0)


def fbdev_is_rotated_and_survives_sigterm(guest):
    game = Game(guest, "fbdev:/dev/fb0", rotation=90).start()
    game.play("east\n")
    switch_away_and_back(game)
    game.kill("TERM")
    game.check_ended(128 + signal.SIGTERM)


def console_is_back_after_a_crash(guest):
    game = Game(guest, "auto").start()
    game.play("look\n")
    game.kill("SEGV")
    game.check_ended(128 + signal.SIGSEGV)


def console_is_back_after_sigkill(guest):
    game = Game(guest, "auto").start()
    game.play("x")
    game.kill("KILL")
    game.check_ended(128 + signal.SIGKILL)


def a_second_game_mends_what_a_killed_guard_left(guest):
    Game(guest, "auto").start()
    guest.machine.run("kill -KILL $(process console-guard) $(process millipoint-fb)")
    guest.machine.wait_for("cat /tmp/status 2>/dev/null", str(128 + signal.SIGKILL))
    game = Game(guest, "auto").start()
    guest.machine.press("ctrl", "c")
    game.check_ended(0)


def a_release_that_the_kernel_dropped_is_made_up(guest):
    machine = guest.machine
    game = Game(guest, "auto").start(as_service=True, as_root=True)
    machine.hold("shift")
    game.play("a", meaning="A")
    game.kill("STOP")
    machine.release("shift")
    for _ in range(40):
        machine.press("ctrl", "ctrl_r", "alt", "meta_l")
    game.kill("CONT")
    machine.wait_for("grep -c sleeping /proc/$(process millipoint-fb)/status", "1")
    game.play("b")
    game.kill("KILL")
    game.check_ended(128 + signal.SIGKILL)


def keys_held_at_exit_do_not_reach_the_shell(guest):
    game = Game(guest, "auto").start()
    game.play("east\n")
    guest.machine.hold("ctrl", "c", "x")
    wait_until(lambda: shows_text_console(guest.machine), "Ctrl-C ends the game")
    time.sleep(0.6)  # Long enough to repeat.
    guest.machine.release("ctrl", "c", "x")
    game.check_ended(0)


def a_service_takes_a_free_console(guest):
    game = Game(guest, "drm:/dev/dri/card0").start(as_service=True, as_root=True)
    game.play("east\n")
    switch_away_and_back(game, home=3)
    game.play("west\n")
    game.kill("TERM")
    game.check_ended(128 + signal.SIGTERM)


def a_user_with_no_console_can_play(guest):
    machine = guest.machine
    game = Game(guest, "auto").start(as_service=True)
    game.play("east\n")
    machine.run("chvt 2")
    wait_until(lambda: shows_text_console(machine), "the other console shows")
    machine.type("secret\n")
    machine.run("chvt 1")
    game.check()
    machine.press("ctrl", "c")
    game.check_ended(0)


def a_stranger_is_told_which_group_to_join(guest):
    said = guest.machine.run("su stranger -c millipoint-fb; echo $?").splitlines()
    if len(said) != 2 or "join the group 'video'" not in said[0] or said[1] != "2":
        raise Failure(f"it said {said}")


GUESTS = [
    Guest("bochs", f"-device VGA,{SIZE}", "", ["bochs"], 32,
          [drm_switches_consoles_and_quits, fbdev_is_rotated_and_survives_sigterm,
           console_is_back_after_a_crash, console_is_back_after_sigkill,
           a_second_game_mends_what_a_killed_guard_left]),
    Guest("virtio-gpu", f"-device virtio-gpu-pci,{SIZE}", "", ["virtio-gpu"], 32,
          [a_service_takes_a_free_console, a_user_with_no_console_can_play,
           a_stranger_is_told_which_group_to_join, a_kiosk_is_played_by_pointer_and_forgets]),
    Guest("vesafb-16", "-device VGA", "vga=0x314", [], 16,
          [keys_held_at_exit_do_not_reach_the_shell, a_release_that_the_kernel_dropped_is_made_up]),
    *displays.GUESTS,
    *touch.GUESTS,
]


def prepare(build, guests):
    files = Initramfs(build / "device/root", build / "device/kernel")
    files.add_program(build / "millipoint-fb", "millipoint-fb")
    files.add_program(build / "tests/device/finger", "finger")
    files.copy(build / "tests/device/taps.z5", "tests/device/taps.z5")
    files.write("etc/millipoint/config.ini", SETTINGS.encode())
    files.place("stories").mkdir()
    touch.add_files(files, build)
    for guest in guests:
        modules = files.add_modules(INPUT_DRIVERS + guest.drivers)
        guest.parameters += " modules=" + ",".join(modules)
        guest.parameters += " late_modules=" + ",".join(files.add_modules(guest.late_drivers))
        guest.build = build
    files.pack(build / "device/initramfs")


def passes(guest):
    """Stops at the first failure, which leaves the guest in no state for another test."""
    device = guest.build / "device"
    folder = device / guest.name
    folder.mkdir(exist_ok=True)
    kernel = next(device.glob("kernel/**/vmlinuz*"))
    with Machine(folder, kernel, device / "initramfs", guest.hardware,
                 guest.parameters) as guest.machine:
        for test in [boots, *guest.tests]:
            title = f"{guest.name}: {test.__name__.replace('_', ' ')}"
            try:
                test(guest)
            except (Failure, OSError) as failure:
                print(f"FAIL {title}: {failure}\n     see {folder}", flush=True)
                return False
            print(f"ok   {title}", flush=True)
    return True


def boots(guest):
    guest.machine.boot()
    guest.machine.wait_for("grep -c ready: /dev/vcs1", "1")


def main():
    guests = [guest for guest in GUESTS if guest.name in sys.argv[2:] or not sys.argv[2:]]
    if len(sys.argv) < 2 or not guests:
        sys.exit(f"{__doc__}\nguests: {' '.join(guest.name for guest in GUESTS)}")
    prepare(Path(sys.argv[1]).resolve(), guests)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        sys.exit(0 if all(list(pool.map(passes, guests))) else 1)


if __name__ == "__main__":
    main()
