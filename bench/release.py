"""Builds a commit in a GAP root of its own. As a program it takes the commit and the root."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# The commit that the benchmark compares with.
RELEASE = "171f3df"


def build(commit: str, root: Path) -> None:
    directory = root / "pkg/rustsemival"
    directory.mkdir(parents=True, exist_ok=True)
    if subprocess.run(["git", "cat-file", "-e", commit], cwd=PACKAGE, check=False).returncode != 0:
        subprocess.run(["git", "fetch", "--unshallow"], cwd=PACKAGE, check=True)
    archive = subprocess.check_output(["git", "archive", commit], cwd=PACKAGE)
    subprocess.run(["tar", "-x", "-C", directory], input=archive, check=True)
    for name in ["Makefile", "c.mk"]:
        shutil.copy(PACKAGE / name, directory)
    subprocess.run(["make", f"TARGET={PACKAGE}/target/release-{commit}"], cwd=directory, stdout=sys.stderr, check=True)


@cache
def gap_command(commit: str | None = None) -> list[str]:
    """Starts GAP with this checkout, or with a build of the commit that is kept for later runs."""
    # The limit on GAP's own memory is raised so that it stops no peer.
    flags = ["-q", "-A", "-o", "16g"]
    if commit is None:
        return [str(PACKAGE / "scripts/gap"), *flags]
    root = PACKAGE / f"target/root-{commit}"
    if not any(root.glob("pkg/rustsemival/bin/*/rustsemival.so")):
        build(commit, root)
    return [os.environ.get("GAP", "gap"), "-l", f"{root};", "-l", f";{PACKAGE}/.deps/gap", "-r", *flags]


if __name__ == "__main__":
    build(sys.argv[1], Path(sys.argv[2]))
