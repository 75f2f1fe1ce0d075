//! The singular points of a curve, and what each takes from the genus.

use crate::form::{AFFINE, Form};
use crate::point::Point;
use crate::residue_field::ResidueField;
use arithmetic::{Field, Poly, Scalar};
use germ::equation::{classes_of_branches, translated};
use germ::plane::Bivariate;
use germ::plane::characteristic::conductor;
use germ::plane::subresultants::Remainders;
use runtime::error::{Result, invalid};
use runtime::report;

/// So few lines are searched sooner than a second resultant is found.
const FEW_LINES: usize = 4;

/// The numbers are those of one conjugate, over the algebraic closure.
pub struct SingularPoint {
    pub point: Point,
    pub delta: u128,
    /// The minimal generators for each branch, in the standard order.
    pub semigroups: Vec<Vec<usize>>,
}

impl SingularPoint {
    pub fn multiplicity(&self) -> usize {
        self.semigroups.iter().map(|generators| generators[0]).sum()
    }

    /// The sum of the intersection numbers of the branches.
    pub(crate) fn crossings(&self) -> u128 {
        self.delta - self.semigroups.iter().map(|r| conductor(r)).sum::<u128>() / 2
    }
}

pub fn not_reduced<T>() -> Result<T> {
    invalid("the curve is not reduced: its equation has a repeated factor")
}

/// What elimination has shown of the affine singular points.
pub struct Candidates {
    /// It vanishes at their x.
    pub abscissas: Poly,
    /// It vanishes at them, and usually has the degree 1 in y.
    pub ordinates: Option<Bivariate>,
}

impl Candidates {
    /// From the resultant of the equation and a combination of its derivatives. Those meet at least
    /// twice in a singular point, unless both hold a vertical line.
    pub fn of_resultant(k: &Field, resultant: &Poly) -> Self {
        Self { abscissas: resultant.derivative(k).gcd(k, resultant.clone()), ordinates: None }
    }

    /// By elimination in the field itself.
    pub fn new(k: &Field, f: &Bivariate) -> Result<Self> {
        if f.degree() == 0 {
            return Ok(Self { abscissas: Poly::one(k), ordinates: None });
        }
        let (by_x, by_y) = (f.derivative_by_x(k), f.derivative_by_y(k));
        let mut found = Remainders::new(k, f, &by_y);
        if found.eliminant().is_none() {
            if k.has_characteristic_zero()
                || Remainders::new(k, &found.last, &by_x).eliminant().is_none()
            {
                return not_reduced();
            }
            // A component is inseparable over x. Each rules out one of these polars at most.
            let polar = |n| {
                by_y.clone().add_multiple(k, &k.one(), &by_x.mul(k, &Bivariate::monomial(k, n, 0)))
            };
            let mut all = (0..).map(|n| Remainders::new(k, f, &polar(n)));
            found = all.find(|found| found.eliminant().is_some()).expect("they do not end");
        }
        let eliminant = found.eliminant().expect("there is no common factor");
        let mut abscissas = match found.ends_in_resultant() {
            true => Self::of_resultant(k, eliminant).abscissas,
            false => eliminant.clone(),
        };
        // Here no root is ruled out yet, since in characteristic 2 every tangent counts twice.
        if (k.characteristic() == 2 || !found.ends_in_resultant())
            && abscissas.coefficients().len() > FEW_LINES
            && let Some(other) = Remainders::new(k, f, &by_x).eliminant()
        {
            abscissas = abscissas.gcd(k, other.clone());
        }
        Ok(Self { abscissas, ordinates: Some(found.previous) })
    }
}

