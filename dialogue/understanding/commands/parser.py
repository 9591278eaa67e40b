"""An English command into steps. Its clauses are read in turn, each by the frames of its verb."""

from collections.abc import Callable
from typing import Any, NamedTuple

from . import function_words as small
from . import handling, looking, moving, operating, receiving, speaking
from .arguments import in_plain_form, split_exception, without_adverbs
from .clauses import has_trailing_condition, split_clauses
from .direct_speech import without_asides
from .discourse import Discourse, MissingPartError, NotAStepError, Step, WithheldError
from .lexicon import Lexicon, first_names_in, kind_of, pronoun_for, with_names_marked
from .noun_phrases import PHYSICAL, PREPOSITIONS, SPOTS, TITLES, end_of_noun, for_each_person, is_bulky, noun_phrase
from .openings import Clause, ClauseMood
from .quantities import without_times
from .verbs import SPEECH, Sense, Verb, verb_at
from .words import NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at

OwnPhrases = Callable[[str], dict[str, Any] | None]

LONGEST_COMMAND = 2000  # characters
_NO_WORLD = Lexicon()
_FRAMES: dict[Sense, Callable[[str, Words, Discourse], None]] = {
    Sense.GO: moving.go,
    Sense.ENTER: moving.enter,
    Sense.COME: moving.come,
    Sense.FOLLOW: moving.follow,
    Sense.GUIDE: moving.guide,
    Sense.TURN: moving.turn,
    Sense.WAIT: moving.wait,
    Sense.CHARGE: moving.charge,
    Sense.PERFORM: moving.perform,
    Sense.BRING: handling.bring,
    Sense.TAKE: handling.take,
    Sense.PUT: handling.put,
    Sense.DISCARD: handling.discard,
    Sense.WISH: handling.wish,
    Sense.SWITCH: operating.switch,
    Sense.OPEN: operating.open_or_close,
    Sense.FIND: looking.find,
    Sense.SEARCH: looking.search,
    Sense.COUNT: looking.count,
    Sense.DESCRIBE: looking.describe,
    Sense.CHECK: looking.check,
    Sense.SAY: speaking.say,
    Sense.TELL: speaking.tell,
    Sense.ASK: speaking.ask,
    Sense.REMIND: speaking.remind,
    Sense.GREET: speaking.greet,
    Sense.ANSWER: speaking.answer,
}
_WITH_PEOPLE = ("find", "guide", "follow")
_NEEDS_NO_PREPOSITION = PhraseSet("here, there, away, back, down, where")
_A_DANCE = PhraseSet("a dance, a little dance")
_CONTRASTS = PhraseSet("not, and not, instead of, rather than, not/instead to")
_INTERJECTED = PhraseSet("wait, look, see, go, go on/ahead, hang/hold on, wait a minute/second/sec/moment")
_BEFORE_AN_ANSWER = PhraseSet("i mean/meant/want/said, i would like, it is, that would be, how about")
_NO_ANSWER = PhraseSet("no, nothing, nobody, nowhere, neither, none, yes, stop, cancel, i do not know, dunno, whatever")


class ParsedCommand(NamedTuple):
    """What a command asks for. Words that are no command give an empty one.

    `left_out` has the parts that gave no step, in the speaker's words. `question` is what to ask when a part is
    missing, and there are then no steps until `with_answer` has filled it in. `is_sure` is false if the words may
    well mean something else, so that the speaker should be asked first.
    """

    steps: tuple[dict[str, Any], ...] = ()
    left_out: tuple[str, ...] = ()
    question: str | None = None
    is_sure: bool = True


def parse_command(text: str, lexicon: Lexicon = _NO_WORLD, own: OwnPhrases | None = None) -> ParsedCommand:
    """`own` is tried on each clause first, and gives the step of a personality's own action."""
    return _Reader(lexicon, own, answer=[]).read(text)


