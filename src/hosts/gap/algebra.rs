//! The operations on lists of series. Their arguments start with `true` for local or `false` for
//! global, and then the generators of the algebra or its working basis.

use super::codec::Codec;
use super::object::Obj;
use super::read::{self, Request};
use super::write;
use crate::algebra::data::polynomials;
use crate::algebra::methods::primitive;
use crate::algebra::questions::deformation::{check_basis, deform};
use crate::algebra::questions::invariants::cohen_macaulay_type;
use crate::algebra::questions::subduction::{Terms, subduce};
use crate::algebra::{Frame, Valuation};
use crate::arithmetic::{Poly, Series, integer};
use crate::error::{Result, invalid};

pub type Operation<F> = fn(&Request<F>) -> Result<Obj>;

pub fn operation<F: Codec>(name: &str) -> Option<Operation<F>> {
    Some(match name {
        "semigroup" => |r| Ok(write::semigroup(&r.curve()?.values(r.k)?)),
        "basis" => |r| Ok(write::polys(r.k, &r.curve()?.frame(r.k)?.minimal_reduced_basis(r.k)?)),
        "element" => element,
        "is basis" => |r| Ok(Obj::boolean(r.curve()?.is_basis(r.k)?)),
        "subduction" => subduction,
        "primitive" => primitive_parametrization,
        "working basis" => |r| Ok(write::polys(r.k, &r.curve()?.frame(r.k)?.working_basis(r.k)?)),
        "frame element" => {
            |r| wanted_value(r)?.map_or(Ok(Obj::fail()), |n| frame_element(r.k, &r.frame()?, n))
        }
        "contains" => |r| Ok(Obj::boolean(r.frame()?.contains_all(r.k, &r.generators(2)?)?)),
        "check basis" => {
            |r| check_basis(r.k, &r.frame()?, &r.generators(2)?).map(|()| Obj::boolean(true))
        }
        "type" => |r| Ok(write::size(cohen_macaulay_type(r.k, &r.frame()?))),
        "deformation" => deformation,
        "module basis" => {
            |r| Ok(write::polys(r.k, &r.curve()?.module_basis(r.k, r.generators(2)?)?))
        }
        "differentials" => differentials,
        "module values" => module_values,
        "milnor" => |r| Ok(write::wide(r.curve()?.plane_branch_values(r.k)?.conductor())),
        "plane branch" => plane_branch,
        _ => return None,
    })
}

/// The third argument, unless it is negative.
fn wanted_value<F: Codec>(r: &Request<F>) -> Result<Option<usize>> {
    let n = r.argument(2)?;
    if n.as_integer().is_some_and(|n| integer::is_negative(&n)) {
        Ok(None)
    } else {
        read::size(n).map(Some)
    }
}

fn element<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let (curve, Some(n)) = (r.curve()?, wanted_value(r)?) else { return Ok(Obj::fail()) };
    if curve.kind == Valuation::Local {
        // A gap, or a value past the conductor, needs only the semigroup.
        let values = curve.values(r.k)?;
        if !values.contains(n) {
            return Ok(Obj::fail());
        } else if n == 0 || n >= values.conductor_precision() {
            return Ok(write::poly(r.k, &Series::power_of_x(r.k, n).poly));
        }
    }
    frame_element(r.k, &curve.frame(r.k)?, n)
}

fn frame_element<F: Codec>(k: &F, frame: &Frame<F>, n: usize) -> Result<Obj> {
    Ok(if frame.values.contains(n) {
        write::poly(k, &frame.reduced_elements(k, &[n])?[0])
    } else {
        Obj::fail()
    })
}

fn numbers<F: Codec>(r: &Request<F>, index: usize, count: usize) -> Result<Vec<usize>> {
    Some(read::sizes(r.argument(index)?)?)
        .filter(|all| all.len() == count)
        .ok_or_else(|| read::malformed("the list of indeterminates"))
}

/// Then the dividend, the precision, and the indeterminates of the quotient.
fn subduction<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let (divisors, [dividend]) = (r.generators(1)?, r.exactly(2)?);
    let numbers = numbers(r, 4, divisors.len())?;
    let (division, constants) = subduce(r.k, r.kind()?, dividend, divisors, r.precision(3)?)?;
    Ok(Obj::list([
        write::terms(r.k, &division.quotient, &numbers),
        write::poly(r.k, &division.remainder),
        write::precision(division.precision),
        write::elements(r.k, &constants),
    ]))
}

fn primitive_parametrization<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let generators = r.generators(1)?;
    let polys = polynomials(&generators)?;
    if polys.iter().all(|f| f.is_constant()) {
        return invalid("the generators are all constant");
    }
    let inner = primitive::inner(r.k, &polys);
    let outer = polys
        .iter()
        .map(|f| primitive::outer(r.k, f, &inner).ok())
        .collect::<Option<Vec<Poly<F>>>>();
    Ok(Obj::list([
        write::poly(r.k, &inner),
        write::polys(r.k, &outer.expect("each is a polynomial in the inner one")),
    ]))
}

/// The basis, the precision, and the indeterminates: one for each element, then u, then x.
fn deformation<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let basis = r.generators(1)?;
    let numbers = numbers(r, 3, basis.len() + 2)?;
    let result = deform(r.k, r.kind()?, &basis, r.precision(2)?)?;
    let all = |list: &[Terms<F>], numbers: &[usize]| {
        Obj::list(list.iter().map(|f| write::terms(r.k, f, numbers)))
    };
    Ok(Obj::list([
        write::polys(r.k, &result.basis),
        all(&result.homogenization, &[numbers[basis.len() + 1], numbers[basis.len()]]),
        all(&result.binomials, &numbers),
        all(&result.ideal, &numbers),
        all(&result.family, &numbers),
        write::precision(result.precision),
    ]))
}

fn differentials<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let curve = r.curve()?;
    Ok(write::polys(r.k, &curve.module_basis(r.k, curve.differentials(r.k)?)?))
}

fn module_values<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let curve = r.curve()?;
    let ring = curve.values(r.k)?;
    Ok(write::sizes(&curve.module_values(r.k, &ring, r.generators(2)?)?.ideal_generators(&ring)))
}

fn plane_branch<F: Codec>(r: &Request<F>) -> Result<Obj> {
    let branch = r.curve()?.plane_branch(r.k)?;
    Ok(Obj::list([write::wide(branch.tjurina), branch.zariski.map_or(Obj::fail(), write::size)]))
}
