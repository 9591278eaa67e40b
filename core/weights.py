"""Loading a model into torch, and keeping it small. Only the process that runs models imports this."""

import threading
from pathlib import Path
from typing import Any

import torch
import transformers

from .pretrained import Unavailable

_LOADING = threading.Lock()  # transformers changes torch's defaults while it loads


def load(kind: Any, folder: Path | None, **keys: Any) -> Any:
    """A model, a tokenizer or a processor. Code that comes with it is never run."""
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    try:
        with _LOADING:
            return kind.from_pretrained(folder, local_files_only=True, trust_remote_code=False, **keys)
    except Exception as error:  # a damaged file can raise anything
        raise Unavailable(f"the model in {folder} cannot be loaded: {str(error).splitlines()[0][:200]}") from None


def load_model(kind: Any, folder: Path, **keys: Any) -> Any:
    return load(kind, folder, **{"use_safetensors": True, "dtype": torch.float32} | keys).requires_grad_(False)
