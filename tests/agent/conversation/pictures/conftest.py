import threading
import zlib

import numpy as np
import pytest

from thymos.agent.conversation.replies import Replied
from thymos.agent.models.model_client import ModelClient
from thymos.agent.runtime.commands import Hear, ShowPhoto
from thymos.core.pretrained import Unavailable
from thymos.dialogue.models import PictureAnswer
from thymos.perception.scene.objects import Detection
from thymos.perception.scene.view_changes import changes_in_view

CAT = Detection("cat", 0.999, (0.3, 0.3, 0.6, 0.7))
PHOTO = np.random.default_rng(0).integers(0, 255, (120, 160, 3), np.uint8)


class ScriptedModels(ModelClient):
    """Stands in for both processes. The picture model waits for `awake`, and holds that there is what is `there`."""

    def __init__(self):
        super().__init__(paced=False)
        self.view, self.detections = PHOTO, [CAT]
        self.there = {"cat": 8.0, "curtain": 7.0, "basket": 6.0, "lamp": 0.1}
        self.said = "In this image we can see a cat in a basket. There is a violin on the left."
        self.answer, self.yes = PictureAnswer("Sleeping.", 0.9), 5.0
        self.asked = []
        self.awake = threading.Event()
        self.awake.set()

    def for_pictures(self):
        return self

    def call(self, method, *arguments, patience=None):
        match method:
            case "detect":
                return self.detections
            case "photograph":
                return self.view
            case "compare_views":
                return changes_in_view(*arguments)
            case "embed" if len(arguments[0]) < 20:
                rows = np.array(
                    [np.random.default_rng(zlib.crc32(one.encode())).normal(size=200) for one in arguments[0]]
                )
                return rows / np.linalg.norm(rows, axis=1, keepdims=True)
            case "ask_picture_model":
                return self._look(*arguments)
        raise Unavailable("there is no such model in this test")

    def _look(self, method, image, texts=()):
        self.asked.append(method)
        self.awake.wait()
        return {
            "caption": self.said,
            "names": ["curtain", "violin", "basket", "lamp", "cat"],
            "presence": [self.there.get(name, -6.0) for name in texts],
            "odds": [self.yes for _ in texts],
            "answers": [self.answer for _ in texts],
        }[method]


@pytest.fixture
def eyes(monkeypatch):
    scripted = ScriptedModels()
    monkeypatch.setattr("thymos.agent.runtime.assembly.ModelClient", lambda paced: scripted)
    monkeypatch.setattr("thymos.agent.conversation.routing.Routing._load", lambda *_: None)
    monkeypatch.setattr("thymos.dialogue.understanding.topic_finder.TopicFinder.route", lambda *_: None)
    yield scripted
    scripted.awake.set()


@pytest.fixture
def looker(live, tmp_path):
    """Starts a robot that stands still. `life.told()` gives what it has replied since that was last called."""

    def looker(talk=(), **keys):
        personality = {"extends": "companion", "talk": dict(talk)}
        robot = {"extends": "rover", "camera": {"source": tmp_path}}
        usual = {"models": True, "world": {}, "tree": "<Sleep msec='99000000'/>", "robot": robot}
        life = live(personality=personality, **usual | keys)
        replies = []
        life.listen(lambda _, event: isinstance(event, Replied) and replies.append(event.text))

        def told():
            text = " ".join(replies)
            replies.clear()
            return text

        def send(command):
            told()
            life.commands.send(command)
            life.run(0.2)
            life.run(60, until=lambda: not life.monitor.is_replying)
            return told()

        life.told, life.replies = told, replies
        life.show = lambda: send(ShowPhoto(PHOTO))
        life.say = lambda text, by=None: send(Hear(text, by))
        return life

    return looker
