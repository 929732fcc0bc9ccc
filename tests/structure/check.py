#!/usr/bin/env python3
"""For ./dev lint: checks the layers of the source, and that one name means one thing.

usage: check.py SOURCE-FOLDER OBJECT-FOLDER

OBJECT-FOLDER holds NAME.o for each NAME.c of the product."""
import os
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# Each folder with those directly below it. A file may include from its own folder, and from any
# that can be reached by going down. A subfolder that is not named here is part of its parent.
BELOW = {
    "frontends/curses": ["frontends/common/picker", "frontends/common/settings",
                         "frontends/common/sound"],
    "frontends/library": ["frontends/common/settings", "frontends/common/sound"],
    "frontends/regress": ["frontends/fb/kiosk"],
    "frontends/files": ["frontends/fb/kiosk"],
    "frontends/fb": ["frontends/fb/kiosk", "frontends/common/picker"],
    "frontends/fb/kiosk": ["frontends/fb/player"],
    "frontends/fb/player": ["frontends/fb/desktop", "frontends/fb/device"],
    "frontends/fb/desktop": ["frontends/fb/render"],
    "frontends/fb/device": ["frontends/fb/render"],
    "frontends/fb/render": ["frontends/common/settings", "frontends/common/sound"],
    "frontends/common/picker": ["frontends/common/session"],
    "frontends/common/settings": ["frontends/common/session"],
    "frontends/common/sound": ["frontends/common/session"],
    "frontends/common/session": ["frontends/common/map"],
    "frontends/common/map": ["frontends/common/world"],
    "frontends/common/world": ["frontends/common/formats"],
    "frontends/common/formats": ["frontends/common/base"],
    "frontends/common/base": ["screen", "zmachine"],
    "screen": ["fonts"],
    "fonts": [],
    "zmachine": [],
}
TOP_FOLDERS = sorted({folder.split("/")[0] for folder in BELOW})
INCLUDE = re.compile(r'\s*#\s*include\s*["<]([^">]+)[">]')
TAG = re.compile(r"\b(?:struct|union|enum)\s+(\w+)\s*\{")


def layer_of(path):
    return next((str(folder) for folder in Path(path).parents if str(folder) in BELOW), None)


def reaches(upper, lower):
    return upper == lower or any(reaches(below, lower) for below in BELOW[upper])


def upward_includes(sources):
    for path, text in sources.items():
        layer = layer_of(path)
        if not layer:
            yield f"{path}: its folder has no place among the layers in tests/structure/check.py"
            continue
        for number, line in enumerate(text.splitlines(), 1):
            if match := INCLUDE.match(line):
                beside = os.path.normpath(path.parent / match[1])
                other = layer_of(beside if Path(beside) in sources else match[1])
                if other and not reaches(layer, other):
                    yield f"{path}:{number}: {layer} may not include {match[1]}"


def repeats(what, names_and_paths):
    places = defaultdict(set)
    for name, path in names_and_paths:
        places[name].add(str(path))
    for name, paths in sorted(places.items()):
        if len(paths) > 1 and name not in ("main", "main.c"):
            yield f"the {what} {name} is in more than one place: {', '.join(sorted(paths))}"


def global_symbols(path):
    """The linker takes the first of two definitions in its archives, and gives no warning."""
    listing = subprocess.run(["nm", "--extern-only", "--defined-only", "--portability", path],
                             check=True, stdout=subprocess.PIPE, text=True).stdout
    return [line.split()[0] for line in listing.splitlines()]


def faults(root, objects):
    sources = {path.relative_to(root): path.read_text(encoding="utf-8")
               for top in TOP_FOLDERS for path in sorted((root / top).rglob("*.[ch]"))}
    yield from upward_includes(sources)
    yield from repeats("file name", ((path.name, path) for path in sources))
    yield from repeats("tag", ((tag, path) for path in sources for tag in TAG.findall(sources[path])))
    yield from repeats("global symbol", (
        (symbol, path) for path in sources if path.suffix == ".c"
        for symbol in global_symbols(objects / path.with_suffix(".o"))))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    sys.exit("\n".join(faults(Path(sys.argv[1]), Path(sys.argv[2]))) or 0)
