"""What the package raises and warns with."""


class Error(Exception):
    """Input that has no right answer. The message gives the place, the cause and the remedy."""

    __module__ = "espalier"


class InputWarning(UserWarning):
    """Something in the input was repaired or left out."""

    __module__ = "espalier"
