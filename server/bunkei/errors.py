"""The one family of exceptions that Bunkei raises on purpose."""


class BunkeiError(Exception):
    """Something that the user can mend. The message names the file and the cause."""


class ProjectError(BunkeiError):
    """A project, or a file of it, cannot be found, read or written."""


class InputError(BunkeiError):
    """An argument makes no sense for the project, such as a category that no pattern builds."""


class LimitError(InputError):
    """The input is past one of the stated limits."""
