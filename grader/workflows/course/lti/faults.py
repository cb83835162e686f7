"""How dealings with the platform go wrong."""

from grader.errors import InputError
from grader.messages import Message


class Refusal(Exception):
    """A launch that leads nowhere. `reason` is a key of the wording's `refusals`."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class CallFailed(InputError):
    """`is_general` if the next call would fare no better; `may_have_arrived` unless it plainly had no effect."""

    def __init__(self, fault: Message, remedy: str = "", is_general: bool = False, may_have_arrived: bool = False):
        super().__init__(fault, remedy=remedy)
        self.is_general, self.may_have_arrived = is_general, may_have_arrived
