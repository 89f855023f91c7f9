"""What the wastewater methods refuse or doubt, and in which words."""

from data_contracts.text import Text
from methods.declaration import IMPLAUSIBLE, Ceiling, Reject, Require, Unsupported, Warn

ASSUMED = "assumed_value"

SMALL_PLANTS_ONLY = Warn(
    "capacity_m3_day > 500",
    "capacity_m3_day",
    Text(
        "`by_wastewater_2017` covers plants of up to 500 m³ a day, and this one is larger. For structures and "
        "sludge beds, `by_construction` sets no such limit.",
        "Методика `by_wastewater_2017` распространяется на сооружения до 500 м³ в сутки, а это больше. Для "
        "отстойников, аэротенков и иловых площадок такого ограничения нет в методике `by_construction`.",
    ),
    code="outside_scope",
)
NO_JOINT_TREATMENT = Unsupported(
    "effluent = 'combined'",
    "effluent",
    Text(
        "`by_wastewater_2017` covers the joint treatment of industrial and domestic effluents in the table "
        "`wastewater_plants`.",
        "По методике `by_wastewater_2017` совместную очистку промышленных и бытовых стоков указывают в таблице "
        "`wastewater_plants`.",
    ),
)


def mean_above_highest(mean: str, highest: str) -> Reject:
    message = Text(
        "The mean cannot exceed the highest value, in `{highest}`.",
        "Среднее значение не может быть больше максимального (столбец `{highest}`).",
    )
    return Reject(f"{mean} > {highest}", mean, message.fill(highest=highest))


# The surface

ICE_WITHIN_HOURS = Reject(
    "ice_hours > hours",
    "ice_hours",
    Text(
        "The time under ice cannot exceed the working time.",
        "Время подо льдом не может быть больше времени работы.",
    ),
)
OPEN_AREA_GIVEN = Require(
    ["open_area_m2"],
    when="cover_factor IS NULL",
    advice=Text(
        "With no cover it equals `area_m2`.", "Если перекрытия нет, повторите число из столбца `area_m2`."
    ),
)
OPEN_WITHIN_AREA = Reject(
    "open_area_m2 > area_m2",
    "open_area_m2",
    Text(
        "The open area cannot exceed the whole area.",
        "Площадь открытой поверхности не может быть больше всей площади.",
    ),
)
FILM_ADVICE = Text(
    "It is yes after local treatment, a settling tank or a decanter, and for a substance that dissolves or sinks.",
    "«Да» ставят после локальных очистных сооружений, резервуара отстоя или декантатора, а также для веществ, "
    "которые хорошо растворяются или тяжелее воды.",
)
_BLANK_TEMPERATURE = Text(
    "The water temperature is blank. {degrees} °C was used, as in `by_wastewater_2017`.",
    "Температура воды не указана. Принято {degrees} °C, как в методике `by_wastewater_2017`.",
)
_BLANK_WIND = Text(
    "The wind speed is blank, so the document's figure for Belarus was used. Give that of your site.",
    "Скорость ветра не указана, поэтому взято значение методики для Беларуси. Укажите скорость для своей местности.",
)
WEATHER = [
    mean_above_highest("water_mean_c", "water_max_c"),
    mean_above_highest("wind_mean_m_s", "wind_max_m_s"),
    Warn("water_max_c IS NULL", "water_max_c", _BLANK_TEMPERATURE.fill(degrees=17), code=ASSUMED),
    Warn("water_mean_c IS NULL", "water_mean_c", _BLANK_TEMPERATURE.fill(degrees=7), code=ASSUMED),
    *(
        Warn(f"country <> 'BY' AND coalesce({speed}, {factor}) IS NULL", speed, _BLANK_WIND, code=ASSUMED)
        for speed, factor in (("wind_max_m_s", "peak_wind_factor"), ("wind_mean_m_s", "mean_wind_factor"))
    ),
]

# The vapours

