//! `rsv_deformation`.

use super::inputs::EXACT;
use super::lists::{Basis, System};
use super::outputs::{Lent, Out, handles};
use super::status::{Status, ask, destroy};

pub struct Deformation {
    basis: Basis,
    homogenization: System,
    binomials: System,
    ideal: System,
    family: System,
    precision: usize,
}

impl From<crate::Deformation> for Deformation {
    fn from(found: crate::Deformation) -> Self {
        Self {
            basis: handles(found.basis),
            homogenization: handles(found.homogenization),
            binomials: handles(found.binomials),
            ideal: handles(found.ideal),
            family: handles(found.family),
            precision: found.precision.unwrap_or(EXACT),
        }
    }
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_free(deformation: Option<Box<Deformation>>) {
    destroy(deformation);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_basis(
    deformation: Option<&Deformation>,
    basis: Lent<Basis>,
) -> Status {
    ask(deformation, basis, |deformation| Ok(&deformation.basis))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_homogenization(
    deformation: Option<&Deformation>,
    homogenization: Lent<System>,
) -> Status {
    ask(deformation, homogenization, |deformation| Ok(&deformation.homogenization))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_binomials(
    deformation: Option<&Deformation>,
    binomials: Lent<System>,
) -> Status {
    ask(deformation, binomials, |deformation| Ok(&deformation.binomials))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_ideal(
    deformation: Option<&Deformation>,
    ideal: Lent<System>,
) -> Status {
    ask(deformation, ideal, |deformation| Ok(&deformation.ideal))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_family(
    deformation: Option<&Deformation>,
    family: Lent<System>,
) -> Status {
    ask(deformation, family, |deformation| Ok(&deformation.family))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_deformation_precision(
    deformation: Option<&Deformation>,
    reached: Out<usize>,
) -> Status {
    ask(deformation, reached, |deformation| Ok(deformation.precision))
}
