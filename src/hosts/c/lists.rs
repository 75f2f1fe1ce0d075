//! The handles that only hold a result for reading.

use super::inputs::entry;
use super::multivariate::Multivariate;
use super::outputs::{Lent, Out, lend};
use super::polynomial::Univariate;
use super::status::{Status, ask, destroy};
use std::ffi::{CString, c_char};

pub type Basis = Vec<Univariate>;
pub type System = Vec<Multivariate>;
pub type Numbers = Vec<usize>;
pub type Table = Vec<Vec<usize>>;
pub type Binomials = Vec<[Vec<usize>; 2]>;
pub type Classes = Vec<(Univariate, [Multivariate; 2])>;

fn length<T>(list: Option<&Vec<T>>, count: Out<usize>) -> Status {
    ask(list, count, |list| Ok(list.len()))
}

fn lend_entry<T>(list: Option<&Vec<T>>, index: usize, element: Lent<T>) -> Status {
    ask(list, element, |list| Ok(entry(list, index)?))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_basis_free(basis: Option<Box<Basis>>) {
    destroy(basis);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_basis_count(basis: Option<&Basis>, count: Out<usize>) -> Status {
    length(basis, count)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_basis_element(
    basis: Option<&Basis>,
    index: usize,
    element: Lent<Univariate>,
) -> Status {
    lend_entry(basis, index, element)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_system_count(system: Option<&System>, count: Out<usize>) -> Status {
    length(system, count)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_system_element(
    system: Option<&System>,
    index: usize,
    element: Lent<Multivariate>,
) -> Status {
    lend_entry(system, index, element)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_numbers_free(numbers: Option<Box<Numbers>>) {
    destroy(numbers);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_numbers_entries(
    numbers: Option<&Numbers>,
    count: Out<usize>,
    entries: Lent<usize>,
) -> Status {
    ask(numbers, (count, entries), |numbers| Ok(lend(numbers)))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_table_free(table: Option<Box<Table>>) {
    destroy(table);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_table_count(table: Option<&Table>, count: Out<usize>) -> Status {
    length(table, count)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_table_row(
    table: Option<&Table>,
    index: usize,
    count: Out<usize>,
    entries: Lent<usize>,
) -> Status {
    ask(table, (count, entries), |table| Ok(lend(entry(table, index)?)))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_binomials_free(binomials: Option<Box<Binomials>>) {
    destroy(binomials);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_binomials_count(binomials: Option<&Binomials>, count: Out<usize>) -> Status {
    length(binomials, count)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_binomials_pair(
    binomials: Option<&Binomials>,
    index: usize,
    left: Lent<usize>,
    right: Lent<usize>,
) -> Status {
    ask(binomials, (left, right), |list| entry(list, index).map(|[a, b]| (a.as_ptr(), b.as_ptr())))
}

#[unsafe(no_mangle)]
extern "C" fn rsv_classes_free(classes: Option<Box<Classes>>) {
    destroy(classes);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_classes_count(classes: Option<&Classes>, count: Out<usize>) -> Status {
    length(classes, count)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_classes_element(
    classes: Option<&Classes>,
    index: usize,
    modulus: Lent<Univariate>,
    x: Lent<Multivariate>,
    y: Lent<Multivariate>,
) -> Status {
    ask(classes, (modulus, x, y), |classes| {
        let (modulus, [x, y]) = entry(classes, index)?;
        Ok((modulus, x, y))
    })
}

#[unsafe(no_mangle)]
extern "C" fn rsv_text_free(text: Option<Box<CString>>) {
    destroy(text);
}

#[unsafe(no_mangle)]
extern "C" fn rsv_text_string(text: Option<&CString>, string: Lent<c_char>) -> Status {
    ask(text, string, |text| Ok(text.as_ptr()))
}
