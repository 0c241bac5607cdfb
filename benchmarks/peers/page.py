"""How soon the page follows a slider, measured inside headless Chromium. It needs chromium and chromedriver."""
import json
import os
import re
import shutil
import statistics
import subprocess
import urllib.request

from harness import ROOT, Row

# Each move comes while the last one's charts are being drawn.
MOVES = """
const [name, done] = arguments;
const slider = document.querySelector(`form:not([hidden]) [name=${name}] + [type=range]`);
const headline = document.querySelector("#headline");
const times = [];
(async () => {
  for (let move = 0; move < 60; move++) {
    await new Promise((resolve) => setTimeout(resolve, 50 * (move % 6)));
    const shown = new Promise((resolve) => new MutationObserver(resolve).observe(headline, { childList: true }));
    const start = performance.now();
    slider.value = Number(slider.value) + (move % 20 < 10 ? 1 : -1);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    await shown;
    times.push((performance.now() - start) / 1000);
  }
  done(times.slice(20));
})();
"""
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", *(["--no-sandbox"] if os.geteuid() == 0 else [])]


def started(command, pattern):
    process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
    return process, next(found[1] for line in process.stdout if (found := re.search(pattern, line)))


def rows():
    server, address = started([ROOT / "winrate", "serve", "--port", "0", "--no-open"], r"(http://\S+)")
    driver, port = started(["chromedriver", "--port=0"], r"successfully on port (\d+)")

    def call(path, body=None, method="POST"):
        request = urllib.request.Request(f"http://127.0.0.1:{port}/session{path}", json.dumps(body or {}).encode(), method=method)
        return json.load(urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request))["value"]

    try:
        options = {"goog:chromeOptions": {"binary": shutil.which("chromium"), "args": FLAGS}}
        session = "/" + call("", {"capabilities": {"alwaysMatch": options}})["sessionId"]
        for view, field in ("rule", "p"), ("trading-challenge", "p"), ("ab", "lift"):
            call(session + "/url", {"url": f"{address}#view={view}"})
            times = call(session + "/execute/async", {"script": MOVES, "args": [field]})
            yield Row(f"{view}: the median move", statistics.median(times), "the time allowed", 0.1, 1)
            yield Row(f"{view}: the slowest of {len(times)}", max(times), "the time allowed", 0.1)
        call(session, method="DELETE")
    finally:
        server.terminate()
        driver.terminate()
