//! Elements of given values in a module with several branches.
//!
//! Each is a short combination of the reduced basis of the elements of at least its value. The
//! eliminations that lead there have far larger numbers than it has. So over an infinite field it is
//! lifted from specialisations, and then checked to be in the module.

use super::span::Span;
use super::{Branches, Module, Space};
use arithmetic::poly_vector::{PolyVector, Position};
use arithmetic::{EXACT, Field, Poly, Scalar, Series};
use runtime::word::exponent_sum;

/// What the search for an element of some value finds.
pub enum Attained {
    By(Vec<Poly>),
    /// The vector is a value over the algebraic closure, but the multipliers did not suffice.
    OverLargerField,
    Never,
}

/// The positions and multipliers that a search has chosen. Where a specialisation makes the choices
/// of the field, it finds the image of the exact element.
type Choices = Vec<usize>;

impl Branches {
    /// For each value, an element that depends only on it, the module and the ring. [`EXACT`] stands
    /// for infinity. With r branches, any r distinct multipliers other than 0 suffice. They are
    /// tried after the natural numbers.
    pub fn elements(
        &self,
        k: &Field,
        module: &Module,
        values: &[Vec<usize>],
        multipliers: &[Scalar],
    ) -> Vec<Attained> {
        let Module { least, space, seeds } = module;
        let cut = |value: &Vec<usize>| -> Option<Vec<_>> {
            let entries = value.iter().zip(least).zip(&space.ends);
            entries.map(|((n, &least), &end)| Some(n.checked_sub(least)?.min(end))).collect()
        };
        let Some(cuts) = values.iter().map(cut).collect::<Option<Vec<_>>>() else {
            return values.iter().map(|_| Attained::Never).collect();
        };
        let span = Span { curve: self, seeds: seeds.clone() };
        let found = k.specializes().then(|| lifted(k, &span, space, &cuts)).flatten();
        let exact = |cut: &Vec<usize>| space.element(k, cut, multipliers, &mut Vec::new());
        let raised = |(found, value): (Attained, &Vec<usize>)| {
            let Attained::By(entries) = found else { return found };
            let entry = |(i, f): (usize, Poly)| match value[i] {
                EXACT => Poly::zero(),
                n if f.is_zero() => Poly::term(k, k.one(), exponent_sum(n, 0)),
                _ => f.shifted(least[i]),
            };
            Attained::By(entries.into_iter().enumerate().map(entry).collect())
        };
        let found = found.unwrap_or_else(|| cuts.iter().map(exact).collect());
        found.into_iter().zip(values).map(raised).collect()
    }
}

/// `None` unless all the vectors prove to be values.
fn lifted(k: &Field, span: &Span, space: &Space, cuts: &[Vec<usize>]) -> Option<Vec<Attained>> {
    let (given, ends) = (span.given(), &space.ends);
    let search = |k: &Field, images: Vec<Series>| {
        let image = span.with_image(images, &mut |span| span.cut(k, ends));
        let (mut entries, mut choices) = (Vec::new(), vec![image.codimension()]);
        for cut in cuts {
            let Attained::By(element) = image.element(k, cut, &[], &mut choices) else {
                return None;
            };
            entries.extend(element.into_iter().map(Series::from));
        }
        Some((entries, choices))
    };
    let (finite, images) = k.images(&given).next()?;
    let choices = search(&finite, images)?.1;
    let job = |k: &Field, images| Some(search(k, images).filter(|found| found.1 == choices)?.0);
    let is_right = |(entries, cut): (&[Poly], &Vec<usize>)| {
        let orders =
            entries.iter().zip(ends).map(|(f, &end)| if f.is_zero() { end } else { f.order() });
        orders.eq(cut.iter().copied()) && space.contains(k, PolyVector(entries.to_vec()))
    };
    k.guess(&given, &job, &mut |guess| {
        let elements = guess.chunks(ends.len());
        let is_proved = elements.clone().zip(cuts).all(is_right);
        is_proved.then(|| elements.map(|entries| Attained::By(entries.to_vec())).collect())
    })
}

impl Space {
    /// For a vector that is at most the conductor.
    fn element(
        &self,
        k: &Field,
        cut: &[usize],
        multipliers: &[Scalar],
        choices: &mut Choices,
    ) -> Attained {
        let Some(part) = self.part_from(k, cut) else { return Attained::Never };
        let ends = &self.ends;
        let leads: Vec<_> = cut.iter().copied().enumerate().filter(|&(i, n)| n < ends[i]).collect();
        let has = |row: &PolyVector, &(i, n): &Position| row.0[i].has(n);

        // Each pivot is the only one with a term at its own lead.
        let (mut rest, mut pivots) = (part.reduced_for(k, &leads), Vec::<PolyVector>::new());
        choices.extend(part.leads().flat_map(|(branch, exponent)| [branch, exponent]));
        for lead in &leads {
            let Some(at) = rest.iter().position(|row| has(row, lead)) else { continue };
            let mut pivot = rest.remove(at);
            choices.extend(part.lead(&pivot).map(|lead| part.rank(lead)));
            let unit = k.inv(&pivot.at(*lead));
            pivot.0.iter_mut().for_each(|f| f.scale(k, &unit));
            for row in rest.iter_mut().chain(&mut pivots).filter(|row| has(row, lead)) {
                row.add_multiple(k, &k.neg(&row.at(*lead)), (0, 0), &pivot, ends);
            }
            pivots.push(pivot);
        }

        // A lead rules out one multiplier at most, of the last pivot that has a term there.
        let mut sum = PolyVector(vec![Poly::zero(); ends.len()]);
        while let Some(pivot) = pivots.pop() {
            let is_last = |lead: &&_| has(&pivot, lead) && !pivots.iter().any(|row| has(row, lead));
            let settled: Vec<_> = leads.iter().filter(is_last).collect();
            let naturals = (1..=ends.len()).map(|n| k.natural(n));
            let sums = naturals.chain(multipliers.iter().cloned()).map(|c| {
                let mut next = sum.clone();
                next.add_multiple(k, &c, (0, 0), &pivot, ends);
                next
            });
            let is_full =
                |(_, next): &(usize, PolyVector)| settled.iter().all(|lead| has(next, lead));
            let Some((index, next)) = sums.enumerate().find(is_full) else {
                return Attained::OverLargerField;
            };
            sum = next;
            choices.push(index);
        }
        Attained::By(sum.0)
    }
}
