"""Why the system refused a file, in words of our own, since its own cannot be translated."""

import errno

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


def system_reason(error: OSError) -> Message:
    code = errno.errorcode.get(error.errno or 0, type(error).__name__)
    return _REASONS.get(error.errno or 0) or Message("system error {code}", code=code)
