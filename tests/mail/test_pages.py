"""The page „Писма“, by its own links and forms."""

from base64 import b64encode

import yaml

from tests.course.support import CLASS, A, B, C, Visitor
from tests.mail.support import EVERYONE, IVAYLO, MARIA, NIA, PASSWORD, SENDER, YORDAN, quota_of


def previewed(lecturer, query="what=link/"):
    return lecturer.open(f"/lecturer/mail/new?{query}")


def test_the_account_is_kept_in_the_courses_file(course, serve):
    lecturer = serve(course.path).lecturer.follow("Писма")
    typed = {"provider": "other", "sender": SENDER, "host": "smtp.example.org"}
    assert "незащитена" in lecturer.press("Запиши", typed, security="none").text
    assert "mail" not in course.read("course.yaml")
    assert "работят само на този компютър" in lecturer.press("Запиши", provider="gmail").text
    account = {"host": "smtp.gmail.com", "port": 465, "security": "tls", "sender": SENDER}
    assert yaml.safe_load(course.read("course.yaml"))["mail"] == account and "# Моят курс" in course.read("course.yaml")
    assert lecturer.follow("Настройки на пощата").page.xpath("//input[@checked]/@value") == ["gmail"]


def test_from_the_preview_to_the_last_letter(course, post, serve, caplog):
    served = serve(course.path)
    lecturer = previewed(served.lecturer)
    assert f"Здравейте, {CLASS[A][0]}!" in lecturer.text and "Ще получат писмо: 4" in lecturer.text
    assert "не прие потребителя и паролата" in lecturer.press("Изпрати на студентите", password="друга").text
    assert "Пробното писмо е изпратено" in lecturer.press("Изпрати проба", password=PASSWORD).text
    assert PASSWORD not in lecturer.response.text and post.addresses.pop() == SENDER and post.letters.pop()
    lecturer.press("Изпрати на студентите", password=PASSWORD, body="До {име}: {връзка}")
    assert (
        "нищо не е изпратено" in lecturer.text and f"До {CLASS[A][0]}: https://lines.example.org/my/" in lecturer.text
    )

    post.refusals[MARIA], post.before = "550 5.1.1 No such user", quota_of(2, post)
    post.after = lambda address, server: address == YORDAN and server.transport.abort()
    preview = lecturer.page
    for _ in range(2):  # a double click
        lecturer.page = preview
        lecturer.press("Изпрати на студентите", password=PASSWORD)
    assert "не приема повече писма" in lecturer.wait().text and post.addresses == [YORDAN, IVAYLO]
    assert len(served.app.site.jobs.all()) == 1

    post.before = post.after = lambda address, server: None
    course.enrol(CLASS | {A: (*CLASS[A][:2], "right@example.com")})
    assert B in lecturer.page.get_element_by_id("unknown").text_content()
    [refused] = lecturer.page.xpath("//*[@id='refused']//input/@value")
    assert "Изпратени писма: 3 от 4" in lecturer.press("Продължи", password=PASSWORD, again=refused).wait().text
    assert post.addresses == [YORDAN, IVAYLO, "right@example.com", NIA]
    assert "Отметнете писмата" in lecturer.press("Изпрати отметнатите", password=PASSWORD).text

    written = [path.read_bytes() for path in course.path.rglob("*") if path.is_file()] + [caplog.text.encode()]
    secrets = PASSWORD.encode(), b64encode(f"\0{SENDER}\0{PASSWORD}".encode())
    assert not any(secret in content for secret in secrets for content in written)


def test_a_sending_can_be_stopped_while_it_goes(course, post, serve):
    served = serve(course.path)
    lecturer = previewed(served.lecturer)
    [key] = lecturer.page.xpath("//input[@name='key']/@value")
    other_tab = Visitor(served.app).open(f"/lecturer/enter/{served.app.secret}")
    [token] = previewed(other_tab).page.xpath("//input[@name='csrf']/@value")
    post.after = lambda address, server: other_tab.client.post(f"/lecturer/mail/{key}/stop", data={"csrf": token})
    assert "Вие спряхте" in lecturer.press("Изпрати на студентите", password=PASSWORD).wait().text
    assert post.addresses == EVERYONE[:1]


def test_ticks_go_before_the_group_and_links_never_follow_the_request(course, post_office, serve):
    course.add_to_settings(mail=post_office().account())
    served = serve(course.path)
    [key] = served.lecturer.follow("Писма").page.xpath(f"//label[contains(., '{C}')]/input/@value")
    assert "Ще получат писмо: 2" in previewed(served.lecturer, "what=link/&group=41").text
    text = previewed(served.lecturer, f"what=link/&group=41&student={key}").text
    assert f"http://127.0.0.1:8000{served.link(C)}" in text and "Ще получат писмо: 1" in text
    assert "студентите няма да могат да ги отворят" in text


def test_only_the_lecturer_comes_in(course, post, serve):
    stranger = Visitor(serve(course.path).app)
    for path in ("mail", "mail/account", "mail/new?what=link/", "mail/sample.pdf?what=sheet/hw"):
        assert "Вход за преподавателя" in stranger.open(f"/lecturer/{path}").text
    assert stranger.client.post("/lecturer/mail/new", data={"action": "send"}).status_code == 403
