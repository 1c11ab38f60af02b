"""Reports in headless Chromium, driven through its DevTools pipe: no error, no request, nothing cut off."""

import json
import os
import select
import shutil
import subprocess

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
FLAGS += " --disable-component-update --disable-sync --remote-debugging-pipe"
# The width of A4 less the margins, in CSS pixels.
PRINTED_WIDTH = 665
CUT_OFF = """
[...document.querySelectorAll("svg text, td, th, dt, dd, pre, table, body")].filter(item => {
  if (item.tagName !== "text") return item.scrollWidth > item.clientWidth + 1
    || item.getBoundingClientRect().right > innerWidth + 1;
  const [text, frame] = [item, item.ownerSVGElement].map(part => part.getBoundingClientRect());
  return text.left < frame.left - 1 || text.right > frame.right + 1
    || text.top < frame.top - 1 || text.bottom > frame.bottom + 1;
}).map(item => item.textContent.trim().slice(0, 80))
"""

pytestmark = pytest.mark.skipif(
    os.name != "posix" or (CHROMIUM is None and "CI" not in os.environ), reason="no Chromium"
)


class Browser:
    def __init__(self, process):
        self.process, self.count, self.unread, self.events, self.session = process, 0, b"", [], {}
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session = self.call("Target.attachToTarget", targetId=target, flatten=True)
        for domain in ("Page", "Network", "Log", "Runtime"):
            self.call(f"{domain}.enable")
        self.call(
            "Network.emulateNetworkConditions",
            offline=True,
            latency=0,
            downloadThroughput=0,
            uploadThroughput=0,
        )
        self.call("Emulation.setEmulatedMedia", media="print")
        self.call("Emulation.setScrollbarsHidden", hidden=True)
        size = {"width": PRINTED_WIDTH, "height": 1000, "deviceScaleFactor": 1, "mobile": False}
        self.call("Emulation.setDeviceMetricsOverride", **size)

    def call(self, method, **params):
        self.count += 1
        message = {"id": self.count, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")
        while (answer := self.receive()).get("id") != self.count:
            pass
        return answer["result"]

    def receive(self):
        while b"\0" not in self.unread:
            assert select.select([self.process.stdout], [], [], 120)[0], "Chromium does not answer"
            self.unread += (more := self.process.stdout.read(1 << 16))
            assert more, "Chromium has stopped"
        message, _, self.unread = self.unread.partition(b"\0")
        self.events.append(json.loads(message))
        return self.events[-1]

    def faults(self, path):
        """What went wrong when a local file was opened."""
        self.events = []
        self.call("Page.navigate", url=path.as_uri())
        while not any(event.get("method") == "Page.loadEventFired" for event in self.events):
            self.receive()
        cut = self.call("Runtime.evaluate", expression=CUT_OFF, returnByValue=True)["result"]["value"]

        def of(*methods):
            return [event["params"] for event in self.events if event.get("method") in methods]

        urls = [item["request"]["url"] for item in of("Network.requestWillBeSent")]
        assert path.as_uri() in urls
        return {
            "requests": [url for url in urls if url not in (path.as_uri(), "data:,")],
            "console": of("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown"),
            "cut off": cut,
        }


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    assert CHROMIUM, "CI must have Chromium"
    flags = [*FLAGS.split(), f"--user-data-dir={tmp_path_factory.mktemp('profile')}"]
    flags += ["--no-sandbox"] * (os.geteuid() == 0)
    # Chromium reads commands from descriptor 3 and answers on 4.
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", CHROMIUM, *flags]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        try:
            yield Browser(process)
        finally:
            process.terminate()


@pytest.mark.parametrize("lang", ["en", "ru", "uk"])
@pytest.mark.parametrize("name", ["condenser", "compressor", "plant", "cascade"])
def test_a_report_opens_cleanly(name, lang, browser, reported, tmp_path):
    (path := tmp_path / "report.html").write_text(reported(name, lang)[0], "utf-8")
    assert browser.faults(path) == {"requests": [], "console": [], "cut off": []}


def test_the_check_sees_each_kind_of_fault(browser, tmp_path):
    page = '<img src="absent.png"><svg width="20" height="20"><text y="15">too long to fit</text></svg>'
    (path := tmp_path / "faulty.html").write_text(page + "<script>throw 1</script>")
    faults = browser.faults(path)
    assert faults["requests"] == [(tmp_path / "absent.png").as_uri()]
    assert faults["console"] and faults["cut off"] == ["too long to fit"]
