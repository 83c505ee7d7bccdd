"""The ages on which completeness is judged, typed or dragged on the plot, and the click that applies the result."""

from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QPushButton, QWidget

from lifetable_gui.core.indirect.completeness import LEAST_SPAN, METHODS, Estimate
from lifetable_gui.document.estimates.cells import WIDTH
from lifetable_gui.document.estimates.registration import Registration
from lifetable_gui.language import tr
from lifetable_gui.ui.results.plot import Plot
from lifetable_gui.ui.state.document import Document
from lifetable_gui.ui.widgets.controls import NumberBox, button, captioned, named
from lifetable_gui.ui.widgets.layouts import Flow


class CompletenessControls(QWidget):
    def __init__(self, document: Document, plot: Plot) -> None:
        super().__init__()
        self._document, self._plot = document, plot
        self._registration: Registration | None = None
        self._shown: Estimate | None = None
        self.first_age, self.last_age = (NumberBox(0, 130, step=WIDTH) for _ in range(2))
        self.apply_button: QPushButton = button(tr("Correct the deaths from age 5"), self._apply)
        named(self.first_age, tr("From age"), tr("You can also drag the edges of the shaded band on the plot."))
        named(self.last_age, tr("To age"), self.first_age.accessibleDescription())
        self.setLayout(Flow(captioned(self.first_age), captioned(self.last_age), self.apply_button))
        edge = pg.mkPen(self.palette().link().color(), width=2)
        self.band = pg.LinearRegionItem(
            brush=QColor(86, 180, 233, 36), hoverBrush=QColor(86, 180, 233, 60), pen=edge
        )
        self.band.setZValue(-10)
        self.band.sigRegionChangeFinished.connect(self._dragged)
        for box in (self.first_age, self.last_age):
            box.edited.connect(self._typed)

    def show_estimate(self, registration: Registration | None, shown: Estimate | None) -> None:
        """`shown` is that of the chart in the plot."""
        self._registration, self._shown = registration, shown
        if self.band.scene() is not None:
            self._plot.view.removeItem(self.band)
        self.apply_button.setEnabled(shown is not None)
        if registration is None or shown is None:
            return
        self.first_age.show_value(shown.first_age)
        self.last_age.show_value(shown.last_age)
        self.apply_button.setEnabled(self._is_applied() or not shown.failed)
        self.apply_button.setText(
            tr("Take the correction back")
            if self._is_applied()
            else tr("Correct the deaths from age 5 by {method}", method=METHODS[shown.method]).replace("&", "&&")
        )
        ends = shown.x[np.searchsorted(shown.point_ages, [shown.first_age, shown.last_age])]
        self.band.blockSignals(True)
        self.band.setRegion(ends.tolist())
        self.band.blockSignals(False)
        self._plot.view.addItem(self.band, ignoreBounds=True)

    def _is_applied(self) -> bool:
        found = self._registration
        return (
            found is not None and found.population.estimation.correction is not None and found.chosen is self._shown
        )

    def _apply(self) -> None:
        if self._shown is not None:
            self._edit(correction=None if self._is_applied() else self._shown.method)

    def _dragged(self) -> None:
        if (shown := self._shown) is not None:
            self._choose(*(int(shown.point_ages[np.nanargmin(np.abs(shown.x - x))]) for x in self.band.getRegion()))

    def _typed(self) -> None:
        self._choose(*(WIDTH * round(box.value() / WIDTH) for box in (self.first_age, self.last_age)))

    def _choose(self, first: int, last: int) -> None:
        """The nearest range that the data allow. The end that was not moved gives way."""
        if self._registration is None or self._shown is None:
            self._edit(ages=(first, last))
            return
        low, high = self._registration.found.usable
        first, last = int(np.clip(first, low, high - LEAST_SPAN)), int(np.clip(last, low + LEAST_SPAN, high))
        if first != self._shown.first_age:
            last = max(last, first + LEAST_SPAN)
        self.show_estimate(self._registration, self._shown)  # in case the range comes out as it was
        self._edit(ages=(min(first, last - LEAST_SPAN), last))

    def _edit(self, **changes: Any) -> None:
        if (population := self._document.population) is not None:
            self._document.edit_population(estimation=replace(population.estimation, **changes))
