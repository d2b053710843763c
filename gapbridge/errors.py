"""The exceptions that gapbridge raises on purpose."""


class GapBridgeError(Exception):
    """The base of every error that gapbridge raises on purpose."""


class InputError(GapBridgeError, ValueError):
    """The input does not describe anything that can be computed. The message names the cause."""


class LimitError(GapBridgeError):
    """The work is past a limit. The message names the size and, if the limit can be raised, the option."""


class SystemLimitError(LimitError):
    """The system gives too little memory. The same work, with the same options, may succeed elsewhere."""
