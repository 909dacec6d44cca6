#!/usr/bin/env python3
"""Measures this workspace beside Jenkins Job Builder and python-jenkins, in one run. Linux only.

Usage: run.py [generate | read | sync | client | growth | changes | mock]...

Run it with a Python that has `pip install jenkins-job-builder==6.5.0`. Without arguments it measures all.
"""

import contextlib
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import jenkins

ROOT = Path(__file__).resolve().parent.parent
RELEASE = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")) / "release"
CTL, BENCH, FLEET = RELEASE / "jenkinsctl", RELEASE / "jenkins-bench", RELEASE / "examples/fleet"
JJB = [sys.executable, "-m", "jenkins_jobs", "-l", "error"]


def run(*command):
    """Seconds, peak resident MiB and stdout. GNU time measures the peak, which would otherwise start at Python's own."""
    start = time.perf_counter()
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *map(str, command)], capture_output=True, text=True)
    seconds = time.perf_counter() - start
    if done.returncode:
        sys.exit(f"{command} failed:\n{done.stderr[-2000:]}")
    return seconds, int(done.stderr.split()[-1]) / 1024, done.stdout


def medians(measure, rounds=5):
    return [statistics.median(column) for column in zip(*(measure() for _ in range(rounds)))]


def numbers(*command):
    return [float(word) for word in run(*command)[2].split()]


@contextlib.contextmanager
def serving(*command):
    server = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1)
    try:
        yield server.stdout.readline().strip(), server
    finally:
        server.kill()


def fresh(name):
    """A new folder for each round: deleting the last one's files would keep the disk busy during the next."""
    return Path(tempfile.mkdtemp(prefix=name, dir="."))


def fleet(jobs):
    folder = fresh("fleet")
    run(FLEET, jobs, folder)
    return folder


def jjb_workload(jobs):
    """The jobs of examples/fleet.rs, for Jenkins Job Builder. JSON is YAML."""
    service = {
        "id": "service", "name": "{name}/{service}", "node": "linux && docker",
        "description": "Builds and tests {service} for {name}",
        "properties": [{"build-discarder": {"days-to-keep": 30, "num-to-keep": 20}}],
        "parameters": [
            {"string": {"name": "VERSION", "default": "1.0.0", "description": "Version to build"}},
            {"choice": {"name": "TARGET", "choices": ["dev", "staging", "prod"], "description": "Where to deploy"}},
            {"bool": {"name": "RUN_TESTS", "default": True, "description": "Whether to run the tests"}},
        ],
        "scm": [{"git": {"url": "https://git.example.com/{name}/{service}.git", "credentials-id": "git-read",
                         "branches": ["*/main"], "wipe-workspace": False}}],
        "triggers": [{"timed": "H 2 * * *"}, {"pollscm": {"cron": "H/15 * * * *"}}],
        "wrappers": [{"timeout": {"type": "absolute", "timeout": 30, "fail": True}}, "timestamps"],
        "builders": [{"shell": "make build SERVICE={service} VERSION=$VERSION"},
                     {"shell": "make test SERVICE={service} TARGET=$TARGET"}],
        "publishers": [{"junit": {"results": "reports/**/*.xml", "keep-long-stdio": False}},
                       {"archive": {"artifacts": "dist/{service}-*.tar.gz", "follow-symlinks": True}},
                       {"email": {"recipients": "{name}@example.com", "send-to-individuals": True}}],
    }
    team = {"id": "team", "name": "{name}", "project-type": "folder", "description": "Jobs of {name}"}
    document = [{"job-template": team}, {"job-template": service}]
    for first in range(0, jobs, 50):
        names = [f"service-{index:05}" for index in range(first, min(first + 50, jobs))]
        document.append({"project": {"name": f"team-{first // 50:03}", "jobs": ["team", {"service": {"service": names}}]}})
    Path("workload.yaml").write_text(json.dumps(document, indent=1))
    return "workload.yaml"


def generate():
    seconds, memory = medians(lambda: run(FLEET, 10_000, fresh("fleet"))[:2])
    peer_seconds, peer_memory, _ = run(*JJB, "test", jjb_workload(10_000), "--config-xml", "-o", fresh("jjb"))
    source = fleet(10_000)
    [copying] = medians(lambda: run("cp", "-r", source, fresh("copy"))[:1])
    print(f"generate 10,000: {seconds:.2f} s, {memory:.0f} MiB; JJB {peer_seconds:.1f} s, {peer_memory:.0f} MiB: "
          f"{peer_seconds / seconds:.0f} times as fast, {memory / peer_memory:.2f} of the memory; cp -r takes {copying:.2f} s")


def read():
    typed, bare = numbers(BENCH, "read", fleet(1) / "jobs/team-000/jobs/service-00000/config.xml")
    print(f"read: {typed * 1e6:.1f} us; quick-xml {bare * 1e6:.1f} us: {typed / bare:.1f} times")


