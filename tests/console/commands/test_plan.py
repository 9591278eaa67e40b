import json
import subprocess


def rows(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_plan_gives_steps_that_this_robot_cannot_do_and_names_them(thymos):
    typed = "go to narnia and bring me a cola\ncome here\nput the cola\ndance, then bake a cake\nI like cola\n"
    fetch, come, unclear, partly, remark = rows(thymos("plan", "--json", typed=typed))
    assert fetch["steps"] == [{"do": "go", "to": "narnia"}, {"do": "bring", "what": "a cola", "to": "me"}]
    assert len(fetch["cannot"]) == 1 and "bring a cola" in fetch["cannot"][0]
    assert (come["text"], come["steps"], come["cannot"]) == ("come here", [{"do": "come"}], [])
    assert unclear["question"] and not unclear["steps"] and not remark["steps"]
    assert partly["left_out"] == ["bake a cake"]


def test_with_a_world_plan_names_unknown_places(thymos):
    typed = "go to the sofa at 6 pm\ngo to narnia\nbring me the cola from the garage\n"
    known, unknown, source = thymos("plan", "courier", "--world", "home", typed=typed).stdout.split("> ")[1:]
    assert known.splitlines()[1:] == ['  1. go to="sofa"', "  when: at 18:00"]
    assert 'no place called "narnia"' in unknown and 'no place called "the garage"' in source


def test_plan_keeps_a_row_for_each_line_of_odd_input(command):
    typed = b"\xef\xbb\xbfcome here\r\n\r\ncaf\xe9 \xff\x00\n" + b"go and " * 100_000 + b"\ncharge"
    done = subprocess.run([command, "plan", "--json"], input=typed, capture_output=True, check=True)
    assert [row["steps"] for row in rows(done)] == [[{"do": "come"}], [], [], [], [{"do": "charge"}]]
