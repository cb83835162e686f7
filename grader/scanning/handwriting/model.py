"""PP-OCR's line recogniser, as the rapidocr wheel ships it. None of rapidocr's own code is run."""

from functools import cache

import numpy as np
import onnxruntime

from grader.scanning.extra import model_file
from grader.scanning.pixels import Pixels


class Model:
    def __init__(self) -> None:
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        options.enable_mem_pattern = False  # it would keep a plan for every width
        options.log_severity_level = 3
        self._session = onnxruntime.InferenceSession(str(model_file()), options, ["CPUExecutionProvider"])
        listed = self._session.get_modelmeta().custom_metadata_map["character"]
        self.characters: list[str] = ["", *listed.removesuffix("\n").split("\n"), " "]

    def chances(self, view: Pixels) -> Pixels:
        """For each slice of the line, from the left, the probability of each of `characters`."""
        channels = np.repeat((1 - 2 * view)[None, None], 3, axis=1).astype(np.float32)
        return np.asarray(self._session.run(None, {"x": channels})[0][0])


@cache
def model() -> Model:
    return Model()
