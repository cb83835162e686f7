"""The form for `mail:` in course.yaml."""

from typing import Any

from flask import flash, redirect, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import ValidationError

from grader.bank.refusals import refusal, said_of
from grader.course.mail_account import PROVIDERS, MailAccount
from grader.files.translation import translated
from grader.files.wording import fill
from grader.files.yaml_editing import assign
from grader.web.course.mail import mail_page
from grader.web.course.site import course_site, opened
from grader.web.lecturer import explained, private_pages
from grader.web.place import words
from grader.workflows.course.configuring import edit_settings, section

pages = private_pages("mail_account")
_LONGEST_FAULT = 400


@pages.get("/mail/account")
def form() -> str:
    account = course_site().settings.mail
    values = {key: str(getattr(account, key, "") or "") for key in MailAccount.model_fields}
    provider = next((name for name, own in PROVIDERS.items() if own.items() <= values.items()), "other")
    if provider != "other":
        values |= dict.fromkeys(PROVIDERS[provider], "")
    return _page(values, provider if account else "")


@pages.post("/mail/account")
def save() -> ResponseReturnValue:
    typed = {key: request.form.get(key, "").strip() for key in MailAccount.model_fields}
    provider = request.form.get("provider", "")
    values = typed | {"user": ""} | PROVIDERS[provider] if provider in PROVIDERS else typed

    def change(data: Any) -> None:
        assign(section(data, "mail"), values)

    say = words("mail")["account"]
    if not (values["host"] and values["sender"]):
        flash(say["no_sender" if values["host"] else "no_host"], "bad")
    elif fault := _fault_of(values):
        flash(fill(say["not_saved"], fault=fault[:_LONGEST_FAULT]), "bad")
    else:
        with explained():
            edit_settings(opened(), change)
            flash(say["saved"], "good")
            return redirect(url_for("mail.overview"), 303)
    return _page(typed, provider)


def _fault_of(values: dict[str, str]) -> str:
    """In the form's terms: a line of course.yaml would mean nothing here."""
    try:
        MailAccount.model_validate({key: value for key, value in values.items() if value})
    except ValidationError as failure:
        error = failure.errors()[0]
        return translated(said_of(error["input"], refusal(error)) if error["loc"] else refusal(error))
    return ""


def _page(values: dict[str, str], provider: str) -> str:
    return mail_page("mail-account", account=values, provider=provider, is_first=not course_site().settings.mail)
