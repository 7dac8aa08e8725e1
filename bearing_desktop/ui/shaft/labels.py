"""Setting labels side by side in one lane, each as near its arrow as the others allow."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFontMetricsF

from bearing_desktop.ui.theme import Tone

GAP_PX = 10
_NARROWEST_PX = 46


class Caption(NamedTuple):
    anchor: QPointF  # where its leader line ends
    name: str
    figures: str
    short: str  # all that is left of it in a crowded lane
    tone: Tone
    load_index: int | None = None


class Label(NamedTuple):
    box: QRectF
    text: str
    caption: Caption


def set_labels(captions: Sequence[Caption], lane: QRectF, metrics: QFontMetricsF) -> list[Label]:
    """Labels that never overlap. Where room runs out, names are cut, then left for numbers."""
    captions = sorted(captions, key=lambda caption: caption.anchor.x())

    def width_px(text: str) -> float:
        return max(map(metrics.horizontalAdvance, text.split("\n"))) + 2

    joint = "\n" if lane.height() >= 2 * metrics.height() else "  "

    def fit(texts: list[str]) -> bool:
        return sum(width_px(text) + GAP_PX for text in texts) <= lane.width() + GAP_PX

    texts = [caption.short for caption in captions]
    for name_px in (220, 140, 100, 70, _NARROWEST_PX):
        full = [
            f"{metrics.elidedText(each.name, Qt.TextElideMode.ElideRight, name_px)}{joint}{each.figures}"
            for each in captions
        ]
        if fit(full):
            texts = full
            break
    while not fit(texts):
        captions, texts = captions[::2][: len(texts) - 1], texts[::2][: len(texts) - 1]
    widths_px = list(map(width_px, texts))
    lefts_px = _spread([caption.anchor.x() for caption in captions], widths_px, lane.left(), lane.right())
    return [
        Label(QRectF(left_px, lane.top(), wide_px, lane.height()), text, caption)
        for left_px, wide_px, text, caption in zip(lefts_px, widths_px, texts, captions, strict=True)
    ]


def _spread(centres: Sequence[float], widths: Sequence[float], low: float, high: float) -> list[float]:
    """Left edges, in order. Labels that touch move as one block, centred on what its members want."""
    starts = [sum(widths[:index]) + GAP_PX * index for index in range(len(widths))]
    slack = high - low - (sum(widths) + GAP_PX * (len(widths) - 1))
    blocks: list[list[float]] = []
    for centre, width, start in zip(centres, widths, starts, strict=True):
        blocks.append([centre - width / 2 - start - low])
        while len(blocks) > 1 and _mean(blocks[-2]) > _mean(blocks[-1]):
            blocks[-2:] = [blocks[-2] + blocks[-1]]
    shifts = [min(max(_mean(block), 0), slack) for block in blocks for _member in block]
    return [low + start + shift for start, shift in zip(starts, shifts, strict=True)]


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values)
