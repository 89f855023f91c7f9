"""The one way in which explanations, reports, receipts, the diff and the export read a registry.

They query its published tables through these objects, and ask them for anything else. Only this package knows
how the rest is stored, and how the engine reads a declaration. `shipped` answers for the installed release.
"""

from emreg.stored.history import History
from emreg.stored.pair import RunPair
from emreg.stored.reader import Reader
from emreg.stored.sent import Correspondence

__all__ = ["Correspondence", "History", "Reader", "RunPair"]
