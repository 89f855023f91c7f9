"""What the methods of this field work out."""

from data_contracts.activities.machining import METALWORKING
from data_contracts.activities.welding import WELDING
from data_contracts.text import Text
from methods.declaration import POLLUTANT, Quantity

SHARE_AT_ONCE = Quantity(
    "share_at_once", "K_одн", "", Text("Share of the units working at once", "Доля одновременно работающих")
)

LISTED_MACHINE = Quantity.of(METALWORKING, "machine").called(
    Text("Machine as the table lists it", "Станок по таблице")
)
WORKPIECE = Quantity.of(METALWORKING, "workpiece")
OPERATION = Quantity.of(METALWORKING, "operation")
WORKPIECE_DUST = POLLUTANT.called(Text("Dust of the material worked", "Пыль обрабатываемого материала"))
ROOM_FACTOR = Quantity(
    "room_factor", "K_ц", "", Text("Share of the dust that leaves the shop", "Доля пыли, выходящая из цеха")
)
WET_FACTOR = Quantity(
    "wet_factor", "K_СОЖ", "",
    Text("Share of the dust left by the coolant", "Доля пыли при работе с охлаждением"),
)  # fmt: skip
TRIETHANOLAMINE = Quantity(
    "triethanolamine_g_h_kw", "g_ТЭА", "g/(h*kW)",
    Text("Triethanolamine per kilowatt", "Выделение триэтаноламина на 1 кВт мощности"),
)  # fmt: skip

RUNNING_TIME = Quantity("running_h", "t_i", "h", Text("Running time of a machine", "Время работы станка"))
MACHINE_USE = Quantity(
    "machine_use", "K_н", "", Text("Use of the machine, Kн", "Коэффициент использования станка Кн")
)
MOISTURE_FACTOR = Quantity(
    "moisture_factor", "K_5", "", Text("Moisture of the wood, K5", "Коэффициент влажности древесины К5")
)
HOOD_SHARE = Quantity(
    "hood_share", "K_0", "", Text("Efficiency of the hoods, K0", "Эффективность местных отсосов К0")
)

PROCESS = Quantity.of(WELDING, "process")
ELECTRODE = Quantity.of(WELDING, "material").called(Text("Electrode", "Электрод"))
METAL_OXIDE = POLLUTANT.called(Text("Oxide of the metal worked", "Оксид обрабатываемого металла"))
MATERIAL = Quantity("material_kg", "B", "kg", Text("Amount used", "Расход"))
USE_IN_20_MIN = Quantity(
    "use_20min_kg", "B_20", "kg", Text("Highest use in 20 minutes", "Максимальный расход за 20 минут")
)
USE_IN_AN_HOUR = Quantity(
    "use_kg_h", "B_ч", "kg/h", Text("Highest use in an hour", "Максимальный часовой расход")
)
STUB_FACTOR = Quantity("stub_factor", "K_ог", "", Text("Factor for stubs", "Коэффициент на огарки"))
FROG_AEROSOL = Quantity("frog_aerosol_g_kg", "q_св", "g/kg", Text("Aerosol", "Сварочный аэрозоль"))
FRICTION_CO = Quantity(
    "friction_co_g_cm2", "g_тр", "g/cm2",
    Text("Carbon monoxide per area of joint", "Оксид углерода на площадь стыка"),
)  # fmt: skip

THICKNESS = Quantity("thickness_mm", "S", "mm", Text("Thickness", "Толщина"))
CUT_IN_AN_HOUR = Quantity(
    "cut_m_h", "l", "m/h", Text("Longest cut in an hour", "Максимальная длина реза в час")
)
OXIDE = Quantity("oxide_g_m", "g_ок", "g/m", Text("Oxide per metre of cut", "Выделение оксида на метр реза"))
