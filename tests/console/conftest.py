import re
import shutil
import signal
import subprocess
from contextlib import ExitStack

import pytest

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture
def serve(command, tmp_path):
    """Starts the real command, and gives it with the `urls` that it prints."""
    with ExitStack() as stack:

        def serve(*arguments, port=0):
            extra = ["--models", "off"] * (arguments[0] == "run" and "--models" not in arguments)
            keys = {"cwd": tmp_path, "stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "text": True}
            process = subprocess.Popen([command, *map(str, arguments), *extra, "--port", str(port)], **keys)
            stack.enter_context(process)
            stack.callback(process.send_signal, signal.SIGINT)
            process.urls = re.findall(r"http\S+", process.stdout.readline() + process.stdout.readline())
            process.url, process.port = process.urls[0], int(re.search(r":(\d+)/", process.urls[0])[1])
            return process

        yield serve


@pytest.fixture(scope="session")
def browser():
    if not (program := next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)):
        pytest.skip("there is no Chromium to test the web page in")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=[*QUIET, "--enable-unsafe-swiftshader"])


@pytest.fixture
def visit(browser):
    """Opens a page. Any error in its scripts, or any request to another place, fails the test."""
    context, troubles = browser.new_context(viewport={"width": 1440, "height": 900}), []

    def visit(url):
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", troubles.append)
        page.on(
            "request", lambda one: one.url.startswith(("http://127.0.0.1", "data:", "file:")) or troubles.append(one)
        )
        page.goto(url)
        return page

    yield visit
    context.close()
    assert not troubles
