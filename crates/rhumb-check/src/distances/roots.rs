//! Square roots, rounded either way.

use dashu_base::SquareRootRem;
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::trigonometry::BITS;

/// The square root times `2^BITS`, rounded down and up.
pub fn root(square: UBig) -> [UBig; 2] {
    let (below, rest) = (square << (2 * BITS)).sqrt_rem();
    let above = &below + u8::from(!rest.is_zero());
    [below, above]
}

/// Bounds on a vector's length from below and above, which are equal if it is rational.
pub fn length([x, y]: &[RBig; 2]) -> [RBig; 2] {
    let square = (x.numerator() * y.denominator()).sqr() + (y.numerator() * x.denominator()).sqr();
    let denominator = (x.denominator() * y.denominator()) << BITS;
    root(square).map(|root| RBig::from_parts(root.into(), denominator.clone()))
}
