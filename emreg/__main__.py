"""`python -m emreg`. Python loads this file itself, past relocation.py, so it imports only from `emreg`."""

from emreg.entry import main

if __name__ == "__main__":
    main()