def with_answer(text: str, answer: str, lexicon: Lexicon = _NO_WORLD, own: OwnPhrases | None = None) -> ParsedCommand:
    """The same command, with the answer to its question filled in.

    It is empty if the answer does not fit, or if something is missing still.
    """
    words = with_names_marked(tokenise(answer[:LONGEST_COMMAND]), lexicon)
    words = [word for word in words if word not in small.SENTENCE_ENDS]
    words = small.POLITE_ENDINGS.trimmed_from([word for word in words if word != ","] if len(words) < 6 else words)
    if words[small.INTERJECTIONS.skip(words) :]:
        words = words[small.INTERJECTIONS.skip(words) :]
    if not words or _NO_ANSWER.length_at(words) or small.RETRACTIONS.length_at(words):
        return ParsedCommand()
    parsed = _Reader(lexicon, own, words[_BEFORE_AN_ANSWER.skip(words) :]).read(text)
    return ParsedCommand() if parsed.question else parsed


class _Reader:
    """Reads one command. The answer, if there is one, goes to the first clause that lacks a part."""

    def __init__(self, lexicon: Lexicon, own: OwnPhrases | None, answer: Words) -> None:
        self._lexicon = lexicon
        self._own = own
        self._answer = answer
        self._discourse = Discourse(has_world=any(lexicon))
        self._strangers: list[str] = []
        self._is_for_a_body = False
        self._is_for_another = False

    def read(self, text: str) -> ParsedCommand:
        if len(text) > LONGEST_COMMAND:
            return ParsedCommand()
        words = with_names_marked(tokenise(text), self._lexicon)
        if self._discourse.has_world:
            self._strangers = first_names_in(words)
            words = with_names_marked(words, Lexicon(people=self._strangers))
        clauses = split_clauses(words)
        try:
            self._read_all(clauses)
        except MissingPartError as missing:
            return ParsedCommand(question=missing.question)
        discourse = self._discourse
        if len(discourse.steps) == discourse.for_speaker:
            left_out = tuple(discourse.left_out) if self._is_for_a_body else ()
            return ParsedCommand(left_out=left_out, is_sure=not (left_out and self._is_for_another))
        return ParsedCommand(tuple(discourse.steps), tuple(discourse.left_out), None, discourse.is_sure)

    def _read_all(self, clauses: list[Clause]) -> None:
        """What depends on a time or a condition, or is said to someone else, is left out with all that follows."""
        sentence_start = 0
        at_sentence_start = self._discourse.copy()
        for index, clause in enumerate(clauses):
            if clause.opens_sentence:
                sentence_start = index
                at_sentence_start = self._discourse.copy()
            if self._is_said_to_another(clause):
                self._discourse = at_sentence_start
                self._is_for_another = True
                self._withhold(clauses[sentence_start:])
                return
            is_guarded = clause.is_timed or has_trailing_condition(clauses, index)
            if clause.mood == ClauseMood.CONDITION or (clause.mood == ClauseMood.ORDER and is_guarded):
                self._withhold(clauses[index:])
                return
            try:
                self._read_clause(clause)
            except WithheldError:
                self._discourse = at_sentence_start
                self._is_for_a_body = True
                self._withhold(clauses[sentence_start:])
                return
            if clause.words[-1:] == ["now"]:  # a later clause's time is not this one's
                sentence_start = index + 1
                at_sentence_start = self._discourse.copy()

    def _is_said_to_another(self, clause: Clause) -> bool:
        """A name that the world lacks may be what the speaker calls the robot, and so only raises a doubt."""
        if not clause.called or clause.mood not in (ClauseMood.ORDER, ClauseMood.QUESTION):
            return False
        is_a_person = kind_of(clause.called) == NounKind.PERSON or clause.called in TITLES
        if is_a_person and clause.called.written not in self._strangers:
            return True
        if self._discourse.has_world and (clause.called.written.istitle() or pronoun_for([clause.called])):
            self._discourse.doubt()
        return False

    def _withhold(self, clauses: list[Clause]) -> None:
        self._is_for_a_body |= any(self._would_act(clause) for clause in clauses)
        words = [word for clause in clauses for word in clause.joiner + clause.words]
        self._discourse.left_out.append(text_of(words[len(clauses[0].joiner) :]))

    def _would_act(self, clause: Clause) -> bool:
        if clause.mood != ClauseMood.ORDER or not clause.verb:
            return False
        try:
            after = _framed(clause.verb, without_times(clause.rest), self._discourse)
        except (MissingPartError, WithheldError):
            return True
        return after is not None and len(after.steps) > after.for_speaker and after.is_sure

    def _read_clause(self, clause: Clause) -> None:
        discourse = self._discourse
        if clause.mood in (ClauseMood.ORDER, ClauseMood.REMARK, ClauseMood.QUESTION) and (
            step := self._own_step(clause)
        ):
            discourse.steps.append(step)
            discourse.implied = 0
        elif clause.mood == ClauseMood.ORDER and clause.verb:
            self._read_order(clause, clause.verb)
        elif clause.mood == ClauseMood.QUESTION:
            self._read_question(clause)
        elif clause.mood == ClauseMood.REMARK:
            self._read_remark(clause)
        elif (clause.mood == ClauseMood.PROHIBITION and discourse.steps and {"but", "and"} & set(clause.joiner)) or (
            clause.mood == ClauseMood.REPORTED and discourse.steps and clause.verb
        ):
            discourse.left_out.append(text_of(clause.words))

    def _own_step(self, clause: Clause) -> dict[str, Any] | None:
        if not self._own:
            return None
        wordings = (clause.words, clause.body, small.POLITE_ENDINGS.trimmed_from(clause.body))
        return next(filter(None, map(self._own, dict.fromkeys(map(text_of, wordings)))), None)

    def _read_order(self, clause: Clause, verb: Verb) -> None:
        is_alternative = "or" in clause.joiner and bool(self._discourse.steps)
        try:
            after = None if is_alternative else _framed(verb, clause.rest, self._discourse)
        except MissingPartError as missing:
            after = self._answered(verb, missing)
        if after:
            self._discourse = after
            after.is_sure &= not clause.is_doubtful
            after.left_out += map(text_of, clause.asides)
            return
        discourse = self._discourse
        is_wish = Sense.WISH in verb.senses
        if not is_wish and clause.body not in _INTERJECTED:
            discourse.left_out.append(text_of(small.POLITE_ENDINGS.trimmed_from(clause.body)).strip(" ,"))
        self._is_for_a_body |= _is_housework(verb, clause.rest)
        if small.OBJECT_PRONOUNS.isdisjoint(set(clause.rest) - small.SPEAKER) and clause.rest:
            discourse.has_lost_thread = True

    def _answered(self, verb: Verb, missing: MissingPartError) -> Discourse:
        answer = self._answer
        self._answer = []
        if not answer:
            raise missing
        if missing.preposition and answer[0] not in PREPOSITIONS and not _NEEDS_NO_PREPOSITION.length_at(answer):
            answer = [Word(missing.preposition), *answer]
        is_message = any(sense in SPEECH for sense in verb.senses)
        answer = answer if is_message else in_plain_form(answer)
        is_sentence = answer[0] in small.QUESTION_WORDS or (verb_at(answer, 0) and kind_of(answer[0]) not in PHYSICAL)
        if is_sentence and not is_message:
            raise missing
        if not (after := _framed(verb, missing.before + answer + missing.after, self._discourse)):
            raise missing
        return after

    def _read_question(self, clause: Clause) -> None:
        trial = self._discourse.copy()
        try:
            if clause.body[0] not in small.QUESTION_WORDS:
                raise NotAStepError
            looking.report(without_adverbs(clause.body), "", trial)
        except NotAStepError:
            is_tag = len(clause.body) == 3 and "not" in clause.body  # "isn't it?"
            if self._discourse.steps and len(clause.body) > 2 and not is_tag:
                self._discourse.left_out.append(text_of(clause.body))
            self._discourse.note_remark(clause.body)
        else:
            self._discourse = trial

    def _read_remark(self, clause: Clause) -> None:
        """A thing with "please" is an order, as in "a cola, please"."""
        thing = without_adverbs(clause.body)
        noun = noun_phrase(thing)
        is_ordered = clause.is_addressed or "please" in clause.body
        is_next_stop = self._discourse.last_action == "go" and "then" in clause.joiner and noun.is_known
        if is_next_stop and noun.kind in SPOTS and end_of_noun(thing, 0) == len(thing):  # "then the hall"
            going = _framed(Verb("go", (Sense.GO,), 0), [Word("to"), *thing], self._discourse)
            self._discourse = going or self._discourse
        elif is_ordered and noun.head.known_as == NounKind.THING and thing[-1] == noun.head:
            self._discourse = _framed(Verb("bring", (Sense.BRING,), 0), thing, self._discourse) or self._discourse
        else:
            if self._discourse.steps and "and" in clause.joiner and not {"need", "needs"}.isdisjoint(clause.body):
                self._discourse.left_out.append(text_of(clause.body))  # "and the dishes need doing"
            self._discourse.note_remark(clause.body)


