"""Checks that all that pip would install on 64-bit Windows has a wheel, so that no compiler is needed there.

uv resolves, because pip evaluates environment markers only for the system that it runs on. Requirements given as
arguments are checked along with the project's.
"""

import ast
import os
import subprocess
import sys
import tomllib
from itertools import count
from pathlib import Path

PROJECT = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
# It has a wheel for each version of Python, so its wheels show which versions the index serves.
BELLWETHER = "numpy"


def index_options() -> list[str]:
    """pip's settings as options of uv, which does not read them."""
    listed = subprocess.check_output([sys.executable, "-m", "pip", "config", "list"], text=True)
    settings = dict(line.split("=", 1) for line in listed.splitlines())

    def setting(name: str) -> str:
        found = (settings.get(f"{section}.{name}") for section in (":env:", "install", "global"))
        return str(ast.literal_eval(next(filter(None, found), "''")))

    for name, variable in (("cert", "SSL_CERT_FILE"), ("client-cert", "SSL_CLIENT_CERT"), ("proxy", "ALL_PROXY")):
        if setting(name):
            os.environ[variable] = setting(name)
    names = ("index-url", "extra-index-url", "find-links", "trusted-host")
    options = [f"--{name}={value}" for name in names for value in setting(name).split()]
    return [*options, "--index-strategy=unsafe-best-match"]  # pip's way: the best version in any index


def resolve(requirements: str, python: str, *options: str) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-m", "uv", "pip", "compile", "-", "--quiet", "--no-config", "--no-python-downloads"]
    target = [f"--python={sys.executable}", f"--python-version={python}", "--python-platform=x86_64-pc-windows-msvc"]
    output = ["--no-header", "--no-annotate"]
    return subprocess.run([*command, *target, *output, *options], input=requirements, capture_output=True, text=True)


def main() -> int:
    index, oldest = index_options(), int(PROJECT["requires-python"].removeprefix(">=3."))
    wanted, faults = "\n".join([*PROJECT["dependencies"], *sys.argv[1:]]), 0
    for minor in count(oldest):
        python = f"3.{minor}"
        served = resolve(BELLWETHER, python, *index, "--only-binary=:all:")
        if minor > oldest and "No solution found" in served.stderr:
            break
        if served.returncode:
            sys.exit(served.stderr)
        # In two steps: asked for wheels from the start, uv would fall back on an old release that pip would not take.
        found = resolve(wanted, python, *index)
        if not found.returncode:
            found = resolve(found.stdout, python, *index, "--only-binary=:all:", "--no-deps")
        outcome = found.stderr if found.returncode else f"all {len(found.stdout.splitlines())} packages have wheels"
        print(f"Windows, Python {python}: {outcome}")
        faults += bool(found.returncode)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
