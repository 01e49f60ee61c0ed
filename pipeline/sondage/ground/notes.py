"""Sentences about each row of a batch: its warnings, or the reasons why it has no result."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.store.schema import SEPARATOR


class Notes:
    """One text for each element of an array; empty until something is said of it."""

    def __init__(self, shape: int | tuple[int, ...]) -> None:
        self.text: NDArray[np.object_] = np.full(shape, "", dtype=object)

    @property
    def said(self) -> NDArray[np.bool_]:
        return self.text != ""

    def add(self, where: ArrayLike, template: str, *values: ArrayLike) -> "Notes":
        """Say a sentence where the mask holds. Any `values` fill its `{}` fields; all broadcast to the batch."""
        mask = np.broadcast_to(np.asarray(where, dtype=bool), self.text.shape)
        columns = [np.broadcast_to(value, mask.shape)[mask].tolist() for value in values]
        sentences = [template.format(*row) for row in zip(*columns, strict=True)] if values else template
        self._append(mask, np.array(sentences, dtype=object))
        return self

    def add_first(self, where: ArrayLike, template: str, *values: ArrayLike) -> "Notes":
        """As `add`, but only where nothing was said yet: one reason is enough for a refusal."""
        return self.add(np.asarray(where, dtype=bool) & ~self.said, template, *values)

    def merge(self, other: "Notes | ArrayLike", where: ArrayLike = True) -> "Notes":
        """Append other notes, or an array of sentences, which broadcasts to the batch."""
        text = other.text if isinstance(other, Notes) else np.asarray(other, dtype=object)
        text = np.broadcast_to(text, self.text.shape)
        mask = (text != "") & np.asarray(where, dtype=bool)
        self._append(mask, text[mask])
        return self

    def _append(self, mask: NDArray[np.bool_], sentences: NDArray[np.object_]) -> None:
        before = self.text[mask]
        self.text[mask] = np.where(before == "", before, before + SEPARATOR) + sentences