def _framed(verb: Verb, words: Words, discourse: Discourse) -> Discourse | None:
    """The discourse after the first of the verb's senses that fits, if any does."""
    if verb.lemma == "have" and words in _A_DANCE:
        verb, words = Verb("perform", (Sense.PERFORM,), 0), []
    is_speech = any(sense in SPEECH for sense in verb.senses)
    if is_speech:
        words, exceptions = without_asides(words)
        untimed = words
    else:
        words, exception = split_exception(words)
        exceptions = [exception] if exception else []
        words = without_adverbs(in_plain_form(words))
        untimed = without_times(words)
    readings = for_each_person(discourse.with_them_named(untimed, is_speech))
    for sense in verb.senses:
        trial = discourse.copy()
        trial.is_one_of_several = len(readings) > 1
        try:
            if sense not in _FRAMES or (sense == Sense.FOLLOW and trial.is_one_of_several):
                raise NotAStepError
            for reading in readings:
                frame = receiving.receive if receiving.is_held_out(verb.lemma, reading, trial) else _FRAMES[sense]
                frame(verb.lemma, reading, trial)
        except NotAStepError:
            continue
        if untimed != words:
            if not trial.is_sure:
                return None
            raise WithheldError
        _ask_who_for_everyone(words, trial.steps[len(discourse.steps) :])
        if exceptions and not (sense == Sense.GO and _names_another_spot(exceptions[0], trial.place)):
            trial.left_out += map(text_of, exceptions)
            trial.doubt()
        return trial
    return None


