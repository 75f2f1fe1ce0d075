//! The field of a point or of a place, as an extension of the field of constants.

use arithmetic::extension::Extension;
use arithmetic::number_field::NumberField;
use arithmetic::{Field, Poly, Scalar};

/// The constants, and simple extensions of each field in turn.
#[derive(Clone)]
pub struct ResidueField {
    floors: Vec<Field>,
}

impl ResidueField {
    pub fn of_constants(k: &Field) -> Self {
        Self { floors: vec![k.clone()] }
    }

    /// With a root of a monic irreducible polynomial over the constants.
    pub fn of_modulus(k: &Field, modulus: &Poly) -> Self {
        let constants = Self::of_constants(k);
        if modulus.degree() == 1 {
            return constants;
        }
        // A number field has the routes through primes.
        let numbers = matches!(k, Field::Rationals).then(|| NumberField::simple(modulus.clone()));
        constants.extended(match numbers {
            Some(Ok(numbers)) => Field::Numbers(numbers),
            _ => Extension::by(k, modulus.clone()).into(),
        })
    }

    pub fn extended(mut self, field: Field) -> Self {
        self.floors.push(field);
        self
    }

    pub fn constants(&self) -> &Field {
        &self.floors[0]
    }

    pub fn field(&self) -> &Field {
        &self.floors[self.floors.len() - 1]
    }

    /// Over the constants.
    pub fn degree(&self) -> usize {
        self.floors[1..].iter().map(degree_over_floor).product()
    }

    /// The image of a constant.
    pub fn embed(&self, c: &Scalar) -> Scalar {
        self.floors[..self.floors.len() - 1].iter().fold(c.clone(), |c, floor| floor.raised(&c))
    }

    pub fn embed_poly(&self, f: &Poly) -> Poly {
        if self.floors.len() == 1 { f.clone() } else { f.map(self.field(), |c| self.embed(c)) }
    }

    /// In the field [of a modulus](Self::of_modulus): a polynomial at its root.
    pub fn at_root(&self, modulus: &Poly, f: &Poly) -> Scalar {
        let k = self.constants();
        match self.floors.get(1) {
            Some(Field::Extension(extension)) => extension.element(f.clone().into_dense()),
            Some(Field::Numbers(numbers)) => {
                numbers.import(f.clone().into_dense().into_scalars()).expect("it is simple")
            }
            _ => f.evaluate(k, &k.neg(&modulus.coefficient(0))),
        }
    }

    /// As many constants as the degree.
    pub fn coordinates(&self, a: &Scalar) -> Vec<Scalar> {
        let digits = |field: &Field, a: &Scalar| {
            let mut digits = match field {
                Field::Extension(extension) => extension.digits(a).into_owned().into_scalars(),
                Field::Numbers(numbers) => numbers.export(a),
                _ => unreachable!("a floor is an extension"),
            };
            digits.resize(degree_over_floor(field), Scalar::ZERO);
            digits
        };
        let descend = |all: Vec<Scalar>, field| all.iter().flat_map(|a| digits(field, a)).collect();
        self.floors[1..].iter().rev().fold(vec![a.clone()], descend)
    }

    /// The coordinates as a row of a matrix. For one extension, that is a polynomial in its root.
    pub fn as_row(&self, a: &Scalar) -> Poly {
        Poly::new(self.constants(), 0, self.coordinates(a))
    }

    /// The series over the constants in which each coefficient has become its coordinates.
    pub fn flattened(&self, f: Poly) -> Poly {
        if self.floors.len() == 1 {
            return f;
        }
        let coordinates = f.coefficients().iter().flat_map(|c| self.coordinates(&c)).collect();
        Poly::new(self.constants(), f.order() * self.degree(), coordinates)
    }
}

fn degree_over_floor(field: &Field) -> usize {
    match field {
        Field::Extension(extension) => extension.modulus().degree(),
        _ => field.degree(),
    }
}
