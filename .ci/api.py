#!/usr/bin/env python3
"""Compares the public API, as `cargo doc --no-deps --all-features` has just documented it, with the listing in api/.

That command needs RUSTDOCFLAGS="--cfg api_listing", which shows the setters of old forms.

A line that disappears breaks someone's program, and always fails. New lines fail until `--update` has recorded them.
"""

import html
import os
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DOCS = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "doc"
CRATES = ["client", "convert", "core", "dsl", "mock", "model", "pipeline", "sync", "terminal"]
# One macro gives these to every component, so they are listed for one of them only.
OF_EVERY_COMPONENT = re.compile(r"impl(<'de>)? (Clone|Component|Debug|Default|Deserialize<'de>|PartialEq|Serialize|Send|Sync) for")


def text(markup):
    spaced = markup.replace('<div class="where">', " ")
    plain = " ".join(html.unescape(re.sub(r"<[^>]*>", "", spaced)).replace("ⓘ", "").split())
    return plain.replace("( ", "(").replace(", )", ")").removeprefix("pub ")


def members(page, kind, name):
    """What a page declares: its fields, variants and own methods, and the traits that it implements."""
    own = re.split(r'<h2 id="(?:deref-methods|\w+-implementations|foreign-impls|implementors)', page)[0]
    if kind in ("fn", "type", "constant"):
        return [text(declaration) for declaration in re.findall(r'<pre class="rust item-decl">(.*?)</pre>', page, re.S)]
    found = re.findall(r'<(h[34]) class="code-header">(.*?)</\1>', own, re.S)
    lines = [line for line in (text(markup) for _, markup in found) if not line.startswith("impl")]
    lines += map(text, re.findall(r'id="structfield\.[^"]*"[^>]*>.*?<code>(.*?)</code>', own, re.S))
    traits = page.partition('<h2 id="trait-implementations"')[2].partition('<h2 id="blanket-implementations"')[0]
    implemented = [text(markup) for markup in re.findall(r'<h3 class="code-header">(.*?)</h3>', traits, re.S)]
    implemented = [line for line in implemented if not re.search(r" (!.*|Freeze|Unpin|Unsafe\w*|\w*UnwindSafe|Structural\w*) for", line)]
    if f"impl Component for {name}" in implemented and name != "Shell":
        implemented = [line for line in implemented if not OF_EVERY_COMPONENT.match(line)]
    return lines + implemented


def listing(crate):
    folder = DOCS / f"jenkins_{crate}"
    lines = set()
    for link in re.findall(r'<li><a href="([^"#]*\.html)"', (folder / "all.html").read_text().partition("<main")[2]):
        *modules, file = link.split("/")
        kind, name, _ = file.split(".")
        path = "::".join([*modules, name])
        lines.add(f"{path}: {kind}")
        found, origin = members((folder / link).read_text(), kind, name), DOCS / "jenkins_core" / link
        if crate == "model" and origin.exists():
            # Rustdoc respells the signatures of what a crate re-exports, so they are read where they are written.
            found = [line for line in found if not line.startswith("fn ")]
            found += [line for line in members(origin.read_text(), kind, name) if line.startswith("fn ")]
        lines.update(f"{path}: {member}" for member in found)
    for page in folder.glob("**/index.html"):
        module = "::".join(page.parent.relative_to(folder).parts) or "crate"
        lines.update(f"{module}: {text(use)}" for use in re.findall(r"<code>(pub use .*?)</code>", page.read_text()))
    return lines


def main():
    failed = False
    for crate in CRATES:
        file = ROOT / "api" / f"jenkins-{crate}.txt"
        recorded, current = set(file.read_text().splitlines() if file.exists() else []), listing(crate)
        for line in sorted(recorded - current):
            print(f"removed from jenkins-{crate}: {line}")
        if "--update" in sys.argv:
            file.write_text("".join(f"{line}\n" for line in sorted(current | recorded)))
        elif current - recorded:
            print(f"jenkins-{crate} has {len(current - recorded)} new lines of API; record them with .ci/api.py --update")
            failed = True
        failed |= bool(recorded - current)
    sys.exit(failed)


if __name__ == "__main__":
    main()
