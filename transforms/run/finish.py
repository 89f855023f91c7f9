"""The step that closes the books: totals, charges, the review and provenance."""

from collections.abc import Sequence

from transforms.common.sql import scalar
from transforms.law.screening_inputs import publish_limits, publish_sites
from transforms.review.listing import review_open_years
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
from transforms.store.connection import building
from transforms.store.wordings import word_findings


def total_up(job: Job, plan: Plan, recalculated: Sequence[str]) -> None:
    context = Rules.load(plan.rules).context
    with building(job.database, job.work) as db:
        account_for_rows(db)
        attribute_findings(db)
        set_scope(db, recalculated)
        derive(db, context.settings, context.library)
        publish_sites(db, context.settings)
        if not plan.same_rules:
            publish_limits(db, context.library)
        weigh_overrides(db, context)
        if afresh := not scalar(db, "SELECT count(*) FROM runs"):
            carry_closed_years(db, job)
        freeze(db)
        review_open_years(db, context.settings, context.library, afresh=afresh)
        db.execute("DELETE FROM state.scope")
        word_findings(db)
        store_provenance(db, context.library, same_rules=plan.same_rules)
