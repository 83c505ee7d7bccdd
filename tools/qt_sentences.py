"""The sentences of Qt's own menus and dialogs that users meet, by context. Qt ships no Indonesian or Malay."""

_EDITING = ["&Undo", "&Redo", "Cu&t", "&Copy", "&Paste", "Delete", "Select All"]

QT_SENTENCES = {
    "QLineEdit": _EDITING,
    "QWidgetTextControl": [*_EDITING, "Copy &Link Location"],
    "QAbstractSpinBox": ["&Select All", "&Step up", "Step &down"],
    "QScrollBar": [
        *("Scroll here", "Top", "Bottom", "Page up", "Page down", "Scroll up", "Scroll down"),
        *("Left edge", "Right edge", "Page left", "Page right", "Scroll left", "Scroll right"),
    ],
    "QPlatformTheme": ["&Yes", "&No", "OK", "Cancel"],
    "QGnomeTheme": ["&OK", "&Cancel"],
    "QFileDialog": [
        *("Look in:", "File &name:", "Files of type:", "&Open", "&Save", "&Rename", "&Delete", "Delete", "Remove"),
        *("Back", "Forward", "Parent Directory", "List View", "Detail View", "Recent Places"),
        *("&New Folder", "New Folder", "Create New Folder", "Show ", "Show &hidden files"),
        "%1 already exists.\nDo you want to replace it?",
        "%1\nFile not found.\nPlease verify the correct file name was given.",
        "%1\nDirectory not found.\nPlease verify the correct directory name was given.",
        "Are you sure you want to delete '%1'?",
        "'%1' is write protected.\nDo you want to delete it anyway?",
    ],
    "QFileSystemModel": ["Computer", "Name", "Size", "Type", "Date Modified"],
    "QAbstractFileIconProvider": ["Drive", "File", "Folder"],
    "QPrintDialog": [
        *("Print", "&Print", "&Options >>", "&Options <<", "Print to File (PDF)", "Write PDF file", "Local file"),
        *("All Pages", "Odd Pages", "Even Pages"),
        "%1 already exists.\nDo you want to overwrite it?",
    ],
    "QPrintWidget": ["Printer", "&Name:", "P&roperties", "Location:", "Type:", "Output &file:"],
    "QPrintSettingsOutput": [
        *("Copies", "Print range", "Print all", "Pages from", "to", "Pages", "Page Set:", "Output Settings"),
        *("Copies:", "Collate", "Reverse", "Options", "Color Mode", "Color", "Grayscale"),
        *("Double Sided Printing", "Off", "Long side binding", "Short side binding"),
    ],
}