def sync():
    folder = fleet(1000)
    for mode in [["--resave"], []]:
        with serving(CTL, "mock", "--latency", "5", *mode) as (url, _):
            applying = run(CTL, "apply", folder, "--yes", "--url", url)[0]
            planning, fetching = medians(lambda: numbers(BENCH, "plan", folder, url))
        print(f"empty plan of 1,000 {mode}: {planning:.2f} s; fetching {fetching:.2f} s: {planning / fetching:.2f} times")
    with serving(CTL, "mock", "--latency", "5") as (url, _):
        Path("jjb.ini").write_text(f"[jenkins]\nurl={url}\n")
        peer = run(*JJB, "--conf", "jjb.ini", "update", jjb_workload(1000))[0]
    print(f"first apply of 1,000: {applying:.2f} s; JJB {peer:.1f} s: {peer / applying:.0f} times as fast")


def client():
    with serving(BENCH, "serve") as (url, server):
        def requests():
            print(file=server.stdin)
            return int(server.stdout.readline())

        def counted(work):
            before = requests()
            return work(), requests() - before

        def peer_listing():
            start = time.perf_counter()
            assert len(jenkins.Jenkins(url).get_all_jobs()) == 10_200
            return time.perf_counter() - start

        ours, peer = medians(lambda: counted(lambda: numbers(BENCH, "list", url)[0]), 9), medians(lambda: counted(peer_listing), 9)
        print(f"list 10,000: {ours[0] * 1e3:.0f} ms, {ours[1]} requests; python-jenkins {peer[0] * 1e3:.0f} ms, {peer[1]} requests")
        for work in ["log", "artifact"]:
            seconds, memory, output = run(BENCH, work, url)
            print(f"{work}: {output.split()[1]} bytes in {seconds:.1f} s, {memory:.0f} MiB")


def growth():
    def measure(jobs):
        folder = fleet(jobs)
        with serving(CTL, "mock") as (url, _):
            run(CTL, "apply", folder, "--yes", "--url", url)
            return {
                "generate": medians(lambda: run(FLEET, jobs, fresh("fleet"))[:2]),
                "plan": medians(lambda: run(CTL, "validate", folder, "--url", url)[:2]),
                "convert": medians(lambda: run(CTL, "convert", folder, "--to", "rust", "--out", fresh("crate"), "--sdk-path", ROOT)[:2]),
            }

    print_growth(measure(1000), measure(10_000))


def changes() -> None:
    """How plans that are not empty grow: renames, prunes, and the diff of one long list."""

    def folder_of(jobs: dict[str, str], manifest: dict[str, object]) -> Path:
        folder = fresh("changes")
        for name, xml in jobs.items():
            (folder / "jobs" / name).mkdir(parents=True)
            (folder / "jobs" / name / "config.xml").write_text(xml)
        (folder / ".definitions.json").write_text(json.dumps(manifest))
        return folder

    def job(commands: list[str]) -> str:
        steps = "".join(f"<hudson.tasks.Shell><command>{command}</command></hudson.tasks.Shell>" for command in commands)
        return f"<project><builders>{steps}</builders></project>"

    def planning(before: Path, after: Path, expected: str) -> list[float]:
        with serving(CTL, "mock") as (url, _):
            run(CTL, "apply", before, "--yes", "--url", url)
            command = [CTL, "plan", after, "--prune", "delete", "--url", url]
            summary = run(*command)[2].splitlines()[-1]
            if expected not in summary:
                sys.exit(f"expected {expected}, and the plan says: {summary}")
            return medians(lambda: run(*command)[:2])

    def measure(count: int) -> dict[str, list[float]]:
        numbers, plain = range(count), job(["make"])
        old = folder_of({f"old-{n}": plain for n in numbers}, {})
        previously = {f"jobs/new-{n}/config.xml": {"previously": [f"old-{n}"]} for n in numbers}
        renamed = folder_of({f"new-{n}": plain for n in numbers}, {"entries": previously})
        long = folder_of({"long": job([f"make {n}" for n in numbers])}, {})
        edited = folder_of({"long": job([f"make {n}" if n % 2 else f"rake {n}" for n in numbers])}, {})
        return {
            "renames": planning(old, renamed, f"{count} to rename"),
            "prunes": planning(old, folder_of({"kept": plain}, {}), f"{count} to delete"),
            "one long list": planning(long, edited, "1 to update"),
        }

    print_growth(measure(1000), measure(10_000))


def print_growth(small: dict[str, list[float]], large: dict[str, list[float]]) -> None:
    for work, (seconds, memory) in large.items():
        print(f"{work}, 1,000 to 10,000: {small[work][0]:.2f} to {seconds:.2f} s ({seconds / small[work][0]:.1f} times), "
              f"{small[work][1]:.0f} to {memory:.0f} MiB ({memory / small[work][1]:.1f} times)")


def mock():
    print(f"start a mock: {medians(lambda: numbers(BENCH, 'start-mock'), 9)[0] * 1e3:.1f} ms")


def main():
    measurements = [generate, read, sync, client, growth, changes, mock]
    chosen = [each for each in measurements if each.__name__ in sys.argv[1:]] or measurements
    subprocess.run(["cargo", "build", "--quiet", "--release", "--bins", "--example", "fleet"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        os.environ["XDG_CACHE_HOME"] = scratch  # Jenkins Job Builder skips the jobs that its cache has seen.
        for measurement in chosen:
            measurement()
            sys.stdout.flush()


if __name__ == "__main__":
    main()