/// All of them: the affine ones first. It fails unless the curve is reduced.
pub fn singular_points(
    k: &Field,
    form: &Form,
    candidates: Candidates,
) -> Result<Vec<SingularPoint>> {
    let (f, mut found) = (form.affine(k), Vec::new());
    let mut equations = Vec::from_iter(candidates.ordinates);
    equations.extend([f.derivative_by_x(k), f.derivative_by_y(k)]);
    let abscissas = k.prime_factors(candidates.abscissas.mul(k, &f.content(k)))?;
    equations.push(f);
    for (index, first) in abscissas.iter().enumerate() {
        report(|| format!("singular points, {index} of {} lines searched", abscissas.len()));
        for point in common_zeros(k, AFFINE, first, &equations)? {
            found.push(resolved(form, point, equations.last())?);
        }
    }
    // On z = 0, only the terms up to the first power of z matter.
    let mut terms = form.in_chart(1);
    terms.retain(|term| term.0 <= 1);
    let f = Bivariate::from_terms(k, terms);
    let equations = [f.derivative_by_x(k), f.derivative_by_y(k), f];
    let mut points = common_zeros(k, 1, &Poly::term(k, k.one(), 1), &equations)?;
    if form.degree - form.degree_in(0) > 1 {
        points.push(Point::rational_in(k, 0, [Scalar::ZERO; 2]));
    }
    for point in points {
        found.push(resolved(form, point, None)?);
    }
    Ok(found)
}

/// Those whose first coordinate is a root of an irreducible polynomial.
fn common_zeros(
    k: &Field,
    chart: usize,
    first: &Poly,
    equations: &[Bivariate],
) -> Result<Vec<Point>> {
    let base = ResidueField::of_modulus(k, first);
    let (field, mut common) = (base.field(), Poly::zero());
    for f in equations {
        let section =
            Poly::new(field, 0, f.rows().iter().map(|row| base.at_root(first, row)).collect());
        common = section.gcd(field, common);
        if common.is_constant() && !common.is_zero() {
            return Ok(Vec::new());
        }
    }
    if common.is_zero() {
        return not_reduced();
    }
    let factors = field.prime_factors(common)?;
    Ok(factors.iter().map(|second| Point::of_factors(chart, (first, &base), second)).collect())
}

fn resolved(form: &Form, point: Point, affine: Option<&Bivariate>) -> Result<SingularPoint> {
    if affine.is_some_and(|f| point.degree() > 1 && is_node(f, &point)) {
        return Ok(SingularPoint { point, delta: 1, semigroups: vec![vec![1]; 2] });
    }
    let k = point.residues.field();
    let germ = classes_of_branches(k, &translated(k, point.equation(form), &point.position))?;
    Ok(SingularPoint { point, delta: germ.delta(), semigroups: germ.semigroups })
}

/// Whether the quadratic terms at a singular point have distinct factors. Nodes come in large
/// classes, in whose field a move of the whole equation would take far longer.
fn is_node(f: &Bivariate, point: &Point) -> bool {
    let (residues, [a, b]) = (&point.residues, &point.position);
    let (k, field) = (residues.constants(), residues.field());
    let binomial = |n: usize, r: usize| match r {
        0 => k.one(),
        1 => k.natural(n),
        _ => k.mul(&k.natural(n / 2), &k.natural((n - 1) | 1)),
    };
    let is_root = *a == residues.at_root(point.modulus(), &Poly::term(k, k.one(), 1));
    let at_a = |g: Poly| match is_root {
        true => residues.at_root(point.modulus(), &g),
        false => residues.embed_poly(&g).evaluate(field, a),
    };
    // The coefficient of (x - a)^i (y - b)^j.
    let coefficient = |i: usize, j: usize| {
        let row = |(n, row): (usize, &Poly)| {
            let terms = row.terms().filter(|term| term.0 >= i);
            let terms = terms.map(|(m, c)| (m - i, k.mul(&c, &binomial(m, i)))).collect();
            at_a(Poly::from_terms(k, terms).scaled(k, &binomial(n, j)))
        };
        Poly::new(field, 0, f.rows().iter().enumerate().skip(j).map(row).collect())
            .evaluate(field, b)
    };
    let (mixed, squares) = (coefficient(1, 1), field.mul(&coefficient(2, 0), &coefficient(0, 2)));
    !field.equal(&field.mul(&mixed, &mixed), &field.mul(&field.natural(4), &squares))
}
