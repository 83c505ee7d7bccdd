"""The reader's questions, each with its answers to choose from and what they would give."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QRadioButton, QWidget

from lifetable_gui.reading.options import Answer, Question
from lifetable_gui.ui.widgets.controls import column, holder, label, named


class Answers(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._rows = column()
        self.setLayout(self._rows)
        self._panels: list[QWidget] = []
        self.questions: list[Question] = []
        self.chosen: list[Answer] = []
        self.buttons: list[list[QRadioButton]] = []

    def add(self, question: Question, previews: Sequence[str]) -> None:
        """The likeliest answer is chosen to begin with."""
        rows = column(label(str(question.notice), bold=True))
        panel = holder(rows)
        group = QButtonGroup(panel)
        self.buttons.append([])
        for answer, preview in zip(question.answers, previews, strict=True):
            choice, outcome = QRadioButton(answer.text.replace("&", "&&")), label(preview)
            named(choice, answer.text, preview)
            choice.setChecked(answer is question.answers[0])
            choice.clicked.connect(partial(self._choose, len(self.questions), answer))
            outcome.setIndent(self.fontMetrics().height() + 6)
            group.addButton(choice)
            rows.addWidget(choice)
            rows.addWidget(outcome)
            self.buttons[-1].append(choice)
        self.questions.append(question)
        self.chosen.append(question.answers[0])
        self._panels.append(panel)
        self._rows.addWidget(panel)
        self.buttons[-1][0].setFocus()

    def keep(self, count: int) -> None:
        """Later questions followed from the answers to these."""
        for panel in self._panels[count:]:
            panel.hide()
            panel.deleteLater()
        del self._panels[count:], self.questions[count:], self.chosen[count:], self.buttons[count:]

    def _choose(self, number: int, answer: Answer) -> None:
        self.chosen[number] = answer
        self.keep(number + 1)
        self.changed.emit()
