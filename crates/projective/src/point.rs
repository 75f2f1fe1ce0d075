//! A point of the projective plane, together with its conjugates over the constants.

use crate::form::{Form, axes_of};
use crate::residue_field::ResidueField;
use arithmetic::factor::{Choice, PrimitiveElement};
use arithmetic::matrix::{Matrix, Row};
use arithmetic::{Field, Poly, Scalar};
use germ::plane::bivariate::Term;
use runtime::error::{Result, invalid};
use runtime::spend;

/// It is held in one way only, whichever conjugate it was made of. The places over it are numbered
/// by their branches in that form, and users store those numbers.
#[derive(Clone)]
pub struct Point {
    /// The last coordinate that is not zero. It is 1.
    pub(crate) chart: usize,
    /// A root of it generates the field of the point.
    modulus: Poly,
    pub(crate) residues: ResidueField,
    /// On the axes of the chart.
    pub(crate) position: [Scalar; 2],
}

impl PartialEq for Point {
    fn eq(&self, other: &Self) -> bool {
        self.chart == other.chart
            && self.modulus == other.modulus
            && self.position == other.position
    }
}

/// The chart of a point, and its position there.
fn located(k: &Field, coordinates: [Scalar; 3]) -> Result<(usize, [Scalar; 2])> {
    let Some(chart) = coordinates.iter().rposition(|c| !c.is_zero()) else {
        return invalid("the coordinates of a point must not all be zero");
    };
    let inverse = k.inv(&coordinates[chart]);
    Ok((chart, axes_of(chart).map(|axis| k.mul(&coordinates[axis], &inverse))))
}

impl Point {
    /// A point whose coordinates are constants.
    pub fn rational(k: &Field, coordinates: [Scalar; 3]) -> Result<Self> {
        let (chart, position) = located(k, coordinates)?;
        Ok(Self::rational_in(k, chart, position))
    }

    pub(crate) fn rational_in(k: &Field, chart: usize, position: [Scalar; 2]) -> Self {
        let (modulus, residues) = (Poly::term(k, k.one(), 1), ResidueField::of_constants(k));
        Self { chart, modulus, residues, position }
    }

    /// The point whose coordinates are polynomials at a root of an irreducible modulus.
    pub fn at_root(k: &Field, modulus: Poly, coordinates: &[Poly; 3]) -> Result<Self> {
        let modulus = modulus.monic(k);
        if modulus.is_constant() || !modulus.is_separable(k) {
            return invalid("the field of a point must be given by an irreducible polynomial");
        }
        let given = ResidueField::of_modulus(k, &modulus);
        let coordinates = coordinates.each_ref().map(|f| given.at_root(&modulus, f));
        let (chart, [a, b]) = located(given.field(), coordinates)?;
        // The first relation among the a^i b^j is the minimal polynomial of b over the field of a.
        let (mut powers, field) = (Matrix::default(), given.field());
        let first = first_relation(&given, &mut powers, &a, field.one(), usize::MAX);
        let (first, mut power) = (first.expect("the field has a finite degree"), field.one());
        let relation = loop {
            power = field.mul(&power, &b);
            let found = first_relation(&given, &mut powers, &a, power.clone(), first.degree());
            if let Some(relation) = found {
                break relation;
            }
        };
        let (base, size) = (ResidueField::of_modulus(k, &first), first.degree());
        let digit = |start: usize| {
            base.at_root(&first, &relation.window(start..start + size).lowered(start))
        };
        let second =
            Poly::new(base.field(), 0, (0..relation.end()).step_by(size).map(digit).collect());
        Ok(Self::of_factors(chart, (&first, &base), &second))
    }

    /// From the minimal polynomial of the first coordinate with its field, and that of the second
    /// over this field.
    pub(crate) fn of_factors(
        chart: usize,
        (first, base): (&Poly, &ResidueField),
        second: &Poly,
    ) -> Self {
        let k = base.constants();
        if second.degree() == 1 {
            let a = base.at_root(first, &Poly::term(k, k.one(), 1));
            let position = [a, base.field().neg(&second.coefficient(0))];
            return match first.degree() {
                1 => Self::rational_in(k, chart, position),
                _ => Self { chart, modulus: first.clone(), residues: base.clone(), position },
            };
        }
        let floor = k.adjoin(first.clone());
        let field = &floor.clone().into();
        let tower =
            Field::adjoin(field, second.map(field, |c| floor.element(base.as_row(c).into_dense())));
        let element = PrimitiveElement::new(&tower, Choice::Short);
        let modulus = element.minimal_polynomial.clone();
        let residues = ResidueField::of_modulus(k, &modulus);
        let position = [floor.root(), tower.root()]
            .map(|root| residues.at_root(&modulus, &tower.as_row(&element.express(&root))));
        Self { chart, modulus, residues, position }
    }

    /// The number of conjugates.
    pub fn degree(&self) -> usize {
        self.modulus.degree()
    }

    pub fn modulus(&self) -> &Poly {
        &self.modulus
    }

    /// In the field of the point.
    pub fn coordinates(&self) -> [Scalar; 3] {
        self.homogeneous(self.position.clone(), self.residues.field().one())
    }

    /// As polynomials in a root of the modulus.
    pub fn coordinates_in_root(&self) -> [Poly; 3] {
        self.coordinates().map(|c| self.residues.as_row(&c))
    }

    /// In the order x, y, z: what belongs to the axes of the chart, and to its own coordinate.
    pub(crate) fn homogeneous<T>(&self, [first, second]: [T; 2], one: T) -> [T; 3] {
        let mut all = [one, first, second];
        all.rotate_right(self.chart);
        all
    }

    /// The equation in the chart, over the field of the point.
    pub(crate) fn equation(&self, form: &Form) -> Vec<Term> {
        let mut terms = form.in_chart(self.chart);
        terms.iter_mut().for_each(|term| term.2 = self.residues.embed(&term.2));
        terms
    }

    /// Whether a polynomial in the chart, over the field of the point, vanishes there.
    pub(crate) fn is_zero_of(&self, terms: &[Term]) -> bool {
        spend(16 * terms.len());
        let (k, [a, b]) = (self.residues.field(), &self.position);
        let value = |(i, j, c): &Term| k.mul(c, &k.mul(&k.pow(a, *i), &k.pow(b, *j)));
        terms.iter().fold(Scalar::ZERO, |sum, term| k.add(&sum, &value(term))).is_zero()
    }
}

/// The monic minimal polynomial over the constants.
pub fn minimal_polynomial(residues: &ResidueField, a: &Scalar) -> Poly {
    first_relation(residues, &mut Matrix::default(), a, residues.field().one(), usize::MAX)
        .expect("the field has a finite degree")
}

/// Adds `first` times `count` powers of `ratio` to some numbered rows, unless they have a relation.
fn first_relation(
    residues: &ResidueField,
    rows: &mut Matrix,
    ratio: &Scalar,
    first: Scalar,
    count: usize,
) -> Option<Poly> {
    let (k, next) = (residues.constants(), |a: &Scalar| Some(residues.field().mul(a, ratio)));
    let mut elements = std::iter::successors(Some(first), next).take(count);
    elements.find_map(|a| rows.insert(k, Row::numbered(k, residues.as_row(&a), rows.rank())))
}
