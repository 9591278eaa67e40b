"""Results as JUnit XML: a suite for each scenario, and a case for each seed."""

from collections.abc import Mapping
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ...agent.scenarios.batch import TrialResult
from ...configs.reading.text import write_text
from ...core.errors import Location, refuse
from ..terminal.output import printable


def _legal(thing: object) -> str:
    return printable(thing).replace("\ufffe", "").replace("\uffff", "")


def write_junit(
    path: Path, results: Mapping[Path, Mapping[int, TrialResult]], repeats: Mapping[tuple[Path, int], str]
) -> None:
    root = Element("testsuites", name="thymos")
    for scenario, by_seed in results.items():
        suite = SubElement(root, "testsuite", name=_legal(scenario))
        for seed, result in by_seed.items():
            keys = {
                "classname": _legal(scenario),
                "file": _legal(scenario),
                "time": f"{result.summary.get('wall', 0):.3f}",
            }
            case = SubElement(suite, "testcase", keys, name=f"seed {seed}")
            if lines := result.error.splitlines() if result.error else result.failures:
                problem = SubElement(case, "error" if result.error else "failure", message=_legal(lines[0]))
                problem.text = _legal("\n".join([*lines, f"To repeat it: {repeats[scenario, seed]}"]))
    for element in (root, *root):
        for key, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
            element.set(key, str(len(element.findall(f".//{tag}"))))
        element.set("time", f"{sum(float(case.attrib['time']) for case in element.iter('testcase')):.3f}")
    indent(root)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refuse(Location(path), f"cannot be written: {error.strerror}.") from None
    write_text(path, f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, "unicode")}\n')
