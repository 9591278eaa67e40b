"""Keeping what someone has told the robot from everyone else, when they ask it to."""

from ....dialogue.understanding.facts.meanings import KeepSecret
from ....dialogue.understanding.facts.remarks.terms import FIRST_PERSON, stems_in, terms_in
from ..context import ConversationContext


def keep_secret(context: ConversationContext, meaning: KeepSecret, speaker: str | None) -> None:
    """Only the speaker's own words can be made secret. It promises nothing unless it has found some."""
    if meaning.is_from_visitors:
        return context.writer.when_written(lambda _: context.replies.line("reply_visitors_not_told"))
    memory = context.memory
    teller = speaker or memory.operator
    terms = [term for term in terms_in(meaning.topic, teller) if term.word not in FIRST_PERSON]
    topic = {term.stem for term in terms if not term.is_person} or {term.stem for term in terms}

    def is_meant(words: str, time: float) -> bool:
        is_just_told = meaning.since is not None and time >= meaning.since
        return is_just_told or not topic.isdisjoint(stems_in(words))

    facts = [one for one in memory.facts if one.teller == teller and is_meant(one.words, one.time)]
    remarks = [one for one in memory.remarks if one.teller == teller and is_meant(one.words, one.time)]
    memory.make_secret(facts)
    memory.remarks.make_private(remarks)
    line = "reply_secret_kept" if facts or remarks else "reply_secret_unknown"
    context.writer.when_written(lambda safe: context.replies.line(line if safe else "not_stored"))
