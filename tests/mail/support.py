"""A mail server on loopback that asks for a password, and does to each letter what a test tells it."""

import email
import email.policy
import socket

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from typer.testing import CliRunner

from grader.cli.main import app
from tests.course.support import CLASS

SENDER, PASSWORD = "lecturer@example.org", "тайна-s3cret фраза"
MARIA, YORDAN, IVAYLO, NIA = EVERYONE = [details[2] for details in CLASS.values()]


class PostOffice:
    def __init__(self, **options):
        self.letters, self.addresses, self.passwords = [], [], []
        self.refusals = {}  # by address, the reply to RCPT
        self.before = self.after = lambda address, server: None  # a letter is kept; `before` may reply in its place
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        options = {"authenticator": self._check, "auth_require_tls": False} | options
        self.controller = Controller(self, "127.0.0.1", self.port, server_hostname="localhost", **options)
        self.controller.start()

    def account(self, **changes):
        return {"host": "127.0.0.1", "port": self.port, "security": "none", "sender": SENDER} | changes

    def _check(self, server, session, envelope, mechanism, given):
        self.passwords.append(given.password.decode())
        return AuthResult(success=(given.login.decode(), self.passwords[-1]) == (SENDER, PASSWORD), handled=False)

    async def handle_RCPT(self, server, session, envelope, address, options):
        if not session.authenticated:
            return "530 5.7.0 Authentication required"
        if address not in self.refusals:
            envelope.rcpt_tos.append(address)
        return self.refusals.get(address, "250 OK")

    async def handle_DATA(self, server, session, envelope):
        [address] = envelope.rcpt_tos
        if reply := self.before(address, server):
            return reply
        self.letters.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        self.addresses.append(address)
        self.after(address, server)
        return "250 OK"

    def text_to(self, address):
        return self.letters[self.addresses.index(address)].get_body().get_content()


def mail(course, *flags, password=PASSWORD):
    """The command's output. An InputError propagates."""
    arguments = ["mail", str(course.path), *map(str, flags)]
    result = CliRunner().invoke(app, arguments, input=f"{password}\n", catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def quota_of(count, post):
    return lambda address, server: "550 5.4.5 Daily user sending limit exceeded" * (len(post.letters) >= count)
