"""Sending a mailing's letters. It may be killed at any point: a letter is recorded as unknown before it goes."""

from collections import deque
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from grader.course.joining import Directory
from grader.course.mailings import Letter, Mailing, State, change_letter, keep_letters, keep_trouble, letters_of
from grader.errors import InputError
from grader.files.wording import fill, wording
from grader.messages import Message, joined
from grader.record.allowances import set_finished
from grader.record.sqlite_file import stamp
from grader.workflows.course.mail.copies import OWN_FOLDER, catch_up
from grader.workflows.course.mail.letters import Party, as_bytes, pdf_for, sender_of, text_for
from grader.workflows.course.mail.planning import Plan, account_of
from grader.workflows.course.mail.reasons import REASONS, Trouble
from grader.workflows.course.mail.recipients import GIVES_THE_KEY, Recipient, may_still_hand_in, recipients, run_of
from grader.workflows.course.mail.smtp import Connection, Password, connected
from grader.workflows.course.opened import OpenCourse
from grader.workflows.folder import exclusive
from grader.workflows.listener import Listener


def check_password(course: OpenCourse, password: Password) -> None:
    """Sign in and leave, so that a slip is told before anything is recorded."""
    with connected(account_of(course), password):
        return


def send_trial(course: OpenCourse, plan: Plan, password: Password) -> None:
    """The first student's letter, to the lecturer. Nothing is recorded."""
    account, first = account_of(course), plan.going[0]
    text, sender = text_for(course, plan.mailing, first), sender_of(course, account)
    text = replace(text, subject=fill(wording(course.course, "mail")["trial_subject"], subject=text.subject))
    content = as_bytes(sender, sender, text, pdf_for(course, plan.mailing, first))
    with connected(account, password) as connection:
        if refusal := connection.offer(sender.address) or connection.deliver(content):
            remedy = REASONS["letter"] if refusal.reason == "letter" else Message("Check the sender's address.")
            raise InputError(joined((Message("the trial letter was refused"), f"({refusal.reply})")), remedy=remedy)


def send_mailing(
    folder: Path, mailing: Mailing, password: Password, again: Mapping[str, int], listener: Listener
) -> None:
    """Send the letters that wait, and those of the students in `again`, which has their tries as the lecturer saw."""
    with OpenCourse(folder) as course, exclusive(folder / OWN_FOLDER, listener.remark):
        catch_up(course.store)
        course.members()
        letters = letters_of(course.store, mailing.key)
        asked = [one for one in letters if one.may_be_repeated and again.get(one.student) == one.tries]
        keep_letters(course.store, [replace(one, state="waiting", reason="", reply="") for one in asked])
        keep_trouble(course.store, mailing.key, "", "")
        try:
            _Sending(course, mailing, listener).send_all(password)
        except Trouble as trouble:
            keep_trouble(course.store, mailing.key, trouble.code, trouble.reply)
            raise


def cancel(course: OpenCourse, mailing: Mailing) -> None:
    """A sending that is under way ends after its present letter."""
    with course.store.transaction():
        waiting = [one for one in letters_of(course.store, mailing.key) if one.state == "waiting"]
        keep_letters(course.store, [replace(one, state="withheld", reason="cancelled", reply="") for one in waiting])
        keep_trouble(course.store, mailing.key, "", "")


class _Sending:
    def __init__(self, course: OpenCourse, mailing: Mailing, listener: Listener) -> None:
        self.course, self.mailing, self.listener = course, mailing, listener
        self.account = account_of(course)
        self.keys = {member.person.id: member.key for member in course.known_members()}
        self.directory = Directory(member.person for member in course.known_members())
        self.answered = 0  # how many letters the server has taken or refused

    def send_all(self, password: Password) -> None:
        """Servers hang up after so many letters or refusals, so it calls again as long as that gets any further."""
        total = len(self._waiting())
        while waiting := deque(self._waiting()):
            before = self.answered
            try:
                with connected(self.account, password) as connection:
                    while waiting:
                        self.listener.progress(Message("letters"), total - len(waiting), total)
                        self._send(waiting.popleft(), connection)
            except Trouble as trouble:
                if self.answered == before or trouble.code not in ("dropped", "quota"):
                    raise

    def _waiting(self) -> list[Letter]:
        """One that stopped the sending goes last, in case the fault was its own."""
        letters = letters_of(self.course.store, self.mailing.key)
        return sorted((one for one in letters if one.state == "waiting"), key=lambda one: (one.tries, bool(one.reply)))

    def _send(self, letter: Letter, connection: Connection) -> None:
        if letter not in letters_of(self.course.store, letter.mailing):  # the lecturer has stopped the sending
            return
        recipient = self._recipient(letter)
        if not recipient or recipient.reason:
            self._note(letter, "withheld", recipient.reason if recipient else "left")
            return
        person, course, mailing = recipient.member.person, self.course, self.mailing
        letter = replace(letter, name=person.name, address=recipient.address, edition=recipient.edition)
        text, pdf = text_for(course, mailing, recipient), pdf_for(course, mailing, recipient)
        content = as_bytes(sender_of(course, self.account), Party(person.name, letter.address), text, pdf)
        try:
            refusal = connection.offer(letter.address)
        except Trouble as trouble:
            self._note(letter, "waiting", reply=trouble.reply)
            raise
        if refusal:
            self.answered += 1
            self._note(letter, "refused", refusal.reason, refusal.reply)
        elif not self._finish(recipient):
            self._note(letter, "withheld", "still-open")
            connection.forget()
        elif intent := self._note(letter, "unknown", "cut-short", tried=True):
            self._deliver(intent, content, connection)
        else:
            connection.forget()

    def _deliver(self, letter: Letter, content: bytes, connection: Connection) -> None:
        try:
            refusal = connection.deliver(content)
        except Trouble as trouble:
            if trouble.code != "dropped":  # the server said no
                self._note(letter, "waiting", reply=trouble.reply)
            raise
        self.answered += 1
        if refusal:
            self._note(letter, "refused", refusal.reason, refusal.reply)
        else:
            self._note(letter, "sent")

    def _recipient(self, letter: Letter) -> Recipient | None:
        """As things stand now: days may have passed since the preview."""
        person = self.directory.find(letter.person)
        members = [one for one in self.course.known_members() if person and one.key == self.keys[person.id]]
        return next(iter(recipients(self.course, self.mailing, members)), None)

    def _finish(self, recipient: Recipient) -> bool:
        """Whoever is told the key has finished, as on the site. False if their hand-in has just been opened."""
        run = run_of(self.course, self.mailing)
        if not (run and recipient.standing and self.mailing.content in GIVES_THE_KEY):
            return True
        with run.record.transaction():
            if may_still_hand_in(standing := run.standing(recipient.standing.student)):
                return False
            if not standing.has_finished:
                set_finished(run.record, standing.student, True)
        return True

    def _note(
        self, letter: Letter, state: State, reason: str = "", reply: str = "", tried: bool = False
    ) -> Letter | None:
        when = stamp(self.course.clock())
        new = replace(letter, state=state, reason=reason, reply=reply, tries=letter.tries + tried, changed=when)
        return new if change_letter(self.course.store, letter, new) else None
