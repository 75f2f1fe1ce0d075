//! Parametrisations of the branches of an equation: Newton's method on the last strict transform,
//! and the steps backwards.

use super::implicit_function::implicit_function;
use super::polygon::weight;
use super::resolver::{Leaf, Purpose, Resolution, resolve};
use super::substitution::{Strip, Substitution};
use super::topological_type::Passage;
use crate::plane::bivariate::Term;
use crate::topology::as_exponent;
use arithmetic::extension::Extension;
use arithmetic::factor::{Choice, PrimitiveElement};
use arithmetic::number_field::NumberField;
use arithmetic::{EXACT, Field, Poly, Scalar, Series};
use runtime::error::Result;
use runtime::word::exponent_sum;

/// A class of conjugate branches.
pub struct Class {
    /// The field of one: that of the curve, or its extension by a polynomial whose degree is the
    /// size of the class.
    pub extension: Option<Extension>,
    pub pair: [Poly; 2],
    /// The polynomials are right modulo t to this power.
    pub precision: usize,
}

impl Class {
    /// The pair over an extension, in the form of that which has the fastest arithmetic.
    pub fn over_extension(&self) -> Option<(Field, [Poly; 2])> {
        let extension = self.extension.as_ref()?;
        let Some(numbers) = as_number_field(extension) else {
            return Some((extension.clone().into(), self.pair.clone()));
        };
        let k = Field::Numbers(numbers.clone());
        let import =
            |c: &Scalar| numbers.import(c.coordinates().to_vec()).expect("the extension is simple");
        let pair = self.pair.each_ref().map(|f| f.map(&k, import));
        Some((k, pair))
    }
}

/// Over Q an extension is a number field, which has the routes through primes.
fn as_number_field(extension: &Extension) -> Option<NumberField> {
    let is_rational = matches!(extension.ground(), Field::Rationals);
    is_rational.then(|| NumberField::simple(extension.modulus().clone()).ok())?
}

/// The steps to each class of branches, which serve for any precision.
pub struct Paths {
    resolution: Resolution,
    choice: Choice,
}

impl Paths {
    /// Over a field that was made to split the classes, there are guesses at their slopes.
    pub fn new(k: &Field, terms: &[Term], guesses: Option<&[Scalar]>) -> Result<Self> {
        let resolution = resolve(k, terms, Purpose::Parametrizing(guesses))?;
        Ok(Self { resolution, choice: guesses.map_or(Choice::Random, |_| Choice::Short) })
    }

    /// One for each of the [`classes`], in their order.
    pub fn outlines(&self) -> Vec<Outline> {
        let found = self.resolution.classes();
        let mut passages: Vec<_> = found.passages.iter().map(Some).collect();
        let outline = |leaf: usize| {
            let class = passages[leaf].take()?;
            Some(Outline {
                conjugates: class[0].arriving(),
                multiplicity: class[0].orders[0].min(class[0].orders[1]),
                conductor: as_exponent(found.conductor_on(class)),
            })
        };
        found.topology().1.into_iter().filter_map(outline).collect()
    }
}

/// What is known of a class of branches before it has a parametrisation.
pub struct Outline {
    pub conjugates: usize,
    pub multiplicity: usize,
    /// The order of the conductor of the whole germ on each branch.
    pub conductor: usize,
}

/// One branch of each class through `point`, to which the terms have been moved. The classes are
/// in the standard order of their first branches. The polynomials are right modulo t^`precision`,
/// and go on as far as it takes to be primitive and to part from the other branches.
pub fn classes(
    k: &Field,
    terms: &[Term],
    point: &[Scalar; 2],
    precision: usize,
    Paths { resolution, choice }: &Paths,
) -> Vec<Class> {
    let found = resolution.classes();
    let leaves = found.topology().1;
    let mut passages: Vec<_> = found.passages.into_iter().map(Some).collect();
    let class = |leaf: usize| {
        let (passages, leaf) = (passages[leaf].take()?, &resolution.leaves[leaf]);
        let task = Task { terms, point, resolution, leaf, passages, precision };
        let Some(tower) = leaf.field.tower() else {
            let (pair, precision) = task.run(k, &|c| k.lowered(c.clone()));
            return Some(Class { extension: None, pair, precision });
        };
        let element = PrimitiveElement::new(tower, *choice);
        let extension = Extension::by(k, element.minimal_polynomial.clone());
        let (pair, precision) = task.run_in_extension(&element, &extension);
        Some(Class { extension: Some(extension), pair, precision })
    };
    leaves.into_iter().filter_map(class).collect()
}

