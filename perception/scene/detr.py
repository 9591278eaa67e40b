"""Finding things in a picture with DETR. Only the process that runs models imports this."""

import json
import re

import numpy as np
import PIL.Image
import torch
from safetensors.torch import load_file
from transformers import DetrConfig, DetrForObjectDetection, ResNetConfig

from ...core.pretrained import Tell, Unavailable, fetch
from ...core.torch_weights import load
from ...hal.messages import Image
from .objects import Detection, colour_of, shared

DETECTOR = "facebook/detr-resnet-50"
SIDE, LONGEST = 560, 840  # pixels
LEAST_SCORE, SURE = 0.9, 0.995
_MEAN, _SPREAD = np.array([0.485, 0.456, 0.406], np.float32), np.array([0.229, 0.224, 0.225], np.float32)
_RENAMED = (  # from timm's ResNet, which needs torchvision, to that of transformers
    (r"model\.conv1\.", "model.embedder.embedder.convolution."),
    (r"model\.bn1\.", "model.embedder.embedder.normalization."),
    (r"model\.layer(\d)\.(\d+)\.", lambda match: f"model.encoder.stages.{int(match[1]) - 1}.layers.{match[2]}."),
    (r"\.conv(\d)\.", lambda match: f".layer.{int(match[1]) - 1}.convolution."),
    (r"\.bn(\d)\.", lambda match: f".layer.{int(match[1]) - 1}.normalization."),
    (r"downsample\.0\.", "shortcut.convolution."),
    (r"downsample\.1\.", "shortcut.normalization."),
)


def _confirmed(thing: Detection, mirrored: list[Detection]) -> Detection:
    """With the lesser of its scores in the picture and in its mirror image, since a mistake is seldom made twice."""
    left, top, right, bottom = thing.box
    twins = (
        other
        for other in mirrored
        if other.label == thing.label and shared((1 - right, top, 1 - left, bottom), other.box) > 0.5
    )
    return thing._replace(score=min(thing.score, max((twin.score for twin in twins), default=LEAST_SCORE)))


class Detr:
    """The DETR object detector. Call it with a picture."""

    def __init__(self, tell: Tell) -> None:
        folder = fetch(DETECTOR, tell)
        keys = json.loads((folder / "config.json").read_text())
        self._labels = {int(number): label for number, label in keys["id2label"].items()}
        config = DetrConfig(backbone_config=ResNetConfig(out_features=["stage4"]), num_labels=len(self._labels))  # pyright: ignore[reportCallIssue]
        weights = {}
        for name, weight in load_file(folder / "model.safetensors").items():
            for old, new in _RENAMED if "backbone" in name else ():
                name = re.sub(old, new, name)
            weights[name] = weight
        self._model, report = load(
            DetrForObjectDetection, None, config=config, state_dict=weights, output_loading_info=True
        )
        if report["missing_keys"]:
            raise Unavailable(f"this version of transformers cannot load {DETECTOR}")

    def __call__(self, image: Image, any_way_up: bool = False, confirm: bool = True) -> list[Detection]:
        """The surest come first. With `any_way_up`, a picture in which nothing is sure is tried on its other sides.

        To `confirm` the scores in the mirror image takes as long again.
        """
        found = self._find(image)
        upright = image
        for turns in (1, 3, 2) if any_way_up else ():
            if (doubt := 1 - found[0].score if found else 1.0) > 1 - SURE:
                turned = self._find(np.rot90(image, turns))
                if turned and 1 - turned[0].score < min(0.01, doubt / 4):
                    found = turned
                    upright = np.rot90(image, turns)
        if not (found and confirm):
            return found
        mirrored = self._find(upright[:, ::-1])
        return sorted((_confirmed(thing, mirrored) for thing in found), key=lambda thing: -thing.score)

    @torch.no_grad()
    def _find(self, image: Image) -> list[Detection]:
        scale = min(SIDE / min(image.shape[:2]), LONGEST / max(image.shape[:2]))
        size = max(32, round(image.shape[1] * scale)), max(32, round(image.shape[0] * scale))
        pixels = (np.asarray(PIL.Image.fromarray(image).resize(size), np.float32) / 255 - _MEAN) / _SPREAD
        found = self._model(pixel_values=torch.from_numpy(pixels).permute(2, 0, 1)[None])
        things = list[Detection]()
        scores, labels = found.logits[0].softmax(dim=-1)[:, :-1].max(dim=-1)
        for score, label, (x, y, width, height) in sorted(
            zip(scores.tolist(), labels.tolist(), found.pred_boxes[0].tolist(), strict=True), reverse=True
        ):
            box = x - width / 2, y - height / 2, x + width / 2, y + height / 2
            again = any(min(shared(box, other.box), shared(other.box, box)) > 0.8 for other in things)
            if score >= LEAST_SCORE and not again:
                things.append(Detection(self._labels[label], score, box, colour_of(image, box)))
        return things
