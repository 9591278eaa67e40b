"""Loading a model into torch, and keeping it small. Only the process that runs models imports this."""

import threading
from pathlib import Path
from typing import Any

import torch
import transformers

from .pretrained import Unavailable

_LOADING = threading.Lock()  # transformers changes torch's defaults while it loads
_PACKED_PRODUCT: Any = getattr(torch, "_weight_int8pack_mm", None)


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


def load_slim(kind: Any, folder: Path) -> Any:
    """In about a quarter of the memory, with nothing left that is mapped from its file."""
    model = load_model(kind, folder, dtype="auto")
    for parent in list(model.modules()):
        for key, layer in list(parent.named_children()):
            if type(layer) is torch.nn.Linear and layer.in_features % 32 == 0 and layer.out_features % 4 == 0:
                setattr(parent, key, _Slim(layer))
    for layer in model.modules():
        table = type(layer) is torch.nn.Embedding and layer.num_embeddings > 10_000
        for weight in layer.parameters(recurse=False):
            weight.data = weight.data.to(torch.bfloat16 if table else torch.float32, copy=True)
        if table:
            layer.register_forward_hook(lambda _layer, _inputs, rows: rows.float())
    return model


class _Slim(torch.nn.Module):
    """A linear layer with 8-bit weights. On a processor, writing a token takes as long as reading the weights."""

    def __init__(self, layer: torch.nn.Linear) -> None:
        super().__init__()
        self._scales = (layer.weight.abs().amax(dim=1).clamp(min=1e-8) / 126).bfloat16()
        self._codes = torch.empty(layer.weight.shape, dtype=torch.int8)
        self._bias = None if layer.bias is None else layer.bias.to(torch.float32, copy=True)
        for codes, rows, scales in zip(
            *(whole.split(2048) for whole in (self._codes, layer.weight, self._scales)), strict=True
        ):
            codes[:] = (rows.float() / scales[:, None].float()).round()

    def forward(self, inputs: torch.Tensor) -> torch.Tensor:
        rows = inputs.reshape(-1, inputs.shape[-1])
        if _PACKED_PRODUCT and len(rows) <= 24:
            outputs = _PACKED_PRODUCT(rows.bfloat16().contiguous(), self._codes, self._scales).float()
        else:
            outputs = rows @ self._codes.float().T * self._scales
        outputs = outputs.reshape(*inputs.shape[:-1], -1)
        return outputs if self._bias is None else outputs + self._bias