ROW_FOR_EACH_SUBSTANCE = Text(
    "An effluent that the tables lack, and any figure of your own for a substance, take a row for each substance.",
    "Для стоков, которых нет в таблицах, и для своих данных о веществе нужна отдельная строка на каждое вещество.",
)
OR_EQUILIBRIUM = Text(
    "Or give `equilibrium_mean_mg_m3`, or leave `pollutant` blank to take the substances from the tables.",
    "Либо заполните столбец `equilibrium_mean_mg_m3`, либо оставьте столбец `pollutant` пустым, чтобы взять "
    "вещества из таблиц.",
)
GAS_FORMS_NO_FILM = Reject(
    "film_collector AND dissolved_as = 'gas'",
    "film_collector",
    Text("A dissolved gas forms no film.", "Растворённый газ не образует плёнки."),
)
FILM_COLLECTOR_UNSAID = Warn(
    "film_collector IS NULL AND structure IN ('oil_trap', 'flotator') AND equilibrium_mean_mg_m3 IS NULL"
    " AND NOT forms_no_film",
    "film_collector",
    Text(
        "Such a structure usually collects a film, which gives far more vapour. None was assumed: say yes or no.",
        "Такое сооружение обычно собирает плёнку, а она даёт намного больше паров. Принято, что сбора нет: "
        "укажите «да» или «нет».",
    ),
    code=ASSUMED,
)
# A mole of gas fills 22.4 litres at 0 °C.
DENSER_THAN_PURE_VAPOUR = Warn(
    "film_collector IS NOT TRUE AND concentration_mean_g_l IS NOT NULL"
    " AND coalesce(equilibrium_max_mg_m3, equilibrium_mean_mg_m3) > molar_mass_g_mol / 22.4 * 1e6",
    "concentration_mean_g_l",
    Text(
        "Water cannot hold so much of this substance: the air over it would be denser than the pure vapour. "
        "Check that the concentrations are in grams, not milligrams, a litre.",
        "Столько этого вещества вода не удержит: над ней его было бы больше, чем в чистом паре. Проверьте, что "
        "концентрации указаны в граммах, а не в миллиграммах на литр.",
    ),
    code=IMPLAUSIBLE,
)
# A plant makes methane, ammonia and hydrogen sulphide and doses chlorine, so its inflow does not bound those.
NO_MORE_THAN_FLOWS_IN = Ceiling(
    "if(film_collector, NULL, concentration_mean_g_l * capacity_m3_day * period_days * 1e-3)",
    "concentration_mean_g_l",
    counting="pollutant_code NOT IN ('0410', '0303', '0333', '0349')",
)
AERATION_UNSAID = Warn(
    "vapour_source = 'sewage' AND aerated IS NULL AND structure IN ('secondary_settler', 'biopond')",
    "aerated",
    Text(
        "The water was taken as not aerated. After aeration tanks it is aerated, and gives 0.3 of this methane: "
        "say yes or no.",
        "Принято, что объект неаэрируемый. После аэротенков он считается аэрируемым, и метана в 3,3 раза меньше: "
        "укажите «да» или «нет».",
    ),
    code=ASSUMED,
)
BOD_FORMULA_LOST = Warn(
    "bod_mg_l <> 280",
    "bod_mg_l",
    Text(
        "The formula for a BOD other than 280 mg/l is lost from the document. The concentrations were scaled in "
        "proportion.",
        "Формула для БПК, отличной от 280 мг/л, в документе утрачена. Концентрации пересчитаны пропорционально.",
    ),
    code="reconstructed_method",
)

# The structure

