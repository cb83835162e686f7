"""Talking to the lecturer's mail server. Each refusal is of one letter, or is a `Trouble` for all."""

import re
import smtplib
import ssl
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any

from grader.course.mail_account import MailAccount, is_loopback
from grader.tables.spelling import tidy
from grader.workflows.course.mail.reasons import Trouble

_GREETING_SECONDS, _PATIENCE_SECONDS = 15, 120
_OUR_NAME = "[127.0.0.1]"  # the computer's own may be in Cyrillic, and is slow to look up
_LONGEST_REPLY = 300
_GO_ON, _SIGNED_IN, _CLOSING, _SIGN_IN_FIRST = 334, 235, 421, 530
_OF_THE_MAILBOX = re.compile(r"\b[45]\.2\.[12]\b|mailbox|inbox|over.?quota", re.IGNORECASE)
_OF_SIZE = re.compile(r"\b5\.(3\.4|2\.3)\b|\bsize\b", re.IGNORECASE)
_OF_A_QUOTA = re.compile(r"\b(5\.4\.5|4\.5\.3)\b|quota|\b((rate)?limit(s|ed)?|too many|too much)\b", re.IGNORECASE)


class Password:
    """It shows in no log. Once it has been handed to a job's process, the server that keeps the job has it no more."""

    def __init__(self, text: str) -> None:
        self.text = text

    def __reduce__(self) -> tuple[Any, ...]:
        text, self.text = self.text, ""
        return Password, (text,)


@dataclass(frozen=True)
class Refusal:
    reason: str
    reply: str


class Connection:
    def __init__(self, server: smtplib.SMTP, sender: str) -> None:
        self._server, self._sender = server, sender

    def offer(self, address: str) -> Refusal | None:
        """Name the recipient. Nothing is delivered until `deliver`."""
        with _explained("dropped"):
            code, text = self._server.mail(self._sender)
            if reply := _fault(code, text):
                raise _trouble(code, reply) or Trouble("quota" if code < 500 else "sender", reply)
            code, text = self._server.rcpt(address)
        if not (reply := _fault(code, text)):
            return None
        is_busy = code < 500 or re.search("full|quota", reply, re.IGNORECASE)
        return self._refused(code, Refusal("busy" if is_busy else "address", reply))

    def deliver(self, letter: bytes) -> Refusal | None:
        """Only after the trouble `dropped` is it unknown whether the letter went."""
        with _explained("dropped"):
            try:
                code, text = self._server.data(letter)
            except smtplib.SMTPDataError as error:
                code, text = error.smtp_code, error.smtp_error  # type: ignore[assignment]
        if not (reply := _fault(code, text)):
            return None
        if code < 500 and not _OF_THE_MAILBOX.search(reply):
            raise Trouble("quota", reply)
        return self._refused(code, Refusal("busy" if code < 500 else "letter", reply))

    def forget(self) -> None:
        """The recipient that was offered. A lost connection shows at the next letter."""
        with suppress(OSError):
            self._server.rset()

    def _refused(self, code: int, refusal: Refusal) -> Refusal:
        if trouble := _trouble(code, refusal.reply):
            raise trouble
        self.forget()
        return refusal


def _fault(code: int, text: bytes) -> str:
    """The reply, unless it is a yes. What is neither yes nor no tells nothing of the letter."""
    if 200 <= code < 300:
        return ""
    if not 400 <= code < 600:
        raise Trouble("dropped")
    return tidy(f"{code} {text.decode(errors='replace')}")[:_LONGEST_REPLY]


def _trouble(code: int, reply: str) -> Trouble | None:
    words = re.sub(r"\S*@\S*", "", reply)  # an address may have any word in it
    is_quota = _OF_A_QUOTA.search(words) and not (_OF_THE_MAILBOX.search(words) or _OF_SIZE.search(words))
    if is_quota or code == _CLOSING:
        return Trouble("quota", reply)
    return Trouble("login", reply) if code == _SIGN_IN_FIRST else None


@contextmanager
def connected(account: MailAccount, password: Password) -> Iterator[Connection]:
    server = _greeted(account)
    try:
        with _explained("dropped"):
            _sign_in(server, account.user or account.sender, password)
        if server.sock:
            server.sock.settimeout(_PATIENCE_SECONDS)
        yield Connection(server, account.sender)
        with suppress(OSError):
            server.quit()
    finally:
        server.close()


def _greeted(account: MailAccount) -> smtplib.SMTP:
    context = ssl.create_default_context()
    if is_loopback(account.host):
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    host, port = account.host, account.port_in_use
    with _explained("unreachable"):
        if account.security == "tls":
            server: smtplib.SMTP = smtplib.SMTP_SSL(host, port, _OUR_NAME, timeout=_GREETING_SECONDS, context=context)
        else:
            server = smtplib.SMTP(host, port, _OUR_NAME, _GREETING_SECONDS)
    if account.security == "starttls":
        try:
            with _explained("no-tls"):
                server.starttls(context=context)
        except Trouble:
            server.close()
            raise
    return server


def _sign_in(server: smtplib.SMTP, user: str, password: Password) -> None:
    """smtplib's own takes only ASCII, and repeats a wrong password by every method, which gets accounts locked."""
    server.ehlo_or_helo_if_needed()
    if not server.has_extn("auth"):  # a relay that trusts the network, or one that will refuse the sender
        return
    methods = server.esmtp_features["auth"].upper().split()
    if "PLAIN" in methods:
        code = server.docmd("AUTH PLAIN", _encoded(f"\0{user}\0{password.text}"))[0]
    elif "LOGIN" in methods:
        code = server.docmd("AUTH LOGIN")[0]
        for answer in (user, password.text):
            code = server.docmd(_encoded(answer))[0] if code == _GO_ON else code
    else:
        raise Trouble("no-login")
    if code != _SIGNED_IN:  # only the number is kept, since a server may repeat what it was told
        raise Trouble("quota" if 400 <= code < 500 else "login", str(code))


def _encoded(text: str) -> str:
    return b64encode(text.encode(errors="replace")).decode()


@contextmanager
def _explained(otherwise: str) -> Iterator[None]:
    try:
        yield
    except ssl.SSLCertVerificationError:
        raise Trouble("certificate") from None
    except smtplib.SMTPConnectError as error:
        raise Trouble("quota" if error.smtp_code == _CLOSING else otherwise, str(error.smtp_code)) from None
    except OSError as error:  # smtplib's errors are of this kind too
        is_handshake = isinstance(error, ssl.SSLError) and otherwise == "unreachable"
        raise Trouble("no-tls" if is_handshake else otherwise) from None
