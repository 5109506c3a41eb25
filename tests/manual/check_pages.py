"""Checks the manual: check_pages.py links, check_pages.py samples, or check_pages.py commands FOLDER
[SUBCOMMAND...], for the qdblas program in that folder, without the subcommands that its build lacks."""

import gzip
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
EXCERPT = re.compile(r"^From \[`([\w./]+)`\].*:\n\n\Z", re.MULTILINE)
# As CMakeLists.txt names the extracted samples.
SUFFIXES = {"c": "inc", "cpp": "inc", "fortran": "f90", "scilab": "sce"}

MATRIX = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 3\n2 1 1\n2 2 3\n"
VECTOR = "%%MatrixMarket matrix array real general\n2 1\n1\n0.1\n"
HARWELL_BOEING = (f"{'A diagonal matrix':72}{'A':8}\n{3:14}{1:14}{1:14}{1:14}{0:14}\n"
                  f"{'RUA':14}{2:14}{2:14}{2:14}{0:14}\n{'(3I2)':16}{'(2I2)':16}(2F4.1)\n"
                  " 1 2 3\n 1 2\n 3.0 4.0\n")
INPUTS = {"A.mtx": MATRIX, "B.mtx": MATRIX, "b.mtx": VECTOR, "x.mtx": VECTOR, "x.csv": "1\n0.1\n",
          "A.txt": "1 1 3\n2 2 4\n", "A.rua": HARWELL_BOEING}


def text_of(path):
    return path.read_text(encoding="utf-8")


def prose_of(page):
    return BLOCK.sub("", text_of(page))


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def broken_links():
    for page in PAGES:
        for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)[)"]', prose_of(page)):
            name, _, anchor = link.partition("#")
            target = page.parent / name if name else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                yield f"{page.name}: the link to {link} leads nowhere"
    for page in PAGES[1:]:
        if f"(docs/{page.name})" not in text_of(PAGES[0]):
            yield f"README.md does not lead to {page.name}"


def missing_lines(excerpt, source):
    """An excerpt may skip lines of its source and indent them differently, but must keep their order."""
    rest = (line.strip() for line in source.splitlines())
    return [line for line in map(str.strip, excerpt.splitlines()) if line and line not in rest]


def samples_not_run():
    tests = "".join(text_of(path) for path in HERE.iterdir() if path.is_file())
    for page in PAGES:
        text, counts = text_of(page), Counter()
        for block in BLOCK.finditer(text):
            if not (suffix := SUFFIXES.get(block[1])):
                continue
            counts[suffix] += 1
            sample = f"samples/{page.stem}-{counts[suffix]}.{suffix}"
            if excerpt := EXCERPT.search(text[:block.start()]):
                for line in missing_lines(block[2], text_of(ROOT / excerpt[1]))[:1]:
                    yield f"{page.name}: {excerpt[1]} lacks this line, or has it elsewhere: {line}"
            elif sample not in tests:
                yield f"{page.name}: no test in tests/manual includes {sample}"


def run(script, programs):
    """In a fresh folder, with the files that the samples name."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        benchmarked = re.findall(r"[\w-]+\.mtx", script) if script.startswith("qdblas bench") else []
        for file, text in {**dict.fromkeys(benchmarked, MATRIX), **INPUTS}.items():
            (folder / file).write_text(text)
        (folder / "A.mtx.gz").write_bytes(gzip.compress(MATRIX.encode()))
        settings = {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}", "QDBLAS_TUNING": f"{name}/none"}
        return subprocess.run(["bash", "-e", "-o", "pipefail", "-c", script], cwd=folder, text=True,
                              env={**os.environ, **settings}, stdin=subprocess.DEVNULL, capture_output=True)


def fault_of_command(command, programs):
    """The subcommands that take minutes only have their arguments checked."""
    words = shlex.split(command, comments=True)
    if words[1] == "tune":
        known = re.findall(r"--?[\w-]+", run("qdblas tune --help", programs).stdout)
        return " ".join(word for word in words if word.startswith("-") and word not in known)
    if words[1] in ("bench", "reproduce"):
        command = shlex.join([*words, "--list"])
    result = run(command, programs)
    return f"status {result.returncode}: {result.stderr}" if result.returncode else ""


def fault_of_session(session, programs):
    lines = session.splitlines(keepends=True)
    result = run("".join(line[2:] for line in lines if line.startswith("$ ")), programs)
    shown = "".join(line for line in lines if not line.startswith("$ "))
    printed = result.stdout + result.stderr
    return f"it prints\n{printed}" if result.returncode or printed != shown else ""


def failed_commands(folder, *lacking):
    programs, count = Path(folder).resolve(), 0
    for page in PAGES:
        for language, block in BLOCK.findall(text_of(page)):
            if language == "console" and (fault := fault_of_session(block, programs)):
                yield f"{page.name}: the session differs: {fault}"
            for arguments in re.findall(r"^(?:qdblas|scripts/run) +([a-z].*)", block, re.MULTILINE):
                if arguments.split()[0] in lacking:
                    continue
                count += 1
                if fault := fault_of_command(f"qdblas {arguments}", programs):
                    yield f"{page.name}: qdblas {arguments}: {fault}"
    if count == 0:
        yield "no command was found"


if __name__ == "__main__":
    check = {"links": broken_links, "samples": samples_not_run, "commands": failed_commands}[sys.argv[1]]
    sys.exit("\n".join(check(*sys.argv[2:])) or None)
