#!/usr/bin/env python3
"""Measures what depending on this workspace costs, beside bare reqwest with rustls and tokio. Linux only.

Usage: weight.py [tool | install | dsl | edit]...

Every build is cold, and its sources are downloaded beforehand. Without arguments it measures all, for about half an hour.
"""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TOKIO = 'tokio = { version = "1", features = ["macros", "rt-multi-thread"] }'
REQWEST = f'reqwest = {{ version = "0.13", default-features = false, features = ["rustls"] }}\n{TOKIO}'

OUR_TOOL = """
#[tokio::main]
async fn main() -> jenkins_client::Result<()> {
    let jenkins = jenkins_client::Jenkins::from_env()?;
    let build = jenkins.job("api").trigger().send().await?.started().await?;
    println!("{:?}", build.finished().await?.result);
    Ok(())
}
"""
BARE_TOOL = """
#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (client, url) = (reqwest::Client::new(), std::env::var("JENKINS_URL")?);
    client.post(format!("{url}/job/api/build")).basic_auth("user", Some("token")).send().await?;
    println!("{}", client.get(format!("{url}/job/api/lastBuild/api/json")).send().await?.text().await?);
    Ok(())
}
"""
BUILD_SCRIPT = """
use jenkins_dsl::prelude::*;
fn main() {
    jenkins_dsl::build_script(Definitions::builder("us").add(freestyle("api").step(shell("make"))), "jenkins");
}
"""


@dataclass(frozen=True)
class Cost:
    processor: float
    wall: float
    megabytes: float = 0


def run(*command: str | Path, folder: Path = ROOT, incremental: bool = False) -> Cost:
    # Cargo compiles a dependency by Git URL without its incremental cache, and these by path stand for such.
    environment = {**os.environ, "CARGO_INCREMENTAL": str(int(incremental))}
    environment.pop("CARGO_TARGET_DIR", None)
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode:
        sys.exit(f"{command} failed:\n{done.stderr[-2000:]}")
    return Cost(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, time.perf_counter() - start)


def new_crate(dependencies: str, files: dict[str, str]) -> Path:
    crate = Path(tempfile.mkdtemp(dir="."))
    (crate / "src").mkdir()
    for name, text in {"Cargo.toml": f'[package]\nname = "tool"\nedition = "2024"\n{dependencies}\n', **files}.items():
        (crate / name).write_text(text)
    shutil.copy(ROOT / "Cargo.lock", crate)
    run("cargo", "fetch", folder=crate)
    return crate.resolve()


@cache
def release_build(dependencies: str, main: str) -> Cost:
    crate = new_crate(f"[dependencies]\n{dependencies}", {"src/main.rs": main})
    cost = run("cargo", "build", "--release", folder=crate)
    run("strip", crate / "target/release/tool")
    return Cost(cost.processor, cost.wall, (crate / "target/release/tool").stat().st_size / 1e6)


def tool() -> None:
    bare = release_build(REQWEST, BARE_TOOL)
    print(f"bare reqwest: {bare.processor:.0f} s, {bare.megabytes:.1f} MB")
    for name, features in [("without model", ', default-features = false, features = ["rustls"]'), ("by default", "")]:
        ours = release_build(f'jenkins-client = {{ path = "{ROOT}/jenkins-client"{features} }}\n{TOKIO}', OUR_TOOL)
        ratios = f"{ours.processor / bare.processor:.2f} and {ours.megabytes / bare.megabytes:.2f} times"
        print(f"the tool {name}: {ours.processor:.0f} s, {ours.megabytes:.1f} MB: {ratios}")


def install() -> None:
    bare, place = release_build(REQWEST, BARE_TOOL), Path(tempfile.mkdtemp(dir=".")).resolve()
    run("cargo", "fetch", "--locked")
    ours = run("cargo", "install", "--locked", "--path", "jenkinsctl", "--root", place, "--target-dir", place / "target")
    print(f"cargo install: {ours.processor:.0f} s: {ours.processor / bare.processor:.2f} times {bare.processor:.0f} s")


def dsl() -> None:
    bare = run("cargo", "build", folder=new_crate(f"[dependencies]\n{REQWEST}", {"src/main.rs": BARE_TOOL}))
    dependency = f'[build-dependencies]\njenkins-dsl = {{ path = "{ROOT}/jenkins-dsl" }}'
    ours = run("cargo", "build", folder=new_crate(dependency, {"src/lib.rs": "", "build.rs": BUILD_SCRIPT}))
    print(f"build.rs, wall time: {ours.wall:.0f} s: {ours.wall / bare.wall:.2f} times {bare.wall:.0f} s")
    print(f"build.rs, processor time: {ours.processor:.0f} s: {ours.processor / bare.processor:.2f} times")


def unlike_job(number: int) -> str:
    """No two have one shape, so that the converter makes no template of them."""
    parameter = "<hudson.model.StringParameterDefinition><name>P{}</name></hudson.model.StringParameterDefinition>"
    step = "<hudson.tasks.Shell><command>make part-{}-of-{}</command></hudson.tasks.Shell>"
    parameters = "".join(parameter.format(index) for index in range(number % 20))
    steps = "".join(step.format(index, number) for index in range(1 + number // 20))
    holder = "hudson.model.ParametersDefinitionProperty"
    properties = f"<properties><{holder}><parameterDefinitions>{parameters}</parameterDefinitions></{holder}></properties>"
    return f"<project>{properties}<builders>{steps}</builders></project>"


def edit() -> None:
    jobs, crate = Path("existing").resolve(), Path("converted").resolve()
    jobs.mkdir()
    for number in range(500):
        (jobs / f"job-{number}.xml").write_text(unlike_job(number))
    run("cargo", "run", "--bin", "jenkinsctl", "--", "convert", jobs, "--to", "rust", "--out", crate, incremental=True)
    run("cargo", "run", "--", "check", folder=crate, incremental=True)
    file = next(file for file in crate.glob("src/**/*.rs") if "part-0-of-250" in file.read_text())
    rounds = []
    for _ in range(5):
        file.write_text(file.read_text().replace("part-0-of-250", "part-0-of-250 again"))
        rounds.append(run("cargo", "run", "--", "check", folder=crate, incremental=True).wall)
    print(f"edit one of 500 jobs and run: {sorted(rounds)[2]:.1f} s, at most {max(rounds):.1f} s")


def main() -> None:
    measurements: list[Callable[[], None]] = [tool, install, dsl, edit]
    if unknown := set(sys.argv[1:]) - {each.__name__ for each in measurements}:
        sys.exit(f"there is no measurement {unknown.pop()!r}\n\n{__doc__}")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for measurement in [each for each in measurements if each.__name__ in sys.argv[1:]] or measurements:
            measurement()
            sys.stdout.flush()


if __name__ == "__main__":
    main()
