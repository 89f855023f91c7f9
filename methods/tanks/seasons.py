"""The amount filled: by season, or as a total for the period."""

from dataclasses import dataclass

from data_contracts.text import Text
from methods.declaration import Quantity, Reject, Require, Step, Warn
from methods.tanks import messages as say


@dataclass(frozen=True)
class Amounts:
    winter: str
    summer: str
    total: str
    unit: str

    @property
    def of_both_seasons(self) -> str:
        return f"coalesce({self.winter}, 0) + coalesce({self.summer}, 0)"

    @property
    def _no_season(self) -> str:
        return f"coalesce({self.winter}, {self.summer}) IS NULL"

    def checks(self, unless: str) -> list[Step]:
        """A year needs both seasons, since a blank is not a zero. A shorter period may lie within one."""
        agree = f"abs({self.winter} + {self.summer} - {self.total}) <= 0.01 * {self.total}"
        return [
            Require(
                [self.winter, self.summer],
                when=f"NOT ({unless}) AND (period_months = 12 OR {self._no_season})",
                advice=say.ZERO_OR_TOTAL.fill(total=self.total),
            ),
            Reject(
                f"{self.total} IS NOT NULL AND NOT {self._no_season} AND ({agree}) IS NOT TRUE",
                self.total,
                say.SEASONS_DISAGREE,
            ),
        ]

    def halves(self, clause: str, *, seasons_differ: str, when: str = "true") -> list[Step]:
        """The document has no rule for a year's total, so the split is reported wherever it matters."""
        winter = Text("Filled in autumn and winter", "Закачано осенью и зимой")
        summer = Text("Filled in spring and summer", "Закачано весной и летом")
        split = f"({when}) AND {self.total} IS NOT NULL"
        return [
            Warn(
                f"{split} AND {self.total} > 0 AND {self._no_season} AND {seasons_differ}",
                self.total,
                say.SPLIT_EVENLY.fill(winter=self.winter, summer=self.summer),
                code="assumed_value",
            ),
            Quantity(self.winter, "B_оз", self.unit, winter).default(f"{self.total} / 2", clause, when=split),
            Quantity(self.summer, "B_вл", self.unit, summer).default(f"{self.total} / 2", clause, when=split),
        ]