# It follows the lookup, since the user's own table may have the structure.
BY_AREA_ALONE = Unsupported(
    "structure IN ('biofilter', 'secondary_settler_after_biofilter', 'oxidation_ditch', 'compact_unit',"
    " 'grease_trap', 'manure_trap', 'mud_settler', 'disinfecting_settler') AND stage_factor IS NULL",
    "stage_factor",
    Text(
        "No stage factor is printed for this structure. Give it in the table `wastewater_plants`, which needs only "
        "its area and hours.",
        "Для этого сооружения коэффициента стадии очистки нет. Укажите его в таблице `wastewater_plants`: там "
        "нужны только площадь и время работы.",
    ),
)
BEDS_HAVE_THEIR_OWN_FORMULA = Warn(
    "structure IN ('sand_bed', 'sludge_bed')",
    "structure",
    Text(
        "This was calculated as an open water surface. Beds have a formula of their own, which counts the fresh "
        "sludge: give them in the table `sludge_beds`.",
        "Площадка рассчитана как открытая водная поверхность. Для площадок есть своя формула, с учётом свежего "
        "осадка: укажите их в таблице `sludge_beds`.",
    ),
)
CHLORINE_PLACE_UNSAID = Warn(
    "pollutant = '0349' AND last_in_chain IS NULL AND structure <> 'contact_tank' AND stage_factor IS NULL",
    "last_in_chain",
    Text(
        "At the last structure of the chain the stage factor of chlorine is 1. This one was taken not to be the "
        "last: say yes or no.",
        "На последнем в цепи объекте коэффициент Км для хлора равен 1. Принято, что этот объект не последний: "
        "укажите «да» или «нет».",
    ),
    code=ASSUMED,
)
CHLORINE_FROM_A_POND = Warn(
    "vapour_source = 'sewage' AND last_in_chain AND structure = 'biopond'",
    "last_in_chain",
    Text(
        "Chlorine was counted from the whole pond, as from a contact tank. If the water is not chlorinated there, "
        "say no.",
        "Хлор посчитан со всей площади пруда, как с контактного резервуара. Если воду в нём не хлорируют, "
        "укажите «нет».",
    ),
)
CONTACT_TANK_GIVES_CHLORINE = Require(
    ["stage_factor"],
    when="structure = 'contact_tank' AND vapour_source <> 'sewage' AND pollutant IS DISTINCT FROM '0349'",
    advice=Text(
        "The tables cover a contact tank only for chlorine.",
        "В таблицах контактный резервуар есть только для хлора.",
    ),
)
CONTACT_TANK_IS_LAST = Reject(
    "structure = 'contact_tank' AND NOT last_in_chain AND stage_factor IS NULL",
    "last_in_chain",
    Text(
        "A contact tank gives only chlorine, which is counted at the last structure. Mark that one as last and "
        "remove this row, or give `stage_factor`.",
        "Контактный резервуар выделяет только хлор, а он учитывается на последнем объекте. Отметьте тот объект "
        "как последний и удалите эту строку или заполните столбец `stage_factor`.",
    ),
)

# Sand and sludge beds

COLD_FILLING_GIVEN = Require(
    ["fresh_cold_h"],
    when="sludge_cold_m3 > 0",
    advice=Text(
        "The figure for the cold season is lost from the document; the warm season's is 48 hours.",
        "Значение для холодного периода в документе утрачено; для тёплого оно равно 48 часам.",
    ),
)
SLUDGE_FITS = [
    Reject(
        "fresh_m2 > area_m2 * (1 + 1e-9)",
        "sludge_batch_m3",
        Text(
            "This discharge would cover more than the beds' area. Check both, or give the depth in `layer_m`.",
            "Такая выгрузка заняла бы больше всей площади. Проверьте оба числа или укажите слой в столбце `layer_m`.",
        ),
    ),
    Reject(
        "fresh_m2_h > area_m2 * open_hours * (1 + 1e-9)",
        "sludge_warm_m3",
        Text(
            "Beds of this area cannot take so much sludge in these hours.",
            "Площадки такого размера не примут столько осадка за это время.",
        ),
    ),
]
MORE_SLUDGE_GIVES_LESS = Warn(
    "filling_factor <= resting_factor",
    "structure",
    Text(
        "The result is suspect. The factor of fresh sludge is no higher here than that of stored sludge, so by the "
        "reconstructed formula more sludge gives less emission, or the same. `by_construction` has factors for "
        "the beds themselves: name it, with `structure=sludge_bed` or `structure=sand_bed`.",
        "Результат вызывает сомнение. Коэффициент для свежего осадка здесь не выше, чем для лежалого, поэтому по "
        "восстановленной формуле с ростом объёма осадка выброс падает или не меняется. Коэффициенты для самих "
        "площадок есть в методике `by_construction`: укажите её и сооружение `structure=sludge_bed` или "
        "`structure=sand_bed`.",
    ),
    code="suspect_value",
)
