"""The real picture model, against transformers' own way of running it."""

import pytest

from thymos.configs.shipped import FOLDER
from thymos.core.pretrained import fetch
from thymos.dialogue.generation.noun_phrases import names_in
from thymos.dialogue.models import PICTURE_MODEL
from thymos.hal.devices.cameras import read_picture


def test_names_end_at_small_words_and_participles():
    caption = "In this image we can see a woman holding a red color helmet, and a tall building in the background."
    assert names_in(caption) == ["woman", "red helmet", "tall building"]


@pytest.mark.xdist_group("models")
def test_one_encoding_serves_packed_questions_which_do_not_sway_each_other(monkeypatch):
    from transformers import AutoProcessor

    from thymos.dialogue.vision_language import VisionLanguageModel

    model = VisionLanguageModel(print)
    image = read_picture(FOLDER / "worlds/home/coffee.jpg")
    saucer, horse = model.presence(image, ["saucer", "horse"])
    monkeypatch.setattr(model, "_encode", None)
    assert saucer > 2 and horse < -2 and "saucer" in model.names(image)

    question = "Is the cup empty?"
    packed = model.odds(image, ["Is this a photo of an elephant in a zoo?", question])[1]
    processor = AutoProcessor.from_pretrained(fetch(PICTURE_MODEL, print), do_image_splitting=False)
    content = [{"type": "image"}, {"type": "text", "text": f"{question}\nAnswer yes or no."}]
    prompt = processor.apply_chat_template([{"role": "user", "content": content}], add_generation_prompt=True)
    logits = model._model(**processor(text=prompt, images=[image], return_tensors="pt")).logits[0, -1]
    assert packed == pytest.approx(float(logits[model._yes].logsumexp(0) - logits[model._no].logsumexp(0)), abs=0.5)
