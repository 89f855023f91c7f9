"""The step that closes the books: totals, charges, the review and provenance."""

from collections.abc import Sequence

from transforms.common.sql import Database, scalar
from transforms.engine.context import Context
from transforms.law.screening_inputs import publish_limits, publish_sites
from transforms.review.listing import review_open_years, reviewing
from transforms.review.overrides import weigh_overrides
from transforms.run.accounting import account_for_rows, set_scope
from transforms.run.carrying import carry_closed_years
from transforms.run.derive import derive
from transforms.run.freezing import freeze
from transforms.run.job import Job
from transforms.run.plan import Plan
from transforms.run.provenance import store_provenance
from transforms.run.rules import Rules
from transforms.settling.attribution import attribute_findings
from transforms.store.closings import closed_years
from transforms.store.connection import building
from transforms.store.wordings import word_findings
from transforms.totals.parts import is_one_part
from transforms.totals.scope import scope_condition


def total_up(job: Job, plan: Plan, recalculated: Sequence[str]) -> None:
    context = Rules.load(plan.rules).context
    with building(job.database, job.work) as db:
        account_for_rows(db)
        attribute_findings(db)
        set_scope(db, recalculated)
        afresh = not scalar(db, "SELECT count(*) FROM runs")
        # A few facilities' totals leave a core idle. But the review compares with frozen rows, which come in last.
        if not afresh and not closed_years(db) and is_one_part(db, scope_condition(db)):
            with reviewing(db, context.settings, context.library, afresh=False):
                _work_out_totals(db, context, plan)
        else:
            _work_out_totals(db, context, plan)
            if afresh:
                carry_closed_years(db, job)
            freeze(db)
            review_open_years(db, context.settings, context.library, afresh=afresh)
        db.execute("DELETE FROM state.scope")
        word_findings(db)
        store_provenance(db, context.library, same_rules=plan.same_rules)


def _work_out_totals(db: Database, context: Context, plan: Plan) -> None:
    derive(db, context.settings, context.library)
    publish_sites(db, context.settings)
    if not plan.same_rules:
        publish_limits(db, context.library)
    weigh_overrides(db, context)
