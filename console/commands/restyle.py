"""`thymos restyle`: rewriting each line of standard input in a style."""

from pathlib import Path

from ...core.pretrained import require
from ..terminal.keyboard import piped_lines
from ..terminal.output import complain, say


def restyle_lines(name: str, folder: Path | None) -> None:
    require("talk")
    from ...agent.models.model_server import ModelServer

    rewrite = ModelServer(complain).rewriter(name, folder)
    for line in piped_lines():
        say(rewrite(line))
