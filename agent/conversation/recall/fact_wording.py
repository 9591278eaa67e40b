"""Facts as the robot says them to one listener."""

from collections.abc import Sequence

from ....dialogue.generation.phrasebook import Phrasebook, listing
from ....dialogue.understanding.facts.claims import IS_NAMED, Claim
from ....dialogue.understanding.facts.days import day_in_words
from ....dialogue.understanding.facts.photos.answers import kept_answer
from ....dialogue.understanding.facts.rewording import redated, reworded
from ....dialogue.understanding.facts.tokens import capitalised
from ...memory.remarks import Remark
from .knowledge import FactsFound, Knowledge, Known

MOST_TOLD = 5  # sentences in one answer

_OPENINGS = {"yes": "reply_fact_yes", "no": "reply_fact_no", "partial": "reply_fact_only"}


class FactWording:
    """Words for what was told, in the second person and as of today. What it cannot reword, it quotes."""

    def __init__(self, knowledge: Knowledge, phrasebook: Phrasebook) -> None:
        self._knowledge = knowledge
        self._listener = knowledge.speaker
        self._today = knowledge.today
        self._line = phrasebook.line

    def answer(self, finding: FactsFound) -> str:
        known = finding.known[-MOST_TOLD:]
        if len(known) == 1 or not all(self._is_plain(one) for one in known):
            return " ".join(self.sentence(one, _OPENINGS.get(finding.verdict)) for one in known)
        clauses = _merged([self.clause(one) for one in known])
        return " ".join(self._line("reply_fact", fact=capitalised(clause)) for clause in clauses)

    def countdown(self, days: int | None) -> str:
        """How far off a fact's day is, or nothing if it is today or unknown."""
        if days is None or days == 0:
            return ""
        return self._line("reply_one_day_to_go") if days == 1 else self._line("reply_days_to_go", days=str(days))

    def account(self, known: Sequence[Known]) -> str:
        """As words that follow "I was told"."""
        clauses = _merged([self.clause(one) for one in known])
        told = [clause if clause.startswith('"') else f"that {clause}" for clause in clauses]
        return ", and ".join(filter(None, [", ".join(told[:-1]), told[-1]]))

    def both(self, earlier: Sequence[Known], later: Known | Remark) -> str:
        """With no yes or no, since it cannot tell which holds."""
        first = self.account(earlier[-MOST_TOLD:])
        if isinstance(later, Remark):
            return self._line("reply_told_then_said", first=first, later=self.quotation(later))
        return self._line("reply_told_both", first=first, later=self.account([later]))

    def told_back(self, said: Known | Remark, is_sure: bool) -> str:
        """As what was said, and not as the answer."""
        if isinstance(said, Remark):
            return self._line("reply_not_sure_but", told=self.quotation(said))
        if not is_sure:
            return self._line("reply_not_sure_but", told=f"I was told {self.account([said])}")
        if said.fact.teller == self._listener and self._is_plain(said):
            return self._line("reply_you_told", fact=self.clause(said))
        return self._line("recalled", facts=self.account([said]))

    def afterwards(self, later: Known | Remark) -> str:
        told = self.quotation(later) if isinstance(later, Remark) else f"I was told {self.account([later])}"
        return self._line("reply_told_later", told=told)

    def quotation(self, remark: Remark) -> str:
        """With who said it and when, and with no capital of its own."""
        moment = self._knowledge.moment_of(remark)
        day = "" if moment.date() == self._today else f"{day_in_words(moment.date(), self._today)} "
        who = "you" if remark.teller == self._listener else remark.teller or "someone"
        return self._line("reply_quotation", when=f"{day}at {moment:%H:%M}", who=who, words=remark.words)

    def sentence(self, known: Known, line: str | None = None) -> str:
        if exchange := kept_answer(known.told.sentence):
            return self._line("reply_answered", question=exchange[0], answer=exchange[1])
        if self._reworded(known, known.told.sentence) is None and self._is_of_today(known):
            return self._line("reply_told", fact=known.told.sentence)
        clause = self.clause(known)
        if clause.startswith('"'):
            return self._line("recalled", facts=clause)
        if redated(known.told.sentence, known.told.day, self._today).has_passed:
            return self._line("reply_fact_passed", fact=clause)
        return self._line(line, fact=clause) if line else self._line("reply_fact", fact=capitalised(clause))

    def clause(self, known: Known) -> str:
        """With no capital of its own, and no full stop."""
        told = known.told
        if exchange := kept_answer(told.sentence):
            return f'"{exchange[1]}" when I asked "{exchange[0]}"'
        dated = redated(told.sentence, told.day, self._today)
        clause = self._reworded(known, dated.sentence) or f'"{dated.sentence}"'
        if self._names_the_dead(told.claim):
            clause = clause.replace(" is ", " was ", 1)
        return (
            f"{clause} (as of {day_in_words(told.day, self._today).removeprefix('on ')})" if dated.is_vague else clause
        )

    def _reworded(self, known: Known, sentence: str) -> str | None:
        if known.told.claim is None:
            return None
        return reworded(sentence, None if known.fact.teller == self._listener else known.fact.teller)

    def _names_the_dead(self, claim: Claim | None) -> bool:
        names = claim.value if claim and claim.relation == IS_NAMED else ()
        return any(self._knowledge.death_of(name.said.title()) for name in names)

    def _is_of_today(self, known: Known) -> bool:
        return redated(known.told.sentence, known.told.day, self._today) == (known.told.sentence, False, False)

    def _is_plain(self, known: Known) -> bool:
        has_passed = redated(known.told.sentence, known.told.day, self._today).has_passed
        return not has_passed and self._reworded(known, known.told.sentence) is not None


def _merged(clauses: Sequence[str]) -> list[str]:
    """Makes "you like tea and jazz" of "you like tea" and "you like jazz"."""
    merged: dict[str, list[str]] = {}
    for clause in dict.fromkeys(clauses):
        verb = next((verb for verb in (" like ", " likes ", " allergic to ") if verb in clause), None)
        start, verb, rest = clause.partition(verb) if verb and '"' not in clause else (clause, "", "")
        merged.setdefault(start + verb, []).append(rest)
    return [start + listing(rests) for start, rests in merged.items()]
