from thymos.behaviours import InOut, node
from thymos.skills import GoTo, Say


@node(needs=["base", "voice"])
def inspect_room(place: str, seen: InOut[int]):
    if not (yield GoTo(place)):
        return False
    seen.set(seen.get(0) + 1)
    return (yield Say(f"Room {seen.get()} is well."))
