"""Checks that every link in the catalogue's layout tables leads to a page and an anchor that exist.

Rustdoc checks links to items, but not the plain anchors that the tables use for a block's own fields.
"""

import re
import sys
from functools import cache
from pathlib import Path


@cache
def anchors(page: Path) -> frozenset[str] | None:
    return frozenset(re.findall(r' id="([^"]+)"', page.read_text())) if page.exists() else None


def table_links(page: Path) -> list[str]:
    tables: list[str] = re.findall(r"<table>.*?</table>", page.read_text(), re.DOTALL)
    return [link for table in tables for link in re.findall(r'href="([^"]+)"', table)]


def is_broken(page: Path, link: str) -> bool:
    target, _, anchor = link.partition("#")
    found = anchors((page.parent / target).resolve() if target else page)
    return found is None or (anchor != "" and anchor not in found)


def main() -> int:
    links = [(page, link) for page in Path(sys.argv[1]).rglob("struct.*.html") for link in table_links(page)]
    broken = [f"{page}: {link}" for page, link in links if "://" not in link and is_broken(page, link)]
    print(*broken[:20], f"{len(links)} links in tables, {len(broken)} broken", sep="\n")
    return 1 if broken or not links else 0


if __name__ == "__main__":
    sys.exit(main())
