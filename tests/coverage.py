"""Prints the line coverage of zmachine/ and screen/ in a build made with --coverage.

Fails if either is under the target. With --lines, also lists the lines that never ran."""
import collections
import json
import pathlib
import subprocess
import sys

FOLDERS = ("zmachine", "screen")
TARGET = 90
SOURCE = pathlib.Path(__file__).resolve().parent.parent


def read_counts(build):
    """For each file, how often each line ran. A header's lines are summed over its users."""
    counts = collections.defaultdict(collections.Counter)
    # The notes, and not the counts, so that a file which never ran is still counted.
    notes = [str(path) for folder in FOLDERS for path in (build / folder).rglob("*.gcno")
             if not path.name.startswith("tests_")]
    reports = subprocess.run(["gcov", "--json-format", "--stdout", *notes], cwd=build, check=True,
                             capture_output=True, text=True).stdout
    for report in map(json.loads, reports.splitlines()):
        for file in report["files"]:
            path = (build / file["file"]).resolve()
            if SOURCE in path.parents:
                for line in file["lines"]:
                    counts[path.relative_to(SOURCE)][line["line_number"]] += line["count"]
    return counts


def missed(lines):
    return sorted(number for number, count in lines.items() if count == 0)


def report(folder, counts, list_lines):
    """Names the thin files, and returns whether the folder as a whole meets the target."""
    files = {path: lines for path, lines in counts.items() if path.parts[0] == folder}
    total = sum(map(len, files.values()))
    ran = total - sum(len(missed(lines)) for lines in files.values())
    print(f"{folder}/: {100 * ran / max(total, 1):.1f}% of {total} lines")
    for path, lines in sorted(files.items()):
        share = 100 - 100 * len(missed(lines)) / len(lines)
        if share < (100 if list_lines else TARGET):
            print(f"  {path}: {share:.0f}%", *(missed(lines) if list_lines else ()))
    return total > 0 and 100 * ran >= TARGET * total


def main():
    counts = read_counts(pathlib.Path(sys.argv[1]).resolve())
    if not all([report(folder, counts, "--lines" in sys.argv) for folder in FOLDERS]):
        sys.exit(f"coverage is under {TARGET}%")


main()
