//! The equations of a curve in space, and its branches, as they cross the boundary.

use super::arguments::{Argument, Arguments, PlaneTerms};
use super::object::Obj;
use super::read::{self, malformed};
use super::replies::Reply;
use super::write;
use analytic::ideal::{Branch, Germ, PlaneModel, Polynomial, Wanted, germ_of_equations};
use arithmetic::sparse_poly::powers;
use arithmetic::{Field, Poly, Scalar, SparsePoly};
use runtime::error::{Result, invalid};
use runtime::sorting::Arrange;
use subalgebra::Generator;

pub struct SpaceEquations {
    /// In the coordinates that vanish at the point.
    pub equations: Vec<Polynomial>,
    pub point: Vec<Scalar>,
    numbers: Vec<usize>,
}

/// The numbers of the coordinates, the point, and GAP's monomials and coefficients of each equation.
impl Argument<'_> for SpaceEquations {
    fn read(given: &mut Arguments) -> Result<Self> {
        let (k, numbers) = (given.k, read::sizes(given.object()?)?);
        let point = read::elements(k, given.object()?)?;
        if point.len() != numbers.len() {
            return Err(malformed("the point"));
        }
        let mut equations = read::each(given.object()?, |parts| {
            let parts = read::list(parts)?;
            let exponents = read::exponents(read::entry(parts, 0)?, &numbers)?;
            let terms =
                exponents.iter().map(|a| powers(a)).zip(read::elements(k, read::entry(parts, 1)?)?);
            Ok(Polynomial::at_point(k, SparsePoly::sum(k, terms.collect()), &point))
        })?;
        equations.retain(|f| !f.is_zero());
        Ok(Self { equations, point, numbers })
    }
}

/// A list of the equation and the numerators, the precision, the contact and the terms.
impl Argument<'_> for PlaneModel {
    fn read(given: &mut Arguments) -> Result<Self> {
        let all: Vec<PlaneTerms> = given.read()?;
        let mut all = all.into_iter().map(|f| f.dense(given.k));
        let (equation, numerators) =
            (all.next().ok_or_else(|| malformed("the model"))?, all.collect());
        Ok(Self {
            equation,
            numerators,
            precision: given.read()?,
            contact: given.read()?,
            terms: given.read()?,
        })
    }
}

impl SpaceEquations {
    /// From coordinates that start at the point.
    pub fn branch(&self, known: Vec<Poly>, precision: usize) -> Result<Branch> {
        if known.len() != self.point.len() {
            return Err(malformed("the branch"));
        }
        Ok(Branch {
            coordinates: known.into_iter().map(Poly::without_constant).collect(),
            precision,
        })
    }

    /// `rec(coordinates, precision)`.
    pub fn write_branch(&self, k: &Field, branch: &Branch) -> Obj {
        let moved = branch.coordinates.iter().zip(&self.point).map(|(f, c)| {
            let mut f = f.clone();
            f.add_multiple(k, c, 0, &Poly::one(k));
            f.reply(k)
        });
        Obj::record([
            ("coordinates", Obj::list(moved)),
            ("precision", write::precision(branch.precision)),
        ])
    }

    pub fn germ(&self, k: &Field, wanted: Wanted) -> Result<Germ> {
        germ_of_equations(k, &self.equations, self.point.len(), wanted)
    }

    /// `rec(semigroups, delta, dimension, type, branches)`, by decreasing generators. The last is
    /// `fail` if some branches are conjugate.
    pub fn write_germ(&self, k: &Field, germ: Germ) -> Obj {
        let mut classes = germ.lifts.classes;
        classes.arrange_by(|a, b| b.generators.cmp(&a.generators));
        let each =
            classes.iter().flat_map(|class| vec![class.generators.clone(); class.conjugates]);
        let rational =
            classes.iter().map(|class| class.branch.as_ref().filter(|_| class.conjugates == 1));
        let write_all =
            |all: Vec<_>| Obj::list(all.into_iter().map(|branch| self.write_branch(k, branch)));
        Obj::record([
            ("semigroups", write::semigroups_of_branches(&Vec::from_iter(each))),
            ("delta", write::size(germ.lifts.delta)),
            ("dimension", write::size(germ.embedding_dimension)),
            ("type", write::size(germ.cohen_macaulay_type)),
            ("branches", rational.collect::<Option<_>>().map(write_all).reply(k)),
        ])
    }

    /// `rec(polynomials, precision, contact, terms)`, in the first two coordinates.
    pub fn write_model(&self, k: &Field, model: &PlaneModel) -> Obj {
        let polynomials = [&model.equation].into_iter().chain(&model.numerators);
        Obj::record([
            ("polynomials", Obj::list(polynomials.map(|f| write::bivariate(k, f, &self.numbers)))),
            ("precision", write::size(model.precision)),
            ("contact", write::size(model.contact)),
            ("terms", write::size(model.terms)),
        ])
    }
}

/// The numerators and denominators of some quotients by x^`shift`, in lists of this length.
pub fn components(
    k: &Field,
    series: &[Generator],
    shift: usize,
    dimension: usize,
) -> Result<Vec<Vec<[Poly; 2]>>> {
    if series.is_empty() || dimension == 0 || !series.len().is_multiple_of(dimension) {
        return Err(malformed("the list of coordinates"));
    } else if series.iter().any(|f| f.truncation().is_some()) {
        return invalid("the coordinates must be polynomials or rational functions");
    }
    let fraction = |f: &Generator| {
        let [top, bottom] = f.fraction(k);
        let common = if top.is_zero() { shift } else { top.order().min(shift) };
        [top.lowered(common), bottom.shifted(shift - common)]
    };
    Ok(series.chunks(dimension).map(|list| list.iter().map(fraction).collect()).collect())
}
