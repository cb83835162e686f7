"""The real server process."""

import socket
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

from grader.web.throttle import MOST_MISSES
from tests.benchmarks.serving import server_process, visit
from tests.support import spawned
from tests.web.support import FIRST, SECOND, built_room, links_in, right_answers


def status_of(address, method="GET", headers=None):
    with closing(HTTPConnection(urlsplit(address).netloc, timeout=30)) as connection:
        connection.request(method, urlsplit(address).path, headers=headers or {})
        return connection.getresponse().status


def test_an_acknowledged_hand_in_survives_kill_9_and_grade_sees_it_meanwhile(tmp_path):
    room = built_room(tmp_path)
    links, second = links_in(room), right_answers(room, SECOND)
    with server_process(room.run) as server:
        assert server.address.startswith("http://127.0.0.1:")
        visit(server.address, links[FIRST].token, right_answers(room, FIRST))
        assert room.grade()[FIRST]["points"] == 3
        visit(server.address, links[SECOND].token, second)
        server.process.kill()
    assert room.grade()[SECOND]["points"] == 3


def test_the_log_holds_no_secret_and_a_huge_body_is_refused_unread(tmp_path):
    room = built_room(tmp_path)
    link = links_in(room)[FIRST]
    (tmp_path / "templates/web").mkdir(parents=True)
    (tmp_path / "templates/web/sheet.html").write_text("{{ missing }}", encoding="utf-8")
    with (tmp_path / "log").open("wb") as log, server_process(room.run, log) as server:
        own = f"{server.address}/s/{link.token}"
        assert [status_of(address) for address in (own, f"{own}/none", server.lecturer_link)] == [500, 404, 303]
        assert status_of(own, "POST", {"Content-Length": str(10**9)}) == 413
        server.process.kill()
        printed = server.process.stdout.read()
    printed += (tmp_path / "log").read_text(encoding="utf-8")
    assert "sheet.html" in printed
    assert not any(secret in printed for secret in (*link, server.lecturer_link.rpartition("/")[2]))


def test_a_proxy_on_loopback_is_believed_about_addresses(tmp_path):
    with server_process(built_room(tmp_path).run) as server:
        guessers = ["127.0.0.2"] * (MOST_MISSES + 1) + ["127.0.0.3"]
        statuses = [status_of(f"{server.address}/s/0", headers={"X-Forwarded-For": one}) for one in guessers]
    assert statuses[-3:] == [404, 429, 404]


def test_a_busy_port_is_explained(tmp_path):
    room = built_room(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as busy:
        result = spawned("serve", room.run, "--port", busy.getsockname()[1], text=True)
    assert result.returncode == 1
    assert "is in use" in result.stderr
    assert "Traceback" not in result.stderr
