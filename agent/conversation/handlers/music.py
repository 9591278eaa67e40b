"""Playing music from the personality's folder."""

import random
from pathlib import Path

from ....configs.reading.text import storable
from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import meanings
from ....dialogue.understanding.slots import key_words
from ....hal.devices.audio import Loudspeaker
from ..context import ConversationContext
from ..permissions import role_of

SOUNDS = (".mp3", ".ogg", ".oga", ".opus", ".flac", ".wav", ".m4a")
MOST_TRACKS, MOST_LISTED = 20_000, 5


class MusicHandlers:
    """The handlers that play, stop and list music."""

    def __init__(self, context: ConversationContext, chance: random.Random) -> None:
        self._context = context
        self._replies = context.replies
        self._folder = context.talk.music
        self._chance = chance
        self._loudspeaker = Loudspeaker()
        self._track: Path | None = None
        self._asked_by: str | None = None

    def play(self, meaning: meanings.PlayMusic, speaker: str | None) -> Pending[None]:
        if not self._may_change(speaker):
            return self._replies.line("not_yours_to_cancel")
        tracks = yield from self._find_tracks()
        if not (tracks and (folder := self._folder)):
            return
        matches = yield from self._context.think(
            lambda: [len(meaning.keys & key_words(str(track.relative_to(folder)))) for track in tracks]
        )
        if (best := max(matches)) < len(meaning.keys) / 2:
            return self._replies.line("reply_no_track", about=meaning.subject, titles=_listed(tracks))
        fitting = [track for track, count in zip(tracks, matches, strict=True) if count == best]
        self._track = chosen = self._chance.choice([track for track in fitting if track != self._track] or fitting)
        try:
            yield from self._context.think(lambda: self._loudspeaker.play(chosen))
        except Unavailable as cause:
            return self._replies.line("reply_no_player", why=str(cause))
        self._asked_by = speaker
        self._replies.line("reply_playing", title=_title(chosen))
        self._replies.promise(f"play {_title(chosen)}")

    def stop(self, meaning: meanings.StopMusic, speaker: str | None) -> Pending[None]:
        if not self._may_change(speaker):
            return self._replies.line("not_yours_to_cancel")
        if (yield from self._find_tracks()):
            self.silence(speaker)
            self._replies.line("reply_music_stopped")

    def tell(self, meaning: meanings.ListMusic, speaker: str | None) -> Pending[None]:
        if not (tracks := (yield from self._find_tracks())):
            return
        if self._track and self._loudspeaker.playing:
            return self._replies.line("reply_playing", title=_title(self._track))
        self._replies.line("reply_tracks", titles=_listed(tracks))

    def silence(self, speaker: str | None) -> None:
        if self._may_change(speaker):
            self._loudspeaker.stop()

    def _may_change(self, speaker: str | None) -> bool:
        return role_of(speaker).is_trusted or speaker == self._asked_by or not self._loudspeaker.playing

    def _find_tracks(self) -> Pending[list[Path]]:
        """If there are none, it says so."""
        folder = self._folder
        tracks = (yield from self._context.think(lambda: _tracks_in(folder))) if folder else []
        if not tracks:
            self._replies.line("reply_no_music")
        return tracks


def _tracks_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("[!.]*") if path.suffix.lower() in SOUNDS)[:MOST_TRACKS]


def _title(track: Path) -> str:
    return " ".join(storable(track.stem).replace("_", " ").split())


def _listed(tracks: list[Path]) -> str:
    titles = [_title(track) for track in tracks[:MOST_LISTED]]
    if len(tracks) > MOST_LISTED:
        titles.append(f"{len(tracks) - MOST_LISTED} more")
    return listing(titles)
