"""A served course that is registered with the test platform, through its own pages."""

import jwt

from tests.course.support import CLASS, A, B, C, D, Visitor
from tests.lti.platform import INSTRUCTOR, user

TEACHER = user("2", "Преподавател Пробен", roles=[INSTRUCTOR])
MARIA = user("11", "Мария Тестова", A, "m@other.example.com")  # by number
YORDAN = user("12", "Yordan Proben", "", "Yordan@example.com")  # by e-mail
IVAYLO = user("13", CLASS[C][0], C, CLASS[C][2])
NIA = user("14", CLASS[D][0], D, CLASS[D][2])
USERS = {A: MARIA, B: YORDAN, C: IVAYLO, D: NIA}
FROM_THE_PLATFORM = {"Sec-Fetch-Site": "cross-site"}


class Linked:
    def __init__(self, served, platform):
        self.served, self.platform = served, platform

    @property
    def lecturer(self):
        return self.served.lecturer

    def register(self):
        platform, page = self.platform, self.lecturer.open("/lecturer").follow("Moodle")
        if platform.is_canvas:
            platform.tool_key = jwt.PyJWK(Visitor(self.served.app).open("/lti/keys").response.json["keys"][0]).key
            urls = {"login_url": "auth", "token_url": "token", "keys_url": "certs"}
            details = {name: getattr(platform, name) for name in ("address", "issuer", "client", "deployment")}
            page.press("Запази данните", details | {field: platform.url(name) for field, name in urls.items()})
        else:
            platform.tool_key = page.page.xpath("//label[contains(., 'Public key')]/textarea")[0].text
            address = f"{platform.url('coursetooledit')}?course={platform.context}&typeid={platform.deployment}"
            page.press("Свържи", page=f" {address}#top", client=f"{platform.client} ")
        return self

    def form(self, who, activity, changes=None, sign=None):
        """What the platform has the browser post. A claim that is changed to None is left out."""
        start = {"iss": self.platform.issuer, "login_hint": who["user_id"], "lti_message_hint": '{"a": "b&c"}'}
        reply = Visitor(self.served.app).client.post("/lti/login", data=start, headers=FROM_THE_PLATFORM)
        assert "Set-Cookie" not in reply.headers
        asked = self.platform.authorise(reply.location)
        assert asked["redirect_uri"].endswith("/lti/launch") and asked["login_hint"] == who["user_id"]
        claims = self.platform.claims(who, asked["nonce"], activity) | (changes or {})
        token = (sign or self.platform.signed)({name: value for name, value in claims.items() if value is not None})
        return {"state": asked["state"], "id_token": token}

    def post(self, form):
        """From a browser that has no cookies."""
        visitor = Visitor(self.served.app)
        reply = visitor.client.post("/lti/launch", data=form, headers=FROM_THE_PLATFORM, follow_redirects=True)
        assert not any("Set-Cookie" in one.headers for one in (*reply.history, reply))
        return visitor._arrived(reply)

    def launch(self, who, activity=None, changes=None, sign=None):
        return self.post(self.form(who, activity, changes, sign))

    def place(self, name):
        page = self.launch(TEACHER).page
        assert page.xpath("//form/@action") == [f"{self.platform.address}/return"]
        [answer] = page.xpath("//button[@name='JWT' and contains(@aria-label, $name)]/@value", name=f"Работа {name}")
        return self.platform.place(answer)

    def release(self, name, released="yes"):
        csrf = self.lecturer.open(f"/w/{name}/lecturer").page.xpath("//input[@name='csrf']/@value")[0]
        self.lecturer.client.post(
            f"/w/{name}/lecturer/release", data={"csrf": csrf, "what": "marks", "released": released}
        )

    def deliver(self):
        """One round of the background thread. Returns how many scores arrived."""
        before = len(self.platform.scores)
        self.served.app.tool.courier.round()
        return len(self.platform.scores) - before

    def page(self, tab):
        return self.lecturer.open("/lecturer/moodle").follow(tab)
