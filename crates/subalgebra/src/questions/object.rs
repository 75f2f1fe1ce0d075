//! The algebra object, which every interface translates to.

use crate::data::{AperyBasis, Curve, Generator, Valuation, polynomials};
use crate::methods::parameter;
use arithmetic::{Field, Poly};
use once_cell::sync::OnceCell;
use runtime::error::{Error, Result, invalid};
use semigroup::ValueSet;

/// A subalgebra of K\[\[x\]\] or K\[x\]. It computes on demand and keeps its results; a
/// computation that fails or is stopped leaves nothing behind. The files beside this one add the
/// questions.
pub struct Algebra {
    pub(super) k: Field,
    pub(super) given: Vec<Generator>,
    pub(super) curve: Curve,
    /// With the polynomial at which it is this algebra, if that is one.
    simpler: OnceCell<Option<(Box<Self>, Option<Poly>)>>,
    values: OnceCell<ValueSet>,
    apery_basis: OnceCell<AperyBasis>,
    minimal_apery_basis: OnceCell<AperyBasis>,
    reduced_basis: OnceCell<Vec<Poly>>,
    pub(super) differential_values: OnceCell<ValueSet>,
}

impl Algebra {
    pub fn new(k: &Field, kind: Valuation, given: Vec<Generator>) -> Result<Self> {
        Ok(Self {
            k: k.clone(),
            curve: Curve::new(k, kind, given.clone())?,
            given,
            simpler: OnceCell::new(),
            values: OnceCell::new(),
            apery_basis: OnceCell::new(),
            minimal_apery_basis: OnceCell::new(),
            reduced_basis: OnceCell::new(),
            differential_values: OnceCell::new(),
        })
    }

    /// The algebra of a [working basis](Self::working_basis) that a host has kept.
    pub fn from_basis(k: &Field, kind: Valuation, basis: Vec<Generator>) -> Result<Self> {
        let mut algebra = Self::new(k, kind, basis)?;
        let basis = polynomials(&algebra.curve.generators)?;
        let apery_basis =
            AperyBasis::of_factors(k, kind, basis.into_iter().map(|f| f.clone().into()).collect());
        if kind == Valuation::Local && apery_basis.values.divisor() > 1 {
            return invalid("the basis is malformed");
        }
        (algebra.apery_basis, algebra.minimal_apery_basis) =
            (apery_basis.clone().into(), apery_basis.into());
        Ok(algebra)
    }

    pub fn field(&self) -> &Field {
        &self.k
    }

    /// The generators as they were given.
    pub fn given(&self) -> &[Generator] {
        &self.given
    }

    pub fn kind(&self) -> Valuation {
        self.curve.kind
    }

    fn change_of_parameter(&self) -> Option<&(Box<Self>, Option<Poly>)> {
        let find = || {
            let is_worth_it = !self.k.is_finite() && !self.curve.is_monomial();
            let change = is_worth_it.then(|| parameter::simpler(&self.k, &self.curve))??;
            Some((Box::new(Self::new(&self.k, self.kind(), change.outer).ok()?), change.inner))
        };
        self.simpler.get_or_init(find).as_ref()
    }

    /// This algebra in a simpler parameter, where that keeps coefficients from growing.
    pub(super) fn simpler(&self) -> Option<&Self> {
        Some(&self.change_of_parameter()?.0)
    }

    /// The numerical semigroup of the values. Locally it costs far less than an Apéry basis.
    pub fn semigroup(&self) -> Result<&ValueSet> {
        if self.apery_basis.get().is_none()
            && !self.curve.is_plane()
            && let Some(simpler) = self.simpler()
        {
            return simpler.semigroup();
        }
        let apery_basis = match (self.apery_basis.get(), self.kind()) {
            (Some(apery_basis), _) => apery_basis,
            (None, Valuation::Global) => {
                self.apery_basis.get_or_try_init(|| self.curve.apery_basis(&self.k))?
            }
            (None, Valuation::Local) => {
                return self.values.get_or_try_init(|| self.curve.values(&self.k));
            }
        };
        match apery_basis.values.divisor() {
            1 => Ok(&apery_basis.values),
            divisor => Err(Error::CommonDivisor(divisor)),
        }
    }

    /// The algebra itself, unless its degrees have a common divisor. A local algebra answers
    /// nothing if its orders have one.
    pub fn primitive(&self) -> Result<&Self> {
        if self.kind() == Valuation::Global {
            self.semigroup()?;
        }
        Ok(self)
    }

    /// Globally its values may have a common divisor.
    pub(super) fn apery_basis(&self) -> Result<&AperyBasis> {
        let (k, is_global) = (&self.k, self.kind() == Valuation::Global);
        self.apery_basis.get_or_try_init(|| {
            if is_global
                && !self.curve.is_plane()
                && let Some((outer, Some(inner))) = self.change_of_parameter()
            {
                return outer.apery_basis()?.composed(k, inner);
            }
            match self.curve.apery_basis(k) {
                Err(Error::CommonDivisor(_)) if is_global => self.curve.composed_apery_basis(k),
                apery_basis => apery_basis,
            }
        })
    }

    /// An Apéry basis of polynomials whose values are the minimal generators.
    pub(super) fn minimal_apery_basis(&self) -> Result<&AperyBasis> {
        self.minimal_apery_basis.get_or_try_init(|| {
            let basis = self.apery_basis()?.working_basis(&self.k)?;
            Ok(AperyBasis::of_factors(
                &self.k,
                self.kind(),
                basis.into_iter().map(From::from).collect(),
            ))
        })
    }

    /// Monic, and by increasing value.
    pub fn minimal_reduced_basis(&self) -> Result<&[Poly]> {
        let find = || self.apery_basis()?.minimal_reduced_basis(&self.k);
        self.reduced_basis.get_or_try_init(find).map(Vec::as_slice)
    }
}
