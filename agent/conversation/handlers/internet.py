"""Answers that are fetched: the weather, Wikipedia and the news."""

from contextlib import suppress

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.generation.small_talk import sentences_of
from ....dialogue.services import news, weather, wikipedia
from ....dialogue.understanding import meanings
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.slots import key_words
from ....dialogue.understanding.times.sentence import WEEKDAYS
from ..context import ConversationContext

HEADLINES = 3


class InternetHandlers:
    """The handlers that ask a service. Each raises `Unavailable` if its service does not answer."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._talk = context.talk
        self._replies = context.replies
        self._last_town: str | None = None
        self._last_article: wikipedia.Article | None = None

    def weather(self, meaning: meanings.AskWeather, speaker: str | None) -> Pending[None]:
        if (settings := self._talk.weather) is None:
            return self._replies.line("reply_switched_off", service="the weather")
        if meaning.town or not meaning.follows_up:
            self._last_town = meaning.town
        town = self._last_town or settings.place
        if not 0 <= meaning.days < weather.DAYS:
            return self._replies.line("reply_unknown")
        day_name = self._day_name(meaning.days)
        found = yield from self._context.think(
            lambda: weather.forecast(settings, town, meaning.days, self._talk.timeout)
        )
        if found is None:
            return self._replies.line("reply_not_found", service="The weather service", about=town)
        self._replies.line(
            "reply_weather_then" if meaning.days else "reply_weather_now", day=day_name, **found._asdict()
        )

    def look_up(self, meaning: meanings.LookUp, speaker: str | None) -> Pending[Meaning | None]:
        if (article := (yield from self._find(meaning.subject))) is None:
            return None
        index = 0
        if (client := self._context.models.client) and (question := meaning.detail):
            with suppress(Unavailable):
                start, _ = yield from self._context.think(lambda: client.read(question, article.opening))
                index = len(sentences_of(article.opening[: start + 1])) - 1
        self._replies.line("reply_lookup", text=sentences_of(article.opening)[index][:500], title=article.title)

    def related(self, meaning: meanings.AskRelated, speaker: str | None) -> Pending[None]:
        settings = self._talk.wikipedia
        if meaning.subject is not None:
            yield from self._find(meaning.subject)
        elif self._last_article is None:
            self._replies.line("reply_about_what" if settings else "reply_switched_off", service="Wikipedia")
        if not (settings and (article := self._last_article)):
            return
        titles = yield from self._context.think(lambda: wikipedia.related(settings, article.title, self._talk.timeout))
        if not titles:
            return self._replies.line("reply_not_found", service="Wikipedia", about=f"what is like {article.title}")
        self._replies.line("reply_related", about=article.title, topics=listing(titles))

    def news(self, meaning: meanings.AskNews, speaker: str | None) -> Pending[None]:
        if not self._talk.news:
            return self._replies.line("reply_switched_off", service="the news")
        titles = yield from self._context.think(lambda: news.headlines(self._talk.news, self._talk.timeout))
        if meaning.keys:
            titles = [title for title in titles if meaning.keys & key_words(title)]
        if not titles:
            return self._replies.line("reply_not_found", service="The news feed", about=meaning.subject or "today")
        self._replies.line("reply_news", headlines=". ".join(titles[:HEADLINES]))

    def _day_name(self, days: int) -> str:
        if days == 1:
            return "Tomorrow"
        return WEEKDAYS[(self._context.today.weekday() + days) % 7].title() if days < 7 else f"{days} days from now"

    def _find(self, subject: str) -> Pending[wikipedia.Article | None]:
        if (settings := self._talk.wikipedia) is None:
            return self._replies.line("reply_switched_off", service="Wikipedia")
        self._last_article = yield from self._context.think(
            lambda: wikipedia.look_up(settings, subject, self._talk.timeout)
        )
        if self._last_article is None:
            self._replies.line("reply_not_found", service="Wikipedia", about=subject)
        return self._last_article
