"""One description of a report or a chart, and its renderings."""
