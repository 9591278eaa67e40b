"""What a chat model is told of the robot's voice."""


def manner_prompt(manner: str) -> str:
    """A line of a system message, or nothing for no manner."""
    if not manner:
        return ""
    return f"Your manner of speaking: {manner} It changes no fact. Drop it for bad news, a refusal or an emergency.\n"
