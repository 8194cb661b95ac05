class Unit:
    Signature: tuple[int, ...]

_Unit = Unit  # in a class, a property hides the type of the same name

class Quantity:
    """Without the real one's __float__, sums and comparisons, so that a forgotten `.Value` is an error."""

    Value: float
    Unit: _Unit
    UserString: str
    def __init__(self, value: float | str | Quantity, /) -> None: ...
    def __mul__(self, factor: float, /) -> Quantity: ...
    def __pow__(self, power: int, /) -> Quantity: ...
    def getUserPreferred(self) -> tuple[str, float, str]: ...
