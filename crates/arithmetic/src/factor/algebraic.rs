//! Factors over a tower, and its primitive elements, from minimal polynomials over the ground.

use crate::extension::Extension;
use crate::field_arithmetic::Arithmetic;
use crate::matrix::{Matrix, Row};
use crate::{Field, Poly, Scalar};
use runtime::error::{Result, not_a_field};
use runtime::stop;
use runtime::word::SplitMix;

/// Which elements of a tower are tried as primitive ones. That decides the order of factors and the
/// defining polynomials of fields, which users see, so neither choice may change.
#[derive(Clone, Copy)]
pub enum Choice {
    Random,
    /// In characteristic 0, [sums of the roots](sum_of_roots). Their minimal polynomials are short.
    Short,
}

/// An element of a tower, and the echelon form of its powers.
pub struct PrimitiveElement {
    tower: Extension,
    value: Scalar,
    pub minimal_polynomial: Poly,
    powers: Matrix,
}

impl PrimitiveElement {
    /// For a tower that is a separable field extension.
    pub fn new(tower: &Extension, choice: Choice) -> Self {
        /// About every other candidate generates a field, and other rings may have no generator.
        const TRIES: usize = 256;
        let found = candidates(tower, choice).take(TRIES).find(Self::generates);
        found.unwrap_or_else(|| stop(not_a_field()))
    }

    /// The powers of the element below its degree.
    pub fn powers(&self) -> Vec<Scalar> {
        let next = |power: &Scalar| Some(self.tower.mul(power, &self.value));
        std::iter::successors(Some(self.tower.one()), next).take(self.powers.rank()).collect()
    }

    fn generates(&self) -> bool {
        self.powers.rank() == self.tower.dimension()
    }

    fn of(tower: &Extension, value: Scalar) -> Self {
        let (k, mut powers, mut power) = (tower.ground(), Matrix::default(), tower.one());
        loop {
            let row = Row::numbered(k, tower.as_row(&power), powers.rank());
            if let Some(minimal_polynomial) = powers.insert(k, row) {
                return Self { tower: tower.clone(), value, minimal_polynomial, powers };
            }
            power = tower.mul(&power, &value);
        }
    }

    /// `a` in the extension of the ground by the minimal polynomial.
    pub fn express(&self, a: &Scalar) -> Scalar {
        let found = self.powers.solve(self.tower.ground(), self.tower.as_row(a));
        Scalar::with_coordinates(found.expect("the powers are a basis").into_dense())
    }
}

/// The last root plus `weight` times this sum for the floor. Two embeddings agree on it for few
/// weights, since their difference is a polynomial in the weight.
fn sum_of_roots(tower: &Extension, weight: usize) -> Scalar {
    let Some(floor) = tower.floor().tower() else { return tower.root() };
    let factor = tower.ground().raised(&tower.ground().natural(weight));
    tower.add(&tower.root(), &tower.mul(&factor, &sum_of_roots(floor, weight)))
}

/// The last root, and then elements of growing size. A product is among the summands because a
/// small prime field has too few combinations of the basis.
fn candidates(tower: &Extension, choice: Choice) -> impl Iterator<Item = PrimitiveElement> {
    let (k, mut random) = (tower.ground(), SplitMix(0));
    (0..).map(move |round: u64| {
        let mut draw = || {
            let digit = |_| k.natural((random.word() % (round + 1)) as usize);
            Scalar::with_coordinates(k.vector((0..tower.dimension()).map(digit).collect()))
        };
        let value = match (round, k.characteristic(), choice) {
            (0, ..) => tower.root(),
            (_, 0, Choice::Short) => sum_of_roots(tower, round as usize),
            (_, 0, Choice::Random) => draw(),
            _ => tower.add(&tower.mul(&draw(), &draw()), &draw()),
        };
        PrimitiveElement::of(tower, value)
    })
}

/// See [`Field::factors`], for a tower that is a field. In floor[z]/(f), an element whose minimal
/// polynomial has factors splits f, and one that generates a field proves f irreducible.
pub fn over_tower(floor: &Field, f: &Poly, choice: Choice) -> Result<Vec<Poly>> {
    let k = floor.ground();
    if f.degree() == 1 {
        return Ok(vec![f.clone()]);
    } else if floor.dimension() == 1 {
        let factors = k.factors(&f.map(k, |c| k.lowered(c.clone())))?;
        return Ok(factors.iter().map(|g| g.map(floor, |c| floor.embed(c))).collect());
    }
    let tower = floor.adjoin(f.clone());
    let ring = &Field::from(tower.clone());
    for element in candidates(&tower, choice) {
        let parts = k.factors(&element.minimal_polynomial)?;
        if parts.len() == 1 && !element.generates() {
            continue;
        }
        let mut found = Vec::new();
        for part in parts {
            let zero = part.map(ring, |c| ring.embed(c)).evaluate(ring, &element.value);
            let factor = Poly::of_vector(0, tower.digits(&zero).into_owned()).gcd(floor, f.clone());
            found.extend(if element.generates() {
                vec![factor]
            } else {
                over_tower(floor, &factor, choice)?
            });
        }
        return Ok(found);
    }
    unreachable!("the candidates do not end")
}
