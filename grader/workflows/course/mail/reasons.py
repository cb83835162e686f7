"""Why a student gets no letter, and why a sending stops. course.sqlite keeps the codes, so they never change."""

from grader.errors import InputError
from grader.messages import Message

REASONS = {
    "left": Message("No longer in the class."),
    "no-address": Message("No e-mail. Add it to the class list."),
    "bad-address": Message("The e-mail is mistyped, or has letters that are not Latin. Correct it in the class list."),
    "shared-address": Message("Two students have this e-mail. Correct it in the class list."),
    "no-sheet": Message("Has no sheet in this assignment."),
    "absent": Message("Absent: nothing was handed in, or the row is not known."),
    "still-open": Message(
        "Can still hand in, and the letter would give the key away. Wait for the deadline, or run 'sbornik hand-in'."
    ),
    "provisional": Message("The result is still provisional. Settle it in 'sbornik review'."),
    "already": Message("Has been sent the same already. Add --again to send it once more."),
    "maybe": Message("May have been sent the same by a sending that was cut short. Add --again to send it anyway."),
    "cut-short": Message("The sending was cut short just as this letter went."),
    "restored": Message("The course was restored or copied, and this letter may have gone since."),
    "cancelled": Message("You stopped the sending."),
    "superseded": Message("A later sending took this letter over."),
    "address": Message("The server refused this address. Check it in the class list."),
    "busy": Message("This mailbox is full, or takes no letters just now. Try again later."),
    "letter": Message("The server refused the letter, perhaps as spam or for its size."),
}

_TROUBLES = {
    "unreachable": Message("the mail server cannot be reached"),
    "certificate": Message("the mail server's certificate is not valid, so the password was not sent"),
    "no-tls": Message("no encrypted connection to the mail server could be made, so the password was not sent"),
    "login": Message("the mail server did not accept the user name and password"),
    "no-login": Message("the mail server does not let programs sign in with a password"),
    "sender": Message("the mail server takes no letters from this sender"),
    "quota": Message("the mail server takes no more letters for now"),
    "dropped": Message("the connection to the mail server was lost"),
}
_CHECK_SERVER = Message("Check the network, and the host, port and security under 'mail' in course.yaml.")
_REMEDIES = {
    "certificate": Message("Check the host under 'mail' in course.yaml and this computer's date, or change networks."),
    "login": Message("Type the password again. Gmail and many others want an app password, not your usual one."),
    "no-login": Message("Ask its administrator to allow SMTP with a password, or use another account."),
    "sender": Message("The sender under 'mail' in course.yaml must be the address of the account."),
    "quota": Message("Most have a limit for an hour or a day. Go on later."),
    "dropped": Message("Check the network, and try again."),
}


class Trouble(InputError):
    """No letter can go for now. `reply` is what the server said, in its own words."""

    def __init__(self, code: str, reply: str = "") -> None:
        super().__init__(_TROUBLES[code], remedy=_REMEDIES.get(code, _CHECK_SERVER))
        self.code, self.reply = code, reply
