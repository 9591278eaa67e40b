"""Each node's meaning. Stubs are a, b, c and d; a pass takes 0.1 s."""

import pytest

A, AB, ABC, ABCD = "<a/>", "<a/><b/>", "<a/><b/><c/>", "<a/><b/><c/><d/>"

CASES = [
    ("Sequence", AB, {"b": "RF"}, "Rab Fb Rab"),
    ("Fallback", AB, {"a": "F", "b": "RS"}, "Rab Sb"),
    ("AsyncSequence", AB, {}, "Ra Sb"),
    ("AsyncFallback", AB, {"a": "F"}, "Ra Sb"),
    ("SequenceWithMemory", AB, {"b": "FS"}, "Ra Fb Sb Ra"),
    ("ReactiveSequence", AB, {"a": "SSF", "b": "R"}, "Rab Rab Fa!b"),
    ("ReactiveFallback", AB, {"a": "FR", "b": "R"}, "Rab Ra!b"),
    ("Parallel success_count='2'", ABC, {"b": "RS", "c": "R"}, "Rabc Sb!c"),
    ("Parallel failure_count='2'", AB, {"a": "F"}, "Fa"),
    ("ParallelAll", AB, {"a": "F", "b": "RS"}, "Rab Fb"),
    ("IfThenElse", ABC, {"a": "SF", "b": "RS"}, "Rab Sb Sac"),
    ("IfThenElse", AB, {"a": "F"}, "Fa"),
    ("WhileDoElse", ABC, {"a": "SF", "b": "R"}, "Rab Sac!b"),
    ("Switch2 variable='2.0' case_1='x' case_2='2'", ABC, {}, "Sb"),
    ("Switch2 variable='{unset}' case_1='x' case_2='2'", ABC, {}, "Sc"),
    ("TryCatch", ABC, {"b": "SF", "c": "RS"}, "Sab Rabc Fc"),
    ("Inverter", A, {"a": "SFR"}, "Fa Sa Ra"),
    ("KeepRunningUntilFailure", A, {"a": "SF"}, "Ra Fa"),
    ("Repeat num_cycles='3'", A, {}, "Ra Ra Sa"),
    ("Repeat num_cycles='2'", A, {"a": "RS"}, "Ra Raa Sa"),
    ("RetryUntilSuccessful num_attempts='2'", A, {"a": "F"}, "Ra Fa"),
    ("Timeout msec='200'", A, {"a": "R"}, "Ra Ra F!a Ra"),
    ("Timeout msec='0'", A, {"a": "R"}, "Ra Ra Ra"),
    ("Delay delay_msec='200'", A, {}, "R R Sa R"),
    ("RunOnce", A, {}, "Sa K K"),
    ("RunOnce then_skip='false'", A, {"a": "F"}, "Fa F"),
    ("Precondition if='false' else='SKIPPED'", A, {}, "K"),
    ("LoopInt queue='1;2' value='{v}'", A, {}, "Ra Ra S Ra"),
    ("LoopString queue='x;y' if_empty='FAILURE'", A, {"a": "RS"}, "Ra Ra Ra Ra F"),
    ("Sequence", "<Sleep msec='200'/><a/>", {}, "R R Sa"),
    ("Sequence", "<a _skipIf='true'/><b _while='false'/>", {}, "K"),
    ("Sequence", "<a _successIf='1' _failureIf='1'/>", {}, "F"),
    ("PipelineSequence", AB, {"a": "RS", "b": "RRS"}, "Ra Rab Rb Sb"),
    ("PipelineSequence", AB, {"a": "SSF", "b": "R"}, "Rab Rab Fa!b"),
    ("PipelineSequence", "<RateController hz='5'><a/></RateController><b/>", {"b": "R"}, "Rab Rb Rab Rb Rab"),
    ("PipelineSequence", "<DistanceController><a/></DistanceController><b/>", {"b": "R"}, "Rab Rb Rb"),
    ("PipelineSequence", "<SpeedController max_rate='5'><a/></SpeedController><b/>", {"b": "R"}, "Rab Rb Rab Rb Rb"),
    ("ReactiveSequence", "<RateController hz='1'><a/></RateController><b/>", {"b": "R"}, "Rab Rab"),
    ("RecoveryNode number_of_retries='2'", AB, {"a": "F"}, "Fababa"),
    ("RecoveryNode", AB, {"a": "FS", "b": "RS"}, "Rab Sba"),
    ("RecoveryNode", AB, {"a": "F", "b": "F"}, "Fab"),
    ("RoundRobin", ABC, {}, "Sa Sb Fc Sa"),
    ("RoundRobin wrap_around='true'", ABC, {"b": "F"}, "Sa Sbc Sa"),
    ("RoundRobin wrap_around='true'", AB, {"a": "F", "b": "F"}, "Fab"),
    ("NonblockingSequence", AB, {"a": "RRS", "b": "S"}, "Rab Rab Sab"),
    ("NonblockingSequence", AB, {"a": "R", "b": "SF"}, "Rab Fab!a"),
    ("PipelineSequence", "<ForceSuccess><SingleTrigger><a/></SingleTrigger></ForceSuccess><b/>", {"b": "R"}, "Rab Rab"),
    ("PipelineSequence", "<SingleTrigger><a/></SingleTrigger><b/>", {"b": "R"}, "Rab F!b Rab"),
    ("PauseResumeController", ABCD, {"a": "RS"}, "Ra Sa"),
    ("SomeoneElses", AB, {"b": "RF"}, "Rab Fb"),
]


