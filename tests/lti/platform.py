"""A small LTI 1.3 platform on loopback, written from the specifications. It can behave as Moodle or as Canvas."""

import json
import secrets
import time
from datetime import datetime
from functools import cache
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from werkzeug import Request, Response
from werkzeug.serving import WSGIRequestHandler, make_server

LTI = "https://purl.imsglobal.org/spec/lti"
AGS, NRPS, DL = (f"{LTI}-{name}" for name in ("ags", "nrps", "dl"))
IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership"
LEARNER, INSTRUCTOR = f"{IN_COURSE}#Learner", f"{IN_COURSE}#Instructor"
SCOPES = [f"{AGS}/scope/score", f"{AGS}/scope/lineitem.readonly"]
PAGE_SIZE = 2


@cache
def key(name):
    return rsa.generate_private_key(65537, 2048)


def user(user_id, name, number="", email="", roles=(LEARNER,), **more):
    return {"user_id": user_id, "name": name, "lis_person_sourcedid": number, "email": email, "roles": [*roles]} | more


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


class Platform:
    def __init__(self, is_canvas=False):
        self._server = make_server("127.0.0.1", 0, Request.application(self._answer), request_handler=_Quiet)
        Thread(target=self._server.serve_forever, args=(0.005,), daemon=True).start()
        self.address, self.is_canvas = f"http://127.0.0.1:{self._server.port}", is_canvas
        self.issuer = "https://canvas.invalid" if is_canvas else self.address
        self.client, self.deployment, self.context = (
            ("1000042", "7:8865aa", "c0ffee") if is_canvas else ("cl", "3", "5")
        )
        self.key_name, self.tool_key = "first", None
        self.users, self.columns, self.scores, self.tokens, self.calls = [], {}, [], {}, []
        self.instead = {}  # by the last word of a path, a function that may answer in its place

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    def url(self, name):
        return f"{self.address}/mod/lti/{name}.php"

    def column_url(self, number):
        return f"{self.address}/items/{number}" + ("" if self.is_canvas else "/lineitem?type_id=3")

    def place(self, answer):
        """Takes a deep linking response, and returns the activity."""
        claims = jwt.decode(answer, self.tool_key, ["RS256"], audience=self.issuer, issuer=self.client)
        assert claims[f"{LTI}/claim/message_type"] == "LtiDeepLinkingResponse"
        assert (claims[f"{LTI}/claim/deployment_id"], claims[f"{DL}/claim/data"]) == (self.deployment, "opaque")
        [item] = claims[f"{DL}/claim/content_items"]
        self.columns[url := self.column_url(len(self.columns) + 1)] = item["lineItem"]
        return item | {"column": url}

    def claims(self, who, nonce, activity):
        """Without an activity, of a deep linking request."""
        gradebook = {"scope": SCOPES, "lineitems": f"{self.address}/items"}
        claims = {"iss": self.issuer, "aud": self.client, "sub": who["user_id"], "nonce": nonce}
        claims |= {"iat": int(time.time()), "exp": int(time.time()) + 60, "name": who["name"], "email": who["email"]}
        core = {"version": "1.3.0", "deployment_id": self.deployment, "roles": who["roles"]}
        core |= {"context": {"id": self.context, "title": "Линии <2027>"}}
        core |= {"lis": {"person_sourcedid": who["lis_person_sourcedid"]}}
        if self.is_canvas:
            claims |= {"aud": [self.client], "azp": self.client}
            core["lis"] = {"person_sourcedid": who["lis_person_sourcedid"] or None, "validation_context": None}
        if activity is None:
            core["message_type"] = "LtiDeepLinkingRequest"
            claims[f"{DL}/claim/deep_linking_settings"] = {
                "deep_link_return_url": f"{self.address}/return",
                "accept_types": ["ltiResourceLink"],
                "accept_presentation_document_targets": ["iframe", "window"],
                "data": "opaque",
            }
        else:
            core |= {"message_type": "LtiResourceLinkRequest", "resource_link": {"id": "1"}}
            core["custom"], gradebook["lineitem"] = activity.get("custom"), activity.get("column")
        claims[f"{AGS}/claim/endpoint"] = gradebook
        claims[f"{NRPS}/claim/namesroleservice"] = {"context_memberships_url": f"{self.address}/members"}
        return claims | {f"{LTI}/claim/{name}": value for name, value in core.items()}

    def signed(self, claims):
        return jwt.encode(claims, key(self.key_name), "RS256", {"kid": self.key_name})

    def authorise(self, address):
        """What the tool's redirect asks for."""
        assert address.startswith(self.url("auth") + "?")
        asked = dict(parse_qsl(urlsplit(address).query))
        fixed = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert (fixed | {"client_id": self.client, "lti_message_hint": '{"a": "b&c"}'}).items() <= asked.items()
        return asked

    def grades(self, activity):
        """By user, the points that the column now holds."""
        latest = {score["userId"]: score.get("scoreGiven") for url, score in self.scores if url == activity["column"]}
        return {who: points for who, points in latest.items() if points is not None}

    def _answer(self, request):
        self.calls.append(name := request.path.rpartition("/")[2].removesuffix(".php"))
        return (name in self.instead and self.instead[name](request)) or getattr(self, f"_{name}")(request)

    def _certs(self, request):
        public = jwt.algorithms.RSAAlgorithm.to_jwk(key(self.key_name).public_key(), as_dict=True)
        return _json({"keys": [public | {"kid": self.key_name, "alg": "RS256"}]})

    def _token(self, request):
        try:
            assertion = request.form["client_assertion"]
            jwt.decode(assertion, self.tool_key, ["RS256"], audience=self.url("token"), subject=self.client)
        except jwt.InvalidTokenError:
            return Response(status=400)
        self.tokens[token := secrets.token_hex()] = request.form["scope"].split()
        return _json({"access_token": token, "token_type": "Bearer", "expires_in": 3600})

    def _lacks(self, request, scope):
        return scope not in self.tokens.get(request.authorization.token, ()) and Response(status=401)

    def _members(self, request):
        members = self.users if self.is_canvas else [_with_short_roles(one) for one in self.users]
        lacks = self._lacks(request, f"{NRPS}/scope/contextmembership.readonly")
        return lacks or self._paged(request, members, lambda page: {"members": page})

    def _items(self, request):
        columns = [{"id": url} | column for url, column in self.columns.items()]
        return self._lacks(request, SCOPES[1]) or self._paged(request, columns, list)

    def _paged(self, request, entries, wrap):
        start, link = request.args.get("From", 0, int), f"<{request.base_url}?From=%d>; rel=%s"
        links = [link % (start, '"current"')] * self.is_canvas
        if start + PAGE_SIZE < len(entries):
            links.append(link % (start + PAGE_SIZE, '"next"' if self.is_canvas else "next"))
        return _json(wrap(entries[start : start + PAGE_SIZE]), {"Link": ",".join(links)})

    def _scores(self, request):
        url, score = request.url.replace("/scores", ""), json.loads(request.data)
        if url not in self.columns:
            return Response(status=404)
        is_whole = score["gradingProgress"] == "FullyGraded" and datetime.fromisoformat(score["timestamp"]).tzinfo
        if not is_whole or request.mimetype != "application/vnd.ims.lis.v1.score+json":
            return Response(status=400)
        if not (lacks := self._lacks(request, SCOPES[0])):
            self.scores.append((url, score))
        return lacks or (_json({"resultUrl": url}) if self.is_canvas else Response(status=204))


def _with_short_roles(member):
    return member | {"roles": [role.rpartition("#")[2] for role in member["roles"]]}


def _json(content, headers=None):
    return Response(json.dumps(content), headers=headers, mimetype="application/json")
