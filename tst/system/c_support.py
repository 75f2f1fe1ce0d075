"""The C library, and the Rust interface that it must cover."""

import re

from support import PACKAGE, run


def c_library():
    """Builds the library without GAP, and returns a directory to link with."""
    run(["make", "-f", "c.mk"], cwd=PACKAGE)
    return PACKAGE / "target/c/lib"


def rust_interface():
    """The public functions, methods and fields, as `name` or `Owner::name`. It relies on rustfmt's layout."""
    exported = set(re.findall(r"\w+", (PACKAGE / "src/lib.rs").read_text().split("\npub use ", 1)[1]))
    items = set()
    for path in PACKAGE.glob("src/hosts/rust/**/*.rs"):
        text, is_module = path.read_text(), path.stem in exported and path.stem != "mod"
        for name in re.findall(r"^pub (?:const )?fn (\w+)", text, re.MULTILINE):
            if is_module:
                items.add(f"{path.stem}::{name}")
            elif name in exported:
                items.add(name)
        for owner, body in re.findall(
            r"^(?:impl|pub struct)\S* (\w+)[^\n]*\{\n(.*?)^\}", text, re.MULTILINE | re.DOTALL
        ):
            if is_module or owner in exported:
                items |= {
                    f"{owner}::{name}" for name in re.findall(r"^    pub (?:(?:const )?fn )?(\w+)", body, re.MULTILINE)
                }
    return items
