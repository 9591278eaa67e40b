"""Language: words in, and words out. It knows nothing of skills, trees or drives.

`understanding` turns words into a meaning, `generation` makes replies, `services` asks the internet, and `voice` hears
and speaks. `models.py` says what they need of the models, and `neural.py` has the models that they share.
"""

__all__: list[str] = []
