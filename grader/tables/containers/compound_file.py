"""The streams of an Office 97-2003 file, which is a small file system of chained sectors ([MS-CFB])."""

import struct
from collections.abc import Sequence

SIGNATURE = b"\xd0\xcf\x11\xe0"
_NO_SECTOR = 0xFFFFFFFA  # and above
_ENTRY_BYTES, _SMALL_SECTOR_BYTES, _SMALL_STREAM_BYTES = 128, 64, 4096


def stream(content: bytes, *names: str) -> bytes:
    """The first stream that has one of `names`. A damaged file raises ValueError, LookupError or struct.error."""
    size = 4096 if content[30] == 12 else 512
    sectors = content[size:]
    directory_start, small_table_start, next_index = struct.unpack_from("<I8xI4xI", content, 48)
    index = list(_numbers(content[76:512]))
    while next_index < _NO_SECTOR:
        *more, next_index = _numbers(sectors[next_index * size : (next_index + 1) * size])
        index += more
        if len(index) > len(sectors) // size:
            raise ValueError("the index of sectors loops")
    table = _numbers(b"".join(sectors[at * size : (at + 1) * size] for at in index if at < _NO_SECTOR))
    directory = _chain(sectors, size, table, directory_start)
    for offset in range(0, len(directory), _ENTRY_BYTES):
        name = directory[offset : offset + 64].decode("utf-16-le", "replace").partition("\0")[0]
        if name.lower() in names:
            start, length = struct.unpack_from("<II", directory, offset + 116)
            if length >= _SMALL_STREAM_BYTES:
                return _chain(sectors, size, table, start)[:length]
            small_sectors = _chain(sectors, size, table, *struct.unpack_from("<I", directory, 116))
            small_table = _numbers(_chain(sectors, size, table, small_table_start))
            return _chain(small_sectors, _SMALL_SECTOR_BYTES, small_table, start)[:length]
    raise LookupError(names)


def _numbers(data: bytes) -> Sequence[int]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)


def _chain(sectors: bytes, size: int, table: Sequence[int], at: int) -> bytes:
    parts: list[bytes] = []
    while at < _NO_SECTOR:
        if len(parts) > len(sectors) // size:
            raise ValueError("a chain of sectors loops")
        parts.append(sectors[at * size : (at + 1) * size])
        at = table[at]
    return b"".join(parts)
