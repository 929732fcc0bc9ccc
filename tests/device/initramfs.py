"""Packs the guest's only file system: busybox, the player and all that the player loads."""
import lzma
import re
import shutil
import subprocess
from pathlib import Path

FAMILIES = ["Charis SIL", "DejaVu Sans Mono"]
DATA = ["/usr/share/X11/xkb", "/usr/share/X11/locale/en_US.UTF-8",
        "/usr/share/X11/locale/compose.dir", "/usr/share/X11/locale/locale.alias"]

# Relative, so that the reference program on the host sees the same fonts and no others.
FONTS_CONF = """<fontconfig>
  <dir prefix="relative">files</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
"""
USERS = "root:x:0:0::/tmp:/bin/sh\nplayer:x:1:1::/tmp:/bin/sh\nstranger:x:2:2::/tmp:/bin/sh\n"
GROUPS = "root:x:0:\nvideo:x:44:player\ninput:x:45:player\n"


def output_of(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


class Initramfs:
    def __init__(self, root, kernel):
        self.root = root
        self.available = {path.name.split(".")[0]: path for path in kernel.rglob("*.ko*")}
        shutil.rmtree(root, ignore_errors=True)
        for folder in ["dev", "proc", "sys", "tmp"]:
            (root / folder).mkdir(parents=True)
        self.copy(Path(__file__).with_name("init"), "init")
        self.copy(next(kernel.glob("**/bin/busybox")), "bin/busybox")
        self.write("etc/passwd", USERS.encode())
        self.write("etc/group", GROUPS.encode())
        for path in DATA:
            self.copy(path, path)
        self.add_fonts()

    def place(self, name):
        path = self.root / name.lstrip("/")
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def write(self, name, contents):
        self.place(name).write_bytes(contents)

    def copy(self, source, name):
        (shutil.copytree if Path(source).is_dir() else shutil.copy)(source, self.place(name))

    def add_fonts(self):
        self.write("fonts/fonts.conf", FONTS_CONF.encode())
        for family in FAMILIES:
            for path in output_of("fc-list", "--format", "%{file}\n", family).splitlines():
                self.copy(path, f"fonts/files/{Path(path).name}")

    def add_program(self, path, name):
        self.copy(path, f"bin/{name}")
        for library in re.findall(r"(/\S+) \(0x", output_of("ldd", path)):
            self.copy(library, library)

    def add_modules(self, names):
        """Returns what to load, in order. A name with no file is taken to be built in."""
        order = []
        for name in filter(self.available.__contains__, names):
            path = self.available[name]
            code = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
            self.write(f"modules/{name}.ko", code)
            needs = re.search(rb"\0depends=([^\0]*)", code)[1].decode().split(",")
            order += self.add_modules(needs) + [name]
        return list(dict.fromkeys(order))

    def pack(self, archive):
        subprocess.run(["chmod", "-R", "a+rX", self.root], check=True)
        with open(archive, "wb") as output:
            subprocess.run("find . | cpio --quiet -o -H newc -R 0:0", shell=True, check=True,
                           cwd=self.root, stdout=output)
