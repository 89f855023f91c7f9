"""The limits of bitumen, diesel units and measured stacks and the readings chosen, for their docs pages."""

from methods.furnaces import second_hand

_FUEL_APART = "The fuel that heats the plant is a `combustion` row."
BITUMEN_MELTING = [
    "Formula 2.14 and its example are 1000 times too small. The peak is the mass over `hours`.",
    _FUEL_APART,
]
BITUMEN_OXIDATION = [
    "The mean is 1 kg a tonne with no afterburner. Where the oxidation gases are known, 5 % of them "
    "are hydrocarbons, of which 20 % pass the hydrocyclone.",
    "The document gives no efficiency for an afterburner: put it in the `abatement` table.",
    "The peak is the mass over `hours`, as for the plant's other sources.",
    "Stores of bitumen and tar must be measured (3.7), and are `stack_flow` rows.",
    _FUEL_APART,
]

DIESEL_UNITS = [
    second_hand.LIMIT,
    "Two sources agree on the formulas. The factors are from one, a transcription of Kazakhstan's "
    "РНД 211.2.02.04-2004, which has the same method. No published result was found to check them against.",
    "Hydrocarbons are 2732, as Russian inventories code them; that source has 2754.",
    "The powers that divide the groups are recalled, so they give only a warning.",
]

_SIDE = (
    "As in the document, a concentration is taken as measured before cleaning, and the `abatement` table is "
    "applied to it. With `measured_at` = outlet it is what was emitted. So is `measured_g_s`, unless "
    "`measured_at` says otherwise."
)
STACK_RU_POWER = [
    _SIDE,
    "Clauses 5.1.5 and 5.2.4 multiply by a factor for sound working and give no value for it. It is "
    "1, as in 2.3, unless `upkeep_factor` is given, which multiplies a measured rate too. Time without "
    "cleaning is `uptime_pct` of the `abatement` table.",
]
STACK_RU_ASPHALT = [
    _SIDE,
    "Table 2.4, of typical mixers, is lost, so flow and concentration are inputs. The typical "
    "crushers and screens of table 3.15 are the activity `crushing`.",
    "Hydrocarbons from stores of bitumen and tar (3.7) are the measured rate over `hours`.",
]
