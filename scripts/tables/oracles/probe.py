"""Asks Python's codecs what each of a list of inputs converts to, in the protocol of probe.cc. Text travels as UTF-8.

    probe.py decode|encode CODEC
    probe.py names              a line for each text codec: its name, then its aliases
"""
import codecs
import encodings.aliases
import pkgutil
import sys

CONVERTED, INVALID, INCOMPLETE = range(3)


def ask(action: str, codec: str, item: bytes) -> tuple[int, bytes]:
    try:
        if action == "encode":
            return CONVERTED, item.decode().encode(codec)
        return CONVERTED, item.decode(codec).encode()
    except UnicodeError as error:
        return INCOMPLETE if "incomplete" in str(error) else INVALID, b""


def print_names() -> None:
    for module in pkgutil.iter_modules(encodings.__path__):
        try:
            "".encode(codecs.lookup(module.name).name)
        except (LookupError, UnicodeError):
            continue
        print(module.name, *(alias for alias, codec in encodings.aliases.aliases.items() if codec == module.name))


def answer_all(action: str, codec: str) -> None:
    items, at, answers = sys.stdin.buffer.read(), 0, bytearray()
    while at < len(items):
        end = at + 1 + items[at]
        status, answer = ask(action, codec, items[at + 1 : end])
        answers += bytes([status, len(answer)]) + answer
        at = end
    sys.stdout.buffer.write(answers)


if sys.argv[1] == "names":
    print_names()
else:
    answer_all(*sys.argv[1:])
