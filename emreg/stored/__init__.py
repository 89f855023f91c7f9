"""The one way in which explanations, reports, receipts, the diff, the export and the manual read a registry.

They query its published tables, and ask here for anything else. Only this package knows how the rest is stored
and how the engine reads a declaration.
"""

from emreg.stored.evaluating import value_of
from emreg.stored.figures import cleaning_stages, errors_of, find_facility, totals
from emreg.stored.methods import activity_titles, contract_of, method_of, settings_of, tables_of
from emreg.stored.tracing import Branch, Found, Trace, Worked, trace_rows
from transforms.common.expressions import Expression, parse
from transforms.common.sql import Database, exact_sum, identifiers, literal, quoted, records, scalar
from transforms.common.wording import Wording, spelling_of
from transforms.engine.abatement import shares
from transforms.engine.compiling.lookups import key_expressions
from transforms.engine.compiling.queries import NITROGEN_SPLIT

__all__ = [
    "NITROGEN_SPLIT",
    "Branch",
    "Database",
    "Expression",
    "Found",
    "Trace",
    "Wording",
    "Worked",
    "activity_titles",
    "cleaning_stages",
    "contract_of",
    "errors_of",
    "exact_sum",
    "find_facility",
    "identifiers",
    "key_expressions",
    "literal",
    "method_of",
    "parse",
    "quoted",
    "records",
    "scalar",
    "settings_of",
    "shares",
    "spelling_of",
    "tables_of",
    "totals",
    "trace_rows",
    "value_of",
]
