"""What the wastewater methods tell the user."""

from data_contracts.text import Text

FILM_ADVICE = Text(
    "It is yes after local treatment, a settling tank or a decanter, and for a substance that dissolves or sinks.",
    "«Да» ставят после локальных очистных сооружений, резервуара отстоя или декантатора, а также для веществ, "
    "которые хорошо растворяются или тяжелее воды.",
)
BLANK_TEMPERATURE = Text(
    "The water temperature is blank. {degrees} °C was used, as in `by_wastewater_2017`.",
    "Температура воды не указана. Принято {degrees} °C, как в методике `by_wastewater_2017`.",
)
BLANK_WIND = Text(
    "The wind speed is blank, so the document's figure for Belarus was used. Give that of your site.",
    "Скорость ветра не указана, поэтому взято значение методики для Беларуси. Укажите скорость для своей местности.",
)
ROW_FOR_EACH_SUBSTANCE = Text(
    "An effluent that the tables lack, and any figure of your own for a substance, take a row for each substance.",
    "Для стоков, которых нет в таблицах, и для своих данных о веществе нужна отдельная строка на каждое вещество.",
)
OR_EQUILIBRIUM = Text(
    "Or give `equilibrium_mean_mg_m3`, or leave `pollutant` blank to take the substances from the tables.",
    "Либо заполните столбец `equilibrium_mean_mg_m3`, либо оставьте столбец `pollutant` пустым, чтобы взять "
    "вещества из таблиц.",
)
SMALL_PLANTS_ONLY = Text(
    "`by_wastewater_2017` covers plants of up to 500 m³ a day, and this one is larger. For structures and "
    "sludge beds, `by_construction` sets no such limit.",
    "Методика `by_wastewater_2017` распространяется на сооружения до 500 м³ в сутки, а это больше. Для "
    "отстойников, аэротенков и иловых площадок такого ограничения нет в методике `by_construction`.",
)
NO_JOINT_TREATMENT = Text(
    "`by_wastewater_2017` covers the joint treatment of industrial and domestic effluents in the table "
    "`wastewater_plants`.",
    "По методике `by_wastewater_2017` совместную очистку промышленных и бытовых стоков указывают в таблице "
    "`wastewater_plants`.",
)
ICE_OVER_HOURS = Text(
    "The time under ice cannot exceed the working time.",
    "Время подо льдом не может быть больше времени работы.",
)
IF_UNCOVERED = Text(
    "With no cover it equals `area_m2`.", "Если перекрытия нет, повторите число из столбца `area_m2`."
)
OPEN_OVER_AREA = Text(
    "The open area cannot exceed the whole area.",
    "Площадь открытой поверхности не может быть больше всей площади.",
)
GAS_FORMS_NO_FILM = Text("A dissolved gas forms no film.", "Растворённый газ не образует плёнки.")
FILM_COLLECTOR_UNSAID = Text(
    "Such a structure usually collects a film, which gives far more vapour. None was assumed: say yes or no.",
    "Такое сооружение обычно собирает плёнку, а она даёт намного больше паров. Принято, что сбора нет: "
    "укажите «да» или «нет».",
)
DENSER_THAN_PURE_VAPOUR = Text(
    "Water cannot hold so much of this substance: the air over it would be denser than the pure vapour. "
    "Check that the concentrations are in grams, not milligrams, a litre.",
    "Столько этого вещества вода не удержит: над ней его было бы больше, чем в чистом паре. Проверьте, что "
    "концентрации указаны в граммах, а не в миллиграммах на литр.",
)
AERATION_UNSAID = Text(
    "The water was taken as not aerated. After aeration tanks it is aerated, and gives 0.3 of this methane: "
    "say yes or no.",
    "Принято, что объект неаэрируемый. После аэротенков он считается аэрируемым, и метана в 3,3 раза меньше: "
    "укажите «да» или «нет».",
)
BOD_FORMULA_LOST = Text(
    "The formula for a BOD other than 280 mg/l is lost from the document. The concentrations were scaled in "
    "proportion.",
    "Формула для БПК, отличной от 280 мг/л, в документе утрачена. Концентрации пересчитаны пропорционально.",
)
BY_AREA_ALONE = Text(
    "No stage factor is printed for this structure. Give it in the table `wastewater_plants`, which needs only "
    "its area and hours.",
    "Для этого сооружения коэффициента стадии очистки нет. Укажите его в таблице `wastewater_plants`: там "
    "нужны только площадь и время работы.",
)
BEDS_HAVE_THEIR_OWN_FORMULA = Text(
    "This was calculated as an open water surface. Beds have a formula of their own, which counts the fresh "
    "sludge: give them in the table `sludge_beds`.",
    "Площадка рассчитана как открытая водная поверхность. Для площадок есть своя формула, с учётом свежего "
    "осадка: укажите их в таблице `sludge_beds`.",
)
CHLORINE_PLACE_UNSAID = Text(
    "At the last structure of the chain the stage factor of chlorine is 1. This one was taken not to be the "
    "last: say yes or no.",
    "На последнем в цепи объекте коэффициент Км для хлора равен 1. Принято, что этот объект не последний: "
    "укажите «да» или «нет».",
)
CHLORINE_FROM_A_POND = Text(
    "Chlorine was counted from the whole pond, as from a contact tank. If the water is not chlorinated there, "
    "say no.",
    "Хлор посчитан со всей площади пруда, как с контактного резервуара. Если воду в нём не хлорируют, "
    "укажите «нет».",
)
CONTACT_TANK_GIVES_CHLORINE = Text(
    "The tables cover a contact tank only for chlorine.",
    "В таблицах контактный резервуар есть только для хлора.",
)
CONTACT_TANK_IS_LAST = Text(
    "A contact tank gives only chlorine, which is counted at the last structure. Mark that one as last and "
    "remove this row, or give `stage_factor`.",
    "Контактный резервуар выделяет только хлор, а он учитывается на последнем объекте. Отметьте тот объект "
    "как последний и удалите эту строку или заполните столбец `stage_factor`.",
)
COLD_FILLING_LOST = Text(
    "The figure for the cold season is lost from the document; the warm season's is 48 hours.",
    "Значение для холодного периода в документе утрачено; для тёплого оно равно 48 часам.",
)
BATCH_OVER_AREA = Text(
    "This discharge would cover more than the beds' area. Check both, or give the depth in `layer_m`.",
    "Такая выгрузка заняла бы больше всей площади. Проверьте оба числа или укажите слой в столбце `layer_m`.",
)
SLUDGE_OVER_HOURS = Text(
    "Beds of this area cannot take so much sludge in these hours.",
    "Площадки такого размера не примут столько осадка за это время.",
)
MORE_SLUDGE_GIVES_LESS = Text(
    "The result is suspect. The factor of fresh sludge is no higher here than that of stored sludge, so by the "
    "reconstructed formula more sludge gives less emission, or the same. `by_construction` has factors for "
    "the beds themselves: name it, with `structure=sludge_bed` or `structure=sand_bed`.",
    "Результат вызывает сомнение. Коэффициент для свежего осадка здесь не выше, чем для лежалого, поэтому по "
    "восстановленной формуле с ростом объёма осадка выброс падает или не меняется. Коэффициенты для самих "
    "площадок есть в методике `by_construction`: укажите её и сооружение `structure=sludge_bed` или "
    "`structure=sand_bed`.",
)
MEAN_ABOVE_HIGHEST = Text(
    "The mean cannot exceed the highest value, in `{highest}`.",
    "Среднее значение не может быть больше максимального (столбец `{highest}`).",
)

UNLIKE_ITS_ANALOGUE = Text(
    "The capacities of the plant and its analogue differ more than tenfold. Check their units, and that the two "
    "are alike.",
    "Производительность сооружений и аналога различается более чем в десять раз. Проверьте единицы измерения и "
    "то, что объекты сопоставимы.",
)
