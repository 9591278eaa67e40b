"""Answers that are fetched: the weather, Wikipedia, the news, and music."""

import random
import re
from pathlib import Path

from ....core.pretrained import Unavailable
from ....dialogue.generation.phrasebook import listing
from ....dialogue.generation.small_talk import sentences_of
from ....dialogue.services import news, weather, wikipedia
from ....dialogue.understanding import slots
from ....dialogue.understanding.fixed_phrases import plain
from ....hal.devices.audio import Loudspeaker
from ..context import Mind, Steps

SOUNDS = (".mp3", ".ogg", ".oga", ".opus", ".flac", ".wav", ".m4a")
HEADLINES, MOST_TRACKS = 3, 20_000
SERVICES = {"weather": "the weather service", "lookup": "Wikipedia", "related": "Wikipedia", "news": "the news feed"}
_ANY_MUSIC = slots.key_words(
    "music song tune track record playlist something anything next another skip play hear listen let resume on"
)
_ANY_NEWS = slots.key_words("the news latest today story stories headlines world current events")


class Errands:
    """Each raises `Unavailable` if its service does not answer."""

    def __init__(self, mind: Mind, chance: random.Random) -> None:
        self._mind, self._talk, self._say, self._chance = mind, mind.talk, mind.replies.line, chance
        self._town: str | None = None
        self._article: wikipedia.Article | None = None
        self._loudspeaker, self._track = Loudspeaker(), None

    def weather(self, words: str, weekday: int, follows_up: bool) -> Steps[None]:
        if (settings := self._talk.weather) is None:
            return self._say("reply_switched_off", service="the weather")
        self._town = slots.town_in(words) or (self._town if follows_up else None)
        place, day = self._town or settings.place, slots.days_ahead(words, weekday) or 0
        if not 0 <= day < weather.DAYS:
            return self._say("reply_unknown")
        if (
            found := (yield from self._mind.think(lambda: weather.forecast(settings, place, day, self._talk.timeout)))
        ) is None:
            return self._say("reply_not_found", service="The weather service", about=place)
        when = (
            "Tomorrow"
            if day == 1
            else slots.WEEKDAYS[(weekday + day) % 7].title()
            if day < 7
            else f"{day} days from now"
        )
        self._say("reply_weather_then" if day else "reply_weather_now", day=when, **found._asdict())

    def lookup(self, text: str) -> Steps[None]:
        if (article := (yield from self._find(slots.subject_of(text)))) is None:
            return
        sentences, models, first = sentences_of(article.opening), self._mind.models, 0
        if models and re.match(r"(?:when|how|which|who \w+ed|who wrote)\b|.*\bthe \w+ of\b", plain(text)):
            try:
                start, _ = yield from self._mind.think(lambda: models.read(text, article.opening))
                first = len(sentences_of(article.opening[: start + 1])) - 1
            except Unavailable:
                first = 0
        self._say("reply_lookup", text=sentences[first][:500], title=article.title)

    def related(self, text: str) -> Steps[None]:
        subject = slots.subject_of(text)
        if subject != plain(text) and slots.key_words(subject) - slots.key_words("more next subject else"):
            self._article = yield from self._find(subject)
        elif self._article is None:
            self._say("reply_about_what" if self._talk.wikipedia else "reply_switched_off", service="Wikipedia")
        if (article := self._article) and (settings := self._talk.wikipedia):
            if titles := (
                yield from self._mind.think(lambda: wikipedia.related(settings, article.title, self._talk.timeout))
            ):
                return self._say("reply_related", about=article.title, topics=listing(titles))
            self._say("reply_not_found", service="Wikipedia", about=f"what is like {article.title}")

    def news(self, words: str) -> Steps[None]:
        if not self._talk.news:
            return self._say("reply_switched_off", service="the news")
        titles = yield from self._mind.think(lambda: news.headlines(self._talk.news, self._talk.timeout))
        about = re.search(r"\b(?:about|on) (.+)", words)
        if wanted := slots.key_words(about[1]) - _ANY_NEWS if about else None:
            titles = [title for title in titles if wanted & slots.key_words(title)]
        if not titles:
            return self._say(
                "reply_not_found", service="The news feed", about=about[1] if about and wanted else "today"
            )
        self._say("reply_news", headlines=". ".join(titles[:HEADLINES]))

    def music(self, topic: str, text: str) -> Steps[None]:
        if (folder := self._talk.music) is None or not (
            tracks := (yield from self._mind.think(lambda: _tracks(folder)))
        ):
            return self._say("reply_no_music")
        titles = listing([_title(track) for track in tracks[:5]] + [f"{len(tracks) - 5} more"] * (len(tracks) > 5))
        if topic == "music.stop":
            self.silence()
            return self._say("reply_music_stopped")
        if topic == "music.list":
            playing = self._track if self._loudspeaker.playing else None
            return (
                self._say("reply_playing", title=_title(playing))
                if playing
                else self._say("reply_tracks", titles=titles)
            )
        subject = slots.subject_of(text)
        wanted = slots.key_words(subject) - _ANY_MUSIC if subject != plain(text) else set()
        matches = yield from self._mind.think(
            lambda: [len(wanted & slots.key_words(str(one.relative_to(folder)))) for one in tracks]
        )
        if (best := max(matches)) < len(wanted) / 2:
            return self._say("reply_no_track", about=subject, titles=titles)
        fitting = [track for track, count in zip(tracks, matches, strict=True) if count == best]
        track = self._track = self._chance.choice([track for track in fitting if track != self._track] or fitting)
        try:
            yield from self._mind.think(lambda: self._loudspeaker.play(track))
        except Unavailable as cause:
            return self._say("reply_no_player", why=str(cause))
        self._say("reply_playing", title=_title(track))
        self._mind.replies.request = f"play {_title(track)}"

    def silence(self) -> None:
        self._loudspeaker.stop()

    def _find(self, subject: str) -> Steps[wikipedia.Article | None]:
        if (settings := self._talk.wikipedia) is None:
            return self._say("reply_switched_off", service="Wikipedia")
        self._article = yield from self._mind.think(lambda: wikipedia.look_up(settings, subject, self._talk.timeout))
        if self._article is None:
            self._say("reply_not_found", service="Wikipedia", about=subject)
        return self._article


def _tracks(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("[!.]*") if path.suffix.lower() in SOUNDS)[:MOST_TRACKS]


def _title(track: Path) -> str:
    return " ".join(track.stem.encode(errors="replace").decode().replace("_", " ").split())
