//! The GAP module's part of the table of operations: it finds a line by its name, and describes the
//! table to GAP.

use super::arguments::Arguments;
use super::object::Obj;
use crate::operations::calls::{Call, Kind};
use crate::operations::in_each_topic;
use germ::ring::LocalRing;
use runtime::error::{Result, invalid};
use std::sync::OnceLock;

/// What the lines of this host may name, beside the imports of their topic.
pub mod vocabulary {
    pub use super::super::arguments::*;
    pub use super::super::curve::*;
    pub use super::super::object::Obj;
    pub use super::super::projective::*;
    pub use super::super::replies::{Rational, Reply};
    pub use super::super::space::*;
    pub(crate) use super::super::{fields, parameters, read, write};
    pub use super::{kernel_names, public_functions};
    pub use arithmetic::parameter_field::ParameterField;
    pub use arithmetic::{Field, Poly, Q};
    pub use subalgebra::questions::subduction::Precision;
    pub use subalgebra::{Generator, Valuation};
}

pub enum Line {
    Question(&'static str, fn(&LocalRing, &mut Arguments) -> Result<Obj>),
    Kernel(&'static str, fn(&mut Arguments) -> Result<Obj>),
    Gap(&'static Call),
    Method(&'static Call),
    Setting(&'static str),
    OtherHost,
}

/// Makes the constant `gap::LINES` of a topic.
macro_rules! topic {
    ($($line:tt)*) => {
        pub mod gap {
            #![allow(unused_imports)]
            use super::*;
            use crate::hosts::gap::table::vocabulary::*;
            use crate::hosts::gap::table::{Line, answer, call, entry};

            pub const LINES: &[Line] = &[$(entry! $line),*];
        }
    };
}

macro_rules! entry {
    ($doc:tt question $name:literal ($curve:ident $(, $($arguments:tt)*)?) = $body:expr
        $(, rust $($other_hosts:tt)*)?
    ) => {
        Line::Question($name, |$curve, given| answer!(given, ($($($arguments)*)?) = $body))
    };
    ($doc:tt kernel $name:literal $arguments:tt = $body:expr) => {
        Line::Kernel($name, |given| answer!(given, $arguments = $body))
    };
    ($doc:tt gap $($call:tt)*) => { Line::Gap(call!($($call)*)) };
    ($doc:tt method $($call:tt)*) => { Line::Method(call!($($call)*)) };
    ($doc:tt setting $name:ident) => { Line::Setting(stringify!($name)) };
    ($doc:tt c $($rest:tt)*) => { Line::OtherHost };
    ($doc:tt plain $($rest:tt)*) => { Line::OtherHost };
    ($doc:tt section $title:literal) => { Line::OtherHost };
}

/// Reads the arguments in their order, and replies with the value of the body.
macro_rules! answer {
    ($given:ident, ($($argument:tt: $type:ty),*) = $body:expr) => {{
        $(let $argument: $type = $given.read()?;)*
        let reply = Reply::reply(&$body, $given.k);
        Ok(reply)
    }};
}

macro_rules! call {
    ($function:tt $(: $form:ident)? ($($kind:expr),*) $(on $($shapes:ident)|+)?) => {{
        use crate::operations::calls::{Kind::*, *};
        &Call {
            function: stringify!($function),
            form: concat!($(stringify!($form))?),
            arguments: &[$($kind),*],
            shapes: &[$($($shapes),+)?],
        }
    }};
}
pub(crate) use answer;
pub(crate) use call;
pub(crate) use entry;
pub(crate) use topic;

fn lines() -> impl Iterator<Item = &'static Line> {
    in_each_topic!(gap::LINES).into_iter().flatten()
}

/// The operations and questions whose names have the length of this one.
fn lines_like(name: &str) -> &'static [&'static Line] {
    const LENGTHS: usize = 32;
    static BY_LENGTH: OnceLock<[Vec<&Line>; LENGTHS]> = OnceLock::new();
    let by_length = BY_LENGTH.get_or_init(|| {
        let mut by_length = [const { Vec::new() }; LENGTHS];
        for line in lines() {
            if let Line::Kernel(name, _) | Line::Question(name, _) = line {
                by_length[name.len() % LENGTHS].push(line);
            }
        }
        by_length
    });
    &by_length[name.len() % LENGTHS]
}

/// The reply of an operation.
pub fn perform(name: &str, mut given: Arguments) -> Result<Obj> {
    for line in lines_like(name) {
        match line {
            Line::Kernel(known, operation) if *known == name => return operation(&mut given),
            _ => {}
        }
    }
    invalid(format!("there is no operation {name:?}"))
}

/// The answer to a question, whose name and arguments are those that are left.
pub fn ask(curve: &LocalRing, given: &mut Arguments) -> Result<Obj> {
    let name: String = given.read()?;
    for line in lines_like(&name) {
        match line {
            Line::Question(known, question) if *known == name => return question(curve, given),
            _ => {}
        }
    }
    invalid(format!("there is no question {name:?}"))
}

/// `rec(operations, questions)`: the names that `perform` and `ask` know.
pub fn kernel_names() -> Obj {
    let (mut operations, mut questions) = (Vec::new(), Vec::new());
    for line in lines() {
        match line {
            Line::Kernel(name, _) => operations.push(*name),
            Line::Question(name, _) => questions.push(*name),
            _ => {}
        }
    }
    Obj::record([("operations", strings(&operations)), ("questions", strings(&questions))])
}

/// A list with `rec(name, worker, calls)` for each public function. `worker` says whether SCSCP
/// workers offer it.
pub fn public_functions() -> Obj {
    let mut functions: Vec<(&str, bool, Vec<&Call>)> = Vec::new();
    for line in lines() {
        let (name, call) = match *line {
            Line::Gap(call) | Line::Method(call) => (call.function, Some(call)),
            Line::Setting(name) => (name, None),
            _ => continue,
        };
        match functions.iter_mut().find(|function| function.0 == name) {
            Some(function) => function.2.extend(call),
            None => functions.push((name, matches!(line, Line::Gap(_)), Vec::from_iter(call))),
        }
    }
    Obj::list(functions.into_iter().map(|(name, worker, calls)| {
        Obj::record([
            // The name of an operator is written as a string.
            ("name", Obj::string(name.trim_matches('"'))),
            ("worker", Obj::boolean(worker)),
            ("calls", Obj::list(calls.into_iter().map(describe))),
        ])
    }))
}

/// `rec(form, arguments, shapes)`. A kind of argument is its name, and a word is `rec(word)`.
fn describe(call: &Call) -> Obj {
    let kind = |kind: &Kind| match kind {
        Kind::Word(word) => Obj::record([("word", Obj::string(word))]),
        _ => Obj::string(&format!("{kind:?}")),
    };
    Obj::record([
        ("form", Obj::string(call.form)),
        ("arguments", Obj::list(call.arguments.iter().map(kind))),
        ("shapes", strings(&call.shapes.concat())),
    ])
}

fn strings(list: &[&str]) -> Obj {
    Obj::list(list.iter().map(|text| Obj::string(text)))
}
