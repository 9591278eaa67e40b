"""Speech to text by Whisper, and text to speech by Piper. Only the process that runs models imports this."""

import numpy as np
from transformers import WhisperForConditionalGeneration, WhisperProcessor

from ...core.arrays import Floats
from ...core.pretrained import Tell, fetch
from ...core.torch_weights import load, load_model
from .sound import RATE

TRANSCRIBER = "openai/whisper-base"
VOICES = "rhasspy/piper-voices"
VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"


class Transcriber:
    """A speech recogniser for English (Whisper)."""

    def __init__(self, tell: Tell) -> None:
        folder = fetch(TRANSCRIBER, tell)
        self._processor = load(WhisperProcessor, folder)
        self._model = load_model(WhisperForConditionalGeneration, folder)

    def __call__(self, sound: Floats) -> str:
        features = self._processor(sound, sampling_rate=RATE, return_tensors="pt").input_features
        written = self._model.generate(features, language="en", task="transcribe", max_new_tokens=100)
        return self._processor.batch_decode(written, skip_special_tokens=True)[0].strip()


class Speaker:
    """A speech synthesiser (Piper)."""

    def __init__(self, tell: Tell) -> None:
        from piper import PiperVoice, SynthesisConfig

        self._manner = SynthesisConfig(length_scale=1.1, noise_scale=0.0, noise_w_scale=0.0)  # clearer, and repeatable
        self._voice = PiperVoice.load(fetch(VOICES, tell, (f"{VOICE}.json", VOICE)) / VOICE)

    def __call__(self, text: str) -> tuple[Floats, int]:
        """The samples, and their rate."""
        chunks = [chunk.audio_float_array for chunk in self._voice.synthesize(text, self._manner)]
        return np.concatenate([np.zeros(1), *chunks]), self._voice.config.sample_rate
