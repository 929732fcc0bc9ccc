#!/usr/bin/env python3
"""Shows on small made-up trees that each of check.py's rules can fail."""
import subprocess
import tempfile
import unittest
from pathlib import Path

from check import faults


def faults_of(files):
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        for name, text in files.items():
            path = root / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)
            if path.suffix == ".c":
                subprocess.run(["gcc", "-c", path, "-o", path.with_suffix(".o")], check=True)
        return list(faults(root, root))


def including(folder, other):
    return faults_of({f"{folder}/a.h": f'#include "{other}/b.h"\n'})


class Structure(unittest.TestCase):
    def test_an_include_may_point_down(self):
        for folder, other in (("frontends/curses/plain", "zmachine/save"), ("screen/v6", "screen"),
                              ("frontends/regress", "frontends/fb/player"),
                              ("frontends/fb/render", "frontends/common/settings")):
            self.assertEqual(including(folder, other), [])

    def test_an_include_may_not_point_up_or_across(self):
        for folder, other in (("zmachine", "screen"), ("screen", "zmachine"),
                              ("frontends/common/world", "frontends/common/session"),
                              ("frontends/common/sound", "frontends/common/settings"),
                              ("frontends/fb/render", "frontends/fb/device"),
                              ("frontends/fb/desktop", "frontends/fb/device"),
                              ("frontends/curses", "frontends/fb/render"),
                              ("frontends/regress", "frontends/fb"),
                              ("frontends/fb", "frontends/files")):
            self.assertEqual(including(folder, other),
                             [f"{folder}/a.h:1: {folder} may not include {other}/b.h"])

    def test_a_relative_include_is_followed(self):
        self.assertEqual(faults_of({"fonts/a.h": '#include "../screen/b.h"', "screen/b.h": ""}),
                         ["fonts/a.h:1: fonts may not include ../screen/b.h"])

    def test_a_new_folder_needs_a_layer(self):
        self.assertIn("no place among the layers", faults_of({"frontends/new/a.h": ""})[0])

    def test_a_name_may_not_repeat(self):
        for what, first, second, text in (("file name a.h", "fonts/a.h", "screen/a.h", ""),
                                          ("tag box", "fonts/a.h", "screen/b.h", "struct box {"),
                                          ("global symbol f", "fonts/a.c", "screen/b.c", "int f;")):
            self.assertEqual(faults_of({first: text, second: text}),
                             [f"the {what} is in more than one place: {first}, {second}"])

    def test_main_and_what_is_static_may_repeat(self):
        text = "static int count; int main(void) { return count; }"
        self.assertEqual(faults_of({"frontends/fb/main.c": text, "frontends/files/main.c": text}), [])


if __name__ == "__main__":
    unittest.main()
