"""Recognition of one line of text.

The layout of a plot says where its text is, so the costly detection network of RapidOCR is never run.
"""

from functools import cache
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

LINE_HEIGHT_PX = 48
MIN_CONFIDENCE = 0.5


@cache
def _engine() -> Any:
    from rapidocr import RapidOCR

    return RapidOCR(
        params={
            "Global.log_level": "error",
            "Rec.rec_img_shape": [3, LINE_HEIGHT_PX, 64],  # The default pads every label to 320 pixels.
            "EngineConfig.onnxruntime.intra_op_num_threads": 1,
            "EngineConfig.onnxruntime.inter_op_num_threads": 1,
        }
    )


def read_line(ink: NDArray) -> str:
    """The text in a tight crop of ink, or nothing if the recogniser doubts it."""
    if ink.size == 0 or ink.max() <= 0 or ink.shape[1] > 60 * ink.shape[0]:
        return ""
    grey = (255 * (1 - ink / ink.max())).astype(np.uint8)
    margin = max(2, grey.shape[0] // 6)
    grey = cv2.copyMakeBorder(grey, margin, margin, 2 * margin, 2 * margin, cv2.BORDER_CONSTANT, value=255)
    width = max(8, round(grey.shape[1] * LINE_HEIGHT_PX / grey.shape[0]))
    shrinking = grey.shape[0] > LINE_HEIGHT_PX
    grey = cv2.resize(grey, (width, LINE_HEIGHT_PX), interpolation=cv2.INTER_AREA if shrinking else cv2.INTER_CUBIC)
    result = _engine().recognize_txt([cv2.cvtColor(grey, cv2.COLOR_GRAY2BGR)])
    return result.txts[0].strip() if result.scores[0] >= MIN_CONFIDENCE else ""
