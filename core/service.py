"""The mark of an object that a tree's leaves can ask for."""


class Service:
    """Something that each agent has one of. A leaf gets it by naming its class as a parameter's type."""
