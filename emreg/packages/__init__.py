"""Where the five packages are in a wheel, and in a checkout that meets a user's modules of their names."""

import importlib
import sys

from emreg.relocation import PACKAGES, RelocatingFinder, leave_to_user

_taken = [name for name in PACKAGES if leave_to_user(name)]
if _taken:
    sys.meta_path.insert(0, RelocatingFinder("emreg"))
else:
    # A process that does have a clash may send this one its objects.
    sys.meta_path.insert(0, RelocatingFinder(__name__))
    # At once, so that a later change of folder or path cannot put another in the place of one.
    for _name in PACKAGES:
        importlib.import_module(_name)
