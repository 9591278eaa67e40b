"""The user's own server as a picture model. Each request carries the picture, as in OpenAI's chat completions."""

import base64
import io
import re
from collections.abc import Sequence
from contextlib import closing

import PIL.Image

from ....configs.schemas.talk import ChatServer
from ....core.pretrained import Unavailable
from ....hal.messages import Image
from ...models import PictureAnswer
from ..noun_phrases import with_article
from .server_client import ChatServerClient

LONGEST_SIDE = 768  # pixels
LONGEST_REPLY, LONGEST_ANSWER = 4000, 200  # characters
ODDS = {"yes": 8.0, "no": -8.0}  # a server gives words and no logits; any other word counts as even
_UNSURE = re.compile(r"(?i)\b(?:unsure|not sure|unclear|(?:cannot|can['\u2019]t|unable to) (?:tell|see|determine))\b")


class PictureServerClient:
    """A `PictureModel` on a server. It blocks for up to `patience` [s] a request, and any thread may use it."""

    def __init__(self, server: ChatServer, patience: float) -> None:
        self._client = ChatServerClient(server, patience, patience)

    def presence(self, image: Image, names: Sequence[str]) -> list[float]:
        return self.odds(image, [f"Does the picture show {with_article(name)}?" for name in names])

    def odds(self, image: Image, questions: Sequence[str]) -> list[float]:
        answers = self._each(image, questions, "with yes, no or unsure")
        return [ODDS.get(re.split(r"\W", answer.casefold())[0], 0.0) for answer in answers]

    def answers(self, image: Image, questions: Sequence[str]) -> list[PictureAnswer]:
        answers = self._each(image, questions, 'in a few words, or with "unsure"')
        return [PictureAnswer(text, 1.0 if text and not _UNSURE.search(text) else 0.0) for text in answers]

    def caption(self, image: Image) -> str:
        return self._ask(image, "Describe this picture in one or two short sentences. Name only what is plainly there.")

    def names(self, image: Image) -> list[str]:
        prompt = "List up to twelve things that are plainly in this picture, by name alone, with commas between them."
        return [name.strip() for name in re.split(r"[,\n]", self._ask(image, prompt))]

    def _each(self, image: Image, questions: Sequence[str], how: str) -> list[str]:
        """An answer for each, which is empty if the server gave none."""
        if not questions:
            return []
        numbered = "\n".join(f"{number}. {question}" for number, question in enumerate(questions, 1))
        reply = self._ask(image, f"Answer each question about the picture {how}, on a numbered line.\n{numbered}")
        lines = dict(re.findall(r"(?m)^\W*(\d{1,3})[.):] +(?:.*\? +)?(.+)$", reply))
        if len(questions) == 1 and not lines:
            lines = {"1": reply}
        answers = (lines.get(str(number), "") for number in range(1, len(questions) + 1))
        return [" ".join(answer.split())[:LONGEST_ANSWER] for answer in answers]

    def _ask(self, image: Image, prompt: str) -> str:
        content = [{"type": "text", "text": prompt}, {"type": "image_url", "image_url": {"url": _data_url(image)}}]
        text = ""
        with closing(self._client.pieces([{"role": "user", "content": content}], ())) as pieces:
            for piece in pieces:
                text += piece.text
        reply = text.rpartition("</think>")[2].partition("<think>")[0][:LONGEST_REPLY].replace("*", "")
        if not (reply := "".join(one for one in reply if one.isprintable() or one == "\n").strip()):
            raise Unavailable("the picture model gave no answer")
        return reply


def _data_url(image: Image) -> str:
    picture = PIL.Image.fromarray(image)
    picture.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    file = io.BytesIO()
    picture.save(file, "JPEG", quality=90)
    return f"data:image/jpeg;base64,{base64.b64encode(file.getvalue()).decode()}"
