"""Each language's rules and its printer."""

from dialects.albireo import Albireo
from dialects.rd import RD
from dialects.sapphire import Sapphire
from dialects.sarapatel import Sarapatel
from dialects.softy import Softy
from printer import Printer

DIALECTS: dict[str, type[Printer]] = {
    "sarapatel": Sarapatel,
    "sapphire": Sapphire,
    "rd": RD,
    "softy": Softy,
    "albireo": Albireo,
}
