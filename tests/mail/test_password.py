"""The password goes to the lecturer's own server, encrypted, and nowhere else."""

import pickle
import shutil
import socket
import ssl
import subprocess

import pytest

from grader.errors import InputError
from grader.workflows.course.mail.smtp import Password
from tests.course.support import A
from tests.mail.support import MARIA, PASSWORD, mail

HOST = "smtp.example.test"


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    if not shutil.which("openssl"):
        pytest.skip("needs openssl")
    path = tmp_path_factory.mktemp("tls") / "certificate.pem"
    request = f"openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN={HOST} -addext"
    files = ["-out", path, "-keyout", path.with_name("key.pem")]
    subprocess.run([*request.split(), f"subjectAltName=DNS:{HOST}", *files], check=True, capture_output=True)
    return path


@pytest.fixture
def remote(post_office, course, certificate, monkeypatch):
    """A server on loopback, which the account knows by a name that is not loopback's."""
    resolve = socket.getaddrinfo
    monkeypatch.setattr(socket, "getaddrinfo", lambda host, *rest, **more: resolve("127.0.0.1", *rest, **more))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, certificate.with_name("key.pem"))

    def start(offered, asked, host=HOST):
        server = post_office(**{"tls": {"ssl_context": context}, "starttls": {"tls_context": context}}.get(offered, {}))
        course.add_to_settings(mail=server.account(host=host, security=asked))
        return server

    return start


@pytest.mark.parametrize("security", ["tls", "starttls"])
def test_only_a_trusted_certificate_for_that_name_gets_the_password(course, remote, certificate, security, monkeypatch):
    server = remote(security, security, "other.example.test")
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    with pytest.raises(InputError, match="certificate is not valid"):
        mail(course, "--send")
    course.write("course.yaml", course.read("course.yaml").replace("other.example.test", HOST))
    monkeypatch.delenv("SSL_CERT_FILE")
    with pytest.raises(InputError, match="certificate is not valid"):
        mail(course, "--send")
    assert not server.passwords
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    mail(course, "--send", "--student", A)
    assert server.addresses == [MARIA]


@pytest.mark.parametrize(
    ("asked", "fault"), [("starttls", "no encrypted"), ("tls", "no encrypted"), ("none", "would travel unencrypted")]
)
def test_a_server_without_encryption_gets_no_password(course, remote, asked, fault):
    server = remote("none", asked)
    with pytest.raises(InputError, match=fault):
        mail(course, "--send")
    assert not server.passwords


def test_a_wrong_password_is_tried_once_and_begins_nothing(course, post):
    with pytest.raises(InputError, match="app password"):
        mail(course, "--send", password="друга")
    assert post.passwords == ["друга"] and "Sent" not in mail(course, "--resume")


def test_a_server_that_knows_only_login(course, post_office):
    server = post_office(auth_exclude_mechanism=["PLAIN"])
    course.add_to_settings(mail=server.account())
    assert "work only on this computer" in mail(course, "--send", "--student", A)
    assert "http://127.0.0.1:8000/my/" in server.text_to(MARIA)


def test_whoever_hands_the_password_to_a_job_has_it_no_more():
    password = Password(PASSWORD)
    assert PASSWORD not in repr(password)
    assert (pickle.loads(pickle.dumps(password)).text, password.text) == (PASSWORD, "")
