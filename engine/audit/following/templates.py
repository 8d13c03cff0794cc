"""An edited template or style sheet, brought up to a release line by line."""

from .referee import Referee, Subject
from .sequences import stretches


def lines_of(content: bytes) -> list[str]:
    """Raises UnicodeDecodeError."""
    return content.decode("utf-8-sig").replace("\r\n", "\n").removesuffix("\n").split("\n")


def merged_template(referee: Referee, subject: Subject, was: bytes, yours: bytes, release: bytes) -> bytes:
    parts = list(stretches(*map(lines_of, (was, yours, release))))
    lines: list[str] = []
    for at, part in enumerate(parts):
        if (agreed := part.agreed) is None:
            # The lines around it tell where it is, even if the user only deleted something.
            before, after = lines[-1:], parts[at + 1].was if at + 1 < len(parts) else []
            old, own, new = ("\n".join([*before, *side, *after]) for side in (part.was, part.yours, part.release))
            referee.release_wins(subject.under(own, about=str(len(lines) + 1)), (old, own, new), anew=True)
        lines += part.yours if agreed is None else agreed
    text = "\n".join(lines)
    for earlier in referee.earlier(subject.file):
        shown = earlier.was, earlier.yours, earlier.release
        if earlier.yours in text and referee.release_wins(subject.under(*earlier.key), shown, anew=False):
            text = text.replace(earlier.yours, earlier.release, 1)
    if text.split("\n") == lines_of(yours):
        return yours
    return text.encode() + b"\n" * release.endswith(b"\n")