struct Task<'a> {
    terms: &'a [Term],
    point: &'a [Scalar; 2],
    resolution: &'a Resolution,
    leaf: &'a Leaf,
    passages: Vec<Passage>,
    precision: usize,
}

impl Task<'_> {
    fn run_in_extension(
        &self,
        element: &PrimitiveElement,
        extension: &Extension,
    ) -> ([Poly; 2], usize) {
        let (tower, k) = (&self.leaf.field, &extension.clone().into());
        let Some(numbers) = as_number_field(extension) else {
            let (pair, precision) = self.run(tower, &|c| tower.lowered(c.clone()));
            return (pair.map(|f| f.map(k, |c| element.express(c))), precision);
        };
        let import = |c: &Scalar| {
            let coordinates = element.express(&tower.lowered(c.clone())).coordinates().to_vec();
            numbers.import(coordinates).expect("the extension is simple")
        };
        let (pair, precision) = self.run(&Field::Numbers(numbers.clone()), &import);
        (pair.map(|f| f.map(k, |c| Scalar::with_coordinates(numbers.export(c)))), precision)
    }

    /// In a field into which `import` takes the constants of the steps.
    fn run(&self, k: &Field, import: &dyn Fn(&Scalar) -> Scalar) -> ([Poly; 2], usize) {
        let substitution = |step: usize| {
            let known = self.resolution.steps[step].substitution.as_ref().expect("it was needed");
            known.map(import)
        };
        let steps: Vec<_> = self.resolution.path(self.leaf).into_iter().map(substitution).collect();
        // A change of relative order ρ in x and y is one of order ρ in the next Y, which is
        // relative order ρ less that of Y. The steps stay the same while some of ρ is left.
        let [a, b] = self.passages[0].orders;
        let singular = self.passages[1..].iter().fold(0, |sum, p| exponent_sum(sum, p.orders[1]));
        let end = self.precision.max(exponent_sum(a.max(b), singular + 1));
        // The last Y is known to this many terms. Where only y moves, they come after the others.
        let count = if steps.iter().all(|step| step.moved == 1) {
            end - b - singular
        } else {
            end - a.min(b)
        };
        let terms = self.terms.iter().map(|(x, y, c)| (*x, *y, k.embed(c))).collect();
        let last = last_transform(k, Strip { terms, precision: EXACT }, &steps, count);
        let mut pair = [Poly::term(k, k.one(), 1), implicit_function(k, last.terms, count)];
        for step in steps.iter().rev() {
            let [x, y] = pair.map(Series::from);
            pair = [0, 1].map(|index| {
                let mut factor = Poly::term(k, step.constants[index].clone(), 0);
                if index == step.moved {
                    factor.add_multiple(k, &k.one(), 0, &y.poly);
                }
                x.pow(k, step.weights[index], end).poly.mul_below(k, &factor, end)
            });
        }
        for (f, c) in pair.iter_mut().zip(self.point) {
            f.add_multiple(k, &k.embed(c), 0, &Poly::one(k));
        }
        (pair, end)
    }
}

/// The strict transform after all steps, modulo X^`count`. A first pass finds how many powers of X
/// each step divides out, and so how far each transform is needed.
fn last_transform(k: &Field, first: Strip, steps: &[Substitution], count: usize) -> Strip {
    let run = |caps: &dyn Fn(usize) -> usize| {
        let (mut strip, mut divided) = (first.clone(), Vec::new());
        for (index, step) in steps.iter().enumerate() {
            let least =
                strip.terms.iter().map(|term| weight(step.weights, [term.0, term.1])).min()?;
            if weight(step.weights, [strip.precision, 0]) <= least {
                return None;
            }
            divided.push(least);
            strip = step.apply(k, &strip, caps(index));
        }
        Some((strip, divided))
    };
    let divided =
        (0..usize::BITS).find_map(|bits| run(&|_| 1 << bits)).expect("the steps were found").1;
    let mut caps = vec![count; steps.len()];
    for index in (1..steps.len()).rev() {
        let needed =
            (caps[index] as u128 + divided[index]).div_ceil(steps[index].weights[0] as u128);
        caps[index - 1] = usize::try_from(needed).unwrap_or(EXACT - 1);
    }
    run(&|index| caps[index]).expect("the precision suffices").0
}