@pytest.mark.parametrize(("opening", "children", "plays", "passes"), CASES)
def test_a_node_does_what_the_specification_says(play, opening, children, plays, passes):
    assert play(f"<{opening}>{children}</{opening.split()[0]}>", len(passes.split()), **plays) == passes


@pytest.mark.parametrize(
    ("opening", "version", "passes"),
    [
        ("Sequence", 4, "Rgab Rgb Fg!b Rgab"),
        ("SequenceWithMemory", 4, "Rga Rgb Fg!b Rgb"),
        ("SequenceStar", 3, "Rgab Rgb Fg!b Rgab"),
        ("PersistentSequence current_child_idx='{i}'", 4, "Rgab Rgb Fg!b Rgb"),
        ("RoundRobin", 4, "Rgab Rgb Fg!b Rgab"),
    ],
)
def test_only_some_controls_keep_their_place_through_a_halt(play, opening, version, passes):
    xml = f"<ReactiveSequence><g/><{opening}><a/><b/></{opening.split()[0]}></ReactiveSequence>"
    assert play(xml, 4, {"i": 0}, version, g="SSFS", a="F" if opening == "RoundRobin" else "S", b="R") == passes


def test_try_catch_can_clean_up_after_a_halt(play):
    xml = "<ReactiveSequence><g/><TryCatch catch_on_halt='true'><a/><c/></TryCatch></ReactiveSequence>"
    assert play(xml, 2, g="SF", a="R") == "Rga Fgc!a"


def test_conditions_run_in_their_order(play):
    logged = """_onSuccess="log += 's'" _onFailure="log += 'f'" _post="log += 'p'" _onHalted="log += 'h'" """
    xml = f"""<Sequence><a {logged}/><b _skipIf="1" {logged}/><c _while="n += 1; n < 2" {logged}/>
              <d _failureIf="1" {logged}/></Sequence>"""
    assert play(xml, 2, {"log": "", "n": 0}, c="R") == "Rac F!c"
    assert play.board["log"] == "sphfp"


def test_a_shared_queue_is_used_up(play):
    xml = "<LoopDouble queue='{q}' value='{v}'><Script code='sum += v'/></LoopDouble>"
    assert play(xml, 4, {"q": "1.5;2", "sum": 0.0}) == "R R S S"
    assert play.board["sum"] == 3.5


def test_a_write_is_noticed_once(play):
    watchers = (
        "<SkipUnlessUpdated entry='x'><a/></SkipUnlessUpdated><ForceSuccess><IfThenElse>"
        "<WasEntryUpdated entry='{x}'/><b/></IfThenElse></ForceSuccess>"
    )
    assert play(f"<Sequence><w _onSuccess='x := 1' _post='0'/>{watchers}</Sequence>", 1) == "Swab"
    assert play(f"<Sequence>{watchers}</Sequence>", 2, {"x": 1}) == "Sab S"
    assert play("<WaitValueUpdate entry='x'><a/></WaitValueUpdate>", 2, {"x": 1}) == "Sa R"


def test_set_blackboard_takes_a_bare_key_and_copies_entries(play):
    steps = (
        """<SetBlackboard output_key="a" value="b"/><SetBlackboard output_key="{a}" """
        """value="{n}"/><UnsetBlackboard key="n"/>"""
    )
    play(f"<Sequence>{steps}</Sequence>", 1, {"n": 7})
    assert (play.board["a"], play.board["b"], "n" in play.board) == ("b", 7, False)


def test_a_changed_goal_fires_the_goal_controllers_at_once(play):
    for tag in ("GoalUpdatedController", "SpeedController"):
        mover = """<c _onSuccess="goal := 'there'" _onFailure="0"/>"""
        xml = f"<Parallel><PipelineSequence><{tag}><a/></{tag}><b/></PipelineSequence>{mover}</Parallel>"
        assert play(xml, 4, {"goal": "here"}, b="R", c="RS") == "Rabc Rbc Rab Rb"


def test_the_goal_updater_prefers_a_newer_goal(play):
    xml = (
        """<GoalUpdater input_goal="{goal}" output_goal="{out}"><a _onSuccess="seen """
        """:= out; goal_update := 'new'"/></GoalUpdater>"""
    )
    play(xml, 1, {"goal": "old"})
    assert play.board["seen"] == "old"
    play(xml, 2, {"goal": "old"})
    assert play.board["seen"] == "new"


@pytest.mark.parametrize(
    ("new", "passes"),
    [([(0, 0), (0, 5), (2, 0)], "S Sa"), ([(0, 0), (1, 1), (2, 0)], "S S"), ([(0, 0), (9, 9)], "S S")],
)
def test_a_much_longer_path_to_the_same_near_goal_runs_the_child(play, new, passes):
    xml = "<PathLongerOnApproach path='{path}' _post='path := new'><a/></PathLongerOnApproach>"
    assert play(xml, 2, {"path": [(0, 0), (2, 0)], "new": new}) == passes
