#!/usr/bin/env python3
"""Times `jenkinsctl lint` beside a controller's own linter, and against the size of a file.

Usage: lint.py FOLDER

FOLDER holds Jenkinsfiles. They are posted to the controller that JENKINS_URL, JENKINS_USER_ID and JENKINS_API_TOKEN
name, which compiles them; for other people's files, use one that has no network. Needs a release build of jenkinsctl.
"""

import base64
import http.client
import os
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.parse
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CTL = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release" / "jenkinsctl"
STAGE = """        stage('Part {0}') {{
            when {{ branch 'main' }}
            steps {{
                sh script: "make part-{0} ID=${{env.BUILD_ID}}", label: 'Make'
                script {{ if (isUnix()) {{ [1, 2].each {{ echo "$it" }} }} }}
            }}
        }}
"""


def seconds(work: Callable[[], None], rounds: int) -> float:
    """The median, after one round that is not counted."""
    times = []
    for _ in range(rounds + 1):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times[1:])


def lint(files: list[Path]) -> None:
    done = subprocess.run([CTL, "lint", *files], capture_output=True, text=True, check=False)
    if f"Checked {len(files)} files" not in done.stdout:
        sys.exit(f"lint failed:\n{done.stderr}")


def post(files: list[Path]) -> None:
    """One after the other, on one connection."""
    url = urllib.parse.urlsplit(os.environ["JENKINS_URL"])
    login = base64.b64encode(f"{os.environ['JENKINS_USER_ID']}:{os.environ['JENKINS_API_TOKEN']}".encode()).decode()
    headers = {"Authorization": f"Basic {login}", "Content-Type": "application/x-www-form-urlencoded"}
    connection = (http.client.HTTPSConnection if url.scheme == "https" else http.client.HTTPConnection)(url.netloc)
    for file in files:
        body = urllib.parse.urlencode({"jenkinsfile": file.read_bytes()}).encode()
        connection.request("POST", f"{url.path.rstrip('/')}/pipeline-model-converter/validate", body, headers)
        reply = connection.getresponse()
        reply.read()
        if reply.status != 200:
            sys.exit(f"the controller answered {reply.status} for {file}")


def growth() -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "Jenkinsfile"
        for count in (1000, 2000, 4000, 8000, 16000):
            stages = "".join(STAGE.format(index) for index in range(count))
            file.write_text(f"pipeline {{\n    agent any\n    stages {{\n{stages}    }}\n}}\n")
            taken, megabytes = seconds(lambda: lint([file]), 5), file.stat().st_size / 1e6
            print(f"{megabytes:.2f} MB: {taken:.3f} s, {taken / megabytes:.3f} s per MB")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    files = sorted(file for file in Path(sys.argv[1]).iterdir() if file.is_file())
    ours, theirs = seconds(lambda: lint(files), 9), seconds(lambda: post(files), 3)
    print(f"{len(files)} files: lint {ours:.3f} s, the controller {theirs:.2f} s, {theirs / ours:.0f} times as fast")
    growth()


if __name__ == "__main__":
    main()
