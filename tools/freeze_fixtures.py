"""Keeps what a released weldcode makes and answers in tests/released/VERSION, for later releases to be held to.

    python tools/freeze_fixtures.py VENV/bin/weldcode [--examples DIR]

The release must be installed in an environment of its own. LibreOffice saves the edited workbooks.
"""

import argparse
import lzma
import os
import shutil
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("program", type=Path, help="the released weldcode")
    parser.add_argument("--examples", type=Path, default=ROOT / "examples", help="those of the release")
    arguments = parser.parse_args()
    program = arguments.program.resolve()
    python = shutil.which("python", path=program.parent)
    if not (program.is_file() and python):
        parser.error(f"{program} is not a program in a virtual environment")
    if Path(sys.executable).parent.resolve() != program.parent:
        # Only the release's own interpreter can introspect it.
        sys.exit(subprocess.run([python, "-E", __file__, *sys.argv[1:]]).returncode)
    freeze(program, arguments.examples.resolve())


def freeze(program: Path, examples: Path) -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from freeze_calls import freeze_calls
    from freeze_interface import freeze_interface
    from freeze_libraries import freeze_libraries
    from freeze_release import Release
    from freeze_stored import freeze_stored

    import weldcode

    if not Path(weldcode.__file__).resolve().is_relative_to(program.parent.parent):
        sys.exit(f"{program} runs a checkout, not an installed release")
    with TemporaryDirectory() as scratch:
        os.environ["WELDCODE_CACHE"] = str(Path(scratch, "cache"))
        os.environ.pop("WELDCODE_LANG", None)
        release = Release(program, Path(scratch, "fixtures"), Path(scratch, "work"))
        target = ROOT / "tests" / "released" / release.version
        if target.exists():
            sys.exit(f"{target} exists, and what is frozen is never made again")
        freeze_libraries(release)
        freeze_stored(release, examples)
        freeze_calls(release)
        freeze_interface(release)
        refuse_local_paths(release.folder, [scratch, program.parent.parent, examples, ROOT])
        shutil.copytree(release.folder, target)
    print(f"Wrote {target}")


def refuse_local_paths(folder: Path, local: list[str | Path]) -> None:
    for path in folder.rglob("*"):
        for content in unpacked(path.read_bytes()) if path.is_file() else ():
            if found := [str(each) for each in local if str(each).encode() in content]:
                sys.exit(f"{path.relative_to(folder)} names {found[0]}")


def unpacked(content: bytes) -> Iterator[bytes]:
    if content.startswith(b"PK\x03\x04"):
        with zipfile.ZipFile(BytesIO(content)) as archive:
            for member in archive.namelist():
                yield from unpacked(archive.read(member))
    else:
        yield lzma.decompress(content) if content.startswith(b"\xfd7zXZ") else content


if __name__ == "__main__":
    main()
