from lifetable_gui.cli import main

raise SystemExit(main())