def _names_another_spot(exception: Words, goal: str) -> bool:
    """As "not the hall" does after "go to the study", which says no more than where to go."""
    length = _CONTRASTS.length_at(exception)
    noun = noun_phrase(exception[length:])
    is_whole = length > 0 and end_of_noun(exception, length) == len(exception)
    return is_whole and noun.is_known and noun.kind in SPOTS and noun.head not in tokenise(goal)


def _ask_who_for_everyone(words: Words, steps: list[Step]) -> None:
    """A step goes to one person, and the robot does not know who everyone is."""
    people = [
        step.get(key, "") for step in steps for key in ("to", "what") if key == "to" or step["do"] in _WITH_PEOPLE
    ]
    if not any(small.EVERYONE.length_at(tokenise(person)) for person in people):
        return
    starts = [index for index in range(len(words)) if small.EVERYONE.length_at(words, index)]
    if not starts:
        return
    start = starts[-1] if starts[0] > 1 else starts[0]
    after = words[start + small.EVERYONE.length_at(words, start) :]
    raise MissingPartError("I can go to only one person at a time. Who do you mean, by name?", words[:start], after)


def _is_housework(verb: Verb, words: Words) -> bool:
    """Whether the clause is plainly work for a body, though no step does it."""
    words = words[word_at(words, 0) in small.SPEAKER :]
    end = end_of_noun(words, 0)
    if not end or words[0] == "your" or any(kind_of(word) in (NounKind.ABSTRACT, NounKind.EITHER) for word in words):
        return False
    noun = noun_phrase(words[:end])
    if Sense.CHORE in verb.senses:
        return noun.kind != NounKind.PERSON or verb.lemma == "wake"
    is_handling = not {Sense.BRING, Sense.TAKE, Sense.PUT}.isdisjoint(verb.senses)
    return is_handling and not noun.is_indefinite and (noun.is_known or is_bulky(noun))
