#!/usr/bin/env python3
"""Has python-jenkins, unmodified, manage folders, jobs, builds, views and nodes on an empty mock.

Usage: python_jenkins_trial.py URL USER PASSWORD
"""

import sys
from urllib.parse import urlsplit

import jenkins

JOB = """<project>
  <description>{}</description>
  <properties>
    <hudson.model.ParametersDefinitionProperty>
      <parameterDefinitions>
        <hudson.model.StringParameterDefinition>
          <name>TARGET</name>
          <defaultValue>dev</defaultValue>
        </hudson.model.StringParameterDefinition>
      </parameterDefinitions>
    </hudson.model.ParametersDefinitionProperty>
  </properties>
</project>"""

VIEW = "<hudson.model.ListView><jobNames/><jobFilters/><includeRegex>{}</includeRegex></hudson.model.ListView>"


def expect(what, actual, expected):
    if actual != expected:
        sys.exit(f"{what}: got {actual!r}, expected {expected!r}")


def expect_refusal(what, action):
    try:
        action()
    except jenkins.JenkinsException:
        return
    sys.exit(f"{what}: was not refused")


def names(entries, key="name"):
    return sorted(entry[key] for entry in entries)


def folders_and_jobs(server):
    server.create_folder("team")
    server.create_job("team/api", JOB.format("first"))
    server.create_job("plain job", jenkins.EMPTY_CONFIG_XML)
    expect_refusal("a duplicate", lambda: server.create_job("team/api", JOB.format("again")))
    expect_refusal("a missing folder", lambda: server.create_job("nowhere/api", JOB.format("lost")))
    expect("is_folder", server.is_folder("team"), True)

    server.reconfig_job("team/api", JOB.format("zweite Fassung: é"))
    expect("description", server.get_job_info("team/api")["description"], "zweite Fassung: é")
    expect("config.xml", "<name>TARGET</name>" in server.get_job_config("team/api"), True)

    server.copy_job("team/api", "team/copy")
    server.rename_job("team/copy", "team/web")
    server.disable_job("team/web")
    expect("disabled", server.get_job_info("team/web")["color"], "disabled")
    server.enable_job("team/web")
    expect("enabled", server.get_job_info("team/web")["buildable"], True)
    expect("all jobs", names(server.get_all_jobs(), "fullname"), ["plain job", "team", "team/api", "team/web"])


def builds(server):
    queued = server.build_job("team/api", {"TARGET": "prod"})
    number = server.get_queue_item(queued)["executable"]["number"]
    build = server.get_build_info("team/api", number)
    expect("result", build["result"], "SUCCESS")
    values = [p["value"] for action in build["actions"] for p in action.get("parameters", [])]
    expect("parameters", values, ["prod"])
    expect("log", server.get_build_console_output("team/api", number).splitlines()[-1], "Finished: SUCCESS")
    server.stop_build("team/api", number)
    server.delete_build("team/api", number)
    expect("builds after deleting", server.get_job_info("team/api")["builds"], [])

    server.build_job("plain job")
    expect("last build", server.get_job_info("plain job")["lastBuild"]["number"], 1)

    delayed = server.build_job("team/api", {"TARGET": "dev", "delay": "600sec"})
    expect("queue", names(server.get_queue_info(), "id"), [delayed])
    server.cancel_queue(delayed)
    expect("queue after cancelling", server.get_queue_info(), [])
    expect("running builds", server.get_running_builds(), [])


def views(server):
    server.create_view("Plain", VIEW.format("nothing"))
    server.reconfig_view("Plain", VIEW.format("plain.*"))
    expect("views", names(server.get_views()), ["Plain", "all"])
    expect("jobs of a view", names(server.get_jobs(view_name="Plain")), ["plain job"])
    server.create_view("team/Services", jenkins.EMPTY_VIEW_CONFIG_XML)
    expect("view's name", "<name>Services</name>" in server.get_view_config("team/Services"), True)
    server.delete_view("team/Services")
    server.delete_view("Plain")
    expect("views after deleting", names(server.get_views()), ["all"])


def nodes(server):
    server.create_node("agent 1", numExecutors=3, labels="linux docker", launcher=jenkins.LAUNCHER_JNLP)
    expect("nodes", names(server.get_nodes()), ["Built-In Node", "agent 1"])
    expect("labels", names(server.get_node_info("agent 1")["assignedLabels"]), ["agent 1", "docker", "linux"])
    server.reconfig_node("agent 1", server.get_node_config("agent 1").replace(">3<", ">5<"))
    expect("executors", server.get_node_info("agent 1")["numExecutors"], 5)
    server.delete_node("agent 1")
    expect("node after deleting", bool(server.node_exists("agent 1")), False)

    server.disable_node("(built-in)", "maintenance")
    expect("offline reason", server.get_node_info("(built-in)")["offlineCauseReason"], "maintenance")
    server.enable_node("(built-in)")
    expect("online", server.get_node_info("(built-in)")["offline"], False)


def clean_up(server):
    server.delete_job("team")
    server.delete_job("plain job")
    expect("jobs after deleting", server.get_all_jobs(), [])


def main(url, user, password):
    if urlsplit(url).hostname not in ("127.0.0.1", "localhost"):
        sys.exit(f"{url} is not on this machine: the trial changes nodes and jobs, so it runs only on the mock")
    wrong = jenkins.Jenkins(url, user, password + "-wrong", timeout=30)
    expect_refusal("a wrong password", wrong.get_whoami)
    server = jenkins.Jenkins(url, user, password, timeout=30)
    expect("user", server.get_whoami()["id"], user)
    expect("jobs at the start", server.get_all_jobs(), [])
    for step in (folders_and_jobs, builds, views, nodes, clean_up):
        step(server)
    print(f"python-jenkins managed folders, jobs, builds, views and nodes on Jenkins {server.get_version()}")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
