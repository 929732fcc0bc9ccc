"""What a guest is made of, and the tests that are run on it."""
from dataclasses import dataclass
from pathlib import Path

from game import HEIGHT, WIDTH
from machine import Machine


@dataclass
class Guest:
    name: str
    hardware: str
    parameters: str
    drivers: list
    depth: int
    tests: list
    late_drivers: tuple = ()  # For a test to load, with `load $late_modules`.
    build: Path = None
    machine: Machine = None


INPUT_DRIVERS = ["evdev", "uinput", "virtio_pci", "virtio_input"]
SIZE = f"xres={WIDTH},yres={HEIGHT}"
