"""Every method, in the order in which users see them."""

from lifetable_gui.core.methods.adult_laws import ADULT_LAWS
from lifetable_gui.core.methods.declaration import Method
from lifetable_gui.core.methods.from_rates import POLLARD, REED
from lifetable_gui.core.methods.heligman_pollard import HP5, HP8, HP9, HP_OLD_AGE
from lifetable_gui.core.methods.hp_bayes import HP8_BAYES
from lifetable_gui.core.methods.king import KING
from lifetable_gui.core.methods.lagrange import ELANDT_JOHNSON, LAGRANGE
from lifetable_gui.core.methods.penalised import PCLM
from lifetable_gui.core.methods.recommended import AUTO
from lifetable_gui.core.methods.relational import RELATIONAL, TOPALS
from lifetable_gui.core.methods.six_term import SIX_TERM
from lifetable_gui.core.methods.splines import SPLINES

FAMILIES: tuple[tuple[Method, ...], ...] = (
    (AUTO,),
    (HP8, HP9, HP5, HP_OLD_AGE, HP8_BAYES),
    (RELATIONAL, TOPALS, PCLM),
    SPLINES,
    (LAGRANGE, ELANDT_JOHNSON, *SIX_TERM, KING),
    (REED, POLLARD),
    ADULT_LAWS,
)
METHODS = {method.key: method for family in FAMILIES for method in family}
DEFAULT_METHOD = AUTO.key
