"""Why a file of any kind may not be opened."""

from lifetable_gui.core.notices import error

EMPTY_FILE = error("empty-file", "The file is empty.")
NOT_TEXT = error(
    "not-a-table-file",
    "This is not a table in any form that Lifetable reads (text, XLSX, XLS, ODS, Stata or XTbML, also in ZIP or GZ).",
)
DAMAGED = error("damaged-file", "The file is damaged or cut short. Copy or download it again.")
PASSWORD = error("password", "The file is protected by a password. Save a copy without one and open that.")
TOO_LARGE = error("too-large", "The file is larger than {limit:.0f} GB. Split it into parts.")
NO_MEMORY = error("no-memory", "There is not enough memory to read this file. Split it into parts.")
