"""Why the system refused a file, in words of our own, since its own cannot be translated."""

import errno
import sqlite3

from grader.messages import Message

_REASONS = {
    errno.EACCES: Message("Permission denied"),
    errno.EPERM: Message("Operation not permitted"),
    errno.ENOENT: Message("No such file or directory"),
    errno.EEXIST: Message("File exists"),
    errno.EISDIR: Message("Is a directory"),
    errno.ENOTDIR: Message("Not a directory"),
    errno.ENOSPC: Message("No space left on device"),
    errno.EFBIG: Message("File too large"),
    errno.EROFS: Message("Read-only file system"),
    errno.ENAMETOOLONG: Message("File name too long"),
    errno.EINVAL: Message("Invalid argument"),
    errno.EIO: Message("Input/output error"),
}
_SQLITE_REASONS = {
    "CANTOPEN": Message("unable to open database file"),
    "READONLY": Message("attempt to write a readonly database"),
    "FULL": Message("database or disk is full"),
    "IOERR": Message("disk I/O error"),
}


def system_reason(error: OSError | sqlite3.Error) -> Message:
    if isinstance(error, sqlite3.Error):
        name = getattr(error, "sqlite_errorname", "SQLITE_ERROR")  # such as SQLITE_IOERR_WRITE
        return _SQLITE_REASONS.get(name.split("_")[1]) or Message("system error {code}", code=name)
    code = errno.errorcode.get(error.errno or 0, type(error).__name__)
    return _REASONS.get(error.errno or 0) or Message("system error {code}", code=code)
