import itertools
import json
import os
import pty
import subprocess

import numpy as np
import pytest
from PIL import Image

from thymos.configs.shipped import FOLDER
from thymos.dialogue.voice.sound import RATE, read_wav, write_wav

pytestmark = pytest.mark.xdist_group("models")

HOME = FOLDER / "worlds/home"


def rows(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_chat_writes_a_line_for_each_line_and_remembers_with_no_models(thymos):
    typed = "my name is Ada\n\ngo to the hall\nwhere are you\nemergency stop\nrelease\nflibber\n"
    replies = rows(thymos("chat", "--models", "off", "--state", "kept", "--json", typed=typed))
    assert [reply["intent"] for reply in replies] == [
        "remember",
        "none",
        "go_to",
        "status",
        "emergency_stop",
        "release",
        "none",
    ]
    assert all(reply["reply"] and reply["mood"] == "positive" for reply in replies)
    assert (replies[2]["request"], replies[2]["reports"]) == ("go to the hall", ["Here I am!"])
    assert replies[3]["reply"] == "I am in the hall."
    assert "Ada" in thymos("chat", "--models", "off", "--state", "kept", typed="hello\n").stdout


def test_with_no_models_to_be_had_it_says_so_once(thymos, tmp_path, monkeypatch):
    monkeypatch.setenv("HF_HUB_CACHE", str(tmp_path))
    monkeypatch.setenv("HF_HUB_OFFLINE", "1")
    done = thymos("chat", typed="my niece plays the oboe\nshe is very good\ngo to the hall\n")
    assert (done.returncode, done.stdout.count("no language models"), done.stderr.count("cannot be downloaded")) == (
        0,
        1,
        1,
    )
    assert "Here I am" in done.stdout


def test_the_shipped_styles_flip_an_opinion_and_keep_names_numbers_and_facts(thymos):
    lines = [
        "On Monday Ada made 12 lovely cakes.",
        "",
        "The bus leaves at nine.",
        "I love it here. The floors are wonderful.",
    ]
    flipped, *same, both = thymos("restyle", "--to", "negative", typed="\n".join(lines)).stdout.splitlines()
    assert flipped.startswith("On Monday Ada made 12 ") and flipped.endswith(" cakes.") and "lovely" not in flipped
    assert same == lines[1:3] and both == "I hate it here. The floors are terrible."


def test_a_style_is_learned_from_sentences_that_are_not_pairs(thymos, write, tmp_path):
    things = ["dinner", "room", "garden", "journey", "concert", "view", "letter", "coat"]
    for name, words in (("posh", ["splendid", "exquisite"]), ("plain", ["okay", "alright"])):
        lines = [
            f"{start} {thing} was {word}."
            for start, thing, word in itertools.product(["The", "Our", "That"], things, words)
        ]
        write(f"{name}.txt", "\n".join(lines[name == "posh" :: 2] + lines[::3]))
    assert thymos("train", "style", "--out", "styles", "posh=posh.txt", "plain=plain.txt").returncode == 0
    done = thymos("restyle", "--style", "styles", "--to", "posh", typed="The picnic was okay.\n")
    assert done.stdout in ("The picnic was splendid.\n", "The picnic was exquisite.\n")
    write("personality.yaml", "format: 1\nextends: companion\ntalk: {style: styles}\n")
    assert '"positive"' in thymos("check", ".").stdout
    (file := tmp_path / "styles/style.npz").write_bytes(file.read_bytes()[:200])
    assert "damaged" in thymos("restyle", "--style", "styles", "--to", "posh").stderr


@pytest.mark.parametrize(
    ("texts", "cause"),
    [(["a"], "NAME=FILE"), (["a=few.txt", "b=few.txt"], "few.txt: a style needs"), (["a=gone.txt"], "does not exist")],
)
def test_training_refuses_bad_texts_before_it_starts(thymos, write, texts, cause):
    write("few.txt", "One line.")
    done = thymos("train", "style", "--out", "styles", *texts)
    assert done.returncode == 2 and cause in done.stderr


def test_grey_turned_blank_and_broken_pictures_each_get_a_sensible_answer(thymos, tmp_path):
    cup = Image.open(HOME / "coffee.jpg")
    cup.convert("L").save(tmp_path / "grey.png")
    cup.rotate(90, expand=True).save(tmp_path / "turned.png")
    Image.new("RGBA", (1, 1)).save(tmp_path / "dot.png")
    (tmp_path / "broken.jpg").write_bytes(b"\xff\xd8 and no more")
    done = thymos(
        "ask",
        "--quick",
        "--json",
        HOME / "cat.jpg",
        "broken.jpg",
        "grey.png",
        "turned.png",
        HOME / "coffee.jpg",
        "dot.png",
    )
    cat, broken, grey, turned, upright, dot = ([tuple(one["about"]) for one in row["questions"]] for row in rows(done))
    assert set(cat) == {("cat",), ()} and cat[0] == ("cat",) and len(cat) >= 12
    assert grey and "cup" in done.stdout.splitlines()[2] and set(turned) == set(upright) != {()} and dot == [()]
    assert broken == [] and done.returncode == 2 and "broken.jpg is not a picture" in done.stderr


def test_it_hears_speech_in_a_wav_and_not_in_silence_and_speaks_its_reply(thymos, models, tmp_path):
    sound, rate = models.call("pronounce", "Hello there. Please tell me your name.")
    write_wav(tmp_path / "asked.wav", np.pad(sound, rate // 2), rate)
    write_wav(tmp_path / "silence.wav", np.zeros(RATE), RATE)
    done = thymos("chat", "--voice", "--wavs", "out", "--json", typed="asked.wav\nsilence.wav\nmissing.wav\n")
    asked, silence, _ = rows(done)
    assert "Thymos" in asked["reply"] and silence["heard"] == "" and "missing.wav" in done.stderr
    assert "catch anything" in models.call("transcribe", read_wav(tmp_path / "out/0002.wav"))


def test_at_a_terminal_it_listens_to_the_microphone(command, models, write, tmp_path):
    sound, rate = models.call("pronounce", "Emergency stop.")
    write_wav(tmp_path / "said.wav", np.pad(sound, 2 * rate), rate)
    (read_wav(tmp_path / "said.wav") * 32767).astype("<i2").tofile(tmp_path / "said.raw")
    write("bin/parec", f"#!/bin/sh\ncat '{tmp_path}/said.raw'\nexec sleep 600\n").chmod(0o755)
    keys, terminal = pty.openpty()
    environment = os.environ | {"PATH": f"{tmp_path / 'bin'}:{os.environ['PATH']}"}
    arguments = [command, "chat", "--voice", "--json", "--wavs", tmp_path / "out"]
    with subprocess.Popen(arguments, stdin=terminal, stdout=subprocess.PIPE, env=environment) as chat:
        heard = json.loads(chat.stdout.readline())
        os.write(keys, b"go to the hall\n\x04")
        typed = json.loads(chat.stdout.readline())
    os.close(keys), os.close(terminal)
    assert heard["intent"] == "emergency_stop" and "emergency stop is on" in typed["reply"] and chat.returncode == 0
