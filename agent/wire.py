"""Plain data and arrays as a line of JSON."""

import base64
import json
from typing import Any

import numpy as np


def encode(value: object) -> str:
    def packed(array: Any) -> dict[str, Any]:
        return {"array": base64.b64encode(array.tobytes()).decode(), "type": array.dtype.str, "shape": array.shape}

    return json.dumps(value, default=packed)


def decode(line: str) -> Any:
    def unpacked(keys: dict[str, Any]) -> Any:
        if "array" not in keys:
            return keys
        return np.frombuffer(bytearray(base64.b64decode(keys["array"])), keys["type"]).reshape(keys["shape"])

    return json.loads(line, object_hook=unpacked)
