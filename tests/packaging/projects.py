"""A user's project, whose own modules have the names of emreg's five packages."""

OWN_MODULES = {
    # A folder with no __init__.py, as in Prefect's tutorials, and a module that emreg's has too.
    "flows": "flows/tasks.py",
    "transforms": "transforms.py",
    "methods": "methods.py",
    "reference": "reference/__init__.py",
    "data_contracts": "data_contracts/__init__.py",
}


def write_project(folder, names=tuple(OWN_MODULES)):
    for name in names:
        file = folder / OWN_MODULES[name]
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text('OWNER = "user"\n')
    return folder
