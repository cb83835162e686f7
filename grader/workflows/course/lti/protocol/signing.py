"""The tool's key, and what it signs for the browser to carry."""

import secrets
from functools import lru_cache
from typing import Any, cast

from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from pylti1p3.deep_link import DeepLink, TDeepLinkData
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem
from pylti1p3.registration import Registration as Signer

from grader.course.lti.platform import Registration, private_key
from grader.course.store import Store
from grader.workflows.course.lti.claims import WORK_PARAMETER, Picking, column_name, work_parameter

_PEM = serialization.Encoding.PEM


def _new_key() -> str:
    key = rsa.generate_private_key(65537, 2048)
    return key.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()).decode()


@lru_cache(maxsize=4)
def _loaded(pem: str) -> Any:
    """Loading checks the key, which takes a hundred times as long as signing."""
    return serialization.load_pem_private_key(pem.encode(), None)


def public_key(store: Store) -> str:
    key = _loaded(private_key(store, _new_key)).public_key()
    return str(key.public_bytes(_PEM, serialization.PublicFormat.SubjectPublicKeyInfo).decode())


def key_set(store: Store) -> dict[str, object]:
    return {"keys": [Signer.get_jwk(public_key(store))]}


def signer(store: Store, registration: Registration) -> Signer:
    made = Signer().set_issuer(registration.issuer).set_client_id(registration.client)
    made.set_auth_token_url(registration.token_url).set_tool_public_key(public_key(store))
    return made.set_tool_private_key(_loaded(private_key(store, _new_key)))


def picked(
    store: Store, registration: Registration, picking: Picking, url: str, run: str, title: str, out_of: int
) -> str:
    """The deep linking response that makes an activity of this run, with a column in the gradebook."""
    item = DeepLinkResource().set_url(url).set_title(title).set_custom_params({WORK_PARAMETER: work_parameter(run)})
    if out_of:
        item.set_lineitem(LineItem().set_score_maximum(out_of).set_resource_id(column_name(run)))
    link = DeepLink(signer(store, registration), registration.deployment, cast(TDeepLinkData, picking.model_dump()))
    claims = link.get_message_jwt([item]) | {"nonce": secrets.token_hex(16)}  # the library's tells the MAC address
    return str(cast(Any, link).encode_jwt({name: value for name, value in claims.items() if value is not None}))
