"""How fast trees load and tick, beside stock py_trees, and how that grows with their size."""

import gc
import time
from collections.abc import Callable
from functools import partial

import py_trees

from thymos.behaviours import load_tree, node


@node
def fine() -> bool:
    """A user's own condition."""
    return True


def best(work: Callable[[], object], calls: int) -> float:
    """Seconds a call, in the best of seven rounds."""
    rounds = []
    for _ in range(7):
        gc.collect()
        started = time.perf_counter()
        for _ in range(calls):
            work()
        rounds.append((time.perf_counter() - started) / calls)
    return min(rounds)


def xml(branches: int, leaf: str) -> str:
    branch = f"<ReactiveSequence>{f'<{leaf}/>' * 10}</ReactiveSequence>"
    return f"<ReactiveSequence>{branch * branches}</ReactiveSequence>"


def stock(branches: int) -> py_trees.behaviour.Behaviour:
    """The same tree: py_trees' Sequence without memory is a ReactiveSequence."""
    sequence, leaf = py_trees.composites.Sequence, py_trees.behaviours.Success
    return sequence(
        "root", False, [sequence("branch", False, [leaf("leaf") for _ in range(10)]) for _ in range(branches)]
    )


def main() -> None:
    theirs = best(stock(10).tick_once, 300)
    print(f"111 nodes: tree, microseconds a tick, times py_trees' speed\n| py_trees | {theirs * 1e6:.0f} | 1 |")
    for leaf in ("AlwaysSuccess", "Fine"):
        tree = load_tree(xml(10, leaf), nodes=[fine])
        assert tree.tick() is py_trees.common.Status.SUCCESS
        for how, tick in (("", tree.tick), (", ticked by py_trees", tree.root.tick_once)):
            ours = best(tick, 300)
            print(f"| Thymos, {leaf}{how} | {ours * 1e6:.0f} | {theirs / ours:.1f} |")
    print("\nGrowth: nodes, ms to load, microseconds a node; ms a tick, microseconds a node; py_trees' ms a tick")
    for branches in (9, 91, 455, 909):
        count, load = 1 + 11 * branches, partial(load_tree, xml(branches, "Fine"), nodes=[fine])
        loading, ticking, peer = best(load, 1), best(load().tick, 10), best(stock(branches).tick_once, 3)
        cells = [loading * 1e3, loading / count * 1e6, ticking * 1e3, ticking / count * 1e6, peer * 1e3]
        print(f"| {count:,} | " + " | ".join(f"{cell:.3g}" for cell in cells) + " |")


if __name__ == "__main__":
    main()
