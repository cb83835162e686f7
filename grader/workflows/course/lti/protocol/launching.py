"""Checking a launch."""

import time
from collections.abc import Callable
from threading import Lock
from typing import Any, cast

from pylti1p3.message_launch import MessageLaunch
from pylti1p3.registration import TKeySet
from pylti1p3.tool_config.dict import ToolConfDict

from grader.course.lti.platform import Registration
from grader.workflows.course.lti.claims import Launch
from grader.workflows.course.lti.faults import CallFailed, Refusal
from grader.workflows.course.lti.protocol.transport import session_for

_KEYS_LAST_SECONDS, REFETCH_SECONDS = 3600, 10
_CLOCK_SLACK_SECONDS = 300


class Verifier:
    """Keeps the platform's keys, so that a class that comes at once fetches them once."""

    def __init__(self, registration: Registration) -> None:
        self._registration, self._lock = registration, Lock()
        self._keys: list[Any] = []
        self._fetched = self._tried = float("-inf")

    def verified(self, token: str, nonce: str) -> Launch:
        """The library checks all but the time and further audiences. Each step has its own refusal."""
        message = _Message(token, self._registration, self._keys_with)
        _check("malformed", message.validate_jwt_format)
        _check("stranger", message.validate_registration)
        _check("signature", message.validate_jwt_signature)
        if message.get_launch_data().get("nonce") != nonce:
            raise Refusal("stale")
        _check("deployment", message.validate_deployment)
        _check("malformed", message.validate_message)
        said = {name: value for name, value in message.get_launch_data().items() if value not in (None, [], {})}
        launch = _check("malformed", lambda: Launch.model_validate(said))
        audiences = {launch.aud} if isinstance(launch.aud, str) else set(launch.aud)
        if (audiences | {launch.azp}) - {"", self._registration.client}:
            raise Refusal("stranger")
        if not launch.iat - _CLOCK_SLACK_SECONDS <= time.time() < launch.exp:
            raise Refusal("expired")
        return cast(Launch, launch)

    def _keys_with(self, name: object) -> TKeySet:
        """An unknown name may be a new key's, but anyone can make one up."""
        with self._lock:
            if time.monotonic() > self._fetched + _KEYS_LAST_SECONDS:
                self._keys = []
            if all(key.get("kid") != name for key in self._keys) and time.monotonic() >= self._tried + REFETCH_SECONDS:
                self._fetch()
            if not self._keys:
                raise Refusal("no-keys")
            return {"keys": self._keys}

    def _fetch(self) -> None:
        try:
            with session_for(self._registration) as session:
                keys = session.get(self._registration.keys_url).json()["keys"]
            self._keys = [key for key in keys if key["kty"] == "RSA"]
            self._fetched = time.monotonic()
        except (CallFailed, ValueError, LookupError, TypeError):
            raise Refusal("no-keys") from None
        finally:
            self._tried = time.monotonic()


class _Message(MessageLaunch[Any, ToolConfDict, Any, Any]):
    """It has neither session nor cookies: the state is redeemed before this is made."""

    def __init__(self, token: str, ours: Registration, keys_with: Callable[[object], TKeySet]) -> None:
        settings: Any = {
            "client_id": ours.client,
            "deployment_ids": [ours.deployment],
            "auth_login_url": ours.login_url,
            "auth_token_url": ours.token_url,
            "key_set_url": ours.keys_url,
        }
        super().__init__(None, ToolConfDict({ours.issuer: settings}), session_service=(), cookie_service=())
        self.set_auto_validation(False)
        self.set_jwt_verify_options({"verify_aud": False, "verify_exp": False, "verify_iat": False})
        self._token, self._keys_with = token, keys_with

    def _get_request_param(self, key: str) -> str:
        return self._token

    def fetch_public_key(self, key_set_url: str) -> TKeySet:
        return self._keys_with(self._jwt["header"].get("kid"))


def _check(reason: str, step: Callable[[], object]) -> Any:
    try:
        return step()
    except Refusal:
        raise
    except Exception:  # until its signature is checked, a token may hold anything where the library expects a claim
        raise Refusal(reason) from None
